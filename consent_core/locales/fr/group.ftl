# French, model-translated from en/group.ftl.

group-counted = { $label } ({ $count })
group-numbered = Groupe { $label }
group-and-ballot = { $label }, bulletin { $number }
group-unlabelled = { $count ->
    [one] Bulletin { $number }
   *[other] { $count } votants ({ $merged ->
        [yes] comme le bulletin
       *[no] bulletin
      } { $number })
  }
group-ballots = { $count ->
    [one] bulletin
   *[other] bulletins
  } { $numbers }
group-described = { $voters } ({ $what })
group-others = { $count } sans libellé
group-part = { $label } : { $count } sur { $all }
group-and-ballots = { $labels }, { $ballots }
group-ballot-read = Bulletin { $number }{ $count ->
    [one] {""}
   *[other] {" "}({ $count } votants)
  }. Accepte : { $accepted }. Rejette : { $rejected }.
group-tier = { $options }{ $count ->
    [one] {""}
   *[other] {" "}(à égalité)
  }
group-more-tiers = d’autres
group-nothing = rien
group-then = { $first }, puis { $rest }
