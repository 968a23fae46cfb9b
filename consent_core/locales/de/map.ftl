# German, model-translated from en/map.ftl.

map-in-use = { $title } · { $voters } { $voters ->
    [one] Person
   *[other] Abstimmende
  } · { $rule }
map-needs-list = „{ $chosen }“ braucht eine Liste von Optionen, deshalb zeigt dies „{ $shown }“.
map-drag = Ziehen Sie den Punkt oder eine Person.
map-nearby = Zum nächsten Ort mit Konsent
map-no-consent-found = Es wurde kein Punkt mit Konsent gefunden. Versuchen Sie eine andere Regel, oder verschieben Sie eine Person.
map-bad-draft = Die Karte hat eine Anfrage gesendet, die dieser Server nicht lesen kann. Laden Sie die Seite neu.
map-blank = Noch ist niemand auf der Karte.
map-blank-next = Fügen Sie eine Person hinzu, und ziehen Sie sie an ihren liebsten Ort. Ziehen Sie dann ihre Raute so weit, wie sie noch akzeptiert.
map-blank-caption = Ohne Abstimmende gibt es nichts zu beurteilen.
map-preferred-by = bevorzugt von { $named ->
    [yes] { $name }
   *[no] der ganzen Gruppe
  }
map-show = Zeigen
map-line-accepts = Wer was akzeptiert
map-view-strength = Vetostärke
map-view-budget = Budgets
map-view-four = Vier Regeln nebeneinander
map-try-a-group = { $everyone ->
    [yes] Eine Gruppe Abstimmender probieren
   *[no] Eine Gruppe von Gegnern probieren
  }
map-scene = Szene
map-start-blank = Mit leerer Szene beginnen
map-build = Schritt für Schritt ansehen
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
map-build-heading-4 = Um den Punkt zu blockieren, muss ihr Veto den ganzen Rest umfassen.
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
map-build-caption-4 = Je größer die Überschneidung, desto weniger muss ihr Veto umfassen.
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

# German, model-translated from en/plane.ftl.

plane-share = { $name } { $share }
plane-other-story = Die Geschichte dieser Szene handelt von einer anderen Regel, „{ $rule }“: { $story }
plane-budget-none = Diese Regel verwendet keine Budgets.
plane-budget-nobody = Niemand ist dagegen, also kauft niemand.
plane-budget-switched-off = Bei Vetostärke 0 kaufen Budgets nichts.
plane-budget-free = Bei so wenig Zustimmung ist die ganze Karte gratis, also kann jeder einzelne Gegner sie kaufen.
plane-budget-buys = Jeder { $everyone ->
    [yes] Abstimmende
   *[no] Gegner
  } kauft so viel Karte weg, wie sein Budget erlaubt, angefangen bei dem, was er am wenigsten mag.
plane-budget-covers = { $blocks ->
    [yes] Einige von ihnen können den Punkt und alles, was sie weniger mögen, abdecken und behalten Budget übrig.
    [no] Keine Gruppe hat mehr, als nötig ist, um den Punkt und alles, was sie weniger mag, abzudecken.
   *[open] Ihre Budgets reichen ungefähr bis zum Punkt.
  }
plane-budget-loses = Die Option ist trotzdem blockiert, in den Duellen nach dem Veto.
plane-cover = etwa { $share } der Karte
plane-cover-little = unter 1 % der Karte
plane-cover-nothing = keine Fläche der Karte
plane-cover-unanimous = das von allen Akzeptierte, etwa { $share } der Karte
plane-cover-unanimous-speck = das von allen Akzeptierte, unter 0,01 % der Karte
plane-finding = Der Konsent umfasst { $share }
plane-caption = { plane-finding }.
plane-caption-widest = Am weitesten reicht der Konsent nach „{ $rule }“: { $share }.
plane-caption-strength = Dunklere Punkte überstehen ein stärkeres einstellbares Veto.
plane-untold = Die Abstimmenden und der Punkt
plane-all-to = Alles für { $name }
plane-all-buyers = { $everyone ->
    [yes] den Abstimmenden
   *[no] den Gegnern
  }
plane-legend-all = alle Optionen
plane-legend-consent = Konsent: { $share }
plane-legend-better = was die ganze Gruppe vorzieht, Bₛ(c)
plane-label-bought = gekauft von { $buyer }: { $share }
plane-table = Die Abstimmenden an diesem Punkt
plane-column-voter = Person
plane-column-count = Anzahl
plane-column-likes = Mag
plane-column-stance = An diesem Punkt
plane-count = { $count } ({ $share })
plane-likes-near = die Nähe von { $place }
plane-likes-towards = die Richtung { $place }
plane-likes-share = mehr für { $name }
plane-stance = { $objects ->
    [yes] dagegen
   *[no] akzeptiert
  }{ $strongest ->
    [yes] , in der stärksten Gruppe
   *[no] {""}
  }

