# French, model-translated from en/read.ftl.

read-cannot-open = Impossible d’ouvrir { $path } : { $cause }. Vérifiez le chemin.
read-approvals-without-table = Un fichier d’approbations accompagne un tableau de scores ou de rangs, et ceci n’en est pas un. Omettez-le.
read-bad-characters = Les caractères du fichier sont illisibles. Enregistrez-le en texte UTF-8, et réessayez.
read-not-text = Le fichier n’est pas du texte. Enregistrez-le en texte UTF-8, et réessayez.
read-line-twice = La barre est donnée de plusieurs façons. Gardez-en une parmi { $flags }.
read-bad-top = --approve-top vaut { $value }. Donnez un entier, 0 ou plus.
read-bad-flag = --{ $flag } vaut { $value }. Utilisez { $allowed }.
read-which-round = C’est l’export d’une salle à plusieurs tours. Lequel faut-il lire ?
read-round = Tour { $number }
read-no-such-round = Il n’y a pas de tour { $name }. { $cure }
read-link-newer = Le lien vient d’une version plus récente. Mettez l’application à jour pour l’ouvrir.
read-link-damaged = Le lien est tronqué ou endommagé. Redemandez-le, et copiez-le en entier ; les messageries coupent souvent les liens longs.
read-link-too-large = Le lien décompressé dépasse la limite de 1 Mo. Demandez un fichier.
read-which-decimal-mark = { $number } peut être un nombre décimal ou des milliers. Quel est le séparateur décimal ?
read-decimal-point = Un point, comme dans 1.5
read-decimal-comma = Une virgule, comme dans 1,5
read-bad-count = L’effectif { $text } n’est pas un nombre entier de votants. Écrivez 1 ou plus, comme 12 ou 40000.
read-at-line = Ligne { $number } : { $fault }
read-option-twice = { $name } figure deux fois. Retirez le doublon.
read-open-quote = Un guillemet n’est pas fermé. Fermez-le, et écrivez "" pour un guillemet dans un nom.
read-beside-quoted-name = Il y a du texte à côté d’un nom entre guillemets. Un nom qui contient l’un de > = | : , # " se met entre guillemets droits.
read-comma-in-name = { $name } contient une virgule ou un deux-points. Mettez > ou = entre les options. Un nom qui contient l’un de > = | : , # " se met entre guillemets droits.
read-undeclared-option = { $name } n’est pas parmi les options. { $cure }
read-two-lines = Le bulletin a plus d’un |. Gardez-en un, là où finit l’acceptation.
read-ballot-too-long = Le bulletin est trop long. Mettez chacun sur sa ligne.
read-lone-sign = Un > ou un = n’a pas d’option à côté. Ajoutez-en une, ou retirez le signe.
read-late-options = La ligne « options » doit venir en premier, et une seule fois. Remontez-la.
read-colon-in-ballot = Il y a un deux-points dans le bulletin. Un nom qui contient l’un de > = | : , # " se met entre guillemets droits.
read-label-too-long = Le libellé dépasse { $most } caractères. Raccourcissez-le.
read-line-missing = Ligne { $number } : ce bulletin n’a pas de |, mais celui de la ligne { $other } en a un. Mettez | après la dernière option acceptée, ou au début s’il n’y en a pas. Si la ligne est un titre, commencez-la par #.
read-preflib-no-options = L’en-tête ne nomme aucune option. Les fichiers PrefLib demandent une ligne pour chacune, comme « # ALTERNATIVE NAME 1: Park ». Ajoutez-les, ou retéléchargez le fichier.
read-preflib-no-count = L’effectif manque. Écrivez un bulletin comme 3: 1,{"{"}2,4{"}"},3
read-preflib-braces = Les accolades ne vont pas par paires. Écrivez une égalité comme {"{"}2,4{"}"}.
read-preflib-no-such-number = { $key } n’est pas le numéro d’une option. Utilisez ceux de l’en-tête, de { $first } à { $last }, séparés par des virgules.
read-abif-bad-line = Ce n’est ni un bulletin ni un nom. Écrivez un bulletin comme 12: A > B = C, et déclarez un nom comme =A:[Ann Lee].
read-abif-bad-entry = { $text } est illisible. Mettez > ou = entre les noms, et un nom avec espaces entre [ ].
read-abif-commas = Les virgules ne donnent pas d’ordre. Notez les noms, comme A/5, ou mettez > et = entre eux.
read-no-such-answer = Aucune réponse n’est { $name }. { $cure }
read-only-the-line = { $name } est la seule entrée : il ne reste aucune option. Ajoutez-en une.
read-which-line = Ces bulletins ne disent pas quelles options chaque votant accepte. Où est la barre ?
read-which-line-of-answers = Ces bulletins ne disent pas quelles options chaque votant accepte. De la meilleure à la pire, les réponses sont { $order }. Où est la barre ?
read-all-dropped = Chaque bulletin place une option rejetée au niveau ou au-dessus d’une option acceptée : les omettre n’en laisse aucun. Utilisez --conflicts lift ou keep.
read-in-approvals = Les approbations, { $file } : { $fault }
read-no-such-sheet = Il n’y a pas de feuille { $name }. { $cure }
read-which-sheet = Plusieurs feuilles ressemblent à des bulletins. Laquelle faut-il lire ?
read-sheet = La feuille { $name }
read-approvals-other-voters = Aucun de ses votants n’est dans le premier tableau. Utilisez les mêmes identifiants dans les deux fichiers, ou indiquez leur colonne avec --voter.
read-weights-no-header = Le tableau des poids a besoin d’une première ligne qui nomme les critères. Ajoutez-la.
read-weights-gaps = Le tableau des poids a des cellules vides. Donnez à chaque votant un nombre pour chaque critère.
read-approvals-other-size = Elles ont { $rows } { $rows ->
    [one] ligne
   *[other] lignes
  } et { $options } { $options ->
    [one] option
   *[other] options
  }, et le premier tableau { $first_rows } et { $first_options }. Donnez aux deux les mêmes votants et options.
