"""Bytes to text, however an editor or a spreadsheet saved them."""

import codecs
import re

from consent_core.formats.encodings import code_page
from consent_core.model.errors import ConsentError, quoted
from consent_core.model.message import msg

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_FORMULA = re.compile(r"'*[-=+@]")


def decode(data: bytes, encoding: str | None = None) -> str:
    """The text of a file, with ``\\n`` for every line ending."""
    name = encoding or encoding_of(data)
    try:
        text = data.decode(name)
    except (UnicodeError, LookupError, ValueError) as error:
        if encoding is None:
            raise ConsentError(msg("read-bad-characters")) from None
        key = "read-wrong-encoding" if isinstance(error, UnicodeError) else "read-no-such-encoding"
        raise ConsentError(msg(key, name=quoted(encoding))) from None
    text = text.lstrip("\ufeff").rstrip("\x1a\0")
    if "\0" in text:
        raise ConsentError(msg("read-not-text"))
    text = re.sub(r"\r+\n?", "\n", text) if "\r" in text else text
    if text[:100].lstrip().startswith("```"):  # Copied from a chat. The line numbers stay.
        text = re.sub(r"(?m)^```\w* *$", "", text)
    return text


def encoding_of(data: bytes) -> str:
    """How a text was saved. Raises a question where that cannot be told."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:4096]
    if head.count(0) * 4 > len(head):
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    try:
        if not data.isascii():
            data.decode("utf-8")
    except UnicodeDecodeError:
        if 0 in data.rstrip(b"\x1a\0"):
            raise ConsentError(msg("read-not-text")) from None
        return code_page(data)
    return "utf-8"


def spreadsheet_safe(cell: str) -> str:
    """A CSV cell that a spreadsheet shows as text, even if it starts like a formula."""
    return "'" + cell if _FORMULA.match(cell) else cell


def spreadsheet_plain(cell: str) -> str:
    """The text that :func:`spreadsheet_safe` was given."""
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell) else cell
