# Model-translated from English.
# Why one option has consent or is blocked, in whole vetoes, and the words of its picture.
# $shares says that people count by their shares, and $partial that some voters abstain.
# $who is a count with its noun, and $count is the number that its verb agrees with.

## Counting people and shares

terms-of-all = { $shares ->
    [yes] { $partial ->
        [yes] des parts exprimées
       *[no] des parts
      }
   *[no] { $partial ->
        [yes] de ceux qui ont répondu
       *[no] des votants
      }
  }
terms-shares = { $amount } { $one ->
    [yes] part
   *[no] parts
  }
terms-size = { $people } { $people ->
    [one] personne
   *[other] personnes
  } avec { $who }, { $options } { $options ->
    [one] option
   *[other] options
  }
terms-answered = Pour cette option, seuls comptent ceux qui ont répondu : { $who }.
terms-weights = Dans les sommes, les tableaux et le jeu, { $one ->
    [yes] chaque part compte
   *[no] { $unit } parts comptent
  } pour un votant.
terms-by-shares = Chaque personne compte selon ses parts.

## The verdict

reason-blocked = bloquée
reason-not-blocked = non bloquée
reason-consent = consentement
reason-headline = { $name } { $case ->
    [consent] a le
   *[other] est une option
  } { $verdict }{ $although ->
    [yes] , même si
   *[no] , et
  } { $support }.
reason-support = { $extent ->
    [nobody] { $voters ->
        [0] personne n’y a répondu
       *[other] personne{ $partial ->
            [yes] , parmi ceux qui ont répondu,
           *[no] {""}
          } ne l’accepte
      }
    [all] { $voters ->
        [one] le seul votant{ $partial ->
            [yes] {" "}qui a répondu
           *[no] {""}
          } l’accepte
       *[other] les { $voters } votants{ $partial ->
            [yes] {" "}qui ont répondu
           *[no] {""}
          } l’acceptent
      }
   *[some] { $shares ->
        [yes] { $accept } sur { $voters } personnes, avec { $only ->
            [yes] seulement{" "}
           *[no] {""}
          }{ $part } { $of_all },
       *[no] { $only ->
            [yes] seulement{" "}
           *[no] {""}
          }{ $accept } sur { $partial ->
            [yes] les { $voters } qui ont répondu
           *[no] { $voters }
          }
      } { $accept ->
        [one] l’accepte
       *[other] l’acceptent
      }
  }

## Parts of sentences

reason-number = { $count ->
    [1] un
    [2] deux
    [3] trois
    [4] quatre
    [5] cinq
    [6] six
    [7] sept
    [8] huit
    [9] neuf
   *[other] { $count }
  }
reason-number-capital = { $count ->
    [1] Un
    [2] Deux
    [3] Trois
    [4] Quatre
    [5] Cinq
    [6] Six
    [7] Sept
    [8] Huit
    [9] Neuf
   *[other] { $count }
  }
reason-vetoes = { $count ->
    [0] zéro veto
    [one] { $number } veto
   *[other] { $number } vetos
  }
reason-people = { $count } { $noun ->
    [voters] { $count ->
        [one] votant
       *[other] votants
      }
   *[objectors] { $count ->
        [one] opposant
       *[other] opposants
      }
  }
reason-with-shares = { $who } avec { $share } { $of_all }
reason-size = { $shares ->
    [yes] plus de { $share } { $of_all }
   *[no] { $count } { $count ->
        [one] votant
       *[other] votants
      }
  }
reason-labelled = { $who } ({ $labels })
reason-other-options = { $count ->
    [one] une autre option
   *[other] { $count } autres options
  }
reason-same-options = { $count ->
    [one] la même autre option
   *[other] les { $count } mêmes options
  }
reason-that-option = l’autre option

## A group blocks the option

reason-last = { $who } { $count ->
    [one] { $all ->
        [yes] s’y oppose et{" "}
       *[no] {""}
      }la classe
   *[other] { $all ->
        [yes] s’y opposent et{" "}
       *[no] {""}
      }la classent
  } dernière.
reason-one-veto = Cela suffit pour un veto, qui demande ici { $takes }.
reason-near-bottom = { $who } la { $count ->
    [one] classe
   *[other] classent
  } parmi les dernières.
reason-prefer = { $who } { $count ->
    [one] préfère
   *[other] préfèrent tous
  } { $better }.