read-table-open-quote = Ligne { $number } : un guillemet n’est pas fermé, ou une cellule est énorme. Fermez-le, ou raccourcissez la cellule.
read-workbook-damaged = Le classeur est endommagé, ou d’un type illisible. Enregistrez-le en .xlsx ou .csv, sans mot de passe.
read-workbook-hidden = Le classeur n’a aucune feuille visible. Affichez celle des bulletins.
read-workbook-too-large = Le classeur décompressé dépasse la limite de 50 Mo. Enregistrez les bulletins en .csv.
read-workbook-formula = La cellule { $cell } contient une formule jamais calculée. Ouvrez le classeur dans un tableur, et réenregistrez-le.
read-table-no-ballots = Le tableau n’a pas de bulletins. Mettez les options sur une ligne, et dessous une ligne par votant.
read-table-only-header = Le tableau n’a pas de bulletins. Ajoutez une ligne par votant sous l’en-tête.
read-table-empty = Le tableau est vide. Mettez les options sur une ligne, et dessous une ligne par votant.
read-is-header = La première ligne ressemble aux suivantes. Est-ce un en-tête ?
read-header-yes = Oui, elle nomme les colonnes
read-header-no = Non, c’est le premier bulletin
read-at-cell = Ligne { $row }, colonne { $column } : { $fault }
read-cell-no-mark = { $cell } n’est ni oui ni non. Écrivez 1 ou 0.
read-cell-unclear-count = { $cell } peut être quelques votants ou des milliers. Écrivez l’effectif sans point.
read-cell-no-count = { $cell } n’est pas un effectif. Écrivez un entier de 1 à { $most }.
read-cell-no-line = La cellule ne contient pas de barre. Donnez la pire réponse que ce votant accepte encore.
read-cell-no-answer = { $cell } n’est pas parmi les réponses. { $cure }
read-cell-no-number = { $cell } n’est pas un nombre. Écrivez-en un comme 3 ou 0.5, ou laissez la cellule vide.
read-cell-stray-option = { $cell } cite { $name }, qui n’est pas une option. { $cure }
read-cell-no-name = Une cellule est vide là où il faut un nom. Remplissez-la, ou retirez la ligne.
read-which-order = Dans quel ordre vont les réponses, de la meilleure à la pire ? Vous pouvez aussi écrire votre propre ordre.
read-which-order-unknown = { $answer } n’est pas une réponse que nous connaissons. { read-which-order }
read-higher-better = Plus haut, c’est mieux : scores, étoiles ou utilités
read-lower-better = Plus bas, c’est mieux : rangs ou points de résistance
read-which-direction = Le tableau ne dit pas dans quel sens vont ses nombres. Vaut-il mieux plus haut ou plus bas ?
read-no-such-column = Il n’y a pas de colonne { $name }. { $cure }
read-no-option-columns = Aucune colonne ne contient de notes, de rangs ou de réponses comme oui et non : le fichier ne semble pas contenir de bulletins. S’il en contient, cochez les colonnes des options ou indiquez chacune avec --options.
read-listed-accepted = Les votants acceptent les options qu’ils citent
read-listed-rejected = Les votants rejettent les options qu’ils citent, et acceptent le reste
read-what-is-listed = La colonne { $column } cite des options. Qu’est-ce que cela signifie ?
read-listed-neither = Ni l’un ni l’autre : l’omettre
read-answered-twice = Lignes { $first } et { $second } : le même votant répond deux fois sur { $option }. Quelle ligne compte ?
read-column-twice = Deux colonnes s’appellent { $column }. Renommez-en ou retirez-en une.
read-which-question = Le fichier a plusieurs questions ou scrutins. Que faut-il lire ?
read-column-unpaired = La colonne { $column } n’a pas sa paire. Donnez à chaque option les deux colonnes, écrites pareil.
read-what-is-yes = La question { $question } demande peut-être ce qu’on rejette. Que signifie un oui ?
read-yes-rejects = Le votant rejette l’option
read-yes-accepts = Le votant l’accepte
read-no-such-example = Il n’y a pas d’exemple { $name }. { $cure }
read-bad-row = --{ $flag } vaut { $value }. Donnez un numéro de ligne, à partir de 1.
read-no-such-row = Le tableau n’a pas de ligne { $number } qui convienne. Donnez le numéro qu’affiche un tableur.
read-flag-for-tables = --{ $flag } va avec un tableau tel qu’exporté, et ceci n’en est pas un. Omettez-le.
read-which-header = Deux lignes pourraient nommer les colonnes. Laquelle est l’en-tête ?
read-headless-answers = { $count } colonnes à côté des réponses sont remplies, mais sans en-tête. Que sont-elles ?
read-header-below = Des options, que nomme la ligne { $number }
read-headless-no-options = Pas des options : les omettre
read-row-reads = Ligne { $number } : { $cells }
read-leave-rows-out = Omettre { $count ->
    [one] la ligne
   *[other] ces { $count } lignes
  }
