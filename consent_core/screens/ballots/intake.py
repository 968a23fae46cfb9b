"""An import in progress: the file or text, the questions that it raised, and their answers.

"What we read" shows how the content was understood, before any verdict.
"""

import zlib
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import starmap
from typing import Any

from markupsafe import Markup

from consent_core.engine.model.errors import ConsentError, Question, quoted
from consent_core.engine.model.message import Message, Text, listed, msg, tr
from consent_core.engine.model.profile import Profile
from consent_core.engine.model.variants import relabelled
from consent_core.engine.progress import offload
from consent_core.engine.solve.strength import measured
from consent_core.explanation.terms import one_ballot, size
from consent_core.formats import read_bytes
from consent_core.formats.reading import FLAGS, Findings, FoundColumn, ReadOptions
from consent_core.formats.tables import workbook
from consent_core.formats.tables.roles import FACTS
from consent_core.ui.table import Table
from consent_core.ui.templates import fill

_COST_A_BYTE, _COST_PACKED = 5, 100
"""The cost of reading one byte of a text and of a workbook, in the units of ``offload``."""
_ABOUT_A_PART = {"skip", "use", "skip_row", "use_row", "missing", *FACTS} - {"voter"}
"""The flags that answer a question about one row or column, of which there may be several."""


@dataclass
class Intake:
    """An import in progress. It lasts until other content replaces it, so nothing entered is lost."""

    data: bytes = b""
    name: str = ""
    """The file's name, or "" for a pasted text."""
    reading: ReadOptions = field(default_factory=ReadOptions)
    asked: list[Question] = field(default_factory=list)
    findings: Findings = field(default_factory=Findings)
    _last: tuple[ReadOptions, Profile | ConsentError] | None = None

    def receive(self, data: bytes, name: str = "") -> None:
        """Replace the content, and reset the flags, questions and findings."""
        self.data, self.name, self._last = data, name, None
        self.reading, self.asked, self.findings = ReadOptions(), [], Findings()

    def upload(self, data: bytes, name: str) -> None:
        """Load an uploaded file. A cleared upload box gives no name, and leaves the last file as it is."""
        if name:
            self.receive(data, name)

    @property
    def text(self) -> str:
        """The content, if it was pasted. Setting it starts again."""
        return self.data.decode("utf-8", "replace")

    @text.setter
    def text(self, text: str) -> None:
        self.receive(text.encode("utf-8", "replace"))

    def answer(self, **settings: Any) -> None:
        """Change how the content is read."""
        self.reading = self.reading.changed(settings)

    def type_in(self, flag: str, text: str) -> None:
        """Set one flag, or clear it if the text is empty."""
        self.answer(**{flag: text or None})

    def choose(self, question: Question, place: int | None) -> None:
        """Answer a question with the choice at index ``place``, replacing any earlier answer."""
        if place is None:
            return
        if (earlier := self.chosen(question)) is not None:
            self._withdraw(question.choices[earlier].settings)
        if rows := question.choices[place].settings.get("rows"):
            self.set_rows(rows)
        self.reading = self.reading.answered(question.choices[place].settings)

    def set_rows(self, rows: str) -> None:
        """Say what each row is, and forget the columns that were chosen for another meaning."""
        self.answer(rows=rows, options=(), voter=None, option=None, value=None)

    def _withdraw(self, settings: Mapping[str, Any]) -> None:
        for key, value in settings.items():
            now = getattr(self.reading, key)
            if isinstance(value, tuple):
                self.answer(**{key: tuple(each for each in now if each not in value)})
            elif now == value:
                self.answer(**{key: None})

    def chosen(self, question: Question) -> int | None:
        """Return the index of the choice that is in force, or None."""

        def holds(key: str, value: Any) -> bool:
            now = getattr(self.reading, key)
            return set(value) <= set(now) if isinstance(value, tuple) else bool(now == value)

        in_force = (all(starmap(holds, choice.settings.items())) for choice in question.choices)
        places = [place for place, found in enumerate(in_force) if found]
        return max(places, key=lambda place: len(question.choices[place].settings), default=None)

    def takes_number(self, question: Question) -> bool:
        """Tell whether a question accepts any number as its answer, besides the choices that it offers."""
        return _is_about_the_line(question) and not self.findings.words

    def column_names(self) -> dict[str, str]:
        """Map the name by which a flag refers to each column to its header, or to its number if it has none."""
        heads = Counter(column.head for column in self.findings.columns.values())
        return {
            c.head if c.head and heads[c.head] == 1 else str(place + 1): c.head or str(place + 1)
            for place, c in self.findings.columns.items()
        }

    def option_columns(self) -> list[str]:
        """Return the columns that are ticked as options, or else those that were read as such."""
        roles = (column.role.name for column in self.findings.columns.values())
        pairs = zip(self.column_names(), roles, strict=False)
        found = [name for name, role in pairs if role in ("option", "answers")]
        return list(self.reading.options) or found

    def tick(self, name: str, ticked: bool) -> None:
        """Make a column one of the options, or stop it being one."""
        now = set(self.option_columns()) - {name} | ({name} if ticked else set())
        self._withdraw({"skip": (name,), "use": (name,)})
        self.answer(options=tuple(each for each in self.column_names() if each in now))

    @property
    def token(self) -> str:
        """A checksum of the content, so that an action meant for earlier content is ignored."""
        return f"{zlib.crc32(self.data):x}"

    def act(self, action: str) -> None:
        """Give a column another role: ``role:TOKEN:PLACE:ROLE``."""
        _, token, place, role, *_ = [*action.split(":"), "", "", ""]
        column = self.findings.columns.get(int(place[:9])) if place.isdecimal() else None
        if token != self.token or column is None or column.fixed or role not in CHOSEN_ROLES:
            return
        by_role: dict[str, dict[str, Any]] = {each: {each: column.head} for each in CHOSEN_ROLES}
        by_role |= {"option": {"use": (column.head,)}, "other": {"skip": (column.head,)}}
        for settings in (*by_role.values(), {"options": (column.head,)}):
            self._withdraw(settings)
        self.reading = self.reading.answered(by_role[role])

    def add_file(self, flag: str, data: bytes, name: str) -> None:
        """Set the second file for a flag such as ``approvals``. An empty name clears it."""
        self.answer(**{flag: name or None, f"{flag}_data": data})

    def set_header_row(self, text: str) -> None:
        """Set the header row from a text box. Anything but a row number clears it."""
        self.answer(header_row=int(text.strip()[:9]) or None if text.strip().isdecimal() else None)

    def result(self) -> Profile | ConsentError:
        """Return the ballots, or the error or question that stopped the reader. The result is cached."""
        if self._last is None or self._last[0] != self.reading:
            result = self._read()
            self._last = self.reading, result
        return self._last[1]

    def _read(self) -> Profile | ConsentError:
        cost = len(self.data) * (_COST_PACKED if workbook.recognises(self.data) else _COST_A_BYTE)
        work = partial(_read, self.data, self.name, self.reading)
        words = self.findings.words
        result, self.findings = offload(cost, work)
        if words != self.findings.words and self._forget_the_line():
            return self._read()
        if isinstance(result, Question):
            self._ask(result)
        return result

    def _forget_the_line(self) -> bool:
        """Drop any question about the approval line and its answer, as stale. Return whether there was one."""
        stale = [old for old in self.asked if _is_about_the_line(old)]
        if stale:
            self.asked = [old for old in self.asked if not _is_about_the_line(old)]
            self.answer(approve_from=None)
        return bool(stale)

    def _ask(self, new: Question) -> None:
        """Add a question to the list, replacing an earlier form of the same question."""
        flags = {flag for choice in new.choices for flag in choice.settings} - _ABOUT_A_PART
        self.asked = [
            old
            for old in self.asked
            if old.choices[0].settings.keys().isdisjoint(flags)
            and old.text != new.text
            and (self.chosen(old) is not None or self.takes_number(old) or self._is_overridden(old))
        ]
        self.asked.append(new)

    def _is_overridden(self, question: Question) -> bool:
        """Tell whether the user has answered a question with an order or columns of their own."""
        flags = question.choices[0].settings.keys() & {"order", "rows"}
        return any(getattr(self.reading, flag) for flag in flags)

    def fault(self) -> Text:
        """Return why the content cannot be read, or "" if it can be or only needs an answer."""
        error = self.result()
        if isinstance(error, Profile | Question):
            return ""
        in_file = msg("ballots-in-file", file=self.name, fault=error.message)
        return in_file if self.name else error.message

    def headline(self, profile: Profile) -> Message:
        """Summarise the format and the size of what was read."""
        shape = msg(f"found-shape-{self.findings.shape}")
        key = "ballots-file-reads-as" if self.name else "ballots-text-reads-as"
        return msg(key, file=self.name, size=size(profile), shape=shape)

    def html(self) -> str:
        """Render "What we read", as far as the questions have been answered."""
        result = self.result()
        profile = result if isinstance(result, Profile) else None
        told, notes = set(self.findings.notes()), []
        if profile:
            notes = [note for note in profile.source.notes if note not in told]
            if not (profile.blanks.any() or profile.source.inverted or profile.source.tied):
                notes.append(msg("ballots-nothing-to-settle"))
        return reading_html(self.findings, profile, notes, self.token)

    def choices(self, profile: Profile) -> dict[str, tuple[tuple[str, ...], str]]:
        """Return the flags that would change these ballots, each with its values and the one in force."""
        source, found = profile.source, dict[str, tuple[tuple[str, ...], str]]()
        asked = any("blanks" in question.choices[0].settings for question in self.asked)
        if not asked and ((profile.blanks & ~profile.accepts).any() or self.reading.blanks):
            found["blanks"] = ("object", "abstain"), "abstain" if profile.abstain else "object"
        if source.inverted or source.tied:
            found["conflicts"] = FLAGS["conflicts"].choices, self.reading.conflicts or "lift"
        return found

    @property
    def has_more_rows(self) -> bool:
        """Whether more rows were left out or repaired than the page lists."""
        return any(len(rows.numbers) > MOST_RUNS for rows in self.findings.rows)

    @property
    def wants_statements(self) -> bool:
        """Whether the options are known by ids, for which another file has texts."""
        result = self.result()
        numbered = isinstance(result, Profile) and all(map(str.isdecimal, result.options))
        return numbered or self.reading.statements is not None

    def for_use(self, profile: Profile) -> Profile:
        """Return the profile ready to load. The slow work happens here, so that Stop keeps the old ballots."""
        profile = measured(profile)
        if self.name or self.findings.shape != "typed":
            return profile
        # Names that the user has just typed are no secret; those in a file or a table are.
        return relabelled(profile, source=replace(profile.source, public_names=True))


