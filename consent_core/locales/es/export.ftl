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
report-verify-how = Solo con el archivo de papeletas puedes repetir la decisión y comprobar el nuevo certificado:
report-same-ballots = Son las mismas papeletas si «ballots_sha256» en el certificado es { $digest }.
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
report-verify-certificate = Si has recibido el certificado y el archivo de papeletas, Collective Consent Explorer comprueba con sumas cada veredicto del certificado:

# Spanish, model-translated from en/publish.ftl.

publish-button = Página web para enviar
publish-button-help = Todos los resultados y motivos en un archivo que no necesita servidor ni red.
publish-with-names = Con los nombres de las personas
publish-wrote = Se ha escrito { $file } ({ $size } kB). Ábralo en un navegador, envíelo o cópielo a cualquier alojamiento web.
publish-needs-list = «{ $rule }» necesita una lista de opciones, y este archivo contiene una escena. Elija otra regla.
publish-no-voters = La escena no tiene votantes, así que no hay nada que mostrar. Añada antes algunos.
publish-views = Qué mostrar
publish-view-results = Resultados
publish-view-why = ¿Por qué?
publish-view-budgets = Presupuestos
publish-view-power = Poder de veto
publish-no-script = Los scripts están desactivados, así que esta es solo la primera pantalla. Abra el archivo en un navegador para usar sus botones.
publish-no-coins = «{ $rule }» no usa monedas. Elija otra regla para ver los presupuestos.
publish-no-budgets = Esta página contiene los presupuestos de las primeras { $count } opciones de los resultados. Las demás necesitan la aplicación completa.
publish-unanswered = Nadie respondió sobre { $name }, así que no se gastan monedas en esa opción.
publish-no-power = El artículo no da el poder de veto de «{ $rule }». Elija otra regla para ver las curvas.
publish-places = Arrastre el punto. Se detiene en { $count } lugares, juzgados de antemano.
publish-needs-decision = Todo en esta página se calculó de antemano. Para cambiar papeletas, probar otra fuerza de veto o jugar usted al juego del presupuesto, necesita la aplicación completa, Collective Consent Explorer.
publish-needs-scene = Todo en esta página se calculó de antemano, y las regiones se dibujan a partir de una cuadrícula. Para mover votantes, juzgar otro punto o probar otra fuerza de veto, necesita la aplicación completa, Collective Consent Explorer.
publish-needs-course = Todo en esta página se calculó de antemano. Para cambiar las papeletas de un paso o probar otras reglas, necesita la aplicación completa, Collective Consent Explorer.
publish-embed = Insertar esta imagen
publish-embed-how = Ponga este archivo junto a otra página, y esta línea dentro de ella. Muestra solo la imagen que está abierta ahora.
publish-decided = Qué se decidió
publish-objections = Las razones de quienes se oponen
publish-more-objections = { $count ->
    [one] Otra opción
   *[other] Otras { $count } opciones
  }
publish-what-next = Qué pasa ahora
publish-next = { $count ->
    [0] No se adopta nada. El grupo puede enmendar las opciones y votar de nuevo.
    [one] El grupo puede seguir adelante con esta opción.
   *[other] El grupo puede seguir adelante con cualquiera de las { $count } opciones con consentimiento, y aún debe elegir entre ellas.
  }
publish-plain-vote = Qué habría dado una votación simple
publish-closer-look = Más de cerca
