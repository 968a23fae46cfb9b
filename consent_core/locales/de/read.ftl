# German, model-translated from en/read.ftl.

read-cannot-open = { $path } lässt sich nicht öffnen: { $cause }. Prüfen Sie den Pfad.
read-approvals-without-table = Eine Datei mit Zustimmungen gehört zu einer Tabelle von Punkten oder Rängen, und dies ist keine. Lassen Sie sie weg.
read-bad-characters = Die Zeichen der Datei sind nicht lesbar. Speichern Sie sie als UTF-8-Text, und versuchen Sie es erneut.
read-not-text = Die Datei ist kein Text. Speichern Sie sie als UTF-8-Text, und versuchen Sie es erneut.
read-line-twice = Die Linie ist auf mehrere Weisen angegeben. Behalten Sie eines von { $flags }.
read-bad-top = --approve-top ist { $value }. Geben Sie eine ganze Zahl ab 0 an.
read-bad-flag = --{ $flag } ist { $value }. Nehmen Sie { $allowed }.
read-which-round = Das ist der Export eines Raums mit mehreren Runden. Welche soll gelesen werden?
read-round = Runde { $number }
read-no-such-round = Es gibt keine Runde { $name }. { $cure }
read-link-newer = Der Link stammt aus einer neueren Version. Aktualisieren Sie die App, um ihn zu öffnen.
read-link-damaged = Der Link ist abgeschnitten oder beschädigt. Bitten Sie erneut darum, und kopieren Sie ihn ganz; Mailprogramme brechen lange Links oft um.
read-link-too-large = Der Link ergibt entpackt mehr als die Grenze von 1 MB. Bitten Sie um eine Datei.
read-which-decimal-mark = { $number } könnte eine Dezimalzahl oder eine Zahl in den Tausendern sein. Was ist das Dezimalzeichen?
read-decimal-point = Ein Punkt, wie in 1.5
read-decimal-comma = Ein Komma, wie in 1,5
read-bad-count = Die Anzahl { $text } ist keine ganze Zahl von Abstimmenden. Schreiben Sie 1 oder mehr, etwa 12 oder 40000.
read-at-line = Zeile { $number }: { $fault }
read-option-twice = { $name } steht zweimal da. Behalten Sie einen Eintrag.
read-open-quote = Ein Anführungszeichen ist nicht geschlossen. Schließen Sie es, und schreiben Sie eines in einem Namen als "".
read-beside-quoted-name = Neben einem Namen in Anführungszeichen steht Text. Ein Name mit einem von > = | : , # " gehört in doppelte Anführungszeichen.
read-comma-in-name = { $name } enthält ein Komma oder einen Doppelpunkt. Setzen Sie > oder = zwischen Optionen. Ein Name mit einem von > = | : , # " gehört in doppelte Anführungszeichen.
read-undeclared-option = { $name } ist nicht unter den Optionen. { $cure }
read-two-lines = Der Stimmzettel hat mehr als ein |. Behalten Sie eines, dort, wo das Akzeptieren endet.
read-ballot-too-long = Der Stimmzettel ist zu lang. Schreiben Sie jeden in eine eigene Zeile.
read-lone-sign = Neben einem > oder = steht keine Option. Ergänzen Sie eine, oder entfernen Sie das Zeichen.
read-late-options = Die Zeile „options“ muss zuerst und nur einmal stehen. Verschieben Sie sie nach oben.
read-colon-in-ballot = Im Stimmzettel steht ein Doppelpunkt. Ein Name mit einem von > = | : , # " gehört in doppelte Anführungszeichen.
read-label-too-long = Die Bezeichnung ist länger als { $most } Zeichen. Kürzen Sie sie.
read-line-missing = Zeile { $number }: Dieser Stimmzettel hat kein |, der in Zeile { $other } aber schon. Setzen Sie | hinter die letzte akzeptierte Option, oder an den Anfang, wenn es keine gibt. Ist die Zeile ein Titel, beginnen Sie sie mit #.
read-preflib-no-options = Der Dateikopf nennt keine Optionen. PrefLib-Dateien brauchen je eine Zeile, etwa „# ALTERNATIVE NAME 1: Park“. Ergänzen Sie sie, oder laden Sie die Datei erneut herunter.
read-preflib-no-count = Die Anzahl fehlt. Schreiben Sie einen Stimmzettel wie 3: 1,{"{"}2,4{"}"},3
read-preflib-braces = Die Klammern bilden keine Paare. Schreiben Sie einen Gleichstand wie {"{"}2,4{"}"}.
read-preflib-no-such-number = { $key } ist nicht die Nummer einer Option. Nehmen Sie die Nummern des Dateikopfs, { $first } bis { $last }, durch Kommas getrennt.
read-abif-bad-line = Das ist weder ein Stimmzettel noch ein Name. Schreiben Sie einen Stimmzettel wie 12: A > B = C und einen Namen wie =A:[Ann Lee].
read-abif-bad-entry = { $text } ist nicht lesbar. Setzen Sie > oder = zwischen Namen und einen Namen mit Leerzeichen in [ ].
read-abif-commas = Kommas ergeben keine Reihenfolge. Bewerten Sie die Namen, etwa A/5, oder setzen Sie > und = dazwischen.
read-no-such-answer = Keine Antwort lautet { $text }. { $cure }
read-only-the-line = { $name } ist der einzige Eintrag, also bleibt keine Option. Ergänzen Sie eine.
read-which-line = Diese Stimmzettel sagen nicht, welche Optionen jede Person akzeptiert. Wo liegt die Linie?
read-which-line-of-answers = Diese Stimmzettel sagen nicht, welche Optionen jede Person akzeptiert. Von der besten zur schlechtesten lauten die Antworten { $order }. Wo liegt die Linie?
read-all-dropped = Jeder Stimmzettel setzt eine abgelehnte Option gleichauf mit oder über eine akzeptierte; ohne sie bliebe keiner. Nehmen Sie --conflicts lift oder keep.
read-in-approvals = Die Zustimmungen, { $file }: { $fault }
read-no-such-sheet = Es gibt kein Blatt { $name }. { $cure }
read-which-sheet = Mehrere Blätter sehen nach Stimmzetteln aus. Welches soll gelesen werden?
read-sheet = Das Blatt { $name }
read-approvals-other-voters = Ihre Abstimmenden sind nicht die der ersten Tabelle. Nennen Sie in beiden dieselben, jede Person einmal.
read-weights-no-header = Die Tabelle der Gewichte braucht eine erste Zeile, die die Merkmale benennt. Ergänzen Sie sie.
read-weights-gaps = Die Tabelle der Gewichte hat leere Zellen. Geben Sie jeder Person für jedes Merkmal eine Zahl.
read-approvals-other-size = Sie haben { $rows } { $rows ->
    [one] Zeile
   *[other] Zeilen
  } und { $options } { $options ->
    [one] Option
   *[other] Optionen
  }, die erste Tabelle { $first_rows } und { $first_options }. Geben Sie beiden dieselben Abstimmenden und Optionen.
