"""What a visitor is looking at: the ballots, the rule and the option, as one immutable value."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Self

from consent_core import locales
from consent_core.engine.model.cache import cached
from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.profile import Profile
from consent_core.engine.model.variants import with_names, without_names
from consent_core.engine.rules import (
    DEFAULT_RULE,
    MAIN_RULES,
    RULES,
    Decision,
    Rule,
    Verdict,
    judge,
)
from consent_core.engine.rules.choice import WAYS, Choosing, read_choosing
from consent_core.explanation.decision import closest
from consent_core.ui.controls import Mistake

_MOST_OPTIONS_SWITCHED, _MOST_CELLS_SWITCHED = 20, 50_000


@dataclass(frozen=True)
class Selection:
    """The choices that carry over from one screen to the next."""

    ballots: Profile
    """The ballots, which may still hold private names. Draw :attr:`profile` instead."""
    rule: Rule = DEFAULT_RULE
    option: str = ""
    choosing: Choosing | None = None
    settings: Mapping[str, Rule] = field(default_factory=lambda: RULES)
    """Every rule by its id, at the parameter that the visitor last gave it."""
    shows_names: bool = False
    notation: bool = False
    mistake: Mistake | None = None
    """The input that was just typed into a box and rejected, if any."""

    @property
    def profile(self) -> Profile:
        """The ballots with the labels that this visitor may see."""
        return (with_names if self.shows_names else without_names)(self.ballots)

    @property
    def rules(self) -> list[Rule]:
        """Every rule, at the visitor's settings."""
        return list(self.settings.values())

    @property
    def decision(self) -> Decision:
        """The verdicts. They are cached with the profile, so a click judges the ballots once."""
        profile = self.profile  # Profiles that differ only in their labels share one cache.
        key = "decision", id(profile), self.rule, self.choosing
        return cached(profile, key, partial(judge, profile, self.rule, self.choosing))

    @property
    def verdict(self) -> Verdict:
        """The chosen option's verdict. If none is chosen, that of a blocked option that came close."""
        decision = self.decision
        if self.option in decision.profile.options:
            return decision[self.option]
        best = min(decision.verdicts, key=lambda v: (not v.turnout, v.consent, -v.approvals))
        return best if decision.consented else decision.verdicts[closest(decision).column]

    @property
    def identity(self) -> tuple[object, ...]:
        """Everything that a picture of this selection can depend on, as plain values."""
        profile = self.profile
        source = profile.source
        return (
            (profile.fingerprint, hash(profile.labels), hash(source.statements)),
            (source.weight_unit, source.wishes, source.warnings, source.hypothetical),
            (self.rule, self.rules, self.option, self.choosing, self.notation),
            locales.language.get(),
        )

    @property
    def is_small(self) -> bool:
        """Whether the ballots are few enough to prefetch every other option and main rule."""
        options, cells = len(self.ballots.options), self.ballots.ranks.size
        return options <= _MOST_OPTIONS_SWITCHED and cells <= _MOST_CELLS_SWITCHED

    def rule_switches(self) -> list[str]:
        """Return the actions that switch to another main rule, if they are worth prefetching."""
        others = (rule for rule in self.rules if rule.id in MAIN_RULES and rule.id != self.rule.id)
        return [f"rule:{rule.id}" for rule in others] if self.is_small else []

    def under(self, rule: Rule) -> Self:
        """Return the same selection under another rule."""
        return replace(self, rule=rule, settings={**self.settings, rule.id: rule})


def _option(selection: Selection, column: str) -> Selection:
    names = dict(enumerate(selection.ballots.options))
    chosen = names.get(int(column)) if column.isdecimal() else None
    return replace(selection, option=chosen or selection.option)


def _parameter(selection: Selection, argument: str) -> Selection:
    key, _, typed = argument.partition(":")
    try:
        return selection.under(RULES[key].at(typed))
    except ConsentError as error:
        return replace(selection, mistake=Mistake("dial", typed, error.message))


def _choosing(selection: Selection, way: str) -> Selection:
    seed = selection.choosing.seed if selection.choosing else 0
    return replace(selection, choosing=Choosing(way, seed) if way in WAYS else None)


def _seed(selection: Selection, typed: str) -> Selection:
    try:
        choosing = selection.choosing and read_choosing(selection.choosing.way, typed)
    except ConsentError as error:
        return replace(selection, mistake=Mistake("seed", typed, error.message))
    return replace(selection, choosing=choosing)


SELECTION_ACTIONS: dict[str, Callable[[Selection, str], Selection]] = {
    "option": _option,
    "rule": lambda selection, key: selection.under(selection.settings[key]),
    "use": _parameter,
    "choose": _choosing,
    "seed": _seed,
}
