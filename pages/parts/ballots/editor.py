"""Edit the ballots in use, with their verdicts beside them."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

import streamlit as st

from consent_core.errors import ConsentError
from consent_core.formats import typed
from consent_core.limits import MAX_VOTERS
from consent_core.profile import Profile
from consent_core.reasons.overview import finding
from consent_core.whatif import editor
from consent_core.wording import counted
from pages.parts import draw, navigation
from pages.parts.grid import editable_rows
from pages.parts.state import bound, desk, kept
from pages.parts.verdicts import show_verdicts

_MOST_CELLS, _MOST_LISTED, _UNDO = 20_000, 200, 30


@dataclass
class Bench:
    """The editor's memory."""

    row: int = 0
    earlier: list[tuple[Profile, str]] = field(default_factory=list)
    mistake: str = ""
    serial: int = 0
    text: tuple[Profile, str] | None = None
    """Text that could not be read, and the ballots that it was typed over."""

    def change(self, edit: Callable[[Profile], Profile], row: int | None = None) -> None:
        """Apply an edit, or keep the ballots and say what is wrong with it."""
        state = desk()
        try:
            edited = edit(state.ballots)
        except ConsentError as error:
            self.mistake = f"{error} The ballots are kept as they were."
            return
        self.earlier = [
            *self.earlier[-(_UNDO if edited.ranks.size < _MOST_CELLS else 2) :],
            (state.ballots, state.example),
        ]
        self.mistake, self.row = "", self.row if row is None else row
        state.replace(edited)

    def undo(self) -> None:
        """Go back one edit."""
        if self.earlier:
            self.mistake = ""
            desk().replace(*self.earlier.pop())


def show() -> None:
    """One of several views of the same ballots."""
    bench, views = (
        kept("bench", Bench),
        {
            "Ballots": _one,
            "Options": _options,
            "Table": _table,
            "Text": _text,
            "Start afresh": _afresh,
        },
    )
    left, right = st.columns(
        [9, 4] if st.session_state.get("edit-view") == "Table" else [5, 3], gap="small"
    )
    with left:
        with st.container(horizontal=True):
            view = st.segmented_control(
                "Edit",
                views,
                default="Ballots",
                required=True,
                key="edit-view",
                label_visibility="collapsed",
            )
            st.button(
                "Undo",
                on_click=bench.undo,
                disabled=not bench.earlier,
                icon=":material/undo:",
                key="undo-edit",
            )
        if view in ("Table", "Text") and desk().ballots.ranks.size > _MOST_CELLS:
            draw.say(
                f"This view holds up to {_MOST_CELLS:,} cells. Edit one ballot at a time instead."
            )
        else:
            views[view](bench, desk().ballots)
        draw.alert(bench.mistake, kind="error")
    with right:
        decision = desk().decision()
        draw.heading(finding(decision), level=2)
        show_verdicts(decision, "edited", brief=True)
        navigation.link("results", "See the reasons")


