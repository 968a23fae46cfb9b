"""The typed format and PrefLib."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from consent_core import ConsentError, decide, explain, read_profile
from consent_core.engine.model.profile import clean_name, make_profile
from consent_core.engine.model.variants import with_names
from consent_core.formats import read_bytes, read_text, typed
from consent_core.formats.reading import ReadOptions

TEXT = """options: Park, "Café, ""old"" #1", Night club  # a comment
6 x Neighbours: Park > "Café, ""old"" #1" | Night club
3: night club > Park = "Café, ""old"" #1" |
Chair: Night club |

| Park
"""
PREFLIB = """# ALTERNATIVE NAME 1: a
# ALTERNATIVE NAME 2: b
# ALTERNATIVE NAME 3: c
# ALTERNATIVE NAME 4: None of the above
3: 1,{2, 4},3
2: 3,2
"""


def test_the_typed_format():
    profile = read_text(TEXT)
    assert profile.options == ("Park", 'Café, "old" #1', "Night club")
    assert profile.counts.tolist() == [6, 3, 1, 1]
    assert profile.ranks.tolist() == [[0, 1, 2], [1, 1, 0], [1, 1, 0], [0, 1, 1]]
    assert profile.approvals == (9, 9, 4)
    assert profile.labels == ("Neighbours", "", "", "")
    assert with_names(profile).labels == ("Neighbours", "", "Chair", "")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("ending", ["\r\n", "\r", " \t\n"])
def test_saved_in_other_ways(encoding, ending):
    assert read_bytes(TEXT.replace("\n", ending).encode(encoding), "x.ballots") == read_text(TEXT)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("options: Park, Library\nPark | Libary", "Line 2: .*Did you mean “Library”"),
        ("a | b\n\nb > a", "Line 3: This ballot has no \\|"),
        ("a | b | c", "Line 1: .*more than one"),
        ("a > > b |", "Line 1: .*no option beside it"),
        ("a > b | a", "Line 1: “a” appears twice"),
        ("0: a |", "Line 1: The count “0”"),
        ("2.5: a |", "Line 1: The count “2.5”"),
        ("-3 x Few: a |", "Line 1: The count “-3”"),
        ('"a | b', "Line 1: A quote is not closed"),
        ("a, b | c", "Line 1: .*comma"),
        ("a |\noptions: a", "Line 2: The options line must come first"),
        ("options: a, a", "Line 1: Two options"),
        ("# nothing", "no ballots"),
        ("600000000: a |\n600000000: | a", "Line 2: .*limit of 1,000,000,000 voters"),
        (" > ".join(f"o{i}" for i in range(1001)) + " |", "limit is 1,000"),
        ("options: " + ",".join(f"o{i}" for i in range(1000)) + "\n|" * 5001, "5,000,000 cells"),
        (PREFLIB + "1: 1,7", "Line 7: “7” is not the number of an option"),
        (PREFLIB + "1: {1,2", "Line 7: The braces"),
        (PREFLIB, '--line "None of the above"'),
    ],
    ids=lambda value: value[:30],
)
def test_mistakes_name_place_cause_and_cure(text, message):
    with pytest.raises(ConsentError, match=message):
        read_text(text)


def test_a_file_past_the_size_limit_is_refused():
    with pytest.raises(ConsentError, match="50 MB"):
        read_bytes(b"#" * (50 * 2**20 + 1), "x.ballots")


def test_a_likely_misspelling_without_an_options_line_is_pointed_out():
    assert "“Libary” and “Library”" in str(
        read_text("Park | Library\nLibary | Park").source.notes[0]
    )


@pytest.mark.parametrize(
    ("reading", "approvals"),
    [
        (ReadOptions(line="none of the above"), (3, 2, 2)),
        (ReadOptions(approve_top=1), (3, 0, 2, 0)),
        (ReadOptions(approve="ranked"), (3, 5, 5, 3)),
    ],
)
def test_ways_to_draw_the_line(reading, approvals):
    assert read_text(PREFLIB, reading).approvals == approvals


names = st.text(max_size=8).map(clean_name).filter(bool)


@given(
    st.lists(names, min_size=2, max_size=2, unique=True),
    names | st.sampled_from(["3", "2 x y", "options"]),
    st.integers(1, 2),
)
def test_any_name_is_written_and_read_back(options, label, count):
    profile = make_profile(options, [[0, 1]], [[True, False]], [count], labels=[label])
    assert with_names(read_text(typed.write(profile))) == profile


def test_the_debian_logo_vote(public):
    for ending in ("soi", "toc"):
        profile = read_profile(
            public / f"preflib/00002-00000008.{ending}", line="Further Discussion"
        )
        assert [len(decide(profile, rule).consented) for rule in ("dvc", "awvc")] == [7, 5]
        assert decide(profile, "dss-awvc").consented == ("Swirl",)


def test_the_debian_leader_election(public):
    profile = read_profile(public / "preflib/00002-00000005.soi", line="None Of The Above")
    assert "is blocked, although 306 of 482" in str(explain(decide(profile), "Anthony Towns"))


def test_categories(public):
    assert read_profile(public / "preflib/00026-00000001.cat").voters == 365
    with pytest.raises(ConsentError, match="“Yes” or “Maybe”"):
        read_profile(public / "preflib/00039-00000001.cat")
