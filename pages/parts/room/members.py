"""The roll: hand out the codes, see who has voted, mark papers, and replace a lost code."""

from functools import partial

import streamlit as st

from consent_core import workers
from consent_core.model.message import msg, tr
from consent_core.report.slips import code_slips
from consent_core.rooms.export import mail_merge
from consent_core.rooms.hosting import Hosting
from consent_core.rooms.register import Seat
from pages.parts import draw
from pages.parts.room.shared import button, draft, notice, one_page, outside_base, own_base


def show(hosting: Hosting) -> None:
    """No code is ever on this screen, which may be the projector's."""
    room, seats, name = hosting.room, hosting.host.seats(), hosting.name("find")
    with st.container(horizontal=True):
        draw.save(msg("roll-print"), partial(_slips, hosting, seats), "codes.html")
        merge = partial(mail_merge, room, seats, hosting.host.secret, outside_base() or own_base())
        draw.save(msg("roll-merge"), merge, "codes.csv")
    if not outside_base():
        draw.alert(tr("roll-local-slips"), kind="warning")
    draw.small(tr("roll-about-codes"), tr("roll-host-could"))
    st.text_input(tr("roll-find"), width=360, **draft(name))
    wanted = hosting.access.typed(name).strip().casefold()
    found = [seat for seat in seats if wanted in seat.member.name.casefold()]
    for seat in one_page(found, 15, hosting.name("members")):
        _row(hosting, seat)
    draw.small("" if found else tr("roll-nobody-found"))


def _slips(hosting: Hosting, seats: list[Seat]) -> str:
    coded = [(seat, seat.code(hosting.host.secret)) for seat in seats]
    return workers.run(code_slips, hosting.room, coded, outside_base() or own_base())


def _row(hosting: Hosting, seat: Seat) -> None:
    room, where = hosting.room, hosting.name(f"seat-{seat.number}")
    running = room.state != "revealed"
    with st.container(horizontal=True, vertical_alignment="center", width=760, key=f"row-{where}"):
        draw.say(tr("roll-seat", name=seat.member.name, use=seat.use))
        if seat.use == "free" or not running:
            slip = partial(_slips, hosting, [seat])
            draw.save(msg("roll-slip"), slip, "code.html", quiet=True, key=where)
            button("roll-reissue", where, partial(hosting.ask_to_reissue, seat), type="tertiary")
        if running and seat.use != "voted" and not room.procedure.is_sealed:
            given = seat.use == "free"
            mark = partial(hosting.host.mark_paper, seat, given)
            button("roll-mark" if given else "roll-unmark", where, mark, type="tertiary")
    notice(where)
