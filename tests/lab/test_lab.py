"""Experiments."""

import csv
import math
import re
from dataclasses import replace

import pytest
from scipy.stats import kendalltau, spearmanr

from consent_core import ConsentError, decide
from consent_core.formats import read_text
from consent_core.formats.examples import example_profile, examples
from consent_core.formats.generate import Recipe
from consent_core.lab import config, measures
from consent_core.lab.charts import DotPlot, published_plot
from consent_core.lab.config import read_feature_weights
from consent_core.lab.measures import METRICS, differs
from consent_core.lab.run import Run
from tests import brute
from tests.apptest import held, open_page, press, text

SMALL = """
[[model]]
model = "urn"
elections = 40
voters = 9
[[model]]
name = "=wide"
model = "square"
options = 15
elections = 30
"""


@pytest.fixture
def experiment(consent, tmp_path):
    def run(out, *flags, toml=SMALL):
        (tmp_path / "e.toml").write_text(toml)
        ran = consent("experiment", tmp_path / "e.toml", "-o", tmp_path / out, *flags)
        return (
            {p.name: p.read_bytes() for p in (tmp_path / out).iterdir()}
            if ran.code == 0
            else ran.err
        )

    return run


def rows(data):
    return list(csv.DictReader(data.decode().splitlines()))


@pytest.mark.slow
def test_the_files_do_not_depend_on_workers_or_stops(experiment, tmp_path, monkeypatch):
    files = experiment("one", "--jobs", 1)
    assert files == experiment("two", "--jobs", 2) != experiment("seed", "--jobs", 1, "--seed", 2)
    assert files["summary.csv"].startswith(
        b"model,rule,metric,value,low,high\nurn,threshold,consent_share,"
    )
    assert {row["model"] for row in rows(files["elections.csv"])} == {"urn", "'=wide"}
    assert all(
        float(row["low"]) <= float(row["value"]) <= float(row["high"])
        for row in rows(files["summary.csv"])
    )
    assert {f"{metric}.svg" for metric in METRICS} - {
        "unanimity_breach.svg",
        "one_can_gain.svg",
    } <= files.keys()
    journal, redone = tmp_path / "one/progress.jsonl", []
    journal.write_bytes(b"\n".join(files["progress.jsonl"].split(b"\n")[:62])[:-9])
    monkeypatch.setattr(
        measures, "rows_of", lambda *args, real=measures.rows_of: redone.append(1) or real(*args)
    )
    assert (experiment("one", "--jobs", 1), len(redone)) == (files, 10)
    # A run from before Kendall's τ was measured is taken up, and gets it.
    journal.write_bytes(re.sub(rb', "kendall_tau": [^}]*', b"", files["progress.jsonl"]))
    assert (experiment("one", "--jobs", 1), len(redone)) == (files, 80)
    assert "other settings" in experiment("one", "--seed", 2)


@pytest.mark.slow
def test_a_dask_cluster_gives_the_same_files(experiment):
    distributed = pytest.importorskip("distributed")
    with distributed.LocalCluster(
        n_workers=2, processes=False, protocol="tcp://", host="127.0.0.1", dashboard_address=None
    ) as cluster:
        files = experiment("dask", "--scheduler", cluster.scheduler_address)
        assert cluster.scheduler.n_tasks
    assert files == experiment("here", "--jobs", 1)


@pytest.mark.slow
def test_the_papers_figures_are_reproduced(consent, tmp_path):
    assert consent("experiment", "synthetic", "-o", tmp_path, "--jobs", 1).code == 0
    table = list(csv.reader((tmp_path / "paper.csv").read_text(encoding="utf-8-sig").splitlines()))[
        1:
    ]
    assert len(table) == 56
    assert max(abs(float(row[3].split()[0]) - float(row[4])) for row in table) < 0.09
    assert [differs((0.5, 0.45, 0.55), theirs) for theirs in (0.56, 0.6)] == [False, True]


def test_own_elections_and_weights(experiment, tmp_path):
    (tmp_path / "mine").mkdir()
    (tmp_path / "mine/town.ballots").write_text(examples()["town-square"].ballots)
    (tmp_path / "w.csv").write_text("id,Age,wait\n1,0.5,-1\n2,2,1\n3,1,1\n")
    toml = '[[model]]\nname = "m"\nfolder = "mine"\n'
    toml += '[[model]]\nname = "k-simulated"\nmodel = "linear"\nweights = "w.csv"\nelections = 2'
    found = rows(experiment("out", "--jobs", 1, toml=toml)["elections.csv"])
    majority = found[0]
    assert (
        majority["consent_share"],
        majority["options_below_fair_veto"],
        majority["lowest_support"],
    ) == ("0.8", "1", "0.7")
    assert (found[-1]["model"], found[-1]["voters"]) == ("k-loaded", "3")


