# French, model-translated from en/report.ftl.

report-untitled = La décision d’un groupe
report-reading = Comment les bulletins ont été lus
report-how-they-voted = Chaque votant a classé les options et tracé une barre sous celles qu’il accepte.
report-how-close = À quoi cela a tenu : { $close }
report-unpictured = { $count ->
    [one] La dernière option est montrée
   *[other] Les { $count } dernières options sont montrées
  } sans image.
report-verify = Comment le vérifier
report-verify-how = Avec le seul fichier des bulletins, vous pouvez refaire la décision et vérifier le nouveau certificat :
report-same-ballots = Ce sont les mêmes bulletins si « ballots_sha256 » dans le certificat vaut { $digest }.
report-credit = Les règles sont celles de Dong, Kraiczy, Vasishta, Brill, Holliday et Boehmer, « Where Should Society Draw the Line? A Social Choice Approach to Collective Consent », 2026.
report-sheet-title = Consentement collectif : { $solved ->
    [yes] corrigé de la feuille
   *[no] feuille
  } { $seed }
report-sheet-ballots = Les bulletins
report-sheet-group = Groupe
report-sheet-voters = Votants
report-sheet-ballot = La meilleure d’abord ; ce qui est à gauche de | est accepté
report-opening = { $rule } ; { $size }.
report-sentence = { $text }.
report-rule = Règle : { $rule }.
report-no-scene = --at désigne un point d’une scène, et ce fichier contient des bulletins. Omettez-le.
report-wrote = Fichier écrit : { $file }.
report-verify-certificate = Si vous avez reçu le certificat et le fichier des bulletins, Collective Consent Explorer vérifie chaque verdict du certificat par des additions :

# French, model-translated from en/publish.ftl.

publish-button = Page web à diffuser
publish-button-help = Tous les résultats et leurs raisons dans un fichier, sans serveur ni réseau.
publish-with-names = Avec les noms des personnes
publish-wrote = Fichier écrit : { $file } ({ $size } ko). Ouvrez-le dans un navigateur, diffusez-le, ou copiez-le chez n’importe quel hébergeur.
publish-needs-list = « { $rule } » demande une liste d’options, et ce fichier contient une scène. Choisissez une autre règle.
publish-no-voters = La scène n’a pas de votants : il n’y a rien à montrer. Ajoutez-en d’abord.
publish-views = Que montrer
publish-view-results = Résultats
publish-view-why = Pourquoi ?
publish-view-budgets = Budgets
publish-view-power = Pouvoir de veto
publish-no-script = Les scripts sont désactivés : ceci n’est que le premier écran. Ouvrez le fichier dans un navigateur pour utiliser ses boutons.
publish-no-coins = « { $rule } » n’utilise pas de pièces. Choisissez une autre règle pour voir les budgets.
publish-no-budgets = Cette page contient les budgets des { $count } premières options des résultats. Les autres demandent l’application complète.
publish-unanswered = Personne n’a répondu sur { $name } : aucune pièce n’y est donc dépensée.
publish-no-power = L’article ne donne pas de pouvoir de veto pour « { $rule } ». Choisissez une autre règle pour voir les courbes.
publish-places = Faites glisser le point. Il s’arrête à { $count } endroits, jugés d’avance.
publish-needs-decision = Tout sur cette page a été calculé d’avance. Pour modifier des bulletins, essayer une autre force de veto ou jouer vous-même au jeu du budget, il faut l’application complète, Collective Consent Explorer.
publish-needs-scene = Tout sur cette page a été calculé d’avance, et les régions sont tracées sur une grille. Pour déplacer des votants, juger un autre point ou essayer une autre force de veto, il faut l’application complète, Collective Consent Explorer.
publish-needs-course = Tout sur cette page a été calculé d’avance. Pour modifier les bulletins d’une étape ou essayer d’autres règles, il faut l’application complète, Collective Consent Explorer.
publish-embed = Intégrer cette image
publish-embed-how = Placez ce fichier à côté d’une autre page, et cette ligne dans cette page. Elle ne montre que l’image ouverte en ce moment.
publish-decided = Ce qui a été décidé
publish-objections = Les raisons des opposants
publish-more-objections = { $count ->
    [one] Une autre option
   *[other] { $count } autres options
  }
publish-what-next = La suite
publish-next = { $count ->
    [0] Rien n’est adopté. Le groupe peut amender les options et revoter.
    [one] Le groupe peut mettre en œuvre cette option.
   *[other] Le groupe peut mettre en œuvre chacune des { $count } options qui ont le consentement, et doit encore choisir entre elles.
  }
publish-plain-vote = Ce qu’aurait donné un vote simple
publish-closer-look = De plus près
