"""Charts as plain data. Plotly draws them, or a template does in files that cannot include Plotly's 4 MB."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from html import escape
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
from markupsafe import Markup

from consent_core.engine.model.exact import local_text, percent
from consent_core.ui.style import BLOCKED, CONSENT, GREY, clipped, text_width
from consent_core.ui.table import Table
from consent_core.ui.templates import fill

Spec = dict[str, Any]
"""A figure, or a part of one, as Plotly takes it."""
DASHES = {"solid": "none", "dash": "9 6", "dashdot": "9 4 2 4", "dot": "2 5", "longdash": "16 7"}
"""Plotly's names for dashed lines, with their patterns in SVG."""
LOOK_OF_VERDICT = {True: (CONSENT, "circle"), False: (BLOCKED, "x")}


def plot_text(text: str, width: float = 1000) -> str:
    """Escape text so that Plotly, which reads HTML and formulas, shows it as typed."""
    shown = escape(clipped(text, width), quote=False).replace("\n", "<br>")
    return shown.replace("#", "&#35;").replace("$", "&#36;")


def figure(data: list[Spec], height: int, **layout: Any) -> Spec:
    """Return a Plotly figure with these traces in our common layout."""
    legend = {"orientation": "h", "yref": "container", "y": 0, "yanchor": "bottom", "x": 0}
    margin = {"l": 8, "r": 8, "t": 28, "b": 8}
    common = {"margin": margin, "font": {"size": 14}, "dragmode": False, "legend": legend}
    return {"data": data, "layout": common | {"height": height} | layout}


@dataclass(frozen=True)
class Axis:
    """An axis. Without ``ends`` it fits the data, and without ``labels`` it has round ticks."""

    title: str
    ends: tuple[float, float] | None = None
    labels: Mapping[float, str] | None = None
    is_percent: bool = False

    def at(self, value: float) -> float:
        """Return a value's place in percent of the plot."""
        low, high = self.ends or (0, 1)
        return round(100 * (value - low) / (high - low), 2)

    @property
    def ticks(self) -> Mapping[float, str]:
        """The words at each tick."""
        if self.labels is not None:
            return self.labels
        low, high = self.ends or (0, 1)
        steps = (Fraction(digit * 10**power, 100) for power in range(12) for digit in (1, 2, 5))
        step = next(each for each in steps if (high - low) / each <= 7)
        values = [k * step for k in range(math.ceil(low / step), int(high / step) + 1)]
        return {float(v): percent(v) if self.is_percent else local_text(v, 2) for v in values}

    def plotly(self) -> Spec:
        # An axis with a fixed range does not zoom under a scrolling thumb.
        spec = {"title": {"text": plot_text(self.title)}, "fixedrange": True, "range": self.ends}
        if self.labels is None:
            return spec | {"tickformat": ".0%" if self.is_percent else ""}
        words = list(map(plot_text, self.labels.values()))
        return spec | {"tickvals": list(self.labels), "ticktext": words, "tickangle": 0}


@dataclass(frozen=True)
class Line:
    """A line, or with ``fill`` an area. A point of None starts another ring of the area."""

    name: str
    x: Sequence[Any]
    y: Sequence[Any]
    colour: str
    width: float = 2
    dash: str = "solid"
    fill: str = ""
    is_stairs: bool = False
    """Whether it is a step line, which runs horizontally from each point and is filled down to 0."""

    def path(self, x: Axis, y: Axis) -> str:
        """Return the line as an SVG path in a square of 1,000 units."""
        points = list(zip(self.x, self.y, strict=True))
        if self.is_stairs:
            steps = (point for a, b in pairwise(points) for point in ((b[0], a[1]), b))
            points = [points[0], *steps, (points[-1][0], 0)]
        elif len(points) > 2:  # Of a curve, keep every fourth point, and both sides of a jump.
            jumps = {k for k, (a, b) in enumerate(pairwise(points)) if abs(a[1] - b[1]) > 0.02}
            points = [p for k, p in enumerate(points) if {k, k - 1} & jumps or k % 4 == 0]
        return "M" + " ".join(f"{x.at(a) * 10:.0f},{1000 - y.at(b) * 10:.0f}" for a, b in points)

    def plotly(self) -> Spec:
        look = {"color": self.colour, "width": self.width, "dash": self.dash}
        spec = {"mode": "lines", "name": plot_text(self.name), "hoverinfo": "name"}
        if self.fill:
            spec |= {"fill": "tozeroy" if self.is_stairs else "toself", "fillcolor": self.fill}
        shape = "hv" if self.is_stairs else "linear"
        return spec | {"x": list(self.x), "y": list(self.y), "line": look | {"shape": shape}}


