"""Frames and arrays go in, and frames, pictures and figures come out."""

import io
import math
import pickle
import subprocess
import sys
from dataclasses import asdict
from fractions import Fraction

import numpy as np
import pandas as pd
import pyarrow
import pytest

import consent_core as cc
from consent_core import ConsentError, Profile, decide, explain, read_profile
from consent_core.assets import ASSETS
from consent_core.engine.rules import RULES

SCORES = pd.DataFrame(
    {"Park": [9, 8, 7, 9], "Club": [7, 1, 0.5, 8], "Pool": [2, 6, 3, np.nan]},
    index=pd.Index(["Ana", "Ben", "Cy", "Di"], name="annotator"),
)
FLAGS = {"values": "scores", "approve_from": 6}
NAN = math.nan


@pytest.mark.parametrize(
    ("name", "flags"),
    [
        ("approvals-only.csv", {}),
        ("google-forms.csv", {"approve_top": 1}),
        ("long.csv", {"approve_top": 1}),
        ("microsoft-forms.csv", {"approve_top": 1}),
        ("paired.csv", {}),
        ("pairwise.csv", {"approve_top": 2}),
        ("ranks.csv", {"approve_top": 2, "values": "ranks"}),
        ("scores.csv", {"values": "scores"}),
        ("words.csv", {"approve_top": 1}),
    ],
)
@pytest.mark.parametrize("kind", [pd.DataFrame, pd.DataFrame.convert_dtypes, pyarrow.table])
def test_a_frame_reads_like_its_file(name, flags, kind):
    path = ASSETS / "samples" / name
    assert read_profile(kind(pd.read_csv(path)), **flags) == read_profile(path, **flags)


LONG = SCORES.reset_index().melt("annotator", var_name="option", value_name="score")


@pytest.mark.parametrize(
    ("frame", "flags", "coalition"),
    [
        (SCORES, {}, ["Ben", "Cy"]),
        (SCORES.rename_axis(None), {}, ["Ben", "Cy"]),
        (SCORES.set_axis([7, 3, 3, 0]), {}, [3, 3]),
        (SCORES.set_axis(pd.Index([7, 5, 3, 0], name="rater")), {}, [5, 3]),
        (SCORES.set_axis(pd.MultiIndex.from_product([["x", "y"], [1, 2]])),
         {"repeats": "all"}, [("x", 2), ("y", 1)]),
        (SCORES.astype("float32"), {}, ["Ben", "Cy"]),
        (SCORES.T.rename_axis("option"), {}, ["Ben", "Cy"]),
        (LONG, {"voter": "annotator"}, ["Ben", "Cy"]),
        (LONG.set_index(["annotator", "option"]), {}, ["Ben", "Cy"]),
        (LONG.pivot(index="annotator", columns="option")[[("score", o) for o in SCORES]], {}, ["Ben", "Cy"]),
        (pd.concat([SCORES.iloc[:1] * NAN, SCORES], ignore_index=True), {}, [2, 3]),
    ],
)  # fmt: skip
def test_a_coalition_is_named_as_the_frame_names_it(frame, flags, coalition):
    profile = read_profile(frame, **FLAGS, **flags)
    assert profile.digest == read_profile(io.StringIO(SCORES.to_csv(index=False)), **FLAGS).digest
    assert (decide(profile)["Club"].coalition, decide(profile)["Park"].coalition) == (coalition, [])


def test_dropped_ballots_do_not_shift_the_labels():
    approvals = SCORES >= 6
    approvals.loc["Ana", "Pool"], approvals.loc["Ana", "Club"] = True, False
    shuffled = approvals.iloc[::-1, ::-1]
    for profile in (
        read_profile(SCORES, approvals=shuffled, values="scores", conflicts="drop"),
        Profile.from_utilities(SCORES, approvals=shuffled, conflicts="drop"),
    ):
        assert (profile.voters, decide(profile)["Club"].coalition) == (3, ["Ben", "Cy"])


