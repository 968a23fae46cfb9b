# German, model-translated from en/why.ftl.

why-tab-what-would-change-it = Was wäre, wenn…
why-tab-every-ballot = Jeder Stimmzettel
why-tab-build-a-coalition = Koalition bilden
why-tab-this-and-not-that = Zwei Optionen vergleichen
why-tab-notation = Notation des Artikels
why-tab-save-a-record = Nachweis speichern
why-search = Nach Änderungen der Stimmzettel suchen (höchstens etwa 10 Sekunden)
why-try = Ausprobieren
why-compare-with = Vergleichen mit
why-falling = Dies ist das einstellbare Veto, gleich welche Regel gilt. Jeder Balken endet beim stärksten Veto, das seine Option übersteht (ω*). Das faire Veto ist 1.
why-in-coins = Dieselbe Prüfung, in Münzen gerechnet
why-smallest = Die kleinste blockierende Gruppe zeigen, nicht die stärkste
why-page = Seite der Stimmzettel, von { $pages }
why-take-strongest = Stärkste Gruppe nehmen
why-clear = Leeren
why-cannot-join = { $name }: kein Beitritt. Niemand darf helfen, eine Option zu blockieren, die er akzeptiert.
why-how-many = { $name }: wie viele
why-omega = ω*(c) = { $omega }.
why-work-out = ε* für diese Option berechnen
why-epsilons = Lokaler Budgetüberschuss ε* = { $local }; kritisches ε nach Chooi et al. = { $critical }.

# German, model-translated from en/steps.ftl.

steps-name-polarised = Polarisiert
steps-name-reordered = Umgeordnet
steps-name-moved = Gesenkt
steps-name-lines = Linien gezogen
steps-name-real = Echte Stimmzettel
steps-title-polarised = Beginnen, wo die Blockade klar ist
steps-title-reordered = Die Mitglieder ordnen die anderen Optionen um
steps-title-moved = Sie senken die Option auf ihren echten Platz
steps-title-lines = Sie akzeptieren, was sie wirklich akzeptieren
steps-title-real = Alle anderen stimmen wie in Wirklichkeit
steps-text-polarised = Stellen Sie sich vor, die Gruppe lehnt alles ab, und alle anderen ordnen die Optionen umgekehrt. { $whole ->
    [yes] Um { $name } zu erreichen, muss sie die ganze Liste streichen
   *[no] Sie setzt { $lower } ans Ende
  }: { $bought } von { $options } { $options ->
    [one] Option
   *[other] Optionen
  }. Dieser Teil ist kleiner als { $scaled ->
    [yes] { $omega }-mal ihr Teil
   *[no] ihr Teil
  } der Abstimmenden, { $size } von { $voters }, also lässt { $scaled ->
    [yes] ein Veto dieser Stärke
   *[no] eine faire Regel
  } sie { $name } blockieren.
steps-text-reordered = Nichts wandert von oberhalb von { $name } nach unterhalb, also steht ihre Sache so gut wie zuvor.
steps-text-moved = { $name } weniger zu mögen, oder nicht mehr als zuvor, kann einen Einwand dagegen nicht schwächen.
steps-text-lines = Für andere Optionen offen zu sein, kann ihren Einwand gegen { $name } nicht schwächen.
steps-text-real = Nur Abstimmende außerhalb der Gruppe haben ihre Stimmzettel geändert, und das kann ihren Einwand gegen { $name } nicht schwächen.

# German, model-translated from en/network.ftl.

network-title = Das Flussnetz für { $name }
network-setting = Die Quelle s gibt jeder Person { $purse } Münzen. Sie dürfen zu jeder Option fließen, die die Person nicht lieber mag als { $name }, und jede Option lässt höchstens ihren Preis von { $price } zur Senke t durch.
network-path = Pfad { $number }: { $amount } mehr über { $path }
network-back = Wo der Pfad von einer Option zu Abstimmenden führt, holt er Münzen zurück, die sie dorthin gesandt hatten.
network-through = Durch kommen { $flow } der { $coins } Münzen.
network-nobody = Niemand lehnt { $name } ab, also hat das Netz keine Abstimmenden
network-spared = Jede Münze kommt durch, also blockiert keine Gruppe { $name }
network-spared-why = Der minimale Schnitt liegt direkt an der Quelle, und niemand steht auf ihrer Seite.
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

## The row of links under the first screen

why-link-what-would-change-it = Was wäre, wenn …
why-tab-check-the-sums = Nachrechnen
why-link-check-the-sums = Nachrechnen
why-tab-tactics = Hätte jemand das erzwingen können?
why-link-tactics = { why-tab-tactics }
why-other-ballots = Was wäre bei anderen Stimmzetteln oder einer anderen Regel?
why-this-rule = Warum diese Regel?
steps-conclusion = Das sind die echten Stimmzettel, also blockiert jede Regel mit diesen Grundsätzen „{ $name }“.
steps-principle = Der Grundsatz: { $step ->
    [polarised] Eine einige Minderheit darf ihren Anteil der Liste ausschließen ({ $scaled ->
        [yes] ω-
       *[no] {""}
      }polarisierter Minderheitenschutz)
    [reordered] Die Reihenfolge der anderen Optionen ist egal (schwache Unabhängigkeit)
    [moved] Abzusinken hilft einer Option nie (Kandidatenmonotonie)
    [lines] Ihre Rivalen zu akzeptieren hilft einer Option nie (Monotonie im Zustimmungswettbewerb)
   *[real] Das Veto einer Gruppe hängt nicht von Außenstehenden ab (Lokalität)
  }.
