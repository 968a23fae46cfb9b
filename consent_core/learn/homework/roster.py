"""The students, from a table with a column "name"."""

import re
from collections import Counter
from dataclasses import dataclass

from consent_core.formats.reading import Reading
from consent_core.formats.tables import grid_of
from consent_core.formats.text import spreadsheet_plain
from consent_core.model.errors import ConsentError, quoted
from consent_core.model.limits import MAX_NAME
from consent_core.model.message import listed, msg
from consent_core.model.profile import clean_name

MOST_STUDENTS = 2_000
_NAMES = ("name", "fullname", "studentname", "student", "nom", "nombre")
_IDS = ("id", "studentid", "idnumber", "email", "emailaddress")
_TITLE_ROWS = 30


@dataclass(frozen=True)
class Student:
    """Namesakes differ by their ids, or else by their order in the roster."""

    name: str
    id: str = ""
    repeat: int = 1

    @property
    def shown(self) -> str:
        """``Kim Lee``, or ``Kim Lee (2)`` for a second one whom nothing else tells apart."""
        return self.name if self.repeat == 1 else f"{self.name} ({self.repeat})"


def _column(head: list[str], names: tuple[str, ...]) -> int | None:
    plain = [re.sub(r"\W|_", "", cell).casefold() for cell in head]
    return next((plain.index(name) for name in names if name in plain), None)


def read_roster(data: bytes, reading: Reading) -> list[Student]:
    """The students in the table's order. Rows above the header, and empty ones, are passed over."""
    grid = grid_of(data, reading)
    rows = [
        (k, [clean_name(spreadsheet_plain(cell)) for cell in row])
        for k, row in enumerate(grid.rows, 1)
    ]
    rows = [(k, row) for k, row in rows if any(row)]
    headers = (
        at for at, (_, row) in enumerate(rows[:_TITLE_ROWS]) if _column(row, _NAMES) is not None
    )
    if (start := next(headers, None)) is None:
        found = listed(map(quoted, filter(None, rows[0][1])), 6) if rows else msg("learn-nothing")
        raise ConsentError(msg("homework-no-name-column", found=found))
    head = rows[start][1]
    name_at, id_at = _column(head, _NAMES) or 0, _column(head, _IDS)
    students, seen = [], Counter[tuple[str, str]]()
    for number, row in rows[start + 1 :]:
        if row == head:
            continue
        if len(head) == 1 and not grid.semicolons:  # Doe, Jane without its quotes.
            row = [", ".join(filter(None, row))]
        if any(row[len(head) :]):
            raise ConsentError(msg("homework-long-row", number=str(number)))
        row += [""] * len(head)
        name, own = row[name_at], "" if id_at is None else row[id_at]
        own = re.sub(r"^(\d+)\.0$", r"\1", own)  # As a spreadsheet may save a number.
        if not name or len(name) > MAX_NAME:
            raise ConsentError(msg("homework-bad-name", number=str(number), most=MAX_NAME))
        seen[key := (name.casefold(), own.casefold())] += 1
        students.append(Student(name, own, seen[key]))
    if not 0 < len(students) <= MOST_STUDENTS:
        raise ConsentError(msg("homework-students", count=len(students), most=MOST_STUDENTS))
    return students
