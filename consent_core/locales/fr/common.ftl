# French, model-translated from en/common.ftl.

common-text = { $text }
common-quoted = « { $text } »
common-more = { $count } { $count ->
    [one] autre
   *[other] autres
  }
common-voters = { $count } { $count ->
    [one] votant
   *[other] votants
  }
common-options = { $count } { $count ->
    [one] option
   *[other] options
  }
common-ballots = { $count } { $count ->
    [one] bulletin
   *[other] bulletins
  }
common-size = { $voters } { $voters ->
    [one] votant
   *[other] votants
  }, { $options } { $options ->
    [one] option
   *[other] options
  }
common-verdict = { $consent ->
    [yes] ✓ Consentement
   *[no] ✕ Bloquée
  }
common-hypothetical = Hypothèse : { $changes }.

# French, model-translated from en/frame.ftl.

frame-section-group = Pour un groupe
frame-section-class = Pour une classe
frame-section-research = Pour la recherche
frame-page-start = Accueil
frame-page-ballots = Bulletins
frame-page-results = Résultats
frame-page-why = Pourquoi ?
frame-page-veto-power = Pouvoir de veto
frame-page-budget-game = Jeu du budget
frame-page-map = Carte
frame-page-lab = Labo
frame-page-learn = Apprendre
frame-page-room = Salle
frame-fault = Un problème est survenu sur cette page. Vos bulletins sont intacts : choisissez une autre page ou une autre règle. Le journal du serveur donne les détails.
frame-notation = Notation de l’article
frame-presenting = Présentation
frame-language = Langue
frame-names = Afficher les noms
frame-has-consent = a le consentement
frame-untitled = Vos bulletins
frame-too-large = Trop de bulletins pour un lien : ce navigateur les garde une semaine.
frame-unshelve = Retour à vos bulletins précédents
frame-back-to-real = Retour aux vrais bulletins
frame-keep = Garder
frame-undo = Annuler
frame-redo = Rétablir
frame-step = { $verb } : { $words }
frame-share = Partager
frame-share-title = Partager cette vue
frame-share-too-much = C’est trop pour un lien. Envoyez plutôt le fichier.
frame-share-local = Ce lien ne s’ouvre que sur cet ordinateur. Pour les autres, utilisez la « Page web à diffuser », sous Résultats → Garder une trace.
frame-share-scene = La scène en fichier
frame-share-ballots = Les bulletins en fichier
frame-link-room = Le lien désigne la salle et marche jusqu’à sa suppression. Quiconque l’a peut lire les bulletins dévoilés et voter à un tour suivant.
frame-link-ballots = Le lien contient les bulletins eux-mêmes, la règle et l’option. Rien n’est stocké sur le serveur, et quiconque a le lien peut lire les bulletins.
frame-link-no-hypothetical = Le lien omet l’hypothèse. Le fichier la contient.
frame-link-no-names = Les noms des personnes ne sont ni dans le lien ni dans le fichier.
frame-link-names = Les noms que vous avez saisis ou collés sont dans le lien et dans le fichier.
frame-as-table = Voir en tableau
frame-question = La question, pour le titre du rapport
frame-report = Rapport
frame-certificate = Certificat
frame-ballots = Bulletins
frame-records = Le rapport s’ouvre dans tout navigateur, hors ligne, et s’imprime. Avec le certificat et les bulletins, chacun peut vérifier chaque verdict :
frame-fetching = Récupération des bulletins gardés par ce navigateur…

# French, model-translated from en/controls.ftl.

controls-option = Option
controls-rule = Règle
controls-more = Plus
controls-more-rules = Autres règles
controls-dial-omega = Force du veto (ω)
controls-dial-alpha = Soutien requis (α)
controls-exactly = Exactement

# French, model-translated from en/history.ftl.

history-link-partly = Une partie de ce lien n’a pas pu être ouverte. { $error }
history-link-too-many = Ces bulletins étaient trop nombreux pour un lien, et ce navigateur ne les a pas gardés : un exemple est montré à la place. Importez à nouveau leur fichier sur la page Bulletins.
history-link-too-large = Son hypothèse était trop grosse pour un lien : les vrais bulletins sont montrés.
history-names-left-out = Ces bulletins ont été rétablis à partir de leur lien, qui ne contient pas les noms des personnes. Les votes sont complets. Pour retrouver les noms, chargez de nouveau le fichier.
history-open-round = charger les bulletins du tour { $number } de la salle
history-unshelve = revenir à vos bulletins précédents
history-switch = passer à { $rule }
history-drop = revenir aux vrais bulletins
history-keep = garder l’hypothèse
history-room-stale = La salle est montrée dans son dernier état. { $error }
history-room-deleted = Cette salle a été supprimée, avec ses bulletins. Ce sont d’autres bulletins.
history-open = ouvrir { $title }
history-open-own = ouvrir vos bulletins
history-try = essayer d’autres bulletins
history-set-name = nommer le bulletin { $number }
history-set-group = fixer le groupe du bulletin { $number }
history-set-count = compter les votants du bulletin { $number }
history-set-threshold = fixer le seuil du bulletin { $number }
history-change = modifier le bulletin { $number }
history-reorder = réordonner le bulletin { $number }
history-add-ballot = ajouter un bulletin
history-duplicate = dupliquer le bulletin { $number }
history-delete = supprimer le bulletin { $number }
history-rename = renommer { $option }
history-remove = retirer { $option }
history-add-option = ajouter { $option }
history-edit-table = modifier le tableau
history-edit-text = modifier le texte

