# The graph and the table of an option's contests.

contests-title = The contests of { $name }
contests-caption = { $name } wins { $wins } of its { $contests } { $contests ->
    [one] contest
   *[other] contests
  }.
contests-key = Arrows run from winner to loser.{ $hidden ->
    [0] {""}
   *[other] {" "}The table has { $hidden } more.
  }
contests-head-against = Against
contests-head-own = Voters for it
contests-head-other = For the other
contests-head-result = Result
contests-result = { $result ->
    [wins] wins
    [loses] loses
   *[ties] ties
  }{ $dominated ->
    [yes] , and is no better for anyone
   *[no] {""}
  }
