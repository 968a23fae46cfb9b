# Spanish, model-translated from en/common.ftl.

common-text = { $text }
common-quoted = «{ $text }»
common-more = { $count } más
common-voters = { $count } { $count ->
    [one] votante
   *[other] votantes
  }
common-options = { $count } { $count ->
    [one] opción
   *[other] opciones
  }
common-ballots = { $count } { $count ->
    [one] papeleta
   *[other] papeletas
  }
common-size = { $voters } { $voters ->
    [one] votante
   *[other] votantes
  }, { $options } { $options ->
    [one] opción
   *[other] opciones
  }
common-verdict = { $consent ->
    [yes] ✓ Consentimiento
   *[no] ✕ Bloqueada
  }
common-hypothetical = Hipótesis: { $changes }.

# Spanish, model-translated from en/frame.ftl.

frame-section-group = Para un grupo
frame-section-class = Para una clase
frame-section-research = Para investigar
frame-page-start = Inicio
frame-page-ballots = Papeletas
frame-page-results = Resultados
frame-page-why = ¿Por qué?
frame-page-veto-power = Poder de veto
frame-page-budget-game = Juego del presupuesto
frame-page-map = Mapa
frame-page-lab = Laboratorio
frame-page-learn = Aprender
frame-page-room = Sala
frame-fault = Algo ha fallado en esta página. Sus papeletas están a salvo: elija otra página u otra regla. El registro del servidor tiene los detalles.
frame-notation = Notación del artículo
frame-presenting = Presentación
frame-language = Idioma
frame-names = Mostrar los nombres
frame-has-consent = tiene consentimiento
frame-untitled = Sus papeletas
frame-too-large = Demasiadas papeletas para un enlace: este navegador las guarda una semana.
frame-unshelve = Volver a sus papeletas anteriores
frame-back-to-real = Volver a las papeletas reales
frame-keep = Conservar
frame-undo = Deshacer
frame-redo = Rehacer
frame-step = { $verb }: { $words }
frame-share = Compartir
frame-share-title = Compartir esta vista
frame-share-too-much = Es demasiado para un enlace. Envíe el archivo.
frame-share-local = Este enlace solo se abre en este ordenador. Para otras personas, use la «Página web para enviar», en Resultados → Guardar constancia.
frame-share-scene = La escena como archivo
frame-share-ballots = Papeletas como archivo
frame-link-room = El enlace nombra la sala y funciona hasta que esta se elimine. Quien lo tenga puede leer las papeletas reveladas y votar en una ronda posterior.
frame-link-ballots = El enlace contiene las propias papeletas, la regla y la opción. No se guarda nada en el servidor, y quien tenga el enlace puede leer las papeletas.
frame-link-no-hypothetical = El enlace omite la hipótesis. El archivo la contiene.
frame-link-no-names = Los nombres de las personas no están ni en el enlace ni en el archivo.
frame-link-names = Los nombres que ha escrito o pegado están en el enlace y en el archivo.
frame-as-table = Ver como tabla
frame-question = La pregunta, para el título del informe
frame-report = Informe
frame-certificate = Certificado
frame-ballots = Papeletas
frame-records = El informe se abre en cualquier navegador, sin conexión, y se puede imprimir. Con el certificado y las papeletas, cualquiera puede comprobar cada veredicto:
frame-fetching = Recuperando las papeletas que guardó este navegador…

# Spanish, model-translated from en/controls.ftl.

controls-option = Opción
controls-rule = Regla
controls-more = Más
controls-more-rules = Más reglas
controls-dial-omega = Fuerza de los vetos (ω)
controls-dial-alpha = Apoyo necesario (α)
controls-exactly = Exacto

# Spanish, model-translated from en/history.ftl.

history-link-partly = No se pudo abrir parte de este enlace. { $error }
history-link-too-many = Eran demasiadas papeletas para un enlace y este navegador no las guardó, así que se muestra un ejemplo. Suba de nuevo su archivo en la página Papeletas.
history-link-too-large = Su hipótesis era demasiado grande para un enlace, así que se muestran las papeletas reales.
history-names-left-out = Estas papeletas se han recuperado de su enlace, que no contiene los nombres de las personas. Los votos están completos. Para recuperar los nombres, cargue de nuevo el archivo.
history-open-round = cargar las papeletas de la ronda { $number } de la sala
history-unshelve = volver a sus papeletas anteriores
history-switch = cambiar a { $rule }
history-drop = volver a las papeletas reales
history-keep = conservar la hipótesis
history-room-stale = La sala se muestra en su último estado. { $error }
history-room-deleted = Esa sala se ha eliminado, con sus papeletas. Estas son otras papeletas.
history-open = abrir { $title }
history-open-own = abrir sus papeletas
history-try = probar otras papeletas
history-set-name = nombrar la papeleta { $number }
history-set-group = fijar el grupo de la papeleta { $number }
history-set-count = contar los votantes de la papeleta { $number }
history-set-threshold = fijar el umbral de la papeleta { $number }
history-change = cambiar la papeleta { $number }
history-reorder = reordenar la papeleta { $number }
history-add-ballot = añadir una papeleta
history-duplicate = duplicar la papeleta { $number }
history-delete = eliminar la papeleta { $number }
history-rename = renombrar { $option }
history-remove = quitar { $option }
history-add-option = añadir { $option }
history-edit-table = editar la tabla
history-edit-text = editar el texto

