# Spanish, model-translated from en/ballots.ftl.

ballots-title = Recoja las opiniones de su grupo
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
