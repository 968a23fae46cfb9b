"""Homework: read the students, draw a sheet for each, and write the sheets, the solutions and the key.

Each student's ballots are drawn from the secret and their name. The file ``key.json`` holds them all,
so that marking never draws them again.

All sheets take the same work. Twenty voters in four groups rank four options, to which one, two,
two and three groups object. The one with three is blocked by just one pair of them, which must buy
two options: neither one group alone nor all three will do. Of an option with two, the strongest
coalition is both, they must buy three options, and ω* is no whole number.

The first task has ballots of its own, because the others give two verdicts away.
"""

import hmac
import random
import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations, count, pairwise
from pathlib import Path
from typing import Annotated

import msgspec
import numpy as np
from msgspec import Meta, Struct
from msgspec.structs import replace

from consent_core import locales
from consent_core.assets import style_text
from consent_core.engine.model.errors import ConsentError, quoted
from consent_core.engine.model.limits import MAX_NAME
from consent_core.engine.model.message import listed, msg, templates, tr
from consent_core.engine.model.profile import Profile, clean_name
from consent_core.engine.progress import counted
from consent_core.engine.rules import Decision, decide
from consent_core.engine.solve.coalition import coalition_of, objectors
from consent_core.explanation.ballot_strip import Strip
from consent_core.export import render, standalone
from consent_core.formats import load
from consent_core.formats.reading import ReadOptions
from consent_core.formats.schema import read_json, validated
from consent_core.formats.tables import grid_of
from consent_core.formats.tables.words import FIRST_NAME, LAST_NAME
from consent_core.formats.text import decode, spreadsheet_plain
from consent_core.learn import exercises
from consent_core.learn.exercises import Box, Exercises, Task, draw_ballots, named_profile
from consent_core.screens.why.details import figure_html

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
    is_last_name = whole and first and not last and keys[whole[0]] == "name"
    if whole and whole not in (first, last) and not is_last_name:
        return whole
    return first + (last or whole) if first and (last or whole) not in (first, []) else whole


def read_roster(data: bytes, reading: ReadOptions) -> list[Student]:
    """Return the students in the table's order. Empty rows and rows above the header are skipped."""
    grid = grid_of(data, reading)
    cleaned = ([clean_name(spreadsheet_plain(cell)) for cell in row] for row in grid.rows)
    rows = [(k, row) for k, row in enumerate(cleaned, 1) if any(row)]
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
        if len(head) == 1 and not grid.semicolons:  # An unquoted "Doe, Jane" was split.
            row = [", ".join(filter(None, row))]
        if any(row[len(head) :]):
            raise ConsentError(msg("homework-long-row", number=str(number)))
        row += [""] * len(head)
        name = " ".join(row[at] for at in name_at).strip()
        own = "" if id_at is None else row[id_at]
        own = re.sub(r"^(\d+)\.0$", r"\1", own)  # A spreadsheet may save 123 as 123.0.
        if not name or len(name) > MAX_NAME:
            raise ConsentError(msg("homework-bad-name", number=str(number), most=MAX_NAME))
        seen[key := (name.casefold(), own.casefold())] += 1
        students.append(Student(name, own, seen[key]))
    if not 0 < len(students) <= MOST_STUDENTS:
        raise ConsentError(msg("homework-students", count=len(students), most=MOST_STUDENTS))
    return students


FORMAT, FILE = 2, "key.json"
ANSWERS_FORMAT = 1
"""The version of the file that a sheet saves."""
_FOUR = Meta(min_length=4, max_length=4)
_Column = Annotated[int, Meta(ge=0, le=3)]


class Ballots(Struct, frozen=True):
    """Four groups' ballots on four options, and the two options that tasks may ask about."""

    counts: Annotated[tuple[Annotated[int, Meta(ge=1, le=1000)], ...], _FOUR]
    ranks: Annotated[tuple[Annotated[tuple[_Column, ...], _FOUR], ...], _FOUR]
    lines: Annotated[tuple[_Column, ...], _FOUR]
    """How many options each group accepts."""
    blocked: _Column
    spared: _Column


class Sheet(Struct, frozen=True):
    """One student's sheet."""

    code: str
    """The id by which a file of answers names its sheet."""
    name: str
    id: str
    file: Annotated[str, Meta(pattern=r"^[\w-]+$")]
    """The name of its files, without an extension."""
    parts: tuple[Ballots, Ballots]


