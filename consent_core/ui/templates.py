"""Fill templates and write paragraphs, escaping users' text so that it is never read as markup."""

import re
from collections.abc import Iterable
from dataclasses import replace
from functools import cache
from typing import Any

from markupsafe import Markup, escape

from consent_core import locales
from consent_core.assets import web_text
from consent_core.engine.model.exact import ratio_text, rough_text
from consent_core.engine.model.message import Message, Text, listed, percents, sentences, tr
from consent_core.ui import style
from consent_core.ui.style import isolated, typeset

_START, _END = "\x02", "\x03"


def _shown(value: object) -> object:
    return value if isinstance(value, Markup) else isolated(str(value))


def _stressed(message: Message, argument: str, **others: str) -> Markup:
    """Return a message with one argument in ``<em>``, and with ``others`` in place of its own."""
    arguments = dict(message.arguments)
    arguments |= {name: value for name, value in others.items() if name in arguments}
    if argument in arguments:
        arguments[argument] = f"{_START}{arguments[argument]}{_END}"
    text = str(escape(isolated(str(replace(message, arguments=tuple(arguments.items()))))))
    return Markup(text.replace(_START, "<em>").replace(_END, "</em>"))


def _unindented(template: str) -> str:
    """Load a template without its indentation, which would only make each screen larger."""
    return re.sub(r"\n +", "\n", web_text(template))


@cache
def _environment() -> Any:
    from jinja2 import Environment, FunctionLoader, StrictUndefined

    environment = Environment(
        loader=FunctionLoader(_unindented),
        autoescape=True,
        auto_reload=False,
        undefined=StrictUndefined,
        finalize=_shown,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals.update(tr=tr, listed=listed, percents=percents, style=style)
    environment.globals["language"] = lambda: locales.language.get()
    environment.filters.update(stressed=_stressed, ratio=ratio_text, rough=rough_text)
    environment.filters.update(sentences=sentences, typeset=lambda text: Markup(typeset(str(text))))
    environment.filters["unit"] = lambda share: f"{float(share):.5g}"
    return environment


def fill(template: str, **values: Any) -> Markup:
    """Render a template with these values."""
    return Markup(_environment().get_template(template).render(**values))


# The first group is ordinary punctuation, which stays as it is for screen readers.
_SIGNS = re.compile(r"([,;?'%]|(?<=[^\W\d]|”)[.:](?= |$)|(?<=\w )>(?= \w))|[!-/:-@\[-`{-~]")


def label(text: Text) -> str:
    """Escape users' text for a widget's label, which is read as Markdown.

    Backslashes stop Markdown itself. An invisible joiner stops arrows, emoji codes and links.
    """
    return _SIGNS.sub(lambda sign: sign[1] or f"\u2060\\{sign[0]}\u2060", str(text))


def paragraphs(texts: Iterable[Text], kind: str = "", tag: str = "p") -> str:
    """Return an element for each text that is not empty."""
    opening = f'<{tag} class="{kind}">' if kind else f"<{tag}>"
    return "".join(f"{opening}{typeset(str(text))}</{tag}>" for text in texts if text)
