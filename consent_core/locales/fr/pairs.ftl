# French, model-translated from en/pairs.ftl.

pairs-warning = Les classements sont estimés à partir de choix par paires, et les verdicts sont ceux de l’estimation.
pairs-estimated = Les utilités de chaque votant sont ajustées par Bradley–Terry à sa portion de { $count } { $count ->
    [one] comparaison
   *[other] comparaisons
  }{ $features ->
    [0] {""}
    [one] , et sont linéaires en un critère
   *[other] , et sont linéaires en { $features } critères
  }.
pairs-fit = Elles concordent avec { $agreement } des choix, et prédisent { $predicted } de ceux tenus hors de l’ajustement ; le hasard donne 50 %.
pairs-accept-from = Les votants acceptent une utilité de { $value } ou plus, 0 étant celle de leur option moyenne.
pairs-namesakes = { $count ->
    [one] L’identifiant d’un votant ne diffère
   *[other] Les identifiants de { $count } votants ne diffèrent
  } d’un autre que par la casse ou un point. Chacun est lu comme un votant à part : si c’est la même personne, écrivez-les pareil.
pairs-which-line = Les comparaisons donnent un ordre, mais ne disent pas ce qu’un votant accepte. Où est la barre ?
pairs-above-average = Les votants acceptent ce qu’ils aiment au moins autant que leur option moyenne.
pairs-which-voter = Quelle colonne dit qui a fait chaque choix ?
pairs-mirror = une option comparée à elle-même
pairs-upload-features = Les critères des options, si vous les avez : une ligne par option
pairs-role-voter = qui a choisi
pairs-role-chosen = ce qui a été choisi
pairs-role-rejected = ce à quoi on l’a préféré
pairs-role-first = l’une des deux options
pairs-role-second = l’autre des deux options
pairs-role-count = combien de fois ce choix a été fait
pairs-role-group = le groupe du votant
pairs-role-weight = le poids du votant
pairs-role-other = hors de la comparaison
pairs-which-columns = Les choix par paires demandent une colonne pour le votant, une pour l’option choisie et une pour l’option rejetée. Le tableau a { $columns }. Nommez les trois avec --voter, --chosen et --rejected.
pairs-no-voter = Aucune colonne ne dit qui a fait chaque choix, et chaque votant est ajusté à part. Ajoutez une colonne « voter ».
pairs-only-mirrors = Chaque ligne compare une option à elle-même. Vérifiez que les deux colonnes sont les bonnes.
pairs-stray-flag = --{ $flag } ne va pas avec des choix par paires. Omettez-le.
pairs-bad-penalty = La pénalité vaut { $value }. Donnez un nombre de 0.0001 à 1000.
pairs-no-side = { $cell } n’est aucune des deux options de la ligne. Écrivez la gagnante, l’en-tête de sa colonne, ou « tie ».
pairs-side-or-name = Les cellules de { $column } pourraient nommer une option ou un côté. Écrivez plutôt l’en-tête de la colonne de ce côté.
pairs-fact-differs = Les lignes { $first } et { $second } sont d’un même votant, mais diffèrent sous { $column }. Donnez-y une seule valeur par votant.
pairs-in-features = Dans les critères, { $file } : { $fault }
pairs-no-features-of = L’option { $name } a été comparée et n’a pas de ligne. Ajoutez-en une. { $cure }
pairs-features-twice = L’option { $name } a deux lignes. Gardez-en une.
pairs-no-features = Aucune colonne ne distingue les options. Ajoutez une colonne de nombres par critère.
pairs-feature-missing = Un critère n’a pas de valeur. Remplissez-la, ou retirez la colonne.
pairs-feature-no-number = { $cell } n’est pas un nombre. Écrivez-en un comme 3 ou 0.5. Une colonne de mots doit devenir des colonnes de 0 et de 1, ou être retirée.
