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
results-majority-blocked = Une majorité accepte aussi { $options }, mais { $count ->
    [one] cette option est bloquée
   *[other] ces options sont bloquées
  }.
results-empty = { $unpopular ->
    [yes] Aucune n’est acceptée ne serait-ce que par la moitié des votants.
   *[no] Chacune rencontre plus d’objection que cette règle n’en permet.
  }
results-closest = { $name } { $tied ->
    [yes] est parmi les options les plus proches du but
   *[no] est l’option la plus proche du but
  }, acceptée par { $accept } sur { $voters }.
results-vote-again = C’est une réponse, pas une erreur. Demandez aux opposants ce qui rendrait une option acceptable, amendez les options et revotez.
results-short-list = Avec seulement { $options } { $options ->
    [one] option
   *[other] options
  }, il faut { $takes } des { $voters } votants pour être sûr d’en bloquer une. Un veto écarte une fraction de la liste : une liste plus longue favorise donc les petits groupes.
results-short-list-no-veto = Avec seulement { $options } { $options ->
    [one] option
   *[other] options
  }, aucun groupe ne peut en bloquer une. Un veto écarte une fraction de la liste : une liste plus longue favorise donc les petits groupes.
results-below-majority = { $options } { $count ->
    [one] a le consentement alors que moins de la moitié des votants l’acceptent.
   *[other] ont le consentement alors que moins de la moitié des votants les acceptent.
  }
results-support = { $accept } sur { $voters } { $accept ->
    [one] accepte
   *[other] acceptent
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
results-line = passé la barre, elle bloque
results-verdict = { $consent ->
    [yes] Consentement :
   *[no] Bloquée :
  }
results-why = Pourquoi ?
results-on-blanks = Cela repose sur des blancs.
results-show-all = Voir les { $count } options
results-caption-vetoes = { $past ->
    [0] Aucune option ne subit de veto : aucune objection ne franchit
    [one] Une option subit un veto : sa plus forte objection franchit
   *[other] { $past } options subissent un veto : leurs plus fortes objections franchissent
  } la barre{ $line ->
    [support] , placée plus loin pour une option plus soutenue
    [none]  ; à cette force, il n’y en a pas
   *[other] {""}
  }.{ $later ->
    [0] {""}
    [one] {" "}Une autre option perd dans les duels.
   *[other] {" "}{ $later } autres options perdent dans les duels.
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
results-with-research = Inclure les règles de recherche
