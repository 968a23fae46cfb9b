"""Rankings from pairwise choices."""

import io

import numpy as np
import pandas as pd
import pytest
from scipy.optimize import minimize
from scipy.special import expit

from consent_core import ConsentError, Profile, decide, explain, read_profile
from consent_core.formats import stored

TABLE = """voter,chosen,rejected
Ana,Park,Pool
Ana,Pool,Club
Ana,Park,Club
Ben,Club,Park
Ben,Park,Pool
Ben,Club,Pool
Cy,Pool,Club
"""


def simulated(utilities, each, seed=0):
    rng, (n, m) = np.random.default_rng(seed), utilities.shape
    voter, a = np.repeat(range(n), each), rng.integers(m, size=n * each)
    b = (a + rng.integers(1, m, size=len(a))) % m
    won = rng.random(len(a)) < expit(utilities[voter, a] - utilities[voter, b])
    return pd.DataFrame({"who": voter, "yes": np.where(won, a, b), "no": np.where(won, b, a)})


def fitted(frame, **more):
    profile = Profile.from_pairwise(frame, voter="who", chosen="yes", rejected="no", **more)
    return profile, profile.to_frame().rename(columns=int).sort_index(axis=1).to_numpy()


def test_known_utilities_are_recovered():
    true = np.random.default_rng(1).normal(size=(8, 6))
    true -= true.mean(axis=1, keepdims=True)
    profile, found = fitted(simulated(true, 3000), approve_top=2)
    assert np.abs(found - true).max() < 0.25 and np.abs(found - true).mean() < 0.06
    pairs = np.abs(true[:, :, None] - true[:, None])[:, *np.triu_indices(6, 1)]
    best_possible = expit(pairs).mean(axis=1)
    assert np.abs(profile.fit["held_out"] - best_possible).max() < 0.03
    assert (profile.fit["comparisons"] == 3000).all() and sum(profile.approvals) == 16


def test_features_rank_options_that_nobody_compared():
    rng = np.random.default_rng(2)
    features = rng.uniform(-1, 1, (40, 4))
    true = rng.normal(size=(6, 4)) @ (features - features.mean(axis=0)).T
    frame = simulated(true[:, :25], 1500)
    profile, found = fitted(frame, features=pd.DataFrame(features), threshold=0)
    assert np.corrcoef(found[:, 25:].ravel(), true[:, 25:].ravel())[0, 1] > 0.99
    assert np.abs(found - true).mean() < 0.1 and "linear in 4 features" in profile.notes[0]
    in_other_units = pd.DataFrame(features * [1, 1000, 0.01, 5] + 7)
    assert np.allclose(fitted(frame, features=in_other_units, threshold=0)[1], found, atol=1e-5)


@pytest.mark.parametrize("penalty", [0.0001, 0.1, 5])
def test_the_fit_is_the_optimum_even_if_a_voter_never_wavers(penalty):
    frame = simulated(np.array([[0, 1, 2, 0.5], [90, 0, 30, 60]]), 40)
    found = fitted(frame, approve_top=1, penalty=penalty)[1]
    for voter, rows in frame.groupby("who"):

        def loss(u, rows=rows):
            return np.logaddexp(0, u[rows["no"]] - u[rows["yes"]]).sum() + penalty / 2 * u @ u

        assert loss(found[voter]) <= minimize(loss, np.zeros(4), tol=1e-12).fun + 1e-9


def test_noise_fits_well_and_predicts_nothing():
    fit = fitted(simulated(np.zeros((60, 10)), 15), approve_top=3)[0].fit
    assert fit["agreement"].mean() > 0.75 and abs(fit["held_out"].mean() - 0.5) < 0.06


def test_every_front_end_says_that_the_rankings_are_estimated(consent, tmp_path):
    (file := tmp_path / "pairs.csv").write_text(TABLE)
    assert "Where is the line?" in consent("decide", file).err
    ran = consent("decide", file, "--approve-top", 1)
    assert "Read as pairwise choices: 3 voters, 3 options" in ran.err
    assert "They agree with 100% of the choices" in ran.out
    assert "are estimated" in consent("explain", file, "Park", "--approve-top", 1).out
    saved = read_profile(io.StringIO(stored.write(read_profile(file, approve_top=1))))
    assert "are estimated" in str(explain(decide(saved), "Park"))
    assert "are estimated" in decide(saved)._repr_html_()


