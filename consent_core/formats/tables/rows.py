"""Separate the voters' rows from titles, hints, totals, remarks and hidden rows."""

import re
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from consent_core.engine.model.errors import Choice, ConsentError, Question
from consent_core.engine.model.message import Message, msg
from consent_core.formats.findings import Findings
from consent_core.formats.reading import ReadOptions
from consent_core.formats.tables.columns import Column, RawTable
from consent_core.formats.tables.roles import kind_of, role_of
from consent_core.formats.tables.words import BLANK, folded, is_answer, is_hint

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
"""In a table of more rows than ``_SHORT``, totals are looked for only at its ``_ENDS``."""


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
    findings.leave_out(rows[empty & (rows < rows[~empty].max(initial=0))], msg("found-empty"), True)
    findings.leave_out(rows[repeated & ~empty], msg("found-header-again"), plain=True)
    raw = raw.only(~repeated)
    if reading.skip_row:
        raw = raw.without(np.isin(raw.rows, reading.skip_row), msg("found-flag-row"), findings)
    raw = _unhidden(raw, reading, findings)
    if len(raw.rows):
        table = _Table(raw, reading)
        for reason, found in table.non_voters().items():
            findings.leave_out(raw.rows[found], reason)
        raw = raw.only(table.voters)
    if not len(raw.rows):
        raise ConsentError(msg("read-table-only-header"))
    return replace(raw, tidy=True)


def ask_about_rows(question: Message, rows: list[int], keep: Message) -> Question:
    """Build the question of whether some rows are ballots."""
    return Question(
        question,
        [
            Choice(msg("read-leave-rows-out", count=len(rows)), {"skip_row": tuple(rows)}),
            Choice(keep, {"use_row": tuple(rows)}),
        ],
    )


def hidden_question(question: Message) -> Question:
    """Build the question of whether a workbook's hidden cells count."""
    ways = ("skip", "use")
    return Question(question, [Choice(msg(f"read-hidden-{w}"), {"hidden": w}) for w in ways])


def _unhidden(raw: RawTable, reading: ReadOptions, findings: Findings) -> RawTable:
    if not raw.hidden or reading.hidden == "use":
        return raw
    hidden = np.isin(raw.rows, raw.hidden) & ~np.isin(raw.rows, reading.use_row)
    if hidden.any() and reading.hidden is None:
        first = str(raw.rows[hidden][0])
        raise hidden_question(msg("read-hidden-rows", count=int(hidden.sum()), first=first))
    return raw.without(hidden, msg("found-hidden-row"), findings)


