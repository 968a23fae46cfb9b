# German, model-translated from en/shares.ftl.

shares-whole = { $partial ->
    [yes] der Anteile mit Antwort
   *[no] der Anteile
  }
shares-convention = In Summen, Tabellen und im Spiel { $one ->
    [yes] zählt jeder Anteil
   *[no] zählen je { $unit } der Gewichte
  } wie eine abstimmende Person.
shares-principle = Jede Person zählt nach ihren Anteilen.
shares-unit = Eine Figur steht für { $amount } der Anteile.
shares-common-size = { $people } { $people ->
    [one] Person
   *[other] Personen
  } mit { $voters_shares } Anteilen, { $options } { $options ->
    [one] Option
   *[other] Optionen
  }
shares-among-note = Die Option wird unter denen beurteilt, die zu ihr geantwortet haben: { $people } mit { $count_shares } Anteilen. Die übrigen { $rest_shares } Anteile enthalten sich.
shares-among-convention = Für diese Option zählen nur die { $count_shares } Anteile, die zu ihr geantwortet haben.
shares-group-ballot-read = Stimmzettel { $number } (Gewicht { $count_shares }) akzeptiert { $accepted }. Er lehnt ab: { $rejected }.
shares-reason-headline-outnumbered = { $name } ist { $verdict }: Mehr Anteile sind dagegen als dafür.
shares-reason-support = { $extent ->
    [nobody] { $people ->
        [0] niemand hat zu der Option geantwortet
       *[other] niemand akzeptiert die Option
      }
    [all] alle{ $partial ->
        [yes] , die geantwortet haben,
       *[no] {""}
      } akzeptieren die Option
   *[some] { $accepting } von { $people } Personen, mit { $only ->
        [yes] nur{" "}
       *[no] {""}
      }{ $accept_part } { $whole }, { $accepting ->
        [one] akzeptiert
       *[other] akzeptieren
      } die Option
  }
shares-reason-principle = { $everyone ->
    [yes] Jede Gruppe darf
   *[no] Gegner dürfen
  } einen Teil der Liste ausschließen, der kleiner ist als ihr Teil { $whole }.
shares-reason-share = { $members ->
    [one] Diese Person hält
   *[other] Diese { $members } Personen halten
  } { $share } { $whole }.
shares-reason-share-short = { $members ->
    [one] Diese Person hält
   *[other] Diese { $members } Personen halten
  } nur { $share } { $whole }.
shares-reason-weighing-scaled = Vetos zählen { $strength ->
    [double] doppelt
    [triple] dreifach
    [half] halb
    [more] mehr
   *[less] weniger
  }: Diese { $share } { $whole } reichen für { $reach } der Liste.
shares-reason-weighing-support = Diese Regel wägt die Gruppe gegen die Befürworter mit { $supporters_part } { $whole } ab: Sie reicht für { $reach } der Liste.
shares-reason-takes = Es braucht mehr als { $bar }; die Gruppe hält { $count_part }.
shares-reason-takes-too-many = Selbst die Gesamtheit { $whole } wäre zu wenig.
shares-reason-why-so-many = { $whom ->
    [scaled] Bei dieser Stärke braucht es
    [broad] Bei dieser Zustimmung braucht es
   *[other] Es braucht
  } für den Ausschluss von { $must_go } der { $options } Optionen mehr als { $all ->
    [yes] die Gesamtheit
   *[no] { $share }
  } { $whom ->
    [support] der { $among_shares } Anteile der Befürworter
   *[other] der { $among_shares } Anteile
  }: mehr als { $worth }.
shares-group-counted = { $label } ({ $count_shares } Anteile)
shares-reason-numbers-support = Die Gegner halten { $object_part } { $whole } und die Befürworter { $accept_part }. Nach dieser Regel blockiert das immer, bei jeder Rangfolge.
shares-reason-numbers-scaled = Vetos zählen hier { $strength ->
    [double] doppelt
    [triple] dreifach
   *[more] mehr
  }, also können über { $limit } { $whole } die ganze Liste ausschließen. Die Gegner halten { $object_part }.
