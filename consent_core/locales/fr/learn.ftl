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
learn-ask-weak = Selon { $rule }, une option acceptée par moins de la moitié échappe-t-elle ici au blocage ?
learn-ask-ruled-out = Selon { $rule }, combien des { $m } options { $size } des { $n } votants sont-ils sûrs de pouvoir bloquer ?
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

# French, model-translated from en/paper.ftl.

paper-parts = Que montrer
paper-part-index = Index
paper-part-flow = Réseau de flot
paper-part-contests = Duels
paper-part-independence = Indépendance
paper-part-glossary = Glossaire
paper-title = L’article, numéro par numéro
paper-lead = Dong et al., « Where Should Society Draw the Line? » (2026), avec nos mots. Il ne numérote pas d’exemples : les deux qu’il développe sont les figures 3 et 4.
paper-filter = Afficher seulement
paper-name = { $kind ->
    [definition] Définition
    [theorem] Théorème
    [proposition] Proposition
    [remark] Remarque
    [figure] Figure
   *[table] Tableau
  } { $number }
paper-kind = { $kind ->
    [definition] Définitions
    [theorem] Théorèmes
    [proposition] Propositions
    [remark] Remarques
    [figure] Figures
    [table] Tableaux
   *[all] Tout
  }
paper-no-page = Aucune page ne montre cela.
paper-independence-title = Chaque axiome est-il nécessaire ?
paper-independence-lead = L’article ne donne pas de règles montrant l’indépendance de ses axiomes. Celles-ci sont les nôtres, vérifiées sur de petites listes d’options.
paper-without = { $axiom } est nécessaire.
paper-other-rule = « { $chosen } » n’a pas une telle image : voici donc « { $shown } ».

# French, model-translated from en/course.ftl.

course-fault = { $file }{ $line ->
    [0] {""}
   *[other] , ligne { $line }
  }{ $lesson ->
    [0] {""}
   *[other] , leçon { $lesson }
  }{ $step ->
    [0] {""}
   *[other] , étape { $step }
  }{ $key ->
    [none] {""}
   *[other] , « { $key } »
  } : { $fault }
course-not-toml = { $file } n’est pas du TOML valide : { $cause }. { $slashes ->
    [yes] Mettez un texte avec des barres obliques inverses entre apostrophes, comme '$\omega$'.
   *[no] Vérifiez-y les guillemets et les crochets.
  }
course-backslash = TOML a lu une barre oblique inverse de ce texte comme un caractère de contrôle. Mettez le texte entre apostrophes, comme '$\tau$'.
course-format = Le cours est au format { $format }, et cette version lit le format { $known }. Mettez Collective Consent Explorer à jour.
course-too-large = { $file } est trop gros : un cours a au plus { $most } étapes et 2 Mo. Scindez-le, et mettez les bulletins volumineux dans des fichiers à part.
course-needs = { $kind ->
    [lesson] Un cours a besoin de leçons, chacune sous une ligne [[lesson]].
    [step] Une leçon a besoin d’étapes, chacune sous une ligne [[lesson.step]].
    [title] Il faut un titre, entre guillemets, d’au plus 200 lettres.
    [number] Il faut ici un nombre, comme 2 ou "3/2".
    [start] Il faut ici un entier sans guillemets.
    [point] Il faut ici deux nombres, comme [0.5, 0.25].
    [stops] Il faut ici une liste entre crochets.
    [reading] Il faut ici des paramètres entre accolades, comme {"{"} approve_from = 6 {"}"}.
   *[text] Il faut ici un texte entre guillemets, d’au plus 20 000 lettres.
  }
