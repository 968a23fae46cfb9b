# French, model-translated from en/jars.ftl.

jars-price = prix
jars-holds = { $amount } sur { $price }
jars-jar = { $name } : { $amount } sur { $price }.
jars-coin = Une pièce dessinée représente { $amount }.
jars-cut = Le trop-plein est trop grand pour être dessiné à l’échelle.
jars-pays-for = peut payer pour { $options }
jars-pays-for-nothing = rien d’autre à payer
jars-pays-most = ils paient le plus pour { $name }
jars-supporters = { $count ->
    [1] Un votant l’accepte, et ne paie
   *[other] { $count } l’acceptent, et ne paient
  } rien.
jars-start = Au départ, les bocaux sont vides, et les payeurs détiennent { $amount }.
jars-step = { $payers } : { $amount } pour { $name }, qu’ils n’aiment pas mieux.{ $full ->
    [yes] {" "}Ce bocal est plein.
   *[no] {""}
  }
jars-verdict = Le reste tombe sur { $name } : { $amount }, { $case ->
    [more] plus que son prix de { $price }. Cela déborde, donc le veto bloque l’option.
    [level] tout juste son prix de { $price }. Cela ne déborde pas, donc le veto l’épargne.
   *[less] moins que son prix de { $price }. Cela ne déborde pas, donc le veto l’épargne.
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
    [0] Le veto n’épargne aucune option : il n’y a pas de duels.
    [one] Le veto épargne seulement { $options } : il n’y a pas de duels.
   *[other] Le veto épargne { $options }. Ces options s’affrontent maintenant en duel, sans pièces.
  }
jars-no-part = { $name } subit un veto et ne participe pas.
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
jars-no-better = { $count } que le groupe le plus fort doit aussi écarter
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
jars-challenge-out = Écarter { $name }
jars-challenge-rescue = Tenter de sauver { $name }
jars-task-alive = Sortez toutes les autres options, pour qu’il reste seulement { $name }.
jars-task-out = Sortez { $options }, avec les seules pièces de { $who }.
jars-task-rescue = Laissez seulement { $name }, puis demandez si quelqu’un peut faire mieux.
jars-solved = Réussi : { $challenge }
jars-moral-alive = Il reste seulement { $name }, et ses opposants n’ont pas de quoi changer cela. Le veto l’épargne donc.
jars-moral-out = Ils ont tout payé et gardé quelque chose. Le veto bloque donc { $name }.
jars-moral-rescue = C’est impossible : ses opposants ont cette riposte à toute partie qui épargne { $name }.
