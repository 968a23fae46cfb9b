"""What a vote would have done, beside what has consent."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from consent_core.model.message import Message, Text, listed, msg
from consent_core.rules import Decision
from consent_core.rules.familiar import Winners
from consent_core.views.warnings import ballot_warnings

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
    """From each familiar rule's winners, and the decisions of some consent rules."""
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
    """What ``consent compare --json`` prints."""
    return {
        "format": FORMAT,
        "finding": str(view.finding),
        "winners": {each.id: list(each.winners) for each in view.methods},
        "consented": {each.rule: list(each.consented) for each in view.shortlists},
        "notes": list(map(str, view.warnings)),
    }
