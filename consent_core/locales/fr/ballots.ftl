# French, model-translated from en/ballots.ftl.

ballots-title = Recueillez les avis de votre groupe
ballots-subtitle = Un bulletin classe les options et trace une barre sous celles que le votant accepte.
ballots-tab-examples = Exemples
ballots-tab-upload = Importer
ballots-tab-paste = Coller
ballots-tab-edit = Modifier
ballots-tab-generate = Générer
ballots-tab-save = Enregistrer
ballots-example = Exemple
ballots-or-generate = Ou générer des bulletins au hasard
ballots-use = Utiliser ces bulletins
ballots-upload = Un tableur (CSV, XLSX, XLS, ODS), l’export d’un formulaire, d’un sondage ou d’une élection, des bulletins saisis ou enregistrés, ou l’export d’une salle
ballots-samples = Des modèles de chaque sorte de tableau
ballots-paste = Des cellules copiées d’un tableur ; ou un bulletin par ligne, la meilleure option d’abord, avec = pour une égalité et | pour la barre
ballots-paste-example =
    options: Parc, Bibliothèque, Discothèque
    6 x Voisins: Parc > Bibliothèque | Discothèque
    3: Discothèque > Parc = Bibliothèque |
    Présidence: Bibliothèque | Discothèque
ballots-read = Les lire
ballots-reading = Lecture…
ballots-in-file = { $file } : { $fault }
ballots-file-reads-as = { $file } se lit ainsi : { $size } ({ $shape }).
ballots-text-reads-as = Le texte se lit ainsi : { $size } ({ $shape }).
ballots-nothing-to-settle = Aucun blanc, et aucun bulletin dont l’ordre et la barre se contredisent.
ballots-other-answer = Ou une autre réponse
ballots-worst-accepted = Ou la pire valeur acceptée
ballots-adjust = Modifier la lecture
ballots-header-row = La ligne d’en-tête, si nous avons pris la mauvaise
ballots-encoding = L’encodage, comme cp1250
ballots-statements = Les textes des affirmations : le comments.csv de Polis, ou un tableau d’identifiants et de textes
ballots-blanks = Ce que signifie un blanc
ballots-blanks-object = Une objection
ballots-blanks-abstain = Une abstention : une option est jugée parmi ceux qui y ont répondu
ballots-order = Les réponses, de la meilleure à la pire
ballots-approvals = Un second tableau d’approbations, en 0 et 1
ballots-conflicts = Bulletins dont l’ordre et la barre se contredisent
ballots-conflicts-lift = Remonter les options acceptées au-dessus des autres
ballots-conflicts-keep = Les garder tels quels
ballots-conflicts-drop = Les omettre
ballots-format = Format
ballots-format-csv = CSV, pour tout tableur
ballots-format-xlsx = Classeur Excel
ballots-format-ballots = Bulletins saisis
ballots-format-json = JSON, qui garde tout
ballots-format-cat = Catégories PrefLib (.cat)
ballots-format-toc = Ordres PrefLib (.toc)
ballots-writing = Écriture du fichier…
ballots-names-not-saved = Les noms sont masqués, et ne sont donc pas enregistrés. Activez « Afficher les noms » pour les garder.
ballots-save = Enregistrer les bulletins
