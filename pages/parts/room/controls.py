"""The tabs under the projector's screen, which only the host sees."""

from collections.abc import Callable
from functools import partial

import streamlit as st

from consent_core.engine.model.message import msg, tr
from consent_core.rooms.model import day_text
from consent_core.rooms.screens.actions import HostActions
from consent_core.rooms.storage.store import store
from pages.parts import draw, widgets
from pages.parts.adapter import per_visit
from pages.parts.room import amending, host_link, meeting, members, on_map, paper
from pages.parts.room.screen import is_decided, minutes_of, records
from pages.parts.room.shared import button, notice


def show(actions: HostActions, number: int) -> None:
    """Show the tabs that suit a round. The first is what the host needs at this step."""
    room, is_latest = actions.room, number == actions.room.round
    views: dict[str, Callable[[HostActions], None]] = {}
    if number not in room.revealed:
        views = {"members": members.show} if room.procedure.members else {}
        views["test-with-one-phone"] = _test
        if not room.procedure.scene:
            views["if-the-wifi-fails"] = paper.show
    elif room.procedure.scene:
        views = {"next-round": on_map.next_round} if is_latest else {}
    else:
        revealed = store().round(room.code, room.ticket, number)
        if is_decided(revealed) or not is_latest:
            views["record"] = lambda _: records(revealed)
        if is_latest or not revealed.withheld:
            views["next-round" if is_latest else "notes"] = partial(
                amending.show, revealed=revealed
            )
        views.setdefault("record", lambda _: records(revealed))
    if number in room.revealed and room.procedure.members and is_latest:
        views["roll"] = members.show
    views |= {"host-link": host_link.show, "dates": _dates, "export-or-delete": _finish}
    tabs = {slug: partial(view, actions) for slug, view in views.items()}
    key, last = (
        actions.name(f"host-{number}-{number in room.revealed}"),
        per_visit("host-tabs", dict[str, str]),
    )
    if last.get("key", key) != key:  # Each step starts at its own first tab.
        actions.access.place().pop("view", None)
    last["key"] = key
    draw.sections(key, tabs, ids="host-tab")


def _test(actions: HostActions) -> None:
    if actions.room.reached:
        draw.alert(tr("host-reached"), kind="success")
    else:
        draw.alert(tr("host-not-reached"))
        draw.small(tr("host-if-it-does-not-load"))


def _dates(actions: HostActions) -> None:
    room, where = actions.room, actions.name("dates")
    drafts, zone = actions.access.form(where), room.procedure.zone
    with widgets.row():
        if room.state != "revealed":
            meeting.closing(drafts, zone, room.closes)
        meeting.keeping(drafts, zone, room.expires)
        button("meeting-save-dates", where, actions.move_dates)
    draw.small(tr("meeting-zone", zone=zone))
    notice(where)


def _finish(actions: HostActions) -> None:
    room, where = actions.room, f"delete-{actions.room.code}"
    draw.say(
        tr(
            "maproom-about-export" if room.procedure.scene else "host-about-export",
            date=day_text(room.expires, room.procedure.zone),
            sealed=room.procedure.is_sealed,
        )
    )
    with st.container(horizontal=True, vertical_alignment="center"):
        if actions.room.revealed and not room.procedure.scene:
            draw.save(
                msg("minutes-save"), partial(minutes_of, room), "minutes.html", key="last-minutes"
            )
        if actions.room.revealed:
            draw.save(msg("host-export"), actions.host.export, "room.zip")
        button("host-another-room", where, actions.access.leave)
        button("host-delete", where, actions.ask_to_delete)
    notice(where)
