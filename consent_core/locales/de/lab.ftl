# German, model-translated from en/lab.ftl.

lab-title = Wie verhalten sich die Regeln über viele Wahlen?
lab-lead = Wiederholen Sie die Experimente des Artikels, ändern Sie dann eines, und stellen Sie eine eigene Frage.
lab-experiment = Experiment
lab-experiment-synthetic = Die sechs Modelle des Artikels
lab-experiment-pool-size = Von 5 bis 50 Optionen
lab-experiment-linear = Wie die Nieren- und Moral-Machine-Studien (simuliert)
lab-experiment-own = Meine eigenen Wahlen
lab-untitled = Ein Experiment
lab-change = Experiment ändern
lab-toml = Seine Konfiguration, in TOML
lab-upload = Ihre Wahlen oder eine Tabelle von Gewichten
lab-in-use = In Gebrauch: { $files }.
lab-line-help = Haben die Dateien keine Linie, geben Sie sie unter [[model]] an, etwa so: read = {"{"} approve_top = 2 {"}"}
lab-seed = Startwert
lab-seed-fixed = Startwert (im TOML)
lab-plan = { $title }: { $count } { $count ->
    [one] Wahl
   *[other] Wahlen
  } nach { $rules } { $rules ->
    [one] Regel
   *[other] Regeln
  }. Drücken Sie „Starten“.
lab-run = { $begun ->
    [yes] Fortsetzen
   *[no] Starten
  }
lab-stop = Anhalten
lab-progress = { $done } von { $all } Wahlen
lab-stopped = Angehalten. Derselbe Befehl setzt fort.
lab-written = { $title }: { $count } { $count ->
    [one] Wahl
   *[other] Wahlen
  }. Tabellen und Diagramme liegen in { $folder }.
lab-partial = Unvollständig: nach { $done } von { $all } Wahlen angehalten.
lab-partial-figures = { $partial } Die Zahlen gelten für diese.
lab-save = Alle Tabellen und Diagramme
lab-as-table = Als Tabelle zeigen
lab-open = Im Explorer öffnen
lab-election-title = { $recipe }; { $model }, Wahl { $name }
lab-metric-consent_share = Teil der Optionen mit Konsent
lab-metric-empty = Teil der Wahlen, in denen nichts Konsent hat
lab-metric-below_majority = Teil der Wahlen mit Konsent ohne Mehrheit
lab-metric-lowest_support = Geringste Zustimmung einer Option mit Konsent, Median
lab-metric-below_fair_veto = Teil der Wahlen mit Konsent für eine Option mit ω* < 1
lab-metric-lowest_omega = Kleinstes ω* einer Option mit Konsent, Median
lab-metric-unanimity_breach = Verstöße gegen Einstimmigkeit, unter Wahlen mit einstimmiger Option
lab-metric-rank_correlation = Spearmans ρ zwischen ω* und ε*, Mittel
lab-metric-kendall_tau = Kendalls τ zwischen ω* und ε*, Mittel
lab-metric-objector_lifts_block = Teil der Wahlen, in denen Gegner gefunden werden, die eine 2-DVC-Blockade aufheben
lab-extreme = { $value } ({ $rule }, { $model })
lab-finding = { $metric }: von { $low } bis { $high }.
lab-finding-level = { $metric }: durchweg { $value }.
lab-interval = { $value } ({ $low } bis { $high })
lab-until-run = Bis dahin sind dies die Zahlen des Artikels.
lab-published = Wie der Artikel berichtet. { $finding }
lab-key-published = ● die Zahl des Artikels
lab-key = ● unsere, mit 95-%-Intervall
lab-key-with-paper = ● unsere, mit 95-%-Intervall   ◇ die des Artikels   ≠ sie weichen ab
lab-column-model = Modell
lab-column-election = Wahl
lab-column-rule = Regel
lab-column-value = Wert (95 %)
lab-column-result = Ergebnis
lab-column-ours = Unsere (95 %)
lab-column-paper = Artikel
lab-column-measure = Maß
lab-agreement = { $agree } von { $all } Zahlen { $agree ->
    [one] stimmt
   *[other] stimmen
  } mit dem Artikel überein
lab-as-sentence = { $title }.
lab-result = { $differs ->
    [yes] ≠ weicht ab
   *[no] stimmt überein
  }
