"""XLSX workbooks."""

import io
import re
import warnings
import zipfile
from typing import Any

from consent_core.formats.tables.raw import check_size
from consent_core.model import limits
from consent_core.model.errors import ConsentError
from consent_core.model.message import msg

_UNCALCULATED = re.compile(rb"</f>(<v ?/>|<v></v>)?</c>")


def recognises(data: bytes) -> bool:
    """Whether a file is a spreadsheet's own, of any age."""
    return data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))


def read(data: bytes) -> dict[str, list[list[str]]]:
    """The rows of each visible sheet."""
    from openpyxl import load_workbook

    try:
        _check_archive(data)
        with warnings.catch_warnings(action="ignore"):
            book = load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            sheets, cells = {}, 0
            for sheet in (each for each in book.worksheets if each.sheet_state == "visible"):
                sheet.reset_dimensions()
                sheets[sheet.title] = rows = list[list[str]]()
                for values in sheet.iter_rows():
                    check_size(cells := cells + max(len(values), 4), 1)
                    rows.append(list(map(_text, values)))
                    while rows[-1] and not rows[-1][-1]:
                        rows[-1].pop()
                while rows and not rows[-1]:
                    rows.pop()
    except ConsentError:
        raise
    except Exception:  # The zip, XML and workbook readers each have faults of their own.
        raise ConsentError(msg("read-workbook-damaged")) from None
    if not sheets:
        raise ConsentError(msg("read-workbook-hidden"))
    return sheets


def _check_archive(data: bytes) -> None:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(part.file_size for part in archive.infolist()) > limits.MAX_BYTES:
            raise ConsentError(msg("read-workbook-too-large"))
        for name in (name for name in archive.namelist() if name.startswith("xl/worksheets/")):
            xml = archive.read(name)
            for found in _UNCALCULATED.finditer(xml):
                cell = xml[xml.rfind(b"<c ", 0, found.start()) : found.start()]
                if b't="str"' not in cell and (place := re.search(rb'r="(\w{1,12})"', cell)):
                    raise ConsentError(msg("read-workbook-formula", cell=place[1].decode()))


def _text(cell: Any) -> str:
    value = cell.value
    if type(value) in (int, float) and cell.has_style and cell.number_format.endswith("%"):
        return f"{value * 100:.13g}%"
    if isinstance(value, float):
        return f"{value:.15g}"
    return "" if value is None else str(value)
