# French, model-translated from en/map.ftl.

map-in-use = { $title } · { $voters } { $voters ->
    [one] votant
   *[other] votants
  } · { $rule }
map-needs-list = « { $chosen } » demande une liste d’options : voici donc « { $shown } ».
map-drag = Faites glisser le point, ou un votant.
map-nearby = Aller à un point proche qui a le consentement
map-no-consent-found = Aucun point de la grille n’a le consentement. Essayez une autre règle, ou déplacez un votant.
map-bad-draft = La carte a envoyé une requête que ce serveur ne sait pas lire. Rechargez la page.
map-blank = Personne n’est encore sur la carte.
map-blank-next = Ajoutez un votant, et faites-le glisser à l’endroit qu’il préfère. Tirez ensuite son losange pour dire jusqu’à quelle distance il accepte.
map-blank-caption = Sans votants, il n’y a rien à juger.
map-preferred-by = préféré par { $named ->
    [yes] { $name }
   *[no] tout le groupe
  }
map-bar-reach = Ils couvrent { $share } de la carte
map-bar-prefer = Ce que tous préfèrent
map-bar-must-go = À écarter : { $share }
map-show = Afficher
map-line-accepts = Qui accepte quoi
map-line-prefers = Ce que préfère chaque { $everyone ->
    [yes] votant
   *[no] opposant
  }
map-view-strength = Force du veto
map-view-budget = Budgets
map-view-four = Quatre règles côte à côte
map-try-a-group = { $everyone ->
    [yes] Essayer un groupe de votants
   *[no] Essayer un groupe d’opposants
  }
map-scene = Scène
map-scene-name = Nom de la scène
map-start-blank = Partir d’une scène vide
map-build = Comment naît le trait épais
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
map-build-heading-4 = Pour bloquer le point, ils doivent écarter tout le reste.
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
map-build-caption-4 = Plus la zone commune est grande, moins ils doivent écarter.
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
