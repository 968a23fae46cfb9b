"""Find a table's header, and separate the voters' rows from titles, hints, totals and remarks."""

import html
import re
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from consent_core.engine.model.errors import Choice, ConsentError, Question, quoted
from consent_core.engine.model.message import Message, listed, msg
from consent_core.formats.reading import Findings, ReadOptions, ask
from consent_core.formats.tables.columns import Grid, RawTable, trimmed
from consent_core.formats.tables.rankings import place_of
from consent_core.formats.tables.roles import header_role, role_of
from consent_core.formats.tables.words import BLANK, folded, is_answer, is_hint

_NUMERIC = re.compile(r"[-+]?[\d.,]+(e[-+]?\d+)?", re.IGNORECASE)
_ENTITY = re.compile(r"&#?\w{2,8};")
_COUNTS = re.compile(r"# ?(of )?(voters|votes|ballots)", re.IGNORECASE)
_DATED = re.compile(r".*:|(date|datum|as of|version)\b.*", re.IGNORECASE)


def plain_table(grid: Grid, reading: ReadOptions) -> RawTable:
    """Return the table below any title rows."""
    if grid.headed:
        return grid.table(1, trimmed(grid.first[0]))
    if reading.header_row is not None:
        if reading.header_row > len(grid.rows):
            raise ConsentError(msg("read-no-such-row", number=str(reading.header_row)))
        return grid.table(reading.header_row, trimmed(grid.rows[reading.header_row - 1]))
    for k, (at, row) in enumerate(grid.top):
        if not _is_title(grid, k, reading):
            if not _names_columns(row, [cells for _, cells in grid.top[k + 1 :]], reading):
                return grid.table(at, None)
            if not reading.legacy:  # Some web exports leave entities such as &eacute; in headers.
                row = [_ENTITY.sub(lambda found: html.unescape(found[0]), head) for head in row]
            return grid.table(at + 1, row)
    raise ConsentError(msg("read-table-empty"))


def _recurs(row: list[str], later: list[list[str]]) -> bool:
    """Tell whether a row's words recur in later rows, as the options of rankings do."""
    words = [cell for cell in row if cell and not is_answer(cell)]
    others = [other for other in later if other != row]
    again = sum(sum(word in other for other in others) > 1 for word in words)
    return again > 0 and again >= len(words) - (len(words) > 2)


def _is_title(grid: Grid, k: int, reading: ReadOptions) -> bool:
    (at, row), later = grid.top[k], [cells for _, cells in grid.top[k + 1 :]]
    if not later:
        return False
    if row[0].startswith("#") and len(row[0]) > 1 and not _COUNTS.fullmatch(row[0]):
        return True
    if not reading.legacy and (_recurs(row, later) or (reading.rows and reading.header == "no")):
        return False
    filled = _filled(row)
    wider = [other for other in later if len(other) > len(row) or _filled(other) > filled + 1]
    apart = filled <= 2 or grid.top[k + 1][0] > at + 1
    if filled == 1 and any(_filled(other) > 1 for other in later):
        return True
    if apart and 2 * len(wider) > len(later):
        return True
    # Some more rows of titles may stand between this one and the header.
    between = next((j for j in range(min(4, len(later))) if _heads_answers(later[j:])), None)
    if between is None or reading.header or _heads_answers([row, *later[:between], *later]):
        return False
    if any(is_answer(cell) for other in later[:between] for cell in other[2:]):
        return False
    header = later[between]
    if filled < _filled(header) or len(header) > len(row) or any(map(_DATED.fullmatch, row)):
        return _filled(header) >= filled
    if _filled(header) < filled or between or any(map(is_answer, filter(None, header))):
        return False
    raise Question(msg("read-which-header"), [_as_header(*grid.top[j]) for j in (k + 1, k)])


def _as_header(at: int, cells: list[str]) -> Choice:
    text = msg("read-row-reads", number=str(at + 1), cells=listed(map(quoted, cells)))
    return Choice(text, {"header_row": at + 1})


def _filled(row: list[str]) -> int:
    return sum(map(bool, row))


def _heads_answers(rows: list[list[str]]) -> bool:
    """Tell whether the first row is all distinct names, over columns that hold nothing but answers."""
    head, *body = rows[:8]
    if body and any(map(is_hint, body[0][:40])):
        body = body[1:]
    names = [cell for cell in head[:40] if cell]
    if not body or len(set(names)) < len(names):
        return False
    if any(_NUMERIC.fullmatch(cell) or is_hint(cell) for cell in names):
        return False
    columns = ([row[k] for row in body if k < len(row) and row[k]] for k in range(len(head[:40])))
    under = [name for name, cells in zip(head, columns, strict=False) if _are_answers(cells)]
    return sum(bool(name) and not is_answer(name) for name in under) >= max(2, len(under) - 1)


