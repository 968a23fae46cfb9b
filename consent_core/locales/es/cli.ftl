# Spanish, model-translated from en/command.ftl.

command-wrote = Escrito en { $path }: { $size }.
command-names-lost = Aviso: no se conservan los nombres. Añada --names para conservarlos como etiquetas.
command-warning = Aviso: { $warning }
command-cannot-listen = No se puede escuchar en { $host }, puerto { $port }: { $cause }. Elija otro con --port o --host.
command-serving = Collective Consent Explorer: http://{ $host }:{ $port }  (Ctrl+C lo detiene)
command-would-overwrite = { $path } contiene las papeletas y se perdería. Elija otro nombre.
command-cannot-write = No se puede escribir { $path }: { $cause }. Elija otro lugar.
command-no-language = --lang { $code } no es un idioma instalado. Use uno de estos: { $known }.

# Spanish, model-translated from en/help.ftl.

help-consent = ¿Qué opciones puede aceptar un grupo? Sin comando, inicia la aplicación.
help-consent-host = 0.0.0.0 da acceso a los móviles de la red.
help-decide = Decir qué opciones tienen consentimiento.
help-decide-as-json = Imprimir el certificado.
help-decide-excess = Añadir ε*.
help-decide-at = Un punto de una escena, con un número por dimensión.
help-decide-seed = Para el bootstrap, las muestras de un politopo y el sorteo de desempate; 0 por defecto.
help-decide-draws = Si los votantes son una muestra: remuestrearla tantas veces, como 1000.
help-explain = Decir por qué una opción tiene consentimiento o está bloqueada.
help-explain-as-json = Imprimir la vista de la opción como JSON.
help-compare = Decir qué elegirían las formas de votar habituales, junto a las reglas de consentimiento.
help-compare-as-json = Imprimir las ganadoras como JSON.
help-verify = Comprobar una decisión con sus papeletas, leídas como dice la decisión salvo otros ajustes.
help-verify-decision = De decide --json.
help-convert = Escribir las papeletas en otro formato.
help-convert-out = Termina en una de estas: { $endings }
help-report = Dejar constancia de la decisión en un archivo HTML.
help-report-question = El título; por defecto, el del archivo.
help-experiment = Ejecutar un experimento. Ctrl+C lo detiene, y el mismo comando lo reanuda.
help-experiment-name = Una configuración predefinida: { $presets }.
help-experiment-seed = En lugar de la de la configuración.
help-experiment-jobs = Todos los núcleos por defecto.
help-experiment-scheduler = Un clúster de Dask.
help-flag-file = Las papeletas.
help-flag-rule = Una de estas: { $rules }.
help-flag-omega = Para omega-dvc; 2 por defecto.
help-flag-alpha = Para threshold (1/2) y alpha-awvc (2/3).
help-flag-choose = Elegir una opción con consentimiento: least-objection, most-accepted o head-to-head.
help-flag-seed = Para el sorteo de desempate; 0 por defecto.
help-flag-names = Mostrar los nombres de las personas del archivo.
help-flag-line = Se acepta lo que está por encima de esta entrada, que no es una opción.
help-flag-approve-top = Se acepta lo que está en los K primeros puestos o categorías.
help-flag-approve-from = Se acepta una puntuación o palabra de X o mejor.
help-flag-approve = Se acepta todo lo ordenado; o lo enumerado, o no enumerado, en un formulario.
help-flag-approvals = Una segunda tabla, de 0 y 1.
help-flag-values = Si son mejores los números altos o los bajos, o si nombran opciones.
help-flag-conflicts = Para papeletas cuyo orden y raya se contradicen.
help-flag-order = Las respuestas de mejor a peor, como "sí > quizá > no".
help-flag-skip = Omitir una columna.
help-flag-use = Leer una columna como opción.
help-flag-group = La columna que nombra los grupos.
help-flag-sheet = La hoja del libro, o la ronda de la exportación de una sala.
help-flag-decimal = El separador decimal, si el archivo no lo aclara.
help-flag-header = Si una primera fila de números nombra las opciones.
help-flag-blanks = Si un blanco se opone, o su opción se juzga entre quienes respondieron.
help-flag-weight = La columna con las cuotas o votos delegados de cada persona; admite decimales.
help-flag-statements = Los textos de las opciones, como el comments.csv de Polis.
help-flag-encoding = La codificación del texto, como cp1250.
help-flag-header-row = La fila que nombra las columnas, desde 1.
help-flag-count = La columna que dice cuántos votantes representa una fila.
help-flag-voter = La columna con los nombres de las personas.
help-flag-skip-row = Omitir una fila.
help-flag-use-row = Leer una fila como papeleta, tal cual.
help-flag-missing = Una celda que significa sin respuesta, como 99.
help-flag-hidden = Si cuentan las filas y columnas ocultas de un libro.
help-flag-repeats = Qué filas cuentan de quien respondió dos veces.
help-flag-chosen = En una tabla de elecciones por pares, la columna con la opción que ganó.
help-flag-rejected = La columna con la opción que perdió.
help-flag-features = Una tabla con una fila por opción. Las utilidades son entonces lineales en sus columnas.
help-flag-penalty = Con qué fuerza se acercan a 0 las utilidades estimadas; 0.1 por defecto.
help-flag-lang = El idioma de lo que se escribe.

