# German, model-translated from en/room.ftl.

room-folder-locked = In den Datenordner kann nicht geschrieben werden. Setzen Sie CONSENT_DATABASE_URL auf einen anderen Ort.
room-bad-database-url = CONSENT_DATABASE_URL ist keine Datenbankadresse. Schreiben Sie sie wie postgresql://user@host/name.
room-no-driver = Der Postgres-Treiber fehlt. Installieren Sie ihn mit: pip install "psycopg[binary]"
room-database-newer = Die Datenbank der Räume stammt aus einer neueren Version. Aktualisieren Sie die App.
room-database-silent = Die Datenbank der Räume antwortet nicht. Versuchen Sie es erneut; hilft das nicht, prüfen Sie die Festplatte und CONSENT_DATABASE_URL.
room-other-round = Das war für Runde { $meant } gedacht, und der Raum ist jetzt in Runde { $now }. Nichts wurde geändert.
room-ballots-final = Die Ergebnisse sind bekannt, deshalb lassen sich die Stimmzettel dieser Runde nicht mehr ändern.
room-stays-closed = Die Ergebnisse dieser Runde sind bekannt, deshalb bleibt sie geschlossen. Beginnen Sie eine neue Runde.
room-round-not-over = Diese Runde ist nicht zu Ende. Decken Sie erst ihre Ergebnisse auf.
room-too-many-rounds = Ein Raum fasst { $most } Runden. Öffnen Sie einen neuen Raum.
room-correction-one-line = Eine Korrektur ist eine Zeile. Fügen Sie die anderen als neue Stimmzettel hinzu.
room-notes-unrevealed = Runde { $number } ist nicht aufgedeckt. Erst danach lassen sich ihre Notizen lesen.
room-nobody-voted = Noch hat niemand abgestimmt, also gibt es nichts aufzudecken. Warten Sie auf einen Stimmzettel.
room-entry-outdated = Papiereintrag { $number } wurde inzwischen korrigiert oder entfernt, deshalb wurde nichts geändert. Sehen Sie sich die Liste erneut an.
room-what-are-numbers = Noch ist nichts hinzugefügt. Was bedeuten die Zahlen vor den Doppelpunkten?
room-box-empty = Im Feld steht kein Stimmzettel. Tippen Sie einen je Zeile, etwa B > A | C.
room-which-spelling = Noch ist nichts hinzugefügt. Manche Optionen heißen wie ein Buchstabe. Was haben Sie getippt?
room-spelling-letters = Die Buchstaben der gedruckten Stimmzettel
room-spelling-names = Die Namen der Optionen
room-paper-no-line = Zeile { $number }: Dieser Stimmzettel hat kein |. Setzen Sie es hinter die letzte akzeptierte Option, etwa B > A | C.
room-no-such-group = Es gibt keine Gruppe { $label }. { $cure }
room-numbers-numbering = Zeilennummern: { $count } Stimmzettel
room-numbers-counts = Anzahlen: { $count } Stimmzettel
room-qr-code = QR-Code für die Abstimmungsseite
room-status-quo = Alles lassen, wie es ist
room-who-sees = Nach dem Aufdecken können alle mit dem Raumcode sämtliche Stimmzettel ohne Namen sehen und speichern, dazu die Notizen, die die Leitung ankreuzt.
room-no-such-room = Diesen Raum gibt es nicht. Prüfen Sie Code oder Link. Vielleicht wurde der Raum gelöscht.
room-change-too-late = Ihre Änderung kam zu spät. Ihr früherer Stimmzettel zählt.
room-ballot-too-late = Ihr Stimmzettel kam zu spät und wurde nicht gezählt.
room-bad-question = Die Frage ist leer oder zu lang. Schreiben Sie 1 bis { $most } Zeichen.
room-name-too-long = { $name } ist länger als { $most } Zeichen. Kürzen Sie den Namen.
room-full = Der Raum ist voll: Eine Runde fasst { $most } Stimmzettel.
room-ballot-incomplete = Der Stimmzettel ist unvollständig. Ordnen Sie jede Option ein, und senden Sie ihn erneut.
room-ballot-other-group = Diese Gruppe gehört nicht zu diesem Raum. Wählen Sie eine andere.
room-note-too-long = Eine Notiz ist länger als { $most } Zeichen. Kürzen Sie sie.
room-name-twice = { $name } steht zweimal unter den { $what ->
    [groups] Gruppen
   *[options] Optionen
  }. Entfernen Sie eine.
room-too-few-names = Ein Raum fasst { $least } bis { $most } { $what ->
    [groups] Gruppen
   *[options] Optionen
  }, und dieser hat { $count }. Fügen Sie weitere hinzu, jede in einer eigenen Zeile.
room-too-many-names = Ein Raum fasst { $least } bis { $most } { $what ->
    [groups] Gruppen
   *[options] Optionen
  }, und dieser hat { $count }. Entfernen Sie einige.
room-too-many-rooms = Der Server hat seine Grenze von { $most } Räumen erreicht. Löschen Sie einen, oder warten Sie, bis einer abläuft.
room-ballot-malformed = Der Stimmzettel ist fehlerhaft. Laden Sie die Seite neu, und senden Sie ihn erneut.
room-too-many-codes = Aus diesem Netz kamen zu viele falsche Codes. Scannen Sie den QR-Code, oder warten Sie kurz.
room-ballot-too-large = Der Stimmzettel ist zu groß. Kürzen Sie die Notizen.
room-rule = { $title }. { $summary }
room-opened-too-fast = Aus diesem Netz wurden viele Räume geöffnet. Versuchen Sie es in einer Minute erneut.

# German, model-translated from en/host.ftl.

