# Spanish, model-translated from en/power.ftl.

power-finding = { $size } de { $voters } { $voters ->
    [one] votante
   *[other] votantes
  } { $size ->
    [one] puede
   *[other] pueden
  } vetar { $count } de { $options } { $options ->
    [one] opción
   *[other] opciones
  }
power-whatever = Vale hagan lo que hagan los demás, para cualesquiera opciones que elija el grupo.
power-unknown = El artículo no da el poder de veto de «{ $chosen }», así que se muestra «{ $shown }».
power-next = { $any ->
    [yes] Vetar { $count } { $count ->
        [one] opción
       *[other] opciones
      } requiere { $takes } { $takes ->
        [one] votante
       *[other] votantes
      }.
   *[no] Ni todos los votantes juntos podrían vetar { $count } { $count ->
        [one] opción
       *[other] opciones
      }.
  }
power-caption = Los escalones sombreados cuentan vetos enteros con { $rule }. Las curvas valen para una lista muy larga, de la que el { $share } de los votantes puede vetar el { $reach }.
power-key = Arrastre el punto para cambiar el tamaño del grupo.
power-we = Somos
power-voters = De un total de
power-options = Opciones
power-out-of-range = «{ $what }» necesita un entero de { $low } a { $high }. Escriba uno en su casilla.
power-drag = El tamaño del grupo
power-group = Nuestro grupo: { $count }
power-others = Los demás: { $count }
power-ruled-out = Nuestros vetos: { $count }
power-remain = Opciones restantes: { $count }
power-hundredths = Una casilla representa una centésima de la lista.
power-axis-voters = Votantes del grupo
power-axis-options = Vetos
power-more = { $more ->
    [yes] Solo las cuatro reglas
   *[no] Ver más reglas
  }
power-tab-every-rule = Todas las reglas en tabla
power-tab-strongest-groups = Los grupos de sus papeletas
power-load = Cargar papeletas que lo muestren
power-showcase = Un pueblo inventado de { $voters } habitantes
power-story = en un pueblo inventado de { $voters } habitantes, { $size } { $size ->
    [one] vecino se opone
   *[other] vecinos se oponen
  } a { $plans }
power-neighbours = Vecinos
power-rest = Resto del pueblo
power-site = Sitio { $number }
power-plan = { $number ->
    [1] Huerto
    [2] Zona de juegos
    [3] Clínica
    [4] Escuela
    [5] Parque
    [6] Biblioteca
    [7] Piscina
    [8] Mercado
    [9] Estadio
    [10] Casino
    [11] Autopista
   *[12] Vertedero
  }
power-table = Lo que pueden vetar { $size } de { $voters } { $voters ->
    [one] votante
   *[other] votantes
  }
power-column-rule = Regla
power-column-options = Puede vetar
power-column-share = Parte de una lista larga
power-column-first = Votantes para un veto
power-column-sure = Apoyo asegurado
power-of = { $part } de { $all }
power-first-veto = { $size ->
    [0] imposible
   *[other] { $size }
  }
power-sure = { $any ->
    [yes] al menos { $share }
   *[no] ninguno
  }
power-groups-caption = Cada marca es el grupo más fuerte contra una opción, a la altura de los vetos que necesita. Los escalones muestran cuántos vetos tiene seguros un grupo de ese tamaño.
power-groups = Los grupos más fuertes
power-column-against = Contra
power-column-voters = Votantes
power-column-must-buy = Vetos que necesitan
power-axis-answered = Parte del grupo entre quienes respondieron
