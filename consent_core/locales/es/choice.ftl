# Spanish, model-translated from en/choice.ftl.

choice-offer = Elegir una
choice-again = Votar de nuevo en una sala
choice-how = Cómo elegir
choice-leave = No elegir
choice-seed = Semilla del sorteo
choice-way-least-objection = Menor objeción
choice-way-most-accepted = La más aceptada
choice-way-head-to-head = Cara a cara
choice-way = Forma de elegir: { $way }.
choice-ours = Elegir una es un añadido nuestro: el estudio en que se basan las reglas termina en la preselección.
choice-chosen = Se elige { $name }.
choice-nothing = No se elige nada.
choice-by-nothing = Solo puede elegirse una opción con consentimiento, así que hace falta otra ronda.
choice-by-only = Es la única opción con consentimiento.
choice-among = { $step ->
    [objection] las { $count } opciones con igual de poca objeción
    [support] las { $count } opciones con igual aceptación
    [contests] las { $count } opciones que ganan igual número de duelos
   *[consent] las { $count } opciones con consentimiento
  }
choice-by-no-objection = Entre { $among }, es la única a la que nadie se opone.
choice-by-objection = Entre { $among }, es la más alejada del veto: su objeción más fuerte llega al { $own } del máximo que permite { $line ->
    [own] la regla
   *[fair] un veto justo
  }, frente al { $other } de { $rival }.
choice-by-support = Entre { $among }, es la aceptada por { $shares ->
    [yes] más cuotas
   *[no] más votantes
  }: { $own }, frente a { $other } de { $rival }.
choice-by-contests = Entre { $among }, gana más duelos, una contra una: { $own }, frente a { $other } de { $rival }{ $tied ->
    [yes] , contando un empate como medio
   *[no] {""}
  }.
choice-by-lot = { $level } empatan en { $first ->
    [contests] duelos
   *[other] objeción
  } y en apoyo, así que decidió un sorteo con la semilla { $seed }.
choice-other-way = Solo es una comparación: antes de votar, el grupo acordó elegir por «{ $way }», con la semilla { $seed }.
choice-verified = Se elige { $name } por «{ $way }», con la semilla { $seed }.
choice-unknown = No hay ninguna forma de elegir llamada { $way }. { $cure }
choice-bad-seed = La semilla { $seed } no es un número entero de hasta { $most } cifras. Escríbala como 2026.
choice-seed-alone = La semilla es para el sorteo que deshace un empate al elegir una opción. Añada --choose u omita la semilla.
choice-no-scene = --choose elige de una lista de opciones, y este archivo contiene una escena. Omítalo.
choice-instead = { $consent ->
    [yes] Está en la preselección, pero se elige { $name }.
   *[no] Se elige { $name }. Si esta opción pasara, solo entraría en la preselección.
  }
choice-about = { $name }: { $reason }
