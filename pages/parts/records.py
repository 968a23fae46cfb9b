"""Downloads of a decision."""

from functools import partial

import streamlit as st

from consent_core import jobs
from consent_core.engine.certificate import certificate_text
from consent_core.engine.model.message import msg, tr
from consent_core.engine.rules import Decision, judge
from consent_core.export.published import published_decision
from consent_core.export.report import report
from consent_core.rooms.documents.minutes import decision_minutes
from consent_core.session.browser_storage import as_json
from pages.parts import draw
from pages.parts.adapter import remembered, session


def _page(decision: Decision, question: str, named: bool) -> str:
    # The decision on show may have names for labels, which only the box here may publish.
    unnamed = judge(session().ballots, decision.spec, decision.choosing)
    return jobs.run(published_decision, unnamed, question, named, session().settings)


def records(decision: Decision) -> None:
    """Show the minutes, the report, the page to send round, the certificate and its ballots."""
    ballots, title = session().file_name("ballots.json"), str(decision.profile.source.title)
    box = remembered(f"question-{title}", "")
    question = st.text_input(tr("frame-question"), placeholder=title, width=520, **box)
    files, zone = (
        f"{session().file_name('decision.json')} {ballots}",
        str(st.context.timezone or "UTC"),
    )
    with st.container(horizontal=True):
        minutes = partial(jobs.run, decision_minutes, decision, question, files, zone)
        draw.save(msg("minutes-save"), minutes, "minutes.html")
        written = partial(jobs.run, report, decision, ballots, question=question)
        draw.save(msg("frame-report"), written, "report.html")
        certified = partial(jobs.run, certificate_text, decision)
        draw.save(msg("frame-certificate"), certified, "decision.json")
        draw.save(msg("frame-ballots"), partial(as_json, decision.profile), "ballots.json")
    with st.container(horizontal=True, vertical_alignment="center"):
        page, named = st.container(width="content"), False
        if any(session().ballots.names):
            named = st.checkbox(tr("publish-with-names"), **remembered(f"named-{title}", False))
        with page:
            draw.save(
                msg("publish-button"), partial(_page, decision, question, named), "index.html"
            )
        draw.small(msg("publish-button-help"))
    draw.say(msg("frame-records"))
    command = f"consent verify {files}"
    st.code(command, language=None, wrap_lines=True)
