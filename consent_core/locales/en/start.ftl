# The first page.

start-door-ballots = My own ballots
start-behind-ballots = Type them or upload a file, and see which options the group can live with.
start-door-room = A room
start-behind-room = People vote on their phones, and you reveal the result on the projector.
start-door-learn = A course
start-behind-learn = Short lessons on the rules, with exercises and the paper's axioms.
start-explore-town-square = Explore this example
start-explore-city-budget = Explore a city of 2,400 (simulated)
start-purpose = Find the options that a group can live with, and see why the others are blocked.

## The four steps

start-title-1 = Most of the town accepts a night club
start-text-1 = Twenty residents rank five plans for their square, and mark those that they can live with. A majority vote would let the night club through.
start-title-2 = The neighbours put it last
start-text-2 = Six people would live next door. They would rather have any of the other four plans.
start-title-3 = A large enough group has a veto
start-text-3 = It can use that veto on the option that it likes least.
start-title-4 = Two vetoes take more people
start-text-4 = The neighbours also object to the car park.
start-dial = Number of neighbours
