# Spanish, model-translated from en/order.ftl.

order-the-line = la raya
order-line = Puedo aceptar todo lo de arriba
order-tie = Empatar con la opción de arriba
order-to-place = Faltan por colocar. Empiece por la que más le guste:
order-so-far = La papeleta hasta ahora:
order-line-moved = La raya está debajo de { $above } de { $all } opciones.
order-now-accepted = { $name } está en el puesto { $place } y se acepta.
order-now-rejected = { $name } está en el puesto { $place } y se rechaza.
order-now-tied-accepted = { $name } empata en el puesto { $place } y se acepta.
order-now-tied-rejected = { $name } empata en el puesto { $place } y se rechaza.
order-move-up = Subir { $name }
order-move-down = Bajar { $name }
order-accepted = aceptada
order-rejected = rechazada
order-tie-option = Empatar { $name } con la opción de arriba
order-accept = Aceptar
order-accept-option = Aceptar { $name }
order-object = Oponerse
order-object-option = Oponerse a { $name }
