# German, model-translated from en/command.ftl.

command-wrote = Nach { $path } geschrieben: { $size }.
command-names-lost = Warnung: Die Namen der Personen gehen verloren. Mit --names bleiben sie als Bezeichnungen erhalten.
command-warning = Warnung: { $warning }
command-cannot-listen = { $host }, Port { $port } lässt sich nicht öffnen: { $cause }. Wählen Sie mit --port oder --host etwas anderes.
command-serving = Collective Consent Explorer: http://{ $host }:{ $port }  (Strg+C beendet)
command-would-overwrite = { $path } enthält die Stimmzettel und ginge verloren. Wählen Sie einen anderen Namen.
command-cannot-write = { $path } lässt sich nicht schreiben: { $cause }. Wählen Sie einen anderen Ort.
command-no-language = --lang { $code } ist keine installierte Sprache. Zur Wahl stehen: { $known }.

# German, model-translated from en/help.ftl.

help-consent = Mit welchen Optionen kann eine Gruppe leben? Ohne Befehl startet dies die App.
help-consent-host = 0.0.0.0 lässt Handys aus dem Netz herein.
help-decide = Sagen, welche Optionen Konsent haben.
help-decide-as-json = Das Zertifikat ausgeben.
help-decide-excess = ε* ergänzen.
help-decide-at = Ein Punkt einer Szene, mit einer Zahl je Dimension.
help-decide-seed = Für den Bootstrap, die Stichproben eines Polytops und das Los bei Gleichstand; sonst 0.
help-decide-draws = Sind die Abstimmenden eine Stichprobe: so oft neu ziehen, etwa 1000.
help-explain = Sagen, warum eine Option Konsent hat oder blockiert ist.
help-explain-as-json = Die Ansicht der Option als JSON ausgeben.
help-compare = Sagen, was bekannte Wahlverfahren ergäben, neben den Konsentregeln.
help-compare-as-json = Die Sieger als JSON ausgeben.
help-verify = Eine Entscheidung an ihren Stimmzetteln prüfen, gelesen wie dort angegeben, sofern Schalter nichts anderes sagen.
help-verify-decision = Aus decide --json.
help-convert = Stimmzettel in einem anderen Format schreiben.
help-convert-out = Mit einer dieser Endungen: { $endings }
help-report = Einen Nachweis der Entscheidung als eine HTML-Datei schreiben.
help-report-question = Die Überschrift; sonst der Titel der Datei.
help-experiment = Ein Experiment ausführen. Strg+C hält es an, und derselbe Befehl setzt es fort.
help-experiment-name = Eine Vorlage: { $presets }.
help-experiment-seed = Statt des Werts der Konfiguration.
help-experiment-jobs = Sonst alle Kerne.
help-experiment-scheduler = Ein Dask-Cluster.
help-flag-file = Die Stimmzettel.
help-flag-rule = Eine von: { $rules }.
help-flag-omega = Für omega-dvc; sonst 2.
help-flag-alpha = Für threshold (1/2) und alpha-awvc (2/3).
help-flag-choose = Eine Option mit Konsent auswählen: least-objection, most-accepted oder head-to-head.
help-flag-seed = Für das Los bei Gleichstand; sonst 0.
help-flag-names = Die Namen der Personen aus der Datei zeigen.
help-flag-line = Akzeptiert ist, was über diesem Eintrag steht, der selbst keine Option ist.
help-flag-approve-top = Akzeptiert ist, was unter den ersten K Plätzen oder Kategorien steht.
help-flag-approve-from = Akzeptiert ist eine Punktzahl oder ein Wort von X oder besser.
help-flag-approve = Akzeptiert ist, was überhaupt eingeordnet ist; oder was in einem Formular genannt oder nicht genannt ist.
help-flag-approvals = Eine zweite Tabelle, aus 0 und 1.
help-flag-values = Ob höhere oder niedrigere Zahlen besser sind oder Zahlen Optionen benennen.
help-flag-conflicts = Für Stimmzettel, deren Reihenfolge und Linie sich widersprechen.
help-flag-order = Die Antworten von der besten zur schlechtesten, etwa "ja > vielleicht > nein".
help-flag-skip = Eine Spalte weglassen.
help-flag-use = Eine Spalte als Option lesen.
help-flag-group = Die Spalte, die die Gruppen benennt.
help-flag-sheet = Das Blatt der Arbeitsmappe oder die Runde im Export eines Raums.
help-flag-decimal = Das Dezimalzeichen, wenn die Datei es offenlässt.
help-flag-header = Ob eine erste Zeile aus Zahlen die Optionen benennt.
help-flag-blanks = Ob ein Leerfeld ablehnt oder seine Option unter den Antwortenden beurteilt wird.
help-flag-weight = Die Spalte mit den Anteilen oder Delegiertenstimmen jeder Person; Dezimalzahlen sind erlaubt.
help-flag-statements = Die Texte der Optionen, etwa comments.csv von Polis.
help-flag-encoding = Die Kodierung des Texts, etwa cp1250.
help-flag-header-row = Die Zeile, die die Spalten benennt, ab 1.
help-flag-count = Die Spalte, die sagt, für wie viele Abstimmende eine Zeile steht.
help-flag-voter = Die Spalte mit den Namen der Personen.
help-flag-skip-row = Eine Zeile weglassen.
help-flag-use-row = Eine Zeile unverändert als Stimmzettel lesen.
help-flag-missing = Eine Zelle, die für keine Antwort steht, etwa 99.
help-flag-hidden = Ob ausgeblendete Zeilen und Spalten einer Arbeitsmappe zählen.
help-flag-repeats = Welche Zeilen zählen, wenn jemand zweimal geantwortet hat.
help-flag-chosen = In einer Tabelle von Paarvergleichen die Spalte mit der Option, die gewann.
help-flag-rejected = Die Spalte mit der Option, die verlor.
help-flag-features = Eine Tabelle mit einer Zeile je Option. Der Nutzen ist dann linear in ihren Spalten.
help-flag-penalty = Wie stark geschätzte Nutzenwerte zur 0 gezogen werden; sonst 0.1.
help-flag-lang = Die Sprache der Ausgabe.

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