read-table-open-quote = Zeile { $number }: Ein Anführungszeichen ist nicht geschlossen, oder eine Zelle ist riesig. Schließen Sie es, oder kürzen Sie die Zelle.
read-workbook-damaged = Die Arbeitsmappe ist beschädigt oder von einer Art, die nicht lesbar ist. Speichern Sie sie als .xlsx oder .csv, ohne Passwort.
read-workbook-hidden = Die Arbeitsmappe hat kein sichtbares Blatt. Blenden Sie das mit den Stimmzetteln ein.
read-workbook-too-large = Die Arbeitsmappe ergibt entpackt mehr als die Grenze von 50 MB. Speichern Sie die Stimmzettel als .csv.
read-workbook-formula = Zelle { $cell } enthält eine nie berechnete Formel. Öffnen Sie die Arbeitsmappe in einer Tabellenkalkulation, und speichern Sie sie erneut.
read-table-no-ballots = Die Tabelle hat keine Stimmzettel. Schreiben Sie die Optionen in eine Zeile und darunter eine Zeile je Person.
read-table-only-header = Die Tabelle hat keine Stimmzettel. Ergänzen Sie unter der Kopfzeile eine Zeile je Person.
read-table-empty = Die Tabelle ist leer. Schreiben Sie die Optionen in eine Zeile und darunter eine Zeile je Person.
read-is-header = Die erste Zeile enthält nur Zahlen. Ist sie eine Kopfzeile?
read-header-yes = Ja, sie benennen die Optionen
read-header-no = Nein, sie ist der erste Stimmzettel
read-at-cell = Zeile { $row }, Spalte { $column }: { $fault }
read-cell-no-mark = { $cell } ist weder Ja noch Nein. Schreiben Sie 1 oder 0.
read-cell-unclear-count = { $cell } könnten wenige Abstimmende oder Tausende sein. Schreiben Sie die Anzahl ohne Punkt.
read-cell-no-count = { $cell } ist keine Anzahl. Schreiben Sie eine ganze Zahl von 1 bis { $most }.
read-cell-no-line = Die Zelle enthält keine Linie. Geben Sie die schlechteste Antwort an, die diese Person noch akzeptiert.
read-cell-no-answer = { $cell } ist nicht unter den Antworten. { $cure }
read-cell-no-number = { $cell } ist keine Zahl. Schreiben Sie eine wie 3 oder 0.5, oder lassen Sie die Zelle leer.
read-cell-stray-option = { $cell } nennt { $name }, und das ist keine Option. { $cure }
read-cell-no-name = Wo ein Name stehen muss, ist eine Zelle leer. Füllen Sie sie aus, oder entfernen Sie die Zeile.
read-which-order = In welcher Reihenfolge stehen die Antworten, von der besten zur schlechtesten? Sie können auch eine eigene schreiben.
read-which-order-unknown = { $answer } ist keine Antwort, die wir kennen. { read-which-order }
read-higher-better = Höher ist besser: Punkte, Sterne oder Nutzenwerte
read-lower-better = Niedriger ist besser: Ränge oder Widerstandspunkte
read-which-direction = Die Tabelle sagt nicht, wie herum ihre Zahlen laufen. Ist höher oder niedriger besser?
read-no-such-column = Es gibt keine Spalte { $name }. { $cure }
read-no-option-columns = Die Datei enthält keine Stimmzettel: Keine Spalte hat Punkte, Ränge oder Antworten wie Ja und Nein. Geben Sie jeder Option eine Spalte, mit ihrem Namen oben und einer Zeile je Person.
read-listed-accepted = Die Abstimmenden akzeptieren die genannten Optionen
read-listed-rejected = Die Abstimmenden lehnen die genannten Optionen ab und akzeptieren den Rest
read-what-is-listed = Die Spalte { $column } nennt Optionen. Was bedeutet das?
read-listed-neither = Keines von beiden: weglassen
read-answered-twice = Zeilen { $first } und { $second }: Dieselbe Person antwortet zweimal zu { $option }. Behalten Sie eine der Zeilen.
read-column-twice = Zwei Spalten heißen { $column }. Benennen Sie eine um, oder entfernen Sie sie.
read-which-question = Die Datei hat mehrere Fragen oder Wahlen. Welche soll gelesen werden?
read-column-unpaired = Der Spalte { $column } fehlt ihr Gegenstück. Geben Sie jeder Option beide Spalten, gleich geschrieben.
read-what-is-yes = Die Frage { $question } fragt vielleicht, was abgelehnt wird. Was bedeutet ein Ja?
read-yes-rejects = Die Person lehnt die Option ab
read-yes-accepts = Die Person akzeptiert sie
read-no-such-example = Es gibt kein Beispiel { $key }. { $cure }
read-bad-row = --{ $flag } ist { $value }. Geben Sie eine Zeilennummer ab 1 an.
read-no-such-row = Die Tabelle hat keine Zeile { $number }, die gemeint sein könnte. Geben Sie die Nummer an, die eine Tabellenkalkulation zeigt.
read-flag-for-tables = --{ $flag } gehört zu einer Tabelle, wie sie exportiert wurde, und dies ist keine. Lassen Sie es weg.
read-which-header = Zwei Zeilen könnten die Spalten benennen. Welche ist die Kopfzeile?
read-headless-answers = { $count } Spalten neben den Antworten sind gefüllt, haben aber keine Überschrift. Was sind sie?
read-header-below = Optionen, die Zeile { $number } benennt
read-headless-no-options = Keine Optionen: weglassen
read-row-reads = Zeile { $number }: { $cells }
read-leave-rows-out = { $count ->
    [one] Die Zeile
   *[other] Diese { $count } Zeilen
  } weglassen
