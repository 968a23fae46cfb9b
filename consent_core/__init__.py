"""Which options can a group live with, and why not the others?

The names in ``__all__`` are the public library, as ``docs/reference.md`` describes them. Every
submodule is private and may change in any release. Each name is imported on first use, so that the
command line starts quickly.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from consent_core.engine.model.errors import ConsentError
    from consent_core.engine.model.profile import Profile
    from consent_core.engine.rules import Decision, Verdict, decide
    from consent_core.engine.solve.strength import critical_endowment
    from consent_core.explanation.answer import Explanation, explain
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
_MODULES = {
    "engine.model.errors": ("ConsentError",),
    "engine.model.profile": ("Profile",),
    "engine.rules": ("Decision", "Verdict", "decide"),
    "engine.solve.strength": ("critical_endowment",),
    "explanation.answer": ("Explanation", "explain"),
    "formats": ("read_profile",),
    "library.experiments": ("lab_tables",),
    "library.plots": tuple(name for name in __all__ if name.startswith("plot_")),
    "library.uncertainty": ("Bootstrap", "bootstrap"),
}


def __getattr__(name: str) -> object:
    for module, names in _MODULES.items():
        if name in names:
            return getattr(import_module(f"consent_core.{module}"), name)
    raise AttributeError(f"module 'consent_core' has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
