# Why one option has consent or is blocked. A reason has at most 45 words and six numbers, and 30
# words where numbers alone decide. Labels stand in brackets, so that any label fits.

## Headlines

reason-blocked = blocked
reason-not-blocked = not blocked
reason-consent = consent
reason-headline = { $name } { $case ->
    [consent] has
   *[other] is
  } { $verdict }{ $although ->
    [yes] , although
   *[no] , and
  } { $support }.
reason-headline-outnumbered = { $name } is { $verdict }: more voters object than accept.
reason-support = { $extent ->
    [nobody] nobody accepts it
    [all] { $voters ->
        [one] the one voter accepts it
       *[other] all { $voters } voters accept it
      }
   *[some] { $only ->
        [yes] only{" "}
       *[no] {""}
      }{ $accept } of { $voters } { $accept ->
        [one] accepts
       *[other] accept
      } it
  }

## A group's veto

reason-principle = { $everyone ->
    [yes] Any voters may rule out a smaller share of the list than their own share.
   *[no] Objectors may rule out a smaller share of the list than their share of the voters.
  }
reason-no-group = No group can block it.
reason-unopposed = Nobody objects, so there is no group that could block it.
reason-no-veto = Vetoes count for nothing here, so no group can block it.
reason-who-objectors = { $count ->
    [one] { $which ->
        [all] Its one objector
        [strongest] The strongest objector
       *[some] One objector
      }
   *[other] { $which ->
        [all] Its objectors
        [strongest] The strongest objectors
       *[some] Some objectors
      }
  }
reason-who-voters = { $count ->
    [one] { $which ->
        [strongest] The strongest opponent
       *[other] One voter
      }
   *[other] { $which ->
        [all] The voters
        [strongest] The strongest opponents
       *[some] Some voters
      }
  }
reason-labelled = { $who } ({ $labels })
reason-other-options = { $count ->
    [one] another option
   *[other] { $count } other options
  }
reason-last = { $who } { $count ->
    [one] ranks
   *[other] rank
  } it last, and it is { $share } of the list.
reason-worst = { $who } must also rule out { $others }, ranked no higher: { $share } of the list.
reason-tied = { $who } { $count ->
    [one] ties
   *[other] tie
  } it for last with { $others }: together { $share } of the list.
reason-mixed = { $who } must between them rule out { $others } too: { $share } of the list.
reason-whole-list = { $who } { $count ->
    [one] prefers nothing to it
   *[other] agree on nothing better
  }, so must rule out the whole list.
reason-only-option = { $who } must rule out the whole list: there is no other option.
reason-share = They are { $share } of voters.
reason-share-short = They are only { $share } of the voters, and need more.
reason-weighing-scaled = Vetoes count { $strength ->
    [double] double
    [triple] triple
    [half] half
    [more] extra
   *[less] less
  }: their { $share } of voters reach { $reach } of the list.
reason-weighing-support = This rule weighs them against its { $supporters } { $supporters ->
    [one] supporter
   *[other] supporters
  }: they reach { $reach } of the list.
reason-weighing-broad = Less support means stronger vetoes: here they reach { $reach } of the list.
reason-level = Exactly level does not block.
reason-takes = It takes { $takes }; they are { $count }.
reason-takes-too-many = Even everyone would be too few.
reason-why-so-many = { $whom ->
    [scaled] At this strength, ruling
    [broad] With this support, ruling
   *[other] Ruling
  } out { $must_go } of { $options } takes more { $whom ->
    [support] objectors than
   *[other] than
  } { $all ->
    [yes] all
   *[no] { $share }
  } of { $whom ->
    [support] its { $among } { $among ->
        [one] supporter
       *[other] supporters
      }
   *[other] the { $among } { $among ->
        [one] voter
       *[other] voters
      }
  }{ $all ->
    [yes] {""}
   *[no] , which is { $worth }: so it takes { $takes }
  }.
