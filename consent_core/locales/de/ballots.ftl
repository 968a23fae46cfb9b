# German, model-translated from en/ballots.ftl.

ballots-title = Holen Sie die Meinungen Ihrer Gruppe ein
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
