"""Draw a metric as a dot plot, with a panel for each model and a row for each rule."""

import math
from dataclasses import dataclass, field
from typing import Any

from markupsafe import Markup

from consent_core.engine.model.message import Message, msg, tr
from consent_core.engine.rules import RULES
from consent_core.lab import measures
from consent_core.lab.measures import Interval, Summary, figure_text, metric_name
from consent_core.ui.style import (
    BLOCKED,
    GREY,
    RULE_COLOURS,
    clipped,
    svg,
    svg_text,
    wide_and_narrow,
)
from consent_core.ui.table import Table

_ROW, _LABEL, _FIGURE = 17, 74, 44
_ALARM = f'fill="{BLOCKED}" font-weight="700"'


@dataclass(frozen=True)
class DotPlot:
    """A plot of our values with their confidence intervals, and the paper's values beside them."""

    summary: Summary
    metric: str
    paper: dict[tuple[str, str], float] = field(default_factory=dict)
    warning: str = ""
    """A warning that the run was stopped. Only a saved file needs it, since the page shows its own."""
    published: bool = False
    """Whether the dots show only the paper's values."""

    @property
    def panels(self) -> dict[str, dict[str, Interval]]:
        """The intervals by model, and then by rule."""
        panels: dict[str, dict[str, Interval]] = {}
        for (model, rule, metric), interval in self.summary.items():
            if metric == self.metric:
                panels.setdefault(model, {})[rule] = interval
        return panels

    @property
    def _figures(self) -> dict[tuple[str, str], Interval]:
        """The intervals by model and the rule's name."""
        panels = self.panels.items()
        return {(model, RULES[rule].name): panel[rule] for model, panel in panels for rule in panel}

    def table(self) -> Table:
        """Return the plotted values as a table."""
        rows = [(*at, measures.interval_text(each)) for at, each in self._figures.items()]
        head = [tr(f"lab-column-{key}") for key in ("model", "rule", "value")]
        return Table(str(metric_name(self.metric)), head, rows)

    @property
    def caption(self) -> Message:
        """A caption that says where the metric is lowest and where it is highest."""
        figures = {at: interval[0] for at, interval in self._figures.items()}
        low, high = (
            msg("lab-extreme", value=figure_text(figures[at], 2), model=at[0], rule=at[1])
            for at in (min(figures, key=figures.__getitem__), max(figures, key=figures.__getitem__))
        )
        if len(set(figures.values())) == 1:
            value = figure_text(max(figures.values()), 2)
            return msg("lab-finding-level", metric=metric_name(self.metric), value=value)
        found = msg("lab-finding", metric=metric_name(self.metric), low=low, high=high)
        return msg("lab-published", finding=found) if self.published else found

    def html(self) -> Markup:
        return wide_and_narrow(self.svg)

    def svg(self, width: int = 900, titled: bool = False) -> str:
        """Return the plot as SVG of the given width. ``titled`` adds the title and the warning, for a file."""
        panels, across = self.panels, max(1, min(len(self.panels), width // 290))
        ends = [v for interval in self._figures.values() for v in interval if math.isfinite(v)]
        low, high = math.floor(min([0, *ends])), min(10, math.ceil(max([1, *ends])))
        wide, tall = width / across, 50 + _ROW * max(map(len, panels.values()), default=0)
        parts, top = [], 0
        if titled:
            parts, top = [svg_text(0, 16, str(metric_name(self.metric)), 17)], 28
        if titled and self.warning:
            parts.append(svg_text(0, top + 10, self.warning, 14, _ALARM))
            top += 24
        for k, (model, panel) in enumerate(panels.items()):
            shapes = self._panel(model, panel, wide - 14, low, high)
            x, y = k % across * wide, top + k // across * tall
            parts.append(f'<g transform="translate({x:.0f} {y})">{"".join(shapes)}</g>')
        height = top + math.ceil(len(panels) / across) * tall + 18
        key = "lab-key-with-paper" if self._papers else "lab-key"
        legend = tr("lab-key-published" if self.published else key)
        parts.append(svg_text(0, height - 5, legend, 12.5, 'xml:space="preserve"'))
        return svg(width, height, self.table().summary(16), parts)

    @property
    def _papers(self) -> dict[tuple[str, str], float]:
        return self.paper if self.metric == "consent_share" else {}

    def _panel(
        self, model: str, panel: dict[str, Interval], width: float, low: int, high: int
    ) -> list[str]:
        def x(value: float) -> float:
            share = (min(value, high) - low) / (high - low)
            return round(_LABEL + share * (width - _LABEL - _FIGURE), 1)

        bottom = 24 + _ROW * len(panel)
        shapes = [svg_text(0, 14, clipped(model, width / 14), 14, 'font-weight="700"')]
        for tick in (low, (low + high) / 2, high):
            shapes.append(f'<path d="M{x(tick)} 20V{bottom}" stroke="{GREY}" opacity=".35"/>')
            shapes.append(svg_text(x(tick), bottom + 12, f"{tick:g}", 11, 'text-anchor="middle"'))
        for row, (rule, interval) in enumerate(panel.items()):
            y, colour = 31 + row * _ROW, RULE_COLOURS.get(rule, GREY)
            theirs = self._papers.get((model, rule))
            figure, look = figure_text(interval[0], 2), 'text-anchor="end"'
            if theirs is not None and measures.differs(interval, theirs):
                figure, look = f"≠ {figure}", f"{look} {_ALARM}"
            shapes += [
                svg_text(0, y + 4, RULES[rule].name, 12),
                f'<path d="M{x(interval[1])} {y}H{x(interval[2])}" stroke="{colour}" stroke-width="3"/>',
                f'<circle cx="{x(interval[0])}" cy="{y}" r="4" fill="{colour}"/>',
                svg_text(width, y + 4, figure, 12, look),
            ]
            if theirs is not None:
                diamond = f"M{x(theirs)} {y - 6}l6 6l-6 6l-6 -6z"
                shapes.append(f'<path d="{diamond}" fill="none" stroke="currentColor"/>')
        return shapes


def published_plot(paper: dict[str, Any]) -> DotPlot | None:
    """Plot only the paper's values, to be shown before a run. Return None if there are none."""
    figures = {
        (model, rule, "consent_share"): (share, share, share)
        for (model, rule), share in measures.papers_shares(paper).items()
    }
    return DotPlot(figures, "consent_share", published=True) if figures else None
