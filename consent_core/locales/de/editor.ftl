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
editor-fresh-options = Ihre Optionen, eine je Zeile
editor-start = Neue Stimmzettel beginnen
