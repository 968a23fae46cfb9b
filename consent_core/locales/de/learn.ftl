# German, model-translated from en/learn.ftl.

learn-tab-lessons = Lektionen
learn-tab-exercises = Übungen
learn-tab-axioms = Axiome
learn-tab-which-rule = Welche Regel?
learn-tab-paper = Der Artikel
learn-open = Im Explorer öffnen
learn-lesson = Lektion
learn-numbered = { $number }. { $title }
learn-back = Zurück
learn-next = Weiter
learn-step = Schritt { $number } von { $steps }
learn-other-course = Weiter zu: { $title }
learn-slides = { $on ->
    [yes] Folien verlassen
   *[no] Folien
  }
learn-keys = ← → Schritt, ↑ ↓ Regler
learn-reveal = Antwort zeigen
learn-predict = Ihr Tipp:
learn-yes = Ja
learn-no = Nein
learn-ask-verdict = Hat { $option } nach „{ $rule }“ Konsent?
learn-ask-count = Wie viele der { $m } Optionen haben nach „{ $rule }“ Konsent?
learn-ask-weak = Bleibt hier nach { $rule } eine Option unblockiert, die weniger als die Hälfte akzeptiert?
learn-ask-ruled-out = Wie viele der { $m } Optionen können { $size } der { $n } Abstimmenden nach { $rule } sicher per Veto blockieren?
learn-ask-weakest = Welche Option fällt zuerst, wenn das Veto stärker wird?
learn-outcome = { $right }{ $hit ->
    [yes] , wie Sie getippt haben.
    [no] . Ihr Tipp war „{ $yours }“.
   *[none] .
  }
learn-outcome-start = (Das gilt, bevor etwas geändert wird.)
learn-task-option = Wählen Sie eine Option
learn-task-rule = Wechseln Sie die Regel
learn-task-value = Drehen Sie am Regler
learn-task-versions = Vergleichen Sie die Stimmzettel
learn-task-win-over = Gewinnen Sie einige aus der stärksten Gruppe
learn-task-newcomers = Fügen Sie Befürworter hinzu
learn-task-padding = Ergänzen Sie die Liste um Optionen
learn-task-polarised = Gehen Sie die Züge durch
learn-task-size = Ändern Sie die Größe der Gruppe
learn-task-payments = Gehen Sie die Zahlungen durch
learn-task-paths = Senden Sie die Münzen, Pfad für Pfad
learn-task-point = Bewegen Sie den Punkt
learn-contests-of-all = Dies sind die Duelle aller Optionen, wie „{ $rule }“ sie austrägt.
learn-for-teachers = Für Lehrende
learn-own-course = Diese Lektionen sind eine Textdatei. Ändern Sie sie oder schreiben Sie eine eigene, und starten Sie die App mit: consent --course course.toml
learn-publish = Diese Lektionen als eine Webseite
learn-course-file = Die eingebauten Lektionen als Kursdatei
learn-source = Aus einer Lektion
learn-changed = die Stimmzettel wurden in einer Lektion geändert
learn-filler = Füller { $number }
learn-point = der Punkt { $place }
learn-nothing = nichts
learn-move = { $title }. { $text }
learn-axioms = Keine Regel hat alle Tugenden
learn-axioms-help = Wählen Sie eine Zelle, um ihr Gegenbeispiel oder ihre Begründung zu sehen. ω und α haben ihre Standardwerte.
learn-counterexample = { $breach } Dies ist das kleinste Gegenbeispiel, das eine Suche fand.
learn-before = Vorher: { $finding }
learn-after = Nachher: { $finding }
learn-open-side = { $side ->
    [0] Stimmzettel vorher öffnen
   *[other] Stimmzettel nachher öffnen
  }
learn-papers-own = Das Gegenbeispiel des Artikels (Abbildung 4)
learn-check = An den aktuellen Stimmzetteln prüfen
learn-checking = Prüfung läuft…
learn-differ = Wo unterscheiden sich zwei Regeln?
learn-rule-one = Eine Regel
learn-rule-other = Eine andere
learn-search = Suchen
learn-searching = Suche läuft…
learn-under = { $rule }: { $finding }.
learn-agree = Sie stimmen bei jedem kleinen Profil überein, das die Suche probiert hat.
learn-guide = Welche Regel passt zu uns?
learn-guide-help = Kreuzen Sie an, was Ihre Gruppe braucht, und vereinbaren Sie die Regel, bevor jemand abstimmt.
learn-use = Diese Regel verwenden

# German, model-translated from en/paper.ftl.

