# Tables and charts of a whole decision.

chart-option = Option
chart-options = Options
chart-verdict = Verdict
chart-reason = Reason
chart-accept = Accept
chart-of = { $count } of { $voters }
chart-compared = The rules compared
chart-support-and-objection = Support and objection
chart-objection = Objection (1 = a fair veto)
chart-spared-up-to = Spared up to strength (ω*)
chart-x = Voters who accept it
chart-y = Strength of the objection
chart-hover = { $verdict }, objection { $objection }
chart-title = { $finding } under { $rule }
chart-note = A veto spares what lies on or below its line. The majority rule keeps what lies on or to the right of its line.{ $case ->
    [staged] {" "}The contests can then block an option that the veto spares.
    [none] {" "}{ $rule } has no line here: support and objection alone do not settle it.
   *[line] {""}
  } ● has consent, ✕ is blocked, ▲ is off the top.
chart-fallen = At strength { $omega }, { $fallen } of { $options } { $options ->
    [one] option
   *[other] options
  } { $fallen ->
    [one] has
   *[other] have
  } fallen
