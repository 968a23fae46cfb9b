# French, model-translated from en/reason.ftl.

reason-blocked = bloquée
reason-not-blocked = non bloquée
reason-consent = consentement
reason-headline = { $name } { $case ->
    [consent] a le
   *[other] est une option
  } { $verdict }{ $although ->
    [yes] , même si
   *[no] , et
  } { $support }.
reason-headline-outnumbered = { $name } est une option { $verdict } : elle a plus d’opposants que de partisans.
reason-support = { $extent ->
    [nobody] personne ne l’accepte
    [all] { $voters ->
        [one] le seul votant l’accepte
       *[other] les { $voters } votants l’acceptent
      }
   *[some] { $only ->
        [yes] seulement{" "}
       *[no] {""}
      }{ $accept } sur { $voters } { $accept ->
        [one] l’accepte
       *[other] l’acceptent
      }
  }
reason-principle = { $everyone ->
    [yes] Tout groupe peut écarter une fraction de la liste plus petite que sa fraction des votants.
   *[no] Les opposants peuvent écarter une fraction de la liste plus petite que leur fraction des votants.
  }
reason-no-group = Aucun groupe ne peut bloquer cette option.
reason-unopposed = Personne ne s’oppose : aucun groupe ne peut donc bloquer cette option.
reason-no-veto = Ici les vetos ne comptent pas : aucun groupe ne peut donc bloquer cette option.
reason-who-objectors = { $count ->
    [one] { $which ->
        [all] Son seul opposant
        [strongest] L’opposant le plus fort
       *[some] Un opposant
      }
   *[other] { $which ->
        [all] Ses opposants
        [strongest] Les opposants les plus forts
       *[some] Certains opposants
      }
  }
reason-who-voters = { $count ->
    [one] { $which ->
        [strongest] L’adversaire le plus fort
       *[other] Un votant
      }
   *[other] { $which ->
        [all] Les votants
        [strongest] Les adversaires les plus forts
       *[some] Certains votants
      }
  }
reason-labelled = { $who } ({ $labels })
reason-other-options = { $count ->
    [1] une autre option
   *[other] { $count } autres options
  }
reason-last = { $who } { $count ->
    [one] classe
   *[other] classent
  } cette option dernière, et elle fait { $share } de la liste.
reason-worst = { $who } { $count ->
    [one] doit
   *[other] doivent
  } aussi écarter { $others }, { $count ->
    [one] qu’il ne classe
   *[other] qu’ils ne classent
  } pas plus haut : { $share } de la liste.
reason-tied = { $who } { $count ->
    [one] classe
   *[other] classent
  } cette option dernière, à égalité avec { $others } : en tout, { $share } de la liste.
reason-mixed = { $who } doivent, à eux tous, écarter aussi { $others } : { $share } de la liste.
reason-whole-list = { $who } { $count ->
    [one] ne lui préfère rien, et doit
   *[other] ne s’accordent sur rien de mieux, et doivent
  } donc écarter toute la liste.
reason-only-option = { $who } { $count ->
    [one] doit
   *[other] doivent
  } écarter toute la liste : il n’y a pas d’autre option.
reason-share = Ce groupe fait { $share } des votants.
reason-share-short = Ce groupe ne fait que { $share } des votants, et il lui faut plus.
reason-weighing-scaled = Les vetos comptent { $strength ->
    [double] double
    [triple] triple
    [half] pour moitié
    [more] davantage
   *[less] moins
  } : ces { $share } des votants couvrent { $reach } de la liste.
reason-weighing-support = Cette règle pèse ce groupe face à { $supporters } { $supporters ->
    [one] partisan
   *[other] partisans
  } : il couvre { $reach } de la liste.
reason-weighing-broad = Moins de soutien, c’est des vetos plus forts : ici le groupe couvre { $reach } de la liste.
reason-level = L’égalité exacte ne bloque pas.
reason-takes = Il en faut { $takes } ; le groupe en compte { $count }.
reason-takes-too-many = Même tout le monde ne suffirait pas.
reason-why-so-many = { $whom ->
    [scaled] À cette force, écarter
    [broad] Avec ce soutien, écarter
   *[other] Écarter
  } { $must_go } { $must_go ->
    [one] option
   *[other] options
  } sur { $options } demande plus { $whom ->
    [support] d’opposants que
   *[other] que
  } { $all ->
    [yes] le total
   *[no] { $share }
  } { $whom ->
    [support] de ses partisans ({ $among })
   *[other] des votants ({ $among })
  }{ $all ->
    [yes] {""}
   *[no] , soit plus de { $worth } : il en faut donc { $takes }
  }.
reason-from-the-bottom = N’écarter que celle-ci pourrait laisser { $others }, ce qui ne serait pas un gain pour au moins l’un d’eux.
reason-mostly = Dans le groupe : { $labels }.
reason-unit = Une silhouette représente { $count } votants.
reason-reach-caption = { $outcome ->
    [past] Le groupe dépasse les { $share } qu’il doit écarter : il bloque donc.
    [level] Le groupe couvre tout juste les { $share } qu’il doit écarter, et bloquer demande plus.
   *[short] Le groupe n’atteint pas les { $share } qu’il doit écarter : il ne peut donc pas bloquer.
  }
