"""GOING AWAY: use ``views.coins`` and ``views.steps``."""

from consent_core.views.coins import stance, sums
from consent_core.views.steps import STEP_NAMES, step_text

__all__ = ["STEP_NAMES", "stance", "step_text", "sums"]
