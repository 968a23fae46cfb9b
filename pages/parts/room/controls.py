"""The tabs under the projector's screen, which only the host sees."""

from collections.abc import Callable
from functools import partial
from string import ascii_uppercase

import streamlit as st

from consent_core import jobs
from consent_core.engine.model.message import msg, tr
from consent_core.rooms.documents import code_slips, mail_merge, paper_ballots
from consent_core.rooms.paper import Entry, ballots_in
from consent_core.rooms.roll import Seat
from consent_core.rooms.screens.actions import HostActions, box_of
from consent_core.rooms.screens.projector import AmendmentCard, cards_of
from consent_core.rooms.storage.store import store
from consent_core.rooms.tally import Round
from consent_core.rooms.voting.public_url import shared_device_url
from pages.parts import draw, widgets
from pages.parts.adapter import bound, remembered, session
from pages.parts.room.projector import minutes_of, records
from pages.parts.room.shared import (
    button,
    closing_boxes,
    day_box,
    descriptions,
    draft,
    notice,
    one_page,
    outside_base,
    own_base,
    phones_base,
)

_NOTES_A_PAGE = 10


def show(actions: HostActions, number: int) -> None:
    """Show the tabs that suit a round. The first is what the host needs at this step."""
    room, is_latest = actions.room, number == actions.room.round
    views: dict[str, Callable[[HostActions], None]] = {}
    if number not in room.revealed:
        views = {"members": _members} if room.procedure.members else {}
        views["test-with-one-phone"] = _test
        if not room.procedure.scene:
            views["if-the-wifi-fails"] = _paper
    elif room.procedure.scene:
        views = {"next-round": _next_round} if is_latest else {}
    else:
        revealed = store().round(room.code, room.ticket, number)
        if revealed.is_decided or not is_latest:
            views["record"] = lambda _: records(revealed)
        if is_latest or not revealed.withheld:
            views["next-round" if is_latest else "notes"] = partial(_amending, revealed)
        views.setdefault("record", lambda _: records(revealed))
        if room.procedure.members and is_latest:
            views["roll"] = _members
    views |= {"host-link": _host_link, "dates": _dates, "export-or-delete": _finish}
    key, memory = actions.name(f"host-{number}-{number in room.revealed}"), session().memory
    if memory.get("host-tabs", key) != key:  # Each step starts at its own first tab.
        actions.visit.place().pop("view", None)
    memory["host-tabs"] = key
    draw.sections(key, {slug: partial(view, actions) for slug, view in views.items()}, "host-tab")


def _test(actions: HostActions) -> None:
    if actions.room.reached:
        draw.alert(tr("host-reached"), kind="success")
    else:
        draw.alert(tr("host-not-reached"))
        draw.small(tr("host-if-it-does-not-load"))


def _members(actions: HostActions) -> None:
    """Show the roll. No code is ever on this screen, which may be the projector's."""
    room, seats, secret = actions.room, actions.host.seats(), actions.host.secret
    base, running = phones_base(room) or own_base(), room.state != "revealed"

    def slips(some: list[Seat]) -> str:
        return jobs.run(code_slips, room, [(seat, seat.code(secret)) for seat in some], base)

    with st.container(horizontal=True):
        draw.save(msg("roll-print"), partial(slips, seats), "codes.html")
        draw.save(msg("roll-merge"), partial(mail_merge, room, seats, secret, base), "codes.csv")
    if not phones_base(room):
        draw.alert(tr("roll-local-slips"), kind="warning")
    draw.small(tr("roll-about-codes"), tr("roll-host-could"))
    wanted = st.text_input(tr("roll-find"), width=360, **draft(actions.name("find")))
    found = [seat for seat in seats if wanted.strip().casefold() in seat.member.name.casefold()]
    for seat in one_page(found, 15, actions.name("members")):
        where, is_free = actions.name(f"seat-{seat.number}"), seat.use == "free"
        with widgets.line(width=760, key=f"row-{where}"):
            draw.say(tr("roll-seat", name=seat.member.name, use=seat.use))
            if is_free or not running:
                slip, reissue = partial(slips, [seat]), partial(actions.ask_to_reissue, seat)
                draw.save(msg("roll-slip"), slip, "code.html", quiet=True, key=where)
                button("roll-reissue", where, reissue, type="tertiary")
            if running and seat.use != "voted" and not room.procedure.is_sealed:
                mark = partial(actions.host.mark_paper, seat, is_free)
                button("roll-mark" if is_free else "roll-unmark", where, mark, type="tertiary")
        notice(where)
    draw.small("" if found else tr("roll-nobody-found"))


