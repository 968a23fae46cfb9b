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
    [yes] , entre quienes tienen { $shares } cuotas
   *[no] {""}
  }. No se ha cambiado nada. Márquelos en «Miembros» o quite una papeleta.
roll-papers-missing = { $count ->
    [one] Un miembro está marcado para una papeleta impresa que no se ha introducido y no contaría.
   *[other] { $count } miembros están marcados para papeletas impresas que no se han introducido y no contarían.
  }
roll-local-slips = Las fichas que guarde ahora solo llevarían a este ordenador. Dé antes acceso a los móviles; los códigos no cambian.