class Marker(NamedTuple):
    """A point, or the end of a horizontal bar, with a label on one ``side`` and a tooltip."""

    x: float
    y: float
    colour: str
    symbol: str = "circle"
    label: str = ""
    tooltip: str = ""
    side: str = "top center"


class LineLabel(NamedTuple):
    """A box with a line's name, whose corner touches the line from above or from below."""

    x: float
    y: float
    line: Line
    is_above: bool

    def plotly(self) -> Spec:
        across, up = ("right", "bottom") if self.is_above else ("left", "top")
        place = {"x": self.x, "y": self.y, "xanchor": across, "yanchor": up, "showarrow": False}
        look = {"bordercolor": self.line.colour, "borderwidth": 2, "font": {"size": 12}}
        return {"text": plot_text(self.line.name), **place, **look}


@dataclass(frozen=True)
class Plot:
    """Lines, markers or horizontal bars on two axes."""

    x: Axis
    y: Axis
    lines: Sequence[Line] = ()
    marks: Sequence[Marker] = ()
    bars: Sequence[Marker] = ()
    line_labels: Sequence[LineLabel] = ()
    upright: float | None = None
    """The x value of a vertical line across the bars, if there is one."""
    mark_size: int = 11
    height: int = 440
    margins: Mapping[str, int] | None = None
    """Fixed margins in pixels let a page lay its own marks over the plot, which has no legend."""
    is_map: bool = False
    """Whether both axes have the same scale."""

    def plotly(self) -> Spec:
        """Return the plot as a Plotly figure."""
        data, fitted = [line.plotly() for line in self.lines], {"automargin": not self.margins}
        if self.bars:
            look = {"orientation": "h", "textangle": 0, "insidetextanchor": "start"}
            data.append(_trace(self.bars) | {"type": "bar", **look})
        if self.marks:
            trace: Spec = _trace(self.marks) | {"mode": "markers+text", "cliponaxis": False}
            trace["marker"] |= {"size": self.mark_size, "symbol": [m.symbol for m in self.marks]}
            font = {"size": 13, "shadow": "auto"}
            data.append(trace | {"textposition": [m.side for m in self.marks], "textfont": font})
        layout: Spec = {
            "xaxis": self.x.plotly() | fitted,
            "yaxis": self.y.plotly() | fitted | ({"scaleanchor": "x"} if self.is_map else {}),
            "annotations": [label.plotly() for label in self.line_labels],
        }
        if self.margins:
            layout |= {"margin": self.margins, "showlegend": False}
        if self.upright is not None:
            ends = {"x0": self.upright, "x1": self.upright, "yref": "paper", "y0": 0, "y1": 1}
            line = {"type": "line", "line": {"color": GREY, "width": 3}, "layer": "below"}
            layout["shapes"] = [line | ends]
        return figure(data, self.height, **layout)

    def html(self) -> Markup:
        """Return the plot as markup without a script, which fills the element around it."""
        names = max(map(text_width, self.y.ticks.values()), default=0) * 13
        fitted = {"l": round(names) + (34 if self.y.title else 12), "r": 14, "t": 18, "b": 48}
        return fill("plot.html", plot=self, margin=self.margins or fitted, dashes=DASHES)


def _trace(marks: Sequence[Marker]) -> Spec:
    return {
        "x": [mark.x for mark in marks],
        "y": [mark.y for mark in marks],
        "marker": {"color": [mark.colour for mark in marks]},
        "text": [plot_text(mark.label) for mark in marks],
        "hovertext": [plot_text(mark.tooltip) for mark in marks],
        "hoverinfo": "text",
        "showlegend": False,
    }


