# French, model-translated from en/start.ftl.

start-question = La majorité dit oui. Une minorité peut-elle encore dire non ?
start-story = Vingt habitants classent cinq projets. La plupart acceptent une discothèque, mais ses voisins s’y opposent. Changez leur nombre.
start-dial = Voisins
start-begins = Le blocage commence à { $count }.
start-door-ballots = Mes bulletins
start-behind-ballots = Saisissez-les ou importez un fichier, et voyez avec quelles options le groupe peut vivre.
start-door-room = Une salle
start-behind-room = Chacun vote sur son téléphone, et vous dévoilez le résultat au projecteur.
start-door-learn = Un cours
start-behind-learn = De courtes leçons sur les règles, avec des exercices et les axiomes de l’article.
start-explore-town-square = Explorer cet exemple
start-explore-city-budget = Explorer une ville de 2 400 (simulée)
