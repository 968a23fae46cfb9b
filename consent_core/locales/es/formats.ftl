# Spanish, model-translated from en/read.ftl.

read-cannot-open = No se puede abrir { $path }: { $cause }. Revise la ruta.
read-approvals-without-table = Un archivo de aprobaciones acompaña a una tabla de puntuaciones o puestos, y esto no lo es. Omítalo.
read-bad-characters = No se pueden leer los caracteres del archivo. Guárdelo como texto UTF-8 y reinténtelo.
read-not-text = El archivo no es texto. Guárdelo como texto UTF-8 y reinténtelo.
read-line-twice = La raya se indica de más de una forma. Deje uno de { $flags }.
read-bad-top = --approve-top es { $value }. Indique un entero, 0 o más.
read-bad-flag = --{ $flag } es { $value }. Use { $allowed }.
read-which-round = Es la exportación de una sala con varias rondas. ¿Cuál hay que leer?
read-round = Ronda { $number }
read-no-such-round = No existe la ronda { $name }. { $cure }
read-link-newer = El enlace es de una versión más reciente. Actualice la aplicación para abrirlo.
read-link-damaged = El enlace está cortado o dañado. Pídalo de nuevo y cópielo entero; el correo suele romper los enlaces largos.
read-link-too-large = El enlace, descomprimido, supera el límite de 1 MB. Pida un archivo.
read-which-decimal-mark = { $number } podría ser un decimal o un número de miles. ¿Cuál es el separador decimal?
read-decimal-point = Un punto, como en 1.5
read-decimal-comma = Una coma, como en 1,5
read-bad-count = La cantidad { $text } no es un número entero de votantes. Escriba 1 o más, como 12 o 40000.
read-at-line = Línea { $number }: { $fault }
read-option-twice = { $name } figura dos veces. Deje una.
read-open-quote = Hay comillas sin cerrar. Ciérrelas, y escriba las comillas dentro de un nombre como "".
read-beside-quoted-name = Hay texto junto a un nombre entre comillas. Un nombre con alguno de > = | : , # " va entre comillas dobles.
read-comma-in-name = { $name } contiene una coma o dos puntos. Ponga > o = entre las opciones. Un nombre con alguno de > = | : , # " va entre comillas dobles.
read-undeclared-option = { $name } no está entre las opciones. { $cure }
read-two-lines = La papeleta tiene más de un |. Deje uno, donde termina lo aceptado.
read-ballot-too-long = La papeleta es demasiado larga. Ponga cada una en su línea.
read-lone-sign = Un > o un = no tiene opción al lado. Añada una o quite el signo.
read-late-options = La línea «options» debe ir la primera, y una sola vez. Súbala.
read-colon-in-ballot = Hay dos puntos dentro de la papeleta. Un nombre con alguno de > = | : , # " va entre comillas dobles.
read-label-too-long = La etiqueta tiene más de { $most } caracteres. Acórtela.
read-line-missing = Línea { $number }: esta papeleta no tiene |, pero la de la línea { $other } sí. Ponga | tras la última opción aceptada, o al principio si no hay ninguna. Si la línea es un título, empiécela con #.
read-preflib-no-options = El encabezado no nombra opciones. Los archivos de PrefLib necesitan una línea por cada una, como «# ALTERNATIVE NAME 1: Park». Añádalas o descargue de nuevo el archivo.
read-preflib-no-count = Falta la cantidad. Escriba una papeleta como 3: 1,{"{"}2,4{"}"},3
read-preflib-braces = Las llaves no se emparejan. Escriba un empate como {"{"}2,4{"}"}.
read-preflib-no-such-number = { $key } no es el número de una opción. Use los números del encabezado, de { $first } a { $last }, separados por comas.
read-abif-bad-line = No es una papeleta ni un nombre. Escriba una papeleta como 12: A > B = C, y declare un nombre como =A:[Ann Lee].
read-abif-bad-entry = No se puede leer { $text }. Ponga > o = entre los nombres, y un nombre con espacios entre [ ].
read-abif-commas = Las comas no dan un orden. Puntúe los nombres, como A/5, o ponga > y = entre ellos.
read-no-such-answer = Ninguna respuesta es { $name }. { $cure }
read-only-the-line = { $name } es la única entrada, así que no queda ninguna opción. Añada una.
read-which-line = Estas papeletas no dicen qué opciones acepta cada votante. ¿Dónde está la raya?
read-which-line-of-answers = Estas papeletas no dicen qué opciones acepta cada votante. De mejor a peor, las respuestas son { $order }. ¿Dónde está la raya?
read-all-dropped = Todas las papeletas ponen una opción rechazada al nivel de una aceptada o por encima, así que al omitirlas no queda ninguna. Use --conflicts lift o keep.
read-in-approvals = Las aprobaciones, { $file }: { $fault }
read-no-such-sheet = No existe la hoja { $name }. { $cure }
read-which-sheet = Varias hojas parecen papeletas. ¿Cuál hay que leer?
read-sheet = La hoja { $name }
read-approvals-other-voters = Ninguno de sus votantes está en la primera tabla. Use los mismos identificadores en ambos archivos o indique su columna con --voter.
read-weights-no-header = La tabla de pesos necesita una primera fila que nombre los rasgos. Añádala.
read-weights-gaps = La tabla de pesos tiene celdas vacías. Dé a cada votante un número para cada rasgo.
read-approvals-other-size = Tienen { $rows } { $rows ->
    [one] fila
   *[other] filas
  } y { $options } { $options ->
    [one] opción
   *[other] opciones
  }, y la primera tabla, { $first_rows } y { $first_options }. Dé a ambas los mismos votantes y opciones.
