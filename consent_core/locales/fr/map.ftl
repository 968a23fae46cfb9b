# French, model-translated from en/map.ftl.

map-in-use = { $title } · { $voters } { $voters ->
    [one] votant
   *[other] votants
  } · { $rule }
map-needs-list = « { $chosen } » demande une liste d’options : voici donc « { $shown } ».
map-drag = Faites glisser le point, ou un votant.
map-nearby = Aller à l’endroit le plus proche qui a le consentement
map-no-consent-found = Aucun point n’a le consentement. Essayez une autre règle, ou déplacez un votant.
map-bad-draft = La carte a envoyé une requête que ce serveur ne sait pas lire. Rechargez la page.
map-blank = Personne n’est encore sur la carte.
map-blank-next = Ajoutez un votant, et faites-le glisser à l’endroit qu’il préfère. Tirez ensuite son losange pour dire jusqu’à quelle distance il accepte.
map-blank-caption = Sans votants, il n’y a rien à juger.
map-preferred-by = préféré par { $named ->
    [yes] { $name }
   *[no] tout le groupe
  }
map-show = Afficher
map-line-accepts = Qui accepte quoi
map-view-strength = Force du veto
map-view-budget = Budgets
map-view-four = Quatre règles côte à côte
map-try-a-group = { $everyone ->
    [yes] Essayer un groupe de votants
   *[no] Essayer un groupe d’opposants
  }
map-scene = Scène
map-start-blank = Partir d’une scène vide
map-build = Voir étape par étape
map-build-back = Retour
map-build-next = Suivant
map-build-done = Terminé
map-build-step = Étape { $step } sur { $steps }
map-build-heading-1 = Un { $everyone ->
    [yes] votant
   *[no] opposant
  } préférerait tout point de cette zone.
map-build-heading-2 = Un deuxième a sa propre zone.
map-build-heading-3 = Ils ne s’accordent que sur la zone commune.
map-build-heading-4 = Pour bloquer le point, leur veto doit couvrir tout le reste.
map-build-alone = Pour { $name }, tout point { $linear ->
    [yes] plus loin le long de sa flèche
   *[no] plus proche
  } vaut mieux que le point marqué. Cela fait { $share } de la carte. Faites glisser le point, et la zone suit.
map-build-overlap = { $agrees ->
    [yes] Tous deux en préféreraient tout point : { $share } de la carte.
   *[no] Ici, il n’y en a pas : aucun point n’est meilleur pour les deux.
  }
map-build-name = L’article l’appelle Bₛ(c), pour un groupe S et un point c. Chaque membre de plus ne peut que la réduire.
map-build-every-group = Avec « { $rule } », chaque groupe passe ce test, et un seul blocage suffit.
map-build-no-pair = Il faut deux opposants en partie d’accord.
map-build-find-a-pair = Amenez le point là où deux votants s’opposent de côtés différents, ou ajoutez un votant.
map-build-caption-0 = Les zones de deux opposants ne se croisent pas en ce point.
map-build-caption-1 = Le point marqué est au bord de ce qu’il préfère.
map-build-caption-2 = Les deux bords passent par le point marqué.
map-build-caption-3 = La zone commune est ce que le groupe préfère.
map-build-caption-4 = Plus la zone commune est grande, moins leur veto doit couvrir.
map-not-convex = Ce contour n’est pas convexe, et la carte en demande un qui le soit. Son enveloppe, en tirets, conviendrait, mais { $share } de celle-ci est hors du contour et compterait aussi comme options.
map-hull-picture = Le contour, ombré, dans son enveloppe
map-use-hull = Utiliser son enveloppe
map-keep-scene = Garder la scène actuelle
map-outline-read = La carte couvre maintenant { $area } km², aires à l’échelle. Ses coordonnées sont des kilomètres à l’est et au nord de la longitude { $longitude }, latitude { $latitude }.
map-hull-in-use = C’est l’enveloppe du contour, dont { $share } est hors du contour.
map-points-left-out = { $count ->
    [one] Un point du fichier est omis
   *[other] { $count } points du fichier sont omis
  } : les sites doivent être à l’intérieur, et il peut y en avoir { $most }.
