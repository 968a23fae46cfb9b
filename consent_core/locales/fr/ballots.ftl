# French, model-translated from en/ballots.ftl.

ballots-title = Saisissez les bulletins de votre groupe
ballots-subtitle = Un bulletin classe les options et trace une barre sous celles que le votant accepte.
ballots-tab-examples = Exemples
ballots-tab-upload = Importer
ballots-tab-paste = Coller
ballots-tab-edit = Modifier
ballots-tab-generate = Générer
ballots-tab-save = Enregistrer
ballots-example = Exemple
ballots-or-generate = Ou générer des bulletins au hasard
ballots-use = Utiliser ces bulletins
ballots-upload = Un tableur (CSV, XLSX, XLS, ODS), l’export d’un formulaire, d’un sondage ou d’une élection, des bulletins saisis ou enregistrés, ou l’export d’une salle
ballots-samples = Des modèles de chaque sorte de tableau
ballots-paste = Des cellules copiées d’un tableur ; ou un bulletin par ligne, la meilleure option d’abord, avec = pour une égalité et | pour la barre
ballots-paste-example =
    options: Parc, Bibliothèque, Discothèque
    6 x Voisins: Parc > Bibliothèque | Discothèque
    3: Discothèque > Parc = Bibliothèque |
    Présidence: Bibliothèque | Discothèque
ballots-read = Les lire
ballots-reading = Lecture…
ballots-in-file = { $file } : { $fault }
ballots-file-reads-as = { $file } se lit ainsi : { $size } ({ $shape }).
ballots-text-reads-as = Le texte se lit ainsi : { $size } ({ $shape }).
ballots-nothing-to-settle = Aucun blanc, et aucun bulletin dont l’ordre et la barre se contredisent.
ballots-other-answer = Ou une autre réponse
ballots-worst-accepted = Ou la pire valeur acceptée
ballots-adjust = Modifier la lecture
ballots-header-row = La ligne d’en-tête, si nous avons pris la mauvaise
ballots-encoding = L’encodage, comme cp1250
ballots-statements = Les textes des affirmations : le comments.csv de Polis, ou un tableau d’identifiants et de textes
ballots-blanks = Ce que signifie un blanc
ballots-blanks-object = Une objection
ballots-blanks-abstain = Une abstention : une option est jugée parmi ceux qui y ont répondu
ballots-order = Les réponses, de la meilleure à la pire
ballots-approvals = Un second tableau d’approbations, en 0 et 1
ballots-conflicts = Bulletins dont l’ordre et la barre se contredisent
ballots-conflicts-lift = Remonter les options acceptées au-dessus des autres
ballots-conflicts-keep = Les garder tels quels
ballots-conflicts-drop = Les omettre
ballots-format = Format
ballots-format-csv = CSV, pour tout tableur
ballots-format-xlsx = Classeur Excel
ballots-format-ballots = Bulletins saisis
ballots-format-json = JSON, qui garde tout
ballots-format-cat = Catégories PrefLib (.cat)
ballots-format-toc = Ordres PrefLib (.toc)
ballots-writing = Écriture du fichier…
ballots-names-not-saved = Les noms sont masqués, et ne sont donc pas enregistrés. Activez « Afficher les noms » pour les garder.
ballots-save = Enregistrer les bulletins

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
editor-the-shares = Le nombre de parts
editor-no-shares = Le nombre de parts doit être supérieur à 0. Pour retirer un bulletin, supprimez-le.
editor-the-line = « Accepte »
editor-the-cell = La cellule pour { $option }
editor-whole-missing = { $place } est vide. Donnez un entier, { $least } ou plus.
editor-not-whole = { $place } vaut { $typed }. Donnez un entier, { $least } ou plus.
editor-no-line = Aucun bulletin n’a de barre. Mettez | après la dernière option que chaque votant accepte.
editor-order-from-brackets = L’ordre suit les nombres entre crochets. Modifiez-les pour le changer.
editor-no-number = { $option } n’a pas de nombre. Ajoutez-en un, comme [3].
editor-the-number = Le nombre pour { $option }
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
editor-field-shares = Parts
editor-shares = Parts : { $shares }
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
editor-line-shares = Le nombre en début de ligne indique les parts de cette personne.
editor-fresh-options = Vos options, une par ligne
editor-start = Créer de nouveaux bulletins
ballots-other-encoding = Si cela semble faux, choisissez un autre encodage
ballots-tick-options = Cochez les colonnes qui contiennent les options.
ballots-column-voter = La colonne des votants
ballots-column-option = La colonne des options
ballots-column-value = La colonne des réponses
ballots-rows = Chaque ligne est
