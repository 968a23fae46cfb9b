# German, model-translated from en/start.ftl.

start-door-ballots = Eigene Stimmzettel
start-behind-ballots = Tippen Sie sie ein oder laden Sie eine Datei hoch, und sehen Sie, mit welchen Optionen die Gruppe leben kann.
start-door-room = Ein Raum
start-behind-room = Alle stimmen mit dem Handy ab, und Sie decken das Ergebnis am Beamer auf.
start-door-learn = Ein Kurs
start-behind-learn = Kurze Lektionen zu den Regeln, mit Übungen und den Axiomen des Artikels.
start-explore-town-square = Dieses Beispiel erkunden
start-explore-city-budget = Eine Stadt mit 2.400 erkunden (simuliert)
start-purpose = Finden Sie die Optionen, mit denen eine Gruppe leben kann, und sehen Sie, warum die anderen blockiert sind.

## The four steps

start-title-1 = Die meisten in der Stadt akzeptieren einen Nachtclub
start-text-1 = Zwanzig Leute ordnen fünf Pläne für ihren Platz und markieren, womit sie leben können. Nach der Mehrheit käme der Nachtclub durch.
start-title-2 = Die Nachbarn setzen ihn ans Ende
start-text-2 = Sechs Leute würden nebenan wohnen. Ihnen ist jeder der vier anderen Pläne lieber.
start-title-3 = Eine Gruppe, die groß genug ist, hat ein Veto
start-text-3 = Es gilt für die Option, die sie am wenigsten mag.
start-title-4 = Zwei Vetos erfordern mehr Leute
start-text-4 = Die Nachbarn sind auch gegen den Parkplatz.
start-dial = Zahl der Nachbarn
