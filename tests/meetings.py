"""Generated ballots of small meetings."""

TOPICS = [
    ["New roof", "Solar panels", "Lift", "Bike shed", "Roof garden", "New windows", "Laundry room"],
    ["Beach", "Zoo", "Museum", "Climbing", "Bowling", "Boat trip"],
    ["Monday", "Tuesday", "Wednesday", "Thursday", "Saturday"],
    ["Playground", "Car park", "Orchard", "Skate ramp", "Allotments", "Dog run", "Café", "Pond"],
    ["Pizza", "Sushi", "Curry", "Burgers", "Salad bar"],
    [
        "Raise the fees",
        "Sell the boat",
        "Hire a coach",
        "New clubhouse",
        "Junior team",
        "Do nothing",
    ],
]


def meeting(chance):
    """Ballots of a few camps, whose members differ a little from each other."""
    options = chance.choice(TOPICS)
    common = [chance.gauss(0, 0.6) for _ in options]
    camps = [[c + chance.gauss(0, 1) for c in common] for _ in range(chance.randint(2, 4))]
    lines = ["options: " + ", ".join(options)]
    for _ in range(chance.randint(9, 40)):
        taste = [
            t + chance.gauss(0, 0.7) for t in chance.choices(camps, range(1, len(camps) + 1))[0]
        ]
        order = sorted(options, key=lambda o: -taste[options.index(o)])
        cut = chance.randint(2, len(options) - 1)
        lines.append(" > ".join(order[:cut]) + " | " + " > ".join(order[cut:]))
    return "\n".join(lines) + "\n"
