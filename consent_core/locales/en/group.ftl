# Ballots and groups of voters. Nothing is guessed about a label's grammar.

group-counted = { $label } ({ $count })
group-numbered = Group { $label }
group-and-ballot = { $label }, ballot { $number }
group-unlabelled = { $count ->
    [one] Ballot { $number }
   *[other] { $count } voters ({ $merged ->
        [yes] like ballot
       *[no] ballot
      } { $number })
  }
group-ballots = { $count ->
    [one] ballot
   *[other] ballots
  } { $numbers }
group-described = { $voters } ({ $what })
group-others = { $count } without a label
group-part = { $label }: { $count } of { $all }
group-and-ballots = { $labels }, { $ballots }
group-ballot-read = Ballot { $number }{ $count ->
    [one] {""}
   *[other] {" "}({ $count } voters)
  } accepts { $accepted }. It rejects { $rejected }.
group-tier = { $options }{ $count ->
    [one] {""}
   *[other] {" "}(tied)
  }
group-more-tiers = others
group-nothing = nothing
group-then = { $first }, then { $rest }
