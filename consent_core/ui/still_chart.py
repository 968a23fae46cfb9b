"""Our Plotly figures as plain markup, for files that cannot carry the library's 4 MB.

It knows what ``render.chart`` makes: lines, a filled staircase, marks, level bars and labels. All
is placed in shares of the plot, so a figure fits any width without a script.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from html import unescape
from itertools import pairwise
from typing import Any

from markupsafe import Markup

from consent_core.engine.model.exact import local_text, percent
from consent_core.ui.chart import Chart, Spec
from consent_core.ui.style import text_width
from consent_core.ui.templates import fill

_DASHES = {"dash": "9 6", "dot": "2 5", "dashdot": "9 4 2 4", "longdash": "16 7"}
_SIGNS = {"circle": "●", "x": "✕", "triangle-up": "▲"}
_UNITS = 1000


@dataclass(frozen=True)
class _Axis:
    spec: Spec
    low: float
    high: float

    def at(self, value: float) -> float:
        """Return a value's place, in percent of the plot."""
        return round(100 * (value - self.low) / (self.high - self.low), 2)

    @property
    def ticks(self) -> list[tuple[float, str]]:
        """Each tick's place and words."""
        if "tickvals" in self.spec:
            pairs = zip(self.spec["tickvals"], self.spec["ticktext"], strict=True)
            return [(self.at(value), unescape(words)) for value, words in pairs]
        steps = (Fraction(digit * 10**power, 100) for power in range(12) for digit in (1, 2, 5))
        step = next(each for each in steps if (self.high - self.low) / each <= 7)
        values = [k * step for k in range(math.ceil(self.low / step), int(self.high / step) + 1)]
        shares = self.spec.get("tickformat", "").endswith("%")
        return [(self.at(float(v)), percent(v) if shares else local_text(v, 2)) for v in values]


def _each(value: Any, count: int) -> list[Any]:
    """Plotly takes one value for all points, or a list."""
    return value if isinstance(value, list) else [value] * count


def _line(trace: Spec, x: _Axis, y: _Axis) -> Spec:
    points = list(zip(trace["x"], trace["y"], strict=True))
    if trace["line"].get("shape") == "hv":
        points = [points[0], *(p for a, b in pairwise(points) for p in ((b[0], a[1]), b))]
    elif len(points) > 2:  # Of a curve, keep every fourth point, and both sides of a jump.
        jumps = {k for k, (a, b) in enumerate(pairwise(points)) if abs(a[1] - b[1]) > 0.02}
        last = len(points) - 1
        points = [p for k, p in enumerate(points) if {k, k - 1} & jumps or k % 4 == 0 or k == last]
    if trace.get("fill"):
        points.append((points[-1][0], 0))
    scale = _UNITS / 100
    path = " ".join(f"{x.at(a) * scale:.0f},{_UNITS - y.at(b) * scale:.0f}" for a, b in points)
    return {
        "path": f"M{path}",
        "name": unescape(trace["name"]),
        "colour": trace["line"]["color"],
        "width": trace["line"]["width"],
        "dash": _DASHES.get(trace["line"].get("dash", ""), "none"),
        "fill": trace.get("fillcolor", "none"),
    }


def _marks(trace: Spec, x: _Axis, y: _Axis) -> Iterator[Spec]:
    marker, count = trace["marker"], len(trace["x"])
    looks = (marker["symbol"], marker["color"], trace.get("text", ""), trace.get("textposition"))
    columns = (_each(look, count) for look in looks)
    for a, b, symbol, colour, text, side in zip(trace["x"], trace["y"], *columns, strict=True):
        look = {"sign": _SIGNS[symbol], "colour": colour, "text": unescape(text), "side": side}
        yield {"x": x.at(a), "y": y.at(b), **look}


def _bars(trace: Spec, x: _Axis, y: _Axis) -> Iterator[Spec]:
    columns = (trace["x"], trace["y"], trace["marker"]["color"], trace["text"])
    for length, row, colour, text in zip(*columns, strict=True):
        box = {"x": x.at(length), "y": y.at(row - 0.4), "height": y.at(y.low + 0.8)}
        yield {**box, "colour": colour, "text": unescape(text)}


def plot_html(spec: Spec) -> Markup:
    """Return a figure that fills the element around it."""
    layout, traces = spec["layout"], spec["data"]
    rows = max((len(trace["y"]) for trace in traces if trace["type"] == "bar"), default=0)
    x = _Axis(layout["xaxis"], *layout["xaxis"]["range"])
    y = _Axis(layout["yaxis"], *layout["yaxis"].get("range", (-0.5, rows - 0.5)))
    margin = layout["margin"]
    if layout["yaxis"]["automargin"]:
        names = max((text_width(words) for _, words in y.ticks), default=0) * 13
        titled = bool(layout["yaxis"]["title"]["text"])
        margin = {"l": round(names) + (34 if titled else 12), "r": 14, "t": 18, "b": 48}
    lines = [_line(trace, x, y) for trace in traces if trace.get("mode") == "lines"]
    marked = (trace for trace in traces if "markers" in trace.get("mode", ""))
    return fill(
        "plot.html",
        x=x,
        y=y,
        margin=margin,
        lines=lines,
        marks=[mark for trace in marked for mark in _marks(trace, x, y)],
        bars=[bar for trace in traces if trace["type"] == "bar" for bar in _bars(trace, x, y)],
        rules=[x.at(shape["x0"]) for shape in layout.get("shapes", ())],
        labels=[
            (
                x.at(each["x"]),
                y.at(each["y"]),
                each["xanchor"],
                each["bordercolor"],
                each["text"].split("<br>"),
            )
            for each in layout.get("annotations", ())
        ],
        legend=lines if layout.get("showlegend", True) else [],
    )


def chart_html(chart: Chart, note: object = "", level: int = 2) -> Markup:
    """Return a chart under its finding, with the same facts in words for those who cannot see it."""
    return fill(
        "chart.html",
        chart=chart,
        plot=plot_html(chart.spec),
        height=min(chart.spec["layout"]["height"], 640),
        note=note,
        level=level,
    )
