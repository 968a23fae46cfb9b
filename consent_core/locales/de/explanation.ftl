# Model-translated from English.
# Ballots and groups of voters. Nothing is guessed about a label's grammar.

group-counted = { $label } ({ $count })
group-numbered = Gruppe { $label }
group-and-ballot = { $label }, Stimmzettel { $number }
group-unlabelled = { $count ->
    [one] Stimmzettel { $number }
   *[other] { $count } Abstimmende ({ $merged ->
        [yes] wie Stimmzettel
       *[no] Stimmzettel
      } { $number })
  }
group-ballots = { $count ->
    [one] Stimmzettel
   *[other] die Stimmzettel
  } { $numbers }
group-described = { $voters } ({ $what })
group-others = { $count } ohne Bezeichnung
group-part = { $label }: { $count } von { $all }
group-and-ballots = { $labels }, { $ballots }
group-ballot-read = Stimmzettel { $number }{ $single ->
    [yes] {""}
   *[no] {" "}({ $who })
  } akzeptiert { $accepted }. Abgelehnt: { $rejected }.
group-tier = { $options }{ $count ->
    [one] {""}
   *[other] {" "}(gleichauf)
  }
group-more-tiers = weitere
group-nothing = nichts
group-then = { $first }, dann { $rest }

# German, model-translated from en/changes.ftl.

changes-minds = { $which ->
    [lost] {""}
   *[other] { $won } Gegner { $won ->
        [one] akzeptiert
       *[other] akzeptieren
      } nun { $name }
  }{ $which ->
    [both] , und{" "}
   *[other] {""}
  }{ $which ->
    [won] {""}
   *[other] { $lost } Befürworter { $lost ->
        [one] wendet
       *[other] wenden
      } sich { $which ->
        [both] dagegen
       *[other] gegen { $name }
      }
  }
changes-minds-back = Meinungswechsel zurücknehmen
changes-if = { $consent ->
    [yes] Die Option wäre blockiert
   *[no] Die Option wäre nicht mehr blockiert
  }, wenn Folgendes geschieht: { $change }.
changes-if-proved = { $sentence } { $proof }
changes-win-over = { $who } { $count ->
    [one] akzeptiert
   *[other] akzeptieren
  } nun { $name }
changes-newcomers = { $count } neue { $count ->
    [one] Person kommt hinzu und akzeptiert
   *[other] Abstimmende kommen hinzu und akzeptieren
  } { $consent ->
    [yes] alles außer
   *[no] nur
  } { $name }
changes-proof-smallest = Die Suche hat bewiesen, dass weniger nicht reichen.
changes-proof-unshrinkable = Keiner von ihnen ist entbehrlich, doch es kann eine kleinere Gruppe geben.
changes-proof-enough = Das reicht; vielleicht reichen auch weniger.
changes-no-winning-over = Nach dieser Regel würde es nicht reichen, die Gegner zu gewinnen.
changes-no-time = Die Zeit lief ab, bevor eine Gruppe zum Umstimmen gefunden war.
changes-no-strength = Niemand ist dagegen, also ist kein Veto je stark genug, die Option zu blockieren.
changes-strength = Beim einstellbaren Veto ist die Option blockiert, sobald die Stärke über { $exact }{ $differ ->
    [yes] {" "}({ $rough })
   *[no] {""}
  } liegt.
changes-other-rule = Nach „{ $rule }“ { $consent ->
    [yes] ist sie blockiert
   *[no] hat sie Konsent
  }.
changes-rules-agree = Alle vier Hauptregeln stimmen bei dieser Option überein.
changes-standing = { $headline } { $line }
changes-same-verdict = Beide { $consent ->
    [yes] haben Konsent
   *[no] sind blockiert
  }. Konsent ist eine engere Wahl: Er ordnet die beiden nicht.
changes-head-to-head = Im Duell, ohne alle, die beide akzeptieren, hat { $kept } { $own } { $own ->
    [one] Stimme
   *[other] Stimmen
  } und { $lost } { $other }.
changes-not-how-many = Es kommt also nicht darauf an, wie viele gegen { $lost } sind, sondern wie tief sie die Option einordnen und wie einig sie sind.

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
coins-illustrate = Die Münzen dienen nur zum Nachrechnen: Niemand hat welche ausgegeben. Jede Option wird eigens geprüft, und dabei haben alle wieder alle Münzen.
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

# German, model-translated from en/choice.ftl.

choice-offer = Eine auswählen
choice-again = In einem Raum neu abstimmen
choice-how = Wie ausgewählt wird
choice-leave = Nicht auswählen
choice-seed = Startwert für das Los
choice-way-least-objection = Geringster Einwand
choice-way-most-accepted = Am meisten akzeptiert
choice-way-head-to-head = Duelle
choice-way = Auswahlverfahren: { $way }.
choice-ours = Die Auswahl ist unsere Ergänzung: Die Forschungsarbeit hinter den Regeln endet bei der engeren Wahl.
choice-chosen = { $name } ist ausgewählt.
choice-nothing = Nichts ist ausgewählt.
choice-by-nothing = Ausgewählt werden kann nur eine Option mit Konsent, also braucht es eine weitere Runde.
choice-by-only = Es ist die einzige Option mit Konsent.
choice-among = { $step ->
    [objection] den { $count } Optionen mit gleich geringem Einwand
    [support] den { $count } Optionen mit gleich viel Zustimmung
    [contests] den { $count } Optionen mit gleich vielen Duellsiegen
   *[consent] den { $count } Optionen mit Konsent
  }
