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
