# Spanish, model-translated from en/host.ftl.

host-title = Que todos voten desde su móvil
host-subtitle = Sin cuentas ni nombres. { $who_sees } Una sala se elimina a los { $days } días.
host-back = Volver a su sala: { $question } ({ $code })
host-question = La pregunta
host-question-example = ¿Qué hacemos con la plaza del pueblo?
host-options = Las opciones, una por línea
host-groups = Grupos para elegir, si los hay. Los de menos de { $least } no se nombran.
host-also-offer = Ofrecer también «{ $option }»
host-rule-is-fixed = { $summary } La regla queda fijada al abrir la sala.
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
host-tab-next-round = Siguiente ronda
host-tab-members = Miembros
host-tab-roll = Miembros
host-tab-dates = Fechas
host-tab-notes = Notas
host-tab-host-link = Enlace de anfitrión
host-tab-export-or-delete = Exportar o eliminar
host-reached = Otro dispositivo ha llegado a esta sala. Los demás pueden seguirle.
host-not-reached = Ningún móvil ha llegado aún a esta sala. Escanee el código con uno antes de invitar a todos; no hace falta que vote.
host-if-it-does-not-load = Si la página no carga: conecte el móvil al mismo wifi que este ordenador y permita la aplicación en el cortafuegos. Las redes de invitados y de campus suelen aislar los dispositivos. En ese caso, cree un punto de acceso en un móvil o un rúter de viaje, conecte a él este ordenador y todos los móviles, y recargue esta página. El punto de acceso de un móvil admite unos diez dispositivos.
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
host-how-to-amend = Reescriba una opción para enmendarla, o vacíe su cuadro para quitarla de la lista. Todos deben colocar de nuevo una opción enmendada o nueva.
host-amend = Enmendar { $option }
host-taken-off = { $option } (fuera de la lista)
host-new-options = Opciones nuevas, una por línea
host-ask-again = Preguntar de nuevo
host-no-notes = Nadie escribió notas en esta ronda.
host-who-reads-notes = Cualquiera con el código de la sala puede leer las notas que usted marque: en los móviles, en «¿Por qué?» y en los informes. Omita las que delaten a su autor.
host-untick = Desmarcar todas
host-about-link = Este navegador recuerda que usted es el anfitrión. En otro necesita el enlace secreto, que no se puede recuperar. Quien lo tiene controla la sala, por eso nunca se muestra en esta pantalla.
host-save-link = Guardar el enlace de anfitrión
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
host-who-could-block = { $takes ->
    [0] «{ $rule }» no promete un veto a ningún grupo entre { $options } opciones.
   *[other] Con «{ $rule }» y { $options } opciones, { $takes } de { $voters } votantes { $takes ->
        [one] puede
       *[other] pueden
      } descartar una con seguridad.
  }
