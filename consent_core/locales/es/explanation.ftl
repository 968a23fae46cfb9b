# Model-translated from English.
# Ballots and groups of voters. Nothing is guessed about a label's grammar.

group-counted = { $label } ({ $count })
group-numbered = Grupo { $label }
group-and-ballot = { $label }, papeleta { $number }
group-unlabelled = { $count ->
    [one] Papeleta { $number }
   *[other] { $count } votantes ({ $merged ->
        [yes] como la papeleta
       *[no] papeleta
      } { $number })
  }
group-ballots = { $count ->
    [one] papeleta
   *[other] papeletas
  } { $numbers }
group-described = { $voters } ({ $what })
group-others = { $count } sin etiqueta
group-part = { $label }: { $count } de { $all }
group-and-ballots = { $labels }, { $ballots }
group-ballot-read = La papeleta { $number }{ $single ->
    [yes] {""}
   *[no] {" "}({ $who })
  } acepta { $accepted }. Rechaza { $rejected }.
group-tier = { $options }{ $count ->
    [one] {""}
   *[other] {" "}(en empate)
  }
group-more-tiers = otras
group-nothing = nada
group-then = { $first }, luego { $rest }

# Spanish, model-translated from en/changes.ftl.

changes-minds = { $which ->
    [lost] {""}
   *[other] { $won } { $won ->
        [one] opositor pasa
       *[other] opositores pasan
      } a aceptar { $name }
  }{ $which ->
    [both] , y{" "}
   *[other] {""}
  }{ $which ->
    [won] {""}
   *[other] { $lost } { $lost ->
        [one] partidario se vuelve
       *[other] partidarios se vuelven
      } { $which ->
        [both] en contra
       *[other] contra { $name }
      }
  }
changes-minds-back = devolverles su opinión
changes-if = { $consent ->
    [yes] Quedaría bloqueada
   *[no] Dejaría de estar bloqueada
  } con este cambio: { $change }.
changes-if-proved = { $sentence } { $proof }
changes-win-over = { $who } { $count ->
    [one] pasa
   *[other] pasan
  } a aceptar { $name }
changes-newcomers = se { $count ->
    [one] suma
   *[other] suman
  } { $count } { $count ->
    [one] votante nuevo que acepta
   *[other] votantes nuevos que aceptan
  } { $consent ->
    [yes] todo menos
   *[no] solo
  } { $name }
changes-proof-smallest = La búsqueda demostró que con menos no basta.
changes-proof-unshrinkable = No se puede prescindir de ninguno, pero puede existir un grupo menor.
changes-proof-enough = Con eso basta; quizá basten menos.
changes-no-winning-over = Con esta regla no bastaría con convencer a sus opositores.
changes-no-time = Se acabó el tiempo antes de encontrar un grupo al que convencer.
changes-no-strength = Nadie se opone, así que ningún veto es nunca lo bastante fuerte para bloquearla.
changes-strength = Con el veto ajustable queda bloqueada cuando la fuerza supera { $exact }{ $differ ->
    [yes] {" "}({ $rough })
   *[no] {""}
  }.
changes-other-rule = Con «{ $rule }» { $consent ->
    [yes] está bloqueada
   *[no] tiene consentimiento
  }.
changes-rules-agree = Las cuatro reglas principales coinciden en esta opción.
changes-standing = { $headline } { $line }
changes-same-verdict = Ambas { $consent ->
    [yes] tienen consentimiento
   *[no] están bloqueadas
  }. El consentimiento es una preselección: no las ordena.
changes-head-to-head = Cara a cara, sin quienes aceptan ambas, { $kept } tiene { $own } { $own ->
    [one] votante
   *[other] votantes
  } y { $lost } tiene { $other }.
changes-not-how-many = Así que no se trata de cuántos están contra { $lost }, sino de lo abajo que ponen esa opción y de cuánto coinciden.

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
coins-illustrate = Las monedas solo sirven para comprobar el resultado: nadie gastó ninguna. Cada opción tiene su propia prueba, en la que todos vuelven a tener todas sus monedas.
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

