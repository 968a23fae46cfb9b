# German, model-translated from en/choice.ftl.

choice-offer = Eine auswählen
choice-again = In einem Raum neu abstimmen
choice-how = Wie ausgewählt wird
choice-leave = Nicht auswählen
choice-seed = Startwert für das Los
choice-way-least-objection = Geringster Einwand
choice-way-most-accepted = Am meisten akzeptiert
choice-way-head-to-head = Duelle
choice-way = Auswahlverfahren: { $way }.
choice-ours = Die Auswahl ist unsere Ergänzung: Die Forschungsarbeit hinter den Regeln endet bei der engeren Wahl.
choice-chosen = { $name } ist ausgewählt.
choice-nothing = Nichts ist ausgewählt.
choice-by-nothing = Dafür kommt nur eine Option mit Konsent infrage, also braucht es eine weitere Runde.
choice-by-only = Es ist die einzige Option mit Konsent.
choice-among = { $step ->
    [objection] den { $count } Optionen mit gleich geringem Einwand
    [support] den { $count } Optionen mit gleich viel Zustimmung
    [contests] den { $count } Optionen mit gleich vielen Duellsiegen
   *[consent] den { $count } Optionen mit Konsent
  }
choice-by-no-objection = Unter { $among } ist sie die einzige, die niemand ablehnt.
choice-by-objection = Unter { $among } ist sie am weitesten von einem Veto entfernt: Ihr stärkster Einwand erreicht { $own } dessen, was { $line ->
    [own] die Regel
   *[fair] ein faires Veto
  } höchstens erlaubt, gegenüber { $other } bei { $rival }.
choice-by-support = Unter { $among } wird sie von den { $shares ->
    [yes] meisten Anteilen
   *[no] meisten Abstimmenden
  } akzeptiert: { $own }, gegenüber { $other } bei { $rival }.
choice-by-contests = Unter { $among } gewinnt sie die meisten Duelle, eine gegen eine: { $own }, gegenüber { $other } bei { $rival }{ $tied ->
    [yes] , wobei ein Unentschieden halb zählt
   *[no] {""}
  }.
choice-by-lot = { $level } liegen { $first ->
    [contests] bei den Duellen
   *[other] beim Einwand
  } und bei der Zustimmung gleichauf, also entschied das Los mit dem Startwert { $seed }.
choice-other-way = Nur ein Vergleich: Vor der Abstimmung hat die Gruppe vereinbart, nach „{ $way }“ auszuwählen, mit dem Startwert { $seed }.
choice-verified = { $name } ist nach „{ $way }“ ausgewählt, mit dem Startwert { $seed }.
choice-unknown = Es gibt kein Auswahlverfahren namens { $way }. { $cure }
choice-bad-seed = Der Startwert { $seed } ist keine ganze Zahl mit höchstens { $most } Ziffern. Schreiben Sie ihn wie 2026.
choice-seed-alone = Ein Startwert dient dem Los, das bei der Auswahl einer Option einen Gleichstand löst. Ergänzen Sie --choose, oder lassen Sie den Startwert weg.
choice-no-scene = --choose wählt aus einer Liste von Optionen, und diese Datei enthält eine Szene. Lassen Sie es weg.
choice-instead = { $consent ->
    [yes] Die Option ist in der engeren Wahl, ausgewählt ist aber { $name }.
   *[no] Ausgewählt ist { $name }. Käme diese Option durch, wäre sie erst in der engeren Wahl.
  }
choice-about = { $name }: { $reason }
