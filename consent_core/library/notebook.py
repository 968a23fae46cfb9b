"""The app's pictures as the output of a notebook's cell: markup with its own styles, and no script."""

import re
from collections.abc import Sequence
from functools import cache

from markupsafe import Markup

from consent_core.assets import style_text
from consent_core.engine.model.message import Text, msg
from consent_core.engine.rules import Decision
from consent_core.explanation.answer import overview
from consent_core.explanation.figures import decision_html, option_html
from consent_core.explanation.groups import size
from consent_core.explanation.long_list import SHORT_LIST
from consent_core.explanation.option import OptionView
from consent_core.explanation.warnings import ballot_warnings
from consent_core.ui.templates import fill

_SELECTORS = re.compile(r"(?:^|(?<=[{}]))[^{}@]+(?={)")
_OUTER_COMMA = re.compile(r",(?![^()]*\))")


@cache
def _styles() -> Markup:
    """Return our styles confined to one class, so that they affect nothing else in the notebook."""
    sheets = ("content", "answer", "results", "notebook")
    return Markup(_SELECTORS.sub(_confined, style_text(*sheets)))


def _confined(selectors: re.Match[str]) -> str:
    each = (f".cc-notebook {one.strip()}" for one in _OUTER_COMMA.split(selectors[0]))
    return ",".join(each).replace(" :root", "")


def cell(
    body: Markup, decision: Decision, warnings: Sequence[Text], notes: Sequence[Text] = ()
) -> str:
    """Wrap a picture with the size of the ballots, the rule and any warnings."""
    about = size(decision.profile), decision.title
    parts = {"body": body, "about": about, "warnings": warnings, "notes": notes}
    return str(fill("notebook.html", styles=_styles(), **parts))


def decision_cell(decision: Decision) -> str:
    """Draw Results, without its controls."""
    view = overview(decision, SHORT_LIST)
    notes = list(decision.profile.source.notes)
    if more := view.options - len(view.rows):
        notes.insert(0, msg("library-more-options", count=more))
    return cell(decision_html(view, level=2), decision, view.warnings, notes)


def explanation_cell(view: OptionView) -> str:
    """Draw the first screen of Why?, without its controls."""
    return cell(option_html(view, level=2), view.decision, ballot_warnings(view.decision))
