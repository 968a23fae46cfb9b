"""Which room this visitor is in, and which they host. The address never keeps a secret."""

import secrets
from dataclasses import dataclass, field
from functools import partial
from typing import Any

import streamlit as st

from consent_core.rooms.host import Host
from consent_core.rooms.room import MAX_ROOMS, NoRoom, Room, plain_code
from consent_core.rooms.store import store
from pages.parts import draw
from pages.parts.room import notices
from pages.parts.room.steady import steady
from pages.parts.state import per_visit, session


@dataclass
class RoomAccess:
    """The page's link holds the room's code and ticket, which is enough to watch."""

    links: dict[str, str] = field(default_factory=dict, repr=False)
    """For each room that this browser hosts, ``CODE.secret``."""
    gone: set[str] = field(default_factory=set, repr=False)
    """Links that lead nowhere, for the browser to forget."""
    drafts: dict[str, str | bool] = field(default_factory=dict, repr=False)
    """What is typed and not yet used. A room's drafts have its code in their names."""
    batch: str = field(default_factory=secrets.token_hex)
    """Names the paper ballots that are being typed, so that they are added only once."""

    def host(self, room: Room) -> Host | None:
        """This browser's rights in a room, if it has any, for the round that is being drawn."""
        link = self.links.get(room.code)
        return _host(link).in_round(room.round) if link else None

    def hosted(self) -> list[Room]:
        """The rooms that this browser hosts, the latest first."""
        rooms = []
        for code, link in list(self.links.items()):
            try:
                rooms.append(_host(link).room())
            except NoRoom:
                self.forget(code)
        return sorted(rooms, key=lambda room: -room.expires)

    def follow(self, link: str) -> None:
        """Enter a room as its host, by the word in a host link."""
        room = _host(link).room()
        self.links[room.code] = f"{room.code}.{link.partition('.')[2]}"
        session().places["room"] = {"code": room.code, "k": room.ticket}

    def leave(self) -> None:
        """Go back to opening a room."""
        session().places["room"] = {}

    def forget(self, code: str) -> None:
        """Drop all that is kept of a room that is gone."""
        if code in self.links:
            self.gone.add(self.links.pop(code))
        self.drafts = {name: text for name, text in self.drafts.items() if code not in name}

    def room(self) -> Room | None:
        """The room as it is now."""
        self._hear_browser()
        if link := session().place("room").pop("host", ""):
            notices.attempt(notices.TOP, partial(self.follow, link))
        place, room = session().place("room"), None
        try:
            room = store().room(place["code"], place.get("k", "")) if "code" in place else None
        except NoRoom as error:
            self.leave()
            notices.post(notices.TOP, notices.Notice(str(error), "error"))
        return room

    def draft(self, name: str, default: str | bool = "", key: str = "") -> dict[str, Any]:
        """Arguments for a widget whose content outlasts other tabs, a reload and a restart."""
        value = self.drafts.get(name)
        return steady(
            key or name,
            value if type(value) is type(default) else default,
            lambda typed: self.drafts.update({name: typed}),
        )

    def typed(self, name: str, default: str = "") -> str:
        """What the box for a draft holds."""
        return str(self.drafts.get(name, default))

    def next_batch(self) -> None:
        """What is typed from now on are other paper ballots."""
        self.batch = secrets.token_hex()

    def _hear_browser(self) -> None:
        """Take in the links and drafts that the browser has kept, if it has answered this visit."""
        answer = (st.session_state.get("keeper") or {}).get("kept")
        if not isinstance(answer, dict) or answer.get("visit") != _visit():
            return
        if answer == st.session_state.get("keeper-heard"):
            return
        st.session_state["keeper-heard"] = answer
        links, drafts = answer.get("links"), answer.get("drafts")
        if isinstance(place := answer.get("place"), dict):
            session().places["room"] = {key: str(value) for key, value in place.items()}
            notices.post(notices.TOP, None)
        if isinstance(drafts, dict):
            self.drafts = drafts | self.drafts
        for link in map(str, links[:MAX_ROOMS] if isinstance(links, list) else []):
            if link not in self.links.values() and link not in self.gone:
                try:
                    self.links[_host(link).room().code] = link
                except NoRoom:
                    self.gone.add(link)
                    if (code := plain_code(_host(link).code)) and code not in self.links:
                        self.forget(code)

    def tell_browser(self) -> None:
        """Have the browser keep the links and drafts, and ask for those that it has."""
        data = {
            "visit": _visit(),
            "heard": "keeper-heard" in st.session_state,
            "links": list(self.links.values()),
            "gone": sorted(self.gone),
            "drafts": self.drafts,
            "place": session().place("room"),
        }
        draw.component("keeper")(data=data, key="keeper", on_kept_change=lambda: None)


def _host(link: str) -> Host:
    code, _, secret = link.partition(".")
    return Host(store(), code, secret)


def _visit() -> str:
    return str(st.session_state.setdefault("keeper-visit", secrets.token_hex(8)))


def room_access() -> RoomAccess:
    """This visitor's access."""
    return per_visit("room_access", RoomAccess)


def stage(room: Room) -> str:
    """Names a room's round, for whatever must not carry over into another."""
    return f"{room.code}-{room.round}"