# Spanish, model-translated from en/usage.ftl.

usage-publish = Escribir papeletas, una escena o un curso como una página que no necesita servidor.
usage-publish-file = Papeletas, una escena o un curso que termine en .toml.
usage-publish-out = Recibe un index.html.
usage-publish-rule = La regla con que se abre la página. Una de estas: { $rules }.
usage-publish-question = El título; por defecto, el del archivo.
usage-publish-at = Dónde empieza el punto de una escena.
usage-consent-course = Un archivo de curso, con cuyas lecciones se abre la página Aprender.
usage-homework = Escribir una hoja por estudiante, con las soluciones aparte.
usage-homework-roster = Una tabla con una columna «name», y quizá otra «id» o «email».
usage-homework-secret = Un texto que los estudiantes no puedan adivinar. El mismo da las mismas hojas.
usage-homework-out = Recibe sheets/, solutions/ y key.json. Reparta solo las hojas.
usage-homework-title = El título de cada hoja.
usage-mark = Corregir los archivos que los estudiantes guardaron desde sus hojas.
usage-mark-folder = La carpeta que escribió consent homework.
usage-mark-answers = La carpeta con los archivos de los estudiantes. También se leen sus subcarpetas.
usage-mark-out = Una línea por estudiante y por cada archivo que no cuenta.

# Spanish, model-translated from en/verify.ftl.

verify-fails = El certificado falla: { $finding }
verify-malformed = falta un campo o está mal formado ({ $cause }).
verify-stray-parameter = se da «{ $key }», pero la regla no lo tiene.
verify-other-options = sus opciones no son las de las papeletas.
verify-out-of-range = { $symbol } está fuera de rango.
verify-member-accepts = { $option }: la papeleta { $ballot } está en la coalición, pero no se opone.
verify-miscounted = { $option }: la coalición cuenta mal la papeleta { $ballot }.
verify-payer-accepts = { $option }: la papeleta { $ballot } paga, pero no se opone.
verify-bad-payment = { $option }: la papeleta { $ballot } no puede pagar así.
verify-too-fine = { $option }: los pagos están demasiado fraccionados.
verify-unspent = { $option }: la papeleta { $ballot } no gasta sus monedas.
verify-overpaid = { $option }: las cuentas pagan de más por una opción.
verify-wrong = la decisión: «{ $key }» es incorrecto.
verify-wrong-of = { $option }: «{ $key }» es incorrecto.
verify-stray = la decisión: «{ $key }» no va aquí.
verify-stray-of = { $option }: «{ $key }» no va aquí.
verify-too-large = La decisión supera el límite de 2 GB. Revise la ruta.
verify-wrong-reading = «reading» es incorrecto. { $fault }
verify-holds = El certificado es válido: «{ $rule }» da consentimiento a { $consented } de { $options }.
verify-read-with = Las papeletas se leyeron con { $flags }. Los veredictos valen solo para esa lectura.
verify-read-plainly = Las papeletas se leyeron tal cual, sin ajustes de lectura.
verify-old-scaling = Usa la antigua escala de la versión 1, que ignoraba los umbrales y estiraba las puntuaciones de cada votante de 0 a 1. La regla actual puede decidir otra cosa: decida de nuevo.
verify-other-ballots = Se hizo con otras papeletas, o con estas leídas de otra forma.

