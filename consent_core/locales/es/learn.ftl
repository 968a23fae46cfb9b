# Spanish, model-translated from en/learn.ftl.

learn-tab-lessons = Lecciones
learn-tab-exercises = Ejercicios
learn-tab-axioms = Axiomas
learn-tab-which-rule = ¿Qué regla?
learn-tab-paper = El artículo
learn-open = Abrir en el explorador
learn-lesson = Lección
learn-numbered = { $number }. { $title }
learn-back = Atrás
learn-next = Siguiente
learn-step = Paso { $number } de { $steps }
learn-other-course = Ir a: { $title }
learn-slides = { $on ->
    [yes] Salir de las diapositivas
   *[no] Diapositivas
  }
learn-keys = ← → paso, ↑ ↓ regulador
learn-reveal = Ver la respuesta
learn-predict = Prediga:
learn-yes = Sí
learn-no = No
learn-ask-verdict = Con «{ $rule }», ¿tiene { $option } consentimiento?
learn-ask-count = Con «{ $rule }», ¿cuántas de las { $m } opciones tienen consentimiento?
learn-ask-weak = Con { $rule }, ¿queda aquí sin bloquear una opción que acepta menos de la mitad?
learn-ask-ruled-out = Con { $rule }, ¿cuántas de las { $m } opciones pueden vetar con seguridad { $size } de los { $n } votantes?
learn-ask-weakest = Al crecer la fuerza del veto, ¿qué opción cae primero?
learn-outcome = { $right }{ $hit ->
    [yes] , como usted predijo.
    [no] . Usted predijo «{ $yours }».
   *[none] .
  }
learn-outcome-start = (Eso es antes de cambiar nada.)
learn-task-option = Elija una opción
learn-task-rule = Cambie de regla
learn-task-value = Mueva el regulador
learn-task-versions = Compare las papeletas
learn-task-win-over = Convenza a algunos del grupo más fuerte
learn-task-newcomers = Añada votantes que la acepten
learn-task-padding = Añada opciones a la lista
learn-task-polarised = Recorra los movimientos
learn-task-size = Cambie el tamaño del grupo
learn-task-payments = Recorra los pagos
learn-task-paths = Envíe las monedas, camino a camino
learn-task-point = Mueva el punto
learn-contests-of-all = Estos son los duelos de todas las opciones, tal como los celebra «{ $rule }».
learn-for-teachers = Para docentes
learn-own-course = Estas lecciones son un archivo de texto. Cámbielo o escriba el suyo, e inicie la aplicación con: consent --course course.toml
learn-publish = Estas lecciones como página web
learn-course-file = Las lecciones incluidas como archivo de curso
learn-source = De una lección
learn-changed = las papeletas se cambiaron en una lección
learn-filler = Relleno { $number }
learn-point = el punto { $place }
learn-nothing = nada
learn-move = { $title }. { $text }
learn-axioms = Ninguna regla tiene todas las virtudes
learn-axioms-help = Elija una celda para ver su contraejemplo o lo que la respalda. ω y α tienen sus valores por defecto.
learn-counterexample = { $breach } Es el menor contraejemplo que halló una búsqueda.
learn-before = Antes: { $finding }
learn-after = Después: { $finding }
learn-open-side = { $side ->
    [0] Abrir las papeletas de antes
   *[other] Abrir las papeletas de después
  }
learn-papers-own = El contraejemplo del artículo (figura 4)
learn-check = Comprobarlo con las papeletas en uso
learn-checking = Comprobando…
learn-differ = ¿En qué difieren dos reglas?
learn-rule-one = Una regla
learn-rule-other = Otra
learn-search = Buscar
learn-searching = Buscando…
learn-under = { $rule }: { $finding }.
learn-agree = Coinciden en todos los perfiles pequeños que probó la búsqueda.
learn-guide = ¿Qué regla nos conviene?
learn-guide-help = Marque lo que necesita su grupo, y acuerden la regla antes de que nadie vote.
learn-use = Usar esta regla

# Spanish, model-translated from en/paper.ftl.

paper-parts = Qué mostrar
paper-part-index = Índice
paper-part-flow = Red de flujo
paper-part-contests = Duelos
paper-part-independence = Independencia
paper-part-glossary = Glosario
paper-title = El artículo, número a número
paper-lead = Dong et al., «Where Should Society Draw the Line?» (2026), con nuestras palabras. No numera ejemplos: los dos que desarrolla son las figuras 3 y 4.
paper-filter = Mostrar solo
paper-name = { $kind ->
    [definition] Definición
    [theorem] Teorema
    [proposition] Proposición
    [remark] Observación
    [figure] Figura
   *[table] Tabla
  } { $number }
