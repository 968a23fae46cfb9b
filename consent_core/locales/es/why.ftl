# Spanish, model-translated from en/why.ftl.

why-tab-what-would-change-it = ¿Y si…?
why-tab-every-ballot = Cada papeleta
why-tab-build-a-coalition = Formar una coalición
why-tab-this-and-not-that = Esta y no aquella
why-tab-notation = Notación del artículo
why-tab-save-a-record = Guardar constancia
why-search = Buscar cambios en las papeletas (unos 10 segundos como máximo)
why-try = Probarlo
why-compare-with = Compararla con
why-falling = Este es el veto ajustable, sea cual sea la regla en uso. Cada barra termina en el veto más fuerte al que sobrevive su opción (ω*). El veto justo es 1.
why-in-coins = La misma prueba, contada en monedas
why-smallest = Mostrar el grupo más pequeño que bloquea, no el más fuerte
why-page = Página de papeletas, de { $pages }
why-take-strongest = Tomar el grupo más fuerte
why-clear = Vaciar
why-cannot-join = { $name } queda fuera: nadie puede ayudar a bloquear una opción que acepta.
why-how-many = { $name }: cuántos
why-omega = ω*(c) = { $omega }.
why-work-out = Calcular ε* para esta opción
why-epsilons = Exceso de presupuesto local ε* = { $local }; ε crítico de Chooi et al. = { $critical }.

# Spanish, model-translated from en/steps.ftl.

steps-name-polarised = Polarizado
steps-name-reordered = Reordenado
steps-name-moved = Bajada
steps-name-lines = Rayas trazadas
steps-name-real = Papeletas reales
steps-title-polarised = Empezar donde el bloqueo es evidente
steps-title-reordered = Los miembros reordenan las otras opciones
steps-title-moved = La bajan a su puesto real
steps-title-lines = Aceptan lo que de verdad aceptan
steps-title-real = Los demás votan como lo hicieron de verdad
steps-text-polarised = Imagine que el grupo lo rechaza todo y que los demás ordenan las opciones al revés. { $whole ->
    [yes] Para llegar a { $name } debe tachar toda la lista
   *[no] Pone al final { $lower }
  }: { $bought } de { $options } { $options ->
    [one] opción
   *[other] opciones
  }. Esa parte es menor que { $scaled ->
    [yes] { $omega } veces su parte
   *[no] su parte
  } de los votantes, { $size } de { $voters }, así que { $scaled ->
    [yes] un veto de esta fuerza
   *[no] una regla justa
  } le permite bloquear { $name }.
steps-text-reordered = Nada pasa de estar sobre { $name } a estar debajo, así que su caso es tan bueno como antes.
steps-text-moved = Valorar { $name } menos, o no más que antes, no puede debilitar una objeción a esa opción.
steps-text-lines = Abrirse a otras opciones no puede debilitar su objeción a { $name }.
steps-text-real = Solo han cambiado su papeleta votantes ajenos al grupo, y eso no puede debilitar su objeción a { $name }.

# Spanish, model-translated from en/network.ftl.

network-title = La red de flujo de { $name }
network-setting = La fuente s da { $purse } monedas a cada votante. Pueden fluir a cualquier opción que el votante no valore más que { $name }, y cada opción deja pasar al sumidero t como mucho su precio de { $price }.
network-path = Camino { $number }: { $amount } más por { $path }
network-back = Donde el camino va de una opción a votantes, recupera monedas que estos habían enviado allí.
network-through = Pasan { $flow } de las { $coins } monedas.
network-nobody = Nadie se opone a { $name }, así que su red no tiene votantes
network-spared = Pasan todas las monedas, así que ningún grupo bloquea { $name }
network-spared-why = El corte mínimo está justo en la fuente, y ningún votante queda de su lado.
network-blocked = El corte mínimo es un grupo que bloquea { $name }
network-sides = La fuente aún alcanza a { $who } y, por esa vía, { $options }.
network-sums = El grupo tiene { $coins } monedas, y esas opciones cuestan { $cost }.
network-key = { $pooled ->
    [yes] Esta red es demasiado grande para recorrerla camino a camino, así que sus nodos se agrupan según su lado del corte.{" "}
   *[no] {""}
  }Los números son flujo / capacidad. Las aristas del medio no tienen límite.{ $cut ->
    [yes] {" "}Dos trazos marcan una arista del corte, y el lado de la fuente está sombreado.
   *[no] {""}
  }
network-objectors = Votantes
network-options = Opciones
network-ballots = { $count ->
    [one] Papeleta
   *[other] Papeletas
  } { $numbers }
network-voters = { $side ->
    [cut] El grupo
    [others] Los demás
   *[all] Todos
  }
network-no-veto = «{ $rule }» no tiene veto ni, por tanto, red de flujo.
network-no-price = Con esta fuerza los vetos están desactivados: no se alcanza ningún precio y no hay red que dibujar.
network-too-large = Esta red tiene { $edges } aristas, y se dibujan { $most } como máximo. El veredicto no depende de la imagen.
network-step = Camino a camino
network-start = inicio
network-cut = el corte

## The row of links under the first screen