class Key(Struct, frozen=True):
    """The content of ``key.json``: every sheet of one homework."""

    format: int
    homework: str
    """An id that is equal for two keys if they come from the same secret."""
    sheets: list[Sheet]
    language: str = ""
    """The language of the sheets, which the options' names follow."""


def read_key(folder: Path) -> Key:
    """Return the key in a folder that ``consent homework`` wrote."""
    path = quoted(folder / FILE, 200)
    if not (folder / FILE).is_file():
        raise ConsentError(msg("homework-no-key", path=path))
    damaged = msg("homework-bad-key", path=path)
    try:
        data = read_json(decode(load(folder / FILE)[0]))
    except ConsentError:
        raise ConsentError(damaged) from None
    if isinstance(version := data.get("format"), int) and version > FORMAT:
        raise ConsentError(msg("homework-newer-key", path=path))
    key = validated(data, Key, lambda _: damaged)
    language = key.language or _language_of_sheets(folder)
    known = language in locales.available()
    return replace(key, format=FORMAT, language=language if known else locales.ENGLISH)


def _language_of_sheets(folder: Path) -> str:
    """Read the language from a sheet, because a key of format 1 does not record it."""
    sheet = next((folder / "sheets").glob("*.html"), None)
    found = sheet and re.search(rb'<html lang="([\w-]+)"', load(sheet)[0])
    return found[1].decode() if found else ""


VOTERS, _SMALLEST, _LARGEST = 20, 2, 8
_OBJECTING = [1, 2, 2, 3]
_LONGEST_FILE = 40


@dataclass(frozen=True)
class Homework:
    """A sheet's two sets of ballots, with their tasks."""

    first: Exercises
    second: Exercises

    @classmethod
    def of(cls, sheet: Sheet, language: str = "") -> "Homework":
        """Build a sheet's tasks, with options named in ``language``, or else in the reader's."""
        with locales.speaking(language or locales.language.get()):
            return cls(*map(_exercises, sheet.parts))

    @property
    def tasks(self) -> list[Task]:
        """All tasks in the order of their numbers, which the students' files refer to."""
        return [self.first.tasks[0], *self.second.tasks[1:]]


def _exercises(ballots: Ballots) -> Exercises:
    accepts = np.array(ballots.ranks) < np.array(ballots.lines)[:, None]
    decision = decide(named_profile(ballots.ranks, accepts, ballots.counts))
    verdicts = decision.verdicts
    return Exercises(0, decision, verdicts[ballots.blocked], verdicts[ballots.spared])


def _counts(chance: Callable[[], float]) -> tuple[int, ...]:
    while True:
        cuts = sorted(int(VOTERS * chance()) for _ in _OBJECTING[1:])
        counts = tuple(b - a for a, b in pairwise([0, *cuts, VOTERS]))
        if all(_SMALLEST <= each <= _LARGEST for each in counts):
            return counts


def _takes_a_pair(profile: Profile, option: int) -> bool:
    """Tell whether the only groups that block an option are one pair, which must buy two options."""
    rows = objectors(profile, option).tolist()
    groups = (
        coalition_of(profile, option, {row: int(profile.counts[row]) for row in some})
        for size in (1, 2, 3)
        for some in combinations(rows, size)
    )
    blocking = [(len(g.rows), len(g.lower)) for g in groups if g.blocks(Fraction(VOTERS))]
    return blocking == [(2, 2)]


def _spared(decision: Decision, objecting: list[int]) -> int | None:
    for verdict in decision.verdicts:
        group = verdict.strongest
        shape = objecting[verdict.column], len(group.rows), len(group.lower)
        if verdict.consent and shape == (2, 2, 3) and verdict.critical_endowment % 1:
            return verdict.column
    return None


def _draw(chance: Callable[[], float]) -> Ballots:
    while True:
        ranks, accepts = draw_ballots(chance)
        objecting = [column.count(False) for column in zip(*accepts, strict=True)]
        if sorted(objecting) != _OBJECTING or len(set(map(tuple, ranks))) < len(ranks):
            continue
        counts, blocked = _counts(chance), objecting.index(_OBJECTING[-1])
        profile = named_profile(ranks, accepts, counts)
        spared = _spared(decide(profile), objecting) if _takes_a_pair(profile, blocked) else None
        if spared is not None:
            lines = tuple(map(sum, accepts))
            return Ballots(counts, tuple(map(tuple, ranks)), lines, blocked, spared)