reason-from-the-bottom = Ruling out this one alone could leave { $others }, which would be no gain for at least one of them.
reason-mostly = In the group: { $labels }.
reason-unit = One figure stands for { $count } voters.
reason-reach-caption = { $outcome ->
    [past] They reach past the { $share } that they must rule out, so they block it.
    [level] They reach exactly the { $share } that they must rule out, and blocking takes more.
   *[short] They fall short of the { $share } that they must rule out, so they cannot block it.
  }

## Numbers alone

reason-numbers-support = { $object } { $object ->
    [one] objects
   *[other] object
  } and { $accept } { $accept ->
    [one] accepts
   *[other] accept
  }. This rule then blocks, whatever the rankings.
reason-numbers-scaled = Vetoes count { $strength ->
    [double] double
    [triple] triple
   *[more] extra
  } here, so over { $limit } of the voters can rule out the whole list. { $object } { $object ->
    [one] objects
   *[other] object
  }, which is more.
reason-numbers-broad = This rule needs at least { $needed } to accept, whatever the rankings. Only { $share } do.
reason-fewer-too = Fewer who rank it low can block too.
reason-bar-caption = { $share } accept it, which { $reached ->
    [yes] meets
   *[no] is short of
  } the { $needed } that this rule needs.
reason-support-caption = Accepted by { $accept }, and objected to by { $object }.

## The frontier

reason-disagree = { $everyone ->
    [yes] The voters
   *[no] Its objectors
  } agree too little on what is better.
reason-frontier = { $count } of them { $count ->
    [one] prefers
   *[other] all prefer
  } { $better }, so must rule out the other { $share } of the list.
reason-same-options = { $count ->
    [one] the same option
   *[other] the same { $count } options
  }
reason-frontier-share = That takes over { $share } of all voters: { $takes }.
reason-frontier-scaled = With vetoes counting { $strength ->
    [double] double
    [triple] triple
    [half] half
    [more] extra
   *[less] less
  }, that takes { $takes }.
reason-frontier-support = Weighed against its { $supporters } { $supporters ->
    [one] supporter
   *[other] supporters
  }, that takes { $takes }.
reason-frontier-broad = With the support that it has, that takes { $takes }.
reason-in-common = Of the groups that agree on anything, the closest prefers { $options }.
reason-frontier-caption = However much they have in common, every group is too small to block it.

## Counts, contests and sums

reason-count = It needs { $share } of the voters to accept it, which is { $needed }, and it has { $accept }.
reason-only-counts = This rule only counts: how strongly anyone objects makes no difference.
reason-rival = { $short ->
    [yes] { $name }
   *[no] another option
  }
reason-passed-the-veto = No veto stops it, but contests follow.
reason-beaten = Head to head it loses to { $rival }, by { $own } to { $other }, as it does to every option that remains.
reason-unbeaten = It beats every rival head to head, even { $rival }, by { $own } to { $other }.
reason-drawn = No rival beats it head to head. It ties with { $rival }, { $own } to { $other }.
reason-cycle = It loses to { $rival }, by { $own } to { $other }, but a chain of wins and ties leads to every rival.
reason-unrivalled = There is no rival left to beat it.
reason-how-contests-go = Voters who accept both sit out; the others back their preference.
reason-duel-caption = It { $outcome ->
    [wins] wins against
    [loses] loses to
   *[ties] ties with
  } { $rival }.
reason-dominated = Every voter finds { $rival } as good, and { $other } { $other ->
    [one] objector prefers
   *[other] objectors prefer
  } that option.
reason-undominated = No other option is as good for every voter and better for some objector.
reason-how-dominance-goes = An option counts as good enough for a voter who accepts it, or likes it no less.
reason-sum = Its scores add up to { $total }, and the voters' lines to { $bar }.
reason-sum-needs = { $strict ->
    [yes] It needs more, as someone rejects even their favourite.
   *[no] It needs at least as much.
  }
reason-sum-total = Its scores: { $total }
reason-sum-bar = The voters' lines: { $bar }
reason-sum-caption = Its scores { $consent ->
    [yes] are enough for
   *[no] are not enough for
  } the voters' lines.
