# Spanish, model-translated from en/room.ftl.

room-folder-locked = No se puede escribir en la carpeta de datos. Indique otro lugar en CONSENT_DATABASE_URL.
room-bad-database-url = CONSENT_DATABASE_URL no es una dirección de base de datos. Escríbala como postgresql://user@host/name.
room-no-driver = Falta el controlador de Postgres. Instálelo con: pip install "psycopg[binary]"
room-database-newer = La base de datos de las salas es de una versión más reciente. Actualice la aplicación.
room-database-silent = La base de datos de las salas no responde. Reinténtelo; si falla, revise el disco y CONSENT_DATABASE_URL.
room-other-round = Eso era para la ronda { $meant }, y la sala está ya en la ronda { $now }. No se ha cambiado nada.
room-ballots-final = Los resultados ya se conocen, así que las papeletas de esta ronda no pueden cambiar.
room-stays-closed = Los resultados de esta ronda ya se conocen, así que sigue cerrada. Empiece otra ronda.
room-round-not-over = Esta ronda no ha terminado. Revele antes sus resultados.
room-too-many-rounds = Una sala admite { $most } rondas. Abra otra sala.
room-correction-one-line = Una corrección es una sola línea. Añada las demás como papeletas nuevas.
room-notes-unrevealed = La ronda { $number } no se ha revelado. Sus notas podrán leerse después.
room-nobody-voted = Nadie ha votado aún, así que no hay nada que revelar. Espere a una papeleta.
room-entry-outdated = La entrada en papel { $number } se corrigió o se quitó entretanto, así que no se ha cambiado nada. Vuelva a mirar la lista.
room-what-are-numbers = Aún no se ha añadido nada. ¿Qué son los números antes de los dos puntos?
room-box-empty = El cuadro no contiene ninguna papeleta. Escriba una por línea, como B > A | C.
room-which-spelling = Aún no se ha añadido nada. Algunas opciones tienen una letra por nombre. ¿Qué ha escrito usted?
room-spelling-letters = Las letras de las papeletas impresas
room-spelling-names = Los nombres de las opciones
room-paper-no-line = Línea { $number }: esta papeleta no tiene |. Póngalo tras la última opción aceptada, como B > A | C.
room-no-such-group = No existe el grupo { $label }. { $cure }
room-numbers-numbering = Números de línea: { $count } { $count ->
    [one] papeleta
   *[other] papeletas
  }
room-numbers-counts = Cantidades: { $count } { $count ->
    [one] papeleta
   *[other] papeletas
  }
room-qr-code = Código QR de la página de votación
room-status-quo = Dejar las cosas como están
room-who-sees = Revelados los resultados, cualquiera con el código de la sala puede ver y guardar todas las papeletas, sin nombres, y las notas que marque el anfitrión.
room-no-such-room = Esa sala no existe. Revise el código o el enlace. Puede que se haya eliminado.
room-change-too-late = Su cambio llegó tarde. Cuenta su papeleta anterior.
room-ballot-too-late = Su papeleta llegó tarde y no se ha contado.
room-bad-question = La pregunta está vacía o es demasiado larga. Escriba de 1 a { $most } caracteres.
room-name-too-long = { $name } tiene más de { $most } caracteres. Acorte el nombre.
room-full = La sala está llena: una ronda admite { $most } papeletas.
room-ballot-incomplete = La papeleta está incompleta. Coloque todas las opciones y envíela de nuevo.
room-ballot-other-group = Ese grupo no es de esta sala. Elija otro.
room-note-too-long = Una nota tiene más de { $most } caracteres. Acórtela.
room-name-twice = { $name } figura dos veces entre { $what ->
    [groups] los grupos
   *[options] las opciones
  }. Quite la repetición.
room-too-few-names = Una sala admite de { $least } a { $most } { $what ->
    [groups] grupos
   *[options] opciones
  }, y esta tiene { $count }. Añada más, en líneas separadas.
room-too-many-names = Una sala admite de { $least } a { $most } { $what ->
    [groups] grupos
   *[options] opciones
  }, y esta tiene { $count }. Acorte la lista.
