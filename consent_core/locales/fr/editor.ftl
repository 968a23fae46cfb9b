# French, model-translated from en/editor.ftl.

editor-last-ballot = Il ne resterait aucun bulletin. Ajoutez-en d’abord un autre.
editor-no-decimal = Le score { $number } n’est pas un nombre décimal. Écrivez-en un comme 3 ou 0.5.
editor-last-option = C’est la dernière option. Ajoutez-en d’abord une autre.
editor-place-first = Première, et acceptée
editor-place-last-accepted = Dernière des acceptées
editor-place-first-rejected = Première des rejetées
editor-place-last = Dernière, et rejetée
editor-new-supporters = Nouveaux partisans
editor-new-objectors = Nouveaux opposants
editor-at-row = Ligne { $number } : { $fault }
editor-threshold-empty = Le seuil est vide. Donnez le pire score accepté.
editor-the-threshold = Le seuil
editor-the-count = L’effectif
editor-the-line = « Accepte »
editor-the-cell = La cellule de { $option }
editor-whole-missing = { $place } est vide. Donnez un entier, { $least } ou plus.
editor-not-whole = { $place } vaut { $typed }. Donnez un entier, { $least } ou plus.
editor-no-line = Aucun bulletin n’a de barre. Mettez | après la dernière option que chaque votant accepte.
editor-order-from-brackets = L’ordre suit les nombres entre crochets. Modifiez-les pour le changer.
editor-no-number = { $option } n’a pas de nombre. Ajoutez-en un, comme [3].
editor-the-number = Le nombre de { $option }
editor-no-place = { $what } n’est pas une place. Donnez un entier, 1 ou plus.
editor-refused = { $fault } Les bulletins restent tels qu’ils étaient.
editor-views = Modifier
editor-view-ballots = Bulletins
editor-view-options = Options
editor-view-table = Tableau
editor-view-text = Texte
editor-view-afresh = Repartir de zéro
editor-too-many-cells = Cette vue admet jusqu’à { $most } cellules. Modifiez plutôt un bulletin à la fois.
editor-names-hidden = Les noms sont masqués et restent avec leurs bulletins. Le panneau latéral permet de les afficher.
editor-see-reasons = Voir les raisons
editor-ballot = Bulletin
editor-ballot-of = Bulletin, sur { $count }
editor-field-name = Nom
editor-field-group = Groupe
editor-field-count = Votants
editor-field-line = Accepte
editor-field-threshold = Seuil
editor-do-add = Ajouter un votant ou un groupe
editor-do-duplicate = Dupliquer
editor-do-delete = Supprimer
editor-option = Option
editor-value = { $kind ->
    [points] Score
    [resistance] Résistance
   *[places] Place
  }
editor-accepted = Acceptée
editor-accepts = Accepte { $option }
editor-threshold = Seuil : le pire score accepté
editor-no-threshold = Non indiqué
editor-rename = La renommer
editor-remove = La retirer
editor-new-option = Une nouvelle option
editor-new-place = Où va-t-elle sur les bulletins ?
editor-tied-with = À égalité avec { $option }
editor-add-option = L’ajouter
editor-choose-place = Choisissez où elle va. Une option que personne ne place serait rejetée par défaut.
editor-neighbours-score = Sur chaque bulletin, une nouvelle option reçoit le score de sa voisine.
editor-numbers-are = { $kind ->
    [points] Les nombres sont des scores : plus haut, c’est mieux.
    [resistance] Les nombres sont des scores : plus bas, c’est mieux.
   *[places] Les nombres sont des places : 1 est la meilleure, et des nombres égaux font une égalité.
  }
editor-by-line = { $numbers } « Accepte » est la dernière place acceptée. Une nouvelle ligne compte dès qu’elle a cela et une place.
editor-by-threshold = { $numbers } Un votant accepte ce qui atteint son seuil. Une nouvelle ligne compte dès qu’elle a cela et un score.
editor-by-ticks = { $numbers } Les coches à droite disent ce qui est accepté. Une nouvelle ligne compte dès qu’elle a un nombre.
editor-text = Un bulletin par ligne, la meilleure option d’abord, avec = pour une égalité et | pour la barre
editor-apply = Appliquer
editor-brackets = { $numbers } L’ordre les suit.
editor-line-numbers = Le # en fin de ligne dit de quel bulletin il s’agit, pour qu’il garde son nom et son seuil.
editor-fresh-options = Vos options, une par ligne
editor-start = Créer de nouveaux bulletins
