"""Decode text files, write CSV, and keep spreadsheet cells from being run as formulas."""

import csv
import io
import math
import re
from collections.abc import Iterable
from contextlib import suppress
from typing import Any

from charset_normalizer import from_bytes

from consent_core.engine.model.errors import Choice, ConsentError, Question, quoted
from consent_core.engine.model.message import msg

CODE_PAGES = (
    "cp1252", "cp1250", "cp1254", "mac_roman", "cp850", "iso8859_2", "cp1257", "cp1251", "cp1253",
    "koi8_r", "shift_jis", "gb18030", "big5", "cp949",
)  # fmt: skip
"""The encodings that we offer for a file that is not Unicode."""
_NARROW, _WIDE = ["utf_8", "cp1252"], ["utf_16", "utf_32", "utf_16_le", "utf_16_be"]
_FORMULA = re.compile(r"'*[-=+@]")


def decode(data: bytes, encoding: str | None = None) -> str:
    """Return the text of a file, with ``\\n`` for every line ending."""
    name = encoding or encoding_of(data)
    try:
        text = data.decode(name)
    except (UnicodeError, LookupError, ValueError) as error:
        key = "read-wrong-encoding" if isinstance(error, UnicodeError) else "read-no-such-encoding"
        raise ConsentError(msg(key, name=quoted(name))) from None
    text = text.lstrip("\ufeff").rstrip("\x1a\0")
    if "\0" in text:
        raise ConsentError(msg("read-not-text"))
    text = re.sub(r"\r+\n?", "\n", text) if "\r" in text else text
    if text[:100].lstrip().startswith("```"):  # Remove code fences, but keep the line numbers.
        text = re.sub(r"(?m)^```\w* *$", "", text)
    return text


def encoding_of(data: bytes) -> str:
    """Return a file's encoding if it is Unicode or Windows-1252, and otherwise raise a ``Question``."""
    candidates = _WIDE if 0 in data.rstrip(b"\0") else _NARROW
    matches = from_bytes(data, cp_isolation=candidates, threshold=math.inf)
    # Nearly any bytes are valid Windows-1252, so a Unicode match comes first.
    if names := sorted((match.encoding for match in matches), key="cp1252".__eq__):
        return names[0]
    raise ConsentError(msg("read-not-text")) if candidates is _WIDE else _encoding_question(data)


def is_unicode(data: bytes) -> bool:
    """Tell whether a file is Unicode text, and so needs no ``--encoding``."""
    with suppress(ConsentError):
        return encoding_of(data).startswith("utf")
    return False


def _encoding_question(data: bytes) -> Question:
    previews: dict[str, str] = {}
    for page in CODE_PAGES:
        with suppress(UnicodeError):
            previews.setdefault(" ".join(accented_words(data.decode(page))[:3]), page)
    choices = [Choice(quoted(words), {"encoding": page}) for words, page in previews.items()]
    return Question(msg("read-which-encoding"), choices)


def accented_words(text: str) -> list[str]:
    """Return the first words that are not ASCII, which show whether the encoding is right."""
    first = re.search(r"[^\0-\x7f]", text)
    start = max(0, first.start() - 40) if first else 0
    words = re.split(r'[ \t\r\n,;"|>=:]+', text[start : start + 2_000])
    return list(dict.fromkeys(word[:40] for word in words if not word.isascii()))


def spreadsheet_safe(cell: str) -> str:
    """Escape a CSV cell that starts like a formula, so that a spreadsheet shows it as text."""
    return "'" + cell if _FORMULA.match(cell) else cell


def spreadsheet_plain(cell: str) -> str:
    """Return the text that :func:`spreadsheet_safe` was given."""
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell) else cell


def csv_text(rows: Iterable[Iterable[object]], **dialect: Any) -> str:
    """Write rows as CSV. The keywords are those of :func:`csv.writer`."""
    out = io.StringIO()
    csv.writer(out, **dialect).writerows(rows)
    return out.getvalue()


def is_scene(data: bytes) -> bool:
    """Say whether a file is a scene rather than ballots."""
    if b"{" not in data[:2000] or data.startswith(b"PK"):
        return False
    text = data.replace(b"\0", b"").decode("ascii", "ignore")  # This works in any encoding.
    start = re.match(r"(?:\s*+(?:(?:#|//).*+|(?s:/\*.*?\*/)))*+\s*+\{", text)
    shape = start and re.search(r'"(polygon|vertices|bounds)"\s*:', text)
    return bool(shape and not re.search(r'"ballots"\s*:', text))
