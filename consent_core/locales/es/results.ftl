# Spanish, model-translated from en/results.ftl.

results-none = Ninguna opción tiene consentimiento
results-all = { $count ->
    [2] Ambas
   *[other] Las { $count }
  } opciones tienen consentimiento
results-named = { $options } { $count ->
    [one] tiene
   *[other] tienen
  } consentimiento
results-counted = { $count } de { $options } { $options ->
    [one] opción
   *[other] opciones
  } { $count ->
    [one] tiene
   *[other] tienen
  } consentimiento
results-shortlist = Lo que queda es una preselección, no una ganadora.
results-majority-blocked = Una mayoría acepta también { $options }, pero { $count ->
    [one] esa opción está bloqueada
   *[other] esas opciones están bloqueadas
  }.
results-empty = { $unpopular ->
    [yes] Ninguna la acepta siquiera la mitad de los votantes.
   *[no] Cada una encuentra más objeción de la que permite esta regla.
  }
results-closest = { $name } { $tied ->
    [yes] está entre las opciones que más se acercan
   *[no] es la opción que más se acerca
  }: la { $accept ->
    [one] acepta
   *[other] aceptan
  } { $accept } de { $voters }.
results-vote-again = Es una respuesta, no un error. Pregunte a los opositores qué haría aceptable una opción, enmiende las opciones y vuelvan a votar.
results-short-list = Con solo { $options } { $options ->
    [one] opción
   *[other] opciones
  } { $takes ->
    [one] hace
   *[other] hacen
  } falta { $takes } de los { $voters } votantes para bloquear una con seguridad. Un veto descarta una parte de la lista, así que una más larga favorece a los grupos pequeños.
results-short-list-no-veto = Con solo { $options } { $options ->
    [one] opción
   *[other] opciones
  } ningún grupo puede bloquear una. Un veto descarta una parte de la lista, así que una más larga favorece a los grupos pequeños.
results-below-majority = { $options } { $count ->
    [one] tiene consentimiento aunque menos de la mitad de los votantes acepta esa opción.
   *[other] tienen consentimiento aunque menos de la mitad de los votantes acepta esas opciones.
  }
results-support = { $accept } de { $voters } { $accept ->
    [one] acepta
   *[other] aceptan
  }
results-across = { $count ->
    [0] Ninguna de ellas tiene
    [one] Una de ellas tiene
   *[other] { $count } de ellas tienen
  }{ $count ->
    [0] {""}
   *[other] {" "}además
  } mayoría en { $groups ->
    [2] ambos
   *[other] los { $groups }
  } grupos.
results-group = { $label }: { $accept } de { $voters }
results-find = Buscar, y luego Intro
results-found = Encontradas: { $count } de { $options }.
results-clear = Borrar
results-sort = Ordenar
results-order-across = Primero lo que une a los grupos
results-order-divisive = Primero lo que más divide a los grupos
results-order-consent = Consentimiento, de menor a mayor objeción
results-order-support = Consentimiento, de mayor a menor apoyo
results-order-blocked = Bloqueadas, de mayor a menor objeción
results-order-answers = Primero las más respondidas
results-order-file = En el orden del archivo
results-who-accepts = Quién la acepta
results-objection = Objeción más fuerte:
results-line = pasada la raya, bloquea
results-verdict = { $consent ->
    [yes] Consentimiento:
   *[no] Bloqueada:
  }
results-why = ¿Por qué?
results-on-blanks = Esto se basa en blancos.
results-show-all = Ver las { $count } opciones
results-caption-vetoes = { $past ->
    [0] Ninguna opción queda vetada: ninguna objeción cruza
    [one] Una opción queda vetada: su objeción más fuerte cruza
   *[other] { $past } opciones quedan vetadas: sus objeciones más fuertes cruzan
  } la raya{ $line ->
    [support] , que está más lejos para una opción con más apoyo
    [none] ; con esta fuerza no la hay
   *[other] {""}
  }.{ $later ->
    [0] {""}
    [one] {" "}Otra opción pierde en los duelos.
   *[other] {" "}Otras { $later } opciones pierden en los duelos.
  }
results-caption-plain = Esta regla bloquea { $blocked } de { $options }.
results-more-rows = y { $count } más
results-note-on = { $name }: { $note }
results-what-changed = Qué ha cambiado
results-round = Ronda { $number }
results-round-cell = { $consent ->
    [yes] ✓ Consentimiento
   *[no] ✕ Bloqueada
  }, aceptada por { $accept } de { $voters }{ $shares ->
    [yes] {" "}cuotas
   *[no] {""}
  }
results-amended = { $name } (enmienda de «{ $was }»)
results-not-listed = no está en la lista
results-taken-off = quitada de la lista
results-tab-plain-vote = ¿Y con una votación normal?
results-tab-compare-the-rules = Comparar las reglas
results-tab-consent-chart = Gráfico de consentimiento
results-tab-another-sample = ¿Otra muestra?
results-tab-save-a-record = Guardar constancia
results-more = Más vistas
results-with-research = Incluir las reglas de investigación
