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
choice-by-nothing = Only an option with consent can be, so it takes another round.
choice-by-only = It is the only option with consent.
# Stands after "Among".
choice-among = { $step ->
    [objection] the { $count } that meet equally little objection
    [support] the { $count } that are accepted by equally many
    [contests] the { $count } that win equally many contests
   *[consent] the { $count } options with consent
  }
choice-by-no-objection = Among { $among }, it is the only one that nobody objects to.
choice-by-objection = Among { $among }, it is furthest from being vetoed: its strongest objection reaches { $own } of { $line ->
    [own] the most that the rule allows
   *[fair] the most that a fair veto allows
  }, against { $other } for { $rival }.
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
   *[no] { $name } is chosen. Passing would only put this option on the shortlist.
  }
choice-about = { $name }: { $reason }
