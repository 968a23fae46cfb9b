# German, model-translated from en/results.ftl.

results-none = Keine Option hat Konsent
results-all = { $count ->
    [2] Beide
   *[other] Alle { $count }
  } Optionen haben Konsent
results-named = { $options } { $count ->
    [one] hat
   *[other] haben
  } Konsent
results-counted = { $count } von { $options } { $options ->
    [one] Option
   *[other] Optionen
  } { $count ->
    [one] hat
   *[other] haben
  } Konsent
results-shortlist = Konsent heißt: Die Gruppe kann damit leben. Das ist eine engere Wahl, kein Sieger.
results-majority-blocked = Eine Mehrheit{ $shares ->
    [yes] {" "}der Anteile
   *[no] {""}
  } akzeptiert auch { $options }, doch { $count ->
    [one] diese Option ist
   *[other] diese Optionen sind
  } blockiert.
results-empty = { $unpopular ->
    [yes] Keine erreicht auch nur die Hälfte { $of_all }.
   *[no] Jede stößt auf mehr Widerspruch, als diese Regel erlaubt.
  }
results-closest = { $name } { $tied ->
    [yes] ist mit am nächsten dran
   *[no] ist am nächsten dran
  }: { $support }.
results-vote-again = Das ist eine Antwort, kein Fehler. Fragen Sie die Gegner, was eine Option akzeptabel machen würde, ändern Sie die Optionen, und stimmen Sie erneut ab.
results-short-list = Bei nur { $options } { $options ->
    [one] Option
   *[other] Optionen
  } braucht es { $takes } von { $voters } Abstimmenden, um sicher eine zu blockieren. Bei einer längeren Liste genügen weniger für ein Veto.
results-short-list-no-veto = Bei nur { $options } { $options ->
    [one] Option
   *[other] Optionen
  } kann keine Gruppe eine blockieren. Bei einer längeren Liste genügen weniger für ein Veto.
results-below-majority = { $options } { $count ->
    [one] ist
   *[other] sind
  } nicht blockiert, obwohl weniger als die Hälfte { $of_all } dafür ist.
results-support = { $shares ->
    [yes] { $accept } von { $voters } Personen, { $part } der Anteile
   *[no] { $accept } von { $voters } dafür
  }
results-across = { $count ->
    [0] Keine davon hat
    [one] Eine davon hat
   *[other] { $count } davon haben
  }{ $count ->
    [0] {""}
   *[other] {" "}auch
  } in { $groups ->
    [2] beiden
   *[other] allen { $groups }
  } Gruppen eine Mehrheit.
results-group = { $label }: { $accept } von { $voters }
results-find = Suchen, dann Enter
results-found = { $count } von { $options } gefunden.
results-clear = Leeren
results-sort = Sortieren
results-order-across = Gemeinsames der Gruppen zuerst
results-order-divisive = Was die Gruppen am meisten trennt, zuerst
results-order-consent = Konsent, geringster Einwand zuerst
results-order-support = Konsent, breiteste Zustimmung zuerst
results-order-blocked = Blockiert, stärkster Einwand zuerst
results-order-answers = Meiste Antworten zuerst
results-order-file = Wie in der Datei
results-who-accepts = Wer sie akzeptiert
results-objection = Stärkster Einwand:
results-line = jenseits der Marke blockiert er
results-verdict = { $consent ->
    [yes] Konsent:
   *[no] Blockiert:
  }
results-why = Warum?
results-on-blanks = Diese Blockade hängt an leer gelassenen Antworten.
results-show-all = Alle { $count } Optionen zeigen
results-caption-vetoes = Ein Balken zeigt, wie stark die stärkste Gruppe von Gegnern ist.{ $line ->
    [support] {" "}Je mehr Zustimmung, desto weiter rechts liegt die Marke.
    [none] {" "}Bei dieser Stärke kann keine Gruppe blockieren.
   *[other] {""}
  } Vetos blockieren { $past ->
    [0] keine Option
    [one] eine Option
   *[other] { $past } Optionen
  }.{ $later ->
    [0] {""}
    [one] {" "}Eine weitere verliert im Duell.
   *[other] {" "}{ $later } weitere verlieren im Duell.
  }
results-caption-plain = Diese Regel blockiert { $blocked } von { $options }.
results-more-rows = und { $count } weitere
results-note-on = { $name }: { $note }
results-what-changed = Was sich geändert hat
results-round = Runde { $number }
results-round-cell = { $consent ->
    [yes] ✓ Konsent
   *[no] ✕ Blockiert
  }, akzeptiert von { $accept } der { $voters }{ $shares ->
    [yes] {" "}Anteile
   *[no] {""}
  }
results-amended = { $name } (geändert, vorher „{ $was }“)
results-not-listed = nicht auf der Liste
results-taken-off = von der Liste gestrichen
results-tab-plain-vote = Was hätte eine Wahl ergeben?
results-tab-compare-the-rules = Regeln vergleichen
results-tab-consent-chart = Konsent-Diagramm
results-tab-another-sample = Andere Stichprobe?
results-tab-save-a-record = Nachweis speichern
results-more = Weitere Ansichten

# German, model-translated from en/compare.ftl.

compare-picks = Eine einfache Wahl ergibt { $name }, und diese Option { $blocked ->
    [yes] wird von dieser Regel blockiert
   *[no] hat auch Konsent
  }
