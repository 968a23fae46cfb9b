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
