"""What only the host sees."""

from collections.abc import Callable
from functools import partial

import streamlit as st

from consent_core.model.message import msg, tr
from consent_core.rooms.dates import day_text
from consent_core.rooms.hosting import Hosting
from pages.parts import draw, widgets
from pages.parts.room import meeting, members, paper
from pages.parts.room.screen import minutes_of
from pages.parts.room.shared import button, draft, notice, one_page, outside_base, own_base
from pages.parts.state import bound


def show(hosting: Hosting, number: int) -> None:
    """The sections that suit the round on show."""
    revealed = number in hosting.room.revealed
    views: dict[str, Callable[[Hosting], None]] = {}
    if not revealed:
        views = {"test-with-one-phone": _test, "if-the-wifi-fails": paper.show}
    elif number == hosting.room.round:
        views = {"next-round": _next_round}
    if hosting.room.procedure.members and number == hosting.room.round:
        views = views | {"roll": members.show} if revealed else {"members": members.show} | views
    if revealed and not hosting.room.procedure.is_sealed:
        views["notes"] = partial(_notes, number=number)
    views |= {"host-link": _link, "dates": _dates, "export-or-delete": _finish}
    tabs = {slug: partial(view, hosting) for slug, view in views.items()}
    draw.sections(hosting.name(f"host-{number}-{revealed}"), tabs, ids="host-tab")


def _test(hosting: Hosting) -> None:
    if hosting.room.reached:
        draw.alert(tr("host-reached"), kind="success")
    else:
        draw.alert(tr("host-not-reached"))
        draw.small(tr("host-if-it-does-not-load"))


def _next_round(hosting: Hosting) -> None:
    st.text_input(tr("host-question"), **draft(hosting.name("question"), hosting.room.question))
    draw.small(tr("host-how-to-amend"))
    left, right = st.columns([3, 2])
    for d, old in enumerate(hosting.room.options):
        left.text_input(
            draw.label(tr("host-amend", option=old)),
            placeholder=tr("host-taken-off", option=old),
            label_visibility="collapsed",
            **draft(hosting.name(f"amend-{d}"), old),
        )
    right.text_area(tr("host-new-options"), **draft(hosting.name("new")))
    if hosting.room.is_meeting or hosting.room.details:
        listed = hosting.next_options()
        meeting.descriptions(hosting.drafting, listed, listed)
        with widgets.row(width=520):
            meeting.closing(hosting.drafting, hosting.room.procedure.zone)
    button("host-ask-again", hosting.name("next"), hosting.ask_again, type="primary")
    notice(hosting.name("next"))


def _notes(hosting: Hosting, number: int) -> None:
    room, host = hosting.room, hosting.host.in_round(number)
    notes, where = host.notes(), f"notes-{room.code}-{number}"
    ticked = host.store.round(room.code, room.ticket, number).ticked
    draw.small(tr("host-who-reads-notes" if notes else "host-no-notes"))

    def tick(place: int, shown: bool) -> None:
        hosting.access.notices.attempt(where, partial(host.tick, place, shown))

    for place in one_page(range(len(notes)), 20, f"page-{where}"):
        box = bound(f"{where}-{place}", place in ticked, partial(tick, place), "value")
        st.checkbox(draw.label(": ".join(notes[place])), wrap=True, **box)
    if ticked:
        button("host-untick", where, partial(host.show_notes, []))
    notice(where)


def _link(hosting: Hosting) -> None:
    link = f"{outside_base() or own_base()}/room?host={hosting.access.links[hosting.room.code]}"
    draw.say(tr("host-about-link"))
    draw.save(msg("host-save-link"), lambda: link + "\n", "host-link.txt")
    draw.small(tr("host-projector"))


def _dates(hosting: Hosting) -> None:
    room, where = hosting.room, hosting.name("dates")
    drafts, zone = hosting.access.drafting(where), room.procedure.zone
    with widgets.row():
        if room.state != "revealed":
            meeting.closing(drafts, zone, room.closes)
        meeting.keeping(drafts, zone, room.expires)
        button("meeting-save-dates", where, hosting.move_dates)
    draw.small(tr("meeting-zone", zone=zone))
    notice(where)


def _finish(hosting: Hosting) -> None:
    room, where = hosting.room, f"delete-{hosting.room.code}"
    draw.say(
        tr(
            "host-about-export",
            date=day_text(room.expires, room.procedure.zone),
            sealed=room.procedure.is_sealed,
        )
    )
    with st.container(horizontal=True, vertical_alignment="center"):
        if hosting.room.revealed:
            draw.save(
                msg("minutes-save"), partial(minutes_of, room), "minutes.html", key="last-minutes"
            )
            draw.save(msg("host-export"), hosting.host.export, "room.zip")
        button("host-another-room", where, hosting.access.leave)
        button("host-delete", where, hosting.ask_to_delete)
    notice(where)
