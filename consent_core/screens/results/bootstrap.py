"""Would another sample of voters agree? The bootstrap's progress, sentences, picture and table."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import Any

import numpy as np
from markupsafe import Markup

from consent_core import jobs
from consent_core.engine.model.errors import whole_number
from consent_core.engine.model.exact import local_text
from consent_core.engine.model.message import Message, Percent, Text, listed, msg, percents, tr
from consent_core.engine.rules import Decision
from consent_core.engine.rules.bootstrap import MAX_DRAWS, Draws, chunks, judge_draws
from consent_core.explanation.warnings import ballot_warnings, estimated
from consent_core.ui.style import verdict_text
from consent_core.ui.table import Table
from consent_core.ui.templates import fill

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
    """Return what ``--bootstrap`` adds to a decision's JSON."""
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


_MOST_DRAWN = 40


def _figure(value: float) -> str:
    return "∞" if value == math.inf else local_text(Fraction(value), 2, padded=True)


def _chance(row: Chance) -> str:
    return str(percents(row.share)[0])


def _interval(row: Chance) -> str:
    return tr("sample-range", low=_figure(row.low), high=_figure(row.high))


def resampling_table(view: ResamplingView) -> Table:
    """Return the bootstrap's figures, with a row for each option."""
    rows = [
        (r.name, verdict_text(r.consent), _chance(r), _figure(r.endowment), _interval(r))
        for r in view.rows
    ]
    head = [tr("chart-option"), tr("chart-verdict"), tr("sample-chance"), "ω*", tr("sample-bounds")]
    return Table(str(view.finding), head, rows)


def resampling_html(view: ResamplingView) -> Markup:
    """Draw each option's chance as a bar. A long list shows only the least certain options."""
    unsure = sorted(view.rows, key=lambda row: row.share if row.consent else 1 - row.share)
    shown = sorted(unsure[:_MOST_DRAWN], key=lambda row: -row.share)
    rows = [(row, _chance(row), _interval(row)) for row in shown]
    return fill("resampling.html", view=view, rows=rows, more=len(view.rows) - len(rows))


DRAWS, SEED = 1000, 0


@dataclass
class Resampling:
    """A bootstrap in progress, which can be left after any chunk of draws and resumed."""

    decision: Decision
    draws: int = DRAWS
    seed: int = SEED
    parts: list[Draws] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.draws = whole_number(self.draws, "draws", 1, MAX_DRAWS)
        self.seed = whole_number(self.seed, "seed", 0, 2**63 - 1)

    @property
    def done(self) -> int:
        """How many draws are judged."""
        return sum(len(part.consent) for part in self.parts)

    def steps(self, apart: bool = False) -> Iterator[int]:
        """Do what is left, and yield :attr:`done` after each chunk. ``apart`` uses the pool."""
        # Without its measures, which a worker has no use for.
        profile, rule, done = replace(self.decision.profile), self.decision.spec, self.done
        for number, chunk in list(enumerate(chunks(profile, rule, self.draws)))[len(self.parts) :]:
            task = profile, rule, self.seed, chunk
            part = jobs.run(judge_draws, *task) if apart else judge_draws(*task)
            if apart:
                yield done  # A caller that was stopped meanwhile ends here, and its figures stay.
            self.parts[number : number + 1] = [part]  # Two callers may both have done it.
            yield (done := done + len(chunk))

    @property
    def view(self) -> ResamplingView:
        """The view of the draws so far. There must be at least one."""
        return resampling_view(self.decision, self.parts, self.seed)
