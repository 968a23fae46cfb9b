# French, model-translated from en/chart.ftl.

chart-option = Option
chart-options = Options
chart-verdict = Verdict
chart-reason = Raison
chart-accept = Acceptent
chart-of = { $count } sur { $voters }
chart-compared = Les règles comparées
chart-support-and-objection = Soutien et objection
chart-objection = Objection (1 = un veto équitable)
chart-spared-up-to = Épargnée jusqu’à la force (ω*)
chart-x = Votants qui l’acceptent
chart-y = Force de l’objection
chart-hover = { $verdict }, objection { $objection }
chart-title = { $finding } avec « { $rule } »
chart-note = Un veto épargne ce qui est sur sa ligne ou en dessous. La règle de majorité garde ce qui est sur sa ligne ou à droite.{ $case ->
    [staged] {" "}Les duels peuvent ensuite bloquer une option que le veto épargne.
    [none] {" "}« { $rule } » n’a pas de ligne ici : le soutien et l’objection ne suffisent pas à trancher.
   *[line] {""}
  } ● a le consentement, ✕ est bloquée, ▲ dépasse en haut.
chart-fallen = À la force { $omega }, { $fallen } { $fallen ->
    [one] option
   *[other] options
  } sur { $options } { $fallen ->
    [one] est tombée
   *[other] sont tombées
  }
