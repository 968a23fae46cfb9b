"""An explanation as data, for pages, reports and the command line to lay out."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Explanation:
    """Why one option has consent or is blocked. ``str()`` gives the whole paragraph.

    ``headline``, ``sentences`` and ``short`` are public; their wording may improve.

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

    def __str__(self) -> str:
        return " ".join((self.headline, *self.sentences, *self.notes))
