# Spanish, model-translated from en/among.ftl.

among-note = Se juzga entre quienes respondieron sobre ella ({ $count }). { $rest } más la { $rest ->
    [one] dejó en blanco y se abstiene
   *[other] dejaron en blanco y se abstienen
  }.
among-convention = Para esta opción, «los votantes» son quienes respondieron sobre ella ({ $count }).
among-by-shares = Los blancos son abstenciones, así que los partidarios y opositores de una opción se dibujan como partes de quienes respondieron sobre ella.
among-unanswered = Nadie respondió sobre ella, y una opción sin respuestas no tiene consentimiento.
among-unanswered-caption = Todos la dejaron en blanco.
among-no-game = Nadie respondió sobre { $name }, así que no hay juego para esa opción. Elija otra en «¿Por qué?».
among-if = { $way ->
    [abstain] Si los blancos fueran abstenciones
   *[object] Si los blancos fueran objeciones
  }
among-would-turn = { among-if }, { $consent ->
    [yes] quedaría bloqueada
   *[no] tendría consentimiento
  }.
among-change = { $consent ->
    [yes] dejaría de haber
   *[no] habría
  } consentimiento para { $options }
among-would-change = { among-if }, { $changes }.
among-offer = { $way ->
    [abstain] Blancos como abstención
   *[object] Blancos como objeción
  }
among-tried = los blancos son { $way ->
    [abstain] abstenciones
   *[object] objeciones
  }
among-with-flag = { $sentence } Añada --blanks { $way ->
    [abstain] abstain
   *[object] object
  } para verlo.
among-ballot-read = { $ballot } Se abstiene sobre { $options }.
among-abstains = { $count ->
    [one] se abstiene
   *[other] se abstienen
  }
among-reason-support = { $extent ->
    [nobody] { $voters ->
        [0] nadie respondió sobre ella
       *[other] nadie de quienes respondieron la acepta
      }
    [all] { $voters ->
        [one] la única persona que respondió la acepta
       *[other] los { $voters } que respondieron la aceptan
      }
   *[some] { $only ->
        [yes] solo{" "}
       *[no] {""}
      }{ $accept } de los { $voters } que respondieron la { $accept ->
        [one] acepta
       *[other] aceptan
      }
  }
among-reason-principle = { $everyone ->
    [yes] Cualquier grupo puede
   *[no] Los opositores pueden
  } descartar una parte de la lista menor que su parte de las respuestas.
among-reason-share = El grupo es el { $share } de quienes respondieron.
among-reason-share-short = El grupo es solo el { $share } de quienes respondieron, y necesita más.
among-reason-takes-too-many = Ni siquiera bastarían todos los que respondieron.
among-reason-weighing-scaled = Los vetos cuentan { $strength ->
    [double] el doble
    [triple] el triple
    [half] la mitad
    [more] más
   *[less] menos
  }: su { $share } de las respuestas alcanza el { $reach } de la lista.
among-reason-why-so-many = { $whom ->
    [scaled] Con esta fuerza, descartar
    [broad] Con este apoyo, descartar
   *[other] Descartar
  } { $must_go } de { $options } exige más que { $all ->
    [yes] el total
   *[no] { $share }
  } de { $whom ->
    [support] sus partidarios ({ $among })
   *[other] quienes respondieron ({ $among })
  }: más de { $worth }, es decir, { $takes }.
among-reason-numbers-scaled = Aquí los vetos cuentan { $strength ->
    [double] el doble
    [triple] el triple
   *[more] más
  }, así que más del { $limit } de quienes respondieron puede descartar toda la lista. Se { $object ->
    [one] opone
   *[other] oponen
  } { $object }, que es más.
among-reason-bar-caption = La acepta el { $share } de quienes respondieron, lo que { $reached ->
    [yes] alcanza
   *[no] no alcanza
  } el { $needed } que exige esta regla.
among-reason-frontier-share = Eso exige más del { $share } de quienes respondieron: { $takes }.
among-reason-count = Debe aceptarla el { $share } de quienes respondieron, es decir, { $needed }, y tiene { $accept }.
among-reason-sum = Entre quienes respondieron, sus puntuaciones suman { $total }, y las rayas, { $bar }.
among-reason-change-newcomers = { $consent ->
    [yes] Quedaría bloqueada
   *[no] Pasaría
  } si { $count ->
    [one] respondiera
   *[other] respondieran
  } { $count } { $count ->
    [one] votante
   *[other] votantes
  } más que { $consent ->
    [yes] { $count ->
        [one] aceptara
       *[other] aceptaran
      } todo lo demás
   *[no] solo { $count ->
        [one] aceptara
       *[other] aceptaran
      } esta
  }.
among-picture-group = Este grupo: { $count }, el { $share } { $supporters ->
    [yes] de esa cifra
   *[no] de quienes respondieron
  }
among-picture-everyone = Todos los que respondieron
among-contests = Solo cuentan quienes respondieron sobre ambas; de ellos, quienes aceptan ambas no participan.
among-dominated = Para todos los que respondieron sobre ambas { $rival } vale al menos lo mismo, y { $other } { $other ->
    [one] opositor prefiere
   *[other] opositores prefieren
  } esa opción.
among-undominated = Ninguna otra opción es igual de buena para todos los que respondieron sobre ambas y mejor para algún opositor.
among-shortfall = El déficit de cada opción se extrapola de quienes respondieron a todos los votantes.
among-unpopular = Ninguna la acepta siquiera la mitad de quienes respondieron sobre ella.
among-below-majority = { $options } { $count ->
    [one] tiene consentimiento aunque menos de la mitad de quienes respondieron acepta esa opción.
   *[other] tienen consentimiento aunque menos de la mitad de quienes respondieron acepta esas opciones.
  }
among-principle = Los blancos son abstenciones: los votantes de una opción son quienes respondieron sobre ella.
