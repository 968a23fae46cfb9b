"""The bootstrap over voters."""

import pickle

import numpy as np
import pytest
from scipy.stats import binom

from consent_core import ConsentError, Profile, bootstrap, decide, jobs
from consent_core.engine.rules import RULES, judge
from consent_core.engine.rules.bootstrap import drawn_counts, judge_draws, recounted
from consent_core.formats import read_text
from consent_core.screens.results.bootstrap import Resampling
from consent_core.session.session import Session
from tests.apptest import open_page, press, text


def random_profile(seed, options):
    rng = np.random.default_rng(seed)
    utilities = rng.integers(0, 5, (9, options)).astype(float)
    utilities[rng.random(utilities.shape) < 0.3] = np.nan
    weights = [None, rng.integers(1, 4, 9), rng.integers(1, 10**7, 9)][seed % 3]
    blanks = ["object", "abstain"][seed % 2]
    return Profile.from_utilities(utilities, threshold=2, weights=weights, blanks=blanks)


@pytest.mark.parametrize("rule", [*RULES.values(), RULES["omega-dvc"].at(0)], ids=lambda r: r.text)
def test_each_draw_is_what_deciding_it_gives(rule):
    for seed, options in enumerate([1, 2, 3, 4, 5, 6, 13, 14]):
        profile = random_profile(seed, options)
        found = pickle.loads(pickle.dumps(judge_draws(profile, rule, seed, range(3, 11))))
        for k, draw in enumerate(range(3, 11)):
            verdicts = judge(recounted(profile, drawn_counts(profile, seed, draw)), rule).verdicts
            assert found.consent[k].tolist() == [each.consent for each in verdicts]
            assert found.endowments[k].tolist() == [float(v.critical_endowment) for v in verdicts]


def test_the_chance_and_the_interval_are_the_binomials():
    """c is blocked if more than a third of the draw come from the second line."""
    decision, seen = decide(read_text("62: a > b > c |\n28: a > b | c")), []
    found = bootstrap(decision, draws=4000, progress=lambda *at: seen.append(at)).to_frame()
    objectors = binom(90, 28 / 90)
    assert found["chance_of_consent"].tolist() == pytest.approx([1, 1, objectors.cdf(30)], abs=0.02)
    ends = 30 / found.loc["c", ["high", "low"]].to_numpy(float)
    assert ends == pytest.approx(objectors.interval(0.95), abs=1)
    assert seen[-1] == (4000, 4000) and len(seen) > 10 and seen == sorted(seen)


def test_people_are_drawn_with_their_weights():
    profile = Profile.from_utilities([[1, 0], [0, 1]], threshold=1, weights=[700, 300])
    drawn = {tuple(drawn_counts(profile, 0, draw)) for draw in range(40)}
    assert drawn == {(1400, 0), (700, 300), (0, 600)}


def test_a_seed_gives_one_result_however_the_work_is_cut(town):
    decision = decide(town)
    stopped = Resampling(decision, 600, 5)
    assert next(stopped.steps()) == 250 and list(stopped.steps()) == [500, 600]
    whole = Resampling(decision, 600, 5, [judge_draws(town, decision.spec, 5, range(600))])
    assert vars(stopped.view) == vars(whole.view)
    assert bootstrap(decision, draws=600, seed=6)._view.rows != whole.view.rows
    for wrong in ({"draws": 0}, {"draws": 1.5}, {"seed": -1}, {"draws": 10**6}):
        with pytest.raises(ConsentError, match="Give a whole number"):
            bootstrap(decision, **wrong)


def test_two_runs_at_once_count_no_draw_twice(town, monkeypatch):
    """As after a double click, when the first has not yet noticed that it is over."""
    monkeypatch.setattr(jobs, "run", lambda work, *task: work(*task))
    run = Resampling(decide(town), 600)
    late = run.steps(in_workers=True)
    assert (next(late), run.done) == (0, 0)
    assert list(run.steps())[-1] == list(late)[-1] == run.done == 600


def test_the_command_and_the_page_agree_with_the_library(consent, tmp_path):
    (file := tmp_path / "x.ballots").write_text("62: a > b > c |\n28: a > b | c")
    profile = read_text(file.read_text())
    chance = bootstrap(decide(profile), draws=300, seed=4).to_frame()["chance_of_consent"]["c"]
    ran = consent("decide", file, "--bootstrap", 300, "--seed", 4, "--json")
    assert ran.json["bootstrap"]["options"][2]["chance_of_consent"] == chance
    (certificate := tmp_path / "d.json").write_text(ran.out)
    assert "are not checked" in consent("verify", certificate, file).out
    place = {"view": "another-sample", "draws": "300", "seed": "4"}
    app = open_page("results", Session(profile, "", places={"results": place}))
    assert "meeting in which everyone voted" in text(app)
    shown = text(press(app, "Redraw the voters", results_view="Another sample?"))
    for told in (shown, consent("decide", file, "--bootstrap", 300, "--seed", 4).out):
        assert "could turn the verdict on c." in told and f"{chance:.0%}" in told
        assert "meeting in which everyone voted" in told
