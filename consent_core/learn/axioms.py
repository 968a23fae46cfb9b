"""Which rules meet which axioms, where two rules differ, and which rule suits a group's needs.

A rule fails an axiom if its stored ballots show a breach when they are replayed.
"""

import json
import tomllib
from dataclasses import dataclass, field, replace
from functools import cache

from consent_core import jobs
from consent_core.assets import asset_text
from consent_core.engine.model.errors import quoted
from consent_core.engine.model.message import Listed, Message, Text, listed, msg, tr
from consent_core.engine.model.profile import Profile
from consent_core.engine.model.variants import relabelled
from consent_core.engine.rules import RULES, Decision, Rule, judge
from consent_core.engine.search.axioms import Breach, rules_differ, run_check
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
    """The axiom worded as a need that a group may have."""
    proved: dict[str, str] = field(default_factory=dict)

    @property
    def name(self) -> str:
        """The heading of its row in the table."""
        if not self.principle:
            return self.title
        return tr("axiom-of-principle", principle=self.principle, axiom=self.in_sentence)


@cache
def axioms() -> dict[str, Axiom]:
    """Return all axioms, under the keys of their checks."""
    data = tomllib.loads(asset_text("lessons/axioms.toml"))
    return {key: Axiom(**fields) for key, fields in data.items()}


@cache
def counterexample(axiom: str, rule: str) -> Breach | None:
    """Return the smallest breach that was found for a rule at its default parameter."""
    ballots = json.loads(asset_text(COUNTEREXAMPLES))["found"][axiom].get(rule)
    if ballots is None:
        return None
    profile = read_text(ballots)
    profile = relabelled(profile, source=replace(profile.source, title=tr("axiom-counterexample")))
    return run_check(axiom, judge(profile, RULES[rule])).breach


def suitable(needs: list[str]) -> list[Rule]:
    """Return the rules that have no counterexample to any of the axioms in ``needs``."""
    return [r for r in RULES.values() if not any(counterexample(key, r.id) for key in needs)]


def _wishes(keys: list[str]) -> Listed:
    return listed([quoted(axioms()[key].wish, 200) for key in keys], 6, "or")


_FIRST_CELL = "approval-monotonicity.dss"
_SECONDS = 5


@dataclass(frozen=True)
class Exhibit:
    """A decision on a small profile that illustrates a point, with its captions."""

    words: tuple[Message, ...]
    decision: Decision
    option: int | None = None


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
    def status(self) -> str:
        """``fails``, ``proved`` or ``search``. The last means only that a search found no breach."""
        if counterexample(self.axiom, self.rule.id):
            return "fails"
        return "proved" if self.rule.id in axioms()[self.axiom].proved else "search"

    @property
    def heading(self) -> tuple[Message, str]:
        """A title that says whether the rule meets the axiom, and the axiom's definition."""
        axiom, rule = axioms()[self.axiom], self.rule.title
        known = msg("axiom-cell-title", rule=rule, status=self.status, axiom=axiom.in_sentence)
        return known, axiom.definition

    @property
    def grounds(self) -> Message:
        """A description of the counterexample, or else of the proof or the search that supports the axiom."""
        if breach := counterexample(self.axiom, self.rule.id):
            return msg("learn-counterexample", breach=breach.words)
        if source := axioms()[self.axiom].proved.get(self.rule.id):
            return msg("axiom-proved", source=source)
        tried = json.loads(asset_text(COUNTEREXAMPLES))["profiles_tried"]
        return msg("axiom-searched", tried=tried)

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
        """Search for a breach that starts from ``profile``. Return whether one was found, and a sentence."""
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


def advice(needs: list[str]) -> tuple[dict[Rule, Message], Text]:
    """Return the rules that meet ``needs``, each with what it lacks, and if there are none, what to give up.

    The research rules are left out unless nothing else will do.
    """
    if not (rules := suitable(needs)):
        spare = [key for key in needs if suitable([other for other in needs if other != key])]
        return {}, msg("axiom-give-up" if spare else "axiom-give-up-several", wishes=_wishes(spare))
    advised = {}
    for rule in [rule for rule in rules if not rule.research] or rules:
        lacks = [key for key in axioms() if axioms()[key].wish and counterexample(key, rule.id)]
        advised[rule] = msg("axiom-not-promised", wishes=_wishes(lacks))
    return advised, ""


def grid() -> dict[str, list[Cell]]:
    """Return each axiom's name with its cell under every rule."""
    return {a.name: [Cell(key, rule) for rule in RULES.values()] for key, a in axioms().items()}


def axiom_table() -> Table:
    """Return the table of axioms against rules, for downloads."""
    head = [tr("axiom-column"), *(rule.name for rule in RULES.values())]
    rows = [(k, *(tr("axiom-cell", status=c.status) for c in row)) for k, row in grid().items()]
    return Table(tr("axiom-table"), head, rows)
