"""Upload or paste ballots, and answer the questions that they leave open."""

from collections.abc import Callable
from functools import partial

import streamlit as st

from consent_core.formats.examples import sample_file, samples
from consent_core.model.errors import Question
from consent_core.model.message import msg, tr
from consent_core.model.profile import Profile
from consent_core.render.reading import rows_table
from consent_core.render.strip import Strip
from consent_core.workspace.intake import Intake
from pages.parts import draw, navigation
from pages.parts.state import bound_to, per_visit, session
from pages.parts.widgets import radio, select, text_box


def upload() -> None:
    """Take a file."""
    intake = per_visit("uploaded", Intake)
    _file(tr("ballots-upload"), "file", intake.upload)
    if intake.name:
        _read(intake, "upload")
    with st.expander(tr("ballots-samples"), not intake.name), st.container(horizontal=True):
        for name, title in samples().items():
            draw.save(title, partial(sample_file, name), name, quiet=True, marked=False)


def paste() -> None:
    """Take text."""
    intake = per_visit("pasted", Intake)
    typed = bound_to(intake, "text", "pasted-text", argument="value")
    st.text_area(tr("ballots-paste"), placeholder=tr("ballots-paste-example"), height=170, **typed)
    st.button(tr("ballots-read"))
    if intake.text.strip():
        _read(intake, "paste")


def _file(label: str, key: str, take: Callable[[bytes, str], object]) -> None:
    def changed() -> None:
        file = st.session_state[key]
        take(*(file.getvalue(), file.name) if file else (b"", ""))

    st.file_uploader(label, key=key, on_change=changed)


def _read(intake: Intake, key: str) -> None:
    with st.spinner(tr("ballots-reading")):
        result = intake.result()
    for place, question in enumerate(intake.asked):
        _ask(intake, question, f"{key}-question-{place}")
    draw.alert(intake.fault(), kind="error")
    if isinstance(result, Profile):
        _accept(intake, result, key)
    draw.markup(intake.html(), f"{key}-reading", intake.act)
    if isinstance(result, Profile):
        _settle(intake, result, key)
    if intake.wants_statements:
        _file(tr("ballots-statements"), f"{key}-statements", partial(intake.add_file, "statements"))
    if intake.findings.shape == "pairwise":
        _file(tr("pairs-upload-features"), f"{key}-features", partial(intake.add_file, "features"))
    if intake.name or intake.findings.columns:
        with st.expander(tr("ballots-adjust"), expanded=bool(intake.fault())):
            _adjust(intake, key)


def _ask(intake: Intake, question: Question, key: str) -> None:
    chosen, choose = intake.chosen(question), partial(intake.choose, question)
    radio(question.text, question.captions(likely=True), chosen, choose, key)
    with st.container(horizontal=True):
        if others := question.captions(likely=False):
            select(tr("ballots-other-answer"), others, chosen, choose, f"{key}-other")
        if intake.takes_number(question):
            least, change = intake.reading.approve_from, partial(intake.type_in, "approve_from")
            text_box(tr("ballots-worst-accepted"), least or "", change, f"{key}-from", width=260)


def _adjust(intake: Intake, key: str) -> None:
    reading, words = intake.reading, intake.findings.words
    with st.container(horizontal=True):
        header, encode = str(reading.header_row or ""), partial(intake.type_in, "encoding")
        text_box(tr("ballots-header-row"), header, intake.set_header_row, f"{key}-header")
        text_box(tr("ballots-encoding"), reading.encoding or "", encode, f"{key}-encoding")
    if words or reading.order:
        order = reading.order or " > ".join(words)
        text_box(tr("ballots-order"), order, partial(intake.type_in, "order"), f"{key}-order")
    _file(tr("ballots-approvals"), f"{key}-approvals", partial(intake.add_file, "approvals"))


def _accept(intake: Intake, profile: Profile, key: str) -> None:
    with st.container(horizontal=True, vertical_alignment="center"):
        if st.button(tr("ballots-use"), type="primary", key=f"{key}-use"):
            session().load(intake.for_use(profile), own=True)
            session().option = ""
            navigation.go("results")
        draw.heading(tr("found-title-line"), intake.headline(profile), level=2)


def _settle(intake: Intake, profile: Profile, key: str) -> None:
    if intake.has_more_rows:
        every = partial(rows_table, intake.findings)
        draw.save(msg("found-all-rows"), lambda: every().csv(), "rows.csv", True, marked=False)
    for flag, (ways, way) in intake.choices(profile).items():
        words = {each: tr(f"ballots-{flag}-{each}") for each in ways}
        change = partial(intake.type_in, flag)
        radio(tr(f"ballots-{flag}"), words, way, change, f"{key}-{flag}", horizontal=True)
    if not intake.findings.columns and not profile.is_weighted:
        draw.pictures(f"{key}-strip", Strip(profile, most=4))
