"""Documents that open offline and print well."""

from typing import Any

from consent_core.assets import style_text
from consent_core.render.templates import fill


def render(template: str, **values: Any) -> str:
    """A whole page from ``assets/templates``."""
    styles = style_text("content", "answer", "results", "document")
    return str(fill(template, styles=styles, **values))
