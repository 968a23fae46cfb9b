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
changes-if = Supongamos que { $change }. Entonces la opción { $consent ->
    [yes] quedaría bloqueada
   *[no] pasaría
  }.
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
changes-drop = se quita { $name } de la lista
changes-proof-smallest = La búsqueda demostró que con menos no basta.
changes-proof-unshrinkable = No se puede prescindir de ninguno, pero puede existir un grupo menor.
changes-proof-enough = Con eso basta; quizá basten menos.
changes-no-winning-over = Con esta regla no bastaría con convencer a sus opositores.
changes-no-time = Se acabó el tiempo antes de encontrar un grupo al que convencer.
changes-more-drops = { $count ->
    [one] Quitar { $count } opción más
   *[other] Quitar una cualquiera de otras { $count } opciones
  } también cambiaría el veredicto.
changes-drops-tried = Solo dio tiempo a quitar, una por una, { $count } de las otras opciones.
changes-no-drops = Quitar de la lista una sola de las otras opciones, la que sea, no cambiaría el veredicto.
changes-list-counts = Un veto cubre una parte de la lista, así que cuenta incluso una opción sin posibilidades o casi repetida.
changes-no-strength = Nadie se opone, así que ningún veto es nunca lo bastante fuerte para bloquearla.
changes-strength = El veto ajustable la salva hasta una fuerza de { $exact }{ $differ ->
    [yes] {" "}({ $rough })
   *[no] {""}
  }, y por encima la bloquea.
changes-other-rule = Con «{ $rule }» { $consent ->
    [yes] está bloqueada
   *[no] tiene consentimiento
  }.
changes-rules-agree = Todas las { $research ->
    [yes] reglas
   *[no] reglas principales
  } coinciden en esta opción.
changes-standing = { $headline } { $line }
changes-same-verdict = Ambas { $consent ->
    [yes] tienen consentimiento
   *[no] están bloqueadas
  }. El consentimiento es una preselección: no las ordena.
changes-head-to-head = Cara a cara, sin quienes aceptan ambas, { $kept } tiene { $own } { $own ->
    [one] votante
   *[other] votantes
  } y { $lost } tiene { $other }.
changes-coins-apart = Contra { $lost }, un grupo puede reunir { $lost_most } monedas por cada opción que debe comprar, a un precio de { $lost_price }. Contra { $kept }, ningún grupo reúne más de { $kept_most }, a un precio de { $kept_price }.
changes-not-how-many = Así que no se trata de cuántos están contra { $lost }, sino de lo abajo que ponen esa opción y de cuánto coinciden.
