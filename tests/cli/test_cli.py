"""The command line and its JSON."""

import json
import shlex
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from consent_core.engine.model.errors import shell_word
from consent_core.engine.model.exact import plain_text, read_number
from consent_core.formats.examples import examples


@pytest.fixture
def ballots(tmp_path):
    path = tmp_path / "town.ballots"
    path.write_text(examples()["town-square"].ballots, encoding="utf-8")
    return path


def test_the_json_is_as_designed(consent, ballots):
    data = consent("decide", ballots, "--json", "--excess-budget").json
    assert (data["format"], data["rule"], data["voters"]) == (1, "dvc", 20)
    assert data["consented"] == ["Park", "Library", "Car park"]
    assert data["options"][4] == {
        "name": "Night club",
        "consent": False,
        "approvals": 14,
        "critical_endowment": "2/3",
        "excess_budget": "1/10",
        "evidence": {
            "price": "20",
            "coalition": [{"ballot": 1, "count": 6}],
            "payments": [{"ballot": 1, "option": "Night club", "amount": "30"}],
        },
    }
    data = consent("decide", ballots, "--json", "--rule", "omega-dvc", "--omega", "0").json
    assert (data["omega"], data["options"][0]["evidence"]["price"]) == ("0", "inf")


def test_decide_and_explain_in_words(consent, ballots):
    assert "“Park” and “Library” have consent" in consent("decide", ballots, "--rule", "awvc").out
    assert (
        "6 voters (Neighbours) object and put it last"
        in consent("explain", ballots, "night club").out
    )


def test_an_explanation_as_json(consent, ballots):
    data = consent("explain", ballots, "night club", "--json").json
    designed = {
        "format": 1,
        "option": "Night club",
        "consent": False,
        "kind": "last",
        "headline": "“Night club” is blocked, although 14 of 20 accept it.",
        "group": {"voters": 6, "must_go": ["Night club"], "takes": 5, "vetoes": 1},
        "win_over": 2,
        "frontier": [{"better": k, "voters": 6, "takes": 21 - 4 * k} for k in range(5)],
    }
    assert {key: data[key] for key in designed} == designed
    assert data["reason"][-1] == "That is enough for a veto, which takes 5 voters here."
    words = " ".join([data["headline"], *data["reason"], data["change"]])
    assert consent("explain", ballots, "night club").out.splitlines()[0] == words


def test_an_explanation_without_a_group(consent, ballots):
    data = consent("explain", ballots, "Night club", "--json", "--rule", "threshold").json
    assert [data[key] for key in ("consent", "group", "win_over", "frontier")] == [
        True,
        None,
        None,
        [],
    ]


def test_names_are_text_and_people_are_hidden(consent, tmp_path):
    path = tmp_path / "x.ballots"
    path.write_text('Ada: "[red]:smile:" | b', encoding="utf-8")
    out = consent("decide", path).out
    assert "[red]:smile:" in out
    assert "Ada" not in out
    assert "1 objector (Ada) puts it last" in consent("decide", path, "--names").out


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["explain", "FILE", "Nightclub"], "Did you mean “Night club”?"),
        (["decide", "missing.ballots"], "Cannot open"),
        (["decide", "FILE", "--rule", "omega-dvc", "--omega", "x"], "no number"),
        (["decide", "FILE", "--conflicts", "x"], "lift, keep or drop"),
        (["verify", "FILE", "FILE"], "not valid JSON"),
    ],
)
def test_bad_input_exits_with_2(consent, ballots, arguments, message):
    ran = consent(*(ballots if word == "FILE" else word for word in arguments))
    assert (ran.code, ran.out) == (2, "")
    assert message in ran.err


def test_verify_reads_the_ballots_as_the_certificate_says(consent, ballots, tmp_path):
    path = tmp_path / "decision.json"
    data = consent("decide", ballots, "--json", "--approve-top", "2").json
    path.write_text(json.dumps(data))
    assert consent("verify", path, ballots).code == 0
    assert consent("verify", path, ballots, "--approve-top", "1").code == 1
    data["options"][0]["consent"] ^= True
    path.write_text(json.dumps(data))
    ran = consent("verify", path, ballots)
    assert (ran.code, ran.err) == (1, "The certificate fails: Park: “consent” is wrong.\n")


@pytest.mark.slow
def test_deciding_loads_no_heavy_library(ballots):
    command = [
        sys.executable,
        "-X",
        "importtime",
        "-m",
        "consent_core",
        "decide",
        ballots,
        "--json",
    ]
    log = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    loaded = {line.rpartition("|")[2].strip() for line in log.splitlines()}
    assert "numpy" in loaded
    assert not loaded & {"streamlit", "plotly", "pandas"}


@pytest.mark.parametrize("command", [("report", "FILE", "-o", "FILE"), ("convert", "FILE", "FILE")])
def test_the_ballots_are_never_written_over(consent, ballots, command):
    before = ballots.read_bytes()
    assert consent(*(ballots if word == "FILE" else word for word in command)).code == 2
    assert ballots.read_bytes() == before


@given(st.fractions(0, 500, max_denominator=60))
def test_a_number_reads_as_it_is_shown(number):
    assert read_number(plain_text(number), "It") == number
    assert read_number("1 5/7", "It") * 7 == 12


def test_a_solver_prints_nothing_into_the_json():
    ballots = Path(__file__).parents[1] / "data" / "huge-counts.ballots"
    command = ["-m", "consent_core", "explain", ballots, "o0", "--rule", "awvc", "--json"]
    printed = subprocess.run([sys.executable, *command], capture_output=True, check=True).stdout
    assert json.loads(printed)["option"] == "o0"


@pytest.mark.parametrize(
    "word", [r"C:\Users\me\my file.csv", "a b", "$x", "a\\", 'a\\"b', "a\\\\b"]
)
def test_a_word_is_quoted_for_the_shell(word):
    assert shlex.split(shell_word(word)) == [word]
    assert not word.startswith("C:") or shell_word(word) == f'"{word}"'  # As cmd.exe needs it.
