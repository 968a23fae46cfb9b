# Why one option has consent or is blocked, in whole vetoes, and the words of its picture.
# $shares says that people count by their shares, and $partial that some voters abstain.
# $who is a count with its noun, and $count is the number that its verb agrees with.

## Counting people and shares

terms-of-all = { $shares ->
    [yes] { $partial ->
        [yes] of the shares that answered
       *[no] of the shares
      }
   *[no] { $partial ->
        [yes] of those who answered
       *[no] of the voters
      }
  }
terms-shares = { $amount } { $one ->
    [yes] share
   *[no] shares
  }
terms-size = { $people } { $people ->
    [one] person
   *[other] people
  } with { $who }, { $options } { $options ->
    [one] option
   *[other] options
  }
terms-answered = For this option, only the { $who } that answered it { $count ->
    [one] counts
   *[other] count
  }.
terms-weights = In sums, tables and the game, { $one ->
    [yes] each share counts
   *[no] every { $unit } shares count
  } as one voter.
terms-by-shares = Each person counts by their shares.

## The verdict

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
reason-support = { $extent ->
    [nobody] { $voters ->
        [0] nobody answered it
       *[other] nobody{ $partial ->
            [yes] {" "}who answered
           *[no] {""}
          } accepts it
      }
    [all] { $voters ->
        [one] the one voter{ $partial ->
            [yes] {" "}who answered
           *[no] {""}
          } accepts it
       *[other] all { $voters } voters{ $partial ->
            [yes] {" "}who answered
           *[no] {""}
          } accept it
      }
   *[some] { $shares ->
        [yes] { $accept } of { $voters } people, with { $only ->
            [yes] only{" "}
           *[no] {""}
          }{ $part } { $of_all },
       *[no] { $only ->
            [yes] only{" "}
           *[no] {""}
          }{ $accept } of { $partial ->
            [yes] the { $voters } who answered
           *[no] { $voters }
          }
      } { $accept ->
        [one] accepts
       *[other] accept
      } it
  }

## Parts of sentences

reason-number = { $count ->
    [1] one
    [2] two
    [3] three
    [4] four
    [5] five
    [6] six
    [7] seven
    [8] eight
    [9] nine
   *[other] { $count }
  }
reason-number-capital = { $count ->
    [1] One
    [2] Two
    [3] Three
    [4] Four
    [5] Five
    [6] Six
    [7] Seven
    [8] Eight
    [9] Nine
   *[other] { $count }
  }
reason-vetoes = { $count ->
    [0] no veto
    [one] { $number } veto
   *[other] { $number } vetoes
  }
reason-people = { $count } { $noun ->
    [voters] { $count ->
        [one] voter
       *[other] voters
      }
   *[objectors] { $count ->
        [one] objector
       *[other] objectors
      }
  }
reason-with-shares = { $who } with { $share } { $of_all }
reason-size = { $shares ->
    [yes] more than { $share } { $of_all }
   *[no] { $count } { $count ->
        [one] voter
       *[other] voters
      }
  }
reason-labelled = { $who } ({ $labels })
reason-other-options = { $count ->
    [one] another option
   *[other] { $count } other options
  }
reason-same-options = { $count ->
    [one] the same other option
   *[other] the same { $count } options
  }
reason-that-option = that option

## A group blocks the option

reason-last = { $who } { $count ->
    [one] { $all ->
        [yes] objects and{" "}
       *[no] {""}
      }puts
   *[other] { $all ->
        [yes] object and{" "}
       *[no] {""}
      }put
  } it last.
reason-one-veto = That is enough for a veto, which takes { $takes } here.
reason-near-bottom = { $who } { $count ->
    [one] puts
   *[other] put
  } it near the bottom.
reason-prefer = { $who } { $count ->
    [one] prefers
   *[other] all prefer
  } { $better }.
reason-needs = { $again ->
    [yes] They
   *[no] To block it they
  } need { $vetoes }, because { $members ->
    [some] some of them like
    [between] between them they like
   *[all] they like
  } { $others } { $liking ->
    [less] even less
    [same] just as little
   *[unsure] no better
  }.
reason-needs-rest = To block it they need a veto for each of the remaining { $options } options, this one included.
reason-needs-all = To block it they need { $vetoes }, one for every option, because they { $count ->
    [one] like nothing
   *[other] agree on nothing
  } better.
reason-cost = { $number } { $count ->
    [one] veto takes
   *[other] vetoes take
  } { $takes }{ $enough ->
    [yes] , so the group is big enough
   *[no] {""}
  }.
reason-outnumbered = More { $shares ->
    [yes] shares
   *[no] voters
  } object than accept: { $object } against { $accept }.
