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

# French, model-translated from en/host.ftl.

host-title = Faites voter tout le monde sur son téléphone
host-subtitle = Ni comptes ni noms. { $who_sees } Une salle est supprimée après { $days } jours.
host-back = Retour à votre salle : { $question } ({ $code })
host-question = La question
host-question-example = Que faire de la place de la ville ?
host-options = Les options, une par ligne
host-groups = Groupes au choix, s’il y en a. Ceux de moins de { $least } ne sont pas nommés.
host-also-offer = Proposer aussi « { $option } »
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
host-tab-next-round = Amender et revoter
host-tab-members = Membres
host-tab-roll = Membres
host-tab-dates = Dates
host-tab-notes = Notes
host-tab-host-link = Lien d’organisateur
host-tab-export-or-delete = Exporter ou supprimer
host-reached = Un autre appareil a joint cette salle. Les autres peuvent suivre.
host-not-reached = Aucun téléphone n’a encore joint cette salle. Scannez le code avec l’un d’eux avant d’inviter tout le monde ; il n’a pas besoin de voter.
host-if-it-does-not-load = Si la page ne charge pas : mettez le téléphone sur le même wifi que cet ordinateur, et autorisez l’application dans le pare-feu. Les réseaux d’invités et de campus isolent souvent les appareils. Dans ce cas, ouvrez un point d’accès sur un téléphone ou un routeur de voyage, connectez-y cet ordinateur et tous les téléphones, et rechargez cette page. Si vous aviez laissé entrer les téléphones, arrêtez, puis laissez-les entrer de nouveau. Le point d’accès d’un téléphone admet environ dix appareils.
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
host-how-to-amend = Reformulez une option pour que ses opposants puissent l’accepter. Toutes restent sur la liste, car une liste plus courte affaiblit le veto. Pour en retirer une malgré tout, videz son champ.
host-amend = Amender { $option }
host-taken-off = { $option } (option retirée de la liste)
host-new-options = Nouvelles options, une par ligne
host-ask-again = Redemander
host-no-notes = Personne n’a écrit de note à ce tour.
host-who-reads-notes = Quiconque a le code de la salle peut lire les notes que vous cochez : sur les téléphones, sous « Pourquoi ? » et dans les rapports. Écartez celles qui trahissent leur auteur.
host-untick = Tout décocher
host-about-link = Ce navigateur se souvient que vous êtes l’organisateur. Sur un autre, il vous faut le lien secret, qui ne peut pas être récupéré. Quiconque l’a contrôle la salle : il n’est donc jamais affiché sur cet écran.
host-save-link = Enregistrer le lien d’organisateur
host-save-first = Enregistrez le lien d’organisateur avant de continuer
host-why-save = « { $question } » est conservé jusqu’au { $date }, mais un navigateur peut oublier au bout d’une semaine que vous êtes l’organisateur. Seul le lien d’organisateur permet alors de dévoiler les résultats, d’exporter la salle ou de la prolonger, et il ne peut pas être récupéré. Gardez-le en lieu sûr, car quiconque l’a contrôle la salle.
host-link-saved = Je l’ai enregistré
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

# French, model-translated from en/meeting.ftl.

meeting-formal = Une réunion formelle : registre, quorum, dates
meeting-subtitle = La règle, le registre, le quorum et le mode de choix sont fixés dès l’ouverture de la salle.
meeting-choose = Si plusieurs options ont le consentement
meeting-no-way = S’arrêter à cette présélection
meeting-way = Une option est choisie selon « { $way } ». Une égalité se règle par tirage au sort avec la graine { $seed }, tirée avant le vote.
meeting-quorum-box = Quorum éventuel : un nombre de bulletins, ou une fraction du registre ou de ses parts
meeting-quorum-example = 7, ou 50%, ou 2/3
meeting-quorum-range = Le quorum est de { $count } et doit aller de 1 à { $most }. Pour une fraction du registre ou de ses parts, écrivez 50% ou 2/3.
meeting-quorum-unread = Le quorum { $text } est illisible. Écrivez un nombre de bulletins comme 7, ou une fraction comme 50% ou 2/3.
meeting-quorum-no-roll = Le quorum est une fraction, et il n’y a pas de registre auquel la rapporter. Ajoutez le registre, ou écrivez un nombre de bulletins.
meeting-quorum = { $met ->
    [yes] Le quorum est atteint
   *[no] Le quorum n’est pas atteint
  } : il faut { $needed } { $what ->
    [shares] parts
   *[ballots] { $needed ->
        [one] bulletin
       *[other] bulletins
      }
  }.
