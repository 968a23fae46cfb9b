"""The graph of head-to-head contests."""

import math
from dataclasses import dataclass
from typing import Any

from consent_core.model.message import Message, msg, tr
from consent_core.model.profile import Ints
from consent_core.render.names import short_names
from consent_core.render.style import BLOCKED, GREY, svg, svg_text, two_lines
from consent_core.render.table import Table
from consent_core.rules import Decision, Verdict
from consent_core.rules.contests import Contests, Dominance, Staged

_MOST = 7


@dataclass(frozen=True)
class ContestGraph:
    """One option's contests with their counts, and faint arrows for those among the others."""

    decision: Decision
    option: int
    among: tuple[int, ...]
    counts: Ints
    dominated_by: tuple[int, ...] = ()

    @property
    def rivals(self) -> list[int]:
        """The other options: those that decide the verdict first, then by their margin."""
        c, verdicts = self.option, self.decision.verdicts
        return sorted(
            (d for d in self.among if d != c),
            key=lambda d: (
                d not in self.dominated_by,
                not verdicts[d].consent,
                self.counts[c, d] - self.counts[d, c],
            ),
        )

    @property
    def caption(self) -> Message:
        """How its contests go."""
        c = self.option
        wins = sum(int(self.counts[c, d] > self.counts[d, c]) for d in self.rivals)
        name = self.decision.profile.options[c]
        return msg("contests-caption", name=name, wins=wins, contests=len(self.rivals))

    def _graph(self) -> Any:
        import networkx as nx

        shown = [self.option, *self.rivals[: _MOST - 1]]
        graph = nx.DiGraph()
        graph.add_nodes_from(shown)
        graph.add_edges_from(
            (c, d)
            for c in shown
            for d in shown
            if c != d and self.counts[c, d] >= self.counts[d, c]
        )
        return graph

    def svg(self, width: int = 900) -> str:
        """The picture, laid out for a wide or a narrow screen."""
        import networkx as nx

        graph, wide = self._graph(), width > 500
        half, height = (70, 300) if wide else (48, 400)
        reach = min(width / 2 - half - 3, 300), (height - 60) / 2 - 12
        at = {
            node: (width / 2 + float(y) * reach[0], height / 2 - 18 - float(x) * reach[1])
            for node, (x, y) in nx.circular_layout(graph).items()
        }
        arrows, scores = [], []
        for c, d in graph.edges:
            own, tie = self.option in (c, d), graph.has_edge(d, c)
            colour = (
                GREY if not own else BLOCKED if d == self.option and not tie else "currentColor"
            )
            arrows.append(_arrow(at[c], at[d], half, colour, own))
            if own and (c == self.option or not tie):
                start, end = at[self.option], at[c + d - self.option]
                x, y = (a + (b - a) * 0.55 for a, b in zip(start, end, strict=True))
                scores.append(_score(x, y, f"{self.counts[c, d]:,} : {self.counts[d, c]:,}"))
        nodes = [self._node(node, *at[node], half) for node in graph]
        hidden = len(self.among) - len(graph)
        key = tr("contests-key", hidden=hidden)
        note = svg_text(width / 2, height - 4, key, 13 if wide else 12, 'text-anchor="middle"')
        return svg(width, height, self.table().summary(_MOST), [*arrows, *scores, *nodes, note])

    def _node(self, option: int, x: float, y: float, half: float) -> str:
        verdict, focus = self.decision.verdicts[option], option == self.option
        name = short_names(self.decision.profile.options, int(half / 2.4))[option]
        lines = two_lines(f"{'✓' if verdict.consent else '✕'} {name}", (2 * half - 10) / 13)
        style = f'text-anchor="middle" fill="#1b1e24" font-weight="{700 if focus else 400}"'
        top = y + 5 - (len(lines) - 1) * 7
        return (
            f'<rect x="{x - half:.1f}" y="{y - 18:.1f}" width="{2 * half}" height="36" rx="8" '
            f'fill="#fff" stroke="{GREY}" stroke-width="{4 if focus else 2}"/>'
        ) + "".join(svg_text(x, top + 14 * k, line, 13, style) for k, line in enumerate(lines))

    def table(self) -> Table:
        """Every contest of the option."""
        c, names, rows = self.option, self.decision.profile.options, []
        for d in self.rivals:
            own, other = int(self.counts[c, d]), int(self.counts[d, c])
            result = "wins" if own > other else "loses" if own < other else "ties"
            words = tr("contests-result", result=result, dominated=d in self.dominated_by)
            rows.append((names[d], f"{own:,}", f"{other:,}", words))
        head = [tr(f"contests-head-{key}") for key in ("against", "own", "other", "result")]
        return Table(tr("contests-title", name=names[c]), head, rows)


def contest_graph(decision: Decision, verdict: Verdict) -> ContestGraph | None:
    """The graph behind a verdict, if contests have a part in it."""
    evidence = verdict.evidence
    part = evidence.contests if isinstance(evidence, Staged) else evidence
    if isinstance(part, Contests) and len(part.among) > 1:
        return ContestGraph(decision, part.option, part.among, part.counts)
    if isinstance(part, Dominance) and len(part.counts) > 1:
        everyone = tuple(range(len(part.counts)))
        return ContestGraph(decision, part.option, everyone, part.counts, part.dominated_by)
    return None


def _arrow(
    start: tuple[float, float], end: tuple[float, float], half: float, colour: str, bold: bool
) -> str:
    dx, dy = end[0] - start[0], end[1] - start[1]
    inset = min((half + 3) / (abs(dx) or 1e-9), 22 / (abs(dy) or 1e-9))
    x, y = end[0] - dx * inset, end[1] - dy * inset
    return (
        f'<g stroke="{colour}" fill="{colour}" opacity="{1 if bold else 0.45}">'
        f'<path d="M{start[0]:.1f} {start[1]:.1f}L{x:.1f} {y:.1f}" stroke-width="{1 + bold}"/>'
        f'<path d="M0 0L-11 -5V5Z" transform="translate({x:.1f} {y:.1f}) '
        f'rotate({math.degrees(math.atan2(dy, dx)):.1f})"/></g>'
    )


def _score(x: float, y: float, text: str) -> str:
    half = len(text) * 3.2 + 4
    return (
        f'<rect x="{x - half:.1f}" y="{y - 9:.1f}" width="{2 * half:.1f}" height="18" rx="9" '
        f'fill="#fff" stroke="{GREY}"/>'
    ) + svg_text(x, y + 4.5, text, 12, 'text-anchor="middle" fill="#1b1e24"')