reason-shortfall = It falls below the voters' lines by { $total } in all, { $outcome ->
    [least] and no option by less.
    [more] and { $rival } by only { $bar }.
   *[marks] as { $rival } does, but more voters reject it as their favourite.
  }
reason-shortfall-total = Its shortfall: { $total }
reason-shortfall-bar = The least, that of { $name }: { $bar }
reason-shortfall-caption = { $outcome ->
    [least] No option falls less short.
    [more] Another option falls less short.
   *[marks] It ties on the shortfall, and loses the tie.
  }
reason-scale-ranks = Each ranking becomes scores, from 0 for the worst to 1 for the best.
reason-scale-scores = { $kind ->
    [resistance] Resistance counts as negative.
   *[points] Scores count as given.
  } { $thresholds ->
    [yes] A line is the voter's threshold.
   *[no] A missing threshold is worked out from what the voter accepts.
  }

## In one line

reason-line-who = { $count } { $everyone ->
    [yes] { $count ->
        [one] voter
       *[other] voters
      }
   *[no] { $count ->
        [one] objector
       *[other] objectors
      }
  }
reason-line-takes = { $consent ->
    [yes] it would take
   *[no] it takes
  } { $takes }
reason-line-last = { $who } { $count ->
    [one] ranks
   *[other] rank
  } it last; { $takes }.
reason-line-group = { $who } must rule out { $must_go } options; { $takes }.
reason-line-whole-list = { $count ->
    [one] Its one opponent prefers nothing to it.
   *[other] { $everyone ->
        [yes] The voters
       *[no] Its { $count } objectors
      } agree too little on what is better.
  }
reason-line-numbers-support = More voters object than accept.
reason-line-numbers-scaled = { $object } { $object ->
    [one] objector is
   *[other] objectors are
  } enough for the whole list.
reason-line-numbers-broad = Too few accept it, whatever the rankings.

## What would change it

reason-change-win = It would pass if { $whom ->
    [all] { $count ->
        [one] its one objector
       *[other] all { $count } of its objectors
      }
    [them] { $count } of this group
    [any] any { $count } of its objectors
   *[chosen] the right { $count ->
        [one] one
       *[other] { $count }
      } of its objectors
  } came to accept it.{ $fewest ->
    [yes] {""}
   *[no] {" "}Fewer might do.
  }
reason-change-lose = It would be blocked if { $whom ->
    [any] any { $count }
   *[chosen] the right { $count ->
        [one] one
       *[other] { $count }
      }
  } of its supporters came to object, and put it alone in last place.{ $fewest ->
    [yes] {""}
   *[no] {" "}Fewer might do.
  }
reason-change-newcomers = It would { $consent ->
    [yes] be blocked
   *[no] pass
  } if { $count } new { $count ->
    [one] voter joined who accepts
   *[other] voters joined who accept
  } { $consent ->
    [yes] everything else
   *[no] nothing else
  }.
reason-because-others = Fewer would still leave some group that can block it.
reason-because-support = Each also adds to its support, so that blocking takes more.
reason-because-last = They would have only this one option to rule out, which takes fewer voters.
reason-change-none = { $consent ->
    [yes] No number of new objectors was found that would block it.
   *[no] No change of minds was found that would let it pass.
  }

## Beside the reason

reason-fair = Every group has the same right, in proportion to its size.
reason-remain = { $count ->
    [0] No option remains.
    [one] One option remains.
   *[other] { $count } options remain to choose from.
  }
reason-list-matters = The list matters too: if { $options } were dropped, this option would { $consent ->
    [yes] be blocked
   *[no] pass
  }.
reason-little-support = { $any ->
    [yes] This rule does not ask for a majority.
   *[no] This rule does not require any support.
  } The veto with support (AWVC) does, and blocks it.
reason-blanks = This block rests on blanks: { $silent } of the { $count } left the option unranked, which counts as { $apart ->
    [yes] ranking it last
   *[no] objecting and ranking it last
  }.
reason-other-rule = Only a comparison: the group agreed on { $rule } before it voted.
