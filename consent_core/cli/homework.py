"""``consent homework`` and ``consent mark``."""

import sys
from collections import Counter
from pathlib import Path
from typing import Annotated

import typer

from consent_core.cli.options import Folder, Lang, save, write_into
from consent_core.engine.model.errors import ConsentError, quoted
from consent_core.engine.model.message import listed, msg, tr
from consent_core.engine.model.profile import clean_name
from consent_core.formats import load
from consent_core.formats.reading import ReadOptions
from consent_core.learn.homework import (
    FILE,
    homework_files,
    paths_of,
    read_key,
    read_roster,
    set_homework,
)
from consent_core.learn.marking import files_in, grades, mark_all


def homework_command(
    roster: Annotated[Path, typer.Argument(metavar="ROSTER.csv")],
    secret: Annotated[str, typer.Option(metavar="S")],
    out: Folder,
    title: Annotated[str, typer.Option(metavar="TEXT")] = "",
    encoding: Annotated[str | None, typer.Option(metavar="NAME")] = None,
    sheet: Annotated[str | None, typer.Option(metavar="NAME")] = None,
    lang: Lang = "en",
) -> None:
    """Write a sheet for each student, and the worked solutions in separate files."""
    if not secret.strip():
        raise ConsentError(msg("homework-no-secret"))
    students = read_roster(load(roster)[0], ReadOptions(encoding=encoding, sheet=sheet))
    earlier = read_key(out) if (out / FILE).exists() else None
    key = set_homework(students, secret)
    if earlier and earlier.homework != key.homework:
        raise ConsentError(msg("homework-other-secret", path=quoted(out, 200)))
    files = homework_files(key, clean_name(title))
    write_into(out, files, roster)
    for path in (path for each in (earlier.sheets if earlier else ()) for path in paths_of(each)):
        if path not in files:
            (out / path).unlink(missing_ok=True)
    if twice := [student.shown for student in students if student.repeat > 1]:
        print(tr("homework-namesakes", names=listed(twice)), file=sys.stderr)
    names = listed(student.shown for student in students)
    print(tr("homework-wrote", count=len(students), names=names, sheets=str(out / "sheets")))


def mark_command(
    folder: Annotated[Path, typer.Argument(metavar="FOLDER")],
    answers: Annotated[Path, typer.Argument(metavar="ANSWERS")],
    out: Annotated[Path, typer.Option("-o", "--out", metavar="GRADES.csv")],
    lang: Lang = "en",
) -> None:
    """Mark the files that students have saved from their sheets."""
    key, found = read_key(folder), files_in(answers, but=out)
    root = answers.parent if answers.is_file() else answers
    lines = mark_all(key, {clean_name(file.relative_to(root).as_posix()): file for file in found})
    save(out, grades(lines).csv().encode(errors="replace"), folder / FILE, *found)
    times = Counter(line.status for line in lines)
    counts = {key: times[key] for key in ("marked", "missing", "doubled", "damaged", "unknown")}
    print(tr("homework-marked", file=str(out), students=len(key.sheets), **counts))
