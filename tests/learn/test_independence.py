"""Each of our rules meets all of a characterisation's axioms but its own, on small ballots.

A ballot is each option's level, 0 for the best, and the first level that is not accepted.
"""

import random
from itertools import combinations, product

import pytest

from consent_core.formats import read_text
from consent_core.learn.paper import independence

OURS = {rule.id: rule for _, _, rules in independence() for rule in rules}
M, OPTIONS = 3, range(3)
ORDERS = [o for o in product(OPTIONS, repeat=M) if set(o) == set(range(max(o) + 1))]
BALLOTS = [(order, line) for order in ORDERS for line in range(max(order) + 2)]
_chance = random.Random(1)
PROFILES = [tuple(_chance.choices(BALLOTS, k=_chance.randint(2, 4))) for _ in range(250)]


def accepts(ballot, c):
    return ballot[0][c] < ballot[1]


def accepted(ballot):
    return {c for c in range(len(ballot[0])) if accepts(ballot, c)}


def better(ballot, c):
    return frozenset(d for d, level in enumerate(ballot[0]) if level < ballot[0][c])


def support(profile, c):
    return sum(accepts(ballot, c) for ballot in profile)


def groups(profile):
    voters = range(len(profile))
    return [group for size in voters for group in combinations(voters, size + 1)]


def blocks(profile, group, c):
    m, shared = len(profile[0][0]), frozenset.intersection(*(better(profile[i], c) for i in group))
    objects = not any(accepts(profile[i], c) for i in group)
    return objects and len(shared) * len(profile) > m * (len(profile) - len(group))


def without(order, c):
    rest = [level for d, level in enumerate(order) if d != c]
    return tuple(sorted(set(rest)).index(level) for level in rest)


def ballots_of(text):
    profile = read_text(text)
    rows = zip(
        profile.ranks.tolist(), profile.accepts.tolist(), profile.counts.tolist(), strict=True
    )
    return [
        (
            tuple(order),
            max((level + 1 for level, yes in zip(order, ticks, strict=True) if yes), default=0),
        )
        for order, ticks, count in rows
        for _ in range(count)
    ]


def changes(profile, voters, allowed):
    for i in voters:
        for ballot in BALLOTS:
            if allowed(profile[i], ballot):
                yield (*profile[:i], ballot, *profile[i + 1 :])


COUNTING = {
    "fair-veto": lambda p, c: not any(blocks(p, group, c) for group in groups(p)),
    "dictator": lambda p, c: accepts(p[0], c),
    "favourite": lambda p, c: 2 * support(p, c) >= len(p) * (2 if c else 1),
    "unpopular": lambda p, c: 2 * support(p, c) <= len(p),
}


def counting_breaches(rule, profile, c):
    own, voters = rule(profile, c), range(len(profile))
    same = changes(profile, voters[:1], lambda old, new: accepts(old, c) == accepts(new, c))
    if any(rule(other, c) != own for other in same):
        yield "Independence of other options"
    if rule((*profile[1:], profile[0]), c) != own:
        yield "Anonymity"
    if any(rule(profile, d) != own for d in OPTIONS if all(o[c] == o[d] for o, _ in profile)):
        yield "Equality"
    lowered = changes(
        profile, voters, lambda old, new: new == (old[0], old[0][c] + 1) and not accepts(old, c)
    )
    if own and not all(rule(other, c) for other in lowered):
        yield "Approval monotonicity"


@pytest.mark.parametrize("key", COUNTING)
def test_a_rule_for_the_threshold_characterisation(key):
    rule, ours = COUNTING[key], OURS[key]
    found = {axiom for p in PROFILES for c in OPTIONS for axiom in counting_breaches(rule, p, c)}
    assert found == {ours.without}
    example = ballots_of(ours.ballots)
    assert (rule(example, 0), rule(example, 1)) == (True, False)
    assert (support(example, 0), support(example, 1)) == (
        (1, 2) if "More" in ours.shows else (1, 1)
    )


def alike(parts):
    return len(set(parts)) <= 1


ALSO = {
    "nobody": lambda inside, outside, c: False,
    "others-agree": lambda inside, outside, c: alike(order for order, _ in outside),
    "one-order": lambda inside, outside, c: alike(order for order, _ in inside),
    "accept-nothing": lambda inside, outside, c: not any(line for _, line in inside),
    "one-lower-set": lambda inside, outside, c: alike(better(ballot, c) for ballot in inside),
    "one-order-of-others": lambda inside, outside, c: alike(
        without(order, c) for order, _ in inside
    ),
}
GENERAL, SPLIT = (
    {"Upper contour monotonicity"},
    {"Candidate monotonicity", "Weak independence of other options"},
)


def witness(key, profile, group, c):
    outside = [ballot for i, ballot in enumerate(profile) if i not in group]
    return blocks(profile, group, c) and ALSO[key]([profile[i] for i in group], outside, c)


def witness_breaches(key, profile, group, c):
    def keeps(old, new):
        return accepted(old) == accepted(new)

    def sinks(old, new):
        return (
            keeps(old, new)
            and without(old[0], c) == without(new[0], c)
            and better(old, c) <= better(new, c)
        )

    def wider(old, new):
        return old[0] == new[0] and old[1] <= new[1] and accepts(old, c) == accepts(new, c)

    voters = range(len(profile))
    moves = {
        "Locality": ([i for i in voters if i not in group], lambda *_: True),
        "Upper contour monotonicity": (
            group,
            lambda a, b: keeps(a, b) and better(a, c) <= better(b, c),
        ),
        "Approval competition monotonicity": (voters, wider),
        "Candidate monotonicity": (group, sinks),
        "Weak independence of other options": (
            group,
            lambda a, b: keeps(a, b) and better(a, c) == better(b, c),
        ),
    }
    for axiom, (who, allowed) in moves.items():
        if not all(witness(key, other, group, c) for other in changes(profile, who, allowed)):
            yield axiom


@pytest.mark.parametrize("key", ALSO)
def test_a_rule_for_the_witness_characterisations(key):
    polarised = [((0, 1, 2), 0)] * 3 + [((2, 1, 0), 2)] * 4
    found = {
        axiom
        for profile in PROFILES[:120]
        for group, c in product(groups(profile), OPTIONS)
        if witness(key, profile, group, c)
        for axiom in witness_breaches(key, profile, group, c)
    }
    if not witness(key, polarised, (0, 1, 2), 2):
        found.add("Polarised minority protection")
    own = OURS[key].without
    assert found - (GENERAL if own in SPLIT else SPLIT if own in GENERAL else set()) == {own}
    example = ballots_of(OURS[key].ballots)
    assert any(blocks(example, group, 2) for group in groups(example))
    assert not any(witness(key, example, group, 2) for group in groups(example))


def test_every_rule_on_the_page_is_checked_here():
    assert set(OURS) == {*COUNTING, *ALSO}
