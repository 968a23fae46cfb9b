"""Downloads of a decision."""

from functools import partial

import streamlit as st

from consent_core import workers
from consent_core.certificate import certificate_text
from consent_core.formats import stored
from consent_core.model.message import msg, tr
from consent_core.report.decision import report
from consent_core.rules import Decision
from pages.parts import draw
from pages.parts.state import remembered, session


def records(decision: Decision) -> None:
    """The report, the certificate, and the ballots that it is checked against."""
    ballots, title = session().file_name("ballots.json"), str(decision.profile.source.title)
    box = remembered(f"question-{title}", "")
    question = st.text_input(tr("frame-question"), placeholder=title, width=520, **box)
    with st.container(horizontal=True):
        written = partial(workers.run, report, decision, ballots, question=question)
        draw.save(msg("frame-report"), written, "report.html")
        certified = partial(workers.run, certificate_text, decision)
        draw.save(msg("frame-certificate"), certified, "decision.json")
        draw.save(msg("frame-ballots"), partial(stored.write, decision.profile), "ballots.json")
    draw.say(msg("frame-records"))
    command = f"consent verify {session().file_name('decision.json')} {ballots}"  # not shown
    st.code(command, language=None, wrap_lines=True)
