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