reason-needs = { $again ->
    [yes] Pour cela, il faut
   *[no] Pour la bloquer, il faut
  } { $vetoes }, car { $members ->
    [some] certains dans le groupe aiment
    [between] à eux tous, ils aiment
   *[all] le groupe aime
  } { $others } { $liking ->
    [less] encore moins
    [same] tout aussi peu
   *[unsure] aussi peu, voire moins
  }.
reason-needs-rest = Pour la bloquer, il faut un veto pour chacune des { $options } options restantes, celle-ci comprise.
reason-needs-all = Pour la bloquer, il faut { $vetoes }, un par option, car { $count ->
    [one] cette personne ne préfère rien d’autre
   *[other] ils ne s’accordent sur rien de mieux
  }.
reason-cost = { $number } { $count ->
    [one] veto demande
   *[other] vetos demandent
  } { $takes }{ $enough ->
    [yes] , le groupe est donc assez grand
   *[no] {""}
  }.
reason-outnumbered = Il y a plus de { $shares ->
    [yes] parts
   *[no] votants
  } contre que pour : { $object } contre { $accept }.
reason-too-many = { $who } s’y { $count ->
    [one] oppose
   *[other] opposent
  }, et il suffirait de { $limit } pour un veto sur chaque option de la liste.
reason-then-blocks = Cette règle la bloque alors, quels que soient les classements.

## No group blocks the option

reason-unopposed = Personne ne s’oppose : aucun groupe ne peut donc bloquer cette option.
reason-no-veto = Les vetos sont désactivés ici : aucun groupe ne peut donc la bloquer.
reason-too-few = Seulement { $who } s’y { $count ->
    [one] oppose
   *[other] opposent
  }, et un veto demande { $takes }.
reason-holds = { $count ->
    [one] { $who } a
   *[other] Les { $who } ont
  } { $holds }.
reason-split = { $everyone ->
    [yes] Les votants
   *[no] { $who } s’y opposent, mais ils
  } ne peuvent s’unir que s’ils s’accordent sur ce qui vaut mieux.
reason-closest = { $count ->
    [one] { $who }
   *[other] Un groupe de { $who }
  } est le plus près de la bloquer{ $exact ->
    [yes] {""}
   *[no] , parmi les groupes essayés
  }.
reason-others-short = Les autres ne peuvent s’unir que s’ils s’accordent sur ce qui vaut mieux, et trop peu le font.
reason-few-last = { $everyone ->
    [yes] Seulement
   *[no] { $objectors } s’y opposent, mais seulement
  } { $who } la { $count ->
    [one] classe
   *[other] classent
  } { $tied ->
    [yes] seule{" "}
   *[no] {""}
  }dernière.
reason-impossible = Même tous ensemble, ils n’auraient pas { $vetoes }.
reason-only-option = C’est la seule option, et ses opposants sont trop peu nombreux pour bloquer toute la liste.

## The reason in one line

reason-line = { $consent ->
    [yes] Aucun groupe{ $everyone ->
        [yes] {""}
       *[no] {" "}d’opposants
      } n’a assez de vetos pour la bloquer.
   *[no] Un groupe{ $everyone ->
        [yes] {""}
       *[no] {" "}d’opposants
      } a assez de vetos pour la bloquer.
  }
reason-line-last = { $who } la { $count ->
    [one] classe
   *[other] classent
  } dernière, et un veto demande { $takes }.
reason-line-group = { $who } { $count ->
    [one] a
   *[other] ont
  } les { $vetoes } qu’il faut pour la bloquer.

## Where the number of voters comes from

why-number = Pourquoi { $shares ->
    [yes] { $share }
   *[no] { $count } { $count ->
        [one] votant
       *[other] votants
      }
  } ?
why-rule = Comment cette règle fonctionne
why-principle = { $by_support ->
    [yes] Cette règle compare les opposants aux partisans : plus de soutien rend donc le veto plus difficile.
   *[no] Les grands groupes ont plus de vetos.
  }
why-share = Répartissez { $shares ->
    [yes] les parts
   *[no] { $count } { $count ->
        [one] votant
       *[other] votants
      }
  }{ $partial ->
    [yes] {" "}ayant répondu
   *[no] {""}
  } entre les { $options } options : { $about ->
    [yes] environ{" "}
   *[no] {""}
  }{ $each } chacune.
why-support = Répartissez { $shares ->
    [yes] les parts de ses partisans
   *[no] { $count ->
        [one] son seul partisan
        [2] ses deux partisans
       *[other] ses { $count } partisans
      }
  } entre les { $options } options : { $about ->
    [yes] environ{" "}
   *[no] {""}
  }{ $each } chacune.