paper-parts = Was gezeigt wird
paper-part-index = Verzeichnis
paper-part-flow = Flussnetz
paper-part-contests = Duelle
paper-part-independence = Unabhängigkeit
paper-part-glossary = Glossar
paper-title = Der Artikel, Nummer für Nummer
paper-lead = Dong et al., „Where Should Society Draw the Line?“ (2026), in unseren Worten. Beispiele sind dort nicht nummeriert: Die beiden ausgeführten sind die Abbildungen 3 und 4.
paper-filter = Nur zeigen
paper-name = { $kind ->
    [definition] Definition
    [theorem] Satz
    [proposition] Proposition
    [remark] Bemerkung
    [figure] Abbildung
   *[table] Tabelle
  } { $number }
paper-kind = { $kind ->
    [definition] Definitionen
    [theorem] Sätze
    [proposition] Propositionen
    [remark] Bemerkungen
    [figure] Abbildungen
    [table] Tabellen
   *[all] Alle
  }
paper-no-page = Keine Seite zeigt das.
paper-independence-title = Ist jedes Axiom nötig?
paper-independence-lead = Der Artikel nennt keine Regeln, die die Unabhängigkeit seiner Axiome zeigen. Diese stammen von uns und sind an kleinen Listen von Optionen geprüft.
paper-without = { $axiom } ist nötig.
paper-other-rule = „{ $chosen }“ hat kein solches Bild, deshalb zeigt dies „{ $shown }“.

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
course-own-ballots = Wie angegeben

# German, model-translated from en/exercise.ftl.

exercise-number = Blattnummer
exercise-sheet-html = Blatt zum Drucken
exercise-sheet-tex = Blatt als LaTeX
exercise-solutions-html = Lösungen zum Drucken
exercise-solutions-tex = Lösungen als LaTeX
exercise-task = Aufgabe
exercise-check = Prüfen
exercise-solution = Eine Lösung zeigen
exercise-marked = { $right ->
    [yes] Richtig.
   *[no] Noch nicht.
  } { $words }
exercise-source = Übungsblatt { $seed }
exercise-option-0 = Garten
exercise-option-1 = Turnhalle
exercise-option-2 = Café
exercise-option-3 = Atelier
exercise-group-0 = Bäcker
exercise-group-1 = Radfahrer
exercise-group-2 = Pfleger
exercise-group-3 = Maler
exercise-rules = { $voters } Abstimmende beurteilen { $options } Optionen nach dem fairen Veto (DVC). Jede Person hat { $options } Münzen, und jede Option kostet { $voters }. Eine Gruppe von Gegnern blockiert eine Option, wenn sie mehr hat als den Preis dieser Option und aller, die irgendein Mitglied nicht lieber mag.
exercise-set = Die Konsentmenge
exercise-set-question = Welche Optionen haben Konsent?
exercise-set-line = { $headline } { $reason }
exercise-set-right = { $options }: Keine Gruppe kann eine davon blockieren.
exercise-coalition = Eine blockierende Koalition
exercise-coalition-question = Finden Sie eine Gruppe, die { $name } blockiert. Auch Teile von Gruppen dürfen mitmachen.
exercise-coalition-box = { $group }, von { $count }
exercise-coalition-accepts = Die { $group } akzeptieren { $name } und dürfen also nicht helfen, diese Option zu blockieren.
exercise-coalition-too-many = Es können 0 bis { $most } der { $group } mitmachen.
exercise-coalition-empty = Die Gruppe ist leer. Fügen Sie Gegner hinzu.
exercise-endowment = Die kritische Ausstattung
exercise-endowment-question = Multiplizieren Sie alle Münzen mit ω. Was ist das größte ω, bei dem { $name } nicht blockiert ist?
exercise-endowment-box = ω*, als Bruch
exercise-endowment-answer = Die Antwort
exercise-endowment-who = Die meisten Münzen je zu kaufender Option hat diese Gruppe: { $who }.
exercise-endowment-sums = Die Gruppe hat ω × { $coins } Münzen, und der Preis für { $options } wäre { $count } × { $price }.
exercise-endowment-equal = Beides ist gleich bei ω* = { $cost }/{ $coins } = { $omega }.
exercise-endowment-close = Das ist nah dran, doch ω* ist exakt. Schreiben Sie es als Bruch zweier ganzer Zahlen, mit einem Schrägstrich dazwischen.
exercise-endowment-low = Das ist zu niedrig: Auch bei etwas höherem ω hat keine Gruppe mehr, als sie zahlen muss.
exercise-endowment-high = Das ist zu hoch. Eine Gruppe, { $who }, hätte { $coins } Münzen, und eine Blockade braucht mehr als { $cost }.
exercise-coins = Die Münzen verteilen
exercise-coins-question = Zeigen Sie, dass niemand { $name } blockieren kann: Legen Sie alle { $purse } Münzen jedes Gegners auf Optionen, die er nicht lieber mag als { $name }, sodass keine Option mehr als { $price } erhält. In jedes Feld gehört die Summe der ganzen Gruppe.
exercise-coins-box = { $group } auf { $option }
exercise-coins-line = Die { $group } legen { $coins } auf { $option }.
exercise-coins-amount = Der Betrag der { $group } auf { $option }
exercise-coins-negative = Münzen lassen sich nicht von einer Option abziehen.
exercise-coins-preferred = Die { $group } mögen { $option } lieber als { $name } und zahlen also nicht dafür.
exercise-coins-purse = Die { $group } haben { $purse } Münzen und haben { $coins } verteilt.
exercise-coins-overpaid = { $option } erhält { $coins }, mehr als den Preis von { $price }. Verschieben Sie Münzen.
exercise-coins-right = Jede Münze ist verteilt und keine Option überbezahlt, also hat keine Gruppe mehr, als ihre Optionen kosten.

