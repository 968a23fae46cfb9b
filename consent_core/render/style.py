"""Colours, and the measuring and escaping of text."""

import re
import unicodedata
from bisect import bisect_right
from html import escape
from itertools import accumulate

from consent_core.model.message import tr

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
    """A ``#rrggbb`` colour, see-through."""
    red, green, blue = bytes.fromhex(colour[1:])
    return f"rgba({red},{green},{blue},{opacity})"


def verdict_text(consent: bool) -> str:
    """A verdict in a sign and a word, so that it never rests on colour."""
    return tr("common-verdict", consent=consent)


def text_width(text: str) -> float:
    """A generous guess at a text's width, in units of the font size."""
    return sum(map(_letter_width, text))


def _letter_width(letter: str) -> float:
    if letter in "iljtfr.,:;'|!() ":
        return 0.34
    if letter in "MWmw@%" or unicodedata.east_asian_width(letter) in "WF":
        return 1.0
    return 0.7 if letter.isupper() else 0.57


def clipped(text: str, width: float) -> str:
    """What fits in ``width`` font sizes. A short last word stays: names often differ there."""
    if text_width(text) <= width:
        return text
    last = text.rpartition(" ")[2] if " " in text else ""
    tail = last if text_width(last) < width * 0.55 else ""
    head = _fitting(text, width - 0.9 - text_width(tail)) or text[:1]
    return f"{head.rstrip()}…{tail.lstrip()}"


def _fitting(text: str, width: float) -> str:
    return text[: bisect_right(list(accumulate(map(_letter_width, text[:200]))), width)]


def isolated(text: str) -> str:
    """Text in which a right-to-left name does not pull the numbers after it to its other side."""
    return text if text.isascii() else _RIGHT_TO_LEFT.sub("\u2068\\g<0>\u2069", text)


def typeset(text: str) -> str:
    """Text as HTML, in which the paper's sets have the capital S that no subscript letter gives."""
    return re.sub(r"\b([BL])ₛ", r"<var>\1<sub>S</sub></var>", escape(isolated(text)))


def two_lines(text: str, width: float) -> list[str]:
    """A text on one line, or broken at a space onto two."""
    words = text.split(" ")
    if text_width(text) <= width or len(words) == 1:
        return [clipped(text, width)]
    cut = max(k for k in range(1, len(words)) if k == 1 or text_width(" ".join(words[:k])) <= width)
    return [clipped(" ".join(part), width) for part in (words[:cut], words[cut:])]


def svg_text(x: float, y: float, text: str, size: float, more: str = "") -> str:
    """A ``<text>`` element. ``more`` holds further attributes of ours."""
    return (
        f'<text x="{x:.1f}" y="{y:.1f}" font-size="{size}" {more}>{escape(isolated(text))}</text>'
    )


def svg(width: float, height: float, label: str, parts: list[str]) -> str:
    """A whole picture. It draws in the colour of the text around it, so it suits any theme."""
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height:.0f}" role="img" '
        f'aria-label="{escape(label)}" fill="currentColor" direction="ltr" '
        f"font-family=\"'Source Sans', system-ui, sans-serif\">{''.join(parts)}</svg>"
    )


def captioned(picture: str, caption: str) -> str:
    """A picture from :func:`svg` with a line of text under it, if there is any."""
    box = re.search(r'viewBox="0 0 (\S+) (\d+)"', picture)
    if not caption or not box:
        return picture
    width, height = box[1], int(box[2]) + 24
    line = svg_text(0, height - 6, clipped(caption, float(width) / 14), 14, 'font-weight="700"')
    return (
        picture.replace(box[0], f'viewBox="0 0 {width} {height}"', 1).removesuffix("</svg>")
        + line
        + "</svg>"
    )
