# German, model-translated from en/model.ftl.

model-did-you-mean = Meinten Sie { $name }?
model-choose-from = Zur Wahl stehen { $names }.
model-add-a-flag = { $question } Ergänzen Sie eines hiervon:
model-file-too-large = Die Datei ist größer als die Grenze von 50 MB. Fassen Sie gleiche Stimmzettel mit einer Anzahl zusammen, oder teilen Sie die Datei.
model-too-many-options = Es gibt { $options } Optionen oder mehr, und die Grenze ist { $most }. Kürzen Sie die Liste.
model-too-many-cells = { $ballots } Stimmzettel × { $options } Optionen überschreiten die Grenze von { $most } Zellen. Fassen Sie gleiche Stimmzettel mit einer Anzahl zusammen, oder kürzen Sie die Liste der Optionen.
model-too-many-voters = Die Anzahlen ergeben mehr als die Grenze von { $most } Abstimmenden. Teilen Sie alle durch einen gemeinsamen Faktor: Das ändert kein Urteil.
model-no-options = Es gibt keine Optionen. Nennen Sie mindestens eine.
model-no-ballots = Es gibt keine Stimmzettel. Fügen Sie mindestens einen hinzu, etwa: Park > Bücherei | Markt
model-count-below-one = Stimmzettel { $number } hat eine Anzahl unter 1. Erhöhen Sie sie, oder entfernen Sie ihn.
model-option-unnamed = Option { $number } hat keinen Namen. Benennen oder entfernen Sie sie.
model-name-too-long = Der Name { $name } ist länger als { $most } Zeichen. Kürzen Sie ihn.
model-option-twice = Zwei Optionen heißen { $name }. Benennen Sie eine um.
model-no-such-option = Es gibt keine Option { $name }. { $cure }
model-no-number = { $what } ist { $value }, und das ist keine Zahl. Schreiben Sie sie wie 1.5 oder 2/3.
model-about = etwa { $number }
model-just-over = knapp über { $share }
model-just-under = knapp unter { $share }
model-server-busy = Der Server ist mit anderen Suchen beschäftigt. Versuchen Sie es in einer Minute erneut.
