# French, model-translated from en/results.ftl.

results-none = Aucune option n’a le consentement
results-all = { $count ->
    [2] Les deux
   *[other] Les { $count }
  } options ont le consentement
results-named = { $options } { $count ->
    [one] a
   *[other] ont
  } le consentement
results-counted = { $count } { $count ->
    [one] option
   *[other] options
  } sur { $options } { $count ->
    [one] a
   *[other] ont
  } le consentement
results-shortlist = Ce qui reste est une présélection, pas un vainqueur.
results-majority-blocked = Une majorité{ $shares ->
    [yes] {" "}des parts
   *[no] {""}
  } accepte aussi { $options }, mais { $count ->
    [one] cette option est bloquée
   *[other] ces options sont bloquées
  }.
results-empty = { $unpopular ->
    [yes] Aucune n’est acceptée ne serait-ce que par la moitié { $of_all }.
   *[no] Chacune rencontre plus d’opposition que cette règle n’en permet.
  }
results-closest = { $name } { $tied ->
    [yes] est parmi les plus proches
   *[no] est la plus proche
  } : { $support }.
results-vote-again = C’est une réponse, pas une erreur. Demandez aux opposants ce qui rendrait une option acceptable, amendez les options et revotez.
results-short-list = Avec seulement { $options } { $options ->
    [one] option
   *[other] options
  }, il faut { $takes } des { $voters } votants pour être sûr d’en bloquer une. Avec une liste plus longue, un veto en demande moins.
results-short-list-no-veto = Avec seulement { $options } { $options ->
    [one] option
   *[other] options
  }, aucun groupe ne peut en bloquer une. Avec une liste plus longue, un veto demande moins de votants.
results-below-majority = { $options } { $count ->
    [one] n’est pas bloquée
   *[other] ne sont pas bloquées
  }, même si moins de la moitié { $of_all } { $count ->
    [one] l’accepte
   *[other] les accepte
  }.
results-support = { $shares ->
    [yes] { $accept } personnes sur { $voters }, { $part } des parts
   *[no] { $accept } sur { $voters } { $accept ->
        [one] accepte
       *[other] acceptent
      }
  }
results-across = { $count ->
    [0] Aucune d’elles n’a
    [one] L’une d’elles a
   *[other] { $count } d’entre elles ont
  }{ $count ->
    [0] {""}
   *[other] {" "}aussi
  } la majorité dans { $groups ->
    [2] les deux
   *[other] chacun des { $groups }
  } groupes.
results-group = { $label } : { $accept } sur { $voters }
results-find = Chercher, puis Entrée
results-found = Trouvées : { $count } sur { $options }.
results-clear = Effacer
results-sort = Trier
results-order-across = D’abord ce qui unit les groupes
results-order-divisive = D’abord ce qui divise le plus les groupes
results-order-consent = Consentement, moindre objection d’abord
results-order-support = Consentement, plus large soutien d’abord
results-order-blocked = Bloquées, plus forte objection d’abord
results-order-answers = Le plus de réponses d’abord
results-order-file = Dans l’ordre du fichier
results-who-accepts = Qui l’accepte
results-objection = Plus forte objection :
results-line = au-delà du repère, elle bloque
results-verdict = { $consent ->
    [yes] Consentement :
   *[no] Bloquée :
  }
results-why = Pourquoi ?
results-on-blanks = Ce blocage dépend de réponses laissées en blanc.
results-show-all = Voir les { $count } options
results-caption-vetoes = Chaque trait montre la force du groupe d’opposants le plus fort.{ $line ->
    [support] {" "}Le repère est plus à droite si l’option est plus soutenue.
    [none] {" "}À cette force, aucun groupe ne peut bloquer.
   *[other] {""}
  } Les vetos { $past ->
    [0] ne bloquent aucune option
    [one] bloquent une option
   *[other] bloquent { $past } options
  }.{ $later ->
    [0] {""}
    [one] {" "}Une autre perd en duel.
   *[other] {" "}{ $later } autres perdent en duel.
  }
results-caption-plain = Cette règle en bloque { $blocked } sur { $options }.
results-more-rows = et { $count } de plus
results-note-on = { $name } : { $note }
results-what-changed = Ce qui a changé
results-round = Tour { $number }
results-round-cell = { $consent ->
    [yes] ✓ Consentement
   *[no] ✕ Bloquée
  }, acceptée par { $accept } sur { $voters }{ $shares ->
    [yes] {" "}parts
   *[no] {""}
  }
results-amended = { $name } (amendement de « { $was } »)
results-not-listed = pas sur la liste
results-taken-off = retirée de la liste
results-tab-plain-vote = Et avec un vote ordinaire ?
results-tab-compare-the-rules = Comparer les règles
results-tab-consent-chart = Graphique du consentement
results-tab-another-sample = Un autre échantillon ?
results-tab-save-a-record = Garder une trace
results-more = Autres vues

# French, model-translated from en/compare.ftl.

compare-picks = Un vote simple désigne { $name }, { $blocked ->
    [yes] que cette règle bloque
   *[no] qui a aussi le consentement
  }
compare-ties = Un vote simple donne une égalité entre { $names }{ $case ->
    [all] , que cette règle bloque
    [some] , et cette règle bloque { $blocked }
   *[none] , qui ont le consentement
  }
compare-others = { $count ->
    [0] Aucun des quatre autres modes de scrutin ne désigne une option bloquée.
   *[other] { $too ->
        [yes] Une option bloquée arrive aussi en tête avec : { $names }.
       *[no] Mais une option bloquée arrive en tête avec : { $names }.
      }
  }
compare-name-plurality = Vote simple (majorité relative)
compare-name-approval = Approbation
compare-name-borda = Borda
compare-name-condorcet = Condorcet
compare-name-instant-runoff = Vote alternatif
compare-vote = Mode de scrutin
compare-picked = Désigne
compare-under = Avec « { $rule } »
compare-no-winner = aucune ne bat toutes les autres
compare-partly = ✕ Blocage : { $names }
compare-shortlists = Ce qui a le consentement selon chaque règle
compare-rule = Règle de consentement
compare-kept = A le consentement
compare-nothing = rien
compare-how = Comment chacun traite les égalités et les blancs
compare-blanks = Tous utilisent les mêmes bulletins, comme si personne n’avait voté tactiquement. Les blancs sont derniers à égalité. Les options à égalité en tête sont toutes nommées.
compare-how-plurality = Le plus de premières places. Un bulletin qui met plusieurs options en tête partage sa voix également entre elles.
compare-how-approval = La plus acceptée. L’ordre ne joue aucun rôle, et un blanc ne vaut pas acceptation.
compare-how-borda = Une option reçoit d’un bulletin un point par option classée plus bas, et un demi-point par option à égalité avec elle.
compare-how-condorcet = L’option qui bat chacune des autres, une contre une. Un bulletin qui met les deux à égalité reste hors de leur duel{ $abstain ->
    [yes] , comme celui qui en a laissé une en blanc
   *[no] {""}
  }. Un duel nul n’est pas gagné.
compare-how-instant-runoff = L’option qui a le moins de premières places sort, et ses bulletins sont reportés, jusqu’à ce qu’il en reste une. Les dernières à égalité sortent ensemble, sauf s’il ne reste qu’elles. Des premières places à égalité partagent une voix également.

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
