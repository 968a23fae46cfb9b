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
