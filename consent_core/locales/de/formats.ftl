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
read-no-such-answer = Keine Antwort lautet { $name }. { $cure }
read-only-the-line = { $name } ist der einzige Eintrag, also bleibt keine Option. Ergänzen Sie eine.
read-which-line = Diese Stimmzettel sagen nicht, welche Optionen jede Person akzeptiert. Wo liegt die Linie?
read-which-line-of-answers = Diese Stimmzettel sagen nicht, welche Optionen jede Person akzeptiert. Von der besten zur schlechtesten lauten die Antworten { $order }. Wo liegt die Linie?
read-all-dropped = Jeder Stimmzettel setzt eine abgelehnte Option gleichauf mit oder über eine akzeptierte; ohne sie bliebe keiner. Nehmen Sie --conflicts lift oder keep.
read-in-approvals = Die Zustimmungen, { $file }: { $fault }
read-no-such-sheet = Es gibt kein Blatt { $name }. { $cure }
read-which-sheet = Mehrere Blätter sehen nach Stimmzetteln aus. Welches soll gelesen werden?
read-sheet = Das Blatt { $name }
read-approvals-other-voters = Keine ihrer Personen steht in der ersten Tabelle. Verwenden Sie in beiden Dateien dieselben Kennungen oder nennen Sie deren Spalte mit --voter.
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
read-is-header = Die erste Zeile sieht aus wie die Zeilen darunter. Ist sie eine Kopfzeile?
read-header-yes = Ja, sie benennt die Spalten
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
read-no-option-columns = Keine Spalte enthält Punkte, Ränge oder Antworten wie Ja und Nein, die Datei scheint also keine Stimmzettel zu enthalten. Falls doch, kreuzen Sie die Spalten der Optionen an oder nennen Sie jede mit --options.
read-listed-accepted = Die Abstimmenden akzeptieren die genannten Optionen
read-listed-rejected = Die Abstimmenden lehnen die genannten Optionen ab und akzeptieren den Rest
read-what-is-listed = Die Spalte { $column } nennt Optionen. Was bedeutet das?
read-listed-neither = Keines von beiden: weglassen
read-answered-twice = Zeilen { $first } und { $second }: Dieselbe Person antwortet zweimal zu { $option }. Welche Zeile zählt?
read-column-twice = Zwei Spalten heißen { $column }. Benennen Sie eine um, oder entfernen Sie sie.
read-which-question = Die Datei hat mehrere Fragen oder Wahlen. Welche soll gelesen werden?
read-column-unpaired = Der Spalte { $column } fehlt ihr Gegenstück. Geben Sie jeder Option beide Spalten, gleich geschrieben.
read-what-is-yes = Die Frage { $question } fragt vielleicht, was abgelehnt wird. Was bedeutet ein Ja?
read-yes-rejects = Die Person lehnt die Option ab
read-yes-accepts = Die Person akzeptiert sie
read-no-such-example = Es gibt kein Beispiel { $name }. { $cure }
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
read-only-totals = Die Datei enthält Summen und keine Stimmzettel. Konsent hängt davon ab, was jede Person gesagt hat. Exportieren Sie daher eine Tabelle mit einer Zeile pro Person.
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

# German, model-translated from en/found.ftl.

found-title-line = Was wir gelesen haben
found-shape-table = Tabelle
found-shape-sideways = Tabelle mit einer Spalte je Person
found-shape-paired = Spaltenpaare
found-shape-pairwise = Paarvergleiche
found-shape-polis-matrix = Polis-Matrix
found-shape-polis-votes = Polis-Stimmen
found-shape-bettervoting = BetterVoting-Export
found-shape-pref-voting = pref_voting-Tabelle
found-shape-loomio = Loomio-Export
found-shape-qualtrics = Qualtrics-Export
found-shape-surveymonkey = SurveyMonkey-Export
found-shape-cast-votes = Datensätze abgegebener Stimmen
found-shape-nextcloud = Nextcloud-Umfrage
found-shape-framadate = Framadate-Umfrage
found-shape-pabulib = Pabulib-Datei
found-shape-blt = BLT-Datei
found-shape-debian = Debian-Auszählungsliste
found-shape-typed = getippte Stimmzettel
found-shape-abif = ABIF-Datei
found-shape-preflib = PrefLib-Datei
found-shape-stored = gespeicherte Stimmzettel
found-summary = Gelesen als { $shape }: { $size }.
found-options = Optionen: { $options }.
found-role-columns = { $role }: { $columns }.
found-column = { $column } ({ $reason })
found-row = Zeile
found-role-of = Die Rolle von { $column }
found-unnamed = ohne Überschrift
found-more-columns = { $count ->
    [one] Eine weitere Antwortspalte wird
   *[other] { $count } weitere Antwortspalten werden
  } nicht gezeigt.
