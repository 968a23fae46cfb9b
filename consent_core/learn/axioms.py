"""What the Learn page says about axioms: a cell of the table, two rules' difference, and advice."""

from dataclasses import dataclass

from consent_core import workers
from consent_core.formats.examples import example_profile, examples
from consent_core.model.message import Message, Text, msg
from consent_core.model.profile import Profile
from consent_core.render.strip import Strip
from consent_core.rules import RULES, Decision, Rule, judge
from consent_core.search.axioms import table
from consent_core.search.axioms.search import rules_differ, run_check
from consent_core.views.decision import finding

_FIRST_CELL = "approval-monotonicity.dss"
_SECONDS = 5


@dataclass(frozen=True)
class Exhibit:
    """Small ballots that make a point, with what is said of them."""

    words: tuple[Message, ...]
    decision: Decision
    option: int | None = None

    @property
    def picture(self) -> Strip:
        """The ballots."""
        return Strip(self.decision.profile, self.option)


def _pair(before: Decision, after: Decision, option: int) -> list[Exhibit]:
    return [
        Exhibit((msg(key, finding=finding(decision)),), decision, option)
        for key, decision in (("learn-before", before), ("learn-after", after))
    ]


@dataclass(frozen=True)
class Cell:
    """An axiom under a rule at its default parameter."""

    axiom: str
    rule: Rule

    @classmethod
    def from_link(cls, text: str) -> "Cell":
        """The cell that ``axiom.rule`` names, or else the one that the table opens with."""
        axiom, _, rule = text.partition(".")
        if axiom in table.axioms() and rule in RULES:
            return cls(axiom, RULES[rule])
        return cls.from_link(_FIRST_CELL)

    @property
    def heading(self) -> tuple[Message, str]:
        """What is known, and the axiom's definition."""
        return table.cell_title(self.axiom, self.rule), table.axioms()[self.axiom].definition

    @property
    def grounds(self) -> Message:
        """The breach, or why the cell is said to hold."""
        if breach := table.counterexample(self.axiom, self.rule.id):
            return msg("learn-counterexample", breach=breach.words)
        return table.backing(self.axiom, self.rule.id)

    @property
    def exhibits(self) -> list[Exhibit]:
        """The counterexample's ballots, before and after a change. Empty if the cell holds."""
        breach = table.counterexample(self.axiom, self.rule.id)
        if breach is None:
            return []
        if breach.after is None:
            return [Exhibit((finding(breach.before),), breach.before, breach.option)]
        return _pair(breach.before, breach.after, breach.option)

    @property
    def papers_exhibits(self) -> list[Exhibit]:
        """The paper's own counterexample, for the one cell that it has one for."""
        if (self.axiom, self.rule.id) != ("support-monotonicity", "omega-dvc"):
            return []
        before, after = (example_profile(f"paper-{side}") for side in ("before", "after"))
        option = before.index(examples()["paper-before"].option)
        return _pair(judge(before, self.rule), judge(after, self.rule), option)

    def check(self, profile: Profile) -> tuple[bool, Message]:
        """Look for a breach that starts from some ballots: whether there is one, and the words."""
        checked = workers.run(run_check, self.axiom, judge(profile, self.rule), _SECONDS)
        return checked.breach is not None, checked.words(self.rule, _SECONDS)


def difference(first: Rule, second: Rule) -> Exhibit | None:
    """Search for small ballots on which two rules differ."""
    profile = workers.run(rules_differ, first, second)
    if profile is None:
        return None
    decisions = [judge(profile, rule) for rule in (first, second)]
    words = tuple(msg("learn-under", rule=each.title, finding=finding(each)) for each in decisions)
    return Exhibit(words, decisions[0])


def wishes() -> dict[str, str]:
    """The axioms that a group may need, as needs."""
    return {key: axiom.wish for key, axiom in table.axioms().items() if axiom.wish}


def advice(ticked: list[str]) -> tuple[dict[Rule, Message], Text]:
    """The rules that meet some needs, each with what it lacks; if none does, what to give up."""
    rules = {rule: table.not_promised(rule) for rule in table.recommended(ticked)}
    return rules, "" if rules else table.too_much(ticked)
