# The graph and the table of an option's contests.

contests-title = The contests of { $name }
contests-caption = { $name } wins { $wins } of its { $contests } { $contests ->
    [one] contest
   *[other] contests
  }.
contests-top = The Smith set is shaded: { $options }.{ $rest ->
    [0] {""}
   *[other] {" "}Each option in it beats every option outside it.
  }
contests-key = { $ring ->
    [yes] Arrows run from winner to loser.
   *[no] Each option beats those below it, except where an arrow runs up from the winner, or a dashed arc marks a tie. In the grid, if there is room for it, a full square is a win for its row.
  }{ $hidden ->
    [0] {""}
   *[other] {" "}The table has { $hidden } more.
  }
contests-described = { $own } { $top } { $key }
contests-smith = Smith set
contests-scores = { $name } : this one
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
