"""An explanation as data, for pages, reports and the command line to lay out."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Explanation:
    """Why one option has consent or is blocked. ``str()`` gives the whole paragraph.

    ``headline``, ``sentences`` and ``short`` are public; their wording may improve.
    """

    headline: str
    sentences: tuple[str, ...]
    short: str
    """The reason in one line."""
    notes: tuple[str, ...] = ()
    """Warnings that belong beside it."""

    def __str__(self) -> str:
        return " ".join((self.headline, *self.sentences, *self.notes))
