"""Veto power's first screen: how many options can a group of a given size rule out?"""

import json
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property, lru_cache
from typing import Any, ClassVar, Self

from markupsafe import Markup

from consent_core import locales
from consent_core.engine.model.limits import MAX_OPTIONS, MAX_VOTERS
from consent_core.engine.model.message import msg, percents
from consent_core.engine.rules import DEFAULT_RULE, Rule, first_sizes, size_beyond
from consent_core.explanation.pictures import unit_for
from consent_core.screens.veto_power.curves import MARGINS, curves, power_finding, showcase
from consent_core.session.link import number_in
from consent_core.session.screen import Actions, BallotScreen
from consent_core.session.session import Session
from consent_core.ui.controls import Mistake, picker
from consent_core.ui.templates import fill

_STEPS = 100
_RANGES = {"we": (0, MAX_VOTERS), "voters": (1, MAX_VOTERS), "options": (1, MAX_OPTIONS)}


@dataclass(frozen=True)
class Sizes:
    """The numbers of group members, voters and options, under the names of their link parameters."""

    we: int
    voters: int
    options: int

    @property
    def group(self) -> int:
        """The group's size, which is at most the number of voters."""
        return min(self.we, self.voters)

    @property
    def asked(self) -> tuple[int, int, int]:
        """The group, the voters and the options."""
        return self.group, self.voters, self.options


@dataclass(frozen=True)
class PowerChart:
    """The curves, and everything else that stays fixed while the group's size is dragged."""

    rule: Rule
    settings: tuple[Rule, ...]
    sizes: Sizes
    more: bool = False
    notation: bool = False
    still: bool = False
    """Whether it does without Plotly, and offers nothing that needs the app."""
    drags: tuple[tuple[str, int], ...] = ()
    """The action and the group size for each stop of a drag. If it is empty, the page's own are used."""

    @cached_property
    def stops(self) -> list[int]:
        """The sizes at which a drag stops: a hundred even steps at most, and those that gain another veto."""
        n, m = self.sizes.voters, self.sizes.options
        rises = first_sizes(self.rule, n, m) if m <= _STEPS // 2 else {}
        even = {n * k // _STEPS for k in range(_STEPS + 1)}
        return sorted({*even, *rises, self.sizes.group})

    @cached_property
    def _fixed(self) -> dict[str, object]:
        n, m = self.sizes.voters, self.sizes.options
        drags = self.drags or [(f"size:we:{s}", s) for s in self.stops]
        stops = _attribute([(action, s / n, str(s)) for action, s in drags])
        shown = (self.rule, self.settings, n, m, self.more, self.notation)
        plot = _drawn(shown, self.still, locales.language.get())
        return {"plot": plot, "unit": unit_for(n), "stops": stops, "margins": MARGINS}

    def html(self, size: int, mistake: Mistake | None = None) -> Markup:
        """Draw the chart for a group of one size, and say what one more option would take."""
        rule, n, m = self.rule, self.sizes.voters, self.sizes.options
        count, shares = rule.options_ruled_out(size, n, m), (Fraction(size, n), rule.power(size, n))
        told = {"headline": power_finding(rule, size, n, m), "shares": percents(*shares)}
        numbers = {"size": size, "count": count, "takes": size_beyond(rule, count, n, m)}
        return fill("power.html", chart=self, mistake=mistake, **told, **numbers, **self._fixed)


@lru_cache(maxsize=8)
def _drawn(shown: tuple[Any, ...], still: bool, language: str) -> Markup:
    """Draw the curves once for all sizes of the group: as markup, or as a figure for Plotly."""
    plot = curves(*shown)
    return plot.html() if still else _attribute(plot.plotly())


def _attribute(value: object) -> Markup:
    return Markup.escape(json.dumps(value, separators=(",", ":")))


def _out_of_range(box: str, typed: str, high: int) -> Mistake:
    reason = msg("power-out-of-range", what=msg(f"power-{box}"), low=_RANGES[box][0], high=high)
    return Mistake(box, typed, reason)


@dataclass(frozen=True)
class PowerState(BallotScreen):
    """A group's size, the number of voters and of options, and whether more curves are drawn."""

    sizes: Sizes = Sizes(0, 1, 1)
    more: bool = False
    still: bool = False
    """Whether it is for a published page, which has no controls that need the app."""

    @property
    def rule(self) -> Rule:
        """The selected rule if its veto power is known, and else the default."""
        return self.selection.rule if self.selection.rule.has_power else DEFAULT_RULE

    @property
    def chart(self) -> PowerChart:
        """The curves of all rules, at the visitor's settings."""
        settings, notation = tuple(self.selection.rules), self.selection.notation
        return PowerChart(self.rule, settings, self.sizes, self.more, notation, self.still)

    def draw(self) -> Markup:
        mistake, sizes = self.selection.mistake, self.sizes
        in_box = mistake if mistake and mistake.box in _RANGES else None
        # A group that is too large stays typed, since the number of voters may be raised next.
        if not in_box and sizes.we > sizes.voters:
            in_box = _out_of_range("we", str(sizes.we), sizes.voters)
        rules = [rule for rule in self.selection.rules if rule.has_power]
        controls = Markup() if self.still else picker(self.rule, rules, mistake=mistake)
        return controls + self.chart.html(sizes.group, in_box)

    def resize(self, argument: str) -> Self:
        """Set one of the three numbers from ``box:text``, or refuse the text."""
        box, _, typed = argument.partition(":")
        low, high = _RANGES[box]
        if (number := number_in({box: typed}, box, low, high, -1)) >= 0:
            selection = replace(self.selection, mistake=None)
            return replace(self, selection=selection, sizes=replace(self.sizes, **{box: number}))
        mistake = _out_of_range(box, typed, self.sizes.voters if box == "we" else high)
        return replace(self, selection=replace(self.selection, mistake=mistake))

    actions: ClassVar[Actions] = {**BallotScreen.actions, "size": resize}

    def likely_actions(self) -> list[str]:
        return [f"size:we:{size}" for size in self.chart.stops]

    @property
    def identity(self) -> object:
        return replace(self.chart, sizes=replace(self.sizes, we=0)), self.chart.stops

    def load(self, session: Session) -> Self:
        """Read the three numbers from the link. By default the group is a quarter of the voters in use."""
        place, profile = session.place(), session.profile
        n = number_in(place, "voters", 1, MAX_VOTERS, profile.voters)
        m = number_in(place, "options", 1, MAX_OPTIONS, len(profile.options))
        sizes = Sizes(number_in(place, "we", 0, MAX_VOTERS, (n + 3) // 4), n, m)
        return replace(super().load(session), sizes=sizes, more=place.get("more") == "1")

    def store(self, session: Session) -> None:
        before = self.load(session).sizes
        if changed := {k: str(v) for k, v in vars(self.sizes).items() if v != vars(before)[k]}:
            session.update_link(**{"we": str(self.sizes.we)} | changed)
        super().store(session)


def try_showcase(session: Session) -> None:
    """Try the ballots of a town in which a group of the chosen size uses its veto."""
    state = PowerState.of(session)
    session.try_ballots(*showcase(state.rule, *state.sizes.asked), state.rule)
    session.option = session.ballots.options[-1]