# German, model-translated from en/verify.ftl.

verify-fails = Das Zertifikat hält nicht: { $finding }
verify-malformed = Ein Feld fehlt oder ist fehlerhaft ({ $cause }).
verify-stray-parameter = „{ $key }“ ist angegeben, doch die Regel hat keines.
verify-other-options = Seine Optionen sind nicht die der Stimmzettel.
verify-out-of-range = { $symbol } liegt außerhalb des Bereichs.
verify-member-accepts = { $option }: Stimmzettel { $ballot } ist in der Koalition, aber nicht dagegen.
verify-miscounted = { $option }: Die Koalition zählt Stimmzettel { $ballot } falsch.
verify-payer-accepts = { $option }: Stimmzettel { $ballot } zahlt, ist aber nicht dagegen.
verify-bad-payment = { $option }: Stimmzettel { $ballot } darf so nicht zahlen.
verify-too-fine = { $option }: Die Zahlungen sind zu fein geteilt.
verify-unspent = { $option }: Stimmzettel { $ballot } gibt seine Münzen nicht aus.
verify-overpaid = { $option }: Das Kassenbuch überbezahlt eine Option.
verify-wrong = die Entscheidung: „{ $key }“ ist falsch.
verify-wrong-of = { $option }: „{ $key }“ ist falsch.
verify-stray = die Entscheidung: „{ $key }“ gehört nicht hierher.
verify-stray-of = { $option }: „{ $key }“ gehört nicht hierher.
verify-too-large = Die Entscheidung ist größer als die Grenze von 2 GB. Prüfen Sie den Pfad.
verify-wrong-reading = „reading“ ist falsch. { $fault }
verify-holds = Das Zertifikat hält: „{ $rule }“ gibt { $consented } von { $options } Konsent.
verify-read-with = Die Stimmzettel wurden mit { $flags } gelesen. Die Urteile gelten nur für diese Lesart.
verify-read-plainly = Die Stimmzettel wurden unverändert gelesen, ohne Leseschalter.
verify-old-scaling = Es nutzt die alte Skalierung von Version 1, die Schwellen ignorierte und die Punkte jeder Person auf 0 bis 1 streckte. Die heutige Regel kann anders entscheiden: Entscheiden Sie erneut.
verify-other-ballots = Es entstand aus anderen Stimmzetteln oder aus diesen, anders gelesen.

