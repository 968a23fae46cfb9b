# Model-translated from English.
# Why one option has consent or is blocked, in whole vetoes, and the words of its picture.
# $shares says that people count by their shares, and $partial that some voters abstain.
# $who is a count with its noun, and $count is the number that its verb agrees with.

## Counting people and shares

terms-of-all = { $shares ->
    [yes] { $partial ->
        [yes] de las cuotas que respondieron
       *[no] de las cuotas
      }
   *[no] { $partial ->
        [yes] de quienes respondieron
       *[no] de los votantes
      }
  }
terms-shares = { $amount } { $one ->
    [yes] cuota
   *[no] cuotas
  }
terms-size = { $people } { $people ->
    [one] persona
   *[other] personas
  } con { $who }, { $options } { $options ->
    [one] opción
   *[other] opciones
  }
terms-answered = Para esta opción solo cuentan quienes respondieron: { $who }.
terms-weights = En las sumas, las tablas y el juego, { $one ->
    [yes] cada cuota cuenta
   *[no] cada { $unit } cuotas cuentan
  } como un votante.
terms-by-shares = Cada persona cuenta según sus cuotas.

## The verdict

reason-blocked = bloqueada
reason-not-blocked = no bloqueada
reason-consent = consentimiento
reason-headline = { $name } es una opción { $case ->
    [consent] con{" "}
   *[other] {""}
  }{ $verdict }{ $although ->
    [yes] , aunque
   *[no] , y
  } { $support }.
reason-support = { $extent ->
    [nobody] { $voters ->
        [0] nadie respondió sobre ella
       *[other] nadie{ $partial ->
            [yes] {" "}de quienes respondieron
           *[no] {""}
          } la acepta
      }
    [all] { $voters ->
        [one] el único votante{ $partial ->
            [yes] {" "}que respondió
           *[no] {""}
          } la acepta
       *[other] los { $voters } votantes{ $partial ->
            [yes] {" "}que respondieron
           *[no] {""}
          } la aceptan
      }
   *[some] { $shares ->
        [yes] { $accept } de { $voters } personas, con { $only ->
            [yes] solo{" "}
           *[no] {""}
          }el { $part } { $of_all },
       *[no] { $only ->
            [yes] solo{" "}
           *[no] {""}
          }{ $accept } de { $partial ->
            [yes] los { $voters } que respondieron
           *[no] { $voters }
          }
      } la { $accept ->
        [one] acepta
       *[other] aceptan
      }
  }

## Parts of sentences

reason-number = { $count ->
    [1] un
    [2] dos
    [3] tres
    [4] cuatro
    [5] cinco
    [6] seis
    [7] siete
    [8] ocho
    [9] nueve
   *[other] { $count }
  }
reason-number-capital = { $count ->
    [1] Un
    [2] Dos
    [3] Tres
    [4] Cuatro
    [5] Cinco
    [6] Seis
    [7] Siete
    [8] Ocho
    [9] Nueve
   *[other] { $count }
  }
reason-vetoes = { $count ->
    [0] cero vetos
    [one] { $number } veto
   *[other] { $number } vetos
  }
reason-people = { $count } { $noun ->
    [voters] { $count ->
        [one] votante
       *[other] votantes
      }
   *[objectors] { $count ->
        [one] opositor
       *[other] opositores
      }
  }
reason-with-shares = { $who } con el { $share } { $of_all }
reason-size = { $shares ->
    [yes] más del { $share } { $of_all }
   *[no] { $count } { $count ->
        [one] votante
       *[other] votantes
      }
  }
reason-labelled = { $who } ({ $labels })
reason-other-options = { $count ->
    [one] otra opción
   *[other] otras { $count } opciones
  }
reason-same-options = { $count ->
    [one] la misma alternativa
   *[other] las mismas { $count } opciones
  }
reason-that-option = esa otra opción

## A group blocks the option

reason-last = { $who } { $count ->
    [one] { $all ->
        [yes] se opone y{" "}
       *[no] {""}
      }la pone
   *[other] { $all ->
        [yes] se oponen y{" "}
       *[no] {""}
      }la ponen
  } en último lugar.
reason-one-veto = Eso basta para un veto, que aquí requiere { $takes }.
reason-near-bottom = { $who } la { $count ->
    [one] pone
   *[other] ponen
  } entre las últimas.
reason-prefer = { $who } { $count ->
    [one] prefiere
   *[other] coinciden en preferir
  } { $better }.
