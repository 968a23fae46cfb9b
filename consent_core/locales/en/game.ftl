# The budget game, and ledgers.

game-no-coins = { $chosen } uses no coins, so this is the game of the { $shown }.
game-switched-off = At a veto strength of 0, coins buy nothing
game-raise-strength = Raise the strength to see a game.
game-tab-the-objectors-ledger = The objectors' ledger
game-tab-the-voters-ledger = The voters' ledger
game-tab-a-stable-play = A stable play

game-scope-weak = The paper proves its theorem for a veto strength of 1 or more. Below that the voters cannot afford to leave just one option, so only the ledger is shown.
game-scope-free = With so little support for { $name } every option is free, so there is no game.
game-scope = The theorem: the veto blocks { $name } exactly if, in every play that spares it, some group of { $everyone ->
    [yes] voters
   *[no] its objectors
  } can do better on its own coins. It holds for the veto rules at a strength of 1 or more. Where the price depends on support, each option has a game of its own.
game-passes-contests = The contests come after the veto. { $name } passes them too, and has consent.
game-fails-contests = { $name } is blocked all the same, in the contests that follow the veto.

game-headline = { $name } is { $verdict }: it gets { $amount }, at a price of { $price }
game-spared = spared by the veto
game-vetoed = vetoed
game-prices = Each voter holds { $purse }, and each option costs { $price }.
game-payers = { $everyone ->
    [yes] Everyone first pays
   *[no] { $count ->
        [one] Its one objector first pays
       *[other] Its { $count } objectors first pay
      }
  } to be rid of what they like no better. What is left lands on it.

## Ledgers

game-nobody-pays = Nobody objects to { $name }, so nobody pays
game-left-over = Left over for { $name }: { $amount }, { $case ->
    [more] more than its price of { $price }, so the veto blocks it
    [level] exactly its price of { $price }, so the veto spares it
   *[less] less than its price of { $price }, so the veto spares it
  }
game-ledger-rules = Each { $everyone ->
    [yes] voter
   *[no] objector
  } first pays for other options that they like no more than this one, each up to its price. What they cannot place lands on { $name }.
game-ledger-proof = Every { $everyone ->
    [yes] voter's
   *[no] objector's
  } coins go to options that they like no more than this one, and no option takes more than its price. So no group has more than its own options cost.
game-stable = Everyone pays the same towards the other options, and keeps something back. Only { $name } is left, and no group of { $everyone ->
    [yes] voters
   *[no] objectors
  } can do better.
game-other-voters = { $count } other { $count ->
    [one] voter
   *[other] voters
  }
game-other-options = { $count } other options
game-kept = Still in the purse
game-who-pays = Who pays what
game-column-on = { $unit } on
game-column-total = Total
game-column-price = Price

## Playing

game-nothing-left = No. Nothing is left, and a voter in this game likes that best.
game-no-better = No. No group of { $everyone ->
    [yes] voters
   *[no] objectors to { $name }
  } can improve every member's worst remaining option.
game-better = Yes. { $who } { $count ->
    [one] holds
   *[other] hold
  } { $amount }, and could buy { $options } for { $cost } instead. Whatever the others do, the worst option left is then better for { $count ->
    [one] that voter
   *[other] each of them
  }.
game-moral = { $case ->
    [out] { $name } is out in this play. The theorem speaks of plays that spare it.
    [blocked] This happens in every play that spares { $name }: that is why the veto blocks it.
    [stable] So this play is stable and spares { $name }: that is why the veto spares it.
   *[spared] The veto still spares { $name }, because another play spares it and is stable.
  }
