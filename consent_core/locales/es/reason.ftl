# Spanish, model-translated from en/reason.ftl.

reason-blocked = bloqueada
reason-not-blocked = no bloqueada
reason-consent = consentimiento
reason-headline = { $name } es una opción { $case ->
    [consent] con{" "}
   *[other] {""}
  }{ $verdict }{ $although ->
    [yes] , aunque
   *[no] , y
  } { $support }.
reason-headline-outnumbered = { $name } es una opción { $verdict }: son más quienes se oponen que quienes aceptan.
reason-support = { $extent ->
    [nobody] nadie la acepta
    [all] { $voters ->
        [one] el único votante la acepta
       *[other] los { $voters } votantes la aceptan
      }
   *[some] { $only ->
        [yes] solo{" "}
       *[no] {""}
      }{ $accept } de { $voters } la { $accept ->
        [one] acepta
       *[other] aceptan
      }
  }
reason-principle = { $everyone ->
    [yes] Cualquier grupo puede descartar una parte de la lista menor que su parte de los votantes.
   *[no] Los opositores pueden descartar una parte de la lista menor que su parte de los votantes.
  }
reason-no-group = Ningún grupo puede bloquearla.
reason-unopposed = Nadie se opone, así que no hay grupo que pueda bloquearla.
reason-no-veto = Aquí los vetos no cuentan, así que ningún grupo puede bloquearla.
reason-who-objectors = { $count ->
    [one] { $which ->
        [all] Su único opositor
        [strongest] El opositor más fuerte
       *[some] Un opositor
      }
   *[other] { $which ->
        [all] Sus opositores
        [strongest] Los opositores más fuertes
       *[some] Algunos opositores
      }
  }
reason-who-voters = { $count ->
    [one] { $which ->
        [strongest] El adversario más fuerte
       *[other] Un votante
      }
   *[other] { $which ->
        [all] Los votantes
        [strongest] Los adversarios más fuertes
       *[some] Algunos votantes
      }
  }
reason-labelled = { $who } ({ $labels })
reason-other-options = { $count ->
    [one] otra opción
   *[other] otras { $count } opciones
  }
reason-last = { $who } la { $count ->
    [one] pone
   *[other] ponen
  } en último lugar, y es el { $share } de la lista.
reason-worst = { $who } { $count ->
    [one] debe
   *[other] deben
  } descartar también { $others }, que no { $count ->
    [one] pone
   *[other] ponen
  } más arriba: el { $share } de la lista.
reason-tied = { $who } la { $count ->
    [one] pone
   *[other] ponen
  } en último lugar, empatada con { $others }: en total, el { $share } de la lista.
reason-mixed = { $who } deben descartar entre todos también { $others }: el { $share } de la lista.
reason-whole-list = { $who } { $count ->
    [one] no prefiere ninguna otra, así que debe
   *[other] no coinciden en nada mejor, así que deben
  } descartar toda la lista.
reason-only-option = { $who } { $count ->
    [one] debe
   *[other] deben
  } descartar toda la lista: no hay otra opción.
reason-share = El grupo es el { $share } de los votantes.
reason-share-short = El grupo es solo el { $share } de los votantes, y necesita más.
reason-weighing-scaled = Los vetos cuentan { $strength ->
    [double] el doble
    [triple] el triple
    [half] la mitad
    [more] más
   *[less] menos
  }: su { $share } de los votantes alcanza el { $reach } de la lista.
reason-weighing-support = Esta regla compara el grupo con { $supporters } { $supporters ->
    [one] partidario
   *[other] partidarios
  }: alcanza el { $reach } de la lista.
reason-weighing-broad = A menos apoyo, vetos más fuertes: aquí el grupo alcanza el { $reach } de la lista.
reason-level = La igualdad exacta no bloquea.
reason-takes = { $takes ->
    [one] Hace
   *[other] Hacen
  } falta { $takes }; { $count ->
    [one] es
   *[other] son
  } { $count }.
reason-takes-too-many = Ni siquiera todos bastarían.
reason-why-so-many = { $whom ->
    [scaled] Con esta fuerza, descartar
    [broad] Con este apoyo, descartar
   *[other] Descartar
  } { $must_go } de { $options } exige más { $whom ->
    [support] opositores que
   *[other] que
  } { $all ->
    [yes] el total
   *[no] { $share }
  } de { $whom ->
    [support] sus partidarios ({ $among })
   *[other] los votantes ({ $among })
  }{ $all ->
    [yes] {""}
   *[no] , es decir, más de { $worth }: por tanto, { $takes }
  }.
reason-from-the-bottom = Descartar solo esta podría dejar { $others }, lo que no sería una mejora para al menos uno de ellos.
reason-mostly = En el grupo: { $labels }.
reason-unit = Una figura representa a { $count } votantes.
reason-reach-caption = { $outcome ->
    [past] El grupo supera el { $share } que debe descartar, así que la bloquea.
    [level] El grupo alcanza justo el { $share } que debe descartar, y bloquear exige más.
   *[short] El grupo no llega al { $share } que debe descartar, así que no puede bloquearla.
  }
