# French, model-translated from en/choice.ftl.

choice-offer = En choisir une
choice-again = Revoter dans une salle
choice-how = Comment choisir
choice-leave = Ne pas choisir
choice-seed = Graine du tirage au sort
choice-way-least-objection = Moindre objection
choice-way-most-accepted = La plus acceptée
choice-way-head-to-head = Duels
choice-way = Mode de choix : { $way }.
choice-ours = Le choix final est notre ajout : l’étude à l’origine des règles s’arrête à la présélection.
choice-chosen = Option choisie : { $name }.
choice-nothing = Rien n’est choisi.
choice-by-nothing = Seule une option qui a le consentement peut l’être : il faut donc un autre tour.
choice-by-only = C’est la seule option qui a le consentement.
choice-among = { $step ->
    [objection] les { $count } options qui rencontrent aussi peu d’objection
    [support] les { $count } options également acceptées
    [contests] les { $count } options qui gagnent autant de duels
   *[consent] les { $count } options qui ont le consentement
  }
choice-by-no-objection = Parmi { $among }, c’est la seule à laquelle personne ne s’oppose.
choice-by-objection = Parmi { $among }, c’est la plus éloignée d’un veto : sa plus forte objection atteint { $own } du maximum que permet { $line ->
    [own] la règle
   *[fair] un veto équitable
  }, contre { $other } pour { $rival }.
choice-by-support = Parmi { $among }, elle est acceptée par { $shares ->
    [yes] le plus de parts
   *[no] le plus de votants
  } : { $own }, contre { $other } pour { $rival }.
choice-by-contests = Parmi { $among }, elle gagne le plus de duels, une contre une : { $own }, contre { $other } pour { $rival }{ $tied ->
    [yes] , une égalité comptant pour moitié
   *[no] {""}
  }.
choice-by-lot = { $level } sont à égalité { $first ->
    [contests] de duels
   *[other] d’objection
  } et de soutien : un tirage au sort avec la graine { $seed } a donc tranché.
choice-other-way = Simple comparaison : avant de voter, le groupe a convenu de choisir selon « { $way } », avec la graine { $seed }.
choice-verified = { $name } est l’option choisie selon « { $way } », avec la graine { $seed }.
choice-unknown = Aucun mode de choix ne s’appelle { $way }. { $cure }
choice-bad-seed = La graine { $seed } n’est pas un entier d’au plus { $most } chiffres. Écrivez-la comme 2026.
choice-seed-alone = La graine sert au tirage au sort qui départage quand on choisit une option. Ajoutez --choose, ou omettez la graine.
choice-no-scene = --choose choisit dans une liste d’options, et ce fichier contient une scène. Omettez-le.
choice-instead = { $consent ->
    [yes] Elle est présélectionnée, mais l’option choisie est { $name }.
   *[no] Option choisie : { $name }. Si celle-ci passait, elle serait seulement présélectionnée.
  }
choice-about = { $name } : { $reason }
