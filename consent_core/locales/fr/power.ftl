# French, model-translated from en/power.ftl.

power-finding = { $size } { $size ->
    [one] votant
   *[other] votants
  } sur { $voters } { $size ->
    [one] peut
   *[other] peuvent
  } écarter { $count } { $count ->
    [one] option
   *[other] options
  } sur { $options }
power-whatever = Cela vaut quoi que fassent les autres, pour toutes options que le groupe choisit.
power-unknown = L’article ne donne pas de pouvoir de veto pour « { $chosen } » : voici donc « { $shown } ».
power-next = { $any ->
    [yes] En écarter { $count } demande { $takes } { $takes ->
        [one] votant
       *[other] votants
      }.
   *[no] Même tous les votants ne pourraient pas en écarter { $count }.
  }
power-caption = Avec « { $rule } », { $share } des votants couvrent { $reach } d’une très longue liste.
power-key = Les courbes le montrent pour tout groupe ; les marches ombrées sont exactes pour ces votants et ces options. Faites glisser le long.
power-we = Nous sommes
power-voters = Sur un total de
power-options = Options
power-out-of-range = « { $what } » demande un entier de { $low } à { $high }. Saisissez-en un dans sa case.
power-drag = La taille du groupe
power-group = Nous : { $count }
power-others = les autres : { $count }
power-ruled-out = Écartées : { $count }
power-remain = restent : { $count }
power-hundredths = Une case représente un centième de la liste.
power-axis-voters = Votants du groupe
power-axis-options = Options écartées
power-more = { $more ->
    [yes] Les quatre règles seules
   *[no] Voir plus de règles
  }
power-tab-every-rule = Toutes les règles en tableau
power-tab-strongest-groups = Les groupes de vos bulletins
power-load = Charger des bulletins qui le montrent
power-showcase = Une ville imaginaire de { $voters } habitants
power-story = dans une ville imaginaire de { $voters } habitants, { $size } { $size ->
    [one] voisin s’oppose
   *[other] voisins s’opposent
  } à { $plans }
power-neighbours = Voisins
power-rest = Reste de la ville
power-site = Site { $number }
power-plan = { $number ->
    [1] Verger
    [2] Aire de jeux
    [3] Clinique
    [4] École
    [5] Parc
    [6] Bibliothèque
    [7] Piscine
    [8] Marché
    [9] Stade
    [10] Casino
    [11] Autoroute
   *[12] Décharge
  }
power-table = Ce que { $size } { $size ->
    [one] votant
   *[other] votants
  } sur { $voters } { $size ->
    [one] peut
   *[other] peuvent
  } écarter
power-column-rule = Règle
power-column-options = Peut écarter
power-column-share = Fraction d’une longue liste
power-column-first = Votants pour un veto
power-column-sure = Soutien garanti
power-of = { $part } sur { $all }
power-first-veto = { $size ->
    [0] impossible
   *[other] { $size }
  }
power-sure = { $any ->
    [yes] au moins { $share }
   *[no] aucun
  }
power-groups-caption = Chaque repère est le groupe le plus fort contre une option, à hauteur des options qu’il doit écarter. Les marches ombrées montrent ce qu’autant de votants peuvent écarter dans tous les cas.
power-groups = Les groupes les plus forts
power-column-against = Contre
power-column-voters = Votants
power-column-must-buy = Options qu’ils doivent acheter
power-axis-answered = Part du groupe parmi les répondants
