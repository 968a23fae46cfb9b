"""Upload or paste ballots, and answer the questions that they leave open."""

from collections.abc import Callable
from functools import partial

import streamlit as st

from consent_core.formats.examples import sample_file, samples
from consent_core.formats.reading import CONFLICTS
from consent_core.model.errors import Question
from consent_core.model.message import tr
from consent_core.model.profile import Profile
from consent_core.render.strip import Strip
from consent_core.views.groups import first_ballots
from consent_core.workspace.intake import Intake, reading_notes
from pages.parts import draw, navigation
from pages.parts.state import bound, bound_to, per_visit, session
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
        _preview(intake, result, key)
    if intake.findings.columns:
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
    found = intake.findings
    left_out = bound(f"{key}-left-out", list(found.left_out), intake.leave_out)
    st.multiselect(tr("ballots-left-out"), found.columns, **left_out)
    heads = {head: head or tr("ballots-no-group") for head in ("", *found.columns)}
    select(
        tr("ballots-group"), heads, found.group, lambda h: intake.answer(group=h), f"{key}-group"
    )
    if found.words:
        order = intake.reading.order or " > ".join(found.words)
        text_box(tr("ballots-order"), order, partial(intake.type_in, "order"), f"{key}-order")
    _file(tr("ballots-approvals"), f"{key}-approvals", intake.add_approvals)


def _preview(intake: Intake, profile: Profile, key: str) -> None:
    with st.container(horizontal=True, vertical_alignment="center"):
        if st.button(tr("ballots-use"), type="primary", key=f"{key}-use"):
            with st.spinner(tr("ballots-weighing"), show_time=True):
                session().load(intake.for_use(profile), own=True)
            session().option = ""
            navigation.go("results")
        draw.heading(intake.headline(profile), level=2)
    draw.say(*first_ballots(profile))
    draw.alert(*reading_notes(profile))
    if profile.source.inverted or profile.source.tied:
        ways = {way: tr(f"ballots-conflicts-{way}") for way in CONFLICTS}
        way, change = intake.reading.conflicts or "lift", partial(intake.type_in, "conflicts")
        radio(tr("ballots-conflicts"), ways, way, change, f"{key}-conflicts", horizontal=True)
    draw.pictures(f"{key}-strip", Strip(profile, most=4))
