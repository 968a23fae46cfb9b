"""Open a room, or go back to one."""

from functools import partial

import streamlit as st

from consent_core.answers.reveal import veto_size_html
from consent_core.model.message import tr
from consent_core.rooms.dates import deletion_warning
from consent_core.rooms.drafting import FORMAL
from consent_core.rooms.notices import TOP
from consent_core.rooms.procedure import Procedure
from consent_core.rooms.room import DAYS, SMALLEST_GROUP, STATUS_QUO
from pages.parts import draw, pickers
from pages.parts.room import meeting
from pages.parts.room.shared import access, button, draft, notice, phones_base
from pages.parts.state import session


def show() -> None:
    """The question, the options and the rule."""
    here, address = access(), str(st.context.ip_address or "")
    zone, is_formal, hosted = (
        str(st.context.timezone or "UTC"),
        here.draft(FORMAL, False),
        here.hosted(),
    )
    quick = tr("host-subtitle", who_sees=Procedure().who_sees, days=DAYS)
    draw.heading(tr("host-title"), small=tr("meeting-subtitle") if is_formal else quick)
    draw.markup(veto_size_html(session().rule, len(here.options)), "veto-size")
    with st.container():
        draw.alert(*filter(None, map(deletion_warning, hosted)), kind="warning")
    with st.container(horizontal=True, key="your-rooms"):
        for room in hosted:
            label = draw.label(tr("host-back", question=room.question, code=room.shown_code))
            follow = here.notices.once(TOP, partial(here.follow, here.links[room.code]))
            st.button(label, f"back-{room.code}", on_click=follow)
    example = tr("host-question-example")
    st.text_input(tr("host-question"), placeholder=example, **draft("room-question"))
    left, right = st.columns([3, 2])
    left.text_area(tr("host-options"), height=130, **draft("room-options"))
    right.text_area(tr("host-groups", least=SMALLEST_GROUP), height=130, **draft("room-groups"))
    st.checkbox(tr("host-also-offer", option=STATUS_QUO), **draft("room-status-quo", True))
    pickers.rule_picker()
    draw.small(tr("host-rule-is-fixed", summary=session().rule.summary))
    st.toggle(tr("meeting-formal"), **draft(FORMAL, False))
    with st.container():
        if is_formal:
            meeting.show(zone)
    button(
        "host-open",
        "opening",
        lambda: here.open_room(session().rule, address, zone),
        type="primary",
    )
    notice("opening")
    phones_base()