compare-ties = Bei einer einfachen Wahl liegen { $names } gleichauf{ $case ->
    [all] , und diese Regel blockiert sie
    [some] , und diese Regel blockiert davon { $blocked }
   *[none] , und alle haben Konsent
  }
compare-others = { $count ->
    [0] Keines der vier anderen Wahlverfahren ergibt eine blockierte Option.
   *[other] { $too ->
        [yes] Eine blockierte Option liegt auch vorn bei: { $names }.
       *[no] Doch eine blockierte Option liegt vorn bei: { $names }.
      }
  }
compare-name-plurality = Einfache Wahl (relative Mehrheit)
compare-name-approval = Zustimmungswahl
compare-name-borda = Borda
compare-name-condorcet = Condorcet
compare-name-instant-runoff = Integrierte Stichwahl
compare-vote = Wahlverfahren
compare-picked = Ergibt
compare-under = Nach „{ $rule }“
compare-no-winner = keine schlägt alle anderen
compare-partly = ✕ Blockiert: { $names }
compare-shortlists = Was nach jeder Regel Konsent hat
compare-rule = Konsentregel
compare-kept = Hat Konsent
compare-nothing = nichts
compare-how = Wie jedes mit Gleichständen und Leerfeldern umgeht
compare-blanks = Alle nutzen dieselben Stimmzettel, als hätte niemand taktisch gestimmt. Leerfelder stehen gleichauf am Ende eines Stimmzettels. Liegen mehrere Optionen gleichauf vorn, werden alle genannt.
compare-how-plurality = Die meisten ersten Plätze. Ein Stimmzettel mit mehreren Optionen auf Platz eins teilt seine Stimme gleichmäßig unter ihnen auf.
compare-how-approval = Von den meisten akzeptiert. Die Reihenfolge spielt keine Rolle, und ein Leerfeld gilt nicht als akzeptiert.
compare-how-borda = Eine Option erhält von einem Stimmzettel einen Punkt für jede Option unter ihr und einen halben für jede, die gleichauf liegt.
compare-how-condorcet = Die Option, die jede andere im Duell schlägt. Ein Stimmzettel mit beiden gleichauf setzt bei ihrem Duell aus{ $abstain ->
    [yes] , ebenso einer, der eine davon leer ließ
   *[no] {""}
  }. Ein Unentschieden ist kein Sieg.
compare-how-instant-runoff = Die Option mit den wenigsten ersten Plätzen scheidet aus, und ihre Stimmzettel wandern weiter, bis eine übrig ist. Optionen mit gleich wenigen scheiden zusammen aus, außer es sind nur noch sie übrig. Geteilte erste Plätze teilen eine Stimme gleichmäßig.

# German, model-translated from en/sample.ftl.

sample-firm = Jedes Urteil hält in mindestens { $confidence } der neu gezogenen Stichproben.
sample-shaky = Eine andere Stichprobe könnte das Urteil über { $options } wenden.
sample-only-samples = Das ist für Abstimmende gedacht, die eine Zufallsstichprobe einer größeren Bevölkerung sind. Es gilt nicht für eine Versammlung, in der alle abgestimmt haben: Dort stehen die Urteile, wie sie sind.
sample-few = Bei so wenigen Abstimmenden ist das Neuziehen nur ein grober Anhalt.
sample-estimates-fixed = Die geschätzte Rangfolge jeder Person gilt als gegeben.
sample-same-list = Die ganze engere Wahl ist in { $share } der Ziehungen dieselbe.
sample-method = { $draws ->
    [one] Die eine Ziehung nimmt
   *[other] Jede der { $draws } Ziehungen nimmt
  } zufällig { $people } aus { $people ->
    [one] der einen Person
   *[other] den Abstimmenden
  }, mit Zurücklegen (Startwert { $seed }).
sample-interval = ω* ist das stärkste Veto, das eine Option übersteht, und sein Intervall enthält die mittleren { $confidence } der Ziehungen.
sample-more = { $count } weitere { $count ->
    [one] Option ist
   *[other] Optionen sind
  } mindestens ebenso sicher und nicht gezeichnet.
sample-verdict = Bei diesen Stimmzetteln
sample-chance = Chance auf Konsent
sample-bounds = Intervall für ω*
sample-range = { $low } bis { $high }
sample-question = Käme eine andere Stichprobe zum selben Schluss?
sample-lead = Ziehen Sie die Abstimmenden immer wieder aus diesen Stimmzetteln, und sehen Sie, wie oft jede Option Konsent hat.
sample-draws = Ziehungen
sample-seed = Startwert
sample-run = { $begun ->
    [yes] Fortsetzen
   *[no] Abstimmende neu ziehen
  }
sample-stop = Anhalten
sample-progress = { $done } von { $all } Ziehungen
sample-stopped = Nach { $done } von { $all } Ziehungen angehalten. Die Zahlen gelten für diese.
sample-not-for-scenes = --bootstrap zieht Stimmzettel neu, und die Datei ist eine Szene. Lassen Sie es weg.
sample-not-checked = Die Zahlen des Bootstraps gehören nicht zum Zertifikat und werden nicht geprüft.
sample-seed-alone = Ein Startwert dient einem Bootstrap oder dem Los bei Gleichstand. Ergänzen Sie --choose oder --bootstrap, oder lassen Sie ihn weg.
