# What a vote would have done.

compare-picks = A plain vote picks { $name }, which { $blocked ->
    [yes] this rule blocks
   *[no] also has consent
  }
compare-ties = A plain vote is a tie between { $names }{ $case ->
    [all] , which this rule blocks
    [some] , of which this rule blocks { $blocked }
   *[none] , which all have consent
  }
compare-others = { $count ->
    [0] None of the other four ways of voting picks a blocked option.
   *[other] { $too ->
        [yes] A blocked option also comes first under: { $names }.
       *[no] But a blocked option comes first under: { $names }.
      }
  }
compare-name-plurality = Plain vote (plurality)
compare-name-approval = Approval
compare-name-borda = Borda
compare-name-condorcet = Condorcet
compare-name-instant-runoff = Instant runoff
compare-vote = Way of voting
compare-picked = Picks
compare-under = Under { $rule }
compare-no-winner = none beats all others
compare-partly = ✕ Blocked: { $names }
compare-shortlists = What each consent rule keeps
compare-rule = Consent rule
compare-kept = Keeps
compare-nothing = nothing
compare-how = How each treats ties and blanks
compare-blanks = All use the same ballots, as if nobody had voted tactically. Blanks tie at the bottom of a ballot. Options that tie for the win are all named.
compare-how-plurality = The most first places. A ballot that ties several options first splits its vote equally among them.
compare-how-approval = Accepted by the most. The order plays no part, and a blank is not accepted.
compare-how-borda = An option gets a point from a ballot for each option below it, and half a point for each that it ties with.
compare-how-condorcet = The option that beats every other, one against one. A ballot that ties the two sits their contest out{ $abstain ->
    [yes] , as does one that left either blank
   *[no] {""}
  }. A drawn contest is not won.
compare-how-instant-runoff = The option with the fewest first places goes out, and its ballots move on, until one is left. Options that tie for the fewest go out together, unless they are all that is left. Tied first places split a vote equally.
