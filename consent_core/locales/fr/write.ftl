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
