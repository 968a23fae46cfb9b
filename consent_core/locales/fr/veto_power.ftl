# French, model-translated from en/power.ftl.

power-finding = { $size } sur { $voters } { $voters ->
    [one] votant
   *[other] votants
  } { $size ->
    [one] peut
   *[other] peuvent
  } bloquer { $count } sur { $options } { $options ->
    [one] option
   *[other] options
  }
power-whatever = Cela vaut quoi que fassent les autres, pour toutes options que le groupe choisit.
power-unknown = L’article ne donne pas de pouvoir de veto pour « { $chosen } » : voici donc « { $shown } ».
power-next = { $any ->
    [yes] Pour { $count } { $count ->
        [one] veto
       *[other] vetos
      }, il faut { $takes } { $takes ->
        [one] votant
       *[other] votants
      }.
   *[no] Même tous les votants réunis n’auraient pas { $count } { $count ->
        [one] veto
       *[other] vetos
      }.
  }
power-caption = Les marches grisées comptent les vetos entiers selon { $rule }. Les courbes valent pour une très longue liste, dont { $share } des votants peuvent bloquer { $reach }.
power-key = Faites glisser le point pour changer la taille du groupe.
power-we = Nous sommes
power-voters = Sur un total de
power-options = Options
power-out-of-range = « { $what } » demande un entier de { $low } à { $high }. Saisissez-en un dans sa case.
power-drag = La taille du groupe
power-group = Notre groupe : { $count }
power-others = Les autres : { $count }
power-ruled-out = Nos vetos : { $count }
power-remain = Options restantes : { $count }
power-hundredths = Une case représente un centième de la liste.
power-axis-voters = Votants du groupe
power-axis-options = Vetos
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
power-table = Les vetos de { $size } sur { $voters } { $voters ->
    [one] votant
   *[other] votants
  }
power-column-rule = Règle
power-column-options = Vetos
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
power-groups-caption = Chaque marque est le groupe le plus fort contre une option, à la hauteur des vetos qu’il lui faut. Les marches montrent combien de vetos un groupe de cette taille a à coup sûr.
power-groups = Les groupes les plus forts
power-column-against = Contre
power-column-voters = Votants
power-column-must-buy = Vetos nécessaires
power-axis-answered = Part du groupe parmi les répondants
