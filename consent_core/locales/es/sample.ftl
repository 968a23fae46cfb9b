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
