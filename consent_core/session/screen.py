"""The base class of all screens, and the dispatcher for the actions that their controls name.

A control names an action as ``verb:argument``, such as ``option:3`` or ``rule:awvc``.
"""

import hashlib
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any, ClassVar, Self

from markupsafe import Markup

from consent_core.session.selection import SELECTION_ACTIONS, Selection
from consent_core.session.session import Session

Actions = Mapping[str, Callable[[Any, str], Any]]
"""For each verb, a function from a state and the action's argument to the next state."""
Effects = Mapping[str, Callable[[str], object]]
"""Handlers by verb, for actions that do more than change a screen's state, such as leaving the page."""
_PIECES = re.compile(r"(?<=\n)|(?<=</g>)|(?<=</tr>)")


class Screen:
    """One state of a screen. Subclasses are frozen dataclasses."""

    actions: ClassVar[Actions] = {}
    script: ClassVar[str] = "markup"
    """The script that shows it in the browser."""

    def draw(self) -> Markup:
        """Return the screen's markup."""
        raise NotImplementedError

    def after(self, action: str) -> Self:
        """Return the state to which an action leads. An unknown verb raises a ``KeyError``."""
        verb, _, argument = action.partition(":")
        following: Self = self.actions[verb](self, argument)
        return following

    def likely_actions(self) -> Iterable[str]:
        """Return the actions whose screens the browser should have ready."""
        return ()

    def next_states(self) -> Iterator[tuple[str, Self]]:
        """Yield each likely action with its state. Prefetching and publishing both follow this."""
        return ((action, self.after(action)) for action in self.likely_actions())

    @property
    def identity(self) -> object:
        """The cache key for prefetching, or None for none. Equal ``repr`` must mean equal next screens."""
        return None

    def after_search(self) -> Self | None:
        """If the screen was drawn without a slow search, return the state that waits for it."""
        return None

    def load(self, session: Session) -> Self:
        """Return this screen in the state that a session and its link hold."""
        return self

    def store(self, session: Session) -> None:
        """Write the state to a session, and so to its link."""


def _on_selection(change: Callable[[Selection, str], Selection]) -> Callable[[Any, str], Any]:
    return lambda state, argument: replace(state, selection=change(state.selection, argument))


@dataclass(frozen=True)
class BallotScreen(Screen):
    """A screen about the ballots in use. Its controls can change the rule and the option."""

    selection: Selection
    actions: ClassVar[Actions] = {
        verb: _on_selection(change) for verb, change in SELECTION_ACTIONS.items()
    }

    @classmethod
    def of(cls, session: Session) -> Self:
        """Return the screen in the state that a session holds."""
        return cls(session.selection).load(session)

    def load(self, session: Session) -> Self:
        return replace(self, selection=session.selection)

    def store(self, session: Session) -> None:
        session.select(self.selection)


def dispatch(session: Session, screen: Screen | None, action: str, effects: Effects) -> None:
    """Carry out an action of any page. An unknown verb raises a ``KeyError``."""
    verb, _, argument = action.partition(":")
    if screen and verb in screen.actions:
        screen.load(session).after(action).store(session)
    elif verb in SELECTION_ACTIONS:
        BallotScreen.of(session).after(action).store(session)
    else:
        {**session.effects, **effects}[verb](argument)


def frames(screen: Screen) -> dict[str, str]:
    """Draw the screen that follows each likely action."""
    return {action: state.draw() for action, state in screen.next_states()}


def packed(drawn: Mapping[str, str]) -> dict[str, object]:
    """Pack screens for a browser. They differ little, so each piece of markup is sent once."""
    pieces, numbered = dict[str, int](), {}
    for key, html in drawn.items():
        split = _PIECES.split(str(html))
        numbered[key] = [pieces.setdefault(piece, len(pieces)) for piece in split]
    return {"pieces": list(pieces), "frames": numbered}


def digest(*parts: object) -> str:
    """Return a short hash of a state, by which an action can name the state that it applies to."""
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:16]
