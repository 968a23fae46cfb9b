"""An exercise sheet and its worked solutions, as HTML and LaTeX."""

import unicodedata
from collections.abc import Sequence
from itertools import count

from consent_core.engine.model.message import tr
from consent_core.engine.model.profile import Profile
from consent_core.explanation.ballot_strip import Strip
from consent_core.export import render
from consent_core.formats.typed import ballot_text
from consent_core.learn.exercises import Exercises, Task
from consent_core.ui.table import Table, latex_text

_ACCENTS = {
    "\u0300": "`", "\u0301": "'", "\u0302": "^", "\u0303": "~", "\u0304": "=", "\u0306": "u",
    "\u0307": ".", "\u0308": '"', "\u030a": "r", "\u030b": "H", "\u030c": "v", "\u0326": "c",
    "\u0327": "c",
}  # fmt: skip
_LETTERS = {
    "ß": r"\ss", "æ": r"\ae", "Æ": r"\AE", "œ": r"\oe", "Œ": r"\OE", "ø": r"\o", "Ø": r"\O",
    "ł": r"\l", "Ł": r"\L", "ı": r"\i", "đ": "d", "Đ": "D", "ð": "d", "þ": "th", "Þ": "Th",
    "“": "``", "”": "''", "‘": "`", "’": "'", "„": ",,", "«": r"$\ll$", "»": r"$\gg$",
    "–": "--", "—": "---", "…": r"\dots", "·": r"$\cdot$", "¿": "?`", "¡": "!`",
    "\u00a0": "~", "\u202f": r"\,",
}  # fmt: skip


def _title(exercises: Exercises, solved: bool) -> str:
    return tr("report-sheet-title", solved=solved, seed=str(exercises.seed))


def sheet_html(exercises: Exercises, solved: bool) -> str:
    """Write the sheet as HTML, with room for answers or with the solutions."""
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
    """Write the sheet as a LaTeX document that needs no package."""
    parts = [(exercises.profile, exercises.tasks)]
    return latex_document(_title(exercises, solved), exercises.rules, parts, solved)


def latex_document(
    title: str, rules: str, parts: Sequence[tuple[Profile, Sequence[Task]]], solved: bool
) -> str:
    """Write ballots with their tasks as a document that plain LaTeX compiles, whatever its letters."""
    lines, numbers = [rf"\section*{{{latex_text(title)}}}", latex_text(rules)], count(1)
    head = [tr(f"report-sheet-{key}") for key in ("group", "voters", "ballot")]
    for profile, tasks in parts:
        rows = [
            (label, str(profile.counts[row]), ballot_text(profile, row))
            for row, label in enumerate(profile.labels)
        ]
        lines += ["\n\\bigskip\\noindent", Table(tr("report-sheet-ballots"), head, rows).latex()]
        for task in tasks:
            lines += [
                rf"\subsection*{{{next(numbers)}. {latex_text(str(task.title))}}}",
                latex_text(str(task.question)),
            ]
            items = (rf"\item {latex_text(str(line))}" for line in task.solution)
            lines += (
                [r"\begin{itemize}", *items, r"\end{itemize}"] if solved else [r"\vspace{2.5cm}"]
            )
    body = "\n".join(lines)
    letters = sorted({letter for letter in body if not letter.isascii()})
    declared = (
        rf"\DeclareUnicodeCharacter{{{ord(each):04X}}}{{{_spelt(each)}}}" for each in letters
    )
    # XeTeX and LuaTeX know \Umathcode, and take any letter as it is.
    preamble = [r"\documentclass{article}", r"\ifdefined\Umathcode\else", *declared, r"\fi"]
    return "\n".join([*preamble, r"\begin{document}", body, r"\end{document}", ""])


def _spelt(letter: str) -> str:
    """Spell a letter for pdfLaTeX with accent commands, or else as its Unicode number."""
    if letter in _LETTERS:
        return _LETTERS[letter]
    parts = unicodedata.normalize("NFKD", letter)
    spelt, marks = parts[0], parts[1:]
    if not spelt.isascii() or not all(map(unicodedata.combining, marks)):
        return (
            "" if unicodedata.category(letter) in ("Mn", "Cf") else f"{{[}}U+{ord(letter):04X}{{]}}"
        )
    spelt = r"\i" if spelt == "i" and set(marks) & set(_ACCENTS) else latex_text(spelt)
    accent = next((_ACCENTS[mark] for mark in marks if mark in _ACCENTS), "")
    return rf"\{accent}{{{spelt}}}" if accent else spelt
