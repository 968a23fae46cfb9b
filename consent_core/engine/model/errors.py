"""The exception for all bad input, and its subclass for a file that can be read in several ways."""

import re
import shlex
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from numbers import Integral
from typing import Any

from consent_core.engine.model.message import Message, Text, listed, msg, tr


class ConsentError(ValueError):
    """Bad input: a file, a name or a number that cannot be used. It is a ``ValueError``.

    ``str(error)`` names the place, the cause and the cure, in the reader's language.

    >>> import io
    >>> from consent_core import read_profile
    >>> try:
    ...     read_profile(io.StringIO("options: Park, Mall\\nPrak | Mall"))
    ... except ConsentError as error:
    ...     print(error)
    Line 2: “Prak” is not among the options. Did you mean “Park”?
    """

    def __init__(self, message: Text = "", *more: object) -> None:
        super().__init__(str(message), *more)
        self.message = message

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.message, *self.args[1:])

    def __str__(self) -> str:
        return str(self.message)


@dataclass(frozen=True)
class Choice:
    """One answer to a :class:`Question`: its caption, and the reading settings that it stands for."""

    text: Text
    settings: Mapping[str, Any]
    likely: bool = True
    """The command line lists the likely answers and one other; the app offers all."""
    example: Text = ""
    """What the file's first rows would mean under this answer."""

    @property
    def flags(self) -> str:
        """The answer as one types it on the command line."""
        return as_flags(self.settings)


class Question(ConsentError):
    """The file can be read in several ways. The likeliest choice comes first."""

    def __init__(self, text: Text, choices: Sequence[Choice]) -> None:
        super().__init__(text, tuple(choices))
        self.text = text
        self.choices = tuple(choices)

    def captions(self, likely: bool) -> dict[int, Text]:
        """Return the captions of the likely choices, or of the unlikely ones, keyed by their indices."""
        return {k: choice.text for k, choice in enumerate(self.choices) if choice.likely == likely}

    def __str__(self) -> str:
        shown = [choice for choice in self.choices if choice.likely]
        if len(shown) < len(self.choices):
            shown.append(next(choice for choice in reversed(self.choices) if not choice.likely))
        width = max(len(choice.flags) for choice in shown)
        lines = [tr("model-add-a-flag", question=self.text)]
        for choice in shown:
            lines.append(f"  {choice.flags:<{width}}  {choice.text}")
            if choice.example:
                lines.append(f"      {choice.example}")
        return "\n".join(lines)


def as_flags(settings: Mapping[str, Any]) -> str:
    """Write reading settings as one types them on the command line."""
    return " ".join(
        f"--{key.replace('_', '-')} {shell_word(str(each))}"
        for key, value in settings.items()
        for each in (value if isinstance(value, tuple) else [value])
    )


def shell_word(word: str) -> str:
    """Quote a word for a shell, so that nothing in it can run."""
    if re.fullmatch(r"[\w./-]+", word):
        return word
    # Windows knows only double quotes. Within them, a lone backslash is itself in every shell.
    return shlex.quote(word) if re.search(r'["$`!]|\\(\\|\n|$)', word) else f'"{word}"'


def quoted(text: object, most: int = 60) -> Message:
    """Prepare a user's text for a message: in quotes, printable and of bounded length."""
    shown = "".join(ch if ch.isprintable() else " " for ch in str(text)[: most + 1])
    return msg("common-quoted", text=f"{shown[:most]}…" if len(shown) > most else shown)


def require(value: object, kind: type, function: str) -> None:
    """Raise a ``ConsentError`` if an argument of a public ``function`` is not an instance of ``kind``."""
    if not isinstance(value, kind):
        given, wanted = type(value).__name__, kind.__name__
        raise ConsentError(msg("library-wrong-type", function=function, given=given, wanted=wanted))


def whole_number(value: Any, what: str, low: int, high: int) -> int:
    """Check that an argument is a whole number within bounds, and return it."""
    if isinstance(value, bool) or not isinstance(value, Integral) or not low <= int(value) <= high:
        wrong = quoted(value)
        raise ConsentError(msg("library-no-whole", what=what, value=wrong, low=low, high=high))
    return int(value)


def suggestion(name: str, known: Iterable[str]) -> Message:
    """Return a hint for an unknown name: the closest known name, or else a list of the first few."""
    by_case = {other.casefold(): other for other in known}
    if near := get_close_matches(name[:200].casefold(), by_case, n=1, cutoff=0.6):
        return msg("model-did-you-mean", name=quoted(by_case[near[0]]))
    return msg("model-choose-from", names=listed(map(quoted, by_case.values()), 13, "or"))