# German, model-translated from en/polytope.ftl.

polytope-feature = Merkmal { $number }
polytope-vertex = Ecke { $number }
polytope-whole-space = { $whole ->
    [yes] Dies ist der ganze Raum.
   *[no] Dies ist ein Schnitt durch den Punkt. Jedes Urteil gilt für den ganzen Raum, in allen { $dimensions } Dimensionen.
  }
polytope-cover = Der Konsent umfasst { $extent ->
    [none] keinen Rasterpunkt
    [little] unter 1 %
   *[some] etwa { $share }
  } { $whole ->
    [yes] davon
   *[no] des Schnitts
  }, geschätzt aus einer Stichprobe.
polytope-thin-slice = Hier ist der Schnitt zu dünn zum Zeichnen: Bewegen Sie einen Regler zur Mitte.
polytope-label-preferred = von der Gruppe bevorzugt
polytope-legend-consent = Konsent, geschätzt
polytope-handle = Der beurteilte Punkt, bei { $place }. Bewegen mit den Pfeiltasten.
polytope-drag = { $sliders ->
    [0] Ziehen Sie den Punkt.
    [one] Ziehen Sie den Punkt, oder bewegen Sie den Regler für einen anderen Schnitt.
   *[other] Ziehen Sie den Punkt, oder bewegen Sie einen Regler für einen anderen Schnitt.
  }
polytope-more = { $sliders ->
    [0] Einen Punkt eingeben
   *[other] Andere Merkmale zeichnen oder einen Punkt eingeben
  }
polytope-axes = Zeichnen
polytope-axis = Gezeichnetes Merkmal { $number }
polytope-one-shape = Geben Sie die Optionen auf eine Weise an: als „vertices“, als „bounds“ eines Quaders oder als „polygon“.
polytope-no-polygon = Das braucht eine Szene mit „polygon“, und die Datei hat „vertices“ oder „bounds“. Öffnen Sie sie auf der Seite „Karte“ oder mit consent decide.
polytope-feature-count = Die Szene hat { $count } Merkmale und darf 1 bis { $most } haben. Lassen Sie einige weg.
polytope-dimensions = Die Ecken spannen { $count } Dimensionen auf, erlaubt sind { $most }. Lassen Sie Merkmale weg, oder geben Sie einen Quader durch seine „bounds“ an.
polytope-too-complex = Die Oberfläche des Polytops hat mehr als { $most } Stücke. Geben Sie weniger Ecken an oder einen Quader durch seine „bounds“.
polytope-one-point = Die Szene hat nur eine Option und also kein Volumen. Geben Sie mindestens zwei verschiedene Ecken oder weitere Grenzen an.
polytope-length = { $what } hat { $count } { $count ->
    [one] Zahl
   *[other] Zahlen
  }, und die Szene hat { $size } { $size ->
    [one] Merkmal
   *[other] Merkmale
  }. Geben Sie je eine Zahl an.
polytope-names = Es gibt { $count } Namen für { $size } Merkmale. Benennen Sie jedes oder keines.
polytope-no-vector = { $what } ist { $value }. Geben Sie eine Liste von Zahlen zwischen −10¹² und 10¹² an, etwa [0.5, 0.25, 1].
polytope-no-bounds = Die Grenzen von Merkmal { $number } sind { $value }. Geben Sie den kleinsten und den größten Wert an, etwa [-1, 1].
polytope-bounds-order = Die Grenzen von Merkmal { $number } sind vertauscht. Geben Sie den kleinsten Wert zuerst an.
polytope-outside = Der Punkt { $point } liegt außerhalb des Polytops. Rücken Sie ihn hinein, etwa nach { $example }.
polytope-other-total = Die Teile { $point } ergeben { $sum }. Sie müssen { $total } ergeben; Brüche wie 1/3 sind erlaubt.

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
scene-no-direction = Person { $number }: Die Richtung besteht nur aus Nullen. Geben Sie mindestens eine Zahl ungleich 0 an.
scene-negative-radius = Person { $number }: Der Radius liegt unter 0. Geben Sie 0 oder mehr an.
scene-far-voter = Person { $number }: Der Idealpunkt ist über { $most } Szenenbreiten entfernt. Rücken Sie ihn näher, oder geben Sie Richtung und Schwelle an.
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
scene-name-a-point = Die Datei ist eine Szene. Nennen Sie einen Punkt, etwa --at { $example }.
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

