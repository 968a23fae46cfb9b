# Model-translated from English.
# Ballots and groups of voters. Nothing is guessed about a label's grammar.

group-counted = { $label } ({ $count })
group-numbered = Groupe { $label }
group-and-ballot = { $label }, bulletin { $number }
group-unlabelled = { $count ->
    [one] Bulletin { $number }
   *[other] { $count } votants ({ $merged ->
        [yes] comme le bulletin
       *[no] bulletin
      } { $number })
  }
group-ballots = { $count ->
    [one] bulletin
   *[other] bulletins
  } { $numbers }
group-described = { $voters } ({ $what })
group-others = { $count } sans libellé
group-part = { $label } : { $count } sur { $all }
group-and-ballots = { $labels }, { $ballots }
group-ballot-read = Le bulletin { $number }{ $single ->
    [yes] {""}
   *[no] {" "}({ $who })
  } accepte { $accepted }. Il rejette { $rejected }.
group-tier = { $options }{ $count ->
    [one] {""}
   *[other] {" "}(à égalité)
  }
group-more-tiers = d’autres
group-nothing = rien
group-then = { $first }, puis { $rest }

# French, model-translated from en/changes.ftl.

changes-minds = { $which ->
    [lost] {""}
   *[other] { $won } { $won ->
        [one] opposant se met
       *[other] opposants se mettent
      } à accepter { $name }
  }{ $which ->
    [both] , et{" "}
   *[other] {""}
  }{ $which ->
    [won] {""}
   *[other] { $lost } { $lost ->
        [one] partisan se retourne
       *[other] partisans se retournent
      } contre { $which ->
        [both] cette option
       *[other] { $name }
      }
  }
changes-minds-back = leur rendre leur avis
changes-if = { $consent ->
    [yes] Elle serait bloquée
   *[no] Elle ne serait plus bloquée
  } avec ce changement : { $change }.
changes-if-proved = { $sentence } { $proof }
changes-win-over = { $who } { $count ->
    [one] se met
   *[other] se mettent
  } à accepter { $name }
changes-newcomers = { $count } { $count ->
    [one] nouveau votant arrive et accepte
   *[other] nouveaux votants arrivent et acceptent
  } { $consent ->
    [yes] tout sauf
   *[no] seulement
  } { $name }
changes-proof-smallest = La recherche a prouvé que moins ne suffirait pas.
changes-proof-unshrinkable = Aucun d’eux n’est de trop, mais un groupe plus petit peut exister.
changes-proof-enough = Cela suffit ; moins pourrait suffire.
changes-no-winning-over = Avec cette règle, convaincre ses opposants ne suffirait pas.
changes-no-time = Le temps a manqué pour trouver un groupe à convaincre.
changes-no-strength = Personne ne s’oppose : aucun veto n’est donc jamais assez fort pour la bloquer.
changes-strength = Avec le veto réglable, elle est bloquée dès que la force dépasse { $exact }{ $differ ->
    [yes] {" "}({ $rough })
   *[no] {""}
  }.
changes-other-rule = Avec « { $rule } », elle { $consent ->
    [yes] est bloquée
   *[no] a le consentement
  }.
changes-rules-agree = Les quatre règles principales s’accordent sur cette option.
changes-standing = { $headline } { $line }
changes-same-verdict = Les deux { $consent ->
    [yes] ont le consentement
   *[no] sont bloquées
  }. Le consentement est une présélection : il ne les classe pas.
changes-head-to-head = En duel, sans ceux qui acceptent les deux, { $kept } a { $own } { $own ->
    [one] votant
   *[other] votants
  } et { $lost } en a { $other }.
changes-not-how-many = Ce n’est donc pas le nombre de ceux qui sont contre { $lost } qui joue, mais le rang qu’ils lui donnent et leur degré d’accord.

# French, model-translated from en/coins.ftl.

coins-amount = { $kind ->
    [budget] un budget de { $amount }
    [part] { $amount } de pièce
    [one] { $amount } pièce
   *[other] { $amount } pièces
  }
coins-unit = { $budgets ->
    [yes] Budget
   *[no] Pièces
  }
