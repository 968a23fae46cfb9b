# Spanish, model-translated from en/map.ftl.

map-in-use = { $title } · { $voters } { $voters ->
    [one] votante
   *[other] votantes
  } · { $rule }
map-needs-list = «{ $chosen }» necesita una lista de opciones, así que se muestra «{ $shown }».
map-drag = Arrastre el punto o cualquier votante.
map-nearby = Ir al lugar más cercano con consentimiento
map-no-consent-found = No se encontró ningún punto con consentimiento. Pruebe otra regla o mueva a un votante.
map-bad-draft = El mapa envió una petición que este servidor no puede leer. Recargue la página.
map-blank = Aún no hay nadie en el mapa.
map-blank-next = Añada un votante y arrástrelo al lugar que más le guste. Arrastre luego su rombo para decir hasta qué distancia acepta.
map-blank-caption = Sin votantes no hay nada que juzgar.
map-preferred-by = preferido por { $named ->
    [yes] { $name }
   *[no] todo el grupo
  }
map-show = Mostrar
map-line-accepts = Quién acepta qué
map-view-strength = Fuerza del veto
map-view-budget = Presupuestos
map-view-four = Cuatro reglas a la vez
map-try-a-group = { $everyone ->
    [yes] Probar un grupo de votantes
   *[no] Probar un grupo de opositores
  }
map-scene = Escena
map-start-blank = Empezar con una escena vacía
map-build = Verlo paso a paso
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
map-build-heading-4 = Para bloquear el punto, su veto debe cubrir todo el resto.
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
map-build-caption-4 = Cuanto mayor es la zona común, menos debe cubrir su veto.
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

# Spanish, model-translated from en/plane.ftl.

plane-share = { $name } { $share }
plane-other-story = La historia de esta escena trata de otra regla, «{ $rule }»: { $story }
plane-budget-none = Esta regla no usa presupuestos.
plane-budget-nobody = Nadie se opone, así que nadie compra.
plane-budget-switched-off = Con fuerza de veto 0, los presupuestos no compran nada.
plane-budget-free = Con tan poco apoyo todo el mapa es gratis, así que cualquier opositor puede comprarlo.
plane-budget-buys = Cada { $everyone ->
    [yes] votante
   *[no] opositor
  } compra tanto mapa como le permite su presupuesto, empezando por lo que menos le gusta.
plane-budget-covers = { $blocks ->
    [yes] Algunos pueden cubrir el punto y todo lo que les gusta menos, y les sobra presupuesto.
    [no] Ningún grupo tiene más de lo necesario para cubrir el punto y todo lo que le gusta menos.
   *[open] Sus presupuestos llegan más o menos hasta el punto.
  }
plane-budget-loses = Aun así la opción queda bloqueada, en los duelos que siguen al veto.
plane-cover = cerca del { $share } del mapa
plane-cover-little = menos del 1 % del mapa
plane-cover-nothing = ninguna zona del mapa
plane-cover-unanimous = lo que todos aceptan, cerca del { $share } del mapa
plane-cover-unanimous-speck = lo que todos aceptan, menos del 0,01 % del mapa
plane-finding = El consentimiento cubre { $share }
plane-caption = { plane-finding }.
plane-caption-widest = El consentimiento es más amplio con «{ $rule }»: { $share }.
plane-caption-strength = Los puntos más oscuros sobreviven a un veto ajustable más fuerte.
plane-untold = Los votantes y el punto
plane-all-to = Todo para { $name }
plane-all-buyers = { $everyone ->
    [yes] los votantes
   *[no] los opositores
  }
plane-legend-all = todas las opciones
plane-legend-consent = consentimiento: { $share }
plane-legend-better = lo que prefiere todo el grupo, Bₛ(c)
plane-label-bought = comprado por { $buyer }: { $share }
plane-table = Los votantes en este punto
plane-column-voter = Votante
plane-column-count = Cantidad
plane-column-likes = Prefiere
plane-column-stance = En este punto
plane-count = { $count } ({ $share })
plane-likes-near = estar cerca de { $place }
plane-likes-towards = ir hacia { $place }
plane-likes-share = más para { $name }
plane-stance = { $objects ->
    [yes] se opone
   *[no] acepta
  }{ $strongest ->
    [yes] , en el grupo más fuerte
   *[no] {""}
  }

# Spanish, model-translated from en/polytope.ftl.

