# A point of a scene: its reason, the map and its table.

plane-name = { $split ->
    [yes] The split { $place }
   *[no] The point { $place }
  }
plane-share = { $name } { $share }
plane-split = { $first }, { $second }, { $third }
plane-on-edge = { $name } is on the edge: too close to call.
plane-needs = It needs { $count } { $count ->
    [one] voter
   *[other] voters
  } to accept it.
plane-other-story = This scene's story is about another rule, the { $rule }: { $story }

## The veto

plane-area = { $exact ->
    [yes] { $share }
   *[no] about { $share }
  }
plane-bar = { $exact ->
    [yes] { $share }
   *[no] ≈{ $share }
  }
plane-who = { $names } ({ $size } of { $voters } { $voters ->
    [one] voter
   *[other] voters
  })
plane-switched-off = At a veto strength of 0 no group can block anything.
plane-free = With so little support, any one objector can block it.
plane-nobody-objects = Nobody objects, so there is no group that could block it.
plane-closest = No group can block it. This one comes closest.
plane-spared-by-veto = The veto alone would spare it. This group comes closest to a veto.
plane-share-nothing = { $who } share no point that they prefer to this one, so they would have to buy the whole map.
plane-whole-more = Their budget is more than what that costs. Their number alone settles it.
plane-whole-level = Their budget is exactly what that costs. Exactly enough does not block.
plane-whole-short = Their budget is short of what that costs.
plane-prefer = { $who } { $count ->
    [one] would
   *[other] would all
  } rather have any point in { $area } of the map.
plane-afford-all = They can afford the whole map, so any such area is enough.
plane-takes = For a group of this size a block takes more than { $area }, { $blocks ->
    [yes] which they have
    [no] so they fall short
   *[open] too close to call
  }.
plane-range = There are too many objectors for closed forms: ω* lies between { $low } and { $high }.
plane-notation = |S| = { $size }, μ(B_S(c)) = { $area }{ $everyone ->
    [yes] ; among objectors alone,
   *[no] ,
  } ω*(c) = { $omega }.
plane-bars-has = They all prefer { $area }
plane-bars-takes = A block takes more than { $area }

## The contests

plane-wins = No point beats it head to head, because everyone accepts it.
plane-loses = Everyone accepts some other point, which beats it head to head.
plane-loses-to = Everyone accepts some other point, such as { $point }, which beats it head to head.
plane-wins-on-grid = No point of the grid beats it decisively head to head.
plane-loses-on-grid = Other points beat it decisively head to head.
plane-on-grid = The contests are held among the points of a grid, so this part is approximate.

## Budgets

plane-budget-none = This rule uses no budgets.
plane-budget-nobody = Nobody objects, so nobody buys.
plane-budget-switched-off = At a veto strength of 0, budgets buy nothing.
plane-budget-free = With so little support the whole map is free, so any one objector can buy it.
plane-budget-buys = Each { $everyone ->
    [yes] voter
   *[no] objector
  } buys away as much of the map as their budget allows, starting with what they like least.
plane-budget-covers = { $blocks ->
    [yes] Some of them can cover the point and all that they like less, with budget to spare.
    [no] No group has more than it takes to cover the point and all that it likes less.
   *[open] Their budgets reach just about to the point.
  }
plane-budget-loses = It is blocked all the same, in the contests that follow the veto.

## The map

plane-method-grid = Regions and contests are measured on a grid.
plane-method-unanimous = The point and what everyone accepts need no grid; other regions are measured on one.
plane-method-regions = Regions are measured on a grid; the point itself is not.
plane-cover = about { $share } of the map
plane-cover-little = under 1% of the map
plane-cover-nothing = no point of the grid
plane-cover-unanimous = what everyone accepts, about { $share } of the map
plane-cover-unanimous-speck = what everyone accepts, under 0.01% of the map
plane-finding = Consent covers { $share }
plane-caption = { plane-finding }.
plane-caption-strength = Darker points survive a stronger adjustable veto. The outline is where the rule in use consents.
plane-untold = The voters and the point
plane-all-to = All to { $name }
plane-all-buyers = { $everyone ->
    [yes] the voters
   *[no] the objectors
  }
plane-legend-all = all options
plane-legend-consent = consent: { $share }
plane-legend-on-grid = { $what }, on a grid
plane-legend-bought = bought by { $buyer }: { $share }
plane-legend-better = what the group all prefer{ $notation ->
    [yes] {" "}(B_S(c))
   *[no] {""}
  }
plane-legend-prefers = what one { $everyone ->
    [yes] voter
   *[no] objector
  } prefers
plane-legend-accepts = what a voter accepts
plane-canvas-map = The map
plane-canvas-move = Move
plane-canvas-add = Add a voter
plane-canvas-outline = Reshape
plane-canvas-remove = Remove
plane-canvas-tap = Tap the map where they stand.
plane-canvas-point = The point that is judged
plane-canvas-reach = How far this voter accepts
plane-canvas-bought = { $buyer }: bought
plane-canvas-edge = A new corner after corner { $number }
plane-canvas-handle = { $name }, at { $place }. Arrow keys move it.

## The map in words

plane-table = The voters at this point
plane-column-voter = Voter
plane-column-count = Count
plane-column-likes = Likes
plane-column-stance = At this point
plane-count = { $count } ({ $share })
plane-likes-near = being near { $place }
plane-likes-towards = going towards { $place }
plane-likes-share = more for { $name }
plane-stance = { $objects ->
    [yes] objects
   *[no] accepts
  }{ $strongest ->
    [yes] , in the strongest group
   *[no] {""}
  }