read-table-open-quote = Fila { $number }: hay comillas sin cerrar, o una celda es enorme. Cierre las comillas o acorte la celda.
read-workbook-damaged = El libro está dañado o es de un tipo que no se puede leer. Guárdelo como .xlsx o .csv, sin contraseña.
read-workbook-hidden = El libro no tiene hojas visibles. Muestre la de las papeletas.
read-workbook-too-large = El libro, descomprimido, supera el límite de 50 MB. Guarde las papeletas como .csv.
read-workbook-formula = La celda { $cell } contiene una fórmula que nunca se calculó. Abra el libro en una hoja de cálculo y guárdelo de nuevo.
read-table-no-ballots = La tabla no tiene papeletas. Ponga las opciones en una fila y, debajo, una fila por votante.
read-table-only-header = La tabla no tiene papeletas. Añada una fila por votante bajo el encabezado.
read-table-empty = La tabla está vacía. Ponga las opciones en una fila y, debajo, una fila por votante.
read-is-header = La primera fila se parece a las de debajo. ¿Es un encabezado?
read-header-yes = Sí, da nombre a las columnas
read-header-no = No, es la primera papeleta
read-at-cell = Fila { $row }, columna { $column }: { $fault }
read-cell-no-mark = { $cell } no es ni sí ni no. Escriba 1 o 0.
read-cell-unclear-count = { $cell } podrían ser pocos votantes o miles. Escriba la cantidad sin punto.
read-cell-no-count = { $cell } no es una cantidad. Escriba un entero de 1 a { $most }.
read-cell-no-line = La celda no contiene raya. Indique la peor respuesta que este votante aún acepta.
read-cell-no-answer = { $cell } no está entre las respuestas. { $cure }
read-cell-no-number = { $cell } no es un número. Escriba uno como 3 o 0.5, o deje la celda vacía.
read-cell-stray-option = { $cell } enumera { $name }, que no es una opción. { $cure }
read-cell-no-name = Hay una celda vacía donde debe ir un nombre. Rellénela o quite la fila.
read-which-order = ¿En qué orden van las respuestas, de mejor a peor? También puede escribir su propio orden.
read-which-order-unknown = { $answer } no es una respuesta que conozcamos. { read-which-order }
read-higher-better = Más alto es mejor: puntuaciones, estrellas o utilidades
read-lower-better = Más bajo es mejor: puestos o puntos de resistencia
read-which-direction = La tabla no dice en qué sentido van sus números. ¿Es mejor más alto o más bajo?
read-no-such-column = No existe la columna { $name }. { $cure }
read-no-option-columns = Ninguna columna tiene puntuaciones, puestos o respuestas como sí y no, así que el archivo no parece contener papeletas. Si las contiene, marque las columnas que son opciones o indique cada una con --options.
read-listed-accepted = Los votantes aceptan las opciones que enumeran
read-listed-rejected = Los votantes rechazan las opciones que enumeran y aceptan el resto
read-what-is-listed = La columna { $column } enumera opciones. ¿Qué significa eso?
read-listed-neither = Ni lo uno ni lo otro: omitirla
read-answered-twice = Filas { $first } y { $second }: El mismo votante responde dos veces sobre { $option }. ¿Qué fila cuenta?
read-column-twice = Dos columnas se llaman { $column }. Renombre o quite una.
read-which-question = El archivo tiene varias preguntas o elecciones. ¿Cuál hay que leer?
read-column-unpaired = La columna { $column } no tiene pareja. Dé a cada opción ambas columnas, escritas igual.
read-what-is-yes = La pregunta { $question } quizá pregunte qué se rechaza. ¿Qué significa un sí?
read-yes-rejects = El votante rechaza la opción
read-yes-accepts = El votante la acepta
read-no-such-example = No existe el ejemplo { $name }. { $cure }
read-bad-row = --{ $flag } es { $value }. Indique un número de fila, desde 1.
read-no-such-row = La tabla no tiene una fila { $number } a la que pueda referirse. Indique el número que muestra una hoja de cálculo.
read-flag-for-tables = --{ $flag } va con una tabla tal como se exportó, y esto no lo es. Omítalo.
read-which-header = Dos filas podrían nombrar las columnas. ¿Cuál es el encabezado?
read-headless-answers = { $count } columnas junto a las respuestas están rellenas, pero sin encabezado. ¿Qué son?
read-header-below = Opciones, que nombra la fila { $number }
read-headless-no-options = No son opciones: omitirlas
read-row-reads = Fila { $number }: { $cells }
read-leave-rows-out = Omitir { $count ->
    [one] la fila
   *[other] esas { $count } filas
  }
