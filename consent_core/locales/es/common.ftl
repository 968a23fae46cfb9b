# Spanish, model-translated from en/common.ftl.

common-text = { $text }
common-quoted = «{ $text }»
common-more = { $count } más
common-voters = { $count } { $count ->
    [one] votante
   *[other] votantes
  }
common-options = { $count } { $count ->
    [one] opción
   *[other] opciones
  }
common-ballots = { $count } { $count ->
    [one] papeleta
   *[other] papeletas
  }
common-size = { $voters } { $voters ->
    [one] votante
   *[other] votantes
  }, { $options } { $options ->
    [one] opción
   *[other] opciones
  }
common-verdict = { $consent ->
    [yes] ✓ Consentimiento
   *[no] ✕ Bloqueada
  }
common-hypothetical = Hipótesis: { $changes }.
