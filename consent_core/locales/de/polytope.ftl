# German, model-translated from en/polytope.ftl.

polytope-this-point = Dieser Punkt
polytope-feature = Merkmal { $number }
polytope-vertex = Ecke { $number }
polytope-open = { $name } liegt zu knapp für ein Urteil, und { $support }.
polytope-stance-some = { $who } { $count ->
    [one] muss
   *[other] müssen
  } etwa { $share } aller Optionen ausschließen: alles, was { $count ->
    [one] dieser Person
   *[other] irgendeinem von ihnen
  } nicht besser gefällt.
polytope-stance-little = { $who } { $count ->
    [one] muss
   *[other] müssen
  } fast nichts ausschließen: Fast jede Option ist für die Gruppe besser.
polytope-stance-most = { $who } { $count ->
    [one] muss
   *[other] müssen
  } fast alle Optionen ausschließen.
polytope-stance-whole = { $who } { $count ->
    [one] zieht der Option nichts vor und muss
   *[other] sind sich über nichts Besseres einig und müssen
  } also alles ausschließen.
polytope-weighing = { $weighing ->
    [scaled] Bei dieser Stärke reichen diese { $share } der Abstimmenden für { $reach }.
    [support] Diese Regel wägt die Gruppe gegen { $supporters } Befürworter ab: Sie reicht für { $reach }.
   *[broad] Weniger Zustimmung heißt stärkere Vetos: Hier reicht die Gruppe für { $reach }.
  }
polytope-numbers = Vetos zählen hier { $strength ->
    [double] doppelt
    [triple] dreifach
   *[more] mehr
  }, also können über { $limit } der Abstimmenden jede Option ausschließen. { $object } { $object ->
    [one] ist
   *[other] sind
  } dagegen, und das ist mehr.
polytope-takes = Es braucht { $fewest } bis { $most }; die Gruppe hat { $count }.
polytope-price-in-range = Die Messung kann nicht sagen, ob eine Gruppe die Option blockiert; das Veto bleibt offen.
polytope-bar-reach = Sie reichen für { $share } aller Optionen
polytope-bar-must-go = Muss weg: etwa { $share }
polytope-range-sampled = ω* liegt zwischen { $low } und { $high }, mit { $confidence } Konfidenz, aus { $points } gezogenen Punkten.
polytope-range-qhull = ω* liegt zwischen { $low } und { $high }, nach Volumen, die Qhull gemessen hat.
polytope-everyone-sampled = Das Veto aller Abstimmenden beruht auf einer Stichprobe, mit { $confidence } Konfidenz.
polytope-notation = |S| = { $size }, und μ(Bₛ(c)) liegt zwischen { $low } und { $high }.
polytope-wins = Kein gezogener Punkt schlägt die Option im Duell entscheidend.
polytope-loses = Einige gezogene Punkte schlagen die Option im Duell entscheidend.
polytope-unanimity-open = Es ist nicht bekannt, ob alle einen anderen Punkt akzeptieren, der die Option schlagen würde.
polytope-contests-sampled = Es wurde kein Punkt gefunden, den alle akzeptieren; die Option trat deshalb gegen { $count } { $count ->
    [one] gezogenen Punkt
   *[other] gezogene Punkte
  } an. Für diese Stufe wird keine Konfidenz behauptet.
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
polytope-name-a-point = Die Datei ist eine Szene. Nennen Sie einen Punkt zum Beurteilen, etwa --at { $example }.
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
polytope-no-direction = Person { $number }: Die Richtung besteht nur aus Nullen. Geben Sie einem Merkmal ein Gewicht.
polytope-far-voter = Person { $number }: Der Idealpunkt ist über { $most } Polytopbreiten entfernt. Rücken Sie ihn näher, oder geben Sie Richtung und Schwelle an.
polytope-outside = Der Punkt { $point } liegt außerhalb des Polytops. Rücken Sie ihn hinein, etwa nach { $example }.
polytope-other-total = Die Teile { $point } ergeben { $sum }. Sie müssen { $total } ergeben; Brüche wie 1/3 sind erlaubt.
