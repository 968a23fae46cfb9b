"""XLSX workbooks. openpyxl streams the cells; what is hidden or merged stands in the sheet's XML."""

import io
import re
import warnings
from zipfile import ZipFile

from consent_core.formats.tables.grid import Area, Grid
from consent_core.formats.tables.raw import check_size
from consent_core.formats.tables.workbook import cell_text, without_empty_ends
from consent_core.model.errors import ConsentError
from consent_core.model.message import msg

_UNCALCULATED = re.compile(rb"</f>(<v ?/>|<v></v>)?</c>")
_HIDDEN = re.compile(rb'<(?:\w+:)?(row|col) ([^<>]{0,400}?hidden="(?:1|true)"[^<>]{0,400})>')
_MERGED = re.compile(rb'<(?:\w+:)?mergeCell ref="([A-Z]{1,3}\d{1,7}:[A-Z]{1,3}\d{1,7})"')
_LAST_COLUMN = 2**12


def read(data: bytes, archive: ZipFile) -> dict[str, Grid]:
    """Each visible sheet."""
    from openpyxl import load_workbook

    with warnings.catch_warnings(action="ignore"):
        book = load_workbook(io.BytesIO(data), read_only=True, data_only=True)
        sheets, cells = {}, 0
        for sheet in (each for each in book.worksheets if each.sheet_state == "visible"):
            xml = archive.read(sheet._worksheet_path)
            _check_formulas(xml)
            sheet.reset_dimensions()
            rows = []
            for values in sheet.iter_rows():
                check_size(cells := cells + max(len(values), 4), 1)
                rows.append([cell_text(c.value, _style(c)) for c in values])
            sheets[sheet.title] = grid = Grid.of(without_empty_ends(rows), _merged(xml))
            _hide(grid, xml)
    return sheets


def _style(cell: object) -> str:
    return str(getattr(cell, "number_format", "")) if getattr(cell, "has_style", False) else ""


def _check_formulas(xml: bytes) -> None:
    for found in _UNCALCULATED.finditer(xml):
        cell = xml[xml.rfind(b"<c ", 0, found.start()) : found.start()]
        if b't="str"' not in cell and (place := re.search(rb'r="(\w{1,12})"', cell)):
            raise ConsentError(msg("read-workbook-formula", cell=place[1].decode()))


def _merged(xml: bytes) -> list[Area]:
    from openpyxl.utils import range_boundaries

    corners = (range_boundaries(found.decode()) for found in _MERGED.findall(xml))
    return [(top - 1, left - 1, bottom - 1, right - 1) for left, top, right, bottom in corners]


def _hide(grid: Grid, xml: bytes) -> None:
    for kind, attributes in _HIDDEN.findall(xml) if b"hidden=" in xml else ():
        numbers = {key: int(n) for key, n in re.findall(rb'\b(r|min|max)="(\d{1,7})"', attributes)}
        if kind == b"row":
            grid.hidden_rows.add(numbers[b"r"] - 1)
        else:
            grid.hidden_columns.update(
                range(numbers[b"min"] - 1, min(numbers[b"max"], _LAST_COLUMN))
            )