reason-too-many = { $who } { $count ->
    [one] objects
   *[other] object
  }, and { $limit } would be enough to veto every option on the list.
reason-then-blocks = This rule then blocks it, no matter how they rank the options.

## No group blocks the option

reason-unopposed = Nobody objects, so there is no group that could block it.
reason-no-veto = Vetoes are switched off here, so no group can block it.
reason-too-few = Only { $who } { $count ->
    [one] objects
   *[other] object
  }, and a veto takes { $takes }.
reason-holds = { $count ->
    [one] Its { $who } has
   *[other] The { $who } have
  } { $holds }.
reason-split = { $everyone ->
    [yes] The voters
   *[no] { $who } object, but
  } can join forces only if they agree on what is better.
reason-closest = Closest to blocking it{ $exact ->
    [yes] {""}
   *[no] , of the groups tried,
  } { $count ->
    [one] is
   *[other] are
  } { $who }.
reason-others-short = The others can join forces only if they agree on what is better, and too few do.
reason-few-last = { $everyone ->
    [yes] Only
   *[no] { $objectors } object, but only
  } { $who } { $count ->
    [one] puts
   *[other] put
  } it { $tied ->
    [yes] alone in last place
   *[no] last
  }.
reason-impossible = Even everyone together would not have { $vetoes }.
reason-only-option = It is the only option, and its objectors are too few to block the whole list.

## The reason in one line

reason-line = { $consent ->
    [yes] No group{ $everyone ->
        [yes] {""}
       *[no] {" "}of objectors
      } has enough vetoes to block it.
   *[no] A group{ $everyone ->
        [yes] {""}
       *[no] {" "}of objectors
      } has enough vetoes to block it.
  }
reason-line-last = { $who } { $count ->
    [one] puts
   *[other] put
  } it last, and a veto takes { $takes }.
reason-line-group = { $who } { $count ->
    [one] has
   *[other] have
  } the { $vetoes } that they need to block it.

## Where the number of voters comes from

why-number = Why { $shares ->
    [yes] { $share }
   *[no] { $count } { $count ->
        [one] voter
       *[other] voters
      }
  }?
why-rule = How this rule works
why-principle = { $by_support ->
    [yes] This rule weighs objectors against supporters, so more support makes a veto harder.
   *[no] Bigger groups get more vetoes.
  }
why-share = Divide { $shares ->
    [yes] the shares
   *[no] { $count } { $count ->
        [one] voter
       *[other] voters
      }
  }{ $partial ->
    [yes] {" "}that answered
   *[no] {""}
  } among { $options } options: { $about ->
    [yes] about{" "}
   *[no] {""}
  }{ $each } each.
why-support = Divide its { $shares ->
    [yes] supporters' shares
   *[no] { $count } { $count ->
        [one] supporter
       *[other] supporters
      }
  } among { $options } options: { $about ->
    [yes] about{" "}
   *[no] {""}
  }{ $each } each.
why-broad = With the support that it has, the { $shares ->
    [yes] share
   *[no] number
  } of voters for each of the { $options } options is { $about ->
    [yes] about{" "}
   *[no] {""}
  }{ $each }.
why-scaled = { $double ->
    [yes] Vetoes count double here, so each takes half as many
   *[no] Vetoes have a strength of { $strength } here, so divide by that too
  }: { $about ->
    [yes] about{" "}
   *[no] {""}
  }{ $each }.
why-total = { $number } { $count ->
    [one] veto takes more than that
   *[other] vetoes take more than { $count } × { $each } = { $total }
  }{ $shares ->
    [yes] {""}
   *[no] , so { $takes }
  }.
why-fair = Every group has this right{ $stays ->
    [yes] , and some option always survives
   *[no] {""}
  }.

## The questions that readers ask next

ask-more = Common questions
ask-join = Why can't all the { $everyone ->
    [yes] voters
   *[no] objectors
  } join forces?
ask-join-answer = { $outcome ->
    [same] They can, and all of them are counted here.
    [blocks] They can, and together they would block it too. The reason names the group that needs the fewest vetoes.
   *[short] Together they would have { $holds }, but they would need { $needs }, because they dislike different things.
  }
ask-worse = Why do the worse options count?
ask-worse-answer = Otherwise the group could remove this option and be left with one that it likes less. The vetoes count for this test only: every other option gets a test of its own.
ask-few = Why may a few block what most of us accept?
ask-few-answer = The rule keeps every group from having its worst options forced on it. The majority has the same right, and more vetoes.
ask-few-supporters = Those who accept this option would have { $vetoes } against options that they all reject.

## Counts, contests and sums

