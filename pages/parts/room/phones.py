"""Letting phones in: the QR code, or the button that starts a listener for them."""

from functools import partial
from urllib.parse import urlsplit

import streamlit as st

from consent_core.assets import APP_FOLDER
from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import msg, tr
from consent_core.rooms.model import Room
from consent_core.rooms.screens.actions import HostActions
from consent_core.rooms.voting import listener
from consent_core.rooms.voting.public_url import qr_html, vote_url
from pages.parts import draw
from pages.parts.room.shared import button, notice, outside_base, own_base, phones_base


def _may_listen() -> bool:
    """Tell whether phones need a listener, and whether this visitor may start one."""
    base_path = st.get_option("server.baseUrlPath") or urlsplit(own_base()).path
    is_own = listener.is_own_browser(st.context.headers, st.context.ip_address, base_path)
    return is_own and outside_base() is None


def _let_in(actions: HostActions) -> None:
    if not _may_listen():
        raise ConsentError(msg("phones-not-here"))
    listener.start(actions.host.room().code, st.get_option("server.port"))


def way_in(room: Room, actions: HostActions | None) -> None:
    """Show the QR code, or else what it takes to get one."""
    if base := phones_base(room):
        draw.markup(qr_html(vote_url(base, room)), "qr")
    elif _may_listen() and actions:
        with st.container(border=True):
            draw.say(tr("phones-about"))
            button("phones-let-in", "phones", partial(_let_in, actions), type="primary")
            notice("phones")
    elif _may_listen():
        draw.alert(tr("phones-wait"))
    elif st.get_option("server.address") in ("0.0.0.0", "::"):
        draw.alert(tr("host-no-address"), kind="warning")
    else:
        draw.alert(tr("host-unreachable"), kind="warning")
        command = "python3 run.py" if (APP_FOLDER / "run.py").exists() else "consent"
        st.code(f"{command} --host 0.0.0.0", language=None)


def switch(actions: HostActions) -> None:
    """Offer to stop the room's listener, or after the reveal, to start it so that phones get the result."""
    code = actions.room.code
    with st.container(horizontal=True, vertical_alignment="center"):
        if url := listener.url_of(code):
            draw.small(tr("phones-are-in", address=url.partition("://")[2]))
            button("phones-stop", "phones", partial(listener.stop, code), type="tertiary")
        elif actions.room.state == "revealed" and _may_listen():
            button("phones-let-in", "phones", partial(_let_in, actions), type="tertiary")
            notice("phones")
