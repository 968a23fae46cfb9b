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
minutes-ballot-quick = Anonym, ohne Mitgliederliste. Ein Stimmzettel je Browser ist kein Identitätsnachweis.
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
