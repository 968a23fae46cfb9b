# German, model-translated from en/usage.ftl.

usage-publish = Stimmzettel, eine Szene oder einen Kurs als eine Seite schreiben, die keinen Server braucht.
usage-publish-file = Stimmzettel, eine Szene oder ein Kurs mit der Endung .toml.
usage-publish-out = Erhält eine index.html.
usage-publish-rule = Die Regel, mit der die Seite öffnet. Eine von: { $rules }.
usage-publish-question = Die Überschrift; sonst der Titel der Datei.
usage-publish-at = Wo der Punkt einer Szene beginnt.
usage-consent-course = Eine Kursdatei, mit deren Lektionen die Seite „Lernen“ dann öffnet.
usage-homework = Ein Blatt je Person schreiben, mit getrennten Musterlösungen.
usage-homework-roster = Eine Tabelle mit einer Spalte „name“ und vielleicht „id“ oder „email“.
usage-homework-secret = Ein Text, den Studierende nicht erraten können. Derselbe ergibt dieselben Blätter.
usage-homework-out = Erhält sheets/, solutions/ und key.json. Verteilen Sie nur die Blätter.
usage-homework-title = Die Überschrift jedes Blatts.
usage-mark = Die Dateien bewerten, die Studierende aus ihren Blättern gespeichert haben.
usage-mark-folder = Der Ordner, den consent homework geschrieben hat.
usage-mark-answers = Der Ordner mit den Dateien der Studierenden. Unterordner werden mitgelesen.
usage-mark-out = Eine Zeile je Person und je Datei, die nicht zählt.
