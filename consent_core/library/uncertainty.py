"""The bootstrap, for the library."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from consent_core.engine.model.errors import require
from consent_core.engine.model.message import sentences
from consent_core.engine.rules import Decision
from consent_core.library.notebook import by_option, cell
from consent_core.screens.results.bootstrap import DRAWS, SEED, Resampling, ResamplingView

if TYPE_CHECKING:
    from pandas import DataFrame


@dataclass(frozen=True, repr=False)
class Bootstrap:
    """What :func:`bootstrap` found. ``str()`` gives it in words, and in a notebook it draws itself.

    >>> from io import StringIO
    >>> from consent_core import bootstrap, decide, read_profile
    >>> profile = read_profile(StringIO("51: a | b\\n49: b | a"))
    >>> str(bootstrap(decide(profile))).split(". ")[0]
    'Another sample could turn the verdict on a and b'
    """

    _decision: Decision
    _view: ResamplingView

    def to_frame(self) -> "DataFrame":
        """Return a row per option: its verdict, its chance of consent, and ω* with its 95% interval.

        >>> from io import StringIO
        >>> from consent_core import bootstrap, decide, read_profile
        >>> found = bootstrap(decide(read_profile(StringIO("9: a | b\\n1: b | a"))), draws=100)
        >>> list(found.to_frame())
        ['consent', 'chance_of_consent', 'critical_endowment', 'low', 'high']
        """
        rows = self._view.rows
        columns: dict[str, list[Any]] = {
            "consent": [row.consent for row in rows],
            "chance_of_consent": [float(row.share) for row in rows],
            "critical_endowment": [row.endowment for row in rows],
            "low": [row.low for row in rows],
            "high": [row.high for row in rows],
        }
        return by_option(self._decision, columns)

    def __str__(self) -> str:
        view = self._view
        return sentences([view.finding, *view.method, *view.cautions, *view.warnings])

    def __repr__(self) -> str:
        return f"<Bootstrap: {self}>"

    def _repr_html_(self) -> str:
        return cell(self._view.html(), self._decision, self._view.warnings)


def bootstrap(
    decision: Decision,
    *,
    draws: int = DRAWS,
    seed: int = SEED,
    progress: Callable[[int, int], object] | None = None,
) -> Bootstrap:
    """Would another sample agree? Redraw the voters with replacement, and decide each time.

    It is for voters who are a random sample of a larger population, and not for a meeting in which
    everyone voted. Each draw has as many people as the profile, who keep their weights, and is
    judged exactly. The interval for ω* holds the middle 95% of the draws. The same ``seed`` gives
    the same result. ``progress(done, draws)`` is called as the work goes on.

    >>> from io import StringIO
    >>> from consent_core import decide, read_profile
    >>> profile = read_profile(StringIO("660: a > b > c |\\n340: a > b | c"))
    >>> found = bootstrap(decide(profile), seed=1).to_frame()
    >>> found["chance_of_consent"].round(1).to_dict()
    {'a': 1.0, 'b': 1.0, 'c': 0.3}
    """
    require(decision, Decision, "bootstrap")
    run = Resampling(decision, draws, seed)
    for done in run.steps():
        if progress:
            progress(done, run.draws)
    return Bootstrap(decision, run.view)
