"""Downloads of a decision."""

import streamlit as st

from consent_core import workers
from consent_core.certificate import certificate_text
from consent_core.formats import stored
from consent_core.rules import Decision
from pages.parts import draw


def records(decision: Decision) -> None:
    """The certificate, and the ballots that it is checked against."""
    with st.container(horizontal=True):
        draw.save("Certificate", lambda: workers.run(certificate_text, decision), "decision.json")
        draw.save("Ballots", lambda: stored.write(decision.profile), "ballots.json")
    draw.say("With the certificate and the ballots, anyone can check every verdict:")
    st.code(
        f"consent verify {draw.marked_name('decision.json')} {draw.marked_name('ballots.json')}",
        language=None,
    )
