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
read-no-such-answer = Ninguna respuesta es { $text }. { $cure }
read-only-the-line = { $name } es la única entrada, así que no queda ninguna opción. Añada una.
read-which-line = Estas papeletas no dicen qué opciones acepta cada votante. ¿Dónde está la raya?
read-which-line-of-answers = Estas papeletas no dicen qué opciones acepta cada votante. De mejor a peor, las respuestas son { $order }. ¿Dónde está la raya?
read-all-dropped = Todas las papeletas ponen una opción rechazada al nivel de una aceptada o por encima, así que al omitirlas no queda ninguna. Use --conflicts lift o keep.
read-in-approvals = Las aprobaciones, { $file }: { $fault }
read-no-such-sheet = No existe la hoja { $name }. { $cure }
read-which-sheet = Varias hojas parecen papeletas. ¿Cuál hay que leer?
read-sheet = La hoja { $name }
read-approvals-other-voters = Sus votantes no son los de la primera tabla. Nombre los mismos en ambas, una vez cada uno.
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
read-is-header = La primera fila solo contiene números. ¿Es un encabezado?
read-header-yes = Sí, nombran las opciones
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
read-no-option-columns = El archivo no contiene papeletas: ninguna columna tiene puntuaciones, puestos ni respuestas como sí y no. Dé a cada opción una columna, con su nombre arriba y una fila por votante.
read-listed-accepted = Los votantes aceptan las opciones que enumeran
read-listed-rejected = Los votantes rechazan las opciones que enumeran y aceptan el resto
read-what-is-listed = La columna { $column } enumera opciones. ¿Qué significa eso?
read-listed-neither = Ni lo uno ni lo otro: omitirla
read-answered-twice = Filas { $first } y { $second }: el mismo votante responde dos veces sobre { $option }. Deje una de las filas.
read-column-twice = Dos columnas se llaman { $column }. Renombre o quite una.
read-which-question = El archivo tiene varias preguntas o elecciones. ¿Cuál hay que leer?
read-column-unpaired = La columna { $column } no tiene pareja. Dé a cada opción ambas columnas, escritas igual.
read-what-is-yes = La pregunta { $question } quizá pregunte qué se rechaza. ¿Qué significa un sí?
read-yes-rejects = El votante rechaza la opción
read-yes-accepts = El votante la acepta
read-no-such-example = No existe el ejemplo { $key }. { $cure }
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
read-only-totals = El archivo contiene totales por { $column }, y no papeletas. El consentimiento se basa en lo que dijo cada votante: exporte una fila por votante.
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
