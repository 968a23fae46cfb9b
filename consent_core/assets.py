"""Finds the app's files, in a checkout and in an installed wheel."""

import re
from functools import cache
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
APP_FOLDER = _PACKAGE / "_app" if (_PACKAGE / "_app").is_dir() else _PACKAGE.parent
ASSETS = APP_FOLDER / "assets"

_SCREEN = ("dom", "morph", "gestures", "screen")
_STILLS = ("patch", "plane", "map-glide", "map-labels", "map-picture", "still-map", "slides")
LIBRARIES = {
    "markup": (*_SCREEN, "plotting"),
    "lesson": (*_SCREEN, *_STILLS),
    "published": (*_SCREEN, *_STILLS, "clicks", "tracing", "figures"),
    "answering": ("dom",),
}
"""For each entry script, the scripts that must be loaded before it."""


@cache
def asset_text(name: str) -> str:
    """Return the text of a file under ``assets/``. The name is ours, never a user's."""
    return (ASSETS / name).read_text(encoding="utf-8")


@cache
def web_files() -> dict[str, Path]:
    """Return every template, style sheet and script by its file name, which is unique.

    Each lies in the folder of the feature that it belongs to.
    """
    found = (path for ending in ("html", "css", "js") for path in _PACKAGE.rglob(f"*.{ending}"))
    return {path.name: path for path in found}


@cache
def web_text(name: str) -> str:
    """Return the text of a template, style sheet or script."""
    return web_files()[name].read_text(encoding="utf-8")


def lean(text: str) -> str:
    """Strip indents and whole-line comments from our scripts or styles."""
    return re.sub(r"(?m)^ *(//.*\n|/\*(?:(?!\*/)[\s\S])*\*/\n)?", "", text)


@cache
def script_text(*names: str) -> str:
    """Join the scripts with these names."""
    return lean("\n".join(web_text(f"{name}.js") for name in names))


@cache
def style_text(*names: str) -> str:
    """Join style sheets into one line, because Streamlit processes every line on every run."""
    return lean("".join(web_text(f"{name}.css") for name in names)).replace("\n", " ")


def app_styles(presenting: bool) -> str:
    """Return the app's style sheets, in the order in which they build on each other."""
    sheets = [
        "content",
        "answer",
        "strip",
        "argument",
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
