# The second and third depths of Why?.

why-tab-what-would-change-it = What if…
why-tab-every-ballot = Every ballot
why-tab-build-a-coalition = Build a coalition
why-tab-this-and-not-that = This and not that
why-tab-notation = The paper's notation
why-tab-save-a-record = Save a record

why-search = Search for changes to the ballots (about 10 seconds at most)
why-try = Try it
why-compare-with = Compare it with
why-falling = This is the adjustable veto, whichever rule is in use. Each bar ends at the strongest veto that its option survives (ω*). The fair veto is 1.
why-in-coins = The same test, counted in coins
why-smallest = Show the smallest group that blocks, not the strongest
why-page = Page of ballots, out of { $pages }
why-take-strongest = Take the strongest group
why-clear = Clear
why-cannot-join = { $name } cannot join: nobody may help to block an option that they accept.
why-how-many = How many of { $name }
why-omega = ω*(c) = { $omega }.
why-work-out = Work out ε* for this option
why-epsilons = Local excess budget ε* = { $local }; Chooi et al.'s critical ε = { $critical }.

# From a polarised profile to the real ballots.

steps-name-polarised = Polarised
steps-name-reordered = Reordered
steps-name-moved = Moved down
steps-name-lines = Lines drawn
steps-name-real = Real ballots
steps-title-polarised = Start where the block is plain
steps-title-reordered = The members reorder the other options
steps-title-moved = They move it down to its real place
steps-title-lines = They accept what they really accept
steps-title-real = Everyone else votes as they really did
steps-text-polarised = Imagine that the group rejects everything, and that everyone else ranks the options the other way round. { $whole ->
    [yes] To block { $name } it needs a veto for every option
   *[no] It ranks { $lower } last
  }: { $bought } of { $options } { $options ->
    [one] option
   *[other] options
  }. That share is less than { $scaled ->
    [yes] { $omega } times its share
   *[no] its share
  } of the voters, { $size } of { $voters }, so { $scaled ->
    [yes] a veto of this strength
   *[no] a fair rule
  } lets it block { $name }.
steps-text-reordered = Nothing moves from above { $name } to below it, so their case is as good as before.
steps-text-moved = Liking { $name } less, or no more than before, cannot weaken an objection to it.
steps-text-lines = Being open to other options cannot weaken their objection to { $name }.
steps-text-real = Only voters outside the group have changed their ballots, and that cannot weaken its objection to { $name }.

# The flow network of an option, and its minimum cut.

network-title = The flow network for { $name }
network-setting = The source s gives each voter { $purse } coins. They may flow to any option that the voter likes no more than { $name }, and each option lets at most its price of { $price } through to the sink t.
network-path = Path { $number }: { $amount } more by { $path }
network-back = Where the path runs from an option to voters, it takes back coins that they had sent there.
network-through = { $flow } of the { $coins } coins get through.
network-nobody = Nobody objects to { $name }, so its network has no voters
network-spared = Every coin gets through, so no group blocks { $name }
network-spared-why = The minimum cut lies right at the source, and no voter is on its side.
network-blocked = The minimum cut is a group that blocks { $name }
network-sides = The source can still reach { $who }, and through them { $options }.
network-sums = They hold { $coins } coins, and those options cost { $cost }.
network-key = { $pooled ->
    [yes] This network is too large to go through path by path, so its nodes are pooled by their side of the cut.{" "}
   *[no] {""}
  }Numbers are flow / capacity. The edges in the middle have no limit.{ $cut ->
    [yes] {" "}Two strokes mark an edge of the cut, and the source's side is shaded.
   *[no] {""}
  }
network-objectors = Voters
network-options = Options
network-ballots = { $count ->
    [one] Ballot
   *[other] Ballots
  } { $numbers }
network-voters = { $side ->
    [cut] The group
    [others] The others
   *[all] All of them
  }
network-no-veto = { $rule } has no veto, and so no flow network.
network-no-price = Vetoes are switched off at this strength: no price can be met, and there is no network to draw.
network-too-large = This network has { $edges } edges, and at most { $most } are drawn. The verdict does not depend on the picture.
network-step = Path by path
network-start = start
network-cut = the cut

## The row of links under the first screen

