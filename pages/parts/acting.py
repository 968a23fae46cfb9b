"""Screens from ``consent_core.answers``, and the actions that their controls name."""

from collections.abc import Callable, Sequence

from consent_core.answers.screen import Screen
from consent_core.workspace.ahead import Offer, offers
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
        elif verb == "page" and rest in navigation.PATHS:
            navigation.go(rest)
        else:
            session().act(verb, rest)

    held = per_visit("ahead", dict[str, Sequence[Offer]])
    held[key] = offers(screen)
    ahead = " ".join(offer.name for offer in held[key])
    draw.markup(screen.html, key, act, screen.script, id=screen.id, rest=screen.rest, ahead=ahead)
