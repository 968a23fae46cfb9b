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
