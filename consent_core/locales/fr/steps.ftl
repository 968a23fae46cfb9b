# French, model-translated from en/steps.ftl.

steps-name-polarised = Polarisé
steps-name-reordered = Réordonné
steps-name-moved = Descendue
steps-name-lines = Barres tracées
steps-name-real = Vrais bulletins
steps-title-polarised = Partir d’un blocage évident
steps-title-reordered = Les membres réordonnent les autres options
steps-title-moved = Ils la descendent à sa vraie place
steps-title-lines = Ils acceptent ce qu’ils acceptent vraiment
steps-title-real = Tous les autres votent comme ils l’ont vraiment fait
steps-text-polarised = Imaginez que le groupe rejette tout, et que tous les autres classent les options à l’envers. { $whole ->
    [yes] Pour atteindre { $name }, il doit rayer toute la liste
   *[no] Il classe { $lower } en dernier
  } : { $bought } { $bought ->
    [one] option
   *[other] options
  } sur { $options }. Cette fraction est inférieure à { $scaled ->
    [yes] { $omega } fois sa fraction
   *[no] sa fraction
  } des votants, { $size } sur { $voters } : { $scaled ->
    [yes] un veto de cette force
   *[no] une règle équitable
  } le laisse donc bloquer { $name }.
steps-text-reordered = Rien de ce qui précédait { $name } ne passe après : leur cause reste aussi bonne.
steps-text-moved = Aimer { $name } moins, ou pas plus qu’avant, ne peut pas affaiblir une objection à cette option.
steps-text-lines = S’ouvrir à d’autres options ne peut pas affaiblir leur objection à { $name }.
steps-text-real = Le veto d’un groupe ne dépend pas des votants extérieurs. Voici les vrais bulletins, et aucune étape n’a pu lever le blocage sur { $name }.
steps-with-axiom = { $text } (L’axiome : { $axiom }.)
steps-axiom-polarised = protection { $scaled ->
    [yes] ω-polarisée
   *[no] polarisée
  } des minorités
steps-axiom-reordered = indépendance faible des autres candidats
steps-axiom-moved = monotonie du candidat
steps-axiom-lines = monotonie face aux approbations concurrentes
steps-axiom-real = localité
