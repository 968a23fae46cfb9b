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
