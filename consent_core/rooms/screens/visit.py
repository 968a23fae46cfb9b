"""A visitor's state on the Room page: the rooms that they host, their drafts, and the latest notice.

A notice answers a host's click with an error, a question or a confirmation. No secret ever stays in
the page's address.
"""

import secrets
import time
from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import partial
from typing import Any, Literal

from consent_core.engine.model.errors import ConsentError, Question
from consent_core.engine.model.message import Text, msg
from consent_core.rooms.codes import plain_code
from consent_core.rooms.dates import DAY
from consent_core.rooms.model import MAX_ROOMS, Room
from consent_core.rooms.storage.host import Host
from consent_core.rooms.storage.store import store
from consent_core.session.link import number_in
from consent_core.session.workspace import NoRoom, RoomRound

TOP = "top"
Action = Callable[..., "Notice | None"]
"""What a button does. It takes the answers to its own questions as keywords."""


@dataclass(frozen=True)
class Notice:
    """A message to the host, and the buttons that answer it."""

    text: Text
    kind: Literal["warning", "error", "success"]
    buttons: Mapping[Text, Action] = field(default_factory=dict)
    on_top: bool = False
    """Whether to show it at the top of the page, because its action removes the section that it belongs to."""
    recommends_first: bool = False
    """Whether the first button is drawn as the main one."""
    id: str = field(default_factory=lambda: secrets.token_hex(4))


def confirmation(text: Text, yes: Text, action: Action) -> Notice:
    """Ask before something that cannot be undone."""
    return Notice(text, "warning", {yes: action, msg("host-cancel"): lambda: None})


def asking(question: Question, action: Action) -> Notice:
    """Return a question with a button for each answer, which ``action`` takes as keywords."""
    answers = {each.text: partial(action, **each.settings) for each in question.choices}
    return Notice(question.text, "warning", answers)


@dataclass
class Notices:
    """The latest notice, and the slot on the page where it belongs."""

    latest: Notice | None = None
    where: str = TOP
    _seen: bool = False
    _drawn: bool = False

    def post(self, where: str, notice: Notice | None) -> None:
        """Replace the latest notice."""
        self.latest, self._seen = notice, False
        self.where = TOP if notice and notice.on_top else where

    def attempt(self, where: str, action: Action) -> bool:
        """Run an action and post its notice or its error. Return whether it succeeded."""
        try:
            self.post(where, action())
        except Question as question:
            self.post(where, asking(question, action))
        except ConsentError as error:
            self.post(where, Notice(error.message, "error"))
        else:
            return True
        return False

    def once(self, where: str, action: Action) -> Callable[[], None]:
        """Return a callback that attempts an action, and does nothing once that has succeeded."""
        done = False

        def attempt() -> None:
            nonlocal done
            done = done or self.attempt(where, action)

        return attempt

    def at(self, where: str) -> Notice | None:
        """Return the notice to draw in the slot ``where``, or None."""
        if self.where != where:
            return None
        self._seen = self._drawn = True
        return self.latest

    @contextmanager
    def drawing_page(self) -> Iterator[None]:
        """Wrap a page's drawing. If the notice's slot was not drawn, move a new error to the top, or drop it."""
        self._drawn = False
        yield
        if self.latest and not self._drawn and self.where != TOP:
            is_new_error = self.latest.kind == "error" and not self._seen
            self.post(TOP, self.latest if is_new_error else None)


_BROWSER_DAYS = 7
"""Safari deletes what a site has stored after so many days without a visit."""