map-tab-in-words = En mots
map-tab-edit-the-voters = Modifier les votants
map-tab-outline = Contour
map-tab-pin-sites = Épingler des sites
map-tab-save-and-load = Enregistrer et charger
map-tab-export = Exporter
map-name = Nom
map-count = Effectif
map-likes = Aime les options
map-likes-near = près d’un point
map-likes-towards = dans une direction
map-limit = Rayon ou seuil
map-voters-help = Un votant aime être près d’un point et accepte un rayon autour, ou aime aller dans une direction et accepte les points dont le produit avec elle atteint un seuil.
map-shape-square = Carré
map-shape-triangle = Triangle des postes du budget
map-shape-hexagon = Hexagone
map-corners = Coins d’un polygone convexe, dans l’ordre, un par ligne
map-use-corners = Utiliser ces coins
map-shares = Les trois postes du budget, séparés par des virgules
map-site = Son nom
map-pin = L’épingler
map-unpin = Désépingler { $name }
map-send-sites = Envoyer les sites vers Résultats
map-save = Enregistrer la scène
map-load = Charger une scène, ou un contour en longitude et latitude (GeoJSON)
map-show-more = Afficher plus sur la carte
map-change = La lire en mots, la modifier ou l’enregistrer

# French, model-translated from en/plane.ftl.

plane-share = { $name } { $share }
plane-other-story = L’histoire de cette scène porte sur une autre règle, « { $rule } » : { $story }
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
plane-cover = environ { $share } de la carte
plane-cover-little = moins de 1 % de la carte
plane-cover-nothing = aucune zone de la carte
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
plane-legend-better = ce que tout le groupe préfère, Bₛ(c)
plane-label-bought = acheté par { $buyer } : { $share }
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

# French, model-translated from en/polytope.ftl.

polytope-feature = Critère { $number }
polytope-vertex = Sommet { $number }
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
polytope-outside = Le point { $point } est hors du polytope. Ramenez-le à l’intérieur, par exemple en { $example }.
polytope-other-total = Les proportions { $point } totalisent { $sum }. Elles doivent totaliser { $total } ; des fractions comme 1/3 conviennent.

# French, model-translated from en/scene.ftl.

scene-untitled = Votre scène
scene-edited = { $title }, avec modifications
scene-voter = Votant { $number }
scene-corner = Coin { $number }
scene-line = Ligne { $number }
scene-site = Site { $name }
scene-site-again = { $name } ({ $number })
scene-site-field = Site { $number } : { $key }
scene-point = Le point
scene-link-point = Le point du lien
scene-rule = { $rule }.
scene-voter-field = Votant { $number } : { $field ->
    [count] l’effectif
    [name] le nom
    [radius] le rayon
    [threshold] le seuil
   *[other] « { $field } »
  }
