"""Veto power's first screen: we are so many, of so many. How many options can we rule out?"""

import json
from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property

from markupsafe import Markup

from consent_core import locales
from consent_core.answers.screen import Frames, Screen, digest, picker_screen
from consent_core.model.message import Text
from consent_core.render.power import MARGINS, curves
from consent_core.render.still_chart import plot_html
from consent_core.render.templates import fill
from consent_core.rules import Rule
from consent_core.rules.power import first_sizes
from consent_core.views.power import power_view

_STEPS = 100


@dataclass(frozen=True)
class Sizes:
    """The question's three numbers, by the names that its link gives them."""

    we: int
    voters: int
    options: int

    @property
    def group(self) -> int:
        """The group's size, which the voters bound."""
        return min(self.we, self.voters)

    @property
    def asked(self) -> tuple[int, int, int]:
        """The group, the voters and the options."""
        return self.group, self.voters, self.options


@dataclass(frozen=True)
class Explorable:
    """The curves, and all that stays while the group's size is dragged."""

    rule: Rule
    settings: tuple[Rule, ...]
    sizes: Sizes
    more: bool = False
    notation: bool = False
    still: bool = False
    """Whether it does without Plotly, and offers nothing that needs the app."""
    drags: tuple[tuple[str, int], ...] = ()
    """The actions that a drag along the curves names, each with its size, if not the page's own."""

    @cached_property
    def stops(self) -> list[int]:
        """Every size, or a hundred of them and those at which another option falls."""
        n, m = self.sizes.voters, self.sizes.options
        rises = first_sizes(self.rule, n, m) if m <= _STEPS // 2 else {}
        even = {n * k // _STEPS for k in range(_STEPS + 1)}
        return sorted({*even, *rises, self.sizes.group})

    @cached_property
    def _fixed(self) -> dict[str, object]:
        n, m = self.sizes.voters, self.sizes.options
        drags = self.drags or [(f"size:we:{s}", s) for s in self.stops]
        stops = [(action, float(Fraction(s, n)), str(s)) for action, s in drags]
        spec = curves(self.rule, self.settings, n, m, self.more, self.notation)
        plot = {"still": plot_html(spec)} if self.still else {"still": "", "spec": _attribute(spec)}
        return {**plot, "stops": _attribute(stops), "margins": MARGINS}

    def html(self, size: int, mistake: tuple[str, str, Text] | None = None) -> Markup:
        """The screen at one size. A ``mistake`` is a box's key, what stands in it, and what is wrong."""
        view = power_view(self.rule, size, self.sizes.voters, self.sizes.options)
        typed = vars(self.sizes) | {"we": size} | ({mistake[0]: mistake[1]} if mistake else {})
        wrong = mistake[2] if mistake else ""
        values = {"view": view, "typed": typed, "wrong": wrong, "more": self.more, **self._fixed}
        return fill("parts/power.html", **values)


def _attribute(value: object) -> Markup:
    return Markup.escape(json.dumps(value, separators=(",", ":")))


def power_screen(
    shown: Explorable,
    rules: Sequence[Rule],
    mistake: tuple[str, str, Text] | None = None,
    rule_mistake: tuple[str, Text] | None = None,
) -> Screen:
    """The answer for one size of group, with a frame for each other."""
    bar = Markup(picker_screen(shown.rule, rules, mistake=rule_mistake).html)

    def frames() -> Frames:
        return {f"size:we:{size}": bar + shown.html(size) for size in shown.stops}

    constant = replace(shown, sizes=replace(shown.sizes, we=0))
    state = digest(constant, shown.stops, bar, locales.language.get())
    return Screen(bar + shown.html(shown.sizes.group, mistake), state, ahead=[frames])
