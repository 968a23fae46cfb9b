# Spanish, model-translated from en/shares.ftl.

shares-whole = { $partial ->
    [yes] las cuotas con respuesta
   *[no] las cuotas
  }
shares-convention = En las sumas, las tablas y el juego, { $one ->
    [yes] cada cuota cuenta
   *[no] cada { $unit } de peso cuenta
  } como un votante.
shares-principle = Cada persona cuenta según sus cuotas.
shares-unit = Una figura representa { $amount } de las cuotas.
shares-common-size = { $people } { $people ->
    [one] persona
   *[other] personas
  } con { $voters_shares } cuotas, { $options } { $options ->
    [one] opción
   *[other] opciones
  }
shares-among-note = Se juzga entre quienes respondieron sobre ella: { $people }, con { $count_shares } cuotas. Las otras { $rest_shares } se abstienen.
shares-among-convention = Para esta opción solo cuentan las { $count_shares } cuotas que respondieron sobre ella.
shares-group-ballot-read = Papeleta { $number } (peso de { $count_shares }). Acepta: { $accepted }. Rechaza: { $rejected }.
shares-reason-headline-outnumbered = { $name } es una opción { $verdict }: se oponen más cuotas de las que aceptan.
shares-reason-support = { $extent ->
    [nobody] { $people ->
        [0] nadie respondió sobre ella
       *[other] nadie la acepta
      }
    [all] todos{ $partial ->
        [yes] {" "}los que respondieron
       *[no] {""}
      } la aceptan
   *[some] { $accepting } de { $people } personas, con { $only ->
        [yes] solo{" "}
       *[no] {""}
      }el { $accept_part } de { $whole }, la { $accepting ->
        [one] acepta
       *[other] aceptan
      }
  }
shares-reason-principle = { $everyone ->
    [yes] Cualquiera puede
   *[no] Los opositores pueden
  } descartar una parte de la lista menor que su parte de { $whole }.
shares-reason-share = { $members ->
    [one] Esa persona tiene
   *[other] Estas { $members } personas tienen
  } el { $share } de { $whole }.
shares-reason-share-short = { $members ->
    [one] Esa persona tiene
   *[other] Estas { $members } personas tienen
  } solo el { $share } de { $whole }.
shares-reason-weighing-scaled = Los vetos cuentan { $strength ->
    [double] el doble
    [triple] el triple
    [half] la mitad
    [more] más
   *[less] menos
  }: su { $share } de { $whole } alcanza el { $reach } de la lista.
shares-reason-weighing-support = Esta regla compara el grupo con los partidarios, que tienen el { $supporters_part } de { $whole }: alcanza el { $reach } de la lista.
shares-reason-takes = Hace falta más del { $bar }; el grupo tiene el { $count_part }.
shares-reason-takes-too-many = Ni siquiera todas { $whole } bastarían.
shares-reason-why-so-many = { $whom ->
    [scaled] Con esta fuerza, descartar
    [broad] Con este apoyo, descartar
   *[other] Descartar
  } { $must_go } de { $options } exige más que { $all ->
    [yes] el total
   *[no] { $share }
  } de { $whom ->
    [support] las { $among_shares } cuotas de sus partidarios
   *[other] las { $among_shares } cuotas
  }: más de { $worth }.
shares-group-counted = { $label } ({ $count_shares } cuotas)
shares-reason-numbers-support = Sus opositores tienen el { $object_part } de { $whole }, y sus partidarios, el { $accept_part }. Con esta regla eso siempre bloquea, sea cual sea el orden.
shares-reason-numbers-scaled = Aquí los vetos cuentan { $strength ->
    [double] el doble
    [triple] el triple
   *[more] más
  }, así que más del { $limit } de { $whole } puede descartar toda la lista. Sus opositores tienen el { $object_part }.
shares-reason-numbers-broad = Esta regla exige que acepte al menos el { $needed } de { $whole }, sea cual sea el orden. Solo acepta el { $share }.
shares-reason-fewer-too = También pueden bloquear menos cuotas.
shares-reason-bar-caption = La acepta el { $share } de { $whole }, lo que { $reached ->
    [yes] alcanza
   *[no] no alcanza
  } el { $needed } que exige esta regla.
