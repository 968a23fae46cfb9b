"""What the Learn page says about axioms: a cell of the table, two rules' difference, and advice."""

from dataclasses import dataclass
from html import escape

from consent_core import jobs
from consent_core.engine.model.message import Message, Text, msg, tr
from consent_core.engine.model.profile import Profile
from consent_core.engine.rules import RULES, Decision, Rule, judge
from consent_core.engine.search.axioms import rules_differ, run_check
from consent_core.explanation.ballot_strip import Strip
from consent_core.explanation.decision import finding
from consent_core.formats.examples import example_profile, examples
from consent_core.learn import counterexamples
from consent_core.learn.counterexamples import Axiom, axioms, status
from consent_core.ui.table import Table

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
    """One cell of the table of axioms: an axiom under a rule at its default parameter."""

    axiom: str
    rule: Rule

    @classmethod
    def from_link(cls, text: str) -> "Cell":
        """Return the cell that ``axiom.rule`` names, or else the one that the table opens with."""
        axiom, _, rule = text.partition(".")
        if axiom in counterexamples.axioms() and rule in RULES:
            return cls(axiom, RULES[rule])
        return cls.from_link(_FIRST_CELL)

    @property
    def heading(self) -> tuple[Message, str]:
        """What is known, and the axiom's definition."""
        return counterexamples.cell_title(self.axiom, self.rule), counterexamples.axioms()[
            self.axiom
        ].definition

    @property
    def grounds(self) -> Message:
        """The breach, or why the cell is said to hold."""
        if breach := counterexamples.counterexample(self.axiom, self.rule.id):
            return msg("learn-counterexample", breach=breach.words)
        return counterexamples.backing(self.axiom, self.rule.id)

    @property
    def exhibits(self) -> list[Exhibit]:
        """The counterexample's ballots, before and after a change. Empty if the cell holds."""
        breach = counterexamples.counterexample(self.axiom, self.rule.id)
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
        """Look for a breach that starts from some ballots. Return whether there is one, and a sentence."""
        checked = jobs.run(run_check, self.axiom, judge(profile, self.rule), _SECONDS)
        return checked.breach is not None, checked.words(self.rule, _SECONDS)


def difference(first: Rule, second: Rule) -> Exhibit | None:
    """Search for small ballots on which two rules differ."""
    profile = jobs.run(rules_differ, first, second)
    if profile is None:
        return None
    decisions = [judge(profile, rule) for rule in (first, second)]
    words = tuple(msg("learn-under", rule=each.title, finding=finding(each)) for each in decisions)
    return Exhibit(words, decisions[0])


def wishes() -> dict[str, str]:
    """Return the axioms that a group may ask for, worded as needs."""
    return {key: axiom.wish for key, axiom in counterexamples.axioms().items() if axiom.wish}


def advice(ticked: list[str]) -> tuple[dict[Rule, Message], Text]:
    """Recommend the rules that meet some needs. If none does, say which need to give up."""
    rules = {
        rule: counterexamples.not_promised(rule) for rule in counterexamples.recommended(ticked)
    }
    return rules, "" if rules else counterexamples.too_much(ticked)


def _name(axiom: Axiom) -> str:
    if not axiom.principle:
        return axiom.title
    return tr("axiom-of-principle", principle=axiom.principle, axiom=axiom.in_sentence)


def _head() -> list[str]:
    return [tr("axiom-column"), *(rule.name for rule in RULES.values())]


def axiom_table() -> Table:
    """Return the table of axioms against rules, for downloads."""
    rows = [
        (_name(axiom), *(tr("axiom-cell", status=status(key, rule)) for rule in RULES))
        for key, axiom in axioms().items()
    ]
    return Table(tr("axiom-table"), _head(), rows)


def _button(key: str, rule: str, chosen: bool) -> str:
    known = status(key, rule)
    return (
        f'<td><button data-do="place:cell:{key}.{rule}" class="{"no" if known == "fails" else "yes"}" '
        f'aria-pressed="{str(chosen).lower()}">{escape(tr("axiom-cell", status=known))}</button></td>'
    )


def axiom_grid(chosen_axiom: str, chosen_rule: str) -> str:
    """Draw the table of axioms against rules, in which every cell is a button."""
    head = "".join(f'<th scope="col">{escape(name)}</th>' for name in _head())
    rows = []
    for key, axiom in axioms().items():
        cells = (_button(key, rule, (key, rule) == (chosen_axiom, chosen_rule)) for rule in RULES)
        rows.append(f'<tr><th scope="row">{escape(_name(axiom))}</th>{"".join(cells)}</tr>')
    return (
        f'<div class="cc-table cc-control cc-axioms"><table><thead><tr>{head}</tr></thead>'
        f"<tbody>{''.join(rows)}</tbody></table></div>"
    )