@pytest.mark.parametrize(
    ("toml", "message"),
    [
        ("[[model]", "not valid TOML"),
        ("", "needs a"),
        ('[[model]]\nmodel = "urn"\nvoter = 3', "Did you mean “voters”"),
        ('[[model]]\nmodel = "mallows"\nparameter = 2', "Give 0 to 1"),
    ],
)
def test_mistakes(experiment, toml, message):
    assert message in experiment("out", toml=toml)


def test_weights_keep_every_feature():
    assert read_feature_weights(b"id,Age,Count\n1,0.5,-1") == ((0.5, -1),)


def test_a_line_is_for_files_without_one_and_a_failure_leaves_no_trace(consent, tmp_path):
    (tmp_path / "a.ballots").write_text("a > b |")
    (tmp_path / "b.ballots").write_text("a > b")
    (tmp_path / "README.txt").write_text("These are ours: all of them.")
    assert "read = { approve_top = 1 }" in consent("experiment", tmp_path, "-o", tmp_path).err
    for _ in range(2):
        assert (
            consent("experiment", tmp_path, "-o", tmp_path, "--approve-top", 1, "--jobs", 1).code
            == 0
        )
    found = rows((tmp_path / "elections.csv").read_bytes())
    assert [row["consent_share"] for row in found if row["rule"] == "threshold"] == ["1", "0.5"]


def test_the_measures():
    profile = Recipe("impartial", 7, 6).draw(3)
    pairs = [
        (float(brute.critical_endowment(profile, c)), float(brute.excess(profile, c)))
        for c in range(6)
    ]
    spearman, kendall = measures.rank_correlations(profile)
    assert math.isclose(spearman, spearmanr(pairs).statistic)
    assert math.isclose(kendall, kendalltau(*zip(*pairs, strict=True)).statistic)
    texts = ["7: c | a > b\n2: | a > b > c", "7: c | a > b\n2: | a > b > c\n3: | c > a > b"]
    before, after = (decide(read_text(each), "omega-dvc") for each in texts)
    assert (before.consented, after.consented, measures.lifted_blocks(after)) == ((), ("c",), 1)
    assert measures.lifted_blocks(decide(example_profile("paper-unanimity"), "omega-dvc")) == 0


def test_the_page_runs_within_its_caps_and_opens_an_election():
    app = open_page("lab")
    app.text_area[0].set_value('[[model]]\nmodel = "urn"\nelections = 9000').run()
    assert "The page runs up to" in text(press(app, "Run"))
    app.text_area[0].set_value('[[model]]\nfolder = "assets/samples"').run()
    assert "is uploaded" in text(app)
    app.text_area[0].set_value('[[model]]\nmodel = "urn"\nelections = 9').run()
    assert "95% interval" in text(press(app, "Run"))
    assert "urn, election 1" in text(press(app, "Open it"))


@pytest.mark.slow
@pytest.mark.parametrize("name", config.PRESETS)
def test_the_presets_fit_the_page(name):
    run = Run(config.read_experiment(config.preset_text(name), None))
    steps = run.on_page()
    next(steps)
    assert not run.done
    next(steps)
    assert 0 < len(run.done) < len(run.experiment.elections)


def test_a_configurations_seed_holds_on_the_page():
    toml = 'seed = 7\n[[model]]\nmodel = "urn"\nelections = 3'
    app = open_page("lab")
    app.text_area[0].set_value(toml).run()
    run = list(held(app, "lab").runs.values())[-1]
    assert run.experiment.fingerprint == config.read_experiment(toml, None).fingerprint
    assert run.experiment.elections[0].seed[0] == 7
    assert [(box.value, box.disabled) for box in app.text_input] == [("7", True)]


def test_a_stopped_run_says_so_and_compares_only_finished_models():
    toml = config.preset_text("synthetic").replace("elections = 100\n", "")
    experiment = config.read_experiment(toml.replace("[[model]]", "[[model]]\nelections = 2"), None)
    done = measures.measure(dict(enumerate(experiment.elections)), experiment.rules, False)

    def files(count):
        return Run(experiment, {k: done[k] for k in range(count)}).files()

    stopped = files(3)
    assert all(name.startswith("partial-") for name in stopped)
    for name in ("partial-run.txt", "partial-consent_share.svg"):
        assert "stopped after 3 of 12 elections" in stopped[name]
    assert {row["Model"] for row in rows(stopped["partial-paper.csv"].encode())} == {"impartial"}
    assert "partial-paper.csv" not in files(1)
    assert "all six" not in files(11)["partial-paper.csv"]
    assert "all six" in files(12)["paper.csv"]
    fewer = Run(
        replace(experiment, elections=experiment.elections[:4]), {k: done[k] for k in range(4)}
    )
    assert "all six" not in fewer.files()["paper.csv"]


