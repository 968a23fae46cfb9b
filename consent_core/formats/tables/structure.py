"""Work out what a row of an unknown table is, and pivot a table that is in long form.

A row is usually one voter. It may also be one option, one voter's answer to one option (long form),
a ranking, or the totals of a count. Where the cells leave that open, the user is asked.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import combinations, permutations
from typing import Any

import numpy as np

from consent_core.engine.model import limits
from consent_core.engine.model.errors import Choice, Question, quoted
from consent_core.engine.model.message import Listed, Message, listed, msg
from consent_core.engine.model.profile import Ints, find_option
from consent_core.formats.reading import Findings, ReadOptions, ask
from consent_core.formats.tables.columns import Column, RawTable, Roles
from consent_core.formats.tables.options import WEIGHT, is_computed
from consent_core.formats.tables.rankings import place_of
from consent_core.formats.tables.roles import (
    FREE_TEXT,
    Layout,
    direction_in,
    facts_of,
    having,
    mostly_distinct,
    role_of,
    sharing_words,
)
from consent_core.formats.tables.rows import REPEATS
from consent_core.formats.tables.words import ABSTAIN, BLANK, PERSON, THING, folded, guess_rung

VALUE_HEAD = re.compile(
    r"value|score|rank|ranking|rating|utility|points|resistance( points)?|answer|vote|response"
)
_HEADS = {
    "option": r"(option|candidate|alternative|item|proposal)( name| id)?",
    "value": VALUE_HEAD.pattern,
    "approval": r"approv(al|es?|ed)|accept(s|ed|able)?",
}


def distinct(column: Column, fold: bool) -> tuple[Ints, Ints]:
    """Number a column's values in order of appearance. Return each row's number, and each value's first row."""
    column.check(bool, "read-cell-no-name")
    seen: dict[str, int] = {}
    merged = np.array([seen.setdefault(folded(t) if fold else t, len(seen)) for t in column.texts])
    _, first, which = np.unique(merged[column.codes], return_index=True, return_inverse=True)
    order = np.argsort(first)
    return np.argsort(order)[which], first[order]


def filled_down(column: Column) -> Column:
    """Repeat each name over the empty cells below it, as sheets often write a name only once."""
    if "" not in column.texts:
        return column
    rows = np.where(column.where([""]), 0, np.arange(len(column.codes)))
    filled = column.only(np.maximum.accumulate(rows))
    filled.rows = column.rows
    return filled


def is_headed_option(column: Column) -> bool:
    """Tell whether a header says that the cells are options."""
    return bool(re.fullmatch(f"(?:{_HEADS['option']})s?", column.key))


def _parts(columns: Sequence[Column]) -> dict[str, Column]:
    free = [column for column in reversed(columns) if not column.role]
    return {key: c for key, head in _HEADS.items() for c in free if re.fullmatch(head, c.key)}


def _is_id(column: Column) -> bool:
    return column.key.split()[-1:] == ["id"]


def is_long(columns: Sequence[Column], voter: Column | None = None) -> bool:
    """Tell whether the headers are those of long form. ``voter`` is a column that a flag has named."""
    found = _parts(columns)
    voters = [c for c in columns if c is voter or role_of(c) == "voter" or _is_id(c)]
    return len(found) > 1 and "option" in found and any(c is not found["option"] for c in voters)


