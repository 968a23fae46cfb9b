# French, model-translated from en/lab.ftl.

lab-title = Comment les règles se comportent-elles sur de nombreuses élections ?
lab-lead = Refaites les expériences de l’article, puis modifiez-en une et posez votre propre question.
lab-experiment = Expérience
lab-experiment-synthetic = Les six modèles de l’article
lab-experiment-pool-size = De 5 à 50 options
lab-experiment-linear = Comme les études sur les reins et Moral Machine (simulé)
lab-experiment-own = Mes propres élections
lab-untitled = Une expérience
lab-change = Modifier l’expérience
lab-toml = Sa configuration, en TOML
lab-upload = Vos élections, ou un tableau de poids
lab-in-use = Utilisé : { $files }.
lab-line-help = Si les fichiers n’ont pas de barre, dites où elle est sous [[model]], ainsi : read = {"{"} approve_top = 2 {"}"}
lab-seed = Graine
lab-seed-fixed = Graine (dans le TOML)
lab-plan = { $title } : { $count } { $count ->
    [one] élection
   *[other] élections
  } avec { $rules } { $rules ->
    [one] règle
   *[other] règles
  }. Appuyez sur « Lancer ».
lab-run = { $begun ->
    [yes] Continuer
   *[no] Lancer
  }
lab-stop = Arrêter
lab-progress = { $done } sur { $all } élections
lab-stopped = Arrêté. Relancez la même commande pour continuer.
lab-written = { $title } : { $count } { $count ->
    [one] élection
   *[other] élections
  }. Les tableaux et graphiques sont dans { $folder }.
lab-partial = Partiel : arrêté après { $done } des { $all } élections.
lab-partial-figures = { $partial } Les chiffres portent sur celles-ci.
lab-save = Tous les tableaux et graphiques
lab-as-table = Voir en tableau
lab-open = L’ouvrir dans l’explorateur
lab-election-title = { $recipe } ; { $model }, élection { $name }
lab-metric-consent_share = Fraction des options qui ont le consentement
lab-metric-empty = Fraction des élections où rien n’a le consentement
lab-metric-below_majority = Fraction des élections avec un consentement sans majorité
lab-metric-lowest_support = Plus faible soutien d’une option qui a le consentement, médiane
lab-metric-below_fair_veto = Fraction des élections avec consentement pour une option à ω* < 1
lab-metric-lowest_omega = Plus petit ω* d’une option qui a le consentement, médiane
lab-metric-unanimity_breach = Violations de l’unanimité, parmi les élections avec une option unanime
lab-metric-rank_correlation = ρ de Spearman entre ω* et ε*, moyenne
lab-metric-kendall_tau = τ de Kendall entre ω* et ε*, moyenne
lab-metric-objector_lifts_block = Fraction des élections où l’on trouve des opposants qui lèvent un blocage de 2-DVC
lab-extreme = { $value } ({ $rule }, { $model })
lab-finding = { $metric } : de { $low } à { $high }.
lab-finding-level = { $metric } : partout { $value }.
lab-interval = { $value } ({ $low } à { $high })
lab-until-run = D’ici là, ce sont les chiffres de l’article.
lab-published = D’après l’article. { $finding }
lab-key-published = ● le chiffre de l’article
lab-key = ● le nôtre, avec intervalle à 95 %
lab-key-with-paper = ● le nôtre, avec intervalle à 95 %   ◇ celui de l’article   ≠ ils diffèrent
lab-column-model = Modèle
lab-column-election = Élection
lab-column-rule = Règle
lab-column-value = Valeur (95 %)
lab-column-result = Résultat
lab-column-ours = Nous (95 %)
lab-column-paper = Article
lab-column-measure = Mesure
lab-agreement = { $agree } { $agree ->
    [one] chiffre
   *[other] chiffres
  } sur { $all } { $agree ->
    [one] concorde
   *[other] concordent
  } avec l’article
