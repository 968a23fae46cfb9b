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
pairs-no-voter = Ninguna columna dice quién hizo cada elección, y cada votante se ajusta aparte. Añada una columna «voter».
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
