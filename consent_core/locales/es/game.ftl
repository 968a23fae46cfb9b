# Spanish, model-translated from en/game.ftl.

game-no-coins = «{ $chosen }» no usa monedas, así que este es el juego de «{ $shown }».
game-switched-off = Con fuerza de veto 0, las monedas no compran nada
game-raise-strength = Suba la fuerza para ver un juego.
game-tab-the-objectors-ledger = Cuentas de los opositores
game-tab-the-voters-ledger = Cuentas de los votantes
game-tab-a-stable-play = Una partida estable
game-scope-weak = El artículo prueba su teorema para una fuerza de veto de 1 o más. Por debajo, los votantes no pueden pagar para dejar una sola opción, así que solo se muestran las cuentas.
game-scope-free = Con tan poco apoyo para { $name } todas las opciones son gratis, así que no hay juego.
game-scope = El teorema: el veto bloquea { $name } si y solo si, en toda partida que salva esa opción, algún grupo de { $everyone ->
    [yes] votantes
   *[no] sus opositores
  } puede mejorar con sus propias monedas. Vale para las reglas de veto con fuerza 1 o más. Si el precio depende del apoyo, cada opción tiene su propio juego.
game-passes-contests = Los duelos vienen tras el veto. { $name } también los supera y tiene consentimiento.
game-fails-contests = Aun así, los duelos que siguen al veto bloquean { $name }.
game-headline = { $name } es una opción { $verdict }: recibe { $amount }, con un precio de { $price }
game-spared = a salvo del veto
game-vetoed = vetada
game-prices = Cada votante tiene { $purse }, y cada opción cuesta { $price }.
game-payers = { $everyone ->
    [yes] Todos pagan primero para librarse de lo que no valoran
   *[no] { $count ->
        [one] Su único opositor paga primero para librarse de lo que no valora
       *[other] Sus { $count } opositores pagan primero para librarse de lo que no valoran
      }
  } más. Lo que sobra cae sobre ella.
game-nobody-pays = Nadie se opone a { $name }, así que nadie paga
game-left-over = Sobra para { $name }: { $amount }, { $case ->
    [more] más que su precio de { $price }, así que el veto bloquea la opción
    [level] justo su precio de { $price }, así que la opción se salva del veto
   *[less] menos que su precio de { $price }, así que la opción se salva del veto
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
game-other-voters = { $count } { $count ->
    [one] votante
   *[other] votantes
  } más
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
    [out] { $name } queda fuera en esta partida. El teorema habla de partidas que salvan esa opción.
    [blocked] Esto ocurre en toda partida que salva { $name }: por eso el veto bloquea esa opción.
    [stable] Así que esta partida es estable y salva { $name }: por eso se salva del veto.
   *[spared] Aun así { $name } se salva del veto, porque otra partida salva esa opción y es estable.
  }