# French, model-translated from en/job.ftl.

job-working = En cours… { $seconds } s
job-waiting = En attente de la fin du travail des autres… { $seconds } s
job-stop = Arrêter
job-stopped = Le travail a été arrêté. Rien d’autre n’a changé.
job-seen = OK
job-again = Relancer
job-too-slow = Cela n’a pas abouti en { $seconds } { $seconds ->
    [one] seconde
   *[other] secondes
  } et a été arrêté. Essayez avec moins d’options ou de bulletins, ou utilisez la ligne de commande, qui n’a pas cette limite.
job-died = Le processus chargé de ce travail a été interrompu deux fois, peut-être faute de mémoire. Vos bulletins sont intacts. Réessayez, au besoin avec moins d’options ou de bulletins.
job-dropped = Cette page était inactive quand le serveur a manqué de mémoire, et a été restaurée depuis son lien. Les étapes à annuler sont perdues, comme tout fichier pas encore utilisé : importez-le à nouveau.
job-died-experiment = Les processus sont sans cesse interrompus, peut-être faute de mémoire. Élections terminées et conservées : { $done } sur { $all }. Relancez la même commande pour reprendre, avec moins de --jobs.

# French, model-translated from en/saving.ftl.

saving-as = Enregistrer l’image en

# French, model-translated from en/model.ftl.

model-did-you-mean = Vouliez-vous dire { $name } ?
model-choose-from = Choisissez parmi { $names }.
model-add-a-flag = { $question } Ajoutez l’un de ceux-ci :
model-file-too-large = Le fichier dépasse la limite de 50 Mo. Regroupez les bulletins identiques avec leur effectif, ou scindez le fichier.
model-too-many-options = Il y a { $options } options ou plus, et la limite est { $most }. Raccourcissez la liste.
model-too-many-cells = { $ballots } bulletins × { $options } options dépassent la limite de { $most } cellules. Regroupez les bulletins identiques avec leur effectif, ou raccourcissez la liste des options.
model-too-many-voters = Les effectifs dépassent en tout la limite de { $most } votants. Divisez-les tous par un facteur commun : cela ne change aucun verdict.
model-no-options = Il n’y a pas d’options. Nommez-en au moins une.
model-no-ballots = Il n’y a pas de bulletins. Ajoutez-en au moins un, comme : Parc > Bibliothèque | Marché
model-count-below-one = Le bulletin { $number } a un effectif inférieur à 1. Augmentez-le, ou retirez le bulletin.
model-option-unnamed = L’option { $number } n’a pas de nom. Nommez-la, ou retirez-la.
model-name-too-long = Le nom { $name } dépasse { $most } caractères. Raccourcissez-le.
model-option-twice = Deux options s’appellent { $name }. Renommez-en une.
model-no-such-option = Il n’y a pas d’option { $name }. { $cure }
model-no-number = { $what } vaut { $value }, ce qui n’est pas un nombre. Écrivez-le comme 1.5 ou 2/3.
model-about = environ { $number }
model-just-over = un peu plus de { $share }
model-just-under = un peu moins de { $share }
model-server-busy = Le serveur est occupé par d’autres recherches. Réessayez dans une minute.

# French, model-translated from en/order.ftl.

order-the-line = la barre
order-line = Je peux vivre avec tout ce qui est au-dessus
order-tie = À égalité avec l’option au-dessus
order-to-place = Allez de l’option que vous préférez à celle que vous aimez le moins. Chaque appui donne la place suivante.
order-so-far = Le bulletin pour l’instant :
order-line-moved = La barre est sous { $above } des { $all } options.
order-now-accepted = { $name } : place { $place }, option acceptée.
order-now-rejected = { $name } : place { $place }, option rejetée.
order-now-tied-accepted = { $name } : place { $place }, à égalité, option acceptée.
order-now-tied-rejected = { $name } : place { $place }, à égalité, option rejetée.
order-move-up = Monter { $name }
order-move-down = Descendre { $name }
order-accepted = acceptée
order-rejected = rejetée
order-tie-option = Mettre { $name } à égalité avec l’option au-dessus
order-accept = Accepter
order-accept-option = Accepter { $name }
order-object = S’opposer
order-object-option = S’opposer à { $name }