scene-corner-count = Le polygone demande de 3 à { $most } coins, et en a { $count }. Ajoutez-en ou retirez-en.
scene-no-area = Le polygone n’a pas d’aire, ou ses côtés se croisent. Listez ses coins dans l’ordre du bord, et déplacez-les pour qu’ils ne soient pas alignés.
scene-not-convex = Le polygone n’est pas convexe au côté de { $start } à { $end }. Déplacez le coin rentrant, et listez les coins dans l’ordre.
scene-round-twice = Le polygone fait deux tours. Listez chaque coin une fois.
scene-many-sites = Il y a plus de { $most } sites. Retirez-en.
scene-no-voters = La scène n’a pas de votants. Ajoutez-en au moins un.
scene-many-voters = La scène a plus de { $most } votants distincts. Regroupez les voisins, avec un effectif.
scene-no-direction = Votant { $number } : la direction ne contient que des zéros. Donnez au moins un nombre différent de 0.
scene-negative-radius = Votant { $number } : le rayon est inférieur à 0. Donnez 0 ou plus.
scene-far-voter = Votant { $number } : le point idéal est à plus de { $most } largeurs de la scène. Rapprochez-le, ou donnez une direction et un seuil.
scene-outside = Le point { $point } est hors du polygone. Ramenez-le à l’intérieur.
scene-format = La scène est au format { $format } ; cette version lit jusqu’au { $known }. Mettez l’application à jour.
scene-no-format = « format » vaut { $format }. Écrivez le nombre { $known }, sans guillemets.
scene-three-shares = Un triangle prend trois postes de budget, un par coin. Nommez-en trois, ou aucun.
scene-not-objects = Chaque votant et chaque site doit être un objet, comme {"{"}"ideal": [0.5, 0.5], "radius": 0.3{"}"}.
scene-unknown-field = Votant { $number } : { $key } n’est pas un champ d’un votant. { $cure }
scene-voter-fields = Votant { $number } : donnez soit un point idéal et un rayon, soit une direction et un seuil.
scene-bad-count = Votant { $number } : l’effectif vaut { $count }. Donnez un entier, 1 ou plus.
scene-no-list = { $place } doit être une liste entre [ ], d’au plus { $most } entrées. Ajoutez-la ou raccourcissez-la.
scene-no-text = { $place } doit être un texte entre guillemets, d’au plus { $most } caractères.
scene-no-number = { $place } vaut { $value }. Donnez un nombre entre −10¹² et 10¹².
scene-no-pair = { $place } vaut { $value }. Donnez deux nombres entre −10¹² et 10¹², comme [0.5, 0.25].
scene-no-point = { $place } vaut { $value }. Donnez deux nombres, comme 0.5,0.25.
scene-unknown = Il n’y a pas de scène { $name }. { $cure }
scene-needs-list = La règle { $rule } est définie pour une liste d’options, pas pour une scène. Au choix : { $others }.
scene-name-a-point = Le fichier est une scène. Indiquez un point, par exemple --at { $example }.
scene-kept = { $mistake } La scène reste telle qu’elle était.
scene-large-link = La scène était trop grosse pour un lien. Chargez son fichier ci-dessous.
scene-geo-no-polygon = Le GeoJSON ne contient ni Polygon ni MultiPolygon. Dessinez ou exportez le contour comme une surface, pas comme des lignes ou des points.
scene-geo-type = Le fichier a un objet de type { $kind } incomplet, ou qui n’est pas du GeoJSON. Réexportez-le en GeoJSON.
scene-geo-no-type = Le GeoJSON a { $value } là où il faudrait une entité ou une géométrie avec un « type ». Réexportez-le.
scene-geo-coordinates = Forme { $number } : ses « coordinates » manquent ou sont mal imbriquées. Un Polygon a une liste d’anneaux, chacun d’au moins trois positions comme [13.4, 52.5], avec des nombres sans guillemets.
scene-geo-range = Forme { $number } : { $value } n’est pas une longitude et une latitude. Donnez des degrés, longitude d’abord : exportez le fichier en WGS 84 (EPSG:4326).
scene-geo-hemisphere = Le contour couvre plus de la moitié du globe, ce qu’aucune carte plane ne montre bien. Omettez ses parties lointaines.
scene-geo-large = Le contour a plus de { $most } positions. Simplifiez-le avant de l’exporter.
scene-no-sites = Aucun site n’est encore épinglé. Déplacez le point, nommez-le et épinglez-le.
scene-sites-title = { $titled ->
    [yes] Sites : { $title }
   *[no] Sites de la carte
  }
scene-sites-note = Ces bulletins viennent de sites d’une carte. Un veto couvre une fraction des options : ici, de quelques sites ; là, de toute la surface. Le verdict d’un site peut donc différer de celui de son point sur la carte, et ajouter un site peut changer le verdict des autres.
scene-step-load = { $titled ->
    [yes] charger { $title }
   *[no] charger une scène
  }
scene-step-outline = modifier le contour
scene-step-title = nommer la scène
scene-step-pin = épingler { $name }
scene-step-unpin = désépingler { $name }
scene-step-shares = nommer les postes du budget
scene-step-edit = modifier la scène
scene-step-add = { $count ->
    [1] ajouter { $name }
   *[other] ajouter { $count } votants
  }
scene-step-remove = { $count ->
    [1] retirer { $name }
   *[other] retirer { $count } votants
  }
scene-step-voters = modifier { $count } votants
scene-step-likes = changer les goûts de { $name }
scene-step-turn = tourner { $name }
scene-step-move = déplacer { $name }
scene-step-line = déplacer la barre de { $name }
scene-step-count = changer l’effectif de { $name }
scene-step-rename = renommer { $name } en { $new }

