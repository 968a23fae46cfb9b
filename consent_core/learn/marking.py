"""Mark a folder of students' files. A damaged file does not stop the others."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated

from msgspec import Meta, Struct

from consent_core.engine.model.errors import ConsentError, quoted
from consent_core.engine.model.exact import read_number
from consent_core.engine.model.message import Text, msg, tr
from consent_core.engine.progress import counted
from consent_core.formats.schema import read_json, validated
from consent_core.formats.text import decode
from consent_core.learn.exercises import Box, Mark, Task
from consent_core.learn.homework import ANSWERS_FORMAT, Homework, Key, Sheet, fields
from consent_core.ui.table import Table

TASKS = 4
_MOST_BYTES = 100_000
_SIGNS = str.maketrans({"½": " 1/2", "¼": " 1/4", "¾": " 3/4", "⁄": "/", "÷": "/"})
_CLUTTER = ("thumbs.db", "desktop.ini", "__macosx")


class _Answers(Struct):
    """The file of answers that a sheet saves."""

    format: int
    sheet: str
    answers: dict[str, bool | int | float | Annotated[str, Meta(max_length=200)]]
    """The content of each box, under the name that :func:`fields` gives it."""
    saved: Annotated[str, Meta(max_length=40)] = ""
    """The time of saving by the student's clock, in ISO 8601."""


def _value(box: Box, given: object) -> object:
    if isinstance(box.empty, bool):
        return given is True
    text = "" if given is None else str(given).translate(_SIGNS).strip()
    if isinstance(box.empty, str):
        return text
    number = read_number(text.replace(",", ".") or "0", box.label)
    if number.denominator != 1:
        raise ConsentError(msg("homework-whole-voters", value=quoted(text)))
    return int(number)


def _mark(number: int, task: Task, answers: Mapping[str, object]) -> Mark:
    try:
        boxes = fields(number, task).items()
        typed = {box.key: _value(box, answers.get(name)) for name, box in boxes}
    except ConsentError as error:
        return Mark(False, str(error))
    return task.mark(typed) if any(typed.values()) else Mark(False, msg("homework-no-answer"))


@dataclass(frozen=True)
class Grade:
    """A row of the teacher's table: a student, or a file that does not count."""

    status: str
    """``marked``, ``missing``, ``doubled``, ``damaged`` or ``unknown``."""
    sheet: Sheet | None = None
    file: str = ""
    note: Text = ""
    marks: Sequence[Mark] = ()

    @property
    def cells(self) -> list[str]:
        """The row as the table holds it. Only a row that counts has a total."""
        who = [self.sheet.name, self.sheet.id] if self.sheet else ["", ""]
        status, points = tr("homework-status", status=self.status), sum(m.right for m in self.marks)
        total = [str(points), str(TASKS)] if self.status == "marked" else ["", ""]
        marks = [cell for mark in self.marks for cell in (str(int(mark.right)), str(mark.words))]
        return [*who, status, *total, *(marks or [""] * 2 * TASKS), self.file, str(self.note)]


def files_in(answers: Path, but: Path) -> list[Path]:
    """Return ``answers`` if it is a file, or else all files under it except ``but`` and hidden or system files."""
    if not answers.exists():
        raise ConsentError(msg("homework-no-answers", path=quoted(answers, 200)))
    if answers.is_file():
        return [answers]

    def is_clutter(file: Path) -> bool:
        parts = file.relative_to(answers).parts
        return any(part[0] == "." or part.casefold() in _CLUTTER for part in parts)

    found = (file for file in sorted(answers.rglob("*")) if file.is_file())
    return [file for file in found if not is_clutter(file) and file.resolve() != but.resolve()]


def _read(data: bytes) -> _Answers:
    if data.lstrip()[:9].lower() == b"<!doctype":
        raise ConsentError(msg("homework-is-a-sheet"))
    if data.startswith(b"PK"):
        raise ConsentError(msg("homework-is-packed"))
    damaged = msg("homework-damaged")
    try:
        found = read_json(decode(data[:_MOST_BYTES]))
    except ConsentError:
        raise ConsentError(damaged) from None
    if isinstance(version := found.get("format"), int) and version > ANSWERS_FORMAT:
        raise ConsentError(msg("homework-newer-answers"))
    return validated(found, _Answers, lambda _: damaged)


def _owner(key: Key, file: Path, data: bytes) -> Sheet | None:
    """Find a damaged file's sheet by a code in its content or by its name. Return None unless just one matches."""
    coded = [sheet for sheet in key.sheets if sheet.code.encode() in data]
    named = [sheet for sheet in key.sheets if file.stem in (sheet.file, f"answers-{sheet.file}")]
    found = coded or named
    return found[0] if len(found) == 1 else None


def _lines(sheet: Sheet, language: str, handed: list[tuple[str, _Answers]]) -> Iterator[Grade]:
    """Mark one student's files. The last one saved counts, but all are marked in case the teacher disagrees."""
    handed = sorted(handed, key=lambda each: each[1].saved, reverse=True)
    tasks, (counts, latest) = Homework.of(sheet, language).tasks, handed[0]
    for place, (file, given) in enumerate(handed):
        marks = [_mark(number, task, given.answers) for number, task in enumerate(tasks, 1)]
        if place:
            note: Text = msg("homework-doubled", file=counts, same=given.answers == latest.answers)
        else:
            note = msg("homework-one-of", count=len(handed)) if len(handed) > 1 else ""
        yield Grade("doubled" if place else "marked", sheet, file, note, marks)


def mark_all(key: Key, files: Mapping[str, Path]) -> list[Grade]:
    """Return the grades in the roster's order, followed by one for each file that belongs to no student."""
    codes = {sheet.code for sheet in key.sheets}
    handed, faulty = defaultdict(list), defaultdict(list)
    for name, file in files.items():
        data = b""
        try:
            with file.open("rb") as opened:
                given = _read(data := opened.read(_MOST_BYTES))
        except (ConsentError, OSError) as error:
            owner = _owner(key, file, data)
            faulty[owner and owner.code].append(Grade("damaged", owner, name, str(error)))
            continue
        if given.sheet in codes:
            handed[given.sheet].append((name, given))
        else:
            faulty[None].append(Grade("unknown", None, name, msg("homework-unknown")))
    lines: list[Grade] = []
    for sheet in counted(key.sheets):
        marked = _lines(sheet, key.language, handed[sheet.code]) if sheet.code in handed else ()
        missing = Grade("missing", sheet, note=msg("homework-missing"))
        lines += [*marked, *faulty[sheet.code]] or [missing]
    return lines + faulty[None]


def grades(lines: Sequence[Grade]) -> Table:
    """Return the table that a teacher gets."""

    def head(*keys: str, number: int = 0) -> list[str]:
        return [tr(f"homework-column-{key}", number=number) for key in keys]

    tasks = [each for k in range(1, TASKS + 1) for each in head("task", "reason", number=k)]
    columns = [*head("name", "id", "status", "points", "most"), *tasks, *head("file", "note")]
    return Table("", columns, [line.cells for line in lines])
