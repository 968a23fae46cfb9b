"""The strip that leads from picture to picture while presenting."""

from functools import partial

from consent_core.rooms.storage.store import store
from consent_core.screens.why.argument import ARGUMENT, arguable
from consent_core.session.link import number_in
from consent_core.ui.templates import fill
from pages.parts import acting, navigation
from pages.parts.adapter import session
from pages.parts.room.shared import access

_STOPS = ("room", "why", ARGUMENT, "budget-game", "veto-power", "map")


def _take_the_rooms_ballots() -> None:
    """Put the round that the Room page shows in use, if its ballots on a list are revealed."""
    room, state = access().room(), session()
    if room is None or room.procedure.scene:
        return
    number = number_in(state.place("room"), "round", 0, room.round) or room.round
    is_in_use = state.room and (state.room.code, state.room.number) == (room.code, number)
    is_shown = (
        number in room.revealed and not store().round(room.code, room.ticket, number).withheld
    )
    if is_shown and not is_in_use:
        state.open_room(room.code, room.ticket, number)


def _go(here: str, stop: str) -> None:
    if here == "room":
        _take_the_rooms_ballots()
    session().move_to("why", {"view": ARGUMENT} if stop == ARGUMENT else {})
    navigation.go("why" if stop == ARGUMENT else stop)


def show(path: str) -> None:
    """Draw a button for each stop. Its number is its key, and a clicker goes to the next."""
    state = session()
    here = ARGUMENT if path == "why" and state.place().get("view") == ARGUMENT else path
    labels = {
        stop: "why-this-rule" if stop == ARGUMENT else f"frame-page-{stop}" for stop in _STOPS
    }
    # On the argument's neighbours the ballots are judged already, so asking costs nothing.
    is_neighbour = path in ("why", "budget-game") and state.on_show
    if is_neighbour and not arguable(state.selection.decision, state.selection.verdict):
        del labels[ARGUMENT]
    strip = fill("presenter.html", labels=labels, every=_STOPS, here=here)
    acting.show(strip, "presenter", stop=partial(_go, here))
