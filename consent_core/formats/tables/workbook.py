"""Read the cells of XLSX, XLS and ODS workbooks as text."""

import io
import re
import warnings
import zipfile
from datetime import date, datetime, time
from typing import Any
from zipfile import ZipFile

from consent_core.engine.model import limits
from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import msg
from consent_core.formats.tables.columns import Area, Grid, check_size

_ZIP, _OLD = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def recognises(data: bytes) -> bool:
    """Tell whether a file is an XLSX, XLS or ODS workbook."""
    return data.startswith((_ZIP, _OLD))


def read(data: bytes) -> dict[str, Grid]:
    """Return the cells of each visible sheet, by its name."""
    try:
        if data.startswith(_OLD):
            sheets = _read_xls(data)
        else:
            with zipfile.ZipFile(io.BytesIO(data)) as archive:
                if sum(part.file_size for part in archive.infolist()) > limits.MAX_BYTES:
                    raise ConsentError(msg("read-workbook-too-large"))
                is_open = "content.xml" in archive.namelist()
                sheets = _read_ods(archive) if is_open else _read_xlsx(data, archive)
    except ConsentError:
        raise
    except Exception:  # The zip, XML and workbook readers each raise their own exceptions.
        raise ConsentError(msg("read-workbook-damaged")) from None
    if not sheets:
        raise ConsentError(msg("read-workbook-hidden"))
    return sheets


def cell_text(value: object, style: str = "") -> str:
    """Return a value as a sheet shows it under a number format, but with all its digits."""
    if type(value) in (int, float) and style.endswith("%"):
        return f"{value * 100:.13g}%"  # type: ignore[operator]
    if isinstance(value, float):
        return f"{value:.15g}"
    shows_time = "h" in (style or "h").lower()
    if isinstance(value, datetime) and (value.time() == time() or not shows_time):
        return str(value.date())
    if isinstance(value, datetime | time) and "s" not in style.lower() and not value.second:
        return str(value).removesuffix(":00")
    return value.isoformat() if type(value) is date else "" if value is None else str(value)


def without_empty_ends(rows: list[list[str]]) -> list[list[str]]:
    """Return the rows up to the last filled one, each up to its last filled cell."""
    for row in rows:
        while row and not row[-1]:
            row.pop()
    while rows and not rows[-1]:
        rows.pop()
    return rows


def _read_xls(data: bytes) -> dict[str, Grid]:
    """Read an Excel 97–2003 workbook with xlrd, which knows its hidden and merged cells."""
    import xlrd

    book = xlrd.open_workbook(
        file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
    )
    styles = [getattr(book.format_map.get(xf.format_key), "format_str", "") for xf in book.xf_list]

    def text(cell: Any) -> str:
        value = cell.value
        if cell.ctype == xlrd.XL_CELL_DATE:
            moment = xlrd.xldate_as_datetime(value, book.datemode)
            value = moment.time() if value < 1 else moment
        elif cell.ctype == xlrd.XL_CELL_BOOLEAN:
            value = bool(value)
        elif cell.ctype == xlrd.XL_CELL_ERROR:
            value = xlrd.error_text_from_code[value]
        return cell_text(value, styles[cell.xf_index])

    sheets = {}
    for sheet in (each for each in book.sheets() if not each.visibility):
        check_size(sheet.nrows, sheet.ncols)
        rows = [list(map(text, sheet.row(at))) for at in range(sheet.nrows)]
        merged = [(top, left, low - 1, right - 1) for top, low, left, right in sheet.merged_cells]
        sheets[sheet.name] = grid = Grid.of(without_empty_ends(rows), merged)
        grid.hidden_rows = {at for at, row in sheet.rowinfo_map.items() if row.hidden}
        grid.hidden_columns = {at for at, column in sheet.colinfo_map.items() if column.hidden}
    return sheets


_UNCALCULATED = re.compile(rb"</f>(<v ?/>|<v></v>)?</c>")
_HIDDEN = re.compile(rb'<(?:\w+:)?(row|col) ([^<>]{0,400}?hidden="(?:1|true)"[^<>]{0,400})>')
_MERGED = re.compile(rb'<(?:\w+:)?mergeCell ref="([A-Z]{1,3}\d{1,7}:[A-Z]{1,3}\d{1,7})"')
_LAST_COLUMN = 2**12