read-is-ballot = Es una papeleta
read-is-sum = La fila { $number } es la suma o la media de las de arriba. ¿Es una papeleta?
read-is-example = La fila { $number } parece un ejemplo de cómo responder. ¿Es una papeleta?
read-hidden-rows = { $count ->
    [one] La fila { $first } está oculta
   *[other] Hay { $count } filas ocultas, desde la fila { $first }
  }. ¿Cuenta lo oculto?
read-hidden-columns = { $count ->
    [one] La columna { $first } está oculta
   *[other] Hay { $count } columnas de respuestas ocultas, desde { $first }
  }. ¿Cuenta lo oculto?
read-hidden-skip = No, leer solo lo que muestra la hoja
read-hidden-use = Sí, leer también filas y columnas ocultas
read-repeats = { $count ->
    [one] Alguien parece haber respondido dos veces
   *[other] { $count } personas parecen haber respondido dos veces o más
  }: las filas { $first } y { $second } coinciden en { $column }. ¿Qué filas cuentan?
read-repeats-last = La última fila de cada persona
read-repeats-first = La primera fila de cada persona
read-repeats-all = Todas: son personas distintas
read-may-be-weight = La columna { $column } quizá diga cuánto cuenta cada fila. ¿Qué es?
read-off-the-scale = La columna { $column } se sale de la escala de las demás, que termina en { $top }. ¿Qué es?
read-may-be-fact = La columna { $column } quizá trate del votante, aunque sus celdas parecen respuestas. ¿Qué es?
read-may-be-summary = La columna { $column } se titula como un resumen, pero no se calcula a partir de las demás. ¿Qué es?
read-is-computed = La columna { $column } podría calcularse a partir de las demás, como su suma o su media. ¿Qué es?
read-partly-answers = Solo algunas celdas de la columna { $column } son respuestas. ¿Qué es?
read-empty-column = Nadie respondió en { $column }, aunque todos respondieron a lo demás. ¿Qué es?
read-column-skip = No es una opción: omitirla
read-column-use = Una opción
read-column-group = Los grupos de los votantes
read-column-count = Cuántos votantes representa una fila
read-column-weight = El peso de cada persona: cuotas o votos delegados
read-empty-count = { $count ->
    [one] La fila { $first } tiene
   *[other] { $count } filas, desde la fila { $first }, tienen
  } una cantidad vacía en { $column }. Rellénela o diga qué significa.
read-counts-one = Una celda vacía cuenta como 1
read-count-and-weight = La tabla tiene una cantidad, { $count }, y un peso, { $weight }. Un peso es de una persona: dé una fila a cada una, u omita una columna con --skip.
read-cell-no-weight = { $cell } no es un peso. Escriba un número mayor que 0, como 40, 2.5 o 1/3.
read-weights-too-fine = Como enteros, los pesos suman más de { $most }. Redondéelos a menos cifras.
read-outlier = Fila { $row }, columna { $column }: { $value } se sale mucho de la escala, pues las demás respuestas no pasan de { $top }. Corrija la celda o diga qué significa.
read-means-blank = { $cell } significa sin respuesta
read-as-it-stands = Vale tal cual
read-zero-rank = Además de los puestos desde el 1, algunas papeletas contienen 0. ¿Qué significa?
read-zero-best = 0 es lo mejor de todo
read-places-or-ranks = Las columnas desde { $column } contienen números. ¿Una columna representa un puesto o una opción?
read-cells-are-options = Un puesto: sus celdas son números de opciones
read-cells-are-ranks = Una opción: sus celdas son puestos
read-which-end = El encabezado { $column } no aclara qué extremo de una lista es el mejor. ¿Cuál es?
read-ranked-unasked = { $name } tiene puesto, pero ninguna columna pregunta si es aceptable. { $cure }
read-only-totals = El archivo contiene totales y ninguna papeleta. El consentimiento depende de lo que dijo cada votante, así que exporte una tabla con una fila por votante.
read-which-encoding = El archivo no está en UTF-8, y su codificación no se puede saber con certeza. ¿Qué palabras son correctas?
read-wrong-encoding = El archivo no está en la codificación { $name }. Indique otra u omita --encoding.
read-no-such-encoding = No existe la codificación { $name }. Indique una como utf-8, cp1250 o mac_roman.
read-polis-no-ballots = Este archivo de una exportación de Polis no contiene papeletas. Lea participants-votes.csv o votes.csv, y dé comments.csv como --statements para los textos.
read-cell-no-polis-vote = { $cell } no es un voto. Polis escribe 1, -1, 0 o nada: exporte el archivo de nuevo.
read-in-statements = Las afirmaciones, { $file }: { $fault }
read-statements-no-header = No hay columnas de ids y textos. Dé el comments.csv de Polis, o una tabla con las columnas «id» y «text».
read-statements-other = Ninguna tiene el id de una opción, como { $name }. Dé las afirmaciones de la misma conversación.
read-loomio-no-votes = Esta exportación de Loomio no contiene votos. Exporte la encuesta de nuevo cuando se haya votado.
read-blt-no-start = Un archivo BLT empieza con el número de candidatos y de escaños, como «4 2». Añada esa línea.
read-blt-no-end = Las papeletas no terminan. Ponga una línea con un solo 0 entre ellas y los nombres.
read-blt-open-ballot = La papeleta no termina en 0. Escríbala como «3 1 2 0».
read-blt-few-names = El archivo tiene { $candidates } candidatos, pero solo nombra { $names }. Ponga cada nombre entre comillas tras las papeletas.
read-blt-no-such-number = { $key } no es el número de un candidato. Use de 1 a { $last }.
read-debian-bad-vote = { $text } no es un voto. Necesita un puesto o un - para cada una de las { $count } opciones.
read-pabulib-no-section = La sección { $name } falta o está vacía. Descargue el archivo de nuevo.
read-pabulib-vote-type = El vote_type es { $text }. Use approval, choose-1, ordinal, cumulative o scoring.
read-pabulib-no-such-project = { $key } no es el id de un proyecto. Use los de PROJECTS.
read-pabulib-points = Los puntos no corresponden a los proyectos. Dé un número para cada uno.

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