why-broad = Avec ce soutien, { $shares ->
    [yes] la part
   *[no] le nombre de votants
  } pour chacune des { $options } options est { $about ->
    [yes] d’environ{" "}
   *[no] de{" "}
  }{ $each }.
why-scaled = { $double ->
    [yes] Ici les vetos comptent double, donc chacun en demande moitié moins
   *[no] Ici les vetos ont une force de { $strength }, donc divisez aussi par ce nombre
  } : { $about ->
    [yes] environ{" "}
   *[no] {""}
  }{ $each }.
why-total = { $number } { $count ->
    [one] veto demande plus que cela
   *[other] vetos demandent plus de { $count } × { $each } = { $total }
  }{ $shares ->
    [yes] {""}
   *[no] , soit { $takes }
  }.
why-fair = Chaque groupe a ce droit{ $stays ->
    [yes] , et il reste toujours une option
   *[no] {""}
  }.

## The questions that readers ask next

ask-more = Questions fréquentes
ask-join = Pourquoi tous les { $everyone ->
    [yes] votants
   *[no] opposants
  } ne s’unissent-ils pas ?
ask-join-answer = { $outcome ->
    [same] Ils le peuvent, et tous sont déjà comptés ici.
    [blocks] Ils le peuvent, et ensemble ils la bloqueraient aussi. Le groupe cité est celui à qui il faut le moins de vetos.
   *[short] Ensemble, ils auraient { $holds }, mais il leur en faudrait plus, { $needs }, car ils rejettent des choses différentes.
  }
ask-worse = Pourquoi les options moins aimées comptent-elles ?
ask-worse-answer = Sinon, le groupe pourrait écarter cette option et se retrouver avec une autre qu’il aime moins. Les vetos ne comptent que pour cet examen : chaque autre option a le sien.
ask-few = Pourquoi quelques-uns peuvent-ils bloquer ce que la plupart acceptent ?
ask-few-answer = La règle évite à chaque groupe de se voir imposer ses pires options. La majorité a le même droit, et plus de vetos.
ask-few-supporters = Ceux qui acceptent cette option auraient { $vetoes } contre des options qu’ils rejettent tous.

## Counts, contests and sums

reason-unanswered = Personne n’y a répondu, et une option sans réponse n’a pas le consentement.
reason-count = Il lui faut { $who } pour, et elle en a { $has }.
reason-only-counts = Cette règle ne fait que compter : la force d’une opposition n’y change rien.
reason-unrivalled = { $staged ->
    [yes] Aucun veto ne l’arrête, et il
   *[no] Il
  } ne reste aucune rivale pour la battre.
reason-beaten = { $staged ->
    [yes] Personne ne peut y mettre son veto, mais en
   *[no] En
  } duel, elle perd contre { $rival }.
reason-unbeaten = { $staged ->
    [yes] Aucun veto ne l’arrête, et elle gagne chaque duel restant
   *[no] Elle gagne chaque duel
  }, même contre { $rival }.
reason-drawn = { $staged ->
    [yes] Aucun veto ne l’arrête, et aucune rivale restante
   *[no] Aucune rivale
  } ne la bat en duel. Elle est à égalité avec { $rival }.
reason-cycle = { $staged ->
    [yes] Aucun veto ne l’arrête.{" "}
   *[no] {""}
  }Elle perd contre { $rival }, mais les victoires et les égalités tournent en rond : les deux restent donc.
reason-score-accept = { $who } { $count ->
    [one] accepte
   *[other] acceptent
  } { $wins ->
    [yes] cette option mais pas { $rival }
   *[no] { $rival } mais pas cette option
  }, { $none ->
    [yes] et personne ne fait l’inverse
   *[no] contre { $fewer } dans l’autre sens
  }.
reason-score-prefer = Sans compter ceux qui acceptent les deux, { $who } { $count ->
    [one] préfère
   *[other] préfèrent
  } { $wins ->
    [yes] cette option
   *[no] { $rival }
  }, contre { $none ->
    [yes] personne
   *[no] { $fewer }
  } pour { $wins ->
    [yes] { $rival }
   *[no] cette option
  }.
reason-both-answered = Seuls comptent ceux qui ont répondu aux deux.
reason-dominated = Tout le monde trouve { $rival } au moins aussi bien, et parmi les opposants, { $who } la { $count ->
    [one] préfère
   *[other] préfèrent
  }.
