# Where blanks abstain. An id that goes on with another message's id takes that one's place for an
# option that some voters left blank, and gets the same arguments.

among-note = It is judged among the { $count } who answered it. { $rest } more left it blank, and { $rest ->
    [one] abstains
   *[other] abstain
  }.
among-convention = For this option, “the voters” are the { $count } who answered it.
among-by-shares = Blanks abstain, so an option's supporters and objectors are drawn as shares of those who answered it.
among-unanswered = Nobody answered it, and an option without answers has no consent.
among-unanswered-caption = Everyone left it blank.
among-no-game = Nobody answered { $name }, so there is no game about it. Choose another option under Why?
among-if = { $way ->
    [abstain] If blanks abstained
   *[object] If blanks objected
  }
among-would-turn = { among-if }, it would { $consent ->
    [yes] be blocked
   *[no] have consent
  }.
among-change = { $options } would { $consent ->
    [yes] lose
   *[no] gain
  } consent
among-would-change = { among-if }, { $changes }.
among-offer = { $way ->
    [abstain] Let blanks abstain
   *[object] Let blanks object
  }
among-tried = blanks { $way ->
    [abstain] abstain
   *[object] object
  }
among-with-flag = { $sentence } Add --blanks { $way ->
    [abstain] abstain
   *[object] object
  } to see that.
among-ballot-read = { $ballot } It abstains on { $options }.
among-abstains = { $count ->
    [one] abstains
   *[other] abstain
  }

among-reason-support = { $extent ->
    [nobody] { $voters ->
        [0] nobody answered it
       *[other] nobody who answered accepts it
      }
    [all] { $voters ->
        [one] the one who answered accepts it
       *[other] all { $voters } who answered accept it
      }
   *[some] { $only ->
        [yes] only{" "}
       *[no] {""}
      }{ $accept } of the { $voters } who answered { $accept ->
        [one] accepts
       *[other] accept
      } it
  }
among-reason-principle = { $everyone ->
    [yes] Any voters
   *[no] Objectors
  } may rule out a smaller share of the list than their own share.
among-reason-share = They are { $share } of those who answered.
among-reason-share-short = They are only { $share } of those who answered, and need more.
among-reason-takes-too-many = Even all who answered would be too few.
among-reason-weighing-scaled = Vetoes count { $strength ->
    [double] double
    [triple] triple
    [half] half
    [more] extra
   *[less] less
  }: their { $share } of its answers reach { $reach } of the list.
among-reason-why-so-many = { $whom ->
    [scaled] At this strength, ruling
    [broad] With this support, ruling
   *[other] Ruling
  } out { $must_go } of { $options } takes more than { $all ->
    [yes] all
   *[no] { $share }
  } of { $whom ->
    [support] its { $among } { $among ->
        [one] supporter
       *[other] supporters
      }
   *[other] the { $among } who answered
  }: more than { $worth }, so { $takes }.
among-reason-numbers-scaled = Vetoes count { $strength ->
    [double] double
    [triple] triple
   *[more] extra
  } here, so over { $limit } of those who answered can rule out the whole list. { $object } { $object ->
    [one] objects
   *[other] object
  }, which is more.
among-reason-bar-caption = { $share } of those who answered accept it, which { $reached ->
    [yes] meets
   *[no] is short of
  } the { $needed } that this rule needs.
among-reason-frontier-share = That takes over { $share } of those who answered: { $takes }.
among-reason-count = It needs { $share } of those who answered to accept it, which is { $needed }, and it has { $accept }.
among-reason-sum = Among those who answered, its scores add up to { $total }, and their lines to { $bar }.
among-reason-change-newcomers = It would { $consent ->
    [yes] be blocked
   *[no] pass
  } if { $count } more { $count ->
    [one] voter answered who accepts
   *[other] voters answered who accept
  } { $consent ->
    [yes] everything else
   *[no] nothing else
  }.
among-picture-group = This group: { $count }, or { $share } { $supporters ->
    [yes] as many
   *[no] of those who answered
  }
among-picture-everyone = All who answered

## These hold wherever anyone abstains on anything.

among-contests = Only those who answered both count; of them, those who accept both sit out.
among-dominated = All who answered both find { $rival } as good, and { $other } { $other ->
    [one] objector prefers
   *[other] objectors prefer
  } that option.
among-undominated = No other option is as good for all who answered both, and better for some objector.
among-shortfall = Each option's shortfall is scaled up from those who answered it to all voters.
among-unpopular = None is accepted by even half of those who answered it.
among-below-majority = { $options } { $count ->
    [one] has consent although fewer than half of those who answered accept it.
   *[other] have consent although fewer than half of those who answered accept them.
  }
among-principle = Blanks abstain: an option's voters are those who answered it.
