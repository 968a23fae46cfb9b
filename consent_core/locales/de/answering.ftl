# German, model-translated from en/answering.ftl.

answering-saved = Als { $file } in Ihren Downloads gespeichert. Geben Sie diese Datei ab.
answering-empty = Aufgaben ohne Antwort: { $tasks }.
answering-unreadable = Aufgaben mit einem Feld ohne mögliche Zahl: { $tasks }.
answering-changed = Sie haben seither eine Antwort geändert. Speichern Sie erneut.