def test_tight_thresholds_give_the_papers_aru_and_change_no_ballot():
    def profiles(tight):
        toml = f'[[model]]\nmodel = "line"\nelections = 300\ntight_thresholds = {tight}'
        experiment = config.read_experiment(toml, None)
        return experiment.fingerprint, [each.profile() for each in experiment.elections]

    (one, tight), (other, radius) = profiles("true"), profiles("false")
    assert one != other
    assert [each.digest for each in tight] == [each.digest for each in radius]
    shares = [sum(len(decide(p, "aru").consented) for p in ps) / 1500 for ps in (tight, radius)]
    assert shares == [pytest.approx(0.054, abs=0.02), pytest.approx(0.44, abs=0.05)]
    with pytest.raises(ConsentError, match=r"Model 1: .*true or false"):
        profiles('"yes"')


def test_a_charts_caption_names_its_extremes():
    figures = {
        ("urn", "dvc", "empty"): (0.0, 0.0, 0.1),
        ("urn", "awvc", "empty"): (0.25, 0.2, 0.3),
        ("line", "awvc", "empty"): (0.5, 0.4, 0.6),
        ("line", "dvc", "lowest_omega"): (math.inf, 1.0, math.inf),
    }
    assert str(DotPlot(figures, "empty").caption) == (
        "Share of elections in which nothing has consent: from 0.00 (DVC, urn) to 0.50 (AWVC, line)."
    )
    assert str(DotPlot(figures, "lowest_omega").caption).endswith(": ∞ throughout.")


def test_before_a_run_the_papers_own_figures_are_shown():
    paper = config.read_experiment(config.preset_text("synthetic"), None).paper
    plot = published_plot(paper)
    assert plot.panels["impartial"]["dvc"] == (0.796,) * 3
    assert str(plot.caption).startswith("As the paper reports it.")
    assert published_plot({}) is None


@pytest.mark.parametrize(
    ("old", "new", "changed"),
    [
        ("parameter = 0.2", "parameter = 0.9", "mallows-0.2"),
        ("line_parameter = 0.4", "line_parameter = 0.6", "square"),
        ('model = "impartial"', 'model = "square"', "impartial"),
        ("voters = 50", "voters = 51", "impartial"),
    ],
)
def test_a_changed_model_is_not_compared_with_the_paper(old, new, changed):
    text = config.preset_text("synthetic")
    whole, edited = (
        set(config.read_experiment(each, None).paper["consent_share"])
        for each in (text, text.replace(old, new))
    )
    assert len(whole) == 6 and whole - edited == {changed}


def test_columns_of_ids_are_no_weights_and_a_surplus_column_is_named():
    table = "a,b,key\n" + "".join(f"{k % 3},{k % 2},{5001 + 7 * k}\n" for k in range(6))
    assert read_feature_weights(table.encode(), features=2)[1] == (1, 1)
    with pytest.raises(ConsentError, match="“a” and “b”"):
        read_feature_weights(table.encode(), features=1)


def papers_rows(consent, tmp_path, *arguments):
    ran = consent("experiment", *arguments, "-o", tmp_path, "--jobs", "1")
    assert ran.code == 0, ran.err
    return list(csv.reader((tmp_path / "paper.csv").read_text("utf-8-sig").splitlines()))[1:]


@pytest.mark.slow
def test_the_kidney_preset_reproduces_the_papers_shares(consent, public, tmp_path):
    rows = papers_rows(consent, tmp_path, "kidney", public / "kidney-weights.csv")
    shares = [row for row in rows if row[-1] == "share with consent"]
    assert len(shares) == 7
    assert all(abs(float(ours.split()[0]) - float(theirs)) < 0.02 for *_, ours, theirs, _ in shares)


@pytest.mark.slow
def test_the_political_preset_compares_what_held_in_all_nine(consent, public, tmp_path):
    copies = public / "voter-autrement-2017", public / "voter-autrement-2007.csv"
    rows = papers_rows(consent, tmp_path, "political", *copies)
    assert len(rows) == 10 and all(ours.split()[0] == theirs for *_, ours, theirs, _ in rows)
    assert "PATH" in consent("experiment", "political", "-o", tmp_path).err
