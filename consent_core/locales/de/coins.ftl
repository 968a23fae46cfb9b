# German, model-translated from en/coins.ftl.

coins-amount = { $kind ->
    [budget] ein Budget von { $amount }
    [part] { $amount } Münze
    [one] { $amount } Münze
   *[other] { $amount } Münzen
  }
coins-unit = { $budgets ->
    [yes] Budget
   *[no] Münzen
  }
coins-illustrate = Die Münzen veranschaulichen nur: Niemand hat welche ausgegeben. Jede Option wird mit vollen Beuteln beurteilt, und eine hier gekaufte Option behält ihr eigenes Urteil.
coins-group = { $who } { $everyone ->
    [yes] { $count ->
        [one] ist dagegen
       *[other] tun sich dagegen zusammen
      }
   *[no] { $count ->
        [one] ist dagegen
       *[other] sind dagegen
      }
  }
coins-only-option = { $group }, und es gibt keine andere Option.
coins-last = { $group } und { $count ->
    [one] setzt
   *[other] setzen
  } die Option ans Ende.
coins-whole-list = { $group }, { $count ->
    [one] zieht aber keine andere Option vor und müsste
   *[other] ziehen aber keine Option gemeinsam vor und müssten
  } also die ganze Liste kaufen.
coins-prefers = { $group } und { $count ->
    [one] zieht
   *[other] ziehen
  } { $better } vor.
coins-must-buy = Um die Option loszuwerden, muss die Gruppe auch { $rest } wegkaufen, was { $count ->
    [one] ihr
   *[other] mindestens einem Mitglied
  } nicht besser gefällt.
coins-prices = Stellen Sie sich vor, jede Person hat { $purse }, und jede Option kostet { $price }{ $by_support ->
    [yes] {" "}(eine je Person, die diese Option akzeptiert)
   *[no] {""}
  }.
coins-product = { $times ->
    [1] { $total }
   *[other] { $times } × { $each } = { $total }
  }
coins-sums = Eine Blockade braucht mehr als { $takes }, und die Gruppe hat { $holds }{ $outcome ->
    [enough] ; das reicht.
    [level] . Genau genug blockiert nicht.
   *[short] ; das sind { $short } weniger.
  }
coins-worthless = Bei Vetostärke 0 kaufen die Münzen nichts, also kann keine Gruppe die Option blockieren.
coins-free = Bei so wenig Zustimmung kostet die Option nichts, also kann jeder einzelne Gegner sie blockieren, und { $count } { $count ->
    [one] Person ist
   *[other] Abstimmende sind
  } dagegen.
coins-closest = Keine Gruppe kann sich die Blockade leisten. Diese kommt ihr am nächsten.
coins-one-group = Unter den { $count } Gegnern reicht eine Gruppe.
coins-numbers-alone = Ihre Zahl allein entscheidet, bei jeder Rangfolge.
coins-holds = Die Gruppe hat { $amount }
coins-takes = Eine Blockade braucht mehr als { $amount }
coins-bars-caption = Die Gruppe hat { $blocks ->
    [yes] mehr
   *[no] nicht mehr
  } als den Preis einer Blockade.
coins-notation-empty = Niemand lehnt c ab, also gibt es kein S, und ω*(c) = ∞.
coins-notation = |S| = { $size }, B_S(c) = {"{"}{ $better }{"}"}, L_S = {"{"}{ $lower }{"}"}.{ $budgets ->
    [yes] {" "}μ(B_S(c)) = { $comparison }.
   *[no] {""}
  } { $accepted ->
    [yes] S enthält Abstimmende, die c akzeptieren, zählt also nur bei PVC und nicht für ω*(c).
   *[no] S blockiert bei ω-DVC für ω > { $omega }.
  }
coins-nobody-can-join = Niemand kann beitreten
coins-all-accept = Alle akzeptieren diese Option, also lässt sich keine Gruppe bilden.
coins-tick = Kreuzen Sie Abstimmende für eine Gruppe an
coins-each-member = Jedes Mitglied bringt Münzen mit, vielleicht aber auch Optionen, die die Gruppe kaufen muss.
coins-trial = Diese Gruppe { $blocks ->
    [yes] blockiert die Option
   *[no] blockiert die Option nicht
  }
coins-no-price = { $free ->
    [yes] Die Option kostet nichts.
   *[no] Bei Stärke 0 kaufen Münzen nichts.
  }
