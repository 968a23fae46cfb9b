"""The first page: four steps that introduce vetoes in a town of twenty people."""

from dataclasses import dataclass, replace
from functools import cache
from typing import ClassVar, Self

from markupsafe import Markup

from consent_core import locales
from consent_core.engine.hypothetical import with_rows
from consent_core.engine.model.message import msg
from consent_core.engine.model.profile import Profile
from consent_core.engine.rules import DEFAULT_RULE, judge
from consent_core.explanation.option import OptionView
from consent_core.formats.examples import FIRST, example_profile, in_our_language
from consent_core.session.link import number_in
from consent_core.session.screen import Actions, Screen
from consent_core.session.session import Session
from consent_core.ui.controls import Dial, Stop
from consent_core.ui.templates import fill

NEIGHBOURS, MOST_NEIGHBOURS = 6, 9
STEPS, _VETO_STEP = 4, 3
_SIZES = range(1, MOST_NEIGHBOURS + 1)
_CAR_PARK, _NIGHT_CLUB = 3, 4


def town(neighbours: int) -> Profile:
    """Return the first example with this many neighbours. Its last group is resized to keep twenty voters."""
    usual = example_profile(in_our_language(FIRST))
    counts = usual.counts.copy()
    counts[-1] += counts[0] - neighbours
    counts[0] = neighbours
    rows = [row for row, count in enumerate(counts) if count]
    return with_rows(usual, rows, counts[rows])


def _action(step: int, neighbours: int = NEIGHBOURS) -> str:
    """Return an action that encodes the whole state, so that a tap which arrives twice does no harm."""
    return f"town:{step}:{neighbours}"


@cache
def _drawn(step: int, neighbours: int, language: str) -> Markup:
    decision = judge(town(neighbours), DEFAULT_RULE)
    view = OptionView(decision, _CAR_PARK if step == STEPS else _NIGHT_CLUB)
    stops = tuple(Stop(_action(step, k), (k - 1) / (MOST_NEIGHBOURS - 1), str(k)) for k in _SIZES)
    dial = Dial(msg("start-dial"), stops, stops[neighbours - 1]) if step >= _VETO_STEP else None
    return fill("start.html", step=step, steps=STEPS, action=_action, view=view, dial=dial)


@dataclass(frozen=True)
class StartState(Screen):
    """A step of the introduction, and the number of neighbours in the town."""

    step: int = 1
    neighbours: int = NEIGHBOURS
    actions: ClassVar[Actions] = {"town": lambda _, state: StartState(*map(int, state.split(":")))}

    def draw(self) -> Markup:
        return _drawn(self.step, self.neighbours, locales.language.get())

    def likely_actions(self) -> list[str]:
        dialled = (_action(step, size) for step in (_VETO_STEP, STEPS) for size in _SIZES)
        return [_action(1), _action(2), *dialled]

    @property
    def identity(self) -> object:
        return "town"

    def load(self, session: Session) -> Self:
        place = session.place()
        step = number_in(place, "step", 1, STEPS, _VETO_STEP if "neighbours" in place else 1)
        count = number_in(place, "neighbours", 1, MOST_NEIGHBOURS, NEIGHBOURS)
        return replace(self, step=step, neighbours=count if step >= _VETO_STEP else NEIGHBOURS)

    def store(self, session: Session) -> None:
        session.update_link(step=str(self.step), neighbours=str(self.neighbours))
