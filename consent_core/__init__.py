"""Which options can a group live with, and why not the others?

The names in ``__all__`` are the public library, as ``docs/library.md`` describes them. Every
submodule is private and may change in any release.
"""

from consent_core.errors import ConsentError
from consent_core.formats import read_profile
from consent_core.profile import Profile
from consent_core.reasons import Explanation, explain
from consent_core.rules import Decision, Verdict, decide
from consent_core.veto.strength import critical_endowment

__all__ = [
    "ConsentError",
    "Decision",
    "Explanation",
    "Profile",
    "Verdict",
    "critical_endowment",
    "decide",
    "explain",
    "read_profile",
]