coins-illustrate = Les pièces ne servent qu’à vérifier le résultat : personne n’en a dépensé. Chaque option a son propre examen, où chacun retrouve toutes ses pièces.
coins-group = { $who } { $everyone ->
    [yes] { $count ->
        [one] est contre
       *[other] s’unissent contre elle
      }
   *[no] { $count ->
        [one] s’oppose
       *[other] s’opposent
      }
  }
coins-only-option = { $group }, et il n’y a pas d’autre option.
coins-last = { $group }, et la { $count ->
    [one] classe
   *[other] classent
  } dernière.
coins-whole-list = { $group }, mais { $count ->
    [one] ne lui préfère aucune option, et devrait
   *[other] n’ont en commun aucune option préférée, et devraient
  } donc acheter toute la liste.
coins-prefers = { $group }, et lui { $count ->
    [one] préfère
   *[other] préfèrent
  } { $better }.
coins-must-buy = Pour s’en défaire, le groupe doit aussi racheter { $rest }, { $count ->
    [one] qu’il n’aime
   *[other] qu’au moins l’un d’eux n’aime
  } pas davantage.
coins-prices = Imaginez que chaque votant détient { $purse }, et que chaque option coûte { $price }{ $by_support ->
    [yes] {" "}(une par votant qui accepte celle-ci)
   *[no] {""}
  }.
coins-product = { $times ->
    [1] { $total }
   *[other] { $times } × { $each } = { $total }
  }
coins-sums = Un blocage demande plus de { $takes }, et le groupe détient { $holds }{ $outcome ->
    [enough] , ce qui suffit.
    [level] . Tout juste assez ne bloque pas.
   *[short] , soit { $short } de moins.
  }
coins-worthless = À une force de veto de 0, les pièces n’achètent rien : aucun groupe ne peut la bloquer.
coins-free = Avec si peu de soutien, elle ne coûte rien : un seul opposant peut la bloquer, et { $count } { $count ->
    [one] votant s’oppose
   *[other] votants s’opposent
  }.
coins-closest = Aucun groupe n’a de quoi la bloquer. Voici celui qui en est le plus près.
coins-one-group = Parmi ses { $count } opposants, un groupe suffit.
coins-numbers-alone = Leur nombre suffit à trancher, quels que soient leurs classements.
coins-holds = Le groupe détient { $amount }
coins-takes = Un blocage demande plus que { $amount }
coins-bars-caption = Le groupe { $blocks ->
    [yes] a
   *[no] n’a pas
  } plus que le prix d’un blocage.
coins-notation-empty = Aucun votant ne désapprouve c : il n’y a donc pas de S, et ω*(c) = ∞.
coins-notation = |S| = { $size }, B_S(c) = {"{"}{ $better }{"}"}, L_S = {"{"}{ $lower }{"}"}.{ $budgets ->
    [yes] {" "}μ(B_S(c)) = { $comparison }.
   *[no] {""}
  } { $accepted ->
    [yes] S contient des votants qui acceptent c : il ne compte que pour PVC, et pas pour ω*(c).
   *[no] S bloque avec ω-DVC pour ω > { $omega }.
  }
coins-nobody-can-join = Personne ne peut s’y joindre
coins-all-accept = Tous acceptent cette option : aucun groupe ne peut se former.
coins-tick = Cochez des votants pour former un groupe
coins-each-member = Chaque membre apporte des pièces, mais peut aussi ajouter des options à acheter.
coins-trial = Ce groupe { $blocks ->
    [yes] la bloque
   *[no] ne la bloque pas
  }
coins-no-price = { $free ->
    [yes] Elle ne coûte rien.
   *[no] À la force 0, les pièces n’achètent rien.
  }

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
choice-by-nothing = Seule une option qui a le consentement peut être choisie : il faut donc un autre tour.
choice-by-only = C’est la seule option qui a le consentement.
choice-among = { $step ->
    [objection] les { $count } options qui rencontrent aussi peu d’objection
    [support] les { $count } options également acceptées
    [contests] les { $count } options qui gagnent autant de duels
   *[consent] les { $count } options qui ont le consentement
  }