polytope-feature = Rasgo { $number }
polytope-vertex = Vértice { $number }
polytope-whole-space = { $whole ->
    [yes] Este es todo el espacio.
   *[no] Este es un corte que pasa por el punto. Cada veredicto es del espacio entero, en sus { $dimensions } dimensiones.
  }
polytope-cover = El consentimiento { $extent ->
    [none] no cubre ningún punto de una cuadrícula
    [little] cubre menos del 1 %
   *[some] cubre cerca del { $share }
  } { $whole ->
    [yes] del espacio
   *[no] del corte
  }, según una estimación por muestreo.
polytope-thin-slice = Aquí el corte es demasiado fino para dibujar: mueva un regulador hacia el centro.
polytope-label-preferred = el grupo prefiere
polytope-legend-consent = consentimiento estimado
polytope-handle = El punto que se juzga, en { $place }. Se mueve con las flechas.
polytope-drag = { $sliders ->
    [0] Arrastre el punto.
    [one] Arrastre el punto, o mueva el regulador para otro corte.
   *[other] Arrastre el punto, o mueva un regulador para otro corte.
  }
polytope-more = { $sliders ->
    [0] Escribir un punto
   *[other] Dibujar otros rasgos o escribir un punto
  }
polytope-axes = Dibujar
polytope-axis = Rasgo dibujado { $number }
polytope-one-shape = Dé las opciones de una sola forma: como «vertices», como los «bounds» de una caja o como «polygon».
polytope-no-polygon = Esto necesita una escena con «polygon», y el archivo tiene «vertices» o «bounds». Ábralo en la página Mapa o con consent decide.
polytope-feature-count = La escena tiene { $count } rasgos y admite de 1 a { $most }. Omita algunos.
polytope-dimensions = Los vértices abarcan { $count } dimensiones, y se admiten { $most }. Omita rasgos o dé una caja por sus «bounds».
polytope-too-complex = La superficie del politopo tiene más de { $most } piezas. Dé menos vértices, o una caja por sus «bounds».
polytope-one-point = La escena solo tiene una opción y, por tanto, no tiene volumen. Dé al menos dos vértices distintos, o límites más amplios.
polytope-length = { $what } tiene { $count } { $count ->
    [one] número
   *[other] números
  }, y la escena, { $size } { $size ->
    [one] rasgo
   *[other] rasgos
  }. Dé un número para cada uno.
polytope-names = Hay { $count } nombres para { $size } rasgos. Nombre todos o ninguno.
polytope-no-vector = { $what } es { $value }. Dé una lista de números entre −10¹² y 10¹², como [0.5, 0.25, 1].
polytope-no-bounds = Los límites del rasgo { $number } son { $value }. Dé su valor mínimo y su máximo, como [-1, 1].
polytope-bounds-order = Los límites del rasgo { $number } están al revés. Dé primero el menor.
polytope-outside = El punto { $point } está fuera del politopo. Llévelo dentro, por ejemplo a { $example }.
polytope-other-total = Las partes { $point } suman { $sum }. Haga que sumen { $total }; valen fracciones como 1/3.

# Spanish, model-translated from en/scene.ftl.

scene-untitled = Su escena
scene-edited = { $title }, con cambios
scene-voter = Votante { $number }
scene-corner = Esquina { $number }
scene-line = Línea { $number }
scene-site = Sitio { $name }
scene-site-again = { $name } ({ $number })
scene-site-field = Sitio { $number }: { $key }
scene-point = El punto
scene-link-point = El punto del enlace
scene-rule = { $rule }.
scene-voter-field = Votante { $number }: { $field ->
    [count] la cantidad
    [name] el nombre
    [radius] el radio
    [threshold] el umbral
   *[other] «{ $field }»
  }
