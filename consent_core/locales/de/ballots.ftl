# German, model-translated from en/ballots.ftl.

ballots-title = Geben Sie die Stimmzettel Ihrer Gruppe ein
ballots-subtitle = Ein Stimmzettel ordnet die Optionen und zieht eine Linie unter denen, die die Person akzeptiert.
ballots-tab-examples = Beispiele
ballots-tab-upload = Hochladen
ballots-tab-paste = Einfügen
ballots-tab-edit = Bearbeiten
ballots-tab-generate = Erzeugen
ballots-tab-save = Speichern
ballots-example = Beispiel
ballots-or-generate = Oder zufällige Stimmzettel erzeugen
ballots-use = Diese Stimmzettel verwenden
ballots-upload = Eine Tabelle (CSV, XLSX, XLS, ODS), der Export eines Formulars, einer Umfrage oder Wahl, getippte oder gespeicherte Stimmzettel oder der Export eines Raums
ballots-samples = Muster für jede Art von Tabelle
ballots-paste = Zellen aus einer Tabelle; oder ein Stimmzettel je Zeile, das Beste zuerst, mit = für gleichauf und | für die Linie
ballots-paste-example =
    options: Park, Bücherei, Nachtclub
    6 x Nachbarn: Park > Bücherei | Nachtclub
    3: Nachtclub > Park = Bücherei |
    Vorsitz: Bücherei | Nachtclub
ballots-read = Einlesen
ballots-reading = Wird gelesen…
ballots-in-file = { $file }: { $fault }
ballots-file-reads-as = { $file } ergibt: { $size } ({ $shape }).
ballots-text-reads-as = Der Text ergibt: { $size } ({ $shape }).
ballots-nothing-to-settle = Keine Leerfelder und kein Stimmzettel, dessen Reihenfolge und Linie sich widersprechen.
ballots-other-answer = Oder eine andere Antwort
ballots-worst-accepted = Oder der schlechteste noch akzeptierte Wert
ballots-adjust = Ändern, wie gelesen wird
ballots-header-row = Die Kopfzeile, falls wir die falsche genommen haben
ballots-encoding = Die Kodierung, etwa cp1250
ballots-statements = Die Texte der Aussagen: comments.csv von Polis oder eine Tabelle mit IDs und Texten
ballots-blanks = Was ein Leerfeld bedeutet
ballots-blanks-object = Ablehnung
ballots-blanks-abstain = Enthaltung: Eine Option wird unter denen beurteilt, die zu ihr geantwortet haben
ballots-order = Die Antworten, von der besten zur schlechtesten
ballots-approvals = Eine zweite Tabelle mit Zustimmungen, in 0 und 1
ballots-conflicts = Stimmzettel, deren Reihenfolge und Linie sich widersprechen
ballots-conflicts-lift = Akzeptierte Optionen über abgelehnte heben
ballots-conflicts-keep = Unverändert lassen
ballots-conflicts-drop = Weglassen
ballots-format = Format
ballots-format-csv = CSV, für jede Tabellenkalkulation
ballots-format-xlsx = Excel-Arbeitsmappe
ballots-format-ballots = Getippte Stimmzettel
ballots-format-json = JSON, das alles bewahrt
ballots-format-cat = PrefLib-Kategorien (.cat)
ballots-format-toc = PrefLib-Ordnungen (.toc)
ballots-writing = Die Datei wird geschrieben…
ballots-names-not-saved = Die Namen der Personen sind verborgen und werden deshalb nicht gespeichert. Schalten Sie „Namen der Personen zeigen“ ein, um sie zu behalten.
ballots-save = Stimmzettel speichern

# German, model-translated from en/editor.ftl.

