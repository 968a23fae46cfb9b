"""A visitor's session: their workspace, the switches, each page's parameters, and the link for them."""

from collections.abc import Callable, Hashable, Mapping
from dataclasses import replace
from typing import Any
from urllib.parse import urlencode

from consent_core.engine.model.message import Message, Text, msg
from consent_core.engine.model.profile import Profile
from consent_core.explanation import warnings
from consent_core.explanation.terms import size, terms_of
from consent_core.formats.examples import FIRST, in_our_language
from consent_core.formats.link import MAX_LINK
from consent_core.session import link
from consent_core.session.selection import Selection
from consent_core.session.workspace import Workspace
from consent_core.ui.controls import Mistake

_ROOM_FOR_HOST = 200
_WITHOUT_BALLOTS = ("map", "learn", "room", "lab")
_SUMS_ONLY = ("budget-game", "veto-power")
_WITHOUT_SUMS = ("examples", "upload", "paste", "generate", "edit")
_LEFT_OUT, _LEFT_OUT_OF_MAP = ("scene", "tried", "ballots", "config"), ("tried", "ballots", "scene")
"""The parameters that are dropped from a link that is too long, in this order."""
_NOT_A_PLACE = (*link.KEYS, "notation", "presenting", "scene", "kept", "lang")


class Session(Workspace):
    """All that one visitor has chosen. It carries over from page to page."""

    def __init__(self, ballots: Profile | None = None, example: str = "", **settings: Any) -> None:
        super().__init__(ballots, example)
        self.notation = self.presenting = False
        self.places: dict[str, dict[str, str]] = {}
        """For each page, its own parameters in the link, such as a lesson's step."""
        self.page = ""
        self.on_show = False
        """Whether the page that is being drawn is about the ballots."""
        self.is_sharing = False
        """Whether a control on the page has asked to open the Share dialog."""
        self.top = ""
        """When a page changes this, the browser scrolls up."""
        self.opened = 0
        """Counts how often a link has opened a section. When it changes, the section scrolls into view."""
        self.afterwards: list[Callable[[], None]] = []
        """Work that waits until the page has been drawn."""
        self.awaited: Mapping[str, str] = {}
        """The parameters of a link whose ballots are still being fetched from the browser's storage."""
        self._kept: set[str] = set()
        self.mistake: Mistake | None = None
        """The input that was just typed into a box and rejected, if any. It is shown for one run."""
        self.memory: dict[Hashable, Any] = {}
        """What screens remember outside the link, such as a play of the Budget game."""
        vars(self).update(settings)

    def begin(self, path: str) -> None:
        """Start to draw a page."""
        self.page, self.on_show, self.afterwards, self.top = path, False, [], ""

    def place(self, path: str | None = None) -> dict[str, str]:
        """Return the mutable parameters that a page keeps in the link, by default this page's."""
        return self.places.setdefault(self.page if path is None else path, {})

    def move_to(self, path: str, query: Mapping[str, str]) -> None:
        """Take a page's own parameters from a link, and leave the ballots and the rule as they are."""
        self.places[path] = {key: value for key, value in query.items() if key not in _NOT_A_PLACE}

    def restore(self, path: str, query: Mapping[str, str]) -> None:
        """Start from the link that opened the visit."""
        self.presenting = query.get("presenting") == "1"
        self.notation = query.get("notation") == "1"
        self.move_to(path, query)
        if "scene" in query:
            self.place("map")["scene"] = query["scene"]
        if query.get("ballots") == link.TOO_LARGE and query.get("kept"):
            self.awaited = dict(query)
        else:
            link.restore(self, query)

    def for_browser(self, query: Mapping[str, str]) -> dict[str, str] | None:
        """Return what to ask of the browser's storage: to keep large ballots, or to hand them back."""
        name = query.get("kept")
        if not name or name in self._kept:
            return None
        return {"name": name, "content": "" if self.awaited else link.packed(self.real_ballots)}

    def from_browser(self, name: str, content: object) -> None:
        """Take the browser's answer, which confirms that it has kept ballots, or hands them back."""
        if not self.awaited:
            self._kept.add(name)
        elif name == self.awaited["kept"]:
            query, self.awaited = self.awaited, {}
            told = self.trouble
            link.restore(self, query, content)
            self.trouble = self.trouble or told

    def query(self, path: str) -> dict[str, str]:
        """Return the link parameters that restore a page. A value that does not fit becomes ``TOO_LARGE``."""
        if self.awaited:
            return dict(self.awaited)
        query = link.write(self)
        is_untouched = query.get("example") == in_our_language(FIRST) and "tried" not in query
        if is_untouched and path in _WITHOUT_BALLOTS and not self.on_show:
            query.pop("option", None)
            del query["example"]
        query |= {switch: "1" for switch in ("notation", "presenting") if getattr(self, switch)}
        query |= {key: value for key, value in self.place("map").items() if key == "scene"}
        query |= self.places.get(path, {})
        for key in _LEFT_OUT_OF_MAP if path == "map" else _LEFT_OUT:
            if key in query and len(urlencode(query)) > MAX_LINK - _ROOM_FOR_HOST:
                query[key] = link.TOO_LARGE
        if query.get("ballots") == link.TOO_LARGE:
            query["kept"] = link.name_of(self.real_ballots)
        return query

    @property
    def in_use(self) -> list[Text]:
        """Words for the ballots and the rule in use, with a warning if no link can hold them."""
        profile = self.profile
        words = [profile.source.title or msg("frame-untitled"), size(profile), self.rule.title]
        too_large = self.query("").get("ballots") == link.TOO_LARGE
        return [*words, msg("frame-too-large")] if too_large else words

    @property
    def conventions(self) -> tuple[Message, ...]:
        """Notes on what "voters" means in this page's sums, if it is not simply all the people."""
        profile, view = self.profile, self.place().get("view")
        if self.page in _SUMS_ONLY or (view and view not in _WITHOUT_SUMS):
            about = self.page in ("why", "budget-game") and self.option in profile.options
            terms = terms_of(profile, profile.index(self.option) if about else None)
            by_shares = [msg("blanks-by-shares")] if profile.abstain and not about else []
            return (*terms.conventions, *by_shares)
        return ()

    @property
    def mark(self) -> str:
        """The warning for anything that this page makes from hypothetical ballots, or "" for real ones."""
        return str((self.on_show and warnings.hypothetical(self.ballots)) or "")

    def file_name(self, name: str) -> str:
        """Return a download's name, which says if the ballots on show are hypothetical."""
        return f"hypothetical-{name}" if self.mark else name

    @property
    def selection(self) -> Selection:
        return replace(super().selection, notation=self.notation, mistake=self.mistake)

    def select(self, selection: Selection) -> None:
        """Take over the rule, the option and the way of choosing from a screen's state."""
        self.use_rule(selection.rule)
        self.option, self.mistake = selection.option, selection.mistake
        if selection.choosing != self.choosing:
            self.choosing, self.trouble = selection.choosing, ""
        if self.mistake and self.mistake.box == "seed":
            self.trouble = self.mistake.reason

    def update_link(self, **values: str) -> None:
        """Set parameters of this page's link. An empty value removes one."""
        place = self.place()
        place.update(values)
        for key in [key for key, value in values.items() if not value]:
            del place[key]

    def open_section(self, slug: str) -> None:
        """Open a section of this page, and scroll to it."""
        self.update_link(view=slug)
        self.opened += 1

    @property
    def effects(self) -> dict[str, Callable[[str], object]]:
        """The actions that any page may use, besides those that change the selection."""
        return {
            "share": lambda _: setattr(self, "is_sharing", True),
            "place": lambda setting: self.update_link(**dict([setting.split(":", 1)])),
            "blanks": self.use_blanks,
            "view": self.open_section,
        }
