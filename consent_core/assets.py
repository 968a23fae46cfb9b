"""Finds the app's files, in a checkout and in an installed wheel."""

from functools import cache
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
APP_FOLDER = _PACKAGE / "_app" if (_PACKAGE / "_app").is_dir() else _PACKAGE.parent
ASSETS = APP_FOLDER / "assets"


@cache
def asset_text(name: str) -> str:
    """The text of a file under ``assets/``. The name is ours, never a user's."""
    return (ASSETS / name).read_text(encoding="utf-8")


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
    ]
    sheets += ["presenting"] if presenting else []
    return "".join(asset_text(f"styles/{name}.css") for name in sheets)