editor-last-ballot = Dann bliebe kein Stimmzettel. Fügen Sie erst einen weiteren hinzu.
editor-no-decimal = Die Punktzahl { $number } ist keine Dezimalzahl. Schreiben Sie eine wie 3 oder 0.5.
editor-last-option = Das ist die letzte Option. Fügen Sie erst eine weitere hinzu.
editor-place-first = Als erste, und akzeptiert
editor-place-last-accepted = Als letzte der akzeptierten
editor-place-first-rejected = Als erste der abgelehnten
editor-place-last = Als letzte, und abgelehnt
editor-new-supporters = Neue Befürworter
editor-new-objectors = Neue Gegner
editor-at-row = Zeile { $number }: { $fault }
editor-threshold-empty = Die Schwelle ist leer. Geben Sie die schlechteste noch akzeptierte Punktzahl an.
editor-the-threshold = Die Schwelle
editor-the-count = Die Anzahl
editor-the-shares = Die Zahl der Anteile
editor-no-shares = Die Zahl der Anteile muss größer als 0 sein. Um einen Stimmzettel herauszunehmen, löschen Sie ihn.
editor-the-line = „Akzeptiert“
editor-the-cell = Die Zelle von { $option }
editor-whole-missing = { $place } ist leer. Geben Sie eine ganze Zahl ab { $least } an.
editor-not-whole = { $place } ist { $typed }. Geben Sie eine ganze Zahl ab { $least } an.
editor-no-line = Kein Stimmzettel hat eine Linie. Setzen Sie | jeweils hinter die letzte akzeptierte Option.
editor-order-from-brackets = Die Reihenfolge folgt den Zahlen in Klammern. Ändern Sie diese, um sie zu ändern.
editor-no-number = { $option } hat keine Zahl. Ergänzen Sie eine, etwa [3].
editor-the-number = Die Zahl von { $option }
editor-no-place = { $what } ist kein Platz. Geben Sie eine ganze Zahl ab 1 an.
editor-refused = { $fault } Die Stimmzettel bleiben, wie sie waren.
editor-views = Bearbeiten
editor-view-ballots = Stimmzettel
editor-view-options = Optionen
editor-view-table = Tabelle
editor-view-text = Text
editor-view-afresh = Neu beginnen
editor-too-many-cells = Diese Ansicht fasst bis zu { $most } Zellen. Bearbeiten Sie die Stimmzettel stattdessen einzeln.
editor-names-hidden = Die Namen der Personen sind verborgen und bleiben bei ihren Stimmzetteln. Die Seitenleiste blendet sie ein.
editor-see-reasons = Gründe ansehen
editor-ballot = Stimmzettel
editor-ballot-of = Stimmzettel, von { $count }
editor-field-name = Name
editor-field-group = Gruppe
editor-field-count = Abstimmende
editor-field-shares = Anteile
editor-shares = Anteile: { $shares }
editor-field-line = Akzeptiert
editor-field-threshold = Schwelle
editor-do-add = Person oder Gruppe hinzufügen
editor-do-duplicate = Duplizieren
editor-do-delete = Löschen
editor-option = Option
editor-value = { $kind ->
    [points] Punkte
    [resistance] Widerstand
   *[places] Platz
  }
editor-accepted = Akzeptiert
editor-accepts = Akzeptiert { $option }
editor-threshold = Schwelle: die schlechteste noch akzeptierte Punktzahl
editor-no-threshold = Keine angegeben
editor-rename = Umbenennen
editor-remove = Entfernen
editor-new-option = Eine neue Option
editor-new-place = Wohin kommt sie auf den Stimmzetteln?
editor-tied-with = Gleichauf mit { $option }
editor-add-option = Hinzufügen
editor-choose-place = Wählen Sie, wohin sie kommt. Eine Option, die niemand einordnet, wäre stillschweigend abgelehnt.
editor-neighbours-score = Auf jedem Stimmzettel erhält eine neue Option die Punktzahl ihrer dortigen Nachbarin.
editor-numbers-are = { $kind ->
    [points] Die Zahlen sind Punkte: Höher ist besser.
    [resistance] Die Zahlen sind Punkte: Niedriger ist besser.
   *[places] Die Zahlen sind Plätze: 1 ist der beste, und gleiche Zahlen sind gleichauf.
  }
editor-by-line = { $numbers } „Akzeptiert“ ist der letzte akzeptierte Platz. Eine neue Zeile zählt, sobald sie das und einen Platz hat.
editor-by-threshold = { $numbers } Eine Person akzeptiert, was ihre Schwelle erreicht. Eine neue Zeile zählt, sobald sie diese und eine Punktzahl hat.
editor-by-ticks = { $numbers } Die Häkchen rechts sagen, was akzeptiert ist. Eine neue Zeile zählt, sobald sie eine Zahl hat.
editor-text = Ein Stimmzettel je Zeile, das Beste zuerst, mit = für gleichauf und | für die Linie
editor-apply = Übernehmen
editor-brackets = { $numbers } Die Reihenfolge folgt ihnen.
editor-line-numbers = Das # am Zeilenende sagt, welcher Stimmzettel es ist, damit Name und Schwelle bei ihm bleiben.
editor-line-shares = Die Zahl am Anfang einer Zeile gibt die Anteile dieser Person an.
editor-fresh-options = Ihre Optionen, eine je Zeile
editor-start = Neue Stimmzettel beginnen
ballots-other-encoding = Wenn das falsch aussieht, wählen Sie eine andere Kodierung
ballots-tick-options = Kreuzen Sie die Spalten mit den Optionen an.
ballots-column-voter = Die Spalte der Personen
ballots-column-option = Die Spalte der Optionen
ballots-column-value = Die Spalte der Antworten
ballots-rows = Jede Zeile ist