# German, model-translated from en/canvas.ftl.

canvas-map = Die Karte. { $finding }
canvas-add = Person hinzufügen
canvas-reshape = Umformen
canvas-remove = Entfernen
canvas-name = Der Name der Person
canvas-fewer = Eine Person weniger
canvas-more = Eine Person mehr
canvas-point = Der beurteilte Punkt
canvas-reach = Wie weit diese Person akzeptiert
canvas-edge = Eine neue Ecke nach Ecke { $number }
canvas-counted = { $name } ({ $count })
canvas-accepts = { $name }, akzeptiert
canvas-objects = { $name }, dagegen
canvas-handle = { $name }, bei { $place }. Bewegen mit den Pfeiltasten.
canvas-better = { $notation ->
    [yes] Bₛ(c): { $share }
   *[no] von ihnen bevorzugt: { $share }
  }
canvas-area = { $share } der Karte
canvas-shared = die Überlappung: { $share }
canvas-nothing-better = kein Punkt, den alle vorziehen: { $share }
canvas-by-objectors = von der ganzen Gruppe bevorzugt
canvas-rough = Grob: wird schärfer…
canvas-behind = Im Rückstand: holt auf…
canvas-sign-yes = ✓ nicht blockiert
canvas-sign-no = ✕ blockiert
canvas-sign-open = ? auf der Kippe
canvas-sign-none = …
canvas-cover = Konsent: { $share }
canvas-three-corners = Der Umriss braucht drei Ecken. Verschieben Sie diese stattdessen.

## The reason for the verdict on a point

point-name = { $split ->
    [yes] Die Aufteilung { $place }
   *[no] Der Punkt { $place }
  }
point-name-at = { $name } { $place }
point-this = { $space ->
    [map] Dieser Ort
    [splits] Diese Aufteilung
   *[options] Diese Option
  }
point-open = { $name } ist ein zu knapper Fall für ein Urteil, und { $support }.
point-part-a = { $part ->
    [p1-2] die Hälfte
    [p1-3] ein Drittel
    [p2-3] zwei Drittel
    [p1-4] ein Viertel
    [p3-4] drei Viertel
    [p1-5] ein Fünftel
    [p1-10] ein Zehntel
   *[other] { $share }
  }
point-part-the = { $part ->
    [p1-2] die Hälfte
    [p1-3] ein Drittel
    [p2-3] zwei Drittel
    [p1-4] ein Viertel
    [p3-4] drei Viertel
    [p1-5] ein Fünftel
    [p1-10] ein Zehntel
   *[other] { $share }
  }
point-any-part = { $part } { $space ->
    [map] der Karte
    [splits] aller Aufteilungen
   *[options] aller Optionen
  }
point-worst-part = { $part } { $space ->
    [map] der Karte
    [splits] aller Aufteilungen
   *[options] aller Optionen
  }, beginnend mit dem Unbeliebtesten
point-entitled = { $who } { $weighing ->
    [share] { $count ->
        [one] ist
       *[other] sind
      } { $part } der Abstimmenden. Daher
    [scaled] { $count ->
        [one] ist
       *[other] sind
      } { $part } der Abstimmenden. Bei dieser Stärke
   *[support] { $count ->
        [one] steht
       *[other] stehen
      } { $supporters } { $supporters ->
        [one] Person
       *[other] Personen
      } gegenüber, die dafür { $supporters ->
        [one] ist
       *[other] sind
      }. Daher
  } gilt ihr Veto für { $veto }.
point-included = Dazu gehört { $space ->
    [map] dieser Ort
    [splits] diese Aufteilung
   *[options] diese Option
  }.
point-about = etwa { $share }
point-takes = Um { $space ->
    [map] diesen Ort
    [splits] diese Aufteilung
   *[options] diese Option
  } zu blockieren, { $case ->
    [whole] müsste das Veto alles umfassen, denn sie sind sich über nichts Besseres einig.
    [one] muss das Veto die unbeliebtesten { $share } umfassen.
   *[mixed] muss das Veto { $share } umfassen, nämlich alles, was jemand von ihnen noch weniger mag.
  }
point-enough = { $blocks ->
    [yes] Ihr Veto ist also groß genug.
    [no] Ihr Veto ist also zu klein.
   *[open] Das ist zu knapp für ein Urteil.
  }
point-large-group = { $who } { $agree ->
    [yes] { $count ->
        [one] zieht
       *[other] ziehen gemeinsam
      } etwas anderes vor. Mehr braucht eine Gruppe dieser Größe nach dieser Regel nicht, um zu blockieren.
   *[no] { $blocks ->
        [yes] { $count ->
            [one] genügt
           *[other] genügen
          } nach dieser Regel, um alles zu blockieren.
       *[no] { $count ->
            [one] könnte
           *[other] könnten
          } mit einem gemeinsamen besseren Vorschlag blockieren, aber es gibt keinen.
      }
  }
