"""ARU and MMOD take scores and thresholds as given, and files keep both."""

import json
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as some

from consent_core import ConsentError, decide, read_profile
from consent_core.cli.verify import verify
from consent_core.engine.hypothetical import marked
from consent_core.engine.model.errors import Question
from consent_core.formats import read_bytes, read_text, stored, writers
from consent_core.formats.reading import ReadOptions
from consent_core.formats.writers import WRITERS, write_file
from tests.certificates import certificate

TWO = "Score of A,Score of B,Score of C,threshold\n1,0.4,0,0.5\n0,0.9,1,0.5\n"
CLASHING = "Score of a,Score of b,Accept a,Accept b\n9,1,0,1\n8,2,1,0\n"


def sums(profile, rule):
    return [verdict.evidence.total for verdict in decide(profile, rule).verdicts]


def test_thresholds_count_as_given():
    profile = read_text(TWO)
    assert sums(profile, "aru") == [1, Fraction(13, 10), 1]
    assert decide(profile, "aru").consented == ("A", "B", "C")
    assert sums(profile, "mmod") == [Fraction(1, 2), Fraction(1, 10), Fraction(1, 2)]
    assert decide(profile, "mmod").consented == ("B",)


def test_no_voter_is_rescaled_and_a_missing_line_is_the_top_of_the_common_scale():
    profile = read_text("Score of a,Score of b,Accept a,Accept b\n10,2,1,0\n3,1,0,0")
    evidence = decide(profile, "aru")["a"].evidence
    assert (evidence.total, evidence.bar, evidence.strict) == (13, 20, True)


def test_a_flag_gives_the_threshold_even_between_two_scores():
    profile = read_text("Score of a,Score of b\n9,1\n2,6", ReadOptions(approve_from="5.5"))
    assert decide(profile, "aru")["a"].evidence.bar == 11
    assert decide(profile, "aru").consented == ("a",)


@pytest.mark.slow
@given(
    some.lists(some.lists(some.integers(-4, 9), min_size=4, max_size=4), min_size=1, max_size=6),
    some.sampled_from(["Score of", "Resistance to"]),
)
def test_both_baselines_match_their_definitions(rows, word):
    rows, sign = [*rows, [0, 0, 20, 7]], 1 if word == "Score of" else -1
    lines = [f"{word} a,{word} b,{word} c,threshold", *(",".join(map(str, r)) for r in rows)]
    profile = read_bytes("\n".join(lines).encode(), "x.csv")
    margins = {name: [sign * (row[c] - row[3]) for row in rows] for c, name in enumerate("abc")}
    short = {name: sum(max(0, -each) for each in margins[name]) for name in margins}
    assert decide(profile, "aru").consented == tuple(c for c in "abc" if sum(margins[c]) >= 0)
    assert decide(profile, "mmod").consented == tuple(
        c for c in "abc" if short[c] == min(short.values())
    )
    for rule in ("aru", "mmod"):
        verify(certificate(decide(profile, rule)), profile)
    for name in ("x.csv", "x.json"):
        assert read_bytes(write_file(profile, name).data, name) == profile


def test_the_digest_stays_and_the_fingerprint_covers_thresholds():
    one, other = read_text(TWO), read_text(TWO.replace("0.5", "0.6"))
    assert one.digest == other.digest
    assert one.fingerprint != other.fingerprint and one != other


def test_version_1_gets_the_repair():
    data = json.loads(stored.write(read_text(TWO))) | {"format": 1}
    for ballot in data["ballots"]:
        del ballot["threshold"]
    assert decide(stored.read(json.dumps(data)), "aru")["B"].evidence.bar == Fraction(19, 10)


def test_lifted_rankings_stay_rankings_in_both_versions():
    profile = read_text(
        "Rank of a,Rank of b,Rank of c,Accept a,Accept b,Accept c\n1,2,3,0,1,0\n1,1,3,1,1,0"
    )
    data = json.loads(stored.write(profile))
    del data["score_kind"]
    for back in (
        stored.read(json.dumps(data | {"format": 1})),
        read_bytes(write_file(profile, "x.csv").data, "x.csv"),
    ):
        assert back == profile
        assert sums(back, "aru") == [2, 2, 0]


@pytest.mark.parametrize("saved_as", ["lift", "keep"])
@pytest.mark.parametrize("way", ["lift", "keep", "drop"])
def test_saved_ballots_obey_the_conflicts_flag(tmp_path, saved_as, way):
    saved = read_text(CLASHING, ReadOptions(conflicts=saved_as))
    (tmp_path / "x.json").write_text(stored.write(saved), encoding="utf-8")
    direct = read_text(CLASHING, ReadOptions(conflicts=way))
    assert read_profile(tmp_path / "x.json", conflicts=way) == direct
    assert read_profile(tmp_path / "x.json") == saved


@pytest.mark.parametrize("suffix", WRITERS)
def test_every_format_keeps_the_hypothetical_mark(town, suffix):
    changes = ('2 "Cooks", and more; join', "Park is dropped")
    data = write_file(marked(marked(town, changes[0]), changes[1]), f"x{suffix}").data
    assert read_bytes(data, f"x{suffix}", ReadOptions(approve_top=2)).source.hypothetical == changes


def test_a_rooms_export_opens(town):
    files = {"round-1.json": stored.write(town), "round-1-notes.csv": "Option,Note"}
    assert read_bytes(writers.zipped(files), "room.zip") == town
    both = writers.zipped(files | {"round-2.json": stored.write(read_text("a | b"))})
    with pytest.raises(Question, match="--sheet round-2"):
        read_bytes(both, "room.zip")
    assert read_bytes(both, "room.zip", ReadOptions(sheet="round-2")).options == ("a", "b")
    with pytest.raises(ConsentError, match="no round “round-3”"):
        read_bytes(both, "room.zip", ReadOptions(sheet="round-3"))


def test_a_decision_is_a_collection_of_its_options(town):
    decision = decide(town)
    assert list(decision) == list(town.options) and len(decision) == 5
    assert "Park" in decision and "night club" in decision and "Zoo" not in decision
