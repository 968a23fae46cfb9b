# French, model-translated from en/game.ftl.

game-no-coins = « { $chosen } » n’utilise pas de pièces : voici donc le jeu de « { $shown } ».
game-switched-off = À une force de veto de 0, les pièces n’achètent rien
game-raise-strength = Augmentez la force pour voir un jeu.
game-tab-the-objectors-ledger = Comptes des opposants
game-tab-the-voters-ledger = Comptes des votants
game-tab-a-stable-play = Une partie stable
game-scope-weak = L’article prouve son théorème pour une force de veto de 1 ou plus. En dessous, les votants n’ont pas de quoi ne laisser qu’une option : seuls les comptes sont montrés.
game-scope-free = Avec si peu de soutien pour { $name }, chaque option est gratuite : il n’y a pas de jeu.
game-scope = Le théorème de l’article dit qu’un veto bloque « { $name } » exactement quand, dans toute partie où elle reste, un groupe { $everyone ->
    [yes] de votants
   *[no] de ses opposants
  } peut faire mieux avec ses propres pièces. Il vaut dès la force 1. Si le prix dépend du soutien, chaque option a son propre jeu.
game-passes-contests = Les duels suivent le veto. « { $name } » n’y est pas bloquée non plus : elle a donc le consentement.
game-fails-contests = Les duels qui suivent le veto bloquent quand même { $name }.
game-headline = « { $name } » est une option { $verdict } : elle reçoit { $amount }, et son prix est de { $price }
game-spared = non bloquée par un veto
game-vetoed = bloquée
game-prices = Chaque votant détient { $purse }, et chaque option coûte { $price }.
game-payers = { $everyone ->
    [yes] Chacun paie d’abord pour se défaire de ce qu’il n’aime
   *[no] { $count ->
        [one] Son seul opposant paie d’abord pour se défaire de ce qu’il n’aime
       *[other] Ses { $count } opposants paient d’abord pour se défaire de ce qu’ils n’aiment
      }
  } pas mieux. Le reste tombe sur elle.
game-nobody-pays = Personne ne s’oppose à { $name } : personne ne paie
game-left-over = Reste pour « { $name } » : { $amount }, { $case ->
    [more] plus que son prix de { $price }, donc un veto la bloque
    [level] juste son prix de { $price }, donc aucun veto ne la bloque
   *[less] moins que son prix de { $price }, donc aucun veto ne la bloque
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
    [out] « { $name } » sort dans cette partie. Le théorème porte sur les parties où elle reste.
    [blocked] Cela arrive dans toute partie où « { $name } » reste : voilà pourquoi un veto la bloque.
    [stable] Cette partie est donc stable et « { $name } » reste : voilà pourquoi aucun veto ne la bloque.
   *[spared] Aucun veto ne bloque pourtant « { $name } », car une autre partie la laisse et est stable.
  }

# French, model-translated from en/jars.ftl.

jars-price = prix { $price }
jars-holds = { $amount } (prix { $price })
jars-jar = { $name } contient { $amount }, et son prix est de { $price }.
jars-coin = Une pièce dessinée représente { $amount }.
jars-cut = Le trop-plein est trop grand pour être dessiné à l’échelle.
jars-pays-for = peut payer pour écarter { $options }
jars-pays-for-nothing = préfère toutes les autres options
jars-pays-most = ils dépensent surtout contre { $name }
jars-supporters = { $count ->
    [1] Un votant l’accepte, et ne paie
   *[other] { $count } l’acceptent, et ne paient
  } rien.
jars-start = Au départ, les bocaux sont vides, et les payeurs détiennent { $amount }.
jars-step = { $payers } : { $amount } contre { $name }, qu’ils n’aiment pas davantage.{ $full ->
    [yes] {" "}Ce bocal est plein.
   *[no] {""}
  }
jars-step-pooled = { $payers } : { $amount } contre { $name }. Chacun ne paie que pour écarter celles qu’il n’aime pas davantage.{ $full ->
    [yes] {" "}Ce bocal est plein.
   *[no] {""}
  }
