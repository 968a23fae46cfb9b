# Spanish, model-translated from en/plane.ftl.

plane-name = { $split ->
    [yes] El reparto { $place }
   *[no] El punto { $place }
  }
plane-share = { $name } { $share }
plane-split = { $first }, { $second }, { $third }
plane-on-edge = { $name } está en el límite: demasiado justo para decidir.
plane-needs = { $count ->
    [one] Debe
   *[other] Deben
  } aceptarla { $count } { $count ->
    [one] votante
   *[other] votantes
  }.
plane-other-story = La historia de esta escena trata de otra regla, «{ $rule }»: { $story }
plane-rules = { $name } { $extent ->
    [none] no sufre bloqueo con ninguna de las { $rules } reglas
    [all] sufre bloqueo con las { $rules } reglas
   *[some] sufre bloqueo con { $count } de las { $rules } reglas
  }.
plane-rules-blocking = Hay bloqueo con { $rules }.
plane-principle = { $everyone ->
    [yes] Cualquier grupo puede
   *[no] Los opositores pueden
  } descartar una parte del mapa menor que su parte de los votantes.
plane-who = { $count ->
    [one] Este votante
   *[other] Estos votantes
  }
plane-stance-last = { $who } la { $count ->
    [one] pone la última de todas y no necesita
   *[other] ponen la última de todas y no necesitan
  } descartar ninguna zona.
plane-stance-worst = { $who } la { $count ->
    [one] sitúa
   *[other] sitúan
  } en su peor { $share } del mapa.
plane-stance-mixed = { $who } deben descartar entre todos el { $share } del mapa.
plane-stance-whole = { $who } { $count ->
    [one] no prefiere ninguna otra, así que debe
   *[other] no coinciden en nada mejor, así que deben
  } descartarlo todo.
plane-weighing-scaled = Los vetos cuentan { $strength ->
    [double] el doble
    [triple] el triple
    [half] la mitad
    [more] más
   *[less] menos
  }: su { $share } de los votantes alcanza el { $reach } del mapa.
plane-weighing-support = Esta regla compara el grupo con { $supporters } { $supporters ->
    [one] partidario
   *[other] partidarios
  }: alcanza el { $reach } del mapa.
plane-weighing-broad = A menos apoyo, vetos más fuertes: aquí el grupo alcanza el { $reach } del mapa.
plane-numbers-scaled = Aquí los vetos cuentan { $strength ->
    [double] el doble
    [triple] el triple
   *[more] más
  }, así que más del { $limit } de los votantes puede descartar todo el mapa. Se { $object ->
    [one] opone
   *[other] oponen
  } { $object }, que es más.
plane-too-close = Es demasiado justo para decidir.
plane-free = Con tan poco apoyo, cualquier opositor puede bloquearla.
plane-spared-by-veto = Del veto por sí solo se salvaría.
plane-range = Hay demasiados opositores para fórmulas cerradas: ω* está entre { $low } y { $high }.
plane-notation = |S| = { $size }, μ(Bₛ(c)) = { $area }{ $everyone ->
    [yes] ; solo entre opositores,
   *[no] ,
  } ω*(c) = { $omega }.
plane-wins = Ningún punto la vence cara a cara, porque todos la aceptan.
plane-loses = Todos aceptan otro punto, que la vence cara a cara.
plane-loses-to = Todos aceptan otro punto, como { $point }, que la vence cara a cara.
plane-wins-on-grid = Ningún punto de la cuadrícula la vence decisivamente cara a cara.
plane-loses-on-grid = Otros puntos la vencen decisivamente cara a cara.
plane-on-grid = Los duelos se celebran entre los puntos de una cuadrícula, así que esta parte es aproximada.
plane-budget-none = Esta regla no usa presupuestos.
plane-budget-nobody = Nadie se opone, así que nadie compra.
plane-budget-switched-off = Con fuerza de veto 0, los presupuestos no compran nada.
plane-budget-free = Con tan poco apoyo todo el mapa es gratis, así que cualquier opositor puede comprarlo.
plane-budget-buys = Cada { $everyone ->
    [yes] votante
   *[no] opositor
  } compra tanto mapa como le permite su presupuesto, empezando por lo que menos le gusta.
plane-budget-covers = { $blocks ->
    [yes] Algunos pueden cubrir el punto y todo lo que les gusta menos, y les sobra presupuesto.
    [no] Ningún grupo tiene más de lo necesario para cubrir el punto y todo lo que le gusta menos.
   *[open] Sus presupuestos llegan más o menos hasta el punto.
  }
plane-budget-loses = Aun así la opción queda bloqueada, en los duelos que siguen al veto.
plane-method-grid = Las regiones y los duelos se miden en una cuadrícula.
plane-method-unanimous = El punto y lo que todos aceptan no necesitan cuadrícula; las demás regiones se miden en una.
plane-method-regions = Las regiones se miden en una cuadrícula; el punto, no.
plane-cover = cerca del { $share } del mapa
plane-cover-little = menos del 1 % del mapa
plane-cover-nothing = 0 puntos de la cuadrícula
plane-cover-unanimous = lo que todos aceptan, cerca del { $share } del mapa
plane-cover-unanimous-speck = lo que todos aceptan, menos del 0,01 % del mapa
plane-finding = El consentimiento cubre { $share }
plane-caption = { plane-finding }.
plane-caption-widest = El consentimiento es más amplio con «{ $rule }»: { $share }.
plane-caption-strength = Los puntos más oscuros sobreviven a un veto ajustable más fuerte.
plane-untold = Los votantes y el punto
plane-all-to = Todo para { $name }
plane-all-buyers = { $everyone ->
    [yes] los votantes
   *[no] los opositores
  }
plane-legend-all = todas las opciones
plane-legend-consent = consentimiento: { $share }
plane-legend-on-grid = { $what }, en una cuadrícula
plane-legend-better = lo que prefiere todo el grupo, Bₛ(c)
plane-label-bought = comprado por { $buyer }: { $share }
plane-label-reach =
    su alcance:
    { $clipped ->
    [yes] todo lo que rechazan
   *[no] el peor { $share }
  }
plane-table = Los votantes en este punto
plane-column-voter = Votante
plane-column-count = Cantidad
plane-column-likes = Prefiere
plane-column-stance = En este punto
plane-count = { $count } ({ $share })
plane-likes-near = estar cerca de { $place }
plane-likes-towards = ir hacia { $place }
plane-likes-share = más para { $name }
plane-stance = { $objects ->
    [yes] se opone
   *[no] acepta
  }{ $strongest ->
    [yes] , en el grupo más fuerte
   *[no] {""}
  }