def long_layout(
    table: RawTable,
    roles: Roles,
    flagged: dict[str, Column],
    reading: ReadOptions,
    findings: Findings,
) -> Layout | None:
    """Pivot a table to one column per option. Return None if it has no voter or option column.

    ``flagged`` holds the columns that ``--option`` and ``--value`` name. Without any column of
    values, each row is a tick.
    """
    ids = list(filter(_is_id, table.columns))
    free = [column for column in having(roles, None) if column not in flagged.values()]
    facts, found = facts_of(roles), _parts(free + ids) | flagged
    option = found.pop("option", None)
    voter = facts.get("voter") or next((column for column in ids if column is not option), None)
    if option is None or voter is None or not (found or reading.rows):
        return None
    keys = [voter, option]
    if reading.rows:
        gaps = voter.where([""]) | option.where([""])
        findings.repair(voter.rows[gaps], msg("found-filled-down"))
        keys = list(map(filled_down, keys))
    (voters, voter_rows), (options, option_rows) = distinct(keys[0], False), distinct(keys[1], True)
    limits.check_shape(len(voter_rows), len(option_rows))
    source, every = np.full((len(option_rows), len(voter_rows)), -1), np.arange(len(voters))
    order = every[::-1] if reading.repeats == "first" else every
    source[options[order], voters[order]] = order
    if found and (repeated := source[options, voters] != every).any():
        if reading.repeats not in REPEATS:
            row = repeated.argmax()
            one, other = (str(voter.rows[at]) for at in (row, source[options[row], voters[row]]))
            name = quoted(option.at(row))
            question = msg("read-answered-twice", first=one, second=other, option=name)
            raise ask(question, "repeats", **REPEATS)
        reason = msg(f"found-repeat-{reading.repeats}", column=quoted(voter.head))
        findings.leave_out(voter.rows[repeated], reason)
    names = [option.at(row) for row in option_rows.tolist()]
    if reading.options:
        wanted = [find_option(name, names) for name in reading.options]
        names, source = [names[d] for d in wanted], source[wanted]
    tick = None if found else Column("", ["x"], np.zeros(len(every), np.int32), voter.rows)

    def spread(column: Column | None) -> list[Column]:
        if column is None:
            return []
        codes, numbers = np.append(column.codes, len(column.texts)), np.append(column.rows, 0)
        whole = Column(column.head, [*column.texts, ""], codes, numbers)  # -1 picks an empty cell.
        return [whole.only(rows) for rows in source]

    layout = Layout(
        names,
        voter.rows[voter_rows],
        spread(found.get("value")),
        spread(found.get("approval", tick)),
        direction=direction_in(found["value"].key) if "value" in found else "",
        named=True,
        identity=voter,
        used=[option, *found.values(), *([] if "voter" in facts else [voter])],
    )
    layout.naming = list(layout.used)
    layout.reasons = dict.fromkeys(layout.used, msg("found-long"))
    vars(layout).update({role: column.only(voter_rows) for role, column in facts.items()})
    return layout


STATISTIC = re.compile(
    r"(total |number of )?(votes?|count|total|tally|responses|percent(age)?|share|%|average|mean"
    r"|points|yes|no|for|against|abstain|abstentions?|agrees?|disagrees?|pass(es)?)( ?\(?%\)?)?"
)
_IDENTIFIER = re.compile(r"(.* )?(id|date|e-?mail.*|username)")
_POINT_BUDGETS = (10, 20, 50, 100, 1000)
_MOST_TOTALS, _MOST_COLUMNS = 200, 40
Settings = dict[str, Any]


