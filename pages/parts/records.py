"""Downloads of a decision."""

import streamlit as st

from consent_core import workers
from consent_core.certificate import certificate_text
from consent_core.formats import stored
from consent_core.report.decision import report
from consent_core.rules import Decision
from pages.parts import draw
from pages.parts.state import remembered


def records(decision: Decision) -> None:
    """The report, the certificate, and the ballots that it is checked against."""
    ballots = draw.marked_name("ballots.json")
    question = st.text_input(
        "The question, for the report's heading",
        placeholder=str(decision.profile.source.title),
        **remembered(f"question-{decision.profile.source.title}", ""),
        width=520,
    )
    with st.container(horizontal=True):
        draw.save(
            "Report",
            lambda: workers.run(report, decision, ballots, question=question),
            "report.html",
        )
        draw.save("Certificate", lambda: workers.run(certificate_text, decision), "decision.json")
        draw.save("Ballots", lambda: stored.write(decision.profile), "ballots.json")
    draw.say(
        "The report opens in any browser, offline, and prints. With the certificate and the "
        "ballots, anyone can check every verdict:"
    )
    st.code(
        f"consent verify {draw.marked_name('decision.json')} {ballots}",
        language=None,
        wrap_lines=True,
    )