reason-needs = { $again ->
    [yes] Eso exige
   *[no] Bloquearla exige
  } { $vetoes }, porque { $members ->
    [some] algunos del grupo valoran
    [between] entre todos valoran
   *[all] el grupo valora
  } { $others } { $liking ->
    [less] aún menos
    [same] igual de poco
   *[unsure] igual o menos
  }.
reason-needs-rest = Bloquearla exige un veto por cada una de las { $options } opciones restantes, incluida esta.
reason-needs-all = Bloquearla exige { $vetoes }, uno por opción, porque no { $count ->
    [one] prefiere ninguna otra
   *[other] coinciden en nada mejor
  }.
reason-cost = { $number } { $count ->
    [one] veto requiere
   *[other] vetos requieren
  } { $takes }{ $enough ->
    [yes] , así que el grupo basta
   *[no] {""}
  }.
reason-outnumbered = Hay más { $shares ->
    [yes] cuotas
   *[no] votantes
  } en contra que a favor: { $object } frente a { $accept }.
reason-too-many = { $who } se { $count ->
    [one] opone
   *[other] oponen
  }, y bastaría con { $limit } para vetar todas las opciones de la lista.
reason-then-blocks = En ese caso esta regla la bloquea, sea cual sea el orden de preferencia.

## No group blocks the option

reason-unopposed = Nadie se opone, así que no hay grupo que pueda bloquearla.
reason-no-veto = Aquí los vetos están desactivados, así que ningún grupo puede bloquearla.
reason-too-few = Solo { $who } se { $count ->
    [one] opone
   *[other] oponen
  }, y un veto requiere { $takes }.
reason-holds = { $count ->
    [one] { $who } tiene
   *[other] Los { $who } tienen
  } { $holds }.
reason-split = { $everyone ->
    [yes] Los votantes
   *[no] { $who } se oponen, pero
  } solo pueden unirse si coinciden en qué es mejor.
reason-closest = { $count ->
    [one] { $who }
   *[other] Un grupo de { $who }
  } es quien más se acerca a bloquearla{ $exact ->
    [yes] {""}
   *[no] , entre los grupos probados
  }.
reason-others-short = Los demás solo pueden unirse si coinciden en qué es mejor, y coinciden demasiado pocos.
reason-few-last = { $everyone ->
    [yes] Solo
   *[no] { $objectors } se oponen, pero solo
  } { $who } la { $count ->
    [one] pone
   *[other] ponen
  } { $tied ->
    [yes] sola{" "}
   *[no] {""}
  }en último lugar.
reason-impossible = Ni todos juntos tendrían { $vetoes }.
reason-only-option = Es la única opción, y sus opositores son demasiado pocos para bloquear toda la lista.

## The reason in one line

reason-line = { $consent ->
    [yes] Ningún grupo{ $everyone ->
        [yes] {""}
       *[no] {" "}de opositores
      } tiene vetos suficientes para bloquearla.
   *[no] Un grupo{ $everyone ->
        [yes] {""}
       *[no] {" "}de opositores
      } tiene vetos suficientes para bloquearla.
  }
reason-line-last = { $who } la { $count ->
    [one] pone
   *[other] ponen
  } en último lugar, y un veto requiere { $takes }.
reason-line-group = { $who } { $count ->
    [one] tiene
   *[other] tienen
  } los { $vetoes } necesarios para bloquearla.

## Where the number of voters comes from

why-number = ¿Por qué { $shares ->
    [yes] el { $share }
   *[no] { $count } { $count ->
        [one] votante
       *[other] votantes
      }
  }?
why-rule = Cómo funciona esta regla
why-principle = { $by_support ->
    [yes] Esta regla compara a los opositores con los partidarios, así que más apoyo hace más difícil el veto.
   *[no] Los grupos más grandes tienen más vetos.
  }
why-share = Reparta { $shares ->
    [yes] las cuotas
   *[no] { $count } { $count ->
        [one] votante
       *[other] votantes
      }
  }{ $partial ->
    [yes] {" "}con respuesta
   *[no] {""}
  } entre las { $options } opciones: { $about ->
    [yes] aproximadamente{" "}
   *[no] {""}
  }{ $each } para cada una.
why-support = Reparta { $shares ->
    [yes] las cuotas de sus partidarios
   *[no] { $count ->
        [one] su único partidario
        [2] sus dos partidarios
       *[other] sus { $count } partidarios
      }
  } entre las { $options } opciones: { $about ->
    [yes] aproximadamente{" "}
   *[no] {""}
  }{ $each } para cada una.
