"""Rules against axioms. A cell fails if its stored ballots show a breach when they are replayed."""

import json
import tomllib
from dataclasses import dataclass, field, replace
from functools import cache

from consent_core.assets import asset_text
from consent_core.formats import read_text
from consent_core.model.labels import relabelled
from consent_core.rules import RULES, Rule, judge
from consent_core.search.axioms.checks import Breach
from consent_core.search.axioms.search import run_check

COUNTEREXAMPLES = "lessons/counterexamples.json"


@dataclass(frozen=True)
class Axiom:
    """An axiom in words, and the rules for which the paper proves it."""

    title: str
    definition: str
    principle: str = ""
    wish: str = ""
    """As a need that a group may have."""
    proved: dict[str, str] = field(default_factory=dict)


@cache
def axioms() -> dict[str, Axiom]:
    """All axioms, under the keys of their checks."""
    return {
        key: Axiom(**fields)
        for key, fields in tomllib.loads(asset_text("lessons/axioms.toml")).items()
    }


@cache
def counterexample(axiom: str, rule: str) -> Breach | None:
    """The smallest breach that was found for a rule at its default parameter."""
    ballots = json.loads(asset_text(COUNTEREXAMPLES))["found"][axiom].get(rule)
    if ballots is None:
        return None
    profile = read_text(ballots)
    profile = relabelled(profile, source=replace(profile.source, title="A counterexample"))
    return run_check(axiom, judge(profile, RULES[rule])).breach


def cell_title(axiom: str, rule: Rule) -> str:
    """What is known of a rule at its default parameter. A search that finds nothing is no proof."""
    verb = "meets" if rule.id in axioms()[axiom].proved else "seems to meet"
    if counterexample(axiom, rule.id):
        verb = "fails"
    return f"{rule.title} {verb} {axioms()[axiom].title.lower()}"


def backing(axiom: str, rule: str) -> str:
    """Why a cell is said to hold."""
    if source := axioms()[axiom].proved.get(rule):
        return f"Proved: {source}."
    tried = json.loads(asset_text(COUNTEREXAMPLES))["profiles_tried"]
    return f"Only a search backs this: {tried:,} small profiles gave no counterexample."


def suitable(wishes: list[str]) -> list[Rule]:
    """The rules that meet some axioms."""
    return [
        rule for rule in RULES.values() if not any(counterexample(key, rule.id) for key in wishes)
    ]
