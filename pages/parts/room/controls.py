"""What only the host sees."""

import time
from collections.abc import Callable
from functools import partial

import streamlit as st

from consent_core.rooms.host import Host
from consent_core.rooms.room import Room
from consent_core.rooms.store import store
from pages.parts import draw
from pages.parts.room import notices, paper
from pages.parts.room.links import outside_base, own_base
from pages.parts.room.notices import Notice
from pages.parts.room.paging import one_page
from pages.parts.room.room_access import room_access, stage
from pages.parts.room.steady import steady
from pages.parts.state import session


def show(host: Host, room: Room, number: int) -> None:
    """The sections that suit the round on show. Presenting hides them."""
    if session().presenting:
        return
    views: dict[str, Callable[[Host, Room], None]] = {}
    if number not in room.revealed:
        views = {"Test with one phone": _test, "If the wifi fails": paper.show}
    elif number == room.round:
        views = {"Next round": _next_round}
    if number in room.revealed:
        views["Notes"] = partial(_notes, number=number)
    views |= {"Host link": _link, "Export or delete": _finish}
    draw.sections(
        f"host-{stage(room)}-{number}-{number in room.revealed}",
        {name: partial(view, host, room) for name, view in views.items()},
    )


def _test(host: Host, room: Room) -> None:
    if room.reached:
        draw.alert("Another device has reached this room. The others can follow.", kind="success")
        return
    draw.alert(
        "No phone has reached this room yet. Scan the code with one before you invite everyone; it need not vote."
    )
    draw.small(
        "If the page does not load: put the phone on the same wifi as this computer, and let the app through the "
        "firewall. Guest and campus networks often keep devices apart. Then start a hotspot on a phone or a travel "
        "router, join it with this computer and all phones, and reload this page. A "
        "phone's hotspot takes about ten devices."
    )


def _next_round(host: Host, room: Room) -> None:
    here, name = room_access(), f"next-{stage(room)}"

    def ask_again() -> None:
        reworded = {old: here.typed(f"{name}-{d}", old) for d, old in enumerate(room.options)}
        options = [*reworded.values(), *here.typed(f"{name}-new").splitlines()]
        host.next_round(here.typed(f"{name}-question", room.question), options, reworded)
        session().places["room"] = {"code": room.code, "k": room.ticket}

    st.text_input("The question", **here.draft(f"{name}-question", room.question))
    draw.small(
        "Reword an option to amend it, or empty its box to take it off the list. "
        "Everyone must place an amended or new option afresh."
    )
    left, right = st.columns([3, 2])
    for d, old in enumerate(room.options):
        left.text_input(
            draw.label(f"Amend {old}"),
            placeholder=f"{old} (taken off the list)",
            label_visibility="collapsed",
            **here.draft(f"{name}-{d}", old),
        )
    right.text_area("New options, one a line", **here.draft(f"{name}-new"))
    notices.button("Ask again", name, ask_again, key=f"ask-{name}", type="primary")
    notices.show(name)


def _notes(host: Host, room: Room, number: int) -> None:
    host, where = host.in_round(number), f"notes-{room.code}-{number}"
    notes, ticked = host.notes(), store().round(room.code, room.ticket, number).ticked
    if not notes:
        draw.small("Nobody wrote a note in this round.")
        return
    draw.small(
        "Anyone with the room's code can read the notes that you tick: on phones, under Why? and "
        "in reports. Leave out any that give their writer away."
    )

    def tick(place: int, shown: bool) -> None:
        notices.attempt(where, partial(host.tick, place, shown))

    for place in one_page(range(len(notes)), 20, f"page-{where}"):
        st.checkbox(
            draw.label(": ".join(notes[place])),
            wrap=True,
            **steady(f"{where}-{place}", place in ticked, partial(tick, place)),
        )
    if ticked:
        notices.button("Untick all", where, partial(host.show_notes, []), key=f"untick-{where}")
    notices.show(where)


def _link(host: Host, room: Room) -> None:
    link = f"{outside_base() or own_base()}/room?host={room_access().links[room.code]}"
    draw.say(
        "This browser remembers that you are the host. On another, you need the secret "
        "link, which cannot be recovered. Whoever has it controls the room, so it is never shown on this screen."
    )
    draw.save("Save the host link", lambda: link + "\n", "host-link.txt")
    draw.small(
        "For a projector on another computer, use this page's own address: it can only watch."
    )


def _finish(host: Host, room: Room) -> None:
    where = f"delete-{room.code}"

    def ask() -> Notice:
        return notices.confirmation(
            f"Delete “{room.question}” with every ballot and note of all its rounds? "
            "That cannot be undone. Files that anyone has saved stay theirs.",
            "Yes, delete it",
            delete,
        )

    def delete() -> Notice:
        host.delete()
        room_access().forget(room.code)
        room_access().leave()
        return Notice(
            "The room is deleted, with all its ballots and notes.", "success", on_top=True
        )

    ends = time.strftime("%d %B %Y", time.gmtime(room.expires))
    draw.say(
        f"The room is deleted on {ends}. An export holds the ballots of the revealed rounds, and "
        "all their notes, ticked or not. It opens on the Ballots page."
    )
    with st.container(horizontal=True, vertical_alignment="center"):
        if room.revealed:
            draw.save("Export", host.export, "room.zip")
        notices.button("Open another room", where, room_access().leave)
        notices.button("Delete the room", where, ask)
    notices.show(where)