paper-kind = { $kind ->
    [definition] Definiciones
    [theorem] Teoremas
    [proposition] Proposiciones
    [remark] Observaciones
    [figure] Figuras
    [table] Tablas
   *[all] Todo
  }
paper-no-page = Ninguna página muestra esto.
paper-independence-title = ¿Hace falta cada axioma?
paper-independence-lead = El artículo no da reglas que muestren la independencia de sus axiomas. Estas son nuestras, y se comprueban con listas pequeñas de opciones.
paper-without = { $axiom } hace falta.
paper-other-rule = «{ $chosen }» no tiene esa imagen, así que se muestra «{ $shown }».

# Spanish, model-translated from en/course.ftl.

course-fault = { $file }{ $line ->
    [0] {""}
   *[other] , línea { $line }
  }{ $lesson ->
    [0] {""}
   *[other] , lección { $lesson }
  }{ $step ->
    [0] {""}
   *[other] , paso { $step }
  }{ $key ->
    [none] {""}
   *[other] , «{ $key }»
  }: { $fault }
course-not-toml = { $file } no es TOML válido: { $cause }. { $slashes ->
    [yes] Ponga un texto con barras invertidas entre comillas simples, como en '$\omega$'.
   *[no] Revise allí las comillas y los corchetes.
  }
course-backslash = TOML ha leído una barra invertida de este texto como carácter de control. Ponga el texto entre comillas simples, como en '$\tau$'.
course-format = El curso tiene el formato { $format }, y esta versión lee el { $known }. Actualice Collective Consent Explorer.
course-too-large = { $file } es demasiado grande: un curso tiene como máximo { $most } pasos y 2 MB. Divídalo y ponga las papeletas extensas en archivos aparte.
course-needs = { $kind ->
    [lesson] Un curso necesita lecciones, cada una bajo una línea [[lesson]].
    [step] Una lección necesita pasos, cada uno bajo una línea [[lesson.step]].
    [title] Necesita un título, entre comillas, de 200 letras como máximo.
    [number] Aquí va un número, como 2 o "3/2".
    [start] Aquí va un número entero sin comillas.
    [point] Aquí van dos números, como [0.5, 0.25].
    [stops] Aquí va una lista entre corchetes.
    [reading] Aquí van ajustes entre llaves, como {"{"} approve_from = 6 {"}"}.
   *[text] Aquí va un texto entre comillas, de 20 000 letras como máximo.
  }
course-unknown-key = Esa clave no existe. { $cure }
course-misplaced = Esto pertenece a un paso. Póngalo bajo una línea [[lesson.step]].
course-typed-answer = Las respuestas se calculan, nunca se escriben. Elija el tipo de pregunta con «ask» y explique el porqué en «explanation».
course-unknown = No se conoce { $name }. { $cure }
course-unknown-ballots = { $name } no es un ejemplo, ni un archivo de papeletas, ni una papeleta escrita. { $cure }
course-unknown-flag = { $name } en «reading» no es un ajuste de lectura. { $cure }
course-unknown-fact = { $name } no está entre lo que calcula este paso. { $cure }
course-no-facts = Dé al paso papeletas o una escena, o ponga las llaves en `code`.
course-image = No se muestran imágenes, porque un curso publicado no carga nada. Nombre una de las nuestras en «picture» o enlace a la suya.
course-maths-braces = A la fórmula { $formula } le falta una llave o el argumento de un comando.
course-maths-command = El comando { $command } no se puede componer aquí. { $cure } Cualquier signo puede escribirse también tal cual.
course-both = Un paso tiene papeletas o una escena, no ambas. Haga dos pasos.
course-needs-ballots = Esto necesita una lista de opciones. Dé al paso «ballots».
course-needs-scene = Esto necesita un mapa. Dé al paso una «scene».
course-needs-picture = Este regulador solo mueve la imagen «{ $picture }». Nómbrela en «picture».
course-needs-size = El poder de veto necesita el tamaño de un grupo. Escriba do = "size".
course-stops-without-dial = El paso tiene «stops», pero nada a lo que correspondan. Diga en «do» qué cambia.
course-question-without-ask = Nada calcula una respuesta a esta pregunta. Dé al paso papeletas o una escena y nombre un tipo en «ask», o pase la pregunta a «text».
course-unsuited = «{ $name }» no tiene sentido con { $rule }. Elija otra cosa u otra regla.
course-not-blocked = Estos movimientos parten de un bloqueo con DVC u ω-DVC, con los blancos como objeción, y { $name } no lo tiene. Elija una opción bloqueada.
course-bad-start = Las posiciones se cuentan desde 0, y la última es { $last }.
course-bad-include = Las lecciones incluidas van del 1 al { $last }.
course-many-stops = Un regulador tiene como máximo { $most } posiciones. Indique menos en «stops».
course-bad-stops = El regulador «{ $do }» admite { $do ->
    [rule] reglas, como stops = ["dvc", "awvc"]
    [value] valores, como stops = [1, "3/2", 2]
    [option] nombres de opciones entre comillas
    [versions] pares de etiqueta y papeletas, como stops = [["Antes", "a.csv"], ["Después", "b.csv"]]
    [padding] stops = ["first"] o stops = ["last"]
    [polarised] números de 0 a 4
    [point] puntos, como stops = [[0.2, 0.2], [0.5, 0.5]]
   *[voters] números de votantes, de 0 a tantos como haya
  }.
