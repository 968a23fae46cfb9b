"""Finds the app's files, in a checkout and in an installed wheel."""

import re
from functools import cache
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
APP_FOLDER = _PACKAGE / "_app" if (_PACKAGE / "_app").is_dir() else _PACKAGE.parent
ASSETS = APP_FOLDER / "assets"

_SCREEN = ("morph", "gestures", "screen")
_STILLS = ("dom", "patch", "plane", "map-glide", "map-labels", "map-picture", "still-map", "slides")
LIBRARIES = {
    "markup": (*_SCREEN, "plotting"),
    "lesson": (*_SCREEN, *_STILLS),
    "published": (*_SCREEN, *_STILLS, "clicks", "tracing", "figures"),
    "answering": ("dom",),
}
"""The scripts that each of these builds on."""


@cache
def asset_text(name: str) -> str:
    """The text of a file under ``assets/``. The name is ours, never a user's."""
    return (ASSETS / name).read_text(encoding="utf-8")


def lean(text: str) -> str:
    """Our scripts or styles without their indents, and without comments that stand by themselves."""
    return re.sub(r"(?m)^ *(//.*\n|/\*(?:(?!\*/)[\s\S])*\*/\n)?", "", text)


@cache
def script_text(*names: str) -> str:
    """Scripts from ``assets/components``, one after another."""
    return lean("\n".join(asset_text(f"components/{name}.js") for name in names))


@cache
def style_text(*names: str) -> str:
    """Style sheets from ``assets/styles`` on one line, since Streamlit goes through each on every run."""
    return lean("".join(asset_text(f"styles/{name}.css") for name in names)).replace("\n", " ")


def app_styles(presenting: bool) -> str:
    """The app's style sheets, in the order in which they build on each other."""
    sheets = [
        "content",
        "answer",
        "results",
        "controls",
        "jars",
        "power",
        "projector",
        "app",
        "ballot",
        "reading",
        "map",
        "stills",
        "lesson",
    ]
    sheets += ["presenting"] if presenting else []
    return style_text(*sheets)