reason-unanswered = Nobody answered it, and an option without answers has no consent.
reason-count = It needs { $who } to accept it, and it has { $has }.
reason-only-counts = This rule only counts: how strongly anyone objects makes no difference.
reason-unrivalled = { $staged ->
    [yes] Nobody can veto it, and no
   *[no] No
  } rival is left to beat it.
reason-beaten = { $staged ->
    [yes] Nobody can veto it, but head to head
   *[no] Head to head,
  } it loses to { $rival }.
reason-unbeaten = { $staged ->
    [yes] Nobody can veto it, and it beats every remaining
   *[no] It beats every
  } rival head to head, even { $rival }.
reason-drawn = { $staged ->
    [yes] Nobody can veto it, and no remaining
   *[no] No
  } rival beats it head to head. It ties with { $rival }.
reason-cycle = { $staged ->
    [yes] Nobody can veto it.{" "}
   *[no] {""}
  }It loses to { $rival } head to head, but the wins and ties go round in a circle, so both stay in.
reason-score-accept = { $who } { $count ->
    [one] accepts
   *[other] accept
  } { $wins ->
    [yes] this option but not { $rival }
   *[no] { $rival } but not this option
  }, { $none ->
    [yes] and nobody does the reverse
   *[no] against { $fewer } the other way round
  }.
reason-score-prefer = Leaving out those who accept both, { $who } { $count ->
    [one] prefers
   *[other] prefer
  } { $wins ->
    [yes] this option
   *[no] { $rival }
  }, against { $none ->
    [yes] none
   *[no] { $fewer }
  } for { $wins ->
    [yes] { $rival }
   *[no] this option
  }.
reason-both-answered = Only those who answered both are counted.
reason-dominated = Everyone finds { $rival } at least as good, and it is better for { $who } that { $count ->
    [one] objects
   *[other] object
  } to this option.
reason-undominated = No other option is as good for every voter and better for some objector.
reason-how-dominance-goes = An option counts as good enough for a voter who accepts it, or likes it no less.
reason-sum = { $partial ->
    [yes] Among those who answered, its
   *[no] Its
  } { $shares ->
    [yes] weighted{" "}
   *[no] {""}
  }scores add up to { $total }, and the scores at which voters draw their lines add up to { $bar }.
reason-sum-needs = { $strict ->
    [yes] It needs more, as someone rejects even their favourite.
   *[no] It needs at least as much.
  }
reason-sum-total = Its scores: { $total }
reason-sum-bar = The voters' lines: { $bar }
reason-shortfall = It falls below the voters' lines by { $total } in all, { $outcome ->
    [least] and no option by less.
    [more] and { $rival } by only { $bar }.
   *[marks] as { $rival } does, but more voters reject it as their favourite.
  }
reason-shortfall-total = Its shortfall: { $total }
reason-shortfall-bar = The least, that of { $name }: { $bar }
reason-scale-ranks = Each ranking becomes scores, from 0 for the worst to 1 for the best.
reason-scale-scores = { $kind ->
    [resistance] Resistance counts as negative.
   *[points] Scores count as given.
  } { $thresholds ->
    [yes] A line is the voter's threshold.
   *[no] A missing threshold is worked out from what the voter accepts.
  }

## What would change the verdict

reason-change = It would { $consent ->
    [yes] be blocked if { $who } objected and put it last
   *[no] no longer be blocked if { $who } came to accept it
  }.{ $fewest ->
    [yes] {""}
   *[no] {" "}Fewer might be enough.
  }
reason-change-objectors = { $whom ->
    [all] { $count ->
        [one] its one objector
        [2] both of its objectors
       *[other] all { $count } of its objectors
      }
    [any] any { $count ->
        [one] one
       *[other] { $count }
      } of its objectors
    [group] any { $count ->
        [one] one
       *[other] { $count }
      } of these { $group }
    [whole] { $count ->
        [one] this objector
        [2] both of these objectors
       *[other] all { $count } of these objectors
      }
   *[particular] { $count ->
        [one] one particular objector
       *[other] { $count } particular objectors
      }
  }
reason-change-supporters = { $whom ->
    [all] { $count ->
        [one] its one supporter
        [2] both of its supporters
       *[other] all { $count } of its supporters
      }
    [any] any { $count ->
        [one] one supporter
       *[other] { $count } supporters
      }
   *[particular] { $count ->
        [one] one particular supporter
       *[other] { $count } particular supporters
      }
  }
reason-change-none = { $consent ->
    [yes] No change among its supporters was found that would block it.
   *[no] No change among its objectors was found that would lift the block.
  }
reason-because-others = It takes that many because other objectors could step in.
reason-because-support = That is enough because with { $consent ->
    [yes] fewer supporters, a veto takes fewer
   *[no] more supporters, a veto takes more
  } objectors.
