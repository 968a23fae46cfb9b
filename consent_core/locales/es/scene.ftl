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
scene-no-direction = Votante { $number }: la dirección es (0, 0). Oriéntela, como (1, 0).
scene-negative-radius = Votante { $number }: el radio es menor que 0. Indique 0 o más.
scene-far-voter = Votante { $number }: el punto ideal está a más de { $most } anchuras del polígono. Acérquelo, o dé una dirección y un umbral.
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
scene-name-a-point = El archivo es una escena. Indique un punto que juzgar, como --at 0.5,0.25.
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
