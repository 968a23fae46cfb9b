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
compare-shortlists = Was jede Konsentregel behält
compare-rule = Konsentregel
compare-kept = Behält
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
