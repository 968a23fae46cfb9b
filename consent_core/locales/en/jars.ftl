# The budget game as a picture: piles of coins, and a jar for each option.

jars-price = price
jars-holds = { $amount } of { $price }
jars-jar = { $name }: { $amount } of { $price }.
jars-coin = One drawn coin stands for { $amount }.
jars-cut = The overflow is too large to draw to scale.
jars-pays-for = can pay for { $options }
jars-pays-for-nothing = nothing else to pay for
jars-pays-most = they pay most for { $name }
jars-supporters = { $count ->
    [one] One voter accepts it, and pays
   *[other] { $count } accept it, and pay
  } nothing.

## Watching

jars-start = At the start the jars are empty, and the payers hold { $amount }.
jars-step = { $payers }: { $amount } for { $name }, which they like no better.{ $full ->
    [yes] {" "}That jar is full.
   *[no] {""}
  }
jars-verdict = What is left lands on { $name }: { $amount }, { $case ->
    [more] more than its price of { $price }. It overflows, so the veto blocks it.
    [level] exactly its price of { $price }. It does not overflow, so the veto spares it.
   *[less] less than its price of { $price }. It does not overflow, so the veto spares it.
  }
jars-pour = ▶ Pour
jars-pause = ❚❚ Pause
jars-back = Back
jars-forward = Step
jars-own-test = This tests { $name } only. Each option gets its own test.
jars-play = Play it yourself
jars-to-contests = Second stage: the contests
jars-to-jars = First stage: the jars
jars-contests = { $count ->
    [0] The veto spares no option, so there are no contests.
    [one] The veto spares only { $options }, so there are no contests.
   *[other] The veto spares { $options }. They now meet head to head, with no coins.
  }
jars-no-part = { $name } is vetoed, and takes no part.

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
jars-no-better = { $count } that the strongest group must rule out too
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
jars-challenge-out = Rule out { $name }
jars-challenge-rescue = Try to rescue { $name }
jars-task-alive = Put out every other option, so that only { $name } is left.
jars-task-out = Put out { $options }, with the coins of { $who } alone.
jars-task-rescue = Leave only { $name }, and then ask whether anyone can do better.
jars-solved = Solved: { $challenge }
jars-moral-alive = Only { $name } is left, and its objectors cannot afford to change that. So the veto spares it.
jars-moral-out = They paid for it all, and kept something back. So the veto blocks { $name }.
jars-moral-rescue = It cannot be done: its objectors have this reply to every play that spares { $name }.