read-is-ballot = C’est un bulletin
read-is-sum = La ligne { $number } est la somme ou la moyenne des lignes au-dessus. Est-ce un bulletin ?
read-is-example = La ligne { $number } ressemble à un exemple de réponse. Est-ce un bulletin ?
read-hidden-rows = { $count ->
    [one] La ligne { $first } est masquée
   *[other] { $count } lignes sont masquées, à partir de la ligne { $first }
  }. Ce qui est masqué compte-t-il ?
read-hidden-columns = { $count ->
    [one] La colonne { $first } est masquée
   *[other] { $count } colonnes de réponses sont masquées, à partir de { $first }
  }. Ce qui est masqué compte-t-il ?
read-hidden-skip = Non, ne lire que ce que la feuille montre
read-hidden-use = Oui, lire aussi les lignes et colonnes masquées
read-repeats = { $count ->
    [one] Quelqu’un semble avoir répondu deux fois
   *[other] { $count } personnes semblent avoir répondu deux fois ou plus
  } : les lignes { $first } et { $second } sont identiques sous { $column }. Quelles lignes comptent ?
read-repeats-last = La dernière ligne de chaque personne
read-repeats-first = La première ligne de chaque personne
read-repeats-all = Toutes : ce sont des personnes différentes
read-may-be-weight = La colonne { $column } dit peut-être combien compte chaque ligne. Qu’est-ce ?
read-off-the-scale = La colonne { $column } sort de l’échelle des autres, qui s’arrête à { $top }. Qu’est-ce ?
read-may-be-fact = La colonne { $column } concerne peut-être le votant, bien que ses cellules ressemblent à des réponses. Qu’est-ce ?
read-may-be-summary = La colonne { $column } est intitulée comme un résumé, mais ne se calcule pas à partir des autres. Qu’est-ce ?
read-is-computed = La colonne { $column } pourrait se calculer à partir des autres, comme leur somme ou leur moyenne. Qu’est-ce ?
read-partly-answers = Seules certaines cellules de la colonne { $column } sont des réponses. Qu’est-ce ?
read-empty-column = Personne n’a répondu sous { $column }, alors que tous ont répondu au reste. Qu’est-ce ?
read-column-skip = Pas une option : l’omettre
read-column-use = Une option
read-column-group = Les groupes des votants
read-column-count = Combien de votants une ligne représente
read-column-weight = Le poids de chaque personne : parts, ou mandats
read-empty-count = { $count ->
    [one] La ligne { $first } a
   *[other] { $count } lignes, à partir de la ligne { $first }, ont
  } un effectif vide sous { $column }. Remplissez-le, ou dites ce que cela signifie.
