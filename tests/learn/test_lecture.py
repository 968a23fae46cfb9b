"""The flow network and the graph of contests say what the rules say."""

import re
from fractions import Fraction

import numpy as np
import pytest

from consent_core import decide
from consent_core.engine.rules import veto_stage
from consent_core.engine.search.axioms import small_profiles
from consent_core.engine.solve.network import flow_network
from consent_core.formats import read_text
from consent_core.formats.generate import Recipe
from consent_core.learn import paper
from consent_core.screens.why.contest_graph import contest_graph


@pytest.mark.parametrize("rule", ["dvc", "omega-dvc", "awvc", "pvc", "alpha-awvc"])
def test_every_step_is_a_flow_and_the_cut_is_a_coalition_that_blocks(rule):
    for profile in [*small_profiles(3, 25), Recipe("impartial", 60, 12).draw(1)]:
        for verdict in decide(profile, rule).verdicts[:4]:
            veto = veto_stage(verdict.evidence)
            price = max(Fraction(veto.price), Fraction(0))
            network = flow_network(profile, verdict.column, price, veto.everyone)
            for step in network.steps:
                for g, group in enumerate(network.groups):
                    assert 0 <= sum(step.flow[g, d] for d in group.lower) <= group.coins
                for option in range(len(profile.options)):
                    assert sum(v for (_, d), v in step.flow.items() if d == option) <= price
            cut, held = network.coalition, sum(group.coins for group in network.groups)
            assert sum(network.steps[-1].flow.values()) == held - cut.coins + cut.cost(price)
            assert cut.blocks(price) == bool(cut.size) == (not veto.consent)
            last = paper.flow_steps(decide(profile, rule), verdict.column)[-1]
            assert ("is a group that blocks" in str(last.heading)) == (not veto.consent)
            assert last.html()


def test_a_path_may_take_coins_back():
    profile = read_text(
        "options: c, x, y, z\n2: z | c > x > y\n3: y > z | c > x\n1: c > x > y > z |"
    )
    told = [
        " ".join(map(str, (s.heading, *s.sentences))) for s in paper.flow_steps(decide(profile), 0)
    ]
    assert any("takes back coins" in each for each in told)
    assert "18 of the 20 coins get through" in told[-1]


def test_a_network_past_the_limit_is_refused(town, monkeypatch):
    monkeypatch.setattr(paper, "MOST_EDGES", 1)
    assert "has 2 edges" in paper.flow_steps(decide(town), town.index("Car park"))[0].html()


@pytest.mark.parametrize("options", [8, 20, 26])
def test_the_grid_draws_every_contest_and_the_smith_set(options):
    decision = decide(Recipe("mallows", 10, options, 0.8).draw(2), "dss")
    graph = contest_graph(decision, decision.verdicts[-1])
    picture, names = graph.html(), decision.profile.options
    rows = re.findall(r">\d+\. ([✓✕]) <bdi>([^<]*)<", picture)
    order = [names.index(name) for _, name in rows]
    assert len(order) == min(options, 20) and options - 1 in order
    smith = [name for _, name in rows[: sum(sign == "✓" for sign, _ in rows)]]
    assert set(smith) <= set(decision.consented) and (options > 20 or len(smith) == len(graph.top))
    signs = np.sign(graph.counts - graph.counts.T)
    squares = [("tie", "won", "lost")[signs[d, e]] for d in order for e in order if d != e]
    assert re.findall('<i class="(won|tie|lost)"', picture) == squares
    assert picture.count('class="top') == len(set(graph.top) & set(order))
    assert ("The table has 6 more" in str(graph.caption)) == (options == 26)