@pytest.mark.parametrize("digits", [0, 2, 17])
def test_an_array_is_judged_like_the_same_table_under_every_rule(digits):
    utilities = np.random.default_rng(digits).normal(size=(30, 5)).round(digits) * 1
    utilities[3, 2] = utilities[7, 0] = NAN
    ours = Profile.from_utilities(utilities, threshold=0.0, options=range(5))
    theirs = read_profile(pd.DataFrame(utilities), values="scores", approve_from=0)
    assert ours == theirs and ours.approvals == tuple((utilities >= 0).sum(axis=0))
    assert np.array_equal(ours.to_frame(), utilities, equal_nan=True)
    for rule in RULES:
        assert decide(ours, rule).to_frame().equals(decide(theirs, rule).to_frame())
    assert decide(ours)["0"].coalition == decide(theirs)["0"].coalition != []


def test_lines_weights_and_blanks():
    utilities = [[0.3, 0.1], [0.1 + 0.2, None], [1, 2]]
    profile = Profile.from_utilities(utilities, threshold=[0.3, 0.3, 1.5], weights=[1.5, 1, 2])
    assert (profile.approvals, profile.voters, profile.turnout) == ((5, 4), 9, (9, 9))
    assert profile.ranks.tolist() == [[0, 1], [0, 1], [1, 0]]
    assert Profile.from_utilities(utilities, approve_top=1, blanks="abstain").turnout == (3, 2)
    masked = np.ma.masked_equal([[1, 99], [0, 1]], 99)
    assert Profile.from_utilities(masked, threshold=1).approvals == (1, 1)
    assert Profile.from_utilities(SCORES.convert_dtypes(), threshold=6).approvals == (4, 2, 1)
    weights = pd.Series([4, 3, 2, 1], SCORES.index[::-1])
    assert Profile.from_utilities(SCORES, threshold=6, weights=weights).approvals == (10, 5, 2)


U = [[1, 2], [3, 4]]


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: read_profile(np.ones((2, 2))), "type ndarray is no table.*from_utilities"),
        (lambda: read_profile(None), "type NoneType is no table"),
        (lambda: read_profile(SCORES["Park"]), "type Series is no table"),
        (lambda: read_profile(SCORES.iloc[:0]), "no rows"),
        (lambda: read_profile(SCORES), "--values scores"),
        (lambda: read_profile(SCORES, sheet="A"), "“sheet” is for files"),
        (lambda: read_profile(SCORES.replace(8, math.inf), **FLAGS), "Row 2, column “Park”"),
        (lambda: read_profile(SCORES.assign(x=[[1]] * 4), **FLAGS), "“x” holds lists"),
        (lambda: read_profile(SCORES, approvals=SCORES.iloc[1:] > 5), "other labels"),
        (lambda: decide(SCORES), r"decide\(\) needs a Profile.*DataFrame"),
        (lambda: explain(read_profile(SCORES, **FLAGS), "Park"), "needs a Decision"),
        (lambda: Profile.from_utilities(U), "exactly one way"),
        (lambda: Profile.from_utilities([1, 2], threshold=0), r"shape \(2,\)"),
        (lambda: Profile.from_utilities([[1, 2], [3]], threshold=0), "rows of equal length"),
        (lambda: Profile.from_utilities([["a", "b"]], threshold=0), "no table of numbers"),
        (lambda: Profile.from_utilities({"a": 1}, threshold=0), "no table of numbers"),
        (lambda: Profile.from_utilities([[1, math.inf]], threshold=0), r"utilities\[0, 1\] is “inf”"),
        (lambda: Profile.from_utilities(U, threshold=NAN), "threshold is “nan”"),
        (lambda: Profile.from_utilities(U, threshold=[1, 2, 3]), r"Give it the shape \(2,\)"),
        (lambda: Profile.from_utilities(U, approvals=U), r"approvals\[0, 1\] is “2”"),
        (lambda: Profile.from_utilities(U, threshold=0, weights=[1, -1]), r"weights\[1\]"),
        (lambda: Profile.from_utilities(U, threshold=0, options="ab"), "a name for each"),
        (lambda: Profile.from_utilities(U, threshold=0, options=["a", "a"]), "“a”"),
        (lambda: Profile.from_utilities(np.ones((1, 1001)), threshold=0), "1,000"),
        (lambda: cc.plot_veto_power("aru"), "not known"),
        (lambda: cc.plot_veto_power(group=101), "from 0 to 100"),
        (lambda: cc.lab_tables([]), "needs a list of profiles"),
        (lambda: cc.lab_tables([SCORES]), "needs a Profile"),
    ],
)  # fmt: skip
def test_a_wrong_type_or_shape_gets_our_error(call, message):
    with pytest.raises(ConsentError, match=message):
        call()


