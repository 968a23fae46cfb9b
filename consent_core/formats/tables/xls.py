"""Excel 97–2003 workbooks. xlrd knows their hidden and merged cells."""

import io
from typing import Any

from consent_core.formats.tables.grid import Grid
from consent_core.formats.tables.raw import check_size
from consent_core.formats.tables.workbook import cell_text, without_empty_ends


def read(data: bytes) -> dict[str, Grid]:
    """Each visible sheet."""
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
