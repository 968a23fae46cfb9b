# Spanish, model-translated from en/homework.ftl.

homework-no-secret = --secret está vacío. Indique un texto que los estudiantes no puedan adivinar.
homework-no-name-column = La lista de clase no tiene columna «name». Su primera fila contiene { $found }. Ponga «name» sobre los nombres.
homework-long-row = La fila { $number } de la lista de clase tiene más celdas que su encabezado. Ponga entre comillas un nombre con coma.
homework-bad-name = La fila { $number } de la lista de clase necesita un nombre de { $most } letras como máximo. Rellénelo o elimine la fila.
homework-students = La lista de clase tiene { $count } estudiantes. Necesita de 1 a { $most }, uno por fila.
homework-namesakes = Aviso: la lista de clase repite un nombre, y cada fila recibe su propia hoja: { $names }. Añada una columna «id» o «email» para distinguirlos.
homework-other-secret = { $path } contiene deberes creados con otro secreto, que ya no se podrían corregir. Elija otra carpeta.
homework-wrote = { $count } { $count ->
    [one] hoja escrita
   *[other] hojas escritas
  } en { $sheets }, para { $names }. Reparta solo estas: las soluciones y key.json se quedan con usted.
homework-no-key = No existe { $path }. Indique la carpeta que escribió consent homework.
homework-bad-key = { $path } está dañado. Elimínelo y ejecute de nuevo consent homework con la misma lista y el mismo secreto.
homework-newer-key = { $path } es de una versión más reciente. Actualice Collective Consent Explorer.
homework-no-answers = No existe { $path }. Indique la carpeta con los archivos de los estudiantes.
homework-title = Deberes sobre el consentimiento colectivo
homework-heading = { $title }: { $solved ->
    [yes] soluciones para { $name }
   *[no] { $name }
  }
homework-how = Responda en las casillas, guarde sus respuestas al final y entregue ese archivo. Los números son exactos: 3/2 y 1.5 son lo mismo, pero 1.33 no es 4/3. Una casilla vacía cuenta como 0.
homework-no-script = Los scripts están desactivados, así que esta hoja no puede guardar. Abra el archivo en un navegador.
homework-part = { $number ->
    [1] Las papeletas de la tarea 1
   *[other] Otras papeletas, para las tareas 2 a 4
  }
homework-save = Guardar mis respuestas
homework-column-name = name
homework-column-id = id
homework-column-status = estado
homework-column-points = puntos
homework-column-most = sobre
homework-column-task = tarea { $number }
homework-column-reason = motivo { $number }
homework-column-file = archivo
homework-column-note = observación
homework-status = { $status ->
    [marked] corregido
    [missing] falta
    [doubled] duplicado
    [damaged] dañado
   *[unknown] desconocido
  }
homework-no-answer = No se dio respuesta.
homework-whole-voters = { $value } no es un número entero de votantes.
homework-missing = No se entregó ningún archivo.
homework-one-of = Es uno de { $count } archivos para esta hoja, y ninguno se guardó después.
homework-doubled = No cuenta: { $file } es de la misma hoja, { $same ->
    [yes] y contiene las mismas respuestas.
   *[no] con otras respuestas, y no se guardó antes.
  }
homework-damaged = No es un archivo de respuestas, o se ha cortado o modificado. Pida el que crea «Guardar mis respuestas».
homework-is-a-sheet = Es una página web, que no contiene respuestas. Pida el archivo que crea «Guardar mis respuestas».
homework-is-packed = Es un archivo comprimido o un documento de oficina. Descomprímalo o pida el archivo que crea «Guardar mis respuestas».
homework-newer-answers = Se guardó desde un tipo de hoja más reciente. Actualice Collective Consent Explorer.
homework-unknown = Estas respuestas no son de ninguna hoja de estos deberes. Quizá sean de otros.
homework-marked = Se ha escrito { $file }. Corregidos: { $marked } de { $students }. Faltan: { $missing }. Duplicados: { $doubled }. Dañados: { $damaged }. Desconocidos: { $unknown }.