found-all-rows = Jede weggelassene oder reparierte Zeile
found-what = Was
found-why = Warum
found-fate = { $repaired ->
    [yes] repariert
   *[no] weggelassen
  }
found-all-kept = Keine Zeile wurde weggelassen oder repariert.
found-role-option = Option
found-role-answers = Antworten
found-role-voter = Person
found-role-group = Gruppe
found-role-count = Anzahl
found-role-weight = Gewicht
found-role-threshold = Linie
found-role-other = Weggelassen
found-role-open = Ungeklärt
found-flag = wie von Ihnen angegeben
found-flag-instead = Sie nannten eine andere
found-shape-says = wie in jeder solchen Datei
found-open = wartet auf eine Antwort
found-first = die erste, ohne Überschrift
found-headless = ohne Überschrift
found-head-count = als Anzahl überschrieben
found-head-threshold = als Schwelle überschrieben
found-head-voter = als Name überschrieben
found-head-group = als Gruppe überschrieben
found-head-other = als Angabe oder Bemerkung überschrieben
found-head-record = eine Angabe zum Stimmzettel
found-stamps = Datumsangaben oder Adressen
found-second = eine frühere Spalte hat diese Rolle
found-hidden-column = ausgeblendet
found-counter = sie nummeriert die Zeilen
found-long-numbers = viel längere Zahlen als die Antworten
found-computed = aus den anderen berechnet
found-answers-number = Zahlen auf der gemeinsamen Skala
found-answers-word = Antworten auf der gemeinsamen Skala
found-answers-text = dieselben Antworten wie andere Spalten
found-answers-empty = unbeantwortet, zwischen den Optionen
found-other-number = Zahlen, wo die Antworten Wörter sind
found-other-word = Wörter, wo die Antworten Zahlen sind
found-other-text = Freitext
found-other-empty = niemand hat sie ausgefüllt
found-other-question = nicht Teil der gelesenen Frage
found-in-question = ihre Überschrift nennt eine Frage und eine Option
found-place = Platz { $number } einer Rangfolge
found-rankings = ganze Rangfolgen
found-lists = sie nennt Optionen
found-long = eine Zeile je Person und Option
found-sideways = die Antworten einer Person
found-names-options = sie benennt die Optionen
found-rows = { $count ->
    [one] Zeile
   *[other] Zeilen
  }
found-lines = { $count ->
    [one] Zeile
   *[other] Zeilen
  }
found-rows-left-out = { $count } { $unit } weggelassen ({ $numbers }): { $reason }.
found-rows-repaired = { $count } { $unit } repariert ({ $numbers }): { $reason }.
found-title = über der Kopfzeile
found-empty = leer
found-header-again = noch einmal die Kopfzeile
found-flag-row = wie von Ihnen angegeben
found-hidden-row = ausgeblendet
found-hints = Hinweise zum Antworten, kein Stimmzettel
found-total = eine Summe oder Bemerkung, kein Stimmzettel
found-sum = Summe oder Mittel der Zeilen darüber
found-remark = eine Bemerkung unter der Tabelle
found-merged = eine verbundene Zelle zählt für jede Zelle, die sie abdeckt
found-repeat-last = zwei Antworten mit gleichem Wert unter { $column }, und die letzte Zeile zählt
found-repeat-first = zwei Antworten mit gleichem Wert unter { $column }, und die erste Zeile zählt
found-counts-one = die leere Zelle unter { $column } zählt als 1
found-counts-nothing = 0 unter { $column }
found-no-voters = eine Anzahl von 0
found-ranked-twice = ein doppelt eingeordneter Name behält seinen höchsten Platz
found-points-added = die Punkte eines doppelt genannten Projekts werden addiert
found-undervote = eine fehlende Stimme oder ein übersprungener Platz ist ein Leerfeld
found-overvote = eine Mehrfachstimme nennt niemanden, also ist ihr Platz ein Leerfeld
found-tie = Namen auf demselben Platz sind gleichauf
found-later-vote = eine spätere Stimme zur selben Aussage zählt
found-did-not-vote = keine Frage wurde beantwortet
found-preview = eine Vorschau, ein Test oder Spam
found-other-contest = diese Wahl stand nicht auf diesem Stimmzettel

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
pairs-no-voter = Das sind paarweise Vergleiche, aber keine Spalte sagt, wer jeweils gewählt hat. Fügen Sie eine Spalte „voter“ hinzu oder nennen Sie eine mit --voter.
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

