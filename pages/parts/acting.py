"""Screens from ``consent_core.answers``, and the actions that their controls name."""

from collections.abc import Callable
from functools import partial

import streamlit as st

from consent_core.answers.screen import Frames, Screen, packed
from consent_core.model.errors import ConsentError
from consent_core.model.message import Text
from consent_core.rules import RULES
from pages.parts import draw, navigation
from pages.parts.state import per_visit, session


def show(screen: Screen, key: str, **own: Callable[[str], object]) -> None:
    """Draw a screen. A page's ``own`` actions get what follows their verb."""

    def act(action: str) -> None:
        verb, _, rest = action.partition(":")
        if carry_out := own.get(verb) or _ACTIONS.get(verb):
            carry_out(rest)

    draw.markup(screen.html, key, act, id=screen.id, rest=screen.rest)
    for number, work in enumerate(screen.ahead):
        session().afterwards.append(partial(_send_ahead, screen.id, f"ahead-{number}", work))


def _send_ahead(screen: str, key: str, work: Callable[[], Frames]) -> None:
    sent = per_visit("ahead", dict[str, dict[str, object]])
    if sent.get(key, {}).get("id") != screen:
        sent[key] = {"id": screen, **packed(work())}
    draw.component("ahead")(data=sent[key], key=key)


def mistake() -> tuple[str, Text] | None:
    """What has just been typed for a rule's parameter and refused, with the reason."""
    typed: tuple[str, Text] | None = st.session_state.pop("mistyped", None)
    return typed


def _option(column: str) -> None:
    options = session().ballots.options
    if column.isdecimal() and int(column) < len(options):
        session().option = options[int(column)]


def _why(column: str) -> None:
    _option(column)
    session().place("why").pop("view", None)
    navigation.go("why")


def _rule(key: str) -> None:
    if key in RULES:
        session().use_rule(session().setting(key))


def _use(setting: str) -> None:
    key, _, typed = setting.partition(":")
    try:
        session().use_rule(RULES[key].at(typed))
    except ConsentError as error:
        st.session_state["mistyped"] = typed, str(error)


def _place(setting: str) -> None:
    key, _, value = setting.partition(":")
    session().place(session().page)[key] = value


def _view(slug: str) -> None:
    _place(f"view:{slug}")
    session().opened += 1


_ACTIONS = {
    "option": _option,
    "why": _why,
    "rule": _rule,
    "use": _use,
    "place": _place,
    "view": _view,
}
