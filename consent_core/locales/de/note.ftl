# German, model-translated from en/note.ftl.

note-look-alikes = { $one } und { $other } zählen als zwei Optionen. Wenn es eine ist, korrigieren Sie die Schreibweise.
note-header-miscounts = Der Dateikopf nennt { $stated } Abstimmende, die Stimmzettel ergeben aber { $voters }. Prüfen Sie, ob die Datei vollständig ist.
note-accept-ranked = Die Abstimmenden akzeptieren alles, was sie überhaupt eingeordnet haben.
note-accept-above = Die Abstimmenden akzeptieren, was sie über { $name } eingeordnet haben.
note-accept-from = Die Abstimmenden akzeptieren, was sie mit { $value } oder mehr bewertet haben.
note-accept-up-to = Die Abstimmenden akzeptieren, was sie mit { $value } oder weniger bewertet haben.
note-accept-answers = Die Abstimmenden akzeptieren, was sie mit { $answers } markiert haben.
note-accept-top = { $count ->
    [one] Die Abstimmenden akzeptieren ihren ersten Platz.
   *[other] Die Abstimmenden akzeptieren ihre ersten { $count } Plätze.
  }
note-nobody-accepts = Niemand akzeptiert irgendeine Option. Prüfen Sie, wo die Linie liegt.
note-lifted = Akzeptierte Optionen wurden über abgelehnte gehoben.
note-kept = Reihenfolge und Linie wurden beide wie angegeben beibehalten.
note-dropped = Diese Stimmzettel wurden weggelassen.
note-blanks = { $count } { $count ->
    [one] Person ließ
   *[other] Abstimmende ließen
  } mindestens eine Option leer. Leerfelder stehen gleichauf am Ende.
note-all-blank = { $count } { $count ->
    [one] ließ
   *[other] ließen
  } alles leer, was alles ablehnt: Entfernen Sie, wer sich enthalten wollte.
note-blanks-abstain = { $count } { $count ->
    [one] Person ließ
   *[other] Abstimmende ließen
  } mindestens eine Option leer. Leerfelder sind Enthaltungen: Jede Option wird unter denen beurteilt, die zu ihr geantwortet haben.
note-inverted = { $count } Stimmzettel { $count ->
    [one] setzt
   *[other] setzen
  } eine abgelehnte Option über eine akzeptierte.
note-tied = { $count } Stimmzettel { $count ->
    [one] setzt
   *[other] setzen
  } eine abgelehnte Option mit einer akzeptierten gleich.
note-no-header = Die Tabelle hat keine Kopfzeile, deshalb sind die Optionen nummeriert.
note-sideways = Die Tabelle wurde quer gelesen: Ihre Zeilen unter { $column } sind die Optionen und ihre Spalten die Abstimmenden.
note-higher-better = Höhere Zahlen sind besser.
note-lower-better = Niedrigere Zahlen sind besser.
note-best-first = Jede Liste beginnt mit der besten Option.
note-worst-first = Jede Liste beginnt mit der schlechtesten Option.
note-only-approvals = Diese Stimmzettel sagen nur Ja oder Nein. Ohne Reihenfolge missfallen einer Person alle abgelehnten Optionen gleich. Ein Veto kann dann nicht die schlechteste herausgreifen, und Minderheiten sind weniger geschützt.
note-order = Von der besten zur schlechtesten lauten die Antworten { $order }.
note-left-out = { $count ->
    [one] Diese Spalte wird
   *[other] Diese Spalten werden
  } weggelassen: { $columns }.
note-headless-column = eine ohne Überschrift
note-column-group = Die Spalte { $column } benennt die Gruppen.
note-column-count = Die Spalte { $column } zählt die Abstimmenden jeder Zeile.
note-column-weight = Die Spalte { $column } enthält die Anteile jeder Person.
note-encoding = Die Datei ist nicht in UTF-8 und wurde als { $name } gelesen. Sehen Namen falsch aus, geben Sie --encoding an.
note-missing = Eine Zelle mit { $cells } ist ein Leerfeld.
note-negatives = Eine Zahl wie { $cell } ist negativ: { $number }.
note-polis = Zustimmen akzeptiert eine Aussage, Widersprechen lehnt sie ab. Überspringen ist ein Leerfeld, ebenso eine nicht gezeigte Aussage.
note-moderated = { $count ->
    [one] Die Aussage, die die Moderation entfernt hat, wird
   *[other] Die { $count } Aussagen, die die Moderation entfernt hat, werden
  } weggelassen: { $ids }.
note-no-text = { $count ->
    [one] Eine Aussage hat
   *[other] { $count } Aussagen haben
  } keinen Text: { $ids }.
note-withdrawn = Zurückgezogen und deshalb weggelassen: { $names }.
note-costs-ignored = Kosten und Budget spielen keine Rolle: Jedes Projekt ist eine Option.
note-column-threshold = Die Spalte { $column } enthält die Linie jeder Person.
note-accept-listed = Die Abstimmenden akzeptieren, was sie unter { $column } nennen.
note-reject-listed = Die Abstimmenden lehnen ab, was sie unter { $column } nennen.
note-unticked-missing = Eine Option, die niemand angekreuzt hat, steht nicht in der Datei. Fügen Sie sie im Editor hinzu.
note-model-impartial = Reiner Zufall (Impartial Culture)
note-model-mallows = Mallows
note-model-urn = Urne
note-model-line = Punkte auf einer Geraden
note-model-square = Punkte in der Ebene
note-model-camps = Zwei Lager
note-model-linear = Lineare Merkmale, simulierte Gewichte
note-model-loaded = Lineare Merkmale, geladene Gewichte
note-title-simulated = Simuliert: { $model }
note-drawn = Diese Stimmzettel sind zufällig gezogen, mit dem Startwert { $seed }.
note-unknown = (eine Anmerkung, die diese Version nicht in Worte fassen kann: { $id })
note-title-edited = { $title }, bearbeitet
note-edited = Diese Stimmzettel wurden bearbeitet. Etwaige folgende Hinweise gelten für sie, wie sie eingelesen wurden.
note-by-hand = die Stimmzettel werden von Hand bearbeitet
note-changed = Von Hand geändert: { $changes }.
note-source-phone = per Handy ({ $count })
note-source-passed = über ein herumgereichtes Gerät ({ $count })
note-source-paper = auf Papier ({ $count })
note-sources = Die Stimmzettel kamen { $sources }. Ein Stimmzettel je Browser ist kein Identitätsnachweis.
note-small-groups = Gruppen unter { $least } werden nicht genannt.
note-amends = „{ $name }“ ist die geänderte Fassung von „{ $was }“ aus Runde { $round }.
note-title-round = { $question } (Runde { $round })
note-roll = Von den { $members } Mitgliedern auf der Liste haben abgestimmt: { $count }. Die Stimmzettel kamen { $sources }.
note-no-quorum = Kein Quorum: Es braucht { $needed } { $what ->
    [shares] Anteile
   *[ballots] Stimmzettel
  }, und diese Runde hat { $has }. Ihr Ergebnis ist kein gültiger Beschluss.
note-quorum = Das Quorum ist erreicht.
note-revealed = Aufgedeckt am { $day }.
