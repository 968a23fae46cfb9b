# German, model-translated from en/contests.ftl.

contests-title = Die Duelle von { $name }
contests-caption = { $name } gewinnt { $wins } von { $contests } { $contests ->
    [one] Duell
   *[other] Duellen
  }.
contests-top = Die Smith-Menge ist schattiert: { $options }.{ $rest ->
    [0] {""}
   *[other] {" "}Jede Option darin schlägt jede außerhalb.
  }
contests-key = { $ring ->
    [yes] Pfeile führen vom Sieger zum Verlierer.
   *[no] Jede Option schlägt die unter ihr, außer wo ein Pfeil vom Sieger nach oben führt oder ein gestrichelter Bogen ein Unentschieden zeigt. Im Raster, sofern es Platz hat, ist ein volles Quadrat ein Sieg seiner Zeile.
  }{ $hidden ->
    [0] {""}
   *[other] {" "}Die Tabelle hat { $hidden } mehr.
  }
contests-described = { $own } { $top } { $key }
contests-smith = Smith-Menge
contests-scores = { $name } : diese
contests-head-against = Gegen
contests-head-own = Stimmen für sie
contests-head-other = Für die andere
contests-head-result = Ergebnis
contests-result = { $result ->
    [wins] gewinnt
    [loses] verliert
   *[ties] unentschieden
  }{ $dominated ->
    [yes] , und ist für niemanden besser
   *[no] {""}
  }
