"""The templates in ``assets/templates``. Whatever they are given is escaped."""

from dataclasses import replace
from functools import cache
from typing import Any

from markupsafe import Markup, escape

from consent_core import locales
from consent_core.assets import ASSETS
from consent_core.model.message import Message, listed, percents, sentences, tr
from consent_core.render.style import isolated, typeset

_START, _END = "\x02", "\x03"


def _shown(value: object) -> object:
    return value if isinstance(value, Markup) else isolated(str(value))


def _typeset(text: object) -> Markup:
    return Markup(typeset(str(text)))


def _stressed(message: Message, argument: str, **others: str) -> Markup:
    """A message with one argument in ``<em>``, and with ``others`` in place of its own."""
    arguments = dict(message.arguments)
    arguments |= {name: value for name, value in others.items() if name in arguments}
    if argument in arguments:
        arguments[argument] = f"{_START}{arguments[argument]}{_END}"
    text = str(escape(isolated(str(replace(message, arguments=tuple(arguments.items()))))))
    return Markup(text.replace(_START, "<em>").replace(_END, "</em>"))


@cache
def _environment() -> Any:
    from jinja2 import Environment, FileSystemLoader, StrictUndefined

    environment = Environment(
        loader=FileSystemLoader(ASSETS / "templates"),
        autoescape=True,
        auto_reload=False,
        undefined=StrictUndefined,
        finalize=_shown,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals.update(
        tr=tr, listed=listed, percents=percents, language=lambda: locales.language.get()
    )
    environment.filters.update(
        stressed=_stressed,
        sentences=sentences,
        typeset=_typeset,
        unit=lambda share: f"{float(share):.5g}",
    )
    return environment


def fill(template: str, **values: Any) -> Markup:
    """A template with its values."""
    return Markup(_environment().get_template(template).render(**values))
