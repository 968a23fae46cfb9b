# Spanish, model-translated from en/start.ftl.

start-question = La mayoría dice sí. ¿Puede aún una minoría decir no?
start-story = Veinte habitantes ordenan cinco planes. La mayoría acepta una discoteca, pero sus vecinos se oponen. Cambie cuántos son.
start-dial = Vecinos
start-begins = El bloqueo empieza en { $count }.
start-door-ballots = Mis papeletas
start-behind-ballots = Escríbalas o suba un archivo, y vea qué opciones puede aceptar el grupo.
start-door-room = Una sala
start-behind-room = La gente vota con el móvil, y usted revela el resultado en el proyector.
start-door-learn = Un curso
start-behind-learn = Lecciones breves sobre las reglas, con ejercicios y los axiomas del artículo.
start-explore-town-square = Explorar este ejemplo
start-explore-city-budget = Explorar una ciudad de 2400 (simulada)
