# Spanish, model-translated from en/why.ftl.

why-tab-what-would-change-it = Más cambios
why-tab-check-the-sums = Comprobar las cuentas
why-tab-every-ballot = Cada papeleta
why-tab-build-a-coalition = Formar una coalición
why-tab-this-and-not-that = Esta y no aquella
why-tab-veto-strength = Fuerza del veto
why-tab-step-by-step = Paso a paso
why-tab-notation = Notación del artículo
why-tab-save-a-record = Guardar constancia
why-keep-first = Conserve este ajuste para ver qué cambiaría el veredicto con él.
why-search = Buscar cambios en las papeletas (unos 10 segundos como máximo)
why-try = Probarlo
why-compare-with = Compararla con
why-falling = Este es el veto ajustable, sea cual sea la regla en uso. Cada barra termina en el veto más fuerte al que sobrevive su opción (ω*). El veto justo es 1.
why-in-coins = El veto en números enteros
why-smallest = Mostrar el grupo más pequeño que bloquea, no el más fuerte
why-page = Página de papeletas, de { $pages }
why-take-strongest = Tomar el grupo más fuerte
why-clear = Vaciar
why-cannot-join = { $name } queda fuera: nadie puede ayudar a bloquear una opción que acepta.
why-how-many = { $name }: cuántos
why-step = Paso
why-omega = ω*(c) = { $omega }.
why-work-out = Calcular ε* para esta opción
why-epsilons = Exceso de presupuesto local ε* = { $local }; ε crítico de Chooi et al. = { $critical }.
why-picture = Imagen { $number } como SVG
