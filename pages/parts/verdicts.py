"""GOING AWAY: use ``pickers.show_verdicts``."""

from consent_core.rules import Decision
from pages.parts import pickers


def show_verdicts(decision: Decision, key: str, brief: bool = True) -> None:
    pickers.show_verdicts(decision, key)
