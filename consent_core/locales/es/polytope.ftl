# Spanish, model-translated from en/polytope.ftl.

polytope-this-point = Este punto
polytope-feature = Rasgo { $number }
polytope-vertex = Vértice { $number }
polytope-open = { $name } es una opción demasiado justa para decidir, y { $support }.
polytope-stance-some = { $who } { $count ->
    [one] debe
   *[other] deben
  } descartar cerca del { $share } de las opciones: todo lo que { $count ->
    [one] no valora
   *[other] alguno de ellos no valora
  } más.
polytope-stance-little = { $who } apenas { $count ->
    [one] necesita
   *[other] necesitan
  } descartar nada: casi toda opción es mejor para el grupo.
polytope-stance-most = { $who } { $count ->
    [one] debe
   *[other] deben
  } descartar casi todas las opciones.
polytope-stance-whole = { $who } { $count ->
    [one] no prefiere ninguna otra, así que debe
   *[other] no coinciden en nada mejor, así que deben
  } descartarlo todo.
polytope-weighing = { $weighing ->
    [scaled] Con esta fuerza, su { $share } de los votantes alcanza el { $reach }.
    [support] Esta regla compara el grupo con { $supporters } { $supporters ->
        [one] partidario
       *[other] partidarios
      }: alcanza el { $reach }.
   *[broad] A menos apoyo, vetos más fuertes: aquí el grupo alcanza el { $reach }.
  }
polytope-numbers = Aquí los vetos cuentan { $strength ->
    [double] el doble
    [triple] el triple
   *[more] más
  }, así que más del { $limit } de los votantes puede descartar todas las opciones. Se { $object ->
    [one] opone
   *[other] oponen
  } { $object }, que es más.
polytope-takes = Hacen falta de { $fewest } a { $most }; { $count ->
    [one] es
   *[other] son
  } { $count }.
polytope-price-in-range = La medición no permite saber si algún grupo la bloquea, así que el veto queda abierto.
polytope-bar-reach = Alcanzan el { $share } de las opciones
polytope-bar-must-go = A descartar: cerca del { $share }
polytope-range-sampled = ω* está entre { $low } y { $high }, con una confianza del { $confidence }, según { $points } puntos muestreados.
polytope-range-qhull = ω* está entre { $low } y { $high }, según volúmenes medidos por Qhull.
polytope-everyone-sampled = El veto de todos los votantes se muestrea, con una confianza del { $confidence }.
polytope-notation = |S| = { $size }, y μ(Bₛ(c)) está entre { $low } y { $high }.
polytope-wins = Ningún punto muestreado la vence decisivamente cara a cara.
polytope-loses = Algunos puntos muestreados la vencen decisivamente cara a cara.
polytope-unanimity-open = No se sabe si todos aceptan otro punto, que la vencería.
polytope-contests-sampled = No se halló ningún punto que todos acepten, así que se enfrentó a { $count } { $count ->
    [one] punto muestreado
   *[other] puntos muestreados
  }. No se afirma ninguna confianza para esa etapa.
polytope-whole-space = { $whole ->
    [yes] Este es todo el espacio.
   *[no] Este es un corte que pasa por el punto. Cada veredicto es del espacio entero, en sus { $dimensions } dimensiones.
  }
polytope-cover = El consentimiento { $extent ->
    [none] no cubre ningún punto de una cuadrícula
    [little] cubre menos del 1 %
   *[some] cubre cerca del { $share }
  } { $whole ->
    [yes] del espacio
   *[no] del corte
  }, según una estimación por muestreo.
polytope-thin-slice = Aquí el corte es demasiado fino para dibujar: mueva un regulador hacia el centro.
polytope-label-preferred = el grupo prefiere
polytope-legend-consent = consentimiento estimado
polytope-handle = El punto que se juzga, en { $place }. Se mueve con las flechas.
polytope-drag = { $sliders ->
    [0] Arrastre el punto.
    [one] Arrastre el punto, o mueva el regulador para otro corte.
   *[other] Arrastre el punto, o mueva un regulador para otro corte.
  }
polytope-more = { $sliders ->
    [0] Escribir un punto
   *[other] Dibujar otros rasgos o escribir un punto
  }
polytope-axes = Dibujar
polytope-axis = Rasgo dibujado { $number }
polytope-name-a-point = El archivo es una escena. Indique un punto que juzgar, como --at { $example }.
polytope-one-shape = Dé las opciones de una sola forma: como «vertices», como los «bounds» de una caja o como «polygon».
polytope-no-polygon = Esto necesita una escena con «polygon», y el archivo tiene «vertices» o «bounds». Ábralo en la página Mapa o con consent decide.
polytope-feature-count = La escena tiene { $count } rasgos y admite de 1 a { $most }. Omita algunos.
polytope-dimensions = Los vértices abarcan { $count } dimensiones, y se admiten { $most }. Omita rasgos o dé una caja por sus «bounds».
polytope-too-complex = La superficie del politopo tiene más de { $most } piezas. Dé menos vértices, o una caja por sus «bounds».
polytope-one-point = La escena solo tiene una opción y, por tanto, no tiene volumen. Dé al menos dos vértices distintos, o límites más amplios.
polytope-length = { $what } tiene { $count } { $count ->
    [one] número
   *[other] números
  }, y la escena, { $size } { $size ->
    [one] rasgo
   *[other] rasgos
  }. Dé un número para cada uno.
polytope-names = Hay { $count } nombres para { $size } rasgos. Nombre todos o ninguno.
polytope-no-vector = { $what } es { $value }. Dé una lista de números entre −10¹² y 10¹², como [0.5, 0.25, 1].
polytope-no-bounds = Los límites del rasgo { $number } son { $value }. Dé su valor mínimo y su máximo, como [-1, 1].
polytope-bounds-order = Los límites del rasgo { $number } están al revés. Dé primero el menor.
polytope-no-direction = Votante { $number }: la dirección es toda ceros. Dé peso a algún rasgo.
polytope-far-voter = Votante { $number }: el punto ideal está a más de { $most } anchuras del politopo. Acérquelo, o dé una dirección y un umbral.
polytope-outside = El punto { $point } está fuera del politopo. Llévelo dentro, por ejemplo a { $example }.
polytope-other-total = Las partes { $point } suman { $sum }. Haga que sumen { $total }; valen fracciones como 1/3.
