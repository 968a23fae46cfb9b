# German, model-translated from en/game.ftl.

game-no-coins = „{ $chosen }“ verwendet keine Münzen, deshalb ist dies das Spiel für „{ $shown }“.
game-switched-off = Bei Vetostärke 0 kaufen Münzen nichts
game-raise-strength = Erhöhen Sie die Stärke, um ein Spiel zu sehen.
game-tab-the-objectors-ledger = Kassenbuch der Gegner
game-tab-the-voters-ledger = Kassenbuch der Abstimmenden
game-tab-a-stable-play = Eine stabile Partie
game-scope-weak = Der Artikel beweist seinen Satz für eine Vetostärke ab 1. Darunter können die Abstimmenden es sich nicht leisten, nur eine Option übrig zu lassen; deshalb wird nur das Kassenbuch gezeigt.
game-scope-free = Bei so wenig Zustimmung für { $name } ist jede Option gratis, also gibt es kein Spiel.
game-scope = Der Satz des Artikels besagt: Ein Veto blockiert „{ $name }“ genau dann, wenn in jeder Partie, in der die Option bleibt, eine Gruppe von { $everyone ->
    [yes] Abstimmenden
   *[no] Gegnern
  } mit eigenen Münzen mehr erreichen kann. Er gilt ab Stärke 1. Hängt der Preis von der Zustimmung ab, hat jede Option ihr eigenes Spiel.
game-passes-contests = Nach dem Veto kommen die Duelle. Auch dort wird „{ $name }“ nicht blockiert und hat also Konsent.
game-fails-contests = { $name } ist trotzdem blockiert, in den Duellen nach dem Veto.
game-headline = „{ $name }“ ist { $verdict }: Auf die Option entfallen { $amount }, und ihr Preis ist { $price }
game-spared = durch kein Veto blockiert
game-vetoed = blockiert
game-prices = Jede Person hat { $purse }, und jede Option kostet { $price }.
game-payers = { $everyone ->
    [yes] Alle zahlen zuerst, um loszuwerden, was sie nicht lieber mögen
   *[no] { $count ->
        [one] Der einzige Gegner zahlt zuerst, um loszuwerden, was er nicht lieber mag
       *[other] Die { $count } Gegner zahlen zuerst, um loszuwerden, was sie nicht lieber mögen
      }
  }. Der Rest landet auf dieser Option.
game-nobody-pays = Niemand lehnt { $name } ab, also zahlt niemand
game-left-over = Übrig für „{ $name }“: { $amount }, { $case ->
    [more] mehr als der Preis von { $price }, also blockiert ein Veto
    [level] genau der Preis von { $price }, also blockiert kein Veto
   *[less] weniger als der Preis von { $price }, also blockiert kein Veto
  }
game-ledger-rules = Jeder { $everyone ->
    [yes] Abstimmende
   *[no] Gegner
  } zahlt zuerst für andere Optionen, die er nicht lieber mag als diese, jeweils bis zu ihrem Preis. Was er nicht unterbringt, landet auf { $name }.
game-ledger-proof = Die Münzen jedes { $everyone ->
    [yes] Abstimmenden
   *[no] Gegners
  } gehen an Optionen, die er nicht lieber mag als diese, und keine Option erhält mehr als ihren Preis. Also hat keine Gruppe mehr, als ihre eigenen Optionen kosten.
game-stable = Alle zahlen gleich viel für die anderen Optionen und behalten etwas zurück. Nur { $name } bleibt übrig, und keine Gruppe von { $everyone ->
    [yes] Abstimmenden
   *[no] Gegnern
  } kann besser fahren.
game-other-options = { $count } weitere Optionen
game-kept = Noch im Beutel
game-who-pays = Wer was zahlt
game-column-on = { $unit } auf
game-column-total = Summe
game-column-price = Preis
game-nothing-left = Nein. Nichts ist übrig, und das ist den Abstimmenden in diesem Spiel am liebsten.
game-no-better = Nein. Keine Gruppe von { $everyone ->
    [yes] Abstimmenden
   *[no] Gegnern von { $name }
  } kann für jedes Mitglied die schlechteste übrige Option verbessern.
