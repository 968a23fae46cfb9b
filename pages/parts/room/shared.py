"""What the Room page's sections share: drafts, buttons with their notices, boxes for dates, and addresses."""

from collections.abc import Mapping, Sequence
from datetime import date, time
from functools import partial
from typing import Any, TypeVar

import streamlit as st

from consent_core import locales
from consent_core.engine.model.message import Text, msg, tr
from consent_core.rooms.model import MAX_OPTIONS, Details, Room
from consent_core.rooms.screens.setup import MeetingForm
from consent_core.rooms.screens.visit import Action, Notice, RoomVisit
from consent_core.rooms.voting import listener
from consent_core.rooms.voting.public_url import public_base
from consent_core.ui.templates import fill
from pages.parts import draw, navigation, widgets
from pages.parts.adapter import Callback, bound, per_visit, session

T = TypeVar("T")


def room_visit() -> RoomVisit:
    """Return this visitor's state on the Room page."""
    return per_visit("room_visit", lambda: RoomVisit(partial(session().place, "room")))


def vote_again() -> None:
    """Go to the room that the ballots came from, or else to a new one with their options."""
    here = room_visit()
    here.enter(session().room)
    if not session().room and not here.typed("room-options").strip():
        here.type_in("room-options", "\n".join(session().ballots.options[:MAX_OPTIONS]))
    navigation.go("room")


def draft(name: str, default: str | bool = "", key: str = "") -> dict[str, Any]:
    """Return the arguments for a widget whose content outlasts other tabs, a reload and a restart."""
    value = room_visit().draft(name, default)
    return bound(key or name, value, partial(room_visit().type_in, name), "value")


def choice(label: str, name: str, captions: Mapping[str, Text], **settings: Any) -> str:
    """Show radio buttons for a draft, labelled by a message's id, and return the choice."""
    chosen, change = room_visit().chosen(name, captions), partial(room_visit().type_in, name)
    widgets.radio(msg(label), captions, chosen, change, name, **settings)
    return chosen


def button(message: str, where: str, action: Action, **settings: Any) -> None:
    """Show a button, by its message's id, that acts once however often it is clicked."""
    settings.setdefault("key", f"{message}-{where}")
    st.button(tr(message), on_click=Callback(room_visit().notices.once(where, action)), **settings)


def notice(where: str) -> None:
    """Show the notice that belongs here, if any. Call this below the buttons, so that they stay put."""
    with st.container():
        if shown := room_visit().notices.at(where):
            with st.container(key="notice", gap="small"):
                draw_notice(shown, where)
                with st.container(key="cc-hidden-notice"):
                    draw.component("notice")(data={"id": shown.id}, key="notice-in-view")


def draw_notice(shown: Notice, where: str) -> None:
    """Draw a notice with its buttons."""
    draw.alert(shown.text, kind=shown.kind)
    if shown.buttons:
        answers = st.container(horizontal=True)
        for k, (text, action) in enumerate(shown.buttons.items()):
            once = room_visit().notices.once(where, action)
            kind: Any = "primary" if shown.recommends_first and not k else "secondary"
            key = f"answer-{shown.id}-{k}"
            answers.button(draw.label(text), key, on_click=Callback(once), type=kind)


def one_page(items: Sequence[T], size: int, key: str) -> Sequence[T]:
    """Return the items of the chosen page. If there are several pages, a box chooses."""
    pages, chosen = -(-len(items) // size), per_visit("room-pages", dict[str, int])
    page = max(1, min(chosen.get(key, 1), pages))
    if pages > 1:
        turn = bound(f"{key}-of-{pages}", page, partial(chosen.__setitem__, key), "value")
        st.number_input(tr("host-page-of", pages=pages), 1, pages, width=140, **turn)
    return items[(page - 1) * size : page * size]


def _date_box(name: str, value: date | time | None) -> dict[str, Any]:
    def keep(new: date | time | None) -> None:
        room_visit().type_in(name, new.isoformat() if new else "")

    return bound(name, value, keep, "value")


def day_box(label: str, form: MeetingForm, what: str, zone: str, now: int | None = None) -> None:
    """Show the box for a date's day, labelled by a message's id. ``now`` is the stored date."""
    day = form.parts(what, zone, now)[0]
    value = date.fromisoformat(day) if form.moment(what, zone, now) else None
    pattern = "DD.MM.YYYY" if locales.language.get() == "de" else "DD/MM/YYYY"
    st.date_input(tr(label), format=pattern, **_date_box(form.name(f"{what}-day"), value))


def closing_boxes(form: MeetingForm, zone: str, now: int | None = None) -> None:
    """Show the day and the time at which voting closes. Call this inside a row."""
    day_box("meeting-closes-on", form, "closes", zone, now)
    try:
        clock = time.fromisoformat(form.parts("closes", zone, now)[1])
    except ValueError:
        clock = None
    st.time_input(tr("meeting-closes-at"), **_date_box(form.name("closes-clock"), clock))
    # Streamlit's boxes for a day and a time cannot be emptied once they hold a value.
    empty = {form.name("closes-day"): "", form.name("closes-clock"): ""}
    clear = partial(form.visit.drafts.update, empty)
    button("meeting-no-closing", form.name("closes"), clear, type="tertiary")


def descriptions(form: MeetingForm, details: Details) -> None:
    """Show a description and a link for each option, folded away."""
    with st.expander(tr("meeting-describe")):
        for option, (about, link) in list(details.items())[:MAX_OPTIONS]:
            left, right = st.columns([3, 2])
            label = draw.label(tr("meeting-description", option=option))
            left.text_input(label, **draft(form.name("about", option), about))
            label = draw.label(tr("meeting-link", option=option))
            right.text_input(label, **draft(form.name("link", option), link))


def own_base() -> str:
    """Return the app's address as this browser sees it."""
    url = str(st.context.url or "http://localhost")
    return url.partition("?")[0].rstrip("/").removesuffix("/room")


def outside_base() -> str | None:
    """Return the app's address for other devices, if they can reach it."""
    return public_base(own_base(), st.get_option("server.address"), st.get_option("server.port"))


def phones_base(room: Room) -> str | None:
    """Return the address at which phones reach a room: that of its listener, or else the app's."""
    return listener.url_of(room.code) or outside_base()


def show_step(step: str) -> None:
    """Show the host which step of the meeting this is."""
    if not session().presenting:
        st.html(fill("steps.html", current=step))
