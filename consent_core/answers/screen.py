"""A first screen, and the pictures that are sent ahead of what a reader may do next."""

import hashlib
import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from consent_core import locales
from consent_core.model.exact import Extended
from consent_core.model.message import Text
from consent_core.render.controls import Dial, bar, dial_html, rule_dial
from consent_core.rules import Decision, Rule
from consent_core.rules.cores import OMEGA_DVC

Frames = Mapping[str, str]
"""From an action to the screen that follows it. ``now`` is this screen, once a search has ended."""

MOST_OPTIONS_AHEAD = 200
_SWITCHED_OPTIONS, _SWITCHED_CELLS = 20, 50_000
_SHARES = {Fraction(k, 20) for k in range(21)} | {Fraction(1, 3), Fraction(2, 3)}


@dataclass(frozen=True)
class Screen:
    """Markup, and the work that may wait until it is shown."""

    html: str
    id: str = ""
    """Equal for two screens only if the same frames follow them."""
    rest: str = ""
    """The stop at which the dial stands while nothing is being tried."""
    ahead: Iterable[Callable[[], Frames]] = ()
    """These run in a worker, so they hold nothing that cannot be pickled."""
    search: Callable[[], Frames] | None = None
    """Gives the frame ``now``."""
    script: str = "markup"
    """The component that shows it."""


def digest(*parts: object) -> str:
    """A short name for a state, which an action can carry."""
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:16]


def appearance(decision: Decision) -> tuple[object, ...]:
    """What a screen depends on besides the votes and the rule."""
    profile = decision.profile
    return (
        hash(profile.labels),
        profile.source.weight_unit,
        profile.source.wishes,
        profile.source.warnings,
        profile.source.hypothetical,
        hash(profile.source.statements),
        decision.choosing,
        locales.language.get(),
    )


def switchable(decision: Decision, rules: Sequence[Rule]) -> list[Rule]:
    """The other rules whose screens are sent ahead: the main ones, if the ballots are few enough."""
    if len(decision) > _SWITCHED_OPTIONS or decision.profile.ranks.size > _SWITCHED_CELLS:
        return []
    return [rule for rule in rules if not rule.research and rule.id != decision.rule]


def turned_by_dial(rule: Rule) -> Rule | None:
    """The rule that a dial turns: one with a parameter, or the fair veto as ω-DVC at strength 1."""
    if rule.parameter:
        return rule
    return OMEGA_DVC.at(1) if rule.by_coins and rule.weighing == "share" else None


def tried_stops(rule: Rule, dial: Dial | None) -> Iterator[tuple[Rule, Dial]]:
    """If a dial only tries its values: the rule at each, and the dial as it then stands."""
    if dial and dial.now.action.startswith("try:") and (turned := turned_by_dial(rule)):
        for stop in dial.stops:
            keep = f"use:{turned.id}:{stop.value}"
            yield turned.at(stop.value), replace(dial, now=stop, keep=keep, mistake="")


def stops(rule: Rule, turning: Iterable[Extended] = ()) -> set[Fraction]:
    """The values that a dial offers. For ω they include the strengths at which a verdict turns."""
    assert rule.parameter is not None
    if not rule.parameter.allows(Fraction(2)):
        return set(filter(rule.parameter.allows, _SHARES))
    marks = {Fraction(each) for each in turning if each < 10}
    reach = max(3, math.floor(max(marks, default=0)) + 1)
    coarse = {Fraction(k, 2) for k in range(2 * reach + 1)}
    return {Fraction(k, 10) for k in range(21)} | coarse | marks


def picker_screen(
    rule: Rule | None,
    rules: Sequence[Rule],
    decision: Decision | None = None,
    option: int = 0,
    mistake: tuple[str, Text] | None = None,
) -> Screen:
    """The row of controls alone, with a dial if the rule has a parameter."""
    html = bar(rule, rules, decision, option)
    if rule and rule.parameter:
        html += dial_html(rule_dial(rule, stops(rule), "use").refusing(mistake))
    return Screen(html)


def packed(frames: Frames) -> dict[str, object]:
    """Frames for the wire. They differ little, so each line is sent once."""
    lines: dict[str, int] = {}
    numbered = {
        action: [lines.setdefault(line, len(lines)) for line in str(html).split("\n")]
        for action, html in frames.items()
    }
    return {"lines": list(lines), "frames": numbered}