game-better = Ja. { $who } { $count ->
    [one] hat
   *[other] haben
  } { $amount } und { $count ->
    [one] könnte
   *[other] könnten
  } stattdessen { $options } für { $cost } kaufen. Was die anderen auch tun: Die schlechteste übrige Option ist dann für { $count ->
    [one] diese Person
   *[other] jedes Mitglied
  } besser.
game-moral = { $case ->
    [out] In dieser Partie scheidet „{ $name }“ aus. Der Satz handelt von Partien, in denen die Option bleibt.
    [blocked] So geht es in jeder Partie, in der „{ $name }“ bleibt. Darum blockiert ein Veto die Option.
    [stable] Diese Partie ist also stabil, und „{ $name }“ bleibt. Darum blockiert kein Veto die Option.
   *[spared] Dennoch blockiert kein Veto „{ $name }“, denn eine andere Partie lässt die Option übrig und ist stabil.
  }

# German, model-translated from en/jars.ftl.

jars-price = Preis { $price }
jars-holds = { $amount } (Preis { $price })
jars-jar = { $name } enthält { $amount }, der Preis ist { $price }.
jars-coin = Eine gezeichnete Münze steht für { $amount }.
jars-cut = Was überläuft, ist zu viel für den Maßstab.
jars-pays-for = kann { $options } wegkaufen
jars-pays-for-nothing = bevorzugt jede andere Option
jars-pays-most = gibt am meisten gegen { $name } aus
jars-supporters = { $count ->
    [one] Eine Person akzeptiert die Option und zahlt
   *[other] { $count } akzeptieren die Option und zahlen
  } nichts.
jars-start = Am Anfang sind die Gläser leer, und die Zahlenden haben { $amount }.
jars-step = { $payers }: { $amount } gegen { $name }, das ihnen nicht besser gefällt.{ $full ->
    [yes] {" "}Dieses Glas ist voll.
   *[no] {""}
  }
jars-step-pooled = { $payers }: { $amount } gegen { $name }. Alle zahlen nur gegen das, was ihnen nicht besser gefällt.{ $full ->
    [yes] {" "}Dieses Glas ist voll.
   *[no] {""}
  }
jars-verdict = Der Rest landet bei „{ $name }“: { $amount }, { $case ->
    [more] mehr als der Preis von { $price }. Das Glas läuft über, also blockiert ein Veto.
    [level] genau der Preis von { $price }. Das Glas läuft nicht über, also blockiert kein Veto.
   *[less] weniger als der Preis von { $price }. Das Glas läuft nicht über, also blockiert kein Veto.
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
    [0] Vetos blockieren jede Option, also gibt es keine Duelle.
    [one] Vetos blockieren alles außer { $options }, also gibt es keine Duelle.
   *[other] Kein Veto blockiert { $options }. Sie treten nun im Duell an, ohne Münzen.
  }
jars-no-part = Ein Veto blockiert „{ $name }“, also nimmt die Option nicht teil.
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
jars-no-better = { $count }, die die stärkste Gruppe mitkaufen muss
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
jars-challenge-out = { $name } blockieren
jars-challenge-rescue = { $name } zu retten versuchen
jars-task-alive = Lassen Sie jede andere Option ausscheiden, sodass nur { $name } übrig bleibt.
jars-task-out = Lassen Sie { $options } ausscheiden, nur mit den Münzen dieser Gruppe: { $who }.
jars-task-rescue = Lassen Sie nur { $name } übrig, und fragen Sie dann, ob jemand besser fahren kann.
jars-solved = Gelöst: { $challenge }
jars-moral-alive = Nur „{ $name }“ ist übrig, und die Gegner können sich keine Änderung leisten. Also blockiert kein Veto die Option.
jars-moral-out = Sie haben alles bezahlt und etwas zurückbehalten. Also blockiert das Veto { $name }.
jars-moral-rescue = Das geht nicht: Die Gegner haben diese Antwort auf jede Partie, in der „{ $name }“ bleibt.
jars-left = noch { $amount }
game-question = Bringen { $everyone ->
    [yes] die Abstimmenden
   *[no] die Gegner
  } das Glas von „{ $name }“ zum Überlaufen?
game-vetoes = Eine Gruppe hat ein Veto für jedes Glas, das sie füllen kann, ohne alle Münzen auszugeben.
