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
