# Exercise sheets.

exercise-number = Sheet number
exercise-sheet-html = Sheet to print
exercise-sheet-tex = Sheet as LaTeX
exercise-solutions-html = Solutions to print
exercise-solutions-tex = Solutions as LaTeX
exercise-task = Task
exercise-check = Check
exercise-solution = Show a solution
exercise-marked = { $right ->
    [yes] Right.
   *[no] Not yet.
  } { $words }

exercise-source = Exercise sheet { $seed }
exercise-option-0 = Garden
exercise-option-1 = Gym
exercise-option-2 = Café
exercise-option-3 = Studio
exercise-group-0 = Bakers
exercise-group-1 = Cyclists
exercise-group-2 = Nurses
exercise-group-3 = Painters
exercise-rules = { $voters } voters judge { $options } options under the fair veto (DVC). Every voter holds { $options } coins, and every option costs { $voters }. A group of objectors blocks an option if it holds more than the price of that option and of all that any member likes no more.

## Task 1

exercise-set = The consent set
exercise-set-question = Which options have consent?
exercise-set-line = { $headline } { $reason }
exercise-set-right = { $options }: no group can block any of these.

## Task 2

exercise-coalition = A blocking coalition
exercise-coalition-question = Find a group that blocks { $name }. Parts of groups may join.
exercise-coalition-box = { $group }, of { $count }
exercise-coalition-accepts = The { $group } accept { $name }, so they may not help to block it.
exercise-coalition-too-many = From 0 to { $most } of the { $group } can join.
exercise-coalition-empty = The group is empty. Add some objectors.

## Task 3

exercise-endowment = The critical endowment
exercise-endowment-question = Multiply everyone's coins by ω. What is the largest ω at which { $name } is spared?
exercise-endowment-box = ω*, as a fraction
exercise-endowment-answer = The answer
exercise-endowment-who = For each option that it must buy, no group has more coins than this one: { $who }.
exercise-endowment-sums = They hold ω × { $coins } coins, and { $options } would cost { $count } × { $price }.
exercise-endowment-equal = The two are equal at ω* = { $cost }/{ $coins } = { $omega }.
exercise-endowment-close = That is close, but ω* is exact. Write it as a fraction of two whole numbers, with a slash between them.
exercise-endowment-low = That is too low: at a slightly higher ω, still no group has more than it must pay.
exercise-endowment-high = That is too high. { $who } would hold { $coins } coins, and a block takes more than { $cost }.

## Task 4

exercise-coins = Place the coins
exercise-coins-question = Show that nobody can block { $name }: place all { $purse } coins of each objector on options that they like no more than { $name }, so that no option takes more than { $price }. Each box takes the whole group's total.
exercise-coins-box = { $group } on { $option }
exercise-coins-line = The { $group } put { $coins } on { $option }.
exercise-coins-amount = The amount of the { $group } on { $option }
exercise-coins-negative = Coins cannot be taken off an option.
exercise-coins-preferred = The { $group } prefer { $option } to { $name }, so they do not pay for it.
exercise-coins-purse = The { $group } hold { $purse } coins, and have placed { $coins }.
exercise-coins-overpaid = { $option } takes { $coins }, more than its price of { $price }. Move some coins.
exercise-coins-right = Every coin is placed and no option is overpaid, so no group has more than its options cost.