def _paper(actions: HostActions) -> None:
    """Show the ways to vote without a network."""
    room, name, batch = actions.room, actions.name("paper"), actions.visit.batch
    with st.container(horizontal=True):
        st.link_button(tr("host-pass"), shared_device_url(own_base(), room, actions.host.secret))
        if not room.procedure.is_sealed:
            draw.save(msg("host-print"), partial(paper_ballots, room), "paper-ballots.html")
    if room.procedure.is_sealed:
        draw.say(tr("roll-sealed-no-paper"))
        return
    if room.procedure.members:
        draw.say(tr("roll-about-paper", weighted=room.procedure.shares > 0))
    letters = zip(ascii_uppercase, room.options, strict=False)
    draw.small(" · ".join(f"{letter}: {option}" for letter, option in letters))
    example = f"B > A | C\n{' '.join(['3 x', *room.groups[:1]])}: A | B = C"
    example = "4: B > A | C\n1: A | B = C" if room.procedure.shares else example
    st.text_area(tr("host-paper"), placeholder=example, **draft(name, key=f"paper-{batch}"))
    add = partial(actions.on_draft, "paper", partial(actions.add, batch))
    button("host-add", name, add, key=f"add-{batch}")
    notice(name)
    if entries := actions.host.paper():
        draw.heading(tr("host-paper-so-far", count=ballots_in(entries)), level=2)
        for entry in one_page(entries[::-1], 10, actions.name("paper-page")):
            _entry(actions, entry)
    notice(actions.name("removed"))


def _entry(actions: HostActions, entry: Entry) -> None:
    """Show an entry, or while it is being corrected, a box with its line."""
    where, title = actions.name(box_of(entry)), tr("host-entry", number=str(entry.number))
    with widgets.line(key=f"row-{where}"):
        if where in actions.visit.drafts:
            st.text_input(title, label_visibility="collapsed", **draft(where))
            save = partial(actions.on_draft, box_of(entry), partial(actions.correct, entry))
            button("host-save", where, save, type="primary")
            button("host-cancel", where, partial(actions.drop, box_of(entry)))
        else:
            draw.say(f"{title} · {entry.text}")
            button("host-correct", where, partial(actions.visit.type_in, where, entry.text))
            remove = partial(actions.remove, entry)
            button("host-remove", actions.name("removed"), remove, key=f"remove-{where}")
    notice(where)


def _amending(revealed: Round, actions: HostActions) -> None:
    """Show a card for each option that came close, and fold the others away.

    The host's screen may be the projected one, so notes that are not ticked appear only on request.
    """
    where, notes = f"notes-{revealed.room.code}-{revealed.number}", len(revealed.notes)
    host, is_latest = actions.host.in_round(revealed.number), revealed.number == actions.room.round
    with st.container():
        switch = remembered(actions.name(where), False)
        if private := bool(notes) and st.toggle(tr("amend-read-notes", count=notes), **switch):
            draw.small(tr("host-who-reads-notes"))
        elif not notes and not revealed.withheld:
            draw.small(tr("host-no-notes"))

    def tick(places: tuple[int, ...], shown: bool) -> None:
        actions.visit.notices.attempt(where, partial(host.tick, places, shown))

    def show_card(card: AmendmentCard) -> None:
        st.html(card.html(with_notes=not private))
        with st.container(gap=None):
            unfolded = card.notes if private else ()
            for note in one_page(unfolded, _NOTES_A_PAGE, f"page-{where}-{card.column}"):
                key, change = f"{where}-{note.places[0]}", partial(tick, note.places)
                label = draw.label(tr("amend-note", text=note.text, count=len(note.places)))
                st.checkbox(label, wrap=True, **bound(key, note.is_ticked, change, "value"))
        if is_latest:
            label = draw.label(tr("host-amend", option=card.name))
            box = draft(actions.name(f"amend-{card.column}"), card.name)
            st.text_input(label, placeholder=tr("host-taken-off", option=card.name), **box)

    cards = cards_of(revealed, private)
    _in_pairs([card for card in cards if card.is_close], show_card)
    if others := [card for card in cards if not card.is_close]:
        title = tr("amend-others" if is_latest else "amend-others-earlier", count=len(others))
        with st.expander(title):
            _in_pairs(others, show_card)
    with st.container():
        if private and revealed.ticked:
            button("host-untick", where, partial(host.tick, range(notes), False))
    notice(where)
    if is_latest:
        _next_round(actions)


