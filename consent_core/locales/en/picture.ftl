# The words in and around the picture of a verdict.

## People

picture-label = { $label } ({ $count }{ $part ->
    [yes] {" "}of { $all }
   *[no] {""}
  })
picture-segment = { $labelled ->
    [yes] { $label }:{" "}
   *[no] {""}
  }{ $count } { $accepts ->
    [yes] { $count ->
        [one] accepts
       *[other] accept
      } it
   *[no] { $count ->
        [one] objects
       *[other] object
      }
  }.
picture-tap = { $accepts ->
    [yes] Turn { $count } against it
   *[no] Win { $count } over
  }
picture-everyone = All voters
picture-others = Other voters
picture-accept-of = { $accept } of { $voters } { $accept ->
    [one] accepts
   *[other] accept
  }
picture-accept = { $count } { $count ->
    [one] accepts
   *[other] accept
  } it
picture-object = { $count } { $count ->
    [one] objects
   *[other] object
  }
picture-supporters = { $count ->
    [one] Its one supporter: this rule weighs objectors against that one
   *[other] Its { $count } supporters: this rule weighs objectors against them
  }
picture-other-objectors = { $count } more { $count ->
    [one] objects
   *[other] object
  }, but would have more to rule out

## The reach

picture-group = This group: { $count }, or { $share } { $supporters ->
    [yes] as many
   *[no] of the voters
  }
picture-reach = so it reaches { $reach } of the list{ $short ->
    [0] {""}
    [one] : one voter short
   *[other] : { $short } voters short
  }
picture-tile = { $name } { $consent ->
    [yes] has consent
   *[no] is blocked
  }.
picture-ask = Ask why
picture-better = { $ranked ->
    [yes] What they like best
   *[no] All of them prefer these
  }
picture-must-go = { $order ->
    [tied] Tied for last, so they count together.
    [ranked] What they like least.
   *[mixed] Liked no better by some of them.
  } To block it, they must rule out { $count } of { $options }, or { $share }
picture-many-better = { $count } that they all prefer
picture-many-must-go = To block it, they must rule out { $count ->
    [0] just this one
    [one] this and one other
   *[other] this and { $count } others
  }: { $share }

## Counts, the frontier and contests

picture-needed = it needs { $share }
picture-number = { $count }
picture-wants = What the objectors would rather have
picture-step = With { $better } better in common, the largest group is { $voters }, and it would take { $takes }.
picture-closest = All prefer the same { $better ->
    [one] option
   *[other] { $better } options
  }:
picture-would-take = it would take { $count }
picture-largest = the largest group { $exact ->
    [yes] is
   *[no] found is
  } { $count }
picture-in-common = How many options a whole group prefers to it. It must rule out all the rest, so the more it prefers, the fewer voters it takes.
picture-backs = { $count } for { $name }
picture-sit-out = { $count } more { $count ->
    [one] sits out, accepting
   *[other] sit out, accepting
  } both or preferring neither.

## Under the picture

picture-what-would-change = What would change it
picture-is-that-fair = Is that fair?
picture-wishes = What would make it acceptable?
picture-show = Show me
picture-hint = Tap a voter to change their mind{ $tiles ->
    [yes] , or an option to ask about its own ✓ or ✕
   *[no] {""}
  }.
picture-waiting = Working out the verdict…
picture-searching = Searching…
picture-not-searched = This was not searched for. In the app, “More changes” searches on request.
