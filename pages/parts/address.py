"""The address bar: read once when a visit starts, and rewritten after every change."""

from urllib.parse import urlencode

import streamlit as st

from consent_core.errors import ConsentError
from consent_core.examples import FIRST
from consent_core.formats.link import MAX_LINK, pack_profile, unpack_profile
from consent_core.profile import Profile, recall
from consent_core.rules import read_rule, rule_from_text
from pages.parts import resume
from pages.parts.draw import component
from pages.parts.state import Before, Desk, desk

_ROOM_FOR_HOST = 200
_WITHOUT_BALLOTS = ("map", "learn", "room", "lab")
_OWN = (
    "example",
    "ballots",
    "tried",
    "rule",
    "omega",
    "alpha",
    "option",
    "notation",
    "was",
    "presenting",
    "scene",
)


def presenting() -> bool:
    """Whether the switch is on, even before the desk is set."""
    return (
        desk().presenting
        if "desk" in st.session_state
        else st.query_params.get("presenting") == "1"
    )


def restore(path: str) -> None:
    """Set the desk from the link that opened this visit."""
    if "desk" in st.session_state:
        return
    large, state, query = presenting(), desk(), st.query_params.to_dict()
    state.presenting = large
    state.notation = query.get("notation") == "1"
    state.places[path] = {key: value for key, value in query.items() if key not in _OWN}
    if "scene" in query:
        state.place("map")["scene"] = query["scene"]
    for step in (_restore_ballots, _restore_rule, _restore_tried):
        try:
            step(state, query)
        except ConsentError as error:
            state.trouble = f"Part of this link could not be opened. {error}"
    state.option = query.get("option", state.option)


def _restore_ballots(state: Desk, query: dict[str, str]) -> None:
    if query.get("ballots") == "large":
        state.trouble = (
            "Those ballots were too many for a link, so an example is shown instead. "
            "Upload their file again on the Ballots page."
        )
    elif "ballots" in query:
        state.load(unpack_profile(query["ballots"]), own=True)
    elif "example" in query:
        state.load_example(query["example"])


def _restore_rule(state: Desk, query: dict[str, str]) -> None:
    if "rule" in query:
        state.use_rule(*read_rule(query["rule"], query.get("omega"), query.get("alpha")))


def _restore_tried(state: Desk, query: dict[str, str]) -> None:
    if "tried" not in query or state.trouble:
        return
    tried, rule, values = unpack_profile(query["tried"]), state.rule, dict(state.values)
    if was := rule_from_text(query.get("was", "")):
        rule, values[was[0].id] = was
    state.tried.append(Before(state.ballots, rule, values, "; ".join(tried.source.hypothetical)))
    state.ballots = tried


def _packed(state: Desk, ballots: Profile) -> str:
    shown = ballots.with_names() if state.names else ballots
    key = ("link", shown.labels, repr(shown.source))
    return recall(shown, key, lambda: pack_profile(shown)) or "large"


def link_query(path: str) -> dict[str, str]:
    """The query that restores this view. What does not fit in a link stands as "large"."""
    state = desk()
    query = {"rule": state.rule.id}
    if state.rule.parameter:
        query[state.rule.parameter.key] = str(state.value())
    query |= {"option": state.option} if state.option else {}
    query |= {"notation": "1"} if state.notation else {}
    query |= {"presenting": "1"} if state.presenting else {}
    query |= {key: value for key, value in state.place("map").items() if key == "scene"}
    query |= state.places.get(path, {})
    if path in _WITHOUT_BALLOTS and state.example == FIRST and not state.tried:
        query.pop("option", None)
    elif state.example:
        query["example"] = state.example
    else:
        query["ballots"] = _packed(state, state.real_ballots)
    if state.tried:
        first = state.tried[0]
        query["was"] = f"{first.rule.id} {first.values.get(first.rule.id, first.rule.default)}"
        query["tried"] = _packed(state, state.ballots)
    spare = (
        ("tried", "ballots", "scene") if path == "map" else ("scene", "tried", "ballots", "config")
    )
    for key in spare:
        if key in query and len(urlencode(query)) > MAX_LINK - _ROOM_FOR_HOST:
            query[key] = "large"
    if query.get("tried") == "large":
        del query["tried"], query["was"]
    return query


def publish(path: str) -> None:
    """Write the state into the address bar, so that a reload or a copied link keeps it."""
    query = link_query(path)
    data = {"query": urlencode(query), "page": path, "tried": len(desk().tried)}
    component("address", "components/clicks.js")(
        data=data | {"visit": resume.offer(query)}, key="address"
    )
