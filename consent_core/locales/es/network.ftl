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
