"""From a decision to its views: the searches run here, and every front end draws what comes back."""

import math
import time
from collections.abc import Callable, Hashable, Sequence
from functools import partial
from typing import TypeVar

from consent_core import workers
from consent_core.model import ports
from consent_core.model.errors import require
from consent_core.model.measures import cached, known
from consent_core.model.profile import Profile
from consent_core.rules import Decision
from consent_core.search.changes import is_quick
from consent_core.search.found import Remedy
from consent_core.search.remedy import PATIENCE, find_remedy
from consent_core.views.decision import DecisionView, closest, decision_view
from consent_core.views.explanation import Explanation
from consent_core.views.long_list import Query
from consent_core.views.option import OptionView, all_notes, option_view, option_words

__all__ = ["Explanation", "answer", "answers", "explain", "is_quick", "overview"]

_SECONDS_AN_OPTION, _SECONDS_IN_ALL = 2.0, 20.0
_MOST_CELLS_SEARCHED = 2_000_000
T = TypeVar("T")


def _key(decision: Decision, column: int) -> Hashable:
    return "remedy", decision.spec, column


def search_remedy(decision: Decision, column: int) -> Remedy | None:
    """The nearest change that turns a verdict; None for more ballots than can be searched unasked."""
    profile, work = decision.profile, partial(find_remedy, decision, column, _SECONDS_AN_OPTION)
    if profile.ranks.size > _MOST_CELLS_SEARCHED:
        return None
    return cached(profile, _key(decision, column), lambda: searched(profile, work, PATIENCE))


def searched(profile: Profile, work: Callable[[], T], seconds: float) -> T:
    """A search that keeps its own deadline. As a job, it is ended a second after that."""
    return workers.apart(0 if is_quick(profile) else math.inf, work, seconds + 1)


def is_at_hand(decision: Decision, column: int) -> bool:
    """Whether :func:`answer` would come at once."""
    profile = decision.profile
    too_many = profile.ranks.size > _MOST_CELLS_SEARCHED
    return too_many or is_quick(profile) or known(profile, _key(decision, column))


def answer(decision: Decision, column: int, wait: bool = True) -> OptionView:
    """An option's view. Unless one will ``wait``, it lacks a nearest change that is not at hand."""
    remedy = search_remedy(decision, column) if wait or is_at_hand(decision, column) else None
    return option_view(decision, column, remedy)


def answers(decision: Decision, columns: Sequence[int]) -> list[OptionView]:
    """The views of some options. Those that come after the time is up are not searched."""
    deadline, views = time.monotonic() + _SECONDS_IN_ALL, []
    for done, column in enumerate(columns):
        workers.progress(done / len(columns))
        views.append(answer(decision, column, time.monotonic() < deadline))
    return views


def overview(
    decision: Decision, most: int | None = None, wait: bool = True, query: Query | None = None
) -> DecisionView:
    """A decision's view, with its first ``most`` rows."""
    nearest = None if decision.consented else answer(decision, closest(decision).column, wait)
    return decision_view(decision, nearest, most, query)


def _drawn(decision: Decision, column: int) -> str:
    return str(ports.explanation_html(decision, answer(decision, column)))


def explain(decision: Decision, option: str) -> Explanation:
    """Why an option has consent or is blocked, and the nearest change that would turn that.

    The reason is the simplest true one. For a veto it is the principle of proportional veto: a
    coalition of objectors may rule out any share of the list that is smaller than its own share
    of the voters (Dong et al., "Where Should Society Draw the Line?", 2026, the definition of DVC).

    >>> from io import StringIO
    >>> from consent_core import decide, read_profile
    >>> told = explain(decide(read_profile(StringIO("6: a > b > c |\\n4: a > b | c"))), "c")
    >>> told.headline
    'c is blocked, although 6 of 10 accept it.'
    >>> told.sentences[-2:]
    ('It takes 4; they are 4.', 'It would pass if 1 of this group came to accept it.')
    """
    require(decision, Decision, "explain")
    column = decision[option].column
    view = option_words(decision, column, search_remedy(decision, column))
    return Explanation(
        str(view.headline),
        tuple(str(each) for each in (*view.reason, view.change, view.because) if each),
        str(view.line),
        tuple(map(str, all_notes(view))),
        partial(_drawn, decision, column),
    )
