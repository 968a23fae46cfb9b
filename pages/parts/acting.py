"""Show a screen, and send the actions that its controls name to the dispatcher."""

from collections.abc import Callable, Sequence

from consent_core.session.prefetch import Prefetch, offers
from consent_core.session.screen import Screen, dispatch
from pages.parts import draw, navigation
from pages.parts.adapter import per_visit, session


def _open_why(column: str) -> None:
    dispatch(session(), None, f"option:{column}", {})
    session().place("why").pop("view", None)
    navigation.go("why")


def show(screen: Screen | str, key: str, **effects: Callable[[str], object]) -> None:
    """Draw a screen, or markup that has no state of its own.

    ``effects`` are the page's own verbs, each of which is given the action's argument.
    """
    state = screen if isinstance(screen, Screen) else None
    effects = {"why": _open_why, "page": navigation.go, **effects}
    held = per_visit("prefetches", dict[str, Sequence[Prefetch]])
    held[key] = offers(state) if state else ()
    draw.markup(
        state.draw() if state else str(screen),
        key,
        lambda action: dispatch(session(), state, action, effects),
        state.script if state else "markup",
        ahead=" ".join(offer.name for offer in held[key]),
    )
