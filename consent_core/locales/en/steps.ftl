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
    [yes] To reach { $name } it must strike out the whole list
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
steps-text-real = A group's veto does not depend on voters outside it. These are the real ballots, and no step could lift the block on { $name }.
steps-with-axiom = { $text } (The axiom: { $axiom }.)
steps-axiom-polarised = { $scaled ->
    [yes] ω-polarised
   *[no] polarised
  } minority protection
steps-axiom-reordered = weak independence of other candidates
steps-axiom-moved = candidate monotonicity
steps-axiom-lines = approval competition monotonicity
steps-axiom-real = locality
