"""The editor shows shares as shares, and keeps private names private."""

from dataclasses import replace
from fractions import Fraction

import pytest

from consent_core.engine.model.variants import relabelled
from consent_core.formats import link, read_text
from consent_core.screens.ballots.editable import BallotText
from consent_core.screens.ballots.editor import Editing
from consent_core.session.link import what_it_holds
from consent_core.session.session import Session


@pytest.fixture
def owners():
    profile = read_text("120: a | b\n49 x North: b | a")
    weighted = replace(profile.source, weight_unit=Fraction(1, 4))
    return Editing(Session(relabelled(profile, source=weighted)))


def shares(here):
    ballots = here.workspace.ballots
    return [count * ballots.source.weight_unit for count in ballots.counts.tolist()]


def retype(here, old, new):
    written = BallotText(here.workspace.ballots, here.workspace.names)
    assert old in written.write()
    here.set_text(written, here.workspace.state, written.write().replace(old, new))


def test_shares_are_shown_as_shares(owners):
    assert owners.captions()[0] == "1. Shares: 30"
    assert [row["count"] for row in owners.table().rows()] == [30, 12.25]
    lines = BallotText(owners.workspace.ballots).write().splitlines()
    assert lines[1:] == ["30: a | b", "12.25 x North: b | a"]


@pytest.mark.parametrize("typed", ["35", "0,1", "1/3"])
@pytest.mark.parametrize("view", ["ballots", "table", "text"])
def test_typed_shares_are_stored_and_the_others_stay(owners, view, typed):
    if view == "ballots":
        owners.set_count(0, typed)
    elif view == "text":
        retype(owners, "30:", f"{typed}:")
    else:
        first, second = (row | {"_was": k} for k, row in enumerate(owners.table().rows()))
        owners.set_table(owners.table(), [first | {"count": typed}, second])
    assert shares(owners) == [Fraction(typed.replace(",", ".")), Fraction(49, 4)]
    assert owners.workspace.ballots.labels == ("", "North")


@pytest.mark.parametrize("typed", ["0", "-2", "many", "", "0.00000000001", "1e20"])
def test_other_shares_are_refused(owners, typed):
    owners.set_count(0, typed)
    assert "kept as they were" in str(owners.refusal)
    assert shares(owners) == [30, Fraction(49, 4)]


def test_a_new_ballot_holds_one_share(owners):
    owners.add(1)
    assert shares(owners) == [30, Fraction(49, 4), 1]


def test_a_name_typed_among_hidden_ones_is_hidden_too():
    here = Editing(state := Session(read_text("Ada: a | b\nBob: b | a")))
    retype(here, "b | a  #2", "Cem: b | a  #2\nZoe: a > b |")
    assert (state.ballots.names, state.ballots.labels) == (("Ada", "Cem", "Zoe"), ("", "", ""))
    query = state.query("results")
    assert not [name for name in state.ballots.names if name in link.unpack(query["ballots"])]
    assert "neither in the link" in str(list(what_it_holds(state, query))[-1])


def test_share_says_so_when_typed_names_are_in_the_link():
    here = Editing(state := Session(read_text("a | b\nb | a")))
    retype(here, "b | a", "Zoe: b | a")
    query = state.query("results")
    assert "Zoe" in link.unpack(query["ballots"])
    assert "are in the link" in str(list(what_it_holds(state, query))[-1])


@pytest.mark.parametrize(("head", "told"), [("Ada: ", True), ("2 x North: ", False)])
def test_a_visit_that_goes_on_from_its_link_is_told_of_lost_names(head, told):
    again = Session()
    again.restore("results", Session(read_text(f"{head}a | b")).query("results"))
    assert ("load the file again" in str(again.trouble)) == told
    assert "names" not in again.query("results")