point-free = Bei so wenig Zustimmung kann jede einzelne Person, die dagegen ist, blockieren.
point-outnumbered = { $weighing ->
    [support] Mehr Personen sind dagegen als dafür: { $object } zu { $accept }.
   *[other] { $object } { $object ->
        [one] Person ist
       *[other] Personen sind
      } dagegen, und { $limit } würden für ein Veto gegen alles genügen.
  }
point-no-veto-holds = Keine Gruppe hat dagegen ein Veto, aber es zählt auch der direkte Vergleich.
point-not-even-the-strongest = Nicht einmal die stärkste Gruppe kann hier blockieren.
point-others-might = Die Messung lässt offen, ob eine andere Gruppe blockiert.
point-needs = Nötig ist die Zustimmung von { $count } { $count ->
    [one] Person
   *[other] Personen
  }.
point-wins = Nichts gewinnt dagegen den direkten Vergleich, denn alle sind dafür.
point-loses = Alle akzeptieren einen anderen Punkt, und der gewinnt den direkten Vergleich.
point-loses-to = Alle akzeptieren einen anderen Punkt, etwa { $point }, und der gewinnt den direkten Vergleich.
point-unanimity-open = Es ist offen, ob alle einen anderen Punkt akzeptieren, der dann gewinnen würde.
point-sampled-contests = { $wins ->
    [yes] Kein Punkt der Stichprobe gewinnt den direkten Vergleich eindeutig.
   *[no] Einige Punkte der Stichprobe gewinnen den direkten Vergleich eindeutig.
  }
point-contests-note = Verglichen wurde mit einer Stichprobe von { $count } { $count ->
    [one] Punkt
   *[other] Punkten
  }, daher ist diese Stufe eine Näherung.
point-range = Nach der Messung liegt ω* zwischen { $low } und { $high }.
point-range-sampled = ω* liegt mit { $confidence } Konfidenz zwischen { $low } und { $high }, nach einer Stichprobe von { $points } Punkten.
point-everyone-sampled = Das Veto aller Abstimmenden beruht auf einer Stichprobe, mit { $confidence } Konfidenz.
point-notation = |S| = { $size }; μ(B_S(c)) ≈ { $area }{ $everyone ->
    [yes] ; nur unter den Gegenstimmen:
   *[no] ;
  } ω*(c) ≈ { $omega }.
point-rules = { $name } wird nach { $extent ->
    [none] keiner der { $rules } Regeln
    [all] allen { $rules } Regeln
   *[some] { $count } der { $rules } Regeln
  } blockiert.
point-rules-blocking = Blockiert wird nach { $rules }.
point-support = Dafür sind { $accept } von { $voters }.
preset-school-question = Wo soll die Schule stehen?
preset-school = Eine Schule hier
preset-clinic-question = Wo soll die Klinik stehen?
preset-clinic = Eine Klinik hier
preset-ground-question = Wo soll der Sportplatz liegen?
preset-ground = Ein Sportplatz hier
preset-budget-question = Wie teilen wir das Budget auf?
plane-label-blocked = blockiert von { $who }
plane-groups = { $count } Gruppen ({ $voters })
plane-label-outnumbered = blockiert, weil zu viele dagegen sind
plane-label-beaten = im Vergleich unterlegen
plane-pointed = Dieser Teil ist { $blocked }.
plane-unit = Eine Figur steht für { $count } Personen.
plane-method-refined = Bei so vielen Personen wird der Rand aus Stichproben bestimmt.
plane-method-contests = Die direkten Vergleiche beruhen auf einer Stichprobe von Punkten.
map-bar = { $notation ->
    [yes] B_S(c) umfasst { $area }.
   *[no] Die gelbe Fläche, die sie alle vorziehen, umfasst { $area }.
  } Zum Blockieren müssen es mehr als { $needed } sein.
map-shade = Zeigen, was die Gruppe vorzieht
map-stays-rough = Die Karte bleibt grob. { $reason }
map-sharpen-again = Erneut versuchen
map-text = { $key ->
    [title] Name der Szene
    [question] Ihre Frage
   *[point_name] Name des Punkts
  }
map-save-region = Das Gebiet mit Konsent speichern (GeoJSON)
canvas-failed = Grobes Bild
scene-region-needs-polygon = --region gilt für eine Szene mit „polygon“, und diese Datei hat keines. Lassen Sie --region weg.
