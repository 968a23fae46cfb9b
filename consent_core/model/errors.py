"""The one error that users meet, and the question that an ambiguous file raises."""

import re
import shlex
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Any

from consent_core.model.message import Text


class ConsentError(ValueError):
    """Bad input. The message names the place, the cause and the cure."""

    def __init__(self, message: Text = "", *more: object) -> None:
        super().__init__(str(message), *more)
        self.message = message

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.message, *self.args[1:])

    def __str__(self) -> str:
        return str(self.message)


@dataclass(frozen=True)
class Choice:
    """One answer to a question: words for people, and the reading settings that it stands for."""

    text: str
    settings: Mapping[str, Any]
    likely: bool = True
    """The command line lists the likely answers and one other; the app offers all."""

    @property
    def flags(self) -> str:
        """The answer as one types it on the command line."""
        return " ".join(
            f"--{key.replace('_', '-')} {shell_word(str(each))}"
            for key, value in self.settings.items()
            for each in (value if isinstance(value, tuple) else [value])
        )


class Question(ConsentError):
    """The file can be read in several ways. The likeliest choice comes first."""

    def __init__(self, text: str, choices: Sequence[Choice]) -> None:
        super().__init__(text, tuple(choices))
        self.text = text
        self.choices = tuple(choices)

    def __str__(self) -> str:
        shown = [choice for choice in self.choices if choice.likely]
        if len(shown) < len(self.choices):
            shown.append(next(choice for choice in reversed(self.choices) if not choice.likely))
        width = max(len(choice.flags) for choice in shown)
        answers = (f"  {choice.flags:<{width}}  {choice.text}" for choice in shown)
        return "\n".join([f"{self.text} Add one of these:", *answers])


def shell_word(word: str) -> str:
    """A word as one types it into a shell, where nothing in it may run."""
    if re.fullmatch(r"[\w./-]+", word):
        return word
    return shlex.quote(word) if re.search(r'["$`\\!]', word) else f'"{word}"'


def quoted(text: object, most: int = 60) -> str:
    """Somebody's text inside a message: marked off, printable and of bounded length."""
    shown = "".join(ch if ch.isprintable() else " " for ch in str(text)[: most + 1])
    return f"“{shown[:most]}…”" if len(shown) > most else f"“{shown}”"


def suggestion(name: str, known: Iterable[str]) -> str:
    """The cure for an unknown name: the nearest known one, or else the first few."""
    by_case = {other.casefold(): other for other in known}
    if near := get_close_matches(name[:200].casefold(), by_case, n=1, cutoff=0.6):
        return f"Did you mean {quoted(by_case[near[0]])}?"
    shown = ", ".join(quoted(other) for other in list(by_case.values())[:12])
    return f"Choose from {shown}{', …' if len(by_case) > 12 else '.'}"
