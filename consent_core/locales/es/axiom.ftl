# Spanish, model-translated from en/axiom.ftl.

axiom-table = Reglas frente a axiomas
axiom-column = Axioma
axiom-of-principle = { $principle }: { $axiom }
axiom-cell = { $status ->
    [fails] ✕ falla
    [proved] ✓ probado
   *[search] ✓ búsqueda
  }
axiom-cell-title = { $status ->
    [fails] { $rule } incumple { $axiom }
    [proved] { $rule } cumple { $axiom }
   *[search] { $rule } parece cumplir { $axiom }
  }
axiom-proved = Probado: { $source }.
axiom-searched = Solo lo respalda una búsqueda: { $tried } perfiles pequeños no dieron ningún contraejemplo.
axiom-counterexample = Un contraejemplo
axiom-found-by-search = Hallado por búsqueda
axiom-twin = Gemela { $number }
axiom-newcomer = Recién llegado
axiom-breach-swap = Los votantes intercambian papeletas, y { $name } { $had ->
    [yes] pierde
   *[no] gana
  } el consentimiento.
axiom-breach-otherwise = Un votante de la papeleta { $ballot } vota de otro modo, pero no en si acepta la opción, y { $name } { $had ->
    [yes] pierde
   *[no] gana
  } el consentimiento.
axiom-breach-lower-line = Un votante de la papeleta { $ballot } baja su raya para aceptar la opción, y { $name } pierde el consentimiento.
axiom-breach-newcomer = Se suma un votante que se opone a la opción, y { $name } gana el consentimiento.
axiom-breach-twin = { $name } y su opción gemela reciben veredictos distintos.
axiom-breach-beside-unanimous = Todos aceptan { $best }, pero { $name } tiene consentimiento, y esa opción no la aceptan todos.
axiom-breach-unanimous = Todos aceptan { $name }, y aun así la opción está bloqueada.
axiom-breach-majority = { $name } tiene consentimiento, aunque la opción es aceptada por { $approvals } de { $voters }.
axiom-breach-minority = { $name } tiene consentimiento, aunque { $size } de { $voters } { $size ->
    [one] rechaza la opción y la pone
   *[other] rechazan la opción y la ponen
  } sola en último lugar.
axiom-breach-empty = Ninguna opción tiene consentimiento.
axiom-check-breach = Con «{ $rule }»: { $breach }
axiom-check-clean = Con «{ $rule }»: ningún incumplimiento en sus papeletas, en { $tried } { $tried ->
    [one] prueba
   *[other] pruebas
  }.
axiom-check-stopped = { axiom-check-clean } La comprobación se detuvo a los { $seconds } segundos.
axiom-give-up = Ninguna regla da todo eso. Renuncie a { $wishes }.
axiom-give-up-several = Ninguna regla da todo eso. Desmarque algunas necesidades.
axiom-not-promised = No promete { $wishes }.
