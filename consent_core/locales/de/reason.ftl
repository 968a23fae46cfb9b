# German, model-translated from en/reason.ftl.

reason-blocked = blockiert
reason-not-blocked = nicht blockiert
reason-consent = Konsent
reason-headline = { $name } { $case ->
    [consent] hat
   *[other] ist
  } { $verdict }{ $although ->
    [yes] , aber
   *[no] , und
  } { $support }.
reason-headline-outnumbered = { $name } ist { $verdict }: Mehr lehnen die Option ab, als sie akzeptieren.
reason-support = { $extent ->
    [nobody] niemand akzeptiert die Option
    [all] { $voters ->
        [one] die einzige Person akzeptiert die Option
       *[other] alle { $voters } akzeptieren die Option
      }
   *[some] { $only ->
        [yes] nur{" "}
       *[no] {""}
      }{ $accept } von { $voters } { $accept ->
        [one] akzeptiert
       *[other] akzeptieren
      } die Option
  }
reason-principle = { $everyone ->
    [yes] Jede Gruppe darf einen Teil der Liste ausschließen, der kleiner ist als ihr Teil der Abstimmenden.
   *[no] Gegner dürfen einen Teil der Liste ausschließen, der kleiner ist als ihr Teil der Abstimmenden.
  }
reason-no-group = Keine Gruppe kann die Option blockieren.
reason-unopposed = Niemand ist dagegen, also kann keine Gruppe die Option blockieren.
reason-no-veto = Vetos zählen hier nichts, also kann keine Gruppe die Option blockieren.
reason-who-objectors = { $count ->
    [one] { $which ->
        [all] Der einzige Gegner
        [strongest] Der stärkste Gegner
       *[some] Ein Gegner
      }
   *[other] { $which ->
        [all] Die Gegner
        [strongest] Die stärksten Gegner
       *[some] Einige Gegner
      }
  }
reason-who-voters = { $count ->
    [one] { $which ->
        [strongest] Der stärkste Widersacher
       *[other] Eine Person
      }
   *[other] { $which ->
        [all] Die Abstimmenden
        [strongest] Die stärksten Widersacher
       *[some] Einige Abstimmende
      }
  }
reason-labelled = { $who } ({ $labels })
reason-other-options = { $count ->
    [one] eine andere Option
   *[other] { $count } andere Optionen
  }
reason-last = { $who } { $count ->
    [one] setzt
   *[other] setzen
  } die Option ans Ende, und eine Option macht { $share } der Liste aus.
reason-worst = { $who } { $count ->
    [one] muss
   *[other] müssen
  } auch { $others } ausschließen, was { $count ->
    [one] nicht höher steht
   *[other] bei ihnen nicht höher steht
  }: { $share } der Liste.
reason-tied = { $who } { $count ->
    [one] setzt
   *[other] setzen
  } die Option und { $others } gleichauf ans Ende: zusammen { $share } der Liste.
reason-mixed = { $who } müssen zusammen auch { $others } ausschließen: { $share } der Liste.
reason-whole-list = { $who } { $count ->
    [one] zieht der Option nichts vor und muss
   *[other] sind sich über nichts Besseres einig und müssen
  } also die ganze Liste ausschließen.
reason-only-option = { $who } { $count ->
    [one] muss
   *[other] müssen
  } die ganze Liste ausschließen: Es gibt keine andere Option.
reason-share = Die Gruppe stellt { $share } der Abstimmenden.
reason-share-short = Die Gruppe stellt nur { $share } der Abstimmenden und braucht mehr.
reason-weighing-scaled = Vetos zählen { $strength ->
    [double] doppelt
    [triple] dreifach
    [half] halb
    [more] mehr
   *[less] weniger
  }: Diese { $share } der Abstimmenden reichen für { $reach } der Liste.