def test_a_decision_as_a_frame(town):
    frame = decide(town, "awvc").to_frame()
    assert list(frame.index[frame["consent"]]) == ["Park", "Library"]
    assert frame.loc["Night club"].tolist() == [False, 14, 2 / 3, 20]
    assert decide(town).to_frame(exact=True)["critical_endowment"]["Night club"] == Fraction(2, 3)
    assert decide(town)["Night club"].coalition == [1]


def test_what_a_notebook_draws_holds_names_as_text():
    name = "<script>$x$</script>"
    decision = decide(Profile.from_utilities(U, threshold=2, options=[name, "b"]))
    told = pickle.loads(pickle.dumps(explain(decision, name)))
    for drawn in (decision, told, cc.bootstrap(decision, draws=5)):
        html = drawn._repr_html_()
        assert "<script" not in html and "&lt;script&gt;" in html and "<figure" in html
    assert list(asdict(told)) == ["headline", "sentences", "short", "notes"]
    for plot in (cc.plot_consent, cc.plot_endowments, cc.plot_coalitions):
        assert "script>" not in str(plot(decision).to_dict())


def test_the_labs_tables_on_ones_own_profiles(town):
    unanimous = Profile.from_utilities([[2, 1, 0], [2, 0, 1], [2, 1, 0]], threshold=1)
    rules = ["threshold", "dvc", "omega-dvc 3/2", "dss"]
    tables = cc.lab_tables({"both": [town, unanimous], "one": [town]}, rules=rules)
    assert len(tables["elections"]) == 12
    shares = tables["selectivity"]["consent_share"]
    assert shares["both", "dvc"] == pytest.approx((3 / 5 + 2 / 3) / 2)
    assert shares["one", "omega-dvc 3/2"] == 1 / 5
    assert tables["minority_protection"].loc["one", "threshold"].tolist() == [1, 1, 2 / 3]
    assert tables["unanimity"].loc["both", "dvc"].tolist() == [2, 1, 1, 1]
    assert tables["unanimity"].loc["both", "dss"].tolist() == [2, 1, 0, 0]
    assert list(tables["rank_consistency"].index) == [("both", "dvc"), ("one", "dvc")]
    assert (tables["rank_consistency"]["kendall"] < -0.8).all()
    assert "kendall_tau" in set(tables["summary"]["metric"])
    assert cc.lab_tables([town], excess_budget=False)["rank_consistency"].empty


def test_importing_and_deciding_load_nothing_heavy():
    code = (
        "import sys, consent_core as c; at_first = set(sys.modules);"
        "c.decide(c.Profile.from_utilities([[1, 0]], threshold=1))._repr_html_();"
        "print(sorted(at_first & {'scipy', 'pandas', 'jinja2', 'shapely', 'pyarrow', 'joblib'}),"
        "sorted(sys.modules.keys() & {'streamlit', 'plotly', 'pandas'}))"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "[] []\n"


def test_a_question_says_how_to_answer_it_in_python():
    frame = pd.DataFrame({"Park": [1, 2, 3], "Mall": [2, 1, 1], "Pool": [3, 3, 2]})
    with pytest.raises(ConsentError, match="--values") as raised:
        read_profile(frame, approve_top=1)
    assert raised.value.__notes__[0].endswith("The first answer is: values='ranks'")
    assert read_profile(frame, approve_top=1, values="ranks").voters == 3