host-title = Lassen Sie alle hier mit dem Handy abstimmen
host-subtitle = Keine Konten, keine Namen. { $who_sees } Ein Raum wird nach { $days } Tagen gelöscht.
host-back = Zurück zu Ihrem Raum: { $question } ({ $code })
host-question = Die Frage
host-question-example = Was soll aus dem Stadtplatz werden?
host-options = Die Optionen, eine je Zeile
host-groups = Gruppen zur Auswahl, falls gewünscht. Gruppen unter { $least } bleiben ungenannt.
host-also-offer = Auch „{ $option }“ anbieten
host-open = Raum öffnen
host-no-address = Die Netzadresse dieses Computers wurde nicht gefunden. Verbinden Sie ihn mit einem Netz, oder starten Sie die App mit dieser Adresse in CONSENT_PUBLIC_URL, etwa http://192.168.1.20:8501.
host-unreachable = Handys erreichen diese App nicht: Sie ist nur auf diesem Computer zugänglich. Beenden Sie die App und starten Sie sie wie unten. Die Räume bleiben erhalten.
host-cancel = Abbrechen
host-page-of = Seite, von { $pages }
host-rounds = Runde
host-round = Runde { $round }
host-about = Runde { $round } · Vereinbarte Regel: { $rule }
host-about-earlier = Runde { $round } · Vereinbarte Regel: { $rule } · Der Raum ist jetzt in Runde { $now }
host-qr = Zum Abstimmen scannen.
host-scan = Oder öffnen Sie { $address }/vote und tippen Sie
host-code = Der Raumcode
host-vote-here = An diesem Computer abstimmen
host-own-ballot = Eigenen Stimmzettel öffnen
host-came = Sie kamen { $sources }.
host-nobody-yet = Noch hat niemand abgestimmt.
host-voting-is = { $state ->
    [open] Die Abstimmung ist offen.
   *[closed] Die Abstimmung ist geschlossen.
  } Die Ergebnisse bleiben verborgen, bis die Leitung sie aufdeckt.
host-close = Abstimmung schließen
host-reopen = Wieder öffnen
host-reveal = Ergebnisse aufdecken
host-ask-reveal = Runde { $round } aufdecken? Danach lässt sich kein Stimmzettel mehr hinzufügen oder ändern.{ $unadded ->
    [yes] {" "}Die Papierzettel, die Sie getippt haben, sind noch nicht hinzugefügt und würden nicht zählen.
   *[no] {""}
  }
host-yes-reveal = Ja, aufdecken
host-go-results = In „Ergebnisse“ öffnen
host-go-why = Warum?
host-tab-test-with-one-phone = Mit einem Handy testen
host-tab-if-the-wifi-fails = Wenn das WLAN ausfällt
host-tab-next-round = Ändern und erneut abstimmen
host-tab-members = Mitglieder
host-tab-roll = Mitglieder
host-tab-dates = Termine
host-tab-notes = Notizen
host-tab-host-link = Leitungslink
host-tab-export-or-delete = Exportieren oder löschen
host-reached = Ein anderes Gerät hat diesen Raum erreicht. Die übrigen können folgen.
host-not-reached = Noch hat kein Handy diesen Raum erreicht. Scannen Sie den Code mit einem, bevor Sie alle einladen; es muss nicht abstimmen.
host-if-it-does-not-load = Wenn die Seite nicht lädt: Verbinden Sie das Handy mit demselben WLAN wie diesen Computer, und lassen Sie die App durch die Firewall. Gast- und Hochschulnetze trennen Geräte oft voneinander. Starten Sie dann einen Hotspot auf einem Handy oder Reiserouter, verbinden Sie diesen Computer und alle Handys damit, und laden Sie diese Seite neu. Hatten Sie Handys hereingelassen, beenden Sie das und lassen Sie sie erneut herein. Der Hotspot eines Handys fasst etwa zehn Geräte.
host-pass = Dieses Gerät herumreichen
host-print = Stimmzettel zum Drucken
host-paper = Papierzettel, einer je Zeile: das Beste zuerst, mit = für gleichauf und | für die Linie
host-add = Hinzufügen
host-added = { $count } Papierzettel hinzugefügt.
host-take-back = Zurücknehmen
host-took-back = { $count } Papierzettel zurückgenommen. Was Sie getippt haben, steht wieder im Feld.
host-paper-so-far = Bisher { $count } Papierzettel
host-entry = Eintrag { $number }
host-correct = Korrigieren
host-save = Speichern
host-remove = Entfernen
host-removed = Eintrag { $number } entfernt: { $line }
host-put-back = Wiederherstellen
host-how-to-amend = Formulieren Sie eine Option so um, dass die Ablehnenden mit ihr leben können. Jede Option bleibt auf der Liste, denn eine kürzere Liste schwächt das Veto. Um dennoch eine zu streichen, leeren Sie ihr Feld.
host-amend = { $option } ändern
host-taken-off = { $option } (von der Liste gestrichen)
host-new-options = Neue Optionen, eine je Zeile
host-ask-again = Erneut fragen
host-no-notes = In dieser Runde hat niemand eine Notiz geschrieben.
host-who-reads-notes = Alle mit dem Raumcode können die Notizen lesen, die Sie ankreuzen: auf Handys, unter „Warum?“ und in Berichten. Lassen Sie weg, was die schreibende Person verrät.
host-untick = Alle abwählen
host-about-link = Dieser Browser merkt sich, dass Sie die Leitung sind. In einem anderen brauchen Sie den geheimen Link, der sich nicht wiederherstellen lässt. Wer ihn hat, steuert den Raum; deshalb erscheint er nie auf diesem Bildschirm.
host-save-link = Leitungslink speichern
host-save-first = Speichern Sie den Leitungslink, bevor Sie fortfahren
host-why-save = „{ $question }“ wird bis zum { $date } aufbewahrt, aber ein Browser kann nach einer Woche vergessen, dass Sie die Leitung sind. Dann können Sie nur mit dem Leitungslink die Ergebnisse aufdecken, den Raum exportieren oder ihn verlängern, und er lässt sich nicht wiederherstellen. Bewahren Sie ihn sicher auf, denn wer ihn hat, steuert den Raum.
host-link-saved = Ich habe ihn gespeichert
host-projector = Für einen Beamer an einem anderen Computer nehmen Sie die Adresse dieser Seite: Mit ihr kann man nur zusehen.
host-about-export = Der Raum wird am { $date } gelöscht. { $sealed ->
    [yes] Ein Export enthält die Urteile, die Auswahl und die Beteiligung der aufgedeckten Runden.
   *[no] Ein Export enthält die Stimmzettel und Zertifikate der aufgedeckten Runden und all ihre Notizen, ob angekreuzt oder nicht. Er lässt sich auf der Seite „Stimmzettel“ öffnen.
  }
