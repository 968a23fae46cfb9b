"""A file or a text on its way in, with the questions that it has raised and their answers."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any

from consent_core import workers
from consent_core.formats import read_bytes
from consent_core.formats.findings import Findings
from consent_core.formats.reading import Reading
from consent_core.model.errors import ConsentError, Question
from consent_core.model.labels import relabelled
from consent_core.model.message import Message, Text, msg
from consent_core.model.profile import Profile
from consent_core.solve.strength import measured

_HEAVY = 30_000_000
"""Ballots × options²: about a third of a second, for which other visitors should not wait."""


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
        """Answer a question with one of its choices."""
        if place is not None:
            self.answer(**question.choices[place].settings)

    def chosen(self, question: Question) -> int | None:
        """The place of the choice that is in force."""
        given = self.reading.settings.items()
        return next(
            (k for k, c in enumerate(question.choices) if c.settings.items() <= given), None
        )

    def takes_number(self, question: Question) -> bool:
        """Whether any number answers a question, and not only those that it offers."""
        by_value = any("approve_from" in choice.settings for choice in question.choices)
        return by_value and not self.findings.words

    def leave_out(self, columns: Iterable[str]) -> None:
        """Leave out these columns, and read those that were left out and are not among them."""
        wanted, now = set(columns), set(self.findings.left_out)
        added, back = wanted - now, now - wanted
        self.answer(
            skip=sorted({*self.reading.skip, *added} - back),
            use=sorted({*self.reading.use, *back} - added),
        )

    def add_approvals(self, data: bytes, name: str) -> None:
        """Take the line from a second table. No name takes it back."""
        self.answer(approvals=name or None, approvals_data=data)

    def result(self) -> Profile | ConsentError:
        """The ballots, or what stands in their way. Nothing is read twice."""
        if self._last is None or self._last[0] != self.reading:
            self._last = self.reading, self._read()
        return self._last[1]

    def _read(self) -> Profile | ConsentError:
        try:
            return read_bytes(self.data, self.name, self.reading, self.findings)
        except ConsentError as error:
            if isinstance(error, Question):
                self._ask(error)
            return error.with_traceback(None)

    def _ask(self, new: Question) -> None:
        """A question that comes back in another form replaces the one that it repeats."""
        flags = {flag for choice in new.choices for flag in choice.settings} - {"skip"}
        self.asked = [
            old
            for old in self.asked
            if old.choices[0].settings.keys().isdisjoint(flags) and old.text != new.text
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
        size = msg("common-size", voters=profile.voters, options=len(profile.options))
        return msg(
            "ballots-file-reads-as" if self.name else "ballots-text-reads-as",
            file=self.name,
            size=size,
        )

    def for_use(self, profile: Profile) -> Profile:
        """The ballots for the workspace. Large ones are weighed first, in another process."""
        if profile.ranks.size * len(profile.options) > _HEAVY:
            profile = workers.run(measured, profile)
        if self.name or self.findings.columns or self.data.lstrip()[:1] == b"{":
            return profile
        # Names that the user has just typed are no secret; those in a file or a table are.
        return relabelled(profile, source=replace(profile.source, public_names=True))


def reading_notes(profile: Profile) -> list[Text]:
    """How ballots were read, and if there was nothing to settle, that too."""
    source = profile.source
    if profile.blanks.any() or source.inverted or source.tied:
        return list(source.notes)
    return [*source.notes, msg("ballots-nothing-to-settle")]