room-too-many-rooms = El servidor ha llegado a su límite de { $most } salas. Elimine una o espere a que caduque alguna.
room-ballot-malformed = La papeleta está mal formada. Recargue la página y envíela de nuevo.
room-too-many-codes = Han llegado demasiados códigos erróneos desde esta red. Escanee el código QR o espere un momento.
room-ballot-too-large = La papeleta es demasiado grande. Acorte las notas.
room-rule = { $title }. { $summary }
room-opened-too-fast = Se han abierto muchas salas desde esta red. Reinténtelo en un minuto.

# Spanish, model-translated from en/host.ftl.

host-title = Que todos voten desde su móvil
host-subtitle = Sin cuentas ni nombres. { $who_sees } Una sala se elimina a los { $days } días.
host-back = Volver a su sala: { $question } ({ $code })
host-question = La pregunta
host-question-example = ¿Qué hacemos con la plaza del pueblo?
host-options = Las opciones, una por línea
host-groups = Grupos para elegir, si los hay. Los de menos de { $least } no se nombran.
host-also-offer = Ofrecer también «{ $option }»
host-open = Abrir la sala
host-no-address = No se ha encontrado la dirección de este ordenador en la red. Conéctese a una red, o inicie la aplicación con esa dirección en CONSENT_PUBLIC_URL, como http://192.168.1.20:8501.
host-unreachable = Los móviles no llegan a esta aplicación: solo escucha en este ordenador. Deténgala e iníciela como se indica abajo. Las salas se conservan.
host-cancel = Cancelar
host-page-of = Página, de { $pages }
host-rounds = Ronda
host-round = Ronda { $round }
host-about = Ronda { $round } · Regla acordada: { $rule }
host-about-earlier = Ronda { $round } · Regla acordada: { $rule } · La sala está ya en la ronda { $now }
host-qr = Escanee esto para votar.
host-scan = O vaya a { $address }/vote y escriba
host-code = El código de la sala
host-vote-here = Votar en este ordenador
host-own-ballot = Abrir su propia papeleta
host-came = Llegaron { $sources }.
host-nobody-yet = Nadie ha votado aún.
host-voting-is = { $state ->
    [open] La votación está abierta.
   *[closed] La votación está cerrada.
  } Los resultados quedan ocultos hasta que el anfitrión los revele.
host-close = Cerrar la votación
host-reopen = Reabrirla
host-reveal = Revelar los resultados
host-ask-reveal = ¿Revelar la ronda { $round }? Después no se podrá añadir ni cambiar ninguna papeleta.{ $unadded ->
    [yes] {" "}Las papeletas impresas que ha escrito aún no se han añadido y no contarían.
   *[no] {""}
  }
host-yes-reveal = Sí, revelar
host-go-results = Abrir en Resultados
host-go-why = Preguntar por qué
host-tab-test-with-one-phone = Probar con un móvil
host-tab-if-the-wifi-fails = Si falla el wifi
host-tab-next-round = Enmendar y votar de nuevo
host-tab-members = Miembros
host-tab-roll = Miembros
host-tab-dates = Fechas
host-tab-notes = Notas
host-tab-host-link = Enlace de anfitrión
host-tab-export-or-delete = Exportar o eliminar
host-reached = Otro dispositivo ha llegado a esta sala. Los demás pueden seguirle.
host-not-reached = Ningún móvil ha llegado aún a esta sala. Escanee el código con uno antes de invitar a todos; no hace falta que vote.
host-if-it-does-not-load = Si la página no carga: conecte el móvil al mismo wifi que este ordenador y permita la aplicación en el cortafuegos. Las redes de invitados y de campus suelen aislar los dispositivos. En ese caso, cree un punto de acceso en un móvil o un rúter de viaje, conecte a él este ordenador y todos los móviles, y recargue esta página. Si había dejado entrar a los móviles, deténgalo y déjelos entrar de nuevo. El punto de acceso de un móvil admite unos diez dispositivos.
host-pass = Pasar este dispositivo
host-print = Papeletas para imprimir
host-paper = Papeletas impresas, una por línea: la mejor opción primero, con = para un empate y | para la raya
host-add = Añadirlas
host-added = Se { $count ->
    [one] añadió
   *[other] añadieron
  } { $count } { $count ->
    [one] papeleta impresa
   *[other] papeletas impresas
  }.