reason-numbers-support = { $object } se { $object ->
    [one] opone
   *[other] oponen
  } y { $accept } { $accept ->
    [one] acepta
   *[other] aceptan
  }. Esta regla bloquea entonces, sea cual sea el orden.
reason-numbers-scaled = Aquí los vetos cuentan { $strength ->
    [double] el doble
    [triple] el triple
   *[more] más
  }, así que más del { $limit } de los votantes puede descartar toda la lista. Se { $object ->
    [one] opone
   *[other] oponen
  } { $object }, que es más.
reason-numbers-broad = Esta regla exige que acepte al menos el { $needed }, sea cual sea el orden. Solo acepta el { $share }.
reason-fewer-too = También pueden bloquear menos, si la ponen muy abajo.
reason-bar-caption = La acepta el { $share }, lo que { $reached ->
    [yes] alcanza
   *[no] no alcanza
  } el { $needed } que exige esta regla.
reason-support-caption = La { $accept ->
    [one] acepta
   *[other] aceptan
  } { $accept } y se { $object ->
    [one] opone
   *[other] oponen
  } { $object }.
reason-disagree = { $everyone ->
    [yes] Los votantes
   *[no] Sus opositores
  } coinciden demasiado poco en qué es mejor.
reason-frontier = { $count } de ellos { $count ->
    [one] prefiere
   *[other] prefieren
  } { $better }, así que { $count ->
    [one] debe
   *[other] deben
  } descartar el otro { $share } de la lista.
reason-same-options = { $count ->
    [one] la misma opción
   *[other] las mismas { $count } opciones
  }
reason-frontier-share = Eso exige más del { $share } de todos los votantes: { $takes }.
reason-frontier-scaled = Como los vetos cuentan { $strength ->
    [double] el doble
    [triple] el triple
    [half] la mitad
    [more] más
   *[less] menos
  }, eso exige { $takes }.
reason-frontier-support = Frente a { $supporters } { $supporters ->
    [one] partidario
   *[other] partidarios
  }, eso exige { $takes }.
reason-frontier-broad = Con el apoyo que tiene, eso exige { $takes }.
reason-in-common = De los grupos que coinciden en algo, el que más se acerca prefiere { $options }.
reason-frontier-caption = Por mucho que tengan en común, todos los grupos son demasiado pequeños para bloquearla.
reason-count = Debe aceptarla el { $share } de los votantes, es decir, { $needed }, y tiene { $accept }.
reason-only-counts = Esta regla solo cuenta: da igual con qué fuerza se oponga alguien.
reason-rival = { $short ->
    [yes] { $name }
   *[no] otra opción
  }
reason-passed-the-veto = Ningún veto la detiene, pero siguen los duelos.
reason-beaten = Cara a cara pierde contra { $rival }, por { $own } a { $other }, igual que contra cada opción que queda.
reason-unbeaten = Cara a cara vence a todas sus rivales, incluso a { $rival }, por { $own } a { $other }.
reason-drawn = Ninguna rival la vence cara a cara. Empata con { $rival }, { $own } a { $other }.
reason-cycle = Pierde contra { $rival }, por { $own } a { $other }, pero una cadena de victorias y empates lleva a cada rival.
reason-unrivalled = No queda ninguna rival que pueda vencerla.
reason-how-contests-go = Quienes aceptan ambas no participan; los demás apoyan la que prefieren.
reason-duel-caption = { $outcome ->
    [wins] Gana contra
    [loses] Pierde contra
   *[ties] Empata con
  } { $rival }.
reason-dominated = Para todos los votantes { $rival } vale al menos lo mismo, y { $other } { $other ->
    [one] opositor prefiere
   *[other] opositores prefieren
  } esa opción.
reason-undominated = Ninguna otra opción es igual de buena para todos y mejor para algún opositor.
reason-how-dominance-goes = Una opción cuenta como bastante buena para quien la acepta o no la valora menos.
reason-sum = Sus puntuaciones suman { $total }, y las rayas de los votantes, { $bar }.
reason-sum-needs = { $strict ->
    [yes] Necesita más, porque alguien rechaza incluso su favorita.
   *[no] Necesita al menos lo mismo.
  }
reason-sum-total = Sus puntuaciones: { $total }
reason-sum-bar = Las rayas de los votantes: { $bar }
reason-sum-caption = Sus puntuaciones { $consent ->
    [yes] bastan
   *[no] no bastan
  } para las rayas de los votantes.
reason-shortfall = Queda en total { $total } por debajo de las rayas de los votantes, { $outcome ->
    [least] y ninguna opción queda menos.
    [more] y { $rival } solo { $bar }.
   *[marks] igual que { $rival }, pero más votantes la rechazan siendo su favorita.
  }
reason-shortfall-total = Su déficit: { $total }
reason-shortfall-bar = El menor, el de { $name }: { $bar }
reason-shortfall-caption = { $outcome ->
    [least] Ninguna opción tiene menos déficit.
    [more] Otra opción tiene menos déficit.
   *[marks] Empata en déficit y pierde el desempate.
  }