# Spanish, model-translated from en/job.ftl.

job-working = Trabajando… { $seconds } s
job-waiting = Esperando a que acabe el trabajo de otros… { $seconds } s
job-stop = Detener
job-stopped = El trabajo se ha detenido. No ha cambiado nada más.
job-seen = Vale
job-again = Empezar de nuevo
job-too-slow = No terminó en su plazo de { $seconds } { $seconds ->
    [one] segundo
   *[other] segundos
  } y se detuvo. Pruebe con menos opciones o papeletas, o use la línea de comandos, que no tiene ese límite.
job-died = El proceso que hacía este trabajo se interrumpió dos veces, quizá por falta de memoria. Sus papeletas están a salvo. Reinténtelo, o pruebe con menos opciones o papeletas.
job-dropped = Esta página estaba inactiva cuando al servidor le faltó memoria, y se ha restaurado desde su enlace. Se han perdido los pasos para deshacer y cualquier archivo que aún no estuviera en uso: súbalo de nuevo.
job-died-experiment = Los procesos se interrumpen una y otra vez, quizá por falta de memoria. Hay { $done } de { $all } elecciones terminadas y guardadas. Para reanudar, ejecute el mismo comando con menos --jobs.

# Spanish, model-translated from en/saving.ftl.

saving-as = Guardar la imagen como

# Spanish, model-translated from en/model.ftl.

model-did-you-mean = ¿Quería decir { $name }?
model-choose-from = Elija entre { $names }.
model-add-a-flag = { $question } Añada uno de estos:
model-file-too-large = El archivo supera el límite de 50 MB. Junte las papeletas iguales con su cantidad, o divida el archivo.
model-too-many-options = Hay { $options } opciones o más, y el límite es { $most }. Acorte la lista.
model-too-many-cells = { $ballots } papeletas × { $options } opciones supera el límite de { $most } celdas. Junte las papeletas iguales con su cantidad, o acorte la lista de opciones.
model-too-many-voters = Las cantidades suman más que el límite de { $most } votantes. Divídalas todas por un factor común: eso no cambia ningún veredicto.
model-no-options = No hay opciones. Nombre al menos una.
model-no-ballots = No hay papeletas. Añada al menos una, como: Parque > Biblioteca | Mercado
model-count-below-one = La papeleta { $number } tiene una cantidad menor que 1. Súbala o quite la papeleta.
model-option-unnamed = La opción { $number } no tiene nombre. Nómbrela o quítela.
model-name-too-long = El nombre { $name } tiene más de { $most } caracteres. Acórtelo.
model-option-twice = Dos opciones se llaman { $name }. Renombre una.
model-no-such-option = No existe la opción { $name }. { $cure }
model-no-number = { $what } es { $value }, que no es un número. Escríbalo como 1.5 o 2/3.
model-about = aprox. { $number }
model-just-over = algo más del { $share }
model-just-under = algo menos del { $share }
model-server-busy = El servidor está ocupado con otras búsquedas. Reinténtelo en un minuto.

# Spanish, model-translated from en/order.ftl.

order-the-line = la raya
order-line = Puedo aceptar todo lo de arriba
order-tie = Empatar con la opción de arriba
order-to-place = Vaya de la opción que más le gusta a la que menos. Cada toque da el siguiente puesto.
order-so-far = La papeleta hasta ahora:
order-line-moved = La raya está debajo de { $above } de { $all } opciones.
order-now-accepted = { $name } está en el puesto { $place } y se acepta.
order-now-rejected = { $name } está en el puesto { $place } y se rechaza.
order-now-tied-accepted = { $name } empata en el puesto { $place } y se acepta.
order-now-tied-rejected = { $name } empata en el puesto { $place } y se rechaza.
order-move-up = Subir { $name }
order-move-down = Bajar { $name }
order-accepted = aceptada
order-rejected = rechazada
order-tie-option = Empatar { $name } con la opción de arriba
order-accept = Aceptar
order-accept-option = Aceptar { $name }
order-object = Oponerse
order-object-option = Oponerse a { $name }

# Spanish, model-translated from en/chart.ftl.

