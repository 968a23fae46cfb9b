"""Tables as people save them."""

import io
import zipfile

import openpyxl
import pytest

from consent_core import ConsentError, decide, explain, read_profile
from consent_core.assets import ASSETS
from consent_core.engine.model.errors import Question
from consent_core.formats import read_bytes, typed
from consent_core.formats.examples import samples
from consent_core.formats.reading import ReadOptions
from consent_core.formats.tables import delimited
from consent_core.formats.tables.columns import Decimals

SAMPLES = ASSETS / "samples"
FLAGS = {
    "pairwise.csv": {"approve_top": 2},
    "scores.csv": {"values": "scores"},
    "ranks.csv": {"approve_top": 2},
    "words.csv": {"approve_from": "concern"},
    "resistance.csv": {"approve_from": 4},
    "utilities.csv": {"approvals": SAMPLES / "approvals.csv"},
    "long.csv": {"approve_from": 5},
}
CLEAN = "voter,Park,Café,threshold\nAna,2.5,1,2\nBen,0,3,3\nCy,1,,1\n"
READ = ["Park | Café", "Café | Park", "Park |"]


def read(content, name="t.csv", **flags):
    data = content.encode() if isinstance(content, str) else content
    return read_bytes(data, name, ReadOptions(**flags))


def ballots(content, name="t.csv", **flags):
    profile = read(content, name, **flags)
    return [typed.ballot_text(profile, row) for row in range(len(profile.counts))]


def workbook(**sheets):
    book, out = openpyxl.Workbook(), io.BytesIO()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(out)
    return out.getvalue()


@pytest.mark.parametrize("name", samples())
def test_every_sample_tells_the_same_story(name):
    profile = read_profile(SAMPLES / name, **FLAGS.get(name, {}))
    assert (profile.options, profile.voters, profile.approvals) == (
        ("Park", "Library", "Café"),
        4,
        (3, 4, 1),
    )
    assert decide(profile).consented == ("Park", "Library")


@pytest.mark.parametrize("large", [0, 10**9])
@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        CLEAN.replace(",", ";").replace(".", ","),
        CLEAN.replace(",", "\t"),
        CLEAN.replace("2.5", '"2,5"'),
        CLEAN.replace("\n", "\r\n").encode("utf-8-sig"),
        CLEAN.encode("utf-16"),
        CLEAN.encode("cp1252"),
        "Our vote, March\n\n" + CLEAN,
        "Our vote,,,\n,,,\n" + CLEAN.replace("\nBen", "\n,,,\n\nBen") + "\n\n",
        "sep=;\n" + CLEAN.replace(",", ";"),
        CLEAN.replace(",", " , ").replace("threshold", "THRESHOLD"),
        CLEAN.replace("\n", ",,\n"),
        CLEAN.replace("1,,1", "1,n/a,1") + "Total,3.5,4,\n",
        CLEAN.replace("Ben", "voter,Park,Café,threshold\nBen"),
        CLEAN.replace("Ana", '"Ana\nLee"'),
        CLEAN.replace("voter", ""),
        f"```csv\n{CLEAN}```\n",
        CLEAN.replace("2.5", "２．５"),
    ],
)
def test_ordinary_files_read_like_the_clean_one(content, large, monkeypatch):
    monkeypatch.setattr(delimited, "LARGE", large)
    assert ballots(content, values="scores") == READ


