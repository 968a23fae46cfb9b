"""What stands around every page: styles, switches, the link, and what is in use."""

from collections.abc import Iterator
from functools import partial
from urllib.parse import urlencode, urlsplit

import streamlit as st

from consent_core.assets import asset_text
from consent_core.formats import stored
from consent_core.spaces.files import write_scene
from consent_core.views.overview import size, standing
from consent_core.workspace.link import TOO_LARGE
from pages.parts import address, draw, widgets
from pages.parts.map.map_state import map_state
from pages.parts.state import bound_to, session


def apply_styles(path: str) -> None:
    """Load the styles, and start a page."""
    session().page, session().on_show = path, False
    sheets = ["content", "app", "ballot", *["presenting"] * session().presenting]
    st.html(f"<style>{''.join(asset_text(f'styles/{name}.css') for name in sheets)}</style>")


def sidebar(path: str) -> None:
    """The switches that hold on every page."""
    state = session()
    with st.sidebar:
        st.toggle("Paper's notation", **bound_to(state, "notation"))
        st.toggle("Presenting", **bound_to(state, "presenting"))
        if state.has_private_names:
            st.toggle("Show people's names", **bound_to(state, "names"))
        if not state.presenting and st.button("Share", icon=":material/link:"):
            _share(path)


@st.dialog("Share this view")
def _share(path: str) -> None:
    state, query = session(), address.link_query(path)
    url = str(st.context.url or "").partition("?")[0]
    if query.get("scene" if path == "map" else "ballots") == TOO_LARGE:
        draw.alert("This is too much for a link. Send the file instead.", kind="warning")
    else:
        st.code(f"{url}?{urlencode(query)}", language=None)
        draw.say(*_what_a_link_holds(query))
        if urlsplit(url).hostname in ("localhost", "127.0.0.1", "::1"):
            draw.alert("This link opens on this computer only. To reach others, send the file.")
    if path == "map":
        scene = partial(write_scene, map_state().scene)
        draw.save("The scene as a file", scene, "shared-scene.json", marked=False)
    else:
        draw.save("Ballots as a file", partial(stored.write, state.ballots), "shared-ballots.json")


def _what_a_link_holds(query: dict[str, str]) -> Iterator[str]:
    if "room" in query:
        yield (
            "The link names the room, and works until that is deleted. Anyone who has it can read "
            "the revealed ballots, and vote in a later round."
        )
    else:
        yield (
            "The link holds the ballots themselves, the rule and the option. Nothing is stored on "
            "the server, and anyone who has the link can read the ballots."
        )
    if session().state.tried and query.get("tried", TOO_LARGE) == TOO_LARGE:
        yield "The link leaves out the hypothetical. The file holds it."
    if session().has_private_names:
        yield "People's names are neither in the link nor in the file."


def in_use() -> None:
    """Say which ballots and rule a page shows, whether they are hypothetical, and what was done."""
    state = session()
    profile, state.on_show = state.profile, True
    draw.alert(state.trouble, kind="error")
    words = f"{profile.source.title or 'Your ballots'} · {size(profile)} · {state.rule.title}"
    if address.link_query("").get("ballots") == TOO_LARGE:
        words += " · Too many ballots for a link: to keep them, save them under Share."
    with st.container(horizontal=True, vertical_alignment="center", key="cc-in-use"):
        draw.small(words)
        widgets.undo_redo(state, "ballots")
        if state.state.shelved:
            st.button(
                "Back to your earlier ballots",
                on_click=state.unshelve,
                type="tertiary",
                key="unshelve",
            )
        if state.room:
            _follow_room()
    with st.container():
        if profile.source.agreed:
            draw.alert(*standing(state.decision()), kind="warning")
        if draw.hypothetical():
            _hypothetical()


def _hypothetical() -> None:
    state = session()
    with st.container(horizontal=True, vertical_alignment="center"):
        draw.alert(draw.hypothetical(), kind="warning")
        if state.state.tried:
            st.button("Back to the real ballots", on_click=state.drop_hypothetical)
        if state.state.tried and not state.room:
            st.button("Keep this", on_click=state.keep_hypothetical)


@st.fragment(run_every=3)
def _follow_room() -> None:
    """A note that is unticked, or a room that is deleted, leaves the screen by itself."""
    if session().refresh():
        st.rerun()
