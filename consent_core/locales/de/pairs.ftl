# German, model-translated from en/pairs.ftl.

pairs-warning = Die Rangfolgen sind aus Paarvergleichen geschätzt, und die Urteile gelten für die Schätzung.
pairs-estimated = Die Nutzenwerte jeder Person sind nach Bradley–Terry an ihren Teil von { $count } { $count ->
    [one] Vergleich
   *[other] Vergleichen
  } angepasst{ $features ->
    [0] {""}
    [one] {" "}und linear in einem Merkmal
   *[other] {" "}und linear in { $features } Merkmalen
  }.
pairs-fit = Sie stimmen mit { $agreement } der Entscheidungen überein und sagen { $predicted } der zurückgehaltenen voraus; Zufall wären 50 %.
pairs-accept-from = Die Abstimmenden akzeptieren einen Nutzen ab { $value }, wobei 0 der ihrer durchschnittlichen Option ist.
pairs-namesakes = { $count ->
    [one] Die ID einer Person unterscheidet
   *[other] Die IDs von { $count } Personen unterscheiden
  } sich von einer anderen nur in Großschreibung oder einem Punkt. Jede ID wird als eigene Person gelesen: Ist es dieselbe, schreiben Sie sie gleich.
pairs-which-line = Vergleiche ergeben eine Reihenfolge, sagen aber nicht, was jemand akzeptiert. Wo liegt die Linie?
pairs-above-average = Die Abstimmenden akzeptieren, was sie mindestens so mögen wie ihre durchschnittliche Option.
pairs-which-voter = Welche Spalte sagt, wer jeweils entschieden hat?
pairs-mirror = eine Option, mit sich selbst verglichen
pairs-upload-features = Die Merkmale der Optionen, falls vorhanden: eine Zeile je Option
pairs-role-voter = wer entschied
pairs-role-chosen = was gewählt wurde
pairs-role-rejected = was unterlag
pairs-role-first = eine der beiden Optionen
pairs-role-second = die andere der beiden Optionen
pairs-role-count = wie oft so entschieden wurde
pairs-role-group = die Gruppe der Person
pairs-role-weight = das Gewicht der Person
pairs-role-other = nicht Teil eines Vergleichs
pairs-which-columns = Paarvergleiche brauchen je eine Spalte für die Person, die gewählte und die verworfene Option. Die Tabelle hat { $columns }. Nennen Sie die drei mit --voter, --chosen und --rejected.
pairs-no-voter = Keine Spalte sagt, wer jeweils entschieden hat, und jede Person wird einzeln angepasst. Ergänzen Sie eine Spalte „voter“.
pairs-only-mirrors = Jede Zeile vergleicht eine Option mit sich selbst. Prüfen Sie, ob die beiden Spalten die richtigen sind.
pairs-stray-flag = --{ $flag } passt nicht zu Paarvergleichen. Lassen Sie es weg.
pairs-bad-penalty = Der Strafterm ist { $value }. Geben Sie eine Zahl von 0.0001 bis 1000 an.
pairs-no-side = { $cell } ist keine der beiden Optionen der Zeile. Schreiben Sie die siegreiche, die Überschrift ihrer Spalte oder „tie“.
pairs-side-or-name = Die Zellen von { $column } könnten eine Option oder eine Seite nennen. Schreiben Sie stattdessen die Überschrift der Spalte dieser Seite.
pairs-fact-differs = Die Zeilen { $first } und { $second } gehören einer Person, unterscheiden sich aber in { $column }. Geben Sie jeder Person dort einen Wert.
pairs-in-features = In den Merkmalen, { $file }: { $fault }
pairs-no-features-of = Die Option { $name } wurde verglichen und hat keine Zeile. Ergänzen Sie eine. { $cure }
pairs-features-twice = Die Option { $name } hat zwei Zeilen. Behalten Sie eine.
pairs-no-features = Keine Spalte unterscheidet die Optionen. Ergänzen Sie je Merkmal eine Zahlenspalte.
pairs-feature-missing = Ein Merkmal hat keinen Wert. Tragen Sie ihn ein, oder entfernen Sie die Spalte.
pairs-feature-no-number = { $cell } ist keine Zahl. Schreiben Sie eine wie 3 oder 0.5. Eine Spalte mit Wörtern muss zu Spalten aus 0 und 1 werden oder entfallen.
