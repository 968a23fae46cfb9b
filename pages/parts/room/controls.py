"""What only the host sees."""

import secrets
import time
from functools import partial
from string import ascii_uppercase

import streamlit as st

from consent_core.report.slips import paper_ballots
from consent_core.rooms.host import Host
from consent_core.rooms.reach import vote_url
from consent_core.rooms.room import Room
from consent_core.rooms.store import pass_key, store
from consent_core.wording import counted
from pages.parts import draw
from pages.parts.room.seat import outside_base, own_base, seat
from pages.parts.state import bound, desk, kept, remembered

_NOTES_A_PAGE = 20


def show(host: Host, room: Room) -> None:
    """The sections that suit the room's state. Presenting hides them."""
    if desk().presenting:
        return
    views = {"Test with one phone": _test, "If the wifi fails": _offline}
    if room.state == "revealed":
        views = {"Next round": _next_round, "Notes": _notes}
    views |= {"Host link": _link, "Export or delete": _finish}
    draw.sections(
        f"host-{room.state == 'revealed'}",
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


def _offline(host: Host, room: Room) -> None:
    here, key = seat(), "paper"

    def enter() -> None:
        batch = secrets.token_hex(8)
        here.batches.append((batch, host.enter(st.session_state[key], batch)))
        kept("remembered", dict[str, object]).pop(key, None)

    def withdraw() -> None:
        host.withdraw(*here.batches[-1])
        here.batches.pop()

    with st.container(horizontal=True):
        st.link_button(
            "Pass this device around", f"{vote_url(own_base(), room)}#pass={pass_key(host.secret)}"
        )
        draw.save("Ballots to print", partial(paper_ballots, room), "paper-ballots.html")
    draw.small(
        " · ".join(
            f"{letter}: {name}" for letter, name in zip(ascii_uppercase, room.options, strict=False)
        )
    )
    st.text_area(
        "Paper ballots, one a line: best first, with = for a tie and | for the line",
        placeholder="B > A | C\n3: A | B = C",
        **remembered(key, ""),
    )
    with st.container(horizontal=True):
        st.button("Add them", on_click=here.attempt, args=(enter,))
        if here.batches:
            st.button(
                f"Take back the last {counted(here.batches[-1][1], 'ballot')}",
                on_click=here.attempt,
                args=(withdraw,),
            )


def _next_round(host: Host, room: Room) -> None:
    key = f"next-{room.code}-{room.round}"

    def ask_again() -> None:
        host.next_round(st.session_state[f"{key}-question"], st.session_state[key].splitlines())
        seat().batches.clear()

    st.text_input("The question", **remembered(f"{key}-question", room.question))
    st.text_area(
        "The options. Everyone must place a new or reworded one afresh.",
        height=140,
        **remembered(key, "\n".join(room.options)),
    )
    st.button("Ask again", type="primary", on_click=seat().attempt, args=(ask_again,))


def _notes(host: Host, room: Room) -> None:
    notes, shown = host.notes(), set(store().revealed(room.code)[-1].shown_notes)
    draw.small(
        "Tick the notes that Why? and the report may show. Leave out any that give their writer away."
        if notes
        else "Nobody wrote a note in this round."
    )
    pages = -(-len(notes) // _NOTES_A_PAGE)
    page = st.number_input(f"Page, of {pages}", 1, pages, width=140) if pages > 1 else 1

    def tick(note: tuple[str, str], _: bool) -> None:
        seat().attempt(lambda: host.show_notes(shown ^ {note}))

    for place, note in list(enumerate(notes))[(page - 1) * _NOTES_A_PAGE :][:_NOTES_A_PAGE]:
        st.checkbox(
            draw.label(": ".join(note)),
            wrap=True,
            **bound(f"note-{place}", note in shown, partial(tick, note)),
        )


def _link(host: Host, room: Room) -> None:
    link = f"{outside_base() or own_base()}/room?host={seat().latest}"
    draw.say(
        "This browser remembers that you are the host. On another, you need the secret "
        "link, which cannot be recovered. Whoever has it controls the room, so it is never shown on this screen."
    )
    draw.save("Save the host link", lambda: link + "\n", "host-link.txt")
    draw.small(
        "For a projector on another computer, use this page's own address: it can only watch."
    )


def _finish(host: Host, room: Room) -> None:
    def delete() -> None:
        host.delete()
        seat().leave()

    ends = time.strftime("%d %B %Y", time.gmtime(room.expires))
    draw.say(
        f"The room is deleted on {ends}. An export holds the ballots and notes of the revealed rounds."
    )
    with st.container(horizontal=True, vertical_alignment="center"):
        if room.state == "revealed" or room.round > 1:
            draw.save("Export", host.export, "room.zip")
        st.button("Open another room", on_click=seat().leave)
        sure = st.checkbox("I want to delete every ballot")
        st.button("Delete the room", on_click=seat().attempt, args=(delete,), disabled=not sure)