shares-reason-numbers-broad = Nach dieser Regel müssen mindestens { $needed } { $whole } akzeptieren, bei jeder Rangfolge. Es sind nur { $share }.
shares-reason-fewer-too = Auch weniger Anteile können blockieren.
shares-reason-bar-caption = { $share } { $whole } akzeptieren die Option; das { $reached ->
    [yes] erreicht
   *[no] verfehlt
  } die { $needed }, die diese Regel verlangt.
shares-reason-support-caption = Akzeptiert von { $accepting } mit { $accept_shares } Anteilen, abgelehnt von { $objecting } mit { $object_shares }.
shares-reason-frontier = { $members } von ihnen, mit { $count_part } { $whole }, { $members ->
    [one] zieht
   *[other] ziehen alle
  } { $better } vor und { $members ->
    [one] muss
   *[other] müssen
  } also die übrigen { $share } der Liste ausschließen.
shares-reason-frontier-share = Dazu braucht es mehr als { $bar }.
shares-reason-frontier-scaled = Bei dieser Stärke braucht es dazu mehr als { $bar }.
shares-reason-frontier-support = Gegen die Befürworter braucht es dazu mehr als { $bar }.
shares-reason-frontier-broad = Bei der Zustimmung, die die Option hat, braucht es dazu mehr als { $bar }.
shares-reason-count = { $share } { $whole } müssen die Option akzeptieren, und sie hat { $accept_part }.
shares-reason-beaten = Im Duell verliert sie gegen { $rival }, mit { $own_shares } zu { $other_shares } Anteilen, und keine Kette von Siegen oder Unentschieden führt zurück.
shares-reason-unbeaten = Im Duell schlägt sie jede andere, auch { $rival }, mit { $own_shares } zu { $other_shares } Anteilen.
shares-reason-drawn = Keine andere schlägt sie im Duell. Gegen { $rival } steht es unentschieden, { $own_shares } zu { $other_shares } Anteile.
shares-reason-cycle = Sie verliert gegen { $rival }, mit { $own_shares } zu { $other_shares } Anteilen, doch eine Kette von Siegen und Unentschieden führt zu jeder anderen.
shares-reason-dominated = Alle finden { $rival } ebenso gut, und Gegner mit { $other_shares } Anteilen ziehen jene Option vor.
shares-among-dominated = Alle, die zu beiden geantwortet haben, finden { $rival } ebenso gut, und Gegner mit { $other_shares } Anteilen ziehen jene Option vor.
shares-reason-sum = Nach dem Gewicht { $whole } ergeben die Punkte der Option { $total } und die Linien { $bar }.
shares-reason-line-takes = die Gruppe hält { $held_part } { $whole }, und { $consent ->
    [yes] es bräuchte
   *[no] es braucht
  } mehr als { $bar }
shares-reason-line-numbers-support = Mehr Anteile sind dagegen als dafür.
shares-reason-line-numbers-scaled = Die Gegner halten { $object_part } { $whole }, genug für die ganze Liste.
shares-reason-line-numbers-broad = Zu wenige Anteile akzeptieren sie, bei jeder Rangfolge.
shares-reason-change-win = Die Option käme durch, wenn { $members ->
    [one] der richtige
   *[other] die richtigen { $members }
  } ihrer Gegner, mit { $count_shares } Anteilen, sie akzeptieren { $members ->
    [one] würde.
   *[other] würden. Vielleicht reichen weniger.
  }
shares-reason-change-lose = Die Option wäre blockiert, wenn { $members ->
    [one] der richtige
   *[other] die richtigen { $members }
  } ihrer Befürworter, mit { $count_shares } Anteilen, sie ablehnen und allein ans Ende setzen { $members ->
    [one] würde.
   *[other] würden. Vielleicht reichen weniger.
  }
shares-reason-change-newcomers = Die Option { $consent ->
    [yes] wäre blockiert
   *[no] käme durch
  }, wenn jemand mit { $count_shares } neuen Anteilen hinzukäme und { $consent ->
    [yes] alles andere
   *[no] nur sie
  } akzeptierte.
shares-reason-fair = Jede Gruppe hat dasselbe Recht, im Verhältnis zu ihren Anteilen.
shares-reason-blanks = Diese Blockade beruht auf Leerfeldern: { $silent_shares } der { $count_shares } Anteile haben die Option nicht eingeordnet, und das zählt als { $apart ->
    [yes] letzter Platz
   *[no] Ablehnung und letzter Platz
  }.
