# Veto power: the page, its chart and its tables.

power-finding = { $size } of { $voters } { $voters ->
    [one] voter
   *[other] voters
  } can veto { $count } of { $options } { $options ->
    [one] option
   *[other] options
  }
power-whatever = That holds whatever the others do, for any options that the group picks.
power-unknown = The paper gives no veto power for { $chosen }, so this shows { $shown }.
power-next = { $any ->
    [yes] To veto { $count } { $count ->
        [one] option
       *[other] options
      } takes { $takes } { $takes ->
        [one] voter
       *[other] voters
      }.
   *[no] Not even all voters together could veto { $count } { $count ->
        [one] option
       *[other] options
      }.
  }
power-caption = The shaded steps count whole vetoes under { $rule }. The curves are for a very long list, of which { $share } of the voters can veto { $reach }.
power-key = Drag the dot to change the group's size.
power-we = We are
power-voters = Of all voters
power-options = Options
power-out-of-range = “{ $what }” needs a whole number from { $low } to { $high }. Type one in its box.
power-drag = The group's size
power-group = Our group: { $count }
power-others = Others: { $count }
power-ruled-out = Our vetoes: { $count }
power-remain = Options left: { $count }
power-hundredths = A box stands for a hundredth of the list.
power-axis-voters = Voters in the group
power-axis-options = Vetoes
power-more = { $more ->
    [yes] Only the four rules
   *[no] Show more rules
  }
power-tab-every-rule = Every rule as a table
power-tab-strongest-groups = The groups in your ballots

## Ballots that show it

power-load = Load ballots that show it
power-showcase = A made-up town of { $voters }
power-story = in a made-up town of { $voters }, { $size } { $size ->
    [one] neighbour objects
   *[other] neighbours object
  } to { $plans }
power-neighbours = Neighbours
power-rest = Rest of town
power-site = Site { $number }
power-plan = { $number ->
    [1] Orchard
    [2] Playground
    [3] Clinic
    [4] School
    [5] Park
    [6] Library
    [7] Pool
    [8] Market
    [9] Stadium
    [10] Casino
    [11] Motorway
   *[12] Landfill
  }

## Tables

power-table = What { $size } of { $voters } { $voters ->
    [one] voter
   *[other] voters
  } can veto
power-column-rule = Rule
power-column-options = Can veto
power-column-share = Share of a long list
power-column-first = Voters for one veto
power-column-sure = Sure support
power-of = { $part } of { $all }
power-first-veto = { $size ->
    [0] none can
   *[other] { $size }
  }
power-sure = { $any ->
    [yes] at least { $share }
   *[no] none
  }
power-groups-caption = Each mark is the strongest group against an option, at the number of vetoes that it needs. The shaded steps show how many vetoes a group of that size is sure to have.
power-groups = The strongest groups
power-column-against = Against
power-column-voters = Voters
power-column-must-buy = Vetoes that they need
power-axis-answered = The group's share of those who answered
