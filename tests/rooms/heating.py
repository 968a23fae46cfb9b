"""A meeting of 25 in which nothing passes at first, and a shorter list would let two options through."""

QUESTION, STATUS_QUO = "What shall we invest in?", "Leave things as they are"
OPTIONS = [
    "Heat pump",
    "Solar panels",
    "Lift",
    "Bike shed",
    "New roof",
    "Windows",
    "Laundry",
    STATUS_QUO,
]
PUMP, SOLAR, LIFT, SHED, ROOF, WINDOWS, LAUNDRY, _ = OPTIONS
QUIET, REAR = "Quiet heat pump", "Solar panels at the rear"
# Each voter's accepted options, rejected options and notes.
NEIGHBOUR = [SOLAR, LIFT, SHED], [ROOF, WINDOWS, LAUNDRY, STATUS_QUO, PUMP]
TOP_FLOOR = [PUMP, ROOF, WINDOWS], [LIFT, SHED, LAUNDRY, STATUS_QUO, SOLAR]
OTHER = [PUMP, SOLAR, LAUNDRY], [ROOF, LIFT, SHED, WINDOWS, STATUS_QUO]
FIRST_ROUND = [
    *[(*NEIGHBOUR, {PUMP: "Make it quiet"})] * 3,
    (*NEIGHBOUR, {PUMP: "make it quiet!"}),
    (*NEIGHBOUR, {PUMP: "Not under my <b>window</b>"}),
    (*NEIGHBOUR, {}),
    *[(*TOP_FLOOR, {SOLAR: "Only at the rear"})] * 2,
    *[(*TOP_FLOOR, {})] * 6,
    *[(*OTHER, {})] * 11,
]
SECOND_ROUND = [
    *[([QUIET, REAR, LIFT, SHED], [ROOF, WINDOWS, LAUNDRY, STATUS_QUO], {})] * 6,
    *[([QUIET, ROOF, WINDOWS, REAR], [LIFT, SHED, LAUNDRY, STATUS_QUO], {})] * 6,
    *[([QUIET, ROOF, WINDOWS], [LIFT, SHED, LAUNDRY, STATUS_QUO, REAR], {})] * 2,
    *[([QUIET, REAR, LAUNDRY], OTHER[1], {})] * 11,
]


def as_sent(voter, ballot, options=OPTIONS, number=1):
    accepted, rejected, notes = ballot
    return {
        "token": f"{voter:016}",
        "serial": 1,
        "round": number,
        "places": [[*accepted, *rejected].index(name) + 1 for name in options],
        "line": len(accepted),
        "notes": [notes.get(name, "") for name in options],
    }