# German, model-translated from en/saved.ftl.

saved-json-invalid = Zeile { $line }, Spalte { $column }: Das ist kein gültiges JSON ({ $cause }). Korrigieren Sie die Stelle, oder speichern Sie die Datei erneut.
saved-json-comment = Zeile { $line }: Das ist ein Kommentar, und JSON erlaubt keine. Entfernen Sie ihn.
saved-json-too-deep = Das JSON ist zu tief verschachtelt oder enthält eine riesige Zahl. Speichern Sie die Datei erneut.
saved-json-no-object = Das JSON ist kein Objekt in {"{"} {"}"}. Nehmen Sie eine Datei, die diese App gespeichert hat.
saved-is-scene = Das JSON hat keine „ballots“, ist also eine Szene: Öffnen Sie sie auf der Seite „Karte“. Wählen Sie eine Datei mit Stimmzetteln.
saved-no-ballots = Das JSON hat keine „ballots“, enthält also keine gespeicherten Stimmzettel. Wählen Sie eine Datei mit Stimmzetteln.
saved-newer = Die Stimmzettel haben Format { $format }, und diese Version liest Formate bis { $most }. Aktualisieren Sie die App.
saved-in-settings = In den gespeicherten „settings“: { $fault }
saved-at-ballot = Stimmzettel { $number }: { $fault }
saved-must-be = { $name } muss { $field ->
    [format] eine ganze Zahl
    [options] eine Liste von Texten
    [ballots] eine Liste von Objekten
    [source] ein Objekt
    [settings] ein Objekt
    [count] eine ganze Zahl von 1 bis { $most }
    [number] eine ganze Zahl bis { $most } und höher als die vorige
    [inverted] eine ganze Zahl von 0 bis { $most }
    [tied] eine ganze Zahl von 0 bis { $most }
    [ranks] je Option eine ganze Zahl im zulässigen Bereich
    [scores] je Option eine ganze Zahl im zulässigen Bereich
    [accepts] je Option 0 oder 1
    [blanks] je Option 0 oder 1
    [threshold] eine exakte Zahl als Text wie "5" oder "11/2"
    [score_scale] eine ganze Zahl ab 1
    [score_kind] points, resistance oder borda
    [notes] eine Liste von Texten oder von IDs mit Argumenten
    [hypothetical] eine Liste von Texten oder von IDs mit Argumenten
    [wishes] eine Liste von Textpaaren
    [approvals_apart] true oder false
    [edited] true oder false
    [public_names] true oder false
   *[other] Text
  } sein. Korrigieren Sie das, oder speichern Sie die Stimmzettel erneut.

# German, model-translated from en/write.ftl.