host-take-back = Retirarlas
host-took-back = Se { $count ->
    [one] retiró
   *[other] retiraron
  } { $count } { $count ->
    [one] papeleta impresa
   *[other] papeletas impresas
  }. Lo que escribió vuelve a estar en el cuadro.
host-paper-so-far = { $count } { $count ->
    [one] papeleta impresa
   *[other] papeletas impresas
  } hasta ahora
host-entry = Entrada { $number }
host-correct = Corregir
host-save = Guardar
host-remove = Quitar
host-removed = Entrada { $number } quitada: { $line }
host-put-back = Reponerla
host-how-to-amend = Reescriba una opción para que quienes se oponen puedan aceptarla. Todas siguen en la lista, porque una lista más corta debilita el veto. Para quitar una de todos modos, vacíe su cuadro.
host-amend = Enmendar { $option }
host-taken-off = { $option } (fuera de la lista)
host-new-options = Opciones nuevas, una por línea
host-ask-again = Preguntar de nuevo
host-no-notes = Nadie escribió notas en esta ronda.
host-who-reads-notes = Cualquiera con el código de la sala puede leer las notas que usted marque: en los móviles, en «¿Por qué?» y en los informes. Omita las que delaten a su autor.
host-untick = Desmarcar todas
host-about-link = Este navegador recuerda que usted es el anfitrión. En otro necesita el enlace secreto, que no se puede recuperar. Quien lo tiene controla la sala, por eso nunca se muestra en esta pantalla.
host-save-link = Guardar el enlace de anfitrión
host-save-first = Guarde el enlace de anfitrión antes de continuar
host-why-save = «{ $question }» se conserva hasta el { $date }, pero un navegador puede olvidar al cabo de una semana que usted es el anfitrión. Entonces solo el enlace de anfitrión permite revelar los resultados, exportar la sala o prolongarla, y no se puede recuperar. Guárdelo en un lugar seguro, porque quien lo tiene controla la sala.
host-link-saved = Ya lo he guardado
host-projector = Para un proyector en otro ordenador, use la dirección de esta página: solo permite mirar.
host-about-export = La sala se elimina el { $date }. { $sealed ->
    [yes] Una exportación contiene los veredictos, la elección y la participación de las rondas reveladas.
   *[no] Una exportación contiene las papeletas y los certificados de las rondas reveladas, y todas sus notas, marcadas o no. Se abre en la página Papeletas.
  }
host-export = Exportar
host-another-room = Abrir otra sala
host-delete = Eliminar la sala
host-ask-delete = ¿Eliminar «{ $question }» con todas las papeletas y notas de todas sus rondas? No se puede deshacer. Quien haya guardado archivos los conserva.
host-yes-delete = Sí, eliminarla
host-deleted = La sala se ha eliminado, con todas sus papeletas y notas.

# Spanish, model-translated from en/meeting.ftl.

meeting-formal = Una reunión formal: censo, cuórum, fechas
meeting-subtitle = La regla, el censo, el quórum y la forma de elegir quedan fijados al abrir la sala.
meeting-choose = Si varias opciones tienen consentimiento
meeting-no-way = Terminar con esa lista corta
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
meeting-no-closing = Sin fecha de cierre
meeting-keep-until = Conservar la sala hasta el
meeting-zone = Las horas son las de { $zone }.
meeting-about-dates = Las horas son las de { $zone }. Sin fechas, usted cierra la votación, y una asamblea se conserva { $days } días. Ambas cosas se pueden cambiar después.
meeting-save-dates = Guardar las fechas
meeting-dates-saved = Las fechas están guardadas.
meeting-closes-in-the-past = La fecha de cierre ya ha pasado. Elija una posterior o pulse «Sin fecha de cierre».
meeting-closes-without-day = A la hora de cierre { $clock } le falta el día. Elija el día en que se cierra la votación o pulse «Sin fecha de cierre».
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

# Spanish, model-translated from en/roll.ftl.