def test_what_a_voter_never_saw_abstains_and_ties_do_not_widen_the_top():
    profile = read_profile(io.StringIO(TABLE), approve_top=1)
    assert (profile.turnout, decide(profile)["Club"].coalition) == ((2, 3, 3), ["Ana", "Cy"])
    apart = io.StringIO("voter,chosen,rejected\nAna,a,b\nAna,c,d")
    assert read_profile(apart, approve_top=2).approvals == (1, 0, 1, 0)


def test_a_certificate_finds_the_features(consent, tmp_path):
    (file := tmp_path / "pairs.csv").write_text(TABLE)
    (features := tmp_path / "f.csv").write_text(
        "Cost;option;Green;Remarks\n1,5;Park;yes;checked\n4;Pool;no\n2;club;no\n9;Zoo;yes"
    )
    ran = consent("decide", file, "--features", features, "--approve-top", 2, "--json")
    assert [each["name"] for each in ran.json["options"]] == ["Park", "Pool", "club", "Zoo"]
    (certificate := tmp_path / "d.json").write_text(ran.out)
    assert consent("verify", certificate, file).code == 0


@pytest.mark.parametrize(
    "text",
    [
        "Results\n\nAnnotator ID;prompt;Winner;Loser\n1;Why?;a;b\n1;How?;A;b\n1;;b;a\n1;;b;b\n1;;b;c",
        "voter,chosen,rejected,count\n1,a,b,2\n1,b,a,1\n1,b,c,1\n1,c,a,0",
        "judge,model_a,model_b,winner\n1,a,b,model_a\n1,a,b,tie\n1,b,a,tie (bothbad)\n1,c,b,model_b",
        "user,left,right,choice\n1,a,b,a\n1,b,a,a\n1,a,b,b\n1,c,b,b",
    ],
)
def test_other_ways_to_write_the_same_choices(text):
    plain = "voter,chosen,rejected\n1,a,b\n1,a,b\n1,b,a\n1,b,c"
    assert read_profile(io.StringIO(text), approve_top=1) == read_profile(
        io.StringIO(plain), approve_top=1
    )


@pytest.mark.parametrize(
    ("text", "flags", "message"),
    [
        ("a,b,c\n1,x,y\n1,y,z", {}, "The table has “a”, “b” and “c”"),
        (TABLE, {"chosen": "chosn"}, "Did you mean “chosen”"),
        (TABLE, {"rejected": "chosen"}, "Name the three"),
        (TABLE.replace("voter", "who"), {}, "--voter who"),
        ("chosen,rejected\na,b\nb,c", {}, "no column says who"),
        (TABLE + "Cy,Pool,", {}, "Row 9, column “rejected”"),
        (TABLE, {"features": io.StringIO("option,x\nPark,1\nPool,big\nClub,2")}, "Row 3, column “x”"),
        (TABLE, {"penalty": 0}, "from 0.0001"),
        (TABLE, {"aprove": 1}, "Did you mean “approve”"),
        (TABLE, {"group": "rejected"}, "Name the three"),
        ("voter,chosen,rejected,group\n1,a,b,x\n1,b,c,y", {}, "Rows 2 and 3 are one voter's"),
        ("voter,left,right,winner\n1,a,b,a\n1,b,c,a", {}, "Row 3, column “winner”: “a” is neither"),
        ("voter,item a,item b,winner\n1,a,b,a\n1,b,a,a", {}, "an option or a side"),
        (TABLE, {"features": pd.DataFrame({"x": [1, 2]}, ["Park", "Pool"])}, "“Club” was compared"),
        (TABLE, {"features": pd.DataFrame({"x": [1, 2, None]}, ["Park", "Pool", "Club"])}, "no value"),
        (TABLE, {"features": pd.DataFrame({"x": [1, 1, 1]}, ["Park", "Pool", "Club"])}, "tells the"),
    ],
)  # fmt: skip
def test_mistakes(text, flags, message):
    with pytest.raises(ConsentError, match=message):
        Profile.from_pairwise(io.StringIO(text), approve_top=1, **flags)


def test_ids_that_nearly_match_stay_apart_with_a_note():
    profile = read_profile(io.StringIO(TABLE + "ANA,Club,Pool"), approve_top=1)
    assert profile.voters == 4 and "One voter's id differs" in " ".join(profile.notes)