# French, model-translated from en/chart.ftl.

chart-option = Option
chart-options = Options
chart-verdict = Verdict
chart-reason = Raison
chart-accept = Acceptent
chart-of = { $count } sur { $voters }
chart-compared = Les règles comparées
chart-support-and-objection = Soutien et objection
chart-objection = Objection (1 = un veto équitable)
chart-spared-up-to = Non bloquée jusqu’à la force (ω*)
chart-x = Votants qui l’acceptent
chart-y = Force de l’objection
chart-hover = { $verdict }, objection { $objection }
chart-title = { $finding } avec « { $rule } »
chart-note = Un veto bloque les options au-dessus de sa droite, et la majorité celles à gauche de la sienne.{ $case ->
    [staged] {" "}Les duels peuvent ensuite en bloquer d’autres.
    [none] {" "}{ $rule } n’a pas de droite ici : le soutien et l’objection ne suffisent pas à trancher.
   *[line] {""}
  } ● a le consentement, ✕ est bloquée, ▲ est au-dessus du graphique.
chart-fallen = À la force { $omega }, { $fallen } sur { $options } { $options ->
    [one] option
   *[other] options
  } { $fallen ->
    [one] est bloquée
   *[other] sont bloquées
  }

# French, model-translated from en/rule.ftl.

rule-caption = { $plain } ({ $name })
rule-title = { $plain } ({ $name }, { $setting })
rule-name-dvc = Veto équitable
rule-summary-dvc = Plus un groupe d’opposants est grand, plus il a de vetos, à commencer par l’option qu’il aime le moins.
rule-name-omega-dvc = Veto réglable
rule-summary-omega-dvc = Le veto équitable avec un curseur. À la force 2, un veto demande environ moitié moins de votants ; à la force 0, aucun groupe n’en a.
rule-name-awvc = Veto avec soutien
rule-summary-awvc = Moins une option est acceptée, plus le veto est facile. Il faut qu’au moins la moitié des votants l’accepte.
rule-name-dss-awvc = Veto, puis le meilleur
rule-summary-dss-awvc = Cette règle comporte deux épreuves. D’abord, les opposants peuvent mettre leur veto, d’autant plus facilement que peu acceptent l’option. Les options restantes s’affrontent ensuite deux à deux, et celles qui perdent nettement sont bloquées aussi.
rule-name-threshold = Majorité
rule-summary-threshold = Une option a le consentement si assez de votants l’acceptent : la moitié, sauf si vous fixez une autre fraction. La force de l’opposition des autres ne compte pas.
rule-name-pvc = Veto de Moulin
rule-summary-pvc = Le veto classique, sur les seuls classements : même les votants qui acceptent une option peuvent aider à la bloquer.
rule-name-alpha-awvc = Veto avec large soutien
rule-summary-alpha-awvc = Comme le veto avec soutien, mais vous choisissez combien de votants doivent accepter une option. Cette extension vient de nous, pas de l’article.
rule-name-dss = Duels
rule-summary-dss = Les options s’affrontent deux à deux, et qui accepte les deux reste hors de ce duel. Le consentement va au plus petit groupe d’options dont chacune bat toutes celles du dehors.
rule-name-dps = Rien de nettement mieux
rule-summary-dps = Une option ne sort que si une autre convient au moins aussi bien à chaque votant, et mieux à un opposant.
rule-name-aru = Bonne en moyenne
rule-summary-aru = Une option a le consentement si le total des scores que lui donnent les votants atteint au moins la somme de leurs barres.
rule-name-mmod = Moindre déficit
rule-summary-mmod = Le consentement va aux options qui, au total, tombent le moins sous les barres des votants.
rule-unknown = Il n’y a pas de règle { $rule }. { $cure }
rule-no-parameter = La règle { $rule } n’a pas de paramètre.
rule-stray-parameter = La règle { $rule } n’a pas de paramètre { $key }. Omettez-le, ou utilisez { $takers }.
rule-wants-strength = ω vaut { $value }. Donnez 0 ou plus, comme 1.5.
rule-wants-share = α vaut { $value }. Donnez une fraction de 0 à 1, comme 2/3.
rule-wants-large-share = α vaut { $value }. Donnez une fraction de 1/2 à 1, 1 exclu.
frame-preview-loading = Le reste de la page se charge, avec plus d’explications et les autres options.
order-place = Place { $place }
order-strongest = Objection la plus forte
order-where = Où placer { $name } ? Touchez sa place dans votre liste.
order-gap-accept = L’accepter, ici
order-gap-object = S’y opposer, ici
order-gap-accepted = Accepter { $name } à la place { $place }
order-gap-rejected = S’opposer à { $name } à la place { $place }
