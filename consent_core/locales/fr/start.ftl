# French, model-translated from en/start.ftl.

start-door-ballots = Mes bulletins
start-behind-ballots = Saisissez-les ou importez un fichier, et voyez avec quelles options le groupe peut vivre.
start-door-room = Une salle
start-behind-room = Chacun vote sur son téléphone, et vous dévoilez le résultat au projecteur.
start-door-learn = Un cours
start-behind-learn = De courtes leçons sur les règles, avec des exercices et les axiomes de l’article.
start-explore-town-square = Explorer cet exemple
start-explore-city-budget = Explorer une ville de 2 400 (simulée)
start-purpose = Trouvez les options avec lesquelles un groupe peut vivre, et voyez pourquoi les autres sont bloquées.

## The four steps

start-title-1 = La plupart des habitants acceptent une discothèque
start-text-1 = Vingt habitants classent cinq projets pour leur place, et indiquent ceux qu’ils peuvent accepter. À la majorité, la discothèque passerait.
start-title-2 = Les voisins la classent dernière
start-text-2 = Six personnes habiteraient à côté. Elles préfèrent n’importe lequel des quatre autres projets.
start-title-3 = Un groupe assez grand a un veto
start-text-3 = Il peut l’opposer à l’option qu’il aime le moins.
start-title-4 = Deux vetos demandent plus de monde
start-text-4 = Les voisins s’opposent aussi au parking.
start-dial = Nombre de voisins