shares-reason-support-caption = La { $accepting ->
    [one] acepta
   *[other] aceptan
  } { $accepting } con { $accept_shares } cuotas, y se { $objecting ->
    [one] opone
   *[other] oponen
  } { $objecting } con { $object_shares }.
shares-reason-frontier = { $members } de ellos, con el { $count_part } de { $whole }, { $members ->
    [one] prefiere
   *[other] prefieren
  } { $better }, así que { $members ->
    [one] debe
   *[other] deben
  } descartar el otro { $share } de la lista.
shares-reason-frontier-share = Eso exige más del { $bar }.
shares-reason-frontier-scaled = Con esta fuerza, eso exige más del { $bar }.
shares-reason-frontier-support = Frente a sus partidarios, eso exige más del { $bar }.
shares-reason-frontier-broad = Con el apoyo que tiene, eso exige más del { $bar }.
shares-reason-count = Debe aceptarla el { $share } de { $whole }, y tiene el { $accept_part }.
shares-reason-beaten = Cara a cara pierde contra { $rival }, por { $own_shares } cuotas a { $other_shares }, y ninguna cadena de victorias o empates lleva de vuelta.
shares-reason-unbeaten = Cara a cara vence a todas sus rivales, incluso a { $rival }, por { $own_shares } cuotas a { $other_shares }.
shares-reason-drawn = Ninguna rival la vence cara a cara. Empata con { $rival }, { $own_shares } cuotas a { $other_shares }.
shares-reason-cycle = Pierde contra { $rival }, por { $own_shares } cuotas a { $other_shares }, pero una cadena de victorias y empates lleva a cada rival.
shares-reason-dominated = Para todos { $rival } vale al menos lo mismo, y opositores con { $other_shares } cuotas prefieren esa opción.
shares-among-dominated = Para todos los que respondieron sobre ambas { $rival } vale al menos lo mismo, y opositores con { $other_shares } cuotas prefieren esa opción.
shares-reason-sum = Ponderadas por { $whole }, sus puntuaciones suman { $total }, y las rayas, { $bar }.
shares-reason-line-takes = el grupo tiene el { $held_part } de { $whole }, y { $consent ->
    [yes] haría
   *[no] hace
  } falta más del { $bar }
shares-reason-line-numbers-support = Se oponen más cuotas de las que aceptan.
shares-reason-line-numbers-scaled = Sus opositores tienen el { $object_part } de { $whole }, que basta para toda la lista.
shares-reason-line-numbers-broad = La aceptan demasiado pocas cuotas, sea cual sea el orden.
shares-reason-change-win = Pasaría si { $members ->
    [one] uno de sus opositores, bien elegido
   *[other] { $members } de sus opositores, bien elegidos
  }, con { $count_shares } cuotas, la { $members ->
    [one] aceptara.
   *[other] aceptaran. Quizá basten menos.
  }
shares-reason-change-lose = Quedaría bloqueada si { $members ->
    [one] uno de sus partidarios, bien elegido
   *[other] { $members } de sus partidarios, bien elegidos
  }, con { $count_shares } cuotas, se { $members ->
    [one] opusiera y la pusiera
   *[other] opusieran y la pusieran
  } sola en último lugar.{ $members ->
    [one] {""}
   *[other] {" "}Quizá basten menos.
  }
shares-reason-change-newcomers = { $consent ->
    [yes] Quedaría bloqueada
   *[no] Pasaría
  } si se sumara alguien con { $count_shares } cuotas nuevas que { $consent ->
    [yes] aceptara todo lo demás
   *[no] solo aceptara esta
  }.
shares-reason-fair = Todo grupo tiene el mismo derecho, en proporción a sus cuotas.
shares-reason-blanks = Este bloqueo se basa en blancos: { $silent_shares } de las { $count_shares } cuotas dejaron la opción sin ordenar, lo que cuenta como { $apart ->
    [yes] ponerla en último lugar
   *[no] oponerse y ponerla en último lugar
  }.
