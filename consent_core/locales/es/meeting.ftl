# Spanish, model-translated from en/meeting.ftl.

meeting-formal = Una asamblea formal: censo, quórum, fechas, elegir una
meeting-subtitle = La regla, el censo, el quórum y la forma de elegir quedan fijados al abrir la sala.
meeting-choose = ¿Elegir una de las opciones con consentimiento?
meeting-no-way = No, terminar con la preselección
meeting-way = Se elige una opción por «{ $way }». Un empate se decide por sorteo con la semilla { $seed }, sacada antes de votar.
meeting-quorum-box = Quórum, si lo hay: un número de papeletas, o una parte del censo o de sus cuotas
meeting-quorum-example = 7, o 50%, o 2/3
meeting-quorum-range = El quórum es { $count } y debe estar entre 1 y { $most }. Para una parte del censo o de sus cuotas, escriba 50% o 2/3.
meeting-quorum-unread = No se entiende el quórum { $text }. Escriba un número de papeletas, como 7, o una parte, como 50% o 2/3.
meeting-quorum-no-roll = El quórum es una parte, y no hay censo al que referirla. Añada el censo o escriba un número de papeletas.
meeting-quorum = { $met ->
    [yes] Hay quórum
   *[no] No hay quórum
  }: se exige un mínimo de { $needed } { $what ->
    [shares] cuotas
   *[ballots] { $needed ->
        [one] papeleta
       *[other] papeletas
      }
  }.
meeting-turnout-ballots = Papeletas emitidas: { $count }.
meeting-turnout = { $count ->
    [one] Votó
   *[other] Votaron
  } { $count } de { $members } miembros.
meeting-turnout-shares = { $count ->
    [one] Votó
   *[other] Votaron
  } { $count } de { $members } miembros, con { $shares } de { $all } cuotas.
meeting-secrecy = Las cuotas son distintas, así que un total puede delatar a sus votantes. Elija antes de votar:
meeting-secrecy-open = Voto público. Cada papeleta se publica con sus cuotas, y se avisa de ello a los votantes.
meeting-secrecy-sealed = Voto secreto. Todos, también usted, ven solo los veredictos, la elección y la participación: sin motivos, resguardos, papel ni certificado.
meeting-choose-secrecy = Las cuotas de los miembros son distintas. Debajo del censo, elija entre voto público y secreto.
meeting-sealed-no-groups = Un voto secreto con cuotas no muestra grupos. Vacíe el cuadro de grupos o elija el voto público.
meeting-who-sees-secret = El anfitrión ve quién ha votado, pero no cómo. Revelados los resultados, cualquiera con el código de la sala puede ver todas las papeletas, sin nombres. El anfitrión lee todas las notas y puede mostrarlas.
meeting-who-sees-open = El voto es público. Cada papeleta se publica con sus cuotas, así que otros podrían saber cómo votó usted. El anfitrión lee todas las notas y puede mostrarlas.
meeting-who-sees-sealed = El anfitrión ve quién ha votado, pero no cómo. A nadie se le muestra más que los veredictos, la elección y la participación.
meeting-only-verdicts = Los totales de cuotas podrían delatar a los votantes, así que solo se muestran los veredictos, la elección y la participación.
meeting-only-turnout = Con menos de { $least } papeletas el resultado revelaría el voto de cada miembro, así que solo se muestra la participación.
meeting-no-result = No se muestra ningún resultado
meeting-code-unknown = Este código no está en el censo o se ha sustituido. Revíselo o pregunte al anfitrión.
meeting-code-used = Este código ya se ha usado en esta ronda, así que esta papeleta no se ha contado.
meeting-no-such-receipt = Ninguna papeleta tiene este resguardo. Revíselo: un resguardo tiene 16 caracteres y no es su código personal.
meeting-published = Las papeletas de la ronda { $round }
meeting-published-how = Cada papeleta figura bajo una marca que se deriva de su resguardo. Las opciones van de mejor a peor, y las que faltan se dejaron en blanco.
meeting-column-mark = Marca
meeting-column-accepts = Acepta
meeting-column-objects = Se opone a
meeting-column-shares = Cuotas
meeting-moment = { $day }, { $clock } { $zone }
meeting-closes = La votación se cierra el { $moment }.
meeting-closes-on = La votación se cierra el
meeting-closes-at = Hora; si no, al acabar el día
meeting-keep-until = Conservar la sala hasta el
meeting-zone = Las horas son las de { $zone }.
meeting-about-dates = Las horas son las de { $zone }. Sin fechas, usted cierra la votación, y una asamblea se conserva { $days } días. Ambas cosas se pueden cambiar después.
meeting-save-dates = Guardar las fechas
meeting-dates-saved = Las fechas están guardadas.
meeting-closes-in-the-past = La fecha de cierre ya ha pasado. Elija una posterior o déjela vacía.
meeting-kept-too-long = Una sala se conserva como máximo { $most } días desde hoy. Elija fechas anteriores.
meeting-kept-too-short = La sala debe conservarse al menos un día { $closes ->
    [yes] tras el cierre de la votación
   *[no] desde ahora
  }. Elija un día posterior hasta el que conservarla.
meeting-deleted-soon = «{ $question }» se eliminará con todas sus papeletas el { $moment }. Hasta entonces se puede guardar el acta, y el anfitrión puede conservar la sala más tiempo en «Fechas».
meeting-describe = Describir las opciones o enlazar a más
meeting-description = { $option }: descripción
meeting-link = { $option }: enlace
meeting-description-long = La descripción de { $name } tiene más de { $most } caracteres. Acórtela y enlace al resto.
meeting-bad-link = El enlace de { $name } no es una dirección web de hasta { $most } caracteres. Escríbalo como https://example.org/plan.
