# Spanish, model-translated from en/picture.ftl.

picture-label = { $label } ({ $count }{ $part ->
    [yes] {" "}de { $all }
   *[no] {""}
  })
picture-segment = { $labelled ->
    [yes] { $label }:{" "}
   *[no] {""}
  }{ $count } { $accepts ->
    [yes] la { $count ->
        [one] acepta
       *[other] aceptan
      }
   *[no] se { $count ->
        [one] opone
       *[other] oponen
      }
  }.
picture-tap = { $accepts ->
    [yes] Poner a { $count } en contra
   *[no] Convencer a { $count }
  }
picture-everyone = Todos los votantes
picture-others = Otros votantes
picture-accept-of = { $accept } de { $voters } { $accept ->
    [one] acepta
   *[other] aceptan
  }
picture-accept = { $count } la { $count ->
    [one] acepta
   *[other] aceptan
  }
picture-object = { $count } se { $count ->
    [one] opone
   *[other] oponen
  }
picture-supporters = { $count ->
    [one] Su único partidario: con él compara esta regla a los opositores
   *[other] Sus { $count } partidarios: con ellos compara esta regla a los opositores
  }
picture-other-objectors = { $count } más se { $count ->
    [one] opone, pero tendría
   *[other] oponen, pero tendrían
  } más que descartar
picture-group = Este grupo: { $count }, el { $share } { $supporters ->
    [yes] de esa cifra
   *[no] de los votantes
  }
picture-reach = así que alcanza el { $reach } de la lista{ $short ->
    [0] {""}
    [one] : falta un votante
   *[other] : faltan { $short } votantes
  }
picture-tile = { $name }: { $consent ->
    [yes] tiene consentimiento
   *[no] opción bloqueada
  }.
picture-ask = ¿Por qué?
picture-better = { $ranked ->
    [yes] Lo que más les gusta
   *[no] Todos ellos prefieren estas
  }
picture-must-go = { $order ->
    [tied] Empatan al final, así que cuentan juntas.
    [ranked] Lo que menos les gusta.
   *[mixed] A algunos de ellos no les gustan más.
  } Para bloquearla deben descartar { $count } de { $options }, el { $share }
picture-many-better = { $count } que todos prefieren
picture-many-must-go = Para bloquearla deben descartar { $count ->
    [0] solo esta
    [one] esta y otra más
   *[other] esta y otras { $count }
  }: { $share }
picture-needed = necesita el { $share }
picture-number = { $count }
picture-wants = Lo que preferirían los opositores
picture-step = Con { $better } mejores en común, el mayor grupo es de { $voters }, y harían falta { $takes }.
picture-closest = Todos prefieren { $better ->
    [one] la misma opción
   *[other] las mismas { $better } opciones
  }:
picture-would-take = { $count ->
    [one] haría
   *[other] harían
  } falta { $count }
picture-largest = el mayor grupo { $exact ->
    [yes] es
   *[no] hallado es
  } de { $count }
picture-in-common = Cuántas opciones prefiere a esta un grupo entero. Debe descartar todas las demás, así que cuantas más prefiere, menos votantes hacen falta.
picture-backs = { $count } por { $name }
picture-sit-out = { $count } más no { $count ->
    [one] participa: acepta ambas o no prefiere
   *[other] participan: aceptan ambas o no prefieren
  } ninguna.
picture-what-would-change = Qué lo cambiaría
picture-is-that-fair = ¿Es justo?
picture-wishes = ¿Qué la haría aceptable?
picture-show = Verlo
picture-hint = Toque a un votante para cambiar su opinión{ $tiles ->
    [yes] , o una opción para preguntar por su ✓ o ✕
   *[no] {""}
  }.
picture-waiting = Calculando el veredicto…
picture-searching = Buscando…
picture-not-searched = Esto no se ha buscado. En la aplicación, «Más cambios» lo busca si se le pide.
