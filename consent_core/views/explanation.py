"""An explanation as data, for pages, reports and the command line to lay out."""

from collections.abc import Callable
from dataclasses import InitVar, dataclass


@dataclass(frozen=True)
class Explanation:
    """Why one option has consent or is blocked. ``str()`` gives the whole paragraph.

    ``headline`` is the verdict, ``sentences`` the reason and the nearest change, and ``short`` the
    reason in one line. Their wording may improve. In a notebook it draws itself, as Why? does.

    >>> from io import StringIO
    >>> from consent_core import decide, explain, read_profile
    >>> profile = read_profile(StringIO("6: a > b > c |\\n4: a > b | c"))
    >>> explain(decide(profile), "c").headline
    'c is blocked, although 6 of 10 accept it.'
    """

    headline: str
    sentences: tuple[str, ...]
    short: str
    """The reason in one line."""
    notes: tuple[str, ...] = ()
    """Warnings that belong beside it."""
    drawing: InitVar[Callable[[], str] | None] = None
    """No field, so that the explanation stays plain data."""

    def __post_init__(self, drawing: Callable[[], str] | None) -> None:
        object.__setattr__(self, "drawing", drawing)

    def _repr_html_(self) -> str | None:
        drawing = vars(self).get("drawing")
        return drawing() if drawing else None

    def __str__(self) -> str:
        return " ".join((self.headline, *self.sentences, *self.notes))
