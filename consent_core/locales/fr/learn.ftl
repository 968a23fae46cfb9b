# French, model-translated from en/learn.ftl.

learn-tab-lessons = Leçons
learn-tab-exercises = Exercices
learn-tab-axioms = Axiomes
learn-tab-which-rule = Quelle règle ?
learn-tab-paper = L’article
learn-open = Ouvrir dans l’explorateur
learn-lesson = Leçon
learn-numbered = { $number }. { $title }
learn-back = Retour
learn-next = Suivant
learn-step = Étape { $number } sur { $steps }
learn-other-course = Aller à : { $title }
learn-slides = { $on ->
    [yes] Quitter le diaporama
   *[no] Diaporama
  }
learn-keys = ← → étape, ↑ ↓ curseur
learn-reveal = Voir la réponse
learn-predict = Prédisez :
learn-yes = Oui
learn-no = Non
learn-ask-verdict = Avec « { $rule } », l’option { $option } a-t-elle le consentement ?
learn-ask-count = Avec « { $rule } », combien des { $m } options ont le consentement ?
learn-ask-weak = La règle « { $rule } » garde-t-elle une option acceptée par moins de la moitié ?
learn-ask-ruled-out = Avec « { $rule } », combien des { $m } options { $size } des { $n } votants peuvent-ils écarter à coup sûr ?
learn-ask-weakest = Quand le veto se renforce, quelle option tombe la première ?
learn-outcome = { $right }{ $hit ->
    [yes] , comme vous l’aviez prédit.
    [no] . Vous aviez prédit « { $yours } ».
   *[none] .
  }
learn-outcome-start = (C’est avant tout changement.)
learn-task-option = Choisissez une option
learn-task-rule = Changez de règle
learn-task-value = Déplacez le curseur
learn-task-versions = Comparez les bulletins
learn-task-win-over = Convainquez une partie du groupe le plus fort
learn-task-newcomers = Ajoutez des votants qui l’acceptent
learn-task-padding = Ajoutez des options à la liste
learn-task-polarised = Parcourez les mouvements
learn-task-size = Changez la taille du groupe
learn-task-payments = Parcourez les paiements
learn-task-paths = Envoyez les pièces, chemin par chemin
learn-task-point = Déplacez le point
learn-contests-of-all = Voici les duels de toutes les options, tels que « { $rule } » les organise.
learn-for-teachers = Pour les enseignants
learn-own-course = Ces leçons sont un fichier texte. Modifiez-le ou écrivez le vôtre, et lancez l’application avec : consent --course course.toml
learn-publish = Ces leçons en une page web
learn-course-file = Les leçons fournies en fichier de cours
learn-source = Tiré d’une leçon
learn-changed = les bulletins ont été modifiés dans une leçon
learn-filler = Bouche-trou { $number }
learn-point = le point { $place }
learn-nothing = rien
learn-move = { $title }. { $text }
learn-axioms = Aucune règle n’a toutes les vertus
learn-axioms-help = Choisissez une case pour voir son contre-exemple, ou ce qui l’appuie. ω et α ont leur valeur par défaut.
learn-counterexample = { $breach } C’est le plus petit contre-exemple trouvé par une recherche.
learn-before = Avant : { $finding }
learn-after = Après : { $finding }
learn-open-side = { $side ->
    [0] Ouvrir les bulletins d’avant
   *[other] Ouvrir les bulletins d’après
  }
learn-papers-own = Le contre-exemple de l’article (figure 4)
learn-check = Vérifier sur les bulletins en cours
learn-checking = Vérification…
learn-differ = Où deux règles diffèrent-elles ?
learn-rule-one = Une règle
learn-rule-other = Une autre
learn-search = Chercher
learn-searching = Recherche…
learn-under = { $rule } : { $finding }.
learn-agree = Elles s’accordent sur tous les petits profils essayés par la recherche.
learn-guide = Quelle règle nous convient ?
learn-guide-help = Cochez ce dont votre groupe a besoin, et convenez de la règle avant tout vote.
learn-use = Utiliser cette règle
