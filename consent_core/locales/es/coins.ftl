# Spanish, model-translated from en/coins.ftl.

coins-amount = { $kind ->
    [budget] un presupuesto de { $amount }
    [part] { $amount } de moneda
    [one] { $amount } moneda
   *[other] { $amount } monedas
  }
coins-unit = { $budgets ->
    [yes] Presupuesto
   *[no] Monedas
  }
coins-illustrate = Las monedas solo ilustran: nadie ha gastado ninguna. Cada opción se juzga con las bolsas llenas, y una opción comprada aquí conserva su propio veredicto.
coins-group = { $who } { $everyone ->
    [yes] { $count ->
        [one] está en contra
       *[other] se unen en contra
      }
   *[no] { $count ->
        [one] se opone
       *[other] se oponen
      }
  }
coins-only-option = { $group }, y no hay otra opción.
coins-last = { $group } y la { $count ->
    [one] pone
   *[other] ponen
  } en último lugar.
coins-whole-list = { $group }, pero { $count ->
    [one] no prefiere ninguna otra opción, así que tendría
   *[other] no hay opción que todos prefieran, así que tendrían
  } que comprar toda la lista.
coins-prefers = { $group } y { $count ->
    [one] prefiere
   *[other] prefieren
  } { $better }.
coins-must-buy = Para librarse de ella, el grupo debe comprar también { $rest }, que { $count ->
    [one] no valora
   *[other] al menos uno de ellos no valora
  } más.
coins-prices = Imagine que cada votante tiene { $purse } y que cada opción cuesta { $price }{ $by_support ->
    [yes] {" "}(una por cada votante que acepta esta)
   *[no] {""}
  }.
coins-product = { $times ->
    [1] { $total }
   *[other] { $times } × { $each } = { $total }
  }
coins-sums = Un bloqueo exige más de { $takes }, y el grupo tiene { $holds }{ $outcome ->
    [enough] , lo que basta.
    [level] . La cantidad exacta no bloquea.
   *[short] , es decir, { $short } menos.
  }
coins-worthless = Con fuerza de veto 0 las monedas no compran nada, así que ningún grupo puede bloquearla.
coins-free = Con tan poco apoyo no cuesta nada, así que cualquier opositor puede bloquearla, y { $count } { $count ->
    [one] votante se opone
   *[other] votantes se oponen
  }.
coins-closest = Ningún grupo puede pagar el bloqueo. Este es el que más se acerca.
coins-one-group = Entre sus { $count } opositores, basta un grupo.
coins-numbers-alone = Su número basta para decidirlo, sea cual sea su orden.
coins-holds = El grupo tiene { $amount }
coins-takes = Un bloqueo exige más que { $amount }
coins-bars-caption = El grupo { $blocks ->
    [yes] tiene
   *[no] no tiene
  } más de lo que cuesta un bloqueo.
coins-notation-empty = Ningún votante desaprueba c, así que no hay S, y ω*(c) = ∞.
coins-notation = |S| = { $size }, B_S(c) = {"{"}{ $better }{"}"}, L_S = {"{"}{ $lower }{"}"}.{ $budgets ->
    [yes] {" "}μ(B_S(c)) = { $comparison }.
   *[no] {""}
  } { $accepted ->
    [yes] S incluye votantes que aceptan c, así que solo cuenta con PVC, y no para ω*(c).
   *[no] S bloquea con ω-DVC para ω > { $omega }.
  }
coins-nobody-can-join = Nadie puede unirse
coins-all-accept = Todos aceptan esta opción, así que no se puede formar ningún grupo.
coins-tick = Marque votantes para formar un grupo
coins-each-member = Cada miembro aporta monedas, pero también puede añadir opciones que el grupo debe comprar.
coins-trial = Este grupo { $blocks ->
    [yes] la bloquea
   *[no] no la bloquea
  }
coins-no-price = { $free ->
    [yes] No cuesta nada.
   *[no] Con fuerza 0 las monedas no compran nada.
  }
