"""The bootstrap among many options, whose groups are proved by balancing loads."""

import numpy as np
import pytest

from consent_core import decide
from consent_core.engine.rules import RULES
from consent_core.engine.rules.bootstrap import drawn_counts, judge_draws, recounted
from consent_core.engine.solve.densest import densest
from consent_core.engine.solve.reweighted import densest_under
from consent_core.formats.generate import Recipe


@pytest.mark.parametrize("seed", range(12))
def test_what_is_proved_densest_is_densest(seed):
    rng = np.random.default_rng(seed)
    lower = rng.random((30, 20)) < rng.random((30, 1)) ** 2
    lower[:, 0] = True
    weights = rng.poisson(1, (20, 30)) * (1, 10**9)[seed % 2]
    weight, size, proved = densest_under(lower, weights)
    assert proved.any() or seed % 2
    for k in np.flatnonzero(proved):
        rows, counts = lower[weights[k] > 0], weights[k][weights[k] > 0]
        inside = densest(rows, counts)
        assert weight[k] * rows[inside].any(axis=0).sum() == size[k] * counts[inside].sum()


@pytest.mark.parametrize("rule", ["dvc", "awvc", "dss-awvc", "pvc", "aru"])
@pytest.mark.parametrize("model", ["impartial", "linear"])
def test_each_draw_is_judged_as_if_alone(model, rule):
    profile = Recipe(model, 40, 17).draw(2)
    found = judge_draws(profile, RULES[rule], 5, range(12))
    for draw in range(12):
        verdicts = decide(recounted(profile, drawn_counts(profile, 5, draw)), rule).verdicts
        assert found.consent[draw].tolist() == [each.consent for each in verdicts]
        assert found.endowments[draw].tolist() == [
            float(each.critical_endowment) for each in verdicts
        ]
