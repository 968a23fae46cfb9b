# Spanish, model-translated from en/report.ftl.

report-untitled = La decisión de un grupo
report-reading = Cómo se leyeron las papeletas
report-how-they-voted = Cada votante ordenó las opciones y trazó una raya debajo de las que acepta.
report-how-close = Por cuánto fue: { $close }
report-unpictured = { $count ->
    [one] La última opción se muestra
   *[other] Las últimas { $count } opciones se muestran
  } sin imagen.
report-verify = Cómo verificarlo
report-verify-how = Cualquiera con el archivo de papeletas y Collective Consent Explorer puede repetir la decisión y hacer comprobar cada veredicto con sumas:
report-same-ballots = Son las mismas papeletas si «ballots_sha256» en decision.json es { $digest }.
report-credit = Las reglas son las de Dong, Kraiczy, Vasishta, Brill, Holliday y Boehmer, «Where Should Society Draw the Line? A Social Choice Approach to Collective Consent», 2026.
report-sheet-title = Consentimiento colectivo: { $solved ->
    [yes] soluciones de la hoja
   *[no] hoja
  } { $seed }
report-sheet-ballots = Las papeletas
report-sheet-group = Grupo
report-sheet-voters = Votantes
report-sheet-ballot = La mejor primero; se acepta lo que está a la izquierda de |
report-opening = { $rule }; { $size }.
report-sentence = { $text }.
report-rule = Regla: { $rule }.
report-no-scene = --at indica un punto de una escena, y este archivo contiene papeletas. Omítalo.
report-wrote = Se ha escrito { $file }.
