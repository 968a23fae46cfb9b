"""The paper's flow network for one option, solved step by step for teaching. No verdict depends on it.

The source gives each objector their coins. These may flow to any option that the objector likes
no more than the one on trial, and each option passes at most its price on to the sink. The voters
on the source's side of a minimum cut are a coalition that blocks, if there is any.
"""

from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise
from typing import Any

import numpy as np

from consent_core.engine.model.profile import Profile
from consent_core.engine.solve.coalition import Coalition, coalition_of, lower_sets, objectors

_MOST_GROUPS, _MOST_OPTIONS = 8, 10
"""Up to these sizes, the flow is found one augmenting path at a time."""
Node = tuple[str, int]
Routing = dict[tuple[int, int], Fraction]
"""The coins that go from a group to an option."""
SOURCE, SINK = ("source", 0), ("sink", 0)


@dataclass(frozen=True)
class Augmented:
    """A flow, and the path that has just been added to it."""

    flow: Routing
    path: tuple[Node, ...] = ()
    amount: Fraction = Fraction(0)


@dataclass(frozen=True)
class Network:
    """A maximum flow with the augmenting steps that led to it, and a minimum cut."""

    price: Fraction
    groups: tuple[Coalition, ...]
    """The objectors, merged where they have the same lower set."""
    steps: tuple[Augmented, ...]
    """The flows from zero up to the maximum. A large network has only the last."""
    behind_cut: frozenset[int]
    """The groups on the source's side."""
    coalition: Coalition
    """The voters of the groups on the source's side. It is empty if every coin reaches the sink."""
    by_paths: bool


def edge_count(profile: Profile, option: int, everyone: bool) -> int:
    """Return how many edges the network has between voters and options."""
    lower = lower_sets(profile, option, objectors(profile, option, everyone))
    return int(np.unique(lower, axis=0).sum())


def flow_network(profile: Profile, option: int, price: Fraction, everyone: bool = False) -> Network:
    """Return the network at a price that is finite and not negative."""
    import networkx as nx

    rows, alike = objectors(profile, option, everyone), dict[bytes, dict[int, int]]()
    for row, lower in zip(rows.tolist(), lower_sets(profile, option, rows), strict=True):
        alike.setdefault(lower.tobytes(), {})[row] = int(profile.counts[row])
    groups = tuple(coalition_of(profile, option, members) for members in alike.values())
    unit, unlimited = price.denominator, sum(group.coins for group in groups) + 1
    graph = nx.DiGraph()
    graph.add_nodes_from([SOURCE, SINK])
    for g, group in enumerate(groups):
        graph.add_edge(SOURCE, ("group", g), capacity=group.coins * unit)
        for d in sorted(group.lower, key=lambda d: d == option):
            graph.add_edge(("group", g), ("option", d), capacity=unlimited * unit)
            graph.add_edge(("option", d), SINK, capacity=price.numerator)

    def coins(sent: Any) -> Routing:
        pairs = ((g, d) for g, group in enumerate(groups) for d in group.lower)
        return {(g, d): Fraction(sent["group", g]["option", d], unit) for g, d in pairs}

    by_paths = len(groups) <= _MOST_GROUPS and len(graph) - len(groups) - 2 <= _MOST_OPTIONS
    if by_paths:
        sent = {node: dict.fromkeys(graph[node], 0) for node in graph}
        steps = [Augmented(coins(sent))]
        while path := nx.single_source_shortest_path(left := _residual(graph, sent), SOURCE).get(
            SINK
        ):
            amount = min(left[a][b]["room"] for a, b in pairwise(path))
            for a, b in pairwise(path):
                if graph.has_edge(a, b):
                    sent[a][b] += amount
                else:
                    sent[b][a] -= amount
            steps.append(Augmented(coins(sent), tuple(path), Fraction(amount, unit)))
    else:
        sent = nx.maximum_flow(graph, SOURCE, SINK)[1]
        steps = [Augmented(coins(sent))]
    reached = nx.descendants(_residual(graph, sent), SOURCE)
    behind = frozenset(g for kind, g in reached if kind == "group")
    members = {row: count for g in behind for row, count in groups[g].members.items()}
    cut = coalition_of(profile, option, members)
    return Network(price, groups, tuple(steps), behind, cut, by_paths)


def _residual(graph: Any, sent: Any) -> Any:
    """Return the residual graph, whose edges hold their remaining capacity as ``room``."""
    left = type(graph)()
    left.add_nodes_from(graph)
    for a, b, capacity in graph.edges(data="capacity"):
        if sent[a][b] < capacity:
            left.add_edge(a, b, room=capacity - sent[a][b])
        if sent[a][b]:
            left.add_edge(b, a, room=sent[a][b])
    return left
