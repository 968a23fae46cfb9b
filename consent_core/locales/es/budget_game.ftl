# Spanish, model-translated from en/game.ftl.

game-no-coins = «{ $chosen }» no usa monedas, así que este es el juego de «{ $shown }».
game-switched-off = Con fuerza de veto 0, las monedas no compran nada
game-raise-strength = Suba la fuerza para ver un juego.
game-tab-the-objectors-ledger = Cuentas de los opositores
game-tab-the-voters-ledger = Cuentas de los votantes
game-tab-a-stable-play = Una partida estable
game-scope-weak = El artículo prueba su teorema para una fuerza de veto de 1 o más. Por debajo, los votantes no pueden pagar para dejar una sola opción, así que solo se muestran las cuentas.
game-scope-free = Con tan poco apoyo para { $name } todas las opciones son gratis, así que no hay juego.
game-scope = El teorema del artículo dice que un veto bloquea «{ $name }» justo cuando, en toda partida que la deja dentro, algún grupo de { $everyone ->
    [yes] votantes
   *[no] sus opositores
  } puede mejorar con sus propias monedas. Vale con fuerza 1 o más. Si el precio depende del apoyo, cada opción tiene su propio juego.
game-passes-contests = Tras el veto vienen los duelos. Tampoco ahí queda bloqueada «{ $name }», así que tiene consentimiento.
game-fails-contests = Aun así, los duelos que siguen al veto bloquean { $name }.
game-headline = «{ $name }» es una opción { $verdict }: recibe { $amount }, y su precio es { $price }
game-spared = no bloqueada por un veto
game-vetoed = bloqueada
game-prices = Cada votante tiene { $purse }, y cada opción cuesta { $price }.
game-payers = { $everyone ->
    [yes] Todos pagan primero para librarse de lo que no valoran
   *[no] { $count ->
        [one] Su único opositor paga primero para librarse de lo que no valora
       *[other] Sus { $count } opositores pagan primero para librarse de lo que no valoran
      }
  } más. Lo que sobra cae sobre ella.
game-nobody-pays = Nadie se opone a { $name }, así que nadie paga
game-left-over = Resto para «{ $name }»: { $amount }, { $case ->
    [more] más que su precio de { $price }, así que un veto la bloquea
    [level] justo su precio de { $price }, así que ningún veto la bloquea
   *[less] menos que su precio de { $price }, así que ningún veto la bloquea
  }
game-ledger-rules = Cada { $everyone ->
    [yes] votante
   *[no] opositor
  } paga primero por otras opciones que no valora más que esta, cada una hasta su precio. Lo que no puede colocar cae sobre { $name }.
game-ledger-proof = Las monedas de cada { $everyone ->
    [yes] votante
   *[no] opositor
  } van a opciones que no valora más que esta, y ninguna opción recibe más que su precio. Así, ningún grupo tiene más de lo que cuestan sus opciones.
game-stable = Todos pagan lo mismo por las otras opciones y se guardan algo. Solo queda { $name }, y ningún grupo de { $everyone ->
    [yes] votantes
   *[no] opositores
  } puede mejorar.
game-other-options = otras { $count } opciones
game-kept = Aún en la bolsa
game-who-pays = Quién paga qué
game-column-on = { $unit } en
game-column-total = Total
game-column-price = Precio
game-nothing-left = No. No queda nada, y eso es lo que más gusta a un votante en este juego.
game-no-better = No. Ningún grupo de { $everyone ->
    [yes] votantes
   *[no] opositores a { $name }
  } puede mejorar la peor opción restante de cada miembro.
game-better = Sí. { $who } { $count ->
    [one] tiene
   *[other] tienen
  } { $amount } y { $count ->
    [one] podría
   *[other] podrían
  } comprar en cambio { $options } por { $cost }. Hagan lo que hagan los demás, la peor opción restante es entonces mejor para { $count ->
    [one] ese votante
   *[other] cada uno de ellos
  }.
game-moral = { $case ->
    [out] «{ $name }» queda fuera en esta partida. El teorema trata de las partidas que la dejan dentro.
    [blocked] Esto ocurre en toda partida que deja dentro «{ $name }», y por eso un veto la bloquea.
    [stable] Esta partida es estable y deja dentro «{ $name }», y por eso ningún veto la bloquea.
   *[spared] Aun así, ningún veto bloquea «{ $name }», porque otra partida la deja dentro y es estable.
  }

# Spanish, model-translated from en/jars.ftl.