def _read_xlsx(data: bytes, archive: ZipFile) -> dict[str, Grid]:
    """Stream the cells with openpyxl, and find hidden and merged ones in the sheet's XML."""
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
            last = min(numbers[b"max"], _LAST_COLUMN)
            grid.hidden_columns.update(range(numbers[b"min"] - 1, last))


_OFFICE, _TABLE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{part}:1.0}}"
    for part in ("office", "table", "text", "style")
)


def _read_ods(archive: ZipFile) -> dict[str, Grid]:
    """Parse OpenDocument ourselves, because the fast readers drop hidden and merged cells."""
    from defusedxml.ElementTree import fromstring

    content = fromstring(archive.read("content.xml"))
    unseen = {
        style.get(f"{_STYLE}name")
        for style in content.iter(f"{_STYLE}style")
        if any(part.get(f"{_TABLE}display") == "false" for part in style)
    }
    tables = content.find(f"{_OFFICE}body/{_OFFICE}spreadsheet").iter(f"{_TABLE}table")
    sheets, cells = {}, 0
    for table in (each for each in tables if each.get(f"{_TABLE}style-name") not in unseen):
        sheets[table.get(f"{_TABLE}name", "")] = grid = _ods_grid(table)
        check_size(cells := cells + sum(max(len(row), 4) for row in grid.rows), 1)
    return sheets


def _ods_times(node: Any, what: str) -> int:
    return max(1, int(node.get(f"{_TABLE}number-{what}", 1)))


def _is_hidden(node: Any) -> bool:
    return node.get(f"{_TABLE}visibility") in ("collapse", "filter")


def _ods_grid(table: Any) -> Grid:
    """Read an ODS sheet. Runs of empty rows and cells are expanded only if a filled one follows."""
    rows: list[list[str]] = []
    merged: list[Area] = []
    hidden: set[int] = set()
    at = width = 0
    for node in table.iter(f"{_TABLE}table-row"):
        row, times = _ods_row(node, at, merged), _ods_times(node, "rows-repeated")
        if row:
            check_size(at + times, width := max(width, len(row), 4))
            rows += [[] for _ in range(at - len(rows))] + [list(row) for _ in range(times)]
            hidden.update(range(at, at + times) if _is_hidden(node) else ())
        at += times
    grid, at = Grid.of(rows, merged), 0
    grid.hidden_rows = hidden
    for node in table.iter(f"{_TABLE}table-column"):
        end = min(at + _ods_times(node, "columns-repeated"), _LAST_COLUMN)
        grid.hidden_columns.update(range(at, end) if _is_hidden(node) else ())
        at = end
    return grid


def _ods_row(node: Any, number: int, merged: list[Area]) -> list[str]:
    row: list[str] = []
    at = 0
    for cell in node:
        times = _ods_times(cell, "columns-repeated")
        if cell.tag == f"{_TABLE}table-cell" and (text := _ods_text(cell)):
            check_size(0, at + times)
            row += [""] * (at - len(row)) + [text] * times
            down, across = _ods_times(cell, "rows-spanned"), _ods_times(cell, "columns-spanned")
            if down > 1 or across > 1:
                merged.append((number, at, number + down - 1, at + across - 1))
        at += times
    return row


def _ods_text(cell: Any) -> str:
    kind = cell.get(f"{_OFFICE}value-type")
    if kind in ("float", "currency", "percentage"):
        return cell_text(float(cell.get(f"{_OFFICE}value")), "%" if kind == "percentage" else "")
    if kind == "date":
        return cell_text(datetime.fromisoformat(cell.get(f"{_OFFICE}date-value")))
    if kind == "boolean":
        return str(cell.get(f"{_OFFICE}boolean-value"))
    for gap in (node for node in cell.iter() if node.tag.endswith(("}s", "}tab", "}line-break"))):
        gap.text = " "
    lines = ("".join(line.itertext()) for line in cell.findall(f"{_TEXT}p"))
    return " ".join(lines) or str(cell.get(f"{_OFFICE}string-value", ""))
