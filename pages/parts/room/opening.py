"""Set a room up and open it, or go back to one."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any

import streamlit as st

from consent_core.engine.model.errors import ConsentError, Question
from consent_core.engine.model.message import msg, tr
from consent_core.engine.rules import DEFAULT_RULE, MAIN_RULES, RULES, Rule
from consent_core.engine.rules.choice import WAYS
from consent_core.rooms import dates, model
from consent_core.rooms.model import FALLBACKS, WITH_SHARES, Procedure
from consent_core.rooms.on_map import outline_of, triangle_for
from consent_core.rooms.roll import file_as_text
from consent_core.rooms.screens import setup
from consent_core.rooms.screens.setup import FORMAL, RECOMMENDED, ROLL, Briefing, MeetingForm
from consent_core.rooms.screens.visit import TOP, asking
from consent_core.screens.map.edits import blank_scene
from consent_core.session.link import number_in
from pages.parts import draw, navigation, pickers, widgets
from pages.parts.adapter import Callback, bound, session, uploader
from pages.parts.map_forms import map_state
from pages.parts.room.shared import (
    button,
    choice,
    closing_boxes,
    day_box,
    descriptions,
    draft,
    draw_notice,
    notice,
    room_visit,
    show_step,
)


def show() -> None:
    """Show the rooms that this browser hosts, and the form for a new one."""
    here, hosted = room_visit(), room_visit().hosted()
    show_step("setup")
    quick = tr("host-subtitle", who_sees=Procedure().who_sees, days=dates.DAYS)
    subtitle = tr("meeting-subtitle") if here.draft(FORMAL, False) else quick
    draw.heading(tr("host-title"), small=subtitle)
    with st.container():
        draw.alert(*filter(None, map(model.deletion_warning, hosted)), kind="warning")
    with st.container(horizontal=True, key="your-rooms"):
        for room in hosted:
            label = draw.label(tr("host-back", question=room.question, code=room.shown_code))
            follow = here.notices.once(TOP, partial(here.follow, here.links[room.code]))
            st.button(label, f"back-{room.code}", on_click=Callback(follow))
    example = tr("host-question-example")
    st.text_input(tr("host-question"), placeholder=example, **draft("room-question"))
    kinds = {each: tr("maproom-kind", kind=each) for each in ("list", "place", "split")}
    kind = choice("maproom-kinds", "room-kind", kinds, horizontal=True)
    form, zone = MeetingForm(here), str(st.context.timezone or "UTC")
    address = str(st.context.ip_address or "")
    rule, outline = (_on_a_list(form, zone), None) if kind == "list" else _on_a_map(kind)

    def open_room() -> None:
        form.open_room(rule, address, zone, outline() if outline else "")

    button("host-open", "opening", open_room, type="primary")
    notice("opening")


def _on_a_map(kind: str) -> tuple[Rule, Callable[[], str]]:
    """Show the form for a ``place`` or ``split`` map. Return the rule, and a function that gives the outline."""
    here, scenes = room_visit(), map_state()
    scene = blank_scene() if scenes.slicing or scenes.scene.shares else scenes.scene
    if kind == "split":
        st.text_area(tr("maproom-shares"), height=110, **draft("room-shares"))
    else:
        draw.say(tr("maproom-outline", corners=len(scene.polygon), sites=len(scene.sites)))
        navigation.link("map", tr("maproom-edit-outline"))
    name, rules = "room-map-rule", {key: RULES[key].caption for key in MAIN_RULES}
    chosen = here.chosen(name, [DEFAULT_RULE.id, *rules])
    widgets.select(tr("maproom-rule"), rules, chosen, partial(here.type_in, name), name)
    draw.small(tr("maproom-about", most=model.MAX_BALLOTS_ON_A_MAP))
    if kind == "split":
        return RULES[chosen], lambda: triangle_for(here.typed("room-shares").splitlines())
    return RULES[chosen], partial(outline_of, scene)


def _on_a_list(form: MeetingForm, zone: str) -> Rule:
    """Ask for the options and for everything that the group must agree on. Return the rule."""
    left, right = st.columns([3, 2])
    left.text_area(tr("host-options"), height=130, **draft("room-options"))
    groups = tr("host-groups", least=model.SMALLEST_GROUP)
    right.text_area(groups, height=130, **draft("room-groups"))
    offer = tr("host-also-offer", option=model.STATUS_QUO)
    offered = st.checkbox(offer, **draft(setup.STATUS_QUO_BOX, True))
    draw.small(tr("setup-about-status-quo") if offered else "")
    left, right = st.columns(2, gap="medium")
    with left:
        briefing = _agreement(form)
    with right:
        draw.markup(briefing.html(), "briefing")
        printable = partial(briefing.printable, form.typed("question"))
        draw.save(msg("setup-print"), printable, "how-we-decide.html", quiet=True, marked=False)
    is_formal = st.toggle(tr("meeting-formal"), **draft(FORMAL, False))
    with st.container():
        if is_formal:
            _formal_meeting(form, zone)
    return briefing.rule


def _agreement(form: MeetingForm) -> Briefing:
    """Ask for the rule, and for what is to happen if several options have consent, or none."""
    name, unit, typical = form.name("voters"), "", setup.TYPICAL_VOTERS
    voters = number_in({name: form.typed("voters")}, name, 1, model.MAX_BALLOTS, typical)
    box = bound(name, voters, lambda count: form.visit.type_in(name, str(count)), "value")
    st.number_input(tr("setup-voters"), 1, model.MAX_BALLOTS, width=260, **box)
    advised = msg("setup-recommended", rule=RECOMMENDED.plain_name)
    rules, rule = {"recommended": advised, "other": msg("setup-other-rule")}, RECOMMENDED
    chosen = choice("setup-rule", "room-rule", rules, small_print=[tr("setup-why-recommended"), ""])
    with st.container():
        if chosen == "other":
            pickers.rule_picker()
            rule = session().rule
    ways = {"": msg("meeting-no-way")} | {way: msg(f"choice-way-{way}") for way in WAYS}
    hints = [way and tr(f"setup-way-about-{way}") for way in ways]
    way = choice("meeting-choose", "room-way", ways, small_print=hints)
    fallbacks = {each: msg(f"setup-fallback-{each}") for each in FALLBACKS}
    fallback = choice("setup-if-nothing", "room-fallback", fallbacks)
    with suppress(ConsentError):  # The roll's own box says what is wrong with it.
        if (roll := form.roll()) and roll.shares:  # Then shares count instead of people.
            voters, unit = roll.shares, str(roll.unit)
    options = len(form.options) if form.options[1:] else setup.TYPICAL_OPTIONS
    return Briefing(rule, voters, options, fallback, way, unit)


def _formal_meeting(form: MeetingForm, zone: str) -> None:
    """Ask for the roll, the quorum, the dates and the descriptions."""

    def take(content: bytes, **answers: Any) -> None:
        form.visit.type_in(ROLL, file_as_text(content, **answers))

    def uploaded(files: dict[str, bytes]) -> None:
        for content in files.values():
            form.visit.notices.attempt(ROLL, partial(take, content))

    left, right = st.columns([3, 2])
    left.text_area(tr("roll-box"), placeholder=tr("roll-example"), height=130, **draft(ROLL))
    with right:
        uploader(tr("roll-upload"), "roll-file", uploaded)
    notice(ROLL)
    with st.container():
        try:
            roll = form.roll()
        except Question as question:
            draw_notice(replace(asking(question, form.answer), id="roll"), "roll-question")
        except ConsentError as error:
            draw.alert(error.message, kind="error")
        else:
            draw.small(*((roll.summary, msg("roll-host-could")) if roll else ()))
            if roll and roll.shares:  # Neither way is chosen at first.
                ways = {str(each): msg(f"meeting-secrecy-{each}") for each in WITH_SHARES}
                name, chosen = form.name("secrecy"), form.typed("secrecy")
                change = partial(form.visit.type_in, name)
                widgets.radio(msg("meeting-secrecy"), ways, chosen, change, name)
    example = tr("meeting-quorum-example")
    st.text_input(tr("meeting-quorum-box"), placeholder=example, **draft("room-quorum"))
    with widgets.row():
        closing_boxes(form, zone)
        day_box("meeting-keep-until", form, "keep", zone)
    draw.small(tr("meeting-about-dates", zone=zone, days=dates.MEETING_DAYS))
    descriptions(form, form.details(form.options, {}))
