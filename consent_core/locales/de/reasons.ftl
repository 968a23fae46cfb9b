# Model-translated from English.
# Why one option has consent or is blocked, in whole vetoes, and the words of its picture.
# $shares says that people count by their shares, and $partial that some voters abstain.
# $who is a count with its noun, and $count is the number that its verb agrees with.

## Counting people and shares

terms-of-all = { $shares ->
    [yes] { $partial ->
        [yes] der Anteile mit Antwort
       *[no] der Anteile
      }
   *[no] { $partial ->
        [yes] derer, die geantwortet haben
       *[no] der Abstimmenden
      }
  }
terms-shares = { $amount } { $one ->
    [yes] Anteil
   *[no] Anteile
  }
terms-size = { $people } { $people ->
    [one] Person
   *[other] Personen
  }, { $who }, { $options } { $options ->
    [one] Option
   *[other] Optionen
  }
terms-answered = Für diese Option zählt nur, wer zu ihr geantwortet hat: { $who }.
terms-weights = In Summen, Tabellen und im Spiel { $one ->
    [yes] zählt jeder Anteil
   *[no] zählen je { $unit } Anteile
  } als eine Stimme.
terms-by-shares = Jede Person zählt nach ihren Anteilen.

## The verdict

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
reason-support = { $extent ->
    [nobody] { $voters ->
        [0] niemand hat dazu geantwortet
       *[other] niemand{ $partial ->
            [yes] , der geantwortet hat,
           *[no] {""}
          } akzeptiert die Option
      }
    [all] { $voters ->
        [one] die einzige Person{ $partial ->
            [yes] {" "}mit Antwort
           *[no] {""}
          } akzeptiert die Option
       *[other] alle { $voters }{ $partial ->
            [yes] {" "}mit Antwort
           *[no] {""}
          } akzeptieren die Option
      }
   *[some] { $shares ->
        [yes] { $accept } von { $voters } Personen mit { $only ->
            [yes] nur{" "}
           *[no] {""}
          }{ $part } { $of_all }
       *[no] { $only ->
            [yes] nur{" "}
           *[no] {""}
          }{ $accept } von { $partial ->
            [yes] { $voters }, die geantwortet haben,
           *[no] { $voters }
          }
      } { $accept ->
        [one] akzeptiert
       *[other] akzeptieren
      } die Option
  }

## Parts of sentences

reason-number = { $count ->
    [1] ein
    [2] zwei
    [3] drei
    [4] vier
    [5] fünf
    [6] sechs
    [7] sieben
    [8] acht
    [9] neun
   *[other] { $count }
  }
reason-number-capital = { $count ->
    [1] Ein
    [2] Zwei
    [3] Drei
    [4] Vier
    [5] Fünf
    [6] Sechs
    [7] Sieben
    [8] Acht
    [9] Neun
   *[other] { $count }
  }
reason-vetoes = { $count ->
    [0] kein Veto
    [one] { $number } Veto
   *[other] { $number } Vetos
  }
reason-people = { $count } { $noun ->
    [voters] { $count ->
        [one] Person
       *[other] Personen
      }
   *[objectors] Gegner
  }
reason-with-shares = { $who } mit { $share } { $of_all }
reason-size = { $shares ->
    [yes] mehr als { $share } { $of_all }
   *[no] { $count } { $count ->
        [one] Person
       *[other] Personen
      }
  }
reason-labelled = { $who } ({ $labels })
reason-other-options = { $count ->
    [one] eine andere Option
   *[other] { $count } andere Optionen
  }
reason-same-options = { $count ->
    [one] dieselbe andere Option
   *[other] dieselben { $count } Optionen
  }
reason-that-option = jene Option

## A group blocks the option

reason-last = { $who } { $count ->
    [one] { $all ->
        [yes] ist dagegen und{" "}
       *[no] {""}
      }setzt
   *[other] { $all ->
        [yes] sind dagegen und{" "}
       *[no] {""}
      }setzen
  } die Option an die letzte Stelle.
