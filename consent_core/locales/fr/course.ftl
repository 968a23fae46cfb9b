# French, model-translated from en/course.ftl.

course-fault = { $file }{ $line ->
    [0] {""}
   *[other] , ligne { $line }
  }{ $lesson ->
    [0] {""}
   *[other] , leçon { $lesson }
  }{ $step ->
    [0] {""}
   *[other] , étape { $step }
  }{ $key ->
    [none] {""}
   *[other] , « { $key } »
  } : { $fault }
course-not-toml = { $file } n’est pas du TOML valide : { $cause }. { $slashes ->
    [yes] Mettez un texte avec des barres obliques inverses entre apostrophes, comme '$\omega$'.
   *[no] Vérifiez-y les guillemets et les crochets.
  }
course-backslash = TOML a lu une barre oblique inverse de ce texte comme un caractère de contrôle. Mettez le texte entre apostrophes, comme '$\tau$'.
course-format = Le cours est au format { $format }, et cette version lit le format { $known }. Mettez Collective Consent Explorer à jour.
course-too-large = { $file } est trop gros : un cours a au plus { $most } étapes et 2 Mo. Scindez-le, et mettez les bulletins volumineux dans des fichiers à part.
course-needs = { $kind ->
    [lesson] Un cours a besoin de leçons, chacune sous une ligne [[lesson]].
    [step] Une leçon a besoin d’étapes, chacune sous une ligne [[lesson.step]].
    [title] Il faut un titre, entre guillemets, d’au plus 200 lettres.
    [number] Il faut ici un nombre, comme 2 ou "3/2".
    [start] Il faut ici un entier sans guillemets.
    [point] Il faut ici deux nombres, comme [0.5, 0.25].
    [stops] Il faut ici une liste entre crochets.
    [reading] Il faut ici des paramètres entre accolades, comme {"{"} approve_from = 6 {"}"}.
   *[text] Il faut ici un texte entre guillemets, d’au plus 20 000 lettres.
  }
course-unknown-key = Cette clé n’existe pas. { $cure }
course-misplaced = Ceci appartient à une étape. Mettez-le sous une ligne [[lesson.step]].
course-typed-answer = Les réponses sont calculées, jamais saisies. Choisissez le type de question avec « ask », et dites pourquoi sous « explanation ».
course-unknown = { $name } est inconnu. { $cure }
course-unknown-ballots = { $name } n’est ni un exemple, ni un fichier de bulletins, ni un bulletin saisi. { $cure }
course-unknown-flag = { $name } sous « reading » n’est pas un paramètre de lecture. { $cure }
course-unknown-fact = { $name } n’est pas parmi ce que calcule cette étape. { $cure }
course-no-facts = Donnez à l’étape des bulletins ou une scène, ou mettez les accolades en `code`.
course-image = Les images ne sont pas montrées, car un cours publié ne charge rien. Nommez l’une des nôtres sous « picture », ou mettez un lien vers la vôtre.
course-maths-braces = Il manque à la formule { $formula } une accolade, ou l’argument d’une commande.
course-maths-command = La commande { $command } ne peut pas être composée ici. { $cure } Tout signe peut aussi être saisi tel quel.
course-both = Une étape a des bulletins ou une scène, pas les deux. Faites-en deux étapes.
course-needs-ballots = Il faut une liste d’options. Donnez « ballots » à l’étape.
course-needs-scene = Il faut une carte. Donnez une « scene » à l’étape.
course-needs-picture = Ce curseur n’agit que sur l’image « { $picture } ». Nommez-la sous « picture ».
course-needs-size = Le pouvoir de veto demande la taille d’un groupe. Écrivez do = "size".
course-stops-without-dial = L’étape a des « stops », mais rien dont ils soient les crans. Dites ce qui change sous « do ».
course-question-without-ask = Rien ne calcule de réponse à cette question. Donnez à l’étape des bulletins ou une scène, et nommez un type sous « ask » ; ou déplacez la question dans « text ».
course-unsuited = « { $name } » n’a pas de sens avec { $rule }. Choisissez autre chose, ou une autre règle.
course-not-blocked = Ces mouvements partent d’un blocage avec DVC ou ω-DVC, les blancs valant objection, et { $name } n’en a pas. Choisissez une option bloquée.
course-bad-start = Les crans se comptent à partir de 0, et le dernier est { $last }.
course-bad-include = Les leçons fournies portent les numéros 1 à { $last }.
course-many-stops = Un curseur a au plus { $most } crans. Indiquez-en moins sous « stops ».
course-bad-stops = Le curseur « { $do } » prend { $do ->
    [rule] des règles, comme stops = ["dvc", "awvc"]
    [value] des valeurs, comme stops = [1, "3/2", 2]
    [option] des noms d’options entre guillemets
    [versions] des paires d’un libellé et de bulletins, comme stops = [["Avant", "a.csv"], ["Après", "b.csv"]]
    [padding] stops = ["first"] ou stops = ["last"]
    [polarised] des nombres de 0 à 4
    [point] des points, comme stops = [[0.2, 0.2], [0.5, 0.5]]
   *[voters] des nombres de votants, de 0 à leur total
  }.
course-no-flag = { $flag } ne s’applique pas à un cours, dont les étapes ont leurs propres réglages. Omettez-le.
course-with-command = --course lance l’application et ne prend pas de commande. Pour publier le cours, lancez : consent publish COURSE.toml -o FOLDER
