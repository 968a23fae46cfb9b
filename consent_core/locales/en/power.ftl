# Veto power: the page, its chart and its tables.

power-finding = { $size } of { $voters } { $voters ->
    [one] voter
   *[other] voters
  } can rule out { $count } of { $options } { $options ->
    [one] option
   *[other] options
  }
power-whatever = That holds whatever the others do, for any options that the group picks.
power-unknown = The paper gives no veto power for { $chosen }, so this shows { $shown }.
power-we-are = We are
power-all-voters = Of all voters
power-options = Options
power-load = Load ballots that show it
power-made-up = made-up ballots that show a veto
power-showcase = { $size } of { $voters } use their veto
power-our-group = Our group
power-others = The others

power-staircase = { $rule }, exactly, for { $options } { $options ->
    [one] option
   *[other] options
  }
power-strongest = Strongest group against each option
power-axis-voters = The group's share of the voters
power-axis-options = Share of the options ruled out
power-key = The curves hold for a very long list; the shaded staircase is exact for this many voters and options. AWVC and DSS∘AWVC share one curve. The marks are the strongest groups in the ballots in use, at the share of the list that each must buy: ✕ if the option is blocked, ● if not.

power-table = What { $size } of { $voters } { $voters ->
    [one] voter
   *[other] voters
  } can rule out
power-column-rule = Rule
power-column-options = Can rule out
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
power-show-groups = Show those groups as a table
power-groups = The strongest groups
power-column-against = Against
power-column-voters = Voters
power-column-must-buy = Options that they must buy
