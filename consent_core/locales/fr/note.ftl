# French, model-translated from en/note.ftl.

note-look-alikes = { $one } et { $other } comptent comme deux options. Si c’est la même, corrigez l’orthographe.
note-header-miscounts = L’en-tête annonce { $stated } votants, mais les bulletins en totalisent { $voters }. Vérifiez que le fichier est complet.
note-accept-ranked = Les votants acceptent tout ce qu’ils ont classé.
note-accept-above = Les votants acceptent ce qu’ils ont classé avant { $name }.
note-accept-from = Les votants acceptent ce qu’ils ont noté { $value } ou plus.
note-accept-up-to = Les votants acceptent ce qu’ils ont noté { $value } ou moins.
note-accept-answers = Les votants acceptent ce qu’ils ont marqué { $answers }.
note-accept-top = { $count ->
    [1] Les votants acceptent leur première place.
   *[other] Les votants acceptent leurs { $count } premières places.
  }
note-nobody-accepts = Personne n’accepte aucune option. Vérifiez où est la barre.
note-lifted = Les options acceptées ont été remontées au-dessus des options rejetées.
note-kept = Leur ordre et leur barre ont été gardés tels quels.
note-dropped = Ces bulletins ont été omis.
note-blanks = { $count } { $count ->
    [one] votant a
   *[other] votants ont
  } laissé au moins une option en blanc. Les blancs sont derniers à égalité.
note-all-blank = { $count } { $count ->
    [one] a
   *[other] ont
  } tout laissé en blanc, ce qui s’oppose à tout : retirez ceux qui voulaient s’abstenir.
note-blanks-abstain = { $count } { $count ->
    [one] votant a
   *[other] votants ont
  } laissé au moins une option en blanc. Les blancs sont des abstentions : chaque option est jugée parmi ceux qui y ont répondu.
note-inverted = { $count } { $count ->
    [one] bulletin place
   *[other] bulletins placent
  } une option rejetée au-dessus d’une option acceptée.
note-tied = { $count } { $count ->
    [one] bulletin place
   *[other] bulletins placent
  } une option rejetée à égalité avec une option acceptée.
note-no-header = Le tableau n’a pas d’en-tête : les options sont donc numérotées.
note-sideways = Le tableau a été lu de côté : ses lignes sous { $column } sont les options, et ses colonnes les votants.
note-higher-better = Les nombres plus élevés sont meilleurs.
note-lower-better = Les nombres plus bas sont meilleurs.
note-best-first = Chaque liste commence par la meilleure option.
note-worst-first = Chaque liste commence par la pire option.
note-only-approvals = Ces bulletins ne disent que oui ou non. Sans ordre, toutes les options rejetées déplaisent autant à un votant : un veto ne peut pas viser la pire, et les minorités sont moins protégées.
note-order = De la meilleure à la pire, les réponses sont { $order }.
note-left-out = { $count ->
    [one] Cette colonne est omise
   *[other] Ces colonnes sont omises
  } : { $columns }.
note-headless-column = une sans en-tête
note-column-group = La colonne { $column } nomme les groupes.
note-column-count = La colonne { $column } compte les votants de chaque ligne.
note-column-weight = La colonne { $column } contient les parts de chaque personne.
note-encoding = Le fichier n’est pas en UTF-8 et a été lu en { $name }. Si des noms semblent faux, indiquez --encoding.
note-missing = Une cellule avec { $cells } est un blanc.
note-negatives = Un nombre comme { $cell } est négatif : { $number }.
note-polis = Être d’accord, c’est accepter une affirmation ; ne pas l’être, c’est s’y opposer. Passer est un blanc, comme une affirmation non montrée.
note-moderated = { $count ->
    [one] L’affirmation retirée par la modération est omise
   *[other] Les { $count } affirmations retirées par la modération sont omises
  } : { $ids }.
note-no-text = { $count ->
    [1] Une affirmation n’a
   *[other] { $count } affirmations n’ont
  } pas de texte : { $ids }.
note-withdrawn = Omis pour cause de retrait : { $names }.
note-costs-ignored = Les coûts et le budget ne jouent aucun rôle : chaque projet est une option.
note-column-threshold = La colonne { $column } contient la barre de chaque votant.
note-accept-listed = Les votants acceptent ce qu’ils citent sous { $column }.
note-reject-listed = Les votants rejettent ce qu’ils citent sous { $column }.
note-unticked-missing = Une option que personne n’a cochée n’est pas dans le fichier. Ajoutez-la dans l’éditeur.
note-model-impartial = Culture impartiale
note-model-mallows = Mallows
note-model-urn = Urne
note-model-line = Points sur une droite
note-model-square = Points dans le plan
note-model-camps = Deux camps
note-model-linear = Critères linéaires, poids simulés
note-model-loaded = Critères linéaires, poids chargés
note-title-simulated = Simulation : { $model }
note-drawn = Ces bulletins sont tirés au hasard, avec la graine { $seed }.
note-unknown = (une remarque que cette version ne sait pas formuler : { $id })
note-title-edited = { $title }, avec modifications
note-edited = Ces bulletins ont été modifiés. Les notes qui suivent les décrivent tels qu’ils ont été lus.
note-by-hand = les bulletins sont modifiés à la main
note-changed = Modifié par l’utilisateur : { $changes }.
note-source-phone = par téléphone ({ $count })
note-source-passed = sur un appareil partagé ({ $count })
note-source-paper = sur papier ({ $count })
note-sources = Les bulletins sont arrivés { $sources }. Un bulletin par navigateur ne prouve pas l’identité.
note-small-groups = Les groupes de moins de { $least } ne sont pas nommés.
note-amends = « { $name } » amende « { $was } », du tour { $round }.
note-title-round = { $question } (tour { $round })
note-roll = Membres du registre ayant voté : { $count } sur { $members }. Les bulletins sont arrivés { $sources }.
note-no-quorum = Pas de quorum : il faut { $needed } { $what ->
    [shares] parts
   *[ballots] bulletins
  }, et ce tour en a { $has }. Son résultat n’est pas une décision valable.
note-quorum = Le quorum est atteint.
note-revealed = Dévoilé le { $day }.
