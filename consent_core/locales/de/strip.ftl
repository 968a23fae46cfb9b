# German, model-translated from en/strip.ftl.

strip-best = ← am liebsten
strip-worst = am wenigsten →
strip-rest = und { $count } weitere { $count ->
    [one] Person
   *[other] Abstimmende
  }{ $inside ->
    [0] {""}
   *[other] , davon { $inside } in der Gruppe
  }
strip-members = { $all ->
    [yes] in der Gruppe
   *[no] { $count } in der Gruppe
  }
strip-stance = { $accepts ->
    [yes] { $count ->
        [one] akzeptiert
       *[other] akzeptieren
      }
   *[no] dagegen
  }
strip-key-line = die Linie: links davon ist akzeptiert
strip-key-shade = was die Gruppe kaufen muss{ $notation ->
    [yes] {" "}(L_S)
   *[no] {""}
  }
strip-key-coins = { $budgets ->
    [yes] gesetztes Budget
   *[no] gesetzte Münzen
  }
strip-none = keine
strip-ballot = { $name }: akzeptiert { $accepted }; abgelehnt { $rejected }.
strip-description = Stimmzettel, jeder von der besten zur schlechtesten Option.
strip-caption = { $leads ->
    [yes] Keine Option wird von mehr Abstimmenden akzeptiert als { $name }:
   *[no] Zustimmung für { $name }:
  } { $accept } von { $voters }.{ $all ->
    [yes] {""}
   *[no] {" "}Dies sind nur { $shown } von { $kinds } verschiedenen Stimmzetteln.
  }
