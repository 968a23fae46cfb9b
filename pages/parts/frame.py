"""What stands around every page: styles, switches, the link, and what is in use."""

from functools import partial
from urllib.parse import urlencode, urlsplit

import streamlit as st

from consent_core.assets import asset_text
from consent_core.formats import stored
from consent_core.reasons.overview import size, standing
from consent_core.space.files import write_scene
from pages.parts import address, draw
from pages.parts.map.board import board
from pages.parts.state import bound_to, desk


def dress(path: str) -> None:
    """Load the styles, and start a page."""
    desk().page, desk().on_show = path, False
    sheets = ["content", "app", "ballot", *["presenting"] * desk().presenting]
    st.html(f"<style>{''.join(asset_text(f'styles/{name}.css') for name in sheets)}</style>")


def sidebar(path: str) -> None:
    """The switches that hold on every page."""
    state = desk()
    with st.sidebar:
        st.toggle("Paper's notation", **bound_to(state, "notation"))
        st.toggle("Presenting", **bound_to(state, "presenting"))
        if any(state.ballots.names):
            st.toggle("Show people's names", **bound_to(state, "names"))
        if not state.presenting and st.button("Share", icon=":material/link:"):
            _share(path)


@st.dialog("Share this view")
def _share(path: str) -> None:
    query, profile = address.link_query(path), desk().profile
    url = str(st.context.url or "").partition("?")[0]
    if query.get("scene" if path == "map" else "ballots") == "large":
        draw.alert("This is too much for a link. Send the file instead.", kind="warning")
    else:
        st.code(f"{url}?{urlencode(query)}", language=None)
        draw.say(
            "The link holds the ballots themselves, the rule and the option. Nothing is stored on "
            "the server, and anyone who has the link can read the ballots."
        )
        if urlsplit(url).hostname in ("localhost", "127.0.0.1", "::1"):
            draw.alert("This link opens on this computer only. To reach others, send the file.")
    if path == "map":
        draw.save("The scene as a file", partial(write_scene, board().scene), "shared-scene.json")
    else:
        draw.save("Ballots as a file", lambda: stored.write(profile), "shared-ballots.json")


def in_use() -> None:
    """Say which ballots and rule a page shows, and whether they are hypothetical."""
    state = desk()
    profile, state.on_show = state.profile, True
    draw.alert(state.trouble, kind="error")
    words = f"{profile.source.title or 'Your ballots'} · {size(profile)} · {state.rule.title_at(state.value())}"
    if address.link_query("").get("ballots") == "large":
        words += " · Too many ballots for a link, so a reload forgets them: save them under Share."
    if state.shelved:
        with st.container(horizontal=True, vertical_alignment="center"):
            draw.small(words)
            st.button(
                "Back to your earlier ballots",
                on_click=state.unshelve,
                type="tertiary",
                icon=":material/undo:",
            )
    else:
        draw.small(words)
    if profile.source.agreed:
        draw.alert(*standing(state.decision()), kind="warning")
    if draw.hypothetical():
        with st.container(horizontal=True, vertical_alignment="center", wrap=False):
            draw.alert(draw.hypothetical(), kind="warning")
            if state.tried:
                st.button("Undo", on_click=state.undo, key="undo-tried", icon=":material/undo:")
