# Would another sample agree? The bootstrap over voters.

sample-firm = Each verdict holds in at least { $confidence } of the redrawn samples.
sample-shaky = Another sample could turn the verdict on { $options }.
sample-only-samples = This is for voters who are a random sample of a larger population. It does not apply to a meeting in which everyone voted: there the verdicts stand as they are.
sample-few = With so few voters, redrawing them is only a rough guide.
sample-estimates-fixed = Each voter's estimated ranking is taken as given.
sample-same-list = The whole shortlist is the same in { $share } of the draws.
sample-method = { $draws ->
    [one] The one draw takes
   *[other] Each of { $draws } draws takes
  } { $people } from the { $people ->
    [one] one voter
   *[other] voters
  } at random, with replacement (seed { $seed }).
sample-interval = ω* is the strongest veto that an option survives, and its interval holds the middle { $confidence } of the draws.
sample-more = { $count } more { $count ->
    [one] option is
   *[other] options are
  } at least as sure, and not drawn.
sample-verdict = On these ballots
sample-chance = Chance of consent
sample-bounds = Interval for ω*
sample-range = { $low } to { $high }
sample-question = Would another sample agree?
sample-lead = Draw the voters again and again from these ballots, and see how often each option has consent.
sample-draws = Draws
sample-seed = Seed
sample-run = { $begun ->
    [yes] Go on
   *[no] Redraw the voters
  }
sample-stop = Stop
sample-progress = { $done } of { $all } draws
sample-stopped = Stopped after { $done } of { $all } draws. The figures are for those.
sample-not-for-scenes = --bootstrap redraws ballots, and the file is a scene. Leave it out.
sample-not-checked = The bootstrap's figures are no part of the certificate, and are not checked.
sample-seed-alone = A seed is for a bootstrap, or for the lot that breaks a tie. Add --choose or --bootstrap, or leave the seed out.