course-unknown-key = Cette clé n’existe pas. { $cure }
course-misplaced = Ceci appartient à une étape. Mettez-le sous une ligne [[lesson.step]].
course-typed-answer = Les réponses sont calculées, jamais saisies. Choisissez le type de question avec « ask », et dites pourquoi sous « explanation ».
course-unknown = { $name } est inconnu. { $cure }
course-unknown-ballots = { $name } n’est ni un exemple, ni un fichier de bulletins, ni un bulletin saisi. { $cure }
course-unknown-flag = { $name } sous « reading » n’est pas un paramètre de lecture. { $cure }
course-unknown-fact = { $name } n’est pas parmi ce que calcule cette étape. { $cure }
course-no-facts = Donnez à l’étape des bulletins ou une scène, ou mettez les accolades en `code`.
course-image = Les images ne sont pas montrées, car un cours publié ne charge rien. Nommez l’une des nôtres sous « picture », ou mettez un lien vers la vôtre.
course-maths-braces = Il manque à la formule { $formula } une accolade, ou l’argument d’une commande.
course-maths-command = La commande { $command } ne peut pas être composée ici. { $cure } Tout signe peut aussi être saisi tel quel.
course-both = Une étape a des bulletins ou une scène, pas les deux. Faites-en deux étapes.
course-needs-ballots = Il faut une liste d’options. Donnez « ballots » à l’étape.
course-needs-scene = Il faut une carte. Donnez une « scene » à l’étape.
course-needs-picture = Ce curseur n’agit que sur l’image « { $picture } ». Nommez-la sous « picture ».
course-needs-size = Le pouvoir de veto demande la taille d’un groupe. Écrivez do = "size".
course-stops-without-dial = L’étape a des « stops », mais rien dont ils soient les crans. Dites ce qui change sous « do ».
course-question-without-ask = Rien ne calcule de réponse à cette question. Donnez à l’étape des bulletins ou une scène, et nommez un type sous « ask » ; ou déplacez la question dans « text ».
course-unsuited = « { $name } » n’a pas de sens avec { $rule }. Choisissez autre chose, ou une autre règle.
course-not-blocked = Ces mouvements partent d’un blocage avec DVC ou ω-DVC, les blancs valant objection, et { $name } n’en a pas. Choisissez une option bloquée.
course-bad-start = Les crans se comptent à partir de 0, et le dernier est { $last }.
course-bad-include = Les leçons fournies portent les numéros 1 à { $last }.
course-many-stops = Un curseur a au plus { $most } crans. Indiquez-en moins sous « stops ».
course-bad-stops = Le curseur « { $do } » prend { $do ->
    [rule] des règles, comme stops = ["dvc", "awvc"]
    [value] des valeurs, comme stops = [1, "3/2", 2]
    [option] des noms d’options entre guillemets
    [versions] des paires d’un libellé et de bulletins, comme stops = [["Avant", "a.csv"], ["Après", "b.csv"]]
    [padding] stops = ["first"] ou stops = ["last"]
    [polarised] des nombres de 0 à 4
    [point] des points, comme stops = [[0.2, 0.2], [0.5, 0.5]]
   *[voters] des nombres de votants, de 0 à leur total
  }.
course-no-flag = { $flag } ne s’applique pas à un cours, dont les étapes ont leurs propres réglages. Omettez-le.
course-with-command = --course lance l’application et ne prend pas de commande. Pour publier le cours, lancez : consent publish COURSE.toml -o FOLDER
course-own-ballots = Tels quels

# French, model-translated from en/exercise.ftl.

exercise-number = Numéro de feuille
exercise-sheet-html = Feuille à imprimer
exercise-sheet-tex = Feuille en LaTeX
exercise-solutions-html = Corrigé à imprimer
exercise-solutions-tex = Corrigé en LaTeX
exercise-task = Question
exercise-check = Vérifier
exercise-solution = Voir une solution
exercise-marked = { $right ->
    [yes] Juste.
   *[no] Pas encore.
  } { $words }
exercise-source = Feuille d’exercices { $seed }
exercise-option-0 = Jardin
exercise-option-1 = Gymnase
exercise-option-2 = Café
exercise-option-3 = Studio
exercise-group-0 = Boulangers
exercise-group-1 = Cyclistes
exercise-group-2 = Infirmiers
exercise-group-3 = Peintres
exercise-rules = { $voters } votants jugent { $options } options avec le veto équitable (DVC). Chaque votant détient { $options } pièces, et chaque option coûte { $voters }. Un groupe d’opposants bloque une option s’il détient plus que le prix de cette option et de toutes celles qu’un de ses membres n’aime pas davantage.
exercise-set = L’ensemble de consentement
exercise-set-question = Quelles options ont le consentement ?
exercise-set-line = { $headline } { $reason }
exercise-set-right = { $options } : aucun groupe ne peut bloquer l’une de ces options.
exercise-coalition = Une coalition de blocage
exercise-coalition-question = Trouvez un groupe qui bloque { $name }. Une partie d’un groupe peut s’y joindre.
exercise-coalition-box = { $group }, sur { $count }
exercise-coalition-accepts = Les { $group } acceptent { $name }, et ne peuvent donc pas aider à bloquer cette option.
exercise-coalition-too-many = De 0 à { $most } des { $group } peuvent s’y joindre.
exercise-coalition-empty = Le groupe est vide. Ajoutez des opposants.
exercise-endowment = La dotation critique
exercise-endowment-question = Multipliez les pièces de chacun par ω. Quel est le plus grand ω pour lequel rien ne bloque { $name } ?
exercise-endowment-box = ω*, en fraction
exercise-endowment-answer = La réponse
exercise-endowment-who = Le groupe qui a le plus de pièces par option à acheter : { $who }.
exercise-endowment-sums = Il détient ω × { $coins } pièces, et le prix pour { $options } serait { $count } × { $price }.
exercise-endowment-equal = Les deux sont égaux pour ω* = { $cost }/{ $coins } = { $omega }.
exercise-endowment-close = C’est proche, mais ω* est exact. Écrivez-le en fraction de deux entiers, séparés par une barre.
exercise-endowment-low = C’est trop bas : avec un ω un peu plus haut, aucun groupe n’a encore plus qu’il ne doit payer.
exercise-endowment-high = C’est trop haut. Un groupe de { $who } aurait { $coins } pièces, et un blocage demande plus de { $cost }.
exercise-coins = Placer les pièces
exercise-coins-question = Montrez que personne ne peut bloquer { $name } : placez les { $purse } pièces de chaque opposant sur des options qu’il n’aime pas plus que l’option { $name }, sans qu’aucune ne reçoive plus de { $price }. Chaque case reçoit le total du groupe entier.
exercise-coins-box = { $group } sur { $option }
exercise-coins-line = Les { $group } mettent { $coins } sur { $option }.
exercise-coins-amount = Le montant des { $group } sur { $option }
exercise-coins-negative = On ne peut pas retirer des pièces d’une option.
exercise-coins-preferred = Les { $group } préfèrent { $option } à { $name }, et ne paient donc pas pour cette option.
exercise-coins-purse = Les { $group } détiennent { $purse } pièces, et en ont placé { $coins }.
exercise-coins-overpaid = { $option } reçoit { $coins }, plus que son prix de { $price }. Déplacez des pièces.
exercise-coins-right = Toutes les pièces sont placées et aucune option n’est trop payée : aucun groupe n’a donc plus que le prix de ses options.

