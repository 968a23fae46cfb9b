# German, model-translated from en/network.ftl.

network-title = Das Flussnetz für { $name }
network-setting = Die Quelle s gibt jeder Person { $purse } Münzen. Sie dürfen zu jeder Option fließen, die die Person nicht lieber mag als { $name }, und jede Option lässt höchstens ihren Preis von { $price } zur Senke t durch.
network-path = Pfad { $number }: { $amount } mehr über { $path }
network-back = Wo der Pfad von einer Option zu Abstimmenden führt, holt er Münzen zurück, die sie dorthin gesandt hatten.
network-through = Durch kommen { $flow } der { $coins } Münzen.
network-nobody = Niemand lehnt { $name } ab, also hat das Netz keine Abstimmenden
network-spared = Jede Münze kommt durch, also blockiert keine Gruppe { $name }
network-spared-why = Der minimale Schnitt liegt direkt an der Quelle, und niemand ist auf ihrer Seite.
network-blocked = Der minimale Schnitt ist eine Gruppe, die { $name } blockiert
network-sides = Die Quelle erreicht noch { $who } und über sie { $options }.
network-sums = Die Gruppe hat { $coins } Münzen, und diese Optionen kosten { $cost }.
network-key = { $pooled ->
    [yes] Dieses Netz ist zu groß, um es Pfad für Pfad durchzugehen; seine Knoten sind deshalb nach ihrer Seite des Schnitts zusammengefasst.{" "}
   *[no] {""}
  }Die Zahlen sind Fluss / Kapazität. Die Kanten in der Mitte sind unbegrenzt.{ $cut ->
    [yes] {" "}Zwei Striche markieren eine Kante des Schnitts, und die Seite der Quelle ist schattiert.
   *[no] {""}
  }
network-objectors = Abstimmende
network-options = Optionen
network-ballots = { $count ->
    [one] Stimmzettel
   *[other] Die Stimmzettel
  } { $numbers }
network-voters = { $side ->
    [cut] Die Gruppe
    [others] Die anderen
   *[all] Alle
  }
network-no-veto = „{ $rule }“ hat kein Veto und also kein Flussnetz.
network-no-price = Bei dieser Stärke sind Vetos abgeschaltet: Kein Preis ist erreichbar, und es gibt kein Netz zu zeichnen.
network-too-large = Dieses Netz hat { $edges } Kanten, und höchstens { $most } werden gezeichnet. Das Urteil hängt nicht vom Bild ab.
network-step = Pfad für Pfad
network-start = Anfang
network-cut = der Schnitt