meeting-turnout-ballots = Bulletins déposés : { $count }.
meeting-turnout = { $count } { $count ->
    [one] membre
   *[other] membres
  } sur { $members } { $count ->
    [one] a
   *[other] ont
  } voté.
meeting-turnout-shares = { $count } { $count ->
    [one] membre
   *[other] membres
  } sur { $members } { $count ->
    [one] a
   *[other] ont
  } voté, avec { $shares } des { $all } parts.
meeting-secrecy = Les parts diffèrent : un total peut donc trahir ses votants. Choisissez avant le vote :
meeting-secrecy-open = Scrutin public. Chaque bulletin est publié avec ses parts, et les votants en sont avertis.
meeting-secrecy-sealed = Scrutin secret. Tout le monde, vous aussi, ne voit que les verdicts, le choix et la participation : ni raisons, ni reçus, ni papier, ni certificat.
meeting-choose-secrecy = Les parts des membres diffèrent. Sous le registre, choisissez entre scrutin public et secret.
meeting-sealed-no-groups = Un scrutin secret avec parts ne montre pas de groupes. Videz le champ des groupes, ou choisissez le scrutin public.
meeting-who-sees-secret = L’organisateur voit qui a voté, mais pas comment. Une fois les résultats dévoilés, quiconque a le code de la salle peut voir tous les bulletins, sans les noms. L’organisateur lit toutes les notes et peut les montrer.
meeting-who-sees-open = Ce scrutin est public. Chaque bulletin est publié avec ses parts : d’autres pourraient donc deviner votre vote. L’organisateur lit toutes les notes et peut les montrer.
meeting-who-sees-sealed = L’organisateur voit qui a voté, mais pas comment. Personne ne voit plus que les verdicts, le choix et la participation.
meeting-only-verdicts = Des totaux de parts pourraient trahir des votants : seuls les verdicts, le choix et la participation sont montrés.
meeting-only-turnout = Avec moins de { $least } bulletins, le résultat révélerait le vote de chaque membre : seule la participation est montrée.
meeting-no-result = Aucun résultat n’est montré
meeting-code-unknown = Ce code n’est pas au registre, ou a été remplacé. Vérifiez-le, ou demandez à l’organisateur.
meeting-code-used = Ce code a déjà servi à ce tour : ce bulletin n’a donc pas été compté.
meeting-no-such-receipt = Aucun bulletin n’a ce reçu. Vérifiez-le : un reçu a 16 caractères et n’est pas votre code personnel.
meeting-published = Les bulletins du tour { $round }
meeting-published-how = Chaque bulletin figure sous un repère tiré de son reçu. Les options vont de la meilleure à la pire, et celles qui manquent ont été laissées en blanc.
meeting-column-mark = Repère
meeting-column-accepts = Accepte
meeting-column-objects = S’oppose à
meeting-column-shares = Parts
meeting-moment = { $day } à { $clock } { $zone }
meeting-closes = Le vote sera clos le { $moment }.
meeting-closes-on = Clôture du vote le
meeting-closes-at = À, sinon en fin de journée
meeting-no-closing = Pas de date de clôture
meeting-keep-until = Conserver la salle jusqu’au
meeting-zone = Les heures sont celles du fuseau { $zone }.
meeting-about-dates = Les heures sont celles du fuseau { $zone }. Sans dates, vous fermez le vote vous-même, et une assemblée est conservée { $days } jours. Les deux se modifient plus tard.
meeting-save-dates = Enregistrer les dates
meeting-dates-saved = Les dates sont enregistrées.
meeting-closes-in-the-past = La date de clôture est passée. Choisissez-en une plus tardive, ou appuyez sur « Pas de date de clôture ».
meeting-closes-without-day = L’heure de clôture { $clock } n’a pas de jour. Choisissez le jour de la clôture du vote, ou appuyez sur « Pas de date de clôture ».
meeting-kept-too-long = Une salle est conservée au plus { $most } jours à partir d’aujourd’hui. Choisissez des dates plus proches.
meeting-kept-too-short = La salle doit être conservée au moins un jour { $closes ->
    [yes] après la clôture du vote
   *[no] à partir de maintenant
  }. Choisissez une date de conservation plus tardive.
