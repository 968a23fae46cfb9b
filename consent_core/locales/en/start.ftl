# The first page.

start-question = A majority says yes. Can a minority still say no?
start-story = Twenty residents rank five plans. Most accept a night club, but its neighbours object. Change their number.
start-dial = Neighbours
start-begins = The block begins at { $count }.
start-door-ballots = My own ballots
start-behind-ballots = Type them or upload a file, and see which options the group can live with.
start-door-room = A room
start-behind-room = People vote on their phones, and you reveal the result on the projector.
start-door-learn = A course
start-behind-learn = Short lessons on the rules, with exercises and the paper's axioms.
start-explore-town-square = Explore this example
start-explore-city-budget = Explore a city of 2,400 (simulated)
