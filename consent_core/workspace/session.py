"""A visit: the workspace, with the switches and each page's place, and the link that holds them."""

from collections.abc import Callable, Mapping
from typing import Any
from urllib.parse import urlencode

from consent_core.formats.examples import FIRST, in_our_language
from consent_core.formats.link import MAX_LINK
from consent_core.model.errors import ConsentError
from consent_core.model.message import Message, Text, msg
from consent_core.model.profile import Profile
from consent_core.rules import RULES
from consent_core.rules.choice import WAYS, Choosing, read_choosing
from consent_core.views import warnings
from consent_core.views.groups import size
from consent_core.views.terms import terms_of
from consent_core.workspace import kept, link
from consent_core.workspace.workspace import Workspace

_ROOM_FOR_HOST = 200
_WITHOUT_BALLOTS = ("map", "learn", "room", "lab")
_SUMS_ONLY = ("budget-game", "veto-power")
_NOT_A_PLACE = (*link.KEYS, "notation", "presenting", "scene", "kept", "lang")


class Session(Workspace):
    """All that one visitor has chosen. It carries over from page to page."""

    def __init__(self, ballots: Profile | None = None, example: str = "", **settings: Any) -> None:
        super().__init__(ballots, example)
        self.notation = self.presenting = False
        self.places: dict[str, dict[str, str]] = {}
        """For each page, what else its link holds, such as a lesson's step."""
        self.page = ""
        self.on_show = False
        """Whether the page that is being drawn is about the ballots."""
        self.is_sharing = False
        """Whether a link on the page has asked for what the sidebar's Share opens."""
        self.top = ""
        """When a page changes this, the browser scrolls up."""
        self.opened = 0
        """How often a link has opened a section, which then scrolls into view."""
        self.afterwards: list[Callable[[], None]] = []
        """Work that waits until the page has been drawn."""
        self.awaited: Mapping[str, str] = {}
        """A link whose ballots the browser is being asked for."""
        self._kept: set[str] = set()
        self._mistyped: tuple[str, Text] | None = None
        vars(self).update(settings)

    def begin(self, path: str) -> None:
        """Start to draw a page."""
        self.page, self.on_show, self.afterwards, self.top = path, False, [], ""

    def place(self, path: str | None = None) -> dict[str, str]:
        """What else a page's link holds, by default this page's. The page may change it."""
        return self.places.setdefault(self.page if path is None else path, {})

    def restore(self, path: str, query: Mapping[str, str]) -> None:
        """Start from the link that opened the visit."""
        self.presenting, self.notation = (
            query.get("presenting") == "1",
            query.get("notation") == "1",
        )
        self.places[path] = {key: value for key, value in query.items() if key not in _NOT_A_PLACE}
        if "scene" in query:
            self.place("map")["scene"] = query["scene"]
        if query.get("ballots") == link.TOO_LARGE and query.get("kept"):
            self.awaited = dict(query)
        else:
            link.restore(self, query)

    def for_browser(self, query: Mapping[str, str]) -> dict[str, str] | None:
        """The name of ballots that the browser is to hand back, or to keep with their content."""
        name = query.get("kept")
        if not name or name in self._kept:
            return None
        return {"name": name, "content": "" if self.awaited else kept.packed(self.real_ballots)}

    def from_browser(self, name: str, content: object) -> None:
        """The browser has kept some ballots, or says what it had kept."""
        if not self.awaited:
            self._kept.add(name)
        elif name == self.awaited["kept"]:
            query, self.awaited = self.awaited, {}
            told = self.trouble
            link.restore(self, query, content)
            self.trouble = self.trouble or told

    def query(self, path: str) -> dict[str, str]:
        """The link that restores a page as it is. What does not fit stands as ``TOO_LARGE``."""
        if self.awaited:
            return dict(self.awaited)
        query = link.write(self)
        if (
            path in _WITHOUT_BALLOTS
            and query.get("example") == in_our_language(FIRST)
            and "tried" not in query
            and not self.on_show
        ):
            query.pop("option", None)
            del query["example"]
        query |= {switch: "1" for switch in ("notation", "presenting") if getattr(self, switch)}
        query |= {key: value for key, value in self.place("map").items() if key == "scene"}
        query |= self.places.get(path, {})
        spare = (
            ("tried", "ballots", "scene")
            if path == "map"
            else ("scene", "tried", "ballots", "config")
        )
        for key in spare:
            if key in query and len(urlencode(query)) > MAX_LINK - _ROOM_FOR_HOST:
                query[key] = link.TOO_LARGE
        if query.get("ballots") == link.TOO_LARGE:
            query["kept"] = kept.name_of(self.real_ballots)
        return query

    @property
    def in_use(self) -> list[Text]:
        """Which ballots and which rule, and whether a link can hold them."""
        profile = self.profile
        words = [profile.source.title or msg("frame-untitled"), size(profile), self.rule.title]
        too_large = self.query("").get("ballots") == link.TOO_LARGE
        return [*words, msg("frame-too-large")] if too_large else words

    @property
    def conventions(self) -> tuple[Message, ...]:
        """What "voters" are on a page that goes into the sums, if not simply all the people."""
        profile, view = self.profile, self.place().get("view")
        if self.page in _SUMS_ONLY or view not in (None, "examples", "upload", "paste", "generate"):
            about = self.page in ("why", "budget-game") and self.option in profile.options
            terms = terms_of(profile, profile.index(self.option) if about else None)
            by_shares = [msg("among-by-shares")] if profile.abstain and not about else []
            return (*terms.conventions, *by_shares)
        return ()

    @property
    def mark(self) -> str:
        """The words that mark whatever this page makes from hypothetical ballots; "" for real ones."""
        return str((self.on_show and warnings.hypothetical(self.ballots)) or "")

    def file_name(self, name: str) -> str:
        """A download's name, which says if the ballots on show are hypothetical."""
        return f"hypothetical-{name}" if self.mark else name

    def act(self, verb: str, rest: str) -> None:
        """Carry out an action that a control of any screen may name, such as ``option:3``."""
        key, _, value = rest.partition(":")
        match verb:
            case "option" if key.isdecimal() and int(key) < len(self.ballots.options):
                self.option = self.ballots.options[int(key)]
            case "rule" if key in RULES:
                self.use_rule(self.setting(key))
            case "use":
                try:
                    self.use_rule(RULES[key].at(value))
                except ConsentError as error:
                    self._mistyped = value, error.message
            case "choose":
                seed = self.choosing.seed if self.choosing else 0
                self.choosing = Choosing(key, seed) if key in WAYS else None
            case "seed" if self.choosing:
                try:
                    self.choosing, self.trouble = read_choosing(self.choosing.way, rest), ""
                except ConsentError as error:
                    self.trouble = error.message
            case "share":
                self.is_sharing = True
            case "place":
                self.place()[key] = value
            case "blanks" if key in ("object", "abstain"):
                self.use_blanks(key)
            case "view":
                self.place()["view"] = key
                self.opened += 1

    def mistake(self) -> tuple[str, Text] | None:
        """What has just been typed for a rule's parameter and refused, with the reason. It is told once."""
        typed, self._mistyped = self._mistyped, None
        return typed
