# French, model-translated from en/exercise.ftl.

exercise-number = Numéro de feuille
exercise-sheet-html = Feuille à imprimer
exercise-sheet-tex = Feuille en LaTeX
exercise-solutions-html = Corrigé à imprimer
exercise-solutions-tex = Corrigé en LaTeX
exercise-task = Question
exercise-check = Vérifier
exercise-solution = Voir une solution
exercise-marked = { $right ->
    [yes] Juste.
   *[no] Pas encore.
  } { $words }
exercise-source = Feuille d’exercices { $seed }
exercise-option-0 = Jardin
exercise-option-1 = Gymnase
exercise-option-2 = Café
exercise-option-3 = Studio
exercise-group-0 = Boulangers
exercise-group-1 = Cyclistes
exercise-group-2 = Infirmiers
exercise-group-3 = Peintres
exercise-rules = { $voters } votants jugent { $options } options avec le veto équitable (DVC). Chaque votant détient { $options } pièces, et chaque option coûte { $voters }. Un groupe d’opposants bloque une option s’il détient plus que le prix de cette option et de toutes celles qu’un de ses membres n’aime pas davantage.
exercise-set = L’ensemble de consentement
exercise-set-question = Quelles options ont le consentement ?
exercise-set-line = { $headline } { $reason }
exercise-set-right = { $options } : aucun groupe ne peut bloquer l’une de ces options.
exercise-coalition = Une coalition de blocage
exercise-coalition-question = Trouvez un groupe qui bloque { $name }. Une partie d’un groupe peut s’y joindre.
exercise-coalition-box = { $group }, sur { $count }
exercise-coalition-accepts = Les { $group } acceptent { $name }, et ne peuvent donc pas aider à bloquer cette option.
exercise-coalition-too-many = De 0 à { $most } des { $group } peuvent s’y joindre.
exercise-coalition-empty = Le groupe est vide. Ajoutez des opposants.
exercise-endowment = La dotation critique
exercise-endowment-question = Multipliez les pièces de chacun par ω. Quel est le plus grand ω pour lequel le veto épargne { $name } ?
exercise-endowment-box = ω*, en fraction
exercise-endowment-answer = La réponse
exercise-endowment-who = Le groupe qui a le plus de pièces par option à acheter : { $who }.
exercise-endowment-sums = Il détient ω × { $coins } pièces, et le prix pour { $options } serait { $count } × { $price }.
exercise-endowment-equal = Les deux sont égaux pour ω* = { $cost }/{ $coins } = { $omega }.
exercise-endowment-close = C’est proche, mais ω* est exact. Écrivez-le en fraction de deux entiers, séparés par une barre.
exercise-endowment-low = C’est trop bas : avec un ω un peu plus haut, aucun groupe n’a encore plus qu’il ne doit payer.
exercise-endowment-high = C’est trop haut. Un groupe de { $who } aurait { $coins } pièces, et un blocage demande plus de { $cost }.
exercise-coins = Placer les pièces
exercise-coins-question = Montrez que personne ne peut bloquer { $name } : placez les { $purse } pièces de chaque opposant sur des options qu’il n’aime pas plus que { $name }, sans qu’aucune ne reçoive plus de { $price }. Chaque case reçoit le total du groupe entier.
exercise-coins-box = { $group } sur { $option }
exercise-coins-line = Les { $group } mettent { $coins } sur { $option }.
exercise-coins-amount = Le montant des { $group } sur { $option }
exercise-coins-negative = On ne peut pas retirer des pièces d’une option.
exercise-coins-preferred = Les { $group } préfèrent { $option } à { $name }, et ne paient donc pas pour cette option.
exercise-coins-purse = Les { $group } détiennent { $purse } pièces, et en ont placé { $coins }.
exercise-coins-overpaid = { $option } reçoit { $coins }, plus que son prix de { $price }. Déplacez des pièces.
exercise-coins-right = Toutes les pièces sont placées et aucune option n’est trop payée : aucun groupe n’a donc plus que le prix de ses options.