roll-box = El censo, si lo hay: un miembro por línea, con sus cuotas, si tiene, tras una coma
roll-example = Piso 1, 2
    Piso 2, 1.5
    Piso 3, 1
roll-upload = O súbalo como texto, CSV o libro de cálculo
roll-shares = Cuotas
roll-read = { $count } miembros con un voto cada uno, como { $names }.
roll-read-shares = { $count } miembros con { $shares } cuotas en total, como { $names }.
roll-host-could = El anfitrión ve todos los códigos, así que podría votar con los que nadie use.
roll-too-large = El censo es demasiado grande. Admite { $most } miembros, uno por línea.
roll-size = El censo tiene { $count } { $count ->
    [one] miembro
   *[other] miembros
  } y admite de { $least } a { $most }. Ponga cada uno en su línea.
roll-more-cells = La línea { $number } del censo tiene más celdas que su encabezado. Ponga entre comillas los nombres o números que lleven coma.
roll-two-numbers = La línea { $number } del censo tiene varios números. Escriba las cuotas como 2.5, o añada una primera línea que nombre las columnas, como: flat, name, shares
roll-bad-name = La línea { $number } del censo necesita un nombre. El nombre y la dirección admiten hasta { $most } caracteres cada uno.
roll-twice = Línea { $number } del censo: { $name } figura también en la línea { $first }. Quite una o añada lo que las distingue.
roll-shares-missing = Línea { $number } del censo: { $name } no tiene cuotas, y otros sí. Añádalas.
roll-which-column = El censo tiene números que pueden ser cuotas u otra cosa. ¿Cuáles son las cuotas?
roll-column-is-shares = La columna que empieza por { $column }
roll-no-shares = Ninguno: un voto cada uno
roll-answer-first = El censo se puede leer de varias formas. Responda antes a la pregunta de debajo.
roll-print = Fichas para imprimir
roll-merge = Códigos para combinar correo
roll-about-codes = Un código emite una papeleta en cada ronda. Nunca muestra ni cambia una papeleta emitida: eso solo lo hace el resguardo del votante.
roll-find = Buscar un miembro
roll-nobody-found = Ningún nombre de miembro contiene eso.
roll-seat = { $name } · { $use ->
    [voted] ✓ ha votado
    [paper] ✓ en papel
   *[free] no ha votado
  }
roll-slip = Ficha
roll-reissue = Código perdido
roll-mark = Vota en papel
roll-unmark = Al final, no en papel
roll-ask-reissue = ¿Anular el código de { $name } y emitir otro? La ficha anterior dejará de servir.
roll-yes-reissue = Sí, anularlo
roll-reissued = { $name } tiene un código nuevo. «Ficha» lo guarda.
roll-outdated = La línea de { $name } ha cambiado entretanto, así que no se ha hecho nada. Vuelva a mirarla.
roll-has-voted = El código de { $name } ya se ha usado en esta ronda, así que no se ha cambiado nada.
roll-about-paper = En «Miembros», marque a cada miembro que tome una papeleta impresa. Introdúzcalas aquí después, mezcladas y sin código.{ $weighted ->
    [yes] {" "}Empiece cada línea con las cuotas de la papeleta y dos puntos.
   *[no] {" "}Si solo uno o dos votan en papel, usted sabrá cómo.
  }
roll-sealed-no-paper = Una papeleta impresa tendría que mostrar sus cuotas, y con ello a su votante. En un voto secreto con cuotas, pase este dispositivo de mano en mano.
roll-paper-no-shares = Línea { $number }: cada línea es una papeleta y empieza con las cuotas de su miembro, como 4: B > A | C.
roll-too-many-papers = Quedarían más papeletas impresas ({ $entered }) que miembros marcados para ellas ({ $marked }){ $weighted ->
    [yes] , entre quienes tienen un número de cuotas de { $shares }
   *[no] {""}
  }. No se ha cambiado nada. Márquelos en «Miembros» o quite una papeleta.
roll-papers-missing = { $count ->
    [one] Un miembro está marcado para una papeleta impresa que no se ha introducido y no contaría.
   *[other] { $count } miembros están marcados para papeletas impresas que no se han introducido y no contarían.
  }
