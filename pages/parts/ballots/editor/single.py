"""Edit one ballot."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

import streamlit as st

from consent_core.edits.ballots import Ballot, Entry, accepting_all, ballot_at, spliced
from consent_core.model.exact import decimal_text
from consent_core.model.limits import MAX_VOTERS
from consent_core.model.message import templates
from consent_core.model.profile import Profile
from consent_core.model.wording import counted
from consent_core.workspace.table import option_rows, with_option_rows, with_threshold
from pages.parts import draw, widgets
from pages.parts.ballots.editor.editing import editing
from pages.parts.grid import editable_rows
from pages.parts.state import bound, session

_MOST_LISTED = 200


def show() -> None:
    """Whose ballot it is, what it says, and buttons to add and delete."""
    profile, here = session().ballots, editing()
    row = here.row = min(here.row, len(profile.counts) - 1)
    ballot = ballot_at(profile, row)
    with st.container(horizontal=True, vertical_alignment="bottom"):
        _pick(row)
        if session().names:
            st.text_input("Name", **_field(row, ballot, "name", "name"))
        st.text_input("Group", **_field(row, ballot, "group", "set the group of"))
        count = _field(row, ballot, "count", "count the voters of")
        st.number_input("Voters", 1, MAX_VOTERS, width=130, **count)
    if profile.is_scored or ballot.line is None:
        _numbers(profile, row, ballot)
    else:
        _order(profile, row, ballot)
    with st.container(horizontal=True):
        for label, words, entries in (
            ("Add a voter or group", "add a ballot", _added),
            ("Duplicate", f"duplicate ballot {row + 1}", _doubled),
            ("Delete", f"delete ballot {row + 1}", lambda *_: []),
        ):
            st.button(label, on_click=_splice, args=(row, entries, words))


def _pick(row: int) -> None:
    shown = session().profile
    rows, choose = len(shown.counts), partial(setattr, editing(), "row")
    if rows > _MOST_LISTED:
        number = bound("ballot-number", row + 1, lambda number: choose(number - 1))
        st.number_input(f"Ballot, of {rows:,}", 1, rows, **number)
        return
    captions = {
        k: f"{k + 1}. {shown.labels[k] or counted(int(shown.counts[k]), 'voter')}"
        for k in range(rows)
    }
    widgets.select("Ballot", captions, row, choose, "ballot")


def _edit(row: int, words: str, edit: Callable[[Profile, Ballot], Ballot]) -> None:
    def edited(profile: Profile) -> Profile:
        if row >= len(profile.counts):
            return profile
        return spliced(profile, row, [(row, edit(profile, ballot_at(profile, row)))])

    editing().change(edited, f"{words} ballot {row + 1}")


def _field(row: int, ballot: Ballot, field: str, words: str) -> dict[str, Any]:
    def changed(value: Any) -> None:
        _edit(row, words, lambda _, now: replace(now, **{field: value}))

    return bound(f"ballot-{field}", getattr(ballot, field), changed)


def _added(profile: Profile, row: int) -> list[Entry]:
    return [(row, None), (None, accepting_all(profile))]


def _doubled(profile: Profile, row: int) -> list[Entry]:
    return [(row, None), (row, replace(ballot_at(profile, row), name=""))]


def _splice(row: int, entries: Callable[[Profile, int], list[Entry]], words: str) -> None:
    new = entries(session().ballots, row)
    if editing().change(partial(spliced, row=row, new=new), words):
        editing().row = row + bool(new)


def _order(profile: Profile, row: int, ballot: Ballot) -> None:
    def reordered() -> None:
        if sent := st.session_state["order"].get("ballot"):
            editing().serial = sent["serial"]
            if sent["subject"] == row and len(sent["places"]) == len(session().ballots.options):
                places, line = tuple(sent["places"]), sent["line"]
                _edit(row, "reorder", lambda _, now: replace(now, values=places).cut_at(line))

    data = {"names": profile.options, "places": ballot.values, "line": ballot.line}
    draw.component("order", "components/dom.js", "components/ballot.js")(
        data=data | {"words": templates("order"), "serial": editing().serial, "subject": row},
        key="order",
        on_ballot_change=reordered,
    )


def _numbers(profile: Profile, row: int, ballot: Ballot) -> None:
    def changed(_: object, rows: list[dict[str, Any]]) -> None:
        _edit(row, "change", partial(with_option_rows, rows=rows))

    heading = (
        {"points": "Score", "resistance": "Resistance"}[profile.score_kind]
        if profile.is_scored
        else "Place"
    )
    columns = {
        "option": st.column_config.TextColumn("Option", disabled=True),
        "value": st.column_config.NumberColumn(heading, format="plain"),
        "accepted": st.column_config.CheckboxColumn("Accepted"),
    }
    editable_rows(
        "one-ballot",
        lambda: (session().state, editing().row),
        lambda _: option_rows(profile, ballot),
        columns,
        changed,
        fixed=True,
    )
    if profile.is_scored:
        shown = "" if ballot.threshold is None else decimal_text(ballot.threshold)
        box = bound(
            "ballot-threshold",
            shown,
            lambda text: _edit(row, "set the threshold of", partial(with_threshold, text=text)),
        )
        st.text_input(
            "Threshold: the worst score that is accepted", placeholder="None given", **box
        )
