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
results-majority-blocked = Una mayoría{ $shares ->
    [yes] {" "}de las cuotas
   *[no] {""}
  } acepta también { $options }, pero { $count ->
    [one] está bloqueada
   *[other] están bloqueadas
  }.
results-empty = { $unpopular ->
    [yes] Ninguna es aceptada ni por la mitad { $of_all }.
   *[no] Cada una encuentra más oposición de la que permite esta regla.
  }
results-closest = { $name } { $tied ->
    [yes] está entre las más cercanas
   *[no] es la más cercana
  }: { $support }.
results-vote-again = Es una respuesta, no un error. Pregunte a los opositores qué haría aceptable una opción, enmiende las opciones y vuelvan a votar.
results-short-list = Con solo { $options } { $options ->
    [one] opción
   *[other] opciones
  } hacen falta { $takes } de los { $voters } votantes para bloquear una con seguridad. Con una lista más larga, un veto requiere menos.
results-short-list-no-veto = Con solo { $options } { $options ->
    [one] opción
   *[other] opciones
  } ningún grupo puede bloquear una. Con una lista más larga, un veto requiere menos votantes.
results-below-majority = { $options } no { $count ->
    [one] está bloqueada
   *[other] están bloqueadas
  }, aunque { $count ->
    [one] la
   *[other] las
  } acepta menos de la mitad { $of_all }.
results-support = { $shares ->
    [yes] { $accept } de { $voters } personas, { $part } de las cuotas
   *[no] { $accept } de { $voters } { $accept ->
        [one] acepta
       *[other] aceptan
      }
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
results-line = pasada la marca, bloquea
results-verdict = { $consent ->
    [yes] Consentimiento:
   *[no] Bloqueada:
  }
results-why = ¿Por qué?
results-on-blanks = Este bloqueo depende de respuestas en blanco.
results-show-all = Ver las { $count } opciones
results-caption-vetoes = Cada barra muestra la fuerza del grupo de opositores más fuerte.{ $line ->
    [support] {" "}La marca queda más a la derecha si la opción tiene más apoyo.
    [none] {" "}Con esta fuerza ningún grupo puede bloquear.
   *[other] {""}
  } Los vetos { $past ->
    [0] no bloquean ninguna opción
    [one] bloquean una opción
   *[other] bloquean { $past } opciones
  }.{ $later ->
    [0] {""}
    [one] {" "}Otra pierde cara a cara.
   *[other] {" "}Otras { $later } pierden cara a cara.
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

# Spanish, model-translated from en/compare.ftl.

compare-picks = Una votación simple elige { $name }, que { $blocked ->
    [yes] esta regla bloquea
   *[no] también tiene consentimiento
  }
compare-ties = Una votación simple da un empate entre { $names }{ $case ->
    [all] , que esta regla bloquea
    [some] , y esta regla bloquea { $blocked }
   *[none] , que tienen consentimiento
  }
compare-others = { $count ->
    [0] Ninguna de las otras cuatro formas de votar elige una opción bloqueada.
   *[other] { $too ->
        [yes] También gana una opción bloqueada con: { $names }.
       *[no] Pero gana una opción bloqueada con: { $names }.
      }
  }
compare-name-plurality = Votación simple (mayoría relativa)
compare-name-approval = Aprobación
compare-name-borda = Borda
compare-name-condorcet = Condorcet
compare-name-instant-runoff = Segunda vuelta instantánea
compare-vote = Forma de votar
compare-picked = Elige
compare-under = Con «{ $rule }»
compare-no-winner = ninguna vence a todas
compare-partly = ✕ Bloqueo: { $names }
compare-shortlists = Qué tiene consentimiento con cada regla
compare-rule = Regla de consentimiento
compare-kept = Tiene consentimiento
compare-nothing = nada
compare-how = Cómo trata cada una los empates y los blancos
compare-blanks = Todas usan las mismas papeletas, como si nadie hubiera votado tácticamente. Los blancos empatan al final de la papeleta. Si varias opciones empatan en cabeza, se nombran todas.
compare-how-plurality = Más primeros puestos. Una papeleta con varias opciones empatadas en cabeza reparte su voto por igual entre ellas.
compare-how-approval = La que más aceptan. El orden no influye, y un blanco no cuenta como aceptación.
compare-how-borda = Una opción recibe de cada papeleta un punto por cada opción que queda debajo, y medio por cada una con la que empata.
compare-how-condorcet = La opción que vence a cada una de las demás, una contra una. Una papeleta que empata las dos no participa en su duelo{ $abstain ->
    [yes] , ni tampoco la que dejó alguna en blanco
   *[no] {""}
  }. Un empate no es una victoria.
compare-how-instant-runoff = Sale la opción con menos primeros puestos, y sus papeletas pasan a la siguiente, hasta que queda una. Las que empatan con menos salen juntas, salvo que sean las únicas que quedan. Los primeros puestos empatados reparten el voto por igual.

# Spanish, model-translated from en/sample.ftl.

sample-firm = Cada veredicto se mantiene en al menos el { $confidence } de las nuevas muestras.
sample-shaky = Otra muestra podría cambiar el veredicto sobre { $options }.
sample-only-samples = Esto es para votantes que son una muestra aleatoria de una población mayor. No se aplica a una asamblea en la que votaron todos: allí los veredictos quedan como están.
sample-few = Con tan pocos votantes, remuestrear es solo una guía aproximada.
sample-estimates-fixed = El orden estimado de cada votante se toma como dado.
sample-same-list = La preselección entera es la misma en el { $share } de las extracciones.
sample-method = { $draws ->
    [one] La única extracción toma
   *[other] Cada una de las { $draws } extracciones toma
  } al azar { $people } { $people ->
    [one] del único votante
   *[other] de los votantes
  }, con reposición (semilla { $seed }).
sample-interval = ω* es el veto más fuerte al que sobrevive una opción, y su intervalo contiene el { $confidence } central de las extracciones.
sample-more = { $count } { $count ->
    [one] opción más es al menos igual de segura y no se dibuja
   *[other] opciones más son al menos igual de seguras y no se dibujan
  }.
sample-verdict = Con estas papeletas
sample-chance = Probabilidad de consentimiento
sample-bounds = Intervalo de ω*
sample-range = { $low } a { $high }
sample-question = ¿Coincidiría otra muestra?
sample-lead = Extraiga votantes una y otra vez de estas papeletas, y vea con qué frecuencia cada opción tiene consentimiento.
sample-draws = Extracciones
sample-seed = Semilla
sample-run = { $begun ->
    [yes] Continuar
   *[no] Remuestrear los votantes
  }
sample-stop = Detener
sample-progress = { $done } de { $all } extracciones
sample-stopped = Detenido tras { $done } de { $all } extracciones. Las cifras son de esas.
sample-not-for-scenes = --bootstrap remuestrea papeletas, y el archivo es una escena. Omítalo.
sample-not-checked = Las cifras del bootstrap no forman parte del certificado y no se comprueban.
sample-seed-alone = La semilla es para un bootstrap o para el sorteo de desempate. Añada --choose o --bootstrap, u omita la semilla.
