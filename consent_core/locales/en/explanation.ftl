# Ballots and groups of voters. Nothing is guessed about a label's grammar.

group-counted = { $label } ({ $count })
group-numbered = Group { $label }
group-and-ballot = { $label }, ballot { $number }
group-unlabelled = { $count ->
    [one] Ballot { $number }
   *[other] { $count } voters ({ $merged ->
        [yes] like ballot
       *[no] ballot
      } { $number })
  }
group-ballots = { $count ->
    [one] ballot
   *[other] ballots
  } { $numbers }
group-described = { $voters } ({ $what })
group-others = { $count } without a label
group-part = { $label }: { $count } of { $all }
group-and-ballots = { $labels }, { $ballots }
group-ballot-read = Ballot { $number }{ $single ->
    [yes] {""}
   *[no] {" "}({ $who })
  } accepts { $accepted }. It rejects { $rejected }.
group-tier = { $options }{ $count ->
    [one] {""}
   *[other] {" "}(tied)
  }
group-more-tiers = others
group-nothing = nothing
group-then = { $first }, then { $rest }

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
   *[no] It would no longer be blocked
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
changes-proof-smallest = The search proved that no fewer would do.
changes-proof-unshrinkable = None of them can be left out, but a smaller group may exist.
changes-proof-enough = That is enough; fewer might do.
changes-no-winning-over = Under this rule, winning over its objectors would not be enough.
changes-no-time = Time ran out before a group to win over was found.
changes-no-strength = Nobody objects, so no veto is ever strong enough to block it.
changes-strength = Under the adjustable veto it is blocked once the strength is above { $exact }{ $differ ->
    [yes] {" "}({ $rough })
   *[no] {""}
  }.
changes-other-rule = It { $consent ->
    [yes] is blocked
   *[no] has consent
  } under { $rule }.
changes-rules-agree = All four main rules agree on this option.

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
changes-not-how-many = So it is not how many are against { $lost }, but how low they rank it, and how far they agree.

# A veto in coins: the second depth of an explanation.

coins-amount = { $kind ->
    [budget] a budget of { $amount }
    [part] { $amount } of a coin
    [one] { $amount } coin
   *[other] { $amount } coins
  }
coins-unit = { $budgets ->
    [yes] Budget
   *[no] Coins
  }
coins-illustrate = The coins are only a way to check the result: nobody spent any. Each option gets its own test, in which everyone starts with all their coins again.

coins-group = { $who } { $everyone ->
    [yes] { $count ->
        [one] is against it
       *[other] join against it
      }
   *[no] { $count ->
        [one] objects
       *[other] object
      }
  }
coins-only-option = { $group }, and there is no other option.
coins-last = { $group }, and { $count ->
    [one] ranks
   *[other] rank
  } it last.
coins-whole-list = { $group }, but { $count ->
    [one] prefers no other option
   *[other] share no option that they prefer
  } to it, and so would have to buy the whole list.
coins-prefers = { $group }, and { $count ->
    [one] prefers
   *[other] prefer
  } { $better } to it.
coins-must-buy = To be rid of it they must also buy away { $rest }, which { $count ->
    [one] they like
   *[other] at least one of them likes
  } no more.
coins-prices = Think of every voter as holding { $purse }, and of every option as costing { $price }{ $by_support ->
    [yes] {" "}(one for each voter who accepts this one)
   *[no] {""}
  }.
coins-product = { $times ->
    [1] { $total }
   *[other] { $times } × { $each } = { $total }
  }
coins-sums = A block takes more than { $takes }, and they hold { $holds }{ $outcome ->
    [enough] , which is enough.
    [level] . Exactly enough does not block.
   *[short] , which is { $short } short.
  }
coins-worthless = At a veto strength of 0 the voters' coins buy nothing, so no group can block it.
coins-free = With so little support its price is nothing, so any one objector can block it, and { $count } { $count ->
    [one] voter objects
   *[other] voters object
  }.
coins-closest = No group can afford to block it. Here is the one that comes closest.
coins-one-group = Among its { $count } objectors, one group is enough.
coins-numbers-alone = Their number alone settles it, whatever their rankings are.
coins-holds = The group holds { $amount }
coins-takes = A block takes more than { $amount }
coins-bars-caption = The group { $blocks ->
    [yes] has more than a block takes.
   *[no] has no more than a block takes.
  }

## The paper's notation

coins-notation-empty = No voter disapproves of c, so there is no S, and ω*(c) = ∞.
coins-notation = |S| = { $size }, B_S(c) = {"{"}{ $better }{"}"}, L_S = {"{"}{ $lower }{"}"}.{ $budgets ->
    [yes] {" "}μ(B_S(c)) = { $comparison }.
   *[no] {""}
  } { $accepted ->
    [yes] S holds voters who accept c, so it counts under PVC only, and not for ω*(c).
   *[no] S blocks under ω-DVC for ω > { $omega }.
  }

## A group of one's own

