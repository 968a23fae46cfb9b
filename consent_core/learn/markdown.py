r"""A lesson's Markdown as HTML: with computed ``{facts}`` and ``$maths$``, and without raw HTML.

>>> str(inline(r"**{option}** falls at $\omega^* = \frac{2}{3}$", {"option": "<Park>"}))
'<strong>&lt;Park&gt;</strong> falls at <span class="cc-maths"><var>ω</var><sup>*</sup> = 2/3</span>'
"""

import re
from collections.abc import Collection, Iterator, Mapping
from functools import cache
from typing import Any

from markupsafe import Markup

from consent_core.engine.model.errors import ConsentError, quoted, suggestion
from consent_core.engine.model.message import msg, subscripted
from consent_core.learn.maths import maths_html
from consent_core.ui.style import typeset

_FACT = re.compile(r"\{(\w+)\}")
_MATHS = re.compile(
    r"\$\$((?:\\.|[^$\\])+)\$\$|\$(?!\s)((?:\\.|[^$\\])+)(?<!\s)\$(?!\d)", re.DOTALL
)


def _maths(state: Any, silent: bool) -> bool:
    """Recognise maths between dollar signs as Pandoc does, so that "$5 or $10" stays money."""
    found = _MATHS.match(state.src, state.pos, state.posMax)
    if found and not silent:
        state.push("maths", "", 0).content = found[1] or found[2]
    state.pos = found.end() if found else state.pos
    return bool(found)


def _text(_: Any, tokens: Any, at: int, options: Any, facts: Mapping[str, object]) -> str:
    text = subscripted(tokens[at].content)
    return typeset(_FACT.sub(lambda found: str(facts.get(found[1], found[0])), text))


def _link(renderer: Any, tokens: Any, at: int, options: Any, facts: Any) -> str:
    tokens[at].attrs |= {"target": "_blank", "rel": "noreferrer"}
    return str(renderer.renderToken(tokens, at, options, facts))


@cache
def _parser() -> Any:
    from markdown_it import MarkdownIt

    parser = MarkdownIt("commonmark", {"html": False}).enable(["table", "strikethrough"])
    parser.inline.ruler.before("escape", "maths", _maths)
    parser.add_render_rule("maths", lambda _, tokens, at, *more: maths_html(tokens[at].content))
    parser.add_render_rule("text", _text)
    parser.add_render_rule("link_open", _link)
    return parser


def block(text: str, facts: Mapping[str, object]) -> Markup:
    """Render Markdown with paragraphs, lists and tables."""
    return Markup(_parser().render(text, dict(facts)))


def inline(text: str, facts: Mapping[str, object]) -> Markup:
    """Render one line of Markdown."""
    return Markup(_parser().renderInline(text, dict(facts)))


def _tokens(text: str) -> Iterator[Any]:
    for token in _parser().parse(text):
        yield from token.children or ()


def check(text: str, facts: Collection[str], options: Collection[str]) -> None:
    """Refuse text that could not be shown as it is meant. Braces around an option's name denote a set."""
    for token in _tokens(text):
        if token.type == "image":
            raise ConsentError(msg("course-image"))
        if token.type == "maths":
            maths_html(token.content)
        for name in _FACT.findall(token.content) if token.type == "text" else ():
            if name not in facts and name not in options and name[1:] and not name.isdecimal():
                cure = suggestion(name, facts) if facts else msg("course-no-facts")
                raise ConsentError(
                    msg("course-unknown-fact", name=quoted(f"{{{name}}}"), cure=cure)
                )
