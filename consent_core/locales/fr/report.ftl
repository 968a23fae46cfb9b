# French, model-translated from en/report.ftl.

report-untitled = La décision d’un groupe
report-reading = Comment les bulletins ont été lus
report-how-they-voted = Chaque votant a classé les options et tracé une barre sous celles qu’il accepte.
report-how-close = À quoi cela a tenu : { $close }
report-unpictured = { $count ->
    [one] La dernière option est montrée
   *[other] Les { $count } dernières options sont montrées
  } sans image.
report-verify = Comment le vérifier
report-verify-how = Quiconque a le fichier des bulletins et Collective Consent Explorer peut refaire la décision, et faire vérifier chaque verdict par des additions :
report-same-ballots = Ce sont les mêmes bulletins si « ballots_sha256 » dans decision.json vaut { $digest }.
report-credit = Les règles sont celles de Dong, Kraiczy, Vasishta, Brill, Holliday et Boehmer, « Where Should Society Draw the Line? A Social Choice Approach to Collective Consent », 2026.
report-sheet-title = Consentement collectif : { $solved ->
    [yes] corrigé de la feuille
   *[no] feuille
  } { $seed }
report-sheet-ballots = Les bulletins
report-sheet-group = Groupe
report-sheet-voters = Votants
report-sheet-ballot = La meilleure d’abord ; ce qui est à gauche de | est accepté
report-opening = { $rule } ; { $size }.
report-sentence = { $text }.
report-rule = Règle : { $rule }.
report-no-scene = --at désigne un point d’une scène, et ce fichier contient des bulletins. Omettez-le.
report-wrote = Fichier écrit : { $file }.
