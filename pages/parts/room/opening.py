"""Set a room up and open it, or go back to one."""

from contextlib import suppress
from functools import partial

import streamlit as st

from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import msg, tr
from consent_core.engine.rules import Rule
from consent_core.engine.rules.choice import WAYS
from consent_core.rooms.model import (
    DAYS,
    FALLBACKS,
    MAX_BALLOTS,
    SMALLEST_GROUP,
    STATUS_QUO,
    Procedure,
    deletion_warning,
)
from consent_core.rooms.screens.setup import (
    FORMAL,
    RECOMMENDED,
    TYPICAL_OPTIONS,
    TYPICAL_VOTERS,
    Briefing,
)
from consent_core.rooms.screens.visit import TOP
from consent_core.session.link import number_in
from pages.parts import draw, pickers, widgets
from pages.parts.adapter import Callback, bound, session
from pages.parts.room import meeting, on_map
from pages.parts.room.shared import access, button, draft, notice, show_step


def show() -> None:
    """Show the question, the options and the rule."""
    here, address = access(), str(st.context.ip_address or "")
    zone, is_formal, hosted = (
        str(st.context.timezone or "UTC"),
        here.draft(FORMAL, False),
        here.hosted(),
    )
    show_step("setup")
    quick = tr("host-subtitle", who_sees=Procedure().who_sees, days=DAYS)
    draw.heading(tr("host-title"), small=tr("meeting-subtitle") if is_formal else quick)
    with st.container():
        draw.alert(*filter(None, map(deletion_warning, hosted)), kind="warning")
    with st.container(horizontal=True, key="your-rooms"):
        for room in hosted:
            label = draw.label(tr("host-back", question=room.question, code=room.shown_code))
            follow = here.notices.once(TOP, partial(here.follow, here.links[room.code]))
            st.button(label, f"back-{room.code}", on_click=Callback(follow))
    example = tr("host-question-example")
    st.text_input(tr("host-question"), placeholder=example, **draft("room-question"))
    if (kind := on_map.kind_of_answer()) != "list":
        on_map.set_up(kind, address, zone)
        return
    left, right = st.columns([3, 2])
    left.text_area(tr("host-options"), height=130, **draft("room-options"))
    right.text_area(tr("host-groups", least=SMALLEST_GROUP), height=130, **draft("room-groups"))
    offer, about = tr("host-also-offer", option=STATUS_QUO), tr("setup-about-status-quo")
    st.checkbox(offer, **draft("room-status-quo", True))
    draw.small(about if here.draft("room-status-quo", True) else "")
    left, right = st.columns(2, gap="medium")
    with left:
        voters, rule = _expected_voters(), _rule()
        _what_follows()
    with right:
        briefing = _briefing(rule, voters)
        draw.markup(briefing.html(), "briefing")
        printable = partial(briefing.printable, here.typed("room-question"))
        draw.save(msg("setup-print"), printable, "how-we-decide.html", quiet=True, marked=False)
    st.toggle(tr("meeting-formal"), **draft(FORMAL, False))
    with st.container():
        if is_formal:
            meeting.show(zone)
    button("host-open", "opening", lambda: here.open_room(rule, address, zone), type="primary")
    notice("opening")


def _expected_voters() -> int:
    here, name = access(), "room-voters"
    voters = number_in({name: here.typed(name)}, name, 0, MAX_BALLOTS) or TYPICAL_VOTERS
    box = bound(name, voters, lambda count: here.type_in(name, str(count)), "value")
    st.number_input(tr("setup-voters"), 1, MAX_BALLOTS, width=260, **box)
    return voters


def _rule() -> Rule:
    """Recommend the veto with support. Whoever wants another rule gets the app's usual picker."""
    is_other = access().typed("room-rule") == "other"
    widgets.radio(
        msg("setup-rule"),
        {
            "recommended": msg("setup-recommended", rule=RECOMMENDED.plain_name),
            "other": msg("setup-other-rule"),
        },
        "other" if is_other else "recommended",
        partial(access().type_in, "room-rule"),
        "room-rule",
        small_print=[tr("setup-why-recommended"), ""],
    )
    with st.container():
        if is_other:
            pickers.rule_picker()
    return session().rule if is_other else RECOMMENDED


def _what_follows() -> None:
    """Ask what is to happen if several options have consent, and if none has."""
    form = access().form()
    ways = {"": msg("meeting-no-way")} | {way: msg(f"choice-way-{way}") for way in WAYS}
    fallbacks = {each: msg(f"setup-fallback-{each}") for each in FALLBACKS}
    for key, label, captions, value in (
        ("way", "meeting-choose", ways, form.way),
        ("fallback", "setup-if-nothing", fallbacks, form.fallback),
    ):
        name = form.name(key)
        hints = (
            [tr(f"setup-way-about-{way}") if way else "" for way in ways] if key == "way" else []
        )
        widgets.radio(msg(label), captions, value, partial(access().type_in, name), name, hints)


def _briefing(rule: Rule, voters: int) -> Briefing:
    """Return the rule in the group's numbers. Where a roll has shares, those count instead of people."""
    here, unit = access(), ""
    form, options = here.form(), len(here.options)
    with suppress(ConsentError):  # The roll's own box says what is wrong with it.
        if here.draft(FORMAL, False) and (roll := form.roll()) and roll.has_shares:
            voters, unit = roll.shares, str(roll.unit)
    options = options if options > 1 else TYPICAL_OPTIONS
    return Briefing(rule, voters, options, form.fallback, form.way, unit)
