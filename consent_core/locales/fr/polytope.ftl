# French, model-translated from en/polytope.ftl.

polytope-this-point = Ce point
polytope-feature = Critère { $number }
polytope-vertex = Sommet { $number }
polytope-open = { $name } est une option trop serrée pour trancher, et { $support }.
polytope-stance-some = { $who } { $count ->
    [one] doit
   *[other] doivent
  } écarter environ { $share } des options : tout ce { $count ->
    [one] qu’il n’aime
   *[other] que l’un d’eux n’aime
  } pas davantage.
polytope-stance-little = { $who } { $count ->
    [one] n’a
   *[other] n’ont
  } presque rien à écarter : presque toute option est meilleure pour le groupe.
polytope-stance-most = { $who } { $count ->
    [one] doit
   *[other] doivent
  } écarter presque toutes les options.
polytope-stance-whole = { $who } { $count ->
    [one] ne lui préfère rien, et doit
   *[other] ne s’accordent sur rien de mieux, et doivent
  } donc tout écarter.
polytope-weighing = { $weighing ->
    [scaled] À cette force, ces { $share } des votants couvrent { $reach }.
    [support] Cette règle pèse ce groupe face à { $supporters } { $supporters ->
        [one] partisan
       *[other] partisans
      } : il couvre { $reach }.
   *[broad] Moins de soutien, c’est des vetos plus forts : ici le groupe couvre { $reach }.
  }
polytope-numbers = Ici les vetos comptent { $strength ->
    [double] double
    [triple] triple
   *[more] davantage
  } : plus de { $limit } des votants peuvent donc écarter toutes les options. { $object } { $object ->
    [one] s’oppose
   *[other] s’opposent
  }, ce qui est plus.
polytope-takes = Il en faut de { $fewest } à { $most } ; le groupe en compte { $count }.
polytope-price-in-range = La mesure ne permet pas de dire si un groupe la bloque : le veto reste indécis.
polytope-bar-reach = Ils couvrent { $share } des options
polytope-bar-must-go = À écarter : environ { $share }
polytope-range-sampled = ω* est entre { $low } et { $high }, avec une confiance de { $confidence }, d’après { $points } points tirés.
polytope-range-qhull = ω* est entre { $low } et { $high }, d’après des volumes mesurés par Qhull.
polytope-everyone-sampled = Le veto de tous les votants est échantillonné, avec une confiance de { $confidence }.
polytope-notation = |S| = { $size }, et μ(Bₛ(c)) est entre { $low } et { $high }.
polytope-wins = Aucun point tiré ne la bat nettement en duel.
polytope-loses = Certains points tirés la battent nettement en duel.
polytope-unanimity-open = On ne sait pas si tout le monde accepte un autre point, qui la battrait.
polytope-contests-sampled = Aucun point accepté par tous n’a été trouvé : l’option a donc affronté { $count } { $count ->
    [one] point tiré
   *[other] points tirés
  }. Aucune confiance n’est affirmée pour cette étape.
polytope-whole-space = { $whole ->
    [yes] Voici l’espace entier.
   *[no] Voici une tranche passant par le point. Chaque verdict porte sur l’espace entier, dans ses { $dimensions } dimensions.
  }
polytope-cover = Le consentement { $extent ->
    [none] ne couvre aucun point d’une grille
    [little] couvre moins de 1 %
   *[some] couvre environ { $share }
  } { $whole ->
    [yes] de l’espace
   *[no] de la tranche
  }, d’après un échantillon.
polytope-thin-slice = Ici la tranche est trop mince pour y dessiner : ramenez un curseur vers le milieu.
polytope-label-preferred = le groupe préfère
polytope-legend-consent = consentement estimé
polytope-handle = Le point jugé, en { $place }. Il se déplace avec les flèches.
polytope-drag = { $sliders ->
    [0] Faites glisser le point.
    [one] Faites glisser le point, ou le curseur pour une autre tranche.
   *[other] Faites glisser le point, ou un curseur pour une autre tranche.
  }
polytope-more = { $sliders ->
    [0] Saisir un point
   *[other] Dessiner d’autres critères, ou saisir un point
  }
polytope-axes = Dessiner
polytope-axis = Critère dessiné { $number }
polytope-name-a-point = Le fichier est une scène. Indiquez un point à juger, comme --at { $example }.
polytope-one-shape = Donnez les options d’une seule façon : en « vertices », en « bounds » d’une boîte, ou en « polygon ».
polytope-no-polygon = Il faut une scène avec un « polygon », et le fichier a des « vertices » ou des « bounds ». Ouvrez-le sur la page Carte, ou avec consent decide.
polytope-feature-count = La scène a { $count } critères, et en admet de 1 à { $most }. Omettez-en.
polytope-dimensions = Les sommets engendrent { $count } dimensions, pour { $most } admises. Omettez des critères, ou donnez une boîte par ses « bounds ».
polytope-too-complex = La surface du polytope a plus de { $most } morceaux. Donnez moins de sommets, ou une boîte par ses « bounds ».
polytope-one-point = La scène n’a qu’une option, donc pas de volume. Donnez au moins deux sommets différents, ou des bornes plus larges.
polytope-length = { $what } a { $count } { $count ->
    [one] nombre
   *[other] nombres
  }, et la scène { $size } { $size ->
    [one] critère
   *[other] critères
  }. Donnez un nombre pour chacun.
polytope-names = Il y a { $count } noms pour { $size } critères. Nommez-les tous, ou aucun.
polytope-no-vector = { $what } vaut { $value }. Donnez une liste de nombres entre −10¹² et 10¹², comme [0.5, 0.25, 1].
polytope-no-bounds = Les bornes du critère { $number } sont { $value }. Donnez sa plus petite et sa plus grande valeur, comme [-1, 1].
polytope-bounds-order = Les bornes du critère { $number } sont inversées. Donnez d’abord la plus petite.
polytope-no-direction = Votant { $number } : la direction n’a que des zéros. Donnez un poids à un critère.
polytope-far-voter = Votant { $number } : le point idéal est à plus de { $most } largeurs du polytope. Rapprochez-le, ou donnez une direction et un seuil.
polytope-outside = Le point { $point } est hors du polytope. Ramenez-le à l’intérieur, par exemple en { $example }.
polytope-other-total = Les proportions { $point } totalisent { $sum }. Elles doivent totaliser { $total } ; des fractions comme 1/3 conviennent.