# Spanish, model-translated from en/note.ftl.

note-look-alikes = { $one } y { $other } cuentan como dos opciones. Si son una, corrija la grafía.
note-header-miscounts = El encabezado indica { $stated } votantes, pero las papeletas suman { $voters }. Compruebe que el archivo esté completo.
note-accept-ranked = Los votantes aceptan todo lo que han ordenado.
note-accept-above = Los votantes aceptan lo que pusieron por encima de { $name }.
note-accept-from = Los votantes aceptan lo que puntuaron con { $value } o más.
note-accept-up-to = Los votantes aceptan lo que puntuaron con { $value } o menos.
note-accept-answers = Los votantes aceptan lo que marcaron con { $answers }.
note-accept-top = { $count ->
    [one] Los votantes aceptan su primer puesto.
   *[other] Los votantes aceptan sus { $count } primeros puestos.
  }
note-nobody-accepts = Nadie acepta ninguna opción. Revise dónde está la raya.
note-lifted = Las opciones aceptadas se subieron por encima de las rechazadas.
note-kept = Su orden y su raya se mantuvieron tal cual.
note-dropped = Esas papeletas se omitieron.
note-blanks = { $count } { $count ->
    [one] votante dejó
   *[other] votantes dejaron
  } al menos una opción en blanco. Los blancos empatan al final.
note-all-blank = { $count } lo { $count ->
    [one] dejó
   *[other] dejaron
  } todo en blanco, lo que es oponerse a todo: quite a quien quisiera abstenerse.
note-blanks-abstain = { $count } { $count ->
    [one] votante dejó
   *[other] votantes dejaron
  } al menos una opción en blanco. Los blancos son abstenciones: cada opción se juzga entre quienes respondieron sobre ella.
note-inverted = { $count } { $count ->
    [one] papeleta pone
   *[other] papeletas ponen
  } una opción rechazada por encima de una aceptada.
note-tied = { $count } { $count ->
    [one] papeleta pone
   *[other] papeletas ponen
  } una opción rechazada al nivel de una aceptada.
note-no-header = La tabla no tiene encabezado, así que las opciones van numeradas.
note-sideways = La tabla se leyó de lado: sus filas bajo { $column } son las opciones, y sus columnas, los votantes.
note-higher-better = Los números más altos son mejores.
note-lower-better = Los números más bajos son mejores.
note-best-first = Cada lista empieza por la mejor opción.
note-worst-first = Cada lista empieza por la peor opción.
note-only-approvals = Estas papeletas solo dicen sí o no. Sin un orden, a un votante le disgustan por igual todas las opciones rechazadas, así que un veto no puede señalar la peor y las minorías están menos protegidas.
note-order = De mejor a peor, las respuestas son { $order }.
note-left-out = { $count ->
    [one] Se omite esta columna
   *[other] Se omiten estas columnas
  }: { $columns }.
note-headless-column = una sin encabezado
note-column-group = La columna { $column } nombra los grupos.
note-column-count = La columna { $column } cuenta los votantes de cada fila.
note-column-weight = La columna { $column } contiene las cuotas de cada persona.
note-encoding = El archivo no está en UTF-8 y se leyó como { $name }. Si los nombres salen mal, indique --encoding.
note-missing = Una celda con { $cells } es un blanco.
note-negatives = Un número como { $cell } es negativo: { $number }.
note-polis = Estar de acuerdo es aceptar una afirmación, y estar en desacuerdo, oponerse. Pasar es un blanco, igual que una afirmación no mostrada.
note-moderated = { $count ->
    [one] Se omite la afirmación que retiró
   *[other] Se omiten las { $count } afirmaciones que retiró
  } la moderación: { $ids }.
