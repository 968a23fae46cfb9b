"""Exercises from a seed, small enough for pencil and paper, and their sheets in HTML and LaTeX.

Any right answer is accepted.
"""

import itertools
import random
import threading
import unicodedata
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property, partial
from typing import Any

import numpy as np
from cachetools import LRUCache, cached
from numpy.typing import ArrayLike

from consent_core import locales
from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.exact import plain_text, ratio_text, read_number
from consent_core.engine.model.message import Message, Text, listed, msg, sentences, tr
from consent_core.engine.model.profile import Profile, Source, make_profile
from consent_core.engine.model.variants import relabelled
from consent_core.engine.rules import Decision, Verdict, decide
from consent_core.engine.solve.coalition import Coalition, coalition_of
from consent_core.engine.solve.ledger import ledger
from consent_core.explanation.ballot_strip import Strip
from consent_core.explanation.coins import Money, stance, sums
from consent_core.explanation.option import OptionView
from consent_core.explanation.terms import option_list, who
from consent_core.export import render
from consent_core.formats.typed import ballot_text
from consent_core.ui.table import Table, latex_text

MAX_SEED = 1_000_000
_OPTIONS = _GROUPS = 4


@dataclass(frozen=True)
class Box:
    """An input for part of an answer. The type of ``empty`` says whether it takes a tick, a count or text."""

    key: Any
    label: Text
    empty: bool | int | str
    most: int = 0


@dataclass(frozen=True)
class Mark:
    """Whether an answer is right, and why."""

    right: bool
    words: Text


@dataclass(frozen=True)
class Task:
    """A question, its worked solution, and rows of boxes for an answer."""

    title: Message
    question: Message
    solution: Sequence[Message]
    boxes: Sequence[Sequence[Box]]
    marker: Callable[[Mapping[Any, Any]], Mark]

    def mark(self, answers: Mapping[Any, Any]) -> Mark:
        """Mark the answers, which are given by the keys of their boxes."""
        try:
            return self.marker(answers)
        except ConsentError as error:
            return Mark(False, str(error))


def _wrong(key: str, **arguments: Any) -> Mark:
    return Mark(False, msg(key, **arguments))