jars-verdict = Le reste tombe sur « { $name } » : { $amount }, { $case ->
    [more] plus que son prix de { $price }. Le bocal déborde, donc un veto la bloque.
    [level] juste son prix de { $price }. Le bocal ne déborde pas, donc aucun veto ne la bloque.
   *[less] moins que son prix de { $price }. Le bocal ne déborde pas, donc aucun veto ne la bloque.
  }
jars-pour = ▶ Verser
jars-pause = ❚❚ Pause
jars-back = Retour
jars-forward = Avancer
jars-own-test = Ceci ne teste que l’option { $name }. Chaque option a son propre test.
jars-play = Jouer vous-même
jars-to-contests = Seconde étape : les duels
jars-to-jars = Première étape : les bocaux
jars-contests = { $count ->
    [0] Les vetos bloquent toutes les options : il n’y a pas de duel.
    [one] Les vetos bloquent tout sauf { $options } : il n’y a pas de duel.
   *[other] Aucun veto ne bloque { $options }. Elles s’affrontent maintenant en duel, sans pièces.
  }
jars-no-part = Un veto bloque « { $name } », qui ne participe donc pas.
jars-watch = Plutôt regarder
jars-how = Choisissez un groupe et touchez un bocal, ou faites-y glisser ses pièces. Une option sort dès que son bocal atteint le prix, et chaque groupe doit garder quelque chose.
jars-remaining = { $count ->
    [0] Il ne reste rien
   *[other] Il reste pour l’instant : { $options }
  }
jars-all-left = Toutes les options sont encore en jeu
jars-state = { $count ->
    [0] Aucune option n’est encore sortie.
    [one] { $options } est hors jeu.
   *[other] { $options } sont hors jeu.
  }
jars-strongest = Le groupe le plus fort ({ $count })
jars-other-objectors = Autres opposants ({ $count })
jars-its-supporters = Ses partisans ({ $count })
jars-no-better = { $count } que le groupe le plus fort doit aussi acheter
jars-better = { $count } que le groupe le plus fort préfère
jars-least = ce qui plaît le moins : { $options }
jars-put = Mettre des pièces
jars-take = Reprendre des pièces à { $name }
jars-handful = À chaque touche
jars-to-the-price = jusqu’au prix
jars-full = Ce bocal est déjà à son prix.
jars-keep = Ce groupe doit garder quelque chose : c’est pourquoi tout juste assez échoue.
jars-ask = Quelqu’un peut-il faire mieux ?
jars-back-to-play = Retour à ma partie
jars-fill = Laisser seulement { $name }
jars-clear = Recommencer
jars-deviation = Ce groupe fait mieux avec ses propres pièces
jars-deviating = avec leurs propres pièces
jars-challenges = Défis
jars-challenge-alive = Garder { $name } en jeu
jars-challenge-out = Bloquer { $name }
jars-challenge-rescue = Tenter de sauver { $name }
jars-task-alive = Sortez toutes les autres options, pour qu’il reste seulement { $name }.
jars-task-out = Sortez { $options }, avec les seules pièces de { $who }.
jars-task-rescue = Laissez seulement { $name }, puis demandez si quelqu’un peut faire mieux.
jars-solved = Réussi : { $challenge }
jars-moral-alive = Il ne reste que « { $name } », et ses opposants n’ont pas de quoi changer cela. Aucun veto ne la bloque donc.
jars-moral-out = Ils ont tout payé et gardé quelque chose. Le veto bloque donc { $name }.
jars-moral-rescue = C’est impossible : ses opposants ont cette réponse à toute partie où « { $name } » reste.
jars-left = reste { $amount }
game-question = { $everyone ->
    [yes] Les votants
   *[no] Ses opposants
  } peuvent-ils faire déborder le bocal de « { $name } » ?
game-vetoes = Un groupe a un veto par bocal qu’il peut remplir sans dépenser toutes ses pièces.
