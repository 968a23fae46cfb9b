"""What would a vote have done?"""

from collections.abc import Sequence

from consent_core.rules import Decision, Rule
from consent_core.rules.familiar import winners
from consent_core.search.changes import every_rule
from consent_core.views.familiar import VoteView, vote_view


def compare(decision: Decision, rules: Sequence[Rule]) -> VoteView:
    """The familiar rules beside the main ones of ``rules``, and beside the decision's own."""
    shortlists = {each.rule: each for each in every_rule(decision.profile, rules, False)}
    shortlists[decision.rule] = decision
    return vote_view(decision, winners(decision.profile), list(shortlists.values()))