reason-weighing-support = Diese Regel wägt die Gruppe gegen { $supporters } Befürworter ab: Sie reicht für { $reach } der Liste.
reason-weighing-broad = Weniger Zustimmung heißt stärkere Vetos: Hier reicht die Gruppe für { $reach } der Liste.
reason-level = Genau gleich viel blockiert nicht.
reason-takes = Es braucht { $takes }; die Gruppe hat { $count }.
reason-takes-too-many = Selbst alle zusammen wären zu wenige.
reason-why-so-many = { $whom ->
    [scaled] Bei dieser Stärke braucht es
    [broad] Bei dieser Zustimmung braucht es
   *[other] Es braucht
  } für den Ausschluss von { $must_go } der { $options } Optionen mehr { $whom ->
    [support] Gegner als
   *[other] als
  } { $all ->
    [yes] die Zahl
   *[no] { $share }
  } { $whom ->
    [support] der Befürworter ({ $among })
   *[other] der Abstimmenden ({ $among })
  }{ $all ->
    [yes] {""}
   *[no] , also mehr als { $worth }: somit { $takes }
  }.
reason-from-the-bottom = Nur diese Option auszuschließen, könnte { $others } übrig lassen, und das wäre für mindestens ein Mitglied der Gruppe kein Gewinn.
reason-mostly = In der Gruppe: { $labels }.
reason-unit = Eine Figur steht für { $count } Abstimmende.
reason-reach-caption = { $outcome ->
    [past] Die Gruppe reicht über die { $share } hinaus, die sie ausschließen muss, und blockiert also.
    [level] Die Gruppe reicht genau für die { $share }, die sie ausschließen muss, und zum Blockieren braucht es mehr.
   *[short] Die Gruppe reicht nicht für die { $share }, die sie ausschließen muss, und kann also nicht blockieren.
  }
reason-numbers-support = { $object } { $object ->
    [one] ist
   *[other] sind
  } dagegen, und { $accept } { $accept ->
    [one] akzeptiert
   *[other] akzeptieren
  }. Dann blockiert diese Regel, bei jeder Rangfolge.
reason-numbers-scaled = Vetos zählen hier { $strength ->
    [double] doppelt
    [triple] dreifach
   *[more] mehr
  }, also können über { $limit } der Abstimmenden die ganze Liste ausschließen. { $object } { $object ->
    [one] ist
   *[other] sind
  } dagegen, und das ist mehr.
reason-numbers-broad = Nach dieser Regel müssen mindestens { $needed } akzeptieren, bei jeder Rangfolge. Es sind nur { $share }.
reason-fewer-too = Auch weniger können blockieren, wenn sie die Option tief einordnen.
reason-bar-caption = { $share } akzeptieren die Option; das { $reached ->
    [yes] erreicht
   *[no] verfehlt
  } die { $needed }, die diese Regel verlangt.
reason-support-caption = Akzeptiert von { $accept }, abgelehnt von { $object }.
reason-disagree = { $everyone ->
    [yes] Die Abstimmenden
   *[no] Die Gegner
  } sind sich zu wenig einig, was besser ist.
reason-frontier = { $count } von ihnen { $count ->
    [one] zieht
   *[other] ziehen alle
  } { $better } vor und { $count ->
    [one] muss
   *[other] müssen
  } also die übrigen { $share } der Liste ausschließen.
reason-same-options = { $count ->
    [one] dieselbe Option
   *[other] dieselben { $count } Optionen
  }
reason-frontier-share = Dazu braucht es über { $share } aller Abstimmenden: { $takes }.
reason-frontier-scaled = Da Vetos { $strength ->
    [double] doppelt
    [triple] dreifach
    [half] halb
    [more] mehr
   *[less] weniger
  } zählen, braucht es dazu { $takes }.
reason-frontier-support = Gegen { $supporters } Befürworter braucht es dazu { $takes }.
reason-frontier-broad = Bei der Zustimmung, die die Option hat, braucht es dazu { $takes }.
reason-in-common = Von den Gruppen, die sich über etwas einig sind, zieht die aussichtsreichste { $options } vor.
reason-frontier-caption = Wie viel sie auch gemeinsam hat: Jede Gruppe ist zu klein, um die Option zu blockieren.
reason-count = { $share } der Abstimmenden müssen die Option akzeptieren, also { $needed }, und sie hat { $accept }.
reason-only-counts = Diese Regel zählt nur: Wie stark jemand dagegen ist, ändert nichts.
reason-rival = { $short ->
    [yes] { $name }
   *[no] eine andere Option
  }
