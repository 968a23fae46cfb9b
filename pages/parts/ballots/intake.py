"""Upload or paste ballots, and answer the questions that they leave open."""

from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

import streamlit as st

from consent_core import workers
from consent_core.formats import read_bytes
from consent_core.formats.examples import sample_file, samples
from consent_core.formats.reading import CONFLICTS, Findings, Reading
from consent_core.model.errors import ConsentError, Question
from consent_core.model.labels import relabelled
from consent_core.model.profile import Profile
from consent_core.render.strip import Strip
from consent_core.solve.strength import measured
from consent_core.views.groups import first_ballots
from consent_core.views.overview import size
from pages.parts import draw, navigation, widgets
from pages.parts.state import bound, bound_to, per_visit, session

_HEAVY = 30_000_000
"""Ballots × options²: about a third of a second, for which other visitors should not wait."""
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
    findings: Findings = field(default_factory=Findings)
    _last: tuple[Reading, Profile | ConsentError] | None = None

    def receive(self, data: bytes, name: str) -> None:
        """Start again with other content."""
        self.data, self.name, self._last = data, name, None
        self.reading, self.asked, self.findings = Reading(), [], Findings()

    def answer(self, **settings: Any) -> None:
        """Change how the content is read."""
        self.reading = self.reading.changed(settings)

    def result(self) -> Profile | ConsentError:
        """The ballots, or what stands in their way. Nothing is read twice."""
        if self._last is None or self._last[0] != self.reading:
            try:
                self._last = (
                    self.reading,
                    read_bytes(self.data, self.name, self.reading, self.findings),
                )
            except ConsentError as error:
                self._last = self.reading, error.with_traceback(None)
        return self._last[1]


def upload() -> None:
    """Take a file."""
    intake = per_visit("uploaded", Intake)

    def received() -> None:
        if file := st.session_state["file"]:
            intake.receive(file.getvalue(), file.name)

    st.file_uploader(
        "A form's export or a spreadsheet (CSV, TSV, XLSX), typed ballots, PrefLib, ABIF, JSON or a room's export",
        key="file",
        on_change=received,
    )
    if intake.name:
        _read(intake, "upload")
    with (
        st.expander("Samples of every kind of table", expanded=not intake.name),
        st.container(horizontal=True),
    ):
        for name, title in samples().items():
            draw.save(title, partial(sample_file, name), name, quiet=True, marked=False)


def paste() -> None:
    """Take text."""
    intake = per_visit("pasted", Intake)
    st.text_area(
        "Cells copied from a spreadsheet; or one ballot a line, best first, with = for a tie and | for the line",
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
    with st.spinner("Reading…"):
        result = intake.result()
    if isinstance(result, Question):
        # A question that comes back in other words replaces the one that it repeats.
        flags = {flag for choice in result.choices for flag in choice.settings}
        intake.asked = [
            q
            for q in intake.asked
            if q.choices[0].settings.keys().isdisjoint(flags - {"skip"}) and q.text != result.text
        ]
        intake.asked.append(result)
    for place, question in enumerate(intake.asked):
        _ask(intake, question, f"{key}-question-{place}")
    if isinstance(result, Profile):
        _preview(intake, result, key)
    elif not isinstance(result, Question):
        draw.alert(f"{intake.name}: " * bool(intake.name) + str(result), kind="error")
    if intake.findings.columns:
        with st.expander(
            "Change how the table is read", expanded=not isinstance(result, Profile | Question)
        ):
            _adjust(intake, key)


def _ask(intake: Intake, question: Question, key: str) -> None:
    choices = question.choices
    given = intake.reading.settings
    current = next((i for i, c in enumerate(choices) if c.settings.items() <= given.items()), None)

    def choose(place: int | None) -> None:
        if place is not None:
            intake.answer(**choices[place].settings)

    likely = [place for place, choice in enumerate(choices) if choice.likely]
    st.radio(
        draw.label(question.text),
        likely,
        index=None,
        format_func=lambda place: draw.label(choices[place].text),
        **bound(
            f"{key}-{hash(tuple(c.text for c in choices))}",
            current if current in likely else None,
            choose,
        ),
    )
    with st.container(horizontal=True):
        if others := [place for place in range(len(choices)) if place not in likely]:
            captions = {place: choices[place].text for place in others}
            widgets.select("Or another answer", captions, current, choose, f"{key}-other")
        if (
            any("approve_from" in choice.settings for choice in choices)
            and not intake.findings.words
        ):
            typed = bound(
                f"{key}-from",
                intake.reading.approve_from or "",
                lambda text: intake.answer(approve_from=text or None),
            )
            st.text_input("Or the worst value that is accepted", width=260, **typed)


def _adjust(intake: Intake, key: str) -> None:
    found, reading = intake.findings, intake.reading

    def leave_out(columns: list[str]) -> None:
        added, back = set(columns) - set(found.left_out), set(found.left_out) - set(columns)
        intake.answer(
            skip=sorted({*reading.skip, *added} - back), use=sorted({*reading.use, *back} - added)
        )

    def second() -> None:
        file = st.session_state[f"{key}-approvals"]
        intake.answer(approvals=file and file.name, approvals_data=file.getvalue() if file else b"")

    st.multiselect(
        "Columns that are left out",
        found.columns,
        **bound(f"{key}-left-out", list(found.left_out), leave_out),
    )
    widgets.select(
        "The column that labels the groups",
        {head: head or "None" for head in ("", *found.columns)},
        found.group,
        lambda head: intake.answer(group=head),
        f"{key}-group",
    )
    if found.words:
        order = bound(
            f"{key}-order",
            reading.order or " > ".join(found.words),
            lambda text: intake.answer(order=text or None),
        )
        st.text_input("The answers, from best to worst", **order)
    st.file_uploader(
        "A second table of approvals, in 0 and 1", key=f"{key}-approvals", on_change=second
    )


def _preview(intake: Intake, profile: Profile, key: str) -> None:
    with st.container(horizontal=True, vertical_alignment="center"):
        if st.button("Use these ballots", type="primary", key=f"{key}-use"):
            if profile.ranks.size * len(profile.options) > _HEAVY:
                with st.spinner("Weighing every option…", show_time=True):
                    profile = workers.run(measured, profile)
            # Names that the user has just typed are no secret; those in a file or a table are.
            if not intake.name and not intake.findings.columns and intake.data.lstrip()[:1] != b"{":
                profile = relabelled(profile, source=replace(profile.source, public_names=True))
            session().load(profile, own=True)
            session().option = ""
            navigation.go("results")
        draw.heading(f"{intake.name or 'The text'} reads as {size(profile)}", level=2)
    draw.say(*first_ballots(profile))
    source = profile.source
    clean = not profile.blanks.any() and not source.inverted and not source.tied
    draw.alert(*source.notes, "No blanks, and no ballot whose order and line disagree." * clean)
    if source.inverted or source.tied:
        st.radio(
            "Ballots whose order and line disagree",
            CONFLICTS,
            format_func=lambda way: _CONFLICT_WORDS[CONFLICTS.index(way)],
            horizontal=True,
            **bound(
                f"{key}-conflicts",
                intake.reading.conflicts or "lift",
                lambda way: intake.answer(conflicts=way),
            ),
        )
    draw.pictures(f"{key}-strip", Strip(profile, most=4))