reason-scale-ranks = Cada orden se convierte en puntuaciones, de 0 para la peor a 1 para la mejor.
reason-scale-scores = { $kind ->
    [resistance] La resistencia cuenta en negativo.
   *[points] Las puntuaciones cuentan tal cual.
  } { $thresholds ->
    [yes] La raya es el umbral del votante.
   *[no] Si falta el umbral, se deduce de lo que el votante acepta.
  }
reason-line-who = { $count } { $everyone ->
    [yes] { $count ->
        [one] votante
       *[other] votantes
      }
   *[no] { $count ->
        [one] opositor
       *[other] opositores
      }
  }
reason-line-takes = { $consent ->
    [yes] { $takes ->
        [one] haría
       *[other] harían
      }
   *[no] { $takes ->
        [one] hace
       *[other] hacen
      }
  } falta { $takes }
reason-line-last = { $who } la { $count ->
    [one] pone
   *[other] ponen
  } en último lugar; { $takes }.
reason-line-group = { $who } { $count ->
    [one] debe
   *[other] deben
  } descartar { $must_go } opciones; { $takes }.
reason-line-whole-list = { $count ->
    [one] Su único adversario no prefiere ninguna otra.
   *[other] { $everyone ->
        [yes] Los votantes
       *[no] Sus { $count } opositores
      } coinciden demasiado poco en qué es mejor.
  }
reason-line-numbers-support = Tiene más opositores que partidarios.
reason-line-numbers-scaled = { $object } { $object ->
    [one] opositor basta
   *[other] opositores bastan
  } para toda la lista.
reason-line-numbers-broad = La aceptan demasiado pocos, sea cual sea el orden.
reason-change-win = Pasaría si { $whom ->
    [all] { $count ->
        [one] su único opositor
       *[other] sus { $count } opositores
      }
    [them] { $count } de este grupo
    [any] { $count ->
        [one] cualquiera
       *[other] { $count } cualesquiera
      } de sus opositores
   *[chosen] { $count ->
        [one] uno de sus opositores, bien elegido,
       *[other] { $count } de sus opositores, bien elegidos,
      }
  } la { $count ->
    [one] aceptara
   *[other] aceptaran
  }.{ $fewest ->
    [yes] {""}
   *[no] {" "}Quizá basten menos.
  }
reason-change-lose = Quedaría bloqueada si { $whom ->
    [any] { $count ->
        [one] cualquiera
       *[other] { $count } cualesquiera
      } de sus partidarios
   *[chosen] { $count ->
        [one] uno de sus partidarios, bien elegido,
       *[other] { $count } de sus partidarios, bien elegidos,
      }
  } se { $count ->
    [one] opusiera y la pusiera
   *[other] opusieran y la pusieran
  } sola en último lugar.{ $fewest ->
    [yes] {""}
   *[no] {" "}Quizá basten menos.
  }
reason-change-newcomers = { $consent ->
    [yes] Quedaría bloqueada
   *[no] Pasaría
  } si se { $count ->
    [one] sumara
   *[other] sumaran
  } { $count } { $count ->
    [one] votante nuevo
   *[other] votantes nuevos
  } que { $consent ->
    [yes] { $count ->
        [one] aceptara
       *[other] aceptaran
      } todo lo demás
   *[no] solo { $count ->
        [one] aceptara
       *[other] aceptaran
      } esta
  }.
reason-because-others = Con menos aún quedaría algún grupo capaz de bloquearla.
reason-because-support = Cada uno aumenta además su apoyo, de modo que bloquear exige más.
reason-because-last = Solo tendrían que descartar esta opción, lo que exige menos votantes.
reason-change-none = { $consent ->
    [yes] No se ha encontrado un número de nuevos opositores que la bloquee.
   *[no] No se ha encontrado un cambio de opiniones que la haga pasar.
  }
reason-fair = Todo grupo tiene el mismo derecho, en proporción a su tamaño.
reason-remain = { $count ->
    [0] No queda ninguna opción.
    [one] Queda una opción.
   *[other] Quedan { $count } opciones para elegir.
  }
reason-list-matters = La lista también importa: sin { $options }, esta opción { $consent ->
    [yes] quedaría bloqueada
   *[no] pasaría
  }.
reason-little-support = { $any ->
    [yes] Esta regla no exige mayoría.
   *[no] Esta regla no exige ningún apoyo.
  } El veto con apoyo (AWVC) sí, y la bloquea.
reason-blanks = Este bloqueo se basa en blancos: { $silent } de los { $count } { $silent ->
    [one] dejó
   *[other] dejaron
  } la opción sin ordenar, lo que cuenta como { $apart ->
    [yes] ponerla en último lugar
   *[no] oponerse y ponerla en último lugar
  }.
reason-other-rule = Solo es una comparación: el grupo acordó «{ $rule }» antes de votar.
