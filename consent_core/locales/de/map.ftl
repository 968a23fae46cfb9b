# German, model-translated from en/map.ftl.

map-in-use = { $title } · { $voters } { $voters ->
    [one] Person
   *[other] Abstimmende
  } · { $rule }
map-needs-list = „{ $chosen }“ braucht eine Liste von Optionen, deshalb zeigt dies „{ $shown }“.
map-drag = Ziehen Sie den Punkt oder eine Person.
map-nearby = Zu einem nahen Punkt mit Konsent
map-no-consent-found = Im Raster wurde kein Punkt mit Konsent gefunden. Probieren Sie eine andere Regel, oder verschieben Sie eine Person.
map-bad-draft = Die Karte hat eine Anfrage gesendet, die dieser Server nicht lesen kann. Laden Sie die Seite neu.
map-blank = Noch ist niemand auf der Karte.
map-blank-next = Fügen Sie eine Person hinzu, und ziehen Sie sie an ihren liebsten Ort. Ziehen Sie dann ihre Raute so weit, wie sie noch akzeptiert.
map-blank-caption = Ohne Abstimmende gibt es nichts zu beurteilen.
map-preferred-by = bevorzugt von { $named ->
    [yes] { $name }
   *[no] der ganzen Gruppe
  }
map-bar-reach = Sie reichen für { $share } der Karte
map-bar-prefer = Was sie alle vorziehen
map-bar-must-go = Muss weg: { $share }
map-show = Zeigen
map-line-accepts = Wer was akzeptiert
map-line-prefers = Was { $everyone ->
    [yes] jede Person
   *[no] jeder Gegner
  } vorzieht
map-view-strength = Vetostärke
map-view-budget = Budgets
map-view-four = Vier Regeln nebeneinander
map-try-a-group = { $everyone ->
    [yes] Eine Gruppe Abstimmender probieren
   *[no] Eine Gruppe von Gegnern probieren
  }
map-scene = Szene
map-scene-name = Name der Szene
map-start-blank = Mit leerer Szene beginnen
map-build = Wie die dicke Linie entsteht
map-build-back = Zurück
map-build-next = Weiter
map-build-done = Fertig
map-build-step = Schritt { $step } von { $steps }
map-build-heading-1 = { $everyone ->
    [yes] Eine Person
   *[no] Ein Gegner
  } hätte jeden Punkt dieser Fläche lieber.
map-build-heading-2 = Jemand anderes hat eine eigene Fläche.
map-build-heading-3 = Einig sind sie nur in der Überlappung.
map-build-heading-4 = Um den Punkt zu blockieren, müssen sie den ganzen Rest ausschließen.
map-build-alone = Für { $name } ist jeder Punkt, der { $linear ->
    [yes] weiter in Pfeilrichtung
   *[no] näher
  } liegt, besser als der markierte. Das sind { $share } der Karte. Ziehen Sie den Punkt, und die Fläche folgt.
map-build-overlap = { $agrees ->
    [yes] Beide hätten jeden Punkt darin lieber: { $share } der Karte.
   *[no] Hier gibt es keine: Kein Punkt ist für beide besser.
  }
map-build-name = Der Artikel nennt sie Bₛ(c), für eine Gruppe S und einen Punkt c. Jedes weitere Mitglied kann sie nur verkleinern.
map-build-every-group = Nach „{ $rule }“ wird jede Gruppe so geprüft, und eine Blockade genügt.
map-build-no-pair = Dazu braucht es zwei Gegner, die sich teilweise einig sind.
map-build-find-a-pair = Ziehen Sie den Punkt dorthin, wo zwei von verschiedenen Seiten dagegen sind, oder fügen Sie eine Person hinzu.
map-build-caption-0 = An diesem Punkt kreuzen sich keine Flächen zweier Gegner.
map-build-caption-1 = Der markierte Punkt liegt am Rand des Bevorzugten.
map-build-caption-2 = Beide Ränder gehen durch den markierten Punkt.
map-build-caption-3 = Die Überlappung ist, was die Gruppe vorzieht.
map-build-caption-4 = Je größer die Überlappung, desto weniger müssen sie ausschließen.
map-not-convex = Dieser Umriss ist nicht konvex, und die Karte braucht einen konvexen. Seine Hülle, die gestrichelte Linie, ginge, doch { $share } der Hülle liegen außerhalb des Umrisses und würden auch als Optionen zählen.
map-hull-picture = Der Umriss, schattiert, in seiner Hülle
map-use-hull = Die Hülle verwenden
map-keep-scene = Die jetzige Szene behalten
map-outline-read = Die Karte umfasst nun { $area } km², flächentreu. Ihre Koordinaten sind Kilometer östlich und nördlich von Länge { $longitude }, Breite { $latitude }.
map-hull-in-use = Es ist die Hülle des Umrisses, von der { $share } außerhalb des Umrisses liegen.
map-points-left-out = { $count ->
    [one] Ein Punkt der Datei wird
   *[other] { $count } Punkte der Datei werden
  } weggelassen: Standorte müssen innen liegen, und es kann { $most } geben.
map-tab-in-words = In Worten
map-tab-edit-the-voters = Abstimmende bearbeiten
map-tab-outline = Umriss
map-tab-pin-sites = Standorte setzen
map-tab-save-and-load = Speichern und laden
map-tab-export = Exportieren
map-name = Name
map-count = Anzahl
map-likes = Mag Optionen
map-likes-near = nahe einem Punkt
map-likes-towards = in einer Richtung
map-limit = Radius oder Schwelle
map-voters-help = Eine Person mag die Nähe eines Punkts und akzeptiert einen Radius darum, oder sie mag eine Richtung und akzeptiert die Punkte, deren Produkt mit ihr eine Schwelle erreicht.
map-shape-square = Quadrat
map-shape-triangle = Dreieck der Budgetposten
map-shape-hexagon = Sechseck
map-corners = Ecken eines konvexen Vielecks, der Reihe nach, eine je Zeile
map-use-corners = Diese Ecken verwenden
map-shares = Die drei Budgetposten, durch Kommas getrennt
map-site = Sein Name
map-pin = Setzen
map-unpin = { $name } lösen
map-send-sites = Standorte an „Ergebnisse“ senden
map-save = Szene speichern
map-load = Eine Szene laden oder einen Umriss in Länge und Breite (GeoJSON)
map-show-more = Mehr auf der Karte zeigen
map-change = In Worten lesen, bearbeiten oder speichern
