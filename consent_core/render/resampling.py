"""A bootstrap as a picture and as a table."""

import math
from fractions import Fraction

from markupsafe import Markup

from consent_core.model.exact import local_text
from consent_core.model.message import percents, tr
from consent_core.render.style import verdict_text
from consent_core.render.table import Table
from consent_core.render.templates import fill
from consent_core.views.resampling import Chance, ResamplingView

_MOST_DRAWN = 40


def _figure(value: float) -> str:
    return "∞" if value == math.inf else local_text(Fraction(value), 2, padded=True)


def _chance(row: Chance) -> str:
    return str(percents(row.share)[0])


def _interval(row: Chance) -> str:
    return tr("sample-range", low=_figure(row.low), high=_figure(row.high))


def resampling_table(view: ResamplingView) -> Table:
    """A row an option."""
    rows = [
        (r.name, verdict_text(r.consent), _chance(r), _figure(r.endowment), _interval(r))
        for r in view.rows
    ]
    head = [tr("chart-option"), tr("chart-verdict"), tr("sample-chance"), "ω*", tr("sample-bounds")]
    return Table(str(view.finding), head, rows)


def resampling_html(view: ResamplingView) -> Markup:
    """Each chance as a bar. Of a long list, the options that are least sure."""
    unsure = sorted(view.rows, key=lambda row: row.share if row.consent else 1 - row.share)
    shown = sorted(unsure[:_MOST_DRAWN], key=lambda row: -row.share)
    rows = [(row, _chance(row), _interval(row)) for row in shown]
    return fill("parts/resampling.html", view=view, rows=rows, more=len(view.rows) - len(rows))
