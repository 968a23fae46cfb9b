"""A homework's folder: the sheets, and apart from them the solutions and the key."""

from pathlib import Path

from markupsafe import Markup

from consent_core.assets import style_text
from consent_core.engine.model.message import templates, tr
from consent_core.engine.progress import counted
from consent_core.explanation.ballot_strip import Strip
from consent_core.export import render
from consent_core.export.standalone import standalone
from consent_core.learn.exercise_sheet import latex_document
from consent_core.learn.homework import marking
from consent_core.learn.homework.key import FILE, Key, Sheet, write_key
from consent_core.learn.homework.sheets import Homework
from consent_core.screens.why.evidence import figure_html


def paths_of(sheet: Sheet) -> tuple[Path, Path, Path]:
    """Return the paths of a sheet's own file, and of its solutions in HTML and in LaTeX."""
    solution = Path("solutions", sheet.file)
    return (
        Path("sheets", f"{sheet.file}.html"),
        solution.with_suffix(".html"),
        solution.with_suffix(".tex"),
    )


def _texts(sheet: Sheet, title: str) -> tuple[str, str, str]:
    homework = Homework.of(sheet)
    who = f"{sheet.name} ({sheet.id})" if sheet.id else sheet.name
    parts = [
        (Markup(figure_html([Strip(profile)])), [(homework.tasks.index(t) + 1, t) for t in tasks])
        for profile, tasks in homework.parts
    ]
    shared = {"rules": homework.first.rules, "parts": parts}
    data = {
        "format": marking.FORMAT,
        "sheet": sheet.code,
        "name": sheet.name,
        "file": f"answers-{sheet.file}.json",
        "words": templates("answering"),
    }
    sheets = ("content", "controls", "document", "homework")
    styles = style_text(*sheets)
    heading = tr("homework-heading", title=title, name=who, solved=False)
    solved = tr("homework-heading", title=title, name=who, solved=True)
    return (
        standalone(
            "homework.html",
            "answering",
            styles,
            data,
            title=heading,
            fields=marking.fields,
            **shared,
        ),
        render("solutions.html", title=solved, **shared),
        latex_document(solved, homework.first.rules, homework.parts, solved=True),
    )


def homework_files(key: Key, title: str = "") -> dict[Path, str]:
    """Return every file, by its place in the folder."""
    files = {Path(FILE): write_key(key)}
    for sheet in counted(key.sheets):
        files.update(
            zip(paths_of(sheet), _texts(sheet, title or tr("homework-title")), strict=True)
        )
    return files