write-scores-lost = Punkte und Schwellen gehen verloren, nur die Reihenfolge bleibt; ARU und MMOD können also anders entscheiden.
write-lifted = Akzeptierte Optionen werden über abgelehnte gehoben; manche Urteile können sich also ändern.
write-read-with-keep = Manche Stimmzettel setzen eine abgelehnte Option über eine akzeptierte: Lesen Sie die Datei mit --conflicts keep.
write-line-lost = Dieses Format hat keine Linie und sagt also nicht, was akzeptiert wird. Mit .cat bleibt das erhalten.
write-labels-lost = Die Namen von Gruppen und Personen gehen verloren.
write-names-in-groups-lost = Eine Zeile fasst eine Gruppe oder einen Namen; die Namen von Personen in Gruppen gehen also verloren.
write-ties = Manche Stimmzettel haben Gleichstände, die .{ $kind } nicht fassen kann. Nehmen Sie .toc, oder .cat, um auch die Linie zu behalten.
write-unknown-ending = { $name } endet nicht wie ein Format, das wir schreiben. Zur Wahl stehen: { $endings }
write-rule-lost = Die vereinbarte Regel geht verloren. Mit .json bleibt sie erhalten.
write-wishes-lost = Die Notizen der Gegner gehen verloren. Mit .json bleiben sie erhalten.
write-apart-lost = Ob das Akzeptieren eine eigene Frage war, geht verloren; die Hinweise zu Blockaden, die auf Leerfeldern beruhen, können also abweichen.
write-blanks-lost = Leerfelder werden zu einem Gleichstand auf dem letzten Platz.
write-weights-lost = Dieses Format hat keine Gewichte. Sie werden als ganze Zahlen von Abstimmenden geschrieben, im selben Verhältnis.
write-read-with-abstain = Dieses Format sagt nicht, dass Leerfelder Enthaltungen sind. Lesen Sie es mit --blanks abstain.
write-warning-lost = Nur .json bewahrt diese Warnung: { $warning }
write-blanks-as-no = Leerfelder, die mit einem „Nein“ gleichauf liegen, werden als „Nein“ geschrieben. Mit .json bleiben sie erhalten.

# German, model-translated from en/generate.ftl.

generate-out-of-range = { $dial } ist { $value }. Geben Sie { $low } bis { $high } an.
generate-dispersion = Streuung φ
generate-contagion = Ansteckung α
generate-minority = Größe der Minderheit
generate-features = Merkmale
generate-line-random = Nach zufällig vielen Optionen
generate-line-top = Nach einem festen Teil der Optionen
generate-line-radius = In festem Abstand
generate-line-positive = Bei einem Nutzen von 0
generate-line-dilemmas = Einig bei den meisten wichtigen Dilemmata
generate-share-accepted = Akzeptierter Teil
generate-radius = Radius
generate-share-of-dilemmas = Teil der Dilemmata, die unwichtig sind
generate-no-such-model = Es gibt kein Modell { $name }. { $cure }
generate-unsuited-line = Die Linie { $line } passt nicht zu diesem Modell. Zur Wahl stehen: { $lines }.
generate-too-many-for-dilemmas = Die Dilemma-Linie ist auf 5.000 Abstimmende begrenzt. Wählen Sie weniger oder eine andere Linie.
generate-weights-not-linear = Gewichte passen nur zum linearen Modell. Setzen Sie model = "linear".
generate-number-of-voters = Die Zahl der Abstimmenden ist { $value }. Geben Sie eine ganze Zahl ab 1 an.
generate-number-of-options = Die Zahl der Optionen ist { $value }. Geben Sie eine ganze Zahl ab 1 an.
generate-model = Präferenzen
generate-box-voters = Abstimmende
generate-box-options = Optionen
generate-box-seed = Startwert
generate-where-line = Wo die Abstimmenden die Linie ziehen

# German, model-translated from en/example.ftl.

