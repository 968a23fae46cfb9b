"""The roll: hand out the codes, see who has voted, mark papers, and replace a lost code."""

from functools import partial

import streamlit as st

from consent_core import jobs
from consent_core.engine.model.message import msg, tr
from consent_core.rooms.documents import code_slips, mail_merge
from consent_core.rooms.screens.actions import HostActions
from consent_core.rooms.storage.rows import Seat
from pages.parts import draw
from pages.parts.room.shared import button, draft, notice, one_page, own_base, phones_base


def show(actions: HostActions) -> None:
    """No code is ever on this screen, which may be the projector's."""
    room, seats, name = actions.room, actions.host.seats(), actions.name("find")
    with st.container(horizontal=True):
        draw.save(msg("roll-print"), partial(_slips, actions, seats), "codes.html")
        merge = partial(
            mail_merge, room, seats, actions.host.secret, phones_base(actions.room) or own_base()
        )
        draw.save(msg("roll-merge"), merge, "codes.csv")
    if not phones_base(actions.room):
        draw.alert(tr("roll-local-slips"), kind="warning")
    draw.small(tr("roll-about-codes"), tr("roll-host-could"))
    st.text_input(tr("roll-find"), width=360, **draft(name))
    wanted = actions.access.typed(name).strip().casefold()
    found = [seat for seat in seats if wanted in seat.member.name.casefold()]
    for seat in one_page(found, 15, actions.name("members")):
        _row(actions, seat)
    draw.small("" if found else tr("roll-nobody-found"))


def _slips(actions: HostActions, seats: list[Seat]) -> str:
    coded = [(seat, seat.code(actions.host.secret)) for seat in seats]
    return jobs.run(code_slips, actions.room, coded, phones_base(actions.room) or own_base())


def _row(actions: HostActions, seat: Seat) -> None:
    room, where = actions.room, actions.name(f"seat-{seat.number}")
    running = room.state != "revealed"
    with st.container(horizontal=True, vertical_alignment="center", width=760, key=f"row-{where}"):
        draw.say(tr("roll-seat", name=seat.member.name, use=seat.use))
        if seat.use == "free" or not running:
            slip = partial(_slips, actions, [seat])
            draw.save(msg("roll-slip"), slip, "code.html", quiet=True, key=where)
            button("roll-reissue", where, partial(actions.ask_to_reissue, seat), type="tertiary")
        if running and seat.use != "voted" and not room.procedure.is_sealed:
            given = seat.use == "free"
            mark = partial(actions.host.mark_paper, seat, given)
            button("roll-mark" if given else "roll-unmark", where, mark, type="tertiary")
    notice(where)