roll-local-slips = Las fichas que guarde ahora solo llevarían a este ordenador. Dé antes acceso a los móviles; los códigos no cambian.

# Spanish, model-translated from en/minutes.ftl.

minutes-save = Acta
minutes-title = Acta: { $question }
minutes-date = Fecha
minutes-written = Redactada el
minutes-result = Resultado
minutes-turnout = Participación
minutes-rule = Regla
minutes-ballot = Votación
minutes-rounds = Rondas
minutes-unfinished = (la ronda { $round } aún no se ha revelado)
minutes-ballot-quick = Anónima, sin lista de miembros. Cada navegador podía enviar una papeleta, y no se comprobó la identidad de nadie.
minutes-ballot-secret = Con un código personal por miembro, y publicada sin nombres. El anfitrión vio los códigos y habría podido votar con los no usados.
minutes-ballot-open = Pública y por cuotas, con un código personal por miembro. El anfitrión vio los códigos y habría podido votar con los no usados.
minutes-ballot-sealed = Secreta y por cuotas, con un código personal por miembro. El anfitrión vio los códigos y habría podido votar con los no usados.
minutes-round = Ronda { $number }: { $finding }
minutes-reason = { $reason } (Apoyo: { $support }.)
minutes-hash = SHA-256 de las papeletas: { $digest }
minutes-verify = Con la exportación de la sala, esto comprueba cada veredicto y la elección, e imprime el mismo hash:
minutes-verify-files = Con el certificado y las papeletas, esto comprueba cada veredicto y la elección, e imprime el mismo hash:
minutes-kept = La sala { $room } se conserva hasta el { $day }.
minutes-chair = Presidencia
minutes-secretary = Secretaría
minutes-came = Las papeletas llegaron { $sources }.

# Spanish, model-translated from en/slip.ftl.

slip-title = Papeletas
slip-how = Ronda { $round }. Numere las opciones, con 1 para la que más le guste; los números iguales empatan. Marque después todas las que pueda aceptar. No escriba su nombre.
slip-option = Opción
slip-place = Puesto
slip-accept = Puedo aceptarla
slip-amended = (enmienda de «{ $was }»)
slip-group = Su grupo (opcional):
slip-own-shares = Cuotas:
slip-codes = Códigos de los miembros
slip-shares = Cuotas: { $shares }
slip-scan = Escanee el cuadrado. O vaya a { $address }/vote, entre en la sala { $room } y escriba su código personal:
slip-keep = Sirve para una papeleta en cada ronda. No lo comparta.

# Spanish, model-translated from en/slide.ftl.

slide-first = Desde el principio
slide-back = ← Atrás
slide-next = Siguiente →
slide-shortlist = El resultado
slide-place = { $last ->
    [yes] {""}
   *[no] Opción { $number } de { $options }
  }

# Spanish, model-translated from en/vote.ftl.

vote-title = Su papeleta
vote-needs-script = Esta página necesita JavaScript. Pida al anfitrión una papeleta impresa.
vote-no-connection = Sin conexión. Reintentando…
vote-deleted = Esta sala se ha eliminado, con todas sus papeletas y notas.
vote-change-missed = Su cambio no se envió antes del cierre. Cuenta su papeleta anterior.
vote-ballot-missed = Su papeleta no se envió antes del cierre y no se ha contado.
vote-offline = Aún sin guardar: no hay conexión. Deje la página abierta; lo reintenta sola.
vote-sending = Enviando…
vote-counts = ✓ Su papeleta está guardada y cuenta.
vote-none-sent = No se envió ninguna papeleta desde este navegador en esta ronda.
vote-saved = ✓ Guardada. Puede cambiarla hasta el cierre.
vote-changed-elsewhere = ✓ Esta papeleta se cambió en otro dispositivo. Está viendo la versión que cuenta.
vote-unsent = Sus cambios aún no se han enviado. Sigue contando su papeleta anterior.
vote-send = Enviar mi papeleta
vote-wishes = ¿Qué las haría aceptables? (opcional)
vote-group = Su grupo (opcional)
vote-no-group = Prefiero no decirlo
vote-closed = La votación está cerrada. Los resultados aparecerán aquí cuando el anfitrión los revele.
vote-on-its-way = La papeleta está en camino. La siguiente persona podrá empezar cuando esté guardada.
vote-pass-on = Gracias. Pase el dispositivo.
vote-next-voter = Ahora voto yo
vote-join-title = Entrar en una sala
vote-code = El código de la pantalla
vote-join = Entrar
vote-last-round = Ronda { $round }: { $outcome }
vote-unplaced = { $count ->
    [one] No enviada: coloque antes la opción que falta.
   *[other] No enviada: coloque antes las { $count } opciones que faltan.
  }
