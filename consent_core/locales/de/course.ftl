# German, model-translated from en/course.ftl.

course-fault = { $file }{ $line ->
    [0] {""}
   *[other] , Zeile { $line }
  }{ $lesson ->
    [0] {""}
   *[other] , Lektion { $lesson }
  }{ $step ->
    [0] {""}
   *[other] , Schritt { $step }
  }{ $key ->
    [none] {""}
   *[other] , „{ $key }“
  }: { $fault }
course-not-toml = { $file } ist kein gültiges TOML: { $cause }. { $slashes ->
    [yes] Setzen Sie Text mit Backslashes in einfache Anführungszeichen, wie in '$\omega$'.
   *[no] Prüfen Sie dort Anführungszeichen und Klammern.
  }
course-backslash = TOML hat einen Backslash in diesem Text als Steuerzeichen gelesen. Setzen Sie den Text in einfache Anführungszeichen, wie in '$\tau$'.
course-format = Der Kurs hat Format { $format }, und diese Version liest Format { $known }. Aktualisieren Sie Collective Consent Explorer.
course-too-large = { $file } ist zu groß: Ein Kurs hat höchstens { $most } Schritte und 2 MB. Teilen Sie ihn, und legen Sie große Stimmzettelmengen in eigene Dateien.
course-needs = { $kind ->
    [lesson] Ein Kurs braucht Lektionen, jede unter einer Zeile [[lesson]].
    [step] Eine Lektion braucht Schritte, jeder unter einer Zeile [[lesson.step]].
    [title] Es fehlt ein Titel in Anführungszeichen, mit höchstens 200 Zeichen.
    [number] Hierher gehört eine Zahl, etwa 2 oder "3/2".
    [start] Hierher gehört eine ganze Zahl ohne Anführungszeichen.
    [point] Hierher gehören zwei Zahlen, etwa [0.5, 0.25].
    [stops] Hierher gehört eine Liste in eckigen Klammern.
    [reading] Hierher gehören Schalter in geschweiften Klammern, etwa {"{"} approve_from = 6 {"}"}.
   *[text] Hierher gehört ein Text in Anführungszeichen, mit höchstens 20.000 Zeichen.
  }
course-unknown-key = Diesen Schlüssel gibt es nicht. { $cure }
course-misplaced = Das gehört zu einem Schritt. Setzen Sie es unter eine Zeile [[lesson.step]].
course-typed-answer = Antworten werden berechnet, nie getippt. Wählen Sie die Art der Frage mit „ask“, und begründen Sie unter „explanation“.
course-unknown = { $name } ist unbekannt. { $cure }
course-unknown-ballots = { $name } ist kein Beispiel, keine Stimmzetteldatei und kein getippter Stimmzettel. { $cure }
course-unknown-flag = { $name } unter „reading“ ist kein Leseschalter. { $cure }
course-unknown-fact = { $name } gehört nicht zu dem, was dieser Schritt berechnet. { $cure }
course-no-facts = Geben Sie dem Schritt Stimmzettel oder eine Szene, oder setzen Sie die Klammern in `code`.
course-image = Bilder werden nicht gezeigt, weil ein veröffentlichter Kurs nichts lädt. Nennen Sie eines von unseren unter „picture“, oder verlinken Sie Ihres.
course-maths-braces = Der Formel { $formula } fehlt eine Klammer oder das Argument eines Befehls.
course-maths-command = Der Befehl { $command } lässt sich hier nicht setzen. { $cure } Jedes Zeichen kann auch direkt getippt werden.
course-both = Ein Schritt hat Stimmzettel oder eine Szene, nicht beides. Machen Sie zwei Schritte daraus.
course-needs-ballots = Das braucht eine Liste von Optionen. Geben Sie dem Schritt „ballots“.
course-needs-scene = Das braucht eine Karte. Geben Sie dem Schritt eine „scene“.
course-needs-picture = Dieser Regler wirkt nur auf das Bild „{ $picture }“. Nennen Sie es unter „picture“.
course-needs-size = Die Vetomacht braucht die Größe einer Gruppe. Schreiben Sie do = "size".
course-stops-without-dial = Der Schritt hat „stops“, aber nichts, dessen Stufen sie wären. Sagen Sie unter „do“, was sich ändert.
course-question-without-ask = Nichts berechnet eine Antwort auf diese Frage. Geben Sie dem Schritt Stimmzettel oder eine Szene, und nennen Sie eine Art unter „ask“; oder verschieben Sie die Frage nach „text“.
course-unsuited = „{ $name }“ hat bei { $rule } keine Bedeutung. Wählen Sie etwas anderes oder eine andere Regel.
course-not-blocked = Diese Züge gehen von einer Blockade nach DVC oder ω-DVC aus, mit Leerfeldern als Ablehnung, und { $name } hat keine. Wählen Sie eine blockierte Option.
course-bad-start = Die Stufen zählen ab 0, und die letzte ist { $last }.
course-bad-include = Die eingebauten Lektionen haben die Nummern 1 bis { $last }.
course-many-stops = Ein Regler hat höchstens { $most } Stufen. Nennen Sie unter „stops“ weniger.
course-bad-stops = Der Regler „{ $do }“ nimmt { $do ->
    [rule] Regeln, etwa stops = ["dvc", "awvc"]
    [value] Werte, etwa stops = [1, "3/2", 2]
    [option] Namen von Optionen in Anführungszeichen
    [versions] Paare aus Bezeichnung und Stimmzetteln, etwa stops = [["Vorher", "a.csv"], ["Nachher", "b.csv"]]
    [padding] stops = ["first"] oder stops = ["last"]
    [polarised] Zahlen von 0 bis 4
    [point] Punkte, etwa stops = [[0.2, 0.2], [0.5, 0.5]]
   *[voters] Zahlen von Abstimmenden, von 0 bis zu ihrer Gesamtzahl
  }.
course-no-flag = { $flag } gilt nicht für einen Kurs, dessen Schritte eigene Angaben haben. Lassen Sie es weg.
course-with-command = --course startet die App und nimmt keinen Befehl. Zum Veröffentlichen des Kurses: consent publish COURSE.toml -o FOLDER