scene-corner-count = El polígono necesita de 3 a { $most } esquinas y tiene { $count }. Añada o quite algunas.
scene-no-area = El polígono no tiene área, o sus lados se cruzan. Enumere sus esquinas en orden por el borde, y muévalas para que no estén en una recta.
scene-not-convex = El polígono no es convexo en el lado de { $start } a { $end }. Mueva la esquina que apunta hacia dentro y enumere las esquinas en orden.
scene-round-twice = El polígono da dos vueltas. Enumere cada esquina una vez.
scene-many-sites = Hay más de { $most } sitios. Quite algunos.
scene-no-voters = La escena no tiene votantes. Añada al menos uno.
scene-many-voters = La escena tiene más de { $most } votantes distintos. Junte los cercanos, con una cantidad.
scene-no-direction = Votante { $number }: la dirección solo tiene ceros. Dé al menos un número distinto de 0.
scene-negative-radius = Votante { $number }: el radio es menor que 0. Indique 0 o más.
scene-far-voter = Votante { $number }: el punto ideal está a más de { $most } anchuras de la escena. Acérquelo, o dé una dirección y un umbral.
scene-outside = El punto { $point } está fuera del polígono. Llévelo dentro.
scene-format = La escena está en el formato { $format }; esta versión lee hasta el { $known }. Actualice la aplicación.
scene-no-format = «format» es { $format }. Escriba el número { $known }, sin comillas.
scene-three-shares = Un triángulo lleva tres partidas, una por esquina. Nombre tres o ninguna.
scene-not-objects = Cada votante y cada sitio debe ser un objeto, como {"{"}"ideal": [0.5, 0.5], "radius": 0.3{"}"}.
scene-unknown-field = Votante { $number }: { $key } no es un campo de un votante. { $cure }
scene-voter-fields = Votante { $number }: dé un punto ideal y un radio, o bien una dirección y un umbral.
scene-bad-count = Votante { $number }: la cantidad es { $count }. Indique un entero, 1 o más.
scene-no-list = { $place } debe ser una lista entre [ ], de { $most } entradas como máximo. Añádala o acórtela.
scene-no-text = { $place } debe ser un texto entre comillas, de { $most } caracteres como máximo.
scene-no-number = { $place } es { $value }. Indique un número entre −10¹² y 10¹².
scene-no-pair = { $place } es { $value }. Indique dos números entre −10¹² y 10¹², como [0.5, 0.25].
scene-no-point = { $place } es { $value }. Indique dos números, como 0.5,0.25.
scene-unknown = No existe la escena { $name }. { $cure }
scene-needs-list = La regla { $rule } se define para una lista de opciones, no para una escena. Use una de estas: { $others }.
scene-name-a-point = El archivo es una escena. Indique un punto, por ejemplo --at { $example }.
scene-kept = { $mistake } La escena queda como estaba.
scene-large-link = La escena era demasiado grande para un enlace. Cargue abajo su archivo.
scene-geo-no-polygon = El GeoJSON no contiene Polygon ni MultiPolygon. Dibuje o exporte el contorno como área, no como líneas o puntos.
scene-geo-type = El archivo tiene un objeto de tipo { $kind } que está incompleto o no es GeoJSON. Expórtelo de nuevo como GeoJSON.
scene-geo-no-type = El GeoJSON tiene { $value } donde debería haber una entidad o una geometría con «type». Expórtelo de nuevo.
scene-geo-coordinates = Forma { $number }: sus «coordinates» faltan o están mal anidadas. Un Polygon tiene una lista de anillos, cada uno de tres o más posiciones como [13.4, 52.5], con números sin comillas.
scene-geo-range = Forma { $number }: { $value } no es una longitud y una latitud. Dé grados, con la longitud primero: exporte el archivo en WGS 84 (EPSG:4326).
scene-geo-hemisphere = El contorno abarca más de medio globo, lo que ningún mapa plano muestra bien. Omita sus partes lejanas.
scene-geo-large = El contorno tiene más de { $most } posiciones. Simplifíquelo antes de exportarlo.
scene-no-sites = Aún no hay ningún sitio fijado. Mueva el punto, nómbrelo y fíjelo.
scene-sites-title = { $titled ->
    [yes] Sitios de { $title }
   *[no] Sitios del mapa
  }
scene-sites-note = Estas papeletas proceden de sitios de un mapa. Un veto cubre una parte de las opciones: aquí, de unos pocos sitios; allí, de toda el área. Por eso el veredicto de un sitio puede diferir del de su punto en el mapa, y añadir un sitio puede cambiar los veredictos de los demás.
scene-step-load = { $titled ->
    [yes] cargar { $title }
   *[no] cargar una escena
  }
scene-step-outline = cambiar el contorno
scene-step-title = nombrar la escena
scene-step-pin = fijar { $name }
scene-step-unpin = soltar { $name }
scene-step-shares = nombrar las partidas
scene-step-edit = editar la escena
scene-step-add = { $count ->
    [1] añadir a { $name }
   *[other] añadir { $count } votantes
  }
