"""The students, from a table with a column "name"."""

import re
from collections import Counter
from dataclasses import dataclass

from consent_core.engine.model.errors import ConsentError, quoted
from consent_core.engine.model.limits import MAX_NAME
from consent_core.engine.model.message import listed, msg
from consent_core.engine.model.profile import clean_name
from consent_core.formats.reading import ReadOptions
from consent_core.formats.tables.sheets import grid_of
from consent_core.formats.tables.words import FIRST_NAME, LAST_NAME
from consent_core.formats.text import spreadsheet_plain

MOST_STUDENTS = 2_000
_NAMES = ("name", "fullname", "studentname", "student", "nom", "nombre")
_IDS = ("id", "studentid", "idnumber", "email", "emailaddress")
_TITLE_ROWS = 30


@dataclass(frozen=True)
class Student:
    """A student. Those with the same name differ by their ids, or else by their order in the roster."""

    name: str
    id: str = ""
    repeat: int = 1

    @property
    def shown(self) -> str:
        """The name, with a number as in ``Kim Lee (2)`` if nothing else tells two students apart."""
        return self.name if self.repeat == 1 else f"{self.name} ({self.repeat})"


def _column(head: list[str], names: tuple[str, ...]) -> int | None:
    plain = [re.sub(r"\W|_", "", cell).casefold() for cell in head]
    return next((plain.index(name) for name in names if name in plain), None)


def _name_columns(head: list[str]) -> list[int]:
    """Return the column of full names, or the two that hold first and last names."""
    keys = [cell.casefold().replace("_", " ") for cell in head]
    first, last = (
        [k for k, key in enumerate(keys) if words.fullmatch(key)][:1]
        for words in (FIRST_NAME, LAST_NAME)
    )
    whole = [] if (at := _column(head, _NAMES)) is None else [at]
    # "Name" beside "Vorname" is the last name, and "Nombre" beside "Apellidos" the first.
    if (
        whole
        and whole not in (first, last)
        and not (first and not last and keys[whole[0]] == "name")
    ):
        return whole
    return first + (last or whole) if first and (last or whole) not in (first, []) else whole


def read_roster(data: bytes, reading: ReadOptions) -> list[Student]:
    """Return the students in the table's order. Rows above the header, and empty ones, are passed over."""
    grid = grid_of(data, reading)
    rows = [
        (k, [clean_name(spreadsheet_plain(cell)) for cell in row])
        for k, row in enumerate(grid.rows, 1)
    ]
    rows = [(k, row) for k, row in rows if any(row)]
    headers = (at for at, (_, row) in enumerate(rows[:_TITLE_ROWS]) if _name_columns(row))
    if (start := next(headers, None)) is None:
        found = listed(map(quoted, filter(None, rows[0][1])), 6) if rows else msg("learn-nothing")
        raise ConsentError(msg("homework-no-name-column", found=found))
    head = rows[start][1]
    name_at, id_at = _name_columns(head), _column(head, _IDS)
    students, seen = [], Counter[tuple[str, str]]()
    for number, row in rows[start + 1 :]:
        if row == head:
            continue
        if len(head) == 1 and not grid.semicolons:  # Doe, Jane without its quotes.
            row = [", ".join(filter(None, row))]
        if any(row[len(head) :]):
            raise ConsentError(msg("homework-long-row", number=str(number)))
        row += [""] * len(head)
        name = " ".join(row[at] for at in name_at).strip()
        own = "" if id_at is None else row[id_at]
        own = re.sub(r"^(\d+)\.0$", r"\1", own)  # As a spreadsheet may save a number.
        if not name or len(name) > MAX_NAME:
            raise ConsentError(msg("homework-bad-name", number=str(number), most=MAX_NAME))
        seen[key := (name.casefold(), own.casefold())] += 1
        students.append(Student(name, own, seen[key]))
    if not 0 < len(students) <= MOST_STUDENTS:
        raise ConsentError(msg("homework-students", count=len(students), most=MOST_STUDENTS))
    return students
