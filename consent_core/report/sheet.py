"""An exercise sheet and its worked solutions, as HTML and LaTeX."""

from consent_core.formats.typed import ballot_text
from consent_core.learn.exercises import Exercises
from consent_core.model.message import tr
from consent_core.render.strip import Strip
from consent_core.render.table import Table, latex_text
from consent_core.report import render


def _title(exercises: Exercises, solved: bool) -> str:
    return tr("report-sheet-title", solved=solved, seed=str(exercises.seed))


def sheet_html(exercises: Exercises, solved: bool) -> str:
    """With room for answers, or with the solutions."""
    strip = Strip(exercises.profile).svg()
    return render(
        "exercises.html",
        title=_title(exercises, solved),
        rules=exercises.rules,
        strip=strip,
        tasks=exercises.tasks,
        solved=solved,
    )


def sheet_latex(exercises: Exercises, solved: bool) -> str:
    """The same as a document that needs no package."""
    profile = exercises.profile
    rows = [
        (label, str(profile.counts[row]), ballot_text(profile, row))
        for row, label in enumerate(profile.labels)
    ]
    head = [tr(f"report-sheet-{key}") for key in ("group", "voters", "ballot")]
    lines = [
        r"\documentclass{article}",
        r"\begin{document}",
        rf"\section*{{{latex_text(_title(exercises, solved))}}}",
        latex_text(exercises.rules) + "\n\n\\medskip",
        Table(tr("report-sheet-ballots"), head, rows).latex(),
    ]
    for number, task in enumerate(exercises.tasks, 1):
        lines += [
            rf"\subsection*{{{number}. {latex_text(str(task.title))}}}",
            latex_text(str(task.question)),
        ]
        items = (rf"\item {latex_text(str(line))}" for line in task.solution)
        lines += [r"\begin{itemize}", *items, r"\end{itemize}"] if solved else [r"\vspace{2.5cm}"]
    return "\n".join([*lines, r"\end{document}", ""])
