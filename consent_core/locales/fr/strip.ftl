# French, model-translated from en/strip.ftl.

strip-best = ← aime le plus
strip-worst = aime le moins →
strip-rest = et { $count } { $count ->
    [one] autre votant
   *[other] autres votants
  }{ $inside ->
    [0] {""}
   *[other] , dont { $inside } dans le groupe
  }
strip-members = { $all ->
    [yes] dans le groupe
   *[no] { $count } dans le groupe
  }
strip-stance = { $accepts ->
    [yes] { $count ->
        [one] accepte
       *[other] acceptent
      }
   *[no] { $count ->
        [one] s’oppose
       *[other] s’opposent
      }
  }
strip-key-line = la barre : ce qui est à gauche est accepté
strip-key-shade = ce que le groupe doit acheter{ $notation ->
    [yes] {" "}(L_S)
   *[no] {""}
  }
strip-key-coins = { $budgets ->
    [yes] budget placé
   *[no] pièces placées
  }
strip-none = aucune
strip-ballot = { $name } : acceptées, { $accepted } ; rejetées, { $rejected }.
strip-description = Bulletins, chacun de la meilleure option à la pire.
strip-caption = { $leads ->
    [yes] Aucune option n’est acceptée par plus de votants que { $name } :
   *[no] Soutien pour { $name } :
  } { $accept } sur { $voters }.{ $all ->
    [yes] {""}
   *[no] {" "}Voici seulement { $shown } des { $kinds } bulletins différents.
  }