scene-step-remove = { $count ->
    [1] quitar a { $name }
   *[other] quitar { $count } votantes
  }
scene-step-voters = editar { $count } votantes
scene-step-likes = cambiar las preferencias de { $name }
scene-step-turn = girar a { $name }
scene-step-move = mover a { $name }
scene-step-line = mover la raya de { $name }
scene-step-count = cambiar la cantidad de { $name }
scene-step-rename = renombrar { $name } como { $new }

# Spanish, model-translated from en/canvas.ftl.

canvas-map = El mapa. { $finding }
canvas-add = Añadir votante
canvas-reshape = Remodelar
canvas-remove = Quitar
canvas-name = El nombre del votante
canvas-fewer = Una persona menos
canvas-more = Una persona más
canvas-point = El punto que se juzga
canvas-reach = Hasta dónde acepta este votante
canvas-edge = Una esquina nueva tras la esquina { $number }
canvas-counted = { $name } ({ $count })
canvas-accepts = { $name }, acepta
canvas-objects = { $name }, se opone
canvas-handle = { $name }, en { $place }. Se mueve con las flechas.
canvas-better = { $notation ->
    [yes] Bₛ(c): { $share }
   *[no] lo que prefieren: { $share }
  }
canvas-area = { $share } del mapa
canvas-shared = la zona común: { $share }
canvas-nothing-better = ningún punto que todos prefieran: { $share }
canvas-by-objectors = preferido por todo el grupo
canvas-rough = Aproximado: afinando…
canvas-behind = Con retraso: actualizando…
canvas-sign-yes = ✓ no bloqueado
canvas-sign-no = ✕ bloqueado
canvas-sign-open = ? en el límite
canvas-sign-none = …
canvas-cover = Consentimiento: { $share }
canvas-three-corners = El contorno necesita tres esquinas. Mejor mueva esta.

## The reason for the verdict on a point

point-name = { $split ->
    [yes] El reparto { $place }
   *[no] El punto { $place }
  }
point-name-at = { $name } { $place }
point-this = { $space ->
    [map] Este lugar
    [splits] Este reparto
   *[options] Esta opción
  }
point-open = { $name } es un caso demasiado ajustado para decidir, y { $support }.
point-part-a = { $part ->
    [p1-2] la mitad
    [p1-3] un tercio
    [p2-3] dos tercios
    [p1-4] una cuarta parte
    [p3-4] tres cuartas partes
    [p1-5] una quinta parte
    [p1-10] una décima parte
   *[other] el { $share }
  }
point-part-the = { $part ->
    [p1-2] la mitad
    [p1-3] un tercio
    [p2-3] dos tercios
    [p1-4] una cuarta parte
    [p3-4] tres cuartas partes
    [p1-5] una quinta parte
    [p1-10] una décima parte
   *[other] el { $share }
  }
point-any-part = { $part } { $space ->
    [map] del mapa
    [splits] de todos los repartos
   *[options] de todas las opciones
  }
point-worst-part = { $part } { $space ->
    [map] del mapa
    [splits] de todos los repartos
   *[options] de todas las opciones
  }, empezando por lo que menos gusta
point-entitled = { $who } { $weighing ->
    [share] { $count ->
        [one] es
       *[other] son
      } { $part } de los votantes, así que
    [scaled] { $count ->
        [one] es
       *[other] son
      } { $part } de los votantes, así que con esta fuerza
   *[support] se { $count ->
        [one] enfrenta
       *[other] enfrentan
      } a { $supporters } a favor, así que
  } { $count ->
    [one] puede
   *[other] pueden
  } vetar { $veto }.
point-included = Eso incluye { $space ->
    [map] este lugar
    [splits] este reparto
   *[options] esta opción
  }.
point-about = cerca del { $share }
point-takes = Para bloquear { $space ->
    [map] este lugar
    [splits] este reparto
   *[options] esta opción
  }, el veto debe cubrir { $case ->
    [whole] todo, porque no coinciden en nada mejor.
    [one] lo peor hasta un total de { $share }.
   *[mixed] { $share }, es decir, todo lo que a alguno le gusta aún menos.
  }
point-enough = { $blocks ->
    [yes] Así que su veto basta.
    [no] Así que su veto no basta.
   *[open] Es demasiado ajustado para decidir.
  }
