# German, model-translated from en/canvas.ftl.

canvas-map = Die Karte. { $finding }
canvas-add = Person hinzufügen
canvas-reshape = Umformen
canvas-remove = Entfernen
canvas-name = Der Name der Person
canvas-fewer = Eine Person weniger
canvas-more = Eine Person mehr
canvas-point = Der beurteilte Punkt
canvas-reach = Wie weit diese Person akzeptiert
canvas-edge = Eine neue Ecke nach Ecke { $number }
canvas-counted = { $name } ({ $count })
canvas-accepts = { $name }, akzeptiert
canvas-objects = { $name }, dagegen
canvas-handle = { $name }, bei { $place }. Bewegen mit den Pfeiltasten.
canvas-better = { $notation ->
    [yes] Bₛ(c): { $share }
   *[no] innerhalb der dicken Linie: { $share }
  }
canvas-area = { $share } der Karte
canvas-shared = die Überlappung: { $share }
canvas-nothing-better = kein Punkt, den alle vorziehen: { $share }
canvas-by-objectors = von der ganzen Gruppe bevorzugt
canvas-rough = Grob: wird schärfer…
canvas-behind = Im Rückstand: holt auf…
canvas-sign-yes = ✓ nicht blockiert
canvas-sign-no = ✕ blockiert
canvas-sign-open = ? auf der Kippe
canvas-sign-none = …
canvas-cover = Konsent: { $share }
canvas-three-corners = Der Umriss braucht drei Ecken. Verschieben Sie diese stattdessen.
