# German, model-translated from en/common.ftl.

common-text = { $text }
common-quoted = „{ $text }“
common-more = { $count } weitere
common-voters = { $count } { $count ->
    [one] Person
   *[other] Abstimmende
  }
common-options = { $count } { $count ->
    [one] Option
   *[other] Optionen
  }
common-ballots = { $count } Stimmzettel
common-size = { $voters } { $voters ->
    [one] Person
   *[other] Abstimmende
  }, { $options } { $options ->
    [one] Option
   *[other] Optionen
  }
common-verdict = { $consent ->
    [yes] ✓ Konsent
   *[no] ✕ Blockiert
  }
common-hypothetical = Was wäre, wenn: { $changes }.

# German, model-translated from en/frame.ftl.

frame-section-group = Für eine Gruppe
frame-section-class = Für den Unterricht
frame-section-research = Für die Forschung
frame-page-start = Start
frame-page-ballots = Stimmzettel
frame-page-results = Ergebnisse
frame-page-why = Warum?
frame-page-veto-power = Vetomacht
frame-page-budget-game = Budgetspiel
frame-page-map = Karte
frame-page-lab = Labor
frame-page-learn = Lernen
frame-page-room = Raum
frame-fault = Auf dieser Seite ist etwas schiefgegangen. Ihre Stimmzettel sind sicher: Wählen Sie eine andere Seite oder Regel. Näheres steht im Protokoll des Servers.
frame-notation = Notation des Artikels
frame-presenting = Präsentieren
frame-language = Sprache
frame-names = Namen der Personen zeigen
frame-has-consent = hat Konsent
frame-untitled = Ihre Stimmzettel
frame-too-large = Zu viele Stimmzettel für einen Link: Dieser Browser bewahrt sie eine Woche auf.
frame-unshelve = Zurück zu Ihren früheren Stimmzetteln
frame-back-to-real = Zurück zu den echten Stimmzetteln
frame-keep = Behalten
frame-undo = Rückgängig
frame-redo = Wiederholen
frame-step = { $verb }: { $words }
frame-share = Teilen
frame-share-title = Diese Ansicht teilen
frame-share-too-much = Das ist zu viel für einen Link. Senden Sie stattdessen die Datei.
frame-share-local = Dieser Link öffnet sich nur auf diesem Computer. Für andere gibt es die „Webseite zum Verschicken“, unter Ergebnisse → Nachweis speichern.
frame-share-scene = Die Szene als Datei
frame-share-ballots = Stimmzettel als Datei
frame-link-room = Der Link nennt den Raum und gilt, bis dieser gelöscht wird. Wer ihn hat, kann die aufgedeckten Stimmzettel lesen und in einer späteren Runde abstimmen.
frame-link-ballots = Der Link enthält die Stimmzettel selbst, die Regel und die Option. Auf dem Server wird nichts gespeichert, und wer den Link hat, kann die Stimmzettel lesen.
frame-link-no-hypothetical = Der Link lässt die Annahme weg. Die Datei enthält sie.
frame-link-no-names = Die Namen der Personen stehen weder im Link noch in der Datei.
frame-link-names = Die Namen, die Sie eingegeben oder eingefügt haben, stehen im Link und in der Datei.
frame-as-table = Als Tabelle zeigen
frame-question = Die Frage, als Überschrift des Berichts
frame-report = Bericht
frame-certificate = Zertifikat
frame-ballots = Stimmzettel
frame-records = Der Bericht öffnet sich in jedem Browser, auch offline, und lässt sich drucken. Mit Zertifikat und Stimmzetteln können alle jedes Urteil prüfen:
frame-fetching = Die Stimmzettel aus diesem Browser werden geholt…

# German, model-translated from en/controls.ftl.

controls-option = Option
controls-rule = Regel
controls-more = Mehr
controls-more-rules = Weitere Regeln
controls-dial-omega = Vetostärke (ω)
controls-dial-alpha = Nötige Zustimmung (α)
controls-exactly = Genau

# German, model-translated from en/history.ftl.

