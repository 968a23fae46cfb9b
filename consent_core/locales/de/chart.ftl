# German, model-translated from en/chart.ftl.

chart-option = Option
chart-options = Optionen
chart-verdict = Urteil
chart-reason = Grund
chart-accept = Akzeptieren
chart-of = { $count } von { $voters }
chart-compared = Die Regeln im Vergleich
chart-support-and-objection = Zustimmung und Einwand
chart-objection = Einwand (1 = ein faires Veto)
chart-spared-up-to = Verschont bis Stärke (ω*)
chart-x = Abstimmende, die sie akzeptieren
chart-y = Stärke des Einwands
chart-hover = { $verdict }, Einwand { $objection }
chart-title = { $finding } nach „{ $rule }“
chart-note = Ein Veto verschont, was auf oder unter seiner Linie liegt. Die Mehrheitsregel behält, was auf oder rechts von ihrer Linie liegt.{ $case ->
    [staged] {" "}Die Duelle können dann eine Option blockieren, die das Veto verschont.
    [none] {" "}„{ $rule }“ hat hier keine Linie: Zustimmung und Einwand allein entscheiden das nicht.
   *[line] {""}
  } ● hat Konsent, ✕ ist blockiert, ▲ liegt über dem Rand.
chart-fallen = Bei Stärke { $omega } { $fallen ->
    [one] ist
   *[other] sind
  } { $fallen } von { $options } { $options ->
    [one] Option
   *[other] Optionen
  } gefallen