host-export = Exportieren
host-another-room = Weiteren Raum öffnen
host-delete = Raum löschen
host-ask-delete = „{ $question }“ mit allen Stimmzetteln und Notizen aller Runden löschen? Das lässt sich nicht rückgängig machen. Wer Dateien gespeichert hat, behält sie.
host-yes-delete = Ja, löschen
host-deleted = Der Raum ist mit allen Stimmzetteln und Notizen gelöscht.

# German, model-translated from en/meeting.ftl.

meeting-formal = Eine förmliche Versammlung: Mitgliederliste, Quorum, Termine
meeting-subtitle = Regel, Mitgliederliste, Quorum und Auswahlverfahren stehen fest, sobald der Raum öffnet.
meeting-choose = Wenn mehrere Optionen Konsent haben
meeting-no-way = Mit dieser engeren Auswahl enden
meeting-way = Eine Option wird nach „{ $way }“ ausgewählt. Bei Gleichstand entscheidet das Los mit dem Startwert { $seed }, der vor der Abstimmung gezogen wurde.
meeting-quorum-box = Quorum, falls nötig: eine Zahl von Stimmzetteln oder ein Teil der Mitglieder oder ihrer Anteile
meeting-quorum-example = 7 oder 50% oder 2/3
meeting-quorum-range = Das Quorum ist { $count } und muss zwischen 1 und { $most } liegen. Für einen Teil der Mitglieder oder ihrer Anteile schreiben Sie 50% oder 2/3.
meeting-quorum-unread = Das Quorum { $text } ist nicht lesbar. Schreiben Sie eine Zahl von Stimmzetteln wie 7 oder einen Teil wie 50% oder 2/3.
meeting-quorum-no-roll = Das Quorum ist ein Teil, doch es gibt keine Mitgliederliste, auf die er sich bezieht. Fügen Sie sie hinzu, oder schreiben Sie eine Zahl von Stimmzetteln.
meeting-quorum = { $met ->
    [yes] Das Quorum ist erreicht
   *[no] Das Quorum ist nicht erreicht
  }: Es braucht { $needed } { $what ->
    [shares] Anteile
   *[ballots] Stimmzettel
  }.
meeting-turnout-ballots = Abgegebene Stimmzettel: { $count }.
meeting-turnout = { $count } von { $members } Mitgliedern { $count ->
    [one] hat
   *[other] haben
  } abgestimmt.
meeting-turnout-shares = { $count } von { $members } Mitgliedern { $count ->
    [one] hat
   *[other] haben
  } abgestimmt, mit { $shares } von { $all } Anteilen.
