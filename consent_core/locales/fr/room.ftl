# French, model-translated from en/room.ftl.

room-folder-locked = Impossible d’écrire dans le dossier de données. Indiquez un autre endroit dans CONSENT_DATABASE_URL.
room-bad-database-url = CONSENT_DATABASE_URL n’est pas une adresse de base de données. Écrivez-la comme postgresql://user@host/name.
room-no-driver = Le pilote Postgres manque. Installez-le avec : pip install "psycopg[binary]"
room-database-newer = La base de données des salles vient d’une version plus récente. Mettez l’application à jour.
room-database-silent = La base de données des salles ne répond pas. Réessayez ; sinon, vérifiez le disque et CONSENT_DATABASE_URL.
room-other-round = Cela visait le tour { $meant }, et la salle en est au tour { $now }. Rien n’a été modifié.
room-ballots-final = Les résultats sont connus : les bulletins de ce tour ne peuvent plus changer.
room-stays-closed = Les résultats de ce tour sont connus : il reste clos. Lancez un nouveau tour.
room-round-not-over = Ce tour n’est pas terminé. Dévoilez d’abord ses résultats.
room-too-many-rounds = Une salle admet { $most } tours. Ouvrez une nouvelle salle.
room-correction-one-line = Une correction tient en une ligne. Ajoutez les autres comme nouveaux bulletins.
room-notes-unrevealed = Le tour { $number } n’est pas dévoilé. Ses notes seront lisibles ensuite.
room-nobody-voted = Personne n’a encore voté : il n’y a rien à dévoiler. Attendez un bulletin.
room-entry-outdated = La saisie papier { $number } a été corrigée ou retirée entre-temps ; rien n’a été modifié. Regardez à nouveau la liste.
room-what-are-numbers = Rien n’est encore ajouté. Que sont les nombres avant les deux-points ?
room-box-empty = Le champ ne contient aucun bulletin. Saisissez-en un par ligne, comme B > A | C.
room-which-spelling = Rien n’est encore ajouté. Certaines options ont une lettre pour nom. Qu’avez-vous saisi ?
room-spelling-letters = Les lettres des bulletins imprimés
room-spelling-names = Les noms des options
room-paper-no-line = Ligne { $number } : ce bulletin n’a pas de |. Placez-le après la dernière option acceptée, comme B > A | C.
room-no-such-group = Il n’y a pas de groupe { $label }. { $cure }
room-numbers-numbering = Des numéros de ligne : { $count } { $count ->
    [one] bulletin
   *[other] bulletins
  }
room-numbers-counts = Des effectifs : { $count } { $count ->
    [one] bulletin
   *[other] bulletins
  }
room-qr-code = Code QR de la page de vote
room-status-quo = Ne rien changer
room-who-sees = Une fois les résultats dévoilés, quiconque a le code de la salle peut voir et enregistrer tous les bulletins, sans les noms, et les notes cochées par l’organisateur.
room-no-such-room = Cette salle n’existe pas. Vérifiez le code ou le lien. Elle a peut-être été supprimée.
room-change-too-late = Votre modification est arrivée trop tard. Votre bulletin précédent compte.
room-ballot-too-late = Votre bulletin est arrivé trop tard et n’a pas été compté.
room-bad-question = La question est vide ou trop longue. Écrivez de 1 à { $most } caractères.
room-name-too-long = { $name } dépasse { $most } caractères. Raccourcissez ce nom.
room-full = La salle est pleine : un tour admet { $most } bulletins.
room-ballot-incomplete = Le bulletin est incomplet. Placez chaque option et renvoyez-le.
room-ballot-other-group = Ce groupe n’appartient pas à cette salle. Choisissez-en un autre.
room-note-too-long = Une note dépasse { $most } caractères. Raccourcissez-la.
room-name-twice = { $name } figure deux fois parmi les { $what ->
    [groups] groupes
   *[options] options
  }. Retirez le doublon.
room-too-few-names = Une salle admet de { $least } à { $most } { $what ->
    [groups] groupes
   *[options] options
  }, et celle-ci en a { $count }. Ajoutez-en, sur des lignes séparées.
room-too-many-names = Une salle admet de { $least } à { $most } { $what ->
    [groups] groupes
   *[options] options
  }, et celle-ci en a { $count }. Retirez-en.
room-too-many-rooms = Le serveur a atteint sa limite de { $most } salles. Supprimez-en une, ou attendez qu’une expire.
room-ballot-malformed = Le bulletin est mal formé. Rechargez la page et renvoyez-le.
room-too-many-codes = Trop de codes erronés sont venus de ce réseau. Scannez le code QR, ou patientez un instant.
room-ballot-too-large = Le bulletin est trop gros. Raccourcissez les notes.
room-rule = { $title }. { $summary }
room-opened-too-fast = Beaucoup de salles ont été ouvertes depuis ce réseau. Réessayez dans une minute.
