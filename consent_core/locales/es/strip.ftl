# Spanish, model-translated from en/strip.ftl.

strip-best = ← gusta más
strip-worst = gusta menos →
strip-rest = y { $count } { $count ->
    [one] votante
   *[other] votantes
  } más{ $inside ->
    [0] {""}
   *[other] , { $inside } de ellos en el grupo
  }
strip-members = { $all ->
    [yes] en el grupo
   *[no] { $count } en el grupo
  }
strip-stance = { $accepts ->
    [yes] { $count ->
        [one] acepta
       *[other] aceptan
      }
   *[no] { $count ->
        [one] se opone
       *[other] se oponen
      }
  }
strip-key-line = la raya: se acepta lo de su izquierda
strip-key-shade = lo que el grupo debe comprar{ $notation ->
    [yes] {" "}(L_S)
   *[no] {""}
  }
strip-key-coins = { $budgets ->
    [yes] presupuesto colocado
   *[no] monedas colocadas
  }
strip-none = ninguna
strip-ballot = { $name }: aceptadas, { $accepted }; rechazadas, { $rejected }.
strip-description = Papeletas, cada una de mejor a peor.
strip-caption = { $leads ->
    [yes] Ninguna opción la aceptan más votantes que { $name }:
   *[no] Aceptación de { $name }:
  } { $accept } de { $voters }.{ $all ->
    [yes] {""}
   *[no] {" "}Estas son solo { $shown } de { $kinds } papeletas distintas.
  }
