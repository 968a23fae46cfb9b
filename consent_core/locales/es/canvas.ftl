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
   *[no] dentro de la línea gruesa: { $share }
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
