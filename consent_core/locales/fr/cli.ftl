# French, model-translated from en/command.ftl.

command-wrote = Écrit dans { $path } : { $size }.
command-names-lost = Attention : les noms ne sont pas gardés. Ajoutez --names pour les garder comme libellés.
command-warning = Attention : { $warning }
command-cannot-listen = Impossible d’écouter sur { $host }, port { $port } : { $cause }. Choisissez-en un autre avec --port ou --host.
command-serving = Collective Consent Explorer: http://{ $host }:{ $port }  (Ctrl+C l’arrête)
command-would-overwrite = { $path } contient les bulletins et serait perdu. Choisissez un autre nom.
command-cannot-write = Impossible d’écrire { $path } : { $cause }. Choisissez un autre endroit.
command-no-language = --lang { $code } n’est pas une langue installée. Au choix : { $known }.

# French, model-translated from en/help.ftl.

help-consent = Avec quelles options un groupe peut-il vivre ? Sans commande, lance l’application.
help-consent-host = 0.0.0.0 laisse entrer les téléphones du réseau.
help-decide = Dire quelles options ont le consentement.
help-decide-as-json = Afficher le certificat.
help-decide-excess = Ajouter ε*.
help-decide-at = Un point d’une scène, avec un nombre par dimension.
help-decide-seed = Pour le bootstrap, les échantillons d’un polytope et le tirage qui départage ; 0 par défaut.
help-decide-draws = Si les votants sont un échantillon : le retirer tant de fois, par exemple 1000.
help-explain = Dire pourquoi une option a le consentement ou est bloquée.
help-explain-as-json = Afficher la vue de l’option en JSON.
help-compare = Dire ce que désigneraient les scrutins habituels, à côté des règles de consentement.
help-compare-as-json = Afficher les gagnantes en JSON.
help-verify = Vérifier une décision sur ses bulletins, lus comme elle l’indique sauf paramètres contraires.
help-verify-decision = Issue de decide --json.
help-convert = Écrire les bulletins dans un autre format.
help-convert-out = Se termine par l’une de ces extensions : { $endings }
help-report = Écrire un compte rendu de la décision en un fichier HTML.
help-report-question = Le titre ; par défaut, celui du fichier.
help-experiment = Lancer une expérience. Ctrl+C l’arrête, et la même commande la reprend.
help-experiment-name = Un préréglage : { $presets }.
help-experiment-seed = À la place de celle de la configuration.
help-experiment-jobs = Tous les cœurs par défaut.
help-experiment-scheduler = Un cluster Dask.
help-flag-file = Les bulletins.
help-flag-rule = Au choix : { $rules }.
help-flag-omega = Pour omega-dvc ; 2 par défaut.
help-flag-alpha = Pour threshold (1/2) et alpha-awvc (2/3).
help-flag-choose = Choisir une option qui a le consentement : least-objection, most-accepted ou head-to-head.
help-flag-seed = Pour le tirage qui départage ; 0 par défaut.
help-flag-names = Afficher les noms des personnes du fichier.
help-flag-line = Est accepté ce qui est classé avant cette entrée, qui n’est pas une option.
help-flag-approve-top = Est accepté ce qui est dans les K premières places ou catégories.
help-flag-approve-from = Est accepté un score ou un mot de X ou mieux.
help-flag-approve = Est accepté tout ce qui est classé ; ou cité, ou non cité, dans un formulaire.
help-flag-approvals = Un second tableau, de 0 et de 1.
help-flag-values = Si les nombres hauts ou bas sont meilleurs, ou s’ils désignent des options.
help-flag-conflicts = Pour les bulletins dont l’ordre et la barre se contredisent.
help-flag-order = Les réponses de la meilleure à la pire, comme "oui > peut-être > non".
help-flag-skip = Omettre une colonne.
help-flag-use = Lire une colonne comme une option.
help-flag-group = La colonne qui nomme les groupes.
help-flag-sheet = La feuille du classeur, ou le tour de l’export d’une salle.
help-flag-decimal = Le séparateur décimal, si le fichier laisse un doute.
help-flag-header = Si une première ligne de nombres nomme les options.
help-flag-blanks = Si un blanc s’oppose, ou si son option est jugée parmi ses répondants.
help-flag-weight = La colonne des parts ou des mandats de chaque personne ; les décimales sont admises.
help-flag-statements = Les textes des options, comme le comments.csv de Polis.
help-flag-encoding = L’encodage du texte, comme cp1250.
help-flag-header-row = La ligne qui nomme les colonnes, à partir de 1.
help-flag-count = La colonne qui dit combien de votants une ligne représente.
help-flag-voter = La colonne des noms des personnes.
help-flag-skip-row = Omettre une ligne.
help-flag-use-row = Lire une ligne comme un bulletin, telle quelle.
help-flag-missing = Une cellule qui signifie sans réponse, comme 99.
help-flag-hidden = Si les lignes et colonnes masquées d’un classeur comptent.
help-flag-repeats = Quelles lignes comptent pour qui a répondu deux fois.
help-flag-chosen = Dans un tableau de choix par paires, la colonne de l’option gagnante.
help-flag-rejected = La colonne de l’option perdante.
help-flag-features = Un tableau avec une ligne par option. Les utilités sont alors linéaires en ses colonnes.
help-flag-penalty = Avec quelle force les utilités estimées sont ramenées vers 0 ; 0.1 par défaut.
help-flag-lang = La langue de ce qui est écrit.

