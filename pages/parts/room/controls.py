"""What only the host sees."""

from collections.abc import Callable
from functools import partial

import streamlit as st

from consent_core.model.message import date_text, msg, tr
from consent_core.rooms.hosting import Hosting
from pages.parts import draw
from pages.parts.room import paper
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
    if revealed:
        views["notes"] = partial(_notes, number=number)
    views |= {"host-link": _link, "export-or-delete": _finish}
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


def _finish(hosting: Hosting) -> None:
    where = f"delete-{hosting.room.code}"
    draw.say(tr("host-about-export", date=date_text(hosting.room.expires)))
    with st.container(horizontal=True, vertical_alignment="center"):
        if hosting.room.revealed:
            draw.save(msg("host-export"), hosting.host.export, "room.zip")
        button("host-another-room", where, hosting.access.leave)
        button("host-delete", where, hosting.ask_to_delete)
    notice(where)
