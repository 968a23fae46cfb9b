"""Edit the list of options, or start a new one."""

from functools import partial

import streamlit as st

from consent_core.edits.options import Place, renamed, started, with_option, without_option
from consent_core.model.errors import ConsentError, quoted
from consent_core.model.message import tr
from pages.parts import draw, widgets
from pages.parts.ballots.editor.editing import editing
from pages.parts.state import bound, per_visit, remembered, session


def show() -> None:
    """Rename, remove and add."""
    here, options = editing(), session().ballots.options
    d = here.column = min(here.column, len(options) - 1)

    def rename(name: str) -> None:
        here.change(partial(renamed, option=d, name=name), f"rename {quoted(options[d], 30)}")

    def remove() -> None:
        now = session().ballots.options
        if len(now) == len(options):
            here.change(partial(without_option, option=d), f"remove {quoted(now[d], 30)}")

    with st.container(horizontal=True, vertical_alignment="bottom"):
        widgets.select(
            "Option", dict(enumerate(options)), d, partial(setattr, here, "column"), "renaming"
        )
        st.text_input("Rename it", **bound("rename", options[d], rename))
        st.button("Remove it", on_click=remove)
    _add(options)


def _add(options: tuple[str, ...]) -> None:
    typed = per_visit("remembered", dict[str, object])
    captions: dict[Place | str, str] = {place: tr(f"editor-place-{place.value}") for place in Place}
    captions |= {name: f"Tied with {name}" for name in options}
    with st.container(horizontal=True, vertical_alignment="bottom"):
        name = st.text_input("A new option", **remembered("new-option", ""))
        place = next((each for each in captions if each == typed.get("new-place")), None)
        choose = partial(typed.__setitem__, "new-place")
        widgets.select("Where does it go on the ballots?", captions, place, choose, "new-place")
        added = st.button("Add it")
    if added and place is None:
        draw.alert(
            "Choose where it goes. An option that nobody places would be rejected by silence.",
            kind="warning",
        )
    elif added and place is not None:
        at = place if isinstance(place, Place) else options.index(place)
        if editing().change(partial(with_option, name=name, place=at), f"add {quoted(name, 30)}"):
            typed["new-option"] = ""
        st.rerun()
    if session().ballots.is_scored:
        draw.small("On each ballot, a new option gets the score of its neighbour there.")


def afresh() -> None:
    """New options, with one voter who accepts them all."""
    text = st.text_area("Your options, one a line", height=150, **remembered("fresh", ""))
    if st.button("Start new ballots", type="primary"):
        try:
            session().load(started(text.splitlines()), own=True)
            session().place("ballots")["edit"] = "ballots"
        except ConsentError as error:
            editing().refuse(error)
        st.rerun()
