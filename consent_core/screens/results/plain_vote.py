"""What familiar voting rules would have picked, beside what has consent."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from markupsafe import Markup

from consent_core.engine.model.message import Message, Text, listed, msg, tr
from consent_core.engine.rules import Decision, Rule
from consent_core.engine.rules.familiar import Winners, winners
from consent_core.engine.search.changes import every_rule
from consent_core.explanation.warnings import ballot_warnings
from consent_core.ui.style import verdict_text
from consent_core.ui.table import Table
from consent_core.ui.templates import fill

FORMAT = 1


@dataclass(frozen=True)
class Method:
    """One familiar rule."""

    id: str
    name: Message
    winners: tuple[str, ...]
    blocked: tuple[str, ...]
    """Those of them that lack consent under the rule in use."""
    how: Message
    """What it does, and how it treats ties and blanks."""


@dataclass(frozen=True)
class VoteView:
    """The familiar rules' winners, and the consent rules' shortlists."""

    finding: Message
    others: Message
    """How the other familiar rules fare."""
    rule: Message
    methods: tuple[Method, ...]
    shortlists: tuple[Decision, ...]
    blanks: Message
    warnings: tuple[Text, ...]


def vote_view(
    decision: Decision, winners: dict[str, Winners], shortlists: Sequence[Decision]
) -> VoteView:
    """Build the view from each familiar rule's winners and the decisions of some consent rules."""
    profile, methods = decision.profile, []
    for key, columns in winners.items():
        verdicts = [decision.verdicts[c] for c in columns]
        names = tuple(v.name for v in verdicts)
        blocked = tuple(v.name for v in verdicts if not v.consent)
        how = msg(f"compare-how-{key}", abstain=profile.abstain)
        methods.append(Method(key, msg(f"compare-name-{key}"), names, blocked, how))
    plain, *rest = methods
    clashing = [each.name for each in rest if each.blocked]
    others = msg(
        "compare-others", names=listed(clashing), count=len(clashing), too=bool(plain.blocked)
    )
    return VoteView(
        _finding(plain),
        others,
        decision.title,
        tuple(methods),
        tuple(shortlists),
        msg("compare-blanks"),
        ballot_warnings(decision),
    )


def _finding(plain: Method) -> Message:
    if len(plain.winners) == 1:
        return msg("compare-picks", name=plain.winners[0], blocked=bool(plain.blocked))
    case = "all" if plain.blocked == plain.winners else "some" if plain.blocked else "none"
    return msg(
        "compare-ties", names=listed(plain.winners), blocked=listed(plain.blocked), case=case
    )


def vote_json(view: VoteView) -> dict[str, Any]:
    """Return what ``consent compare --json`` prints."""
    return {
        "format": FORMAT,
        "finding": str(view.finding),
        "winners": {each.id: list(each.winners) for each in view.methods},
        "consented": {each.rule: list(each.consented) for each in view.shortlists},
        "notes": list(map(str, view.warnings)),
    }


_MOST_NAMES = 8


def vote_tables(view: VoteView) -> tuple[Table, Table]:
    """Return what each vote picks, and what each consent rule keeps."""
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
    """Return the finding, both tables, and each method's small print."""
    tables = [Markup(table.html()) for table in vote_tables(view)]
    return fill("familiar.html", view=view, tables=tables)


def compare(decision: Decision, rules: Sequence[Rule]) -> VoteView:
    """Return the familiar rules beside the main ones of ``rules``, and beside the decision's own."""
    rules = [rule for rule in rules if not rule.research]
    shortlists = {each.rule: each for each in every_rule(decision.profile, rules)}
    shortlists[decision.rule] = decision
    return vote_view(decision, winners(decision.profile), list(shortlists.values()))