# Spanish, model-translated from en/library.ftl.

library-wrong-type = { $function }() necesita un { $wanted } y recibió un valor de tipo { $given }. { $wanted ->
    [Profile] Cree uno con read_profile(), Profile.from_utilities() o Profile.from_pairwise().
   *[Decision] Cree uno con decide(profile).
  }
library-not-a-file = Un valor de tipo { $given } no es una tabla. Pase una ruta, un archivo abierto o un DataFrame de pandas. Para una matriz de utilidades, use Profile.from_utilities().
library-unknown-keyword = El argumento { $name } es desconocido. { $cure }
library-flag-for-files = «{ $flag }» es para archivos: un DataFrame ya tiene encabezado. Omítalo.
library-empty-frame = El DataFrame no tiene filas o no tiene columnas. Dele una fila por votante y una columna por opción.
library-nested-cells = La columna { $column } contiene listas u otras colecciones. Dé a cada celda un número o un texto, o quite la columna.
library-index = el índice del DataFrame
library-other-labels = «{ $what }» tiene otras { $columns ->
    [yes] columnas
   *[no] etiquetas en su índice
  } que las papeletas. Dé las mismas a ambos, o pase una matriz simple.
library-one-line = Diga de una sola forma qué aceptan los votantes: threshold=, approvals= o approve_top=.
library-not-a-matrix = Las utilidades tienen la forma { $shape }. Dé una fila por votante y una columna por opción.
library-not-numbers = «{ $what }» ({ $given }) no es una tabla de números. Dé solo números, en filas de igual longitud, con NaN para un blanco.
library-other-shape = «{ $what }» tiene la forma { $shape }. Dele la forma { $wanted }, como las utilidades.
library-options = «options» debe ser una lista con un nombre por cada columna de las utilidades, que son { $count }.
library-bad-cell = { $place } es { $value }. { $cure }
library-infinite = Dé un número finito, o NaN para un blanco.
library-no-mark = Dé True o False, o 1 o 0.
library-no-threshold = Dé a cada votante un umbral finito.
library-no-weight = Dé un peso mayor que 0 o quite la fila.
library-no-whole = «{ $what }» es { $value }. Dé un entero de { $low } a { $high }.
library-no-profiles = lab_tables() necesita una lista de perfiles, o un dict de nombres a tales listas, y ninguna puede estar vacía.
library-no-power = No se conoce el poder de veto de { $rule }. Use una de estas: { $others }.
library-more-options = { $count } { $count ->
    [one] opción más no se dibuja
   *[other] opciones más no se dibujan
  }: to_frame() las tiene todas.
library-as-keywords = En Python, cada indicador es un argumento con nombre. La primera respuesta es: { $keywords }
help-flag-rows = Qué es cada fila de una tabla.
help-flag-options = Una columna que es una opción. Repítalo para cada una; ninguna otra lo será.
help-flag-option = La columna que nombra las opciones, con --rows answers u options.
help-flag-value = La columna con las respuestas, con --rows answers.
help-flag-threshold = La columna con la peor respuesta que cada votante aún acepta.
help-experiment-data = Para kidney y political: su copia de los datos, como archivos o carpetas.
help-decide-region = Para una escena con un polígono: calcular toda la zona con consentimiento.
command-working = Calculando
help-consent-version = Mostrar la versión.
