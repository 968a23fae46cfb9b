# French, model-translated from en/canvas.ftl.

canvas-map = La carte. { $finding }
canvas-add = Ajouter un votant
canvas-reshape = Remodeler
canvas-remove = Retirer
canvas-name = Le nom du votant
canvas-fewer = Une personne de moins
canvas-more = Une personne de plus
canvas-point = Le point jugé
canvas-reach = Jusqu’où ce votant accepte
canvas-edge = Un nouveau coin après le coin { $number }
canvas-counted = { $name } ({ $count })
canvas-accepts = { $name }, accepte
canvas-objects = { $name }, s’oppose
canvas-handle = { $name }, en { $place }. Se déplace avec les flèches.
canvas-better = { $notation ->
    [yes] Bₛ(c) : { $share }
   *[no] dans le trait épais : { $share }
  }
canvas-area = { $share } de la carte
canvas-shared = la zone commune : { $share }
canvas-nothing-better = aucun point que tous préfèrent : { $share }
canvas-by-objectors = préféré par tout le groupe
canvas-rough = Approché : affinage…
canvas-behind = En retard : mise à jour…
canvas-sign-yes = ✓ non bloqué
canvas-sign-no = ✕ bloqué
canvas-sign-open = ? à la limite
canvas-sign-none = …
canvas-cover = Consentement : { $share }
canvas-three-corners = Le contour a besoin de trois coins. Déplacez plutôt celui-ci.
