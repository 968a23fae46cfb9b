"""The boxes for a formal meeting: the roll, the quorum, dates and descriptions."""

from collections.abc import Iterable
from dataclasses import replace
from datetime import date, time
from functools import partial

import streamlit as st

from consent_core import locales
from consent_core.engine.model.errors import ConsentError, Question
from consent_core.engine.model.message import msg, tr
from consent_core.rooms.model import MAX_OPTIONS, MEETING_DAYS, Details
from consent_core.rooms.screens.setup import ROLL, MeetingForm
from consent_core.rooms.screens.visit import asking
from consent_core.rooms.storage.store import WITH_SHARES
from pages.parts import draw, widgets
from pages.parts.adapter import bound, uploader
from pages.parts.room.shared import access, button, draft, draw_notice, notice


def show(zone: str) -> None:
    """Show the boxes for a room that is yet to open."""
    drafts = access().form()
    _roll(drafts)
    quorum = draft(drafts.name("quorum"))
    st.text_input(tr("meeting-quorum-box"), placeholder=tr("meeting-quorum-example"), **quorum)
    with widgets.row():
        closing(drafts, zone)
        keeping(drafts, zone)
    draw.small(tr("meeting-about-dates", zone=zone, days=MEETING_DAYS))
    descriptions(drafts, access().options)


def _roll(drafts: MeetingForm) -> None:
    def uploaded(files: dict[str, bytes]) -> None:
        for content in files.values():
            access().notices.attempt(ROLL, partial(drafts.take_file, content))

    left, right = st.columns([3, 2])
    left.text_area(tr("roll-box"), placeholder=tr("roll-example"), height=130, **draft(ROLL))
    with right:
        uploader(tr("roll-upload"), "roll-file", uploaded)
    notice(ROLL)
    with st.container():
        try:
            roll = drafts.roll()
        except Question as question:
            draw_notice(replace(asking(question, drafts.answer), id="roll"), "roll-question")
        except ConsentError as error:
            draw.alert(error.message, kind="error")
        else:
            draw.small(*((roll.summary, msg("roll-host-could")) if roll else ()))
            if roll and roll.has_shares:
                name = drafts.name("secrecy")
                ways = {str(each): msg(f"meeting-secrecy-{each}") for each in WITH_SHARES}
                change = partial(access().type_in, name)
                widgets.radio(msg("meeting-secrecy"), ways, access().typed(name), change, name)


def _day(label: str, drafts: MeetingForm, what: str, zone: str, default: int | None) -> None:
    name, day = drafts.name(f"{what}-day"), drafts.parts(what, zone, default)[0]
    value = date.fromisoformat(day) if drafts.moment(what, zone, default) else None
    form = "DD.MM.YYYY" if locales.language.get() == "de" else "DD/MM/YYYY"
    st.date_input(label, format=form, **bound(name, value, partial(_keep, name), "value"))


def _keep(name: str, value: date | time | None) -> None:
    access().type_in(name, value.isoformat() if value else "")


def closing(drafts: MeetingForm, zone: str, default: int | None = None) -> None:
    """Show a day and a time. Put them in a row."""
    _day(tr("meeting-closes-on"), drafts, "closes", zone, default)
    name, clock = drafts.name("closes-clock"), drafts.parts("closes", zone, default)[1]
    try:
        value = time.fromisoformat(clock)
    except ValueError:
        value = None
    st.time_input(tr("meeting-closes-at"), **bound(name, value, partial(_keep, name), "value"))
    # Streamlit's boxes for a day and a time cannot be emptied once they hold a value.
    button("meeting-no-closing", drafts.name("closes"), drafts.clear_closing, type="tertiary")


def keeping(drafts: MeetingForm, zone: str, default: int | None = None) -> None:
    """Show the last day of a room."""
    _day(tr("meeting-keep-until"), drafts, "keep", zone, default)


def descriptions(
    drafts: MeetingForm, options: Iterable[str], before: Details | None = None
) -> None:
    """Show a description and a link for each option, folded away."""
    with st.expander(tr("meeting-describe")):
        for option in list(dict.fromkeys(options))[:MAX_OPTIONS]:
            about, link = (before or {}).get(option, ("", ""))
            left, right = st.columns([3, 2])
            label = draw.label(tr("meeting-description", option=option))
            left.text_input(label, **draft(drafts.detail("about", option), about))
            label = draw.label(tr("meeting-link", option=option))
            right.text_input(label, **draft(drafts.detail("link", option), link))