read-counts-one = Une cellule vide compte pour 1
read-count-and-weight = Le tableau a à la fois un effectif, { $count }, et un poids, { $weight }. Un poids est celui d’une personne : donnez une ligne à chacune, ou omettez une colonne avec --skip.
read-cell-no-weight = { $cell } n’est pas un poids. Écrivez un nombre supérieur à 0, comme 40, 2.5 ou 1/3.
read-weights-too-fine = En entiers, les poids totalisent plus de { $most }. Arrondissez-les à moins de chiffres.
read-outlier = Ligne { $row }, colonne { $column } : { $value } est loin de l’échelle, car les autres réponses ne dépassent pas { $top }. Corrigez la cellule, ou dites ce qu’elle signifie.
read-means-blank = { $cell } signifie sans réponse
read-as-it-stands = C’est bien cette valeur
read-zero-rank = Outre les places à partir de 1, certains bulletins contiennent 0. Que signifie-t-il ?
read-zero-best = 0 est le meilleur de tous
read-places-or-ranks = Les colonnes à partir de { $column } contiennent des nombres. Une colonne représente-t-elle une place, ou une option ?
read-cells-are-options = Une place : ses cellules sont des numéros d’options
read-cells-are-ranks = Une option : ses cellules sont des rangs
read-which-end = L’en-tête { $column } ne dit pas quel bout d’une liste est le meilleur. Lequel est-ce ?
read-ranked-unasked = { $name } a un rang, mais aucune colonne ne demande si l’option est acceptable. { $cure }
read-only-totals = Le fichier contient des totaux et aucun bulletin. Le consentement dépend de ce que chaque votant a dit : exportez un tableau avec une ligne par votant.
read-which-encoding = Le fichier n’est pas en UTF-8, et son encodage est incertain. Quels mots sont corrects ?
read-wrong-encoding = Le fichier n’est pas dans l’encodage { $name }. Donnez-en un autre, ou omettez --encoding.
read-no-such-encoding = Il n’y a pas d’encodage { $name }. Donnez-en un comme utf-8, cp1250 ou mac_roman.
read-polis-no-ballots = Ce fichier d’un export Polis ne contient pas de bulletins. Lisez participants-votes.csv ou votes.csv, et donnez comments.csv en --statements pour les textes.
read-cell-no-polis-vote = { $cell } n’est pas un vote. Polis écrit 1, -1, 0 ou rien : réexportez le fichier.
read-in-statements = Les affirmations, { $file } : { $fault }
read-statements-no-header = Il n’y a pas de colonnes d’identifiants et de textes. Donnez le comments.csv de Polis, ou un tableau avec les colonnes « id » et « text ».
read-statements-other = Aucune n’a l’identifiant d’une option, comme { $name }. Donnez les affirmations de la même conversation.
read-loomio-no-votes = Cet export Loomio ne contient pas de votes. Réexportez le sondage une fois qu’on aura voté.
read-blt-no-start = Un fichier BLT commence par le nombre de candidats et de sièges, comme « 4 2 ». Ajoutez cette ligne.
read-blt-no-end = Les bulletins ne se terminent pas. Mettez une ligne avec un 0 seul entre eux et les noms.
read-blt-open-ballot = Le bulletin ne finit pas par 0. Écrivez-le comme « 3 1 2 0 ».
read-blt-few-names = Le fichier a { $candidates } candidats, mais n’en nomme que { $names }. Mettez chaque nom entre guillemets après les bulletins.
read-blt-no-such-number = { $key } n’est pas le numéro d’un candidat. Utilisez 1 à { $last }.
read-debian-bad-vote = { $text } n’est pas un vote. Il faut un rang ou un - pour chacune des { $count } options.
read-pabulib-no-section = La section { $name } manque ou est vide. Retéléchargez le fichier.
read-pabulib-vote-type = Le vote_type est { $text }. Utilisez approval, choose-1, ordinal, cumulative ou scoring.
read-pabulib-no-such-project = { $key } n’est pas l’identifiant d’un projet. Utilisez ceux de PROJECTS.
read-pabulib-points = Les points ne correspondent pas aux projets. Donnez un nombre pour chacun.

# French, model-translated from en/found.ftl.

found-title-line = Ce que nous avons lu
found-shape-table = un tableau
found-shape-sideways = un tableau avec une colonne par votant
found-shape-paired = des colonnes appariées
found-shape-pairwise = des choix par paires
found-shape-polis-matrix = une matrice Polis
found-shape-polis-votes = des votes Polis
found-shape-bettervoting = un export BetterVoting
found-shape-pref-voting = un tableau pref_voting
found-shape-loomio = un export Loomio
found-shape-qualtrics = un export Qualtrics
found-shape-surveymonkey = un export SurveyMonkey
found-shape-cast-votes = des relevés de votes
found-shape-nextcloud = un sondage Nextcloud
found-shape-framadate = un sondage Framadate
found-shape-pabulib = un fichier Pabulib
found-shape-blt = un fichier BLT
found-shape-debian = une feuille de dépouillement Debian
found-shape-typed = des bulletins saisis
found-shape-abif = un fichier ABIF
found-shape-preflib = un fichier PrefLib
found-shape-stored = des bulletins enregistrés
found-summary = Lu comme { $shape } : { $size }.
found-options = Options : { $options }.
found-role-columns = { $role } : { $columns }.
found-column = { $column } ({ $reason })
found-row = Ligne
found-role-of = Le rôle de { $column }
found-unnamed = sans en-tête
found-more-columns = { $count ->
    [one] Une autre colonne de réponses n’est pas montrée
   *[other] { $count } autres colonnes de réponses ne sont pas montrées
  }.
found-all-rows = Toutes les lignes omises ou réparées
found-what = Quoi
found-why = Pourquoi
found-fate = { $repaired ->
    [yes] réparée
   *[no] omise
  }
found-all-kept = Aucune ligne n’a été omise ni réparée.
found-role-option = Option
found-role-answers = Réponses
found-role-voter = Votant
found-role-group = Groupe
found-role-count = Effectif
found-role-weight = Poids
found-role-threshold = Barre
found-role-other = Omise
found-role-open = Non tranché
found-flag = comme vous l’avez dit
found-flag-instead = vous en avez nommé une autre
found-shape-says = comme dans tout fichier de ce type
found-open = attend une réponse
found-first = la première, et sans en-tête
found-headless = elle n’a pas d’en-tête
found-head-count = intitulée comme un effectif
found-head-threshold = intitulée comme un seuil
found-head-voter = intitulée comme un nom
found-head-group = intitulée comme un groupe
found-head-other = intitulée comme un fait ou une remarque
found-head-record = une donnée sur le bulletin
found-stamps = des dates ou des adresses
found-second = une colonne précédente a ce rôle
found-hidden-column = masquée
found-counter = elle numérote les lignes
found-long-numbers = des nombres bien plus longs que les réponses
found-computed = calculée à partir des autres
found-answers-number = des nombres sur l’échelle commune
found-answers-word = des réponses sur l’échelle commune
found-answers-text = les mêmes réponses que d’autres colonnes
found-answers-empty = sans réponse, parmi les options
found-other-number = des nombres, alors que les réponses sont des mots
found-other-word = des mots, alors que les réponses sont des nombres
found-other-text = du texte libre
found-other-empty = personne ne l’a remplie
found-other-question = hors de la question lue
found-in-question = son en-tête nomme une question et une option
found-place = place { $number } d’un classement
found-rankings = des classements entiers
found-lists = elle cite des options
found-long = une ligne par votant et par option
found-sideways = les réponses d’un votant
found-names-options = elle nomme les options
found-rows = { $count ->
    [one] ligne
   *[other] lignes
  }