why-link-what-would-change-it = ¿Y si…?
why-tab-check-the-sums = Comprobar las cuentas
why-link-check-the-sums = Comprobar las cuentas
why-tab-tactics = ¿Podría alguien haberlo forzado?
why-link-tactics = { why-tab-tactics }
why-other-ballots = ¿Y si las papeletas o la regla fueran otras?
why-this-rule = ¿Por qué esta regla?
steps-conclusion = Estas son las papeletas reales, así que toda regla con estos principios bloquea «{ $name }».
steps-principle = El principio: { $step ->
    [polarised] una minoría unida puede vetar su parte de la lista (protección de minorías { $scaled ->
        [yes] ω-
       *[no] {""}
      }polarizadas)
    [reordered] el orden de las demás opciones no importa (independencia débil)
    [moved] bajar nunca ayuda a una opción (monotonía del candidato)
    [lines] aceptar a sus rivales nunca ayuda a una opción (monotonía en la competencia por la aprobación)
   *[real] el veto de un grupo no depende de los demás (localidad)
  }.
steps-key = Las papeletas van de mejor a peor y aceptan lo que queda a la izquierda de la línea. El grupo va en negrita, y el dorado marca lo que acaba de cambiar.{ $hidden ->
    [0] {""}
    [one] {" "}No se dibuja un votante más.
   *[other] {" "}No se dibujan { $hidden } votantes más.
  }
steps-leave = Volver a la respuesta
lists-title = ¿Y si la lista fuera otra?
lists-add = Añadir { $kind ->
    [clone] una copia de «{ $name }»
    [disliked] una que a nadie le gusta
   *[loved] una que a todos les encanta
  }
lists-drop = Quitar una opción…
lists-name = { $kind ->
    [clone] Copia de { $name }
    [disliked] Rechazada por todos
   *[loved] Querida por todos
  }
lists-change = { $kind ->
    [clone] se añade una copia de { $name } a
    [disliked] se añade una opción que a nadie le gusta a
    [loved] se añade una opción que a todos les encanta a
   *[drop] se quita { $name } de
  } la lista
lists-same = Ningún veredicto cambia.
lists-verdict = «{ $name }» { $turned ->
    [yes] { $consent ->
        [yes] ya no está
       *[no] ahora está
      }
   *[no] { $consent ->
        [yes] sigue sin estar
       *[no] sigue
      }
  } bloqueada.
lists-vetoes = Antes, { $who } { $count ->
    [one] necesitaba
   *[other] necesitaban
  } { $needed } para bloquearla, lo que requería { $took }. Ahora { $count ->
    [one] necesita
   *[other] necesitan
  } { $needs }, lo que requiere { $takes }.
lists-before = Antes
lists-after = Después
lists-explore = Explorar esta lista en todas las páginas
tactics-bury = { $shares ->
    [yes] Opositores con { $who } podrían
   *[no] { $count } de sus opositores { $count ->
        [one] podría
       *[other] podrían
      }
  } haberla bloqueado pasándola al último lugar.{ $fewest ->
    [yes] {" "}Con menos no bastaría.
   *[no] {" "}Quizá habrían bastado menos.
  }
tactics-cost = Eso tiene un coste, porque sube lo que de verdad les gusta menos: con los votantes que probamos, habría entonces consentimiento para { $options }.
tactics-no-cost = A los votantes que probamos no les habría costado nada: ninguna opción bloqueada tendría entonces consentimiento.
tactics-safe = Ninguna otra papeleta de sus opositores podría haberla vetado: ni todos juntos tienen un veto.{ $staged ->
    [yes] {" "}Aun así, quizá habrían cambiado los duelos posteriores.
   *[no] {""}
  }
tactics-no-veto = Este veredicto no se basa en un veto de los opositores, así que solo se aplica la búsqueda de abajo.
tactics-supporters = Ninguna otra papeleta de sus partidarios habría levantado el bloqueo, porque al aceptarla ya hacen todo lo que pueden.
tactics-gave-up = Quienes la bloquean renunciaron a algo. Si hubieran rechazado «{ $other }» y la hubieran puesto última, habrían bloqueado esa, y «{ $name }» no estaría bloqueada.
tactics-gave-up-nothing = Quienes la bloquean no tuvieron que elegir: poner última una opción con consentimiento no habría cambiado este bloqueo por otro.
tactics-note = Aquí toda papeleta se toma por sincera, y no se sugiere que nadie mintiera. Esto va más allá del artículo, que deja abierta la táctica.
tactics-one-ballot = ¿Le habría servido más a alguien otra papeleta?
tactics-gain = Servir más significa que la peor opción con consentimiento es una que de verdad prefieren. Si antes o después no queda ninguna, no cuenta como ganancia.
tactics-whose = La papeleta de quién
tactics-together = Todos los que la emitieron, no solo uno
tactics-search = Buscar una papeleta mejor (unos 10 segundos como máximo)
tactics-found = Sí, otra papeleta les habría servido más, si todos los demás hubieran votado igual.
tactics-none = Ninguna ordenación completa sin empates les habría servido más, trazaran donde trazaran la línea.
tactics-none-tried = La búsqueda probó { $count } { $count ->
    [one] papeleta
   *[other] papeletas
  } y no halló ninguna mejor. Eso no demuestra que no exista.
tactics-ballot = Papeleta
tactics-true = Sincera
tactics-tactical = Táctica
tactics-accepts = Acepta
tactics-rejects = Rechaza
tactics-shortlist = Opciones que quedan
tactics-worst = La peor para ellos
