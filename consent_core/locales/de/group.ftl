# German, model-translated from en/group.ftl.

group-counted = { $label } ({ $count })
group-numbered = Gruppe { $label }
group-and-ballot = { $label }, Stimmzettel { $number }
group-unlabelled = { $count ->
    [one] Stimmzettel { $number }
   *[other] { $count } Abstimmende ({ $merged ->
        [yes] wie Stimmzettel
       *[no] Stimmzettel
      } { $number })
  }
group-ballots = { $count ->
    [one] Stimmzettel
   *[other] die Stimmzettel
  } { $numbers }
group-described = { $voters } ({ $what })
group-others = { $count } ohne Bezeichnung
group-part = { $label }: { $count } von { $all }
group-and-ballots = { $labels }, { $ballots }
group-ballot-read = Stimmzettel { $number }{ $count ->
    [one] {""}
   *[other] {" "}({ $count } Abstimmende)
  } akzeptiert { $accepted }. Er lehnt ab: { $rejected }.
group-tier = { $options }{ $count ->
    [one] {""}
   *[other] {" "}(gleichauf)
  }
group-more-tiers = weitere
group-nothing = nichts
group-then = { $first }, dann { $rest }
