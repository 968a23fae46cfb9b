"""Screens from ``consent_core.answers``, and the actions that their controls name."""

import time
from collections.abc import Callable
from functools import partial

from consent_core.answers.screen import Frames, Screen, packed
from pages.parts import draw, navigation
from pages.parts.state import per_visit, session


def show(screen: Screen, key: str, **own: Callable[[str], object]) -> None:
    """Draw a screen. A page's ``own`` actions get what follows their verb."""

    def act(action: str) -> None:
        verb, _, rest = action.partition(":")
        if verb in own:
            own[verb](rest)
        elif verb == "why":
            session().act("option", rest)
            session().place("why").pop("view", None)
            navigation.go("why")
        else:
            session().act(verb, rest)

    draw.markup(screen.html, key, act, screen.script, id=screen.id, rest=screen.rest)
    for number, work in enumerate(screen.ahead):
        session().afterwards.append(partial(_send_ahead, screen.id, f"ahead-{number}", work))


def _send_ahead(screen: str, key: str, work: Callable[[], Frames]) -> None:
    sent = per_visit("ahead", dict[str, dict[str, object]])
    if sent.get(key, {}).get("id") != screen:
        time.sleep(0.1)  # The page goes out first: this work would compete with it.
        sent[key] = {"id": screen, **packed(work())}
    draw.component("ahead")(data=sent[key], key=key)
