"""Colours, and the measuring, shortening and escaping of text in pictures."""

import re
import unicodedata
from bisect import bisect_right
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from html import escape
from itertools import accumulate, pairwise
from typing import Any

from markupsafe import Markup

from consent_core.engine.model.message import tr

_RIGHT_TO_LEFT = re.compile("[\u0590-\u08ff\ufb1d-\ufdff]+(?: [\u0590-\u08ff\ufb1d-\ufdff]+)*")
CONSENT, BLOCKED, COIN, GREY = "#3d7fc6", "#d4502a", "#e6a800", "#8f897e"
# From Paul Tol's colour-blind-safe schemes. A colour always stands beside a name.
RULE_COLOURS = {
    "dvc": "#4477aa",
    "omega-dvc": "#ee7733",
    "awvc": "#229955",
    "dss-awvc": "#bb4488",
    "dss": "#33aadd",
    "threshold": GREY,
    "aru": "#bbaa33",
    "mmod": "#8877dd",
}


def tinted(colour: str, opacity: float) -> str:
    """Make a ``#rrggbb`` colour translucent."""
    red, green, blue = bytes.fromhex(colour[1:])
    return f"rgba({red},{green},{blue},{opacity})"


def verdict_text(consent: bool) -> str:
    """Return a verdict as a symbol and a word, so that it never depends on colour alone."""
    return tr("common-verdict", consent=consent)


def text_width(text: str) -> float:
    """Return a generous guess at a text's width, in units of the font size."""
    return sum(map(_letter_width, text))


def _letter_width(letter: str) -> float:
    if letter in "iljtfr.,:;'|!() ":
        return 0.34
    if letter in "MWmw@%" or unicodedata.east_asian_width(letter) in "WF":
        return 1.0
    return 0.7 if letter.isupper() else 0.57


def clipped(text: str, width: float) -> str:
    """Truncate text to ``width`` ems with an ellipsis. A short last word is kept, as names often differ there."""
    if text_width(text) <= width:
        return text
    last = text.rpartition(" ")[2] if " " in text else ""
    tail = last if text_width(last) < width * 0.55 else ""
    ends = list(accumulate(map(_letter_width, text[:200])))
    head = text[: bisect_right(ends, width - 0.9 - text_width(tail))] or text[:1]
    return f"{head.rstrip()}…{tail.lstrip()}"


def isolated(text: str) -> str:
    """Wrap right-to-left text in Unicode bidi isolates, so that numbers after it are not moved to its left."""
    return text if text.isascii() else _RIGHT_TO_LEFT.sub("\u2068\\g<0>\u2069", text)


def typeset(text: str) -> str:
    """Escape text as HTML, and give the paper's sets the capital subscript S that Unicode lacks."""
    return re.sub(r"\b([BL])ₛ", r"<var>\1<sub>S</sub></var>", escape(isolated(text)))


def two_lines(text: str, width: float) -> list[str]:
    """Return a text on one line, or broken at a space onto two."""
    words = text.split(" ")
    if text_width(text) <= width or len(words) == 1:
        return [clipped(text, width)]
    cut = max(k for k in range(1, len(words)) if k == 1 or text_width(" ".join(words[:k])) <= width)
    return [clipped(" ".join(part), width) for part in (words[:cut], words[cut:])]


def svg_text(x: float, y: float, text: str, size: float, more: str = "") -> str:
    """Return a ``<text>`` element. ``more`` holds further attributes of ours."""
    return (
        f'<text x="{x:.1f}" y="{y:.1f}" font-size="{size}" {more}>{escape(isolated(text))}</text>'
    )


def svg_path(rings: Iterable[Any]) -> str:
    """Write closed rings, each an array of points, as the ``d`` of a path."""
    return "".join(f"M{' '.join(f'{v:.1f}' for v in ring.ravel())}Z" for ring in rings)


def svg(width: float, height: float, label: str, parts: list[str]) -> str:
    """Return a whole picture. It draws in the colour of the text around it, so it suits any theme."""
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height:.0f}" role="img" '
        f'aria-label="{escape(label)}" fill="currentColor" direction="ltr" '
        f"font-family=\"'Source Sans', system-ui, sans-serif\">{''.join(parts)}</svg>"
    )


def _cut(name: str, letters: int) -> str:
    return name if len(name) <= letters else name[: letters - 1].rstrip() + "…"


@lru_cache(maxsize=64)
def short_names(names: Sequence[str], letters: int) -> tuple[str, ...]:
    """Shorten each name to so many letters. Those that begin alike show where they differ.

    >>> short_names(("The long plan for the north side", "The long plan for the south side"), 18)
    ('The… north side', 'The… south side')
    """
    short = [_cut(name, letters) for name in names]
    times, order = Counter(short), sorted(names)
    shared = dict.fromkeys(names, 0)
    for one, other in pairwise(order):
        length = next((k for k, letter in enumerate(one) if letter != other[k]), len(one))
        shared[one], shared[other] = max(shared[one], length), length
    for place, name in enumerate(names):
        if times[short[place]] > 1:
            head = name[: letters // 4].rstrip()
            room = letters - len(head) - 2
            start = max(name.rfind(" ", 0, shared[name]) + 1, shared[name] - room + 3)
            short[place] = f"{head}… {_cut(name[start:], room)}"
    times = Counter(short)
    return tuple(
        name if times[name] == 1 else f"{name} ({place})" for place, name in enumerate(short, 1)
    )


def wide_and_narrow(draw: Callable[[int], str]) -> Markup:
    """Draw a diagram at two widths, of which the style sheet shows the one that fits."""
    return Markup(f'<div class="wide">{draw(900)}</div><div class="narrow">{draw(360)}</div>')