class Structure:
    """Infers from a table's cells what one row stands for."""

    def __init__(self, table: RawTable, roles: Roles) -> None:
        self.table, self.roles = table, roles
        self.free = having(roles, None)[:_MOST_COLUMNS]
        self.numbers = [column for column in self.free if column.kind == "number"]
        self.worded = sharing_words(self.free)
        self.answers = [c for c in self.free if c in self.worded or c.kind in ("number", "word")]
        texts = having(roles, None, "voter")
        self.label = next((c for c in texts if c.kind == "text" and c not in self.worded), None)
        """The first column of text that names each row."""

    def settings(self) -> Settings:
        """Return the reading flags that the cells imply. Raise a ``Question`` if they are ambiguous."""
        if crossing := self._crossing():
            ways = list(self._as_answers(*crossing))
            voter, option = (self._is_people(c) for c in crossing)
            if len(ways) == 1 and voter != option:
                return ways[0]
            raise self.question("answers")
        if self.are_totals():
            raise self.question("totals")
        if self._are_options():
            raise self.question("options")
        if self._are_rankings():
            if self.table.headless:
                return {"rows": "rankings"}
            raise self.question("rankings")
        return {}

    def _is_people(self, column: Column) -> bool:
        role = self.roles[column]
        named = column.head and role and role.name == "voter"
        return bool(named or PERSON.search(column.key) or "mail" in column.key)

    def _crossing(self) -> tuple[Column, Column] | None:
        """Return the voter and option columns of a long table, or None. Each repeats, but their pairs do not."""
        size, keys = len(self.table.rows), []
        for column, role in list(self.roles.items())[:_MOST_COLUMNS]:
            if role and role.name == "voter" and len(set(column.sample)) > 0.9 * min(size, 300):
                if column.head and len(column.texts) > 0.9 * size:
                    return None
                continue
            may_be_key = role is None or role.name in ("voter", "group")
            if (
                (may_be_key or _IDENTIFIER.fullmatch(column.key))
                and (column.kind == "text" or (column.kind == "number" and column.place < 3))
                and column not in self.worded
                and not (column.is_distinct or FREE_TEXT.search(column.key) or not column.at(0))
                and 1 < len(column.texts) - ("" in column.texts) <= size / 1.5
            ):
                keys.append(column)
        for pair in combinations(keys[:6], 2):
            has_people = any(map(self._is_people, pair))
            has_group = any(c in pair for c in having(self.roles, "group"))
            if (has_people or (size >= 6 and not has_group)) and self._cross(*pair):
                one, other = pair
                swapped = self._is_people(other) or THING.fullmatch(one.key)
                return (other, one) if swapped and not self._is_people(one) else pair
        return None

    def _cross(self, one: Column, other: Column) -> bool:
        scores = [c for c in (one, other) if c in self.numbers and not self._is_people(c)]
        one, other = filled_down(one), filled_down(other)
        size, cells = len(one.codes), len(one.texts) * len(other.texts)
        if size < 4 or cells < 0.9 * size:
            return False
        # Pairs of scores can be distinct by chance, so numbers must form a full grid or come in runs.
        in_runs = size >= 12 and any(
            np.count_nonzero(np.diff(c.codes)) < len(c.texts) <= size / 2.5 for c in scores
        )
        if scores and not (in_runs or cells == size >= 6):
            return False
        pairs = len(np.unique(one.codes.astype(np.int64) * len(other.texts) + other.codes))
        return pairs == size if scores else pairs >= 0.9 * size

    def _as_answers(self, voter: Column, option: Column) -> Iterator[Settings]:
        """Yield the flags for reading long form, once for each column that could hold the answers."""
        rest = [c for c in self.free if c not in (voter, option) and c.sample]
        values = [c for c in rest if VALUE_HEAD.fullmatch(c.key)]
        values = values or [c for c in rest if c.kind != "text"]
        if not values:  # A header such as "Note" or "Weight" may stand over the answers.
            amounts = having(self.roles, "count", "threshold")
            facts = [c for c, role in self.roles.items() if role and c not in (voter, option)]
            facts = [c for c in facts if c in amounts or re.match("note|comment|total", c.key)]
            values = [c for c in facts if c.kind in ("number", "word")]
        values = values or [c for c in rest if not mostly_distinct(c)]
        named = {"rows": "answers", "voter": voter.flag_name, "option": option.flag_name}
        if not values:
            yield named
        yield from (named | {"value": value.flag_name} for value in values[:6])

    def are_totals(self) -> bool:
        """Tell whether the rows count votes by grade, or list each option's statistics."""
        label, size = self.label, len(self.table.rows)
        if label is None or size > _MOST_TOTALS or PERSON.search(label.key):
            return False
        numbers = [c for c in self.table.columns[:_MOST_COLUMNS] if c.kind == "number"]
        statistics = numbers and all(STATISTIC.fullmatch(c.key) for c in numbers)
        if statistics and THING.fullmatch(label.key):
            return True
        if not self.numbers or size < 2 or len(self.answers) > len(self.numbers):
            return False
        counts = [c for c in self.numbers if _is_grade(c) or not STATISTIC.fullmatch(c.key)]
        if self._count_grades(counts or self.numbers, self._is_people(label)):
            return True
        return not self._is_people(label) and self._are_statistics()

    def _count_grades(self, columns: list[Column], named: bool) -> bool:
        """Tell whether the cells count votes: the headers are grades, or the rows have equal sums.

        Ranks and point budgets also have equal sums, and are excluded.
        """
        cells, heads = np.nan_to_num([c.floats for c in columns]).T, [c.key for c in columns]
        grades = sum(map(_is_grade, columns)) * (max(map(len, heads)) > 2)
        if len(columns) < 2 or cells.max() <= 1 or not np.ptp(np.sort(cells), axis=0).any():
            return False
        if grades == len(columns) > 1 + named and not {"red", "green"} <= set(heads):
            return True
        sums = cells.sum(axis=1)
        if named or np.ptp(sums) >= 0.02 * sums[0]:
            return False
        starts = [int(found[0]) for head in heads if (found := re.match(r"\d{1,2}\b", head))]
        numbered = len(starts) == len(heads) > 2 and set(np.abs(np.diff(starts))) == {1}
        unusual = min(cells.shape) > 2 and sums[0] > 5 and round(sums[0]) not in _POINT_BUDGETS
        return bool(2 * grades >= len(columns) or numbered or unusual)

    def _are_statistics(self) -> bool:
        """Tell whether the rows are sorted by a mean or a share, beside columns of whole counts."""
        size = len(self.table.rows)
        ranked = any((c.floats == np.arange(1, size + 1)).all() for c in self.numbers[:1])
        named = [c for c in self.numbers if STATISTIC.fullmatch(c.key) or WEIGHT.fullmatch(c.key)]
        if 2 * len(named) > len(self.numbers) - 2 * ranked and named:
            return True
        whole = [c for c in self.numbers if not (np.nan_to_num(c.floats) % 1).any()]
        for column in (c for c in self.numbers if c not in whole and whole and size > 2):
            steps, own = np.diff(column.floats), column.floats
            if len(whole) > 1 and is_computed(column, whole):
                continue
            shares = (c.floats * own.sum() / (c.floats.sum() or 1) for c in whole)
            if any(np.allclose(own, share, rtol=0.02) for share in shares):
                return True
            finer_than_halves = (np.nan_to_num(own) % 0.5).any()
            is_sorted = (steps <= 0).all() or (steps >= 0).all()
            if is_sorted and ((finer_than_halves and size > 4) or ranked):
                return True
        return False

    def _are_options(self) -> bool:
        """Tell whether each row is an option, because the headers suggest people or the label column options."""
        label = self.label
        if label is None or self._is_people(label) or len(self.answers) < 2:
            return False
        people = sum(bool(PERSON.match(c.key)) for c in self.answers)
        things = THING.fullmatch(label.key) and label is self.table.columns[0]
        return mostly_distinct(label) and (bool(things) or people > max(1, len(self.answers) / 2))

    def _are_rankings(self) -> bool:
        """Tell whether each row is a ranking: distinct names, filled from the left, that are not grades."""
        columns = [c for c in self.worded if c.kind == "text"]
        if len(columns) < 2 or len(self.table.rows) < 3 or len(self.answers) > len(columns):
            return False
        numbered = all(place_of(c.head)[1] for c in columns[:2])
        if numbered or any(c.asks or "[" in c.head for c in columns):
            return False
        words = {word for c in columns for word in c.sample} - BLANK
        graded = sum(len(word) > 1 and guess_rung(word, words) is not None for word in words)
        for at in range(min(len(self.table.rows), 100)):
            cells = [c.at(at) for c in columns]
            named = list(filter(None, cells))
            if len(set(named)) < len(named) or cells[: len(named)] != named:
                return False
        return 2 * graded < len(words)

    def question(self, likeliest: str = "voters") -> Question:
        """Build the question of what a row is. Each choice shows what the first rows would then mean."""
        choices = sorted(self._choices(), key=lambda choice: choice.settings["rows"] != likeliest)
        return Question(msg("read-what-is-row"), choices)

    def _choices(self) -> Iterator[Choice]:
        label, answers = self.label, self.answers
        rows = range(min(2, len(self.table.rows)))

        def cells(at: int) -> Listed:
            shown = (answers or [c for c in self.free if c is not label] or self.free)[:3]
            return listed(f"{c.head[:24]}: {c.at(at)[:24] or '–'}" for c in shown)

        def choice(kind: str, settings: Settings, examples: Iterator[Message]) -> Choice:
            first, *second = examples
            example = msg("read-row-examples", first=first, second=second[0]) if second else first
            text = msg(f"read-row-is-{kind}")
            if kind == "answer":  # Several may be on offer, which differ only in their columns.
                columns = listed(quoted(name, 30) for name in list(settings.values())[1:])
                text = msg("read-row-in-columns", meaning=text, columns=columns)
            return Choice(text, settings, example=example)

        def about_label(kind: str) -> Iterator[Message]:
            for at in rows:
                name = quoted(label.at(at), 24) if label else str(self.table.rows[at])
                yield msg(f"read-row-of-{kind}", name=name, cells=cells(at))

        yield choice("voter", {"rows": "voters"}, about_label("voter"))
        if label and answers:
            yield choice("option", {"rows": "options"}, about_label("option"))
        named = having(self.roles, "voter")
        keys = [c for c in self.roles if c in named or (c in self.free and c.kind == "text")]
        crossing = self._crossing()
        by_name = {column.flag_name: column for column in self.table.columns}
        pair = crossing or [c for c in keys[:2] if not mostly_distinct(c)]
        for voter, option in permutations(pair, 2):
            for settings in list(self._as_answers(voter, option))[: 6 if crossing else 1]:
                value = by_name.get(settings.get("value", ""))
                key = "read-row-of-answer" if value else "read-row-of-tick"
                parts = {"voter": voter, "option": option, "value": value}.items()
                cited = ({k: quoted(c.at(at) if c else "", 24) for k, c in parts} for at in rows)
                yield choice("answer", settings, (msg(key, **each) for each in cited))
            if not crossing or self._is_people(voter):
                break
        ranking = ranking_columns(self.free)
        if ranking and not crossing and (ranking != [label] or not answers):
            lists = [", ".join(filter(None, (c.at(at) for c in ranking)))[:60] for at in rows]
            ranked = (msg("read-row-of-ranking", names=quoted(names)) for names in lists)
            yield choice("ranking", {"rows": "rankings"}, ranked)
            accepted = (msg("read-row-of-list", names=quoted(names)) for names in lists)
            yield choice("list", {"rows": "rankings", "approve": "listed"}, accepted)
        yield choice("totals", {"rows": "totals"}, about_label("totals"))


def ranking_columns(free: list[Column]) -> list[Column]:
    """Return the columns that most likely name the options of a ranking, from best to worst."""
    if len(places := sharing_words(free)) > 1:
        return [c for c in free if places[0].place <= c.place <= places[-1].place]

    def variety(column: Column) -> float:
        items = [item.strip() for cell in column.sample for item in re.split("[;,>=]", cell)]
        return len(set(items)) / len(items)

    texts = [column for column in free if column.kind == "text"]
    return [min(reversed(texts), key=variety)] if texts else []


def _is_grade(column: Column) -> bool:
    return column.key in ABSTAIN or guess_rung(column.key[:40]) is not None
