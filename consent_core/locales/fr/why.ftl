# French, model-translated from en/why.ftl.

why-tab-what-would-change-it = Et si…
why-tab-every-ballot = Chaque bulletin
why-tab-build-a-coalition = Former une coalition
why-tab-this-and-not-that = Celle-ci, pas celle-là
why-tab-notation = Notation de l’article
why-tab-save-a-record = Garder une trace
why-search = Chercher des changements de bulletins (environ 10 secondes au plus)
why-try = Essayer
why-compare-with = La comparer à
why-falling = Ceci est le veto réglable, quelle que soit la règle utilisée. Chaque bande s’arrête au veto le plus fort auquel son option survit (ω*). Le veto équitable vaut 1.
why-in-coins = Le même examen, compté en pièces
why-smallest = Montrer le plus petit groupe qui bloque, pas le plus fort
why-page = Page de bulletins, sur { $pages }
why-take-strongest = Prendre le groupe le plus fort
why-clear = Vider
why-cannot-join = { $name } : exclusion, car nul ne peut aider à bloquer une option qu’il accepte.
why-how-many = { $name } : combien
why-omega = ω*(c) = { $omega }.
why-work-out = Calculer ε* pour cette option
why-epsilons = Excédent de budget local ε* = { $local } ; ε critique de Chooi et al. = { $critical }.

# French, model-translated from en/steps.ftl.

steps-name-polarised = Polarisé
steps-name-reordered = Réordonné
steps-name-moved = Descendue
steps-name-lines = Barres tracées
steps-name-real = Vrais bulletins
steps-title-polarised = Partir d’un blocage évident
steps-title-reordered = Les membres réordonnent les autres options
steps-title-moved = Ils la descendent à sa vraie place
steps-title-lines = Ils acceptent ce qu’ils acceptent vraiment
steps-title-real = Tous les autres votent comme ils l’ont vraiment fait
steps-text-polarised = Imaginez que le groupe rejette tout, et que tous les autres classent les options à l’envers. { $whole ->
    [yes] Pour atteindre { $name }, il doit rayer toute la liste
   *[no] Il classe { $lower } en dernier
  } : { $bought } { $bought ->
    [one] option
   *[other] options
  } sur { $options }. Cette fraction est inférieure à { $scaled ->
    [yes] { $omega } fois sa fraction
   *[no] sa fraction
  } des votants, { $size } sur { $voters } : { $scaled ->
    [yes] un veto de cette force
   *[no] une règle équitable
  } le laisse donc bloquer { $name }.
steps-text-reordered = Rien de ce qui précédait { $name } ne passe après : leur cause reste aussi bonne.
steps-text-moved = Aimer { $name } moins, ou pas plus qu’avant, ne peut pas affaiblir une objection à cette option.
steps-text-lines = S’ouvrir à d’autres options ne peut pas affaiblir leur objection à { $name }.
steps-text-real = Seuls des votants extérieurs au groupe ont changé de bulletin, ce qui ne peut affaiblir son objection à { $name }.

# French, model-translated from en/network.ftl.

network-title = Le réseau de flot pour { $name }
network-setting = La source s donne { $purse } pièces à chaque votant. Elles peuvent aller à toute option qu’il n’aime pas plus que l’option { $name }, et chaque option laisse passer au plus son prix de { $price } vers le puits t.
network-path = Chemin { $number } : { $amount } de plus par { $path }
network-back = Là où le chemin va d’une option à des votants, il reprend des pièces qu’ils y avaient envoyées.
network-through = Il passe { $flow } des { $coins } pièces.
network-nobody = Personne ne s’oppose à { $name } : son réseau n’a pas de votants
network-spared = Toutes les pièces passent : aucun groupe ne bloque { $name }
network-spared-why = La coupe minimale est juste à la source, et aucun votant n’est de son côté.
network-blocked = La coupe minimale est un groupe qui bloque { $name }
network-sides = La source atteint encore { $who }, et par là { $options }.
network-sums = Le groupe détient { $coins } pièces, et ces options coûtent { $cost }.
network-key = { $pooled ->
    [yes] Ce réseau est trop grand pour être parcouru chemin par chemin : ses nœuds sont regroupés selon leur côté de la coupe.{" "}
   *[no] {""}
  }Les nombres sont flot / capacité. Les arcs du milieu sont sans limite.{ $cut ->
    [yes] {" "}Deux traits marquent un arc de la coupe, et le côté de la source est ombré.
   *[no] {""}
  }
network-objectors = Votants
network-options = Options
network-ballots = { $count ->
    [one] Bulletin
   *[other] Bulletins
  } { $numbers }
network-voters = { $side ->
    [cut] Le groupe
    [others] Les autres
   *[all] Tous
  }
network-no-veto = « { $rule } » n’a pas de veto, donc pas de réseau de flot.
network-no-price = À cette force, les vetos sont désactivés : aucun prix n’est atteignable, et il n’y a pas de réseau à dessiner.
network-too-large = Ce réseau a { $edges } arcs, et on en dessine au plus { $most }. Le verdict ne dépend pas de l’image.
network-step = Chemin par chemin
network-start = début
network-cut = la coupe

## The row of links under the first screen