meeting-secrecy = Die Anteile sind verschieden, deshalb kann eine Summe verraten, wer dahintersteht. Wählen Sie vor der Abstimmung:
meeting-secrecy-open = Offene Abstimmung. Jeder Stimmzettel wird mit seinen Anteilen veröffentlicht, und die Abstimmenden erfahren das.
meeting-secrecy-sealed = Geheime Abstimmung. Alle, auch Sie, sehen nur die Urteile, die Auswahl und die Beteiligung: keine Gründe, keine Belege, kein Papier, kein Zertifikat.
meeting-choose-secrecy = Die Anteile der Mitglieder sind verschieden. Wählen Sie unter der Mitgliederliste zwischen offener und geheimer Abstimmung.
meeting-sealed-no-groups = Eine geheime Abstimmung mit Anteilen zeigt keine Gruppen. Leeren Sie das Feld der Gruppen, oder wählen Sie die offene Abstimmung.
meeting-who-sees-secret = Die Leitung sieht, wer abgestimmt hat, aber nicht wie. Nach dem Aufdecken können alle mit dem Raumcode sämtliche Stimmzettel ohne Namen sehen. Die Leitung liest alle Notizen und kann sie zeigen.
meeting-who-sees-open = Dies ist eine offene Abstimmung. Jeder Stimmzettel wird mit seinen Anteilen veröffentlicht; andere können also vielleicht erkennen, wie Sie gestimmt haben. Die Leitung liest alle Notizen und kann sie zeigen.
meeting-who-sees-sealed = Die Leitung sieht, wer abgestimmt hat, aber nicht wie. Gezeigt werden allen nur die Urteile, die Auswahl und die Beteiligung.
meeting-only-verdicts = Summen von Anteilen könnten Abstimmende verraten, deshalb werden nur die Urteile, die Auswahl und die Beteiligung gezeigt.
meeting-only-turnout = Bei weniger als { $least } Stimmzetteln würde das Ergebnis zeigen, wie jedes Mitglied gestimmt hat. Deshalb wird nur die Beteiligung gezeigt.
meeting-no-result = Es wird kein Ergebnis gezeigt
meeting-code-unknown = Dieser Code steht nicht auf der Mitgliederliste oder wurde ersetzt. Prüfen Sie ihn, oder fragen Sie die Leitung.
meeting-code-used = Dieser Code wurde in dieser Runde schon benutzt, deshalb wurde dieser Stimmzettel nicht gezählt.
meeting-no-such-receipt = Kein Stimmzettel hat diesen Beleg. Prüfen Sie ihn: Ein Beleg hat 16 Zeichen und ist nicht Ihr persönlicher Code.
meeting-published = Die Stimmzettel der Runde { $round }
meeting-published-how = Jeder Stimmzettel steht unter einer Kennung, die sich aus seinem Beleg ergibt. Die Optionen gehen von der besten zur schlechtesten; fehlende wurden leer gelassen.
meeting-column-mark = Kennung
meeting-column-accepts = Akzeptiert
meeting-column-objects = Lehnt ab
meeting-column-shares = Anteile
meeting-moment = { $day } um { $clock } { $zone }
meeting-closes = Die Abstimmung schließt am { $moment }.
meeting-closes-on = Abstimmung schließt am
meeting-closes-at = Um, sonst am Tagesende
meeting-no-closing = Kein Schlusstermin
meeting-keep-until = Raum aufbewahren bis
meeting-zone = Die Uhrzeiten gelten für { $zone }.
meeting-about-dates = Die Uhrzeiten gelten für { $zone }. Ohne Termine schließen Sie die Abstimmung selbst, und eine Versammlung wird { $days } Tage aufbewahrt. Beides lässt sich später ändern.
meeting-save-dates = Termine speichern
meeting-dates-saved = Die Termine sind gespeichert.
meeting-closes-in-the-past = Der Schlusstermin ist vorbei. Wählen Sie einen späteren, oder drücken Sie „Kein Schlusstermin“.
meeting-closes-without-day = Zur Schlusszeit { $clock } fehlt der Tag. Wählen Sie den Tag, an dem die Abstimmung schließt, oder drücken Sie „Kein Schlusstermin“.
meeting-kept-too-long = Ein Raum wird ab heute höchstens { $most } Tage aufbewahrt. Wählen Sie frühere Termine.
meeting-kept-too-short = Der Raum muss { $closes ->
    [yes] nach Schluss der Abstimmung
   *[no] ab jetzt
  } mindestens einen Tag aufbewahrt werden. Wählen Sie dafür einen späteren Tag.
meeting-deleted-soon = „{ $question }“ wird am { $moment } mit allen Stimmzetteln gelöscht. Bis dahin lässt sich das Protokoll speichern, und die Leitung kann den Raum unter „Termine“ länger aufbewahren.
meeting-describe = Optionen beschreiben oder verlinken
meeting-description = { $option }: Beschreibung
meeting-link = { $option }: Link
meeting-description-long = Die Beschreibung von { $name } ist länger als { $most } Zeichen. Kürzen Sie sie, und verlinken Sie den Rest.
meeting-bad-link = Der Link von { $name } ist keine Webadresse mit höchstens { $most } Zeichen. Schreiben Sie ihn wie https://example.org/plan.

# German, model-translated from en/roll.ftl.

roll-box = Mitgliederliste, falls nötig: ein Mitglied je Zeile, etwaige Anteile nach einem Komma
roll-example = Wohnung 1, 2
    Wohnung 2, 1.5
    Wohnung 3, 1
roll-upload = Oder hochladen, als Text, CSV oder Arbeitsmappe
roll-shares = Anteile
roll-read = { $count } Mitglieder mit je einer Stimme, etwa { $names }.
roll-read-shares = { $count } Mitglieder mit zusammen { $shares } Anteilen, etwa { $names }.
roll-host-could = Die Leitung sieht jeden Code und könnte also mit denen abstimmen, die niemand benutzt.
roll-too-large = Die Mitgliederliste ist zu groß. Sie fasst { $most } Mitglieder, eines je Zeile.
roll-size = Die Mitgliederliste hat { $count } { $count ->
    [one] Mitglied
   *[other] Mitglieder
  } und fasst { $least } bis { $most }. Schreiben Sie jedes in eine eigene Zeile.
roll-more-cells = Zeile { $number } der Mitgliederliste hat mehr Zellen als die Kopfzeile. Setzen Sie Namen oder Zahlen mit Komma in Anführungszeichen.
roll-two-numbers = Zeile { $number } der Mitgliederliste hat mehrere Zahlen. Schreiben Sie Anteile wie 2.5, oder benennen Sie die Spalten in einer ersten Zeile, etwa: flat, name, shares
roll-bad-name = Zeile { $number } der Mitgliederliste braucht einen Namen. Name und Adresse dürfen je bis zu { $most } Zeichen haben.
roll-twice = Zeile { $number } der Mitgliederliste: { $name } steht auch in Zeile { $first }. Entfernen Sie eine, oder ergänzen Sie, was die beiden unterscheidet.
roll-shares-missing = Zeile { $number } der Mitgliederliste: { $name } hat keine Anteile, andere aber schon. Ergänzen Sie sie.
roll-which-column = Die Mitgliederliste hat Zahlen, die Anteile oder etwas anderes sein können. Welche sind die Anteile?
roll-column-is-shares = Die Spalte, die mit { $column } beginnt
roll-no-shares = Keine: je eine Stimme
roll-answer-first = Die Mitgliederliste lässt sich verschieden lesen. Beantworten Sie erst die Frage darunter.
roll-print = Codezettel zum Drucken
roll-merge = Codes für einen Serienbrief
roll-about-codes = Mit einem Code wird je Runde ein Stimmzettel abgegeben. Einen abgegebenen zeigt oder ändert er nie: Das kann nur der Beleg der Person.
roll-find = Mitglied suchen
roll-nobody-found = Kein Name eines Mitglieds enthält das.
roll-seat = { $name } · { $use ->
    [voted] ✓ hat abgestimmt
    [paper] ✓ auf Papier
   *[free] hat nicht abgestimmt
  }