note-no-text = { $count ->
    [one] Una afirmación no tiene
   *[other] { $count } afirmaciones no tienen
  } texto: { $ids }.
note-withdrawn = Se omiten por retirada: { $names }.
note-costs-ignored = Los costes y el presupuesto no influyen: cada proyecto es una opción.
note-column-threshold = La columna { $column } contiene la raya de cada votante.
note-accept-listed = Los votantes aceptan lo que enumeran en { $column }.
note-reject-listed = Los votantes rechazan lo que enumeran en { $column }.
note-unticked-missing = Una opción que nadie marcó no está en el archivo. Añádala en el editor.
note-model-impartial = Cultura imparcial
note-model-mallows = Mallows
note-model-urn = Urna
note-model-line = Puntos en una recta
note-model-square = Puntos en el plano
note-model-camps = Dos bandos
note-model-linear = Rasgos lineales, pesos simulados
note-model-loaded = Rasgos lineales, pesos cargados
note-title-simulated = Simulación: { $model }
note-drawn = Estas papeletas se han generado al azar, con la semilla { $seed }.
note-unknown = (una observación que esta versión no sabe redactar: { $id })
note-title-edited = { $title }, con cambios
note-edited = Estas papeletas se han editado. Las notas que sigan se refieren a ellas tal como se leyeron.
note-by-hand = las papeletas se editan a mano
note-changed = Cambios del usuario: { $changes }.
note-source-phone = por móvil ({ $count })
note-source-passed = en un dispositivo compartido ({ $count })
note-source-paper = en papel ({ $count })
note-sources = Las papeletas llegaron { $sources }. Una papeleta por navegador no prueba la identidad.
note-small-groups = Los grupos de menos de { $least } no se nombran.
note-amends = «{ $name }» enmienda «{ $was }», de la ronda { $round }.
note-title-round = { $question } (ronda { $round })
note-roll = Miembros del censo que votaron: { $count } de { $members }. Las papeletas llegaron { $sources }.
note-no-quorum = Sin quórum: hacen falta { $needed } { $what ->
    [shares] cuotas
   *[ballots] papeletas
  }, y esta ronda tiene { $has }. Su resultado no es una decisión válida.
note-quorum = Hay quórum.
note-revealed = Revelado el { $day }.

# Spanish, model-translated from en/pairs.ftl.

pairs-warning = Los órdenes se estiman a partir de elecciones por pares, y los veredictos son los de la estimación.
pairs-estimated = Las utilidades de cada votante se ajustan por Bradley–Terry a su parte de { $count } { $count ->
    [one] comparación
   *[other] comparaciones
  }{ $features ->
    [0] {""}
    [one] , y son lineales en un rasgo
   *[other] , y son lineales en { $features } rasgos
  }.
pairs-fit = Coinciden con el { $agreement } de las elecciones y predicen el { $predicted } de las excluidas del ajuste; el azar da el 50 %.
pairs-accept-from = Los votantes aceptan una utilidad de { $value } o más, siendo 0 la de su opción media.
pairs-namesakes = { $count ->
    [one] El id de un votante difiere
   *[other] Los ids de { $count } votantes difieren
  } del de otro solo en mayúsculas o en un punto. Cada id se lee como un votante distinto: si son la misma persona, escríbalos igual.
pairs-which-line = Las comparaciones dan un orden, pero no dicen qué acepta un votante. ¿Dónde está la raya?
pairs-above-average = Los votantes aceptan lo que les gusta al menos tanto como su opción media.
pairs-which-voter = ¿Qué columna dice quién hizo cada elección?
pairs-mirror = una opción comparada consigo misma
pairs-upload-features = Los rasgos de las opciones, si los tiene: una fila por opción
pairs-role-voter = quién eligió
pairs-role-chosen = qué se eligió
pairs-role-rejected = frente a qué se eligió
pairs-role-first = una de las dos opciones
pairs-role-second = la otra de las dos opciones
pairs-role-count = cuántas veces se eligió así
pairs-role-group = el grupo del votante
pairs-role-weight = el peso del votante
pairs-role-other = ajena a la comparación
pairs-which-columns = Las elecciones por pares necesitan una columna para el votante, otra para la opción elegida y otra para la rechazada. La tabla tiene { $columns }. Nombre las tres con --voter, --chosen y --rejected.
pairs-no-voter = Son elecciones por pares, pero ninguna columna dice quién hizo cada una. Añada una columna «voter» o indique una con --voter.
pairs-only-mirrors = Cada fila compara una opción consigo misma. Compruebe que las dos columnas sean las correctas.
pairs-stray-flag = --{ $flag } no va con elecciones por pares. Omítalo.
pairs-bad-penalty = La penalización es { $value }. Indique un número de 0.0001 a 1000.
pairs-no-side = { $cell } no es ninguna de las dos opciones de la fila. Escriba la que ganó, el encabezado de su columna o «tie».
pairs-side-or-name = Las celdas de { $column } podrían nombrar una opción o un lado. Escriba mejor el encabezado de la columna de ese lado.
pairs-fact-differs = Las filas { $first } y { $second } son de un mismo votante, pero difieren en { $column }. Dé ahí un solo valor a cada votante.
pairs-in-features = En los rasgos, { $file }: { $fault }
pairs-no-features-of = La opción { $name } se comparó y no tiene fila. Añada una. { $cure }
pairs-features-twice = La opción { $name } tiene dos filas. Deje una.
pairs-no-features = Ninguna columna distingue las opciones. Añada una columna de números por rasgo.
pairs-feature-missing = Un rasgo no tiene valor. Rellénelo o quite la columna.
pairs-feature-no-number = { $cell } no es un número. Escriba uno como 3 o 0.5. Una columna de palabras debe pasar a columnas de 0 y 1, o quitarse.