reason-one-veto = Das genügt für ein Veto, denn dafür braucht es hier { $takes }.
reason-near-bottom = { $who } { $count ->
    [one] setzt
   *[other] setzen
  } die Option weit nach unten.
reason-prefer = { $who } { $count ->
    [one] bevorzugt
   *[other] bevorzugen alle
  } { $better }.
reason-needs = { $again ->
    [yes] Dazu braucht es
   *[no] Zum Blockieren braucht es
  } { $vetoes }, denn { $members ->
    [some] manche in der Gruppe mögen
    [between] zusammengenommen mag die Gruppe
   *[all] die Gruppe mag
  } { $others } { $liking ->
    [less] noch weniger
    [same] genauso wenig
   *[unsure] auch nicht lieber
  }.
reason-needs-rest = Zum Blockieren braucht es je ein Veto für die übrigen { $options } Optionen, diese eingeschlossen.
reason-needs-all = Zum Blockieren braucht es { $vetoes }, eines je Option, denn { $count ->
    [one] diese Person mag nichts lieber
   *[other] die Gruppe ist sich über nichts Besseres einig
  }.
reason-cost = { $number } { $count ->
    [one] Veto erfordert
   *[other] Vetos erfordern
  } { $takes }{ $enough ->
    [yes] , die Gruppe ist also groß genug
   *[no] {""}
  }.
reason-outnumbered = Mehr { $shares ->
    [yes] Anteile
   *[no] Personen
  } sind dagegen als dafür: { $object } zu { $accept }.
reason-too-many = { $who } { $count ->
    [one] ist
   *[other] sind
  } dagegen. Für ein Veto gegen jede Option der Liste braucht es nur { $limit }.
reason-then-blocks = Dann blockiert diese Regel die Option, unabhängig von den Rangfolgen.

## No group blocks the option

reason-unopposed = Niemand ist dagegen, also kann keine Gruppe die Option blockieren.
reason-no-veto = Vetos sind hier abgeschaltet, also kann keine Gruppe die Option blockieren.
reason-too-few = Nur { $who } { $count ->
    [one] ist
   *[other] sind
  } dagegen, und ein Veto erfordert { $takes }.
reason-holds = { $count ->
    [one] { $who } hat
   *[other] Die { $who } haben
  } { $holds }.
reason-split = { $everyone ->
    [yes] Die Abstimmenden
   *[no] { $who } sind dagegen, aber sie
  } können sich nur zusammentun, wenn sie sich einig sind, was besser wäre.
reason-closest = Am nächsten an einer Blockade{ $exact ->
    [yes] {""}
   *[no] , soweit geprüft,
  } { $count ->
    [one] ist
   *[other] sind
  } { $who }.
reason-others-short = Die anderen können sich nur zusammentun, wenn sie sich einig sind, was besser wäre. Dafür sind sich zu wenige einig.
reason-few-last = { $everyone ->
    [yes] Nur
   *[no] { $objectors } sind dagegen, aber nur
  } { $who } { $count ->
    [one] setzt
   *[other] setzen
  } die Option { $tied ->
    [yes] allein{" "}
   *[no] {""}
  }ans Ende.
reason-impossible = Selbst alle zusammen kämen nicht auf { $vetoes }.
reason-only-option = Es ist die einzige Option, und ihre Gegner sind zu wenige, um die ganze Liste zu blockieren.

## The reason in one line

reason-line = { $consent ->
    [yes] Keine Gruppe{ $everyone ->
        [yes] {""}
       *[no] {" "}von Gegnern
      } hat genug Vetos, um die Option zu blockieren.
   *[no] Eine Gruppe{ $everyone ->
        [yes] {""}
       *[no] {" "}von Gegnern
      } hat genug Vetos, um die Option zu blockieren.
  }
reason-line-last = { $who } { $count ->
    [one] setzt
   *[other] setzen
  } die Option ans Ende, und ein Veto erfordert { $takes }.
