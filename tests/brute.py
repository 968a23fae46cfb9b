"""The paper's definitions, written out slowly, and profiles to try them on."""

import math
from fractions import Fraction
from itertools import combinations

from hypothesis import strategies as st

from consent_core.engine.model.profile import make_profile


@st.composite
def profiles(draw, options=(1, 5), ballots=5, count=3, conflicts=False):
    m = draw(st.integers(*options))
    row = st.lists(st.integers(0, m - 1), min_size=m, max_size=m)
    ranks = draw(st.lists(row | st.permutations(range(m)), min_size=1, max_size=ballots))
    accepts = []
    for order in ranks:
        cut = draw(st.integers(0, m))
        free = st.lists(st.booleans(), min_size=m, max_size=m)
        accepts.append(draw(free) if conflicts else [rank < cut for rank in order])
    counts = [draw(st.integers(1, count)) for _ in ranks]
    return make_profile([f"o{d}" for d in range(m)], ranks, accepts, counts)


def coalitions(profile, c, everyone=False):
    """Every group of whole ballots: its rows, its size and |B_S(c)|."""
    rows = [r for r in range(len(profile.counts)) if everyone or not profile.accepts[r, c]]
    for size in range(1, len(rows) + 1):
        for group in combinations(rows, size):
            better = sum(
                all(profile.ranks[r, d] < profile.ranks[r, c] for r in group)
                for d in range(len(profile.options))
            )
            yield group, sum(int(profile.counts[r]) for r in group), better


def blocked(profile, c, budget, everyone=False):
    m = len(profile.options)
    return any(Fraction(b, m) > 1 - s * budget for _, s, b in coalitions(profile, c, everyone))


def critical_endowment(profile, c):
    n, m = profile.voters, len(profile.options)
    return min(
        (Fraction(n * (m - b), m * s) for _, s, b in coalitions(profile, c)), default=math.inf
    )


def excess(profile, c, everyone=False):
    n, m = profile.voters, len(profile.options)
    gains = (Fraction(b, m) - 1 + Fraction(s, n) for _, s, b in coalitions(profile, c, everyone))
    return max(gains, default=-math.inf)


def smith(profile, among):
    def n(c, d):
        return sum(
            int(count)
            for count, ranks, ok in zip(profile.counts, profile.ranks, profile.accepts, strict=True)
            if (ok[c] and not ok[d]) or (ranks[c] < ranks[d] and not ok[c] and not ok[d])
        )

    for size in range(1, len(among) + 1):
        for top in combinations(among, size):
            if all(n(c, d) > n(d, c) for c in top for d in among if d not in top):
                return list(top)
    return []
