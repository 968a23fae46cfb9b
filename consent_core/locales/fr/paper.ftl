# French, model-translated from en/paper.ftl.

paper-parts = Que montrer
paper-part-index = Index
paper-part-flow = Réseau de flot
paper-part-contests = Duels
paper-part-independence = Indépendance
paper-part-glossary = Glossaire
paper-title = L’article, numéro par numéro
paper-lead = Dong et al., « Where Should Society Draw the Line? » (2026), avec nos mots. Il ne numérote pas d’exemples : les deux qu’il développe sont les figures 3 et 4.
paper-filter = Afficher seulement
paper-name = { $kind ->
    [definition] Définition
    [theorem] Théorème
    [proposition] Proposition
    [remark] Remarque
    [figure] Figure
   *[table] Tableau
  } { $number }
paper-kind = { $kind ->
    [definition] Définitions
    [theorem] Théorèmes
    [proposition] Propositions
    [remark] Remarques
    [figure] Figures
    [table] Tableaux
   *[all] Tout
  }
paper-no-page = Aucune page ne montre cela.
paper-independence-title = Chaque axiome est-il nécessaire ?
paper-independence-lead = L’article ne donne pas de règles montrant l’indépendance de ses axiomes. Celles-ci sont les nôtres, vérifiées sur de petites listes d’options.
paper-without = { $axiom } est nécessaire.
paper-other-rule = « { $chosen } » n’a pas une telle image : voici donc « { $shown } ».
