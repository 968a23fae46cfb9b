"""The messages that answer a host's click: an error, a question or a confirmation."""

import secrets
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import Literal

from consent_core.engine.model.errors import ConsentError, Question
from consent_core.engine.model.message import Text, msg

TOP = "top"
Action = Callable[..., "Notice | None"]
"""Takes the answers to its own questions as keywords."""


@dataclass(frozen=True)
class Notice:
    """Words, and the buttons that answer them."""

    text: Text
    kind: Literal["warning", "error", "success"]
    buttons: Mapping[Text, Action] = field(default_factory=dict)
    on_top: bool = False
    """Whether it stands at the top of the page, because its action removes its own place."""
    recommends_first: bool = False
    """Whether the first button is drawn as the main one."""
    id: str = field(default_factory=lambda: secrets.token_hex(4))


def confirmation(text: Text, yes: Text, action: Action) -> Notice:
    """Asks before something that cannot be undone."""
    return Notice(text, "warning", {yes: action, msg("host-cancel"): lambda: None})


@dataclass
class Notices:
    """The latest notice, and the place on the page where it belongs."""

    latest: Notice | None = None
    where: str = TOP
    _seen: bool = False
    _drawn: bool = False

    def post(self, where: str, notice: Notice | None) -> None:
        """Put a notice in place of the last one."""
        self.latest, self._seen = notice, False
        self.where = TOP if notice and notice.on_top else where

    def attempt(self, where: str, action: Action) -> bool:
        """Do something, and post what came of it. Returns whether it was done."""
        try:
            self.post(where, action())
        except Question as question:
            answers = {each.text: partial(action, **each.settings) for each in question.choices}
            self.post(where, Notice(question.text, "warning", answers))
        except ConsentError as error:
            self.post(where, Notice(error.message, "error"))
        else:
            return True
        return False

    def once(self, where: str, action: Action) -> Callable[[], None]:
        """Return an attempt that is not made again after it has succeeded, however often it is called."""
        done = False

        def attempt() -> None:
            nonlocal done
            done = done or self.attempt(where, action)

        return attempt

    def begin_page(self) -> None:
        """The page is about to be drawn."""
        self._drawn = False

    def at(self, where: str) -> Notice | None:
        """Return the notice to draw at a place."""
        if self.where != where:
            return None
        self._seen = self._drawn = True
        return self.latest

    def end_page(self) -> None:
        """A new fault whose place has gone moves to the top. Any other notice goes with its place."""
        if self._drawn or self.latest is None or self.where == TOP:
            return
        is_new_fault = self.latest.kind == "error" and not self._seen
        self.post(TOP, self.latest if is_new_fault else None)
