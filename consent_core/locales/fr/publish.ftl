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