found-lines = { $count ->
    [one] ligne
   *[other] lignes
  }
found-rows-left-out = { $count } { $unit } { $count ->
    [one] omise
   *[other] omises
  } ({ $numbers }) : { $reason }.
found-rows-repaired = { $count } { $unit } { $count ->
    [one] réparée
   *[other] réparées
  } ({ $numbers }) : { $reason }.
found-title = au-dessus de l’en-tête
found-empty = sans contenu
found-header-again = de nouveau l’en-tête
found-flag-row = comme vous l’avez dit
found-hidden-row = contenu masqué
found-hints = des consignes, pas un bulletin
found-total = un total ou une remarque, pas un bulletin
found-sum = la somme ou la moyenne des lignes au-dessus
found-remark = une remarque sous le tableau
found-merged = une cellule fusionnée compte pour chaque cellule qu’elle couvre
found-repeat-last = deux réponses de même { $column }, et la dernière ligne compte
found-repeat-first = deux réponses de même { $column }, et la première ligne compte
found-counts-one = la cellule vide sous { $column } compte pour 1
found-counts-nothing = 0 sous { $column }
found-no-voters = un effectif de 0
found-ranked-twice = un nom classé deux fois garde sa meilleure place
found-points-added = les points d’un projet nommé deux fois s’additionnent
found-undervote = un vote manquant ou une place sautée est un blanc
found-overvote = un vote multiple ne nomme personne : sa place est un blanc
found-tie = les noms qui partagent une place sont à égalité
found-later-vote = un vote ultérieur sur la même affirmation compte
found-did-not-vote = aucune question n’a de réponse
found-preview = un aperçu, un test ou du spam
found-other-contest = ce scrutin n’était pas sur ce bulletin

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

# French, model-translated from en/pairs.ftl.

pairs-warning = Les classements sont estimés à partir de choix par paires, et les verdicts sont ceux de l’estimation.
pairs-estimated = Les utilités de chaque votant sont ajustées par Bradley–Terry à sa portion de { $count } { $count ->
    [one] comparaison
   *[other] comparaisons
  }{ $features ->
    [0] {""}
    [one] , et sont linéaires en un critère
   *[other] , et sont linéaires en { $features } critères
  }.
pairs-fit = Elles concordent avec { $agreement } des choix, et prédisent { $predicted } de ceux tenus hors de l’ajustement ; le hasard donne 50 %.
pairs-accept-from = Les votants acceptent une utilité de { $value } ou plus, 0 étant celle de leur option moyenne.
pairs-namesakes = { $count ->
    [one] L’identifiant d’un votant ne diffère
   *[other] Les identifiants de { $count } votants ne diffèrent
  } d’un autre que par la casse ou un point. Chacun est lu comme un votant à part : si c’est la même personne, écrivez-les pareil.
pairs-which-line = Les comparaisons donnent un ordre, mais ne disent pas ce qu’un votant accepte. Où est la barre ?
pairs-above-average = Les votants acceptent ce qu’ils aiment au moins autant que leur option moyenne.
pairs-which-voter = Quelle colonne dit qui a fait chaque choix ?
pairs-mirror = une option comparée à elle-même
pairs-upload-features = Les critères des options, si vous les avez : une ligne par option
pairs-role-voter = qui a choisi
pairs-role-chosen = ce qui a été choisi
pairs-role-rejected = ce à quoi on l’a préféré
pairs-role-first = l’une des deux options
pairs-role-second = l’autre des deux options
pairs-role-count = combien de fois ce choix a été fait
pairs-role-group = le groupe du votant
pairs-role-weight = le poids du votant
pairs-role-other = hors de la comparaison
pairs-which-columns = Les choix par paires demandent une colonne pour le votant, une pour l’option choisie et une pour l’option rejetée. Le tableau a { $columns }. Nommez les trois avec --voter, --chosen et --rejected.
pairs-no-voter = Ce sont des choix par paires, mais aucune colonne ne dit qui a fait chaque choix. Ajoutez une colonne « voter », ou indiquez-en une avec --voter.
pairs-only-mirrors = Chaque ligne compare une option à elle-même. Vérifiez que les deux colonnes sont les bonnes.
pairs-stray-flag = --{ $flag } ne va pas avec des choix par paires. Omettez-le.
pairs-bad-penalty = La pénalité vaut { $value }. Donnez un nombre de 0.0001 à 1000.
pairs-no-side = { $cell } n’est aucune des deux options de la ligne. Écrivez la gagnante, l’en-tête de sa colonne, ou « tie ».
pairs-side-or-name = Les cellules de { $column } pourraient nommer une option ou un côté. Écrivez plutôt l’en-tête de la colonne de ce côté.
pairs-fact-differs = Les lignes { $first } et { $second } sont d’un même votant, mais diffèrent sous { $column }. Donnez-y une seule valeur par votant.
pairs-in-features = Dans les critères, { $file } : { $fault }
pairs-no-features-of = L’option { $name } a été comparée et n’a pas de ligne. Ajoutez-en une. { $cure }
pairs-features-twice = L’option { $name } a deux lignes. Gardez-en une.
pairs-no-features = Aucune colonne ne distingue les options. Ajoutez une colonne de nombres par critère.
pairs-feature-missing = Un critère n’a pas de valeur. Remplissez-la, ou retirez la colonne.
pairs-feature-no-number = { $cell } n’est pas un nombre. Écrivez-en un comme 3 ou 0.5. Une colonne de mots doit devenir des colonnes de 0 et de 1, ou être retirée.