def _one(bench: Bench, profile: Profile) -> None:
    rows, labels = len(profile.counts), desk().profile.labels
    row = bench.row = min(bench.row, rows - 1)
    ballot = editor.ballot_at(profile, row)

    def edit(**changes: Any) -> None:
        bench.change(
            lambda now: editor.spliced(
                now, row, [(row, replace(editor.ballot_at(now, row), **changes))]
            )
        )

    def reordered() -> None:
        if sent := st.session_state["order"].get("ballot"):
            bench.serial = sent["serial"]
            if sent["subject"] == row and len(sent["places"]) == len(desk().ballots.options):
                edit(places=tuple(sent["places"]), line=sent["line"])

    with st.container(horizontal=True, vertical_alignment="bottom"):
        pick = bound(
            f"ballot-{rows <= _MOST_LISTED}",
            row + 1,
            lambda number: setattr(bench, "row", number - 1),
        )
        if rows <= _MOST_LISTED:
            st.selectbox(
                "Ballot",
                range(1, rows + 1),
                0,
                lambda k: f"{k}. {labels[k - 1] or counted(int(profile.counts[k - 1]), 'voter')}",
                **pick,
            )
        else:
            st.number_input(f"Ballot, of {rows:,}", 1, rows, **pick)
        st.text_input(
            "Name or group", **bound("label", ballot.label, lambda label: edit(label=label))
        )
        st.number_input(
            "Voters",
            1,
            MAX_VOTERS,
            width=130,
            **bound("count", ballot.count, lambda count: edit(count=count)),
        )
    data = {
        "names": profile.options,
        "places": ballot.places,
        "line": ballot.line,
        "serial": bench.serial,
        "subject": row,
    }
    draw.component("order", "components/dom.js", "components/ballot.js")(
        data=data, key="order", on_ballot_change=reordered
    )
    m = len(profile.options)
    splices: dict[str, list[tuple[int | None, editor.Ballot | None]]] = {
        "Add a voter or group": [(row, None), (None, editor.Ballot(tuple(range(1, m + 1)), m))],
        "Duplicate": [(row, None), (None, ballot)],
        "Delete": [],
    }
    with st.container(horizontal=True):
        for words, new in splices.items():
            st.button(
                words,
                on_click=bench.change,
                args=(partial(editor.spliced, row=row, new=new), row + bool(new)),
            )


def _options(bench: Bench, profile: Profile) -> None:
    options = profile.options
    with st.container(horizontal=True, vertical_alignment="bottom"):
        d = st.selectbox(
            "Option",
            range(len(options)),
            format_func=options.__getitem__,
            key=f"renaming-{len(options)}",
        )
        st.text_input(
            "Rename it",
            **bound(
                "rename",
                options[d],
                lambda name: bench.change(partial(editor.renamed, option=d, name=name)),
            ),
        )
        st.button("Remove it", on_click=bench.change, args=(partial(editor.removed, option=d),))
    with st.container(horizontal=True, vertical_alignment="bottom"):
        name = st.text_input("A new option")
        places: list[str | int] = [*editor.PLACES, *range(len(options))]
        place = st.selectbox(
            "Where does it go on the ballots?",
            places,
            None,
            lambda place: (
                place.capitalize() if isinstance(place, str) else f"Tied with {options[place]}"
            ),
        )
        if st.button("Add it"):
            if place is None:
                draw.alert(
                    "Choose where it goes. An option that nobody places would be rejected by silence.",
                    kind="warning",
                )
            else:
                bench.change(partial(editor.with_option, name=name, place=place))
                st.rerun()


def _afresh(bench: Bench, profile: Profile) -> None:
    def start() -> None:
        bench.change(lambda _: editor.started(st.session_state["fresh"].splitlines()), 0)
        st.session_state["edit-view"] = "Start afresh" if bench.mistake else "Ballots"

    st.text_area("Your options, one a line", height=150, key="fresh")
    st.button("Start new ballots", on_click=start, type="primary")


def _table(bench: Bench, profile: Profile) -> None:
    number = partial(st.column_config.NumberColumn, step=1)
    columns = {
        "label": st.column_config.TextColumn("Name", pinned=True),
        "count": number("Voters", default=1),
        "line": number("Accepts"),
    }
    columns |= {str(d): number(name) for d, name in enumerate(profile.options)}
    editable_rows(
        "table",
        lambda: desk().ballots,
        editor.table_rows,
        columns,
        lambda base, rows: bench.change(lambda _: editor.with_table(base, rows)),
    )
    draw.small(
        "Under each option stands its place: 1 is best, and equal numbers tie. “Accepts” is the "
        "last place that is accepted. A new row counts once it has that and a place."
    )


def _text(bench: Bench, profile: Profile) -> None:
    def edited(text: str) -> None:
        bench.text = profile, text
        bench.change(partial(editor.with_text, text=text))
        bench.text = bench.text if bench.mistake else None

    text = (
        bench.text[1]
        if bench.text and bench.text[0] is profile
        else typed.write(profile.without_names())
    )
    st.text_area(
        "One ballot a line, best first, with = for a tie and | for the line",
        height=230,
        **bound("edited-text", text, edited),
    )
    st.button("Apply")
