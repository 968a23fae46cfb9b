# German, model-translated from en/report.ftl.

report-untitled = Die Entscheidung einer Gruppe
report-reading = Wie die Stimmzettel gelesen wurden
report-how-they-voted = Jede Person hat die Optionen geordnet und unter denen, die sie akzeptiert, eine Linie gezogen.
report-how-close = Wie knapp es war: { $close }
report-unpictured = { $count ->
    [one] Die letzte Option wird
   *[other] Die letzten { $count } Optionen werden
  } ohne Bild gezeigt.
report-verify = So lässt sich das prüfen
report-verify-how = Wer die Datei der Stimmzettel und Collective Consent Explorer hat, kann die Entscheidung wiederholen und jedes Urteil nachrechnen lassen:
report-same-ballots = Es sind dieselben Stimmzettel, wenn „ballots_sha256“ in decision.json { $digest } lautet.
report-credit = Die Regeln stammen von Dong, Kraiczy, Vasishta, Brill, Holliday und Boehmer, „Where Should Society Draw the Line? A Social Choice Approach to Collective Consent“, 2026.
report-sheet-title = Kollektiver Konsent: { $solved ->
    [yes] Lösungen zu Blatt
   *[no] Blatt
  } { $seed }
report-sheet-ballots = Die Stimmzettel
report-sheet-group = Gruppe
report-sheet-voters = Abstimmende
report-sheet-ballot = Das Beste zuerst; links von | ist akzeptiert
report-opening = { $rule }; { $size }.
report-sentence = { $text }.
report-rule = Regel: { $rule }.
report-no-scene = --at nennt einen Punkt einer Szene, und diese Datei enthält Stimmzettel. Lassen Sie es weg.
report-wrote = { $file } geschrieben.
