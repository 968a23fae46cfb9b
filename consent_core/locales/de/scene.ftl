# German, model-translated from en/scene.ftl.

scene-untitled = Ihre Szene
scene-edited = { $title }, bearbeitet
scene-voter = Person { $number }
scene-corner = Ecke { $number }
scene-line = Zeile { $number }
scene-site = Standort { $name }
scene-site-again = { $name } ({ $number })
scene-site-field = Standort { $number }: { $key }
scene-point = Der Punkt
scene-link-point = Der Punkt des Links
scene-rule = { $rule }.
scene-voter-field = Person { $number }: { $field ->
    [count] die Anzahl
    [name] der Name
    [radius] der Radius
    [threshold] die Schwelle
   *[other] „{ $field }“
  }
scene-corner-count = Das Vieleck braucht 3 bis { $most } Ecken und hat { $count }. Ergänzen oder entfernen Sie welche.
scene-no-area = Das Vieleck hat keine Fläche, oder seine Kanten kreuzen sich. Nennen Sie die Ecken der Reihe nach am Rand entlang, und so, dass sie nicht auf einer Geraden liegen.
scene-not-convex = Das Vieleck ist an der Kante von { $start } nach { $end } nicht konvex. Verschieben Sie die nach innen zeigende Ecke, und nennen Sie die Ecken der Reihe nach.
scene-round-twice = Das Vieleck läuft zweimal herum. Nennen Sie jede Ecke einmal.
scene-many-sites = Es gibt mehr als { $most } Standorte. Entfernen Sie einige.
scene-no-voters = Die Szene hat keine Abstimmenden. Fügen Sie mindestens eine Person hinzu.
scene-many-voters = Die Szene hat mehr als { $most } verschiedene Abstimmende. Fassen Sie benachbarte mit einer Anzahl zusammen.
scene-no-direction = Person { $number }: Die Richtung ist (0, 0). Geben Sie eine an, etwa (1, 0).
scene-negative-radius = Person { $number }: Der Radius liegt unter 0. Geben Sie 0 oder mehr an.
scene-far-voter = Person { $number }: Der Idealpunkt ist über { $most } Vieleckbreiten entfernt. Rücken Sie ihn näher, oder geben Sie Richtung und Schwelle an.
scene-outside = Der Punkt { $point } liegt außerhalb des Vielecks. Rücken Sie ihn hinein.
scene-format = Die Szene hat Format { $format }; diese Version liest bis { $known }. Aktualisieren Sie die App.
scene-no-format = „format“ ist { $format }. Schreiben Sie die Zahl { $known }, ohne Anführungszeichen.
scene-three-shares = Ein Dreieck hat drei Budgetposten, einen je Ecke. Nennen Sie drei oder keinen.
scene-not-objects = Jede Person und jeder Standort muss ein Objekt sein, etwa {"{"}"ideal": [0.5, 0.5], "radius": 0.3{"}"}.
scene-unknown-field = Person { $number }: { $key } ist kein Feld einer Person. { $cure }
scene-voter-fields = Person { $number }: Geben Sie entweder Idealpunkt und Radius oder Richtung und Schwelle an.
scene-bad-count = Person { $number }: Die Anzahl ist { $count }. Geben Sie eine ganze Zahl ab 1 an.
scene-no-list = { $place } muss eine Liste in [ ] mit höchstens { $most } Einträgen sein. Ergänzen oder kürzen Sie sie.
scene-no-text = { $place } muss ein Text in Anführungszeichen mit höchstens { $most } Zeichen sein.
scene-no-number = { $place } ist { $value }. Geben Sie eine Zahl zwischen −10¹² und 10¹² an.
scene-no-pair = { $place } ist { $value }. Geben Sie zwei Zahlen zwischen −10¹² und 10¹² an, etwa [0.5, 0.25].
scene-no-point = { $place } ist { $value }. Geben Sie zwei Zahlen an, etwa 0.5,0.25.
scene-unknown = Es gibt keine Szene { $name }. { $cure }
scene-needs-list = Die Regel { $rule } ist für eine Liste von Optionen definiert, nicht für eine Szene. Zur Wahl stehen: { $others }.
scene-name-a-point = Die Datei ist eine Szene. Nennen Sie einen Punkt zum Beurteilen, etwa --at 0.5,0.25.
scene-kept = { $mistake } Die Szene bleibt, wie sie war.
scene-large-link = Die Szene war zu groß für einen Link. Laden Sie unten ihre Datei.
scene-geo-no-polygon = Das GeoJSON enthält kein Polygon oder MultiPolygon. Zeichnen oder exportieren Sie den Umriss als Fläche, nicht als Linien oder Punkte.
scene-geo-type = Die Datei hat ein Objekt vom Typ { $kind }, das unvollständig oder kein GeoJSON ist. Exportieren Sie sie erneut als GeoJSON.
scene-geo-no-type = Das GeoJSON hat { $value }, wo ein Feature oder eine Geometrie mit „type“ stehen sollte. Exportieren Sie es erneut.
scene-geo-coordinates = Form { $number }: Ihre „coordinates“ fehlen oder sind falsch verschachtelt. Ein Polygon hat eine Liste von Ringen, jeder aus drei oder mehr Positionen wie [13.4, 52.5], mit Zahlen ohne Anführungszeichen.
scene-geo-range = Form { $number }: { $value } ist keine Länge und Breite. Geben Sie Grad an, die Länge zuerst: Exportieren Sie die Datei in WGS 84 (EPSG:4326).
scene-geo-hemisphere = Der Umriss umspannt mehr als die halbe Erde, was keine flache Karte gut zeigt. Lassen Sie seine fernen Teile weg.
scene-geo-large = Der Umriss hat mehr als { $most } Positionen. Vereinfachen Sie ihn vor dem Export.
scene-no-sites = Noch ist kein Standort gesetzt. Bewegen Sie den Punkt, benennen Sie ihn, und setzen Sie ihn.
scene-sites-title = { $titled ->
    [yes] Standorte aus { $title }
   *[no] Standorte von der Karte
  }
scene-sites-note = Diese Stimmzettel stammen von Standorten auf einer Karte. Ein Veto deckt einen Teil der Optionen ab: hier einen Teil weniger Standorte, dort einen Teil der ganzen Fläche. Das Urteil über einen Standort kann also von dem über seinen Punkt auf der Karte abweichen, und ein weiterer Standort kann die Urteile der anderen ändern.
scene-step-load = { $titled ->
    [yes] { $title } laden
   *[no] eine Szene laden
  }
scene-step-outline = den Umriss ändern
scene-step-title = die Szene benennen
scene-step-pin = { $name } setzen
scene-step-unpin = { $name } lösen
scene-step-shares = die Budgetposten benennen
scene-step-edit = die Szene bearbeiten
scene-step-add = { $count ->
    [1] { $name } hinzufügen
   *[other] { $count } Abstimmende hinzufügen
  }
scene-step-remove = { $count ->
    [1] { $name } entfernen
   *[other] { $count } Abstimmende entfernen
  }
scene-step-voters = { $count } Abstimmende bearbeiten
scene-step-likes = die Vorlieben von { $name } ändern
scene-step-turn = { $name } drehen
scene-step-move = { $name } verschieben
scene-step-line = die Linie von { $name } verschieben
scene-step-count = die Anzahl von { $name } ändern
scene-step-rename = { $name } in { $new } umbenennen
