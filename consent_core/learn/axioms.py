"""What the Learn page says about axioms: a cell of the table, two rules' difference, and advice."""

import json
import tomllib
from dataclasses import dataclass, field, replace
from functools import cache
from html import escape

from consent_core import jobs
from consent_core.assets import asset_text
from consent_core.engine.model.errors import quoted
from consent_core.engine.model.labels import relabelled
from consent_core.engine.model.message import Listed, Message, Text, listed, msg, tr
from consent_core.engine.model.profile import Profile
from consent_core.engine.rules import RULES, Decision, Rule, judge
from consent_core.engine.search.axioms import Breach, rules_differ, run_check
from consent_core.explanation.ballot_strip import Strip
from consent_core.explanation.decision import finding
from consent_core.formats import read_text
from consent_core.formats.examples import example_profile, examples
from consent_core.ui.table import Table

COUNTEREXAMPLES = "lessons/counterexamples.json"


@dataclass(frozen=True)
class Axiom:
    """An axiom in words, and the rules for which the paper proves it."""

    title: str
    in_sentence: str
    """The title as it is written inside a sentence."""
    definition: str
    principle: str = ""
    wish: str = ""
    """As a need that a group may have."""
    proved: dict[str, str] = field(default_factory=dict)


@cache
def axioms() -> dict[str, Axiom]:
    """Return all axioms, under the keys of their checks."""
    return {
        key: Axiom(**fields)
        for key, fields in tomllib.loads(asset_text("lessons/axioms.toml")).items()
    }


@cache
def counterexample(axiom: str, rule: str) -> Breach | None:
    """Return the smallest breach that was found for a rule at its default parameter."""
    ballots = json.loads(asset_text(COUNTEREXAMPLES))["found"][axiom].get(rule)
    if ballots is None:
        return None
    profile = read_text(ballots)
    profile = relabelled(profile, source=replace(profile.source, title=tr("axiom-counterexample")))
    return run_check(axiom, judge(profile, RULES[rule])).breach


def status(axiom: str, rule: str) -> str:
    """Return ``fails``, ``proved`` or ``search``. The last means only that a search found no breach."""
    if counterexample(axiom, rule):
        return "fails"
    return "proved" if rule in axioms()[axiom].proved else "search"


def cell_title(axiom: str, rule: Rule) -> Message:
    """Return what is known of a rule at its default parameter."""
    name = axioms()[axiom].in_sentence
    return msg("axiom-cell-title", rule=rule.title, status=status(axiom, rule.id), axiom=name)


def backing(axiom: str, rule: str) -> Message:
    """Why a cell is said to hold."""
    if source := axioms()[axiom].proved.get(rule):
        return msg("axiom-proved", source=source)
    return msg("axiom-searched", tried=json.loads(asset_text(COUNTEREXAMPLES))["profiles_tried"])


def suitable(needs: list[str]) -> list[Rule]:
    """Return the rules that meet some axioms."""
    return [
        rule for rule in RULES.values() if not any(counterexample(key, rule.id) for key in needs)
    ]


def recommended(needs: list[str]) -> list[Rule]:
    """Return the rules that meet some axioms, leaving out the research rules unless nothing else will do."""
    rules = suitable(needs)
    return [rule for rule in rules if not rule.research] or rules


def too_much(needs: list[str]) -> Message:
    """Return what to give up when no rule meets all of some axioms."""
    spare = [key for key in needs if suitable([other for other in needs if other != key])]
    return msg("axiom-give-up", wishes=_wishes(spare)) if spare else msg("axiom-give-up-several")


def not_promised(rule: Rule) -> Message:
    """The needs that a rule does not meet."""
    lacks = [key for key, axiom in axioms().items() if axiom.wish and counterexample(key, rule.id)]
    return msg("axiom-not-promised", wishes=_wishes(lacks))


def _wishes(keys: list[str]) -> Listed:
    return listed([quoted(axioms()[key].wish, 200) for key in keys], 6, "or")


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
        if axiom in axioms() and rule in RULES:
            return cls(axiom, RULES[rule])
        return cls.from_link(_FIRST_CELL)

    @property
    def heading(self) -> tuple[Message, str]:
        """What is known, and the axiom's definition."""
        return cell_title(self.axiom, self.rule), axioms()[self.axiom].definition

    @property
    def grounds(self) -> Message:
        """The breach, or why the cell is said to hold."""
        if breach := counterexample(self.axiom, self.rule.id):
            return msg("learn-counterexample", breach=breach.words)
        return backing(self.axiom, self.rule.id)

    @property
    def exhibits(self) -> list[Exhibit]:
        """The counterexample's ballots, before and after a change. Empty if the cell holds."""
        breach = counterexample(self.axiom, self.rule.id)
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
    return {key: axiom.wish for key, axiom in axioms().items() if axiom.wish}


def advice(ticked: list[str]) -> tuple[dict[Rule, Message], Text]:
    """Recommend the rules that meet some needs. If none does, say which need to give up."""
    rules = {rule: not_promised(rule) for rule in recommended(ticked)}
    return rules, "" if rules else too_much(ticked)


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
