# French, model-translated from en/sample.ftl.

sample-firm = Chaque verdict tient dans au moins { $confidence } des échantillons retirés.
sample-shaky = Un autre échantillon pourrait renverser le verdict sur { $options }.
sample-only-samples = Ceci vaut pour des votants qui sont un échantillon aléatoire d’une population plus grande. Cela ne s’applique pas à une assemblée où tous ont voté : les verdicts y restent tels quels.
sample-few = Avec si peu de votants, le rééchantillonnage n’est qu’un repère grossier.
sample-estimates-fixed = Le classement estimé de chaque votant est pris tel quel.
sample-same-list = Toute la présélection est la même dans { $share } des tirages.
sample-method = { $draws ->
    [one] Le seul tirage en prend
   *[other] Chacun des { $draws } tirages en prend
  } { $people } au hasard { $people ->
    [one] sur l’unique votant
   *[other] parmi les votants
  }, avec remise (graine { $seed }).
sample-interval = ω* est le veto le plus fort auquel une option survit, et son intervalle contient les { $confidence } centraux des tirages.
sample-more = { $count } { $count ->
    [one] autre option est au moins aussi sûre, et n’est pas dessinée
   *[other] autres options sont au moins aussi sûres, et ne sont pas dessinées
  }.
sample-verdict = Sur ces bulletins
sample-chance = Chance de consentement
sample-bounds = Intervalle de ω*
sample-range = { $low } à { $high }
sample-question = Un autre échantillon serait-il d’accord ?
sample-lead = Tirez les votants encore et encore parmi ces bulletins, et voyez combien de fois chaque option a le consentement.
sample-draws = Tirages
sample-seed = Graine
sample-run = { $begun ->
    [yes] Continuer
   *[no] Rééchantillonner
  }
sample-stop = Arrêter
sample-progress = { $done } sur { $all } tirages
sample-stopped = Arrêté après { $done } des { $all } tirages. Les chiffres portent sur ceux-ci.
sample-not-for-scenes = --bootstrap rééchantillonne des bulletins, et le fichier est une scène. Omettez-le.
sample-not-checked = Les chiffres du bootstrap ne font pas partie du certificat, et ne sont pas vérifiés.
sample-seed-alone = La graine sert à un bootstrap, ou au tirage qui départage. Ajoutez --choose ou --bootstrap, ou omettez la graine.
