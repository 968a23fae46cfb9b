# What the map's script says. It fills in the arguments, and knows no plurals.

canvas-map = The map. { $finding }
canvas-add = Add a voter
canvas-reshape = Reshape
canvas-remove = Remove
canvas-name = The voter's name
canvas-fewer = One person fewer
canvas-more = One person more
canvas-point = The point that is judged
canvas-reach = How far this voter accepts
canvas-edge = A new corner after corner { $number }
canvas-counted = { $name } ({ $count })
canvas-accepts = { $name }, accepting
canvas-objects = { $name }, objecting
canvas-handle = { $name }, at { $place }. Arrow keys move it.
canvas-better = { $notation ->
    [yes] Bₛ(c): { $share }
   *[no] inside the thick line: { $share }
  }
canvas-area = { $share } of the map
canvas-shared = the overlap: { $share }
canvas-nothing-better = no point that they all prefer: { $share }
canvas-by-objectors = preferred by the whole group
canvas-rough = Rough: sharpening…
canvas-behind = Behind: catching up…
canvas-sign-yes = ✓ not blocked
canvas-sign-no = ✕ blocked
canvas-sign-open = ? on the edge
canvas-sign-none = …
canvas-cover = Consent: { $share }
canvas-three-corners = The outline needs three corners. Move this one instead.