def _are_answers(cells: list[str]) -> bool:
    return bool(cells) and all(map(is_answer, cells))


def _looks_like_ballot(row: list[str], later: list[list[str]]) -> bool:
    """Tell whether the would-be header holds answers like those in the columns below it."""
    under = [{other[k] for other in later if other[k : k + 1]} - {""} for k in range(len(row[:40]))]
    answered = [k for k, cells in enumerate(under) if row[k] and _are_answers(list(cells))]
    heads, cells = [row[k] for k in answered], {cell for k in answered for cell in under[k]}
    if len(heads) < 2 or not all(map(is_answer, heads)):
        return not heads and _recurs(row, later)
    named = not row[0] or any(header_role(c.casefold()) for c in row[:40] if c not in heads)
    if not all(map(str.isdecimal, [*heads, *cells])):
        kinds = [any(cell[:1].isdigit() for cell in each) for each in (heads, cells)]
        return kinds[0] == kinds[1] and not named and not any(place_of(head)[1] for head in heads)
    numbers, highest = [int(head[:12]) for head in heads], max(int(cell[:12]) for cell in cells)
    in_order = numbers == list(range(numbers[0], numbers[0] + len(numbers)))
    are_ranks = all(set(heads) <= set(other) for other in later[:8])
    return max(numbers) <= highest + 1 and not named and (are_ranks or not in_order)


def _names_columns(heads: list[str], later: list[list[str]], reading: ReadOptions) -> bool:
    if reading.header:
        return reading.header == "yes"
    named = [head for head in heads if head]
    if not all(map(_NUMERIC.fullmatch, named)):
        if reading.legacy or not _looks_like_ballot(heads, later):
            return True
    elif len(set(named)) < len(named) or not all(head.isdecimal() for head in named):
        return False
    ways = ("yes", "no") if all(map(str.isdecimal, named)) else ("no", "yes")
    choices = [Choice(msg(f"read-header-{way}"), {"header": way}) for way in ways]
    raise Question(msg("read-is-header"), choices)


_TOTAL = re.compile(
    r"(grand )?(totals?|sum|average|mean|median)( ?\(.*\)| (of|per|for) .*| (scores?|ratings?"
    r"|ranks?|votes?|points?|yes|count|approvals?))? ?[:=]?|#\s.*|-{3,}:?|:-+:?",
    re.IGNORECASE,
)
_MAYBE_TOTAL = re.compile(
    r"(.* )?((sub-?)?totals?|sum|average|avg|mean|median|count|tally|results?|overall|all|min|max"
    r"|rank|position|percent\w*|minimum|maximum|std|stdev|sd|votes|number|summe|gesamt\w*|insgesamt|anzahl|mittel\w*"
    r"|durchschnitt|ergebnis|somme|moyenne|totale?|totaal|suma|media|promedio|razem)\b.{0,30}|[σ∑ø⌀%]",
    re.IGNORECASE,
)
_COUNT = re.compile(r"count\b|number of|votes\b|anzahl", re.IGNORECASE)
_EXAMPLE = re.compile(r"\(?(example|e\.g\.|beispiel|exemple|ejemplo)(\W.*)?", re.IGNORECASE)
_PROMPT = re.compile(r"^[(\[]|\bname\b", re.IGNORECASE)
_ENDS, _SHORT = 8, 2_000
"""In a table of more than ``_SHORT`` rows, only the first row and the last ``_ENDS`` are searched for totals."""


def voters_only(raw: RawTable, reading: ReadOptions, findings: Findings) -> RawTable:
    """Drop the rows that are not ballots, and record why."""
    findings.leave_out(raw.titles, msg("found-title"), plain=True)
    findings.repair(raw.merged, msg("found-merged"))
    rows = raw.rows
    if stray := set(reading.skip_row).difference(rows.tolist() if reading.skip_row else ()):
        raise ConsentError(msg("read-no-such-row", number=str(min(stray))))
    empty, repeated = np.ones(len(rows), bool), np.ones(len(rows), bool)
    for column in sorted(raw.columns, key=lambda each: each.is_distinct):
        if repeated.any():
            empty &= column.where([""])
            repeated &= column.where(["", column.head])
    gaps = rows[empty & (rows < rows[~empty].max(initial=0))]
    findings.leave_out(gaps, msg("found-empty"), plain=True)
    findings.leave_out(rows[repeated & ~empty], msg("found-header-again"), plain=True)
    raw = raw.only(~repeated)
    if reading.skip_row:
        raw = raw.without(np.isin(raw.rows, reading.skip_row), msg("found-flag-row"), findings)
    raw = _unhidden(raw, reading, findings)
    if len(raw.rows):
        table = _RowSorter(raw, reading)
        for reason, found in table.non_voters().items():
            findings.leave_out(raw.rows[found], reason)
        raw = raw.only(table.voters)
    if not len(raw.rows):
        raise ConsentError(msg("read-table-only-header"))
    return replace(raw, tidy=True)