# German, model-translated from en/axiom.ftl.

axiom-table = Regeln und Axiome
axiom-column = Axiom
axiom-of-principle = { $principle }: { $axiom }
axiom-cell = { $status ->
    [fails] ✕ verletzt
    [proved] ✓ bewiesen
   *[search] ✓ getestet
  }
axiom-cell-title = { $status ->
    [fails] { $rule } verletzt { $axiom }
    [proved] { $rule } erfüllt { $axiom }
   *[search] { $rule } scheint { $axiom } zu erfüllen
  }
axiom-proved = Bewiesen: { $source }.
axiom-searched = Das ist getestet, nicht bewiesen: { $tried } kleine Profile ergaben kein Gegenbeispiel.
axiom-counterexample = Ein Gegenbeispiel
axiom-found-by-search = Durch Suche gefunden
axiom-twin = Zwilling { $number }
axiom-newcomer = Neuzugang
axiom-breach-swap = Die Abstimmenden tauschen Stimmzettel, und { $name } { $had ->
    [yes] verliert den
   *[no] erhält
  } Konsent.
axiom-breach-otherwise = Eine Person von Stimmzettel { $ballot } stimmt anders, aber nicht darin, ob sie die Option akzeptiert, und { $name } { $had ->
    [yes] verliert den
   *[no] erhält
  } Konsent.
axiom-breach-lower-line = Eine Person von Stimmzettel { $ballot } senkt ihre Linie, um die Option zu akzeptieren, und { $name } verliert den Konsent.
axiom-breach-newcomer = Eine neue Person kommt hinzu, die die Option ablehnt, und { $name } erhält Konsent.
axiom-breach-twin = { $name } und der Zwilling dieser Option erhalten verschiedene Urteile.
axiom-breach-beside-unanimous = Alle akzeptieren { $best }, doch { $name } hat Konsent, und diese Option akzeptieren nicht alle.
axiom-breach-unanimous = Alle akzeptieren { $name }, und doch ist die Option blockiert.
axiom-breach-majority = { $name } hat Konsent, obwohl die Option von { $approvals } der { $voters } akzeptiert wird.
axiom-breach-minority = { $name } hat Konsent, obwohl { $size } von { $voters } die Option { $size ->
    [one] ablehnt und allein ans Ende setzt
   *[other] ablehnen und allein ans Ende setzen
  }.
axiom-breach-empty = Keine Option hat Konsent.
axiom-check-breach = Nach „{ $rule }“: { $breach }
axiom-check-clean = Nach „{ $rule }“: kein Verstoß bei Ihren Stimmzetteln, in { $tried } { $tried ->
    [one] Versuch
   *[other] Versuchen
  }.
axiom-check-stopped = { axiom-check-clean } Die Prüfung wurde nach { $seconds } Sekunden angehalten.
axiom-give-up = Keine Regel bietet all das. Verzichten Sie auf { $wishes }.
axiom-give-up-several = Keine Regel bietet all das. Wählen Sie einige Wünsche ab.
axiom-not-promised = Sie verspricht nicht: { $wishes }.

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

# German, model-translated from en/answering.ftl.

answering-saved = Als { $file } in Ihren Downloads gespeichert. Geben Sie diese Datei ab.
answering-empty = Aufgaben ohne Antwort: { $tasks }.
answering-unreadable = Aufgaben mit einem Feld ohne mögliche Zahl: { $tasks }.
answering-changed = Sie haben seither eine Antwort geändert. Speichern Sie erneut.
axiom-breach-lie = Eine Person mit Stimmzettel { $ballot } stimmt anders ab. Das blockiert { $name } und lässt nur Optionen übrig, die sie wirklich lieber mag.
learn-theorem-axioms = Sie betreffen die Frage, welche Gruppen blockieren dürfen, und haben daher oben keine Zellen. Das faire Veto erfüllt alle vier, und jede Regel, die das tut, blockiert alles, was es blockiert.
