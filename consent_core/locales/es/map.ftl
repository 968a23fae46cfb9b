# Spanish, model-translated from en/map.ftl.

map-in-use = { $title } · { $voters } { $voters ->
    [one] votante
   *[other] votantes
  } · { $rule }
map-needs-list = «{ $chosen }» necesita una lista de opciones, así que se muestra «{ $shown }».
map-drag = Arrastre el punto o cualquier votante.
map-nearby = Ir a un punto cercano con consentimiento
map-no-consent-found = No se halló en la cuadrícula ningún punto con consentimiento. Pruebe otra regla o mueva a un votante.
map-bad-draft = El mapa envió una petición que este servidor no puede leer. Recargue la página.
map-blank = Aún no hay nadie en el mapa.
map-blank-next = Añada un votante y arrástrelo al lugar que más le guste. Arrastre luego su rombo para decir hasta qué distancia acepta.
map-blank-caption = Sin votantes no hay nada que juzgar.
map-preferred-by = preferido por { $named ->
    [yes] { $name }
   *[no] todo el grupo
  }
map-bar-reach = Alcanzan el { $share } del mapa
map-bar-prefer = Lo que todos prefieren
map-bar-must-go = A descartar: { $share }
map-show = Mostrar
map-line-accepts = Quién acepta qué
map-line-prefers = Qué prefiere cada { $everyone ->
    [yes] votante
   *[no] opositor
  }
map-view-strength = Fuerza del veto
map-view-budget = Presupuestos
map-view-four = Cuatro reglas a la vez
map-try-a-group = { $everyone ->
    [yes] Probar un grupo de votantes
   *[no] Probar un grupo de opositores
  }
map-scene = Escena
map-scene-name = Nombre de la escena
map-start-blank = Empezar con una escena vacía
map-build = Cómo se forma la línea gruesa
map-build-back = Atrás
map-build-next = Siguiente
map-build-done = Listo
map-build-step = Paso { $step } de { $steps }
map-build-heading-1 = Un { $everyone ->
    [yes] votante
   *[no] opositor
  } preferiría cualquier punto de esta zona.
map-build-heading-2 = Un segundo tiene su propia zona.
map-build-heading-3 = Solo coinciden en la zona común.
map-build-heading-4 = Para bloquear el punto deben descartar todo lo demás.
map-build-alone = Para { $name }, cualquier punto { $linear ->
    [yes] más avanzado según su flecha
   *[no] más cercano
  } es mejor que el marcado. Es el { $share } del mapa. Arrastre el punto, y la zona lo sigue.
map-build-overlap = { $agrees ->
    [yes] Ambos preferirían cualquier punto de ella: el { $share } del mapa.
   *[no] Aquí no la hay: ningún punto es mejor para ambos.
  }
map-build-name = El artículo la llama Bₛ(c), para un grupo S y un punto c. Cada nuevo miembro solo puede reducirla.
map-build-every-group = Con «{ $rule }» cada grupo pasa esta prueba, y basta un bloqueo.
map-build-no-pair = Hacen falta dos opositores que coincidan en parte.
map-build-find-a-pair = Arrastre el punto adonde dos votantes se opongan desde lados distintos, o añada un votante.
map-build-caption-0 = En este punto no se cruzan las zonas de dos opositores.
map-build-caption-1 = El punto marcado está en el borde de lo que prefiere.
map-build-caption-2 = Ambos bordes pasan por el punto marcado.
map-build-caption-3 = La zona común es lo que prefiere el grupo.
map-build-caption-4 = Cuanto mayor es la zona común, menos deben descartar.
map-not-convex = Este contorno no es convexo, y el mapa necesita uno que lo sea. Serviría su envolvente, la línea discontinua, pero el { $share } de ella queda fuera del contorno y también contaría como opciones.
map-hull-picture = El contorno, sombreado, dentro de su envolvente
map-use-hull = Usar su envolvente
map-keep-scene = Conservar la escena actual
map-outline-read = El mapa cubre ahora { $area } km², con las áreas a escala. Sus coordenadas son kilómetros al este y al norte de la longitud { $longitude }, latitud { $latitude }.
map-hull-in-use = Es la envolvente del contorno, y el { $share } de ella queda fuera de él.
map-points-left-out = { $count ->
    [one] Se omite un punto
   *[other] Se omiten { $count } puntos
  } del archivo: los sitios deben estar dentro, y puede haber { $most }.
map-tab-in-words = En palabras
map-tab-edit-the-voters = Editar los votantes
map-tab-outline = Contorno
map-tab-pin-sites = Fijar sitios
map-tab-save-and-load = Guardar y cargar
map-tab-export = Exportar
map-name = Nombre
map-count = Cantidad
map-likes = Prefiere opciones
map-likes-near = cerca de un punto
map-likes-towards = en una dirección
map-limit = Radio o umbral
map-voters-help = Un votante prefiere estar cerca de un punto y acepta un radio a su alrededor, o prefiere una dirección y acepta los puntos cuyo producto con ella alcanza un umbral.
map-shape-square = Cuadrado
map-shape-triangle = Triángulo de partidas
map-shape-hexagon = Hexágono
map-corners = Esquinas de un polígono convexo, en orden, una por línea
map-use-corners = Usar estas esquinas
map-shares = Las tres partidas del presupuesto, separadas por comas
map-site = Su nombre
map-pin = Fijarlo
map-unpin = Soltar { $name }
map-send-sites = Enviar los sitios a Resultados
map-save = Guardar la escena
map-load = Cargar una escena, o un contorno en longitud y latitud (GeoJSON)
map-show-more = Mostrar más en el mapa
map-change = Leerlo en palabras, editarlo o guardarlo