def _in_pairs(cards: list[AmendmentCard], show_card: Callable[[AmendmentCard], None]) -> None:
    for start in range(0, len(cards), 2):
        for column, card in zip(st.columns(2), cards[start : start + 2], strict=False):
            with column, st.container(border=True, gap="xsmall", key=f"card-{card.column}"):
                show_card(card)


def _next_round(actions: HostActions) -> None:
    room, where, form = actions.room, actions.name("next"), actions.form("next")
    question = draft(actions.name("question"), room.question)
    if room.procedure.scene:
        st.text_input(tr("host-question"), **question)
    else:
        with st.expander(tr("amend-more")):
            st.text_input(tr("host-question"), **question)
            st.text_area(tr("host-new-options"), **draft(actions.name("new")))
        if room.is_meeting or room.details:
            descriptions(form, actions.next_details())
            with widgets.row(width=520):
                closing_boxes(form, room.procedure.zone)
        draw.small(tr("host-how-to-amend"))
    is_warned = (shown := actions.visit.notices.at(where)) and shown.buttons
    button("host-ask-again", where, actions.ask_again, type="secondary" if is_warned else "primary")
    notice(where)


def _host_link(actions: HostActions) -> None:
    draw.say(tr("host-about-link"))
    _save_link_button(actions)
    draw.small(tr("host-projector"))


def ask_to_save_link(actions: HostActions) -> None:
    """Ask the host to save their link, the only way back into a long-lived room, before the room is shown."""
    room = actions.room
    why = tr("host-why-save", question=room.question, date=room.last_day)
    draw.heading(tr("host-save-first"), why)
    with st.container(horizontal=True):
        _save_link_button(actions)
        done = partial(actions.visit.saved.add, room.code)
        is_waiting = ("host-link", room.code) not in session().memory
        button("host-link-saved", room.code, done, type="primary", disabled=is_waiting)


def _save_link_button(actions: HostActions) -> None:
    room = actions.room

    def content() -> str:
        session().memory["host-link", room.code] = "downloaded"
        # Browsers keep what follows "#" out of requests, and so out of logs.
        return f"{outside_base() or own_base()}/room#host={actions.visit.links[room.code]}\n"

    draw.save(msg("host-save-link"), content, f"host-link-{room.shown_code}.txt", marked=False)


def _dates(actions: HostActions) -> None:
    room, form, zone = actions.room, actions.form("dates"), actions.room.procedure.zone
    with widgets.row():
        if room.state != "revealed":
            closing_boxes(form, zone, room.closes)
        day_box("meeting-keep-until", form, "keep", zone, room.expires)
        button("meeting-save-dates", form.prefix, actions.move_dates)
    draw.small(tr("meeting-zone", zone=zone))
    notice(form.prefix)


def _finish(actions: HostActions) -> None:
    room, where = actions.room, f"delete-{actions.room.code}"
    about = "maproom-about-export" if room.procedure.scene else "host-about-export"
    draw.say(tr(about, date=room.last_day, sealed=room.procedure.is_sealed))
    with widgets.line():
        if room.revealed and not room.procedure.scene:
            written = partial(minutes_of, room)
            draw.save(msg("minutes-save"), written, "minutes.html", key="last-minutes")
        if room.revealed:
            draw.save(msg("host-export"), actions.host.export, "room.zip")
        button("host-another-room", where, partial(actions.visit.enter, None))
        button("host-delete", where, actions.ask_to_delete)
    notice(where)
