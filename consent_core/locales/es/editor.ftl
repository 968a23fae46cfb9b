# Spanish, model-translated from en/editor.ftl.

editor-last-ballot = No quedaría ninguna papeleta. Añada antes otra.
editor-no-decimal = La puntuación { $number } no es un decimal. Escriba uno como 3 o 0.5.
editor-last-option = Es la última opción. Añada antes otra.
editor-place-first = La primera, y aceptada
editor-place-last-accepted = La última de las aceptadas
editor-place-first-rejected = La primera de las rechazadas
editor-place-last = La última, y rechazada
editor-new-supporters = Nuevos partidarios
editor-new-objectors = Nuevos opositores
editor-at-row = Fila { $number }: { $fault }
editor-threshold-empty = El umbral está vacío. Indique la peor puntuación que se acepta.
editor-the-threshold = El umbral
editor-the-count = La cantidad
editor-the-line = «Acepta»
editor-the-cell = La celda de { $option }
editor-whole-missing = { $place } no tiene valor. Indique un número entero, { $least } o más.
editor-not-whole = { $place } es { $typed }. Indique un número entero, { $least } o más.
editor-no-line = Ninguna papeleta tiene raya. Ponga | tras la última opción que acepta cada votante.
editor-order-from-brackets = El orden sigue los números entre corchetes. Cámbielos para cambiarlo.
editor-no-number = { $option } no tiene número. Añada uno, como [3].
editor-the-number = El número de { $option }
editor-no-place = { $what } no es un puesto. Indique un número entero, 1 o más.
editor-refused = { $fault } Las papeletas quedan como estaban.
editor-views = Editar
editor-view-ballots = Papeletas
editor-view-options = Opciones
editor-view-table = Tabla
editor-view-text = Texto
editor-view-afresh = Desde cero
editor-too-many-cells = Esta vista admite hasta { $most } celdas. Edite las papeletas de una en una.
editor-names-hidden = Los nombres están ocultos y siguen con sus papeletas. La barra lateral permite mostrarlos.
editor-see-reasons = Ver los motivos
editor-ballot = Papeleta
editor-ballot-of = Papeleta, de { $count }
editor-field-name = Nombre
editor-field-group = Grupo
editor-field-count = Votantes
editor-field-line = Acepta
editor-field-threshold = Umbral
editor-do-add = Añadir votante o grupo
editor-do-duplicate = Duplicar
editor-do-delete = Eliminar
editor-option = Opción
editor-value = { $kind ->
    [points] Puntuación
    [resistance] Resistencia
   *[places] Puesto
  }
editor-accepted = Aceptada
editor-accepts = Acepta { $option }
editor-threshold = Umbral: la peor puntuación que se acepta
editor-no-threshold = Sin indicar
editor-rename = Renombrarla
editor-remove = Quitarla
editor-new-option = Una opción nueva
editor-new-place = ¿Dónde va en las papeletas?
editor-tied-with = Empatada con { $option }
editor-add-option = Añadirla
editor-choose-place = Elija dónde va. Una opción que nadie coloca quedaría rechazada por silencio.
editor-neighbours-score = En cada papeleta, una opción nueva recibe la puntuación de su vecina.
editor-numbers-are = { $kind ->
    [points] Los números son puntuaciones: más alto es mejor.
    [resistance] Los números son puntuaciones: más bajo es mejor.
   *[places] Los números son puestos: 1 es el mejor, y los iguales empatan.
  }
editor-by-line = { $numbers } «Acepta» es el último puesto aceptado. Una fila nueva cuenta cuando tiene eso y un puesto.
editor-by-threshold = { $numbers } Un votante acepta lo que alcanza su umbral. Una fila nueva cuenta cuando tiene eso y una puntuación.
editor-by-ticks = { $numbers } Las marcas de la derecha dicen qué se acepta. Una fila nueva cuenta cuando tiene un número.
editor-text = Una papeleta por línea, la mejor opción primero, con = para un empate y | para la raya
editor-apply = Aplicar
editor-brackets = { $numbers } El orden los sigue.
editor-line-numbers = El # al final de una línea dice qué papeleta es, para que conserve su nombre y su umbral.
editor-fresh-options = Sus opciones, una por línea
editor-start = Empezar papeletas nuevas
