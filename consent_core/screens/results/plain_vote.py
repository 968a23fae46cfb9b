"""What familiar voting rules would have picked, beside what has consent."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from markupsafe import Markup

from consent_core.engine.model.message import Message, Text, listed, msg, tr
from consent_core.engine.rules import Decision, Rule
from consent_core.engine.rules.familiar import winners
from consent_core.engine.search.changes import every_rule
from consent_core.explanation.warnings import ballot_warnings
from consent_core.ui.style import verdict_text
from consent_core.ui.table import Table
from consent_core.ui.templates import fill

FORMAT = 1
_MOST_NAMES = 8


class Method(NamedTuple):
    """One familiar rule, with the options that it picks."""

    id: str
    name: Message
    how: Message
    """What it does, and how it treats ties and blanks."""
    winners: tuple[str, ...]
    blocked: tuple[str, ...]
    """The winners that lack consent under the rule in use."""

    @property
    def fate(self) -> str:
        """The verdict on its winners."""
        if self.blocked not in ((), self.winners):
            return tr("compare-partly", names=listed(self.blocked))
        return verdict_text(not self.blocked) if self.winners else ""


@dataclass(frozen=True)
class VoteView:
    """The familiar rules' winners, beside a decision and some consent rules' shortlists."""

    decision: Decision
    shortlists: Sequence[Decision] = ()
    blanks = msg("compare-blanks")

    @cached_property
    def methods(self) -> list[Method]:
        """The familiar rules, with plurality first."""
        profile, methods = self.decision.profile, []
        for key, columns in winners(profile).items():
            names = tuple(profile.options[c] for c in columns)
            blocked = tuple(name for name in names if not self.decision[name].consent)
            how = msg(f"compare-how-{key}", abstain=profile.abstain)
            methods.append(Method(key, msg(f"compare-name-{key}"), how, names, blocked))
        return methods

    @property
    def finding(self) -> Message:
        """What a plain vote would pick, and whether that has consent."""
        picked, blocked = self.methods[0].winners, self.methods[0].blocked
        if len(picked) == 1:
            return msg("compare-picks", name=picked[0], blocked=bool(blocked))
        case = "all" if blocked == picked else "some" if blocked else "none"
        return msg("compare-ties", names=listed(picked), blocked=listed(blocked), case=case)

    @property
    def others(self) -> Message:
        """Which of the other familiar rules pick a blocked option."""
        names = [each.name for each in self.methods[1:] if each.blocked]
        too = bool(self.methods[0].blocked)
        return msg("compare-others", names=listed(names), count=len(names), too=too)

    @property
    def warnings(self) -> tuple[Text, ...]:
        return ballot_warnings(self.decision)

    def as_json(self) -> dict[str, Any]:
        """Return what ``consent compare --json`` prints."""
        return {
            "format": FORMAT,
            "finding": str(self.finding),
            "winners": {each.id: list(each.winners) for each in self.methods},
            "consented": {each.rule: list(each.consented) for each in self.shortlists},
            "notes": list(map(str, self.warnings)),
        }

    def tables(self) -> tuple[Table, Table]:
        """Tabulate what each familiar rule picks, and what each consent rule keeps."""

        def named(options: Sequence[str], nothing: str) -> str:
            return str(listed(options, _MOST_NAMES)) or tr(nothing)

        picks = [(str(m.name), named(m.winners, "compare-no-winner"), m.fate) for m in self.methods]
        keeps = [(str(d.title), named(d.consented, "compare-nothing")) for d in self.shortlists]
        under = tr("compare-under", rule=self.decision.title)
        return (
            Table(str(self.finding), (tr("compare-vote"), tr("compare-picked"), under), picks),
            Table(tr("compare-shortlists"), (tr("compare-rule"), tr("compare-kept")), keeps),
        )

    def html(self) -> Markup:
        """Draw the finding, both tables, and how each familiar rule works."""
        return fill("familiar.html", view=self)


def compare(decision: Decision, rules: Sequence[Rule]) -> VoteView:
    """Return the familiar rules beside the main ones of ``rules``, and beside the decision's own."""
    main = every_rule(decision.profile, (rule for rule in rules if not rule.research))
    return VoteView(decision, list({each.rule: each for each in (*main, decision)}.values()))
