# German, model-translated from en/why.ftl.

why-tab-what-would-change-it = Weitere Änderungen
why-tab-check-the-sums = Nachrechnen
why-tab-every-ballot = Jeder Stimmzettel
why-tab-build-a-coalition = Koalition bilden
why-tab-this-and-not-that = Diese, nicht jene
why-tab-veto-strength = Vetostärke
why-tab-step-by-step = Schritt für Schritt
why-tab-notation = Notation des Artikels
why-tab-save-a-record = Nachweis speichern
why-keep-first = Behalten Sie diese Einstellung, um zu sehen, was das Urteil bei ihr ändern würde.
why-search = Nach Änderungen der Stimmzettel suchen (höchstens etwa 10 Sekunden)
why-try = Ausprobieren
why-compare-with = Vergleichen mit
why-falling = Dies ist das einstellbare Veto, gleich welche Regel gilt. Jeder Balken endet beim stärksten Veto, das seine Option übersteht (ω*). Das faire Veto ist 1.
why-in-coins = Das Veto in ganzen Zahlen
why-smallest = Die kleinste blockierende Gruppe zeigen, nicht die stärkste
why-page = Seite der Stimmzettel, von { $pages }
why-take-strongest = Stärkste Gruppe nehmen
why-clear = Leeren
why-cannot-join = { $name }: kein Beitritt. Niemand darf helfen, eine Option zu blockieren, die er akzeptiert.
why-how-many = { $name }: wie viele
why-step = Schritt
why-omega = ω*(c) = { $omega }.
why-work-out = ε* für diese Option berechnen
why-epsilons = Lokaler Budgetüberschuss ε* = { $local }; kritisches ε nach Chooi et al. = { $critical }.
why-picture = Bild { $number } als SVG
