"""The graph of head-to-head contests, with its Smith set."""

import math
from dataclasses import dataclass

import numpy as np
from markupsafe import Markup

from consent_core.engine.model.message import Message, msg, tr
from consent_core.engine.model.profile import Ints
from consent_core.engine.rules import Decision, Verdict
from consent_core.engine.rules.contests import Contests, Dominance, Staged
from consent_core.explanation.terms import option_list
from consent_core.ui.style import short_names, svg, wide_and_narrow
from consent_core.ui.table import Table
from consent_core.ui.templates import fill

_IN_A_RING, _MOST = 7, 20


@dataclass(frozen=True)
class ContestGraph:
    """One option's contests with their counts, and faint arrows for those among the others."""

    decision: Decision
    option: int
    among: tuple[int, ...]
    counts: Ints
    dominated_by: tuple[int, ...] = ()
    top: tuple[int, ...] = ()
    """The Smith set, if the rule goes by it."""

    @property
    def rivals(self) -> list[int]:
        """The other options: those that decide the verdict first, then by their margin."""
        c, verdicts, beaten = self.option, self.decision.verdicts, self.dominated_by
        others, margins = (d for d in self.among if d != c), self.counts[c] - self.counts[:, c]
        return sorted(others, key=lambda d: (d not in beaten, not verdicts[d].consent, margins[d]))

    @property
    def caption(self) -> Message:
        """The caption: how the option fares in its contests, and how to read the picture."""
        c = self.option
        wins = sum(int(self.counts[c, d] > self.counts[d, c]) for d in self.rivals)
        name = self.decision.profile.options[c]
        own = msg("contests-caption", name=name, wins=wins, contests=len(self.rivals))
        ring, hidden = len(self.among) <= _IN_A_RING, max(0, len(self.among) - _MOST)
        smith = option_list(self.decision.profile, self.top)
        top = msg("contests-top", options=smith, rest=len(self.among) - len(self.top))
        key = msg("contests-key", ring=ring, hidden=hidden)
        return msg("contests-described", own=own, top=top if self.top else "", key=key)

    def html(self) -> Markup:
        """Draw a few options as a ring of arrows, and more as a grid of who beats whom."""
        if len(self.among) <= _IN_A_RING:
            return wide_and_narrow(self._ring)
        names = short_names(self.decision.profile.options, 26)
        return fill("contest-grid.html", graph=self, ranked=self._ranked(), names=names)

    def _ring(self, width: int) -> str:
        """Return a ring of options, with an arrow from each to those that it beats or ties with."""
        half, height = (70, 280) if width > 500 else (48, 380)
        across, up = min(width / 2 - half - 3, 300), height / 2 - 22
        angles = np.linspace(0, 2 * np.pi, len(self.among), endpoint=False)
        places = width / 2 + np.sin(angles) * across + 1j * (height / 2 - np.cos(angles) * up)
        at = dict(zip([self.option, *self.rivals], places.tolist(), strict=True))
        names = short_names(self.decision.profile.options, int(half / 2.4))
        ring = fill("contest-ring.html", graph=self, at=at, half=half, names=names, tip=_tip)
        return svg(width, height, self.table().summary(_IN_A_RING), [ring])

    def _ranked(self) -> list[int]:
        """Order the options by the contests that they win, so that the Smith set comes first."""
        among = list(self.among)
        margins = (self.counts - self.counts.T)[np.ix_(among, among)]
        scores = dict(zip(among, np.sign(margins).sum(axis=1).tolist(), strict=True))
        ranked = sorted(among, key=lambda d: -scores[d])
        shown = {self.option, *[d for d in ranked if d != self.option][: _MOST - 1]}
        return [d for d in ranked if d in shown]

    def table(self) -> Table:
        """Return every contest of the option."""
        c, names, rows = self.option, self.decision.profile.options, []
        for d in self.rivals:
            own, other = int(self.counts[c, d]), int(self.counts[d, c])
            result = "wins" if own > other else "loses" if own < other else "ties"
            words = tr("contests-result", result=result, dominated=d in self.dominated_by)
            rows.append((names[d], f"{own:,}", f"{other:,}", words))
        head = [tr(f"contests-head-{key}") for key in ("against", "own", "other", "result")]
        return Table(tr("contests-title", name=names[c]), head, rows)


def contest_graph(decision: Decision, verdict: Verdict) -> ContestGraph | None:
    """Return the graph behind a verdict, if contests have a part in it."""
    evidence = verdict.evidence
    part = evidence.contests if isinstance(evidence, Staged) else evidence
    if isinstance(part, Contests) and len(part.among) > 1:
        return ContestGraph(decision, part.option, part.among, part.counts, top=part.top)
    if isinstance(part, Dominance) and len(part.counts) > 1:
        everyone = tuple(range(len(part.counts)))
        return ContestGraph(decision, part.option, everyone, part.counts, part.dominated_by)
    return None


def _tip(start: complex, end: complex, half: float) -> tuple[complex, float]:
    """Return where an arrow meets the box around ``end``, and its angle in degrees."""
    way = end - start
    inset = min((half + 3) / (abs(way.real) or 1e-9), 22 / (abs(way.imag) or 1e-9))
    return end - way * inset, math.degrees(math.atan2(way.imag, way.real))
