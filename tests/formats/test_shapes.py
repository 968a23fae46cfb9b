"""Random ballots in each shape, with random habits, read back; and each reader under a fuzz."""

import io
import random
import time
import zipfile
from collections import Counter
from contextlib import suppress
from fractions import Fraction

import pytest

from consent_core import ConsentError, decide, read_profile
from consent_core.cli.verify import verify
from consent_core.engine.model.errors import Question
from consent_core.formats import read_bytes, stored
from consent_core.formats.reading import Findings, ReadOptions
from consent_core.formats.tables import delimited
from consent_core.screens.ballots.intake import in_a_few_lines, reading_html
from tests.certificates import certificate
from tests.formats import exports
from tests.formats.test_any_input import PIECES
from tests.formats.test_cases import CASES, FOLDER

each_shape = pytest.mark.parametrize("write", exports.WRITERS, ids=lambda write: write.__name__)


def vote(options, values, accepts):
    """A ballot as its tiers of names, and the names that it accepts."""
    levels = sorted(set(values), reverse=True)
    tiers = (frozenset(o for o, v in zip(options, values, strict=True) if v == k) for k in levels)
    return tuple(tiers), frozenset(o for o, yes in zip(options, accepts, strict=True) if yes)


def read_back(write, seeds, monkeypatch):
    for seed in seeds:
        chance = random.Random(seed)
        export = write(chance)
        monkeypatch.setattr(delimited, "LARGE", chance.choice([0, 10**9]))
        data, name = exports.saved(export, chance)
        try:
            profile = read_bytes(data, name, ReadOptions(**export.flags))
        except ConsentError as error:
            pytest.fail(f"Seed {seed}: {error!r}")
        wanted, found = Counter(), Counter()
        for row, count in zip(export.values, export.known.get("counts", [1] * 99), strict=False):
            values = [-999 if value is None else value for value in row]
            wanted[vote(export.options, values, [v >= export.least for v in values])] += count
        for ranks, accepts, count in zip(
            profile.ranks, profile.accepts, profile.counts, strict=True
        ):
            found[vote(profile.options, (-ranks).tolist(), accepts)] += count
        assert found == wanted, f"Seed {seed}"
        assert profile.abstain == export.known.get("abstain", False)


@each_shape
def test_a_shape_reads_back(write, monkeypatch):
    read_back(write, range(12), monkeypatch)


@pytest.mark.slow
@each_shape
def test_a_shape_reads_back_under_many_habits(write, monkeypatch):
    read_back(write, range(12, 600 if write is exports.scores_with_habits else 100), monkeypatch)


def spoilt(data, chance):
    if data.startswith(b"PK") and chance.random() < 0.9:
        source, out = zipfile.ZipFile(io.BytesIO(data)), io.BytesIO()
        with zipfile.ZipFile(out, "w") as archive:
            for name in source.namelist():
                part = source.read(name)
                archive.writestr(
                    name, spoilt(part, chance) if "sheet" in name or "content" in name else part
                )
        return out.getvalue()
    lines = data.split(b"\n")
    for _ in range(chance.randint(0, 2)):
        at = chance.randrange(len(lines))
        lines[at : at + chance.choice([0, 1, 1, 99])] = chance.choice(
            [[b""], [chance.choice(lines)]]
        )
    data = b"\n".join(lines)
    for _ in range(chance.randint(0, 3)):
        at = chance.randint(0, len(data))
        piece = chance.choice(
            [chance.randbytes(1), b"", b",", *[chance.choice(PIECES).encode()] * 3]
        )
        data = data[:at] + piece + data[at + chance.choice([0, 0, len(piece), 1, 9, 60]) :]
    return data


def fuzz(data, name, flags, chance):
    """Read a spoilt file, and answer its questions at random. All must end quickly, in words."""
    data, reading, start = spoilt(data, chance), ReadOptions(**flags), time.process_time()
    for _ in range(4):
        findings = Findings()
        try:
            profile = read_bytes(data, name, reading, findings)
        except Question as question:
            assert "--" in str(question) and reading_html(findings, None, [], "")
            with suppress(ConsentError):
                reading = reading.changed(chance.choice(question.choices).settings)
        except ConsentError as error:
            assert 20 < len(str(error)) < 1500
            break
        else:
            assert all(map(str, in_a_few_lines(profile, findings)))
            assert stored.read(stored.write(profile, names=True)) == profile
            verify(certificate(decide(profile)), profile)
            break
    assert time.process_time() - start < 3


@pytest.mark.slow
@each_shape
@pytest.mark.filterwarnings("error::RuntimeWarning")
def test_a_spoilt_export_gives_a_profile_or_a_clear_error(write, monkeypatch):
    for seed in range(120):
        chance = random.Random(seed)
        export = write(chance)
        monkeypatch.setattr(delimited, "LARGE", chance.choice([0, 10**9]))
        fuzz(*exports.saved(export, chance), chance.choice([export.flags, {}]), chance)


