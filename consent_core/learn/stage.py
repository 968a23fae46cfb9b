"""A lesson's step at each stop of its dial."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cache

from consent_core.edits.hypothetical import marked, with_newcomers, won_over
from consent_core.edits.options import Place, with_option
from consent_core.formats import read_text
from consent_core.formats.examples import example_profile, examples
from consent_core.formats.generate import MODELS, Recipe
from consent_core.learn.lessons import Step
from consent_core.model.exact import plain_text
from consent_core.model.labels import relabelled, with_names
from consent_core.model.message import Text, msg, tr
from consent_core.model.profile import Profile, Source
from consent_core.model.scene import Point, point_text
from consent_core.rules import RULES, Decision, Rule, judge
from consent_core.search.steps import from_polarised
from consent_core.solve.coalition import take
from consent_core.spaces.files import presets
from consent_core.spaces.point import PointVerdict, judge_point
from consent_core.views.game import Game, game_for
from consent_core.views.jars import pouring
from consent_core.views.steps import STEP_NAMES, step_text


@dataclass(frozen=True)
class Stage:
    """A step with its dial set."""

    step: Step
    profile: Profile
    rule: Rule
    option: str
    label: Text = ""
    """What the dial reads."""
    point: Point = (0, 0)
    size: int = 0
    """A group's size for veto power, or the payments that are made so far."""
    caption: Text = ""

    @property
    def decision(self) -> Decision:
        """The verdicts."""
        return judge(self.profile, self.rule)

    @property
    def place(self) -> PointVerdict:
        """The verdict at the point, if the step has a scene."""
        return judge_point(presets()[self.step.scene].scene, self.point, self.rule)

    @property
    def game(self) -> Game:
        """The budget game about the option."""
        decision = self.decision
        return game_for(decision, decision[self.option])

    @property
    def for_explorer(self) -> Profile:
        """The ballots, marked as hypothetical if the dial has changed them."""
        if self.step.do == "versions" or self.profile.digest == _ballots(self.step.ballots).digest:
            return self.profile
        return marked(self.profile, msg("learn-changed"))


@cache
def _ballots(text: str) -> Profile:
    if text in MODELS:
        return Recipe(text, 301, 100).draw(1)
    if text in examples():
        return example_profile(text)
    return relabelled(with_names(read_text(text)), source=Source(msg("learn-source")))


def _win_over(stage: Stage) -> Iterator[Stage]:
    group = stage.decision[stage.option].strongest
    for k in range(group.size + 1):
        converts = dict(zip(group.rows.tolist(), take(group.counts, k).tolist(), strict=True))
        yield replace(stage, label=str(k), profile=won_over(stage.profile, group.option, converts))


def _newcomers(stage: Stage) -> Iterator[Stage]:
    c = stage.profile.index(stage.option)
    yield replace(stage, label="0")
    for k in range(1, stage.profile.voters + 1):
        yield replace(stage, label=str(k), profile=with_newcomers(stage.profile, c, k, True))


def _padding(stage: Stage) -> Iterator[Stage]:
    profile, place = stage.profile, Place[stage.step.stops[0].upper()]
    yield replace(stage, label="0")
    for k in range(1, 5):
        profile = with_option(profile, tr("learn-filler", number=k), place)
        yield replace(stage, label=str(k), profile=profile)


def _polarised(stage: Stage) -> Iterator[Stage]:
    group = stage.decision[stage.option].strongest
    profiles = from_polarised(stage.profile, group)
    for k in stage.step.stops:
        title, text = step_text(stage.profile, group, k, False)
        caption = msg("learn-move", title=title, text=text)
        yield replace(stage, label=STEP_NAMES[k], profile=profiles[k], caption=caption)


def _up_to(stage: Stage, most: int) -> Iterator[Stage]:
    return (replace(stage, label=str(k), size=k) for k in range(most + 1))


DIALS: dict[str, Callable[[Stage], Iterator[Stage]]] = {
    "win-over": _win_over,
    "newcomers": _newcomers,
    "padding": _padding,
    "polarised": _polarised,
    "option": lambda s: (replace(s, label=name, option=name) for name in s.profile.options),
    "rule": lambda s: (replace(s, label=RULES[k].caption, rule=RULES[k]) for k in s.step.stops),
    "value": lambda s: (
        replace(s, label=plain_text(Fraction(text)), rule=s.rule.at(text)) for text in s.step.stops
    ),
    "versions": lambda s: (
        replace(s, label=words, profile=_ballots(text)) for words, text in s.step.stops
    ),
    "size": lambda s: _up_to(s, s.profile.voters),
    "payments": lambda s: _up_to(s, len(pouring(s.game)) - 1),
    "point": lambda s: (
        replace(s, label=point_text((x, y)), point=(x, y)) for x, y in s.step.stops
    ),
}


def stops_of(step: Step) -> list[Stage]:
    """The step at every stop of its dial."""
    rule, profile = RULES[step.rule], _ballots(step.ballots or "town-square")
    return list(DIALS[step.do](Stage(step, profile, rule, step.option or profile.options[0])))
