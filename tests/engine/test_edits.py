"""Changing one thing changes one thing."""

from dataclasses import replace
from fractions import Fraction

import pytest
from hypothesis import given

from consent_core import ConsentError
from consent_core.engine.edits import Place, ballot_at, renamed, with_option, without_option
from consent_core.engine.model.variants import relabelled
from consent_core.formats import read_text, typed
from consent_core.formats.reading import ReadOptions
from consent_core.screens.ballots.editable import (
    BallotTable,
    BallotText,
    option_rows,
    with_option_rows,
)
from consent_core.session.workspace import Workspace
from tests.brute import profiles

HEAD = "Name,Department,Score of a,Score of b,Score of c,Score of d,threshold\n"
SCORES = HEAD + "Ana,Sales,6,4,9,0,5\nBen,IT,1,,3,7,2\nCy,IT,1,,3,7,2"
FILES = {
    "thresholds": SCORES,
    "resistance": SCORES.replace("Score of", "Resistance to"),
    "ticks": "Name,Score of a,Score of b,Accept a,Accept b\nAna,6,4.5,0,1\nBen,,2,1,0",
    "lifted": "Name,Rank of a,Rank of b,Accept a,Accept b\nAna,1,2,0,1\nBen,1,2,1,0",
    "typed": 'Ana: "a [1]" > b | c\nBen: c | b\n2 x Cooks: b = c |',
}


def with_cell(profile, row, key, value):
    table = BallotTable(profile)
    rows = [each | {"_was": place} for place, each in enumerate(table.rows())]
    rows[row][key] = value
    return table.edited(rows)


def same(one, other):
    return one == other and (one.blanks == other.blanks).all()


def test_scores_are_shown_as_scores():
    assert BallotTable(read_text(SCORES), names=True).rows()[0] == (
        {"name": "Ana", "group": "Sales", "count": 1, "threshold": 5}
        | {"0": 6, "1": 4, "2": 9, "3": 0}
    )
    assert BallotText(read_text(SCORES)).write().splitlines()[1] == (
        "1 x Sales: c [9] > a [6] | b [4] > d [0]  #1"
    )


@pytest.mark.parametrize("kind", ["thresholds", "resistance"])
@pytest.mark.parametrize(
    ("key", "value", "line"),
    [
        ("1", 7, "6,7,9,0,5"),
        ("1", 4.25, "6,4.25,9,0,5"),
        ("3", -2, "6,4,9,-2,5"),
        ("0", None, ",4,9,0,5"),
        ("threshold", 8, "6,4,9,0,8"),
    ],
)
def test_a_corrected_cell_is_the_corrected_file(kind, key, value, line):
    corrected = read_text(FILES[kind].replace("6,4,9,0,5", line))
    assert same(with_cell(read_text(FILES[kind]), 0, key, value), corrected)


def test_a_tick_or_a_place_is_the_corrected_file_too():
    ticks, lifted = FILES["ticks"], FILES["lifted"]
    assert same(with_cell(read_text(ticks), 0, "0+", True), read_text(ticks.replace("5,0", "5,1")))
    assert same(
        with_cell(read_text(lifted), 1, "0", 3), read_text(lifted.replace("n,1,2", "n,2,1"))
    )


@pytest.mark.parametrize("conflicts", ["lift", "keep"])
@pytest.mark.parametrize("names", [False, True])
@pytest.mark.parametrize("kind", FILES)
def test_no_edit_changes_nothing(kind, names, conflicts):
    profile = read_text(FILES[kind], ReadOptions(conflicts=conflicts))
    table, text = BallotTable(profile, names), BallotText(profile, names)
    rows = [row | {"_was": place} for place, row in enumerate(table.rows())]
    assert same(table.edited(rows), profile) and same(text.edited(text.write()), profile)
    assert names or "Ana" not in text.write() + repr(table.rows())


@given(profiles(conflicts=True) | profiles())
def test_any_text_reads_back(profile):
    text = BallotText(profile)
    assert same(text.edited(text.write()), profile)