@pytest.mark.parametrize(
    ("content", "flags", "expected"),
    [
        ("a,b,c\n1st choice,3rd choice,2nd choice", {"approve_top": 1}, "a | c > b"),
        ("a,b,c\n1,4,\n2,1,3", {"values": "ranks", "approve_from": 2}, "a | b"),
        ("a,b\n5 - great,1 - bad", {"values": "scores", "approve_from": 3}, "a | b"),
        ("a,b,c\nAgree,strongly agree,DISAGREE", {"approve_from": "neutral"}, "b > a | c"),
        ("a,b\nmeh,yay\nyay,meh", {"order": "yay > meh", "approve_from": "yay"}, "b | a"),
        ("a,b,threshold\nconsent,concern,consent", {}, "a | b"),
        ("a,b\n1.000000e+00,0.0", {}, "a | b"),
        ("a,b,I agree to the privacy policy\nyes,no,yes", {}, "a | b"),
        ("PLZ,a,b\n10115,5,1", {"values": "scores", "approve_from": 3}, "a | b"),
        ("Option,Ann,Bob,Cy\na,5,1,1\nb,2,4,4", {"values": "scores", "approve_from": 3}, "a | b"),
        ("Objection to a,Objection to b\n,x\nx,", {}, "a | b"),
        ("Do you object? [a],Do you object? [b]\nno,yes", {"approve": "unlisted"}, "a | b"),
        (
            "a,b,c\nSomewhat support,Strongly oppose,Neither satisfied nor dissatisfied",
            {"approve_from": "neither satisfied nor dissatisfied"},
            "a > c | b",
        ),
        ("a,b\nyay,meh\nyay,meh", {"order": "yay > meh", "approve_from": "yay"}, "a | b"),
        ("a,b,c\n++,--,0\n-,+,+", {"approve_from": "0"}, "a > c | b"),
        ('Name,Which can you live with?\nAna,a\nBen,"a, b"', {}, "a | b"),
        ("Rank from least to most preferred,OK?\nb;a;,a;", {}, "a | b"),
        (
            "Room [A],Room [B],Park\n3,1,2",
            {"values": "scores", "approve_top": 1, "use": "Park"},
            '"Room [A]" | Park > "Room [B]"',
        ),
        ("a,b\nYes.,no", {}, "a | b"),
        ("a,b,c\nx,,x\n,x,", {}, "a = c | b"),
        ("1st choice,2nd choice\nb,a\na,", {"approve_top": 1}, "b | a"),
        ("Q [1st],Q [2nd],OK?\nb,a,b", {}, "b | a"),
        ('Rank,Acceptable?\n"a, b;c;","a, b"', {}, '"a, b" | c'),
        ("Rank,Which can't you accept?\na;b;,b;", {"approve": "unlisted"}, "a | b"),
        ("Name,Which do you accept?\nAna,a;\nBen,a;b;\nCy,b;a", {}, "a | b"),
        ("Rate [a],Rate [b],Accept? [a],Accept? [b]\n2,9,no,yes", {}, "b | a"),
        ("a_score,b_score,a_approval,b_approval\n2,9,0,1", {}, "b | a"),
        ("id,option,rank,approved\n7,a,2,0\n7,b,1,1", {}, "b | a"),
        (
            "Party,Team day,Date\n3,1,2",
            {"values": "scores", "approve_top": 1, "use": "Date"},
            "Party | Date > Team day",
        ),
        ("0.5,0.25\n0.1,0.9", {"values": "scores", "approve_top": 1}, "Option 1 | Option 2"),
        ("a,b\n0.30000000000000004,0.3", {"values": "scores", "approve_top": 1}, "a | b"),
        ("a;b\n1.234;900", {"values": "scores", "approve_top": 1, "decimal": "comma"}, "a | b"),
    ],
)
def test_shapes(content, flags, expected):
    assert ballots(content, **flags)[0] == expected


@pytest.mark.parametrize(
    ("content", "flag"),
    [
        (CLEAN, "--values scores"),
        ("Score of a,Score of b\n1,2", "--approve-from 2"),
        ("a,b\nmeh,yay\nyay,meh", "--order"),
        ("1,2,3\n2,1,3", "--header no"),
        ("Score of a;Score of b\n1.234;900", "--decimal"),
        ("Rank,Which can't you accept?\na;b;,b;", "--approve unlisted"),
        ("Cost [a],Cost [b],Fun [a],Fun [b]\n2,3,4,5", "--skip Fun"),
    ],
)
def test_what_is_ambiguous_is_asked(content, flag):
    with pytest.raises(Question, match=flag):
        read(content)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (CLEAN.replace("0,3", "zero,3"), "Row 3, column “Park”: “zero” is not a number"),
        (CLEAN.replace(",3\n", ",\n"), "Row 3, column “threshold”: The threshold is missing"),
        ("count,a\n1.5,1", "Row 2, column “count”"),
        ("a,a\n1,2", "Two columns are called"),
        ('a,b\n1,"2\n3,4', "Row 2: A quote is not closed"),
        ("voter,option,score\nA,x,1\nA,X,2", "Rows 2 and 3"),
        ("Score of a,Score of b,Approval of a,Approval of c\n1,2,1,0", "has no partner"),
        ("a,b", "no ballots"),
        (",".join(f"o{d}" for d in range(1001)) + "\n" + "2," * 1000 + "2", "limit is 1,000"),
    ],
)
def test_mistakes_name_their_place(content, message):
    with pytest.raises(ConsentError, match=message):
        read(content, values="scores")