# French, model-translated from en/canvas.ftl.

canvas-map = La carte. { $finding }
canvas-add = Ajouter un votant
canvas-reshape = Remodeler
canvas-remove = Retirer
canvas-name = Le nom du votant
canvas-fewer = Une personne de moins
canvas-more = Une personne de plus
canvas-point = Le point jugé
canvas-reach = Jusqu’où ce votant accepte
canvas-edge = Un nouveau coin après le coin { $number }
canvas-counted = { $name } ({ $count })
canvas-accepts = { $name }, accepte
canvas-objects = { $name }, s’oppose
canvas-handle = { $name }, en { $place }. Se déplace avec les flèches.
canvas-better = { $notation ->
    [yes] Bₛ(c) : { $share }
   *[no] ce qu’ils préfèrent : { $share }
  }
canvas-area = { $share } de la carte
canvas-shared = la zone commune : { $share }
canvas-nothing-better = aucun point que tous préfèrent : { $share }
canvas-by-objectors = préféré par tout le groupe
canvas-rough = Approché : affinage…
canvas-behind = En retard : mise à jour…
canvas-sign-yes = ✓ non bloqué
canvas-sign-no = ✕ bloqué
canvas-sign-open = ? à la limite
canvas-sign-none = …
canvas-cover = Consentement : { $share }
canvas-three-corners = Le contour a besoin de trois coins. Déplacez plutôt celui-ci.

## The reason for the verdict on a point

point-name = { $split ->
    [yes] La répartition { $place }
   *[no] Le point { $place }
  }
point-name-at = { $name } { $place }
point-this = { $space ->
    [map] Cet endroit
    [splits] Cette répartition
   *[options] Cette option
  }
point-open = { $name } est un cas trop serré pour trancher, et { $support }.
point-part-a = { $part ->
    [p1-2] la moitié
    [p1-3] un tiers
    [p2-3] deux tiers
    [p1-4] un quart
    [p3-4] trois quarts
    [p1-5] un cinquième
    [p1-10] un dixième
   *[other] { $share }
  }
point-part-the = { $part ->
    [p1-2] la moitié
    [p1-3] un tiers
    [p2-3] deux tiers
    [p1-4] un quart
    [p3-4] trois quarts
    [p1-5] un cinquième
    [p1-10] un dixième
   *[other] { $share }
  }
point-any-part = { $part } { $space ->
    [map] de la carte
    [splits] de toutes les répartitions
   *[options] de toutes les options
  }
point-worst-part = { $part } { $space ->
    [map] de la carte
    [splits] de toutes les répartitions
   *[options] de toutes les options
  }, en commençant par ce qui plaît le moins
point-entitled = { $who } { $weighing ->
    [share] { $count ->
        [one] représente
       *[other] représentent
      } { $part } des votants. Ainsi,
    [scaled] { $count ->
        [one] représente
       *[other] représentent
      } { $part } des votants. À cette force,
   *[support] { $count ->
        [one] fait
       *[other] font
      } face à { $supporters } { $supporters ->
        [one] partisan
       *[other] partisans
      }. Ainsi,
  } { $count ->
    [one] son
   *[other] leur
  } veto peut couvrir { $veto }.
point-included = { $space ->
    [map] Cet endroit
    [splits] Cette répartition
   *[options] Cette option
  } en fait partie.
point-about = environ { $share }
point-takes = Pour bloquer { $space ->
    [map] cet endroit
    [splits] cette répartition
   *[options] cette option
  }, le veto doit couvrir { $case ->
    [whole] tout, car ils ne s’accordent sur rien de mieux.
    [one] les pires { $share }.
   *[mixed] { $share }, soit tout ce que l’un d’eux aime encore moins.
  }
point-enough = { $blocks ->
    [yes] Ce veto suffit donc.
    [no] Ce veto ne suffit donc pas.
   *[open] C’est trop serré pour trancher.
  }