history-link-partly = Ein Teil dieses Links ließ sich nicht öffnen. { $error }
history-link-too-many = Diese Stimmzettel waren zu viele für einen Link, und dieser Browser hat sie nicht aufbewahrt; deshalb erscheint ein Beispiel. Laden Sie ihre Datei auf der Seite „Stimmzettel“ erneut hoch.
history-link-too-large = Die Annahme war zu groß für einen Link, deshalb erscheinen die echten Stimmzettel.
history-names-left-out = Diese Stimmzettel wurden aus ihrem Link wiederhergestellt, der die Namen der Personen nicht enthält. Die Stimmen sind vollständig. Laden Sie die Datei erneut, um die Namen zurückzubekommen.
history-open-round = die Stimmzettel aus Runde { $number } des Raums laden
history-unshelve = zu Ihren früheren Stimmzetteln zurückkehren
history-switch = zu { $rule } wechseln
history-drop = zu den echten Stimmzetteln zurückkehren
history-keep = die Annahme behalten
history-room-stale = Der Raum wird gezeigt, wie er zuletzt war. { $error }
history-room-deleted = Dieser Raum wurde mit seinen Stimmzetteln gelöscht. Dies sind andere Stimmzettel.
history-open = { $title } öffnen
history-open-own = Ihre Stimmzettel öffnen
history-try = andere Stimmzettel ausprobieren
history-set-name = Stimmzettel { $number } benennen
history-set-group = die Gruppe von Stimmzettel { $number } setzen
history-set-count = die Abstimmenden von Stimmzettel { $number } zählen
history-set-threshold = die Schwelle von Stimmzettel { $number } setzen
history-change = Stimmzettel { $number } ändern
history-reorder = Stimmzettel { $number } umordnen
history-add-ballot = einen Stimmzettel hinzufügen
history-duplicate = Stimmzettel { $number } duplizieren
history-delete = Stimmzettel { $number } löschen
history-rename = { $option } umbenennen
history-remove = { $option } entfernen
history-add-option = { $option } hinzufügen
history-edit-table = die Tabelle bearbeiten
history-edit-text = den Text bearbeiten

# German, model-translated from en/job.ftl.

job-working = In Arbeit… { $seconds } s
job-waiting = Warten, bis die Arbeit anderer endet… { $seconds } s
job-stop = Anhalten
job-stopped = Die Arbeit wurde angehalten. Sonst hat sich nichts geändert.
job-seen = OK
job-again = Neu starten
job-too-slow = Das wurde nicht in { $seconds } { $seconds ->
    [one] Sekunde
   *[other] Sekunden
  } fertig und deshalb angehalten. Versuchen Sie weniger Optionen oder Stimmzettel, oder nutzen Sie die Kommandozeile, die keine solche Grenze hat.
job-died = Der Prozess für diese Arbeit wurde zweimal beendet, vielleicht aus Speichermangel. Ihre Stimmzettel sind sicher. Versuchen Sie es erneut oder mit weniger Optionen oder Stimmzetteln.
job-dropped = Diese Seite war untätig, als dem Server der Speicher knapp wurde, und wurde aus ihrem Link wiederhergestellt. Die Schritte zum Rückgängigmachen sind weg, ebenso jede noch nicht verwendete Datei: Laden Sie sie erneut hoch.
job-died-experiment = Arbeitsprozesse werden immer wieder beendet, vielleicht aus Speichermangel. { $done } von { $all } Wahlen sind fertig und gesichert. Führen Sie zum Fortsetzen denselben Befehl mit weniger --jobs aus.

# German, model-translated from en/saving.ftl.

saving-as = Bild speichern als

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

# German, model-translated from en/order.ftl.

order-the-line = die Linie
order-line = Mit allem über der Linie kann ich leben
order-tie = Gleichauf mit der Option darüber
order-to-place = Gehen Sie von der besten Option zur schlechtesten. Jedes Tippen vergibt den nächsten Platz.
order-so-far = Der Stimmzettel bisher:
order-line-moved = Die Linie steht unter { $above } von { $all } Optionen.
order-now-accepted = { $name } steht auf Platz { $place } und ist akzeptiert.
order-now-rejected = { $name } steht auf Platz { $place } und ist abgelehnt.
order-now-tied-accepted = { $name } teilt sich Platz { $place } und ist akzeptiert.
order-now-tied-rejected = { $name } teilt sich Platz { $place } und ist abgelehnt.
order-move-up = { $name } nach oben
order-move-down = { $name } nach unten
order-accepted = akzeptiert
order-rejected = abgelehnt
order-tie-option = { $name } mit der Option darüber gleichsetzen
order-accept = Akzeptieren
order-accept-option = { $name } akzeptieren
order-object = Ablehnen
order-object-option = { $name } ablehnen

# German, model-translated from en/chart.ftl.

chart-option = Option
chart-options = Optionen
chart-verdict = Urteil
chart-reason = Grund
chart-accept = Akzeptieren
chart-of = { $count } von { $voters }
chart-compared = Die Regeln im Vergleich
chart-support-and-objection = Zustimmung und Einwand
chart-objection = Einwand (1 = ein faires Veto)
chart-spared-up-to = Nicht blockiert bis Stärke (ω*)
chart-x = Abstimmende, die sie akzeptieren
chart-y = Stärke des Einwands
chart-hover = { $verdict }, Einwand { $objection }
chart-title = { $finding } nach „{ $rule }“
chart-note = Ein Veto blockiert die Optionen über seiner Geraden, die Mehrheitsregel die links von ihrer.{ $case ->
    [staged] {" "}Die Duelle können danach weitere Optionen blockieren.
    [none] {" "}{ $rule } hat hier keine Gerade: Zustimmung und Einwand allein entscheiden nicht.
   *[line] {""}
  } ● hat Konsent, ✕ ist blockiert, ▲ liegt über dem Diagramm.