lab-as-sentence = { $title }.
lab-result = { $differs ->
    [yes] ≠ diffère
   *[no] concorde
  }
lab-all-six = les six
lab-compared-consent_share = fraction avec consentement
lab-compared-below_majority = élections sans majorité
lab-compared-below_fair_veto = élections avec ω* < 1
lab-only-finished = Seuls les modèles terminés sont comparés.
lab-paper-note = Ce sont deux échantillons : environ un chiffre sur vingt diffère donc par pur hasard. L’article ne donne ni son rayon ni ses seuils pour la droite et le carré : ceux du préréglage reproduisent ses chiffres.
lab-in-model = Modèle { $number } : { $fault }
lab-in-file = { $file } : { $fault }
lab-question = { $file } : { $question } Répondez sous [[model]] avec { $ways } ; en ligne de commande, avec un paramètre comme { $flags }.
lab-no-toml = La configuration n’est pas du TOML valide : { $cause }. Corrigez cet endroit.
lab-must-be = { $field ->
    [model] La configuration a besoin d’une section [[model]]. Voyez les préréglages.
    [rules] { $key } doit être une liste de règles, comme ["dvc"].
    [mix] { $key } doit être une liste de tables de clés et de valeurs. Voyez les préréglages.
    [read] { $key } doit être une table, comme {"{"} approve_top = 2 {"}"}.
    [title] { $key } vaut { $value }. Écrivez un texte entre guillemets.
    [name] { $key } vaut { $value }. Écrivez un texte entre guillemets.
    [folder] { $key } vaut { $value }. Écrivez un chemin entre guillemets.
    [weights] { $key } vaut { $value }. Écrivez un chemin entre guillemets.
   *[switch] { $key } vaut { $value }. Écrivez true ou false, sans guillemets.
  }
lab-many-elections = Il y a plus de { $most } élections. Demandez-en moins.
lab-same-name = Un autre modèle s’appelle { $name }. Donnez à chacun son nom.
lab-unknown-key = La clé { $key } est inconnue. { $cure }
lab-no-whole = { $what } vaut { $value }. Donnez un entier de { $low } à { $high }.
lab-empty-folder = Le dossier ne contient aucune élection. Ajoutez des fichiers en { $endings }.
lab-weights = « weights » doit nommer un fichier, avec une ligne par votant.
lab-names-no-model = Aucun modèle n’est nommé. Ajoutez une ligne comme model = "impartial", ou l’un de ceux-ci : { $models }.
lab-not-uploaded = { $any ->
    [yes] Aucun fichier n’est importé.
   *[no] Aucun fichier { $name } n’est importé.
  } Ajoutez-le sous « Modifier l’expérience ».
lab-page-limits = La page traite jusqu’à { $elections } élections, chacune d’au plus { $cells } votants × options ou 1 Mo. Choisissez-en moins, ou lancez : consent experiment CONFIG.toml -o FOLDER
lab-needs-dask = --scheduler a besoin de Dask. Installez-le avec : pip install "dask[distributed]"
lab-no-scheduler = Aucun ordonnanceur Dask ne répond à { $address }. Vérifiez l’adresse, comme tcp://host:8786.
lab-other-run = { $folder } contient une exécution avec d’autres réglages ou une autre graine. Choisissez un autre dossier, ou videz-le.
lab-no-preset = Il n’y a ni préréglage ni dossier { $name }. { $cure }
lab-bad-path = Impossible d’utiliser { $path } : { $cause }. Vérifiez le chemin.
lab-experiment-kidney = Échange de reins (importez les poids de l’étude)
lab-experiment-political = Élections politiques (importez vos copies)
lab-needs-data = Ce préréglage utilise votre propre copie des données. Donnez son chemin : consent experiment { $name } CHEMIN -o DOSSIER. docs/paper-tables.md indique où elles sont publiées.
lab-stray-data = Seuls les préréglages kidney et political acceptent un chemin de données. Retirez-le.
lab-metric-one_can_gain = Part des élections où un seul votant pourrait gagner à mentir
