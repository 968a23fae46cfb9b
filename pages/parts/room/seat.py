"""Which room this visitor is in, and whether as its host. The address never keeps the secret."""

from collections.abc import Callable
from dataclasses import dataclass, field

import streamlit as st

from consent_core.errors import ConsentError
from consent_core.rooms.host import Host
from consent_core.rooms.reach import public_base
from consent_core.rooms.room import NoRoom, Room
from consent_core.rooms.store import store
from pages.parts import draw
from pages.parts.state import desk, kept


@dataclass
class Seat:
    """The page's link holds the room's code and ticket, which is enough to watch."""

    host: Host | None = None
    latest: str = field(default="", repr=False)
    """The code and secret of the room that this browser hosted last."""
    mistake: str = ""
    asked_browser: bool = False
    batches: list[tuple[str, int]] = field(default_factory=list)

    def attempt(self, action: Callable[[], object]) -> None:
        """Do something, or keep the reason why it failed."""
        self.mistake = ""
        try:
            action()
        except ConsentError as error:
            self.mistake = str(error)

    def take(self, code: str, secret: str) -> None:
        """Become the host, if the secret is right."""
        host = Host(store(), code, secret)
        room = host.room()
        self.host, self.latest = host, f"{room.code}.{secret}"
        desk().places["room"] = {"code": room.code, "k": room.ticket}

    def leave(self) -> None:
        """Go back to opening a room."""
        self.host, self.batches, desk().places["room"] = None, [], {}

    def follow(self, link: str) -> None:
        """Become the host by the word in a host link."""
        code, _, secret = link.partition(".")
        self.attempt(lambda: self.take(code, secret))

    def room(self) -> Room | None:
        """The room as it is now."""
        if link := desk().place("room").pop("host", ""):
            self.follow(link)
        place, room = desk().place("room"), None
        try:
            room = store().room(place["code"], place.get("k", "")) if "code" in place else None
        except NoRoom as error:
            self.leave()
            self.mistake = str(error)
        self._keep_in_browser(room.code if room else "")
        return room

    def _keep_in_browser(self, code: str) -> None:
        def found() -> None:
            self.asked_browser, self.latest = True, str(st.session_state["keeper"]["link"])
            if code:
                self.follow(self.latest)

        data = {
            "code": code,
            "link": self.latest if self.host else "",
            "asking": not self.asked_browser,
        }
        with st.container(key="cc-hidden-keeper"):
            draw.component("keeper")(data=data, key="keeper", on_link_change=found)


def seat() -> Seat:
    """This visitor's seat."""
    return kept("seat", Seat)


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
