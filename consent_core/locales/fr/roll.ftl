# French, model-translated from en/roll.ftl.

roll-box = Le registre éventuel : un membre par ligne, avec ses parts éventuelles après une virgule
roll-example = Logement 1, 2
    Logement 2, 1.5
    Logement 3, 1
roll-upload = Ou importez-le : texte, CSV ou classeur
roll-shares = Parts
roll-read = { $count } membres avec une voix chacun, comme { $names }.
roll-read-shares = { $count } membres avec { $shares } parts en tout, comme { $names }.
roll-host-could = L’organisateur voit tous les codes, et pourrait donc voter avec ceux que personne n’utilise.
roll-too-large = Le registre est trop grand. Il admet { $most } membres, un par ligne.
roll-size = Le registre a { $count } { $count ->
    [one] membre
   *[other] membres
  } et en admet de { $least } à { $most }. Mettez chacun sur sa ligne.
roll-more-cells = La ligne { $number } du registre a plus de cellules que son en-tête. Mettez entre guillemets un nom ou un nombre qui contient une virgule.
roll-two-numbers = La ligne { $number } du registre a plusieurs nombres. Écrivez les parts comme 2.5, ou ajoutez une première ligne qui nomme les colonnes, comme : flat, name, shares
roll-bad-name = La ligne { $number } du registre a besoin d’un nom. Le nom et l’adresse admettent chacun jusqu’à { $most } caractères.
roll-twice = Ligne { $number } du registre : { $name } figure aussi à la ligne { $first }. Retirez-en une, ou ajoutez ce qui les distingue.
roll-shares-missing = Ligne { $number } du registre : { $name } n’a pas de parts, alors que d’autres en ont. Ajoutez-les.
roll-which-column = Le registre a des nombres qui peuvent être des parts, ou autre chose. Lesquels sont les parts ?
roll-column-is-shares = La colonne qui commence par { $column }
roll-no-shares = Aucun : une voix chacun
roll-answer-first = Le registre peut se lire de plusieurs façons. Répondez d’abord à la question en dessous.
roll-print = Fiches à imprimer
roll-merge = Codes pour un publipostage
roll-about-codes = Un code dépose un bulletin à chaque tour. Il ne montre ni ne modifie jamais un bulletin déposé : seul le reçu du votant le fait.
roll-find = Chercher un membre
roll-nobody-found = Aucun nom de membre ne contient cela.
roll-seat = { $name } · { $use ->
    [voted] ✓ a voté
    [paper] ✓ sur papier
   *[free] n’a pas voté
  }
roll-slip = Fiche
roll-reissue = Code perdu
roll-mark = Vote sur papier
roll-unmark = Finalement pas sur papier
roll-ask-reissue = { $name } : annuler son code et en émettre un nouveau ? L’ancienne fiche ne marchera plus.
roll-yes-reissue = Oui, l’annuler
roll-reissued = { $name } a un nouveau code. « Fiche » l’enregistre.
roll-outdated = { $name } : sa ligne a changé entre-temps, et rien n’a été fait. Regardez-la à nouveau.
roll-has-voted = { $name } : son code a déjà servi à ce tour, et rien n’a été modifié.
roll-about-paper = Sous « Membres », marquez chaque membre qui prend un bulletin papier. Saisissez-les ici plus tard, mélangés et sans code.{ $weighted ->
    [yes] {" "}Commencez chaque ligne par les parts du bulletin et un deux-points.
   *[no] {" "}Si seulement un ou deux votent sur papier, vous saurez comment.
  }
roll-sealed-no-paper = Un bulletin papier devrait montrer ses parts, et donc son votant. Dans un scrutin secret avec parts, faites plutôt circuler cet appareil.
roll-paper-no-shares = Ligne { $number } : une ligne est un bulletin et commence par les parts de son membre, comme 4: B > A | C.
roll-too-many-papers = Il y aurait plus de bulletins papier ({ $entered }) que de membres marqués pour cela ({ $marked }){ $weighted ->
    [yes] , parmi ceux qui ont { $shares } parts
   *[no] {""}
  }. Rien n’a été modifié. Marquez-les sous « Membres », ou retirez un bulletin.
roll-papers-missing = { $count ->
    [1] Un membre est marqué pour un bulletin papier qui n’est pas saisi et ne compterait pas.
   *[other] { $count } membres sont marqués pour des bulletins papier qui ne sont pas saisis et ne compteraient pas.
  }
roll-local-slips = Les fiches enregistrées maintenant ne mèneraient qu’à cet ordinateur. Ouvrez d’abord l’accès aux téléphones ; les codes restent les mêmes.