example-title-town-square = Der Stadtplatz
example-story-town-square = Zwanzig Einwohner, fünf Pläne. Eine Mehrheit akzeptiert den Nachtclub, und die Nachbarn können trotzdem Nein sagen.
example-title-team-day = Der Teamtag: Nichts kommt durch
example-story-team-day = Zwei von vier Ideen akzeptiert eine Mehrheit, doch jede hat eine feste Gruppe gegen sich.
example-title-chatbot = Was darf ein Chatbot antworten?
example-story-chatbot = Sechzig Personen bewerten vier Antworten auf eine medizinische Frage. Welche darf das System überhaupt geben?
example-title-yes-or-no = Ja oder Nein: nur zwei Optionen
example-story-yes-or-no = Bei zwei Optionen kann das Veto einer Minderheit sehr wenig ausrichten.
example-title-city-budget = Ein Stadthaushalt (simuliert)
example-story-city-budget = 2.400 simulierte Abstimmende in vier Bezirken ordnen neun Projekte. Kein echter Mensch hat diese Stimmzettel abgegeben.
example-title-paper-pvc = Aus dem Artikel: Moulins Veto behält, was niemand akzeptiert
example-story-paper-pvc = Alle lehnen d ab, und nur d übersteht Moulins Veto. Das faire Veto behält es auch, das Veto mit Zustimmung nicht.
example-title-paper-before = Aus dem Artikel: Ein doppeltes Veto blockiert c
example-story-paper-before = Bei Stärke 2 lässt das einstellbare Veto nur a übrig. Das nächste Beispiel zeigt, was ein weiterer Gegner bewirkt.
example-title-paper-after = Aus dem Artikel: Ein Gegner mehr, und c bleibt verschont
example-story-paper-after = Eine fünfte Person lehnt c ab, und bei Stärke 2 hat c nun Konsent.
example-title-paper-polarised = Aus dem Artikel: eine polarisierte Wählerschaft
example-story-paper-polarised = Eine Minderheit und eine Mehrheit wollen Gegensätzliches. Die Minderheit darf ihren Teil der Liste ausschließen und nicht mehr.
example-title-paper-unanimity = Aus dem Artikel: verschont neben einer einstimmigen Option
example-story-paper-unanimity = Alle akzeptieren a. Die Vetoregeln verschonen trotzdem b, das eine Person ablehnt; die Duelle entfernen es.
example-title-exactly-enough = Genau genug blockiert nicht
example-story-exactly-enough = Jede Person hat genau den Preis für den Favoriten der anderen.
example-title-two-stages = Zwei Stufen sind keine Schnittmenge
example-story-two-stages = Die Duelle allein behalten alle vier Optionen und das Veto zwei, doch nacheinander behalten sie nur a.
example-table-scores = Punkte mit Schwelle
example-table-ranks = Ränge, eine Linie für alle
example-table-words = Konsent, Bedenken, Einwand
example-table-resistance = Widerstandspunkte
example-table-approvals-only = Nur Zustimmungen
example-table-utilities = Dateipaar: Nutzenwerte
example-table-approvals = Dateipaar: Zustimmungen
example-table-paired = Spaltenpaare
example-table-long = Langformat
example-table-pairwise = Paarvergleiche
example-table-google-forms = Raster aus Google Forms
example-table-microsoft-forms = Rangfolge aus Microsoft Forms
example-names-town-square = Park | Markthalle | Bücherei | Parkplatz | Nachtclub | Nachbarn | Studierende | Ladenbesitzer | Pendler
example-names-team-day = Klettern | Kochkurs | Karaoke | Museum | Sportler | Sänger | Leser | Wanderer
example-names-chatbot = Verweigern | Zum Arzt schicken | Risiken erklären | Dosis nennen | Patienten | Ärzte | Pflegende | Juristen
example-names-yes-or-no = Die Straße bauen | Alles lassen, wie es ist | Autofahrer | Anwohner
example-names-city-budget = Bücherei | Tram | Schwimmbad | Klinik | Umgehung | Markt | Fähre | Stadion | Museum | Nord | Mitte | Hafen | West
found-encoding = Die Datei ist nicht in Unicode. Sie wurde als { $name } gelesen, was Wörter wie { $word } ergibt.
found-encoding-flag = Wenn das falsch aussieht, nennen Sie eine andere Kodierung, etwa --encoding cp1250.
read-what-is-row = Wofür steht eine Zeile dieser Tabelle?
read-row-examples = { $first } { $second }
read-row-is-voter = Eine Person, mit einer Spalte für jede Option
read-row-is-option = Eine Option, mit einer Spalte für jede Person
read-row-is-answer = Die Antwort einer Person zu einer Option
read-row-is-ranking = Die Rangfolge einer Person, mit der besten Option zuerst
read-row-is-list = Die Optionen, die eine Person akzeptiert, ohne Reihenfolge
read-row-is-totals = Die Summen einer Option, die Datei enthält also keine Stimmzettel
read-row-of-voter = Person { $name } antwortet { $cells }.
read-row-of-option = Die Option { $name } wird bewertet von { $cells }.
read-row-of-totals = Die Ergebnisse von { $name } sind { $cells }.
read-row-of-answer = { $voter } gibt der Option { $option } die Antwort { $value }.
read-row-of-tick = { $voter } akzeptiert die Option { $option }.
read-row-of-ranking = Eine Person reiht { $names }.
read-row-of-list = Eine Person akzeptiert { $names }.
read-which-long-columns = Wenn jede Zeile eine Antwort ist, nennen Sie ihre Spalten mit --voter, --option und --value. Die Tabelle hat { $columns }.
read-header-or-cells = Die Überschrift der Spalte { $column } spricht gegen eine Option, aber ihre Zellen liegen auf der Skala der Optionen. Was ist sie?
read-own-range = Die Spalte { $column } hat einen eigenen Wertebereich, während die anderen von { $low } bis { $high } reichen. Was ist sie?
read-column-threshold = Die Linie jeder Person: die schlechteste Antwort, die sie noch akzeptiert
read-below-total = { $count ->
    [one] Zeile { $first } steht unter der Summe in Zeile { $total }. Ist sie ein Stimmzettel?
   *[other] { $count } Zeilen ab Zeile { $first } stehen unter der Summe in Zeile { $total }. Sind sie Stimmzettel?
  }
