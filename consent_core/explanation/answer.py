"""Run the searches that an explanation needs, and return the finished view."""

import math
import time
from collections.abc import Callable, Hashable, Sequence
from dataclasses import InitVar, dataclass
from functools import partial
from typing import TypeVar

from consent_core.engine.model.cache import cached, known
from consent_core.engine.model.errors import require
from consent_core.engine.model.profile import Profile
from consent_core.engine.progress import offload, progress
from consent_core.engine.rules import Decision
from consent_core.engine.search.changes import PATIENCE, Remedy, find_remedy, is_quick
from consent_core.explanation.decision import DecisionView, closest
from consent_core.explanation.long_list import Query
from consent_core.explanation.option import OptionView


@dataclass(frozen=True)
class Explanation:
    """Why one option has consent or is blocked. ``str()`` gives the whole paragraph.

    ``headline`` is the verdict, ``sentences`` the reason and the nearest change, and ``short`` the
    reason in one line. Their wording may improve. In a notebook it draws itself, as Why? does.

    >>> from io import StringIO
    >>> from consent_core import decide, explain, read_profile
    >>> profile = read_profile(StringIO("6: a > b > c |\\n4: a > b | c"))
    >>> explain(decide(profile), "c").headline
    '“c” is blocked, although 6 of 10 accept it.'
    """

    headline: str
    sentences: tuple[str, ...]
    short: str
    notes: tuple[str, ...] = ()
    """Warnings that belong beside it."""
    drawing: InitVar[Callable[[], str] | None] = None
    """Draws it in a notebook. This is not a field, so that the explanation stays plain data."""

    def __post_init__(self, drawing: Callable[[], str] | None) -> None:
        object.__setattr__(self, "drawing", drawing)

    def _repr_html_(self) -> str | None:
        drawing = vars(self).get("drawing")
        return drawing() if drawing else None

    def __str__(self) -> str:
        return " ".join((self.headline, *self.sentences, *self.notes))


_SECONDS_AN_OPTION, _SECONDS_IN_ALL = 2.0, 20.0
_MOST_CELLS_SEARCHED = 2_000_000
T = TypeVar("T")


def _key(decision: Decision, column: int) -> Hashable:
    return "remedy", decision.spec, column


def search_remedy(decision: Decision, column: int) -> Remedy | None:
    """Find the nearest change that reverses a verdict, unless the profile is too large to search by default."""
    profile, work = decision.profile, partial(find_remedy, decision, column, _SECONDS_AN_OPTION)
    if profile.ranks.size > _MOST_CELLS_SEARCHED:
        return None
    return cached(profile, _key(decision, column), lambda: searched(profile, work, PATIENCE))


def searched(profile: Profile, work: Callable[[], T], seconds: float) -> T:
    """Run a search that watches its own deadline. If it runs as a job, it is killed a second after that."""
    return offload(0 if is_quick(profile) else math.inf, work, seconds + 1)


def is_at_hand(decision: Decision, column: int) -> bool:
    """Tell whether :func:`answer` would return at once."""
    profile = decision.profile
    too_many = profile.ranks.size > _MOST_CELLS_SEARCHED
    return too_many or is_quick(profile) or known(profile, _key(decision, column))


def answer(decision: Decision, column: int, wait: bool = True) -> OptionView:
    """Return an option's view. Without ``wait``, it lacks the nearest change if that is slow to find."""
    remedy = search_remedy(decision, column) if wait or is_at_hand(decision, column) else None
    return OptionView(decision, column, remedy)


def answers(decision: Decision, columns: Sequence[int]) -> list[OptionView]:
    """Return the views of some options. Once time is up, the rest get no nearest change."""
    deadline, views = time.monotonic() + _SECONDS_IN_ALL, []
    for done, column in enumerate(columns):
        progress(done / len(columns))
        views.append(answer(decision, column, time.monotonic() < deadline))
    return views


def overview(
    decision: Decision, most: int | None = None, wait: bool = True, query: Query | None = None
) -> DecisionView:
    """Return a decision's view, with its first ``most`` rows."""
    nearest = None if decision.consented else answer(decision, closest(decision).column, wait)
    return DecisionView(decision, nearest, most, query)


def _drawn(view: OptionView) -> str:
    from consent_core.library.notebook import explanation_cell

    return explanation_cell(view)


def explain(decision: Decision, option: str) -> Explanation:
    """Explain why an option has consent or is blocked, with the nearest change that would turn the verdict.

    The reason is the simplest true one. A veto is told in whole vetoes: the bigger a group of
    objectors, the more options it may veto, starting with the one that it likes least (Dong et al.,
    "Where Should Society Draw the Line?", 2026, the definition of DVC).

    >>> from io import StringIO
    >>> from consent_core import decide, read_profile
    >>> told = explain(decide(read_profile(StringIO("6: a > b > c |\\n4: a > b | c"))), "c")
    >>> told.headline
    '“c” is blocked, although 6 of 10 accept it.'
    >>> told.sentences[:2]
    ('4 voters object and put it last.', 'That is enough for a veto, which takes 4 voters here.')
    """
    require(decision, Decision, "explain")
    view = answer(decision, decision[option].column)
    told = tuple(map(str, (*view.reason.sentences, *view.changes)))
    notes = tuple(map(str, view.all_notes))
    return Explanation(str(view.headline), told, str(view.line), notes, partial(_drawn, view))
