"""Documents that open offline and print well."""

from typing import Any

from consent_core.assets import asset_text
from consent_core.render.templates import fill


def render(template: str, **values: Any) -> str:
    """A whole page from ``assets/templates``."""
    sheets = ("content", "answer", "results", "document")
    styles = "".join(asset_text(f"styles/{name}.css") for name in sheets)
    return str(fill(template, styles=styles, **values))
