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
    [one] Its one supporter is
   *[other] Its { $count } supporters are
  } as wide as the list
picture-other-objectors = { $count } more { $count ->
    [one] objects
   *[other] object
  }, outside this group

## The reach

picture-group = This group: { $count }, or { $share } of { $supporters ->
    [yes] that
   *[no] the voters
  }
picture-reach = so it reaches { $reach } of the list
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
    [tied] Least liked, and tied options count together:
    [ranked] What they like least:
   *[mixed] For some of them these are no better:
  } { $count } of { $options } must go, or { $share }
picture-many-better = { $count } that they all prefer
picture-many-must-go = { $count ->
    [0] This one must go
    [one] This and one other must go
   *[other] This and { $count } others must go
  }: { $share }

## Counts, the frontier and contests

picture-needed = it needs { $share }
picture-wants = What the objectors would rather have
picture-step = With { $better } better in common, the largest group is { $voters }, and it would take { $takes }.
picture-closest = Closest, with { $better } in common:
picture-would-take = it would take { $count }
picture-largest = the largest group { $exact ->
    [yes] is
   *[no] found is
  } { $count }
picture-in-common = How many options a whole group prefers to it. The more they share, the fewer must go, and the fewer voters it takes.
picture-backs = { $count } for { $name }
picture-sit-out = { $count } more { $count ->
    [one] sits
   *[other] sit
  } out.

## Under the picture

picture-what-would-change = What would change it
picture-is-that-fair = Is that fair?
picture-wishes = What would make it acceptable?
picture-show = Show me
picture-hint = Tap a voter to change their mind{ $tiles ->
    [yes] , or an option to ask about it
   *[no] {""}
  }.
picture-waiting = Working out the verdict…
picture-searching = Searching…
picture-not-searched = This was not searched for. In the app, “More changes” searches on request.