vote-reopened = La votación vuelve a estar abierta: ya puede enviarla.
vote-reopened-shared = La votación vuelve a estar abierta: puede rellenarla de nuevo.
vote-again = Ronda { $round }. Aparece su última papeleta. Solo cuenta si la envía de nuevo.
vote-amended = Enmienda: «{ $was }» es ahora «{ $name }».
vote-privacy = No se pide ni se guarda ningún nombre. { $who_sees } El anfitrión lee todas las notas.
vote-small-groups = Un grupo solo se nombra si lo eligen { $least } o más.
vote-rule = La regla: { $rule }
vote-no-proof = Cada navegador puede enviar una papeleta. No se comprueba la identidad de nadie.
vote-kept = La sala se conserva hasta el { $day }.
vote-no-storage = Este navegador no guarda nada, así que no recargue la página.
vote-tap-for-reason = Toque una opción para ver el motivo.
vote-round-and-rule = Ronda { $round }. La regla: { $rule }
vote-wishes-shown = Lo que, según los opositores, la haría aceptable
vote-quoted = «{ $text }»
vote-language = Idioma
vote-about = Sobre las opciones
vote-member = Su código personal, de su ficha o carta
vote-go-on = Continuar
vote-member-unknown = Este código no está en el censo o se ha sustituido. Revíselo o pregunte al anfitrión.
vote-member-used = Este código ya se ha usado en esta ronda y solo cuenta una vez. Si no fue usted, avise al anfitrión.
vote-member-unused = No se envió ninguna papeleta con este código en esta ronda.
vote-voting-as = Está votando como { $name }.
vote-not-me = No soy yo
vote-needs-receipt = Una vez enviada su papeleta, este dispositivo la olvida. Recibirá un resguardo, y la papeleta solo se vuelve a abrir al escribirlo.
vote-is-final = Esta votación es secreta. Una vez enviada su papeleta, no podrá volver a verla ni cambiarla.
vote-thanks = Gracias por votar
vote-another-code = Votar con otro código
vote-is-reopened = Su resguardo ha abierto esta papeleta.
vote-close-ballot = Cerrar mi papeleta
vote-receipt = Su resguardo
vote-have-receipt = Ya he votado y tengo resguardo
vote-receipt-of = Ronda { $round }:
vote-about-receipt = Anótelo. Sirve para encontrar su papeleta entre las publicadas y para cambiarla desde otro dispositivo mientras la votación esté abierta. Quien lo tenga puede ver cómo votó usted.
vote-look-up = Consultar mi papeleta
vote-find = Buscar mi papeleta
vote-published-as = Su papeleta de la ronda { $round } figura con la marca { $mark }.
vote-all-ballots = Todas las papeletas publicadas
vote-note-receipt = Anótelo ahora, porque este dispositivo no lo guarda. No se lo enseñe a nadie: revela cómo votó y permite cambiar su papeleta.
vote-noted = Ocultar el resguardo
vote-pass-result = Compartir este resultado
vote-about-link = Quien tenga este enlace ve el resultado de esta ronda y puede entrar en la sala. No contiene ningún código personal ni su papeleta.
vote-to-the-room = Ir a la ronda actual de la sala
maproom-kinds = ¿Qué se elige?
maproom-kind = { $kind ->
    [list] Una de varias opciones
    [place] Un lugar en un mapa
   *[split] Un presupuesto en tres partes
  }
