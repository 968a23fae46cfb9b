# German, model-translated from en/jars.ftl.

jars-price = Preis
jars-holds = { $amount } von { $price }
jars-jar = { $name }: { $amount } von { $price }.
jars-coin = Eine gezeichnete Münze steht für { $amount }.
jars-cut = Was überläuft, ist zu viel für den Maßstab.
jars-pays-for = kann für { $options } zahlen
jars-pays-for-nothing = sonst nichts zu bezahlen
jars-pays-most = sie zahlen am meisten für { $name }
jars-supporters = { $count ->
    [one] Eine Person akzeptiert die Option und zahlt
   *[other] { $count } akzeptieren die Option und zahlen
  } nichts.
jars-start = Am Anfang sind die Gläser leer, und die Zahlenden haben { $amount }.
jars-step = { $payers }: { $amount } für { $name }, was ihnen nicht besser gefällt.{ $full ->
    [yes] {" "}Dieses Glas ist voll.
   *[no] {""}
  }
jars-verdict = Der Rest landet auf { $name }: { $amount }, { $case ->
    [more] mehr als der Preis von { $price }. Das Glas läuft über, also blockiert das Veto die Option.
    [level] genau der Preis von { $price }. Das Glas läuft nicht über, also verschont das Veto die Option.
   *[less] weniger als der Preis von { $price }. Das Glas läuft nicht über, also verschont das Veto die Option.
  }
jars-pour = ▶ Füllen
jars-pause = ❚❚ Pause
jars-back = Zurück
jars-forward = Schritt
jars-own-test = Dies prüft nur { $name }. Jede Option wird einzeln geprüft.
jars-play = Selbst spielen
jars-to-contests = Zweite Stufe: die Duelle
jars-to-jars = Erste Stufe: die Gläser
jars-contests = { $count ->
    [0] Das Veto verschont keine Option, also gibt es keine Duelle.
    [one] Das Veto verschont nur { $options }, also gibt es keine Duelle.
   *[other] Das Veto verschont { $options }. Sie treten nun im Duell an, ohne Münzen.
  }
jars-no-part = { $name } ist vom Veto getroffen und nimmt nicht teil.
jars-watch = Lieber zusehen
jars-how = Wählen Sie eine Gruppe und tippen Sie auf ein Glas, oder ziehen Sie ihre Münzen dorthin. Eine Option scheidet aus, sobald ihr Glas den Preis erreicht, und jede Gruppe muss etwas zurückbehalten.
jars-remaining = { $count ->
    [0] Nichts ist übrig
   *[other] Bisher übrig: { $options }
  }
jars-all-left = Alle Optionen sind noch im Spiel
jars-state = { $count ->
    [0] Noch ist keine Option ausgeschieden.
    [one] { $options } ist ausgeschieden.
   *[other] { $options } sind ausgeschieden.
  }
jars-strongest = Die stärkste Gruppe ({ $count })
jars-other-objectors = Andere Gegner ({ $count })
jars-its-supporters = Die Befürworter ({ $count })
jars-no-better = { $count }, die die stärkste Gruppe auch ausschließen muss
jars-better = { $count }, die die stärkste Gruppe vorzieht
jars-least = am unbeliebtesten: { $options }
jars-put = Münzen einwerfen
jars-take = Münzen aus { $name } nehmen
jars-handful = Je Tippen
jars-to-the-price = bis zum Preis
jars-full = Dieses Glas hat seinen Preis schon erreicht.
jars-keep = Diese Gruppe muss etwas zurückbehalten; darum scheitert genau genug.
jars-ask = Kann jemand besser fahren?
jars-back-to-play = Zurück zu meiner Partie
jars-fill = Nur { $name } übrig lassen
jars-clear = Neu beginnen
jars-deviation = Diese Gruppe fährt mit eigenen Münzen besser
jars-deviating = mit eigenen Münzen
jars-challenges = Aufgaben
jars-challenge-alive = { $name } im Spiel halten
jars-challenge-out = { $name } ausschließen
jars-challenge-rescue = { $name } zu retten versuchen
jars-task-alive = Lassen Sie jede andere Option ausscheiden, sodass nur { $name } übrig bleibt.
jars-task-out = Lassen Sie { $options } ausscheiden, nur mit den Münzen dieser Gruppe: { $who }.
jars-task-rescue = Lassen Sie nur { $name } übrig, und fragen Sie dann, ob jemand besser fahren kann.
jars-solved = Gelöst: { $challenge }
jars-moral-alive = Nur { $name } ist übrig, und die Gegner können es sich nicht leisten, das zu ändern. Also verschont das Veto die Option.
jars-moral-out = Sie haben alles bezahlt und etwas zurückbehalten. Also blockiert das Veto { $name }.
jars-moral-rescue = Es geht nicht: Die Gegner haben diese Antwort auf jede Partie, die { $name } verschont.
