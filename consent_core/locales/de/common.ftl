# German, model-translated from en/common.ftl.

common-text = { $text }
common-quoted = „{ $text }“
common-more = { $count } weitere
common-voters = { $count } { $count ->
    [one] Person
   *[other] Abstimmende
  }
common-options = { $count } { $count ->
    [one] Option
   *[other] Optionen
  }
common-ballots = { $count } Stimmzettel
common-size = { $voters } { $voters ->
    [one] Person
   *[other] Abstimmende
  }, { $options } { $options ->
    [one] Option
   *[other] Optionen
  }
common-verdict = { $consent ->
    [yes] ✓ Konsent
   *[no] ✕ Blockiert
  }
common-hypothetical = Was wäre, wenn: { $changes }.
