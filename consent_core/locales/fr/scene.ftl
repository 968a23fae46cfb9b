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
scene-no-direction = Votant { $number } : la direction est (0, 0). Orientez-la, comme (1, 0).
scene-negative-radius = Votant { $number } : le rayon est inférieur à 0. Donnez 0 ou plus.
scene-far-voter = Votant { $number } : le point idéal est à plus de { $most } largeurs du polygone. Rapprochez-le, ou donnez une direction et un seuil.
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
scene-name-a-point = Le fichier est une scène. Indiquez un point à juger, comme --at 0.5,0.25.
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