# Spanish, model-translated from en/saved.ftl.

saved-json-invalid = Línea { $line }, columna { $column }: no es JSON válido ({ $cause }). Corrija ese lugar o guarde el archivo de nuevo.
saved-json-comment = Línea { $line }: es un comentario, y JSON no los admite. Quítelo.
saved-json-too-deep = El JSON está demasiado anidado o contiene un número enorme. Guarde el archivo de nuevo.
saved-json-no-object = El JSON no es un objeto entre {"{"} {"}"}. Use un archivo guardado por esta aplicación.
saved-is-scene = El JSON no tiene «ballots», así que es una escena: ábrala en la página Mapa. Elija un archivo de papeletas.
saved-no-ballots = El JSON no tiene «ballots», así que no son papeletas guardadas. Elija un archivo de papeletas.
saved-newer = Las papeletas están en el formato { $format }, y esta versión lee hasta el { $most }. Actualice la aplicación.
saved-in-settings = En los «settings» guardados: { $fault }
saved-at-ballot = Papeleta { $number }: { $fault }
saved-must-be = { $name } debe ser { $field ->
    [format] un entero
    [options] una lista de textos
    [ballots] una lista de objetos
    [source] un objeto
    [settings] un objeto
    [count] un entero de 1 a { $most }
    [number] un entero hasta { $most }, y mayor que el anterior
    [inverted] un entero de 0 a { $most }
    [tied] un entero de 0 a { $most }
    [ranks] un entero dentro del rango para cada opción
    [scores] un entero dentro del rango para cada opción
    [accepts] 0 o 1 para cada opción
    [blanks] 0 o 1 para cada opción
    [threshold] un número exacto como texto, como "5" u "11/2"
    [score_scale] un entero, 1 o más
    [score_kind] points, resistance o borda
    [notes] una lista de textos, o de ids con argumentos
    [hypothetical] una lista de textos, o de ids con argumentos
    [wishes] una lista de pares de textos
    [approvals_apart] true o false
    [edited] true o false
    [public_names] true o false
   *[other] texto
  }. Corríjalo o guarde las papeletas de nuevo.

# Spanish, model-translated from en/write.ftl.

write-scores-lost = No se conservan puntuaciones ni umbrales, solo el orden, así que ARU y MMOD pueden decidir otra cosa.
write-lifted = Las opciones aceptadas se suben sobre las rechazadas, así que algunos veredictos pueden cambiar.
write-read-with-keep = Algunas papeletas ponen una opción rechazada sobre una aceptada: lea el archivo con --conflicts keep.
write-line-lost = Este formato no tiene raya, así que no dice qué aceptan los votantes. Use .cat para conservarlo.
write-labels-lost = No se conservan los nombres de grupos y votantes.
write-names-in-groups-lost = Una línea lleva un grupo o un nombre, así que no se conservan los nombres de quienes están en grupos.
write-ties = Algunas papeletas tienen empates, que .{ $kind } no admite. Use .toc, o .cat para conservar también la raya.
write-unknown-ending = { $name } no termina como un formato que escribamos. Use uno de estos: { $endings }
write-rule-lost = No se conserva la regla que acordó el grupo. Use .json para conservarla.
write-wishes-lost = No se conservan las notas de los opositores. Use .json para conservarlas.
write-apart-lost = No se conserva si aceptar era una pregunta aparte, así que las notas sobre bloqueos basados en blancos pueden diferir.
write-blanks-lost = Los blancos pasan a ser un empate en el último puesto.
write-weights-lost = Este formato no tiene pesos. Se escriben como números enteros de votantes, en las mismas proporciones.
write-read-with-abstain = Este formato no dice que los blancos son abstenciones. Léalo con --blanks abstain.
write-warning-lost = Solo .json conserva este aviso: { $warning }
write-blanks-as-no = Los blancos que empatan con un «no» se escriben como «no». Usa .json para conservarlos.

# Spanish, model-translated from en/generate.ftl.

