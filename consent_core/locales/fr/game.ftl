# French, model-translated from en/game.ftl.

game-no-coins = « { $chosen } » n’utilise pas de pièces : voici donc le jeu de « { $shown } ».
game-switched-off = À une force de veto de 0, les pièces n’achètent rien
game-raise-strength = Augmentez la force pour voir un jeu.
game-tab-the-objectors-ledger = Comptes des opposants
game-tab-the-voters-ledger = Comptes des votants
game-tab-a-stable-play = Une partie stable
game-scope-weak = L’article prouve son théorème pour une force de veto de 1 ou plus. En dessous, les votants n’ont pas de quoi ne laisser qu’une option : seuls les comptes sont montrés.
game-scope-free = Avec si peu de soutien pour { $name }, chaque option est gratuite : il n’y a pas de jeu.
game-scope = Le théorème : le veto bloque { $name } si et seulement si, dans toute partie qui épargne cette option, un groupe de { $everyone ->
    [yes] votants
   *[no] ses opposants
  } peut faire mieux avec ses propres pièces. Il vaut pour les règles de veto de force 1 ou plus. Quand le prix dépend du soutien, chaque option a son propre jeu.
game-passes-contests = Les duels viennent après le veto. { $name } les passe aussi, et a le consentement.
game-fails-contests = Les duels qui suivent le veto bloquent quand même { $name }.
game-headline = { $name } est une option { $verdict } : elle reçoit { $amount }, pour un prix de { $price }
game-spared = épargnée par le veto
game-vetoed = frappée de veto
game-prices = Chaque votant détient { $purse }, et chaque option coûte { $price }.
game-payers = { $everyone ->
    [yes] Chacun paie d’abord pour se défaire de ce qu’il n’aime
   *[no] { $count ->
        [one] Son seul opposant paie d’abord pour se défaire de ce qu’il n’aime
       *[other] Ses { $count } opposants paient d’abord pour se défaire de ce qu’ils n’aiment
      }
  } pas mieux. Le reste tombe sur elle.
game-nobody-pays = Personne ne s’oppose à { $name } : personne ne paie
game-left-over = Reste pour { $name } : { $amount }, { $case ->
    [more] plus que son prix de { $price }, donc le veto bloque l’option
    [level] tout juste son prix de { $price }, donc le veto épargne l’option
   *[less] moins que son prix de { $price }, donc le veto épargne l’option
  }
game-ledger-rules = Chaque { $everyone ->
    [yes] votant
   *[no] opposant
  } paie d’abord pour d’autres options qu’il n’aime pas plus que celle-ci, chacune jusqu’à son prix. Ce qu’il ne peut placer tombe sur { $name }.
game-ledger-proof = Les pièces de chaque { $everyone ->
    [yes] votant
   *[no] opposant
  } vont à des options qu’il n’aime pas plus que celle-ci, et aucune option ne reçoit plus que son prix. Aucun groupe n’a donc plus que le prix de ses options.
game-stable = Chacun paie autant pour les autres options, et garde quelque chose. Seule reste l’option { $name }, et aucun groupe { $everyone ->
    [yes] de votants
   *[no] d’opposants
  } ne peut faire mieux.
game-other-voters = { $count } { $count ->
    [one] autre votant
   *[other] autres votants
  }
game-other-options = { $count } autres options
game-kept = Encore dans la bourse
game-who-pays = Qui paie quoi
game-column-on = { $unit } sur
game-column-total = Total
game-column-price = Prix
game-nothing-left = Non. Il ne reste rien, et c’est ce qu’un votant préfère dans ce jeu.
game-no-better = Non. Aucun groupe { $everyone ->
    [yes] de votants
   *[no] d’opposants à { $name }
  } ne peut améliorer la pire option restante de chaque membre.
game-better = Oui. { $who } { $count ->
    [one] détient
   *[other] détiennent
  } { $amount }, et { $count ->
    [one] pourrait
   *[other] pourraient
  } plutôt acheter { $options } pour { $cost }. Quoi que fassent les autres, la pire option restante est alors meilleure pour { $count ->
    [one] ce votant
   *[other] chacun d’eux
  }.
game-moral = { $case ->
    [out] { $name } sort dans cette partie. Le théorème parle des parties qui épargnent cette option.
    [blocked] Cela arrive dans toute partie qui épargne { $name } : voilà pourquoi le veto bloque cette option.
    [stable] Cette partie est donc stable et épargne { $name } : voilà pourquoi le veto l’épargne.
   *[spared] Le veto épargne quand même { $name }, car une autre partie l’épargne et est stable.
  }
