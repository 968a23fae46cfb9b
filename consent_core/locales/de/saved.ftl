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