@pytest.mark.slow
@pytest.mark.parametrize("name", [case["file"] for case in CASES])
@pytest.mark.filterwarnings("error::RuntimeWarning")
def test_a_spoilt_case_gives_a_profile_or_a_clear_error(name):
    for seed in range(30):
        fuzz((FOLDER / name).read_bytes(), name, {}, random.Random(seed))


@pytest.mark.parametrize("suffix", exports.WORKBOOKS)
def test_hidden_and_merged_cells_in_every_kind_of_workbook(suffix):
    rows = [
        ["Group", "Park", "Old", "Pool"],
        ["North", 7, 1, 2.5],
        ["", 3, 1, 8],
        ["Test", 1, 1, 1],
    ]
    data = exports.WORKBOOKS[suffix]([*rows, ["South", 5, 1, 5]], [3], [2], [(1, 2, 0)])
    flags = {"values": "scores", "approve_from": "5"}
    with pytest.raises(Question, match="Row 4 is hidden"):
        read_bytes(data, "", ReadOptions(**flags))
    profile = read_bytes(data, "", ReadOptions(**flags, hidden="skip"))
    assert (profile.options, profile.approvals) == (("Park", "Pool"), (2, 2))
    assert profile.labels == ("North", "North", "South")
    assert read_bytes(data, "", ReadOptions(**flags, hidden="use")).ranks.shape == (4, 3)


def test_a_citys_cast_vote_records_open_with_one_flag():
    from benchmarks.reading import cast_vote_records

    profile = read_profile(io.BytesIO(cast_vote_records()), approve="ranked")
    assert (profile.voters, len(profile.options)) == (80_000 - 24, 18)  # 24 rank nobody.
    notes = " ".join(map(str, profile.source.notes))
    assert all(word in notes for word in ("highest place", "undervote", "overvote"))


def test_a_real_polis_conversation(public):
    folder = public / "polis"
    matrix, votes = (
        read_profile(folder / name) for name in ("participants-votes.csv", "votes.csv")
    )
    assert matrix.abstain and matrix.options == tuple(map(str, range(80)))
    cells = exports.csv.DictReader((folder / "participants-votes.csv").read_text().splitlines())
    tally = Counter((key, vote) for row in cells for key, vote in row.items())
    for verdict in decide(matrix).verdicts:
        agree, disagree = tally[verdict.name, "1"], tally[verdict.name, "-1"]
        assert (verdict.approvals, verdict.turnout) == (agree, agree + disagree)
        if verdict.name in votes.options:
            assert decide(votes)[verdict.name].approvals == agree
    named = read_profile(folder / "participants-votes.csv", statements=folder / "comments.csv")
    assert "69" not in named.options and len(named.options) < 80
    decision = decide(named, "awvc")
    assert decision["60"].name.startswith("Foreign companies") and not decision["60"].consent
    verify(certificate(decision), named)
    with pytest.raises(ConsentError, match="holds no ballots"):
        read_profile(folder / "comments.csv")


def test_an_answer_merged_across_options_counts_for_each():
    from openpyxl import load_workbook

    rows = [["Name", "Park", "Pool", "Zoo"], ["Ada", "yes", "", "no"], ["Bo", "no", "no", "yes"]]
    book, out = load_workbook(io.BytesIO(exports.as_xlsx(rows))), io.BytesIO()
    book.active.merge_cells("B2:C2")
    book.save(out)
    assert read_bytes(out.getvalue(), "x.xlsx").approvals == (1, 1, 1)


@pytest.mark.parametrize("seed", range(16))
def test_short_rows_and_decimal_commas_read_the_same_in_a_large_file(seed, monkeypatch):
    chance = random.Random(seed)
    mark, places = chance.choice(".,"), chance.choice([0, 2, 3, 6, 17])
    rows = [["Title"], ["Name", "shares", "Park", "Pool", "Zoo"]]
    for k in range(400):
        numbers = [1 + k / 8, *(chance.uniform(-2, 9) for _ in range(chance.randint(1, 3)))]
        cells = [f"{x:.{places if at else 3}f}".replace(".", mark) for at, x in enumerate(numbers)]
        rows.append(
            [chance.choice(["P{}", 'P{}, "Jo"', "P{}\nLee"][: 1 + seed % 3]).format(k), *cells]
        )
    data = exports.as_text(rows, chance.choice(";\t,")).encode()
    reading = ReadOptions(values="scores", approve_from="2.5", weight="shares")
    found = []
    for large in (0, 10**9):
        monkeypatch.setattr(delimited, "LARGE", large)
        found.append(read_bytes(data, "x.csv", reading.changed({"missing": ("99",) * (seed % 2)})))
    assert found[0] == found[1] and found[0].source == found[1].source
    assert found[0].ranks.shape == (400, 3) and found[0].source.weight_unit == Fraction(1, 8)
