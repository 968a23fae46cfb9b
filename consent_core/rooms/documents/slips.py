"""Paper for a room: ballots, and the members' codes."""

from collections.abc import Sequence
from fractions import Fraction
from string import ascii_uppercase

from markupsafe import Markup

from consent_core.engine.model.exact import plain_text
from consent_core.engine.model.message import tr
from consent_core.export import render
from consent_core.rooms.membership.register import Seat
from consent_core.rooms.model.room import Room
from consent_core.rooms.voting.public_url import member_url, qr_svg
from consent_core.ui.style import isolated


def paper_ballots(room: Room) -> str:
    """Return a page of slips to print and cut. The letters are those that quick entry takes."""
    options = list(zip(ascii_uppercase, room.options, strict=False))
    return render(
        "slips.html",
        title=tr("slip-title"),
        room=room,
        options=options,
        earlier={name: isolated(was) for name, was in room.amended},
        tr=tr,
        who_sees=room.procedure.who_sees,
        copies=max(1, 27 // (len(options) + 6)),
    )


def code_slips(room: Room, seats: Sequence[tuple[Seat, str]], base: str) -> str:
    """Return a slip for each seat with its code, to print and cut."""
    unit, mask = Fraction(room.procedure.unit), None if len(seats) <= 100 else 0
    slips = [
        (
            seat.member.name,
            plain_text(seat.member.shares * unit) if room.procedure.shares else "",
            code,
            Markup(qr_svg(member_url(base, room, code), mask)),
        )
        for seat, code in seats
    ]
    address = base.partition("://")[2]
    return render("codes.html", title=tr("slip-codes"), room=room, slips=slips, address=address)
