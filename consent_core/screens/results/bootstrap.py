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
from consent_core.engine.model.message import Message, Percent, listed, msg, percents, sentences, tr
from consent_core.engine.rules import Decision
from consent_core.engine.rules.bootstrap import MAX_DRAWS, Draws, chunks, judge_draws
from consent_core.explanation.warnings import ballot_warnings, estimated
from consent_core.ui.style import verdict_text
from consent_core.ui.table import Table
from consent_core.ui.templates import fill

CONFIDENCE = Fraction(95, 100)
_FEW_PEOPLE, _MOST_DRAWN = 30, 40


@dataclass(frozen=True)
class Chance:
    """One option's results over all the draws."""

    name: str
    consent: bool
    """The verdict on the real ballots."""
    share: Fraction
    """The share of the draws in which it has consent."""
    endowment: float
    low: float
    high: float

    @property
    def certainty(self) -> Fraction:
        """The share of the draws that give the real verdict."""
        return self.share if self.consent else 1 - self.share

    @property
    def is_shaky(self) -> bool:
        return self.certainty < CONFIDENCE

    @property
    def texts(self) -> tuple[str, str, str]:
        """The chance of consent, ω* and its interval, as they are shown."""
        omega, low, high = (
            "∞" if value == math.inf else local_text(Fraction(value), 2, padded=True)
            for value in (self.endowment, self.low, self.high)
        )
        return str(percents(self.share)[0]), omega, tr("sample-range", low=low, high=high)


class ResamplingView:
    """The results of some bootstrap draws. Each interval ends at values from the draws, without interpolation."""

    def __init__(self, decision: Decision, parts: Sequence[Draws], seed: int) -> None:
        consent = np.concatenate([part.consent for part in parts])
        endowments = np.sort(np.concatenate([part.endowments for part in parts]), axis=0)
        draws, profile = len(consent), decision.profile
        outside = math.floor(draws * (1 - CONFIDENCE) / 2)
        shares = (Fraction(times, draws) for times in consent.sum(axis=0).tolist())
        ends = endowments[[outside, -1 - outside]].T.tolist()
        self.rows = [
            Chance(verdict.name, verdict.consent, share, float(verdict.critical_endowment), *pair)
            for verdict, share, pair in zip(decision.verdicts, shares, ends, strict=True)
        ]
        same = Fraction(int((consent == [row.consent for row in self.rows]).all(1).sum()), draws)
        people = len(profile.counts) if profile.is_weighted else profile.voters
        self.draws, self.seed, self.warnings = draws, seed, ballot_warnings(decision)
        self.method = (
            msg("sample-same-list", share=percents(same)[0]),
            msg("sample-method", draws=draws, people=people, seed=str(seed)),
            msg("sample-interval", confidence=Percent(CONFIDENCE)),
        )
        self.cautions = [msg("sample-only-samples")]
        if people < _FEW_PEOPLE:
            self.cautions.append(msg("sample-few"))
        if estimated(profile):
            self.cautions.append(msg("sample-estimates-fixed"))

    @property
    def finding(self) -> Message:
        """A sentence that says which verdicts another sample could reverse."""
        if not (shaky := [row.name for row in self.rows if row.is_shaky]):
            return msg("sample-firm", confidence=Percent(CONFIDENCE))
        named = len(shaky) <= 4 and sum(map(len, shaky)) <= 70
        options = listed(shaky) if named else msg("common-options", count=len(shaky))
        return msg("sample-shaky", options=options)

    def as_json(self) -> dict[str, Any]:
        """Return what ``--bootstrap`` adds to a decision's JSON."""
        options = []
        for row in self.rows:
            ends = ["inf" if end == math.inf else end for end in (row.low, row.high)]
            figures = {"chance_of_consent": float(row.share), "critical_endowment_interval": ends}
            options.append({"name": row.name, **figures})
        method = {"draws": self.draws, "seed": self.seed, "confidence": float(CONFIDENCE)}
        return method | {"note": sentences(self.cautions), "options": options}

    def table(self) -> Table:
        """Return the results as a table, with a row for each option."""
        rows = [(row.name, verdict_text(row.consent), *row.texts) for row in self.rows]
        verdicts = tr("chart-option"), tr("chart-verdict")
        head = (*verdicts, tr("sample-chance"), "ω*", tr("sample-bounds"))
        return Table(str(self.finding), head, rows)

    def html(self) -> Markup:
        """Draw each option's chance as a bar. A long list shows only the least certain options."""
        unsure = sorted(self.rows, key=lambda row: row.certainty)[:_MOST_DRAWN]
        return fill("resampling.html", view=self, rows=sorted(unsure, key=lambda row: -row.share))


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

    def steps(self, in_workers: bool = False) -> Iterator[int]:
        """Run the remaining chunks, and yield :attr:`done` after each."""
        # The copy of the profile has no cached measures, for which a worker has no use.
        profile, rule, done = replace(self.decision.profile), self.decision.spec, self.done
        for number, chunk in list(enumerate(chunks(profile, rule, self.draws)))[len(self.parts) :]:
            task = profile, rule, self.seed, chunk
            part = jobs.run(judge_draws, *task) if in_workers else judge_draws(*task)
            if in_workers:
                yield done  # A caller that was stopped meanwhile exits here, and keeps its results.
            self.parts[number : number + 1] = [part]  # Two callers may both have done it.
            yield (done := done + len(chunk))

    @property
    def view(self) -> ResamplingView:
        """The view of the draws so far. There must be at least one."""
        return ResamplingView(self.decision, self.parts, self.seed)