jars-price = precio { $price }
jars-holds = { $amount } (precio { $price })
jars-jar = { $name } contiene { $amount }, y su precio es { $price }.
jars-coin = Una moneda dibujada representa { $amount }.
jars-cut = Lo que rebosa es demasiado para dibujarlo a escala.
jars-pays-for = puede pagar para quitar { $options }
jars-pays-for-nothing = prefiere todas las demás opciones
jars-pays-most = gastan sobre todo contra { $name }
jars-supporters = { $count ->
    [one] Un votante la acepta y no paga
   *[other] { $count } la aceptan y no pagan
  } nada.
jars-start = Al principio los tarros están vacíos, y quienes pagan tienen { $amount }.
jars-step = { $payers }: { $amount } contra { $name }, que no les gusta más.{ $full ->
    [yes] {" "}Ese tarro está lleno.
   *[no] {""}
  }
jars-step-pooled = { $payers }: { $amount } contra { $name }. Cada cual paga solo para quitar las que no le gustan más.{ $full ->
    [yes] {" "}Ese tarro está lleno.
   *[no] {""}
  }
jars-verdict = El resto cae en «{ $name }»: { $amount }, { $case ->
    [more] más que su precio de { $price }. El tarro rebosa, así que un veto la bloquea.
    [level] justo su precio de { $price }. El tarro no rebosa, así que ningún veto la bloquea.
   *[less] menos que su precio de { $price }. El tarro no rebosa, así que ningún veto la bloquea.
  }
jars-pour = ▶ Verter
jars-pause = ❚❚ Pausa
jars-back = Atrás
jars-forward = Paso
jars-own-test = Esto solo prueba { $name }. Cada opción tiene su propia prueba.
jars-play = Jugar usted
jars-to-contests = Segunda etapa: los duelos
jars-to-jars = Primera etapa: los tarros
jars-contests = { $count ->
    [0] Los vetos bloquean todas las opciones, así que no hay duelos.
    [one] Los vetos lo bloquean todo salvo { $options }, así que no hay duelos.
   *[other] Ningún veto bloquea { $options }. Ahora se enfrentan cara a cara, sin monedas.
  }
jars-no-part = Un veto bloquea «{ $name }», así que no participa.
jars-watch = Solo mirar
jars-how = Elija un grupo y toque un tarro, o arrastre allí sus monedas. Una opción queda fuera cuando su tarro alcanza el precio, y cada grupo debe guardarse algo.
jars-remaining = { $count ->
    [0] No queda nada
   *[other] Por ahora queda: { $options }
  }
jars-all-left = Todas las opciones siguen en juego
jars-state = { $count ->
    [0] Ninguna opción está fuera aún.
    [one] { $options } está fuera.
   *[other] { $options } están fuera.
  }
jars-strongest = El grupo más fuerte ({ $count })
jars-other-objectors = Otros opositores ({ $count })
jars-its-supporters = Sus partidarios ({ $count })
jars-no-better = { $count } que el grupo más fuerte también debe comprar
jars-better = { $count } que el grupo más fuerte prefiere
jars-least = lo que menos gusta: { $options }
jars-put = Meter monedas
jars-take = Sacar monedas de { $name }
jars-handful = Cada toque
jars-to-the-price = hasta el precio
jars-full = Ese tarro ya está en su precio.
jars-keep = Ese grupo debe guardarse algo; por eso la cantidad exacta no basta.
jars-ask = ¿Puede alguien mejorar?
jars-back-to-play = Volver a mi partida
jars-fill = Dejar solo { $name }
jars-clear = Empezar de nuevo
jars-deviation = Este grupo mejora con sus propias monedas
jars-deviating = con sus propias monedas
jars-challenges = Retos
jars-challenge-alive = Mantener { $name } en juego
jars-challenge-out = Bloquear { $name }
jars-challenge-rescue = Intentar rescatar { $name }
jars-task-alive = Deje fuera todas las demás opciones, para que solo quede { $name }.
jars-task-out = Deje fuera { $options }, solo con las monedas de { $who }.
jars-task-rescue = Deje solo { $name } y pregunte después si alguien puede mejorar.
jars-solved = Resuelto: { $challenge }
jars-moral-alive = Solo queda «{ $name }», y sus opositores no pueden pagar un cambio. Así que ningún veto la bloquea.
jars-moral-out = Lo han pagado todo y se han guardado algo. Así que el veto bloquea { $name }.
jars-moral-rescue = No se puede: sus opositores tienen esta respuesta a toda partida que deja dentro «{ $name }».
jars-left = quedan { $amount }
game-question = ¿Pueden { $everyone ->
    [yes] los votantes
   *[no] sus opositores
  } desbordar el tarro de «{ $name }»?
game-vetoes = Un grupo tiene un veto por cada tarro que puede llenar sin gastar todas sus monedas.