reason-undominated = Aucune autre option n’est aussi bonne pour chaque votant et meilleure pour un opposant.
reason-how-dominance-goes = Une option compte comme assez bonne pour qui l’accepte, ou ne l’aime pas moins.
reason-sum = { $partial ->
    [yes] Parmi ceux qui ont répondu, ses
   *[no] Ses
  } scores { $shares ->
    [yes] pondérés{" "}
   *[no] {""}
  }totalisent { $total }, et les barres des votants totalisent { $bar }.
reason-sum-needs = { $strict ->
    [yes] Il lui faut plus, car quelqu’un rejette même sa préférée.
   *[no] Il lui faut au moins autant.
  }
reason-sum-total = Ses scores : { $total }
reason-sum-bar = Les barres des votants : { $bar }
reason-shortfall = Son déficit total sous les barres des votants est { $total }, { $outcome ->
    [least] et aucune option n’en a moins.
    [more] contre seulement { $bar } pour { $rival }.
   *[marks] comme pour { $rival }, mais plus de votants la rejettent alors qu’elle est leur préférée.
  }
reason-shortfall-total = Son déficit : { $total }
reason-shortfall-bar = Le moindre, pour { $name } : { $bar }
reason-scale-ranks = Chaque classement devient des scores, de 0 pour la pire à 1 pour la meilleure.
reason-scale-scores = { $kind ->
    [resistance] La résistance compte en négatif.
   *[points] Les scores comptent tels quels.
  } { $thresholds ->
    [yes] La barre est le seuil du votant.
   *[no] Un seuil manquant se déduit de ce que le votant accepte.
  }

## What would change the verdict

reason-change = Elle { $consent ->
    [yes] serait bloquée avec l’opposition de { $who }, la classant dernière
   *[no] ne serait plus bloquée avec l’accord de { $who }
  }.{ $fewest ->
    [yes] {""}
   *[no] {" "}Il en faudrait peut-être moins.
  }
reason-change-objectors = { $whom ->
    [all] { $count ->
        [one] son seul opposant
       *[other] ses { $count } opposants
      }
    [any] { $count ->
        [one] n’importe lequel de ses opposants
       *[other] { $count } de ses opposants, peu importe lesquels
      }
    [group] { $count ->
        [one] n’importe lequel de ces { $group }
       *[other] { $count } de ces { $group }, peu importe lesquels
      }
    [whole] { $count ->
        [one] cet opposant
        [2] ces deux opposants
       *[other] ces { $count } opposants
      }
   *[particular] { $count ->
        [one] tel opposant précis
       *[other] { $count } opposants précis
      }
  }
reason-change-supporters = { $whom ->
    [all] { $count ->
        [one] son seul partisan
        [2] ses deux partisans
       *[other] ses { $count } partisans
      }
    [any] { $count ->
        [one] n’importe lequel de ses partisans
       *[other] { $count } de ses partisans, peu importe lesquels
      }
   *[particular] { $count ->
        [one] tel partisan précis
       *[other] { $count } partisans précis
      }
  }
reason-change-none = { $consent ->
    [yes] Aucun changement chez ses partisans n’a été trouvé qui la bloquerait.
   *[no] Aucun changement chez ses opposants n’a été trouvé qui lèverait le blocage.
  }
reason-because-others = Il en faut autant parce que d’autres opposants pourraient prendre le relais.
reason-because-support = Cela suffit, car avec { $consent ->
    [yes] moins de partisans, un veto demande moins
   *[no] plus de partisans, un veto demande plus
  } d’opposants.
reason-because-not-last = Il en faut autant, car les opposants qui ne la classent pas dernière ne peuvent pas se joindre à ce veto.
reason-because-last = Ceux qui la classent dernière n’ont besoin que d’un veto{ $by_support ->
    [yes] , et avec moins de partisans il demande moins de votants
   *[no] {""}
  }.
reason-list-matters = Sans { $any ->
    [yes] n’importe quelle autre option
   *[no] { $options }
  } dans la liste, elle { $consent ->
    [yes] serait
   *[no] ne serait pas
  } bloquée{ $by_veto ->
    [yes] , car { $consent ->
        [yes] il faudrait un veto de moins aux opposants
       *[no] les vetos demanderaient plus de votants
      }
   *[no] {""}
  }.
reason-stricter = La règle plus stricte « { $rule } » la bloque.
reason-other-rule = Simple comparaison : le groupe a convenu de « { $rule } » avant de voter.

## Blanks

reason-blanks = Ce blocage repose sur des blancs : { $who } { $count ->
    [one] n’a
   *[other] n’ont
  } pas classé l’option, ce qui revient à { $apart ->
    [yes] {""}
   *[no] s’y opposer et à{" "}
  }la classer dernière.