def test_groups_are_named_and_people_are_not():
    rows = "".join(
        f"P{i},Sales,{i < 9},no,yes\n".replace("True", "no").replace("False", "yes")
        for i in range(11)
    )
    profile = read("Name,Department,a,b,c\n" + rows)
    told = str(explain(decide(profile), "a"))
    assert "(Sales)" in told and "P0" not in told
    assert profile.names[0] == "P0"


def test_a_slip_in_a_name_is_pointed_out():
    profile = read("1st choice,2nd choice\nlibrary,Park\nPark,Libary", approve_top=1)
    assert "“Libary” and “library” count as two options" in " ".join(map(str, profile.source.notes))


def test_percentages_in_a_workbook_read_as_they_are_shown():
    book, out = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Score of a", "Score of b"])
    book.active.append([0.8, 0.07])
    for cell in book.active[2]:
        cell.number_format = "0%"
    book.save(out)
    assert ballots(out.getvalue(), approve_from="50%") == ["a | b"]


def test_a_blank_score_beside_a_no_is_not_silence():
    profile = read("Score of a,Score of b,Accept a,Accept b\n,2,0,1")
    assert "blanks" not in str(explain(decide(profile, "awvc"), "a"))


def test_pasted_cells_and_markdown():
    assert ballots(CLEAN.replace(",", "\t"), "", values="scores") == READ
    assert ballots("| a | b |\n|---|---|\n| yes | no |", "") == ["a | b"]


def test_the_pair_of_files_is_matched_by_name():
    second = {"approvals": "a.csv", "approvals_data": b"voter,b,a\ny,1,0\nx,0,1"}
    assert ballots("voter,a,b\nx,.9,.1\ny,.2,.3", **second) == ["a | b", "b | a"]
    with pytest.raises(ConsentError, match="same voters"):
        read("voter,a,b\nw,.9,.1\nz,.2,.3", **second)


@pytest.mark.parametrize("large", [0, 10**9])
def test_many_decimals_read_as_few_do(large, monkeypatch):
    monkeypatch.setattr(delimited, "LARGE", large)
    rows = [f"{k / 997:.6f},{-k / 991:.3f},{k % 7}" for k in range(3000)]
    profile = read("Score of a,Score of b,Score of c\n\n" + "\n".join(rows), approve_from="1.5")
    assert profile.scores.tolist() == [
        [round(float(v) * 10**6) for v in row.split(",")] for row in rows
    ]


def test_workbooks():
    rows = [
        ["Our vote"],
        [],
        ["voter", "Park", "Café", "threshold"],
        ["Ana", 2.5, 1, 2],
        ["Ben", 0, 3, 3],
        ["Cy", 1, None, 1],
    ]
    assert (
        ballots(
            workbook(Notes=[["Read me"], ["Vote by Friday"]], Votes=rows), "x.xlsx", values="scores"
        )
        == READ
    )
    two = workbook(May=rows, June=rows[:4])
    with pytest.raises(Question, match="--sheet June"):
        read(two, values="scores")
    assert ballots(two, values="scores", sheet="June") == READ[:1]
    with pytest.raises(ConsentError, match="Cell B2 holds a formula"):
        read(workbook(V=[["a", "b"], [1, "=1+1"]]))


def test_a_workbook_that_unpacks_too_far_is_not_loaded(monkeypatch):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", b" " * 60_000_000)
    monkeypatch.setattr(openpyxl, "load_workbook", None)
    with pytest.raises(ConsentError, match="unpacks to more"):
        read(out.getvalue())


def test_voter_autrement(public):
    profile = read_profile(public / "voter-autrement-2007.csv")
    assert (profile.voters, len(profile.options), profile.source.inverted) == (2836, 12, 197)
    assert decide(profile)["Bayrou"].approvals == 1340
    assert [decide(profile, rule).consented for rule in ("dvc", "awvc", "dss")] == [
        profile.options,
        (),
        ("Bayrou",),
    ]


def test_long_columns_of_decimals_are_read_without_making_their_texts(monkeypatch):
    monkeypatch.setattr(delimited, "LARGE", 0)
    monkeypatch.setattr(Decimals, "texts", None)
    rows = (f"{k * 37 % 997 / 100:.3f},{k * 53 % 991 / 100:.3f}" for k in range(500))
    text = "\n".join(["Score of Park,Score of Mall", *rows])
    assert read_bytes(text.encode(), "t.csv", ReadOptions(approve_from="5")).voters == 500