# French, model-translated from en/saved.ftl.

saved-json-invalid = Ligne { $line }, colonne { $column } : ce n’est pas du JSON valide ({ $cause }). Corrigez cet endroit, ou réenregistrez le fichier.
saved-json-comment = Ligne { $line } : c’est un commentaire, et JSON n’en admet pas. Retirez-le.
saved-json-too-deep = Le JSON est trop imbriqué, ou contient un nombre énorme. Réenregistrez le fichier.
saved-json-no-object = Le JSON n’est pas un objet entre {"{"} {"}"}. Utilisez un fichier enregistré par cette application.
saved-is-scene = Le JSON n’a pas de « ballots » : c’est une scène, à ouvrir sur la page Carte. Choisissez un fichier de bulletins.
saved-no-ballots = Le JSON n’a pas de « ballots » : ce ne sont pas des bulletins enregistrés. Choisissez un fichier de bulletins.
saved-newer = Les bulletins sont au format { $format }, et cette version lit jusqu’au format { $most }. Mettez l’application à jour.
saved-in-settings = Dans les « settings » enregistrés : { $fault }
saved-at-ballot = Bulletin { $number } : { $fault }
saved-must-be = { $name } doit être { $field ->
    [format] un entier
    [options] une liste de textes
    [ballots] une liste d’objets
    [source] un objet
    [settings] un objet
    [count] un entier de 1 à { $most }
    [number] un entier jusqu’à { $most }, supérieur au précédent
    [inverted] un entier de 0 à { $most }
    [tied] un entier de 0 à { $most }
    [ranks] un entier dans les bornes pour chaque option
    [scores] un entier dans les bornes pour chaque option
    [accepts] 0 ou 1 pour chaque option
    [blanks] 0 ou 1 pour chaque option
    [threshold] un nombre exact en texte, comme "5" ou "11/2"
    [score_scale] un entier, 1 ou plus
    [score_kind] points, resistance ou borda
    [notes] une liste de textes, ou d’identifiants avec arguments
    [hypothetical] une liste de textes, ou d’identifiants avec arguments
    [wishes] une liste de paires de textes
    [approvals_apart] true ou false
    [edited] true ou false
    [public_names] true ou false
   *[other] du texte
  }. Corrigez-le, ou réenregistrez les bulletins.

# French, model-translated from en/write.ftl.

write-scores-lost = Les scores et les seuils ne sont pas gardés, seulement l’ordre : ARU et MMOD peuvent décider autrement.
write-lifted = Les options acceptées sont remontées au-dessus des options rejetées : des verdicts peuvent changer.
write-read-with-keep = Des bulletins placent une option rejetée au-dessus d’une option acceptée : lisez le fichier avec --conflicts keep.
write-line-lost = Ce format n’a pas de barre, et ne dit donc pas ce que les votants acceptent. Utilisez .cat pour le garder.
write-labels-lost = Les noms des groupes et des votants ne sont pas gardés.
write-names-in-groups-lost = Une ligne porte un groupe ou un nom : les noms des personnes en groupe ne sont pas gardés.
write-ties = Des bulletins ont des égalités, que .{ $kind } n’admet pas. Utilisez .toc, ou .cat pour garder aussi la barre.
write-unknown-ending = { $name } ne se termine pas comme un format que nous écrivons. Au choix : { $endings }
write-rule-lost = La règle convenue par le groupe n’est pas gardée. Utilisez .json pour la garder.
write-wishes-lost = Les notes des opposants ne sont pas gardées. Utilisez .json pour les garder.
write-apart-lost = On ne garde pas si l’acceptation était une question à part : les notes sur les blocages reposant sur des blancs peuvent différer.
write-blanks-lost = Les blancs deviennent une égalité à la dernière place.
write-weights-lost = Ce format n’a pas de poids. Ils sont écrits en nombres entiers de votants, dans les mêmes proportions.
write-read-with-abstain = Ce format ne dit pas que les blancs sont des abstentions. Lisez-le avec --blanks abstain.
write-warning-lost = Seul .json garde cet avertissement : { $warning }
write-blanks-as-no = Les blancs à égalité avec un « non » sont écrits comme un « non ». Utilisez .json pour les garder.

# French, model-translated from en/generate.ftl.

