# Spanish, model-translated from en/steps.ftl.

steps-name-polarised = Polarizado
steps-name-reordered = Reordenado
steps-name-moved = Bajada
steps-name-lines = Rayas trazadas
steps-name-real = Papeletas reales
steps-title-polarised = Empezar donde el bloqueo es evidente
steps-title-reordered = Los miembros reordenan las otras opciones
steps-title-moved = La bajan a su puesto real
steps-title-lines = Aceptan lo que de verdad aceptan
steps-title-real = Los demás votan como lo hicieron de verdad
steps-text-polarised = Imagine que el grupo lo rechaza todo y que los demás ordenan las opciones al revés. { $whole ->
    [yes] Para llegar a { $name } debe tachar toda la lista
   *[no] Pone al final { $lower }
  }: { $bought } de { $options } { $options ->
    [one] opción
   *[other] opciones
  }. Esa parte es menor que { $scaled ->
    [yes] { $omega } veces su parte
   *[no] su parte
  } de los votantes, { $size } de { $voters }, así que { $scaled ->
    [yes] un veto de esta fuerza
   *[no] una regla justa
  } le permite bloquear { $name }.
steps-text-reordered = Nada pasa de estar sobre { $name } a estar debajo, así que su caso es tan bueno como antes.
steps-text-moved = Valorar { $name } menos, o no más que antes, no puede debilitar una objeción a esa opción.
steps-text-lines = Abrirse a otras opciones no puede debilitar su objeción a { $name }.
steps-text-real = El veto de un grupo no depende de los votantes de fuera. Estas son las papeletas reales, y ningún paso pudo levantar el bloqueo de { $name }.
steps-with-axiom = { $text } (El axioma: { $axiom }.)
steps-axiom-polarised = protección de minorías { $scaled ->
    [yes] ω-polarizada
   *[no] polarizada
  }
steps-axiom-reordered = independencia débil de otros candidatos
steps-axiom-moved = monotonía del candidato
steps-axiom-lines = monotonía ante aprobaciones competidoras
steps-axiom-real = localidad
