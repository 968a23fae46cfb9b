# The flow network of an option, and its minimum cut.

network-title = The flow network for { $name }
network-setting = The source s gives each voter { $purse } coins. They may flow to any option that the voter likes no more than { $name }, and each option lets at most its price of { $price } through to the sink t.
network-path = Path { $number }: { $amount } more by { $path }
network-back = Where the path runs from an option to voters, it takes back coins that they had sent there.
network-through = { $flow } of the { $coins } coins get through.
network-nobody = Nobody objects to { $name }, so its network has no voters
network-spared = Every coin gets through, so no group blocks { $name }
network-spared-why = The minimum cut lies right at the source, and no voter is on its side.
network-blocked = The minimum cut is a group that blocks { $name }
network-sides = The source can still reach { $who }, and through them { $options }.
network-sums = They hold { $coins } coins, and those options cost { $cost }.
network-key = { $pooled ->
    [yes] This network is too large to go through path by path, so its nodes are pooled by their side of the cut.{" "}
   *[no] {""}
  }Numbers are flow / capacity. The edges in the middle have no limit.{ $cut ->
    [yes] {" "}Two strokes mark an edge of the cut, and the source's side is shaded.
   *[no] {""}
  }
network-objectors = Voters
network-options = Options
network-ballots = { $count ->
    [one] Ballot
   *[other] Ballots
  } { $numbers }
network-voters = { $side ->
    [cut] The group
    [others] The others
   *[all] All of them
  }
network-no-veto = { $rule } has no veto, and so no flow network.
network-no-price = Vetoes are switched off at this strength: no price can be met, and there is no network to draw.
network-too-large = This network has { $edges } edges, and at most { $most } are drawn. The verdict does not depend on the picture.
network-step = Path by path
network-start = start
network-cut = the cut
