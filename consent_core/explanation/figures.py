"""Draw the views as HTML, which the page, the phone, the projector and the report all use."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from markupsafe import Markup

from consent_core.engine.model.message import Text, tr
from consent_core.engine.rules.choice import WAYS
from consent_core.engine.rules.cores import AWVC
from consent_core.explanation.decision import DecisionView
from consent_core.explanation.long_list import statements_of
from consent_core.explanation.option import OptionView
from consent_core.ui.controls import Dial
from consent_core.ui.style import short_names
from consent_core.ui.table import Table
from consent_core.ui.templates import fill


@dataclass(frozen=True)
class Touch:
    """The controls of an interactive picture. A picture without them is static."""

    tap: str
    """The start of the action that changes a voter's mind. The segment's number ends it."""
    show: str
    """The action that makes the nearest change."""
    dial: Dial | None = None
    links: Sequence[tuple[str, Text]] = ()
    """The row of links under the first screen, each as an action and its label."""
    instead: Text = ""
    """What is said in place of the nearest change, while the dial is being dragged."""
    searching: bool = False
    argument: str = ""
    """The action that opens the paper's argument for this block, if it has one."""


def option_html(
    view: OptionView,
    touch: Touch | None = None,
    *,
    level: int = 1,
    notation: Text = "",
    depth: Literal["picture", "slide", "full"] = "full",
    pictured: bool = True,
) -> Markup:
    """Draw the headline, the reason and the picture, and as much as ``depth`` says after them.

    A ``slide`` adds where the number comes from and what would change the verdict, and ``full``
    adds the follow-up questions too. A ``level`` of 0 leaves out the headline and the notes.
    """
    profile = view.decision.profile
    options, is_statement = profile.options, view.verdict.name in statements_of(profile)
    return fill(
        "answer.html",
        view=view,
        name=tr(
            "common-quoted", text=short_names(options, 110 if is_statement else 70)[view.column]
        ),
        names=short_names(options, max(22, min(60, 250 // len(options)))),
        touch=touch,
        level=level,
        notation=notation,
        depth=depth,
        pictured=pictured,
        stricter=AWVC.id,
    )


def decision_html(
    view: DecisionView,
    live: bool = False,
    dial: Dial | None = None,
    level: int = 1,
    notation: bool = False,
    asking: bool = False,
) -> Markup:
    """Draw the shortlist, and each option with its support and its strongest objection.

    ``live`` adds all controls, and ``asking`` only the link from each option to its Why?.
    """
    return fill(
        "results.html",
        ways=list(WAYS),
        view=view,
        live=live,
        dial=dial,
        level=level,
        notation=notation,
        asking=asking,
    )


def verdicts_html(view: DecisionView) -> Markup:
    """Draw a compact list of the verdicts with their support."""
    return fill("verdicts.html", view=view)


def finding_html(view: DecisionView, instead: Table | None = None) -> Markup:
    """Draw the shortlist's sentence over the verdicts, or over a table that replaces them."""
    body = Markup(instead.html(len(instead.rows))) if instead else verdicts_html(view)
    return fill("finding.html", view=view, body=body)
