"""A file or a text on its way in, with the questions that it has raised and their answers."""

import zlib
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import starmap
from typing import Any

from consent_core import workers
from consent_core.formats import read_bytes
from consent_core.formats.findings import Findings
from consent_core.formats.reading import BLANKS, CONFLICTS, Reading
from consent_core.formats.tables import workbook
from consent_core.model.errors import ConsentError, Question
from consent_core.model.labels import relabelled
from consent_core.model.message import Message, Text, msg
from consent_core.model.profile import Profile
from consent_core.render.reading import CHOSEN_ROLES, MOST_RUNS, reading_html
from consent_core.solve.strength import measured
from consent_core.views.groups import size

_COST_A_BYTE, _COST_PACKED = 5, 100
"""Of reading a text, and a workbook. See ``workers.HEAVY``."""
_ABOUT_A_PART = {"skip", "use", "skip_row", "use_row", "missing", "weight", "count", "group"}
"""The flags that answer a question about one row or column, of which there may be several."""


@dataclass
class Intake:
    """It stays until other content replaces it, so that nothing entered is lost."""

    data: bytes = b""
    name: str = ""
    """The file's, or "" for a text."""
    reading: Reading = field(default_factory=Reading)
    asked: list[Question] = field(default_factory=list)
    findings: Findings = field(default_factory=Findings)
    _last: tuple[Reading, Profile | ConsentError] | None = None

    def receive(self, data: bytes, name: str = "") -> None:
        """Start again with other content."""
        self.data, self.name, self._last = data, name, None
        self.reading, self.asked, self.findings = Reading(), [], Findings()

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
        self._add(question.choices[place].settings)

    def _add(self, settings: Mapping[str, Any]) -> None:
        lists = {
            k: (*getattr(self.reading, k), *v) for k, v in settings.items() if type(v) is tuple
        }
        self.answer(**{**settings, **{key: tuple(dict.fromkeys(v)) for key, v in lists.items()}})

    def _withdraw(self, settings: Mapping[str, Any]) -> None:
        for key, value in settings.items():
            now = getattr(self.reading, key)
            if isinstance(value, tuple):
                self.answer(**{key: tuple(each for each in now if each not in value)})
            elif now == value:
                self.answer(**{key: None})

    def chosen(self, question: Question) -> int | None:
        """The place of the choice that is in force."""

        def holds(key: str, value: Any) -> bool:
            now = getattr(self.reading, key)
            return set(value) <= set(now) if isinstance(value, tuple) else bool(now == value)

        in_force = (all(starmap(holds, choice.settings.items())) for choice in question.choices)
        return next((place for place, found in enumerate(in_force) if found), None)

    def takes_number(self, question: Question) -> bool:
        """Whether any number answers a question, and not only those that it offers."""
        by_value = any("approve_from" in choice.settings for choice in question.choices)
        return by_value and not self.findings.words

    @property
    def token(self) -> str:
        """Names the content, so that an action which comes late is dropped."""
        return f"{zlib.crc32(self.data):x}"

    def act(self, action: str) -> None:
        """Give a column another role: ``role:TOKEN:PLACE:ROLE``."""
        _, token, place, role, *_ = [*action.split(":"), "", "", ""]
        column = self.findings.columns.get(int(place[:9])) if place.isdecimal() else None
        if token != self.token or column is None or column.fixed or role not in CHOSEN_ROLES:
            return
        by_role: dict[str, dict[str, Any]] = {each: {each: column.head} for each in CHOSEN_ROLES}
        by_role |= {"option": {"use": (column.head,)}, "other": {"skip": (column.head,)}}
        for settings in by_role.values():
            self._withdraw(settings)
        self._add(by_role[role])

    def add_file(self, flag: str, data: bytes, name: str) -> None:
        """Take the second table that a flag names. No name takes it back."""
        self.answer(**{flag: name or None, f"{flag}_data": data})

    def set_header_row(self, text: str) -> None:
        """Take the header's row from a box. Anything but a row's number takes it back."""
        self.answer(header_row=int(text.strip()[:9]) or None if text.strip().isdecimal() else None)

    def result(self) -> Profile | ConsentError:
        """The ballots, or what stands in their way. Nothing is read twice."""
        if self._last is None or self._last[0] != self.reading:
            self._last = self.reading, self._read()
        return self._last[1]

    def _read(self) -> Profile | ConsentError:
        cost = len(self.data) * (_COST_PACKED if workbook.recognises(self.data) else _COST_A_BYTE)
        work = partial(_read, self.data, self.name, self.reading)
        result, self.findings = workers.apart(cost, work)
        if isinstance(result, Question):
            self._ask(result)
        return result

    def _ask(self, new: Question) -> None:
        """A question that comes back in another form replaces the one that it repeats."""
        flags = {flag for choice in new.choices for flag in choice.settings} - _ABOUT_A_PART
        self.asked = [
            old
            for old in self.asked
            if old.choices[0].settings.keys().isdisjoint(flags)
            and old.text != new.text
            and (self.chosen(old) is not None or self.takes_number(old))
        ]
        self.asked.append(new)

    def fault(self) -> Text:
        """Why the content cannot be read; "" if it can, or if it only needs an answer."""
        error = self.result()
        if isinstance(error, Profile | Question):
            return ""
        return (
            msg("ballots-in-file", file=self.name, fault=error.message)
            if self.name
            else error.message
        )

    def headline(self, profile: Profile) -> Message:
        """What the content reads as."""
        shape = msg(f"found-shape-{self.findings.shape}")
        return msg(
            "ballots-file-reads-as" if self.name else "ballots-text-reads-as",
            file=self.name,
            size=size(profile),
            shape=shape,
        )

    def html(self) -> str:
        """What was read, as far as the questions have been answered."""
        result = self.result()
        profile = result if isinstance(result, Profile) else None
        told = set(self.findings.notes())
        notes = [note for note in reading_notes(profile) if note not in told] if profile else []
        return reading_html(self.findings, profile, notes, self.token)

    def choices(self, profile: Profile) -> dict[str, tuple[tuple[str, ...], str]]:
        """The flags that would change these ballots, each with its values and the one in force."""
        source, found = profile.source, dict[str, tuple[tuple[str, ...], str]]()
        if (profile.blanks & ~profile.accepts).any() or self.reading.blanks:
            found["blanks"] = BLANKS, "abstain" if profile.abstain else "object"
        if source.inverted or source.tied:
            found["conflicts"] = CONFLICTS, self.reading.conflicts or "lift"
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
        """The ballots for the workspace. They are weighed first, so that Stop leaves the old in use."""
        profile = measured(profile)
        if self.name or self.findings.shape != "typed":
            return profile
        # Names that the user has just typed are no secret; those in a file or a table are.
        return relabelled(profile, source=replace(profile.source, public_names=True))


def _read(data: bytes, name: str, reading: Reading) -> tuple[Profile | ConsentError, Findings]:
    findings = Findings()
    try:
        return read_bytes(data, name, reading, findings), findings
    except ConsentError as error:
        return error.with_traceback(None), findings


def reading_notes(profile: Profile) -> list[Text]:
    """How ballots were read, and if there was nothing to settle, that too."""
    source = profile.source
    if profile.blanks.any() or source.inverted or source.tied:
        return list(source.notes)
    return [*source.notes, msg("ballots-nothing-to-settle")]
