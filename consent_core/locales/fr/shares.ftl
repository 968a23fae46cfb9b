# French, model-translated from en/shares.ftl.

shares-whole = { $partial ->
    [yes] des parts exprimées
   *[no] des parts
  }
shares-convention = Dans les sommes, les tableaux et le jeu, { $one ->
    [yes] chaque part compte
   *[no] chaque tranche de poids de { $unit } compte
  } pour un votant.
shares-principle = Chaque personne compte selon ses parts.
shares-unit = Une silhouette représente { $amount } des parts.
shares-common-size = { $people } { $people ->
    [one] personne
   *[other] personnes
  } avec { $voters_shares } parts, { $options } { $options ->
    [one] option
   *[other] options
  }
shares-among-note = Elle est jugée parmi ceux qui y ont répondu : { $people }, avec { $count_shares } parts. Les { $rest_shares } autres parts s’abstiennent.
shares-among-convention = Pour cette option, seules comptent les { $count_shares } parts qui y ont répondu.
shares-group-ballot-read = Bulletin { $number } (poids de { $count_shares }). Accepte : { $accepted }. Rejette : { $rejected }.
shares-reason-headline-outnumbered = { $name } est une option { $verdict } : plus de parts s’y opposent qu’il n’y en a pour l’accepter.
shares-reason-support = { $extent ->
    [nobody] { $people ->
        [0] personne n’y a répondu
       *[other] personne ne l’accepte
      }
    [all] { $partial ->
        [yes] tous ceux qui ont répondu l’acceptent
       *[no] tout le monde l’accepte
      }
   *[some] { $accepting } { $accepting ->
        [one] personne
       *[other] personnes
      } sur { $people }, avec { $only ->
        [yes] seulement{" "}
       *[no] {""}
      }{ $accept_part } { $whole }, { $accepting ->
        [one] l’accepte
       *[other] l’acceptent
      }
  }
shares-reason-principle = { $everyone ->
    [yes] Tout groupe peut écarter une fraction de la liste plus petite que sa
   *[no] Les opposants peuvent écarter une fraction de la liste plus petite que leur
  } fraction { $whole }.
shares-reason-share = { $members ->
    [one] Cette personne détient
   *[other] Ces { $members } personnes détiennent
  } { $share } { $whole }.
shares-reason-share-short = { $members ->
    [one] Cette personne ne détient
   *[other] Ces { $members } personnes ne détiennent
  } que { $share } { $whole }.
shares-reason-weighing-scaled = Les vetos comptent { $strength ->
    [double] double
    [triple] triple
    [half] pour moitié
    [more] davantage
   *[less] moins
  } : ces { $share } { $whole } couvrent { $reach } de la liste.
shares-reason-weighing-support = Cette règle pèse ce groupe face aux partisans, qui ont { $supporters_part } { $whole } : il couvre { $reach } de la liste.
shares-reason-takes = Il faut plus de { $bar } ; le groupe détient { $count_part }.
shares-reason-takes-too-many = Même la totalité { $whole } ne suffirait pas.
shares-reason-why-so-many = { $whom ->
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
    [support] des { $among_shares } parts de ses partisans
   *[other] des { $among_shares } parts
  } : plus de { $worth }.
shares-group-counted = { $label } ({ $count_shares } parts)
shares-reason-numbers-support = Ses opposants détiennent { $object_part } { $whole }, et ses partisans { $accept_part }. Avec cette règle, cela bloque toujours, quels que soient les classements.
shares-reason-numbers-scaled = Ici les vetos comptent { $strength ->
    [double] double
    [triple] triple
   *[more] davantage
  } : plus de { $limit } { $whole } peuvent donc écarter toute la liste. Ses opposants détiennent { $object_part }.
shares-reason-numbers-broad = Cette règle exige qu’au moins { $needed } { $whole } acceptent, quels que soient les classements. Seuls { $share } le font.
shares-reason-fewer-too = Moins de parts peuvent aussi bloquer.
shares-reason-bar-caption = { $share } { $whole } l’acceptent, ce qui { $reached ->
    [yes] atteint
   *[no] n’atteint pas
  } les { $needed } que cette règle exige.