why-broad = Con el apoyo que tiene, { $shares ->
    [yes] la parte
   *[no] el número de votantes
  } por cada una de las { $options } opciones es { $about ->
    [yes] aproximadamente{" "}
   *[no] {""}
  }{ $each }.
why-scaled = { $double ->
    [yes] Aquí los vetos valen el doble, así que cada uno requiere la mitad
   *[no] Aquí los vetos tienen una fuerza de { $strength }, así que divida también por ella
  }: { $about ->
    [yes] cerca de{" "}
   *[no] {""}
  }{ $each }.
why-total = { $number } { $count ->
    [one] veto requiere más que eso
   *[other] vetos requieren más de { $count } × { $each } = { $total }
  }{ $shares ->
    [yes] {""}
   *[no] , es decir, { $takes }
  }.
why-fair = Todo grupo tiene este derecho{ $stays ->
    [yes] , y siempre queda alguna opción
   *[no] {""}
  }.

## The questions that readers ask next

ask-more = Preguntas frecuentes
ask-join = ¿Por qué no se unen todos los { $everyone ->
    [yes] votantes
   *[no] opositores
  }?
ask-join-answer = { $outcome ->
    [same] Pueden hacerlo, y aquí ya se cuentan todos.
    [blocks] Pueden hacerlo, y juntos también la bloquearían. Se nombra al grupo que necesita menos vetos.
   *[short] Juntos tendrían { $holds }, pero necesitarían { $needs }, porque les disgustan cosas distintas.
  }
ask-worse = ¿Por qué cuentan las opciones peores?
ask-worse-answer = Si no, el grupo podría eliminar esta opción y quedarse con otra que le gusta menos. Los vetos solo cuentan para esta prueba: cada una de las demás opciones tiene la suya.
ask-few = ¿Por qué pueden unos pocos bloquear lo que acepta la mayoría?
ask-few-answer = La regla impide que a un grupo se le impongan sus peores opciones. La mayoría tiene el mismo derecho, y más vetos.
ask-few-supporters = Quienes aceptan esta opción tendrían { $vetoes } contra opciones que todos ellos rechazan.

## Counts, contests and sums

reason-unanswered = Nadie respondió sobre ella, y una opción sin respuestas no tiene consentimiento.
reason-count = Necesita { $who } a favor, y tiene { $has }.
reason-only-counts = Esta regla solo cuenta: da igual con qué fuerza se oponga alguien.
reason-unrivalled = { $staged ->
    [yes] Nadie puede vetarla, y no
   *[no] No
  } queda rival que pueda vencerla.
reason-beaten = { $staged ->
    [yes] Nadie puede vetarla, pero cara
   *[no] Cara
  } a cara pierde contra { $rival }.
reason-unbeaten = { $staged ->
    [yes] Nadie puede vetarla, y vence a cada rival restante
   *[no] Vence a cada rival
  } cara a cara, incluso a { $rival }.
reason-drawn = { $staged ->
    [yes] Nadie puede vetarla, y ninguna rival restante
   *[no] Ninguna rival
  } la vence cara a cara. Empata con { $rival }.
reason-cycle = { $staged ->
    [yes] Nadie puede vetarla.{" "}
   *[no] {""}
  }Pierde contra { $rival }, pero las victorias y los empates forman un círculo, así que ambas siguen.
reason-score-accept = { $who } { $count ->
    [one] acepta
   *[other] aceptan
  } { $wins ->
    [yes] esta opción pero no { $rival }
   *[no] { $rival } pero no esta opción
  }, { $none ->
    [yes] y nadie hace lo contrario
   *[no] frente a { $fewer } a la inversa
  }.
reason-score-prefer = Sin contar a quienes aceptan ambas, { $who } { $count ->
    [one] prefiere
   *[other] prefieren
  } { $wins ->
    [yes] esta opción
   *[no] { $rival }
  }, frente a { $none ->
    [yes] nadie
   *[no] { $fewer }
  } para { $wins ->
    [yes] { $rival }
   *[no] esta opción
  }.
reason-both-answered = Solo se cuenta a quienes respondieron sobre ambas.
reason-dominated = Todos ven { $rival } al menos igual de bien, y entre los opositores { $who } la { $count ->
    [one] prefiere
   *[other] prefieren
  }.
