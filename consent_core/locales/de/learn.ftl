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
learn-ask-weak = Behält „{ $rule }“ eine Option, die weniger als die Hälfte akzeptiert?
learn-ask-ruled-out = Wie viele der { $m } Optionen können { $size } der { $n } Abstimmenden nach „{ $rule }“ sicher ausschließen?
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
