# What would turn a verdict, and why two options fare differently.

changes-minds = { $which ->
    [lost] {""}
   *[other] { $won } { $won ->
        [one] objector comes
       *[other] objectors come
      } to accept { $name }
  }{ $which ->
    [both] , and{" "}
   *[other] {""}
  }{ $which ->
    [won] {""}
   *[other] { $lost } { $lost ->
        [one] supporter turns
       *[other] supporters turn
      } against { $which ->
        [both] it
       *[other] { $name }
      }
  }
changes-minds-back = change their minds back
changes-if = { $consent ->
    [yes] It would be blocked
   *[no] It would pass
  } if { $change }.
changes-if-proved = { $sentence } { $proof }
changes-win-over = { $who } { $count ->
    [one] comes
   *[other] come
  } to accept { $name }
changes-newcomers = { $count } new { $count ->
    [one] voter joins who accepts
   *[other] voters join who accept
  } { $consent ->
    [yes] everything but
   *[no] only
  } { $name }
changes-drop = { $name } is dropped from the list
changes-proof-smallest = The search proved that no fewer would do.
changes-proof-unshrinkable = None of them can be left out, but a smaller group may exist.
changes-proof-enough = That is enough; fewer might do.
changes-no-winning-over = Under this rule, winning over its objectors would not be enough.
changes-no-time = Time ran out before a group to win over was found.
changes-more-drops = Dropping any one of { $count } more { $count ->
    [one] option
   *[other] options
  } would turn it too.
changes-drops-tried = Time allowed for dropping only { $count } of the other options in turn.
changes-no-drops = Dropping any one other option from the list would not turn it.
changes-list-counts = A veto covers a share of the list, so even a hopeless option or a near copy counts.
changes-no-strength = Nobody objects, so no veto is ever strong enough to block it.
changes-strength = The adjustable veto spares it up to a strength of { $exact }{ $differ ->
    [yes] {" "}({ $rough })
   *[no] {""}
  }, and blocks it above that.
changes-other-rule = It { $consent ->
    [yes] is blocked
   *[no] has consent
  } under { $rule }.
changes-rules-agree = All the { $research ->
    [yes] rules
   *[no] main rules
  } agree on this option.

## This and not that

changes-standing = { $headline } { $line }
changes-same-verdict = Both { $consent ->
    [yes] have consent
   *[no] are blocked
  }. Consent is a shortlist: it does not rank the two.
changes-head-to-head = Head to head, leaving out those who accept both, { $kept } has { $own } { $own ->
    [one] voter
   *[other] voters
  } and { $lost } has { $other }.
changes-coins-apart = Against { $lost }, a group can raise { $lost_most } coins for each option that it must buy, at a price of { $lost_price }. Against { $kept }, no group can raise more than { $kept_most }, at a price of { $kept_price }.
changes-not-how-many = So it is not how many are against { $lost }, but how low they rank it, and how far they agree.
