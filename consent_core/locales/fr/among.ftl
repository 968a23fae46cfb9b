# French, model-translated from en/among.ftl.

among-note = Elle est jugée parmi ceux qui y ont répondu ({ $count }). { $rest } { $rest ->
    [one] autre l’a laissée en blanc et s’abstient
   *[other] autres l’ont laissée en blanc et s’abstiennent
  }.
among-convention = Pour cette option, « les votants » sont ceux qui y ont répondu ({ $count }).
among-by-shares = Les blancs sont des abstentions : partisans et opposants d’une option sont donc dessinés en fractions de ceux qui y ont répondu.
among-unanswered = Personne n’y a répondu, et une option sans réponse n’a pas le consentement.
among-unanswered-caption = Tout le monde l’a laissée en blanc.
among-no-game = Personne n’a répondu sur { $name } : il n’y a donc pas de jeu pour cette option. Choisissez-en une autre sous « Pourquoi ? ».
among-if = { $way ->
    [abstain] Si les blancs étaient des abstentions
   *[object] Si les blancs étaient des objections
  }
among-would-turn = { among-if }, elle { $consent ->
    [yes] serait bloquée
   *[no] aurait le consentement
  }.
among-change = { $consent ->
    [yes] il n’y aurait plus
   *[no] il y aurait
  } consentement pour { $options }
among-would-change = { among-if }, { $changes }.
among-offer = { $way ->
    [abstain] Blancs comme abstentions
   *[object] Blancs comme objections
  }
among-tried = les blancs sont des { $way ->
    [abstain] abstentions
   *[object] objections
  }
among-with-flag = { $sentence } Ajoutez --blanks { $way ->
    [abstain] abstain
   *[object] object
  } pour le voir.
among-ballot-read = { $ballot } S’abstient sur { $options }.
among-abstains = { $count ->
    [one] s’abstient
   *[other] s’abstiennent
  }
among-reason-support = { $extent ->
    [nobody] { $voters ->
        [0] personne n’y a répondu
       *[other] aucun répondant ne l’accepte
      }
    [all] { $voters ->
        [one] le seul répondant l’accepte
       *[other] les { $voters } répondants l’acceptent
      }
   *[some] { $only ->
        [yes] seulement{" "}
       *[no] {""}
      }{ $accept } des { $voters } répondants { $accept ->
        [one] l’accepte
       *[other] l’acceptent
      }
  }
among-reason-principle = { $everyone ->
    [yes] Tout groupe peut écarter une fraction de la liste plus petite que sa
   *[no] Les opposants peuvent écarter une fraction de la liste plus petite que leur
  } fraction des répondants.
among-reason-share = Ce groupe fait { $share } des répondants.
among-reason-share-short = Ce groupe ne fait que { $share } des répondants, et il lui faut plus.
among-reason-takes-too-many = Même tous les répondants ne suffiraient pas.
among-reason-weighing-scaled = Les vetos comptent { $strength ->
    [double] double
    [triple] triple
    [half] pour moitié
    [more] davantage
   *[less] moins
  } : ces { $share } des réponses couvrent { $reach } de la liste.
among-reason-why-so-many = { $whom ->
    [scaled] À cette force, écarter
    [broad] Avec ce soutien, écarter
   *[other] Écarter
  } { $must_go } { $must_go ->
    [one] option
   *[other] options
  } sur { $options } demande plus que { $all ->
    [yes] le total
   *[no] { $share }
  } { $whom ->
    [support] de ses partisans ({ $among })
   *[other] des répondants ({ $among })
  } : plus de { $worth }, donc { $takes }.
among-reason-numbers-scaled = Ici les vetos comptent { $strength ->
    [double] double
    [triple] triple
   *[more] davantage
  } : plus de { $limit } des répondants peuvent donc écarter toute la liste. { $object } { $object ->
    [one] s’oppose
   *[other] s’opposent
  }, ce qui est plus.
among-reason-bar-caption = { $share } des répondants l’acceptent, ce qui { $reached ->
    [yes] atteint
   *[no] n’atteint pas
  } les { $needed } que cette règle exige.
among-reason-frontier-share = Cela demande plus de { $share } des répondants : { $takes }.
among-reason-count = Il faut que { $share } des répondants l’acceptent, soit { $needed }, et elle en a { $accept }.
among-reason-sum = Parmi les répondants, ses scores totalisent { $total }, et leurs barres { $bar }.
among-reason-change-newcomers = Elle { $consent ->
    [yes] serait bloquée
   *[no] passerait
  } avec { $count } { $count ->
    [one] répondant
   *[other] répondants
  } de plus { $consent ->
    [yes] acceptant tout le reste
   *[no] n’acceptant qu’elle
  }.
among-picture-group = Ce groupe : { $count }, soit { $share } { $supporters ->
    [yes] de ce nombre
   *[no] des répondants
  }
among-picture-everyone = Tous les répondants
among-contests = Seuls comptent ceux qui ont répondu aux deux ; parmi eux, qui accepte les deux reste en dehors.
among-dominated = Pour tous ceux qui ont répondu aux deux, { $rival } convient aussi bien, et { $other } { $other ->
    [one] opposant préfère
   *[other] opposants préfèrent
  } cette option-là.
among-undominated = Aucune autre option n’est aussi bonne pour tous ceux qui ont répondu aux deux, et meilleure pour un opposant.
among-shortfall = Le déficit de chaque option est extrapolé de ses répondants à tous les votants.
among-unpopular = Aucune n’est acceptée ne serait-ce que par la moitié de ses répondants.
among-below-majority = { $options } { $count ->
    [one] a le consentement alors que moins de la moitié des répondants l’acceptent.
   *[other] ont le consentement alors que moins de la moitié des répondants les acceptent.
  }
among-principle = Les blancs sont des abstentions : les votants d’une option sont ceux qui y ont répondu.
