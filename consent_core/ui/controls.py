"""The row that picks an option and a rule, and the dial for a rule's parameter."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import NamedTuple

from markupsafe import Markup

from consent_core.engine.model.exact import Extended, plain_text, rough_text
from consent_core.engine.model.message import Text, msg
from consent_core.engine.rules import Decision, Rule
from consent_core.ui.style import short_names, text_width
from consent_core.ui.templates import fill

_ROW_OF_OPTIONS = 34
"""The room for the options' buttons, in font sizes. Longer lists get a menu."""
_RULE_BUTTONS = 4
MOST_OPTIONS_PREVIEWED = 200
"""Among more options, a dial shows nothing new until it is let go."""
_SHARES = {Fraction(k, 20) for k in range(21)} | {Fraction(1, 3), Fraction(2, 3)}


class Mistake(NamedTuple):
    """What was typed into a box, and why it was refused."""

    box: str
    typed: str
    reason: Text


@dataclass(frozen=True)
class Stop:
    """A place where a dial can stand."""

    action: str
    value: Fraction
    at: float
    """From 0 to 1."""
    text: str


@dataclass(frozen=True)
class Dial:
    """A slider with exact stops."""

    name: Text
    stops: tuple[Stop, ...]
    now: Stop
    exact: str = ""
    """The start of the action for a typed value. Without it there is no box."""
    typed: str = ""
    mistake: Text = ""
    note: Text = ""

    def refusing(self, mistake: Mistake | None) -> "Dial":
        """Return the dial with a refused value still in its box, and the reason why it was refused."""
        if mistake and mistake.box == "dial":
            return replace(self, typed=mistake.typed, mistake=mistake.reason)
        return self


def turned_by_dial(rule: Rule) -> Rule | None:
    """Return the rule that a dial turns: one with a parameter, or DVC as ω-DVC at strength 1."""
    return rule if rule.parameter else rule.adjustable


def stops(rule: Rule, turning: Iterable[Extended] = ()) -> set[Fraction]:
    """Return the values that a dial offers. For ω they include those at which a verdict turns."""
    assert rule.parameter is not None
    if not rule.parameter.allows(Fraction(2)):
        return set(filter(rule.parameter.allows, _SHARES))
    marks = {Fraction(each) for each in turning if each < 10}
    highest = max(3, math.floor(max(marks, default=0)) + 1)
    coarse = {Fraction(k, 2) for k in range(2 * highest + 1)}
    return {Fraction(k, 10) for k in range(21)} | coarse | marks


def rule_dial(
    rule: Rule,
    values: Iterable[Fraction],
    at: Callable[[Fraction], float] | None = None,
) -> Dial:
    """Return a dial for a rule's parameter, with even steps unless ``at`` places them."""
    assert rule.parameter is not None
    ordered = sorted({*values, rule.value})
    stops = {
        value: Stop(
            f"use:{rule.id}:{value}",
            value,
            round(at(value) if at else place / max(len(ordered) - 1, 1), 5),
            rough_text(value),
        )
        for place, value in enumerate(ordered)
    }
    decimal = 100 % rule.value.denominator == 0 and rule.value < 1000
    return Dial(
        msg(f"controls-dial-{rule.parameter.key}"),
        tuple(sorted(stops.values(), key=lambda stop: stop.at)),
        stops[rule.value],
        exact=f"use:{rule.id}:",
        typed=plain_text(rule.value) if decimal else str(rule.value),
    )


def bar(
    rule: Rule | None,
    rules: Sequence[Rule],
    decision: Decision | None = None,
    option: int = 0,
    all_rules: bool = False,
) -> Markup:
    """Draw the row that picks a rule, and one of a decision's options if there is a decision.

    It offers the four main rules and the one in use. Only with ``all_rules`` does it offer the rest.
    """
    names, chosen = decision.profile.options if decision else (), rule.id if rule else ""
    buttons = [each for each in rules if not each.research][:_RULE_BUTTONS]
    more = [each for each in rules if each not in buttons and (all_rules or each.id == chosen)]
    return fill(
        "bar.html",
        verdicts=decision.verdicts if decision else (),
        names=short_names(names, 60),
        option=option,
        fits=len(names) <= 12 and sum(text_width(n) * 0.8 + 2.6 for n in names) <= _ROW_OF_OPTIONS,
        chosen=chosen,
        buttons=buttons,
        more=more,
    )


def picker(
    rule: Rule | None,
    rules: Sequence[Rule],
    decision: Decision | None = None,
    option: int = 0,
    mistake: Mistake | None = None,
    all_rules: bool = False,
) -> Markup:
    """Draw the row of controls, with a dial if the rule has a parameter."""
    html = bar(rule, rules, decision, option, all_rules)
    if rule and rule.parameter:
        html += fill("dial.html", dial=rule_dial(rule, stops(rule)).refusing(mistake))
    return html
