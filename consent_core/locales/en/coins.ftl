# A veto in coins: the second depth of an explanation.

coins-amount = { $kind ->
    [budget] a budget of { $amount }
    [part] { $amount } of a coin
    [one] { $amount } coin
   *[other] { $amount } coins
  }
coins-unit = { $budgets ->
    [yes] Budget
   *[no] Coins
  }
coins-illustrate = The coins only illustrate: nobody spent any. Every option is judged with fresh purses, and an option that is bought here keeps its own verdict.

coins-group = { $who } { $everyone ->
    [yes] { $count ->
        [one] is against it
       *[other] join against it
      }
   *[no] { $count ->
        [one] objects
       *[other] object
      }
  }
coins-only-option = { $group }, and there is no other option.
coins-last = { $group }, and { $count ->
    [one] ranks
   *[other] rank
  } it last.
coins-whole-list = { $group }, but { $count ->
    [one] prefers no other option
   *[other] share no option that they prefer
  } to it, and so would have to buy the whole list.
coins-prefers = { $group }, and { $count ->
    [one] prefers
   *[other] prefer
  } { $better } to it.
coins-must-buy = To be rid of it they must also buy away { $rest }, which { $count ->
    [one] they like
   *[other] at least one of them likes
  } no more.
coins-prices = Think of every voter as holding { $purse }, and of every option as costing { $price }{ $by_support ->
    [yes] {" "}(one for each voter who accepts this one)
   *[no] {""}
  }.
coins-product = { $times ->
    [1] { $total }
   *[other] { $times } × { $each } = { $total }
  }
coins-sums = A block takes more than { $takes }, and they hold { $holds }{ $outcome ->
    [enough] , which is enough.
    [level] . Exactly enough does not block.
   *[short] , which is { $short } short.
  }
coins-worthless = At a veto strength of 0 the voters' coins buy nothing, so no group can block it.
coins-free = With so little support its price is nothing, so any one objector can block it, and { $count } { $count ->
    [one] voter objects
   *[other] voters object
  }.
coins-closest = No group can afford to block it. Here is the one that comes closest.
coins-one-group = Among its { $count } objectors, one group is enough.
coins-numbers-alone = Their number alone settles it, whatever their rankings are.
coins-holds = The group holds { $amount }
coins-takes = A block takes more than { $amount }
coins-bars-caption = The group { $blocks ->
    [yes] has more than a block takes.
   *[no] has no more than a block takes.
  }

## The paper's notation

coins-notation-empty = No voter disapproves of c, so there is no S, and ω*(c) = ∞.
coins-notation = |S| = { $size }, B_S(c) = {"{"}{ $better }{"}"}, L_S = {"{"}{ $lower }{"}"}.{ $budgets ->
    [yes] {" "}μ(B_S(c)) = { $comparison }.
   *[no] {""}
  } { $accepted ->
    [yes] S holds voters who accept c, so it counts under PVC only, and not for ω*(c).
   *[no] S blocks under ω-DVC for ω > { $omega }.
  }

## A group of one's own

coins-nobody-can-join = Nobody can join
coins-all-accept = Every voter accepts this option, so no group can be formed.
coins-tick = Tick voters to form a group
coins-each-member = Each member brings coins, but may also add options that the group must buy.
coins-trial = This group { $blocks ->
    [yes] blocks it
   *[no] does not block it
  }
coins-no-price = { $free ->
    [yes] Its price is nothing.
   *[no] Coins buy nothing at strength 0.
  }