point-large-group = { $who } { $agree ->
    [yes] { $count ->
        [one] préfère
       *[other] préfèrent tous
      } autre chose. Avec cette règle, un groupe de cette taille n’a besoin de rien de plus pour bloquer.
   *[no] { $blocks ->
        [yes] { $count ->
            [one] suffit
           *[other] suffisent
          } à tout bloquer avec cette règle.
       *[no] { $count ->
            [one] pourrait
           *[other] pourraient
          } bloquer avec une solution meilleure pour tous, mais il n’y en a pas.
      }
  }
point-free = Avec si peu de soutien, un seul opposant suffit à bloquer.
point-outnumbered = { $weighing ->
    [support] Il y a plus de votants contre que pour : { $object } contre { $accept }.
   *[other] { $object } { $object ->
        [one] votant s’oppose
       *[other] votants s’opposent
      }, et { $limit } suffiraient pour un veto sur tout.
  }
point-no-veto-holds = Aucun groupe ne peut opposer son veto ici, mais les duels comptent aussi.
point-not-even-the-strongest = Même le groupe le plus fort ne peut pas bloquer ici.
point-others-might = La mesure ne permet pas de savoir si un autre groupe bloque.
point-needs = Il faut l’accord de { $count } { $count ->
    [one] votant
   *[other] votants
  }.
point-wins = Rien ne l’emporte en duel, car tout le monde est pour.
point-loses = Tout le monde accepte un autre point, qui l’emporte en duel.
point-loses-to = Tout le monde accepte un autre point, par exemple { $point }, qui l’emporte en duel.
point-unanimity-open = On ne sait pas si tout le monde accepte un autre point, qui l’emporterait alors.
point-sampled-contests = { $wins ->
    [yes] Aucun point de l’échantillon ne l’emporte nettement en duel.
   *[no] Certains points de l’échantillon l’emportent nettement en duel.
  }
point-contests-note = Les duels ont porté sur un échantillon de { $count } { $count ->
    [one] point
   *[other] points
  } : cette étape est donc approchée.
point-range = D’après la mesure, ω* se situe entre { $low } et { $high }.
point-range-sampled = ω* se situe entre { $low } et { $high }, avec une confiance de { $confidence }, d’après un échantillon de { $points } points.
point-everyone-sampled = Le veto de tous les votants repose sur un échantillon, avec une confiance de { $confidence }.
point-notation = |S| = { $size } ; μ(B_S(c)) ≈ { $area } { $everyone ->
    [yes] ; parmi les seuls opposants,
   *[no] ;
  } ω*(c) ≈ { $omega }.
point-rules = { $name } subit un blocage selon { $extent ->
    [none] aucune des { $rules } règles
    [all] les { $rules } règles
   *[some] { $count } des { $rules } règles
  }.
point-rules-blocking = Il y a blocage selon { $rules }.
point-support = Sont pour : { $accept } sur { $voters }.
preset-school-question = Où placer l’école ?
preset-school = Une école ici
preset-clinic-question = Où placer la clinique ?
preset-clinic = Une clinique ici
preset-ground-question = Où placer l’aire de sport ?
preset-ground = Une aire de sport ici
preset-budget-question = Comment répartir le budget ?
plane-label-blocked = bloqué par { $who }
plane-groups = { $count } groupes ({ $voters })
plane-label-outnumbered = bloqué car trop de votants s’opposent
plane-label-beaten = battu en duel
plane-pointed = Ce secteur est { $blocked }.
plane-unit = Une silhouette représente { $count } votants.
plane-method-refined = Avec autant de votants, le bord est tracé à partir d’échantillons.
plane-method-contests = Les duels ont lieu entre des points d’un échantillon.
map-bar = { $notation ->
    [yes] B_S(c) couvre { $area }.
   *[no] La zone jaune, qu’ils préfèrent tous, couvre { $area }.
  } Pour bloquer, elle doit dépasser { $needed }.
map-shade = Colorer ce que le groupe préfère
map-stays-rough = La carte reste approximative. { $reason }
map-sharpen-again = Réessayer
map-text = { $key ->
    [title] Nom de la scène
    [question] Sa question
   *[point_name] Nom du point
  }
map-save-region = Enregistrer la zone qui a le consentement (GeoJSON)
canvas-failed = Image approximative
scene-region-needs-polygon = --region s’applique à une scène avec « polygon », et ce fichier n’en a pas. Retirez --region.
