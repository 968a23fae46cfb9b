"""Workbooks of any kind, and their cells as text."""

import io
import zipfile
from datetime import date, datetime, time

from consent_core.formats.tables.grid import Grid
from consent_core.model import limits
from consent_core.model.errors import ConsentError
from consent_core.model.message import msg

_ZIP, _OLD = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def recognises(data: bytes) -> bool:
    """Whether a file is a spreadsheet's own, of any age."""
    return data.startswith((_ZIP, _OLD))


def read(data: bytes) -> dict[str, Grid]:
    """Each visible sheet."""
    from consent_core.formats.tables import ods, xls, xlsx

    try:
        if data.startswith(_OLD):
            sheets = xls.read(data)
        else:
            with zipfile.ZipFile(io.BytesIO(data)) as archive:
                if sum(part.file_size for part in archive.infolist()) > limits.MAX_BYTES:
                    raise ConsentError(msg("read-workbook-too-large"))
                is_open = "content.xml" in archive.namelist()
                sheets = ods.read(archive) if is_open else xlsx.read(data, archive)
    except ConsentError:
        raise
    except Exception:  # The zip, XML and workbook readers each have faults of their own.
        raise ConsentError(msg("read-workbook-damaged")) from None
    if not sheets:
        raise ConsentError(msg("read-workbook-hidden"))
    return sheets


def cell_text(value: object, style: str = "") -> str:
    """A value as a sheet shows it under a number format, but with all its digits."""
    if type(value) in (int, float) and style.endswith("%"):
        return f"{value * 100:.13g}%"  # type: ignore[operator]
    if isinstance(value, float):
        return f"{value:.15g}"
    if isinstance(value, datetime) and (
        value.time() == time() or "h" not in (style or "h").lower()
    ):
        return str(value.date())
    if isinstance(value, datetime | time) and "s" not in style.lower() and not value.second:
        return str(value).removesuffix(":00")
    return value.isoformat() if type(value) is date else "" if value is None else str(value)


def without_empty_ends(rows: list[list[str]]) -> list[list[str]]:
    """The rows up to the last filled one, each up to its last filled cell."""
    for row in rows:
        while row and not row[-1]:
            row.pop()
    while rows and not rows[-1]:
        rows.pop()
    return rows