reason-undominated = Ninguna otra opción es igual de buena para todos y mejor para algún opositor.
reason-how-dominance-goes = Una opción cuenta como bastante buena para quien la acepta o no la valora menos.
reason-sum = { $partial ->
    [yes] Entre quienes respondieron, sus
   *[no] Sus
  } puntuaciones { $shares ->
    [yes] ponderadas{" "}
   *[no] {""}
  }suman { $total }, y las rayas de los votantes suman { $bar }.
reason-sum-needs = { $strict ->
    [yes] Necesita más, porque alguien rechaza incluso su favorita.
   *[no] Necesita al menos lo mismo.
  }
reason-sum-total = Sus puntuaciones: { $total }
reason-sum-bar = Las rayas de los votantes: { $bar }
reason-shortfall = Queda en total { $total } por debajo de las rayas de los votantes, { $outcome ->
    [least] y ninguna opción queda menos.
    [more] y { $rival } solo { $bar }.
   *[marks] igual que { $rival }, pero más votantes la rechazan siendo su favorita.
  }
reason-shortfall-total = Su déficit: { $total }
reason-shortfall-bar = El menor, el de { $name }: { $bar }
reason-scale-ranks = Cada orden se convierte en puntuaciones, de 0 para la peor a 1 para la mejor.
reason-scale-scores = { $kind ->
    [resistance] La resistencia cuenta en negativo.
   *[points] Las puntuaciones cuentan tal cual.
  } { $thresholds ->
    [yes] La raya es el umbral del votante.
   *[no] Si falta el umbral, se deduce de lo que el votante acepta.
  }

## What would change the verdict

reason-change = { $consent ->
    [yes] Quedaría bloqueada si { $who } { $count ->
        [one] pasara
       *[other] pasaran
      } a oponerse y a ponerla en último lugar
   *[no] Dejaría de estar bloqueada si { $who } { $count ->
        [one] pasara
       *[other] pasaran
      } a aceptarla
  }.{ $fewest ->
    [yes] {""}
   *[no] {" "}Quizá basten menos.
  }
reason-change-objectors = { $whom ->
    [all] { $count ->
        [one] su único opositor
       *[other] sus { $count } opositores
      }
    [any] { $count ->
        [one] cualquiera
       *[other] { $count } cualesquiera
      } de sus opositores
    [group] { $count ->
        [one] cualquiera
       *[other] { $count } cualesquiera
      } de estos { $group }
    [whole] { $count ->
        [one] este opositor
        [2] estos dos opositores
       *[other] estos { $count } opositores
      }
   *[particular] { $count ->
        [one] un opositor concreto
       *[other] { $count } opositores concretos
      }
  }
reason-change-supporters = { $whom ->
    [all] { $count ->
        [one] su único partidario
        [2] sus dos partidarios
       *[other] sus { $count } partidarios
      }
    [any] { $count ->
        [one] cualquiera
       *[other] { $count } cualesquiera
      } de sus partidarios
   *[particular] { $count ->
        [one] un partidario concreto
       *[other] { $count } partidarios concretos
      }
  }
reason-change-none = { $consent ->
    [yes] No se encontró ningún cambio entre sus partidarios que la bloqueara.
   *[no] No se encontró ningún cambio entre sus opositores que levantara el bloqueo.
  }
reason-because-others = Hacen falta tantos porque otros opositores podrían ocupar su lugar.
reason-because-support = Eso basta porque, con { $consent ->
    [yes] menos partidarios, un veto requiere menos
   *[no] más partidarios, un veto requiere más
  } opositores.
reason-because-not-last = Hacen falta tantos porque los opositores que no la ponen en último lugar no pueden sumarse a ese veto.
reason-because-last = Quienes la ponen en último lugar solo necesitan un veto{ $by_support ->
    [yes] , y con menos partidarios eso requiere menos votantes
   *[no] {""}
  }.
reason-list-matters = Sin { $any ->
    [yes] cualquier otra opción
   *[no] { $options }
  } en la lista, { $consent ->
    [yes] quedaría
   *[no] no quedaría
  } bloqueada{ $by_veto ->
    [yes] , porque { $consent ->
        [yes] los opositores necesitarían un veto menos
       *[no] los vetos requerirían más votantes
      }
   *[no] {""}
  }.
reason-stricter = La regla más estricta «{ $rule }» la bloquea.
reason-other-rule = Solo es una comparación: el grupo acordó «{ $rule }» antes de votar.

## Blanks

