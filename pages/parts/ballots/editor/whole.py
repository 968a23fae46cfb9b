"""Edit all ballots at once, as a table or as a text."""

from functools import partial
from typing import Any

import streamlit as st

from consent_core.model.profile import Profile
from consent_core.workspace.table import BallotTable
from consent_core.workspace.text import BallotText
from pages.parts import draw
from pages.parts.ballots.editor.editing import editing
from pages.parts.grid import editable_rows
from pages.parts.state import bound, session

_MOST_CELLS = 20_000
_APPROVALS = {
    "line": "“Accepts” is the last place that is accepted. A new row counts once it has that and a place.",
    "threshold": "A voter accepts what reaches their threshold. A new row counts once it has that and a score.",
    "ticks": "The ticks on the right say what is accepted. A new row counts once it has a number.",
}


def _fits() -> bool:
    if session().ballots.ranks.size > _MOST_CELLS:
        draw.say(f"This view holds up to {_MOST_CELLS:,} cells. Edit one ballot at a time instead.")
    return session().ballots.ranks.size <= _MOST_CELLS


def _numbers(profile: Profile) -> str:
    if not profile.is_scored:
        return "The numbers are places: 1 is best, and equal numbers tie."
    return f"The numbers are scores: {'higher' if profile.score_kind == 'points' else 'lower'} is better."


def table() -> None:
    """A row a ballot."""
    if not _fits():
        return
    state, config = session(), st.column_config
    number = partial(
        config.NumberColumn, format="plain", step=None if state.ballots.is_scored else 1
    )
    columns: dict[str, Any] = {
        "name": config.TextColumn("Name", pinned=True),
        "group": config.TextColumn("Group", pinned=not state.names),
        "count": config.NumberColumn("Voters", step=1, default=1),
        "line": number("Accepts"),
        "threshold": number("Threshold"),
    }
    for d, name in enumerate(state.ballots.options):
        columns |= {str(d): number(name), f"{d}+": config.CheckboxColumn(f"Accepts {name}")}
    filled = editable_rows(
        "table",
        lambda: BallotTable(state.ballots, state.names and any(state.ballots.names)),
        BallotTable.rows,
        columns,
        lambda base, rows: editing().change(lambda _: base.edited(rows), "edit the table"),
    )
    draw.small(f"{_numbers(state.ballots)} {_APPROVALS[filled.approvals]}")


def text() -> None:
    """A line a ballot."""
    if not _fits():
        return
    state, here = session(), editing()
    written, typed_over = BallotText(state.ballots, state.names), state.state

    def edited(new: str) -> None:
        if state.state is typed_over:
            accepted = here.change(lambda _: written.edited(new), "edit the text")
            here.draft = None if accepted else (typed_over, new)

    shown = here.draft[1] if here.draft and here.draft[0] is typed_over else written.write()
    st.text_area(
        "One ballot a line, best first, with = for a tie and | for the line",
        height=230,
        **bound("edited-text", shown, edited),
    )
    st.button("Apply")
    if written.bracketed:
        draw.small(f"{_numbers(state.ballots)} The order follows them.")
    if written.numbered:
        draw.small(
            "The # at a line's end says which ballot it is, so its name and threshold stay with it."
        )
