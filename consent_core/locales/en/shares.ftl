# Where ballots are weighted. An id that goes on with another message's id takes that one's place.
# It gets the same arguments, and for each number x: x_shares, the shares that it stands for, and
# x_part, their percentage. $people answered, of whom $accepting accept and $objecting object.
# $whole is shares-whole.

shares-whole = { $partial ->
    [yes] the shares that answered
   *[no] the shares
  }
shares-convention = In sums, tables and the game, { $one ->
    [yes] each share counts
   *[no] each { $unit } of the weights counts
  } as one voter.
shares-principle = Each person counts by their shares.
shares-unit = One figure stands for { $amount } of the shares.
shares-common-size = { $people } { $people ->
    [one] person
   *[other] people
  } with { $voters_shares } shares, { $options } { $options ->
    [one] option
   *[other] options
  }
shares-among-note = It is judged among the { $people } who answered it, with { $count_shares } shares. The other { $rest_shares } abstain.
shares-among-convention = For this option, only the { $count_shares } shares that answered it count.
shares-group-ballot-read = Ballot { $number } (a weight of { $count_shares }) accepts { $accepted }. It rejects { $rejected }.

## Reasons

shares-reason-headline-outnumbered = { $name } is { $verdict }: more shares object than accept.
shares-reason-support = { $extent ->
    [nobody] { $people ->
        [0] nobody answered it
       *[other] nobody accepts it
      }
    [all] everyone{ $partial ->
        [yes] {" "}who answered
       *[no] {""}
      } accepts it
   *[some] { $accepting } of { $people } people, with { $only ->
        [yes] only{" "}
       *[no] {""}
      }{ $accept_part } of { $whole }, { $accepting ->
        [one] accepts
       *[other] accept
      } it
  }
shares-reason-principle = { $everyone ->
    [yes] Anyone
   *[no] Objectors
  } may rule out a smaller part of the list than their part of { $whole }.
shares-reason-share = { $members ->
    [one] That person holds
   *[other] These { $members } people hold
  } { $share } of { $whole }.
shares-reason-share-short = { $members ->
    [one] That person holds
   *[other] These { $members } people hold
  } only { $share } of { $whole }.
shares-reason-weighing-scaled = Vetoes count { $strength ->
    [double] double
    [triple] triple
    [half] half
    [more] extra
   *[less] less
  }: their { $share } of { $whole } reach { $reach } of the list.
shares-reason-weighing-support = This rule weighs them against its supporters' { $supporters_part } of { $whole }: they reach { $reach } of the list.
shares-reason-takes = It takes more than { $bar }; they hold { $count_part }.
shares-reason-takes-too-many = Even all of { $whole } would be too few.
shares-reason-why-so-many = { $whom ->
    [scaled] At this strength, ruling
    [broad] With this support, ruling
   *[other] Ruling
  } out { $must_go } of { $options } takes more than { $all ->
    [yes] all
   *[no] { $share }
  } of { $whom ->
    [support] its supporters' { $among_shares } shares
   *[other] the { $among_shares } shares
  }: more than { $worth }.
shares-group-counted = { $label } ({ $count_shares } shares)
shares-reason-numbers-support = Its objectors hold { $object_part } of { $whole }, and its supporters { $accept_part }. Under this rule that always blocks, whatever the rankings.
shares-reason-numbers-scaled = Vetoes count { $strength ->
    [double] double
    [triple] triple
   *[more] extra
  } here, so over { $limit } of { $whole } can rule out the whole list. Its objectors hold { $object_part }.
shares-reason-numbers-broad = This rule needs at least { $needed } of { $whole } to accept, whatever the rankings. Only { $share } do.
shares-reason-fewer-too = Fewer shares can block too.
shares-reason-bar-caption = { $share } of { $whole } accept it, which { $reached ->
    [yes] meets
   *[no] is short of
  } the { $needed } that this rule needs.
shares-reason-support-caption = Accepted by { $accepting } with { $accept_shares } shares, and objected to by { $objecting } with { $object_shares }.
shares-reason-frontier = { $members } of them, with { $count_part } of { $whole }, { $members ->
    [one] prefers
   *[other] all prefer
  } { $better }, so must rule out the other { $share } of the list.
shares-reason-frontier-share = That takes more than { $bar }.
shares-reason-frontier-scaled = At this strength, that takes more than { $bar }.
shares-reason-frontier-support = Weighed against its supporters, that takes more than { $bar }.
shares-reason-frontier-broad = With the support that it has, that takes more than { $bar }.
shares-reason-count = It needs { $share } of { $whole } to accept it, and it has { $accept_part }.
shares-reason-beaten = Head to head it loses to { $rival }, by { $own_shares } shares to { $other_shares }, and no chain of wins or ties leads back.
shares-reason-unbeaten = It beats every rival head to head, even { $rival }, by { $own_shares } shares to { $other_shares }.
shares-reason-drawn = No rival beats it head to head. It ties with { $rival }, { $own_shares } shares to { $other_shares }.
shares-reason-cycle = It loses to { $rival }, by { $own_shares } shares to { $other_shares }, but a chain of wins and ties leads to every rival.
shares-reason-dominated = Everyone finds { $rival } as good, and objectors with { $other_shares } shares prefer that option.
shares-among-dominated = All who answered both find { $rival } as good, and objectors with { $other_shares } shares prefer that option.
shares-reason-sum = Weighted by { $whole }, its scores add up to { $total }, and the lines to { $bar }.
shares-reason-line-takes = they hold { $held_part } of { $whole }, and { $consent ->
    [yes] it would take
   *[no] it takes
  } more than { $bar }
