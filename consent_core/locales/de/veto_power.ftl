# German, model-translated from en/power.ftl.

power-finding = { $size } von { $voters } { $voters ->
    [one] Person
   *[other] Personen
  } { $size ->
    [one] kann
   *[other] können
  } { $count } von { $options } { $options ->
    [one] Option
   *[other] Optionen
  } per Veto blockieren
power-whatever = Das gilt, was die anderen auch tun, für beliebige Optionen, die die Gruppe wählt.
power-unknown = Der Artikel nennt für „{ $chosen }“ keine Vetomacht, deshalb zeigt dies „{ $shown }“.
power-next = { $any ->
    [yes] Für { $count } { $count ->
        [one] Veto
       *[other] Vetos
      } braucht es { $takes } { $takes ->
        [one] Person
       *[other] Personen
      }.
   *[no] Nicht einmal alle zusammen hätten { $count } { $count ->
        [one] Veto
       *[other] Vetos
      }.
  }
power-caption = Die grauen Stufen zählen ganze Vetos nach { $rule }. Die Kurven gelten für eine sehr lange Liste: Dort können { $share } der Abstimmenden { $reach } blockieren.
power-key = Ziehen Sie den Punkt, um die Größe der Gruppe zu ändern.
power-we = Wir sind
power-voters = Von insgesamt
power-options = Optionen
power-out-of-range = „{ $what }“ braucht eine ganze Zahl von { $low } bis { $high }. Tippen Sie eine ins Feld.
power-drag = Die Größe der Gruppe
power-group = Unsere Gruppe: { $count }
power-others = Übrige: { $count }
power-ruled-out = Unsere Vetos: { $count }
power-remain = Übrige Optionen: { $count }
power-hundredths = Ein Kästchen steht für ein Hundertstel der Liste.
power-axis-voters = Abstimmende in der Gruppe
power-axis-options = Vetos
power-more = { $more ->
    [yes] Nur die vier Regeln
   *[no] Weitere Regeln zeigen
  }
power-tab-every-rule = Alle Regeln als Tabelle
power-tab-strongest-groups = Die Gruppen Ihrer Stimmzettel
power-load = Stimmzettel laden, die das zeigen
power-showcase = Eine erfundene Stadt mit { $voters } Personen
power-story = in einer erfundenen Stadt mit { $voters } Personen { $size ->
    [one] lehnt { $size } Nachbar
   *[other] lehnen { $size } Nachbarn
  } { $plans } ab
power-neighbours = Nachbarn
power-rest = Rest der Stadt
power-site = Standort { $number }
power-plan = { $number ->
    [1] Obstwiese
    [2] Spielplatz
    [3] Klinik
    [4] Schule
    [5] Park
    [6] Bücherei
    [7] Schwimmbad
    [8] Markt
    [9] Stadion
    [10] Kasino
    [11] Autobahn
   *[12] Deponie
  }
power-table = Die Vetos von { $size } der { $voters } { $voters ->
    [one] Person
   *[other] Personen
  }
power-column-rule = Regel
power-column-options = Vetos
power-column-share = Teil einer langen Liste
power-column-first = Abstimmende für ein Veto
power-column-sure = Sichere Zustimmung
power-of = { $part } von { $all }
power-first-veto = { $size ->
    [0] unmöglich
   *[other] { $size }
  }
power-sure = { $any ->
    [yes] mindestens { $share }
   *[no] keine
  }
power-groups-caption = Jede Marke ist die stärkste Gruppe gegen eine Option, bei der Zahl der Vetos, die sie braucht. Die grauen Stufen zeigen, wie viele Vetos eine so große Gruppe sicher hat.
power-groups = Die stärksten Gruppen
power-column-against = Gegen
power-column-voters = Abstimmende
power-column-must-buy = Nötige Vetos
power-axis-answered = Anteil der Gruppe an denen, die geantwortet haben