# French, model-translated from en/usage.ftl.

usage-publish = Écrire des bulletins, une scène ou un cours en une page sans serveur.
usage-publish-file = Des bulletins, une scène, ou un cours en .toml.
usage-publish-out = Reçoit un index.html.
usage-publish-rule = La règle à l’ouverture de la page. Au choix : { $rules }.
usage-publish-question = Le titre ; par défaut, celui du fichier.
usage-publish-at = Où commence le point d’une scène.
usage-consent-course = Un fichier de cours, dont les leçons ouvrent alors la page Apprendre.
usage-homework = Écrire une feuille par étudiant, avec les corrigés à part.
usage-homework-roster = Un tableau avec une colonne « name », et peut-être « id » ou « email ».
usage-homework-secret = Un texte que les étudiants ne peuvent pas deviner. Le même donne les mêmes feuilles.
usage-homework-out = Reçoit sheets/, solutions/ et key.json. Ne distribuez que les feuilles.
usage-homework-title = Le titre de chaque feuille.
usage-mark = Corriger les fichiers que les étudiants ont enregistrés depuis leurs feuilles.
usage-mark-folder = Le dossier écrit par consent homework.
usage-mark-answers = Le dossier des fichiers des étudiants. Ses sous-dossiers sont lus aussi.
usage-mark-out = Une ligne par étudiant, et par fichier qui ne compte pas.

# French, model-translated from en/verify.ftl.

verify-fails = Le certificat échoue : { $finding }
verify-malformed = un champ manque ou est mal formé ({ $cause }).
verify-stray-parameter = « { $key } » est donné, mais la règle n’en a pas.
verify-other-options = ses options ne sont pas celles des bulletins.
verify-out-of-range = { $symbol } est hors limites.
verify-member-accepts = { $option } : le bulletin { $ballot } est dans la coalition, mais ne s’oppose pas.
verify-miscounted = { $option } : la coalition compte mal le bulletin { $ballot }.
verify-payer-accepts = { $option } : le bulletin { $ballot } paie, mais ne s’oppose pas.
verify-bad-payment = { $option } : le bulletin { $ballot } ne peut pas payer ainsi.
verify-too-fine = { $option } : les paiements sont trop fractionnés.
verify-unspent = { $option } : le bulletin { $ballot } ne dépense pas ses pièces.
verify-overpaid = { $option } : les comptes paient trop une option.
verify-wrong = la décision : « { $key } » est faux.
verify-wrong-of = { $option } : « { $key } » est faux.
verify-stray = la décision : « { $key } » n’a pas sa place ici.
verify-stray-of = { $option } : « { $key } » n’a pas sa place ici.
verify-too-large = La décision dépasse la limite de 2 Go. Vérifiez le chemin.
verify-wrong-reading = « reading » est faux. { $fault }
verify-holds = Le certificat tient : « { $rule } » donne le consentement à { $consented } sur { $options }.
verify-read-with = Les bulletins ont été lus avec { $flags }. Les verdicts ne valent que pour cette lecture.
verify-read-plainly = Les bulletins ont été lus tels quels, sans paramètre de lecture.
verify-old-scaling = Il utilise l’ancienne échelle de la version 1, qui ignorait les seuils et étirait les scores de chaque votant de 0 à 1. La règle actuelle peut décider autrement : refaites la décision.
verify-other-ballots = Il a été fait à partir d’autres bulletins, ou de ceux-ci lus autrement.