maproom-shares = Las tres partidas del presupuesto, una por línea
maproom-three-shares = El presupuesto necesita exactamente tres nombres, y el cuadro tiene { $count }. Escriba uno por línea.
maproom-outline = Los móviles mostrarán el contorno de la página Mapa, que tiene { $corners } esquinas y { $sites ->
    [0] ningún punto de referencia
    [one] un punto de referencia
   *[other] { $sites } puntos de referencia
  }.
maproom-edit-outline = Cargar un contorno o fijar lugares como referencia
maproom-rule = Regla
maproom-about = En un mapa lo habitual es el veto justo, porque el veto con apoyo a menudo no deja nada. Pueden votar hasta { $most } personas.
maproom-who-sees = Nadie ve ningún punto antes de revelar el resultado. Después se muestran todos, sin nombres.
maproom-revealed = Hay { $count } { $count ->
    [one] persona
   *[other] personas
  } en el mapa.
maproom-show = Mostrar el mapa
maproom-about-export = La sala se borra el { $date }. La exportación contiene cada ronda revelada como una escena, que se abre en la página Mapa.
maproom-bad-ballot = Esta papeleta no tiene ningún punto en el mapa. Toque el mapa y envíela de nuevo.
pin-privacy-place = Su punto se mostrará a todos, sin su nombre. No marque su casa.
pin-privacy-split = Su punto se mostrará a todos, sin su nombre.
pin-how-place = Toque el lugar que más le gustaría.
pin-how-split = Toque el reparto que más le gustaría. Cuanto más cerca de una esquina, más recibe.
pin-then-reach = Ahora arrastre el rombo hasta que el círculo abarque todo lo que podría aceptar.
pin-reach-label = ¿Hasta qué distancia de su punto sigue siendo aceptable?
pin-ideal = Su punto. Las flechas lo mueven.
pin-reach = Hasta dónde acepta. Las flechas lo cambian.
pin-all-to = Todo para { $name }
pin-missing = Toque primero el mapa.
pin-working = Se está calculando el mapa…
pin-tap = Toque cualquier lugar para ver si tiene consentimiento y por qué.

# The guided path: setting up, letting phones in, amending, and a changed list.

step-all = Los pasos de la reunión
step-setup = Preparar
step-vote = Votar
step-reveal = Revelar
step-amend = Enmendar
step-decide = Decidir
setup-voters = ¿Cuántas personas votarán, más o menos?
setup-rule = La regla, que queda fijada al abrir la sala
setup-recommended = { $rule } (recomendada)
setup-why-recommended = El artículo científico en que se basa esta aplicación la recomienda. Una opción solo sale adelante si al menos la mitad la acepta y ninguna minoría firme la veta.
setup-other-rule = Otra regla
setup-go = Ver qué significa para su grupo
setup-if-nothing = Si ninguna opción tiene consentimiento
setup-fallback-amend = Enmendar las opciones y votar de nuevo
setup-fallback-leave = Dejar las cosas como están
setup-fallback-agreed = Si ninguna opción tiene consentimiento, { $fallback ->
    [leave] las cosas quedan como están
   *[amend] enmendamos las opciones y votamos de nuevo
  }.
setup-way-about-least-objection = Elegir la que esté más lejos de un veto.
setup-way-about-most-accepted = Elegir la que más personas pueden aceptar.
setup-way-about-head-to-head = Elegir la que gane más comparaciones con las demás.
setup-way-agreed = Si varias opciones tienen consentimiento, se elige una por «{ $way }».
setup-about-status-quo = Puede quedar bloqueada como cualquier otra opción. Eso indica que se quiere un cambio, pero no da consentimiento a ninguna otra.
setup-read-aloud = Para leer en voz alta antes de votar
setup-print = Guardar para imprimir
setup-how-to-vote = Buscamos una opción que podamos aceptar. Cada persona ordena las opciones de mejor a peor, y acepta cada una o se opone a ella.
setup-veto = Con { $voters } votantes y { $options } opciones, para vetar una opción siempre { $takes ->
    [one] basta una persona que se oponga a ella y la ponga
   *[other] bastan { $takes } personas que se opongan a ella y la pongan
  } en último lugar.