def _is_about_the_line(question: Question) -> bool:
    return any("approve_from" in choice.settings for choice in question.choices)


def _read(data: bytes, name: str, reading: ReadOptions) -> tuple[Profile | ConsentError, Findings]:
    findings = Findings()
    try:
        return read_bytes(data, name, reading, findings), findings
    except ConsentError as error:
        return error.with_traceback(None), findings


_ROLES = ("answers", "voter", "group", "count", "weight", "threshold", "other")
_MOST_NAMED = 8


def in_a_few_lines(profile: Profile, findings: Findings) -> Iterator[Message]:
    """Yield a short report: the size, the options, the other columns, one ballot, and the dropped rows."""
    yield msg("found-summary", shape=msg(f"found-shape-{findings.shape}"), size=size(profile))
    options = listed((quoted(name, 40) for name in profile.options), _MOST_NAMED)
    yield msg("found-options", options=options)
    if findings.encoding:
        yield findings.encoding_note
        yield msg("found-encoding-flag")
    for role in _ROLES:
        if columns := [c for c in findings.columns.values() if c.role.name == role]:
            told = listed(map(_with_reason, columns), _MOST_NAMED)
            yield msg("found-role-columns", role=msg(f"found-role-{role}"), columns=told)
    yield one_ballot(profile)
    yield from (rows.sentence() for rows in findings.rows)


