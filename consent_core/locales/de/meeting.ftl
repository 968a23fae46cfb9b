# German, model-translated from en/meeting.ftl.

meeting-formal = Eine förmliche Versammlung: Mitgliederliste, Quorum, Termine, Auswahl
meeting-subtitle = Regel, Mitgliederliste, Quorum und Auswahlverfahren stehen fest, sobald der Raum öffnet.
meeting-choose = Eine der Optionen mit Konsent auswählen?
meeting-no-way = Nein, mit der engeren Wahl enden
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
meeting-keep-until = Raum aufbewahren bis
meeting-zone = Die Uhrzeiten gelten für { $zone }.
meeting-about-dates = Die Uhrzeiten gelten für { $zone }. Ohne Termine schließen Sie die Abstimmung selbst, und eine Versammlung wird { $days } Tage aufbewahrt. Beides lässt sich später ändern.
meeting-save-dates = Termine speichern
meeting-dates-saved = Die Termine sind gespeichert.
meeting-closes-in-the-past = Der Schlusstermin ist vorbei. Wählen Sie einen späteren, oder lassen Sie ihn leer.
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
