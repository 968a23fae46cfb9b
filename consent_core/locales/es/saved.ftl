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
