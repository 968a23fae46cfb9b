"""What the Plotly figures share. They are plain data, so the core never imports Plotly."""

from collections.abc import Sequence
from dataclasses import dataclass
from html import escape
from typing import Any

import numpy as np

from consent_core.ui.style import clipped, text_width
from consent_core.ui.table import Table

Spec = dict[str, Any]


@dataclass(frozen=True)
class Chart:
    """A figure, a title that states its finding, and the same facts as a table."""

    title: str
    spec: Spec
    table: Table


def plot_text(text: str, width: float = 1000) -> str:
    """Escape text so that Plotly shows it as typed.

    Plotly reads HTML, and the app's theme rewrites ``#`` codes.
    """
    return escape(clipped(text, width), quote=False).replace("#", "&#35;").replace("$", "&#36;")


def figure(data: list[Spec], height: int = 380, **layout: Any) -> Spec:
    """Return a Plotly figure with these traces in our common layout."""
    common: Spec = {
        "height": height,
        "margin": {"l": 8, "r": 8, "t": 28, "b": 8},
        "font": {"size": 14},
        "dragmode": False,
        "legend": {"orientation": "h", "yref": "container", "y": 0, "yanchor": "bottom", "x": 0},
    }
    return {"data": data, "layout": common | layout}


def axis(title: str, **more: Any) -> Spec:
    """Return an axis that does not zoom under a scrolling thumb."""
    return {"title": {"text": title}, "fixedrange": True, "automargin": True, **more}


def line(name: str, x: Sequence[Any], y: Sequence[Any], colour: str, **style: Any) -> Spec:
    """Return a line with an entry in the legend."""
    return {
        "type": "scatter",
        "mode": "lines",
        "name": name,
        "x": list(x),
        "y": list(y),
        "line": {"color": colour, "width": 2.5, **style},
        "hoverinfo": "name",
    }


def point_labels(points: Sequence[tuple[float, float]], names: Sequence[str], wide: bool) -> Spec:
    """Names for points in the unit square, placed so that none overlap even on a phone.

    A name that finds no room is left to the tooltip and the table. A ``wide`` figure is for a
    notebook or a paper, and has room for longer names.
    """
    pixels, most = (600, 16) if wide else (270, 8)
    width, high = pixels / 13, 0.065
    taken = [(x - 0.02, x + 0.02, y - 0.02, y + 0.02) for x, y in points]
    texts, positions = [], []
    for (x, y), name in zip(points, names, strict=True):
        long = text_width(clipped(name, most)) / width
        boxes = {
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
        texts.append(plot_text(name, most) if free else "")
        positions.append(next(iter(free or boxes)))
        taken += [boxes[position] for position in free[:1]]
    return {
        "text": texts,
        "textposition": positions,
        "textfont": {"size": 13, "shadow": "auto"},
        "cliponaxis": False,
    }


def line_labels(lines: Sequence[Spec]) -> list[Spec]:
    """Label rising lines in the unit square. Each box touches its line with a corner.

    A box goes where it covers the least of any line or other box, as measured for a phone.
    """
    paths = [np.column_stack([_densely(each["x"]), _densely(each["y"])]) for each in lines]
    points, labels = np.vstack(paths)[::2], []
    boxes: list[tuple[Any, Any]] = []
    for path, each in zip(paths, lines, strict=True):
        rows = each["name"].split("<br>")
        size = np.array([(max(map(text_width, rows)) * 12 + 8) / 290, (len(rows) * 15 + 6) / 178])
        spots = path[::8]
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
        (x, y), is_above = corners[best].tolist(), best < len(spots)
        anchors = (
            {"xanchor": "right", "yanchor": "bottom"}
            if is_above
            else {"xanchor": "left", "yanchor": "top"}
        )
        look = {"bordercolor": each["line"]["color"], "borderwidth": 2, "font": {"size": 12}}
        labels.append({"x": x, "y": y, "text": each["name"], "showarrow": False, **anchors, **look})
    return labels


def _densely(values: Sequence[float]) -> Any:
    """Points along a line, its jumps included."""
    places = np.arange(len(values))
    return np.interp(np.linspace(0, len(values) - 1, 4 * len(values) - 3), places, values)