shares-changes-minds = { $which ->
    [won] { $won_shares } cuotas pasan a aceptar { $name }
    [lost] { $lost_shares } cuotas pasan a oponerse a { $name }
   *[both] { $won_shares } cuotas pasan a aceptar { $name }, y { $lost_shares } a oponerse
  }
shares-changes-win-over = { $who } { $members ->
    [one] pasa
   *[other] pasan
  } a aceptar { $name }
shares-who = { $members } { $members ->
    [one] persona
   *[other] personas
  } con { $amount } cuotas
shares-changes-newcomers = se suma alguien con { $count_shares } cuotas nuevas que acepta { $consent ->
    [yes] todo menos
   *[no] solo
  } { $name }
shares-results-majority-blocked = Una mayoría de las cuotas acepta también { $options }, pero { $count ->
    [one] esa opción está bloqueada
   *[other] esas opciones están bloqueadas
  }.
shares-results-empty = { $unpopular ->
    [yes] Ninguna la acepta siquiera la mitad de las cuotas.
   *[no] Cada una encuentra más objeción de la que permite esta regla.
  }
shares-among-unpopular = Ninguna la acepta siquiera la mitad de las cuotas que respondieron sobre ella.
shares-results-closest = { $name } { $tied ->
    [yes] está entre las opciones que más se acercan
   *[no] es la opción que más se acerca
  }: la { $accepting ->
    [one] acepta
   *[other] aceptan
  } { $accepting } de { $people } personas, con el { $accept_part } de { $whole }.
shares-results-below-majority = { $options } { $count ->
    [one] tiene consentimiento aunque menos de la mitad de las cuotas acepta esa opción.
   *[other] tienen consentimiento aunque menos de la mitad de las cuotas acepta esas opciones.
  }
shares-among-below-majority = { $options } { $count ->
    [one] tiene consentimiento aunque menos de la mitad de las cuotas con respuesta acepta esa opción.
   *[other] tienen consentimiento aunque menos de la mitad de las cuotas con respuesta acepta esas opciones.
  }
shares-results-support = { $accepting } de { $people } personas, { $accept_part } de las cuotas
shares-picture-label = { $label } ({ $count_shares }{ $part ->
    [yes] {" "}de { $all_shares }
   *[no] {""}
  })
shares-picture-segment = { $labelled ->
    [yes] { $label }:{" "}
   *[no] {""}
  }{ $count_shares } cuotas { $accepts ->
    [yes] la aceptan
   *[no] se oponen
  }.
shares-picture-tap = { $accepts ->
    [yes] Poner a una persona en contra
   *[no] Convencer a una persona
  }
shares-picture-accept-of = { $accept_shares } de { $voters_shares } cuotas aceptan
shares-picture-accept = { $count_shares } cuotas la aceptan
shares-picture-object = { $count_shares } cuotas se oponen
shares-picture-supporters = Las { $count_shares } cuotas de sus partidarios: con ellas compara esta regla a los opositores
shares-picture-other-objectors = Otras { $count_shares } cuotas se oponen, fuera de este grupo
shares-picture-group = Este grupo: { $count_shares } cuotas, el { $share } { $supporters ->
    [yes] de esa cifra
   *[no] de { $whole }
  }
shares-picture-reach = así que alcanza el { $reach } de la lista
shares-picture-number = { $count_shares }
shares-picture-step = Con { $better } mejores en común, el mayor grupo tiene { $voters_shares } cuotas, y harían falta { $takes_shares }.
shares-picture-would-take = harían falta { $count_shares } cuotas
shares-picture-largest = el mayor grupo { $exact ->
    [yes] tiene
   *[no] hallado tiene
  } { $count_shares }
shares-picture-backs = { $count_shares } cuotas por { $name }
shares-picture-sit-out = Otras { $count_shares } cuotas no participan: aceptan ambas o no prefieren ninguna.
shares-chart-of = { $count_shares } de { $voters_shares } cuotas