meeting-deleted-soon = La salle « { $question } » sera supprimée avec tous ses bulletins le { $moment }. D’ici là, le procès-verbal peut être enregistré, et l’organisateur peut la prolonger sous « Dates ».
meeting-describe = Décrire les options, ou ajouter un lien
meeting-description = { $option } : description
meeting-link = { $option } : lien
meeting-description-long = La description de l’option { $name } dépasse { $most } caractères. Raccourcissez-la et mettez le reste en lien.
meeting-bad-link = Le lien de l’option { $name } n’est pas une adresse web d’au plus { $most } caractères. Écrivez-le comme https://example.org/plan.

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
    [yes] , parmi ceux dont le nombre de parts est { $shares }
   *[no] {""}
  }. Rien n’a été modifié. Marquez-les sous « Membres », ou retirez un bulletin.
roll-papers-missing = { $count ->
    [1] Un membre est marqué pour un bulletin papier qui n’est pas saisi et ne compterait pas.
   *[other] { $count } membres sont marqués pour des bulletins papier qui ne sont pas saisis et ne compteraient pas.
  }
roll-local-slips = Les fiches enregistrées maintenant ne mèneraient qu’à cet ordinateur. Ouvrez d’abord l’accès aux téléphones ; les codes restent les mêmes.

# French, model-translated from en/minutes.ftl.

minutes-save = Procès-verbal
minutes-title = Procès-verbal : { $question }
minutes-date = Date
minutes-written = Rédigé le
minutes-result = Résultat
minutes-turnout = Participation
minutes-rule = Règle
minutes-ballot = Scrutin
minutes-rounds = Tours
minutes-unfinished = (le tour { $round } n’est pas encore dévoilé)
minutes-ballot-quick = Anonyme, sans liste des membres. Chaque navigateur pouvait envoyer un bulletin, et l’identité n’a pas été vérifiée.
minutes-ballot-secret = Avec un code personnel par membre, et publié sans les noms. L’organisateur a vu les codes et aurait pu voter avec ceux restés inutilisés.
minutes-ballot-open = Public et par parts, avec un code personnel par membre. L’organisateur a vu les codes et aurait pu voter avec ceux restés inutilisés.
minutes-ballot-sealed = Secret et par parts, avec un code personnel par membre. L’organisateur a vu les codes et aurait pu voter avec ceux restés inutilisés.
minutes-round = Tour { $number } : { $finding }
minutes-reason = { $reason } (Soutien : { $support }.)
minutes-hash = SHA-256 des bulletins : { $digest }
minutes-verify = Avec l’export de la salle, ceci vérifie chaque verdict et le choix, et affiche la même empreinte :
minutes-verify-files = Avec le certificat et les bulletins, ceci vérifie chaque verdict et le choix, et affiche la même empreinte :
minutes-kept = La salle { $room } est conservée jusqu’au { $day }.
minutes-chair = Présidence
minutes-secretary = Secrétariat
minutes-came = Les bulletins sont arrivés { $sources }.

# French, model-translated from en/slip.ftl.

slip-title = Bulletins
slip-how = Tour { $round }. Numérotez les options, avec 1 pour votre préférée ; des numéros égaux font une égalité. Cochez ensuite toutes celles avec lesquelles vous pouvez vivre. N’écrivez pas votre nom.
slip-option = Option
slip-place = Place
slip-accept = Je peux vivre avec
slip-amended = (amendement de « { $was } »)
slip-group = Votre groupe (facultatif) :
slip-own-shares = Parts :
slip-codes = Codes des membres
slip-shares = Parts : { $shares }
slip-scan = Scannez le carré. Ou allez sur { $address }/vote, rejoignez la salle { $room } et saisissez votre code personnel :
slip-keep = Il vaut pour un bulletin à chaque tour. Gardez-le pour vous.

# French, model-translated from en/slide.ftl.

slide-first = Depuis le début
slide-back = ← Retour
slide-next = Suivant →
slide-shortlist = Le résultat
slide-place = { $last ->
    [yes] {""}
   *[no] Option { $number } sur { $options }
  }

# French, model-translated from en/vote.ftl.

