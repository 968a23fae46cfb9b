# German, model-translated from en/command.ftl.

command-wrote = Nach { $path } geschrieben: { $size }.
command-names-lost = Warnung: Die Namen der Personen gehen verloren. Mit --names bleiben sie als Bezeichnungen erhalten.
command-warning = Warnung: { $warning }
command-cannot-listen = { $host }, Port { $port } lässt sich nicht öffnen: { $cause }. Wählen Sie mit --port oder --host etwas anderes.
command-serving = Collective Consent Explorer: http://{ $host }:{ $port }  (Strg+C beendet)
command-would-overwrite = { $path } enthält die Stimmzettel und ginge verloren. Wählen Sie einen anderen Namen.
command-cannot-write = { $path } lässt sich nicht schreiben: { $cause }. Wählen Sie einen anderen Ort.
command-no-language = --lang { $code } ist keine installierte Sprache. Zur Wahl stehen: { $known }.