roll-slip = Codezettel
roll-reissue = Code verloren
roll-mark = Stimmt auf Papier ab
roll-unmark = Doch nicht auf Papier
roll-ask-reissue = Den Code von { $name } ungültig machen und einen neuen ausgeben? Der alte Codezettel gilt dann nicht mehr.
roll-yes-reissue = Ja, ungültig machen
roll-reissued = { $name } hat einen neuen Code. „Codezettel“ speichert ihn.
roll-outdated = Die Zeile von { $name } hat sich inzwischen geändert, deshalb ist nichts geschehen. Sehen Sie sie erneut an.
roll-has-voted = Der Code von { $name } ist in dieser Runde schon benutzt, deshalb wurde nichts geändert.
roll-about-paper = Markieren Sie unter „Mitglieder“ jedes Mitglied, das einen Papierzettel nimmt. Geben Sie die Zettel später hier ein, gemischt und ohne Code.{ $weighted ->
    [yes] {" "}Beginnen Sie jede Zeile mit den Anteilen des Zettels und einem Doppelpunkt.
   *[no] {" "}Stimmen nur ein oder zwei auf Papier ab, wissen Sie, wie.
  }
roll-sealed-no-paper = Ein Papierzettel müsste seine Anteile zeigen und damit die Person. Reichen Sie bei einer geheimen Abstimmung mit Anteilen stattdessen dieses Gerät herum.
roll-paper-no-shares = Zeile { $number }: Eine Zeile ist ein Papierzettel und beginnt mit den Anteilen des Mitglieds, etwa 4: B > A | C.
roll-too-many-papers = Dann gäbe es mehr Papierzettel ({ $entered }) als dafür markierte Mitglieder ({ $marked }){ $weighted ->
    [yes] , unter denen mit der Anteilszahl { $shares }
   *[no] {""}
  }. Nichts wurde geändert. Markieren Sie die Mitglieder unter „Mitglieder“, oder entfernen Sie einen Zettel.
roll-papers-missing = { $count ->
    [one] Ein Mitglied ist für einen Papierzettel markiert, der nicht eingegeben ist und nicht zählen würde.
   *[other] { $count } Mitglieder sind für Papierzettel markiert, die nicht eingegeben sind und nicht zählen würden.
  }
roll-local-slips = Jetzt gespeicherte Codezettel führen nur zu diesem Computer. Machen Sie die App erst für Handys erreichbar; die Codes bleiben gleich.

# German, model-translated from en/minutes.ftl.

minutes-save = Protokoll
minutes-title = Protokoll: { $question }
minutes-date = Datum
minutes-written = Erstellt am
minutes-result = Ergebnis
minutes-turnout = Beteiligung
minutes-rule = Regel
minutes-ballot = Abstimmung
minutes-rounds = Runden
minutes-unfinished = (Runde { $round } ist noch nicht aufgedeckt)
minutes-ballot-quick = Anonym, ohne Mitgliederliste. Jeder Browser konnte einen Stimmzettel senden, und die Identität wurde nicht geprüft.
minutes-ballot-secret = Mit einem persönlichen Code je Mitglied, ohne Namen veröffentlicht. Die Leitung sah die Codes und hätte mit unbenutzten abstimmen können.
minutes-ballot-open = Offen und nach Anteilen, mit einem persönlichen Code je Mitglied. Die Leitung sah die Codes und hätte mit unbenutzten abstimmen können.
minutes-ballot-sealed = Geheim und nach Anteilen, mit einem persönlichen Code je Mitglied. Die Leitung sah die Codes und hätte mit unbenutzten abstimmen können.
minutes-round = Runde { $number }: { $finding }
minutes-reason = { $reason } (Zustimmung: { $support }.)
minutes-hash = SHA-256 der Stimmzettel: { $digest }
minutes-verify = Mit dem Export des Raums prüft dies jedes Urteil und die Auswahl und gibt denselben Hash aus:
minutes-verify-files = Mit dem Zertifikat und den Stimmzetteln prüft dies jedes Urteil und die Auswahl und gibt denselben Hash aus:
minutes-kept = Der Raum { $room } wird bis { $day } aufbewahrt.
minutes-chair = Vorsitz
minutes-secretary = Schriftführung
minutes-came = Die Stimmzettel kamen { $sources }.

# German, model-translated from en/slip.ftl.

slip-title = Stimmzettel
slip-how = Runde { $round }. Nummerieren Sie die Optionen, mit 1 für die, die Ihnen am besten gefällt; gleiche Zahlen sind gleichauf. Kreuzen Sie dann alle an, mit denen Sie leben können. Schreiben Sie keinen Namen dazu.
slip-option = Option
slip-place = Platz
slip-accept = Damit kann ich leben
slip-amended = (geändert, vorher „{ $was }“)
slip-group = Ihre Gruppe (freiwillig):
slip-own-shares = Anteile:
slip-codes = Codes der Mitglieder
slip-shares = Anteile: { $shares }
slip-scan = Scannen Sie das Quadrat. Oder öffnen Sie { $address }/vote, treten Sie dem Raum { $room } bei, und tippen Sie Ihren persönlichen Code:
slip-keep = Er gilt für einen Stimmzettel je Runde. Behalten Sie ihn für sich.