vote-title = Votre bulletin
vote-needs-script = Cette page a besoin de JavaScript. Demandez un bulletin papier à l’organisateur.
vote-no-connection = Pas de connexion. Nouvel essai…
vote-deleted = Cette salle a été supprimée, avec tous ses bulletins et ses notes.
vote-change-missed = Votre modification n’a pas été envoyée avant la clôture. Votre bulletin précédent compte.
vote-ballot-missed = Votre bulletin n’a pas été envoyé avant la clôture et n’a pas été compté.
vote-offline = Pas encore enregistré : pas de connexion. Laissez la page ouverte ; elle réessaie toute seule.
vote-sending = Envoi…
vote-counts = ✓ Votre bulletin est enregistré et compte.
vote-none-sent = Aucun bulletin n’a été envoyé depuis ce navigateur à ce tour.
vote-saved = ✓ Enregistré. Vous pouvez le modifier jusqu’à la clôture.
vote-changed-elsewhere = ✓ Ce bulletin a été modifié sur un autre appareil. Vous voyez la version qui compte.
vote-unsent = Vos modifications ne sont pas encore envoyées. Votre bulletin précédent compte toujours.
vote-send = Envoyer mon bulletin
vote-wishes = Qu’est-ce qui les rendrait acceptables ? (facultatif)
vote-group = Votre groupe (facultatif)
vote-no-group = Ne pas le dire
vote-closed = Le vote est clos. Les résultats paraîtront ici quand l’organisateur les dévoilera.
vote-on-its-way = Le bulletin est en route. La personne suivante pourra commencer dès qu’il sera enregistré.
vote-pass-on = Merci. Faites passer l’appareil.
vote-next-voter = C’est à moi de voter
vote-join-title = Rejoindre une salle
vote-code = Le code affiché à l’écran
vote-join = Rejoindre
vote-last-round = Tour { $round } : { $outcome }
vote-unplaced = { $count ->
    [one] Non envoyé : placez d’abord l’option restante.
   *[other] Non envoyé : placez d’abord les { $count } autres options.
  }
vote-reopened = Le vote est rouvert : vous pouvez l’envoyer.
vote-reopened-shared = Le vote est rouvert : vous pouvez le remplir à nouveau.
vote-again = Tour { $round }. Votre dernier bulletin est prérempli. Il ne compte que si vous le renvoyez.
vote-amended = Amendement : « { $was } » devient « { $name } ».
vote-privacy = Aucun nom n’est demandé ni conservé. { $who_sees } L’organisateur lit toutes les notes.
vote-small-groups = Un groupe n’est nommé que si au moins { $least } personnes l’ont choisi.
vote-rule = La règle : { $rule }
vote-no-proof = Chaque navigateur peut envoyer un bulletin. L’identité n’est pas vérifiée.
vote-kept = La salle est conservée jusqu’au { $day }.
vote-no-storage = Ce navigateur ne garde rien : ne rechargez pas la page.
vote-tap-for-reason = Touchez une option pour voir la raison.
vote-round-and-rule = Tour { $round }. La règle : { $rule }
vote-wishes-shown = Ce qui, selon les opposants, la rendrait acceptable
vote-quoted = « { $text } »
vote-language = Langue
vote-about = À propos des options
vote-member = Votre code personnel, sur votre fiche ou courrier
vote-go-on = Continuer
vote-member-unknown = Ce code n’est pas au registre, ou a été remplacé. Vérifiez-le, ou demandez à l’organisateur.
vote-member-used = Ce code a déjà servi à ce tour et ne compte qu’une fois. Si ce n’était pas vous, prévenez l’organisateur.
vote-member-unused = Aucun bulletin n’a été envoyé avec ce code à ce tour.
vote-voting-as = Vous votez sous le nom { $name }.
vote-not-me = Ce n’est pas moi
vote-needs-receipt = Une fois votre bulletin envoyé, cet appareil l’oublie. Vous recevez un reçu, et seule la saisie de ce reçu rouvre le bulletin.
vote-is-final = Ce vote est secret. Une fois votre bulletin envoyé, vous ne pourrez plus le revoir ni le modifier.
vote-thanks = Merci d’avoir voté
vote-another-code = Voter avec un autre code
vote-is-reopened = Votre reçu a ouvert ce bulletin.
vote-close-ballot = Fermer mon bulletin
vote-receipt = Votre reçu
vote-have-receipt = J’ai voté et j’ai un reçu
vote-receipt-of = Tour { $round } :
vote-about-receipt = Notez-le. Il retrouve votre bulletin parmi ceux qui sont publiés, et permet de le modifier depuis un autre appareil tant que le vote est ouvert. Quiconque l’a peut voir votre vote.
vote-look-up = Consulter mon bulletin
vote-find = Trouver mon bulletin
vote-published-as = Votre bulletin du tour { $round } figure sous le repère { $mark }.
vote-all-ballots = Tous les bulletins publiés
vote-note-receipt = Notez-le maintenant, car cet appareil ne le garde pas. Ne le montrez à personne : il révèle votre vote et permet de modifier votre bulletin.
vote-noted = Masquer le reçu
vote-pass-result = Transmettre ce résultat
vote-about-link = Qui a ce lien voit le résultat de ce tour et peut entrer dans la salle. Il ne contient ni code personnel ni votre bulletin.
vote-to-the-room = Aller au tour en cours de la salle
maproom-kinds = Que choisit-on ?
maproom-kind = { $kind ->
    [list] Une option parmi plusieurs
    [place] Un endroit sur une carte
   *[split] Un budget en trois parts
  }
