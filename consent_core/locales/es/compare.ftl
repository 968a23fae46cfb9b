# Spanish, model-translated from en/compare.ftl.

compare-picks = Una votación simple elige { $name }, que { $blocked ->
    [yes] esta regla bloquea
   *[no] también tiene consentimiento
  }
compare-ties = Una votación simple da un empate entre { $names }{ $case ->
    [all] , que esta regla bloquea
    [some] , y esta regla bloquea { $blocked }
   *[none] , que tienen consentimiento
  }
compare-others = { $count ->
    [0] Ninguna de las otras cuatro formas de votar elige una opción bloqueada.
   *[other] { $too ->
        [yes] También gana una opción bloqueada con: { $names }.
       *[no] Pero gana una opción bloqueada con: { $names }.
      }
  }
compare-name-plurality = Votación simple (mayoría relativa)
compare-name-approval = Aprobación
compare-name-borda = Borda
compare-name-condorcet = Condorcet
compare-name-instant-runoff = Segunda vuelta instantánea
compare-vote = Forma de votar
compare-picked = Elige
compare-under = Con «{ $rule }»
compare-no-winner = ninguna vence a todas
compare-partly = ✕ Bloqueo: { $names }
compare-shortlists = Qué conserva cada regla de consentimiento
compare-rule = Regla de consentimiento
compare-kept = Conserva
compare-nothing = nada
compare-how = Cómo trata cada una los empates y los blancos
compare-blanks = Todas usan las mismas papeletas, como si nadie hubiera votado tácticamente. Los blancos empatan al final de la papeleta. Si varias opciones empatan en cabeza, se nombran todas.
compare-how-plurality = Más primeros puestos. Una papeleta con varias opciones empatadas en cabeza reparte su voto por igual entre ellas.
compare-how-approval = La que más aceptan. El orden no influye, y un blanco no cuenta como aceptación.
compare-how-borda = Una opción recibe de cada papeleta un punto por cada opción que queda debajo, y medio por cada una con la que empata.
compare-how-condorcet = La opción que vence a cada una de las demás, una contra una. Una papeleta que empata las dos no participa en su duelo{ $abstain ->
    [yes] , ni tampoco la que dejó alguna en blanco
   *[no] {""}
  }. Un empate no es una victoria.
compare-how-instant-runoff = Sale la opción con menos primeros puestos, y sus papeletas pasan a la siguiente, hasta que queda una. Las que empatan con menos salen juntas, salvo que sean las únicas que quedan. Los primeros puestos empatados reparten el voto por igual.