choice-by-no-objection = Unter { $among } ist sie die einzige, die niemand ablehnt.
choice-by-objection = Unter { $among } ist sie am weitesten von einem Veto entfernt. Danach kommt { $rival }.
choice-by-support = Unter { $among } wird sie von den { $shares ->
    [yes] meisten Anteilen
   *[no] meisten Abstimmenden
  } akzeptiert: { $own }, gegenüber { $other } bei { $rival }.
choice-by-contests = Unter { $among } gewinnt sie die meisten Duelle, eine gegen eine: { $own }, gegenüber { $other } bei { $rival }{ $tied ->
    [yes] , wobei ein Unentschieden halb zählt
   *[no] {""}
  }.
choice-by-lot = { $level } liegen { $first ->
    [contests] bei den Duellen
   *[other] beim Einwand
  } und bei der Zustimmung gleichauf, also entschied das Los mit dem Startwert { $seed }.
choice-other-way = Nur ein Vergleich: Vor der Abstimmung hat die Gruppe vereinbart, nach „{ $way }“ auszuwählen, mit dem Startwert { $seed }.
choice-verified = { $name } ist nach „{ $way }“ ausgewählt, mit dem Startwert { $seed }.
choice-unknown = Es gibt kein Auswahlverfahren namens { $way }. { $cure }
choice-bad-seed = Der Startwert { $seed } ist keine ganze Zahl mit höchstens { $most } Ziffern. Schreiben Sie ihn wie 2026.
choice-seed-alone = Ein Startwert dient dem Los, das bei der Auswahl einer Option einen Gleichstand löst. Ergänzen Sie --choose, oder lassen Sie den Startwert weg.
choice-no-scene = --choose wählt aus einer Liste von Optionen, und diese Datei enthält eine Szene. Lassen Sie es weg.
choice-instead = { $consent ->
    [yes] Die Option ist in der engeren Wahl, aber ausgewählt ist { $name }.
   *[no] Ausgewählt ist { $name }. Ohne die Blockade käme diese Option nur in die engere Wahl.
  }
choice-about = { $name }: { $reason }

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
   *[no] Die Spalten haben dieselbe Reihenfolge wie die Zeilen. Ein volles Quadrat ist ein Sieg seiner Zeile, ein halbes ein Unentschieden.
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

# German, model-translated from en/strip.ftl.

strip-best = ← am liebsten
strip-worst = am wenigsten →
strip-rest = und { $count } weitere { $count ->
    [one] Person
   *[other] Abstimmende
  }{ $inside ->
    [0] {""}
   *[other] , davon { $inside } in der Gruppe
  }
strip-members = { $all ->
    [yes] in der Gruppe
   *[no] { $count } in der Gruppe
  }
strip-stance = { $accepts ->
    [yes] { $count ->
        [one] akzeptiert
       *[other] akzeptieren
      }
   *[no] dagegen
  }
strip-key-line = die Linie: was davor steht, wird akzeptiert
strip-key-shade = was die Gruppe kaufen muss{ $notation ->
    [yes] {" "}(L_S)
   *[no] {""}
  }
strip-key-coins = { $budgets ->
    [yes] gesetztes Budget
   *[no] gesetzte Münzen
  }
strip-none = keine
strip-ballot = { $name }: akzeptiert { $accepted }; abgelehnt { $rejected }.
strip-description = Stimmzettel, jeder von der besten zur schlechtesten Option.
strip-caption = { $leads ->
    [yes] Keine Option wird von mehr Abstimmenden akzeptiert als { $name }:
   *[no] Zustimmung für { $name }:
  } { $accept } von { $voters }.{ $all ->
    [yes] {""}
   *[no] {" "}Dies sind nur { $shown } von { $kinds } verschiedenen Stimmzetteln.
  }

## Saved ballots store these ids in their mark of a hypothetical change, so they cannot be renamed.

among-tried = Leerfelder sind { $way ->
    [abstain] Enthaltungen
   *[object] Ablehnungen
  }
shares-changes-minds = { $which ->
    [won] Gegner (Anteile: { $won_shares }) akzeptieren nun { $name }
    [lost] Befürworter (Anteile: { $lost_shares }) lehnen { $name } nun ab
   *[both] Gegner (Anteile: { $won_shares }) akzeptieren nun { $name }, und Befürworter (Anteile: { $lost_shares }) sind nun dagegen
  }
shares-changes-win-over = { $who } { $members ->
    [one] akzeptiert
   *[other] akzeptieren
  } nun { $name }
shares-who = { $members } { $members ->
    [one] Person
   *[other] Personen
  } (Anteile: { $amount })
shares-changes-newcomers = jemand kommt hinzu (Anteile: { $count_shares }) und akzeptiert { $consent ->
    [yes] alles außer
   *[no] nur
  } { $name }
