"""The little LaTeX that the paper's notation needs, as HTML that needs no script and no font."""

import re
from html import escape

from consent_core.engine.model.errors import ConsentError, quoted, suggestion
from consent_core.engine.model.message import msg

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
        """One sign, a command with what it takes, or all that stands in braces."""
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