def _keyed(secret: str, *words: object) -> str:
    text = "\0".join(map(str, words))
    return hmac.new(secret.encode(errors="replace"), text.encode(), "sha256").hexdigest()


def _stem(name: str) -> str:
    """Turn a name into part of a file name that works on any system, such as ``zoe-o-neill``."""
    parts = unicodedata.normalize("NFKD", name.casefold())
    plain = unicodedata.normalize("NFC", re.sub("(?<=[a-z])[\u0300-\u036f]+", "", parts))
    return re.sub(r"[\W_]+", "-", plain).strip("-")[:_LONGEST_FILE].strip("-")


def set_homework(students: Sequence[Student], secret: str) -> Key:
    """Return a key with a sheet for each student, which depends only on the secret, their name and their id.

    The exception is that if two students would get the same ballots, one of them draws again.
    """
    identities = ((each.name.casefold(), each.id.casefold(), each.repeat) for each in students)
    codes = [_keyed(secret, "code", *identity)[:16] for identity in identities]
    parts, taken = {}, set[Ballots]()
    for code in counted(sorted(codes)):
        chance = random.Random(int(_keyed(secret, "ballots", code), 16)).random
        fresh = (ballots for _ in count() if (ballots := _draw(chance)) not in taken)
        taken.add(first := next(fresh))
        taken.add(second := next(fresh))
        parts[code] = first, second
    stems = [_stem(student.name) for student in students]
    times, sheets = Counter(stems), []
    for student, code, stem in zip(students, codes, stems, strict=True):
        reserved = re.fullmatch(r"con|prn|aux|nul|(com|lpt)\d", stem)  # Reserved on Windows.
        plain = stem and times[stem] == 1 and not reserved
        file = stem if plain else "-".join(filter(None, [stem, _stem(student.id), code[:6]]))
        sheets.append(Sheet(code, student.shown, student.id, file, parts[code]))
    return Key(FORMAT, _keyed(secret, "homework")[:16], sheets, locales.language.get())


def fields(number: int, task: Task) -> dict[str, Box]:
    """Return a task's boxes by their names in a file. ``2.3`` is the third box of the second task."""
    boxes = (box for row in task.boxes for box in row)
    return {f"{number}.{k}": box for k, box in enumerate(boxes, 1)}


def paths_of(sheet: Sheet) -> tuple[Path, ...]:
    """Return the paths of a sheet's own file, and of its solutions in HTML and in LaTeX."""
    places = ("sheets", "html"), ("solutions", "html"), ("solutions", "tex")
    return tuple(Path(folder, f"{sheet.file}.{ending}") for folder, ending in places)


def _texts(sheet: Sheet, title: str) -> tuple[str, str, str]:
    homework = Homework.of(sheet)
    tasks, rules = homework.tasks, homework.first.rules
    parts = [(homework.first.profile, tasks[:1]), (homework.second.profile, tasks[1:])]
    drawn = [
        (figure_html([Strip(profile)]), [(tasks.index(task) + 1, task) for task in some])
        for profile, some in parts
    ]
    data = {
        "format": ANSWERS_FORMAT,
        "sheet": sheet.code,
        "name": sheet.name,
        "file": f"answers-{sheet.file}.json",
        "words": templates("answering"),
    }
    who = f"{sheet.name} ({sheet.id})" if sheet.id else sheet.name
    heading = tr("homework-heading", title=title, name=who, solved=False)
    solved = tr("homework-heading", title=title, name=who, solved=True)
    styles = style_text("content", "controls", "strip", "document", "homework")
    shared = {"rules": rules, "parts": drawn, "fields": fields}
    return (
        standalone("homework.html", "answering", styles, data, title=heading, **shared),
        render("solutions.html", title=solved, **shared),
        exercises.latex_document(solved, rules, parts, solved=True),
    )


def homework_files(key: Key, title: str = "") -> dict[Path, str]:
    """Return the content of every file, by its path in the output folder."""
    a_sheet_a_line = msgspec.json.encode(key).decode().replace('{"code":', '\n{"code":')
    files, title = {Path(FILE): a_sheet_a_line + "\n"}, title or tr("homework-title")
    for sheet in counted(key.sheets):
        files.update(zip(paths_of(sheet), _texts(sheet, title), strict=True))
    return files
