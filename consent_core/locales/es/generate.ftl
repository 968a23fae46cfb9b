# Spanish, model-translated from en/generate.ftl.

generate-out-of-range = { $dial } es { $value }. Indique de { $low } a { $high }.
generate-dispersion = Dispersión φ
generate-contagion = Contagio α
generate-minority = Proporción de la minoría
generate-features = Rasgos
generate-line-random = Tras un número aleatorio de opciones
generate-line-top = Tras una parte fija de las opciones
generate-line-radius = A una distancia fija
generate-line-positive = En una utilidad de 0
generate-line-dilemmas = De acuerdo en la mayoría de los dilemas que importan
generate-share-accepted = Parte aceptada
generate-radius = Radio
generate-share-of-dilemmas = Parte de los dilemas que no importan
generate-no-such-model = No existe el modelo { $model }. { $cure }
generate-unsuited-line = La raya { $line } no sirve para este modelo. Use una de estas: { $lines }.
generate-too-many-for-dilemmas = La raya de dilemas se limita a 5000 votantes. Elija menos, u otra raya.
generate-weights-not-linear = Los pesos solo van con el modelo lineal. Ponga model = "linear".
generate-number-of-voters = El número de votantes es { $value }. Indique un entero, 1 o más.
generate-number-of-options = El número de opciones es { $value }. Indique un entero, 1 o más.
generate-model = Preferencias
generate-box-voters = Votantes
generate-box-options = Opciones
generate-box-seed = Semilla
generate-where-line = Dónde trazan la raya los votantes
