# The budget game, and ledgers.

game-no-coins = { $chosen } uses no coins, so this is the game of the { $shown }.
game-switched-off = At a veto strength of 0, coins buy nothing
game-raise-strength = Raise the strength to see a game.
game-tab-the-objectors-ledger = The objectors' ledger
game-tab-the-voters-ledger = The voters' ledger
game-tab-a-stable-play = A stable play

game-scope-weak = The paper proves its theorem for a veto strength of 1 or more. Below that the voters cannot afford to leave just one option, so only the ledger is shown.
game-scope-free = With so little support for { $name } every option is free, so there is no game.
game-scope = The paper's theorem says that a veto blocks “{ $name }” exactly if, in every play that leaves it in, some group of { $everyone ->
    [yes] voters
   *[no] its objectors
  } can do better with its own coins. It holds at a strength of 1 or more. Where the price depends on support, each option has a game of its own.
game-passes-contests = The contests come after the veto. “{ $name }” is not blocked there either, so it has consent.
game-fails-contests = { $name } is blocked all the same, in the contests that follow the veto.

game-headline = “{ $name }” is { $verdict }: it gets { $amount }, and its price is { $price }
game-spared = not blocked by a veto
game-vetoed = blocked
game-prices = Each voter holds { $purse }, and each option costs { $price }.
game-payers = { $everyone ->
    [yes] Everyone first pays
   *[no] { $count ->
        [one] Its one objector first pays
       *[other] Its { $count } objectors first pay
      }
  } for any options that they dislike at least as much. What is left goes to this one.

## Ledgers

game-nobody-pays = Nobody objects to { $name }, so nobody pays
game-left-over = Left over for “{ $name }”: { $amount }, { $case ->
    [more] more than its price of { $price }, so a veto blocks it
    [level] exactly its price of { $price }, so no veto blocks it
   *[less] less than its price of { $price }, so no veto blocks it
  }
game-ledger-rules = Each { $everyone ->
    [yes] voter
   *[no] objector
  } first pays to remove other options that they like no more than this one, each up to its price. What they cannot place lands on { $name }.
game-ledger-proof = Every { $everyone ->
    [yes] voter's
   *[no] objector's
  } coins go to options that they like no more than this one, and no option takes more than its price. So no group has more than its own options cost.
game-stable = Everyone pays the same to remove the other options, and keeps something back. Only { $name } is left, and no group of { $everyone ->
    [yes] voters
   *[no] objectors
  } can do better.
game-other-options = { $count } other options
game-kept = Still in the purse
game-who-pays = Who pays what
game-column-on = { $unit } against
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
  } { $amount }, and could remove { $options } for { $cost } instead. Whatever the others do, the worst option left is then better for { $count ->
    [one] that voter
   *[other] each of them
  }.
game-moral = { $case ->
    [out] “{ $name }” is out in this play. The theorem is about plays that leave it in.
    [blocked] This happens in every play that leaves “{ $name }” in, which is why a veto blocks it.
    [stable] So this play is stable and leaves “{ $name }” in, which is why no veto blocks it.
   *[spared] Still, no veto blocks “{ $name }”, because another play leaves it in and is stable.
  }

# The budget game as a picture: piles of coins, and a jar for each option.

jars-price = price { $price }
jars-holds = { $amount } (price { $price })
jars-jar = { $name } holds { $amount }, and its price is { $price }.
jars-coin = One drawn coin stands for { $amount }.
jars-cut = The overflow is too large to draw to scale.
jars-pays-for = can pay to remove { $options }
jars-pays-for-nothing = prefers every other option
jars-pays-most = they spend most against { $name }
jars-supporters = { $count ->
    [one] One voter accepts it, and pays
   *[other] { $count } accept it, and pay
  } nothing.

## Watching

jars-start = At the start the jars are empty, and the payers hold { $amount }.
jars-step = { $payers }: { $amount } against { $name }, which they like no better.{ $full ->
    [yes] {" "}That jar is full.
   *[no] {""}
  }
jars-step-pooled = { $payers }: { $amount } against { $name }. Each pays only to remove those that they like no better.{ $full ->
    [yes] {" "}That jar is full.
   *[no] {""}
  }
jars-verdict = What is left lands on “{ $name }”: { $amount }, { $case ->
    [more] more than its price of { $price }. The jar overflows, so a veto blocks it.
    [level] exactly its price of { $price }. The jar does not overflow, so no veto blocks it.
   *[less] less than its price of { $price }. The jar does not overflow, so no veto blocks it.
  }
jars-pour = ▶ Pour
jars-pause = ❚❚ Pause
jars-back = Back
jars-forward = Step
jars-own-test = This tests “{ $name }” only. Each option gets its own test.
jars-play = Play it yourself
jars-to-contests = Second stage: the contests
jars-to-jars = First stage: the jars
jars-contests = { $count ->
    [0] Vetoes block every option, so there are no contests.
    [one] Vetoes block everything except { $options }, so there are no contests.
   *[other] No veto blocks { $options }. They now meet head to head, with no coins.
  }
jars-no-part = A veto blocks “{ $name }”, so it takes no part.

## Playing

jars-watch = Watch instead
jars-how = Pick a group and tap a jar, or drag its coins there. An option is out once its jar reaches the price, and every group must keep something back.
jars-remaining = { $count ->
    [0] Nothing is left
   *[other] Left so far: { $options }
  }
jars-all-left = Every option is still in
jars-state = { $count ->
    [0] No option is out yet.
    [one] { $options } is out.
   *[other] { $options } are out.
  }
jars-strongest = The strongest group ({ $count })
jars-other-objectors = Other objectors ({ $count })
jars-its-supporters = Its supporters ({ $count })
jars-no-better = { $count } that the strongest group must remove too
jars-better = { $count } that the strongest group prefers
jars-least = least liked: { $options }
jars-put = Put coins in
jars-take = Take coins out of { $name }
jars-handful = Each tap
jars-to-the-price = to the price
jars-full = That jar is at its price already.
jars-keep = That group must keep something back, which is why exactly enough fails.
jars-ask = Can anyone do better?
jars-back-to-play = Back to my play
jars-fill = Leave only { $name }
jars-clear = Start again
jars-deviation = This group does better on its own coins
jars-deviating = on their own coins
jars-challenges = Challenges
jars-challenge-alive = Keep { $name } alive
jars-challenge-out = Block { $name }
jars-challenge-rescue = Try to rescue { $name }
jars-task-alive = Put out every other option, so that only { $name } is left.
jars-task-out = Put out { $options }, with the coins of { $who } alone.
jars-task-rescue = Leave only { $name }, and then ask whether anyone can do better.
jars-solved = Solved: { $challenge }
jars-moral-alive = Only “{ $name }” is left, and its objectors cannot afford to change that. So no veto blocks it.
jars-moral-out = They paid for it all, and kept something back. So the veto blocks { $name }.
jars-moral-rescue = It cannot be done: its objectors have this reply to every play that leaves “{ $name }” in.
jars-left = { $amount } left
game-question = Can { $everyone ->
    [yes] the voters
   *[no] its objectors
  } make the jar of “{ $name }” overflow?
game-vetoes = A group has one veto for each jar that it can fill with coins to spare.
