# Spanish, model-translated from en/found.ftl.

found-title-line = Lo que hemos leído
found-shape-table = una tabla
found-shape-sideways = una tabla con una columna por votante
found-shape-paired = columnas emparejadas
found-shape-pairwise = elecciones por pares
found-shape-polis-matrix = una matriz de Polis
found-shape-polis-votes = votos de Polis
found-shape-bettervoting = una exportación de BetterVoting
found-shape-pref-voting = una tabla de pref_voting
found-shape-loomio = una exportación de Loomio
found-shape-qualtrics = una exportación de Qualtrics
found-shape-surveymonkey = una exportación de SurveyMonkey
found-shape-cast-votes = registros de votos emitidos
found-shape-nextcloud = una encuesta de Nextcloud
found-shape-framadate = una encuesta de Framadate
found-shape-pabulib = un archivo de Pabulib
found-shape-blt = un archivo BLT
found-shape-debian = una hoja de recuento de Debian
found-shape-typed = papeletas escritas
found-shape-abif = un archivo ABIF
found-shape-preflib = un archivo de PrefLib
found-shape-stored = papeletas guardadas
found-summary = Leído como { $shape }: { $size }.
found-options = Opciones: { $options }.
found-role-columns = { $role }: { $columns }.
found-column = { $column } ({ $reason })
found-row = Fila
found-role-of = La función de { $column }
found-unnamed = sin encabezado
found-more-columns = { $count ->
    [one] No se muestra otra columna
   *[other] No se muestran otras { $count } columnas
  } de respuestas.
found-all-rows = Todas las filas omitidas o reparadas
found-what = Qué
found-why = Por qué
found-fate = { $repaired ->
    [yes] reparada
   *[no] omitida
  }
found-all-kept = No se omitió ni se reparó ninguna fila.
found-role-option = Opción
found-role-answers = Respuestas
found-role-voter = Votante
found-role-group = Grupo
found-role-count = Cantidad
found-role-weight = Peso
found-role-threshold = Raya
found-role-other = Omitida
found-role-open = Sin decidir
found-flag = como usted indicó
found-flag-instead = usted nombró otra
found-shape-says = como en todo archivo así
found-open = espera respuesta
found-first = la primera, y sin encabezado
found-headless = no tiene encabezado
found-head-count = titulada como cantidad
found-head-threshold = titulada como umbral
found-head-voter = titulada como nombre
found-head-group = titulada como grupo
found-head-other = titulada como dato u observación
found-head-record = un dato sobre la papeleta
found-stamps = fechas o direcciones
found-second = una columna anterior tiene esa función
found-hidden-column = oculta
found-counter = numera las filas
found-long-numbers = números mucho más largos que las respuestas
found-computed = calculada a partir de las demás
found-answers-number = números de la escala común
found-answers-word = respuestas de la escala común
found-answers-text = las mismas respuestas que otras columnas
found-answers-empty = sin responder, entre las opciones
found-other-number = números, cuando las respuestas son palabras
found-other-word = palabras, cuando las respuestas son números
found-other-text = texto libre
found-other-empty = nadie la rellenó
found-other-question = ajena a la pregunta que se lee
found-in-question = su encabezado nombra una pregunta y una opción
found-place = puesto { $number } de un orden
found-rankings = órdenes completos
found-lists = enumera opciones
found-long = una fila por votante y opción
found-sideways = las respuestas de un votante
found-names-options = nombra las opciones
found-rows = { $count ->
    [one] fila
   *[other] filas
  }
found-lines = { $count ->
    [one] línea
   *[other] líneas
  }
found-rows-left-out = { $count } { $unit } { $count ->
    [one] omitida
   *[other] omitidas
  } ({ $numbers }): { $reason }.
found-rows-repaired = { $count } { $unit } { $count ->
    [one] reparada
   *[other] reparadas
  } ({ $numbers }): { $reason }.
found-title = encima del encabezado
found-empty = sin contenido
found-header-again = otra vez el encabezado
found-flag-row = como usted indicó
found-hidden-row = contenido oculto
found-hints = indicaciones para responder, no una papeleta
found-total = un total o una observación, no una papeleta
found-sum = la suma o la media de las filas de arriba
found-remark = una observación bajo la tabla
found-merged = una celda combinada cuenta por cada celda que cubre
found-repeat-last = dos respuestas con igual { $column }, y cuenta la última fila
found-repeat-first = dos respuestas con igual { $column }, y cuenta la primera fila
found-counts-one = la celda vacía de { $column } cuenta como 1
found-counts-nothing = 0 en { $column }
found-no-voters = una cantidad de 0
found-ranked-twice = un nombre ordenado dos veces conserva su mejor puesto
found-points-added = los puntos de un proyecto nombrado dos veces se suman
found-undervote = un voto omitido o un puesto saltado es un blanco
found-overvote = un voto múltiple no nombra a nadie, así que su puesto es un blanco
found-tie = los nombres que comparten puesto empatan
found-later-vote = cuenta un voto posterior sobre la misma afirmación
found-did-not-vote = no se respondió ninguna pregunta
found-preview = una vista previa, una prueba o spam
found-other-contest = esa elección no estaba en esta papeleta
