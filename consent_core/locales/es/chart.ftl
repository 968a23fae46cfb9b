# Spanish, model-translated from en/chart.ftl.

chart-option = Opción
chart-options = Opciones
chart-verdict = Veredicto
chart-reason = Motivo
chart-accept = Aceptan
chart-of = { $count } de { $voters }
chart-compared = Las reglas comparadas
chart-support-and-objection = Apoyo y objeción
chart-objection = Objeción (1 = un veto justo)
chart-spared-up-to = A salvo hasta la fuerza (ω*)
chart-x = Votantes que la aceptan
chart-y = Fuerza de la objeción
chart-hover = { $verdict }, objeción { $objection }
chart-title = { $finding } con «{ $rule }»
chart-note = Un veto salva lo que está en su línea o por debajo. La regla de mayoría conserva lo que está en su línea o a la derecha.{ $case ->
    [staged] {" "}Los duelos pueden bloquear después una opción que el veto salva.
    [none] {" "}«{ $rule }» no tiene línea aquí: el apoyo y la objeción no bastan para decidir.
   *[line] {""}
  } ● tiene consentimiento, ✕ está bloqueada, ▲ se sale por arriba.
chart-fallen = Con fuerza { $omega }, { $fallen ->
    [one] ha
   *[other] han
  } caído { $fallen } de { $options } { $options ->
    [one] opción
   *[other] opciones
  }