chart-option = Opción
chart-options = Opciones
chart-verdict = Veredicto
chart-reason = Motivo
chart-accept = Aceptan
chart-of = { $count } de { $voters }
chart-compared = Las reglas comparadas
chart-support-and-objection = Apoyo y objeción
chart-objection = Objeción (1 = un veto justo)
chart-spared-up-to = Sin bloqueo hasta la fuerza (ω*)
chart-x = Votantes que la aceptan
chart-y = Fuerza de la objeción
chart-hover = { $verdict }, objeción { $objection }
chart-title = { $finding } con «{ $rule }»
chart-note = Un veto bloquea las opciones por encima de su recta, y la mayoría las que quedan a la izquierda de la suya.{ $case ->
    [staged] {" "}Después, los duelos pueden bloquear más opciones.
    [none] {" "}{ $rule } no tiene recta aquí: el apoyo y la objeción no bastan para decidir.
   *[line] {""}
  } ● tiene consentimiento, ✕ está bloqueada, ▲ queda por encima del gráfico.
chart-fallen = Con fuerza { $omega }, { $fallen } de { $options } { $options ->
    [one] opción
   *[other] opciones
  } { $fallen ->
    [one] está bloqueada
   *[other] están bloqueadas
  }

# Spanish, model-translated from en/rule.ftl.

rule-caption = { $plain } ({ $name })
rule-title = { $plain } ({ $name }, { $setting })
rule-name-dvc = Veto justo
rule-summary-dvc = Cuanto mayor es un grupo de opositores, más opciones puede vetar, empezando por la que menos le gusta.
rule-name-omega-dvc = Veto ajustable
rule-summary-omega-dvc = El veto justo con un regulador. Con fuerza 2 un veto requiere cerca de la mitad de votantes, y con fuerza 0 ningún grupo lo tiene.
rule-name-awvc = Veto con apoyo
rule-summary-awvc = Cuantos menos votantes aceptan una opción, más fácil es vetarla. Debe aceptarla al menos la mitad de los votantes.
rule-name-dss-awvc = Veto y luego lo mejor
rule-summary-dss-awvc = Esta regla tiene dos pruebas. Primero, los opositores pueden vetar opciones, con más facilidad si pocos las aceptan. Las restantes se enfrentan luego de dos en dos, y las que pierden claramente también quedan bloqueadas.
rule-name-threshold = Mayoría
rule-summary-threshold = Una opción tiene consentimiento si la aceptan bastantes votantes: la mitad, salvo que usted fije otra parte. No cuenta con qué fuerza se oponen los demás.
rule-name-pvc = Veto de Moulin
rule-summary-pvc = El veto clásico, solo con el orden de preferencia: incluso quienes aceptan una opción pueden ayudar a bloquearla.
rule-name-alpha-awvc = Veto con apoyo amplio
rule-summary-alpha-awvc = Como el veto con apoyo, pero usted elige cuántos votantes deben aceptar una opción. Esta extensión es nuestra, no del artículo.
rule-name-dss = Cara a cara
rule-summary-dss = Las opciones se enfrentan de dos en dos, y quien acepta ambas no participa en ese duelo. Tiene consentimiento el menor grupo de opciones en el que cada una vence a todas las de fuera.
rule-name-dps = Nada claramente mejor
rule-summary-dps = Una opción solo queda fuera si otra conviene al menos igual a todos los votantes, y más a algún opositor.
rule-name-aru = Buena en promedio
rule-summary-aru = Una opción tiene consentimiento si las puntuaciones que le dan los votantes suman al menos tanto como sus rayas.
rule-name-mmod = Menor déficit
rule-summary-mmod = Tienen consentimiento las opciones que, sumándolo todo, quedan menos por debajo de las rayas de los votantes.
rule-unknown = No existe la regla { $rule }. { $cure }
rule-no-parameter = La regla { $rule } no tiene parámetro.
rule-stray-parameter = La regla { $rule } no tiene { $key }. Omítalo o use { $takers }.
rule-wants-strength = ω es { $value }. Indique 0 o más, como 1.5.
rule-wants-share = α es { $value }. Indique una proporción de 0 a 1, como 2/3.
rule-wants-large-share = α es { $value }. Indique una proporción desde 1/2 hasta 1, sin incluir el 1.
frame-preview-loading = El resto de la página se está cargando, con más explicaciones y las demás opciones.
order-place = Puesto { $place }
order-strongest = Objeción más fuerte
order-where = ¿Dónde va { $name }? Toque su lugar en la lista.
order-gap-accept = Aceptarla, aquí
order-gap-object = Oponerse, aquí
order-gap-accepted = Aceptar { $name } en el puesto { $place }
order-gap-rejected = Oponerse a { $name } en el puesto { $place }