reason-line-group = { $who } { $count ->
    [one] hat
   *[other] haben
  } die { $vetoes }, die es zum Blockieren braucht.

## Where the number of voters comes from

why-number = Warum { $shares ->
    [yes] { $share }
   *[no] { $count } { $count ->
        [one] Person
       *[other] Personen
      }
  }?
why-rule = So funktioniert diese Regel
why-principle = { $by_support ->
    [yes] Diese Regel wiegt Gegner gegen Befürworter auf, also macht mehr Zustimmung ein Veto schwerer.
   *[no] Größere Gruppen bekommen mehr Vetos.
  }
why-share = Man verteilt { $shares ->
    [yes] die Anteile
   *[no] { $count } { $count ->
        [one] Person
       *[other] Personen
      }
  }{ $partial ->
    [yes] {" "}mit Antwort
   *[no] {""}
  } auf die { $options } Optionen: je { $about ->
    [yes] etwa{" "}
   *[no] {""}
  }{ $each }.
why-support = Man verteilt { $shares ->
    [yes] die Anteile der Befürworter
   *[no] { $count } { $count ->
        [one] Ja-Stimme
       *[other] Ja-Stimmen
      }
  } auf die { $options } Optionen: je { $about ->
    [yes] etwa{" "}
   *[no] {""}
  }{ $each }.
why-broad = Bei dieser Zustimmung beträgt { $shares ->
    [yes] der Anteil
   *[no] die Zahl der Personen
  } für jede der { $options } Optionen { $about ->
    [yes] etwa{" "}
   *[no] {""}
  }{ $each }.
why-scaled = { $double ->
    [yes] Vetos zählen hier doppelt, also genügt jeweils die Hälfte
   *[no] Vetos haben hier die Stärke { $strength }, also teilt man auch dadurch
  }: { $about ->
    [yes] etwa{" "}
   *[no] {""}
  }{ $each }.
why-total = { $number } { $count ->
    [one] Veto erfordert mehr als das
   *[other] Vetos erfordern mehr als { $count } × { $each } = { $total }
  }{ $shares ->
    [yes] {""}
   *[no] , also { $takes }
  }.
why-fair = Jede Gruppe hat dieses Recht{ $stays ->
    [yes] , und eine Option bleibt immer übrig
   *[no] {""}
  }.

## The questions that readers ask next

ask-more = Häufige Fragen
ask-join = Warum tun sich nicht alle { $everyone ->
    [yes] Abstimmenden
   *[no] Gegner
  } zusammen?
ask-join-answer = { $outcome ->
    [same] Das können sie, und hier sind schon alle gezählt.
    [blocks] Das können sie, und zusammen würden sie die Option auch blockieren. Genannt ist die Gruppe, die am wenigsten Vetos braucht.
   *[short] Zusammen hätten sie { $holds }, bräuchten aber { $needs }, weil sie Verschiedenes ablehnen.
  }
ask-worse = Warum zählen die schlechteren Optionen mit?
ask-worse-answer = Sonst könnte die Gruppe diese Option streichen und bekäme am Ende eine, die sie noch weniger mag. Die Vetos zählen nur für diese Prüfung: Jede andere Option wird eigens geprüft.
ask-few = Warum dürfen wenige blockieren, was die meisten akzeptieren?
ask-few-answer = Die Regel schützt jede Gruppe davor, dass ihr ihre schlechtesten Optionen aufgezwungen werden. Die Mehrheit hat dasselbe Recht, und mehr Vetos.
ask-few-supporters = Die Befürworter dieser Option hätten zusammen { $vetoes } gegen gemeinsam abgelehnte Optionen.

## Counts, contests and sums

reason-unanswered = Niemand hat dazu geantwortet, und eine Option ohne Antworten hat keinen Konsent.
reason-count = Die Option braucht { $who } dafür, und sie hat { $has }.
reason-only-counts = Diese Regel zählt nur: Wie stark jemand dagegen ist, ändert nichts.
reason-unrivalled = { $staged ->
    [yes] Kein Veto hält die Option auf, und es
   *[no] Es
  } ist keine andere übrig, die sie schlagen könnte.