# French, model-translated from en/axiom.ftl.

axiom-table = Les règles face aux axiomes
axiom-column = Axiome
axiom-of-principle = { $principle } : { $axiom }
axiom-cell = { $status ->
    [fails] ✕ échoue
    [proved] ✓ prouvé
   *[search] ✓ testé
  }
axiom-cell-title = { $status ->
    [fails] { $rule } viole { $axiom }
    [proved] { $rule } respecte { $axiom }
   *[search] { $rule } semble respecter { $axiom }
  }
axiom-proved = Prouvé : { $source }.
axiom-searched = C’est testé, non prouvé : { $tried } petits profils n’ont donné aucun contre-exemple.
axiom-counterexample = Un contre-exemple
axiom-found-by-search = Trouvé par recherche
axiom-twin = Jumelle { $number }
axiom-newcomer = Nouveau venu
axiom-breach-swap = Les votants échangent leurs bulletins, et { $name } { $had ->
    [yes] perd
   *[no] gagne
  } le consentement.
axiom-breach-otherwise = Un votant du bulletin { $ballot } vote autrement, sauf sur l’acceptation de l’option, et { $name } { $had ->
    [yes] perd
   *[no] gagne
  } le consentement.
axiom-breach-lower-line = Un votant du bulletin { $ballot } abaisse sa barre pour accepter l’option, et { $name } perd le consentement.
axiom-breach-newcomer = Un nouveau votant arrive, qui s’oppose à l’option, et { $name } gagne le consentement.
axiom-breach-twin = { $name } et son option jumelle reçoivent des verdicts différents.
axiom-breach-beside-unanimous = Tout le monde accepte { $best }, mais { $name } a le consentement, et tout le monde ne l’accepte pas.
axiom-breach-unanimous = Tout le monde accepte { $name }, et pourtant l’option est bloquée.
axiom-breach-majority = { $name } a le consentement, alors que l’option est acceptée par { $approvals } sur { $voters }.
axiom-breach-minority = { $name } a le consentement, alors que { $size } sur { $voters } { $size ->
    [one] rejette l’option et la classe
   *[other] rejettent l’option et la classent
  } seule en dernier.
axiom-breach-empty = Aucune option n’a le consentement.
axiom-check-breach = Avec « { $rule } » : { $breach }
axiom-check-clean = Avec « { $rule } » : aucune violation sur vos bulletins, en { $tried } { $tried ->
    [one] essai
   *[other] essais
  }.
axiom-check-stopped = { axiom-check-clean } La vérification a été arrêtée après { $seconds } secondes.
axiom-give-up = Aucune règle n’offre tout cela. Renoncez à { $wishes }.
axiom-give-up-several = Aucune règle n’offre tout cela. Décochez quelques besoins.
axiom-not-promised = Elle ne promet pas { $wishes }.

# French, model-translated from en/homework.ftl.

