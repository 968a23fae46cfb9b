"""Each student's ballots, drawn from the secret and their name, and the tasks on them.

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

import numpy as np

from consent_core import locales
from consent_core.engine.model.profile import Profile
from consent_core.engine.progress import counted
from consent_core.engine.rules import Decision, decide
from consent_core.engine.solve.coalition import coalition_of, objectors
from consent_core.learn.exercises import Exercises, Task, draw_ballots, named_profile
from consent_core.learn.homework.key import FORMAT, Ballots, Key, Sheet
from consent_core.learn.homework.roster import Student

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
    def parts(self) -> list[tuple[Profile, Sequence[Task]]]:
        """Each set of ballots with its tasks."""
        return [
            (self.first.profile, self.first.tasks[:1]),
            (self.second.profile, self.second.tasks[1:]),
        ]

    @property
    def tasks(self) -> list[Task]:
        """All tasks in the order of their numbers, which the students' files refer to."""
        return [task for _, tasks in self.parts for task in tasks]


def _exercises(ballots: Ballots) -> Exercises:
    accepts = np.array(ballots.ranks) < np.array(ballots.lines)[:, None]
    decision = decide(named_profile(ballots.ranks, accepts, ballots.counts))
    return Exercises(
        0, decision, decision.verdicts[ballots.blocked], decision.verdicts[ballots.spared]
    )


def _counts(chance: Callable[[], float]) -> tuple[int, ...]:
    while True:
        cuts = sorted(int(VOTERS * chance()) for _ in _OBJECTING[1:])
        counts = tuple(b - a for a, b in pairwise([0, *cuts, VOTERS]))
        if all(_SMALLEST <= each <= _LARGEST for each in counts):
            return counts


def _takes_a_pair(profile: Profile, option: int) -> bool:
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
        if (
            _takes_a_pair(profile, blocked)
            and (spared := _spared(decide(profile), objecting)) is not None
        ):
            return Ballots(
                counts, tuple(map(tuple, ranks)), tuple(map(sum, accepts)), blocked, spared
            )


def _keyed(secret: str, *words: object) -> str:
    text = "\0".join(map(str, words))
    return hmac.new(secret.encode(errors="replace"), text.encode(), "sha256").hexdigest()


def _stem(name: str) -> str:
    """Turn a name into part of a file name that works on any system, such as ``zoe-o-neill``."""
    parts = unicodedata.normalize("NFKD", name.casefold())
    plain = unicodedata.normalize("NFC", re.sub("(?<=[a-z])[\u0300-\u036f]+", "", parts))
    return re.sub(r"[\W_]+", "-", plain).strip("-")[:_LONGEST_FILE].strip("-")


def set_homework(students: Sequence[Student], secret: str) -> Key:
    """Return a sheet for each student. It depends on the secret, their name and their id, not on the others.

    Only if two would get the same ballots does one of them draw again.
    """
    codes = [
        _keyed(secret, "code", s.name.casefold(), s.id.casefold(), s.repeat)[:16] for s in students
    ]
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
        reserved = re.fullmatch(r"con|prn|aux|nul|(com|lpt)\d", stem)  # On Windows.
        plain = stem and times[stem] == 1 and not reserved
        file = stem if plain else "-".join(filter(None, [stem, _stem(student.id), code[:6]]))
        sheets.append(Sheet(code, student.shown, student.id, file, parts[code]))
    return Key(FORMAT, _keyed(secret, "homework")[:16], sheets, locales.language.get())
