"""A file with too many options is told so, however it lists them."""

import pytest

from consent_core import ConsentError
from consent_core.formats import read_bytes, read_text


def table(head, rows, sign=","):
    return "\n".join(sign.join(row) for row in (head, *rows))


def numbered(pattern, names):
    return "".join(pattern.format(k, name) + "\n" for k, name in enumerate(names, 1))


def ids(names, sign):
    return sign.join(str(k + 1) for k in range(len(names)))


WRITERS = {
    "order.ballots": lambda names: " > ".join(names) + " |",
    "ties.txt": lambda names: "3: " + " = ".join(names),
    "quoted.ballots": lambda names: " > ".join(f'"{name}"' for name in names),
    "declared.ballots": lambda names: "options: " + ", ".join(names),
    "order.abif": lambda names: "3:" + ">".join(f"[{name}]" for name in names),
    "order.soc": lambda names: numbered("# ALTERNATIVE NAME {}: {}", names) + "1: 1",
    "order.blt": lambda names: (
        f"{len(names)} 1\n1 {ids(names, ' ')} 0\n0\n" + numbered('"{1}"', names)
    ),
    "budget.pb": lambda names: (
        "META\nkey;value\nvote_type;approval\nPROJECTS\nproject_id;name\n"
        f"{numbered('{};{}', names)}VOTES\nvoter_id;vote\n1;{ids(names, ',')}"
    ),
    "tally.txt": lambda names: numbered("Option {}-->: {}", names) + f"V: {'1' * len(names)} a A",
    "wide.csv": lambda names: table(names, [["yes"] * len(names)] * 2),
    "pasted": lambda names: table(names, [["yes"] * len(names)] * 2, "\t"),
    "lists.csv": lambda names: table(["Name", "Ranking"], [[k, ";".join(names)] for k in "AB"]),
    "ticks.csv": lambda names: table(
        ["Name", "Accept?"], [[k, f'"{", ".join(names)}"'] for k in "AB"]
    ),
}


def options(count):
    return [f"A plan with the number {k}" for k in range(count)]


@pytest.mark.parametrize("count", [1_100, 50_000])
@pytest.mark.parametrize("name", WRITERS)
def test_the_limit_on_options_is_named(name, count):
    with pytest.raises(ConsentError, match="options or more, and the limit is 1,000"):
        read_bytes(WRITERS[name](options(count)).encode(), name)


def test_a_pasted_table_at_the_limit_is_a_table():
    assert len(read_text(WRITERS["pasted"](options(1_000))).options) == 1_000


def test_ballots_that_have_lost_their_line_breaks_are_told_that():
    with pytest.raises(ConsentError, match="on a line of its own"):
        read_text('Park > "The pool" > Mall > ' * 30_000)


def test_a_huge_cell_that_lists_nothing_is_told_that():
    with pytest.raises(ConsentError, match=r"Row 2: .* a cell is huge"):
        read_bytes(b"Park,Pool\nyes," + b"x" * 200_000, "x.csv")
