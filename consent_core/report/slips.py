"""Paper ballots for a room."""

from string import ascii_uppercase

from consent_core.model.message import tr
from consent_core.render.style import isolated
from consent_core.report import render
from consent_core.rooms.room import WHO_SEES, Room


def paper_ballots(room: Room) -> str:
    """A page of slips to print and cut. The letters are those that quick entry takes."""
    options = list(zip(ascii_uppercase, room.options, strict=False))
    return render(
        "slips.html",
        title=tr("slip-title"),
        room=room,
        options=options,
        earlier={name: isolated(was) for name, was in room.amended},
        tr=tr,
        who_sees=WHO_SEES,
        copies=max(1, 27 // (len(options) + 6)),
    )