# French, model-translated from en/library.ftl.

library-wrong-type = { $function }() attend un { $wanted }, et a reçu une valeur de type { $given }. { $wanted ->
    [Profile] Créez-en un avec read_profile(), Profile.from_utilities() ou Profile.from_pairwise().
   *[Decision] Créez-en un avec decide(profile).
  }
library-not-a-file = Une valeur de type { $given } n’est pas un tableau. Donnez un chemin, un fichier ouvert ou un DataFrame pandas. Pour une matrice d’utilités, utilisez Profile.from_utilities().
library-unknown-keyword = Le mot-clé { $name } est inconnu. { $cure }
library-flag-for-files = « { $flag } » sert aux fichiers : un DataFrame a déjà son en-tête. Omettez-le.
library-empty-frame = Le DataFrame n’a pas de lignes ou pas de colonnes. Donnez-lui une ligne par votant et une colonne par option.
library-nested-cells = La colonne { $column } contient des listes ou d’autres collections. Donnez à chaque cellule un nombre ou un texte, ou retirez la colonne.
library-index = l’index du DataFrame
library-other-labels = « { $what } » a d’autres { $columns ->
    [yes] colonnes
   *[no] libellés d’index
  } que les bulletins. Donnez les mêmes aux deux, ou passez une simple matrice.
library-one-line = Dites d’une seule façon ce que les votants acceptent : threshold=, approvals= ou approve_top=.
library-not-a-matrix = Les utilités ont la forme { $shape }. Donnez une ligne par votant et une colonne par option.
library-not-numbers = « { $what } » ({ $given }) n’est pas un tableau de nombres. Ne donnez que des nombres, en lignes de même longueur, avec NaN pour un blanc.
library-other-shape = « { $what } » a la forme { $shape }. Donnez-lui la forme { $wanted }, comme les utilités.
library-options = « options » doit être une liste avec un nom par colonne des utilités, et il y en a { $count }.
library-bad-cell = { $place } vaut { $value }. { $cure }
library-infinite = Donnez un nombre fini, ou NaN pour un blanc.
library-no-mark = Donnez True ou False, ou 1 ou 0.
library-no-threshold = Donnez à chaque votant un seuil fini.
library-no-weight = Donnez un poids supérieur à 0, ou retirez la ligne.
library-no-whole = « { $what } » vaut { $value }. Donnez un entier de { $low } à { $high }.
library-no-profiles = lab_tables() attend une liste de profils, ou un dict de noms vers de telles listes, dont aucune n’est vide.
library-no-power = Le pouvoir de veto de la règle { $rule } n’est pas connu. Au choix : { $others }.
library-more-options = { $count } { $count ->
    [one] autre option n’est pas dessinée
   *[other] autres options ne sont pas dessinées
  } : to_frame() les a toutes.
library-as-keywords = En Python, chaque indicateur est un mot-clé. La première réponse est : { $keywords }
help-flag-rows = Ce que représente chaque ligne d’un tableau.
help-flag-options = Une colonne qui est une option. À répéter pour chacune ; aucune autre n’en sera une.
help-flag-option = La colonne qui nomme les options, avec --rows answers ou options.
help-flag-value = La colonne des réponses, avec --rows answers.
help-flag-threshold = La colonne de la pire réponse que chaque votant accepte encore.
help-experiment-data = Pour kidney et political : votre copie des données, en fichiers ou dossiers.
help-decide-region = Pour une scène avec un polygone : calculer toute la zone qui a le consentement.
command-working = Calcul en cours
help-consent-version = Afficher la version.
