"""Paper ballots: print them, type them in, and correct them."""

from functools import partial
from string import ascii_uppercase
from typing import Any

import streamlit as st

from consent_core.model.errors import Choice, Question
from consent_core.model.wording import counted
from consent_core.report.slips import paper_ballots
from consent_core.rooms.host import Host
from consent_core.rooms.paper import Entry
from consent_core.rooms.room import Room
from pages.parts import draw
from pages.parts.room import notices
from pages.parts.room.links import shared_device_url
from pages.parts.room.notices import Notice
from pages.parts.room.paging import one_page
from pages.parts.room.room_access import room_access, stage


def unadded(room: Room) -> str:
    """Paper ballots that are typed, and not added yet."""
    return room_access().typed(_draft(room)).strip()


def _draft(room: Room) -> str:
    return f"paper-{stage(room)}"


def _ballots(entries: list[Entry]) -> str:
    return counted(sum(len(entry.keys) for entry in entries), "paper ballot")


def show(host: Host, room: Room) -> None:
    """The ways to vote without a network."""
    with st.container(horizontal=True):
        st.link_button("Pass this device around", shared_device_url(host, room))
        draw.save("Ballots to print", partial(paper_ballots, room), "paper-ballots.html")
    letters = zip(ascii_uppercase, room.options, strict=False)
    draw.small(" · ".join(f"{letter}: {name}" for letter, name in letters))
    _entry_box(host, room)
    if entries := host.paper():
        draw.heading(f"{_ballots(entries)} so far", level=2)
        for entry in one_page(entries[::-1], 10, f"paper-page-{stage(room)}"):
            _row(host, room, entry)
    notices.show(f"removed-{stage(room)}")


def _on_draft(name: str, action: notices.Action, about: str = "", **answers: Any) -> Notice | None:
    """Act on a draft as it is now. Answers hold only for the text that they were asked about."""
    text = room_access().typed(name)
    if text != about:
        answers = {}
    try:
        return action(text, **answers)
    except Question as question:
        known = {"about": text, **answers}
        choices = [Choice(each.text, {**known, **each.settings}) for each in question.choices]
        raise Question(question.text, choices) from None


def _entry_box(host: Host, room: Room) -> None:
    here, name = room_access(), _draft(room)
    batch = here.batch

    def add(text: str, **answers: Any) -> Notice:
        added = host.enter(text, batch, **answers)
        here.drafts.pop(name, None)
        here.next_batch()
        return Notice(
            f"Added {_ballots(added)}.",
            "success",
            {"Take them back": partial(take_back, added, text)},
        )

    def take_back(added: list[Entry], text: str) -> Notice:
        host.withdraw(added)
        here.drafts[name] = f"{text}\n{here.typed(name)}".strip()
        return Notice(
            f"Took back {_ballots(added)}. What you typed is in the box again.", "success"
        )

    example = f"3 x {room.groups[0]}" if room.groups else "3 x"
    st.text_area(
        "Paper ballots, one a line: best first, with = for a tie and | for the line",
        placeholder=f"B > A | C\n{example}: A | B = C",
        **here.draft(name, key=f"paper-{batch}"),
    )
    notices.button("Add them", name, partial(_on_draft, name, add), key=f"add-{batch}")
    notices.show(name)


def _row(host: Host, room: Room, entry: Entry) -> None:
    """An entry, or once "Correct" is clicked, a box with its line."""
    here, where = room_access(), f"entry-{stage(room)}-{entry.keys[0][:16]}"

    def start() -> None:
        here.drafts[where] = entry.text

    def stop() -> None:
        here.drafts.pop(where, None)

    def correct(text: str, **answers: Any) -> None:
        host.correct(entry, text, **answers)
        stop()

    def remove() -> Notice:
        host.withdraw([entry])
        undo = {"Put it back": partial(host.put_back, entry)}
        return Notice(f"Removed entry {entry.number}: {entry.text}", "success", undo)

    with st.container(horizontal=True, vertical_alignment="center", key=f"row-{where}"):
        if where in here.drafts:
            st.text_input(
                f"Entry {entry.number}", label_visibility="collapsed", **here.draft(where)
            )
            notices.button(
                "Save",
                where,
                partial(_on_draft, where, correct),
                key=f"save-{where}",
                type="primary",
            )
            notices.button("Cancel", where, stop, key=f"cancel-{where}")
        else:
            draw.say(f"Entry {entry.number} · {entry.text}")
            notices.button("Correct", where, start, key=f"correct-{where}")
            notices.button("Remove", f"removed-{stage(room)}", remove, key=f"remove-{where}")
    notices.show(where)
