# Rules against axioms. The axioms themselves are worded in assets/lessons/axioms.toml.

axiom-table = Rules against axioms
axiom-column = Axiom
axiom-of-principle = { $principle }: { $axiom }
axiom-cell = { $status ->
    [fails] ✕ fails
    [proved] ✓ proved
   *[search] ✓ search
  }
axiom-cell-title = { $status ->
    [fails] { $rule } fails { $axiom }
    [proved] { $rule } meets { $axiom }
   *[search] { $rule } seems to meet { $axiom }
  }
axiom-proved = Proved: { $source }.
axiom-searched = Only a search backs this: { $tried } small profiles gave no counterexample.
axiom-counterexample = A counterexample
axiom-found-by-search = Found by search

## Breaches

axiom-twin = Twin { $number }
axiom-newcomer = Newcomer
axiom-breach-swap = The voters swap ballots, and { $name } { $had ->
    [yes] loses
   *[no] gains
  } consent.
axiom-breach-otherwise = A voter of ballot { $ballot } votes otherwise, but not on whether to accept it, and { $name } { $had ->
    [yes] loses
   *[no] gains
  } consent.
axiom-breach-lower-line = A voter of ballot { $ballot } lowers their line to accept it, and { $name } loses consent.
axiom-breach-newcomer = A new voter joins who objects to it, and { $name } gains consent.
axiom-breach-twin = { $name } and its twin get different verdicts.
axiom-breach-beside-unanimous = Everyone accepts { $best }, yet { $name } has consent, and not everyone accepts that.
axiom-breach-unanimous = Everyone accepts { $name }, yet it is blocked.
axiom-breach-majority = { $name } has consent, although it is accepted by { $approvals } of { $voters }.
axiom-breach-minority = { $name } has consent, although { $size } of { $voters } reject it and rank it alone in last place.
axiom-breach-empty = No option has consent.

## A check on the visitor's ballots

axiom-check-breach = Under { $rule }: { $breach }
axiom-check-clean = Under { $rule }: No breach on your ballots, in { $tried } { $tried ->
    [one] trial
   *[other] trials
  }.
axiom-check-stopped = { axiom-check-clean } The check was stopped after { $seconds } seconds.

## Which rule suits us?

axiom-give-up = No rule gives all of that. Give up { $wishes }.
axiom-give-up-several = No rule gives all of that. Untick a few needs.
axiom-not-promised = It does not promise { $wishes }.
