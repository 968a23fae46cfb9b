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
exercise-endowment-question = Multiplizieren Sie die Münzen aller mit ω. Was ist das größte ω, bei dem { $name } verschont bleibt?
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
