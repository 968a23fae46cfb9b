# German, model-translated from en/plane.ftl.

plane-name = { $split ->
    [yes] Die Aufteilung { $place }
   *[no] Der Punkt { $place }
  }
plane-share = { $name } { $share }
plane-split = { $first }, { $second }, { $third }
plane-on-edge = { $name } steht auf der Kippe: zu knapp für ein Urteil.
plane-needs = { $count } { $count ->
    [one] Person muss
   *[other] Abstimmende müssen
  } die Option akzeptieren.
plane-other-story = Die Geschichte dieser Szene handelt von einer anderen Regel, „{ $rule }“: { $story }
plane-rules = { $name } ist nach { $extent ->
    [none] keiner der { $rules } Regeln
    [all] allen { $rules } Regeln
   *[some] { $count } der { $rules } Regeln
  } blockiert.
plane-rules-blocking = Blockiert nach { $rules }.
plane-principle = { $everyone ->
    [yes] Jede Gruppe darf
   *[no] Gegner dürfen
  } einen Teil der Karte ausschließen, der kleiner ist als ihr Teil der Abstimmenden.
plane-who = { $count ->
    [one] Diese Person
   *[other] Diese Abstimmenden
  }
plane-stance-last = { $who } { $count ->
    [one] setzt die Option ganz ans Ende und muss
   *[other] setzen die Option ganz ans Ende und müssen
  } keine Fläche ausschließen.
plane-stance-worst = { $who } { $count ->
    [one] zählt
   *[other] zählen
  } die Option zu den schlechtesten { $share } der Karte.
plane-stance-mixed = { $who } müssen zusammen { $share } der Karte ausschließen.
plane-stance-whole = { $who } { $count ->
    [one] zieht der Option nichts vor und muss
   *[other] sind sich über nichts Besseres einig und müssen
  } also alles ausschließen.
plane-weighing-scaled = Vetos zählen { $strength ->
    [double] doppelt
    [triple] dreifach
    [half] halb
    [more] mehr
   *[less] weniger
  }: Diese { $share } der Abstimmenden reichen für { $reach } der Karte.
plane-weighing-support = Diese Regel wägt die Gruppe gegen { $supporters } Befürworter ab: Sie reicht für { $reach } der Karte.
plane-weighing-broad = Weniger Zustimmung heißt stärkere Vetos: Hier reicht die Gruppe für { $reach } der Karte.
plane-numbers-scaled = Vetos zählen hier { $strength ->
    [double] doppelt
    [triple] dreifach
   *[more] mehr
  }, also können über { $limit } der Abstimmenden die ganze Karte ausschließen. { $object } { $object ->
    [one] ist
   *[other] sind
  } dagegen, und das ist mehr.
plane-too-close = Das ist zu knapp für ein Urteil.
plane-free = Bei so wenig Zustimmung kann jeder einzelne Gegner die Option blockieren.
plane-spared-by-veto = Das Veto allein würde die Option verschonen.
plane-range = Für geschlossene Formeln sind es zu viele Gegner: ω* liegt zwischen { $low } und { $high }.
plane-notation = |S| = { $size }, μ(Bₛ(c)) = { $area }{ $everyone ->
    [yes] ; nur unter Gegnern
   *[no] ,
  } ω*(c) = { $omega }.
plane-wins = Kein Punkt schlägt die Option im Duell, weil alle sie akzeptieren.
plane-loses = Alle akzeptieren einen anderen Punkt, der die Option im Duell schlägt.
plane-loses-to = Alle akzeptieren einen anderen Punkt, etwa { $point }, der die Option im Duell schlägt.
plane-wins-on-grid = Kein Punkt des Rasters schlägt die Option im Duell entscheidend.
plane-loses-on-grid = Andere Punkte schlagen die Option im Duell entscheidend.
plane-on-grid = Die Duelle finden zwischen den Punkten eines Rasters statt; dieser Teil ist also eine Näherung.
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
plane-method-grid = Gebiete und Duelle werden auf einem Raster gemessen.
plane-method-unanimous = Der Punkt und das, was alle akzeptieren, brauchen kein Raster; andere Gebiete werden auf einem gemessen.
plane-method-regions = Gebiete werden auf einem Raster gemessen, der Punkt selbst nicht.
plane-cover = etwa { $share } der Karte
plane-cover-little = unter 1 % der Karte
plane-cover-nothing = 0 Punkte des Rasters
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
plane-legend-on-grid = { $what }, auf einem Raster
plane-legend-better = was die ganze Gruppe vorzieht, Bₛ(c)
plane-label-bought = gekauft von { $buyer }: { $share }
plane-label-reach =
    ihre Reichweite:
    { $clipped ->
    [yes] alles, was sie ablehnen
   *[no] die schlechtesten { $share }
  }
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
