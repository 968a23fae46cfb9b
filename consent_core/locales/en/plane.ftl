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
plane-rules = { $name } is blocked under { $extent ->
    [none] none of the { $rules } rules
    [all] all { $rules } rules
   *[some] { $count } of the { $rules } rules
  }.
plane-rules-blocking = It is blocked under { $rules }.

## The veto

plane-principle = { $everyone ->
    [yes] Any voters may rule out a smaller share of the map than their own share.
   *[no] Objectors may rule out a smaller share of the map than their share of the voters.
  }
plane-who = { $count ->
    [one] This voter
   *[other] These voters
  }
plane-stance-last = { $who } { $count ->
    [one] ranks
   *[other] rank
  } it last of all, and need rule out no area.
plane-stance-worst = { $who } { $count ->
    [one] ranks
   *[other] rank
  } it in their worst { $share } of the map.
plane-stance-mixed = { $who } must between them rule out { $share } of the map.
plane-stance-whole = { $who } { $count ->
    [one] prefers nothing to it
   *[other] agree on nothing better
  }, so must rule out everything.
plane-weighing-scaled = Vetoes count { $strength ->
    [double] double
    [triple] triple
    [half] half
    [more] extra
   *[less] less
  }: their { $share } of voters reach { $reach } of the map.
plane-weighing-support = This rule weighs them against its { $supporters } { $supporters ->
    [one] supporter
   *[other] supporters
  }: they reach { $reach } of the map.
plane-weighing-broad = Less support means stronger vetoes: here they reach { $reach } of the map.
plane-numbers-scaled = Vetoes count { $strength ->
    [double] double
    [triple] triple
   *[more] extra
  } here, so over { $limit } of the voters can rule out the whole map. { $object } { $object ->
    [one] objects
   *[other] object
  }, which is more.
plane-too-close = That is too close to call.
plane-free = With so little support, any one objector can block it.
plane-spared-by-veto = The veto alone would spare it.
plane-range = There are too many objectors for closed forms: ω* lies between { $low } and { $high }.
plane-notation = |S| = { $size }, μ(Bₛ(c)) = { $area }{ $everyone ->
    [yes] ; among objectors alone,
   *[no] ,
  } ω*(c) = { $omega }.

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
plane-caption-widest = Consent is widest under “{ $rule }”: { $share }.
plane-caption-strength = Darker points survive a stronger adjustable veto.
plane-untold = The voters and the point
plane-all-to = All to { $name }
plane-all-buyers = { $everyone ->
    [yes] the voters
   *[no] the objectors
  }
plane-legend-all = all options
plane-legend-consent = consent: { $share }
plane-legend-on-grid = { $what }, on a grid
plane-legend-better = what the group all prefer, Bₛ(c)
plane-label-bought = bought by { $buyer }: { $share }
# Two lines.
plane-label-reach =
    their reach:
    { $clipped ->
        [yes] all they object to
       *[no] the worst { $share }
    }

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
