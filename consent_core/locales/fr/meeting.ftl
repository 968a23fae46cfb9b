# French, model-translated from en/meeting.ftl.

meeting-formal = Une assemblée formelle : registre, quorum, dates, choix final
meeting-subtitle = La règle, le registre, le quorum et le mode de choix sont fixés dès l’ouverture de la salle.
meeting-choose = Choisir une des options qui ont le consentement ?
meeting-no-way = Non, s’en tenir à la présélection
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
meeting-keep-until = Conserver la salle jusqu’au
meeting-zone = Les heures sont celles du fuseau { $zone }.
meeting-about-dates = Les heures sont celles du fuseau { $zone }. Sans dates, vous fermez le vote vous-même, et une assemblée est conservée { $days } jours. Les deux se modifient plus tard.
meeting-save-dates = Enregistrer les dates
meeting-dates-saved = Les dates sont enregistrées.
meeting-closes-in-the-past = La date de clôture est passée. Choisissez-en une plus tardive, ou laissez-la vide.
meeting-kept-too-long = Une salle est conservée au plus { $most } jours à partir d’aujourd’hui. Choisissez des dates plus proches.
meeting-kept-too-short = La salle doit être conservée au moins un jour { $closes ->
    [yes] après la clôture du vote
   *[no] à partir de maintenant
  }. Choisissez une date de conservation plus tardive.
meeting-deleted-soon = La salle « { $question } » sera supprimée avec tous ses bulletins le { $moment }. D’ici là, le procès-verbal peut être enregistré, et l’organisateur peut la prolonger sous « Dates ».
meeting-describe = Décrire les options, ou ajouter un lien
meeting-description = { $option } : description
meeting-link = { $option } : lien
meeting-description-long = La description de { $name } dépasse { $most } caractères. Raccourcissez-la et mettez le reste en lien.
meeting-bad-link = Le lien de { $name } n’est pas une adresse web d’au plus { $most } caractères. Écrivez-le comme https://example.org/plan.