point-large-group = { $who } { $agree ->
    [yes] { $count ->
        [one] prefiere
       *[other] coinciden en preferir
      } otra cosa. Con esta regla, un grupo de ese tamaño no necesita más para bloquear.
   *[no] { $blocks ->
        [yes] { $count ->
            [one] basta
           *[other] bastan
          } para bloquear cualquier cosa con esta regla.
       *[no] { $count ->
            [one] podría
           *[other] podrían
          } bloquear con una alternativa mejor para todos, pero no la hay.
      }
  }
point-free = Con tan poco apoyo, basta una sola persona en contra para bloquear.
point-outnumbered = { $weighing ->
    [support] Hay más votantes en contra que a favor: { $object } frente a { $accept }.
   *[other] { $object } { $object ->
        [one] votante se opone
       *[other] votantes se oponen
      }, y { $limit } bastarían para vetarlo todo.
  }
point-no-veto-holds = Ningún grupo puede ejercer su veto aquí, pero también cuentan los duelos.
point-not-even-the-strongest = Ni siquiera el grupo más fuerte puede bloquear aquí.
point-others-might = La medición no permite saber si otro grupo bloquea.
point-needs = Hace falta la aceptación de { $count } { $count ->
    [one] votante
   *[other] votantes
  }.
point-wins = Nada gana el duelo en su contra, porque todos están a favor.
point-loses = Todos aceptan otro punto, que gana el duelo.
point-loses-to = Todos aceptan otro punto, como { $point }, que gana el duelo.
point-unanimity-open = No se sabe si todos aceptan otro punto, que entonces ganaría.
point-sampled-contests = { $wins ->
    [yes] Ningún punto de la muestra gana el duelo de forma decisiva.
   *[no] Algunos puntos de la muestra ganan el duelo de forma decisiva.
  }
point-contests-note = Los duelos se hicieron con una muestra de { $count } { $count ->
    [one] punto
   *[other] puntos
  }, así que esa etapa es aproximada.
point-range = Según la medición, ω* está entre { $low } y { $high }.
point-range-sampled = ω* está entre { $low } y { $high }, con una confianza del { $confidence }, según una muestra de { $points } puntos.
point-everyone-sampled = El veto de todos los votantes se basa en una muestra, con una confianza del { $confidence }.
point-notation = |S| = { $size }; μ(B_S(c)) ≈ { $area }{ $everyone ->
    [yes] ; solo entre quienes se oponen,
   *[no] ;
  } ω*(c) ≈ { $omega }.
point-rules = { $name } sufre un bloqueo con { $extent ->
    [none] ninguna de las { $rules } reglas
    [all] las { $rules } reglas
   *[some] { $count } de las { $rules } reglas
  }.
point-rules-blocking = El bloqueo se da con { $rules }.
point-support = A favor hay { $accept } de { $voters }.
preset-school-question = ¿Dónde debe ir la escuela?
preset-school = Una escuela aquí
preset-clinic-question = ¿Dónde debe ir la clínica?
preset-clinic = Una clínica aquí
preset-ground-question = ¿Dónde debe ir la pista deportiva?
preset-ground = Una pista deportiva aquí
preset-budget-question = ¿Cómo repartimos el presupuesto?
plane-label-blocked = bloqueado por { $who }
plane-groups = { $count } grupos ({ $voters })
plane-label-outnumbered = bloqueado porque demasiados se oponen
plane-label-beaten = pierde los duelos
plane-pointed = Este sector está { $blocked }.
plane-unit = Una figura representa a { $count } votantes.
plane-method-refined = Con tantos votantes, el borde se traza a partir de muestras.
plane-method-contests = Los duelos se hacen entre puntos de una muestra.
map-bar = { $notation ->
    [yes] B_S(c) cubre { $area }.
   *[no] La zona amarilla, que todos ellos prefieren, cubre { $area }.
  } Para bloquear, debe superar el { $needed }.
map-shade = Sombrear lo que prefiere el grupo
map-stays-rough = El mapa sigue siendo aproximado. { $reason }
map-sharpen-again = Intentarlo de nuevo
map-text = { $key ->
    [title] Nombre de la escena
    [question] Su pregunta
   *[point_name] Nombre del punto
  }
map-save-region = Guardar la zona con consentimiento (GeoJSON)
canvas-failed = Imagen aproximada
scene-region-needs-polygon = --region es para una escena con «polygon», y este archivo no lo tiene. Quite --region.
