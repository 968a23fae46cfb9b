# French, model-translated from en/plane.ftl.

plane-name = { $split ->
    [yes] La répartition { $place }
   *[no] Le point { $place }
  }
plane-share = { $name } { $share }
plane-split = { $first }, { $second }, { $third }
plane-on-edge = { $name } est à la limite : trop serré pour trancher.
plane-needs = Il faut que { $count } { $count ->
    [one] votant l’accepte
   *[other] votants l’acceptent
  }.
plane-other-story = L’histoire de cette scène porte sur une autre règle, « { $rule } » : { $story }
plane-rules = { $name } { $extent ->
    [none] ne subit de blocage avec aucune des { $rules } règles
    [all] subit un blocage avec les { $rules } règles
   *[some] subit un blocage avec { $count } des { $rules } règles
  }.
plane-rules-blocking = Il y a blocage avec { $rules }.
plane-principle = { $everyone ->
    [yes] Tout groupe peut écarter une fraction de la carte plus petite que sa
   *[no] Les opposants peuvent écarter une fraction de la carte plus petite que leur
  } fraction des votants.
plane-who = { $count ->
    [one] Ce votant
   *[other] Ces votants
  }
plane-stance-last = { $who } la { $count ->
    [one] classe bonne dernière, et n’a
   *[other] classent bonne dernière, et n’ont
  } aucune zone à écarter.
plane-stance-worst = { $who } la { $count ->
    [one] classe
   *[other] classent
  } dans les pires { $share } de la carte.
plane-stance-mixed = { $who } doivent, à eux tous, écarter { $share } de la carte.
plane-stance-whole = { $who } { $count ->
    [one] ne lui préfère rien, et doit
   *[other] ne s’accordent sur rien de mieux, et doivent
  } donc tout écarter.
plane-weighing-scaled = Les vetos comptent { $strength ->
    [double] double
    [triple] triple
    [half] pour moitié
    [more] davantage
   *[less] moins
  } : ces { $share } des votants couvrent { $reach } de la carte.
plane-weighing-support = Cette règle pèse ce groupe face à { $supporters } { $supporters ->
    [one] partisan
   *[other] partisans
  } : il couvre { $reach } de la carte.
plane-weighing-broad = Moins de soutien, c’est des vetos plus forts : ici le groupe couvre { $reach } de la carte.
plane-numbers-scaled = Ici les vetos comptent { $strength ->
    [double] double
    [triple] triple
   *[more] davantage
  } : plus de { $limit } des votants peuvent donc écarter toute la carte. { $object } { $object ->
    [one] s’oppose
   *[other] s’opposent
  }, ce qui est plus.
plane-too-close = C’est trop serré pour trancher.
plane-free = Avec si peu de soutien, un seul opposant peut la bloquer.
plane-spared-by-veto = Le veto seul l’épargnerait.
plane-range = Il y a trop d’opposants pour des formules closes : ω* est entre { $low } et { $high }.
plane-notation = |S| = { $size }, μ(Bₛ(c)) = { $area }{ $everyone ->
    [yes]  ; parmi les seuls opposants,
   *[no] ,
  } ω*(c) = { $omega }.
plane-wins = Aucun point ne la bat en duel, car tout le monde l’accepte.
plane-loses = Tout le monde accepte un autre point, qui la bat en duel.
plane-loses-to = Tout le monde accepte un autre point, comme { $point }, qui la bat en duel.
plane-wins-on-grid = Aucun point de la grille ne la bat nettement en duel.
plane-loses-on-grid = D’autres points la battent nettement en duel.
plane-on-grid = Les duels ont lieu entre les points d’une grille : cette partie est donc approchée.
plane-budget-none = Cette règle n’utilise pas de budgets.
plane-budget-nobody = Personne ne s’oppose : personne n’achète.
plane-budget-switched-off = À une force de veto de 0, les budgets n’achètent rien.
plane-budget-free = Avec si peu de soutien, toute la carte est gratuite : un seul opposant peut l’acheter.
plane-budget-buys = Chaque { $everyone ->
    [yes] votant
   *[no] opposant
  } rachète autant de carte que son budget le permet, en commençant par ce qu’il aime le moins.
plane-budget-covers = { $blocks ->
    [yes] Certains peuvent couvrir le point et tout ce qu’ils aiment moins, avec du budget de reste.
    [no] Aucun groupe n’a plus qu’il ne faut pour couvrir le point et tout ce qu’il aime moins.
   *[open] Leurs budgets vont à peu près jusqu’au point.
  }
plane-budget-loses = L’option est quand même bloquée, dans les duels qui suivent le veto.
plane-method-grid = Les régions et les duels sont mesurés sur une grille.
plane-method-unanimous = Le point et ce que tous acceptent n’ont pas besoin de grille ; les autres régions sont mesurées sur une grille.
plane-method-regions = Les régions sont mesurées sur une grille ; le point lui-même, non.
plane-cover = environ { $share } de la carte
plane-cover-little = moins de 1 % de la carte
plane-cover-nothing = 0 point de la grille
plane-cover-unanimous = ce que tous acceptent, environ { $share } de la carte
plane-cover-unanimous-speck = ce que tous acceptent, moins de 0,01 % de la carte
plane-finding = Le consentement couvre { $share }
plane-caption = { plane-finding }.
plane-caption-widest = Le consentement est le plus large avec « { $rule } » : { $share }.
plane-caption-strength = Les points plus sombres survivent à un veto réglable plus fort.
plane-untold = Les votants et le point
plane-all-to = Tout pour { $name }
plane-all-buyers = { $everyone ->
    [yes] les votants
   *[no] les opposants
  }
plane-legend-all = toutes les options
plane-legend-consent = consentement : { $share }
plane-legend-on-grid = { $what }, sur une grille
plane-legend-better = ce que tout le groupe préfère, Bₛ(c)
plane-label-bought = acheté par { $buyer } : { $share }
plane-label-reach =
    leur portée :
    { $clipped ->
    [yes] tout ce qu’ils rejettent
   *[no] les pires { $share }
  }
plane-table = Les votants en ce point
plane-column-voter = Votant
plane-column-count = Effectif
plane-column-likes = Aime
plane-column-stance = En ce point
plane-count = { $count } ({ $share })
plane-likes-near = être près de { $place }
plane-likes-towards = aller vers { $place }
plane-likes-share = plus pour { $name }
plane-stance = { $objects ->
    [yes] s’oppose
   *[no] accepte
  }{ $strongest ->
    [yes] , dans le groupe le plus fort
   *[no] {""}
  }
