# Spanish, model-translated from en/jars.ftl.

jars-price = precio
jars-holds = { $amount } de { $price }
jars-jar = { $name }: { $amount } de { $price }.
jars-coin = Una moneda dibujada representa { $amount }.
jars-cut = Lo que rebosa es demasiado para dibujarlo a escala.
jars-pays-for = puede pagar por { $options }
jars-pays-for-nothing = nada más por lo que pagar
jars-pays-most = pagan sobre todo por { $name }
jars-supporters = { $count ->
    [one] Un votante la acepta y no paga
   *[other] { $count } la aceptan y no pagan
  } nada.
jars-start = Al principio los tarros están vacíos, y quienes pagan tienen { $amount }.
jars-step = { $payers }: { $amount } para { $name }, que no valoran más.{ $full ->
    [yes] {" "}Ese tarro está lleno.
   *[no] {""}
  }
jars-verdict = Lo que sobra cae sobre { $name }: { $amount }, { $case ->
    [more] más que su precio de { $price }. Rebosa, así que el veto bloquea la opción.
    [level] justo su precio de { $price }. No rebosa, así que se salva del veto.
   *[less] menos que su precio de { $price }. No rebosa, así que se salva del veto.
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
    [0] Ninguna opción se salva del veto, así que no hay duelos.
    [one] Del veto solo se salva { $options }, así que no hay duelos.
   *[other] Del veto se salvan { $options }. Ahora se enfrentan cara a cara, sin monedas.
  }
jars-no-part = { $name } recibe un veto y no participa.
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
jars-no-better = { $count } que el grupo más fuerte debe descartar también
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
jars-challenge-out = Descartar { $name }
jars-challenge-rescue = Intentar rescatar { $name }
jars-task-alive = Deje fuera todas las demás opciones, para que solo quede { $name }.
jars-task-out = Deje fuera { $options }, solo con las monedas de { $who }.
jars-task-rescue = Deje solo { $name } y pregunte después si alguien puede mejorar.
jars-solved = Resuelto: { $challenge }
jars-moral-alive = Solo queda { $name }, y sus opositores no pueden pagar para cambiarlo. Así que se salva del veto.
jars-moral-out = Lo han pagado todo y se han guardado algo. Así que el veto bloquea { $name }.
jars-moral-rescue = No se puede: sus opositores tienen esta réplica a toda partida que salva { $name }.
