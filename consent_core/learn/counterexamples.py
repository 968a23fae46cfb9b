"""Which rules meet which axioms. A rule fails one if its stored ballots show a breach when replayed."""

import json
import tomllib
from dataclasses import dataclass, field, replace
from functools import cache

from consent_core.assets import asset_text
from consent_core.engine.model.errors import quoted
from consent_core.engine.model.labels import relabelled
from consent_core.engine.model.message import Listed, Message, listed, msg, tr
from consent_core.engine.rules import RULES, Rule, judge
from consent_core.engine.search.axioms import Breach, run_check
from consent_core.formats import read_text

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


def suitable(wishes: list[str]) -> list[Rule]:
    """Return the rules that meet some axioms."""
    return [
        rule for rule in RULES.values() if not any(counterexample(key, rule.id) for key in wishes)
    ]


def recommended(wishes: list[str]) -> list[Rule]:
    """Return the rules that meet some axioms, leaving out the research rules unless nothing else will do."""
    rules = suitable(wishes)
    return [rule for rule in rules if not rule.research] or rules


def too_much(wishes: list[str]) -> Message:
    """Return what to give up when no rule meets all of some axioms."""
    spare = [key for key in wishes if suitable([other for other in wishes if other != key])]
    return msg("axiom-give-up", wishes=_wishes(spare)) if spare else msg("axiom-give-up-several")


def not_promised(rule: Rule) -> Message:
    """The needs that a rule does not meet."""
    lacks = [key for key, axiom in axioms().items() if axiom.wish and counterexample(key, rule.id)]
    return msg("axiom-not-promised", wishes=_wishes(lacks))


def _wishes(keys: list[str]) -> Listed:
    return listed([quoted(axioms()[key].wish, 200) for key in keys], 6, "or")
