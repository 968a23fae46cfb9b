r"""A lesson's Markdown as HTML: with computed ``{facts}`` and ``$maths$``, and without raw HTML.

The maths is the little LaTeX that the paper's notation needs. It needs no script and no font.

>>> str(inline(r"**{option}** falls at $\omega^* = \frac{2}{3}$", {"option": "<Park>"}))
'<strong>&lt;Park&gt;</strong> falls at <span class="cc-maths"><var>ω</var><sup>*</sup> = 2/3</span>'
"""

import re
from collections.abc import Collection, Mapping
from functools import cache
from html import escape
from typing import Any

from markupsafe import Markup

from consent_core.engine.model.errors import ConsentError, quoted, suggestion
from consent_core.engine.model.message import msg, subscripted
from consent_core.ui.style import typeset

_GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "epsilon": "ε", "varepsilon": "ε",
    "theta": "θ", "lambda": "λ", "mu": "μ", "nu": "ν", "pi": "π", "rho": "ρ", "sigma": "σ",
    "tau": "τ", "phi": "φ", "varphi": "φ", "omega": "ω", "ell": "ℓ",
}  # fmt: skip
_BETWEEN = {
    "in": "∈", "notin": "∉", "subset": "⊂", "subseteq": "⊆", "supseteq": "⊇", "setminus": "∖",
    "cup": "∪", "cap": "∩", "le": "≤", "leq": "≤", "ge": "≥", "geq": "≥", "ne": "≠", "neq": "≠",
    "approx": "≈", "sim": "∼", "succ": "≻", "succeq": "≽", "succsim": "≿", "prec": "≺",
    "cdot": "·", "times": "×", "circ": "∘", "mid": "|", "to": "→", "rightarrow": "→",
    "implies": "⟹", "iff": "⟺", "land": "∧", "lor": "∨",
    "Rightarrow": "⇒", "Leftrightarrow": "⇔",
}  # fmt: skip
_SIGNS = {
    "emptyset": "∅", "varnothing": "∅", "infty": "∞", "forall": "∀", "exists": "∃", "sum": "∑",
    "bigcup": "⋃", "bigcap": "⋂", "lceil": "⌈", "rceil": "⌉", "lfloor": "⌊", "rfloor": "⌋",
    "lvert": "|", "rvert": "|", "dots": "…", "ldots": "…", "neg": "¬", "ast": "*", "quad": "\u2003",
    "left": "", "right": "", "!": "", ",": "\u2009", ";": " ", " ": " ", "colon": ":",
    **{word: word for word in ("max", "min", "sup", "inf", "log", "{", "}", "%", "#", "$")},
}  # fmt: skip
_UPRIGHT = ("text", "mathrm", "operatorname")
_AS_THEY_ARE = ("mathcal", "mathbb", "mathrel")
_FRACTIONS = ("frac", "tfrac", "dfrac", "nicefrac")
_TOKEN = re.compile(rf"\\(?:{'|'.join(_UPRIGHT)})\s*\{{[^{{}}]*\}}|\\[A-Za-z]+|\\.|\S", re.DOTALL)
_INDEX_AFTER_SPACE = re.compile(r" ((?:<(su[bp])>.*?</\2>)+)")
_DEEPEST = 30


def maths_html(source: str) -> str:
    r"""Typeset a formula. An unknown command is an error.

    >>> maths_html(r"B_S(c)")
    '<span class="cc-maths"><var>B</var><sub><var>S</var></sub>(<var>c</var>)</span>'
    >>> maths_html(r"1 \succ_3 2")
    '<span class="cc-maths">1 ≻<sub>3</sub> 2</span>'
    """
    tokens = _TOKEN.findall(source)[::-1]
    broken = ConsentError(msg("course-maths-braces", formula=quoted(source)))

    def argument(depth: int) -> str:
        """Typeset one symbol, a command with its arguments, or a group in braces."""
        if not tokens or tokens[-1] == "}" or depth > _DEEPEST:
            raise broken
        token = tokens.pop()
        if token == "{":
            parts = []
            while not tokens or tokens[-1] != "}":
                parts.append(argument(depth + 1))
            tokens.pop()
            return "".join(parts)
        if token in "_^":
            tag = "sub" if token == "_" else "sup"
            return f"<{tag}>{argument(depth + 1).replace(' ', '')}</{tag}>"
        if token[1:] in _FRACTIONS:
            sides = [argument(depth + 1), argument(depth + 1)]
            return "/".join(f"({side})" if " " in side else side for side in sides)
        return argument(depth + 1) if token[1:] in _AS_THEY_ARE else _sign(token)

    parts = []
    while tokens:
        parts.append(argument(0))
    html = _INDEX_AFTER_SPACE.sub(r"\1 ", "".join(parts))
    return f'<span class="cc-maths">{html.strip()}</span>'


def _sign(token: str) -> str:
    name = token[1:]
    if token[0] != "\\":
        if token in "=<>+-":
            return f" {escape(token.replace('-', '−'))} "
        return f"<var>{token}</var>" if token.isalpha() else ", " if token == "," else escape(token)
    if name.startswith(_UPRIGHT) and name.endswith("}"):
        return escape(name[name.index("{") + 1 : -1])
    if name in _GREEK:
        return f"<var>{_GREEK[name]}</var>"
    if name in _BETWEEN or name in _SIGNS:
        return f" {_BETWEEN[name]} " if name in _BETWEEN else _SIGNS[name]
    known = (f"\\{each}" for each in (*_GREEK, *_BETWEEN, *_SIGNS, *_UPRIGHT, *_FRACTIONS))
    cure = suggestion(token, known)
    raise ConsentError(msg("course-maths-command", command=quoted(token), cure=cure))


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


def check(text: str, facts: Collection[str], options: Collection[str]) -> None:
    """Refuse text that could not be shown as it is meant. Braces around an option's name denote a set."""
    for token in (each for line in _parser().parse(text) for each in line.children or ()):
        if token.type == "image":
            raise ConsentError(msg("course-image"))
        if token.type == "maths":
            maths_html(token.content)
        for name in _FACT.findall(token.content) if token.type == "text" else ():
            if name not in facts and name not in options and name[1:] and not name.isdecimal():
                cure = suggestion(name, facts) if facts else msg("course-no-facts")
                braced = quoted(f"{{{name}}}")
                raise ConsentError(msg("course-unknown-fact", name=braced, cure=cure))
