"""The boxes for a formal meeting: the choice, the roll, the quorum, dates and descriptions."""

from collections.abc import Iterable
from datetime import date, time
from functools import partial

import streamlit as st

from consent_core import locales
from consent_core.model.errors import ConsentError, Question
from consent_core.model.message import msg, tr
from consent_core.rooms.drafting import ROLL, Drafting
from consent_core.rooms.meeting import WITH_SHARES
from consent_core.rooms.room import MAX_OPTIONS, MEETING_DAYS, Details
from consent_core.rules.choice import WAYS
from pages.parts import draw, widgets
from pages.parts.room.shared import access, draft, draw_notice, notice
from pages.parts.state import bound


def show(zone: str) -> None:
    """For a room that is yet to open."""
    drafts = access().drafting()
    _roll(drafts)
    ways = {"": msg("meeting-no-way")} | {way: msg(f"choice-way-{way}") for way in WAYS}
    name, quorum = drafts.name("way"), draft(drafts.name("quorum"))
    change = partial(access().type_in, name)
    widgets.radio(msg("meeting-choose"), ways, access().typed(name), change, name, horizontal=True)
    st.text_input(tr("meeting-quorum-box"), placeholder=tr("meeting-quorum-example"), **quorum)
    with widgets.row():
        closing(drafts, zone)
        keeping(drafts, zone)
    draw.small(tr("meeting-about-dates", zone=zone, days=MEETING_DAYS))
    descriptions(drafts, access().options)


def _roll(drafts: Drafting) -> None:
    def uploaded() -> None:
        if file := st.session_state["roll-file"]:
            access().notices.attempt(ROLL, partial(drafts.take_file, file.getvalue()))

    left, right = st.columns([3, 2])
    left.text_area(tr("roll-box"), placeholder=tr("roll-example"), height=130, **draft(ROLL))
    right.file_uploader(tr("roll-upload"), key="roll-file", on_change=uploaded)
    notice(ROLL)
    with st.container():
        try:
            roll = drafts.roll()
        except Question as question:
            draw_notice(drafts.asking(question), "roll-question")
        except ConsentError as error:
            draw.alert(error.message, kind="error")
        else:
            draw.small(*((roll.summary, msg("roll-host-could")) if roll else ()))
            if roll and roll.has_shares:
                name = drafts.name("secrecy")
                ways = {str(each): msg(f"meeting-secrecy-{each}") for each in WITH_SHARES}
                change = partial(access().type_in, name)
                widgets.radio(msg("meeting-secrecy"), ways, access().typed(name), change, name)


def _day(label: str, drafts: Drafting, what: str, zone: str, default: int | None) -> None:
    name, day = drafts.name(f"{what}-day"), drafts.parts(what, zone, default)[0]
    value = date.fromisoformat(day) if drafts.moment(what, zone, default) else None
    form = "DD.MM.YYYY" if locales.language.get() == "de" else "DD/MM/YYYY"
    st.date_input(label, format=form, **bound(name, value, partial(_keep, name), "value"))


def _keep(name: str, value: date | time | None) -> None:
    access().type_in(name, value.isoformat() if value else "")


def closing(drafts: Drafting, zone: str, default: int | None = None) -> None:
    """A day and a time. Put them in a row."""
    _day(tr("meeting-closes-on"), drafts, "closes", zone, default)
    name, clock = drafts.name("closes-clock"), drafts.parts("closes", zone, default)[1]
    try:
        value = time.fromisoformat(clock)
    except ValueError:
        value = None
    st.time_input(tr("meeting-closes-at"), **bound(name, value, partial(_keep, name), "value"))


def keeping(drafts: Drafting, zone: str, default: int | None = None) -> None:
    """The last day of a room."""
    _day(tr("meeting-keep-until"), drafts, "keep", zone, default)


def descriptions(drafts: Drafting, options: Iterable[str], before: Details | None = None) -> None:
    """A description and a link for each option, folded away."""
    with st.expander(tr("meeting-describe")):
        for option in list(dict.fromkeys(options))[:MAX_OPTIONS]:
            about, link = (before or {}).get(option, ("", ""))
            left, right = st.columns([3, 2])
            label = draw.label(tr("meeting-description", option=option))
            left.text_input(label, **draft(drafts.detail("about", option), about))
            label = draw.label(tr("meeting-link", option=option))
            right.text_input(label, **draft(drafts.detail("link", option), link))
