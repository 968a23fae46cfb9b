"""Sentences for a page. Nothing here reads users' text as markup."""

import re
from collections.abc import Iterable

from consent_core.model.message import Text
from consent_core.render.style import typeset

# The first group is ordinary punctuation, which stays as it is for screen readers.
_SIGNS = re.compile(r"([,;?'%]|(?<=[^\W\d]|”)[.:](?= |$)|(?<=\w )>(?= \w))|[!-/:-@\[-`{-~]")


def label(text: Text) -> str:
    """Users' text for a widget's label, which is read as Markdown.

    Backslashes stop Markdown itself. An invisible joiner stops arrows, emoji codes and links.
    """
    return _SIGNS.sub(lambda sign: sign[1] or f"\u2060\\{sign[0]}\u2060", str(text))


def paragraphs(texts: Iterable[Text], kind: str = "", tag: str = "p") -> str:
    """An element for each text that is not empty."""
    opening = f'<{tag} class="{kind}">' if kind else f"<{tag}>"
    return "".join(f"{opening}{typeset(str(text))}</{tag}>" for text in texts if text)