reason-passed-the-veto = Kein Veto hält die Option auf, doch es folgen Duelle.
reason-beaten = Im Duell verliert sie gegen { $rival }, mit { $own } zu { $other }, wie gegen jede Option, die übrig bleibt.
reason-unbeaten = Im Duell schlägt sie jede andere, auch { $rival }, mit { $own } zu { $other }.
reason-drawn = Keine andere schlägt sie im Duell. Gegen { $rival } steht es unentschieden, { $own } zu { $other }.
reason-cycle = Sie verliert gegen { $rival }, mit { $own } zu { $other }, doch eine Kette von Siegen und Unentschieden führt zu jeder anderen.
reason-unrivalled = Es ist keine Option übrig, die sie schlagen könnte.
reason-how-contests-go = Wer beide akzeptiert, setzt aus; die anderen stützen, was sie vorziehen.
reason-duel-caption = Sie { $outcome ->
    [wins] gewinnt
    [loses] verliert
   *[ties] spielt unentschieden
  } gegen { $rival }.
reason-dominated = Alle finden { $rival } ebenso gut, und { $other } Gegner { $other ->
    [one] zieht
   *[other] ziehen
  } jene Option vor.
reason-undominated = Keine andere Option ist für alle ebenso gut und für einen Gegner besser.
reason-how-dominance-goes = Eine Option gilt als gut genug für eine Person, die sie akzeptiert oder nicht weniger mag.
reason-sum = Die Punkte der Option ergeben { $total } und die Linien der Abstimmenden { $bar }.
reason-sum-needs = { $strict ->
    [yes] Sie braucht mehr, da jemand sogar den eigenen Favoriten ablehnt.
   *[no] Sie braucht mindestens ebenso viel.
  }
reason-sum-total = Ihre Punkte: { $total }
reason-sum-bar = Die Linien der Abstimmenden: { $bar }
reason-sum-caption = Ihre Punkte { $consent ->
    [yes] reichen
   *[no] reichen nicht
  } für die Linien der Abstimmenden.
reason-shortfall = Die Option bleibt insgesamt um { $total } unter den Linien der Abstimmenden, { $outcome ->
    [least] und keine um weniger.
    [more] und { $rival } nur um { $bar }.
   *[marks] ebenso wie { $rival }, doch mehr Abstimmende lehnen sie als ihren Favoriten ab.
  }
reason-shortfall-total = Ihr Fehlbetrag: { $total }
reason-shortfall-bar = Der kleinste, bei { $name }: { $bar }
reason-shortfall-caption = { $outcome ->
    [least] Keine Option hat einen kleineren Fehlbetrag.
    [more] Eine andere Option hat einen kleineren Fehlbetrag.
   *[marks] Beim Fehlbetrag liegt sie gleichauf und verliert den Stichentscheid.
  }
reason-scale-ranks = Jede Rangfolge wird zu Punkten, von 0 für das Schlechteste bis 1 für das Beste.
reason-scale-scores = { $kind ->
    [resistance] Widerstand zählt negativ.
   *[points] Punkte zählen wie angegeben.
  } { $thresholds ->
    [yes] Eine Linie ist die Schwelle der Person.
   *[no] Eine fehlende Schwelle ergibt sich aus dem, was die Person akzeptiert.
  }
reason-line-who = { $count } { $everyone ->
    [yes] { $count ->
        [one] Person
       *[other] Abstimmende
      }
   *[no] Gegner
  }
reason-line-takes = { $consent ->
    [yes] es bräuchte
   *[no] es braucht
  } { $takes }
reason-line-last = { $who } { $count ->
    [one] setzt
   *[other] setzen
  } sie ans Ende; { $takes }.