maproom-shares = Les trois postes du budget, un par ligne
maproom-three-shares = Le budget demande exactement trois noms, et le champ en contient { $count }. Écrivez-en un par ligne.
maproom-outline = Les téléphones montreront le contour de la page Carte, qui a { $corners } sommets et { $sites ->
    [0] aucun repère
    [one] un repère
   *[other] { $sites } repères
  }.
maproom-edit-outline = Charger un contour, ou épingler des lieux comme repères
maproom-rule = Règle
maproom-about = Sur une carte, le veto équitable est le choix habituel, car le veto avec soutien ne laisse souvent rien. Jusqu’à { $most } personnes peuvent voter.
maproom-who-sees = Personne ne voit de point avant l’annonce du résultat. Ensuite tous les points sont montrés, sans noms.
maproom-revealed = Il y a { $count } { $count ->
    [one] personne
   *[other] personnes
  } sur la carte.
maproom-show = Montrer la carte
maproom-about-export = La salle sera supprimée le { $date }. L’export contient chaque tour dévoilé sous forme de scène, que la page Carte sait ouvrir.
maproom-bad-ballot = Ce bulletin n’a pas de point sur la carte. Touchez la carte, puis renvoyez-le.
pin-privacy-place = Votre point sera montré à tous, sans votre nom. N’indiquez pas votre domicile.
pin-privacy-split = Votre point sera montré à tous, sans votre nom.
pin-how-place = Touchez l’endroit que vous préféreriez.
pin-how-split = Touchez la répartition que vous préféreriez. Plus près d’un coin, il reçoit davantage.
pin-then-reach = Faites glisser le losange jusqu’à ce que le cercle contienne tout ce que vous accepteriez.
pin-reach-label = Jusqu’à quelle distance de votre point est-ce acceptable ?
pin-ideal = Votre point. Les flèches le déplacent.
pin-reach = Jusqu’où vous acceptez. Les flèches le modifient.
pin-all-to = Tout pour { $name }
pin-missing = Touchez d’abord la carte.
pin-working = La carte est en cours de calcul…
pin-tap = Touchez un endroit pour voir s’il a le consentement, et pourquoi.

# The guided path: setting up, letting phones in, amending, and a changed list.

step-all = Les étapes de la réunion
step-setup = Préparer
step-vote = Voter
step-reveal = Dévoiler
step-amend = Amender
step-decide = Décider
setup-voters = Combien de personnes voteront, à peu près ?
setup-rule = La règle, qui est fixée dès l’ouverture de la salle
setup-recommended = { $rule } (recommandé)
setup-why-recommended = L’article scientifique à l’origine de cette application recommande cette règle. Une option ne passe que si la moitié au moins l’accepte et qu’aucune minorité résolue n’y met son veto.
setup-other-rule = Une autre règle
setup-go = Voir ce que cela signifie pour votre groupe
setup-if-nothing = Si aucune option n’a le consentement
setup-fallback-amend = Amender les options et revoter
setup-fallback-leave = Ne rien changer
setup-fallback-agreed = Si aucune option n’a le consentement, { $fallback ->
    [leave] rien ne change
   *[amend] nous amendons les options et revotons
  }.
setup-way-about-least-objection = Choisir celle qui est la plus loin d’un veto.
setup-way-about-most-accepted = Choisir celle que le plus de personnes peuvent accepter.
setup-way-about-head-to-head = Choisir celle qui gagne le plus de comparaisons avec les autres.
setup-way-agreed = Si plusieurs options ont le consentement, l’une est choisie par « { $way } ».
setup-about-status-quo = Elle peut être bloquée comme toute autre option. Cela montre qu’un changement est souhaité, mais ne donne le consentement à aucune autre.
setup-read-aloud = À lire à voix haute avant le vote
setup-print = Enregistrer pour imprimer
setup-how-to-vote = Nous cherchons une option que nous pouvons accepter. Chacun classe les options de la meilleure à la pire, et accepte chacune ou s’y oppose.
setup-veto = Avec { $voters } votants et { $options } options, il suffit toujours, pour un veto, { $takes ->
    [one] d’une personne qui s’oppose à une option et la classe
   *[other] de { $takes } personnes qui s’opposent à une option et la classent
  } en dernier.
