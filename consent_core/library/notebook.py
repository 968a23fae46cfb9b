"""Profiles and decisions in a notebook: as pandas frames, and as pictures with their own styles."""

import re
from collections.abc import Sequence
from functools import cache
from typing import TYPE_CHECKING, Any

import numpy as np
from markupsafe import Markup

from consent_core.assets import style_text
from consent_core.engine.model.message import Text, msg
from consent_core.engine.model.profile import Profile
from consent_core.engine.rules import Decision
from consent_core.explanation.answer import overview
from consent_core.explanation.decision import decision_html
from consent_core.explanation.long_list import SHORT_LIST
from consent_core.explanation.option import OptionView, option_html
from consent_core.explanation.terms import size
from consent_core.explanation.warnings import ballot_warnings
from consent_core.ui.templates import fill

if TYPE_CHECKING:
    from pandas import DataFrame


def _ballots(profile: Profile) -> Any:
    import pandas

    return pandas.Index(profile.row_labels(np.arange(len(profile.counts))))


def scores_frame(profile: Profile) -> "DataFrame":
    """See :meth:`Profile.to_frame`."""
    import pandas

    values = profile.ranks + 1.0
    if profile.is_scored and profile.scores is not None:
        sign = -1 if profile.score_kind == "resistance" else 1
        values = np.array(sign * profile.scores.astype(object) / profile.score_scale, float)
    table = np.where(profile.blanks, np.nan, values)
    return pandas.DataFrame(table, _ballots(profile), list(profile.options))


def fit_frame(profile: Profile) -> "DataFrame | None":
    """See :attr:`Profile.fit`."""
    import pandas

    if not (fits := profile.source.fits):
        return None
    return pandas.DataFrame([fits[k - 1] for k in profile.numbers.tolist()], _ballots(profile))


def by_option(decision: Decision, columns: dict[str, list[Any]]) -> "DataFrame":
    """Return some columns as a frame with a row for each option."""
    import pandas

    return pandas.DataFrame(columns, pandas.Index(decision.profile.options, name="option"))


def decision_frame(decision: Decision, exact: bool) -> "DataFrame":
    """See :meth:`Decision.to_frame`."""
    verdicts = decision.verdicts
    endowments = [verdict.critical_endowment for verdict in verdicts]
    columns: dict[str, list[Any]] = {
        "consent": [verdict.consent for verdict in verdicts],
        "approvals": [verdict.approvals for verdict in verdicts],
        "critical_endowment": endowments if exact else list(map(float, endowments)),
        "turnout": [verdict.turnout for verdict in verdicts],
    }
    return by_option(decision, columns)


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
    """Return a notebook cell's HTML: a picture with the size of the profile, the rule, and any warnings."""
    about = size(decision.profile), decision.title
    parts = {"body": body, "about": about, "warnings": warnings, "notes": notes}
    return str(fill("notebook.html", styles=_styles(), **parts))


def decision_cell(decision: Decision) -> str:
    """Draw Results, without its controls."""
    view = overview(decision, SHORT_LIST)
    notes = list(decision.profile.source.notes)
    if more := len(decision) - len(view.rows):
        notes.insert(0, msg("library-more-options", count=more))
    return cell(decision_html(view, level=2), decision, view.warnings, notes)


def explanation_cell(view: OptionView) -> str:
    """Draw the first screen of Why?, without its controls."""
    return cell(option_html(view, level=2), view.decision, ballot_warnings(view.decision))