shares-changes-minds = { $which ->
    [won] { $won_shares } Anteile akzeptieren nun { $name }
    [lost] { $lost_shares } Anteile lehnen { $name } nun ab
   *[both] { $won_shares } Anteile akzeptieren nun { $name }, und { $lost_shares } sind nun dagegen
  }
shares-changes-win-over = { $who } { $members ->
    [one] akzeptiert
   *[other] akzeptieren
  } nun { $name }
shares-who = { $members } { $members ->
    [one] Person
   *[other] Personen
  } mit { $amount } Anteilen
shares-changes-newcomers = jemand mit { $count_shares } neuen Anteilen kommt hinzu und akzeptiert { $consent ->
    [yes] alles außer
   *[no] nur
  } { $name }
shares-results-majority-blocked = Eine Mehrheit der Anteile akzeptiert auch { $options }, doch { $count ->
    [one] diese Option ist
   *[other] diese Optionen sind
  } blockiert.
shares-results-empty = { $unpopular ->
    [yes] Keine wird auch nur von der Hälfte der Anteile akzeptiert.
   *[no] Jede stößt auf mehr Einwand, als diese Regel erlaubt.
  }
shares-among-unpopular = Keine wird auch nur von der Hälfte der Anteile akzeptiert, die zu ihr geantwortet haben.
shares-results-closest = { $name } { $tied ->
    [yes] gehört zu den knappsten
   *[no] kommt am nächsten
  }, akzeptiert von { $accepting } der { $people } Personen, mit { $accept_part } { $whole }.
shares-results-below-majority = { $options } { $count ->
    [one] hat Konsent, obwohl weniger als die Hälfte der Anteile diese Option akzeptiert.
   *[other] haben Konsent, obwohl weniger als die Hälfte der Anteile sie akzeptiert.
  }
shares-among-below-majority = { $options } { $count ->
    [one] hat Konsent, obwohl weniger als die Hälfte der Anteile mit Antwort diese Option akzeptiert.
   *[other] haben Konsent, obwohl weniger als die Hälfte der Anteile mit Antwort sie akzeptiert.
  }
shares-results-support = { $accepting } von { $people } Personen, { $accept_part } der Anteile
shares-picture-label = { $label } ({ $count_shares }{ $part ->
    [yes] {" "}von { $all_shares }
   *[no] {""}
  })
shares-picture-segment = { $labelled ->
    [yes] { $label }:{" "}
   *[no] {""}
  }{ $count_shares } Anteile { $accepts ->
    [yes] akzeptieren
   *[no] sind dagegen
  }.
shares-picture-tap = { $accepts ->
    [yes] Eine Person dagegen aufbringen
   *[no] Eine Person dafür gewinnen
  }
shares-picture-accept-of = { $accept_shares } von { $voters_shares } Anteilen akzeptieren
shares-picture-accept = { $count_shares } Anteile akzeptieren
shares-picture-object = { $count_shares } Anteile dagegen
shares-picture-supporters = Die { $count_shares } Anteile der Befürworter: Gegen sie wägt diese Regel die Gegner ab
shares-picture-other-objectors = Noch { $count_shares } Anteile sind dagegen, außerhalb dieser Gruppe
shares-picture-group = Diese Gruppe: { $count_shares } Anteile, also { $share } { $supporters ->
    [yes] so viele
   *[no] { $whole }
  }
shares-picture-reach = reicht also für { $reach } der Liste
shares-picture-number = { $count_shares }
shares-picture-step = Bei { $better } gemeinsam bevorzugten hält die größte Gruppe { $voters_shares } Anteile, und es bräuchte { $takes_shares }.
shares-picture-would-take = es bräuchte { $count_shares } Anteile
shares-picture-largest = die größte { $exact ->
    [yes] {""}
   *[no] gefundene{" "}
  }Gruppe hält { $count_shares }
shares-picture-backs = { $count_shares } Anteile für { $name }
shares-picture-sit-out = Noch { $count_shares } Anteile setzen aus, akzeptieren also beide oder ziehen keine vor.
shares-chart-of = { $count_shares } von { $voters_shares } Anteilen