reason-because-not-last = It takes that many because objectors who do not put it last cannot join in that veto.
reason-because-last = Those who put it last need only one veto{ $by_support ->
    [yes] , and with fewer supporters that takes fewer voters
   *[no] {""}
  }.
reason-list-matters = Without { $any ->
    [yes] any one other option
   *[no] { $options }
  } on the list, { $by_veto ->
    [yes] { $consent ->
        [yes] objectors would need one veto fewer
       *[no] vetoes would take more voters
      }, so{" "}
   *[no] {""}
  }it would { $consent ->
    [yes] be
   *[no] not be
  } blocked.
reason-stricter = The stricter rule “{ $rule }” blocks it.
reason-other-rule = Only a comparison: the group agreed on { $rule } before it voted.

## Blanks

reason-blanks = This block rests on blanks: { $who } left the option unranked, which counts as { $apart ->
    [yes] putting
   *[no] objecting and putting
  } it last.
blanks-note = It is judged among the { $answered } that answered it. { $who } left it blank, and { $count ->
    [one] abstains
   *[other] abstain
  }.
blanks-if = { $way ->
    [abstain] If blanks abstained
   *[object] If blanks objected
  }
blanks-would-turn = { blanks-if }, it would { $consent ->
    [yes] be blocked
   *[no] have consent
  }.
blanks-change = { $options } would { $consent ->
    [yes] lose
   *[no] gain
  } consent
blanks-would-change = { blanks-if }, { $changes }.
blanks-offer = { $way ->
    [abstain] Let blanks abstain
   *[object] Let blanks object
  }
blanks-with-flag = { $sentence } Add --blanks { $way ->
    [abstain] abstain
   *[object] object
  } to see that.
blanks-ballot-read = { $ballot } It abstains on { $options }.
blanks-abstains = { $count ->
    [one] abstains
   *[other] abstain
  }
blanks-by-shares = Blanks abstain, so an option's supporters and objectors are drawn as shares of those who answered it.
blanks-no-game = Nobody answered { $name }, so there is no game about it. Choose another option under Why?
blanks-shortfall = Each option's shortfall is scaled up from those who answered it to all voters.
blanks-principle = Blanks abstain: an option's voters are those who answered it.

## The picture

picture-side-accept = { $shares ->
    [yes] { $who }
   *[no] { $count }
  } { $count ->
    [one] accepts
   *[other] accept
  } it
picture-side-object = { $shares ->
    [yes] { $who }
   *[no] { $count }
  } { $more ->
    [yes] { $shares ->
        [yes] also { $count ->
            [one] objects
           *[other] object
          }
       *[no] { $count ->
            [one] other objector
           *[other] other objectors
          }
      }
   *[no] { $count ->
        [one] objects
       *[other] object
      }
  }
picture-side-group = { $plain ->
    [yes] { $count ->
        [one] This one objects
       *[other] These { $count } object
      }
   *[no] This group: { $who }
  }
picture-tap = { $accepts ->
    [yes] Turn { $count } against it
   *[no] Win { $count } over
  }
picture-ask = Ask why
reason-unit = One figure stands for { $count } voters.
picture-unit = One figure stands for { $who }.
picture-better = { $shares ->
    [yes] What this group prefers
   *[no] { $count ->
        [one] What this one prefers
       *[other] What these { $count } prefer
      }
  }
picture-worst-first = Vetoes start at the bottom. Other options are judged separately.
picture-card = { $count ->
    [1] veto
   *[other] veto { $count }
  }
picture-card-held = Veto number { $count }, which the group { $held ->
    [yes] has
   *[no] does not have
  }
picture-takes = takes { $shares ->
    [yes] over { $share }
   *[no] { $count } { $count ->
        [one] voter
       *[other] voters
      }
  }
picture-impossible = too few voters
picture-needed = at least { $who } must accept it
picture-wants = What the objectors would rather have
picture-backs = { $who } for { $name }
picture-sit-out = Another { $count ->
    [one] { $who } accepts both or likes them equally, and takes
   *[other] { $who } accept both or like them equally, and take
  } no side.

## Around the picture

picture-wishes = What objectors say would make it acceptable
picture-what-would-change = What would change it
picture-show = Show me
picture-waiting = Working out the verdict…
picture-searching = Searching…
picture-switch = Try it
picture-hint = or tap anyone.
picture-not-searched = This was not searched for. In the app, “What if…” searches on request.
reason-shortlisted = It stays in the running.
reason-because-remaining = Reaching half is not enough, because the remaining objectors could still veto it.
ask-list = Does the rest of the list matter?
reason-all-too-small = Every group that agrees is too small to block it.