generate-out-of-range = { $dial } es { $value }. Indique de { $low } a { $high }.
generate-dispersion = Dispersión φ
generate-contagion = Contagio α
generate-minority = Proporción de la minoría
generate-features = Rasgos
generate-line-random = Tras un número aleatorio de opciones
generate-line-top = Tras una parte fija de las opciones
generate-line-radius = A una distancia fija
generate-line-positive = En una utilidad de 0
generate-line-dilemmas = De acuerdo en la mayoría de los dilemas que importan
generate-share-accepted = Parte aceptada
generate-radius = Radio
generate-share-of-dilemmas = Parte de los dilemas que no importan
generate-no-such-model = No existe el modelo { $name }. { $cure }
generate-unsuited-line = La raya { $line } no sirve para este modelo. Use una de estas: { $lines }.
generate-too-many-for-dilemmas = La raya de dilemas se limita a 5000 votantes. Elija menos, u otra raya.
generate-weights-not-linear = Los pesos solo van con el modelo lineal. Ponga model = "linear".
generate-number-of-voters = El número de votantes es { $value }. Indique un entero, 1 o más.
generate-number-of-options = El número de opciones es { $value }. Indique un entero, 1 o más.
generate-model = Preferencias
generate-box-voters = Votantes
generate-box-options = Opciones
generate-box-seed = Semilla
generate-where-line = Dónde trazan la raya los votantes

# Spanish, model-translated from en/example.ftl.

example-title-town-square = La plaza del pueblo
example-story-town-square = Veinte habitantes, cinco planes. Una mayoría acepta la discoteca, y aun así los vecinos pueden decir no.
example-title-team-day = El día de equipo: nada pasa
example-story-team-day = Una mayoría acepta dos de cuatro ideas, pero cada una tiene un grupo firme en contra.
example-title-chatbot = ¿Qué puede responder un chatbot?
example-story-chatbot = Sesenta personas valoran cuatro respuestas a una pregunta médica. ¿Cuáles puede dar el sistema?
example-title-yes-or-no = Sí o no: solo dos opciones
example-story-yes-or-no = Con dos opciones, el veto de una minoría puede hacer muy poco.
example-title-city-budget = El presupuesto de una ciudad (simulado)
example-story-city-budget = 2400 votantes simulados de cuatro distritos ordenan nueve proyectos. Ninguna persona real emitió estas papeletas.
example-title-paper-pvc = Del artículo: el veto de Moulin conserva lo que nadie acepta
example-story-paper-pvc = Todos rechazan d, y es la única que sobrevive al veto de Moulin. El veto justo también la conserva; el veto con apoyo, no.
example-title-paper-before = Del artículo: un veto doble bloquea c
example-story-paper-before = Con fuerza 2, el veto ajustable solo deja a. Vea en el ejemplo siguiente qué hace un opositor más.
example-title-paper-after = Del artículo: un opositor más, y c se salva
example-story-paper-after = Un quinto votante rechaza c, que con fuerza 2 tiene ahora consentimiento.
example-title-paper-polarised = Del artículo: un electorado polarizado
example-story-paper-polarised = Una minoría y una mayoría quieren cosas opuestas. La minoría puede descartar su parte de la lista, y no más.
example-title-paper-unanimity = Del artículo: a salvo junto a una opción unánime
example-story-paper-unanimity = Todos aceptan a. Aun así, las reglas de veto salvan b, que un votante rechaza; los duelos la eliminan.
example-title-exactly-enough = La cantidad exacta no bloquea
example-story-exactly-enough = Cada votante tiene exactamente el precio de la favorita del otro.
example-title-two-stages = Dos etapas no son una intersección
example-story-two-stages = El cara a cara solo conserva las cuatro opciones, y el veto, dos; pero uno tras otro conservan únicamente a.
example-table-scores = Puntuaciones con umbral
example-table-ranks = Puestos, una raya para todos
example-table-words = Consentimiento, reserva, objeción
example-table-resistance = Puntos de resistencia
example-table-approvals-only = Solo aprobaciones
example-table-utilities = Par de archivos: utilidades
example-table-approvals = Par de archivos: aprobaciones
example-table-paired = Columnas emparejadas
example-table-long = Formato largo
example-table-pairwise = Elecciones por pares
example-table-google-forms = Cuadrícula de Google Forms
example-table-microsoft-forms = Clasificación de Microsoft Forms
example-names-town-square = Parque | Mercado | Biblioteca | Aparcamiento | Discoteca | Vecinos | Estudiantes | Comerciantes | Conductores
example-names-team-day = Escalada | Clase de cocina | Karaoke | Museo | Deportistas | Cantantes | Lectores | Senderistas
example-names-chatbot = Negarse | Remitir al médico | Explicar los riesgos | Indicar una dosis | Pacientes | Médicos | Cuidadores | Abogados
example-names-yes-or-no = Construir la carretera | Dejar las cosas como están | Conductores | Residentes
example-names-city-budget = Biblioteca | Tranvía | Piscina | Clínica | Variante | Mercado | Ferri | Estadio | Museo | Norte | Centro | Puerto | Oeste
found-encoding = El archivo no está en Unicode. Se leyó como { $name }, lo que da palabras como { $word }.
found-encoding-flag = Si no se ve bien, indique otra codificación, como --encoding cp1250.
read-what-is-row = ¿Qué es cada fila de esta tabla?
read-row-examples = { $first } { $second }
read-row-is-voter = Un votante, con una columna por opción
read-row-is-option = Una opción, con una columna por votante
read-row-is-answer = La respuesta de un votante sobre una opción
read-row-is-ranking = La clasificación de un votante, con la mejor opción primero
read-row-is-list = Las opciones que acepta un votante, sin orden
read-row-is-totals = Los totales de una opción, así que el archivo no contiene papeletas
read-row-of-voter = El votante { $name } responde { $cells }.
read-row-of-option = La opción { $name } es valorada por { $cells }.
read-row-of-totals = Los resultados de { $name } son { $cells }.
read-row-of-answer = { $voter } da a la opción { $option } la respuesta { $value }.
read-row-of-tick = { $voter } acepta la opción { $option }.
read-row-of-ranking = Un votante ordena { $names }.
read-row-of-list = Un votante acepta { $names }.
read-which-long-columns = Si cada fila es una respuesta, indique sus columnas con --voter, --option y --value. La tabla tiene { $columns }.
read-header-or-cells = El encabezado de la columna { $column } sugiere que no es una opción, pero sus celdas están en la escala de las opciones. ¿Qué es?
read-own-range = La columna { $column } tiene un rango propio, mientras que las demás van de { $low } a { $high }. ¿Qué es?
read-column-threshold = La línea de cada votante: la peor respuesta que aún acepta
read-below-total = { $count ->
    [one] La fila { $first } está debajo del total de la fila { $total }. ¿Es una papeleta?
   *[other] { $count } filas, a partir de la { $first }, están debajo del total de la fila { $total }. ¿Son papeletas?
  }
