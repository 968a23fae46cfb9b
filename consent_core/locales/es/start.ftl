# Spanish, model-translated from en/start.ftl.

start-door-ballots = Mis papeletas
start-behind-ballots = Escríbalas o suba un archivo, y vea qué opciones puede aceptar el grupo.
start-door-room = Una sala
start-behind-room = La gente vota con el móvil, y usted revela el resultado en el proyector.
start-door-learn = Un curso
start-behind-learn = Lecciones breves sobre las reglas, con ejercicios y los axiomas del artículo.
start-explore-town-square = Explorar este ejemplo
start-explore-city-budget = Explorar una ciudad de 2400 (simulada)
start-purpose = Encuentre las opciones con las que un grupo puede vivir, y vea por qué las demás quedan bloqueadas.

## The four steps

start-title-1 = La mayoría del pueblo acepta una discoteca
start-text-1 = Veinte residentes ordenan cinco planes para su plaza y marcan con cuáles pueden vivir. Por mayoría, la discoteca saldría adelante.
start-title-2 = Los vecinos la ponen en último lugar
start-text-2 = Seis personas vivirían al lado. Prefieren cualquiera de los otros cuatro planes.
start-title-3 = Un grupo lo bastante grande tiene un veto
start-text-3 = Puede usarlo contra la opción que menos le gusta.
start-title-4 = Dos vetos requieren más gente
start-text-4 = Los vecinos también se oponen al aparcamiento.
start-dial = Número de vecinos