@dataclass(frozen=True)
class Exercises:
    """Four tasks on one set of ballots, under the fair veto."""

    seed: int
    decision: Decision
    blocked: Verdict
    spared: Verdict

    @property
    def profile(self) -> Profile:
        """The ballots that all four tasks are about."""
        return self.decision.profile

    @property
    def rules(self) -> str:
        """The rules that a student needs to know for these tasks."""
        return tr("exercise-rules", voters=self.profile.voters, options=_OPTIONS)

    def title(self, solved: bool) -> str:
        """Return the heading of the sheet, or of its solutions."""
        return tr("report-sheet-title", solved=solved, seed=str(self.seed))

    @cached_property
    def tasks(self) -> tuple[Task, ...]:
        """The tasks, in the order of the numbers that links refer to."""
        return self._set_task(), self._coalition_task(), self._endowment_task(), self._coins_task()

    def _set_task(self) -> Task:
        views = (OptionView(self.decision, c) for c in range(_OPTIONS))
        solution = [msg("exercise-set-line", headline=v.headline, reason=v.line) for v in views]
        boxes = [Box(name, name, False) for name in self.profile.options]
        question = msg("exercise-set-question")
        return Task(msg("exercise-set"), question, solution, [boxes], self.mark_set)

    def mark_set(self, ticks: Mapping[str, bool]) -> Mark:
        """Mark task 1, which asks for the options with consent."""
        wrong = [v for v in self.decision.verdicts if v.consent != ticks.get(v.name, False)]
        if wrong:
            view = OptionView(self.decision, wrong[0].column)
            return Mark(False, sentences([view.headline, *view.reason.sentences]))
        return Mark(True, msg("exercise-set-right", options=listed(self.decision.consented)))

    def _coalition_task(self) -> Task:
        groups = enumerate(zip(self.profile.labels, self.profile.counts.tolist(), strict=True))
        boxes = [
            Box(row, msg("exercise-coalition-box", group=label, count=count), 0, count)
            for row, (label, count) in groups
        ]
        question = msg("exercise-coalition-question", name=self.blocked.name)
        solution = self._case(self.blocked.strongest)
        return Task(msg("exercise-coalition"), question, solution, [boxes], self.mark_coalition)

    def _case(self, group: Coalition) -> list[Message]:
        money = Money(_OPTIONS, Fraction(self.profile.voters))
        return [*stance(self.profile, group), sums(group, money)]

    def mark_coalition(self, members: Mapping[int, int]) -> Mark:
        """Mark task 2, which asks for a blocking group as a number of voters from each ballot."""
        profile, c, name = self.profile, self.blocked.column, self.blocked.name
        for row, count in members.items():
            most = int(profile.counts[row])
            if not 0 <= count <= most:
                return _wrong("exercise-coalition-too-many", group=profile.labels[row], most=most)
            if count and profile.accepts[row, c]:
                return _wrong("exercise-coalition-accepts", group=profile.labels[row], name=name)
        group = coalition_of(profile, c, members)
        if not group.size:
            return _wrong("exercise-coalition-empty")
        return Mark(group.blocks(Fraction(profile.voters)), sentences(self._case(group)))

    def _endowment_task(self) -> Task:
        profile, group, n = self.profile, self.spared.strongest, self.profile.voters
        lower, omega = option_list(profile, group.lower), ratio_text(self.spared.critical_endowment)
        count, coins = len(group.lower), group.coins
        question = msg("exercise-endowment-question", name=self.spared.name)
        solution = [
            msg("exercise-endowment-who", who=who(profile, group)),
            msg("exercise-endowment-sums", coins=coins, options=lower, count=count, price=n),
            msg("exercise-endowment-equal", cost=count * n, coins=coins, omega=omega),
        ]
        box = Box("omega", msg("exercise-endowment-box"), "")
        return Task(msg("exercise-endowment"), question, solution, [[box]], self.mark_endowment)

    def mark_endowment(self, typed: Mapping[str, str]) -> Mark:
        """Mark task 3, which asks for a critical endowment."""
        omega = read_number(typed["omega"].replace(",", "."), msg("exercise-endowment-answer"))
        truth, group = Fraction(self.spared.critical_endowment), self.spared.strongest
        if omega == truth:
            return Mark(True, sentences(self.tasks[2].solution))
        if abs(omega - truth) < Fraction(1, 100):
            return _wrong("exercise-endowment-close")
        if omega < truth:
            return _wrong("exercise-endowment-low")
        coins, cost = plain_text(omega * group.coins), len(group.lower) * self.profile.voters
        objectors = who(self.profile, group)
        return _wrong("exercise-endowment-high", who=objectors, coins=coins, cost=cost)

    @property
    def _objectors(self) -> list[int]:
        return [row for row in range(_GROUPS) if not self.profile.accepts[row, self.spared.column]]

    def _payment(self, key: str, row: int, d: int, **more: str) -> Message:
        return msg(key, group=self.profile.labels[row], option=self.profile.options[d], **more)

    def _coins_task(self) -> Task:
        n, name = self.profile.voters, self.spared.name
        question = msg("exercise-coins-question", name=name, purse=_OPTIONS, price=n)
        paid = ledger(self.profile, self.spared.column, Fraction(n)).payments()
        line = partial(self._payment, "exercise-coins-line")
        solution = [line(row, d, coins=plain_text(coins)) for row, d, coins in paid]
        boxes = [
            [Box((r, d), self._payment("exercise-coins-box", r, d), "") for d in range(_OPTIONS)]
            for r in self._objectors
        ]
        return Task(msg("exercise-coins"), question, solution, boxes, self.mark_coins)

    def mark_coins(self, typed: Mapping[tuple[int, int], str]) -> Mark:
        """Mark task 4, which asks what the voters of each ballot pay for each option."""
        profile, c, n = self.profile, self.spared.column, self.profile.voters
        spent, taken = [Fraction(0)] * _GROUPS, [Fraction(0)] * _OPTIONS
        for (row, d), text in typed.items():
            what = self._payment("exercise-coins-amount", row, d)
            coins = read_number(text.strip().replace(",", ".") or "0", what)
            if coins < 0:
                return _wrong("exercise-coins-negative")
            if coins and profile.ranks[row, d] < profile.ranks[row, c]:
                name = self.spared.name
                return Mark(False, self._payment("exercise-coins-preferred", row, d, name=name))
            spent[row] += coins
            taken[d] += coins
        for row in self._objectors:
            if spent[row] != (purse := _OPTIONS * int(profile.counts[row])):
                group, placed = profile.labels[row], plain_text(spent[row])
                return _wrong("exercise-coins-purse", group=group, purse=purse, coins=placed)
        for name, coins in zip(profile.options, taken, strict=True):
            if coins > n:
                placed = plain_text(coins)
                return _wrong("exercise-coins-overpaid", option=name, coins=placed, price=n)
        return Mark(True, msg("exercise-coins-right"))


