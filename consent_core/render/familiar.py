"""The familiar voting rules beside the consent rules."""

from markupsafe import Markup

from consent_core.model.message import listed, tr
from consent_core.render.style import verdict_text
from consent_core.render.table import Table
from consent_core.render.templates import fill
from consent_core.views.familiar import Method, VoteView

_MOST_NAMES = 8


def vote_tables(view: VoteView) -> tuple[Table, Table]:
    """What each vote picks, and what each consent rule keeps."""
    picks = [
        (
            str(each.name),
            str(listed(each.winners, _MOST_NAMES)) or tr("compare-no-winner"),
            _fate(each),
        )
        for each in view.methods
    ]
    keeps = [
        (str(each.title), str(listed(each.consented, _MOST_NAMES)) or tr("compare-nothing"))
        for each in view.shortlists
    ]
    head = (tr("compare-vote"), tr("compare-picked"), tr("compare-under", rule=view.rule))
    return (
        Table(str(view.finding), head, picks),
        Table(tr("compare-shortlists"), (tr("compare-rule"), tr("compare-kept")), keeps),
    )


def _fate(method: Method) -> str:
    if method.blocked not in ((), method.winners):
        return tr("compare-partly", names=listed(method.blocked))
    return verdict_text(not method.blocked) if method.winners else ""


def vote_html(view: VoteView) -> Markup:
    """The finding, both tables, and each method's small print."""
    tables = [Markup(table.html()) for table in vote_tables(view)]
    return fill("parts/familiar.html", view=view, tables=tables)