reason-beaten = { $staged ->
    [yes] Niemand kann ein Veto gegen die Option einlegen, aber im
   *[no] Im
  } Duell verliert sie gegen { $rival }.
reason-unbeaten = { $staged ->
    [yes] Kein Veto hält die Option auf, und sie gewinnt jedes übrige
   *[no] Die Option gewinnt jedes
  } Duell, sogar gegen { $rival }.
reason-drawn = { $staged ->
    [yes] Kein Veto hält die Option auf, und sie verliert kein übriges
   *[no] Die Option verliert kein
  } Duell. Gegen { $rival } steht es unentschieden.
reason-cycle = { $staged ->
    [yes] Kein Veto hält die Option auf. Sie
   *[no] Die Option
  } verliert gegen { $rival }, aber Siege und Unentschieden drehen sich im Kreis, also bleiben beide.
reason-score-accept = { $who } { $count ->
    [one] akzeptiert
   *[other] akzeptieren
  } { $wins ->
    [yes] diese Option, aber nicht { $rival }
   *[no] { $rival }, aber nicht diese Option
  }; umgekehrt { $none ->
    [yes] tut das niemand
   *[no] sind es { $fewer }
  }.
reason-score-prefer = Ohne alle, die beide akzeptieren, { $count ->
    [one] bevorzugt
   *[other] bevorzugen
  } { $who } { $wins ->
    [yes] diese Option
   *[no] { $rival }
  }, gegenüber { $none ->
    [yes] null
   *[no] { $fewer }
  } für { $wins ->
    [yes] { $rival }
   *[no] diese Option
  }.
reason-both-answered = Es zählt nur, wer zu beiden geantwortet hat.
reason-dominated = Alle finden { $rival } mindestens ebenso gut, und unter den Gegnern { $count ->
    [one] findet
   *[other] finden
  } { $who } sie besser.
reason-undominated = Keine andere Option ist für alle ebenso gut und für einen Gegner besser.
reason-how-dominance-goes = Eine Option gilt als gut genug für eine Person, die sie akzeptiert oder nicht weniger mag.
reason-sum = { $partial ->
    [yes] Unter denen, die geantwortet haben, hat die Option
   *[no] Die Option hat
  } zusammen { $total } { $shares ->
    [yes] gewichtete{" "}
   *[no] {""}
  }Punkte, und die Linien der Abstimmenden liegen zusammen bei { $bar }.
reason-sum-needs = { $strict ->
    [yes] Sie braucht mehr, da jemand sogar den eigenen Favoriten ablehnt.
   *[no] Sie braucht mindestens ebenso viel.
  }
reason-sum-total = Ihre Punkte: { $total }
reason-sum-bar = Die Linien der Abstimmenden: { $bar }
reason-shortfall = Die Option bleibt insgesamt um { $total } unter den Linien der Abstimmenden, { $outcome ->
    [least] und keine um weniger.
    [more] und { $rival } nur um { $bar }.
   *[marks] ebenso wie { $rival }, doch mehr Abstimmende lehnen sie als ihren Favoriten ab.
  }
reason-shortfall-total = Ihr Fehlbetrag: { $total }
reason-shortfall-bar = Der kleinste, bei { $name }: { $bar }
reason-scale-ranks = Jede Rangfolge wird zu Punkten, von 0 für das Schlechteste bis 1 für das Beste.
reason-scale-scores = { $kind ->
    [resistance] Widerstand zählt negativ.
   *[points] Punkte zählen wie angegeben.
  } { $thresholds ->
    [yes] Eine Linie ist die Schwelle der Person.
   *[no] Eine fehlende Schwelle ergibt sich aus dem, was die Person akzeptiert.
  }

## What would change the verdict

