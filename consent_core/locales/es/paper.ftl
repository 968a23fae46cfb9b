# Spanish, model-translated from en/paper.ftl.

paper-parts = Qué mostrar
paper-part-index = Índice
paper-part-flow = Red de flujo
paper-part-contests = Duelos
paper-part-independence = Independencia
paper-part-glossary = Glosario
paper-title = El artículo, número a número
paper-lead = Dong et al., «Where Should Society Draw the Line?» (2026), con nuestras palabras. No numera ejemplos: los dos que desarrolla son las figuras 3 y 4.
paper-filter = Mostrar solo
paper-name = { $kind ->
    [definition] Definición
    [theorem] Teorema
    [proposition] Proposición
    [remark] Observación
    [figure] Figura
   *[table] Tabla
  } { $number }
paper-kind = { $kind ->
    [definition] Definiciones
    [theorem] Teoremas
    [proposition] Proposiciones
    [remark] Observaciones
    [figure] Figuras
    [table] Tablas
   *[all] Todo
  }
paper-no-page = Ninguna página muestra esto.
paper-independence-title = ¿Hace falta cada axioma?
paper-independence-lead = El artículo no da reglas que muestren la independencia de sus axiomas. Estas son nuestras, y se comprueban con listas pequeñas de opciones.
paper-without = { $axiom } hace falta.
paper-other-rule = «{ $chosen }» no tiene esa imagen, así que se muestra «{ $shown }».
