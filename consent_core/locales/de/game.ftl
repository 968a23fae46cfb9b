# German, model-translated from en/game.ftl.

game-no-coins = „{ $chosen }“ verwendet keine Münzen, deshalb ist dies das Spiel für „{ $shown }“.
game-switched-off = Bei Vetostärke 0 kaufen Münzen nichts
game-raise-strength = Erhöhen Sie die Stärke, um ein Spiel zu sehen.
game-tab-the-objectors-ledger = Kassenbuch der Gegner
game-tab-the-voters-ledger = Kassenbuch der Abstimmenden
game-tab-a-stable-play = Eine stabile Partie
game-scope-weak = Der Artikel beweist seinen Satz für eine Vetostärke ab 1. Darunter können die Abstimmenden es sich nicht leisten, nur eine Option übrig zu lassen; deshalb wird nur das Kassenbuch gezeigt.
game-scope-free = Bei so wenig Zustimmung für { $name } ist jede Option gratis, also gibt es kein Spiel.
game-scope = Der Satz: Das Veto blockiert { $name } genau dann, wenn in jeder Partie, die diese Option verschont, eine Gruppe { $everyone ->
    [yes] von Abstimmenden
   *[no] ihrer Gegner
  } mit eigenen Münzen besser fahren kann. Er gilt für die Vetoregeln ab Stärke 1. Wo der Preis von der Zustimmung abhängt, hat jede Option ihr eigenes Spiel.
game-passes-contests = Nach dem Veto kommen die Duelle. { $name } besteht auch sie und hat Konsent.
game-fails-contests = { $name } ist trotzdem blockiert, in den Duellen nach dem Veto.
game-headline = { $name } ist { $verdict }: Die Option erhält { $amount }, bei einem Preis von { $price }
game-spared = vom Veto verschont
game-vetoed = vom Veto getroffen
game-prices = Jede Person hat { $purse }, und jede Option kostet { $price }.
game-payers = { $everyone ->
    [yes] Alle zahlen zuerst, um loszuwerden, was sie nicht lieber mögen
   *[no] { $count ->
        [one] Der einzige Gegner zahlt zuerst, um loszuwerden, was er nicht lieber mag
       *[other] Die { $count } Gegner zahlen zuerst, um loszuwerden, was sie nicht lieber mögen
      }
  }. Der Rest landet auf dieser Option.
game-nobody-pays = Niemand lehnt { $name } ab, also zahlt niemand
game-left-over = Übrig für { $name }: { $amount }, { $case ->
    [more] mehr als der Preis von { $price }, also blockiert das Veto die Option
    [level] genau der Preis von { $price }, also verschont das Veto die Option
   *[less] weniger als der Preis von { $price }, also verschont das Veto die Option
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
game-other-voters = { $count } weitere { $count ->
    [one] Person
   *[other] Abstimmende
  }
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
    [out] { $name } ist in dieser Partie ausgeschieden. Der Satz spricht von Partien, die diese Option verschonen.
    [blocked] Das geschieht in jeder Partie, die { $name } verschont: Darum blockiert das Veto diese Option.
    [stable] Diese Partie ist also stabil und verschont { $name }: Darum verschont auch das Veto diese Option.
   *[spared] Das Veto verschont { $name } trotzdem, weil eine andere Partie diese Option verschont und stabil ist.
  }
