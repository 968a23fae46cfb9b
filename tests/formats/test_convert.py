"""Other tools' formats, and what is written."""

import io

import openpyxl
import pytest
from hypothesis import given, settings
from preflibtools.instances import CategoricalInstance, OrdinalInstance

from consent_core import ConsentError, decide, read_profile
from consent_core.assets import ASSETS
from consent_core.engine.model.variants import with_blanks
from consent_core.engine.rules import RULES
from consent_core.formats import read_bytes, read_text, typed, writers
from consent_core.formats.reading import ReadOptions
from consent_core.formats.writers import write_file
from tests.brute import profiles

WHOLE = (".ballots", ".csv", ".tsv", ".xlsx", ".json", ".cat")
HOSTILE = 'options: "=1+1", +b, -c, @d, "a, [b]", Score of x, count\n'
HOSTILE += '2 x "=HYPERLINK(1)": -c > @d | +b\n3: count | Score of x'


def verdicts(profile):
    return [decide(profile, rule).consented for rule in RULES]


@pytest.mark.parametrize("suffix", WHOLE)
@settings(max_examples=40)
@given(profiles(conflicts=True) | profiles())
def test_files_read_back_alike_or_warn(suffix, profile):
    written = write_file(profile, f"x{suffix}")
    back = read_bytes(written.data, f"x{suffix}")
    assert bool(written.warnings) == bool(suffix != ".json" and writers._clashes(profile))
    assert written.warnings or verdicts(back) == verdicts(profile)


@pytest.mark.parametrize("suffix", [".csv", ".xlsx", ".json"])
def test_scores_blanks_and_lifted_ballots_survive(suffix):
    profile = read_bytes(
        b"Score of a,Score of b,Score of c,Accept a,Accept b,Accept c\n-1.25,3,,1,0,0\n2,2,0,1,0,1",
        "x.csv",
    )
    written = write_file(profile, f"x{suffix}")
    assert (read_bytes(written.data, f"x{suffix}").digest, written.warnings) == (profile.digest, ())
    assert "thresholds are not kept" in str(write_file(profile, "x.ballots").warnings[0])


@pytest.mark.parametrize("suffix", WHOLE)
def test_names_stay_text(suffix):
    profile = read_text(HOSTILE)
    data = write_file(profile, f"x{suffix}").data
    back = read_bytes(data, f"x{suffix}")
    assert (back.options, verdicts(back)) == (profile.options, verdicts(profile))
    assert back.labels == (("", "") if suffix == ".cat" else profile.labels)
    if suffix == ".xlsx":
        cells = [cell for row in openpyxl.load_workbook(io.BytesIO(data)).active for cell in row]
        assert [cell.data_type for cell in cells if cell.value == "=HYPERLINK(1)"] == ["s"]
    if suffix == ".csv":
        assert b"'=HYPERLINK" in data


@pytest.mark.parametrize("kind", ["soc", "soi", "toc", "toi", "cat"])
def test_preflibtools_reads_ours(town, tmp_path, kind):
    path = tmp_path / f"town.{kind}"
    written = write_file(town, path.name)
    path.write_bytes(written.data)
    theirs = (CategoricalInstance if kind == "cat" else OrdinalInstance)(str(path))
    assert (theirs.num_voters, tuple(theirs.alternatives_name.values())) == (20, town.options)
    first = max(theirs.multiplicity, key=theirs.multiplicity.get)
    assert [tier for tier in first if tier] == [(4,), (5,), (1,), (3,), (2,)]
    assert any(warning.id == "write-line-lost" for warning in written.warnings) == (kind != "cat")


def test_convert_and_verify_with_a_pair_of_files(consent, tmp_path):
    pair = ASSETS / "samples/utilities.csv", "--approvals", ASSETS / "samples/approvals.csv"
    assert consent("convert", *pair, tmp_path / "out.xlsx").code == 0
    assert consent("decide", tmp_path / "out.xlsx", "--json").json["consented"] == [
        "Park",
        "Library",
    ]
    assert "no line" in consent("convert", *pair, tmp_path / "out.toc").err
    assert consent("convert", *pair, tmp_path / "out.pdf").code == 2
    (tmp_path / "d.json").write_text(consent("decide", *pair, "--json", "--rule", "aru").out)
    assert consent("verify", tmp_path / "d.json", pair[0]).code == 0


def test_a_flag_draws_a_new_line_on_saved_ballots(town):
    data = write_file(town, "x.json").data
    assert read_bytes(data, "x.json", ReadOptions(approve_top=1)).approvals == (6, 3, 0, 8, 3)


def test_abif():
    text = '{"title": "T"}\n=A:[Ann #1]\n2: A/1, "Bo Li"/5 # late\n1 * [Ann #1]/4 > C/2\n3:'
    profile = read_bytes(text.encode(), "x.abif", ReadOptions(approve_from="4"))
    assert [typed.ballot_text(profile, row) for row in range(3)] == [
        'Bo Li | "Ann #1"',
        '"Ann #1" | C',
        "|",
    ]
    with pytest.raises(ConsentError, match="Line 1: Commas give no order"):
        read_bytes(b"1: A, B", "x.abif")


def test_abifs_own_test_files(public):
    paths = sorted((public / "abif").glob("*.abif"))
    voters = dict.fromkeys(["test001", "test002", "test003"], 24)
    voters |= {"test018": 222_230, "potus1980test01": 60_011}
    assert paths
    for path in paths:
        if "should FAIL" in path.read_text(encoding="utf-8"):
            with pytest.raises(ConsentError, match="Line"):
                read_profile(path, approve_top=1)
        else:
            assert read_profile(path, approve_top=1).voters == voters.get(path.stem, 100)


@pytest.mark.parametrize("suffix", [".csv", ".xlsx", ".ballots", ".json"])
@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("x.ballots", "options: a, b, c\n2: a | b\n3: b | c\n2: c |"),
        ("x.csv", "a,b,c\nyes,no,\nyes,,no\n,yes,no\n,yes,\n,no,yes"),
    ],
)
def test_a_save_keeps_blanks(suffix, name, content):
    profile = read_bytes(content.encode(), name)
    written = write_file(profile, f"y{suffix}")
    assert written.warnings == ()
    for blanks in ("object", "abstain"):
        reading = ReadOptions(blanks=blanks)
        before = read_bytes(content.encode(), name, reading)
        after = read_bytes(written.data, f"y{suffix}", reading)
        assert (after.fingerprint, after.blanks.tolist()) == (
            before.fingerprint,
            before.blanks.tolist(),
        )
    switched = with_blanks(read_bytes(written.data, f"y{suffix}"), abstain=True)
    assert switched.turnout == before.turnout != profile.turnout