why-link-what-would-change-it = What if…
why-tab-check-the-sums = Check the sums
why-link-check-the-sums = Check the sums
why-tab-tactics = Could someone have forced this?
why-link-tactics = { why-tab-tactics }
why-other-ballots = What if the ballots or the rule were different?
why-this-rule = Why this rule?
steps-conclusion = These are the real ballots, so any rule with these principles blocks “{ $name }”.
steps-principle = The principle: { $step ->
    [polarised] a united minority may veto its share of the list ({ $scaled ->
        [yes] ω-
       *[no] {""}
      }polarised minority protection)
    [reordered] the order of the other options does not matter (weak independence)
    [moved] sinking never helps an option (candidate monotonicity)
    [lines] accepting its rivals never helps an option (approval competition monotonicity)
   *[real] a group's veto does not depend on outsiders (locality)
  }.
steps-key = Ballots run from best to worst, and accept what is left of the line. The group is in bold, and gold marks what has just changed.{ $hidden ->
    [0] {""}
    [one] {" "}One more voter is not drawn.
   *[other] {" "}{ $hidden } more voters are not drawn.
  }
steps-leave = Back to the answer
lists-title = What if the list were different?
lists-add = Add { $kind ->
    [clone] a copy of “{ $name }”
    [disliked] one that everyone dislikes
   *[loved] one that everyone loves
  }
lists-drop = Drop an option…
lists-name = { $kind ->
    [clone] Copy of { $name }
    [disliked] Disliked by all
   *[loved] Loved by all
  }
lists-change = { $kind ->
    [clone] a copy of { $name } is added to
    [disliked] an option that everyone dislikes is added to
    [loved] an option that everyone loves is added to
   *[drop] { $name } is dropped from
  } the list
lists-same = No verdict changes.
lists-verdict = “{ $name }” { $turned ->
    [yes] { $consent ->
        [yes] is no longer
       *[no] is now
      }
   *[no] { $consent ->
        [yes] is still not
       *[no] is still
      }
  } blocked.
lists-vetoes = Before, { $who } needed { $needed } to block it, and that took { $took }. Now they need { $needs }, and that takes { $takes }.
lists-before = Before
lists-after = After
lists-explore = Explore this list on every page
tactics-bury = { $shares ->
    [yes] Objectors with { $who }
   *[no] { $count } of its objectors
  } could have blocked it by moving it to last place.{ $fewest ->
    [yes] {" "}No fewer could.
   *[no] {" "}Fewer might have been enough.
  }
tactics-cost = That has a cost, because what they really like least moves up: for the voters whom we tried, { $options } would then have consent.
tactics-no-cost = For the voters whom we tried, that would have cost nothing: no blocked option would then have consent.
tactics-safe = No other ballots of its objectors could have vetoed it: even all together, they have no veto.{ $staged ->
    [yes] {" "}They might still have changed the contests that follow.
   *[no] {""}
  }
tactics-no-veto = This verdict does not rest on a veto by objectors, so only the search below applies.
tactics-supporters = No other ballots of its supporters would have lifted the block, because they already do all that they can by accepting it.
tactics-gave-up = The blockers gave something up for it. Had they rejected “{ $other }” and put it last, they would have blocked that instead, and “{ $name }” would not be blocked.
tactics-gave-up-nothing = The blockers faced no trade-off: putting an option with consent last would not have swapped this block for another.
tactics-note = This takes every ballot as honest, and does not suggest that anyone lied. It goes beyond the paper, which leaves tactics open.
tactics-one-ballot = Would another ballot have served someone better?
tactics-gain = Better means that the worst option with consent is one that they truly prefer. An empty shortlist, before or after, counts as no gain.
tactics-whose = Whose ballot
tactics-together = All who cast it, not just one
tactics-search = Search for a better ballot (about 10 seconds at most)
tactics-found = Yes, another ballot would have served them better, if everyone else had kept their ballots.
tactics-none = No full ranking without ties would have served them better, wherever they had drawn the line.
tactics-none-tried = The search tried { $count } { $count ->
    [one] ballot
   *[other] ballots
  }, and found no better one. That does not prove that there is none.
tactics-ballot = Ballot
tactics-true = True
tactics-tactical = Tactical
tactics-accepts = Accepts
tactics-rejects = Rejects
tactics-shortlist = Shortlist
tactics-worst = Their worst on it
