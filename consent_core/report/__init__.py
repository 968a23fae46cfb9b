"""Documents that open offline and print well. They hold no script."""

from functools import cache
from typing import Any

from consent_core.assets import ASSETS, asset_text


@cache
def _templates() -> Any:
    from jinja2 import Environment, FileSystemLoader, StrictUndefined

    loader = FileSystemLoader(ASSETS / "templates")
    return Environment(loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True)


def render(template: str, **values: Any) -> str:
    """A page from ``assets/templates``. Only markup from ``figures`` is marked safe there."""
    styles = asset_text("styles/content.css") + asset_text("styles/document.css")
    return str(_templates().get_template(template).render(styles=styles, **values))
