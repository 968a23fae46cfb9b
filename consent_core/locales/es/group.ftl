# Spanish, model-translated from en/group.ftl.

group-counted = { $label } ({ $count })
group-numbered = Grupo { $label }
group-and-ballot = { $label }, papeleta { $number }
group-unlabelled = { $count ->
    [one] Papeleta { $number }
   *[other] { $count } votantes ({ $merged ->
        [yes] como la papeleta
       *[no] papeleta
      } { $number })
  }
group-ballots = { $count ->
    [one] papeleta
   *[other] papeletas
  } { $numbers }
group-described = { $voters } ({ $what })
group-others = { $count } sin etiqueta
group-part = { $label }: { $count } de { $all }
group-and-ballots = { $labels }, { $ballots }
group-ballot-read = Papeleta { $number }{ $count ->
    [one] {""}
   *[other] {" "}({ $count } votantes)
  }. Acepta: { $accepted }. Rechaza: { $rejected }.
group-tier = { $options }{ $count ->
    [one] {""}
   *[other] {" "}(en empate)
  }
group-more-tiers = otras
group-nothing = nada
group-then = { $first }, luego { $rest }
