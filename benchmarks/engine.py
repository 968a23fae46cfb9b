"""Every ω* of a profile, beside the paper's method written plainly on networkx."""

import math
from bisect import bisect_left
from dataclasses import replace
from fractions import Fraction

import networkx as nx

from benchmarks.measure import report, seconds
from consent_core import Profile, critical_endowment
from consent_core.engine.model.exact import Extended
from consent_core.formats.generate import Recipe


def paper_blocks(profile: Profile, c: int, omega: Fraction) -> bool:
    """One minimum cut, as in the paper's proof that ω* can be computed."""
    n, m, graph = profile.voters, len(profile.options), nx.DiGraph()
    for i, ranks in enumerate(profile.ranks.tolist()):
        if not profile.accepts[i, c]:
            graph.add_edge("source", ("voter", i), capacity=m * omega.numerator)
            graph.add_edges_from((("voter", i), d) for d in range(m) if ranks[d] >= ranks[c])
    graph.add_edges_from((d, "sink", {"capacity": n * omega.denominator}) for d in range(m))
    everything = m * omega.numerator * (n - profile.approvals[c])
    return bool(nx.minimum_cut_value(graph, "source", "sink") < everything)


def paper_method(profile: Profile) -> list[Extended]:
    """Bisection over the breakpoints n·i/(m·j). Every ballot must be one voter."""
    n, m = profile.voters, len(profile.options)
    points = sorted({Fraction(n * i, m * j) for i in range(m + 1) for j in range(1, n + 1)})

    def endowment(c: int) -> Extended:
        return points[bisect_left(points, True, key=lambda w: paper_blocks(profile, c, w)) - 1]

    return [endowment(c) if profile.approvals[c] < n else math.inf for c in range(m)]


def ours(profile: Profile) -> list[Extended]:
    """The same from a copy that remembers nothing."""
    fresh = replace(profile)
    return [critical_endowment(fresh, name) for name in fresh.options]


def compare(name: str, profiles: list[Profile]) -> None:
    """Time both methods, and insist that they agree."""
    expected: list[list[Extended]] = []
    slow = seconds(lambda: expected.extend(map(paper_method, profiles)))
    if list(map(ours, profiles)) != expected:
        raise SystemExit(f"{name}: the two methods disagree")
    fast = seconds(lambda: list(map(ours, profiles)), 9)
    report(name, fast / len(profiles), slow / len(profiles), "the paper's method")


if __name__ == "__main__":
    compare("50 × 5", [Recipe("impartial").draw(seed) for seed in range(30)])
    compare("301 × 100", [Recipe("linear", 301, 100).draw(1)])
