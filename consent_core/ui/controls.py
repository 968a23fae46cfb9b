"""The row that picks an option and a rule, and the dial for a rule's parameter."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from markupsafe import Markup

from consent_core.engine.model.exact import plain_text, rough_text
from consent_core.engine.model.message import Text, msg
from consent_core.engine.rules import Decision, Rule
from consent_core.engine.rules.base import Parameter, Verdict
from consent_core.ui.style import short_names, text_width
from consent_core.ui.templates import fill

_ROW_OF_OPTIONS = 34
"""The room for the options' buttons, in font sizes. Longer lists get a menu."""
_RULE_BUTTONS = 4
MOST_OPTIONS_PREVIEWED = 200
"""With more options than this, the screen is not updated until the dial is released."""
_SHARES = {Fraction(k, 20) for k in range(21)} | {Fraction(1, 3), Fraction(2, 3)}


class Mistake(NamedTuple):
    """What was typed into a box, and why it was refused."""

    box: str
    typed: str
    reason: Text


class Stop(NamedTuple):
    """A position at which a dial can stop. ``at`` is a share of the dial's length."""

    action: str
    at: float
    text: str


@dataclass(frozen=True)
class Dial:
    """A slider with exact stops."""

    name: Text
    stops: tuple[Stop, ...]
    now: Stop
    exact: str = ""
    """The prefix of the action for a typed value. If it is empty, the dial has no text box."""
    typed: str = ""
    mistake: Text = ""


def _values(parameter: Parameter, verdicts: Iterable[Verdict]) -> set[Fraction]:
    """Return the values that a dial offers. For ω they include those at which a verdict changes."""
    if not parameter.allows(Fraction(2)):
        return set(filter(parameter.allows, _SHARES))
    marks = {Fraction(omega) for each in verdicts if (omega := each.critical_endowment) < 10}
    highest = max(3, math.floor(max(marks, default=0)) + 1)
    coarse = {Fraction(k, 2) for k in range(2 * highest + 1)}
    return {Fraction(k, 10) for k in range(21)} | coarse | marks


def rule_dial(
    rule: Rule, mistake: Mistake | None, verdicts: Iterable[Verdict] = (), scale: Fraction | int = 0
) -> Dial | None:
    """Return the dial for a rule's parameter, if any. DVC gets the dial of ω-DVC, without a text box.

    The stops are evenly spaced. With a ``scale``, each stands at 1/ω on the objection bars, which end at ``scale``.
    """
    turned = rule if rule.parameter else rule.adjustable
    if turned is None or turned.parameter is None:
        return None
    values, now, stops = _values(turned.parameter, verdicts), turned.value, {}
    if scale:
        values = {omega for omega in values | {Fraction(5), Fraction(10)} if omega * scale > 1}
    for place, value in enumerate(ordered := sorted({*values, now})):
        at = float(1 / max(value * scale, Fraction(1))) if scale else place / (len(ordered) - 1)
        stops[value] = Stop(f"use:{turned.id}:{value}", round(at, 5), rough_text(value))
    typed = plain_text(now) if 100 % now.denominator == 0 and now < 1000 else str(now)
    refused = mistake[1:] if mistake and mistake.box == "dial" else (typed, "")
    name = msg(f"controls-dial-{turned.parameter.key}")
    placed = tuple(sorted(stops.values(), key=lambda stop: stop.at))
    return Dial(name, placed, stops[now], f"use:{rule.id}:" if rule.parameter else "", *refused)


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
    verdicts, options = (decision.verdicts, decision.profile.options) if decision else ((), ())
    fits = len(options) <= 12 and sum(text_width(n) * 0.8 + 2.6 for n in options) <= _ROW_OF_OPTIONS
    names, chosen = short_names(options, 60), rule.id if rule else ""
    buttons = [each for each in rules if not each.research][:_RULE_BUTTONS]
    more = [each for each in rules if each not in buttons and (all_rules or each.id == chosen)]
    shown = {"chosen": chosen, "buttons": buttons, "more": more}
    return fill("bar.html", verdicts=verdicts, names=names, option=option, fits=fits, **shown)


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
        html += fill("dial.html", dial=rule_dial(rule, mistake))
    return html