shares-reason-support-caption = Acceptée par { $accepting } avec { $accept_shares } parts, et rejetée par { $objecting } avec { $object_shares }.
shares-reason-frontier = { $members } d’entre eux, avec { $count_part } { $whole }, { $members ->
    [one] préfère
   *[other] préfèrent tous
  } { $better }, et { $members ->
    [one] doit
   *[other] doivent
  } donc écarter les { $share } restants de la liste.
shares-reason-frontier-share = Cela demande plus de { $bar }.
shares-reason-frontier-scaled = À cette force, cela demande plus de { $bar }.
shares-reason-frontier-support = Face à ses partisans, cela demande plus de { $bar }.
shares-reason-frontier-broad = Avec le soutien qu’elle a, cela demande plus de { $bar }.
shares-reason-count = Il faut que { $share } { $whole } l’acceptent, et elle a { $accept_part }.
shares-reason-beaten = En duel, elle perd contre { $rival }, par { $own_shares } parts à { $other_shares }, et aucune chaîne de victoires ou d’égalités n’y ramène.
shares-reason-unbeaten = Elle bat toutes ses rivales en duel, même { $rival }, par { $own_shares } parts à { $other_shares }.
shares-reason-drawn = Aucune rivale ne la bat en duel. Elle fait jeu égal avec { $rival }, { $own_shares } parts à { $other_shares }.
shares-reason-cycle = Elle perd contre { $rival }, par { $own_shares } parts à { $other_shares }, mais une chaîne de victoires et d’égalités mène à chaque rivale.
shares-reason-dominated = Pour tout le monde, { $rival } convient aussi bien, et des opposants avec { $other_shares } parts préfèrent cette option-là.
shares-among-dominated = Pour tous ceux qui ont répondu aux deux, { $rival } convient aussi bien, et des opposants avec { $other_shares } parts préfèrent cette option-là.
shares-reason-sum = Selon le poids { $whole }, ses scores totalisent { $total }, et les barres { $bar }.
shares-reason-line-takes = le groupe détient { $held_part } { $whole }, et { $consent ->
    [yes] il faudrait
   *[no] il faut
  } plus de { $bar }
shares-reason-line-numbers-support = Ses opposants ont plus de parts que ses partisans.
shares-reason-line-numbers-scaled = Ses opposants ont { $object_part } { $whole }, assez pour toute la liste.
shares-reason-line-numbers-broad = Trop peu de parts l’acceptent, quels que soient les classements.
shares-reason-change-win = Elle passerait si { $members ->
    [one] un de ses opposants, bien choisi
   *[other] { $members } de ses opposants, bien choisis
  }, avec { $count_shares } parts, { $members ->
    [one] venait à l’accepter.
   *[other] venaient à l’accepter. Moins pourrait suffire.
  }
shares-reason-change-lose = Elle serait bloquée si { $members ->
    [one] un de ses partisans, bien choisi
   *[other] { $members } de ses partisans, bien choisis
  }, avec { $count_shares } parts, { $members ->
    [one] venait
   *[other] venaient
  } à s’y opposer et à la classer seule en dernier.{ $members ->
    [one] {""}
   *[other] {" "}Moins pourrait suffire.
  }
shares-reason-change-newcomers = Elle { $consent ->
    [yes] serait bloquée
   *[no] passerait
  } si quelqu’un arrivait avec { $count_shares } nouvelles parts, { $consent ->
    [yes] en acceptant tout le reste
   *[no] en n’acceptant qu’elle
  }.
shares-reason-fair = Chaque groupe a le même droit, en proportion de ses parts.
shares-reason-blanks = Ce blocage repose sur des blancs : { $silent_shares } des { $count_shares } parts n’ont pas classé l’option, ce qui revient à { $apart ->
    [yes] la classer dernière
   *[no] s’y opposer et à la classer dernière
  }.
