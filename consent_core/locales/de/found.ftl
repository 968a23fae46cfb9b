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