setup-veto-shares = Si todos los miembros votan sobre { $options } opciones, para vetar una siempre bastan miembros con { $takes } de las cuotas que se opongan a ella y la pongan en último lugar.
setup-may-be-empty = Puede ocurrir que nada salga adelante.
phones-about = Los móviles aún no llegan a esta sala. El botón abre su página de votación, y nada más de la aplicación, a la red en la que está este ordenador.
phones-let-in = Dejar entrar a los móviles
phones-stop = No dejar entrar más a los móviles
phones-are-in = Los móviles de esta red llegan a esta sala en { $address }.
phones-wait = El código QR aparecerá aquí cuando el anfitrión deje entrar a los móviles.
phones-not-here = Solo se puede dejar entrar a los móviles desde un navegador del ordenador que ejecuta la aplicación. Abra la sala allí.
phones-no-network = Este ordenador no está en ninguna red. Conéctelo al wifi o al punto de acceso de los móviles e inténtelo de nuevo.
phones-no-port = No se pudo abrir ningún puerto a partir del { $port } en { $address }. Compruebe que es la dirección del ordenador, o inicie la aplicación con otro --port.
list-changed = La lista de opciones ha cambiado desde la ronda anterior.
list-shorter = En una lista más corta, un veto puede requerir más votantes.
list-veto-size = Un veto requería { $took } { $shares ->
    [yes] de las cuotas
   *[no] de los votantes
  } y ahora requeriría { $takes }.
list-veto-gone = Un veto requería { $took } { $shares ->
    [yes] de las cuotas
   *[no] de los votantes
  }, y ahora ningún grupo lo tendría asegurado.
list-gain = { $options } { $count ->
    [one] tendría
   *[other] tendrían
  } consentimiento sin que nadie cambie de opinión.
list-lose = { $options } { $count ->
    [one] quedaría bloqueada
   *[other] quedarían bloqueadas
  } sin que nadie cambie de opinión.
list-new-options-last = Eso supone que todos ponen las opciones nuevas al final.
list-keep = Mantener la lista como estaba y preguntar de nuevo
list-go-on = Cambiar la lista y avisar a los votantes
next-nothing = { $fallback ->
    [leave] Como se acordó antes de votar, las cosas quedan como están.
    [amend] Como se acordó, el siguiente paso es enmendar las opciones y votar de nuevo.
   *[open] El grupo puede enmendar las opciones y votar de nuevo.
  }
next-status-quo-blocked = «{ $option }» también está bloqueada: se quiere un cambio, pero aún no se ha acordado ninguno.
next-voted-again = La pregunta se planteó de nuevo en la ronda { $round }.
next-undecided = Han votado demasiado pocos para que esta ronda resuelva la cuestión.
minutes-next = Qué sigue
amend-note = «{ $text }»{ $count ->
    [one] {""}
   *[other] {" "}({ $count } personas)
  }
amend-read-notes = Leer las notas de quienes se oponen ({ $count }). Son solo para usted, así que no mientras se proyecte esta pantalla.
amend-others = { $count ->
    [one] Otra opción sigue
   *[other] Otras { $count } opciones siguen
  } en la lista
amend-others-earlier = Otras opciones ({ $count })
amend-more = Añadir opciones o cambiar la pregunta
host-tab-record = Registrar el resultado
vote-last-place = Su último puesto lleva su veto, así que ponga en último lugar la opción a la que más se opone.
vote-strongest = Su objeción más fuerte es a { $name }.
vote-no-objection = Acepta todas las opciones.
vote-confirm = Sí, enviarla
vote-or-another = Si se opone más a otra, tóquela:
vote-back = Volver a mi papeleta
vote-add-note = Decir antes qué la haría aceptable
amend-come-round = De quienes se oponen ({ $objectors }), al menos { $count } { $count ->
    [one] debe
   *[other] deben
  } cambiar de opinión.
minutes-chosen = La reunión eligió después
minutes-note = Un opositor escribió: «{ $note }»
setup-veto-fewer = Pueden bastar menos si la opción tiene poco apoyo.
host-ballots-so-far = Hasta ahora { $count ->
    [one] ha llegado { $count } papeleta
   *[other] han llegado { $count } papeletas
  }.
