"""The app's pictures as the output of a notebook's cell: markup with its own styles, and no script."""

from collections.abc import Sequence
from functools import cache

from markupsafe import Markup

from consent_core.answers import overview
from consent_core.assets import asset_text
from consent_core.model.message import Text, msg
from consent_core.render.figures import decision_html, option_html
from consent_core.render.templates import fill
from consent_core.rules import Decision
from consent_core.views.decision import SHORT_LIST
from consent_core.views.groups import size
from consent_core.views.option import OptionView


@cache
def _styles() -> Markup:
    """Nested in one class, so that they reach nothing else in the notebook."""
    sheets = ("content", "answer", "results", "notebook")
    rules = "".join(asset_text(f"styles/{name}.css") for name in sheets).replace(":root", "&")
    return Markup(f".cc-notebook {{{rules}}}")


def cell(
    body: Markup, decision: Decision, warnings: Sequence[Text], notes: Sequence[Text] = ()
) -> str:
    """A picture under the ballots' size, the rule, and what no front end may leave out."""
    about = size(decision.profile), decision.title
    parts = {"body": body, "about": about, "warnings": warnings, "notes": notes}
    return str(fill("notebook.html", styles=_styles(), **parts))


def decision_cell(decision: Decision) -> str:
    """Results, as a still."""
    view = overview(decision, SHORT_LIST)
    notes = list(decision.profile.source.notes)
    if more := view.options - len(view.rows):
        notes.insert(0, msg("library-more-options", count=more))
    return cell(decision_html(view, level=2), decision, view.warnings, notes)


def explanation_cell(decision: Decision, view: OptionView) -> str:
    """The first screen of Why?, as a still."""
    return cell(option_html(view, decision.profile.options, level=2), decision, view.warnings)