read-is-ballot = Sie ist ein Stimmzettel
read-is-sum = Zeile { $number } ist die Summe oder das Mittel der Zeilen darüber. Ist sie ein Stimmzettel?
read-is-example = Zeile { $number } sieht wie ein Antwortbeispiel aus. Ist sie ein Stimmzettel?
read-hidden-rows = { $count ->
    [one] Zeile { $first } ist ausgeblendet
   *[other] { $count } Zeilen sind ausgeblendet, ab Zeile { $first }
  }. Zählt Ausgeblendetes?
read-hidden-columns = { $count ->
    [one] Die Spalte { $first } ist ausgeblendet
   *[other] { $count } Antwortspalten sind ausgeblendet, ab { $first }
  }. Zählt Ausgeblendetes?
read-hidden-skip = Nein, nur lesen, was das Blatt zeigt
read-hidden-use = Ja, auch ausgeblendete Zeilen und Spalten lesen
read-repeats = { $count ->
    [one] Jemand scheint zweimal
   *[other] { $count } Personen scheinen zweimal oder öfter
  } geantwortet zu haben: Die Zeilen { $first } und { $second } sind unter { $column } gleich. Welche Zeilen zählen?
read-repeats-last = Die letzte Zeile jeder Person
read-repeats-first = Die erste Zeile jeder Person
read-repeats-all = Alle: Es sind verschiedene Personen
read-may-be-weight = Die Spalte { $column } sagt vielleicht, wie viel jede Zeile zählt. Was ist sie?
read-off-the-scale = Die Spalte { $column } liegt außerhalb der Skala der anderen, die bei { $top } endet. Was ist sie?
read-may-be-fact = Die Spalte { $column } betrifft vielleicht die Person, obwohl ihre Zellen wie Antworten aussehen. Was ist sie?
read-may-be-summary = Die Spalte { $column } ist wie eine Zusammenfassung überschrieben, aber nicht aus den anderen berechnet. Was ist sie?
read-is-computed = Die Spalte { $column } ließe sich aus den anderen berechnen, wie deren Summe oder Mittel. Was ist sie?
read-partly-answers = Nur manche Zellen der Spalte { $column } sind Antworten. Was ist sie?
read-empty-column = Unter { $column } hat niemand geantwortet, obwohl alle sonst alles beantwortet haben. Was ist diese Spalte?
read-column-skip = Keine Option: weglassen
read-column-use = Eine Option
read-column-group = Die Gruppen der Abstimmenden
read-column-count = Für wie viele Abstimmende eine Zeile steht
read-column-weight = Das Gewicht jeder Person: Anteile oder Delegiertenstimmen
read-empty-count = { $count ->
    [one] Zeile { $first } hat
   *[other] { $count } Zeilen, ab Zeile { $first }, haben
  } eine leere Anzahl unter { $column }. Tragen Sie sie ein, oder sagen Sie, was das bedeutet.
