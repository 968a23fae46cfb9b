"""Bytes to text, however an editor or a spreadsheet saved them."""

import codecs
import re

from consent_core.model.errors import ConsentError
from consent_core.model.message import msg

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_FORMULA = re.compile(r"'*[-=+@]")


def decode(data: bytes) -> str:
    """The text of a file, with ``\\n`` for every line ending."""
    try:
        text = data.decode(_encoding(data))
    except UnicodeError:
        raise ConsentError(msg("read-bad-characters")) from None
    text = text.lstrip("\ufeff").rstrip("\x1a\0")
    if "\0" in text:
        raise ConsentError(msg("read-not-text"))
    text = re.sub(r"\r+\n?", "\n", text) if "\r" in text else text
    if text[:100].lstrip().startswith("```"):  # Copied from a chat. The line numbers stay.
        text = re.sub(r"(?m)^```\w* *$", "", text)
    return text


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:4096]
    if head.count(0) * 4 > len(head):
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        # Western text has its accents one or two at a time. Detection misreads short files of it.
        if not re.search(rb"[\x80-\xff]{4}|[\x81\x8d\x8f\x90\x9d]", data):
            return "cp1252"
        from charset_normalizer import from_bytes

        best = from_bytes(data[: data.rfind(b"\n", 0, 65536) + 1 or 65536]).best()
        return best.encoding if best else "utf-8"
    return "utf-8"


def spreadsheet_safe(cell: str) -> str:
    """A CSV cell that a spreadsheet shows as text, even if it starts like a formula."""
    return "'" + cell if _FORMULA.match(cell) else cell


def spreadsheet_plain(cell: str) -> str:
    """The text that :func:`spreadsheet_safe` was given."""
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell) else cell
