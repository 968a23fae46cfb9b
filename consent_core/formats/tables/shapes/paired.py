"""The tables that we write: a count, and for each option a value and an approval."""

from consent_core.formats.findings import Findings
from consent_core.formats.marks import read_setting
from consent_core.formats.reading import Reading
from consent_core.formats.tables.grid import Grid
from consent_core.formats.tables.raw import RawTable
from consent_core.formats.tables.shapes.declare import declare, headed


def read(grid: Grid, reading: Reading, _: Findings) -> RawTable | None:
    """Whatever its groups are called, each row with approvals is a ballot."""
    remarks = [row[0] for _, row in grid.top if row[0].startswith("#")]
    weight = read_setting(remarks, "weight")

    def is_header(row: list[str]) -> bool:
        approvals = sum(cell.startswith("approval-of-") for cell in row)  # not shown
        return (weight or "count") in row[:3] and 0 < 2 * approvals < len(row)

    table = headed(grid, reading, is_header, "paired")
    if table and weight:
        declare(filter(None, [table.column(weight)]), "weight")
    return table
