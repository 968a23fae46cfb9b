"""How the public classes, which stand low, reach work that stands above them.

``consent_core.library`` connects each port when the package is imported.
"""

from collections.abc import Callable
from typing import Any


class Port:
    """A function that a higher layer supplies."""

    _work: Callable[..., Any]

    def connect(self, work: Callable[..., Any]) -> None:
        """Supply it."""
        self._work = work

    def __call__(self, *arguments: Any, **keywords: Any) -> Any:
        return self._work(*arguments, **keywords)


from_utilities, from_pairwise = Port(), Port()
scores_frame, fit_frame, decision_frame = Port(), Port(), Port()
decision_html, explanation_html = Port(), Port()
