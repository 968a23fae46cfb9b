"""Documents that open offline and print well."""

from typing import Any

from consent_core.assets import style_text
from consent_core.ui.templates import fill


def render(template: str, **values: Any) -> str:
    """Return a whole page."""
    styles = style_text("content", "answer", "results", "document")
    return str(fill(template, styles=styles, **values))
