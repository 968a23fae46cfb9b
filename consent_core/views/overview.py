"""GOING AWAY: use ``views.decision.finding``, ``views.groups.size`` and ``answers.overview``."""

from consent_core.model.message import tr
from consent_core.model.profile import Profile
from consent_core.rules import Decision
from consent_core.views import decision as whole
from consent_core.views import groups

SHORTLIST, COINS = tr("results-shortlist"), tr("coins-illustrate")


def size(profile: Profile) -> str:
    return str(groups.size(profile))


def finding(decision: Decision) -> str:
    return str(whole.finding(decision))