choice-by-no-objection = Parmi { $among }, c’est la seule à laquelle personne ne s’oppose.
choice-by-objection = Parmi { $among }, c’est la plus éloignée d’un veto. { $rival } vient ensuite.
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
    [yes] Elle est dans la présélection, mais l’option choisie est { $name }.
   *[no] Option choisie : { $name }. Lever le blocage ne ferait que présélectionner cette option.
  }
choice-about = { $name } : { $reason }

# French, model-translated from en/contests.ftl.

contests-title = { $name } : ses duels
contests-caption = { $name } gagne { $wins } { $wins ->
    [one] duel
   *[other] duels
  } sur { $contests }.
contests-top = L’ensemble de Smith est ombré : { $options }.{ $rest ->
    [0] {""}
   *[other] {" "}Chacune de ses options bat toutes celles du dehors.
  }
contests-key = { $ring ->
    [yes] Les flèches vont de la gagnante à la perdante.
   *[no] Les colonnes suivent le même ordre que les lignes. Un carré plein est une victoire de sa ligne, et un demi-carré une égalité.
  }{ $hidden ->
    [0] {""}
   *[other] {" "}Le tableau en a { $hidden } de plus.
  }
contests-described = { $own } { $top } { $key }
contests-smith = Ensemble de Smith
contests-scores = { $name } : celle-ci
contests-head-against = Contre
contests-head-own = Votants pour elle
contests-head-other = Pour l’autre
contests-head-result = Résultat
contests-result = { $result ->
    [wins] gagne
    [loses] perd
   *[ties] égalité
  }{ $dominated ->
    [yes] , et n’est meilleure pour personne
   *[no] {""}
  }

# French, model-translated from en/strip.ftl.

strip-best = ← aime le plus
strip-worst = aime le moins →
strip-rest = et { $count } { $count ->
    [one] autre votant
   *[other] autres votants
  }{ $inside ->
    [0] {""}
   *[other] , dont { $inside } dans le groupe
  }
strip-members = { $all ->
    [yes] dans le groupe
   *[no] { $count } dans le groupe
  }
strip-stance = { $accepts ->
    [yes] { $count ->
        [one] accepte
       *[other] acceptent
      }
   *[no] { $count ->
        [one] s’oppose
       *[other] s’opposent
      }
  }
strip-key-line = la barre : ce qui la précède est accepté
strip-key-shade = ce que le groupe doit acheter{ $notation ->
    [yes] {" "}(L_S)
   *[no] {""}
  }
strip-key-coins = { $budgets ->
    [yes] budget placé
   *[no] pièces placées
  }
strip-none = aucune
strip-ballot = { $name } : acceptées, { $accepted } ; rejetées, { $rejected }.
strip-description = Bulletins, chacun de la meilleure option à la pire.
strip-caption = { $leads ->
    [yes] Aucune option n’est acceptée par plus de votants que l’option { $name } :
   *[no] Soutien pour { $name } :
  } { $accept } sur { $voters }.{ $all ->
    [yes] {""}
   *[no] {" "}Voici seulement { $shown } des { $kinds } bulletins différents.
  }

## Saved ballots store these ids in their mark of a hypothetical change, so they cannot be renamed.

among-tried = les blancs sont des { $way ->
    [abstain] abstentions
   *[object] objections
  }
shares-changes-minds = { $which ->
    [won] des opposants (parts : { $won_shares }) se mettent à accepter { $name }
    [lost] des partisans (parts : { $lost_shares }) se mettent à refuser { $name }
   *[both] des opposants (parts : { $won_shares }) se mettent à accepter { $name }, et des partisans (parts : { $lost_shares }) à s’y opposer
  }
shares-changes-win-over = { $who } { $members ->
    [one] se met
   *[other] se mettent
  } à accepter { $name }
shares-who = { $members } { $members ->
    [one] personne
   *[other] personnes
  } (parts : { $amount })
shares-changes-newcomers = quelqu’un arrive (parts : { $count_shares }) et accepte { $consent ->
    [yes] tout sauf
   *[no] seulement
  } { $name }