# German, model-translated from en/slide.ftl.

slide-first = Von vorn
slide-back = ← Zurück
slide-next = Weiter →
slide-shortlist = Das Ergebnis
slide-place = { $last ->
    [yes] {""}
   *[no] Option { $number } von { $options }
  }

# German, model-translated from en/vote.ftl.

vote-title = Ihr Stimmzettel
vote-needs-script = Diese Seite braucht JavaScript. Bitten Sie die Leitung um einen Stimmzettel auf Papier.
vote-no-connection = Keine Verbindung. Neuer Versuch…
vote-deleted = Dieser Raum wurde mit allen Stimmzetteln und Notizen gelöscht.
vote-change-missed = Ihre Änderung wurde nicht vor Schluss der Abstimmung gesendet. Ihr früherer Stimmzettel zählt.
vote-ballot-missed = Ihr Stimmzettel wurde nicht vor Schluss der Abstimmung gesendet und nicht gezählt.
vote-offline = Noch nicht gespeichert: keine Verbindung. Lassen Sie die Seite offen; sie versucht es von selbst erneut.
vote-sending = Wird gesendet…
vote-counts = ✓ Ihr Stimmzettel ist gespeichert und zählt.
vote-none-sent = Aus diesem Browser wurde in dieser Runde kein Stimmzettel gesendet.
vote-saved = ✓ Gespeichert. Bis zum Schluss der Abstimmung können Sie ihn ändern.
vote-changed-elsewhere = ✓ Dieser Stimmzettel wurde auf einem anderen Gerät geändert. Sie sehen die Fassung, die zählt.
vote-unsent = Ihre Änderungen sind noch nicht gesendet. Ihr früherer Stimmzettel zählt weiter.
vote-send = Stimmzettel senden
vote-wishes = Was würde sie akzeptabel machen? (freiwillig)
vote-group = Ihre Gruppe (freiwillig)
vote-no-group = Keine Angabe
vote-closed = Die Abstimmung ist geschlossen. Die Ergebnisse erscheinen hier, sobald die Leitung sie aufdeckt.
vote-on-its-way = Der Stimmzettel ist unterwegs. Sobald er gespeichert ist, kann die nächste Person beginnen.
vote-pass-on = Danke. Geben Sie das Gerät weiter.
vote-next-voter = Ich bin jetzt dran
vote-join-title = Einem Raum beitreten
vote-code = Der Code auf dem Bildschirm
vote-join = Beitreten
vote-last-round = Runde { $round }: { $outcome }
vote-unplaced = { $count ->
    [one] Nicht gesendet: Ordnen Sie erst die letzte Option ein.
   *[other] Nicht gesendet: Ordnen Sie erst die übrigen { $count } Optionen ein.
  }
vote-reopened = Die Abstimmung ist wieder offen; Sie können ihn jetzt senden.
vote-reopened-shared = Die Abstimmung ist wieder offen; Sie können ihn neu ausfüllen.
vote-again = Runde { $round }. Ihr letzter Stimmzettel ist eingetragen. Er zählt nur, wenn Sie ihn erneut senden.
vote-amended = Geändert: „{ $was }“ ist jetzt „{ $name }“.
vote-privacy = Kein Name wird erfragt oder gespeichert. { $who_sees } Die Leitung liest alle Notizen.
vote-small-groups = Eine Gruppe wird nur genannt, wenn mindestens { $least } sie gewählt haben.
vote-rule = Die Regel: { $rule }
vote-no-proof = Jeder Browser kann einen Stimmzettel senden. Die Identität wird nicht geprüft.
vote-kept = Der Raum wird bis { $day } aufbewahrt.
vote-no-storage = Dieser Browser speichert nichts. Laden Sie die Seite deshalb nicht neu.
vote-tap-for-reason = Tippen Sie auf eine Option, um den Grund zu sehen.
vote-round-and-rule = Runde { $round }. Die Regel: { $rule }
vote-wishes-shown = Was die Option laut ihren Gegnern akzeptabel machen würde
vote-quoted = „{ $text }“
vote-language = Sprache
vote-about = Zu den Optionen
vote-member = Ihr persönlicher Code, vom Codezettel oder aus dem Brief
vote-go-on = Weiter
vote-member-unknown = Dieser Code steht nicht auf der Mitgliederliste oder wurde ersetzt. Prüfen Sie ihn, oder fragen Sie die Leitung.
vote-member-used = Dieser Code wurde in dieser Runde schon benutzt und zählt nur einmal. Wenn Sie das nicht waren, sagen Sie es der Leitung.
vote-member-unused = Mit diesem Code wurde in dieser Runde kein Stimmzettel gesendet.
vote-voting-as = Sie stimmen ab als { $name }.
vote-not-me = Das bin ich nicht
vote-needs-receipt = Sobald Ihr Stimmzettel gesendet ist, vergisst ihn dieses Gerät. Sie erhalten einen Beleg, und nur wer diesen Beleg eintippt, öffnet den Stimmzettel wieder.
vote-is-final = Dies ist eine geheime Abstimmung. Nach dem Senden können Sie Ihren Stimmzettel weder ansehen noch ändern.
vote-thanks = Danke für Ihre Stimme
vote-another-code = Mit einem anderen Code abstimmen
vote-is-reopened = Ihr Beleg hat diesen Stimmzettel geöffnet.
vote-close-ballot = Stimmzettel schließen
vote-receipt = Ihr Beleg
vote-have-receipt = Ich habe abgestimmt und habe einen Beleg
vote-receipt-of = Runde { $round }:
vote-about-receipt = Notieren Sie ihn. Damit finden Sie Ihren Stimmzettel unter den veröffentlichten und können ihn von einem anderen Gerät aus ändern, solange die Abstimmung offen ist. Wer ihn hat, sieht, wie Sie gestimmt haben.
vote-look-up = Meinen Stimmzettel ansehen
vote-find = Meinen Stimmzettel suchen
vote-published-as = Ihr Stimmzettel aus Runde { $round } steht unter der Kennung { $mark }.
vote-all-ballots = Alle veröffentlichten Stimmzettel
vote-note-receipt = Notieren Sie ihn jetzt, denn dieses Gerät behält ihn nicht. Zeigen Sie ihn niemandem: Er verrät, wie Sie gestimmt haben, und kann Ihren Stimmzettel ändern.
vote-noted = Beleg verbergen
vote-pass-result = Dieses Ergebnis weitergeben
vote-about-link = Wer diesen Link hat, sieht das Ergebnis dieser Runde und kann den Raum betreten. Er enthält weder einen persönlichen Code noch Ihren Stimmzettel.
vote-to-the-room = Zur aktuellen Runde des Raums
maproom-kinds = Was wird gewählt?
maproom-kind = { $kind ->
    [list] Eine von mehreren Optionen
    [place] Ein Ort auf einer Karte
   *[split] Ein Budget in drei Teilen
  }