# German, model-translated from en/library.ftl.

library-wrong-type = { $function }() braucht den Typ { $wanted } und erhielt einen Wert vom Typ { $given }. { $wanted ->
    [Profile] Erzeugen Sie eines mit read_profile(), Profile.from_utilities() oder Profile.from_pairwise().
   *[Decision] Erzeugen Sie eine mit decide(profile).
  }
library-not-a-file = Ein Wert vom Typ { $given } ist keine Tabelle. Übergeben Sie einen Pfad, eine offene Datei oder einen pandas-DataFrame. Für ein Array von Nutzenwerten gibt es Profile.from_utilities().
library-unknown-keyword = Das Schlüsselwort { $name } ist unbekannt. { $cure }
library-flag-for-files = „{ $flag }“ ist für Dateien: Ein DataFrame hat seine Kopfzeile schon. Lassen Sie es weg.
library-empty-frame = Der DataFrame hat keine Zeilen oder keine Spalten. Geben Sie ihm eine Zeile je Person und eine Spalte je Option.
library-nested-cells = Die Spalte { $column } enthält Listen oder andere Sammlungen. Geben Sie jeder Zelle eine Zahl oder einen Text, oder entfernen Sie die Spalte.
library-index = der Index des DataFrame
library-other-labels = „{ $what }“ hat andere { $columns ->
    [yes] Spalten
   *[no] Bezeichnungen im Index
  } als die Stimmzettel. Geben Sie beiden dieselben, oder übergeben Sie ein einfaches Array.
library-one-line = Sagen Sie auf genau eine Weise, was akzeptiert wird: threshold=, approvals= oder approve_top=.
library-not-a-matrix = Die Nutzenwerte haben die Form { $shape }. Geben Sie eine Zeile je Person und eine Spalte je Option an.
library-not-numbers = „{ $what }“ ({ $given }) ist keine Zahlentabelle. Geben Sie nur Zahlen an, in gleich langen Zeilen, mit NaN für ein Leerfeld.
library-other-shape = „{ $what }“ hat die Form { $shape }. Passend zu den Nutzenwerten muss sie { $wanted } sein.
library-options = „options“ muss eine Liste mit einem Namen je Spalte der Nutzenwerte sein, und davon gibt es { $count }.
library-bad-cell = { $place } ist { $value }. { $cure }
library-infinite = Geben Sie eine endliche Zahl an oder NaN für ein Leerfeld.
library-no-mark = Geben Sie True oder False an, oder 1 oder 0.
library-no-threshold = Geben Sie jeder Person eine endliche Schwelle.
library-no-weight = Geben Sie ein Gewicht über 0 an, oder entfernen Sie die Zeile.
library-no-whole = „{ $what }“ ist { $value }. Geben Sie eine ganze Zahl von { $low } bis { $high } an.
library-no-profiles = lab_tables() braucht eine Liste von Profilen oder ein dict von Namen zu solchen Listen, und keine darf leer sein.
library-no-power = Die Vetomacht von { $rule } ist nicht bekannt. Zur Wahl stehen: { $others }.
library-more-options = { $count } weitere { $count ->
    [one] Option ist
   *[other] Optionen sind
  } nicht gezeichnet: to_frame() hat alle.
library-as-keywords = In Python ist jeder Schalter ein Schlüsselwort. Die erste Antwort lautet: { $keywords }
help-flag-rows = Wofür eine Zeile einer Tabelle steht.
help-flag-options = Eine Spalte, die eine Option ist. Für jede wiederholen; andere Spalten sind dann keine.
help-flag-option = Die Spalte, die die Optionen nennt, bei --rows answers oder options.
help-flag-value = Die Spalte mit den Antworten, bei --rows answers.
help-flag-threshold = Die Spalte mit der schlechtesten Antwort, die jede Person noch akzeptiert.
help-experiment-data = Für kidney und political: Ihre Kopie der Daten, als Dateien oder Ordner.
help-decide-region = Für eine Szene mit einem Vieleck: das ganze Gebiet mit Konsent bestimmen.
command-working = In Arbeit
help-consent-version = Die Version ausgeben.
