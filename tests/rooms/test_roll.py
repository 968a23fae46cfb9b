"""A roll, as people paste it."""

import io

import openpyxl
import pytest

from consent_core import ConsentError
from consent_core.model.errors import Question
from consent_core.rooms.roll import file_as_text, read_roll

PLAIN, WEIGHTED = [("A", 1), ("B", 1), ("C", 1)], [("A", 2.5), ("B", 1), ("C", 3)]


def read(text, **answers):
    roll = read_roll(text, **answers)
    return [(member.name, member.shares * roll.unit) for member in roll.members]


@pytest.mark.parametrize(
    ("text", "members"),
    [
        ("A\nB\n\n C \n", PLAIN),
        ("Name\nA\nB\nC", PLAIN),
        ("A, a@example.org\nB\nC, c@example.org", PLAIN),
        ("A, 2.5\nB, 1\nC, 3", WEIGHTED),
        ("A\t2,5\r\nB\t1\r\nC\t3\r\n", WEIGHTED),
        ("Mitglieder 2027\n\nName;Wohnung;Anteile\nA;7;2,5\nB;8;1\nC;9;3\nSumme;;6,5", WEIGHTED),
        ("Shares,E-mail,Member\n5/2,,A\n1,,B\n3,,C", WEIGHTED),
        ("X, A, 2\nB, 1\nY, C, 3", [("X, A", 2), ("B", 1), ("Y, C", 3)]),
        ("First name,Last name\nA,X\nB,X\nC,Y", [("A X", 1), ("B X", 1), ("C Y", 1)]),
        ("Flat 1\nFlat 2\n3", [("Flat 1", 1), ("Flat 2", 1), ("3", 1)]),
    ],
)
def test_shapes(text, members):
    assert read(text) == members


@pytest.mark.parametrize(
    "text", ["Name,Flat\nA,2.5\nB,1\nC,3", "2.5, A\n1, B\n3, C"], ids=["header", "leading"]
)
def test_numbers_that_may_be_something_else_are_asked_about(text):
    with pytest.raises(Question) as asked:
        read(text)
    assert [read(text, **each.settings) for each in asked.value.choices] == [WEIGHTED, PLAIN]


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("A, 2\nB\nC, 1", "Line 2 of the roll: “B” has no shares"),
        ("A, 2,5\nB, 1\nC, 3", "Line 1 of the roll has several numbers"),
        ("name,shares\nA,2,5\nB,1\nC,3", "Line 2 of the roll has more cells"),
        ("name,shares\nA,2\nB,lots\nC,3", "Row 3.*“lots” is no weight"),
        ("A, 0\nB, 1\nC, 3", "“0” is no weight"),
        ("A\nB\n\na", "Line 4 of the roll: “a” stands in line 1"),
        ("A, B, C", "has 1 member"),
        ("x\n" * 3000, "too large"),
    ],
    ids=range(8),
)
def test_mistakes_name_their_line(text, said):
    with pytest.raises(ConsentError, match=said):
        read(text)


def test_files():
    book, saved = openpyxl.Workbook(), io.BytesIO()
    for row in [("Nom", "Tantièmes"), *WEIGHTED]:
        book.active.append(row)
    book.save(saved)
    text = "Nom;Tantièmes\r\nA;2,5\r\nB;1\r\nC;3\r\n"
    for data in (saved.getvalue(), text.encode("utf-16"), text.encode("utf-8-sig")):
        assert read(file_as_text(data)) == WEIGHTED