maproom-shares = Die drei Posten des Budgets, einer pro Zeile
maproom-three-shares = Das Budget braucht genau drei Namen, im Feld stehen { $count }. Schreiben Sie einen pro Zeile.
maproom-outline = Die Telefone zeigen den Umriss von der Seite „Karte“. Er hat { $corners } Ecken und { $sites ->
    [0] keine Orientierungspunkte
    [one] einen Orientierungspunkt
   *[other] { $sites } Orientierungspunkte
  }.
maproom-edit-outline = Einen Umriss laden oder Orte als Orientierungspunkte markieren
maproom-rule = Regel
maproom-about = Auf einer Karte ist das faire Veto die übliche Wahl, weil das Veto mit Zustimmung oft nichts übrig lässt. Bis zu { $most } Personen können abstimmen.
maproom-who-sees = Vor dem Aufdecken sieht niemand einen Punkt. Danach werden alle Punkte ohne Namen gezeigt.
maproom-revealed = { $count } { $count ->
    [one] Person ist
   *[other] Personen sind
  } auf der Karte.
maproom-show = Die Karte zeigen
maproom-about-export = Der Raum wird am { $date } gelöscht. Ein Export enthält jede aufgedeckte Runde als Szene, die sich auf der Seite „Karte“ öffnen lässt.
maproom-bad-ballot = Dieser Stimmzettel hat keinen Punkt auf der Karte. Tippen Sie auf die Karte, und senden Sie ihn erneut.
pin-privacy-place = Ihr Punkt wird allen gezeigt, ohne Ihren Namen. Markieren Sie nicht Ihr Zuhause.
pin-privacy-split = Ihr Punkt wird allen gezeigt, ohne Ihren Namen.
pin-how-place = Tippen Sie auf den Ort, der Ihnen am liebsten wäre.
pin-how-split = Tippen Sie auf Ihre liebste Aufteilung. Je näher an einer Ecke, desto mehr geht dorthin.
pin-then-reach = Ziehen Sie nun die Raute, bis der Kreis alles umfasst, was Sie akzeptieren könnten.
pin-reach-label = Wie weit von Ihrem Punkt entfernt ist noch akzeptabel?
pin-ideal = Ihr Punkt. Die Pfeiltasten verschieben ihn.
pin-reach = Wie weit Sie akzeptieren. Die Pfeiltasten ändern es.
pin-all-to = Alles für { $name }
pin-missing = Tippen Sie zuerst auf die Karte.
pin-working = Die Karte wird berechnet …
pin-tap = Tippen Sie auf eine Stelle, um zu sehen, ob sie Konsent hat und warum.

# The guided path: setting up, letting phones in, amending, and a changed list.

step-all = Die Schritte der Versammlung
step-setup = Einrichten
step-vote = Abstimmen
step-reveal = Aufdecken
step-amend = Ändern
step-decide = Entscheiden
setup-voters = Wie viele Personen stimmen etwa ab?
setup-rule = Die Regel, die mit dem Öffnen des Raums feststeht
setup-recommended = { $rule } (empfohlen)
setup-why-recommended = Der Forschungsartikel hinter dieser App empfiehlt diese Regel. Eine Option kommt nur durch, wenn mindestens die Hälfte sie akzeptiert und keine entschiedene Minderheit ihr Veto einlegt.
setup-other-rule = Eine andere Regel
setup-go = Sehen, was das für Ihre Gruppe bedeutet
setup-if-nothing = Wenn keine Option Konsent hat
setup-fallback-amend = Die Optionen ändern und erneut abstimmen
setup-fallback-leave = Alles lassen, wie es ist
setup-fallback-agreed = Hat keine Option Konsent, { $fallback ->
    [leave] bleibt alles, wie es ist
   *[amend] ändern wir die Optionen und stimmen erneut ab
  }.
