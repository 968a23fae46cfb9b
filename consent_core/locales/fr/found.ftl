# French, model-translated from en/found.ftl.

found-title-line = Ce que nous avons lu
found-shape-table = un tableau
found-shape-sideways = un tableau avec une colonne par votant
found-shape-paired = des colonnes appariées
found-shape-pairwise = des choix par paires
found-shape-polis-matrix = une matrice Polis
found-shape-polis-votes = des votes Polis
found-shape-bettervoting = un export BetterVoting
found-shape-pref-voting = un tableau pref_voting
found-shape-loomio = un export Loomio
found-shape-qualtrics = un export Qualtrics
found-shape-surveymonkey = un export SurveyMonkey
found-shape-cast-votes = des relevés de votes
found-shape-nextcloud = un sondage Nextcloud
found-shape-framadate = un sondage Framadate
found-shape-pabulib = un fichier Pabulib
found-shape-blt = un fichier BLT
found-shape-debian = une feuille de dépouillement Debian
found-shape-typed = des bulletins saisis
found-shape-abif = un fichier ABIF
found-shape-preflib = un fichier PrefLib
found-shape-stored = des bulletins enregistrés
found-summary = Lu comme { $shape } : { $size }.
found-options = Options : { $options }.
found-role-columns = { $role } : { $columns }.
found-column = { $column } ({ $reason })
found-row = Ligne
found-role-of = Le rôle de { $column }
found-unnamed = sans en-tête
found-more-columns = { $count ->
    [one] Une autre colonne de réponses n’est pas montrée
   *[other] { $count } autres colonnes de réponses ne sont pas montrées
  }.
found-all-rows = Toutes les lignes omises ou réparées
found-what = Quoi
found-why = Pourquoi
found-fate = { $repaired ->
    [yes] réparée
   *[no] omise
  }
found-all-kept = Aucune ligne n’a été omise ni réparée.
found-role-option = Option
found-role-answers = Réponses
found-role-voter = Votant
found-role-group = Groupe
found-role-count = Effectif
found-role-weight = Poids
found-role-threshold = Barre
found-role-other = Omise
found-role-open = Non tranché
found-flag = comme vous l’avez dit
found-flag-instead = vous en avez nommé une autre
found-shape-says = comme dans tout fichier de ce type
found-open = attend une réponse
found-first = la première, et sans en-tête
found-headless = elle n’a pas d’en-tête
found-head-count = intitulée comme un effectif
found-head-threshold = intitulée comme un seuil
found-head-voter = intitulée comme un nom
found-head-group = intitulée comme un groupe
found-head-other = intitulée comme un fait ou une remarque
found-head-record = une donnée sur le bulletin
found-stamps = des dates ou des adresses
found-second = une colonne précédente a ce rôle
found-hidden-column = masquée
found-counter = elle numérote les lignes
found-long-numbers = des nombres bien plus longs que les réponses
found-computed = calculée à partir des autres
found-answers-number = des nombres sur l’échelle commune
found-answers-word = des réponses sur l’échelle commune
found-answers-text = les mêmes réponses que d’autres colonnes
found-answers-empty = sans réponse, parmi les options
found-other-number = des nombres, alors que les réponses sont des mots
found-other-word = des mots, alors que les réponses sont des nombres
found-other-text = du texte libre
found-other-empty = personne ne l’a remplie
found-other-question = hors de la question lue
found-in-question = son en-tête nomme une question et une option
found-place = place { $number } d’un classement
found-rankings = des classements entiers
found-lists = elle cite des options
found-long = une ligne par votant et par option
found-sideways = les réponses d’un votant
found-names-options = elle nomme les options
found-rows = { $count ->
    [one] ligne
   *[other] lignes
  }
found-lines = { $count ->
    [one] ligne
   *[other] lignes
  }
found-rows-left-out = { $count } { $unit } { $count ->
    [one] omise
   *[other] omises
  } ({ $numbers }) : { $reason }.
found-rows-repaired = { $count } { $unit } { $count ->
    [one] réparée
   *[other] réparées
  } ({ $numbers }) : { $reason }.
found-title = au-dessus de l’en-tête
found-empty = sans contenu
found-header-again = de nouveau l’en-tête
found-flag-row = comme vous l’avez dit
found-hidden-row = contenu masqué
found-hints = des consignes, pas un bulletin
found-total = un total ou une remarque, pas un bulletin
found-sum = la somme ou la moyenne des lignes au-dessus
found-remark = une remarque sous le tableau
found-merged = une cellule fusionnée compte pour chaque cellule qu’elle couvre
found-repeat-last = deux réponses de même { $column }, et la dernière ligne compte
found-repeat-first = deux réponses de même { $column }, et la première ligne compte
found-counts-one = la cellule vide sous { $column } compte pour 1
found-counts-nothing = 0 sous { $column }
found-no-voters = un effectif de 0
found-ranked-twice = un nom classé deux fois garde sa meilleure place
found-points-added = les points d’un projet nommé deux fois s’additionnent
found-undervote = un vote manquant ou une place sautée est un blanc
found-overvote = un vote multiple ne nomme personne : sa place est un blanc
found-tie = les noms qui partagent une place sont à égalité
found-later-vote = un vote ultérieur sur la même affirmation compte
found-did-not-vote = aucune question n’a de réponse
found-preview = un aperçu, un test ou du spam
found-other-contest = ce scrutin n’était pas sur ce bulletin
