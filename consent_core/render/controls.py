"""The row of controls, and the dial.

A control names an action, such as ``option:3``. ``Session.act`` carries those out.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from markupsafe import Markup

from consent_core.model.exact import plain_text, rough_text
from consent_core.model.message import Text, msg
from consent_core.render.names import short_names
from consent_core.render.style import text_width
from consent_core.render.templates import fill
from consent_core.rules import Decision, Rule

_ROW_OF_OPTIONS = 34
"""The room for the options' buttons, in font sizes. Longer lists get a menu."""
_RULE_BUTTONS = 4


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
    keep: str = ""
    """The action that keeps a value which is only being tried."""
    exact: str = ""
    """The start of the action for a typed value. Without it there is no box."""
    typed: str = ""
    mistake: Text = ""
    note: Text = ""

    def refusing(self, mistake: tuple[str, Text] | None) -> "Dial":
        """With what was typed still in the box, and why it was refused."""
        return replace(self, typed=mistake[0], mistake=mistake[1]) if mistake else self


def rule_dial(
    rule: Rule,
    values: Iterable[Fraction],
    verb: str,
    at: Callable[[Fraction], float] | None = None,
) -> Dial:
    """A dial for a rule's parameter, with even steps unless ``at`` places them.

    Its ``verb`` is ``use``, or ``try`` if a value holds only once it is kept.
    """
    assert rule.parameter is not None
    ordered = sorted({*values, rule.value})
    stops = {
        value: Stop(
            f"{verb}:{rule.id}:{value}",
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
    rule: Rule | None, rules: Sequence[Rule], decision: Decision | None = None, option: int = 0
) -> Markup:
    """The options of a decision, if there is one, and the rules: one row."""
    names = decision.profile.options if decision else ()
    buttons = [each for each in rules if not each.research][:_RULE_BUTTONS]
    return fill(
        "parts/bar.html",
        verdicts=decision.verdicts if decision else (),
        names=short_names(names, 60),
        option=option,
        fits=len(names) <= 12 and sum(text_width(n) * 0.8 + 2.6 for n in names) <= _ROW_OF_OPTIONS,
        chosen=rule.id if rule else "",
        rules=rules,
        buttons=buttons,
        more=[each for each in rules if each not in buttons],
    )


def dial_html(dial: Dial) -> Markup:
    """A dial by itself."""
    return fill("parts/dial.html", dial=dial)