@pytest.mark.parametrize("names", [False, True])
@pytest.mark.parametrize("kind", FILES)
def test_swapped_lines_take_their_names_and_scores_along(kind, names):
    profile = read_text(FILES[kind])
    text = BallotText(profile, names)
    head, first, second, *rest = text.write().splitlines()
    swapped = text.edited("\n".join([head, second, first, *rest]))
    assert [ballot_at(swapped, k) for k in (1, 0)] == [ballot_at(profile, k) for k in (0, 1)]


def test_a_score_in_the_text():
    text = BallotText(read_text(SCORES))
    assert same(
        text.edited(text.write().replace("b [4]", "b [7]")), read_text(SCORES.replace("6,4", "6,7"))
    )
    moved = text.edited(text.write().replace("a [6] | b [4] >", "a [6] > b [4] |"))
    assert same(moved, read_text(SCORES.replace("0,5", "0,4")))
    renaming = text.edited(text.write().replace("a [", "x [").replace(": a,", ": x,"))
    assert same(renaming, read_text(SCORES.replace("of a", "of x")))
    with pytest.raises(ConsentError, match="Line 2: The order follows the numbers"):
        text.edited(text.write().replace("c [9] > a [6]", "a [6] > c [9]"))
    with pytest.raises(ConsentError, match="Line 2: “b” has no number"):
        text.edited(text.write().replace("b [4]", "b"))


def test_a_copied_line_takes_no_name_and_an_unknown_one_gets_none():
    text = BallotText(read_text(SCORES))
    lines = text.write().splitlines()
    copied = text.edited("\n".join([*lines, lines[1], lines[2].partition("#")[0]]))
    assert copied.names == ("Ana", "Ben", "Cy", "", "")


def test_one_ballot_follows_its_threshold():
    profile = read_text(SCORES)
    ballot = ballot_at(profile, 0)
    rows = option_rows(profile, ballot)
    rows[1]["value"] = 5.5
    assert with_option_rows(profile, ballot, rows) == replace(
        ballot, values=(6, Fraction(11, 2), 9, 0), accepts=(True, True, True, False)
    )


def test_mistakes_in_the_table_name_their_place(town):
    rows = BallotTable(town).rows()
    with pytest.raises(ConsentError, match="Row 2: “Accepts” is empty"):
        BallotTable(town).edited([rows[0], {"0": 1, "_was": 1}])
    assert BallotTable(town).edited([*rows, {"line": 2}, {"0": 1}]) == town


@pytest.mark.parametrize(
    ("place", "ranked", "scored"),
    [
        (Place.FIRST, "n > a | b", 9),
        (Place.LAST_ACCEPTED, "a > n | b", 6),
        (Place.FIRST_REJECTED, "a | n > b", 4),
        (Place.LAST, "a | b > n", 0),
        (1, "a | b = n", 4),
    ],
)
def test_a_new_option_goes_where_it_is_told(place, ranked, scored):
    assert typed.ballot_text(with_option(read_text("a | b"), "n", place), 0) == ranked
    ballot = ballot_at(with_option(read_text(SCORES), "n", place), 0)
    assert (ballot.values, ballot.accepts[-1]) == ((6, 4, 9, 0, scored), scored >= 5)


def test_renaming_and_removing_keep_the_rest():
    profile = read_text(FILES["ticks"])
    facts = replace(profile.source, agreed="awvc", wishes=(("a", "cheaper"), ("b", "later")))
    workspace = Workspace(relabelled(profile, source=facts))
    workspace.option = "a"
    workspace.edit(renamed(workspace.ballots, 0, "x"), "rename")
    assert workspace.option == "x"
    assert workspace.ballots.source == replace(facts, wishes=(("x", "cheaper"), ("b", "later")))
    workspace.edit(without_option(workspace.ballots, 1), "remove")
    source = workspace.ballots.source
    assert (source.agreed, source.approvals_apart, source.wishes) == (
        "awvc",
        True,
        (("x", "cheaper"),),
    )
    assert (source.inverted, workspace.ballots.names) == (0, ("Ana", "Ben"))
    with pytest.raises(ConsentError, match="Two options"):
        renamed(profile, 0, "b")
