# German, model-translated from en/host.ftl.

host-title = Lassen Sie alle hier mit dem Handy abstimmen
host-subtitle = Keine Konten, keine Namen. { $who_sees } Ein Raum wird nach { $days } Tagen gelöscht.
host-back = Zurück zu Ihrem Raum: { $question } ({ $code })
host-question = Die Frage
host-question-example = Was soll aus dem Stadtplatz werden?
host-options = Die Optionen, eine je Zeile
host-groups = Gruppen zur Auswahl, falls gewünscht. Gruppen unter { $least } bleiben ungenannt.
host-also-offer = Auch „{ $option }“ anbieten
host-rule-is-fixed = { $summary } Die Regel steht fest, sobald der Raum öffnet.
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
host-tab-next-round = Nächste Runde
host-tab-members = Mitglieder
host-tab-roll = Mitglieder
host-tab-dates = Termine
host-tab-notes = Notizen
host-tab-host-link = Leitungslink
host-tab-export-or-delete = Exportieren oder löschen
host-reached = Ein anderes Gerät hat diesen Raum erreicht. Die übrigen können folgen.
host-not-reached = Noch hat kein Handy diesen Raum erreicht. Scannen Sie den Code mit einem, bevor Sie alle einladen; es muss nicht abstimmen.
host-if-it-does-not-load = Wenn die Seite nicht lädt: Verbinden Sie das Handy mit demselben WLAN wie diesen Computer, und lassen Sie die App durch die Firewall. Gast- und Hochschulnetze trennen Geräte oft voneinander. Starten Sie dann einen Hotspot auf einem Handy oder Reiserouter, verbinden Sie diesen Computer und alle Handys damit, und laden Sie diese Seite neu. Der Hotspot eines Handys fasst etwa zehn Geräte.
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
host-how-to-amend = Formulieren Sie eine Option um, um sie zu ändern, oder leeren Sie ihr Feld, um sie zu streichen. Eine geänderte oder neue Option müssen alle neu einordnen.
host-amend = { $option } ändern
host-taken-off = { $option } (von der Liste gestrichen)
host-new-options = Neue Optionen, eine je Zeile
host-ask-again = Erneut fragen
host-no-notes = In dieser Runde hat niemand eine Notiz geschrieben.
host-who-reads-notes = Alle mit dem Raumcode können die Notizen lesen, die Sie ankreuzen: auf Handys, unter „Warum?“ und in Berichten. Lassen Sie weg, was die schreibende Person verrät.
host-untick = Alle abwählen
host-about-link = Dieser Browser merkt sich, dass Sie die Leitung sind. In einem anderen brauchen Sie den geheimen Link, der sich nicht wiederherstellen lässt. Wer ihn hat, steuert den Raum; deshalb erscheint er nie auf diesem Bildschirm.
host-save-link = Leitungslink speichern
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
host-who-could-block = { $takes ->
    [0] „{ $rule }“ verspricht bei { $options } Optionen keiner Gruppe ein Veto.
   *[other] Nach „{ $rule }“ { $takes ->
        [one] kann
       *[other] können
      } bei { $options } Optionen { $takes } von { $voters } Abstimmenden sicher eine ausschließen.
  }
