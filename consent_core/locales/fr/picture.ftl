# French, model-translated from en/picture.ftl.

picture-label = { $label } ({ $count }{ $part ->
    [yes] {" "}sur { $all }
   *[no] {""}
  })
picture-segment = { $labelled ->
    [yes] { $label } :{" "}
   *[no] {""}
  }{ $count } { $accepts ->
    [yes] { $count ->
        [one] l’accepte
       *[other] l’acceptent
      }
   *[no] { $count ->
        [one] s’oppose
       *[other] s’opposent
      }
  }.
picture-tap = { $accepts ->
    [yes] En retourner { $count } contre elle
   *[no] En convaincre { $count }
  }
picture-everyone = Tous les votants
picture-others = Autres votants
picture-accept-of = { $accept } sur { $voters } { $accept ->
    [one] accepte
   *[other] acceptent
  }
picture-accept = { $count } { $count ->
    [one] l’accepte
   *[other] l’acceptent
  }
picture-object = { $count } { $count ->
    [one] s’oppose
   *[other] s’opposent
  }
picture-supporters = { $count ->
    [1] Son seul partisan : cette règle pèse les opposants face à lui
   *[other] Ses { $count } partisans : cette règle pèse les opposants face à eux
  }
picture-other-objectors = { $count } { $count ->
    [one] autre s’oppose, mais aurait
   *[other] autres s’opposent, mais auraient
  } plus à écarter
picture-group = Ce groupe : { $count }, soit { $share } { $supporters ->
    [yes] de ce nombre
   *[no] des votants
  }
picture-reach = il couvre donc { $reach } de la liste{ $short ->
    [0] {""}
    [one]  : il manque un votant
   *[other]  : il manque { $short } votants
  }
picture-tile = { $name } : { $consent ->
    [yes] a le consentement
   *[no] option bloquée
  }.
picture-ask = Pourquoi ?
picture-better = { $ranked ->
    [yes] Ce qu’ils préfèrent
   *[no] Tous préfèrent celles-ci
  }
picture-must-go = { $order ->
    [tied] Dernières à égalité, elles comptent ensemble.
    [ranked] Ce qu’ils aiment le moins.
   *[mixed] Certains ne les aiment pas mieux.
  } Pour la bloquer, ils doivent en écarter { $count } sur { $options }, soit { $share }
picture-many-better = { $count } que tous préfèrent
picture-many-must-go = Pour la bloquer, ils doivent écarter { $count ->
    [0] celle-ci seulement
    [one] celle-ci et une autre
   *[other] celle-ci et { $count } autres
  } : { $share }
picture-needed = il lui faut { $share }
picture-number = { $count }
picture-wants = Ce que les opposants préféreraient
picture-step = Avec { $better } en commun parmi les meilleures, le plus grand groupe compte { $voters }, et il en faudrait { $takes }.
picture-closest = Tous préfèrent { $better ->
    [1] la même option
   *[other] les mêmes { $better } options
  } :
picture-would-take = il en faudrait { $count }
picture-largest = le plus grand groupe { $exact ->
    [yes] compte
   *[no] trouvé compte
  } { $count }
picture-in-common = Combien d’options tout un groupe lui préfère. Il doit écarter toutes les autres : plus il en préfère, moins il faut de votants.
picture-backs = { $count } pour { $name }
picture-sit-out = { $count } { $count ->
    [one] autre reste
   *[other] autres restent
  } en dehors, acceptant les deux ou n’en préférant aucune.
picture-what-would-change = Ce qui changerait cela
picture-is-that-fair = Est-ce juste ?
picture-wishes = Qu’est-ce qui la rendrait acceptable ?
picture-show = Montrer
picture-hint = Touchez un votant pour le faire changer d’avis{ $tiles ->
    [yes] , ou une option pour comprendre son ✓ ou son ✕
   *[no] {""}
  }.
picture-waiting = Calcul du verdict…
picture-searching = Recherche…
picture-not-searched = Cela n’a pas été cherché. Dans l’application, « Autres changements » cherche sur demande.