def _with_reason(column: FoundColumn) -> Message:
    name = quoted(column.head, 40) if column.head else msg("note-headless-column")
    return msg("found-column", column=name, reason=column.role.reason)


CHOSEN_ROLES = ("option", "voter", "group", "count", "weight", "other")
"""The roles that a flag can give."""
MOST_RUNS = 300
_MOST_ANSWERS, _MOST_COLUMNS, _MOST_LETTERS = 60, 150, 28


def reading_html(
    findings: Findings, profile: Profile | None, notes: Sequence[Text], token: str
) -> Markup:
    """Render "What we read", even before there is a profile. ``token`` identifies the file in actions."""
    roles = {place: column.role.name for place, column in findings.columns.items()}
    answers = [place for place, role in roles.items() if role in ("option", "answers", "open")]
    beyond = set(answers[_MOST_ANSWERS:])
    columns = [each for each in findings.columns.items() if each[0] not in beyond][:_MOST_COLUMNS]
    return fill(
        "reading.html",
        columns=[(place, column, _cells(column)) for place, column in columns],
        more=len(findings.columns) - len(columns),
        numbers=findings.first_rows,
        out={n for rows in findings.rows if not rows.repaired for n in rows.numbers[:10]},
        roles=CHOSEN_ROLES,
        token=token,
        ballot=one_ballot(profile) if profile else "",
        rows=findings.rows,
        most_runs=MOST_RUNS,
        notes=notes,
    )


def _cells(column: FoundColumn) -> list[str]:
    """Return a column's first cells, showing only the first letter of names and addresses."""
    most = 1 if column.private else _MOST_LETTERS
    return [cell if len(cell) <= most else f"{cell[:most]}…" for cell in column.cells]


def rows_table(findings: Findings) -> Table:
    """Return every row that was left out or repaired, for a download."""
    rows = [
        (number, tr("found-fate", repaired=each.repaired), str(each.reason))
        for each in findings.rows
        for number in each.numbers
    ]
    head = (tr("found-row"), tr("found-what"), tr("found-why"))
    return Table(tr("found-all-rows"), head, [(str(n), *rest) for n, *rest in sorted(rows)])
