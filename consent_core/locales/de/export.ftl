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
report-verify-how = Mit der Datei der Stimmzettel allein können Sie die Entscheidung wiederholen und das neue Zertifikat prüfen:
report-same-ballots = Es sind dieselben Stimmzettel, wenn „ballots_sha256“ im Zertifikat { $digest } lautet.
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
report-verify-certificate = Wenn Sie das Zertifikat und die Datei der Stimmzettel erhalten haben, rechnet Collective Consent Explorer jedes Urteil im Zertifikat nach:

# German, model-translated from en/publish.ftl.

publish-button = Webseite zum Verschicken
publish-button-help = Alle Ergebnisse und Gründe in einer Datei, die weder Server noch Netz braucht.
publish-with-names = Mit den Namen der Personen
publish-wrote = { $file } geschrieben ({ $size } kB). Öffnen Sie die Datei im Browser, verschicken Sie sie, oder kopieren Sie sie auf einen beliebigen Webserver.
publish-needs-list = „{ $rule }“ braucht eine Liste von Optionen, und diese Datei enthält eine Szene. Wählen Sie eine andere Regel.
publish-no-voters = Die Szene hat keine Abstimmenden, also gibt es nichts zu zeigen. Fügen Sie erst welche hinzu.
publish-views = Was gezeigt wird
publish-view-results = Ergebnisse
publish-view-why = Warum?
publish-view-budgets = Budgets
publish-view-power = Vetomacht
publish-no-script = Skripte sind aus, deshalb ist dies nur die erste Ansicht. Öffnen Sie die Datei in einem Browser, um die Schaltflächen zu nutzen.
publish-no-coins = „{ $rule }“ verwendet keine Münzen. Wählen Sie eine andere Regel, um die Budgets zu sehen.
publish-no-budgets = Diese Seite enthält die Budgets der ersten { $count } Optionen der Ergebnisse. Für die anderen braucht es die volle App.
publish-unanswered = Niemand hat zu { $name } geantwortet, also werden dafür keine Münzen ausgegeben.
publish-no-power = Der Artikel nennt für „{ $rule }“ keine Vetomacht. Wählen Sie eine andere Regel, um die Kurven zu sehen.
publish-places = Ziehen Sie den Punkt. Er hält an { $count } Stellen, die vorab beurteilt wurden.
publish-needs-decision = Alles auf dieser Seite wurde vorab berechnet. Um Stimmzettel zu ändern, eine andere Vetostärke zu probieren oder das Budgetspiel selbst zu spielen, brauchen Sie die volle App, Collective Consent Explorer.
publish-needs-scene = Alles auf dieser Seite wurde vorab berechnet, und die Gebiete sind nach einem Raster gezeichnet. Um Abstimmende zu verschieben, andere Punkte zu beurteilen oder eine andere Vetostärke zu probieren, brauchen Sie die volle App, Collective Consent Explorer.
publish-needs-course = Alles auf dieser Seite wurde vorab berechnet. Um die Stimmzettel eines Schritts zu ändern oder andere Regeln zu probieren, brauchen Sie die volle App, Collective Consent Explorer.
publish-embed = Dieses Bild einbetten
publish-embed-how = Legen Sie diese Datei neben eine andere Seite, und fügen Sie diese Zeile dort ein. Sie zeigt nur das Bild, das jetzt offen ist.
publish-decided = Was entschieden wurde
publish-objections = Die Gründe der Ablehnenden
publish-more-objections = { $count ->
    [one] Eine weitere Option
   *[other] { $count } weitere Optionen
  }
publish-what-next = Wie es weitergeht
publish-next = { $count ->
    [0] Nichts ist angenommen. Die Gruppe kann die Optionen ändern und erneut abstimmen.
    [one] Die Gruppe kann diese Option umsetzen.
   *[other] Die Gruppe kann jede der { $count } Optionen mit Konsent umsetzen und muss noch unter ihnen wählen.
  }
publish-plain-vote = Was eine einfache Abstimmung ergeben hätte
publish-closer-look = Genauer betrachtet
