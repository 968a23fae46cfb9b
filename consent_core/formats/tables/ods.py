"""OpenDocument spreadsheets, with their hidden and merged cells, which the fast readers drop."""

from datetime import datetime
from typing import Any
from zipfile import ZipFile

from consent_core.formats.tables.grid import Area, Grid
from consent_core.formats.tables.raw import check_size
from consent_core.formats.tables.workbook import cell_text

_OFFICE, _TABLE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{part}:1.0}}"
    for part in ("office", "table", "text", "style")
)
_LAST_COLUMN = 2**12


def read(archive: ZipFile) -> dict[str, Grid]:
    """Each visible sheet."""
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
        sheets[table.get(f"{_TABLE}name", "")] = grid = _grid(table)
        check_size(cells := cells + sum(max(len(row), 4) for row in grid.rows), 1)
    return sheets


def _times(node: Any, what: str) -> int:
    return max(1, int(node.get(f"{_TABLE}number-{what}", 1)))


def _is_hidden(node: Any) -> bool:
    return node.get(f"{_TABLE}visibility") in ("collapse", "filter")


def _grid(table: Any) -> Grid:
    """Empty rows and cells repeat up to the sheet's edge, so they count only before a filled one."""
    rows: list[list[str]] = []
    merged: list[Area] = []
    hidden: set[int] = set()
    at = width = 0
    for node in table.iter(f"{_TABLE}table-row"):
        row, times = _row(node, at, merged), _times(node, "rows-repeated")
        if row:
            check_size(at + times, width := max(width, len(row), 4))
            rows += [[] for _ in range(at - len(rows))] + [list(row) for _ in range(times)]
            hidden.update(range(at, at + times) if _is_hidden(node) else ())
        at += times
    grid, at = Grid.of(rows, merged), 0
    grid.hidden_rows = hidden
    for node in table.iter(f"{_TABLE}table-column"):
        end = min(at + _times(node, "columns-repeated"), _LAST_COLUMN)
        grid.hidden_columns.update(range(at, end) if _is_hidden(node) else ())
        at = end
    return grid


def _row(node: Any, number: int, merged: list[Area]) -> list[str]:
    row: list[str] = []
    at = 0
    for cell in node:
        times = _times(cell, "columns-repeated")
        if cell.tag == f"{_TABLE}table-cell" and (text := _text(cell)):
            check_size(0, at + times)
            row += [""] * (at - len(row)) + [text] * times
            down, across = _times(cell, "rows-spanned"), _times(cell, "columns-spanned")
            if down > 1 or across > 1:
                merged.append((number, at, number + down - 1, at + across - 1))
        at += times
    return row


def _text(cell: Any) -> str:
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
