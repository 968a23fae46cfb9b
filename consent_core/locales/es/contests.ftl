# Spanish, model-translated from en/contests.ftl.

contests-title = Los duelos de { $name }
contests-caption = { $name } gana { $wins } de { $contests } { $contests ->
    [one] duelo
   *[other] duelos
  }.
contests-top = El conjunto de Smith está sombreado: { $options }.{ $rest ->
    [0] {""}
   *[other] {" "}Cada opción de dentro vence a todas las de fuera.
  }
contests-key = { $ring ->
    [yes] Las flechas van de la ganadora a la perdedora.
   *[no] Cada opción vence a las de debajo, salvo donde una flecha sube desde la ganadora o un arco discontinuo marca un empate. En la cuadrícula, si cabe, un cuadrado lleno es una victoria de su fila.
  }{ $hidden ->
    [0] {""}
   *[other] {" "}La tabla tiene { $hidden } más.
  }
contests-described = { $own } { $top } { $key }
contests-smith = Conjunto de Smith
contests-scores = { $name } : esta
contests-head-against = Contra
contests-head-own = Votantes por ella
contests-head-other = Por la otra
contests-head-result = Resultado
contests-result = { $result ->
    [wins] gana
    [loses] pierde
   *[ties] empata
  }{ $dominated ->
    [yes] , y no es mejor para nadie
   *[no] {""}
  }
