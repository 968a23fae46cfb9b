"""Upload or paste ballots, and answer the questions that they leave open."""

from dataclasses import dataclass, field

import streamlit as st

from consent_core.errors import ConsentError, Question
from consent_core.figures.strip import Strip
from consent_core.formats import read_bytes
from consent_core.formats.reading import CONFLICTS, Reading
from consent_core.profile import Profile
from consent_core.reasons.groups import first_ballots
from consent_core.reasons.overview import size
from pages.parts import draw, navigation
from pages.parts.state import bound, bound_to, desk, kept

_TYPED = """options: Park, Library, Night club
6 x Neighbours: Park > Library | Night club
3: Night club > Park = Library |
Chair: Library | Night club"""
_CONFLICT_WORDS = (
    "Lift accepted options above rejected ones",
    "Keep them as given",
    "Leave them out",
)


@dataclass
class Intake:
    """A file on its way in. It stays until another replaces it, so that nothing entered is lost."""

    data: bytes = b""
    name: str = ""
    text: str = ""
    reading: Reading = field(default_factory=Reading)
    asked: list[Question] = field(default_factory=list)
    _last: tuple[Reading, Profile | ConsentError] | None = None

    def receive(self, data: bytes, name: str) -> None:
        """Start again with other content."""
        self.data, self.name, self._last = data, name, None
        self.reading, self.asked = Reading(), []

    def answer(self, **settings: object) -> None:
        """Change how the content is read."""
        self.reading = self.reading.changed(settings)

    def result(self) -> Profile | ConsentError:
        """The ballots, or what stands in their way. Nothing is read twice."""
        if self._last is None or self._last[0] != self.reading:
            try:
                self._last = self.reading, read_bytes(self.data, self.name, self.reading)
            except ConsentError as error:
                self._last = self.reading, error.with_traceback(None)
        return self._last[1]


def upload() -> None:
    """Take a file."""
    intake = kept("uploaded", Intake)

    def received() -> None:
        if file := st.session_state["file"]:
            intake.receive(file.getvalue(), file.name)

    st.file_uploader("Typed ballots, or a PrefLib file", key="file", on_change=received)
    if intake.name:
        _read(intake, "upload")


def paste() -> None:
    """Take text."""
    intake = kept("pasted", Intake)
    st.text_area(
        "One ballot a line, best first, with = for a tie and | for the line",
        placeholder=_TYPED,
        height=170,
        **bound_to(intake, "text", "pasted-text"),
    )
    st.button("Read them")
    if (data := intake.text.encode("utf-8", "replace")) != intake.data:
        intake.receive(data, "")
    if intake.text.strip():
        _read(intake, "paste")


def _read(intake: Intake, key: str) -> None:
    result = intake.result()
    if isinstance(result, Question) and result.text not in (q.text for q in intake.asked):
        intake.asked.append(result)
    for place, question in enumerate(intake.asked):
        _ask(intake, question, f"{key}-question-{place}")
    if isinstance(result, Profile):
        _preview(intake, result, key)
    elif not isinstance(result, Question):
        draw.alert(f"{intake.name}: " * bool(intake.name) + str(result), kind="error")


def _ask(intake: Intake, question: Question, key: str) -> None:
    choices = question.choices
    given = intake.reading.settings
    current = next((i for i, c in enumerate(choices) if c.settings.items() <= given.items()), None)

    def choose(place: int | None) -> None:
        if place is not None:
            intake.answer(**choices[place].settings)

    st.selectbox(
        draw.label(question.text),
        range(len(choices)),
        index=None,
        format_func=lambda place: choices[place].text,
        placeholder=f"Choose, for example: {choices[0].text}",
        **bound(key, current, choose),
    )


def _preview(intake: Intake, profile: Profile, key: str) -> None:
    with st.container(horizontal=True, vertical_alignment="center"):
        if st.button("Use these ballots", type="primary", key=f"{key}-use"):
            desk().load(profile)
            desk().names, desk().option = not intake.name and not profile.source.grouped_by, ""
            navigation.go("results")
        draw.heading(f"{intake.name or 'The text'} reads as {size(profile)}", level=2)
    draw.say(*first_ballots(profile))
    draw.alert(*profile.source.notes)
    if profile.source.inverted or profile.source.tied:
        st.radio(
            "Ballots whose order and line disagree",
            CONFLICTS,
            format_func=lambda way: _CONFLICT_WORDS[CONFLICTS.index(way)],
            horizontal=True,
            **bound(
                f"{key}-conflicts",
                intake.reading.conflicts,
                lambda way: intake.answer(conflicts=way),
            ),
        )
    draw.pictures(f"{key}-strip", Strip(profile, most=4))
