"""Validate stored data with msgspec. Each format supplies its own error messages."""

import json
import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeVar

import msgspec

from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import Message, msg

T = TypeVar("T")

_PATH = re.compile(r" - at `(?:key` in `)?\$([^`]*)`$")
_FIELD = re.compile(r"Object (missing required|contains unknown) field `(.*)`", re.DOTALL)


@dataclass(frozen=True)
class Fault:
    """The location of a validation error."""

    path: tuple[str | int, ...]
    """Fields and indices from the top, down to the field that is wrong, missing or unknown."""
    unknown: bool = False
    """Whether the last field is one that the type does not have."""

    @property
    def fields(self) -> list[str]:
        """The path without its indices."""
        return [step for step in self.path if isinstance(step, str)]

    def value(self, data: Any) -> Any:
        """Return the value at the fault's path, or None if the field is missing."""
        for step in self.path:
            data = data.get(step) if isinstance(data, dict) else data[step]
        return data


def validated(data: object, kind: type[T], worded: Callable[[Fault], Message]) -> T:
    """Convert plain data to ``kind``. If it does not fit, raise the message that ``worded`` makes of the fault."""
    try:
        return msgspec.convert(data, kind)
    except msgspec.ValidationError as error:
        raise ConsentError(worded(_fault(str(error)))) from None
    except RecursionError:
        raise ConsentError(msg("saved-json-too-deep")) from None
    except UnicodeError:
        raise ConsentError(msg("read-bad-characters")) from None


def _fault(report: str) -> Fault:
    """Parse the location of an error out of msgspec's message, since the exception has no field for it."""
    at = _PATH.search(report)
    steps = re.findall(r"\.(\w+)|\[(\d+)\]", at[1] if at else "")
    path = tuple(name or int(index) for name, index in steps)
    if field := _FIELD.fullmatch(_PATH.sub("", report)):
        return Fault((*path, field[2]), unknown=field[1].endswith("unknown"))
    return Fault(path)


def read_json(text: str) -> dict[str, Any]:
    """Parse a JSON object. Raise a ``ConsentError`` otherwise, with the location of any syntax error."""
    try:
        data = json.loads(text)
    except json.JSONDecodeError as error:
        if text.startswith(("#", "//", "/*"), error.pos):
            raise ConsentError(msg("saved-json-comment", line=str(error.lineno))) from None
        place = {"line": str(error.lineno), "column": str(error.colno)}
        raise ConsentError(msg("saved-json-invalid", **place, cause=error.msg)) from None
    except (ValueError, RecursionError):
        raise ConsentError(msg("saved-json-too-deep")) from None
    if not isinstance(data, dict):
        raise ConsentError(msg("saved-json-no-object"))
    return data