course-no-flag = { $flag } no se aplica a un curso, cuyos pasos tienen sus propios ajustes. Omítalo.
course-with-command = --course inicia la aplicación y no admite comando. Para publicar el curso, ejecute: consent publish COURSE.toml -o FOLDER
course-own-ballots = Tal como están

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
exercise-endowment-question = Multiplique las monedas de todos por ω. ¿Cuál es el mayor ω con el que no se bloquea { $name }?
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

# Spanish, model-translated from en/axiom.ftl.

axiom-table = Reglas frente a axiomas
axiom-column = Axioma
axiom-of-principle = { $principle }: { $axiom }
axiom-cell = { $status ->
    [fails] ✕ falla
    [proved] ✓ demostrado
   *[search] ✓ ensayado
  }
axiom-cell-title = { $status ->
    [fails] { $rule } incumple { $axiom }
    [proved] { $rule } cumple { $axiom }
   *[search] { $rule } parece cumplir { $axiom }
  }
axiom-proved = Probado: { $source }.
axiom-searched = Está ensayado, no demostrado: { $tried } perfiles pequeños no dieron ningún contraejemplo.
axiom-counterexample = Un contraejemplo
axiom-found-by-search = Hallado por búsqueda
axiom-twin = Gemela { $number }
axiom-newcomer = Recién llegado
axiom-breach-swap = Los votantes intercambian papeletas, y { $name } { $had ->
    [yes] pierde
   *[no] gana
  } el consentimiento.
axiom-breach-otherwise = Un votante de la papeleta { $ballot } vota de otro modo, pero no en si acepta la opción, y { $name } { $had ->
    [yes] pierde
   *[no] gana
  } el consentimiento.
axiom-breach-lower-line = Un votante de la papeleta { $ballot } baja su raya para aceptar la opción, y { $name } pierde el consentimiento.
axiom-breach-newcomer = Se suma un votante que se opone a la opción, y { $name } gana el consentimiento.
axiom-breach-twin = { $name } y su opción gemela reciben veredictos distintos.
axiom-breach-beside-unanimous = Todos aceptan { $best }, pero { $name } tiene consentimiento, y esa opción no la aceptan todos.
axiom-breach-unanimous = Todos aceptan { $name }, y aun así la opción está bloqueada.
axiom-breach-majority = { $name } tiene consentimiento, aunque la opción es aceptada por { $approvals } de { $voters }.
axiom-breach-minority = { $name } tiene consentimiento, aunque { $size } de { $voters } { $size ->
    [one] rechaza la opción y la pone
   *[other] rechazan la opción y la ponen
  } sola en último lugar.
axiom-breach-empty = Ninguna opción tiene consentimiento.
axiom-check-breach = Con «{ $rule }»: { $breach }
axiom-check-clean = Con «{ $rule }»: ningún incumplimiento en sus papeletas, en { $tried } { $tried ->
    [one] prueba
   *[other] pruebas
  }.
axiom-check-stopped = { axiom-check-clean } La comprobación se detuvo a los { $seconds } segundos.
axiom-give-up = Ninguna regla da todo eso. Renuncie a { $wishes }.
axiom-give-up-several = Ninguna regla da todo eso. Desmarque algunas necesidades.
axiom-not-promised = No promete { $wishes }.

# Spanish, model-translated from en/homework.ftl.

