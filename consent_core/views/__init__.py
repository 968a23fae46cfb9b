"""What to say and show, as frozen data. Searches run before a view is built."""

from consent_core.rules import Decision, Verdict
from consent_core.views.explanation import Explanation


def reason(decision: Decision, verdict: Verdict, notation: bool = False) -> Explanation:
    """GOING AWAY: use ``views.option.option_view`` (``.headline``, ``.line``)."""
    from consent_core.views.option import option_view

    view = option_view(decision, verdict.column)
    return Explanation(str(view.headline), tuple(map(str, view.reason)), str(view.line))
