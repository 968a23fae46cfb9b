# French, model-translated from en/host.ftl.

host-title = Faites voter tout le monde sur son téléphone
host-subtitle = Ni comptes ni noms. { $who_sees } Une salle est supprimée après { $days } jours.
host-back = Retour à votre salle : { $question } ({ $code })
host-question = La question
host-question-example = Que faire de la place de la ville ?
host-options = Les options, une par ligne
host-groups = Groupes au choix, s’il y en a. Ceux de moins de { $least } ne sont pas nommés.
host-also-offer = Proposer aussi « { $option } »
host-rule-is-fixed = { $summary } La règle est fixée dès l’ouverture de la salle.
host-open = Ouvrir la salle
host-no-address = L’adresse de cet ordinateur sur le réseau est introuvable. Rejoignez un réseau, ou lancez l’application avec cette adresse dans CONSENT_PUBLIC_URL, comme http://192.168.1.20:8501.
host-unreachable = Les téléphones ne peuvent pas joindre cette application : elle n’écoute que sur cet ordinateur. Arrêtez-la et lancez-la comme ci-dessous. Les salles sont conservées.
host-cancel = Annuler
host-page-of = Page, sur { $pages }
host-rounds = Tour
host-round = Tour { $round }
host-about = Tour { $round } · Règle convenue : { $rule }
host-about-earlier = Tour { $round } · Règle convenue : { $rule } · La salle en est au tour { $now }
host-qr = Scannez pour voter.
host-scan = Ou allez sur { $address }/vote et saisissez
host-code = Le code de la salle
host-vote-here = Voter sur cet ordinateur
host-own-ballot = Ouvrir votre bulletin
host-came = Ils sont arrivés { $sources }.
host-nobody-yet = Personne n’a encore voté.
host-voting-is = { $state ->
    [open] Le vote est ouvert.
   *[closed] Le vote est clos.
  } Les résultats restent cachés jusqu’à ce que l’organisateur les dévoile.
host-close = Clore le vote
host-reopen = Le rouvrir
host-reveal = Dévoiler les résultats
host-ask-reveal = Dévoiler le tour { $round } ? Ensuite, aucun bulletin ne pourra être ajouté ni modifié.{ $unadded ->
    [yes] {" "}Les bulletins papier que vous avez saisis ne sont pas encore ajoutés et ne compteraient pas.
   *[no] {""}
  }
host-yes-reveal = Oui, dévoiler
host-go-results = Ouvrir dans Résultats
host-go-why = Demander pourquoi
host-tab-test-with-one-phone = Tester avec un téléphone
host-tab-if-the-wifi-fails = Si le wifi lâche
host-tab-next-round = Tour suivant
host-tab-members = Membres
host-tab-roll = Membres
host-tab-dates = Dates
host-tab-notes = Notes
host-tab-host-link = Lien d’organisateur
host-tab-export-or-delete = Exporter ou supprimer
host-reached = Un autre appareil a joint cette salle. Les autres peuvent suivre.
host-not-reached = Aucun téléphone n’a encore joint cette salle. Scannez le code avec l’un d’eux avant d’inviter tout le monde ; il n’a pas besoin de voter.
host-if-it-does-not-load = Si la page ne charge pas : mettez le téléphone sur le même wifi que cet ordinateur, et autorisez l’application dans le pare-feu. Les réseaux d’invités et de campus isolent souvent les appareils. Dans ce cas, ouvrez un point d’accès sur un téléphone ou un routeur de voyage, connectez-y cet ordinateur et tous les téléphones, et rechargez cette page. Le point d’accès d’un téléphone admet environ dix appareils.
host-pass = Faire circuler cet appareil
host-print = Bulletins à imprimer
host-paper = Bulletins papier, un par ligne : la meilleure option d’abord, avec = pour une égalité et | pour la barre
host-add = Les ajouter
host-added = { $count } { $count ->
    [one] bulletin papier ajouté
   *[other] bulletins papier ajoutés
  }.
host-take-back = Les reprendre
host-took-back = { $count } { $count ->
    [one] bulletin papier repris
   *[other] bulletins papier repris
  }. Votre saisie est de nouveau dans le champ.
host-paper-so-far = { $count } { $count ->
    [one] bulletin papier
   *[other] bulletins papier
  } pour l’instant
host-entry = Saisie { $number }
host-correct = Corriger
host-save = Enregistrer
host-remove = Retirer
host-removed = Saisie { $number } retirée : { $line }
host-put-back = La remettre
host-how-to-amend = Reformulez une option pour l’amender, ou videz son champ pour la retirer de la liste. Chacun doit replacer une option amendée ou nouvelle.
host-amend = Amender { $option }
host-taken-off = { $option } (option retirée de la liste)
host-new-options = Nouvelles options, une par ligne
host-ask-again = Redemander
host-no-notes = Personne n’a écrit de note à ce tour.
host-who-reads-notes = Quiconque a le code de la salle peut lire les notes que vous cochez : sur les téléphones, sous « Pourquoi ? » et dans les rapports. Écartez celles qui trahissent leur auteur.
host-untick = Tout décocher
host-about-link = Ce navigateur se souvient que vous êtes l’organisateur. Sur un autre, il vous faut le lien secret, qui ne peut pas être récupéré. Quiconque l’a contrôle la salle : il n’est donc jamais affiché sur cet écran.
host-save-link = Enregistrer le lien d’organisateur
host-projector = Pour un projecteur sur un autre ordinateur, utilisez l’adresse de cette page : elle ne permet que de regarder.
host-about-export = La salle sera supprimée le { $date }. { $sealed ->
    [yes] Un export contient les verdicts, le choix et la participation des tours dévoilés.
   *[no] Un export contient les bulletins et les certificats des tours dévoilés, et toutes leurs notes, cochées ou non. Il s’ouvre sur la page Bulletins.
  }
host-export = Exporter
host-another-room = Ouvrir une autre salle
host-delete = Supprimer la salle
host-ask-delete = Supprimer « { $question } » avec tous les bulletins et notes de tous ses tours ? C’est irréversible. Quiconque a enregistré des fichiers les garde.
host-yes-delete = Oui, la supprimer
host-deleted = La salle est supprimée, avec tous ses bulletins et ses notes.
host-who-could-block = { $takes ->
    [0] « { $rule } » ne promet de veto à aucun groupe parmi { $options } options.
   *[other] Avec « { $rule } » et { $options } options, { $takes } { $takes ->
        [one] votant
       *[other] votants
      } sur { $voters } { $takes ->
        [one] peut
       *[other] peuvent
      } à coup sûr en écarter une.
  }