def draw_ballots(chance: Callable[[], float]) -> tuple[list[list[int]], list[list[bool]]]:
    """Return random ranks and approvals for each group.

    A link or a secret must always give the same sheet, so this uses only ``random()``, which Python keeps stable.
    """
    ranks = [sorted(range(_OPTIONS), key=lambda _: chance()) for _ in range(_GROUPS)]
    lines = [1 + int(3 * chance()) for _ in ranks]
    return ranks, (np.array(ranks) < np.array(lines)[:, None]).tolist()


def named_profile(ranks: ArrayLike, accepts: ArrayLike, counts: ArrayLike) -> Profile:
    """Turn drawn ballots into a profile whose options and groups are named in the reader's language."""
    options = [tr(f"exercise-option-{d}") for d in range(_OPTIONS)]
    groups = [tr(f"exercise-group-{row}") for row in range(_GROUPS)]
    return make_profile(options, ranks, accepts, counts, labels=groups)


@cached(LRUCache(64), lambda seed: (seed, locales.language.get()), threading.Lock())
def exercises(seed: int) -> Exercises:
    """Return the sheet for a seed, in the reader's language."""
    chance, source = random.Random(seed).random, Source(msg("exercise-source", seed=str(seed)))
    while True:
        ranks, accepts = draw_ballots(chance)
        counts = [2 + int(3 * chance()) for _ in ranks]
        decision = decide(relabelled(named_profile(ranks, accepts, counts), source=source))
        # A task is worth solving if two groups must join, and buy more than the option itself.
        joint = [v for v in decision.verdicts if len(v.strongest.rows) > 1]
        rich = [v for v in joint if len(v.strongest.lower) > 1]
        blocked, spared = ([v for v in rich if v.consent == consent] for consent in (False, True))
        if blocked and spared and len(set(map(tuple, ranks))) == len(ranks):
            return Exercises(seed, decision, blocked[0], spared[0])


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


def sheet_html(sheet: Exercises, solved: bool) -> str:
    """Write the sheet as HTML, with room for answers or with the solutions."""
    title, strip = sheet.title(solved), Strip(sheet.profile).html()
    return render("exercises.html", title=title, sheet=sheet, strip=strip, solved=solved)


def sheet_latex(sheet: Exercises, solved: bool) -> str:
    """Write the sheet as a LaTeX document that needs no package."""
    return latex_document(sheet.title(solved), sheet.rules, [(sheet.profile, sheet.tasks)], solved)


def latex_document(
    title: str, rules: str, parts: Sequence[tuple[Profile, Sequence[Task]]], solved: bool
) -> str:
    """Write ballots with their tasks as a document that plain LaTeX compiles, whatever its letters."""
    lines, numbers = [rf"\section*{{{latex_text(title)}}}", latex_text(rules)], itertools.count(1)
    head = [tr(f"report-sheet-{key}") for key in ("group", "voters", "ballot")]
    for profile, tasks in parts:
        ballots = (ballot_text(profile, row) for row in range(len(profile.counts)))
        rows = list(zip(profile.labels, map(str, profile.counts), ballots, strict=True))
        lines += ["\n\\bigskip\\noindent", Table(tr("report-sheet-ballots"), head, rows).latex()]
        for task in tasks:
            lines.append(rf"\subsection*{{{next(numbers)}. {latex_text(str(task.title))}}}")
            items = (rf"\item {latex_text(str(line))}" for line in task.solution)
            rest = [r"\begin{itemize}", *items, r"\end{itemize}"] if solved else [r"\vspace{2.5cm}"]
            lines += [latex_text(str(task.question)), *rest]
    body = "\n".join(lines)
    letters = sorted({letter for letter in body if not letter.isascii()})
    declared = (rf"\DeclareUnicodeCharacter{{{ord(c):04X}}}{{{_spelt(c)}}}" for c in letters)
    # XeTeX and LuaTeX know \Umathcode, and take any letter as it is.
    preamble = [r"\documentclass{article}", r"\ifdefined\Umathcode\else", *declared, r"\fi"]
    return "\n".join([*preamble, r"\begin{document}", body, r"\end{document}", ""])


def _spelt(letter: str) -> str:
    """Return a character for pdfLaTeX, using accent commands or else printing its code point."""
    if letter in _LETTERS:
        return _LETTERS[letter]
    parts = unicodedata.normalize("NFKD", letter)
    spelt, marks = parts[0], parts[1:]
    if not spelt.isascii() or not all(map(unicodedata.combining, marks)):
        is_invisible = unicodedata.category(letter) in ("Mn", "Cf")
        return "" if is_invisible else f"{{[}}U+{ord(letter):04X}{{]}}"
    spelt = r"\i" if spelt == "i" and set(marks) & set(_ACCENTS) else latex_text(spelt)
    accent = next((_ACCENTS[mark] for mark in marks if mark in _ACCENTS), "")
    return rf"\{accent}{{{spelt}}}" if accent else spelt