class _Table:
    """Compares each row with the others, to find those that are not ballots."""

    def __init__(self, raw: RawTable, reading: ReadOptions) -> None:
        self.raw, self.size = raw, len(raw.rows)
        self.voters = np.ones(self.size, bool)
        self.kept, self.legacy = set(reading.use_row), reading.legacy
        roles = {column: role_of(column) for column in raw.columns}
        self.answers = [
            c for c, role in roles.items() if role in ("", "option") and kind_of(c) != "text"
        ]
        self.labels = [c for c in raw.columns if c not in self.answers][:4]
        self.names = [c for c in self.labels if roles[c] not in ("count", "threshold")]
        if raw.columns[0] not in self.labels:
            self.labels.insert(0, raw.columns[0])
        self.found: dict[Message, list[int]] = {}

    def non_voters(self) -> dict[Message, list[int]]:
        """Return the rows that are not ballots, by their reasons."""
        if self.size > 1 and self.raw.shape != "paired" and self._is_hints():
            self._drop(0, "found-hints")
        labelled = self._labelled()
        sure = [at for at, exact in labelled.items() if exact]
        self.voters[list(labelled)] = False
        if self.raw.shape == "paired":  # Here a label is a group's, unless the row is no ballot.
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
        """Find the rows, anywhere in the table, whose only numbers are the sums of those above."""
        if self.size > _SHORT and not self._is_nameless(self.size - 1):
            return
        columns = [c for c in self.raw.columns[:60] if kind_of(c) == "number"]
        if not columns or self.size < 3:
            return
        cells = np.where(self.voters, [column.floats for column in columns], np.nan)
        given, numbers = ~np.isnan(cells), np.nan_to_num(cells)
        is_sum = np.isclose(numbers, numbers.cumsum(axis=1) - numbers)
        is_largest = numbers > np.sort(numbers, axis=1)[:, -2:-1]
        found = (is_sum | ~given).all(axis=0) & (is_sum & is_largest).any(axis=0)
        for at in np.flatnonzero(found).tolist():
            row, above = int(self.raw.rows[at]), self.voters[:at].sum()
            filled = sum(bool(c.at(at)) for c in self.raw.columns)
            alone, labelled = (filled == k < len(self.raw.columns) for k in (1, 2))
            if above > 1 and (self._is_nameless(at) or (alone and above > 2)):
                self._drop(at, "found-sum")
            elif above > 2 and (labelled or given[:, at].sum() > 1) and row not in self.kept:
                question = msg("read-is-sum", number=str(row))
                raise ask_about_rows(question, [row], msg("read-is-ballot"))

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
        rows = [int(self.raw.rows[at]) for at in below if self.voters[at]]
        if rows := [row for row in rows if row not in self.kept]:
            total = str(self.raw.rows[max(totals)])
            question = msg("read-below-total", count=len(rows), first=str(rows[0]), total=total)
            raise ask_about_rows(question, rows, msg("read-are-ballots", count=len(rows)))

    def _drop(self, at: int, key: str) -> None:
        if self.raw.rows[at] not in self.kept:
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
        if any(map(_EXAMPLE.fullmatch, who[:1])) and self.raw.rows[0] not in self.kept:
            row = int(self.raw.rows[0])
            question = msg("read-is-example", number=str(row))
            raise ask_about_rows(question, [row], msg("read-is-ballot"))
        if (
            who
            and self.names[0].at(1)[:1] not in "-–—"
            and all(set(c.at(0)) <= set("-–—") for c in self.raw.columns)
        ):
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
        """Map the rows whose label may mean a total to whether that is certain."""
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
        """Return a row's numbers, and the voters' in the same columns, with NaN for all else."""
        others = self.voters & (np.arange(self.size) != at)
        columns = [c for c in self.answers[:60] if not np.isnan(c.floats[at])]
        table = np.array([c.floats for c in columns]).reshape(len(columns), self.size)
        return table[:, at], table[:, others]

    def _is_off_the_scale(self, at: int) -> bool:
        own, others = self._numbers(at)
        if not len(own) or not others.size:
            return False
        given = others[~np.isnan(others)]
        if not given.size:  # Numbers under words.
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
        row, start = int(self.raw.rows[at]), max([k + 1 for k in labelled if k < at], default=0)
        block = others[:, self.voters[:start].sum() : self.voters[:at].sum()]
        is_total = any("total" in c.at(at).casefold() for c in self.labels)
        if is_total and len(own) > 1 and own.any() and np.allclose(own, np.nansum(block, axis=1)):
            return bool(block.shape[1] > 1 or is_word or len(labelled) > 1)
        if self._is_computed(at) and len(np.unique(np.nan_to_num(others), axis=1).T) > 1:
            if not (is_word or self._is_off_the_scale(at) or row in self.kept):
                question = msg("read-is-sum", number=str(row))
                raise ask_about_rows(question, [row], msg("read-is-ballot"))
            return True
        counts = np.count_nonzero(~np.isnan(others), axis=1)
        if (
            len(own) > 1
            and np.array_equal(own, counts)
            and any(_COUNT.match(c.at(at)) for c in self.labels)
        ):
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
        """Drop or ask about last rows that are sums or means without saying so."""
        last = [at for at in range(self.size - 1, max(1, self.size - _ENDS), -1) if self.voters[at]]
        if len(last) > 1 and self._is_nameless(last[0]) and self._is_nameless(last[1]):
            self.voters[last[:2]] = False
            both = all(map(self._is_computed, last[:2]))
            self.voters[last[:2]] = True
            for at in last[:2] if both else ():
                self._drop(at, "found-sum")
        for at in last[:1]:
            nameless, row = self._is_nameless(at), int(self.raw.rows[at])
            if not self.voters[at] or row in self.kept:
                return
            if not (nameless or self._stands_out(at)) or not self._is_computed(at):
                return
            if nameless and self._is_off_the_scale(at):
                self._drop(at, "found-sum")
            elif self._may_be_sum(at, nameless):
                question = msg("read-is-sum", number=str(row))
                raise ask_about_rows(question, [row], msg("read-is-ballot"))

    def _may_be_sum(self, at: int, nameless: bool) -> bool:
        own, others = self._numbers(at)
        if np.isnan(others).all():  # Numbers under words, of which 1 and 0 may be yes and no.
            return nameless or bool(own.max() > 1)
        return bool(self.voters.sum() > 3) and (nameless or self._is_off_the_scale(at))

    def _stands_out(self, at: int) -> bool:
        """Tell cheaply whether a row looks unlike the others, to avoid summing a large table."""
        if self.size <= _SHORT:
            return True
        cells = [c.at(at) for c in self.answers[:20]]
        seen = [cell for c in self.answers[:20] for cell in c.sample[:40]]
        return max(map(len, cells), default=0) > max(map(len, seen), default=0) + 1 or (
            any(cell[:1].isdigit() for cell in cells) and not any(s[:1].isdigit() for s in seen)
        )


def who_answered(columns: list[Column]) -> NDArray[np.bool_]:
    """Return the rows with anything in some columns."""
    return np.asarray(np.any([~column.where([""]) for column in columns], axis=0))
