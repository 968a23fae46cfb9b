"""Downloads of a decision."""

from functools import partial

import streamlit as st

from consent_core import workers
from consent_core.certificate import certificate_text
from consent_core.model.message import msg, tr
from consent_core.report.decision import report
from consent_core.report.minutes import decision_minutes
from consent_core.report.published import published_decision
from consent_core.rules import Decision, judge
from consent_core.workspace.saving import as_json
from pages.parts import draw
from pages.parts.state import remembered, session


def _page(decision: Decision, question: str, named: bool) -> str:
    # The decision on show may have names for labels, which only the box here may publish.
    unnamed = judge(session().ballots, decision.spec, decision.choosing)
    return workers.run(published_decision, unnamed, question, named)


def records(decision: Decision) -> None:
    """The minutes, the report, the page to send round, the certificate and its ballots."""
    ballots, title = session().file_name("ballots.json"), str(decision.profile.source.title)
    box = remembered(f"question-{title}", "")
    question = st.text_input(tr("frame-question"), placeholder=title, width=520, **box)
    files, zone = (
        f"{session().file_name('decision.json')} {ballots}",
        str(st.context.timezone or "UTC"),
    )
    with st.container(horizontal=True):
        minutes = partial(workers.run, decision_minutes, decision, question, files, zone)
        draw.save(msg("minutes-save"), minutes, "minutes.html")
        written = partial(workers.run, report, decision, ballots, question=question)
        draw.save(msg("frame-report"), written, "report.html")
        certified = partial(workers.run, certificate_text, decision)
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
    command = f"consent verify {files}"  # not shown
    st.code(command, language=None, wrap_lines=True)
