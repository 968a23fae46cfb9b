# French, model-translated from en/common.ftl.

common-text = { $text }
common-quoted = « { $text } »
common-more = { $count } { $count ->
    [one] autre
   *[other] autres
  }
common-voters = { $count } { $count ->
    [one] votant
   *[other] votants
  }
common-options = { $count } { $count ->
    [one] option
   *[other] options
  }
common-ballots = { $count } { $count ->
    [one] bulletin
   *[other] bulletins
  }
common-size = { $voters } { $voters ->
    [one] votant
   *[other] votants
  }, { $options } { $options ->
    [one] option
   *[other] options
  }
common-verdict = { $consent ->
    [yes] ✓ Consentement
   *[no] ✕ Bloquée
  }
common-hypothetical = Hypothèse : { $changes }.
