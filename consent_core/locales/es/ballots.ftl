# Spanish, model-translated from en/ballots.ftl.

ballots-title = Introduzca las papeletas de su grupo
ballots-subtitle = Una papeleta ordena las opciones y traza una raya debajo de las que el votante acepta.
ballots-tab-examples = Ejemplos
ballots-tab-upload = Subir
ballots-tab-paste = Pegar
ballots-tab-edit = Editar
ballots-tab-generate = Generar
ballots-tab-save = Guardar
ballots-example = Ejemplo
ballots-or-generate = O generar papeletas al azar
ballots-use = Usar estas papeletas
ballots-upload = Una hoja de cálculo (CSV, XLSX, XLS, ODS), la exportación de un formulario, encuesta o elección, papeletas escritas o guardadas, o la exportación de una sala
ballots-samples = Muestras de cada tipo de tabla
ballots-paste = Celdas copiadas de una hoja de cálculo; o una papeleta por línea, la mejor opción primero, con = para un empate y | para la raya
ballots-paste-example =
    options: Parque, Biblioteca, Discoteca
    6 x Vecinos: Parque > Biblioteca | Discoteca
    3: Discoteca > Parque = Biblioteca |
    Presidencia: Biblioteca | Discoteca
ballots-read = Leerlas
ballots-reading = Leyendo…
ballots-in-file = { $file }: { $fault }
ballots-file-reads-as = { $file } se lee como { $size } ({ $shape }).
ballots-text-reads-as = El texto se lee como { $size } ({ $shape }).
ballots-nothing-to-settle = No hay blancos ni papeletas cuyo orden y raya se contradigan.
ballots-other-answer = U otra respuesta
ballots-worst-accepted = O el peor valor que se acepta
ballots-adjust = Cambiar cómo se lee
ballots-header-row = La fila del encabezado, si tomamos otra
ballots-encoding = La codificación, como cp1250
ballots-statements = Los textos de las afirmaciones: el comments.csv de Polis, o una tabla de ids y textos
ballots-blanks = Qué significa un blanco
ballots-blanks-object = Objeción
ballots-blanks-abstain = Abstención: una opción se juzga entre quienes respondieron sobre ella
ballots-order = Las respuestas, de mejor a peor
ballots-approvals = Una segunda tabla de aprobaciones, con 0 y 1
ballots-conflicts = Papeletas cuyo orden y raya se contradicen
ballots-conflicts-lift = Subir las opciones aceptadas sobre las rechazadas
ballots-conflicts-keep = Dejarlas tal cual
ballots-conflicts-drop = Omitirlas
ballots-format = Formato
ballots-format-csv = CSV, para cualquier hoja de cálculo
ballots-format-xlsx = Libro de Excel
ballots-format-ballots = Papeletas escritas
ballots-format-json = JSON, que lo conserva todo
ballots-format-cat = Categorías de PrefLib (.cat)
ballots-format-toc = Órdenes de PrefLib (.toc)
ballots-writing = Escribiendo el archivo…
ballots-names-not-saved = Los nombres están ocultos, así que no se guardan. Active «Mostrar los nombres» para conservarlos.
ballots-save = Guardar las papeletas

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
editor-the-shares = El número de cuotas
editor-no-shares = El número de cuotas debe ser mayor que 0. Para quitar una papeleta, elimínela.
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
editor-field-shares = Cuotas
editor-shares = Cuotas: { $shares }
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
editor-line-shares = El número al principio de una línea indica las cuotas de esa persona.
editor-fresh-options = Sus opciones, una por línea
editor-start = Empezar papeletas nuevas
ballots-other-encoding = Si no se ve bien, elija otra codificación
ballots-tick-options = Marque las columnas que contienen las opciones.
ballots-column-voter = La columna de los votantes
ballots-column-option = La columna de las opciones
ballots-column-value = La columna de las respuestas
ballots-rows = Cada fila es