read-are-ballots = { $count ->
    [one] Es una papeleta
   *[other] Son papeletas
  }
read-which-blanks = Algunos votantes escribieron que se abstienen y algunas celdas están vacías. ¿Qué significan las celdas vacías?
read-blanks-written = Se oponen, y solo una abstención escrita cuenta como abstención
read-blanks-abstain = También son abstenciones
read-blanks-object = Se oponen, y una abstención escrita también
read-approvals-twice = Las filas { $first } y { $second } son del mismo votante. ¿Qué fila cuenta?
read-mend-second-file = { $question } Ningún parámetro responde a esto para un segundo archivo. Guárdelo como tabla simple, con una fila de encabezado y los mismos nombres de opciones que el primero.
read-second-file-sheets = Podría tratarse de cualquiera de las hojas { $sheets }. Guarde la correcta como archivo aparte.
note-joined = Los dos archivos se unieron por el identificador del votante. Votantes en ambos: { $both }. Se omiten: { $first } solo en el primer archivo y { $second } solo en las aprobaciones.
note-silent-voters = { $count ->
    [one] Una persona no respondió nada y se omite.
   *[other] { $count } personas no respondieron nada y se omiten.
  }
note-abstain-no-effect = --blanks abstain no tiene efecto, porque estas papeletas no tienen blancos. Una casilla sin marcar cuenta como un no.
note-lone-option = Solo hay una opción. DVC nunca puede bloquear una opción única, así que se usa AWVC salvo que elija otra regla.
note-earlier-reading = El archivo se leyó como en una versión anterior, para que coincida con el certificado. Esta versión lo lee de otro modo o hace una pregunta, así que compruébelo con consent decide.
found-names = dice quién es cada votante
found-shape-doodle = una encuesta de Doodle
found-shape-votekit = un perfil de VoteKit
found-shape-json-lines = JSON Lines
read-votekit-damaged = A este perfil de VoteKit le faltan los candidatos o las papeletas. Guárdelo de nuevo con to_csv.
read-which-election = Este archivo JSON Lines contiene { $count } elecciones. ¿Cuál se debe leer?
read-json-line = Línea { $number }: En JSON Lines, cada línea debe ser un objeto JSON completo. Corrija la línea o elimínela.
read-loomio-which = Cada votante eligió una respuesta. ¿Es una propuesta con posturas renombradas o una encuesta entre opciones?
read-loomio-stances = Una propuesta, y las respuestas son posturas sobre ella, de mejor a peor
read-loomio-options = Una encuesta, y cada respuesta es una opción
pairs-which-chosen = Varias columnas nombran una opción de cada par. ¿Cuál contiene la elección?
read-weights-other-count = El modelo tiene { $features } características, pero la tabla de pesos tiene estas columnas de números ({ $count }): { $columns }. Omita las que sobran con --skip o read = {"{"} skip = ["NAME"] {"}"}, o cambie «parameter».
found-filled-down = un nombre vacío repite el de arriba
read-row-in-columns = { $meaning }, en las columnas { $columns }