@dataclass(frozen=True)
class Chart:
    """A title that states a finding, its figure, and the same facts as a table."""

    title: str
    plot: Plot | Spec
    """A figure that only Plotly can draw, such as a Sankey diagram, is given in Plotly's terms."""
    table: Table

    @property
    def spec(self) -> Spec:
        """The figure for Plotly."""
        return self.plot.plotly() if isinstance(self.plot, Plot) else self.plot


def chart_html(chart: Chart, note: object = "") -> Markup:
    """Draw a chart without Plotly, with the same facts in words for screen readers."""
    return fill("chart.html", chart=chart, note=note)


def labels_apart(marks: Sequence[Marker], top: float, wide: bool) -> list[Marker]:
    """Place the labels of marks between (0, 0) and (1, ``top``) so that none overlap, even on a phone.

    A label that finds no room is left to the tooltip and the table. A ``wide`` figure is for a
    notebook or a paper, and has room for longer names.
    """
    pixels, most = (600, 16) if wide else (270, 8)
    placed, high, points = [], 0.065, [(mark.x, mark.y / top) for mark in marks]
    taken = [(x - 0.02, x + 0.02, y - 0.02, y + 0.02) for x, y in points]
    for (x, y), mark in zip(points, marks, strict=True):
        label = clipped(mark.label, most)
        long = text_width(label) * 13 / pixels
        boxes = {
            "top center": (x - long / 2, x + long / 2, y + 0.025, y + 0.025 + high),
            "middle right": (x + 0.03, x + 0.03 + long, y - high / 2, y + high / 2),
            "middle left": (x - 0.03 - long, x - 0.03, y - high / 2, y + high / 2),
            "bottom center": (x - long / 2, x + long / 2, y - 0.025 - high, y - 0.025),
        }
        free = [
            side
            for side, (a, b, c, d) in boxes.items()
            if len(marks) <= 30
            and -0.02 <= a < b <= 1.04
            and not any(a < q and p < b and c < s and r < d for p, q, r, s in taken)
        ]
        placed.append(mark._replace(label=label, side=free[0]) if free else mark._replace(label=""))
        taken += [boxes[side] for side in free[:1]]
    return placed


def line_labels(lines: Sequence[Line]) -> list[LineLabel]:
    """Place a label on each rising line in the unit square, where it hides the least at a phone's width."""
    paths = [np.column_stack([_densely(line.x), _densely(line.y)]) for line in lines]
    points, labels, boxes = np.vstack(paths)[::2], [], list[tuple[Any, Any]]()
    for path, line in zip(paths, lines, strict=True):
        rows, spots = line.name.split("\n"), path[::8]
        size = np.array([(max(map(text_width, rows)) * 12 + 8) / 290, (len(rows) * 15 + 6) / 178])
        # Each spot has a box above it to the left, and one below it to the right.
        directions = np.repeat([(-1, 1), (1, -1)], len(spots), axis=0)
        corners = np.vstack([spots, spots]) + directions * 0.012
        centres = corners + directions * size / 2
        cost = (np.abs(centres[:, None] - points) < size / 2).all(axis=2).sum(axis=1).astype(float)
        cost += 1000 * (np.abs(centres - 0.5) + size / 2 > 0.5).any(axis=1)
        cost += np.abs(centres[:, 1] - 0.7) / 2
        for centre, other in boxes:
            cost += 1000 * (np.abs(centres - centre) < (size + other) / 2).all(axis=1)
        best = int(cost.argmin())
        boxes.append((centres[best], size))
        x, y = corners[best].tolist()
        labels.append(LineLabel(x, y, line, is_above=best < len(spots)))
    return labels


def _densely(values: Sequence[float]) -> Any:
    """Return points all along a line, its jumps included."""
    places = np.arange(len(values))
    return np.interp(np.linspace(0, len(values) - 1, 4 * len(values) - 3), places, values)
