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
results-majority-blocked = A majority accepts { $options } too, but { $count ->
    [one] it is
   *[other] they are
  } blocked.
results-empty = { $unpopular ->
    [yes] None is accepted by even half of the voters.
   *[no] Each meets more objection than this rule allows.
  }
results-closest = { $name } { $tied ->
    [yes] is among the closest
   *[no] comes closest
  }, accepted by { $accept } of { $voters }.
results-vote-again = That is an answer, not an error. Ask the objectors what would make an option acceptable, amend the options, and vote again.
results-short-list = With only { $options } { $options ->
    [one] option
   *[other] options
  } it takes { $takes } of the { $voters } voters to be sure of blocking one. A veto rules out a share of the list, so a longer one favours small groups.
results-short-list-no-veto = With only { $options } { $options ->
    [one] option
   *[other] options
  } no group at all can block one. A veto rules out a share of the list, so a longer one favours small groups.
results-below-majority = { $options } { $count ->
    [one] has consent although fewer than half of the voters accept it.
   *[other] have consent although fewer than half of the voters accept them.
  }

## The list

results-support = { $accept } of { $voters } { $accept ->
    [one] accepts
   *[other] accept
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
results-line = past the line it blocks
results-verdict = { $consent ->
    [yes] Consent:
   *[no] Blocked:
  }
results-why = Why?
results-on-blanks = This rests on blanks.
results-show-all = Show all { $count } options
results-caption-vetoes = { $past ->
    [0] No option is vetoed: no objection crosses
    [one] One option is vetoed: its strongest objection crosses
   *[other] { $past } options are vetoed: their strongest objections cross
  } the line{ $line ->
    [support] , which stands further out for an option with more support
    [none] : at this strength there is none
   *[other] {""}
  }.{ $later ->
    [0] {""}
    [one] {" "}One more option loses in the contests.
   *[other] {" "}{ $later } more options lose in the contests.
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
results-with-research = Include the research rules
