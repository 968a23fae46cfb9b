# German, model-translated from en/axiom.ftl.

axiom-table = Regeln und Axiome
axiom-column = Axiom
axiom-of-principle = { $principle }: { $axiom }
axiom-cell = { $status ->
    [fails] ✕ verletzt
    [proved] ✓ bewiesen
   *[search] ✓ Suche
  }
axiom-cell-title = { $status ->
    [fails] { $rule } verletzt { $axiom }
    [proved] { $rule } erfüllt { $axiom }
   *[search] { $rule } scheint { $axiom } zu erfüllen
  }
axiom-proved = Bewiesen: { $source }.
axiom-searched = Nur eine Suche stützt das: { $tried } kleine Profile ergaben kein Gegenbeispiel.
axiom-counterexample = Ein Gegenbeispiel
axiom-found-by-search = Durch Suche gefunden
axiom-twin = Zwilling { $number }
axiom-newcomer = Neuzugang
axiom-breach-swap = Die Abstimmenden tauschen Stimmzettel, und { $name } { $had ->
    [yes] verliert den
   *[no] erhält
  } Konsent.
axiom-breach-otherwise = Eine Person von Stimmzettel { $ballot } stimmt anders, aber nicht darin, ob sie die Option akzeptiert, und { $name } { $had ->
    [yes] verliert den
   *[no] erhält
  } Konsent.
axiom-breach-lower-line = Eine Person von Stimmzettel { $ballot } senkt ihre Linie, um die Option zu akzeptieren, und { $name } verliert den Konsent.
axiom-breach-newcomer = Eine neue Person kommt hinzu, die die Option ablehnt, und { $name } erhält Konsent.
axiom-breach-twin = { $name } und der Zwilling dieser Option erhalten verschiedene Urteile.
axiom-breach-beside-unanimous = Alle akzeptieren { $best }, doch { $name } hat Konsent, und diese Option akzeptieren nicht alle.
axiom-breach-unanimous = Alle akzeptieren { $name }, und doch ist die Option blockiert.
axiom-breach-majority = { $name } hat Konsent, obwohl die Option von { $approvals } der { $voters } akzeptiert wird.
axiom-breach-minority = { $name } hat Konsent, obwohl { $size } von { $voters } die Option { $size ->
    [one] ablehnt und allein ans Ende setzt
   *[other] ablehnen und allein ans Ende setzen
  }.
axiom-breach-empty = Keine Option hat Konsent.
axiom-check-breach = Nach „{ $rule }“: { $breach }
axiom-check-clean = Nach „{ $rule }“: kein Verstoß bei Ihren Stimmzetteln, in { $tried } { $tried ->
    [one] Versuch
   *[other] Versuchen
  }.
axiom-check-stopped = { axiom-check-clean } Die Prüfung wurde nach { $seconds } Sekunden angehalten.
axiom-give-up = Keine Regel bietet all das. Verzichten Sie auf { $wishes }.
axiom-give-up-several = Keine Regel bietet all das. Wählen Sie einige Wünsche ab.
axiom-not-promised = Sie verspricht nicht: { $wishes }.
