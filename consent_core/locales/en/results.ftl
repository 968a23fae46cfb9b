# A whole decision.

results-none = No option has consent
results-all = { $count ->
    [2] Both
   *[other] All { $count }
  } options have consent
results-named = { $options } { $count ->
    [one] has
   *[other] have
  } consent
results-counted = { $count } of { $options } { $options ->
    [one] option
   *[other] options
  } { $count ->
    [one] has
   *[other] have
  } consent
results-shortlist = What is left is a shortlist, not a winner.
results-majority-blocked = A majority{ $shares ->
    [yes] {" "}of the shares
   *[no] {""}
  } accepts { $options } too, but { $count ->
    [one] it is
   *[other] they are
  } blocked.
results-empty = { $unpopular ->
    [yes] None is accepted by even half { $of_all }.
   *[no] Each meets more objection than this rule allows.
  }
results-closest = { $name } { $tied ->
    [yes] is among the closest
   *[no] comes closest
  }: { $support }.
results-vote-again = That is an answer, not an error. Ask the objectors what would make an option acceptable, amend the options, and vote again.
results-short-list = With only { $options } { $options ->
    [one] option
   *[other] options
  } it takes { $takes } of the { $voters } voters to be sure of blocking one. On a longer list, a veto takes fewer voters.
results-short-list-no-veto = With only { $options } { $options ->
    [one] option
   *[other] options
  } no group at all can block one. On a longer list, a veto takes fewer voters.
results-below-majority = { $options } { $count ->
    [one] is
   *[other] are
  } not blocked, although fewer than half { $of_all } accept { $count ->
    [one] it
   *[other] them
  }.

## The list

results-support = { $shares ->
    [yes] { $accept } of { $voters } people, { $part } of the shares
   *[no] { $accept } of { $voters } { $accept ->
        [one] accepts
       *[other] accept
      }
  }
results-across = { $count ->
    [0] None of them has
    [one] One of them has
   *[other] { $count } of them have
  } a majority in { $groups ->
    [2] both
   *[other] all { $groups }
  } groups{ $count ->
    [0] {""}
   *[other] {" "}too
  }.
results-group = { $label }: { $accept } of { $voters }
results-find = Search, then Enter
results-found = { $count } of { $options } found.
results-clear = Clear
results-sort = Sort
results-order-across = Common ground of the groups first
results-order-divisive = Most divisive among the groups first
results-order-consent = Consent, least objection first
results-order-support = Consent, broadest support first
results-order-blocked = Blocked, strongest objection first
results-order-answers = Most answered first
results-order-file = In the order of the file
results-who-accepts = Who accepts it
results-objection = Strongest objection:
results-line = it blocks if it passes the mark
results-verdict = { $consent ->
    [yes] Consent:
   *[no] Blocked:
  }
results-why = Why?
results-on-blanks = This block depends on answers that were left blank.
results-show-all = Show all { $count } options
results-caption-vetoes = A bar shows how strong the strongest group of objectors is.{ $line ->
    [support] {" "}Its mark lies further right if the option has more support.
    [none] {" "}At this strength no group can block.
   *[other] {""}
  } Vetoes block { $past ->
    [0] no option
    [one] one option
   *[other] { $past } options
  }.{ $later ->
    [0] {""}
    [one] {" "}One more loses head to head.
   *[other] {" "}{ $later } more lose head to head.
  }
results-caption-plain = This rule blocks { $blocked } of { $options }.
results-more-rows = and { $count } more
results-note-on = { $name }: { $note }

## From round to round

results-what-changed = What changed
results-round = Round { $number }
results-round-cell = { $consent ->
    [yes] ✓ Consent
   *[no] ✕ Blocked
  }, accepted by { $accept } of { $voters }{ $shares ->
    [yes] {" "}shares
   *[no] {""}
  }
results-amended = { $name } (amended from “{ $was }”)
results-not-listed = not on the list
results-taken-off = taken off the list

## The page

results-tab-plain-vote = What would a vote have done?
results-tab-compare-the-rules = Compare the rules
results-tab-consent-chart = Consent chart
results-tab-another-sample = Another sample?
results-tab-save-a-record = Save a record
results-more = More views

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
compare-shortlists = What has consent under each rule
compare-rule = Consent rule
compare-kept = Has consent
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

# Would another sample agree? The bootstrap over voters.

sample-firm = Each verdict holds in at least { $confidence } of the redrawn samples.
sample-shaky = Another sample could turn the verdict on { $options }.
sample-only-samples = This is for voters who are a random sample of a larger population. It does not apply to a meeting in which everyone voted: there the verdicts stand as they are.
sample-few = With so few voters, redrawing them is only a rough guide.
sample-estimates-fixed = Each voter's estimated ranking is taken as given.
sample-same-list = The whole shortlist is the same in { $share } of the draws.
sample-method = { $draws ->
    [one] The one draw takes
   *[other] Each of { $draws } draws takes
  } { $people } from the { $people ->
    [one] one voter
   *[other] voters
  } at random, with replacement (seed { $seed }).
sample-interval = ω* is the strongest veto that an option survives, and its interval holds the middle { $confidence } of the draws.
sample-more = { $count } more { $count ->
    [one] option is
   *[other] options are
  } at least as sure, and not drawn.
sample-verdict = On these ballots
sample-chance = Chance of consent
sample-bounds = Interval for ω*
sample-range = { $low } to { $high }
sample-question = Would another sample agree?
sample-lead = Draw the voters again and again from these ballots, and see how often each option has consent.
sample-draws = Draws
sample-seed = Seed
sample-run = { $begun ->
    [yes] Go on
   *[no] Redraw the voters
  }
sample-stop = Stop
sample-progress = { $done } of { $all } draws
sample-stopped = Stopped after { $done } of { $all } draws. The figures are for those.
sample-not-for-scenes = --bootstrap redraws ballots, and the file is a scene. Leave it out.
sample-not-checked = The bootstrap's figures are no part of the certificate, and are not checked.
sample-seed-alone = A seed is for a bootstrap, or for the lot that breaks a tie. Add --choose or --bootstrap, or leave the seed out.