homework-no-secret = --secret está vacío. Indique un texto que los estudiantes no puedan adivinar.
homework-no-name-column = La lista de clase no tiene columna «name». Su primera fila contiene { $found }. Ponga «name» sobre los nombres.
homework-long-row = La fila { $number } de la lista de clase tiene más celdas que su encabezado. Ponga entre comillas un nombre con coma.
homework-bad-name = La fila { $number } de la lista de clase necesita un nombre de { $most } letras como máximo. Rellénelo o elimine la fila.
homework-students = La lista de clase tiene { $count } estudiantes. Necesita de 1 a { $most }, uno por fila.
homework-namesakes = Aviso: la lista de clase repite un nombre, y cada fila recibe su propia hoja: { $names }. Añada una columna «id» o «email» para distinguirlos.
homework-other-secret = { $path } contiene deberes creados con otro secreto, que ya no se podrían corregir. Elija otra carpeta.
homework-wrote = { $count } { $count ->
    [one] hoja escrita
   *[other] hojas escritas
  } en { $sheets }, para { $names }. Reparta solo estas: las soluciones y key.json se quedan con usted.
homework-no-key = No existe { $path }. Indique la carpeta que escribió consent homework.
homework-bad-key = { $path } está dañado. Elimínelo y ejecute de nuevo consent homework con la misma lista y el mismo secreto.
homework-newer-key = { $path } es de una versión más reciente. Actualice Collective Consent Explorer.
homework-no-answers = No existe { $path }. Indique la carpeta con los archivos de los estudiantes.
homework-title = Deberes sobre el consentimiento colectivo
homework-heading = { $title }: { $solved ->
    [yes] soluciones para { $name }
   *[no] { $name }
  }
homework-how = Responda en las casillas, guarde sus respuestas al final y entregue ese archivo. Los números son exactos: 3/2 y 1.5 son lo mismo, pero 1.33 no es 4/3. Una casilla vacía cuenta como 0.
homework-no-script = Los scripts están desactivados, así que esta hoja no puede guardar. Abra el archivo en un navegador.
homework-part = { $number ->
    [1] Las papeletas de la tarea 1
   *[other] Otras papeletas, para las tareas 2 a 4
  }
homework-save = Guardar mis respuestas
homework-column-name = name
homework-column-id = id
homework-column-status = estado
homework-column-points = puntos
homework-column-most = sobre
homework-column-task = tarea { $number }
homework-column-reason = motivo { $number }
homework-column-file = archivo
homework-column-note = observación
homework-status = { $status ->
    [marked] corregido
    [missing] falta
    [doubled] duplicado
    [damaged] dañado
   *[unknown] desconocido
  }
homework-no-answer = No se dio respuesta.
homework-whole-voters = { $value } no es un número entero de votantes.
homework-missing = No se entregó ningún archivo.
homework-one-of = Es uno de { $count } archivos para esta hoja, y ninguno se guardó después.
homework-doubled = No cuenta: { $file } es de la misma hoja, { $same ->
    [yes] y contiene las mismas respuestas.
   *[no] con otras respuestas, y no se guardó antes.
  }
homework-damaged = No es un archivo de respuestas, o se ha cortado o modificado. Pida el que crea «Guardar mis respuestas».
homework-is-a-sheet = Es una página web, que no contiene respuestas. Pida el archivo que crea «Guardar mis respuestas».
homework-is-packed = Es un archivo comprimido o un documento de oficina. Descomprímalo o pida el archivo que crea «Guardar mis respuestas».
homework-newer-answers = Se guardó desde un tipo de hoja más reciente. Actualice Collective Consent Explorer.
homework-unknown = Estas respuestas no son de ninguna hoja de estos deberes. Quizá sean de otros.
homework-marked = Se ha escrito { $file }. Corregidos: { $marked } de { $students }. Faltan: { $missing }. Duplicados: { $doubled }. Dañados: { $damaged }. Desconocidos: { $unknown }.

# Spanish, model-translated from en/answering.ftl.

answering-saved = Guardado como { $file } en sus descargas. Entregue ese archivo.
answering-empty = Tareas sin respuesta: { $tasks }.
answering-unreadable = Tareas con una casilla sin un número posible: { $tasks }.
answering-changed = Ha cambiado una respuesta desde entonces. Guarde de nuevo.
axiom-breach-lie = Un votante de la papeleta { $ballot } emite otra. Eso bloquea { $name } y deja solo opciones que de verdad prefiere.
learn-theorem-axioms = Tratan de qué grupos pueden bloquear, así que no tienen celdas arriba. El veto justo cumple los cuatro, y toda regla que los cumpla bloquea todo lo que él bloquea.
