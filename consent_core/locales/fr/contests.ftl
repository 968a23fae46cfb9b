# French, model-translated from en/contests.ftl.

contests-title = { $name } : ses duels
contests-caption = { $name } gagne { $wins } { $wins ->
    [one] duel
   *[other] duels
  } sur { $contests }.
contests-top = L’ensemble de Smith est ombré : { $options }.{ $rest ->
    [0] {""}
   *[other] {" "}Chacune de ses options bat toutes celles du dehors.
  }
contests-key = { $ring ->
    [yes] Les flèches vont de la gagnante à la perdante.
   *[no] Chaque option bat celles du dessous, sauf là où une flèche monte de la gagnante, ou un arc en tirets marque une égalité. Dans la grille, s’il y a la place, un carré plein est une victoire de sa ligne.
  }{ $hidden ->
    [0] {""}
   *[other] {" "}Le tableau en a { $hidden } de plus.
  }
contests-described = { $own } { $top } { $key }
contests-smith = Ensemble de Smith
contests-scores = { $name } : celle-ci
contests-head-against = Contre
contests-head-own = Votants pour elle
contests-head-other = Pour l’autre
contests-head-result = Résultat
contests-result = { $result ->
    [wins] gagne
    [loses] perd
   *[ties] égalité
  }{ $dominated ->
    [yes] , et n’est meilleure pour personne
   *[no] {""}
  }