shares-changes-minds = { $which ->
    [won] { $won_shares } parts se mettent à accepter { $name }
    [lost] { $lost_shares } parts se mettent à s’opposer à { $name }
   *[both] { $won_shares } parts se mettent à accepter { $name }, et { $lost_shares } à s’y opposer
  }
shares-changes-win-over = { $who } { $members ->
    [one] se met
   *[other] se mettent
  } à accepter { $name }
shares-who = { $members } { $members ->
    [one] personne
   *[other] personnes
  } avec { $amount } parts
shares-changes-newcomers = quelqu’un arrive avec { $count_shares } nouvelles parts et accepte { $consent ->
    [yes] tout sauf
   *[no] seulement
  } { $name }
shares-results-majority-blocked = Une majorité des parts accepte aussi { $options }, mais { $count ->
    [one] cette option est bloquée
   *[other] ces options sont bloquées
  }.
shares-results-empty = { $unpopular ->
    [yes] Aucune n’est acceptée ne serait-ce que par la moitié des parts.
   *[no] Chacune rencontre plus d’objection que cette règle n’en permet.
  }
shares-among-unpopular = Aucune n’est acceptée ne serait-ce que par la moitié des parts qui y ont répondu.
shares-results-closest = { $name } { $tied ->
    [yes] est parmi les options les plus proches du but
   *[no] est l’option la plus proche du but
  }, acceptée par { $accepting } { $accepting ->
    [one] personne
   *[other] personnes
  } sur { $people }, avec { $accept_part } { $whole }.
shares-results-below-majority = { $options } { $count ->
    [one] a le consentement alors que moins de la moitié des parts l’acceptent.
   *[other] ont le consentement alors que moins de la moitié des parts les acceptent.
  }
shares-among-below-majority = { $options } { $count ->
    [one] a le consentement alors que moins de la moitié des parts exprimées l’acceptent.
   *[other] ont le consentement alors que moins de la moitié des parts exprimées les acceptent.
  }
shares-results-support = { $accepting } { $accepting ->
    [one] personne
   *[other] personnes
  } sur { $people }, { $accept_part } des parts
shares-picture-label = { $label } ({ $count_shares }{ $part ->
    [yes] {" "}sur { $all_shares }
   *[no] {""}
  })
shares-picture-segment = { $labelled ->
    [yes] { $label } :{" "}
   *[no] {""}
  }{ $count_shares } parts { $accepts ->
    [yes] l’acceptent
   *[no] s’opposent
  }.
shares-picture-tap = { $accepts ->
    [yes] Retourner une personne contre elle
   *[no] Convaincre une personne
  }
shares-picture-accept-of = { $accept_shares } parts sur { $voters_shares } acceptent
shares-picture-accept = { $count_shares } parts l’acceptent
shares-picture-object = { $count_shares } parts s’opposent
shares-picture-supporters = Les { $count_shares } parts de ses partisans : cette règle pèse les opposants face à elles
shares-picture-other-objectors = { $count_shares } autres parts s’opposent, hors de ce groupe
shares-picture-group = Ce groupe : { $count_shares } parts, soit { $share } { $supporters ->
    [yes] de ce nombre
   *[no] { $whole }
  }
shares-picture-reach = il couvre donc { $reach } de la liste
shares-picture-number = { $count_shares }
shares-picture-step = Avec { $better } en commun parmi les meilleures, le plus grand groupe détient { $voters_shares } parts, et il en faudrait { $takes_shares }.
shares-picture-would-take = il faudrait { $count_shares } parts
shares-picture-largest = le plus grand groupe { $exact ->
    [yes] détient
   *[no] trouvé détient
  } { $count_shares }
shares-picture-backs = { $count_shares } parts pour { $name }
shares-picture-sit-out = { $count_shares } autres parts restent en dehors, acceptant les deux ou n’en préférant aucune.
shares-chart-of = { $count_shares } parts sur { $voters_shares }