reason-change = Die Option wäre { $consent ->
    [yes] blockiert, wenn { $who } sie { $count ->
        [one] ablehnen und ans Ende setzen würde
       *[other] ablehnen und ans Ende setzen würden
      }
   *[no] nicht mehr blockiert, wenn { $who } sie akzeptieren { $count ->
        [one] würde
       *[other] würden
      }
  }.{ $fewest ->
    [yes] {""}
   *[no] {" "}Vielleicht genügen weniger.
  }
reason-change-objectors = { $whom ->
    [all] { $count ->
        [one] ihr einziger Gegner
        [2] beide Gegner
       *[other] alle { $count } Gegner
      }
    [any] { $count ->
        [one] ein beliebiger Gegner
       *[other] { $count } beliebige Gegner
      }
    [group] { $count ->
        [one] irgendjemand
       *[other] beliebige { $count }
      } von diesen { $group }
    [whole] { $count ->
        [one] dieser Gegner
        [2] diese beiden Gegner
       *[other] diese { $count } Gegner
      }
   *[particular] { $count ->
        [one] ein bestimmter Gegner
       *[other] { $count } bestimmte Gegner
      }
  }
reason-change-supporters = { $whom ->
    [all] { $count ->
        [one] ihr einziger Befürworter
        [2] beide Befürworter
       *[other] alle { $count } Befürworter
      }
    [any] { $count ->
        [one] ein beliebiger Befürworter
       *[other] { $count } beliebige Befürworter
      }
   *[particular] { $count ->
        [one] ein bestimmter Befürworter
       *[other] { $count } bestimmte Befürworter
      }
  }
reason-change-none = { $consent ->
    [yes] Unter den Befürwortern fand sich keine Änderung, die die Option blockieren würde.
   *[no] Unter den Gegnern fand sich keine Änderung, die die Blockade aufheben würde.
  }
reason-because-others = Es braucht so viele, weil andere Gegner einspringen könnten.
reason-because-support = Das genügt, denn bei { $consent ->
    [yes] weniger Befürwortern erfordert ein Veto weniger
   *[no] mehr Befürwortern erfordert ein Veto mehr
  } Gegner.
reason-because-not-last = Es braucht so viele, weil Gegner, die sie nicht ans Ende setzen, bei diesem Veto nicht mitzählen.
reason-because-last = Wer sie ans Ende setzt, braucht nur ein Veto{ $by_support ->
    [yes] , und bei weniger Befürwortern erfordert das weniger Stimmen
   *[no] {""}
  }.
reason-list-matters = Ohne { $any ->
    [yes] eine beliebige andere Option
   *[no] { $options }
  } auf der Liste wäre sie { $consent ->
    [yes] blockiert
   *[no] nicht blockiert
  }{ $by_veto ->
    [yes] , weil { $consent ->
        [yes] Gegner dann ein Veto weniger bräuchten
       *[no] Vetos dann mehr Stimmen erfordern
      }
   *[no] {""}
  }.
reason-stricter = Die strengere Regel „{ $rule }“ blockiert die Option.
reason-other-rule = Nur ein Vergleich: Die Gruppe hat vor der Abstimmung „{ $rule }“ vereinbart.

## Blanks

reason-blanks = Diese Blockade beruht auf Leerfeldern: { $who } { $count ->
    [one] hat
   *[other] haben
  } die Option nicht eingeordnet, was als { $apart ->
    [yes] {""}
   *[no] Ablehnung und{" "}
  }letzter Platz zählt.
blanks-note = Für diese Option zählt, wer geantwortet hat: { $answered }. Dazu { $count ->
    [one] kommt
   *[other] kommen
  } { $who } mit Leerfeld, also Enthaltung.
blanks-if = { $way ->
    [abstain] Wären Leerfelder Enthaltungen
   *[object] Wären Leerfelder Ablehnungen
  }
blanks-would-turn = { blanks-if }, { $consent ->
    [yes] wäre die Option blockiert
   *[no] hätte die Option Konsent
  }.
