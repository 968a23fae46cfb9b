"""A roll, as people paste it."""

import io

import openpyxl
import pytest

from consent_core import ConsentError
from consent_core.engine.model.errors import Question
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
        ("Mitglieder 2027\n\nName;Wohnung;Anteile\nA;7;2,5\nB;8;1\nC;9;3\nSumme;;6,5", WEIGHTED),
        ("Shares,E-mail,Member\n5/2,,A\n1,,B\n3,,C", WEIGHTED),
        ("First name,Last name\nA,X\nB,X\nC,Y", [("A X", 1), ("B X", 1), ("C Y", 1)]),
        ("Flat 1\nFlat 2\n3", [("Flat 1", 1), ("Flat 2", 1), ("3", 1)]),
    ],
)
def test_shapes(text, members):
    assert read(text) == members


@pytest.mark.parametrize(
    ("text", "shares"),
    [
        ("Name,Flat\nA,2.5\nB,1\nC,3", [WEIGHTED]),
        ("2.5, A\n1, B\n3, C", [WEIGHTED]),
        ("A, 2.5\nB, 1\nC, 3", [WEIGHTED]),
        ("A\t2,5\r\nB\t1\r\nC\t3\r\n", [WEIGHTED]),
        ("7, A, 2.5\n8, B, 1\n9, C, 3", [[("A", 7), ("B", 8), ("C", 9)], WEIGHTED]),
    ],
    ids=range(5),
)
def test_numbers_that_are_not_headed_as_shares_are_asked_about(text, shares):
    with pytest.raises(Question) as asked:
        read(text)
    assert [read(text, **each.settings) for each in asked.value.choices] == [*shares, PLAIN]


@pytest.mark.parametrize("phone", ["5550101", "0171 555 0101", "030/5550101", "555.0101"])
def test_a_telephone_number_is_never_shares_unasked(phone):
    text = f"A, {phone}\nB\nC, c@example.org, {phone}"
    with pytest.raises(Question) as asked:
        read(text)
    assert read(text, **asked.value.choices[-1].settings) == PLAIN


def test_a_name_may_hold_a_comma():
    assert read("X, A, 2\nB, 1\nY, C, 3", shares="1") == [("X, A", 2), ("B", 1), ("Y, C", 3)]


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("A, 2\nB\nC, 1", "Line 2 of the roll: “B” has no shares"),
        ("A, 2,5\nB, 1\nC, 3", "Line 1 of the roll has several numbers"),
        ("name,shares\nA,2,5\nB,1\nC,3", "Line 2 of the roll has more cells"),
        ("name,shares\nA,2\nB,lots\nC,3", "Row 3.*“lots” is not a weight"),
        ("A, 0\nB, 1\nC, 3", "“0” is not a weight"),
        ("A\nB\n\na", "Line 4 of the roll: “a” stands in line 1"),
        ("A, B, C", "has 1 member"),
        ("x\n" * 3000, "too large"),
    ],
    ids=range(8),
)
def test_mistakes_name_their_line(text, said):
    with pytest.raises(ConsentError, match=said):
        read(text, shares="1")


def test_files():
    book, saved = openpyxl.Workbook(), io.BytesIO()
    for row in [("Nom", "Tantièmes"), *WEIGHTED]:
        book.active.append(row)
    book.save(saved)
    text = "Nom;Tantièmes\r\nA;2,5\r\nB;1\r\nC;3\r\n"
    for data in (saved.getvalue(), text.encode("utf-16"), text.encode("utf-8-sig")):
        assert read(file_as_text(data)) == WEIGHTED