read-are-ballots = { $count ->
    [one] Sie ist ein Stimmzettel
   *[other] Sie sind Stimmzettel
  }
read-which-blanks = Manche haben ihre Enthaltung eingetragen, und manche Zellen sind leer. Was bedeuten die leeren Zellen?
read-blanks-written = Sie lehnen ab, und nur eine eingetragene Enthaltung gilt als Enthaltung
read-blanks-abstain = Sie sind ebenfalls Enthaltungen
read-blanks-object = Sie lehnen ab, und eine eingetragene Enthaltung ebenso
read-approvals-twice = Die Zeilen { $first } und { $second } gehören zur selben Person. Welche Zeile zählt?
read-mend-second-file = { $question } Für eine zweite Datei beantwortet das kein Schalter. Speichern Sie sie als einfache Tabelle mit einer Kopfzeile und denselben Optionsnamen wie die erste Datei.
read-second-file-sheets = Die Blätter { $sheets } könnten alle gemeint sein. Speichern Sie das richtige als eigene Datei.
note-joined = Die beiden Dateien wurden über die Kennung der Person verbunden. In beiden Dateien: { $both }. Ausgelassen: { $first } nur in der ersten Datei und { $second } nur in den Zustimmungen.
note-silent-voters = { $count ->
    [one] Eine Person hat nichts beantwortet und wird ausgelassen.
   *[other] { $count } Personen haben nichts beantwortet und werden ausgelassen.
  }
note-abstain-no-effect = --blanks abstain hat keine Wirkung, weil diese Stimmzettel keine Leerfelder haben. Ein nicht angekreuztes Kästchen zählt als Nein.
note-lone-option = Es gibt nur eine Option. DVC kann eine einzelne Option nie blockieren, daher gilt AWVC, sofern Sie keine andere Regel wählen.
note-earlier-reading = Die Datei wurde so gelesen wie in einer früheren Version, damit sie zum Zertifikat passt. Diese Version liest sie anders oder stellt eine Frage. Prüfen Sie das mit consent decide.
found-names = sie sagt, wer abgestimmt hat
found-shape-doodle = eine Doodle-Umfrage
found-shape-votekit = ein VoteKit-Profil
found-shape-json-lines = JSON Lines
read-votekit-damaged = Diesem VoteKit-Profil fehlen die Kandidaten oder die Stimmzettel. Speichern Sie es erneut mit to_csv.
read-which-election = Diese JSON-Lines-Datei enthält { $count } Abstimmungen. Welche soll gelesen werden?
read-json-line = Zeile { $number }: In JSON Lines muss jede Zeile ein vollständiges JSON-Objekt sein. Korrigieren oder entfernen Sie die Zeile.
read-loomio-which = Jede Person hat eine Antwort gewählt. Ist das ein Vorschlag mit umbenannten Haltungen oder eine Umfrage über Optionen?
read-loomio-stances = Ein Vorschlag, und die Antworten sind Haltungen dazu, von der besten zur schlechtesten
read-loomio-options = Eine Umfrage, und jede Antwort ist eine Option
pairs-which-chosen = Mehrere Spalten nennen eine Option jedes Paars. Welche enthält die Wahl?
read-weights-other-count = Das Modell hat { $features } Merkmale, aber die Tabelle der Gewichte hat diese Zahlenspalten ({ $count }): { $columns }. Lassen Sie die überzähligen mit --skip oder read = {"{"} skip = ["NAME"] {"}"} aus, oder ändern Sie „parameter“.
found-filled-down = ein leerer Name wiederholt den darüber
read-row-in-columns = { $meaning }, in den Spalten { $columns }
