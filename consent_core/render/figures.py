"""Views as HTML: one drawing for the page, the phone, the projector and the report."""

from collections.abc import Sequence
from dataclasses import dataclass

from markupsafe import Markup

from consent_core.model.message import Text, tr
from consent_core.render.controls import Dial
from consent_core.render.names import short_names
from consent_core.render.table import Table
from consent_core.render.templates import fill
from consent_core.rules.choice import WAYS
from consent_core.views.decision import DecisionView
from consent_core.views.jars import Jars, drawn_coins
from consent_core.views.option import OptionView

_MOST_TILES = 10


@dataclass(frozen=True)
class Touch:
    """What a picture does when it is touched. Without this it is a still."""

    tap: str
    """The start of the action that changes a voter's mind. The segment's number ends it."""
    show: str
    """The action that makes the nearest change."""
    dial: Dial | None = None
    links: Sequence[tuple[str, Text]] = ()
    """The ways to the next depth: an action and its words."""
    instead: Text = ""
    """What is said in place of the nearest change, while a strength is being tried."""
    searching: bool = False


def option_html(
    view: OptionView,
    options: tuple[str, ...],
    touch: Touch | None = None,
    *,
    level: int = 1,
    notation: Text = "",
    aftermath: bool = True,
    pictured: bool = True,
) -> Markup:
    """The headline, the reason and the picture; then what would change it, and whether it is fair.

    A ``level`` of 0 leaves the headline out.
    """
    name = short_names(options, 110 if view.is_statement else 70)[view.column]
    return fill(
        "parts/answer.html",
        view=view,
        name=tr("common-quoted", text=name) if view.is_statement else name,
        names=short_names(options, max(22, min(60, 250 // len(options)))),
        many=len(options) > _MOST_TILES,
        touch=touch,
        level=level,
        notation=notation,
        aftermath=aftermath,
        pictured=pictured,
    )


def decision_html(
    view: DecisionView,
    live: bool = False,
    dial: Dial | None = None,
    level: int = 1,
    notation: bool = False,
    asking: bool = False,
) -> Markup:
    """The shortlist, and each option with its support and its strongest objection.

    A still that is ``asking`` has a way from each option to its Why?.
    """
    return fill(
        "parts/results.html",
        ways=list(WAYS),
        view=view,
        live=live,
        dial=dial,
        level=level,
        notation=notation,
        asking=asking,
    )


def verdicts_html(view: DecisionView) -> Markup:
    """Just the verdicts with their support, beside other work."""
    return fill("parts/verdicts.html", view=view)


def finding_html(view: DecisionView, instead: Table | None = None) -> Markup:
    """The finding as a caption, over the verdicts or a table of them."""
    body = Markup(instead.html(len(instead.rows))) if instead else verdicts_html(view)
    return fill("parts/finding.html", view=view, body=body)


def jars_html(picture: Jars, options: tuple[str, ...]) -> Markup:
    """One moment of the budget game, as a still."""
    names = short_names(options, 26)
    return fill("parts/still-jars.html", picture=picture, names=names, drawn_coins=drawn_coins)
