# Spanish, model-translated from en/exercise.ftl.

exercise-number = Número de hoja
exercise-sheet-html = Hoja para imprimir
exercise-sheet-tex = Hoja en LaTeX
exercise-solutions-html = Soluciones para imprimir
exercise-solutions-tex = Soluciones en LaTeX
exercise-task = Tarea
exercise-check = Comprobar
exercise-solution = Ver una solución
exercise-marked = { $right ->
    [yes] Correcto.
   *[no] Todavía no.
  } { $words }
exercise-source = Hoja de ejercicios { $seed }
exercise-option-0 = Jardín
exercise-option-1 = Gimnasio
exercise-option-2 = Café
exercise-option-3 = Taller
exercise-group-0 = Panaderos
exercise-group-1 = Ciclistas
exercise-group-2 = Enfermeros
exercise-group-3 = Pintores
exercise-rules = { $voters } votantes juzgan { $options } opciones con el veto justo (DVC). Cada votante tiene { $options } monedas, y cada opción cuesta { $voters }. Un grupo de opositores bloquea una opción si tiene más que el precio de esa opción y de todas las que algún miembro no valora más.
exercise-set = El conjunto de consentimiento
exercise-set-question = ¿Qué opciones tienen consentimiento?
exercise-set-line = { $headline } { $reason }
exercise-set-right = { $options }: ningún grupo puede bloquear ninguna de estas opciones.
exercise-coalition = Una coalición de bloqueo
exercise-coalition-question = Encuentre un grupo que bloquee { $name }. Pueden unirse partes de grupos.
exercise-coalition-box = { $group }, de { $count }
exercise-coalition-accepts = Los { $group } aceptan { $name }, así que no pueden ayudar a bloquear esa opción.
exercise-coalition-too-many = Pueden unirse de 0 a { $most } de los { $group }.
exercise-coalition-empty = El grupo está vacío. Añada opositores.
exercise-endowment = La dotación crítica
exercise-endowment-question = Multiplique las monedas de todos por ω. ¿Cuál es el mayor ω con el que { $name } se salva?
exercise-endowment-box = ω*, como fracción
exercise-endowment-answer = La respuesta
exercise-endowment-who = El grupo con más monedas por opción que comprar: { $who }.
exercise-endowment-sums = Tiene ω × { $coins } monedas, y el precio de { $options } sería { $count } × { $price }.
exercise-endowment-equal = Ambos se igualan en ω* = { $cost }/{ $coins } = { $omega }.
exercise-endowment-close = Está cerca, pero ω* es exacto. Escríbalo como fracción de dos enteros, con una barra entre ellos.
exercise-endowment-low = Es demasiado bajo: con un ω algo mayor, ningún grupo tiene aún más de lo que debe pagar.
exercise-endowment-high = Es demasiado alto. Un grupo de { $who } tendría { $coins } monedas, y un bloqueo exige más de { $cost }.
exercise-coins = Colocar las monedas
exercise-coins-question = Demuestre que nadie puede bloquear { $name }: ponga las { $purse } monedas de cada opositor en opciones que no valore más que { $name }, sin que ninguna reciba más de { $price }. Cada casilla lleva el total de todo el grupo.
exercise-coins-box = { $group } en { $option }
exercise-coins-line = Los { $group } ponen { $coins } en { $option }.
exercise-coins-amount = La cantidad de los { $group } en { $option }
exercise-coins-negative = No se pueden restar monedas de una opción.
exercise-coins-preferred = Los { $group } prefieren { $option } a { $name }, así que no pagan por esa opción.
exercise-coins-purse = Los { $group } tienen { $purse } monedas y han colocado { $coins }.
exercise-coins-overpaid = { $option } recibe { $coins }, más que su precio de { $price }. Mueva algunas monedas.
exercise-coins-right = Todas las monedas están colocadas y ninguna opción recibe de más, así que ningún grupo tiene más de lo que cuestan sus opciones.
