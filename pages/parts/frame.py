"""What stands around every page: styles, switches, the link, and what is in use."""

from functools import partial
from urllib.parse import urlencode, urlsplit

import streamlit as st

from consent_core.assets import app_styles, style_text
from consent_core.engine.model.message import msg, tr
from consent_core.explanation.warnings import estimated, standing_warnings
from consent_core.session.browser_storage import as_json
from consent_core.session.link import TOO_LARGE, what_it_holds
from consent_core.ui.server import Shell
from pages.parts import draw, language, widgets
from pages.parts.adapter import Callback, bound_to, session
from pages.parts.map.map_state import map_state


def apply_styles() -> None:
    """Load the styles that the page's shell lacks, and have them follow the theme."""
    with st.container(key="cc-hidden-theme"):
        draw.component("theme")(key="theme")
    presenting = session().presenting
    if not Shell.has_styled:
        st.html(f"<style>{app_styles(presenting)}</style>")
    elif presenting:
        st.html(f"<style>{style_text('presenting')}</style>")


def sidebar(path: str) -> None:
    """Show the switches that hold on every page."""
    state = session()
    with st.sidebar:
        for switch in ("notation", "presenting", "names"):
            if switch != "names" or state.has_private_names:
                st.toggle(tr(f"frame-{switch}"), **bound_to(state, switch))
        pressed = not state.presenting and st.button(tr("frame-share"), icon=":material/link:")
        language.switch()
    if pressed or state.is_sharing:
        state.is_sharing = False
        st.dialog(tr("frame-share-title"))(_share)(path)


def _share(path: str) -> None:
    state, query = session(), session().query(path)
    query.pop("names", None)  # Only whoever brought the names misses them.
    url = str(st.context.url or "").partition("?")[0]
    if query.get("scene" if path == "map" else "ballots") == TOO_LARGE:
        draw.alert(msg("frame-share-too-much"), kind="warning")
    else:
        st.code(f"{url}?{urlencode(query)}", language=None)
        draw.say(*what_it_holds(state, query))
        if urlsplit(url).hostname in ("localhost", "127.0.0.1", "::1"):
            draw.alert(msg("frame-share-local"))
    if path == "map":
        scene = map_state().file_text
        draw.save(msg("frame-share-scene"), scene, "shared-scene.json", marked=False)
    else:
        ballots = partial(as_json, state.ballots)
        draw.save(msg("frame-share-ballots"), ballots, "shared-ballots.json")


def in_use() -> None:
    """Say which ballots a page shows, whether they are hypothetical, and what was done.

    It takes one row either way, so that a picture stays under the finger that has changed it.
    """
    state = session()
    profile, state.on_show = state.profile, True
    draw.alert(state.trouble, kind="error")
    with st.container(horizontal=True, vertical_alignment="center", key="cc-in-use"):
        if state.mark:
            draw.alert(state.mark, kind="warning")
        else:
            draw.small(" · ".join(map(str, state.in_use)))
        for key, offered, action in (
            ("frame-keep", state.state.tried and not state.room, state.keep_hypothetical),
            ("frame-back-to-real", state.state.tried, state.drop_hypothetical),
            ("frame-unshelve", state.state.shelved, state.unshelve),
        ):
            if offered:
                st.button(tr(key), key, on_click=Callback(action), type="tertiary")
        if not state.presenting:
            widgets.undo_redo(state, "ballots")
        if state.room:
            _follow_room()
    with st.container():
        draw.small(*state.conventions, estimated(profile) or "")
        if profile.source.agreed or profile.source.warnings:
            draw.alert(*standing_warnings(state.decision()), kind="warning")


@st.fragment(run_every=3)
def _follow_room() -> None:
    """Redraw the page when a note is unticked or the room is deleted."""
    if session().refresh():
        st.rerun()
