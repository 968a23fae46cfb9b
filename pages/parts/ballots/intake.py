"""Upload or paste ballots, and answer the questions that they leave open."""

from collections.abc import Callable
from functools import partial

import streamlit as st

from consent_core.engine.model.errors import Question
from consent_core.engine.model.message import msg, tr
from consent_core.engine.model.profile import Profile
from consent_core.explanation.ballot_strip import Strip
from consent_core.formats.examples import sample_file, samples
from consent_core.formats.text import CODE_PAGES
from consent_core.screens.ballots.intake import Intake
from consent_core.screens.ballots.what_we_read import rows_table
from pages.parts import acting, draw, navigation
from pages.parts.adapter import bound, bound_to, per_visit, session, uploader
from pages.parts.widgets import radio, select, text_box

_ROW_KINDS, _MOST_BOXES = ("voter", "option", "answer", "ranking"), 150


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
    uploader(label, key, lambda files: take(next(iter(files.values()), b""), next(iter(files), "")))


def _read(intake: Intake, key: str) -> None:
    with st.spinner(tr("ballots-reading")):
        result = intake.result()
    for place, question in enumerate(intake.asked):
        _ask(intake, question, f"{key}-question-{place}")
        if "rows" in question.choices[0].settings:
            _choose_columns(intake, key)
    draw.alert(intake.fault(), kind="error")
    if isinstance(result, Profile):
        _accept(intake, result, key)
    if encoding := intake.findings.encoding:
        draw.say(intake.findings.encoding_note)
        pages = {page: page for page in (encoding, *CODE_PAGES)}
        change = partial(intake.type_in, "encoding")
        select(tr("ballots-other-encoding"), pages, encoding, change, f"{key}-code-page", width=360)
    acting.show(intake.html(), f"{key}-reading", role=lambda rest: intake.act(f"role:{rest}"))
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
    examples = [draw.label(choice.example) for choice in question.choices if choice.example]
    radio(question.text, question.captions(likely=True), chosen, choose, key, examples)
    if all("order" in choice.settings for choice in question.choices):
        _order_box(intake, key)
    with st.container(horizontal=True):
        if others := question.captions(likely=False):
            select(tr("ballots-other-answer"), others, chosen, choose, f"{key}-other")
        if intake.takes_number(question):
            least, change = intake.reading.approve_from, partial(intake.type_in, "approve_from")
            text_box(tr("ballots-worst-accepted"), least or "", change, f"{key}-from", width=260)


def _order_box(intake: Intake, key: str) -> None:
    order = intake.reading.order or " > ".join(intake.findings.words)
    text_box(tr("ballots-order"), order, partial(intake.type_in, "order"), f"{key}-order")


def _choose_columns(intake: Intake, key: str) -> None:
    """Offer the choice of columns that goes with the meaning of a row."""
    names, rows = intake.column_names(), intake.reading.rows
    if rows == "answers":
        with st.container(horizontal=True):
            for flag in ("voter", "option", "value"):
                value, change = getattr(intake.reading, flag), partial(intake.type_in, flag)
                select(
                    tr(f"ballots-column-{flag}"), names, value, change, f"{key}-{flag}", width=220
                )
    elif rows in ("voters", "rankings"):
        draw.small(tr("ballots-tick-options"))
        ticked = intake.option_columns()
        with st.container(horizontal=True):
            for place, (name, head) in enumerate(list(names.items())[:_MOST_BOXES]):
                box = bound(
                    f"{key}-tick-{place}", name in ticked, partial(intake.tick, name), "value"
                )
                st.checkbox(draw.label(head[:40]), **box)


def _adjust(intake: Intake, key: str) -> None:
    reading, words = intake.reading, intake.findings.words
    with st.container(horizontal=True):
        header, encode = str(reading.header_row or ""), partial(intake.type_in, "encoding")
        text_box(tr("ballots-header-row"), header, intake.set_header_row, f"{key}-header")
        text_box(tr("ballots-encoding"), reading.encoding or "", encode, f"{key}-encoding")
    asked = {flag for question in intake.asked for flag in question.choices[0].settings}
    if intake.findings.columns and "rows" not in asked:
        kinds = {f"{kind}s": tr(f"read-row-is-{kind}") for kind in _ROW_KINDS}
        select(tr("ballots-rows"), kinds, reading.rows, intake.set_rows, f"{key}-rows")
        _choose_columns(intake, key)
    if (words or reading.order) and "order" not in asked:
        _order_box(intake, key)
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