generate-out-of-range = { $dial } vaut { $value }. Donnez de { $low } à { $high }.
generate-dispersion = Dispersion φ
generate-contagion = Contagion α
generate-minority = Fraction de la minorité
generate-features = Critères
generate-line-random = Après un nombre aléatoire d’options
generate-line-top = Après une fraction fixe des options
generate-line-radius = À une distance fixe
generate-line-positive = À une utilité de 0
generate-line-dilemmas = D’accord sur la plupart des dilemmes qui comptent
generate-share-accepted = Fraction acceptée
generate-radius = Rayon
generate-share-of-dilemmas = Fraction des dilemmes qui ne comptent pas
generate-no-such-model = Il n’y a pas de modèle { $name }. { $cure }
generate-unsuited-line = La barre { $line } ne convient pas à ce modèle. Au choix : { $lines }.
generate-too-many-for-dilemmas = La barre des dilemmes est limitée à 5 000 votants. Choisissez-en moins, ou une autre barre.
generate-weights-not-linear = Les poids ne vont qu’avec le modèle linéaire. Mettez model = "linear".
generate-number-of-voters = Le nombre de votants est { $value }. Donnez un entier, 1 ou plus.
generate-number-of-options = Le nombre d’options est { $value }. Donnez un entier, 1 ou plus.
generate-model = Préférences
generate-box-voters = Votants
generate-box-options = Options
generate-box-seed = Graine
generate-where-line = Où les votants placent la barre

# French, model-translated from en/example.ftl.

example-title-town-square = La place de la ville
example-story-town-square = Vingt habitants, cinq projets. Une majorité accepte la discothèque, et les voisins peuvent quand même dire non.
example-title-team-day = La journée d’équipe : rien ne passe
example-story-team-day = Deux idées sur quatre sont acceptées par une majorité, mais chacune a un groupe résolu contre elle.
example-title-chatbot = Que peut répondre un chatbot ?
example-story-chatbot = Soixante personnes notent quatre réponses à une question médicale. Lesquelles le système a-t-il le droit de donner ?
example-title-yes-or-no = Oui ou non : deux options seulement
example-story-yes-or-no = Avec deux options, le veto d’une minorité ne peut pas grand-chose.
example-title-city-budget = Le budget d’une ville (simulé)
example-story-city-budget = 2 400 votants simulés de quatre quartiers classent neuf projets. Aucune personne réelle n’a déposé ces bulletins.
example-title-paper-pvc = Tiré de l’article : le veto de Moulin garde ce que personne n’accepte
example-story-paper-pvc = Tout le monde rejette d, et elle seule survit au veto de Moulin. Le veto équitable la garde aussi ; le veto avec soutien, non.
example-title-paper-before = Tiré de l’article : un veto double bloque c
example-story-paper-before = À la force 2, le veto réglable ne laisse que a. Voyez dans l’exemple suivant ce que fait un opposant de plus.
example-title-paper-after = Tiré de l’article : un opposant de plus, et c est épargnée
example-story-paper-after = Un cinquième votant rejette c, qui à la force 2 a maintenant le consentement.
example-title-paper-polarised = Tiré de l’article : un électorat polarisé
example-story-paper-polarised = Une minorité et une majorité veulent le contraire l’une de l’autre. La minorité peut écarter sa fraction de la liste, pas plus.
example-title-paper-unanimity = Tiré de l’article : épargnée à côté d’une option unanime
example-story-paper-unanimity = Tout le monde accepte a. Les règles de veto épargnent pourtant b, qu’un votant rejette ; les duels l’éliminent.
example-title-exactly-enough = Tout juste assez ne bloque pas
example-story-exactly-enough = Chaque votant détient exactement le prix de la préférée de l’autre.
example-title-two-stages = Deux étapes ne font pas une intersection
example-story-two-stages = Les duels seuls gardent les quatre options et le veto deux, mais l’un après l’autre ils ne gardent que a.
example-table-scores = Scores avec un seuil
example-table-ranks = Rangs, une barre pour tous
example-table-words = Consentement, réserve, objection
example-table-resistance = Points de résistance
example-table-approvals-only = Approbations seules
example-table-utilities = Paire de fichiers : utilités
example-table-approvals = Paire de fichiers : approbations
example-table-paired = Colonnes appariées
example-table-long = Format long
example-table-pairwise = Choix par paires
example-table-google-forms = Grille Google Forms
example-table-microsoft-forms = Classement Microsoft Forms
example-names-town-square = Parc | Marché couvert | Bibliothèque | Parking | Discothèque | Voisins | Étudiants | Commerçants | Navetteurs
example-names-team-day = Escalade | Cours de cuisine | Karaoké | Musée | Sportifs | Chanteurs | Lecteurs | Randonneurs
example-names-chatbot = Refuser | Renvoyer au médecin | Expliquer les risques | Donner une dose | Patients | Médecins | Aidants | Juristes
example-names-yes-or-no = Construire la route | Ne rien changer | Automobilistes | Riverains
example-names-city-budget = Bibliothèque | Tram | Piscine | Clinique | Rocade | Marché | Ferry | Stade | Musée | Nord | Centre | Port | Ouest
found-encoding = Le fichier n’est pas en Unicode. Il a été lu en { $name }, ce qui donne des mots comme { $word }.
found-encoding-flag = Si cela semble faux, indiquez un autre encodage, comme --encoding cp1250.
read-what-is-row = Que représente chaque ligne de ce tableau ?
read-row-examples = { $first } { $second }
read-row-is-voter = Un votant, avec une colonne par option
read-row-is-option = Une option, avec une colonne par votant
read-row-is-answer = La réponse d’un votant sur une option
read-row-is-ranking = Le classement d’un votant, la meilleure option en premier
read-row-is-list = Les options qu’un votant accepte, sans ordre
read-row-is-totals = Les totaux d’une option, et le fichier ne contient donc aucun bulletin
read-row-of-voter = Le votant { $name } répond { $cells }.
read-row-of-option = L’option { $name } est notée par { $cells }.
read-row-of-totals = Les résultats de { $name } sont { $cells }.
read-row-of-answer = { $voter } donne à l’option { $option } la réponse { $value }.
read-row-of-tick = { $voter } accepte l’option { $option }.
read-row-of-ranking = Un votant classe { $names }.
read-row-of-list = Un votant accepte { $names }.
read-which-long-columns = Si chaque ligne est une réponse, indiquez ses colonnes avec --voter, --option et --value. Le tableau contient { $columns }.
read-header-or-cells = L’en-tête de la colonne { $column } suggère que ce n’est pas une option, mais ses cellules sont sur l’échelle des options. Qu’est-ce ?
read-own-range = La colonne { $column } a sa propre plage de valeurs, alors que les autres vont de { $low } à { $high }. Qu’est-ce ?
read-column-threshold = La ligne de chaque votant : la pire réponse qu’il accepte encore
read-below-total = { $count ->
    [one] La ligne { $first } se trouve sous le total de la ligne { $total }. Est-ce un bulletin ?
   *[other] { $count } lignes, à partir de la ligne { $first }, se trouvent sous le total de la ligne { $total }. Sont-elles des bulletins ?
  }
