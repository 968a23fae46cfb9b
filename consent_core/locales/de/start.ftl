# German, model-translated from en/start.ftl.

start-question = Die Mehrheit sagt Ja. Kann eine Minderheit trotzdem Nein sagen?
start-story = Zwanzig Einwohner ordnen fünf Pläne. Die meisten akzeptieren einen Nachtclub, doch seine Nachbarn sind dagegen. Ändern Sie deren Zahl.
start-dial = Nachbarn
start-begins = Die Blockade beginnt bei { $count }.
start-door-ballots = Eigene Stimmzettel
start-behind-ballots = Tippen Sie sie ein oder laden Sie eine Datei hoch, und sehen Sie, mit welchen Optionen die Gruppe leben kann.
start-door-room = Ein Raum
start-behind-room = Alle stimmen mit dem Handy ab, und Sie decken das Ergebnis am Beamer auf.
start-door-learn = Ein Kurs
start-behind-learn = Kurze Lektionen zu den Regeln, mit Übungen und den Axiomen des Artikels.
start-explore-town-square = Dieses Beispiel erkunden
start-explore-city-budget = Eine Stadt mit 2.400 erkunden (simuliert)