def ask_about_rows(question: Message, rows: list[int], keep: Message) -> Question:
    """Build the question of whether some rows are ballots."""
    leave_out = Choice(msg("read-leave-rows-out", count=len(rows)), {"skip_row": tuple(rows)})
    return Question(question, [leave_out, Choice(keep, {"use_row": tuple(rows)})])


REPEATS = {"last": "read-repeats-last", "first": "read-repeats-first"}
"""The answers to a question about someone who answered twice."""
HIDDEN = {"skip": "read-hidden-skip", "use": "read-hidden-use"}
"""The answers to a question about a workbook's hidden cells."""


def _unhidden(raw: RawTable, reading: ReadOptions, findings: Findings) -> RawTable:
    if not raw.hidden or reading.hidden == "use":
        return raw
    hidden = np.isin(raw.rows, raw.hidden) & ~np.isin(raw.rows, reading.use_row)
    if hidden.any() and reading.hidden is None:
        first = str(raw.rows[hidden][0])
        question = msg("read-hidden-rows", count=int(hidden.sum()), first=first)
        raise ask(question, "hidden", **HIDDEN)
    return raw.without(hidden, msg("found-hidden-row"), findings)


class _RowSorter:
    """Compares each row with the others, to find those that are not ballots."""

    def __init__(self, raw: RawTable, reading: ReadOptions) -> None:
        self.raw, self.size = raw, len(raw.rows)
        self.voters = np.ones(self.size, bool)
        self.kept, self.legacy = np.isin(raw.rows, reading.use_row), reading.legacy
        roles = {column: role_of(column) for column in raw.columns}
        self.answers = [c for c in roles if roles[c] in ("", "option") and c.kind != "text"]
        self.labels = [c for c in raw.columns if c not in self.answers][:4]
        self.names = [c for c in self.labels if roles[c] not in ("count", "threshold")]
        if raw.columns[0] not in self.labels:
            self.labels.insert(0, raw.columns[0])
        self.found: dict[Message, list[int]] = {}

    def non_voters(self) -> dict[Message, list[int]]:
        """Return the indices of the rows that are not ballots, grouped by reason."""
        if self.size > 1 and self.raw.shape != "paired" and self._is_hints():
            self._drop(0, "found-hints")
        labelled = self._labelled()
        sure = [at for at, exact in labelled.items() if exact]
        self.voters[list(labelled)] = False
        if self.raw.shape == "paired":  # In our own tables "Total" may be the name of a group.
            marks = [c for c in self.answers if c.key.startswith("approval of")]
            totals = [at for at in labelled if any(c.at(at) not in ("0", "1", "") for c in marks)]
            totals += [at for at in sure if not any(c.at(at) for c in marks)]
        else:
            totals = [at for at in labelled if at in sure or self._is_summary(at, [*labelled])]
        self.voters[list(labelled)] = True
        for at in totals:
            self._drop(at, "found-total")
        self._drop_remarks()
        self._check_last()
        if self.raw.shape != "paired" and not self.legacy:
            self._drop_running_sums()
            self._check_below_totals()
        return self.found

    def _drop_running_sums(self) -> None:
        """Drop or ask about rows, anywhere in the table, whose numbers are all sums of those above."""
        if self.size > _SHORT and not self._is_nameless(self.size - 1):
            return
        columns = [c for c in self.raw.columns[:60] if c.kind == "number"]
        if not columns or self.size < 3:
            return
        cells = np.where(self.voters, [column.floats for column in columns], np.nan)
        given, numbers = ~np.isnan(cells), np.nan_to_num(cells)
        is_sum = np.isclose(numbers, numbers.cumsum(axis=1) - numbers)
        is_largest = numbers > np.sort(numbers, axis=1)[:, -2:-1]
        found = (is_sum | ~given).all(axis=0) & (is_sum & is_largest).any(axis=0)
        for at in np.flatnonzero(found).tolist():
            above = self.voters[:at].sum()
            filled = sum(bool(c.at(at)) for c in self.raw.columns)
            alone, labelled = (filled == k < len(self.raw.columns) for k in (1, 2))
            if above > 1 and (self._is_nameless(at) or (alone and above > 2)):
                self._drop(at, "found-sum")
            elif above > 2 and (labelled or given[:, at].sum() > 1) and not self.kept[at]:
                raise self._question(at, "read-is-sum")

    def _check_below_totals(self) -> None:
        """Ask about the rows under the last total, which are more often statistics than ballots."""
        totals = [*self.found.get(msg("found-total"), ()), *self.found.get(msg("found-sum"), ())]
        totals = [at for at in totals if any(c.at(at)[:1].isdigit() for c in self.raw.columns)]
        if not totals or not self.voters[: max(totals)].any():
            return
        below = [at for at in range(max(totals), self.size) if self.voters[at]]
        for at in below[:_ENDS]:
            if self.answers and not any(c.at(at) for c in self.answers):
                self._drop(at, "found-remark")
        if rows := self.raw.rows[below][(self.voters & ~self.kept)[below]].tolist():
            total = str(self.raw.rows[max(totals)])
            question = msg("read-below-total", count=len(rows), first=str(rows[0]), total=total)
            raise ask_about_rows(question, rows, msg("read-are-ballots", count=len(rows)))

    def _question(self, at: int, key: str) -> Question:
        row = int(self.raw.rows[at])
        return ask_about_rows(msg(key, number=str(row)), [row], msg("read-is-ballot"))

    def _drop(self, at: int, key: str) -> None:
        if not self.kept[at]:
            self.voters[at] = False
            self.found.setdefault(msg(key), []).append(at)

    def _is_nameless(self, at: int) -> bool:
        """Tell whether a row has no name, although the other rows do."""
        others = [row for row in range(min(self.size, 20)) if row != at and self.voters[row]]
        named = [c for c in self.names if 2 * sum(bool(c.at(row)) for row in others) > len(others)]
        return bool(named) and not any(c.at(at) for c in self.names)

    def _is_hints(self) -> bool:
        first = [cell for c in self.answers[:50] if (cell := c.at(0))]
        who = [cell for c in self.names if (cell := c.at(0))]
        if any(map(_EXAMPLE.fullmatch, who[:1])) and not self.kept[0]:
            raise self._question(0, "read-is-example")
        dashes = all(set(c.at(0)) <= set("-–—") for c in self.raw.columns)
        if who and dashes and self.names[0].at(1)[:1] not in "-–—":
            return True
        if not first or not all(is_hint(cell) or _PROMPT.search(cell) for cell in who):
            return False
        if any("+" in cell for c in self.answers[:50] for cell in c.sample[:20]):
            first = [cell for cell in first if cell not in ("-", "--")]
        below = {c.at(row) for c in self.answers[:50] for row in range(1, min(self.size, 30))}
        if first and all(set(cell) <= set("-–—_=:*.") for cell in first):
            return self._is_nameless(0) or (not below & {*first} and len(first) > 1)
        odd = [cell for cell in first if is_hint(cell) or (self.names and not is_answer(cell))]
        plain = not any(is_hint(cell) and folded(cell) not in BLANK for cell in below)
        return len(odd) == len(first) > 0 and plain and not below & {*odd}

    def _labelled(self) -> dict[int, bool]:
        """Map each row whose label may mean a total to True if that is certain, and to False if not."""
        ends = {0, *range(max(0, self.size - _ENDS), self.size)}
        found: dict[int, bool] = {}
        for column in self.labels:
            for at in range(self.size) if self.size <= _SHORT else ends:
                cell = column.at(at)[:60]
                if _TOTAL.fullmatch(cell) or _MAYBE_TOTAL.fullmatch(cell):
                    leading = not any(c.at(at) for c in self.names if c.place < column.place)
                    exact = bool(_TOTAL.fullmatch(cell)) and at in ends and leading
                    found[at] = found.get(at, False) or exact
        return dict(list(found.items())[-200:])

    def _numbers(self, at: int) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
        """Return a row's numbers, and a matrix of the other voters' cells in those columns (NaN if not numeric)."""
        others = self.voters & (np.arange(self.size) != at)
        columns = [c for c in self.answers[:60] if not np.isnan(c.floats[at])]
        table = np.array([c.floats for c in columns]).reshape(len(columns), self.size)
        return table[:, at], table[:, others]

    def _is_off_the_scale(self, at: int) -> bool:
        own, others = self._numbers(at)
        if not len(own) or not others.size:
            return False
        given = others[~np.isnan(others)]
        if not given.size:  # The row has numbers where all others have words.
            return True
        return bool(own.max() > given.max() or ((own % 1).any() and not (given % 1).any()))

    def _is_computed(self, at: int) -> bool:
        own, others = self._numbers(at)
        if len(own) < 2 or others.shape[1] < 2:
            return False
        given = ~np.isnan(others)
        sums, counts = np.nansum(others, axis=1), given.sum(axis=1)
        if not given.any():
            return True
        means = sums / np.maximum(counts, 1)
        rounded = 0.051 if (own % 1).any() else 1e-6
        return bool(np.allclose(own, sums) or np.allclose(own, means, rtol=0, atol=rounded))

    def _is_summary(self, at: int, labelled: list[int]) -> bool:
        """Tell from its cells whether a row with a label such as "Average earners" is a total."""
        own, others = self._numbers(at)
        is_word = any(_MAYBE_TOTAL.match(c.at(at)) and " " not in c.at(at) for c in self.labels)
        start = max([k + 1 for k in labelled if k < at], default=0)
        block = others[:, self.voters[:start].sum() : self.voters[:at].sum()]
        is_total = any("total" in c.at(at).casefold() for c in self.labels)
        if is_total and len(own) > 1 and own.any() and np.allclose(own, np.nansum(block, axis=1)):
            return bool(block.shape[1] > 1 or is_word or len(labelled) > 1)
        if self._is_computed(at) and len(np.unique(np.nan_to_num(others), axis=1).T) > 1:
            if not (is_word or self._is_off_the_scale(at) or self.kept[at]):
                raise self._question(at, "read-is-sum")
            return True
        counts = np.count_nonzero(~np.isnan(others), axis=1)
        is_count = any(_COUNT.match(c.at(at)) for c in self.labels)
        if is_count and len(own) > 1 and np.array_equal(own, counts):
            return True
        beside_total = any(not self.voters[k] for k in (at - 1, at + 1) if 0 <= k < self.size)
        if len(own) and is_word and beside_total and at >= self.size - _ENDS:
            return True
        given = others[~np.isnan(others)]
        far = not given.size or own.max() > max(2 * given.max(), 1) or not own.max() > given.max()
        return self._is_off_the_scale(at) and bool(far or own.min() > given.max())

    def _drop_remarks(self) -> None:
        """Drop lone sentences below the table."""
        rows, last = self.raw.rows, self.size
        while last > max(1, self.size - _ENDS) and self._is_sentence(last - 1):
            last -= 1
        if last < self.size and (rows[last] > rows[last - 1] + 1 or not self.voters[last - 1]):
            for at in range(last, self.size):
                if self.voters[at]:
                    self._drop(at, "found-remark")

    def _is_sentence(self, at: int) -> bool:
        cells = [cell for c in self.raw.columns if (cell := c.at(at))]
        alone = len(cells) == 1 < len(self.raw.columns) and ";" not in cells[0]
        return alone and (cells[0].count(" ") > 2 or ": " in cells[0] or cells[0][0] == "*")

    def _check_last(self) -> None:
        """Drop or ask about final rows that are unlabelled sums or means."""
        last = [at for at in range(self.size - 1, max(1, self.size - _ENDS), -1) if self.voters[at]]
        if len(last) > 1 and self._is_nameless(last[0]) and self._is_nameless(last[1]):
            self.voters[last[:2]] = False
            both = all(map(self._is_computed, last[:2]))
            self.voters[last[:2]] = True
            for at in last[:2] if both else ():
                self._drop(at, "found-sum")
        for at in last[:1]:
            nameless = self._is_nameless(at)
            if not self.voters[at] or self.kept[at]:
                return
            if not (nameless or self._stands_out(at)) or not self._is_computed(at):
                return
            if nameless and self._is_off_the_scale(at):
                self._drop(at, "found-sum")
            elif self._may_be_sum(at, nameless):
                raise self._question(at, "read-is-sum")

    def _may_be_sum(self, at: int, nameless: bool) -> bool:
        own, others = self._numbers(at)
        if np.isnan(others).all():  # The others have words, so a 1 or 0 may be a yes or no.
            return nameless or bool(own.max() > 1)
        return bool(self.voters.sum() > 3) and (nameless or self._is_off_the_scale(at))

    def _stands_out(self, at: int) -> bool:
        """Tell cheaply whether a row looks unlike the others, to avoid summing a large table."""
        if self.size <= _SHORT:
            return True
        cells = [c.at(at) for c in self.answers[:20]]
        seen = [cell for c in self.answers[:20] for cell in c.sample[:40]]
        longer = max(map(len, cells), default=0) > max(map(len, seen), default=0) + 1
        own_digits, seen_digits = (any(c[:1].isdigit() for c in each) for each in (cells, seen))
        return longer or (own_digits and not seen_digits)
