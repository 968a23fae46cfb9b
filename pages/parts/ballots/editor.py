"""The ballots in use: edit them with their verdicts beside them, and save them."""

from functools import partial

import streamlit as st
from streamlit import column_config as config

from consent_core.engine.edits import Ballot, ballot_at
from consent_core.engine.model.exact import decimal_text, typed_text
from consent_core.engine.model.limits import MAX_VOTERS
from consent_core.engine.model.message import msg, tr
from consent_core.screens.ballots.editor import MOST_CELLS, Editing
from consent_core.screens.ballots.table import BallotTable, amount_of, option_rows, value_kind
from consent_core.screens.ballots.text import BallotText
from consent_core.session.link import OFFERED, saved
from pages.parts import draw, navigation, pickers
from pages.parts.adapter import Callback, bound, bound_to, per_visit, remembered, session
from pages.parts.widgets import (
    Numbers,
    editable_rows,
    linked_choice,
    linked_select,
    row,
    select,
    text_box,
)

_MOST_LISTED = 200


def show() -> None:
    """Show one of several views of the same ballots."""
    views = {
        "ballots": _one,
        "options": _options,
        "table": _table,
        "text": _text,
        "afresh": _afresh,
    }
    here, choice = (
        per_visit("editing", partial(Editing, session())),
        linked_choice("edit", [*views]),
    )
    here.open(st.session_state[choice["key"]])
    left, right = st.columns([9, 4] if here.view == "table" else [5, 3], gap="small")
    with left:
        choice |= {"format_func": lambda view: tr(f"editor-view-{view}"), "required": True}
        st.segmented_control(
            tr("editor-views"), views, wrap=True, label_visibility="collapsed", **choice
        )
        with st.container():
            draw.alert(here.refusal, kind="error")
        if here.view in ("table", "text") and session().ballots.ranks.size > MOST_CELLS:
            draw.say(tr("editor-too-many-cells", most=MOST_CELLS))
        else:
            views[here.view](here)
        if not session().names:
            draw.small(tr("editor-names-hidden"))
    with right:
        pickers.show_verdicts(session().decision(), "edited", captioned=True)
        navigation.link("results", tr("editor-see-reasons"))


def _one(here: Editing) -> None:
    profile, at, choose = session().ballots, here.row, partial(setattr, here, "row")
    ballot, rows = ballot_at(profile, at), len(profile.counts)
    with row():
        if rows > _MOST_LISTED:
            number = bound("ballot-number", at + 1, lambda number: choose(number - 1), "value")
            st.number_input(tr("editor-ballot-of", count=rows), 1, rows, **number)
        else:
            select(tr("editor-ballot"), here.captions(), at, choose, "ballot")
        for field in ("name", "group") if session().names else ("group",):
            change = partial(here.set_field, at, field)
            text_box(tr(f"editor-field-{field}"), getattr(ballot, field), change, f"ballot-{field}")
        amount, recount = amount_of(profile, ballot), partial(here.set_count, at)
        if profile.is_weighted:
            text_box(_count_label(), typed_text(amount), recount, "ballot-shares", width=130)
        else:
            count = bound("ballot-count", int(amount), recount, "value")
            st.number_input(_count_label(), 1, MAX_VOTERS, width=130, **count)
    if profile.is_scored or ballot.line is None:
        _numbers(here, at, ballot)
    else:
        draw.component("order", "dom", "ballot")(
            data=here.order(ballot),
            key="order",
            on_ballot_change=Callback(
                lambda: here.reorder(at, st.session_state["order"].get("ballot"))
            ),
        )
    with st.container(horizontal=True):
        for action in ("add", "duplicate", "delete"):
            st.button(tr(f"editor-do-{action}"), on_click=Callback(getattr(here, action), at))


def _count_label() -> str:
    return tr("editor-field-shares" if session().ballots.is_weighted else "editor-field-count")


def _numbers(here: Editing, at: int, ballot: Ballot) -> None:
    profile = session().ballots
    columns = {
        "option": config.TextColumn(tr("editor-option"), disabled=True),
        "value": Numbers(tr("editor-value", kind=value_kind(profile))),
        "accepted": config.CheckboxColumn(tr("editor-accepted")),
    }
    editable_rows(
        "one-ballot",
        lambda: (session().state, here.row),
        lambda _: option_rows(profile, ballot),
        columns,
        lambda _, rows: here.set_values(at, rows),
        fixed=True,
    )
    if profile.is_scored:
        shown = "" if ballot.threshold is None else decimal_text(ballot.threshold)
        change, none = partial(here.set_threshold, at), tr("editor-no-threshold")
        text_box(tr("editor-threshold"), shown, change, "ballot-threshold", placeholder=none)


def _options(here: Editing) -> None:
    options, d = session().ballots.options, here.column
    with row():
        choose = partial(setattr, here, "column")
        select(tr("editor-option"), dict(enumerate(options)), d, choose, "renaming")
        text_box(tr("editor-rename"), options[d], partial(here.rename, d), "rename")
        st.button(tr("editor-remove"), on_click=Callback(here.remove, d, len(options)))
    with row():
        st.text_input(tr("editor-new-option"), **bound_to(here, "new_option", argument="value"))
        choose = partial(setattr, here, "new_place")
        select(tr("editor-new-place"), here.places(), here.new_place, choose, "new-place")
        if st.button(tr("editor-add-option")):
            here.add_option()
            st.rerun()
    if session().ballots.is_scored:
        draw.small(tr("editor-neighbours-score"))


def _table(here: Editing) -> None:
    ballots = session().ballots
    columns = {
        "name": config.TextColumn(tr("editor-field-name"), pinned=True),
        "group": config.TextColumn(tr("editor-field-group"), pinned=not session().names),
        "count": Numbers(_count_label(), default="1"),
        **{field: Numbers(tr(f"editor-field-{field}")) for field in ("line", "threshold")},
    }
    for d, name in enumerate(ballots.options):
        columns[str(d)] = Numbers(name)
        columns[f"{d}+"] = config.CheckboxColumn(tr("editor-accepts", option=name))
    draw.small(editable_rows("table", here.table, BallotTable.rows, columns, here.set_table).hint)


def _text(here: Editing) -> None:
    written = BallotText(session().ballots, session().names)
    change = partial(here.set_text, written, session().state)
    st.text_area(
        tr("editor-text"), height=230, **bound("edited-text", here.text(written), change, "value")
    )
    st.button(tr("editor-apply"))
    draw.small(*written.hints())


def _afresh(here: Editing) -> None:
    text = st.text_area(tr("editor-fresh-options"), height=150, **remembered("fresh", "", "value"))
    if st.button(tr("editor-start"), type="primary"):
        if here.start_afresh(text):
            session().place("ballots")["edit"] = "ballots"
        st.rerun()


def save() -> None:
    """Choose a format, read what it cannot hold, and download."""
    name = "ballots" + linked_select(tr("ballots-format"), "format", OFFERED, width=320)
    with st.spinner(tr("ballots-writing")):
        written = saved(session(), name)
    draw.alert(*written.warnings, kind="warning")
    draw.save(msg("ballots-save"), lambda: written.data, name)
