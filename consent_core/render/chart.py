"""What the Plotly figures share. They are plain data, so the core never imports Plotly."""

from collections.abc import Sequence
from dataclasses import dataclass
from html import escape
from typing import Any

from consent_core.render.style import clipped, text_width
from consent_core.render.table import Table

Spec = dict[str, Any]


@dataclass(frozen=True)
class Chart:
    """A figure, a title that states its finding, and the same facts as a table."""

    title: str
    spec: Spec
    table: Table

    def marked(self, words: str) -> Spec:
        """The figure with a mark in its corner, so that a saved picture has it too."""
        corner = {"xref": "paper", "yref": "paper", "x": 0, "y": 1, "yshift": 22}
        notes = [
            *self.spec["layout"].get("annotations", ()),
            corner | {"text": words, "showarrow": False},
        ]
        return self.spec | {"layout": self.spec["layout"] | {"annotations": notes}}


def plot_text(text: str, width: float = 1000) -> str:
    """Text that Plotly shows as typed: it reads HTML, and the app's theme rewrites ``#`` codes."""
    return escape(clipped(text, width), quote=False).replace("#", "&#35;").replace("$", "&#36;")


def figure(data: list[Spec], height: int = 380, **layout: Any) -> Spec:
    """Traces in our common layout."""
    common: Spec = {
        "height": height,
        "margin": {"l": 8, "r": 8, "t": 28, "b": 8},
        "font": {"size": 14},
        "dragmode": False,
        "legend": {"orientation": "h", "yref": "container", "y": 0, "yanchor": "bottom", "x": 0},
    }
    return {"data": data, "layout": common | layout}


def axis(title: str, **more: Any) -> Spec:
    """An axis that does not zoom under a scrolling thumb."""
    return {"title": {"text": title}, "fixedrange": True, "automargin": True, **more}


def line(name: str, x: Sequence[Any], y: Sequence[Any], colour: str, **style: Any) -> Spec:
    """A line with an entry in the legend."""
    return {
        "type": "scatter",
        "mode": "lines",
        "name": name,
        "x": list(x),
        "y": list(y),
        "line": {"color": colour, "width": 2.5, **style},
        "hoverinfo": "name",
    }


def point_labels(points: Sequence[tuple[float, float]], names: Sequence[str]) -> Spec:
    """Names for points in the unit square, placed so that none overlap even on a phone.

    A name that finds no room is left to the tooltip and the table.
    """
    width, high = 270 / 13, 0.065
    taken = [(x - 0.02, x + 0.02, y - 0.02, y + 0.02) for x, y in points]
    texts, positions = [], []
    for (x, y), name in zip(points, names, strict=True):
        long = text_width(clipped(name, 8)) / width
        boxes = {  # not shown
            "top center": (x - long / 2, x + long / 2, y + 0.025, y + 0.025 + high),
            "middle right": (x + 0.03, x + 0.03 + long, y - high / 2, y + high / 2),
            "middle left": (x - 0.03 - long, x - 0.03, y - high / 2, y + high / 2),
            "bottom center": (x - long / 2, x + long / 2, y - 0.025 - high, y - 0.025),
        }
        free = [
            position
            for position, (a, b, c, d) in boxes.items()
            if len(points) <= 30
            and -0.02 <= a < b <= 1.04
            and not any(a < q and p < b and c < s and r < d for p, q, r, s in taken)
        ]
        texts.append(plot_text(name, 8) if free else "")
        positions.append(next(iter(free or boxes)))
        taken += [boxes[position] for position in free[:1]]
    return {
        "text": texts,
        "textposition": positions,
        "textfont": {"size": 13, "shadow": "auto"},
        "cliponaxis": False,
    }