read-counts-one = Eine leere Zelle zählt als 1
read-count-and-weight = Die Tabelle hat sowohl eine Anzahl, { $count }, als auch ein Gewicht, { $weight }. Ein Gewicht gehört einer Person: Geben Sie jeder eine Zeile, oder lassen Sie eine Spalte mit --skip weg.
read-cell-no-weight = { $cell } ist kein Gewicht. Schreiben Sie eine Zahl über 0, etwa 40, 2.5 oder 1/3.
read-weights-too-fine = Als ganze Zahlen ergeben die Gewichte mehr als { $most }. Runden Sie sie auf weniger Stellen.
read-outlier = Zeile { $row }, Spalte { $column }: { $value } liegt weit außerhalb der Skala, denn die anderen Antworten gehen nur bis { $top }. Korrigieren Sie die Zelle, oder sagen Sie, was sie bedeutet.
read-means-blank = { $cell } steht für keine Antwort
read-as-it-stands = Es ist so gemeint
read-zero-rank = Neben den Plätzen ab 1 enthalten manche Stimmzettel 0. Was bedeutet das?
read-zero-best = 0 ist das Allerbeste
read-places-or-ranks = Die Spalten ab { $column } enthalten Zahlen. Steht eine Spalte für einen Platz oder für eine Option?
read-cells-are-options = Für einen Platz: Ihre Zellen sind Nummern von Optionen
read-cells-are-ranks = Für eine Option: Ihre Zellen sind Ränge
read-which-end = Die Überschrift { $column } klärt nicht, welches Ende einer Liste das beste ist. Welches ist es?
read-ranked-unasked = { $name } wird eingeordnet, doch keine Spalte fragt, ob die Option akzeptabel ist. { $cure }
read-only-totals = Die Datei enthält Summen je { $column } und keine Stimmzettel. Konsent beruht darauf, was jede Person gesagt hat: Exportieren Sie eine Zeile je Person.
read-which-encoding = Die Datei ist nicht in UTF-8, und ihre Kodierung ist nicht sicher zu erkennen. Welche Wörter stimmen?
read-wrong-encoding = Die Datei hat nicht die Kodierung { $name }. Geben Sie eine andere an, oder lassen Sie --encoding weg.
read-no-such-encoding = Es gibt keine Kodierung { $name }. Geben Sie eine wie utf-8, cp1250 oder mac_roman an.
read-polis-no-ballots = Diese Datei eines Polis-Exports enthält keine Stimmzettel. Lesen Sie participants-votes.csv oder votes.csv, und geben Sie comments.csv als --statements für die Texte an.
read-cell-no-polis-vote = { $cell } ist keine Stimme. Polis schreibt 1, -1, 0 oder nichts: Exportieren Sie die Datei erneut.
read-in-statements = Die Aussagen, { $file }: { $fault }
read-statements-no-header = Es gibt keine Spalten mit IDs und Texten. Geben Sie comments.csv von Polis an oder eine Tabelle mit den Spalten „id“ und „text“.
read-statements-other = Keine hat die ID einer Option, etwa { $name }. Geben Sie die Aussagen desselben Gesprächs an.
read-loomio-no-votes = Dieser Loomio-Export enthält keine Stimmen. Exportieren Sie die Umfrage erneut, wenn abgestimmt wurde.
read-blt-no-start = Eine BLT-Datei beginnt mit der Zahl der Kandidaten und Sitze, etwa „4 2“. Ergänzen Sie diese Zeile.
read-blt-no-end = Die Stimmzettel enden nicht. Setzen Sie eine Zeile mit einer einzelnen 0 zwischen sie und die Namen.
read-blt-open-ballot = Der Stimmzettel endet nicht auf 0. Schreiben Sie ihn wie „3 1 2 0“.
read-blt-few-names = Die Datei hat { $candidates } Kandidaten, nennt aber nur { $names }. Schreiben Sie jeden Namen in Anführungszeichen hinter die Stimmzettel.
read-blt-no-such-number = { $key } ist nicht die Nummer eines Kandidaten. Nehmen Sie 1 bis { $last }.
read-debian-bad-vote = { $text } ist keine Stimme. Sie braucht für jede der { $count } Optionen einen Rang oder ein -.
read-pabulib-no-section = Der Abschnitt { $name } fehlt oder ist leer. Laden Sie die Datei erneut herunter.
read-pabulib-vote-type = Der vote_type ist { $text }. Nehmen Sie approval, choose-1, ordinal, cumulative oder scoring.
read-pabulib-no-such-project = { $key } ist nicht die ID eines Projekts. Nehmen Sie die unter PROJECTS.
read-pabulib-points = Die Punkte passen nicht zu den Projekten. Geben Sie je eine Zahl an.
