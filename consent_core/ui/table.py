"""A table of text, as HTML, CSV and LaTeX."""

import csv
import io
from collections.abc import Sequence
from dataclasses import dataclass
from html import escape

from consent_core.engine.model.exact import SIGNS
from consent_core.engine.model.message import tr
from consent_core.formats.text import spreadsheet_safe
from consent_core.ui.style import typeset

_TEXT_SIGNS = {"\\": "backslash", "~": "asciitilde", "^": "asciicircum"}
_TEXT_SIGNS |= {"<": "less", ">": "greater", "|": "bar"}
_MATH_SIGNS = {"ω": "omega", "α": "alpha", "ε": "varepsilon", "μ": "mu", "τ": "tau", "∘": "circ"}
_MATH_SIGNS |= {"∞": "infty", "×": "times", "✕": "times", "✓": "surd", "∈": "in"}
_MATH_SIGNS |= {"≤": "le", "≥": "ge", "≈": "approx", "≠": "ne"}
_LATEX = str.maketrans(
    {sign: "\\" + sign for sign in "&%$#_{}"}
    | {sign: f"{{{sign}}}" for sign in "[]*"}
    | {sign: rf"\text{name}{{}}" for sign, name in _TEXT_SIGNS.items()}
    | {sign: f"$\\{name}$" for sign, name in _MATH_SIGNS.items()}
    | {sign: rf"$\frac{{{k.numerator}}}{{{k.denominator}}}$" for k, sign in SIGNS.items()}
    | {"−": "$-$", "ᵢ": "$_i$", "ₛ": "$_S$"}
)
_MARKS = {"✓": ' class="yes"', "✕": ' class="no"'}


def latex_text(text: str) -> str:
    """Escape text so that LaTeX prints it as it is."""
    return text.translate(_LATEX)


@dataclass(frozen=True)
class Table:
    """Rows under a heading. The first cell of each names the row."""

    title: str
    head: Sequence[str]
    rows: Sequence[Sequence[str]]

    def html(self, most: int = 200) -> str:
        """Return the first ``most`` rows, in a box that scrolls on a small screen."""
        head = "".join(f'<th scope="col">{escape(cell)}</th>' for cell in self.head)
        body = "".join(
            f'<tr><th scope="row"><bdi>{escape(row[0])}</bdi></th>'
            + "".join(f"<td{_MARKS.get(c[:1], '')}>{typeset(c)}</td>" for c in row[1:])
            + "</tr>"
            for row in self.rows[:most]
        )
        if (more := len(self.rows) - most) > 0:
            words = tr("results-more-rows", count=more)
            body += f'<tr><td colspan="{len(self.head)}">{words}</td></tr>'
        return (
            f'<div class="cc-table" role="group" tabindex="0" aria-label="{escape(self.title)}">'
            f"<table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table></div>"
        )

    def summary(self, most: int) -> str:
        """Return the first rows as a sentence each, for a picture's text equivalent."""
        told = (
            ", ".join(f"{key}: {cell}" for key, cell in zip(self.head, row, strict=True))
            for row in self.rows[:most]
        )
        return ". ".join([self.title, *told]) + "."

    def csv(self) -> str:
        """Return all rows as CSV with a byte order mark, escaped so that no cell is read as a formula."""
        out = io.StringIO()
        csv.writer(out).writerows(map(spreadsheet_safe, row) for row in (self.head, *self.rows))
        return "\ufeff" + out.getvalue()

    def latex(self) -> str:
        """Return all rows as a ``tabular`` that needs no package."""
        head, *rows = (" & ".join(map(latex_text, r)) + r" \\" for r in (self.head, *self.rows))
        begin = rf"\begin{{tabular}}{{{'l' * len(self.head)}}}"
        return "\n".join([f"% {self.title}", begin, head, r"\hline", *rows, r"\end{tabular}", ""])