reason-line-group = { $who } { $count ->
    [one] muss
   *[other] müssen
  } { $must_go } Optionen ausschließen; { $takes }.
reason-line-whole-list = { $count ->
    [one] Ihr einziger Widersacher zieht ihr nichts vor.
   *[other] { $everyone ->
        [yes] Die Abstimmenden
       *[no] Ihre { $count } Gegner
      } sind sich zu wenig einig, was besser ist.
  }
reason-line-numbers-support = Sie hat mehr Gegner als Befürworter.
reason-line-numbers-scaled = { $object } Gegner { $object ->
    [one] reicht
   *[other] reichen
  } für die ganze Liste.
reason-line-numbers-broad = Zu wenige akzeptieren sie, bei jeder Rangfolge.
reason-change-win = Die Option käme durch, wenn { $whom ->
    [all] { $count ->
        [one] ihr einziger Gegner
       *[other] alle ihre { $count } Gegner
      }
    [them] { $count } aus dieser Gruppe
    [any] { $count ->
        [one] ein beliebiger
       *[other] { $count } beliebige
      } ihrer Gegner
   *[chosen] { $count ->
        [one] der richtige
       *[other] die richtigen { $count }
      } ihrer Gegner
  } sie akzeptieren { $count ->
    [one] würde
   *[other] würden
  }.{ $fewest ->
    [yes] {""}
   *[no] {" "}Vielleicht reichen weniger.
  }
reason-change-lose = Die Option wäre blockiert, wenn { $whom ->
    [any] { $count ->
        [one] ein beliebiger
       *[other] { $count } beliebige
      }
   *[chosen] { $count ->
        [one] der richtige
       *[other] die richtigen { $count }
      }
  } ihrer Befürworter sie ablehnen und allein ans Ende setzen { $count ->
    [one] würde
   *[other] würden
  }.{ $fewest ->
    [yes] {""}
   *[no] {" "}Vielleicht reichen weniger.
  }
reason-change-newcomers = Die Option { $consent ->
    [yes] wäre blockiert
   *[no] käme durch
  }, wenn { $count } neue { $count ->
    [one] Person hinzukäme
   *[other] Abstimmende hinzukämen
  }, die { $consent ->
    [yes] alles andere
   *[no] nur sie
  } { $count ->
    [one] akzeptiert
   *[other] akzeptieren
  }.
reason-because-others = Bei weniger bliebe noch eine Gruppe, die sie blockieren kann.
reason-because-support = Jeder erhöht auch ihre Zustimmung, sodass es zum Blockieren mehr braucht.
reason-because-last = Sie müssten nur diese eine Option ausschließen, und dazu braucht es weniger Abstimmende.
reason-change-none = { $consent ->
    [yes] Es wurde keine Zahl neuer Gegner gefunden, die sie blockieren würde.
   *[no] Es wurde kein Meinungswechsel gefunden, mit dem sie durchkäme.
  }
reason-fair = Jede Gruppe hat dasselbe Recht, im Verhältnis zu ihrer Größe.
reason-remain = { $count ->
    [0] Keine Option bleibt übrig.
    [one] Eine Option bleibt übrig.
   *[other] { $count } Optionen bleiben zur Auswahl.
  }
reason-list-matters = Auch die Liste zählt: Striche man { $options }, { $consent ->
    [yes] wäre diese Option blockiert
   *[no] käme diese Option durch
  }.
reason-little-support = { $any ->
    [yes] Diese Regel verlangt keine Mehrheit.
   *[no] Diese Regel verlangt keinerlei Zustimmung.
  } Das Veto mit Zustimmung (AWVC) tut es und blockiert die Option.
reason-blanks = Diese Blockade beruht auf Leerfeldern: { $silent } der { $count } { $silent ->
    [one] hat
   *[other] haben
  } die Option nicht eingeordnet, und das zählt als { $apart ->
    [yes] letzter Platz
   *[no] Ablehnung und letzter Platz
  }.
reason-other-rule = Nur ein Vergleich: Die Gruppe hat vor der Abstimmung „{ $rule }“ vereinbart.
