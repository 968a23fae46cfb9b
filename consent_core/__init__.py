"""Which options can a group live with, and why not the others?

The names in ``__all__`` are the public library, as ``docs/reference.md`` describes them. Every
submodule is private and may change in any release.
"""

from consent_core.answers import Explanation, explain
from consent_core.formats import read_profile
from consent_core.library.experiments import lab_tables
from consent_core.library.plots import (
    plot_coalitions,
    plot_consent,
    plot_endowments,
    plot_scene,
    plot_veto_power,
)
from consent_core.library.uncertainty import Bootstrap, bootstrap
from consent_core.model.errors import ConsentError
from consent_core.model.profile import Profile
from consent_core.rules import Decision, Verdict, decide
from consent_core.solve.strength import critical_endowment

__all__ = [
    "Bootstrap",
    "ConsentError",
    "Decision",
    "Explanation",
    "Profile",
    "Verdict",
    "bootstrap",
    "critical_endowment",
    "decide",
    "explain",
    "lab_tables",
    "plot_coalitions",
    "plot_consent",
    "plot_endowments",
    "plot_scene",
    "plot_veto_power",
    "read_profile",
]