lab-all-six = alle sechs
lab-compared-consent_share = Teil mit Konsent
lab-compared-below_majority = Wahlen ohne Mehrheit
lab-compared-below_fair_veto = Wahlen mit ω* < 1
lab-only-finished = Nur fertige Modelle werden verglichen.
lab-paper-note = Beides sind Stichproben, also weicht etwa jede zwanzigste Zahl rein zufällig ab. Der Artikel nennt weder Radius noch Schwellen für Gerade und Quadrat: Die der Vorlage sind die, die seine Zahlen reproduzieren.
lab-in-model = Modell { $number }: { $fault }
lab-in-file = { $file }: { $fault }
lab-question = { $file }: { $question } Antworten Sie unter [[model]] mit { $ways }; auf der Kommandozeile mit einem Schalter wie { $flags }.
lab-no-toml = Die Konfiguration ist kein gültiges TOML: { $cause }. Korrigieren Sie diese Stelle.
lab-must-be = { $field ->
    [model] Die Konfiguration braucht einen Abschnitt [[model]]. Beispiele stehen in den Vorlagen.
    [rules] { $key } muss eine Liste von Regeln sein, etwa ["dvc"].
    [mix] { $key } muss eine Liste von Tabellen aus Schlüsseln und Werten sein. Beispiele stehen in den Vorlagen.
    [read] { $key } muss eine Tabelle sein, etwa {"{"} approve_top = 2 {"}"}.
    [title] { $key } ist { $value }. Schreiben Sie einen Text in Anführungszeichen.
    [name] { $key } ist { $value }. Schreiben Sie einen Text in Anführungszeichen.
    [folder] { $key } ist { $value }. Schreiben Sie einen Pfad in Anführungszeichen.
    [weights] { $key } ist { $value }. Schreiben Sie einen Pfad in Anführungszeichen.
   *[switch] { $key } ist { $value }. Schreiben Sie true oder false, ohne Anführungszeichen.
  }
lab-many-elections = Es sind mehr als { $most } Wahlen. Verlangen Sie weniger.
lab-same-name = Ein anderes Modell heißt { $name }. Geben Sie jedem einen eigenen Namen.
lab-unknown-key = Der Schlüssel { $key } ist unbekannt. { $cure }
lab-no-whole = { $what } ist { $value }. Geben Sie eine ganze Zahl von { $low } bis { $high } an.
lab-empty-folder = Der Ordner enthält keine Wahlen. Fügen Sie Dateien mit der Endung { $endings } hinzu.
lab-weights = „weights“ muss eine Datei nennen, mit einer Zeile je Person.
lab-names-no-model = Es nennt kein Modell. Ergänzen Sie eine Zeile wie model = "impartial", oder eines von: { $models }.
lab-not-uploaded = { $any ->
    [yes] Keine Datei ist hochgeladen.
   *[no] Keine Datei { $name } ist hochgeladen.
  } Fügen Sie sie unter „Experiment ändern“ hinzu.
lab-page-limits = Die Seite rechnet bis zu { $elections } Wahlen, jede mit bis zu { $cells } Abstimmenden × Optionen oder 1 MB. Wählen Sie weniger, oder nutzen Sie: consent experiment CONFIG.toml -o FOLDER
lab-needs-dask = --scheduler braucht Dask. Installieren Sie es mit: pip install "dask[distributed]"
lab-no-scheduler = Unter { $address } antwortet kein Dask-Scheduler. Prüfen Sie die Adresse, etwa tcp://host:8786.
lab-other-run = { $folder } enthält einen Lauf mit anderen Einstellungen oder anderem Startwert. Wählen Sie einen anderen Ordner, oder leeren Sie ihn.
lab-no-preset = Es gibt keine Vorlage und keinen Ordner { $name }. { $cure }
lab-bad-path = { $path } lässt sich nicht verwenden: { $cause }. Prüfen Sie den Pfad.
lab-experiment-kidney = Nierentausch (Gewichte der Studie hochladen)
lab-experiment-political = Politische Wahlen (eigene Kopien hochladen)
lab-needs-data = Diese Vorlage braucht Ihre eigene Kopie der Daten. Geben Sie den Pfad an: consent experiment { $name } PFAD -o ORDNER. docs/paper-tables.md nennt die Quelle.
lab-stray-data = Nur die Vorlagen kidney und political nehmen einen Pfad zu Daten. Lassen Sie ihn weg.
lab-metric-one_can_gain = Anteil der Wahlen, in denen eine einzelne Person durch Lügen gewinnen könnte
