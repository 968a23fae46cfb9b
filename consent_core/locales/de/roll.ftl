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
    [yes] , unter denen mit { $shares } Anteilen
   *[no] {""}
  }. Nichts wurde geändert. Markieren Sie die Mitglieder unter „Mitglieder“, oder entfernen Sie einen Zettel.
roll-papers-missing = { $count ->
    [one] Ein Mitglied ist für einen Papierzettel markiert, der nicht eingegeben ist und nicht zählen würde.
   *[other] { $count } Mitglieder sind für Papierzettel markiert, die nicht eingegeben sind und nicht zählen würden.
  }
roll-local-slips = Jetzt gespeicherte Codezettel führen nur zu diesem Computer. Machen Sie die App erst für Handys erreichbar; die Codes bleiben gleich.