homework-no-secret = --secret est vide. Donnez un texte que les étudiants ne peuvent pas deviner.
homework-no-name-column = La liste de classe n’a pas de colonne « name ». Sa première ligne contient { $found }. Mettez « name » au-dessus des noms.
homework-long-row = La ligne { $number } de la liste de classe a plus de cellules que son en-tête. Mettez entre guillemets un nom qui contient une virgule.
homework-bad-name = La ligne { $number } de la liste de classe a besoin d’un nom d’au plus { $most } lettres. Remplissez-le, ou supprimez la ligne.
homework-students = La liste de classe a { $count } { $count ->
    [one] étudiant
   *[other] étudiants
  }. Il en faut de 1 à { $most }, un par ligne.
homework-namesakes = Attention : la liste de classe répète un nom, et chaque ligne reçoit sa propre feuille : { $names }. Ajoutez une colonne « id » ou « email » pour les distinguer.
homework-other-secret = { $path } contient un devoir créé avec un autre secret, qui ne pourrait plus être corrigé. Choisissez un autre dossier.
homework-wrote = { $count } { $count ->
    [one] feuille écrite
   *[other] feuilles écrites
  } dans { $sheets }, pour { $names }. Ne distribuez que cela : les corrigés et key.json restent chez vous.
homework-no-key = { $path } n’existe pas. Nommez le dossier écrit par consent homework.
homework-bad-key = { $path } est endommagé. Supprimez-le, et relancez consent homework avec la même liste et le même secret.
homework-newer-key = { $path } vient d’une version plus récente. Mettez Collective Consent Explorer à jour.
homework-no-answers = { $path } n’existe pas. Nommez le dossier des fichiers des étudiants.
homework-title = Devoir sur le consentement collectif
homework-heading = { $title } : { $solved ->
    [yes] corrigé pour { $name }
   *[no] { $name }
  }
homework-how = Répondez dans les cases, puis enregistrez vos réponses en bas et rendez ce fichier. Les nombres sont exacts : 3/2 et 1.5 sont égaux, mais 1.33 n’est pas 4/3. Une case vide compte pour 0.
homework-no-script = Les scripts sont désactivés : cette feuille ne peut pas enregistrer. Ouvrez le fichier dans un navigateur.
homework-part = { $number ->
    [1] Les bulletins de la question 1
   *[other] D’autres bulletins, pour les questions 2 à 4
  }
homework-save = Enregistrer mes réponses
homework-column-name = name
homework-column-id = id
homework-column-status = statut
homework-column-points = points
homework-column-most = sur
homework-column-task = question { $number }
homework-column-reason = raison { $number }
homework-column-file = fichier
homework-column-note = remarque
homework-status = { $status ->
    [marked] corrigé
    [missing] manquant
    [doubled] en double
    [damaged] endommagé
   *[unknown] inconnu
  }
homework-no-answer = Aucune réponse n’a été donnée.
homework-whole-voters = { $value } n’est pas un nombre entier de votants.
homework-missing = Aucun fichier n’a été rendu.
homework-one-of = C’est l’un des { $count } fichiers pour cette feuille, et aucun n’a été enregistré plus tard.
homework-doubled = Non compté : { $file } concerne la même feuille, { $same ->
    [yes] et contient les mêmes réponses.
   *[no] avec d’autres réponses, et n’a pas été enregistré plus tôt.
  }
homework-damaged = Ce n’est pas un fichier de réponses, ou il a été tronqué ou modifié. Demandez celui que produit « Enregistrer mes réponses ».
homework-is-a-sheet = C’est une page web, sans réponses. Demandez le fichier que produit « Enregistrer mes réponses ».
homework-is-packed = C’est une archive ou un document bureautique. Décompressez-le, ou demandez le fichier que produit « Enregistrer mes réponses ».
homework-newer-answers = Cela vient d’un type de feuille plus récent. Mettez Collective Consent Explorer à jour.
homework-unknown = Ces réponses ne vont avec aucune feuille de ce devoir. Elles sont peut-être d’un autre.
homework-marked = Fichier écrit : { $file }. Corrigés : { $marked } sur { $students }. Manquants : { $missing }. En double : { $doubled }. Endommagés : { $damaged }. Inconnus : { $unknown }.

# French, model-translated from en/answering.ftl.

answering-saved = Enregistré sous { $file } dans vos téléchargements. Rendez ce fichier.
answering-empty = Questions sans réponse : { $tasks }.
answering-unreadable = Questions dont une case ne contient pas de nombre possible : { $tasks }.
answering-changed = Vous avez modifié une réponse depuis. Enregistrez à nouveau.
axiom-breach-lie = Un votant du bulletin { $ballot } en dépose un autre. Cela bloque { $name } et ne laisse que des options qu’il préfère vraiment.
learn-theorem-axioms = Ils portent sur les groupes qui peuvent bloquer, et n’ont donc pas de cases ci-dessus. Le veto équitable respecte les quatre, et toute règle qui en fait autant bloque tout ce qu’il bloque.