reason-numbers-support = { $object } { $object ->
    [one] s’oppose
   *[other] s’opposent
  } et { $accept } { $accept ->
    [one] accepte
   *[other] acceptent
  }. Cette règle bloque alors, quels que soient les classements.
reason-numbers-scaled = Ici les vetos comptent { $strength ->
    [double] double
    [triple] triple
   *[more] davantage
  } : plus de { $limit } des votants peuvent donc écarter toute la liste. { $object } { $object ->
    [one] s’oppose
   *[other] s’opposent
  }, ce qui est plus.
reason-numbers-broad = Cette règle exige qu’au moins { $needed } acceptent, quels que soient les classements. Seuls { $share } le font.
reason-fewer-too = Un groupe plus petit qui la classe bas peut aussi bloquer.
reason-bar-caption = { $share } l’acceptent, ce qui { $reached ->
    [yes] atteint
   *[no] n’atteint pas
  } les { $needed } que cette règle exige.
reason-support-caption = { $accept } { $accept ->
    [one] l’accepte
   *[other] l’acceptent
  } et { $object } { $object ->
    [one] s’y oppose
   *[other] s’y opposent
  }.
reason-disagree = { $everyone ->
    [yes] Les votants
   *[no] Ses opposants
  } s’accordent trop peu sur ce qui est mieux.
reason-frontier = { $count } d’entre eux { $count ->
    [one] préfère
   *[other] préfèrent tous
  } { $better }, et { $count ->
    [one] doit
   *[other] doivent
  } donc écarter les { $share } restants de la liste.
reason-same-options = { $count ->
    [one] la même option
   *[other] les mêmes { $count } options
  }
reason-frontier-share = Cela demande plus de { $share } de tous les votants : { $takes }.
reason-frontier-scaled = Comme les vetos comptent { $strength ->
    [double] double
    [triple] triple
    [half] pour moitié
    [more] davantage
   *[less] moins
  }, il en faut { $takes }.
reason-frontier-support = Face à { $supporters } { $supporters ->
    [one] partisan
   *[other] partisans
  }, il en faut { $takes }.
reason-frontier-broad = Avec le soutien qu’elle a, il en faut { $takes }.
reason-in-common = Parmi les groupes qui s’accordent sur quelque chose, le plus proche du but préfère { $options }.
reason-frontier-caption = Quoi qu’ils aient en commun, tous les groupes sont trop petits pour la bloquer.
reason-count = Il faut que { $share } des votants l’acceptent, soit { $needed }, et elle en a { $accept }.
reason-only-counts = Cette règle ne fait que compter : la force d’une opposition n’y change rien.
reason-rival = { $short ->
    [yes] { $name }
   *[no] une autre option
  }
reason-passed-the-veto = Aucun veto n’arrête cette option, mais des duels suivent.
reason-beaten = En duel, elle perd contre { $rival }, par { $own } à { $other }, comme contre chaque option qui reste.
reason-unbeaten = Elle bat toutes ses rivales en duel, même { $rival }, par { $own } à { $other }.
reason-drawn = Aucune rivale ne la bat en duel. Elle fait jeu égal avec { $rival }, { $own } à { $other }.
reason-cycle = Elle perd contre { $rival }, par { $own } à { $other }, mais une chaîne de victoires et d’égalités mène à chaque rivale.
reason-unrivalled = Il ne reste aucune rivale pour la battre.
reason-how-contests-go = Qui accepte les deux reste en dehors ; les autres soutiennent leur préférée.
reason-duel-caption = Elle { $outcome ->
    [wins] gagne contre
    [loses] perd contre
   *[ties] fait jeu égal avec
  } { $rival }.
reason-dominated = Pour chaque votant, { $rival } convient aussi bien, et { $other } { $other ->
    [one] opposant préfère
   *[other] opposants préfèrent
  } cette option-là.
reason-undominated = Aucune autre option n’est aussi bonne pour chaque votant et meilleure pour un opposant.
reason-how-dominance-goes = Une option compte comme assez bonne pour qui l’accepte, ou ne l’aime pas moins.
reason-sum = Ses scores totalisent { $total }, et les barres des votants { $bar }.
reason-sum-needs = { $strict ->
    [yes] Il lui faut plus, car quelqu’un rejette même sa préférée.
   *[no] Il lui faut au moins autant.
  }
reason-sum-total = Ses scores : { $total }
reason-sum-bar = Les barres des votants : { $bar }
reason-sum-caption = Ses scores { $consent ->
    [yes] suffisent
   *[no] ne suffisent pas
  } pour les barres des votants.
reason-shortfall = Son déficit total sous les barres des votants est { $total }, { $outcome ->
    [least] et aucune option n’en a moins.
    [more] contre seulement { $bar } pour { $rival }.
   *[marks] comme pour { $rival }, mais plus de votants la rejettent alors qu’elle est leur préférée.
  }