@dataclass
class RoomVisit:
    """One visitor's state on the Room page."""

    place: Callable[[], dict[str, str]]
    """Returns the parameters of the page's link. The room's code and ticket are enough to watch."""
    links: dict[str, str] = field(default_factory=dict, repr=False)
    """For each room that this browser hosts, ``CODE.secret``."""
    saved: set[str] = field(default_factory=set, repr=False)
    """The codes of the rooms whose host link is also kept outside this browser."""
    gone: set[str] = field(default_factory=set, repr=False)
    """Host links of rooms that no longer exist, which the browser should forget."""
    drafts: dict[str, str | bool] = field(default_factory=dict, repr=False)
    """The form input that has not been submitted yet. A room's drafts have its code in their names."""
    batch: str = field(default_factory=secrets.token_hex)
    """A name for the paper ballots that are being typed, so that they are added only once."""
    notices: Notices = field(default_factory=Notices)
    _heard: dict[str, Any] = field(default_factory=dict, repr=False)

    def host(self, room: Room) -> Host | None:
        """Return a ``Host`` for the room's current round, or None if this browser does not host the room."""
        link = self.links.get(room.code)
        return _host(link).in_round(room.round) if link else None

    def hosted(self) -> list[Room]:
        """Return the rooms that this browser hosts, the latest first."""
        rooms = []
        for code, link in list(self.links.items()):
            try:
                rooms.append(_host(link).room())
            except NoRoom:
                self.forget(code)
        return sorted(rooms, key=lambda room: -room.expires)

    def follow(self, link: str, is_saved: bool = False) -> None:
        """Enter a room as its host, by the ``CODE.secret`` of a host link."""
        room = _host(link).room()
        self.links[room.code] = f"{room.code}.{link.partition('.')[2]}"
        self.enter(room)
        if is_saved:
            self.saved.add(room.code)

    def must_save_link(self, room: Room) -> bool:
        """Tell whether the host must save their link, because the room may outlast the browser's storage."""
        return room.code not in self.saved and room.expires > time.time() + _BROWSER_DAYS * DAY

    def enter(self, room: Room | RoomRound | None) -> None:
        """Point the page's link at a room's current round, or with None, at the form that opens a room."""
        self.place().clear()
        if room:
            self.place().update(code=room.code, k=room.ticket)

    def round_shown(self, room: Room) -> int:
        """Return an earlier round if the link names one, and else the room's present one."""
        return number_in(self.place(), "round", 1, room.round, room.round)

    def forget(self, code: str) -> None:
        """Drop all that is kept of a room that is gone."""
        if code in self.links:
            self.gone.add(self.links.pop(code))
        self.saved.discard(code)
        for name in [name for name in self.drafts if code in name]:
            del self.drafts[name]

    def room(self) -> Room | None:
        """Return the room that the link names, as it is now."""
        place = self.place()
        if link := place.pop("host", ""):
            self.notices.attempt(TOP, partial(self.follow, link, True))
        try:
            return store().room(place["code"], place.get("k", "")) if "code" in place else None
        except NoRoom as error:
            self.enter(None)
            self.notices.post(TOP, Notice(error.message, "error"))
            return None

    def draft(self, name: str, default: str | bool = "") -> str | bool:
        """Return a draft's value, or ``default`` if it is missing or the browser has stored the wrong type."""
        value = self.drafts.get(name, default)
        return value if type(value) is type(default) else default

    def type_in(self, name: str, value: str | bool) -> None:
        """Store a draft."""
        self.drafts[name] = value

    def typed(self, name: str, default: str = "") -> str:
        """Return what the box for a draft holds."""
        return str(self.draft(name, default))

    def chosen(self, name: str, choices: Collection[str]) -> str:
        """Return which of some choices a draft holds, by default the first."""
        return self.typed(name) if self.typed(name) in choices else next(iter(choices))

    def hear(self, answer: Any, visit: str) -> None:
        """Merge in the links and drafts from the browser's storage, if ``answer`` is new and is for this visit.

        Only the browser sees a URL's fragment, so it also reports a host link that it has opened.
        """
        if not isinstance(answer, dict) or answer.get("visit") != visit or answer == self._heard:
            return
        self._heard = answer
        links, saved, drafts = answer.get("links"), answer.get("saved"), answer.get("drafts")
        if opened := answer.get("opened"):
            self.place()["host"] = str(opened)
        if isinstance(drafts, dict):
            self.drafts |= drafts | self.drafts
        for link in map(str, links[:MAX_ROOMS] if isinstance(links, list) else []):
            if link not in self.links.values() and link not in self.gone:
                self._take(link)
        if isinstance(saved, list):
            self.saved.update(code for code in self.links if code in saved)

    def _take(self, link: str) -> None:
        try:
            self.links[_host(link).room().code] = link
        except NoRoom:
            self.gone.add(link)
            if (code := plain_code(_host(link).code)) and code not in self.links:
                self.forget(code)

    def to_keep(self, visit: str) -> dict[str, Any]:
        """Return what the browser should store. ``keeper.js`` replies with what it has stored."""
        return {
            "visit": visit,
            "heard": self._heard.get("visit") == visit,
            "links": list(self.links.values()),
            "saved": sorted(self.saved),
            "gone": sorted(self.gone),
            "drafts": self.drafts,
        }


def _host(link: str) -> Host:
    code, _, secret = link.partition(".")
    return Host(store(), code, secret)