coins-nobody-can-join = Nobody can join
coins-all-accept = Every voter accepts this option, so no group can be formed.
coins-tick = Tick voters to form a group
coins-each-member = Each member brings coins, but may also add options that the group must buy.
coins-trial = This group { $blocks ->
    [yes] blocks it
   *[no] does not block it
  }
coins-no-price = { $free ->
    [yes] Its price is nothing.
   *[no] Coins buy nothing at strength 0.
  }

# From the shortlist to one option.

choice-offer = Choose one
choice-again = Vote again in a room
choice-how = How to choose
choice-leave = Do not choose
choice-seed = The lot's seed
choice-way-least-objection = Least objection
choice-way-most-accepted = Most accepted
choice-way-head-to-head = Head to head
choice-way = Way of choosing: { $way }.
choice-ours = Choosing one is our addition: the research paper behind the rules stops at the shortlist.
choice-chosen = { $name } is chosen.
choice-nothing = Nothing is chosen.
choice-by-nothing = Only an option with consent can be chosen, so another round is needed.
choice-by-only = It is the only option with consent.
# Stands after "Among".
choice-among = { $step ->
    [objection] the { $count } that meet equally little objection
    [support] the { $count } that are accepted by equally many
    [contests] the { $count } that win equally many contests
   *[consent] the { $count } options with consent
  }
choice-by-no-objection = Among { $among }, it is the only one that nobody objects to.
choice-by-objection = Among { $among }, it is furthest from being vetoed. { $rival } comes next.
choice-by-support = Among { $among }, it is accepted by the { $shares ->
    [yes] most shares
   *[no] most voters
  }: { $own }, against { $other } for { $rival }.
choice-by-contests = Among { $among }, it wins the most contests, one against one: { $own }, against { $other } for { $rival }{ $tied ->
    [yes] , with a tie counting half
   *[no] {""}
  }.
choice-by-lot = { $level } are level on { $first ->
    [contests] contests
   *[other] objection
  } and on support, so a lot with the seed { $seed } decided.
choice-other-way = Only a comparison: before it voted, the group agreed to choose by “{ $way }”, with the seed { $seed }.
choice-verified = { $name } is chosen by “{ $way }”, with the seed { $seed }.
choice-unknown = There is no way of choosing called { $way }. { $cure }
choice-bad-seed = The seed { $seed } is no whole number of up to { $most } digits. Write it like 2026.
choice-seed-alone = A seed is for the lot that breaks a tie when one option is chosen. Add --choose, or leave the seed out.
choice-no-scene = --choose picks from a list of options, and this file holds a scene. Leave it out.
choice-instead = { $consent ->
    [yes] It is on the shortlist, but { $name } is chosen.
   *[no] { $name } is chosen. Lifting the block would only put this option on the shortlist.
  }
choice-about = { $name }: { $reason }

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
   *[no] The columns list the options in the same order as the rows. A full square is a win for its row, and half a square is a tie.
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

# The picture of the ballots: a row a group, from best to worst.

strip-best = ← likes most
strip-worst = likes least →
strip-rest = and { $count } more { $count ->
    [one] voter
   *[other] voters
  }{ $inside ->
    [0] {""}
   *[other] , { $inside } of them in the group
  }
strip-members = { $all ->
    [yes] in the group
   *[no] { $count } in the group
  }
strip-stance = { $accepts ->
    [yes] { $count ->
        [one] accepts
       *[other] accept
      }
   *[no] { $count ->
        [one] objects
       *[other] object
      }
  }
strip-key-line = the line: what comes before it is accepted
strip-key-shade = what the group must buy{ $notation ->
    [yes] {" "}(L_S)
   *[no] {""}
  }
strip-key-coins = { $budgets ->
    [yes] budget placed
   *[no] coins placed
  }
strip-none = none
strip-ballot = { $name }: accepted, { $accepted }; rejected, { $rejected }.
strip-description = Ballots, each from best to worst.
strip-caption = { $leads ->
    [yes] No option is accepted by more voters than { $name }:
   *[no] { $name } is accepted by
  } { $accept } of { $voters }.{ $all ->
    [yes] {""}
   *[no] {" "}These are only { $shown } of { $kinds } different ballots.
  }

## Saved ballots store these ids in their mark of a hypothetical change, so they cannot be renamed.

among-tried = blanks { $way ->
    [abstain] abstain
   *[object] object
  }
shares-changes-minds = { $which ->
    [won] objectors (shares: { $won_shares }) come to accept { $name }
    [lost] supporters (shares: { $lost_shares }) turn against { $name }
   *[both] objectors (shares: { $won_shares }) come to accept { $name }, and supporters (shares: { $lost_shares }) turn against it
  }
shares-changes-win-over = { $who } { $members ->
    [one] comes
   *[other] come
  } to accept { $name }
shares-who = { $members } { $members ->
    [one] person
   *[other] people
  } (shares: { $amount })
shares-changes-newcomers = someone new (shares: { $count_shares }) joins who accepts { $consent ->
    [yes] everything but
   *[no] only
  } { $name }
