"""Load the cells of a text or a workbook, and choose the sheet that holds the ballots."""

from consent_core.engine.model.errors import Choice, ConsentError, Question, quoted, suggestion
from consent_core.engine.model.message import msg
from consent_core.formats.findings import Findings
from consent_core.formats.reading import ReadOptions
from consent_core.formats.tables import delimited, workbook
from consent_core.formats.tables.grid import Grid
from consent_core.formats.tables.layout import find_layout
from consent_core.formats.tables.shapes import table_in
from consent_core.formats.text import decode


def grid_of(content: bytes | str, reading: ReadOptions) -> Grid:
    """Return the cells of a text, or of the sheet that holds the ballots."""
    if isinstance(content, bytes) and not workbook.recognises(content):
        content = decode(content, reading.encoding)
    if isinstance(content, str):
        return delimited.read(content, reading)
    sheets = workbook.read(content)
    if reading.sheet is not None:
        if reading.sheet not in sheets:
            raise ConsentError(
                msg(
                    "read-no-such-sheet",
                    name=quoted(reading.sheet),
                    cure=suggestion(reading.sheet, sheets),
                )
            )
        return sheets[reading.sheet]
    likely = [name for name, grid in sheets.items() if len(sheets) == 1 or _holds_ballots(grid)]
    if len(likely) > 1:
        raise Question(
            msg("read-which-sheet"),
            [Choice(msg("read-sheet", name=quoted(name)), {"sheet": name}) for name in likely],
        )
    return sheets[max(sheets, key=lambda name: (name in likely, sum(map(len, sheets[name].rows))))]


def _holds_ballots(grid: Grid) -> bool:
    plain, found = ReadOptions(), Findings()
    try:
        table = table_in(Grid.of(grid.rows[:500]), plain, found)
        return len(find_layout(table, plain, found).options) > 1
    except Question as question:
        return question.choices[0].settings.get("rows") not in ("rankings", "totals")
    except ConsentError:
        return False