reason-shortfall-total = Son déficit : { $total }
reason-shortfall-bar = Le moindre, pour { $name } : { $bar }
reason-shortfall-caption = { $outcome ->
    [least] Aucune option n’a un déficit moindre.
    [more] Une autre option a un déficit moindre.
   *[marks] Elle est à égalité de déficit, et perd au départage.
  }
reason-scale-ranks = Chaque classement devient des scores, de 0 pour la pire à 1 pour la meilleure.
reason-scale-scores = { $kind ->
    [resistance] La résistance compte en négatif.
   *[points] Les scores comptent tels quels.
  } { $thresholds ->
    [yes] La barre est le seuil du votant.
   *[no] Un seuil manquant se déduit de ce que le votant accepte.
  }
reason-line-who = { $count } { $everyone ->
    [yes] { $count ->
        [one] votant
       *[other] votants
      }
   *[no] { $count ->
        [one] opposant
       *[other] opposants
      }
  }
reason-line-takes = { $consent ->
    [yes] il en faudrait
   *[no] il en faut
  } { $takes }
reason-line-last = { $who } la { $count ->
    [one] classe
   *[other] classent
  } dernière ; { $takes }.
reason-line-group = { $who } { $count ->
    [one] doit
   *[other] doivent
  } écarter { $must_go } options ; { $takes }.
reason-line-whole-list = { $count ->
    [one] Son seul adversaire ne lui préfère rien.
   *[other] { $everyone ->
        [yes] Les votants
       *[no] Ses { $count } opposants
      } s’accordent trop peu sur ce qui est mieux.
  }
reason-line-numbers-support = Elle a plus d’opposants que de partisans.
reason-line-numbers-scaled = { $object } { $object ->
    [one] opposant suffit
   *[other] opposants suffisent
  } pour toute la liste.
reason-line-numbers-broad = Trop peu l’acceptent, quels que soient les classements.
reason-change-win = Elle passerait si { $whom ->
    [all] { $count ->
        [one] son seul opposant
       *[other] ses { $count } opposants
      }
    [them] { $count } { $count ->
        [one] membre
       *[other] membres
      } de ce groupe
    [any] { $count } de ses opposants, { $count ->
        [one] n’importe lequel
       *[other] n’importe lesquels
      },
   *[chosen] { $count ->
        [one] un de ses opposants, bien choisi,
       *[other] { $count } de ses opposants, bien choisis,
      }
  } { $count ->
    [one] venait
   *[other] venaient
  } à l’accepter.{ $fewest ->
    [yes] {""}
   *[no] {" "}Moins pourrait suffire.
  }
reason-change-lose = Elle serait bloquée si { $whom ->
    [any] { $count } de ses partisans, { $count ->
        [one] n’importe lequel
       *[other] n’importe lesquels
      },
   *[chosen] { $count ->
        [one] un de ses partisans, bien choisi,
       *[other] { $count } de ses partisans, bien choisis,
      }
  } { $count ->
    [one] venait
   *[other] venaient
  } à s’y opposer et à la classer seule en dernier.{ $fewest ->
    [yes] {""}
   *[no] {" "}Moins pourrait suffire.
  }
reason-change-newcomers = Elle { $consent ->
    [yes] serait bloquée
   *[no] passerait
  } avec { $count } { $count ->
    [one] nouveau votant
   *[other] nouveaux votants
  } { $consent ->
    [yes] acceptant tout le reste
   *[no] n’acceptant qu’elle
  }.
reason-because-others = Avec moins, il resterait un groupe capable de la bloquer.
reason-because-support = Chacun accroît aussi son soutien, si bien que bloquer demande plus.
reason-because-last = Ils n’auraient que cette option à écarter, ce qui demande moins de votants.
reason-change-none = { $consent ->
    [yes] On n’a trouvé aucun nombre de nouveaux opposants qui la bloquerait.
   *[no] On n’a trouvé aucun changement d’avis qui la ferait passer.
  }
reason-fair = Chaque groupe a le même droit, en proportion de sa taille.
reason-remain = { $count ->
    [0] Il ne reste aucune option.
    [one] Il reste une option.
   *[other] Il reste { $count } options au choix.
  }
reason-list-matters = La liste compte aussi : si l’on retirait { $options }, cette option { $consent ->
    [yes] serait bloquée
   *[no] passerait
  }.
reason-little-support = { $any ->
    [yes] Cette règle n’exige pas de majorité.
   *[no] Cette règle n’exige aucun soutien.
  } Le veto avec soutien (AWVC) en exige, et la bloque.
reason-blanks = Ce blocage repose sur des blancs : { $silent } des { $count } { $silent ->
    [one] n’a
   *[other] n’ont
  } pas classé l’option, ce qui revient à { $apart ->
    [yes] la classer dernière
   *[no] s’y opposer et à la classer dernière
  }.
reason-other-rule = Simple comparaison : le groupe a convenu de « { $rule } » avant de voter.
