# French, model-translated from en/verify.ftl.

verify-fails = Le certificat échoue : { $finding }
verify-malformed = un champ manque ou est mal formé ({ $cause }).
verify-stray-parameter = « { $key } » est donné, mais la règle n’en a pas.
verify-other-options = ses options ne sont pas celles des bulletins.
verify-out-of-range = { $symbol } est hors limites.
verify-member-accepts = { $option } : le bulletin { $ballot } est dans la coalition, mais ne s’oppose pas.
verify-miscounted = { $option } : la coalition compte mal le bulletin { $ballot }.
verify-payer-accepts = { $option } : le bulletin { $ballot } paie, mais ne s’oppose pas.
verify-bad-payment = { $option } : le bulletin { $ballot } ne peut pas payer ainsi.
verify-too-fine = { $option } : les paiements sont trop fractionnés.
verify-unspent = { $option } : le bulletin { $ballot } ne dépense pas ses pièces.
verify-overpaid = { $option } : les comptes paient trop une option.
verify-wrong = la décision : « { $key } » est faux.
verify-wrong-of = { $option } : « { $key } » est faux.
verify-stray = la décision : « { $key } » n’a pas sa place ici.
verify-stray-of = { $option } : « { $key } » n’a pas sa place ici.
verify-too-large = La décision dépasse la limite de 500 Mo. Vérifiez le chemin.
verify-wrong-reading = « reading » est faux. { $fault }
verify-holds = Le certificat tient : « { $rule } » donne le consentement à { $consented } sur { $options }.
verify-read-with = Les bulletins ont été lus avec { $flags }. Les verdicts ne valent que pour cette lecture.
verify-read-plainly = Les bulletins ont été lus tels quels, sans paramètre de lecture.
verify-old-scaling = Il utilise l’ancienne échelle de la version 1, qui ignorait les seuils et étirait les scores de chaque votant de 0 à 1. La règle actuelle peut décider autrement : refaites la décision.
verify-other-ballots = Il a été fait à partir d’autres bulletins, ou de ceux-ci lus autrement.
