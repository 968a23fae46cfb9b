# German, model-translated from en/homework.ftl.

homework-no-secret = --secret ist leer. Geben Sie einen Text an, den Studierende nicht erraten können.
homework-no-name-column = Die Kursliste hat keine Spalte „name“. Ihre erste Zeile enthält { $found }. Schreiben Sie „name“ über die Namen.
homework-long-row = Zeile { $number } der Kursliste hat mehr Zellen als die Kopfzeile. Setzen Sie einen Namen mit Komma in Anführungszeichen.
homework-bad-name = Zeile { $number } der Kursliste braucht einen Namen mit höchstens { $most } Zeichen. Tragen Sie ihn ein, oder löschen Sie die Zeile.
homework-students = Die Kursliste hat { $count } Studierende. Sie braucht 1 bis { $most }, je eine Zeile.
homework-namesakes = Warnung: Die Kursliste wiederholt einen Namen, und jede Zeile erhält ein eigenes Blatt: { $names }. Ergänzen Sie zur Unterscheidung eine Spalte „id“ oder „email“.
homework-other-secret = { $path } enthält Hausaufgaben mit einem anderen Geheimnis, die sich dann nicht mehr bewerten ließen. Wählen Sie einen anderen Ordner.
homework-wrote = { $count } { $count ->
    [one] Blatt
   *[other] Blätter
  } nach { $sheets } geschrieben, für { $names }. Verteilen Sie nur diese: Lösungen und key.json bleiben bei Ihnen.
homework-no-key = { $path } gibt es nicht. Nennen Sie den Ordner, den consent homework geschrieben hat.
homework-bad-key = { $path } ist beschädigt. Löschen Sie die Datei, und führen Sie consent homework mit derselben Kursliste und demselben Geheimnis erneut aus.
homework-newer-key = { $path } stammt von einer neueren Version. Aktualisieren Sie Collective Consent Explorer.
homework-no-answers = { $path } gibt es nicht. Nennen Sie den Ordner mit den Dateien der Studierenden.
homework-title = Hausaufgabe zum kollektiven Konsent
homework-heading = { $title }: { $solved ->
    [yes] Lösungen für { $name }
   *[no] { $name }
  }
homework-how = Antworten Sie in den Feldern, speichern Sie dann unten Ihre Antworten, und geben Sie diese Datei ab. Zahlen sind exakt: 3/2 und 1.5 sind dasselbe, aber 1.33 ist nicht 4/3. Ein leeres Feld zählt als 0.
homework-no-script = Skripte sind aus, deshalb kann dieses Blatt nicht speichern. Öffnen Sie die Datei in einem Browser.
homework-part = { $number ->
    [1] Die Stimmzettel für Aufgabe 1
   *[other] Andere Stimmzettel, für die Aufgaben 2 bis 4
  }
homework-save = Meine Antworten speichern
homework-column-name = name
homework-column-id = id
homework-column-status = Status
homework-column-points = Punkte
homework-column-most = von
homework-column-task = Aufgabe { $number }
homework-column-reason = Grund { $number }
homework-column-file = Datei
homework-column-note = Hinweis
homework-status = { $status ->
    [marked] bewertet
    [missing] fehlt
    [doubled] doppelt
    [damaged] beschädigt
   *[unknown] unbekannt
  }
homework-no-answer = Es wurde keine Antwort gegeben.
homework-whole-voters = { $value } ist keine ganze Zahl von Abstimmenden.
homework-missing = Es wurde keine Datei abgegeben.
homework-one-of = Dies ist eine von { $count } Dateien zu diesem Blatt, und keine wurde später gespeichert.
homework-doubled = Nicht gezählt: { $file } gehört zum selben Blatt{ $same ->
    [yes] {" "}und enthält dieselben Antworten.
   *[no] , hat andere Antworten und wurde nicht früher gespeichert.
  }
homework-damaged = Das ist keine Antwortdatei, oder sie wurde abgeschnitten oder verändert. Bitten Sie um die, die „Meine Antworten speichern“ erzeugt.
homework-is-a-sheet = Das ist eine Webseite ohne Antworten. Bitten Sie um die Datei, die „Meine Antworten speichern“ erzeugt.
homework-is-packed = Das ist ein Archiv oder Office-Dokument. Entpacken Sie es, oder bitten Sie um die Datei, die „Meine Antworten speichern“ erzeugt.
homework-newer-answers = Das wurde von einer neueren Art Blatt gespeichert. Aktualisieren Sie Collective Consent Explorer.
homework-unknown = Diese Antworten gehören zu keinem Blatt dieser Hausaufgabe, vielleicht zu einer anderen.
homework-marked = { $file } geschrieben. Bewertet: { $marked } von { $students }. Fehlend: { $missing }. Doppelt: { $doubled }. Beschädigt: { $damaged }. Unbekannt: { $unknown }.