reason-blanks = Este bloqueo depende de los blancos: { $who } { $count ->
    [one] dejó
   *[other] dejaron
  } la opción sin ordenar, lo que cuenta como { $apart ->
    [yes] {""}
   *[no] oponerse y{" "}
  }ponerla en último lugar.
blanks-note = Se juzga entre quienes respondieron: { $answered }. Además, { $who } la { $count ->
    [one] dejó en blanco y se abstiene
   *[other] dejaron en blanco y se abstienen
  }.
blanks-if = { $way ->
    [abstain] Si los blancos fueran abstenciones
   *[object] Si los blancos fueran objeciones
  }
blanks-would-turn = { blanks-if }, { $consent ->
    [yes] quedaría bloqueada
   *[no] tendría consentimiento
  }.
blanks-change = { $consent ->
    [yes] dejaría de haber
   *[no] habría
  } consentimiento para { $options }
blanks-would-change = { blanks-if }, { $changes }.
blanks-offer = { $way ->
    [abstain] Blancos como abstención
   *[object] Blancos como objeción
  }
blanks-with-flag = { $sentence } Añada --blanks { $way ->
    [abstain] abstain
   *[object] object
  } para verlo.
blanks-ballot-read = { $ballot } Se abstiene sobre { $options }.
blanks-abstains = { $count ->
    [one] se abstiene
   *[other] se abstienen
  }
blanks-by-shares = Los blancos son abstenciones, así que los partidarios y opositores de una opción se dibujan como partes de quienes respondieron sobre ella.
blanks-no-game = Nadie respondió sobre { $name }, así que no hay juego para esa opción. Elija otra en «¿Por qué?».
blanks-shortfall = El déficit de cada opción se extrapola de quienes respondieron a todos los votantes.
blanks-principle = Los blancos son abstenciones: los votantes de una opción son quienes respondieron sobre ella.

## The picture

picture-side-accept = { $shares ->
    [yes] { $who }
   *[no] { $count }
  } la { $count ->
    [one] acepta
   *[other] aceptan
  }
picture-side-object = { $shares ->
    [yes] { $who }
   *[no] { $count }
  } { $more ->
    [yes] más{" "}
   *[no] {""}
  }se { $count ->
    [one] opone
   *[other] oponen
  }
picture-side-group = { $plain ->
    [yes] { $count ->
        [one] Este se opone
       *[other] Estos { $count } se oponen
      }
   *[no] Este grupo: { $who }
  }
picture-tap = { $accepts ->
    [yes] Poner a { $count } en contra
   *[no] Convencer a { $count }
  }
picture-ask = ¿Por qué?
reason-unit = Una figura representa a { $count } votantes.
picture-unit = Cada figura representa { $who }.
picture-better = { $shares ->
    [yes] Lo que prefiere este grupo
   *[no] { $count ->
        [one] Lo que prefiere esta persona
       *[other] Lo que prefieren estas { $count } personas
      }
  }
picture-worst-first = Los vetos empiezan por abajo. Las demás opciones se juzgan por separado.
picture-card = { $count ->
    [1] veto
   *[other] veto { $count }
  }
picture-card-held = Veto número { $count }, que el grupo { $held ->
    [yes] tiene
   *[no] no tiene
  }
picture-takes = requiere { $shares ->
    [yes] más del { $share }
   *[no] { $count } { $count ->
        [one] votante
       *[other] votantes
      }
  }
picture-impossible = faltan votantes
picture-needed = apoyo necesario: al menos { $who }
picture-wants = Lo que preferirían los opositores
picture-backs = { $who } por { $name }
picture-sit-out = Además, { $who } { $count ->
    [one] acepta ambas o las valora igual, y no toma
   *[other] aceptan ambas o las valoran igual, y no toman
  } partido.

## Around the picture

picture-wishes = Lo que, según los opositores, la haría aceptable
picture-what-would-change = Qué lo cambiaría
picture-show = Verlo
picture-waiting = Calculando el veredicto…
picture-searching = Buscando…
picture-switch = Probarla
picture-hint = o toque a cualquier votante.
picture-not-searched = No se ha buscado. En la aplicación, «¿Y si…?» lo busca a petición.
reason-shortlisted = Sigue entre las opciones posibles, lo que no significa que haya ganado.
reason-because-remaining = Llegar a la mitad no basta, porque los opositores restantes aún podrían vetarla.
ask-list = ¿Importa el resto de la lista?
reason-all-too-small = Todos los grupos que coinciden son demasiado pequeños para bloquearla.
