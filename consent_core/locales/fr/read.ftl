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
read-no-such-answer = Aucune réponse n’est { $text }. { $cure }
read-only-the-line = { $name } est la seule entrée : il ne reste aucune option. Ajoutez-en une.
read-which-line = Ces bulletins ne disent pas quelles options chaque votant accepte. Où est la barre ?
read-which-line-of-answers = Ces bulletins ne disent pas quelles options chaque votant accepte. De la meilleure à la pire, les réponses sont { $order }. Où est la barre ?
read-all-dropped = Chaque bulletin place une option rejetée au niveau ou au-dessus d’une option acceptée : les omettre n’en laisse aucun. Utilisez --conflicts lift ou keep.
read-in-approvals = Les approbations, { $file } : { $fault }
read-no-such-sheet = Il n’y a pas de feuille { $name }. { $cure }
read-which-sheet = Plusieurs feuilles ressemblent à des bulletins. Laquelle faut-il lire ?
read-sheet = La feuille { $name }
read-approvals-other-voters = Leurs votants ne sont pas ceux du premier tableau. Nommez les mêmes dans les deux, chacun une fois.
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
read-is-header = La première ligne ne contient que des nombres. Est-ce un en-tête ?
read-header-yes = Oui, ils nomment les options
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
read-no-option-columns = Le fichier ne contient pas de bulletins : aucune colonne n’a de scores, de rangs ou de réponses comme oui et non. Donnez une colonne à chaque option, avec son nom en haut et une ligne par votant.
read-listed-accepted = Les votants acceptent les options qu’ils citent
read-listed-rejected = Les votants rejettent les options qu’ils citent, et acceptent le reste
read-what-is-listed = La colonne { $column } cite des options. Qu’est-ce que cela signifie ?
read-listed-neither = Ni l’un ni l’autre : l’omettre
read-answered-twice = Lignes { $first } et { $second } : le même votant répond deux fois pour { $option }. Gardez une des lignes.
read-column-twice = Deux colonnes s’appellent { $column }. Renommez-en ou retirez-en une.
read-which-question = Le fichier a plusieurs questions ou scrutins. Que faut-il lire ?
read-column-unpaired = La colonne { $column } n’a pas sa paire. Donnez à chaque option les deux colonnes, écrites pareil.
read-what-is-yes = La question { $question } demande peut-être ce qu’on rejette. Que signifie un oui ?
read-yes-rejects = Le votant rejette l’option
read-yes-accepts = Le votant l’accepte
read-no-such-example = Il n’y a pas d’exemple { $key }. { $cure }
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
read-only-totals = Le fichier contient des totaux par { $column }, et pas de bulletins. Le consentement repose sur ce que chaque votant a dit : exportez une ligne par votant.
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
