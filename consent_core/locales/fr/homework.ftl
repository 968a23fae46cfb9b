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
