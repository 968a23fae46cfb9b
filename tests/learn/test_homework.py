"""Homework: from a roster to sheets, and from students' files to marks."""

import csv
import io
import json
import shutil
import subprocess
from fractions import Fraction
from itertools import product
from pathlib import Path

import pytest

from consent_core.engine.model.errors import ConsentError
from consent_core.engine.solve.ledger import ledger
from consent_core.formats.reading import ReadOptions
from consent_core.learn.exercises import exercises, sheet_latex
from consent_core.learn.homework import (
    Homework,
    Student,
    fields,
    read_key,
    read_roster,
    set_homework,
)
from consent_core.learn.marking import mark_all
from tests import brute
from tests.conftest import unavailable

STORED = Path(__file__).parent.parent / "stored" / "homework-1"
ODD = ["李明 Ольга 😀", "Đức Dąbrowski-Ñíßø", r"=<i>&_{%}$ \end{document} ^~#", "../../con", "CON"]


def written(folder):
    return {
        path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()
    }


def roster(folder, names):
    with (folder / "roster.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([name] for name in ["name", *names])
    return folder / "roster.csv"


def right_answers(sheet):
    homework = Homework.of(sheet)
    second, spared = homework.second, homework.second.spared
    paid = ledger(second.profile, spared.column, Fraction(20)).payments()
    by_task = (
        dict.fromkeys(homework.first.decision.consented, True),
        {row: str(count) for row, count in second.blocked.strongest.members.items()},
        {"omega": str(spared.critical_endowment)},
        {(row, d): str(coins) for row, d, coins in paid},
    )
    return {
        name: given[box.key]
        for number, (task, given) in enumerate(zip(homework.tasks, by_task, strict=True), 1)
        for name, box in fields(number, task).items()
        if box.key in given
    }


def hand_in(file, sheet, answers, **more):
    file.parent.mkdir(exist_ok=True)
    file.write_text(json.dumps({"format": 1, "sheet": sheet.code, "answers": answers, **more}))
    return {file.name: file}


def marked(consent, folder, answers, out):
    assert consent("mark", folder, answers, "-o", out).code == 0
    return list(csv.DictReader(io.StringIO(out.read_text("utf-8-sig"))))


def test_the_same_secret_gives_the_same_bytes_whoever_else_is_listed(consent, tmp_path):
    for out, secret, names in (
        ("a", "s", "XY"),
        ("b", "s", "XY"),
        ("c", "s", "ZX"),
        ("d", "t", "XY"),
    ):
        assert (
            consent(
                "homework", roster(tmp_path, names), "--secret", secret, "-o", tmp_path / out
            ).code
            == 0
        )
    a, b, c, d = (written(tmp_path / out) for out in "abcd")
    own = Path("sheets/x.html")
    assert a == b and a[own] == c[own] != d[own]
    assert sorted(map(str, a)) == sorted(
        [
            "key.json",
            *(
                f"{k}/{n}.{e}"
                for n in "xy"
                for k, e in (("sheets", "html"), ("solutions", "html"), ("solutions", "tex"))
            ),
        ]
    )
    again = ("homework", roster(tmp_path, "X"), "-o", tmp_path / "a", "--secret")
    assert "another secret" in consent(*again, "t").err and written(tmp_path / "a") == b
    assert consent(*again, "s").code == 0 and len(written(tmp_path / "a")) == 4


def test_sheets_differ_and_take_the_same_work():
    parts = []
    for sheet in set_homework([Student(f"S {k}") for k in range(12)], "s").sheets:
        for part in vars(Homework.of(sheet)).values():
            profile, blocked, spared = part.profile, part.blocked.column, part.spared.column
            assert (profile.voters, sorted((~profile.accepts).sum(axis=0))) == (20, [1, 2, 2, 3])
            able = [
                (len(rows), better)
                for rows, s, better in brute.coalitions(profile, blocked)
                if 5 * better > 20 - s
            ]
            assert able == [(2, 2)] and not brute.blocked(profile, spared, Fraction(1, 20))
            assert (len(part.spared.strongest.rows), len(part.spared.strongest.lower)) == (2, 3)
            parts.append(profile.digest)
    assert len(set(parts)) == 24


def test_a_sheet_holds_no_answer(consent, tmp_path):
    consent("homework", roster(tmp_path, ODD), "--secret", "hunter2", "-o", tmp_path / "hw")
    assert len(list((tmp_path / "hw" / "sheets").iterdir())) == len(ODD)
    for sheet in read_key(tmp_path / "hw").sheets:
        page, solved = (
            (tmp_path / "hw" / kind / f"{sheet.file}.html").read_text("utf-8")
            for kind in ("sheets", "solutions")
        )
        omega = f"= {Homework.of(sheet).second.spared.critical_endowment}."
        for telling in (omega, " is blocked", "which is enough", " put "):
            assert (
                telling in page.split("<body")[1].split('<script type="module')[0],
                telling in solved,
            ) == (False, True)
        assert "<i>&_" not in page.split('id="data"')[0] + solved and sheet.file != "con"
    assert not any(b"hunter2" in content for content in written(tmp_path / "hw").values())


def test_the_latex_compiles(consent, tmp_path):
    if not shutil.which("pdflatex"):
        unavailable("compiling the solutions needs pdflatex")
    consent(
        "homework",
        roster(tmp_path, ODD[:3]),
        "--secret",
        "s",
        "-o",
        tmp_path,
        "--title",
        "Größe «1» №2",
    )
    folder = tmp_path / "solutions"
    (folder / "exercises.tex").write_text(sheet_latex(exercises(1), False), "utf-8")
    for file in folder.glob("*.tex"):
        command = [
            "pdflatex",
            "-interaction=nonstopmode",
            "-halt-on-error",
            "-no-shell-escape",
            file.name,
        ]
        ran = subprocess.run(command, cwd=folder, capture_output=True, check=False)
        assert ran.returncode == 0, ran.stdout[-600:]
    assert len(list(folder.glob("*.pdf"))) == 4


def test_any_coalition_that_blocks_is_right_and_no_other(tmp_path):
    key = read_key(STORED)
    homework = Homework.of(sheet := key.sheets[0])
    profile, c, right = homework.second.profile, homework.second.blocked.column, 0
    for counts in product(*(range(count + 2) for count in profile.counts)):
        rows = [row for row, count in enumerate(counts) if count]
        lower = {
            d for row in rows for d in range(4) if profile.ranks[row, d] >= profile.ranks[row, c]
        }
        possible = all(counts <= profile.counts) and not profile.accepts[rows, c].any()
        blocks = possible and 4 * sum(counts) > 20 * len(lower)
        assert homework.tasks[1].mark(dict(enumerate(counts))).right == blocks
        right += blocks
    assert right > 1
    for text in ("1.5", "-1", "two", "1e30"):
        (line, *_) = mark_all(key, hand_in(tmp_path / "a.json", sheet, {"2.1": text}))
        assert not line.marks[1].right and str(line.marks[1].words)


@pytest.mark.parametrize(
    ("typed", "right"),
    [
        ("3/2", 1),
        ("1.5", 1),
        ("1,50", 1),
        (1.5, 1),
        (" 6 / 4 ", 1),
        ("1 1/2", 1),
        ("1½", 1),
        ("1.499", 0),
        ("3/0", 0),
        (True, 0),
    ],
)
def test_three_halves_however_it_is_written(tmp_path, typed, right):
    key = read_key(STORED)
    (line, *_) = mark_all(key, hand_in(tmp_path / "a.json", key.sheets[0], {"3.1": typed}))
    assert line.marks[2].right == right


def test_no_file_stops_the_others(consent, tmp_path):
    consent(
        "homework",
        roster(tmp_path, ["Full", "=Twice", "Cut", "Absent", "Page"]),
        "--secret",
        "s",
        "-o",
        tmp_path / "hw",
    )
    full, twice, cut, _, page = read_key(tmp_path / "hw").sheets
    box = tmp_path / "in"
    hand_in(box / "z.json", full, right_answers(full))
    hand_in(box / "first.json", twice, right_answers(twice), saved="2026-01-01")
    hand_in(box / "sub" / "second.json", twice, {}, saved="2026-01-02")
    hand_in(box / "cut.json", cut, right_answers(cut))
    (box / "cut.json").write_text((box / "cut.json").read_text()[:60])
    shutil.copy(tmp_path / "hw" / "sheets" / f"{page.file}.html", box)
    for name, content in (
        ("empty", b""),
        ("noise", bytes(range(256))),
        ("list", b"[1]"),
        (".DS_Store", b"x"),
    ):
        (box / name).write_bytes(content)
    (box / "other.json").write_text('{"format": 1, "sheet": "abc", "answers": {}}')
    marked(consent, tmp_path / "hw", box, box / "grades.csv")
    rows = marked(consent, tmp_path / "hw", box, box / "grades.csv")
    assert [(row["name"], row["status"], row["points"], row["file"]) for row in rows] == [
        ("Full", "marked", "4", "z.json"),
        ("'=Twice", "marked", "0", "sub/second.json"),
        ("'=Twice", "doubled", "", "first.json"),
        ("Cut", "damaged", "", "cut.json"),
        ("Absent", "missing", "", ""),
        ("Page", "damaged", "", "page.html"),
        *(("", "damaged", "", name) for name in ("empty", "list", "noise")),
        ("", "unknown", "", "other.json"),
    ]
    assert all(row[f"reason {k}"] for row in rows[:3] for k in range(1, 5))
    assert all(row["note"] for row in rows[1:])


def test_a_stored_key_and_a_stored_answer(consent, tmp_path):
    (row, _) = marked(consent, STORED, STORED / "answers", tmp_path / "grades.csv")
    assert [row[key] for key in ("name", "points", "task 3", "task 4")] == [
        "Student A",
        "3",
        "1",
        "0",
    ]
    students = [Student("Student A", "17"), Student("Student B", "18")]
    assert set_homework(students, (STORED / "secret.txt").read_text()) == read_key(STORED)


@pytest.mark.parametrize(
    ("content", "students"),
    [
        ("Name\nDoe, Jane\n\n Kim  Lee \n", [("Doe, Jane", ""), ("Kim Lee", "")]),
        (
            "Week 3\n\nID;Full name;Group\n7;Doe, Jane;A\n8.0;Kim;B",
            [("Doe, Jane", "7"), ("Kim", "8")],
        ),
        ("name\nKim\nkim", [("Kim", ""), ("kim (2)", "")]),
        ("name,e-mail\nKim,a@x\nKim,b@x", [("Kim", "a@x"), ("Kim", "b@x")]),
        ("first,last\nA,B", "no column “name”. Its first row holds “first” and “last”"),
        ("name,id\nDoe, Jane,7", "Row 2 of the roster has more cells"),
        ("name,id\nKim,1\n,2", "Row 3 of the roster needs a name"),
        ("name\n", "0 students"),
        ("name\n" + "x\n" * 2001, "2,001 students"),
    ],
    ids=range(9),
)
def test_a_roster(content, students):
    if isinstance(students, str):
        with pytest.raises(ConsentError, match=students):
            read_roster(content.encode(), ReadOptions())
    else:
        assert [
            (s.shown, s.id) for s in read_roster(content.encode("utf-16"), ReadOptions())
        ] == students


@pytest.mark.parametrize("version", [1, 2])
def test_marks_name_the_options_as_the_sheet_does(consent, tmp_path, version):
    folder, secret = tmp_path / "hw", (STORED / "secret.txt").read_text()
    (tmp_path / "r.csv").write_text("name,id\nStudent A,17\nStudent B,18")
    consent("homework", tmp_path / "r.csv", "--secret", secret, "-o", folder, "--lang", "de")
    assert read_key(folder) == read_key(STORED.with_name("homework-2"))
    if version == 1:
        (folder / "key.json").write_bytes((STORED / "key.json").read_bytes())
    answers = json.loads(next((STORED / "answers").iterdir()).read_text())
    answers["answers"] = {f"1.{k}": True for k in range(1, 5)} | {"4.1": "-1"}
    (tmp_path / "a.json").write_text(json.dumps(answers))
    consent("mark", folder, tmp_path / "a.json", "-o", tmp_path / "g.csv")
    marks, sheet = (tmp_path / "g.csv").read_text("utf-8"), read_key(folder).sheets[0]
    german, english = (Homework.of(sheet, code).first.profile.options for code in ("de", "en"))
    assert any(name in marks for name in set(german) - set(english))
    assert not any(name in marks for name in set(english) - set(german))
