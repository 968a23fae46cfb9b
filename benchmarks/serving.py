"""The app and Chromium for the benchmarks, from the browser tests' helpers."""

from importlib import import_module
from typing import Any

_helpers: Any = import_module("tests.browser.chromium")
chromium, serving, settle, free_port = (
    _helpers.chromium,
    _helpers.serving,
    _helpers.settle,
    _helpers.free_port,
)
DESKTOP = _helpers.DESKTOP
