# French, model-translated from en/coins.ftl.

coins-amount = { $kind ->
    [budget] un budget de { $amount }
    [part] { $amount } de pièce
    [one] { $amount } pièce
   *[other] { $amount } pièces
  }
coins-unit = { $budgets ->
    [yes] Budget
   *[no] Pièces
  }
coins-illustrate = Les pièces ne font qu’illustrer : personne n’en a dépensé. Chaque option est jugée bourses pleines, et une option achetée ici garde son propre verdict.
coins-group = { $who } { $everyone ->
    [yes] { $count ->
        [one] est contre
       *[other] s’unissent contre elle
      }
   *[no] { $count ->
        [one] s’oppose
       *[other] s’opposent
      }
  }
coins-only-option = { $group }, et il n’y a pas d’autre option.
coins-last = { $group }, et la { $count ->
    [one] classe
   *[other] classent
  } dernière.
coins-whole-list = { $group }, mais { $count ->
    [one] ne lui préfère aucune option, et devrait
   *[other] n’ont en commun aucune option préférée, et devraient
  } donc acheter toute la liste.
coins-prefers = { $group }, et lui { $count ->
    [one] préfère
   *[other] préfèrent
  } { $better }.
coins-must-buy = Pour s’en défaire, le groupe doit aussi racheter { $rest }, { $count ->
    [one] qu’il n’aime
   *[other] qu’au moins l’un d’eux n’aime
  } pas davantage.
coins-prices = Imaginez que chaque votant détient { $purse }, et que chaque option coûte { $price }{ $by_support ->
    [yes] {" "}(une par votant qui accepte celle-ci)
   *[no] {""}
  }.
coins-product = { $times ->
    [1] { $total }
   *[other] { $times } × { $each } = { $total }
  }
coins-sums = Un blocage demande plus de { $takes }, et le groupe détient { $holds }{ $outcome ->
    [enough] , ce qui suffit.
    [level] . Tout juste assez ne bloque pas.
   *[short] , soit { $short } de moins.
  }
coins-worthless = À une force de veto de 0, les pièces n’achètent rien : aucun groupe ne peut la bloquer.
coins-free = Avec si peu de soutien, elle ne coûte rien : un seul opposant peut la bloquer, et { $count } { $count ->
    [one] votant s’oppose
   *[other] votants s’opposent
  }.
coins-closest = Aucun groupe n’a de quoi la bloquer. Voici celui qui en est le plus près.
coins-one-group = Parmi ses { $count } opposants, un groupe suffit.
coins-numbers-alone = Leur nombre suffit à trancher, quels que soient leurs classements.
coins-holds = Le groupe détient { $amount }
coins-takes = Un blocage demande plus que { $amount }
coins-bars-caption = Le groupe { $blocks ->
    [yes] a
   *[no] n’a pas
  } plus que le prix d’un blocage.
coins-notation-empty = Aucun votant ne désapprouve c : il n’y a donc pas de S, et ω*(c) = ∞.
coins-notation = |S| = { $size }, B_S(c) = {"{"}{ $better }{"}"}, L_S = {"{"}{ $lower }{"}"}.{ $budgets ->
    [yes] {" "}μ(B_S(c)) = { $comparison }.
   *[no] {""}
  } { $accepted ->
    [yes] S contient des votants qui acceptent c : il ne compte que pour PVC, et pas pour ω*(c).
   *[no] S bloque avec ω-DVC pour ω > { $omega }.
  }
coins-nobody-can-join = Personne ne peut s’y joindre
coins-all-accept = Tous acceptent cette option : aucun groupe ne peut se former.
coins-tick = Cochez des votants pour former un groupe
coins-each-member = Chaque membre apporte des pièces, mais peut aussi ajouter des options à acheter.
coins-trial = Ce groupe { $blocks ->
    [yes] la bloque
   *[no] ne la bloque pas
  }
coins-no-price = { $free ->
    [yes] Elle ne coûte rien.
   *[no] À la force 0, les pièces n’achètent rien.
  }