blanks-change = { $consent ->
    [yes] keinen Konsent mehr
   *[no] Konsent
  } für { $options }
blanks-would-change = { blanks-if }, gäbe es { $changes }.
blanks-offer = { $way ->
    [abstain] Leerfelder als Enthaltung
   *[object] Leerfelder als Ablehnung
  }
blanks-with-flag = { $sentence } Mit --blanks { $way ->
    [abstain] abstain
   *[object] object
  } sehen Sie das.
blanks-ballot-read = { $ballot } Enthaltung: { $options }.
blanks-abstains = { $count ->
    [one] enthält sich
   *[other] enthalten sich
  }
blanks-by-shares = Leerfelder sind Enthaltungen. Befürworter und Gegner einer Option sind deshalb als Teile derer gezeichnet, die zu ihr geantwortet haben.
blanks-no-game = Niemand hat zu { $name } geantwortet, also gibt es dazu kein Spiel. Wählen Sie unter „Warum?“ eine andere Option.
blanks-shortfall = Der Fehlbetrag jeder Option wird von den Antwortenden auf alle Abstimmenden hochgerechnet.
blanks-principle = Leerfelder sind Enthaltungen: Für eine Option zählt nur, wer zu ihr geantwortet hat.

## The picture

picture-side-accept = { $shares ->
    [yes] { $who }
   *[no] { $count }
  } dafür
picture-side-object = { $shares ->
    [yes] { $who }
   *[no] { $count }
  } { $more ->
    [yes] ebenfalls{" "}
   *[no] {""}
  }dagegen
picture-side-group = { $plain ->
    [yes] { $count ->
        [one] Diese Person ist dagegen
       *[other] Diese { $count } sind dagegen
      }
   *[no] Diese Gruppe: { $who }
  }
picture-tap = { $accepts ->
    [yes] { $count } dagegen aufbringen
   *[no] { $count } dafür gewinnen
  }
picture-ask = Warum?
reason-unit = Eine Figur steht für { $count } Abstimmende.
picture-unit = Eine Figur steht für { $who }.
picture-better = { $shares ->
    [yes] Was diese Gruppe lieber hätte
   *[no] { $count ->
        [one] Was diese Person lieber hätte
       *[other] Was diese { $count } alle lieber hätten
      }
  }
picture-worst-first = Vetos beginnen ganz unten. Über die anderen Optionen wird getrennt entschieden.
picture-card = { $count ->
    [1] Veto
   *[other] Veto { $count }
  }
picture-card-held = Veto Nummer { $count }, das die Gruppe { $held ->
    [yes] hat
   *[no] nicht hat
  }
picture-takes = { $shares ->
    [yes] über { $share }
   *[no] ab { $count } { $count ->
        [one] Person
       *[other] Personen
      }
  }
picture-impossible = zu wenige Personen
picture-needed = nötige Zustimmung: mindestens { $who }
picture-wants = Was die Gegner lieber hätten
picture-backs = { $who } für { $name }
picture-sit-out = Außerdem: { $who }, für die beide akzeptabel oder gleich gut sind. Sie zählen für keine Seite.

## Around the picture

picture-wishes = Was die Option laut ihren Gegnern akzeptabel machen würde
picture-what-would-change = Was das Ergebnis ändern würde
picture-show = Beispiel zeigen
picture-waiting = Das Urteil wird berechnet…
picture-searching = Suche läuft…
picture-switch = Ausprobieren
picture-hint = oder eine Person antippen.
picture-not-searched = Danach wurde nicht gesucht. In der App sucht „Was wäre, wenn …“ auf Wunsch.
reason-shortlisted = Die Option bleibt in der engeren Wahl; gewonnen hat sie damit nicht.
reason-because-remaining = Die Hälfte zu erreichen genügt nicht, weil die übrigen Gegner noch ein Veto hätten.
ask-list = Spielt der Rest der Liste eine Rolle?
reason-all-too-small = Jede Gruppe, die sich einig ist, ist für eine Blockade zu klein.