shares-reason-line-numbers-support = More shares object than accept.
shares-reason-line-numbers-scaled = Its objectors' { $object_part } of { $whole } are enough for the whole list.
shares-reason-line-numbers-broad = Too few shares accept it, whatever the rankings.
shares-reason-change-win = It would pass if the right { $members ->
    [one] one
   *[other] { $members }
  } of its objectors, with { $count_shares } shares, came to accept it.{ $members ->
    [one] {""}
   *[other] {" "}Fewer might do.
  }
shares-reason-change-lose = It would be blocked if the right { $members ->
    [one] one
   *[other] { $members }
  } of its supporters, with { $count_shares } shares, came to object, and put it alone in last place.{ $members ->
    [one] {""}
   *[other] {" "}Fewer might do.
  }
shares-reason-change-newcomers = It would { $consent ->
    [yes] be blocked
   *[no] pass
  } if someone with { $count_shares } new shares joined who accepts { $consent ->
    [yes] everything else
   *[no] nothing else
  }.
shares-reason-fair = Every group has the same right, in proportion to its shares.
shares-reason-blanks = This block rests on blanks: { $silent_shares } of the { $count_shares } shares left the option unranked, which counts as { $apart ->
    [yes] ranking it last
   *[no] objecting and ranking it last
  }.
shares-changes-minds = { $which ->
    [won] { $won_shares } shares come to accept { $name }
    [lost] { $lost_shares } shares come to object to { $name }
   *[both] { $won_shares } shares come to accept { $name }, and { $lost_shares } to object
  }
shares-changes-win-over = { $who } { $members ->
    [one] comes
   *[other] come
  } to accept { $name }
shares-who = { $members } { $members ->
    [one] person
   *[other] people
  } with { $amount } shares
shares-changes-newcomers = someone with { $count_shares } new shares joins who accepts { $consent ->
    [yes] everything but
   *[no] only
  } { $name }

## Results

shares-results-majority-blocked = A majority of the shares accepts { $options } too, but { $count ->
    [one] it is
   *[other] they are
  } blocked.
shares-results-empty = { $unpopular ->
    [yes] None is accepted by even half of the shares.
   *[no] Each meets more objection than this rule allows.
  }
shares-among-unpopular = None is accepted by even half of the shares that answered it.
shares-results-closest = { $name } { $tied ->
    [yes] is among the closest
   *[no] comes closest
  }, accepted by { $accepting } of { $people } people, with { $accept_part } of { $whole }.
shares-results-below-majority = { $options } { $count ->
    [one] has consent although less than half of the shares accept it.
   *[other] have consent although less than half of the shares accept them.
  }
shares-among-below-majority = { $options } { $count ->
    [one] has consent although less than half of the shares that answered accept it.
   *[other] have consent although less than half of the shares that answered accept them.
  }
shares-results-support = { $accepting } of { $people } people, { $accept_part } of shares

## Pictures

shares-picture-label = { $label } ({ $count_shares }{ $part ->
    [yes] {" "}of { $all_shares }
   *[no] {""}
  })
shares-picture-segment = { $labelled ->
    [yes] { $label }:{" "}
   *[no] {""}
  }{ $count_shares } shares { $accepts ->
    [yes] accept it
   *[no] object
  }.
shares-picture-tap = { $accepts ->
    [yes] Turn one person against it
   *[no] Win one person over
  }
shares-picture-accept-of = { $accept_shares } of { $voters_shares } shares accept
shares-picture-accept = { $count_shares } shares accept it
shares-picture-object = { $count_shares } shares object
shares-picture-supporters = Its supporters' { $count_shares } shares: this rule weighs objectors against them
shares-picture-other-objectors = { $count_shares } more shares object, outside this group
shares-picture-group = This group: { $count_shares } shares, or { $share } { $supporters ->
    [yes] as many
   *[no] of { $whole }
  }
shares-picture-reach = so it reaches { $reach } of the list
shares-picture-number = { $count_shares }
shares-picture-step = With { $better } better in common, the largest group holds { $voters_shares } shares, and it would take { $takes_shares }.
shares-picture-would-take = it would take { $count_shares } shares
shares-picture-largest = the largest group { $exact ->
    [yes] holds
   *[no] found holds
  } { $count_shares }
shares-picture-backs = { $count_shares } shares for { $name }
shares-picture-sit-out = { $count_shares } more shares sit out, accepting both or preferring neither.
shares-chart-of = { $count_shares } of { $voters_shares } shares
