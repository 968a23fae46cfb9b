# French, model-translated from en/network.ftl.

network-title = Le réseau de flot pour { $name }
network-setting = La source s donne { $purse } pièces à chaque votant. Elles peuvent aller à toute option qu’il n’aime pas plus que { $name }, et chaque option laisse passer au plus son prix de { $price } vers le puits t.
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