blanks-note = Elle est jugée parmi ceux qui ont répondu : { $answered }. En outre, { $who } { $count ->
    [one] l’a laissée en blanc et s’abstient
   *[other] l’ont laissée en blanc et s’abstiennent
  }.
blanks-if = { $way ->
    [abstain] Si les blancs étaient des abstentions
   *[object] Si les blancs étaient des objections
  }
blanks-would-turn = { blanks-if }, elle { $consent ->
    [yes] serait bloquée
   *[no] aurait le consentement
  }.
blanks-change = { $consent ->
    [yes] il n’y aurait plus
   *[no] il y aurait
  } consentement pour { $options }
blanks-would-change = { blanks-if }, { $changes }.
blanks-offer = { $way ->
    [abstain] Blancs comme abstentions
   *[object] Blancs comme objections
  }
blanks-with-flag = { $sentence } Ajoutez --blanks { $way ->
    [abstain] abstain
   *[object] object
  } pour le voir.
blanks-ballot-read = { $ballot } S’abstient sur { $options }.
blanks-abstains = { $count ->
    [one] s’abstient
   *[other] s’abstiennent
  }
blanks-by-shares = Les blancs sont des abstentions : partisans et opposants d’une option sont donc dessinés en fractions de ceux qui y ont répondu.
blanks-no-game = Personne n’a répondu sur { $name } : il n’y a donc pas de jeu pour cette option. Choisissez-en une autre sous « Pourquoi ? ».
blanks-shortfall = Le déficit de chaque option est extrapolé de ses répondants à tous les votants.
blanks-principle = Les blancs sont des abstentions : les votants d’une option sont ceux qui y ont répondu.

## The picture

picture-side-accept = { $shares ->
    [yes] { $who }
   *[no] { $count }
  } { $count ->
    [one] l’accepte
   *[other] l’acceptent
  }
picture-side-object = { $shares ->
    [yes] { $who }
   *[no] { $count }
  } s’y { $count ->
    [one] oppose
   *[other] opposent
  }{ $more ->
    [yes] {" "}aussi
   *[no] {""}
  }
picture-side-group = { $plain ->
    [yes] { $count ->
        [one] Celui-ci s’y oppose
       *[other] Ces { $count } s’y opposent
      }
   *[no] Ce groupe : { $who }
  }
picture-tap = { $accepts ->
    [yes] En retourner { $count } contre elle
   *[no] En convaincre { $count }
  }
picture-ask = Pourquoi ?
reason-unit = Une silhouette représente { $count } votants.
picture-unit = Une figure représente { $who }.
picture-better = { $shares ->
    [yes] Ce que préfère ce groupe
   *[no] { $count ->
        [one] Ce que préfère cette personne
       *[other] Ce que préfèrent ces { $count } personnes
      }
  }
picture-worst-first = Les vetos commencent par le bas. Les autres options sont jugées à part.
picture-card = { $count ->
    [1] veto
   *[other] veto { $count }
  }
picture-card-held = Veto numéro { $count }, que le groupe { $held ->
    [yes] a
   *[no] n’a pas
  }
picture-takes = { $shares ->
    [yes] plus de { $share }
   *[no] dès { $count } { $count ->
        [one] votant
       *[other] votants
      }
  }
picture-impossible = trop peu de votants
picture-needed = soutien nécessaire : au moins { $who }
picture-wants = Ce que les opposants préféreraient
picture-backs = { $who } pour { $name }
picture-sit-out = En outre, { $who } { $count ->
    [one] accepte les deux ou les aime autant, et ne prend
   *[other] acceptent les deux ou les aiment autant, et ne prennent
  } pas parti.

## Around the picture

picture-wishes = Ce qui, selon les opposants, la rendrait acceptable
picture-what-would-change = Ce qui changerait cela
picture-show = Montrer
picture-waiting = Calcul du verdict…
picture-searching = Recherche…
picture-switch = L’essayer
picture-hint = ou touchez un votant.
picture-not-searched = Cela n’a pas été cherché. Dans l’application, « Et si… » le cherche sur demande.
reason-shortlisted = Elle reste parmi les options possibles, ce qui ne veut pas dire qu’elle a gagné.
reason-because-remaining = Atteindre la moitié ne suffit pas, car les opposants restants pourraient encore y mettre leur veto.
ask-list = Le reste de la liste compte-t-il ?
reason-all-too-small = Chaque groupe qui s’accorde est trop petit pour la bloquer.