# Spanish, model-translated from en/choice.ftl.

choice-offer = Elegir una
choice-again = Votar de nuevo en una sala
choice-how = Cómo elegir
choice-leave = No elegir
choice-seed = Semilla del sorteo
choice-way-least-objection = Menor objeción
choice-way-most-accepted = La más aceptada
choice-way-head-to-head = Cara a cara
choice-way = Forma de elegir: { $way }.
choice-ours = Elegir una es un añadido nuestro: el estudio en que se basan las reglas termina en la preselección.
choice-chosen = Se elige { $name }.
choice-nothing = No se elige nada.
choice-by-nothing = Solo puede elegirse una opción con consentimiento, así que hace falta otra ronda.
choice-by-only = Es la única opción con consentimiento.
choice-among = { $step ->
    [objection] las { $count } opciones con igual de poca objeción
    [support] las { $count } opciones con igual aceptación
    [contests] las { $count } opciones que ganan igual número de duelos
   *[consent] las { $count } opciones con consentimiento
  }
choice-by-no-objection = Entre { $among }, es la única a la que nadie se opone.
choice-by-objection = Entre { $among }, es la que está más lejos de un veto. Le sigue { $rival }.
choice-by-support = Entre { $among }, es la aceptada por { $shares ->
    [yes] más cuotas
   *[no] más votantes
  }: { $own }, frente a { $other } de { $rival }.
choice-by-contests = Entre { $among }, gana más duelos, una contra una: { $own }, frente a { $other } de { $rival }{ $tied ->
    [yes] , contando un empate como medio
   *[no] {""}
  }.
choice-by-lot = { $level } empatan en { $first ->
    [contests] duelos
   *[other] objeción
  } y en apoyo, así que decidió un sorteo con la semilla { $seed }.
choice-other-way = Solo es una comparación: antes de votar, el grupo acordó elegir por «{ $way }», con la semilla { $seed }.
choice-verified = Se elige { $name } por «{ $way }», con la semilla { $seed }.
choice-unknown = No hay ninguna forma de elegir llamada { $way }. { $cure }
choice-bad-seed = La semilla { $seed } no es un número entero de hasta { $most } cifras. Escríbala como 2026.
choice-seed-alone = La semilla es para el sorteo que deshace un empate al elegir una opción. Añada --choose u omita la semilla.
choice-no-scene = --choose elige de una lista de opciones, y este archivo contiene una escena. Omítalo.
choice-instead = { $consent ->
    [yes] Está en la preselección, pero se elige { $name }.
   *[no] Se elige { $name }. Levantar el bloqueo solo pondría esta opción en la preselección.
  }
choice-about = { $name }: { $reason }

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
   *[no] Las columnas siguen el mismo orden que las filas. Un cuadrado lleno es una victoria de su fila, y medio cuadrado es un empate.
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
strip-key-line = la raya: lo que va antes se acepta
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

## Saved ballots store these ids in their mark of a hypothetical change, so they cannot be renamed.

among-tried = los blancos son { $way ->
    [abstain] abstenciones
   *[object] objeciones
  }
shares-changes-minds = { $which ->
    [won] algunos opositores (cuotas: { $won_shares }) pasan a aceptar { $name }
    [lost] algunos partidarios (cuotas: { $lost_shares }) pasan a oponerse a { $name }
   *[both] algunos opositores (cuotas: { $won_shares }) pasan a aceptar { $name }, y algunos partidarios (cuotas: { $lost_shares }) a oponerse
  }
shares-changes-win-over = { $who } { $members ->
    [one] pasa
   *[other] pasan
  } a aceptar { $name }
shares-who = { $members } { $members ->
    [one] persona
   *[other] personas
  } (cuotas: { $amount })
shares-changes-newcomers = se suma alguien (cuotas: { $count_shares }) que acepta { $consent ->
    [yes] todo salvo
   *[no] solo
  } { $name }