read-are-ballots = { $count ->
    [one] C’est un bulletin
   *[other] Ce sont des bulletins
  }
read-which-blanks = Certains votants ont écrit qu’ils s’abstiennent, et certaines cellules sont vides. Que signifient les cellules vides ?
read-blanks-written = Elles s’opposent, et seule une abstention écrite compte comme telle
read-blanks-abstain = Ce sont aussi des abstentions
read-blanks-object = Elles s’opposent, tout comme une abstention écrite
read-approvals-twice = Les lignes { $first } et { $second } sont celles du même votant. Quelle ligne compte ?
read-mend-second-file = { $question } Aucun paramètre ne répond à cela pour un second fichier. Enregistrez-le comme tableau simple, avec une ligne d’en-tête et les mêmes noms d’options que le premier.
read-second-file-sheets = Les feuilles { $sheets } pourraient toutes convenir. Enregistrez la bonne dans un fichier à part.
note-joined = Les deux fichiers ont été joints sur l’identifiant du votant. Votants dans les deux : { $both }. Écartés : { $first } seulement dans le premier fichier et { $second } seulement dans les approbations.
note-silent-voters = { $count ->
    [one] Une personne n’a rien répondu et est écartée.
   *[other] { $count } personnes n’ont rien répondu et sont écartées.
  }
note-abstain-no-effect = --blanks abstain est sans effet, car ces bulletins n’ont aucun blanc. Une case non cochée compte comme un non.
note-lone-option = Il n’y a qu’une option. DVC ne peut jamais bloquer une option unique ; AWVC s’applique donc, sauf si vous choisissez une autre règle.
note-earlier-reading = Le fichier a été lu comme dans une version antérieure, pour correspondre au certificat. Cette version le lit autrement ou pose une question : vérifiez avec consent decide.
found-names = elle dit qui est chaque votant
found-shape-doodle = un sondage Doodle
found-shape-votekit = un profil VoteKit
found-shape-json-lines = JSON Lines
read-votekit-damaged = Il manque à ce profil VoteKit ses candidats ou ses bulletins. Enregistrez-le à nouveau avec to_csv.
read-which-election = Ce fichier JSON Lines contient { $count } élections. Laquelle faut-il lire ?
read-json-line = Ligne { $number } : en JSON Lines, chaque ligne doit être un objet JSON complet. Corrigez la ligne ou supprimez-la.
read-loomio-which = Chaque votant a choisi une réponse. Est-ce une proposition aux positions renommées, ou un sondage entre options ?
read-loomio-stances = Une proposition, et les réponses sont des positions, de la meilleure à la pire
read-loomio-options = Un sondage, et chaque réponse est une option
pairs-which-chosen = Plusieurs colonnes nomment une option de chaque paire. Laquelle contient le choix ?
read-weights-other-count = Le modèle a { $features } caractéristiques, mais le tableau des poids a ces colonnes de nombres ({ $count }) : { $columns }. Écartez celles en trop avec --skip ou read = {"{"} skip = ["NAME"] {"}"}, ou changez « parameter ».
found-filled-down = un nom vide reprend celui du dessus
read-row-in-columns = { $meaning }, dans les colonnes { $columns }