setup-veto-shares = Si tous les membres votent sur { $options } options, il suffit toujours, pour un veto, de membres détenant { $takes } des parts qui s’opposent à une option et la classent en dernier.
setup-may-be-empty = Il se peut que rien ne passe.
phones-about = Les téléphones n’atteignent pas encore cette salle. Le bouton ouvre sa page de vote, et rien d’autre de l’application, au réseau de cet ordinateur.
phones-let-in = Laisser entrer les téléphones
phones-stop = Ne plus laisser entrer les téléphones
phones-are-in = Les téléphones de ce réseau atteignent cette salle à l’adresse { $address }.
phones-wait = Le code QR apparaîtra ici quand l’hôte laissera entrer les téléphones.
phones-not-here = On ne peut laisser entrer les téléphones que depuis un navigateur de l’ordinateur qui exécute l’application. Ouvrez-y la salle.
phones-no-network = Cet ordinateur n’est sur aucun réseau. Rejoignez le wifi ou le partage de connexion des téléphones, puis réessayez.
phones-no-port = Aucun port à partir de { $port } n’a pu être ouvert sur { $address }. Vérifiez que c’est l’adresse de l’ordinateur, ou lancez l’application avec un autre --port.
list-changed = La liste des options a changé depuis le tour précédent.
list-shorter = Sur une liste plus courte, un veto peut demander plus de votants.
list-veto-size = Un veto demandait { $took } { $shares ->
    [yes] des parts
   *[no] des votants
  } et en demanderait maintenant { $takes }.
list-veto-gone = Un veto demandait { $took } { $shares ->
    [yes] des parts
   *[no] des votants
  }, et aucun groupe n’en serait plus assuré.
list-gain = { $options } { $count ->
    [one] aurait
   *[other] auraient
  } le consentement sans que personne ne change d’avis.
list-lose = { $options } { $count ->
    [one] serait bloquée
   *[other] seraient bloquées
  } sans que personne ne change d’avis.
list-new-options-last = Cela suppose que tout le monde classe les nouvelles options en dernier.
list-keep = Garder la liste telle qu’elle était et redemander
list-go-on = Changer la liste et en avertir les votants
next-nothing = { $fallback ->
    [leave] Comme convenu avant le vote, rien ne change.
    [amend] Comme convenu, il s’agit maintenant d’amender les options et de revoter.
   *[open] Le groupe peut amender les options et revoter.
  }
next-status-quo-blocked = « { $option } » est bloquée aussi : un changement est souhaité, mais aucun n’est encore convenu.
next-voted-again = La question a été reposée au tour { $round }.
next-undecided = Trop peu ont voté pour que ce tour tranche la question.
minutes-next = Suite
amend-note = « { $text } »{ $count ->
    [one] {""}
   *[other] {" "}({ $count } personnes)
  }
amend-read-notes = Lire les notes des opposants ({ $count }). Elles ne sont que pour vous : pas tant que cet écran est projeté.
amend-others = { $count ->
    [one] Une autre option reste
   *[other] { $count } autres options restent
  } sur la liste
amend-others-earlier = Autres options ({ $count })
amend-more = Ajouter des options ou changer la question
host-tab-record = Consigner le résultat
vote-last-place = Votre dernière place porte votre veto : classez en dernier l’option à laquelle vous vous opposez le plus.
vote-strongest = Votre objection la plus forte vise { $name }.
vote-no-objection = Vous acceptez toutes les options.
vote-confirm = Oui, l’envoyer
vote-or-another = Si vous vous opposez davantage à une autre, touchez-la :
vote-back = Retour à mon bulletin
vote-add-note = Dire d’abord ce qui la rendrait acceptable
amend-come-round = Parmi ceux qui s’y opposent ({ $objectors }), au moins { $count } { $count ->
    [one] doit
   *[other] doivent
  } se rallier.
minutes-chosen = La réunion a ensuite choisi
minutes-note = Un opposant a écrit : « { $note } »
setup-veto-fewer = Moins peuvent suffire si l’option a peu de soutien.
host-ballots-so-far = Pour l’instant, { $count } { $count ->
    [one] bulletin est arrivé
   *[other] bulletins sont arrivés
  }.
