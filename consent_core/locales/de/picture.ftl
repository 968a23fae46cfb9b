# German, model-translated from en/picture.ftl.

picture-label = { $label } ({ $count }{ $part ->
    [yes] {" "}von { $all }
   *[no] {""}
  })
picture-segment = { $labelled ->
    [yes] { $label }:{" "}
   *[no] {""}
  }{ $count } { $accepts ->
    [yes] { $count ->
        [one] akzeptiert
       *[other] akzeptieren
      }
   *[no] { $count ->
        [one] ist
       *[other] sind
      } dagegen
  }.
picture-tap = { $accepts ->
    [yes] { $count } dagegen aufbringen
   *[no] { $count } dafür gewinnen
  }
picture-everyone = Alle Abstimmenden
picture-others = Andere Abstimmende
picture-accept-of = { $accept } von { $voters } { $accept ->
    [one] akzeptiert
   *[other] akzeptieren
  }
picture-accept = { $count } { $count ->
    [one] akzeptiert
   *[other] akzeptieren
  }
picture-object = { $count } dagegen
picture-supporters = { $count ->
    [one] Der einzige Befürworter: Gegen ihn wägt diese Regel die Gegner ab
   *[other] Die { $count } Befürworter: Gegen sie wägt diese Regel die Gegner ab
  }
picture-other-objectors = { $count } { $count ->
    [one] weitere Person ist dagegen, müsste
   *[other] weitere sind dagegen, müssten
  } aber mehr Optionen ausschließen
picture-group = Diese Gruppe: { $count }, also { $share } { $supporters ->
    [yes] so viele
   *[no] der Abstimmenden
  }
picture-reach = reicht also für { $reach } der Liste{ $short ->
    [0] {""}
    [one] : eine Person zu wenig
   *[other] : { $short } Personen zu wenig
  }
picture-tile = { $name } { $consent ->
    [yes] hat Konsent
   *[no] ist blockiert
  }.
picture-ask = Warum?
picture-better = { $ranked ->
    [yes] Was sie am liebsten mögen
   *[no] Das ist ihnen allen lieber
  }
picture-must-go = { $order ->
    [tied] Gleichauf am Ende, zählen also zusammen.
    [ranked] Was sie am wenigsten mögen.
   *[mixed] Für manche von ihnen nicht besser.
  } Zum Blockieren müssen sie { $count } von { $options } ausschließen, also { $share }
picture-many-better = { $count }, die sie alle vorziehen
picture-many-must-go = Zum Blockieren müssen sie { $count ->
    [0] nur diese
    [one] diese und eine weitere
   *[other] diese und { $count } weitere
  } ausschließen: { $share }
picture-needed = nötig: { $share }
picture-number = { $count }
picture-wants = Was die Gegner lieber hätten
picture-step = Bei { $better } gemeinsam bevorzugten zählt die größte Gruppe { $voters }, und es bräuchte { $takes }.
picture-closest = Alle bevorzugen { $better ->
    [one] dieselbe Option
   *[other] dieselben { $better } Optionen
  }:
picture-would-take = es bräuchte { $count }
picture-largest = größte { $exact ->
    [yes] {""}
   *[no] gefundene{" "}
  }Gruppe: { $count }
picture-in-common = Wie viele Optionen eine ganze Gruppe dieser vorzieht. Alle übrigen muss sie ausschließen; je mehr sie vorzieht, desto weniger Abstimmende braucht es.
picture-backs = { $count } für { $name }
picture-sit-out = Noch { $count } { $count ->
    [one] setzt aus, akzeptiert also beide oder zieht keine vor
   *[other] setzen aus, akzeptieren also beide oder ziehen keine vor
  }.
picture-what-would-change = Was es ändern würde
picture-is-that-fair = Ist das fair?
picture-wishes = Was würde die Option akzeptabel machen?
picture-show = Zeigen
picture-hint = Tippen Sie auf eine Person, um sie umzustimmen{ $tiles ->
    [yes] , oder auf eine Option, um nach deren ✓ oder ✕ zu fragen
   *[no] {""}
  }.
picture-waiting = Das Urteil wird berechnet…
picture-searching = Suche läuft…
picture-not-searched = Danach wurde nicht gesucht. In der App sucht „Weitere Änderungen“ auf Wunsch.
