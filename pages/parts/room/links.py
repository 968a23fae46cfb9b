"""The app's addresses, for this browser and for phones."""

import streamlit as st

from consent_core.rooms.host import Host
from consent_core.rooms.reach import public_base, vote_url
from consent_core.rooms.room import Room
from consent_core.rooms.store import pass_key
from pages.parts import draw


def shared_device_url(host: Host, room: Room) -> str:
    """The voting page for a device that people take turns at. Each gets an empty ballot."""
    return f"{vote_url(own_base(), room)}#pass={pass_key(host.secret)}"


def own_base() -> str:
    """The app's address as this browser sees it."""
    return (
        str(st.context.url or "http://localhost")
        .partition("?")[0]
        .rstrip("/")
        .removesuffix("/room")
    )


def outside_base() -> str | None:
    """The app's address for other devices, if they can reach it."""
    return public_base(own_base(), st.get_option("server.address"), st.get_option("server.port"))


def phones_base() -> str | None:
    """The same; if there is none, say so, and how to get one."""
    base = outside_base()
    if base is None and st.get_option("server.address") in ("0.0.0.0", "::"):
        draw.alert(
            "This computer's address on the network could not be found. Join a network, or start the app "
            "with CONSENT_PUBLIC_URL set to that address, like http://192.168.1.20:8501.",
            kind="warning",
        )
    elif base is None:
        draw.alert(
            "Phones cannot reach this app: it listens on this computer only. To let them in, stop it "
            "and start it as below (in a checkout: python run.py --host 0.0.0.0). Rooms are kept.",
            kind="warning",
        )
        st.code("consent --host 0.0.0.0", language=None)
    return base