steps-key = Stimmzettel laufen von der besten zur schlechtesten Option und akzeptieren, was links der Linie steht. Die Gruppe ist fett, und Gold zeigt, was sich eben geändert hat.{ $hidden ->
    [0] {""}
    [one] {" "}Eine weitere Stimme ist nicht gezeichnet.
   *[other] {" "}{ $hidden } weitere Stimmen sind nicht gezeichnet.
  }
steps-leave = Zurück zur Antwort
lists-title = Was wäre bei einer anderen Liste?
lists-add = { $kind ->
    [clone] Kopie von „{ $name }“
    [disliked] Bei allen unbeliebte Option
   *[loved] Bei allen beliebte Option
  } hinzufügen
lists-drop = Option streichen…
lists-name = { $kind ->
    [clone] Kopie von { $name }
    [disliked] Bei allen unbeliebt
   *[loved] Bei allen beliebt
  }
lists-change = { $kind ->
    [clone] eine Kopie von { $name } kommt auf die Liste
    [disliked] eine bei allen unbeliebte Option kommt auf die Liste
    [loved] eine bei allen beliebte Option kommt auf die Liste
   *[drop] { $name } wird von der Liste gestrichen
  }
lists-same = Kein Ergebnis ändert sich.
lists-verdict = „{ $name }“ ist { $turned ->
    [yes] { $consent ->
        [yes] nicht mehr
       *[no] jetzt
      }
   *[no] { $consent ->
        [yes] weiterhin nicht
       *[no] weiterhin
      }
  } blockiert.
lists-vetoes = Vorher { $count ->
    [one] brauchte
   *[other] brauchten
  } { $who } zum Blockieren { $needed }, und das erforderte { $took }. Jetzt braucht es { $needs }, und das erfordert { $takes }.
lists-before = Vorher
lists-after = Nachher
lists-explore = Diese Liste auf allen Seiten erkunden
tactics-bury = { $shares ->
    [yes] Gegner mit zusammen { $who } hätten
   *[no] { $count } ihrer Gegner { $count ->
        [one] hätte
       *[other] hätten
      }
  } die Option durch den letzten Platz blockieren können.{ $fewest ->
    [yes] {" "}Weniger hätten nicht genügt.
   *[no] {" "}Vielleicht hätten weniger genügt.
  }
tactics-cost = Das hat einen Preis, denn was sie wirklich am wenigsten mögen, rückt auf: Bei den geprüften Abstimmenden gäbe es dann Konsent für { $options }.
tactics-no-cost = Die geprüften Abstimmenden hätte das nichts gekostet: Keine blockierte Option hätte dann Konsent.
tactics-safe = Keine anderen Stimmzettel ihrer Gegner hätten ein Veto ergeben: Selbst alle zusammen haben keines.{ $staged ->
    [yes] {" "}Die anschließenden Duelle hätten sie vielleicht ändern können.
   *[no] {""}
  }
tactics-no-veto = Dieses Ergebnis beruht nicht auf einem Veto der Gegner, daher gilt nur die Suche unten.
tactics-supporters = Keine anderen Stimmzettel ihrer Befürworter hätten die Blockade aufgehoben, denn mehr als die Option zu akzeptieren können sie nicht tun.
tactics-gave-up = Die Blockierenden haben dafür auf etwas verzichtet. Hätten sie „{ $other }“ abgelehnt und ans Ende gesetzt, wäre stattdessen das blockiert und „{ $name }“ nicht.
tactics-gave-up-nothing = Die Blockierenden mussten nicht abwägen: Auch mit einem anderen letzten Platz hätten sie nicht stattdessen eine Option blockiert, die jetzt Konsent hat.
tactics-note = Hier gilt jeder Stimmzettel als ehrlich, und niemandem wird eine Lüge unterstellt. Das geht über den Forschungsartikel hinter dieser App hinaus, der Taktik offenlässt.
tactics-one-ballot = Hätte ein anderer Stimmzettel jemandem mehr genützt?
tactics-gain = Mehr nützen heißt: Die schlechteste Option mit Konsent ist eine, die sie wirklich lieber mögen. Bleibt vorher oder nachher nichts übrig, zählt das nicht als Gewinn.
tactics-whose = Wessen Stimmzettel
tactics-together = Alle mit diesem Stimmzettel, nicht nur eine Person
tactics-search = Besseren Stimmzettel suchen (höchstens etwa 10 Sekunden)
tactics-found = Ja, ein anderer Stimmzettel hätte mehr genützt, wenn alle anderen bei ihren Stimmzetteln geblieben wären.
tactics-none = Nein. Geprüft wurde jeder Stimmzettel, der alle Optionen ohne Gleichstand ordnet, und keiner hätte mehr genützt.
tactics-none-tried = Die Suche hat { $count } Stimmzettel geprüft und keinen besseren gefunden. Das beweist nicht, dass es keinen gibt.
tactics-ballot = Stimmzettel
tactics-true = Ehrlich
tactics-tactical = Taktisch
tactics-accepts = Akzeptiert
tactics-rejects = Lehnt ab
tactics-shortlist = Engere Wahl
tactics-worst = Ihre schlechteste davon
