"""The simplest true reason for a verdict, as data."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import singledispatch

from consent_core.model.message import Listed, Message, listed, msg
from consent_core.rules import Decision, Verdict
from consent_core.views.pictures import Picture

_MOST_WORDS, _MOST_LETTERS = 3, 40


@dataclass(frozen=True)
class Group:
    """The coalition that a reason speaks of."""

    voters: int
    must_go: tuple[str, ...]
    """L_S: the option, and all that some member likes no more."""
    takes: int
    """How many voters it takes to rule those out."""


@dataclass(frozen=True)
class Reason:
    """At most 45 words and six numbers, and the picture of them."""

    kind: str
    sentences: tuple[Message, ...]
    caption: Message
    """What the picture shows."""
    picture: Callable[[], Picture]
    """Made only where it is shown."""
    group: Group | None = None
    working: tuple[Message, ...] = ()
    """What else the picture's caption says, such as where the number that it takes comes from."""


@singledispatch
def reason_of(evidence: object, decision: Decision, verdict: Verdict) -> Reason:
    """Each kind of evidence registers its reason here."""
    raise TypeError(f"No reason is registered for {type(evidence).__name__}")


@singledispatch
def line_of(evidence: object, decision: Decision, verdict: Verdict) -> Message:
    """The reason in one line, for lists. Unless one is registered, the first sentence."""
    return reason_of(evidence, decision, verdict).sentences[0]


def labels_fit(labels: Sequence[str]) -> bool:
    """Whether all of a group have labels, which are short and could not pass for a count."""
    has_numbers = any(map(str.isdigit, "".join(labels)))
    return bool(labels) and all(labels) and are_short(labels) and not has_numbers


def labelled(who: Message, labels: Sequence[str]) -> Message:
    """A group, with its labels if they fit."""
    return msg("reason-labelled", who=who, labels=listed(labels)) if labels_fit(labels) else who


def are_short(names: Sequence[str]) -> bool:
    """Whether some names fit into a reason, a word between each two included."""
    words = sum(len(name.split()) + 1 for name in names) - 1
    has_numbers = any(letter.isdigit() for name in names for letter in name)
    return (
        words <= _MOST_WORDS
        and sum(map(len, names)) <= _MOST_LETTERS
        and (len(names) == 1 or not has_numbers)
    )


def options_or_count(names: Sequence[str]) -> Listed | Message:
    """A few options by name, and more or longer ones by their number."""
    return listed(names) if are_short(names) else msg("reason-other-options", count=len(names))