chart-fallen = Bei Stärke { $omega } { $fallen ->
    [one] ist
   *[other] sind
  } { $fallen } von { $options } { $options ->
    [one] Option
   *[other] Optionen
  } blockiert

# German, model-translated from en/rule.ftl.

rule-caption = { $plain } ({ $name })
rule-title = { $plain } ({ $name }, { $setting })
rule-name-dvc = Faires Veto
rule-summary-dvc = Je größer eine Gruppe von Gegnern, desto mehr Vetos hat sie. Sie gelten zuerst für die Option, die sie am wenigsten mag.
rule-name-omega-dvc = Einstellbares Veto
rule-summary-omega-dvc = Das faire Veto mit Regler. Bei Stärke 2 erfordert ein Veto etwa halb so viele Personen, und bei Stärke 0 hat keine Gruppe eines.
rule-name-awvc = Veto mit Zustimmung
rule-summary-awvc = Je weniger eine Option akzeptieren, desto leichter ist ein Veto. Mindestens die Hälfte der Abstimmenden muss sie akzeptieren.
rule-name-dss-awvc = Veto, dann das Beste
rule-summary-dss-awvc = Diese Regel prüft zweimal. Zuerst können Gegner ein Veto einlegen, umso leichter, je weniger eine Option akzeptieren. Die übrigen Optionen treten dann paarweise an, und wer klar verliert, ist ebenfalls blockiert.
rule-name-threshold = Mehrheit
rule-summary-threshold = Eine Option hat Konsent, wenn genug Abstimmende sie akzeptieren: die Hälfte, sofern Sie nichts anderes einstellen. Wie stark die anderen dagegen sind, zählt nicht.
rule-name-pvc = Moulins Veto
rule-summary-pvc = Das klassische Veto allein nach Rangfolgen: Auch wer eine Option akzeptiert, kann helfen, sie zu blockieren.
rule-name-alpha-awvc = Veto mit breiter Zustimmung
rule-summary-alpha-awvc = Wie das Veto mit Zustimmung, aber Sie wählen, wie viele eine Option akzeptieren müssen. Diese Erweiterung stammt von uns, nicht aus dem Artikel.
rule-name-dss = Duelle
rule-summary-dss = Die Optionen treten paarweise an, und wer beide akzeptiert, setzt bei diesem Duell aus. Konsent hat die kleinste Gruppe von Optionen, von denen jede alle übrigen schlägt.
rule-name-dps = Nichts klar Besseres
rule-summary-dps = Eine Option scheidet nur aus, wenn eine andere allen mindestens ebenso gut passt und einem Gegner besser.
rule-name-aru = Im Schnitt gut
rule-summary-aru = Eine Option hat Konsent, wenn die Punkte der Abstimmenden für sie zusammen mindestens die Summe ihrer Linien erreichen.
rule-name-mmod = Kleinster Fehlbetrag
rule-summary-mmod = Konsent haben die Optionen, die zusammengerechnet am wenigsten unter den Linien der Abstimmenden bleiben.
rule-unknown = Es gibt keine Regel { $rule }. { $cure }
rule-no-parameter = Die Regel { $rule } hat keinen Parameter.
rule-stray-parameter = Die Regel { $rule } hat kein { $key }. Lassen Sie es weg, oder nehmen Sie { $takers }.
rule-wants-strength = ω ist { $value }. Geben Sie 0 oder mehr an, etwa 1.5.
rule-wants-share = α ist { $value }. Geben Sie einen Bruchteil von 0 bis 1 an, etwa 2/3.
rule-wants-large-share = α ist { $value }. Geben Sie einen Bruchteil ab 1/2 und unter 1 an.
frame-preview-loading = Der Rest der Seite wird geladen, mit weiteren Erklärungen und den anderen Optionen.
order-place = Platz { $place }
order-strongest = Stärkste Ablehnung
order-where = Wohin gehört { $name }? Tippen Sie auf den Platz in Ihrer Liste.
order-gap-accept = Hier akzeptieren
order-gap-object = Hier ablehnen
order-gap-accepted = { $name } auf Platz { $place } akzeptieren
order-gap-rejected = { $name } auf Platz { $place } ablehnen
