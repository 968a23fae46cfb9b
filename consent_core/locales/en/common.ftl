# Phrases that many areas use.

common-text = { $text }
common-quoted = “{ $text }”
common-more = { $count } more
common-voters = { $count } { $count ->
    [one] voter
   *[other] voters
  }
common-options = { $count } { $count ->
    [one] option
   *[other] options
  }
common-ballots = { $count } { $count ->
    [one] ballot
   *[other] ballots
  }
common-size = { $voters } { $voters ->
    [one] voter
   *[other] voters
  }, { $options } { $options ->
    [one] option
   *[other] options
  }
common-verdict = { $consent ->
    [yes] ✓ Consent
   *[no] ✕ Blocked
  }
common-hypothetical = Hypothetical: { $changes }.
