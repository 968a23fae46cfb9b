# French, model-translated from en/why.ftl.

why-tab-what-would-change-it = Autres changements
why-tab-check-the-sums = Vérifier les calculs
why-tab-every-ballot = Chaque bulletin
why-tab-build-a-coalition = Former une coalition
why-tab-this-and-not-that = Celle-ci, pas celle-là
why-tab-veto-strength = Force du veto
why-tab-step-by-step = Pas à pas
why-tab-notation = Notation de l’article
why-tab-save-a-record = Garder une trace
why-keep-first = Gardez ce réglage pour voir ce qui changerait alors le verdict.
why-search = Chercher des changements de bulletins (environ 10 secondes au plus)
why-try = Essayer
why-compare-with = La comparer à
why-falling = Ceci est le veto réglable, quelle que soit la règle utilisée. Chaque bande s’arrête au veto le plus fort auquel son option survit (ω*). Le veto équitable vaut 1.
why-in-coins = Le veto en nombres entiers
why-smallest = Montrer le plus petit groupe qui bloque, pas le plus fort
why-page = Page de bulletins, sur { $pages }
why-take-strongest = Prendre le groupe le plus fort
why-clear = Vider
why-cannot-join = { $name } : exclusion, car nul ne peut aider à bloquer une option qu’il accepte.
why-how-many = { $name } : combien
why-step = Étape
why-omega = ω*(c) = { $omega }.
why-work-out = Calculer ε* pour cette option
why-epsilons = Excédent de budget local ε* = { $local } ; ε critique de Chooi et al. = { $critical }.
why-picture = Image { $number } en SVG
