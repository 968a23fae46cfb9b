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