why-link-what-would-change-it = Et si…
why-tab-check-the-sums = Vérifier les calculs
why-link-check-the-sums = Vérifier les calculs
why-tab-tactics = Quelqu’un aurait-il pu l’imposer ?
why-link-tactics = { why-tab-tactics }
why-other-ballots = Et si les bulletins ou la règle étaient différents ?
why-this-rule = Pourquoi cette règle ?
steps-conclusion = Ce sont les vrais bulletins : toute règle qui suit ces principes bloque donc « { $name } ».
steps-principle = Le principe : { $step ->
    [polarised] une minorité unie peut écarter sa part de la liste (protection des minorités { $scaled ->
        [yes] ω-
       *[no] {""}
      }polarisées)
    [reordered] l’ordre des autres options ne compte pas (indépendance faible)
    [moved] descendre n’aide jamais une option (monotonie du candidat)
    [lines] accepter ses rivales n’aide jamais une option (monotonie de la concurrence d’approbation)
   *[real] le veto d’un groupe ne dépend pas des autres (localité)
  }.
steps-key = Les bulletins vont du meilleur au pire et acceptent ce qui est à gauche de la ligne. Le groupe est en gras, et l’or marque ce qui vient de changer.{ $hidden ->
    [0] {""}
    [one] {" "}Un autre votant n’est pas dessiné.
   *[other] {" "}{ $hidden } autres votants ne sont pas dessinés.
  }
steps-leave = Retour à la réponse
lists-title = Et si la liste était différente ?
lists-add = Ajouter { $kind ->
    [clone] une copie de « { $name } »
    [disliked] une option que tous rejettent
   *[loved] une option que tous adorent
  }
lists-drop = Retirer une option…
lists-name = { $kind ->
    [clone] Copie de { $name }
    [disliked] Rejetée par tous
   *[loved] Adorée de tous
  }
lists-change = { $kind ->
    [clone] une copie de { $name } est ajoutée à
    [disliked] une option que tous rejettent est ajoutée à
    [loved] une option que tous adorent est ajoutée à
   *[drop] { $name } est retirée de
  } la liste
lists-same = Aucun verdict ne change.
lists-verdict = « { $name } » { $turned ->
    [yes] { $consent ->
        [yes] n’est plus
       *[no] est maintenant
      }
   *[no] { $consent ->
        [yes] n’est toujours pas
       *[no] est toujours
      }
  } bloquée.
lists-vetoes = Avant, il fallait { $needed } à { $who } pour la bloquer, ce qui demandait { $took }. Maintenant il faut { $needs }, ce qui demande { $takes }.
lists-before = Avant
lists-after = Après
lists-explore = Explorer cette liste sur toutes les pages
tactics-bury = { $shares ->
    [yes] Des opposants détenant { $who } auraient
   *[no] { $count } de ses opposants { $count ->
        [one] aurait
       *[other] auraient
      }
  } pu la bloquer en la classant dernière.{ $fewest ->
    [yes] {" "}Moins n’aurait pas suffi.
   *[no] {" "}Moins aurait peut-être suffi.
  }
tactics-cost = Cela a un coût, car ce qu’ils aiment vraiment le moins remonte : avec les votants essayés, il y aurait alors consentement pour { $options }.
tactics-no-cost = Cela n’aurait rien coûté aux votants essayés : aucune option bloquée n’aurait alors le consentement.
tactics-safe = Aucun autre bulletin de ses opposants n’aurait permis un veto : même tous ensemble, ils n’en ont pas.{ $staged ->
    [yes] {" "}Ils auraient peut-être pu changer les duels qui suivent.
   *[no] {""}
  }
tactics-no-veto = Ce verdict ne repose pas sur un veto des opposants ; seule la recherche ci-dessous s’applique.
tactics-supporters = Aucun autre bulletin de ses partisans n’aurait levé le blocage, car en l’acceptant ils font déjà tout ce qu’ils peuvent.
tactics-gave-up = Ceux qui la bloquent ont renoncé à quelque chose. En rejetant « { $other } » et en la classant dernière, ils l’auraient bloquée à la place, et « { $name } » ne le serait pas.
tactics-gave-up-nothing = Ceux qui la bloquent n’ont pas eu à choisir : classer dernière une option consentie n’aurait pas échangé ce blocage contre un autre.
tactics-note = Chaque bulletin est ici tenu pour sincère, et rien ne suggère que quelqu’un ait menti. Cela va au-delà de l’article, qui laisse la tactique ouverte.
tactics-one-ballot = Un autre bulletin aurait-il mieux servi quelqu’un ?
tactics-gain = Mieux signifie que la pire option consentie en est une qu’ils préfèrent vraiment. S’il ne reste rien, avant ou après, ce n’est pas un gain.
tactics-whose = Le bulletin de qui
tactics-together = Tous ceux qui l’ont déposé, pas un seul
tactics-search = Chercher un meilleur bulletin (10 secondes environ au plus)
tactics-found = Oui, un autre bulletin les aurait mieux servis, si tous les autres avaient voté de même.
tactics-none = Aucun classement complet sans ex æquo ne les aurait mieux servis, où qu’ils tracent la ligne.
tactics-none-tried = La recherche a essayé { $count } { $count ->
    [one] bulletin
   *[other] bulletins
  } sans en trouver de meilleur. Cela ne prouve pas qu’il n’y en a pas.
tactics-ballot = Bulletin
tactics-true = Sincère
tactics-tactical = Tactique
tactics-accepts = Accepte
tactics-rejects = Rejette
tactics-shortlist = Options restantes
tactics-worst = La pire pour eux
