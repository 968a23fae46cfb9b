"""The state of an import: the file or text, the questions that it raised, and their answers."""

import zlib
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import starmap
from typing import Any

from consent_core.engine.model.errors import ConsentError, Question
from consent_core.engine.model.labels import relabelled
from consent_core.engine.model.message import Message, Text, msg
from consent_core.engine.model.profile import Profile
from consent_core.engine.progress import offload
from consent_core.engine.solve.strength import measured
from consent_core.explanation.groups import size
from consent_core.formats import read_bytes
from consent_core.formats.findings import Findings
from consent_core.formats.reading import FLAGS, ReadOptions
from consent_core.formats.tables import workbook
from consent_core.screens.ballots.what_we_read import CHOSEN_ROLES, MOST_RUNS, reading_html

_COST_A_BYTE, _COST_PACKED = 5, 100
"""Of reading a text, and a workbook. See ``HEAVY``."""
_ABOUT_A_PART = {
    "skip",
    "use",
    "skip_row",
    "use_row",
    "missing",
    "weight",
    "count",
    "group",
    "threshold",
}
"""The flags that answer a question about one row or column, of which there may be several."""


@dataclass
class Intake:
    """An import in progress. It lasts until other content replaces it, so nothing entered is lost."""

    data: bytes = b""
    name: str = ""
    """The file's, or "" for a text."""
    reading: ReadOptions = field(default_factory=ReadOptions)
    asked: list[Question] = field(default_factory=list)
    findings: Findings = field(default_factory=Findings)
    _last: tuple[ReadOptions, Profile | ConsentError] | None = None

    def receive(self, data: bytes, name: str = "") -> None:
        """Start again with other content."""
        self.data, self.name, self._last = data, name, None
        self.reading, self.asked, self.findings = ReadOptions(), [], Findings()

    def upload(self, data: bytes, name: str) -> None:
        """Take a file. An emptied upload box gives no name, and leaves the last file as it is."""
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
        """Set one flag. An empty text takes it back."""
        self.answer(**{flag: text or None})

    def choose(self, question: Question, place: int | None) -> None:
        """Answer a question with one of its choices, in place of any other."""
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
        """Tell whether any number answers a question, and not only those that it offers."""
        return _is_about_the_line(question) and not self.findings.words

    def column_names(self) -> dict[str, str]:
        """Return each column's header, by the name under which a flag knows it."""
        heads = Counter(column.head for column in self.findings.columns.values())
        return {
            c.head if c.head and heads[c.head] == 1 else str(place + 1): c.head or str(place + 1)
            for place, c in self.findings.columns.items()
        }

    def option_columns(self) -> list[str]:
        """Return the columns that are ticked as options, or else those that were read as such."""
        roles = (column.role.name for column in self.findings.columns.values())
        pairs = zip(self.column_names(), roles, strict=False)
        return list(self.reading.options) or [
            n for n, role in pairs if role in ("option", "answers")
        ]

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
        """Take the second table that a flag names. No name takes it back."""
        self.answer(**{flag: name or None, f"{flag}_data": data})

    def set_header_row(self, text: str) -> None:
        """Take the header's row from a box. Anything but a row's number takes it back."""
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
        """Drop the question about the line and its answer, which named the words in their old order."""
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
        return (
            msg("ballots-in-file", file=self.name, fault=error.message)
            if self.name
            else error.message
        )

    def headline(self, profile: Profile) -> Message:
        """Summarise the format and the size of what was read."""
        shape = msg(f"found-shape-{self.findings.shape}")
        return msg(
            "ballots-file-reads-as" if self.name else "ballots-text-reads-as",
            file=self.name,
            size=size(profile),
            shape=shape,
        )

    def html(self) -> str:
        """Render "What we read", as far as the questions have been answered."""
        result = self.result()
        profile = result if isinstance(result, Profile) else None
        told = set(self.findings.notes())
        notes = [note for note in reading_notes(profile) if note not in told] if profile else []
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
        """Prepare the ballots for the workspace.

        The slow work comes first, so that Stop keeps the old ballots.
        """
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


def reading_notes(profile: Profile) -> list[Text]:
    """Return the notes on how ballots were read, or a note that nothing needed resolving."""
    source = profile.source
    if profile.blanks.any() or source.inverted or source.tied:
        return list(source.notes)
    return [*source.notes, msg("ballots-nothing-to-settle")]
