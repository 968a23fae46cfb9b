"""Would another sample agree? What is said about a bootstrap."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

import numpy as np

from consent_core.model.message import Message, Percent, Text, listed, msg, percents
from consent_core.rules import Decision
from consent_core.rules.resampling import Draws
from consent_core.views.warnings import ballot_warnings, estimated

CONFIDENCE = Fraction(95, 100)
_FEW_PEOPLE = 30


@dataclass(frozen=True)
class Chance:
    """One option over all the draws."""

    name: str
    consent: bool
    """On the real ballots."""
    share: Fraction
    """Of the draws in which it has consent."""
    endowment: float
    low: float
    high: float

    @property
    def is_shaky(self) -> bool:
        """Whether too many draws give the other verdict."""
        return (self.share if self.consent else 1 - self.share) < CONFIDENCE


@dataclass(frozen=True)
class ResamplingView:
    """The finding, each option's chance, and what the figures are good for."""

    finding: Message
    method: tuple[Message, ...]
    cautions: tuple[Message, ...]
    warnings: tuple[Text, ...]
    rows: tuple[Chance, ...]
    draws: int
    seed: int


def resampling_view(decision: Decision, parts: Sequence[Draws], seed: int) -> ResamplingView:
    """Sum up the draws. An interval runs between two of the draws' own values."""
    consent = np.concatenate([part.consent for part in parts])
    endowments = np.sort(np.concatenate([part.endowments for part in parts]), axis=0)
    draws, profile = len(consent), decision.profile
    outside = math.floor(draws * (1 - CONFIDENCE) / 2)
    rows = tuple(
        Chance(
            verdict.name,
            verdict.consent,
            Fraction(int(consent[:, c].sum()), draws),
            float(verdict.critical_endowment),
            float(endowments[outside, c]),
            float(endowments[-1 - outside, c]),
        )
        for c, verdict in enumerate(decision.verdicts)
    )
    same = Fraction(int((consent == [row.consent for row in rows]).all(axis=1).sum()), draws)
    people = len(profile.counts) if profile.is_weighted else profile.voters
    method = (
        msg("sample-same-list", share=percents(same)[0]),
        msg("sample-method", draws=draws, people=people, seed=str(seed)),
        msg("sample-interval", confidence=Percent(CONFIDENCE)),
    )
    cautions = [msg("sample-only-samples")]
    if people < _FEW_PEOPLE:
        cautions.append(msg("sample-few"))
    if estimated(profile):
        cautions.append(msg("sample-estimates-fixed"))
    warnings = ballot_warnings(decision)
    return ResamplingView(_finding(rows), method, tuple(cautions), warnings, rows, draws, seed)


def _finding(rows: Sequence[Chance]) -> Message:
    shaky = [row.name for row in rows if row.is_shaky]
    if not shaky:
        return msg("sample-firm", confidence=Percent(CONFIDENCE))
    named = len(shaky) <= 4 and sum(map(len, shaky)) <= 70
    options = listed(shaky) if named else msg("common-options", count=len(shaky))
    return msg("sample-shaky", options=options)


def resampling_json(view: ResamplingView) -> dict[str, Any]:
    """What ``--bootstrap`` adds to a decision's JSON."""
    return {
        "draws": view.draws,
        "seed": view.seed,
        "confidence": float(CONFIDENCE),
        "note": " ".join(map(str, view.cautions)),
        "options": [
            {
                "name": row.name,
                "chance_of_consent": float(row.share),
                "critical_endowment_interval": [
                    "inf" if end == math.inf else end for end in (row.low, row.high)
                ],
            }
            for row in view.rows
        ],
    }