setup-way-about-least-objection = Die Option wählen, die am weitesten von einem Veto entfernt ist.
setup-way-about-most-accepted = Die Option wählen, mit der die meisten leben können.
setup-way-about-head-to-head = Die Option wählen, die die meisten Vergleiche mit den anderen gewinnt.
setup-way-agreed = Haben mehrere Optionen Konsent, wird eine nach „{ $way }“ gewählt.
setup-about-status-quo = Sie kann wie jede andere Option blockiert werden. Das zeigt, dass eine Änderung gewünscht ist, verschafft aber keiner anderen Option Konsent.
setup-read-aloud = Zum Vorlesen vor der Abstimmung
setup-print = Zum Drucken speichern
setup-how-to-vote = Wir suchen eine Option, mit der wir leben können. Wir alle ordnen die Optionen von der besten zur schlechtesten und akzeptieren jede oder lehnen sie ab.
setup-veto = Bei { $voters } Abstimmenden und { $options } Optionen { $takes ->
    [one] genügt für ein Veto immer eine Person, die eine Option ablehnt und auf den letzten Platz setzt
   *[other] genügen für ein Veto immer { $takes } Personen, die eine Option ablehnen und auf den letzten Platz setzen
  }.
setup-veto-shares = Stimmen alle Mitglieder über { $options } Optionen ab, genügen für ein Veto immer Mitglieder mit { $takes } der Anteile, die eine Option ablehnen und auf den letzten Platz setzen.
setup-may-be-empty = Es kann sein, dass nichts durchkommt.
phones-about = Handys erreichen diesen Raum noch nicht. Die Schaltfläche öffnet seine Abstimmungsseite, und sonst nichts von der App, für das Netzwerk dieses Computers.
phones-let-in = Handys hereinlassen
phones-stop = Handys nicht mehr hereinlassen
phones-are-in = Handys in diesem Netzwerk erreichen diesen Raum unter { $address }.
phones-wait = Der QR-Code erscheint hier, sobald die Leitung Handys hereinlässt.
phones-not-here = Handys lassen sich nur von einem Browser auf dem Computer hereinlassen, auf dem die App läuft. Öffnen Sie den Raum dort.
phones-no-network = Dieser Computer ist in keinem Netzwerk. Verbinden Sie ihn mit dem WLAN oder Hotspot der Handys, und versuchen Sie es erneut.
phones-no-port = Auf { $address } ließ sich kein Port ab { $port } öffnen. Prüfen Sie, ob das die Adresse des Computers ist, oder starten Sie die App mit einem anderen --port.
list-changed = Die Liste der Optionen hat sich seit der vorigen Runde geändert.
list-shorter = Auf einer kürzeren Liste kann ein Veto mehr Abstimmende erfordern.
list-veto-size = Ein Veto erforderte { $took } { $shares ->
    [yes] der Anteile
   *[no] der Abstimmenden
  } und würde jetzt { $takes } erfordern.
list-veto-gone = Ein Veto erforderte { $took } { $shares ->
    [yes] der Anteile
   *[no] der Abstimmenden
  }, und jetzt wäre keiner Gruppe eines sicher.
list-gain = { $options } { $count ->
    [one] hätte
   *[other] hätten
  } Konsent, ohne dass jemand die Meinung ändert.
list-lose = { $options } { $count ->
    [one] wäre
   *[other] wären
  } blockiert, ohne dass jemand die Meinung ändert.
list-new-options-last = Dabei ist angenommen, dass alle die neuen Optionen ans Ende setzen.
list-keep = Die bisherige Liste behalten und erneut fragen
list-go-on = Die Liste ändern und es den Abstimmenden sagen
next-nothing = { $fallback ->
    [leave] Wie vor der Abstimmung vereinbart, bleibt alles, wie es ist.
    [amend] Wie vereinbart, werden nun die Optionen geändert, und es wird erneut abgestimmt.
   *[open] Die Gruppe kann die Optionen ändern und erneut abstimmen.
  }
next-status-quo-blocked = Auch „{ $option }“ ist blockiert: Eine Änderung ist gewünscht, aber noch keine vereinbart.
next-voted-again = Die Frage wurde in Runde { $round } erneut gestellt.
next-undecided = Es haben zu wenige abgestimmt, als dass diese Runde die Frage entscheiden könnte.
minutes-next = Was folgt
amend-note = „{ $text }“{ $count ->
    [one] {""}
   *[other] {" "}({ $count } Personen)
  }
amend-read-notes = Die Notizen der Ablehnenden lesen ({ $count }). Sie sind nur für Sie, also nicht, solange dieser Bildschirm projiziert wird.
amend-others = { $count ->
    [one] Eine weitere Option bleibt
   *[other] { $count } weitere Optionen bleiben
  } auf der Liste
amend-others-earlier = Weitere Optionen ({ $count })
amend-more = Optionen hinzufügen oder die Frage ändern
host-tab-record = Das Ergebnis festhalten
vote-last-place = Ihr letzter Platz trägt Ihr Veto. Setzen Sie also die Option, die Sie am stärksten ablehnen, auf den letzten Platz.
vote-strongest = Am stärksten lehnen Sie { $name } ab.
vote-no-objection = Sie akzeptieren jede Option.
vote-confirm = Ja, senden
vote-or-another = Lehnen Sie eine andere stärker ab, tippen Sie darauf:
vote-back = Zurück zum Stimmzettel
vote-add-note = Erst sagen, was sie akzeptabel machen würde
amend-come-round = Von den { $objectors }, die ablehnen, { $count ->
    [one] muss mindestens eine Person
   *[other] müssen mindestens { $count }
  } umdenken.
minutes-chosen = Danach gewählt
minutes-note = Aus einem Einwand: „{ $note }“
setup-veto-fewer = Hat die Option wenig Zustimmung, können auch weniger genügen.
host-ballots-so-far = Bisher { $count ->
    [one] ist
   *[other] sind
  } { $count } Stimmzettel eingegangen.
