"""A lesson's step at each stop of its dial, with the facts for its words and the prediction that it asks for."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from itertools import islice
from typing import Annotated, Any

import msgspec
from markupsafe import Markup
from msgspec import Meta

from consent_core.engine import rules
from consent_core.engine.edits import Place, with_option
from consent_core.engine.geometry.point import PointVerdict, judge_point
from consent_core.engine.hypothetical import marked, with_newcomers, won_over
from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.exact import plain_text, ratio_text
from consent_core.engine.model.message import Message, Text, listed, msg, tr
from consent_core.engine.model.profile import Profile
from consent_core.engine.model.scene import Point, Scene, point_text
from consent_core.engine.rules import Decision, Rule, Verdict, judge, read_rule
from consent_core.engine.solve.coalition import take
from consent_core.explanation.option import OptionView
from consent_core.explanation.terms import option_list, who
from consent_core.formats.examples import FIRST
from consent_core.formats.scenes import presets
from consent_core.learn import markdown
from consent_core.learn.lessons import Sources, Step
from consent_core.learn.paper import flow_steps, step_label
from consent_core.screens.budget_game.game import game_for
from consent_core.screens.budget_game.jars import pouring
from consent_core.screens.map.still_map import middle_of, places_over
from consent_core.screens.veto_power.curves import exact_share
from consent_core.screens.why.argument import STEP_NAMES, from_polarised, has_steps, step_text

MOST_STOPS = 150
_CELLS, _EVEN_STOPS = 9, 40
_Number = str | int | float


@dataclass(frozen=True)
class Stage:
    """A lesson's step with its dial (the control that the reader moves) at one stop."""

    step: Step
    sources: Sources
    profile: Profile
    rule: Rule
    option: str
    label: Text = ""
    """The dial's label at this stop."""
    point: Point = (0, 0)
    size: int = 0
    """A group's size for veto power, or the payments or paths that are made so far."""
    caption: Text = ""

    @property
    def decision(self) -> Decision:
        """The verdicts on these ballots under this rule."""
        return judge(self.profile, self.rule)

    @property
    def column(self) -> int:
        """The index of the step's option."""
        return self.profile.index(self.option)

    @property
    def scene(self) -> Scene:
        """The step's scene, if it has one."""
        return self.sources.scene(self.step.scene)

    @property
    def place(self) -> PointVerdict[Scene]:
        """The verdict at the point, if the step has a scene."""
        return judge_point(self.scene, self.point, self.rule)

    @property
    def verdict(self) -> Verdict:
        """The verdict on the step's option."""
        return self.decision[self.option]

    @property
    def view(self) -> OptionView:
        """The explanation of the verdict on the step's option."""
        return OptionView(self.decision, self.column)

    @property
    def for_explorer(self) -> Profile:
        """The ballots, marked as hypothetical if the dial has changed them."""
        if self.step.do not in ("win-over", "newcomers", "padding", "polarised"):
            return self.profile
        if self.profile.digest == self.sources.ballots(self.step.ballots, self.step.reading).digest:
            return self.profile
        return marked(self.profile, msg("learn-changed"))


def _stops(stage: Stage, kind: Any, *default: Any) -> list[Any]:
    """Return the step's stops, or else ``default``. Raise an error unless there are some, all of type ``kind``."""
    try:
        stops: list[Any] = msgspec.convert(stage.step.stops or list(default), list[kind])
    except msgspec.ValidationError:
        stops = []
    if not stops:
        raise ConsentError(msg("course-bad-stops", do=stage.step.do))
    return stops


def _counts(stage: Stage, most: int) -> list[int]:
    """Return the numbers of voters that the dial stops at: the step's own, or evenly spaced ones."""
    steps = most if most <= 100 else _EVEN_STOPS
    even = (most * k // max(steps, 1) for k in range(steps + 1))
    return _stops(stage, Annotated[int, Meta(ge=0, le=most)], *even)


def _win_over(stage: Stage) -> Iterator[Stage]:
    group = stage.verdict.strongest
    for k in _counts(stage, group.size):
        converts = dict(zip(group.rows.tolist(), take(group.counts, k).tolist(), strict=True))
        profile = won_over(stage.profile, group.option, converts) if k else stage.profile
        yield replace(stage, label=str(k), profile=profile)


def _newcomers(stage: Stage) -> Iterator[Stage]:
    for k in _counts(stage, stage.profile.voters):
        profile = with_newcomers(stage.profile, stage.column, k, True) if k else stage.profile
        yield replace(stage, label=str(k), profile=profile)


def _padding(stage: Stage) -> Iterator[Stage]:
    where = _stops(stage, Annotated[str, Meta(pattern="^(first|last)$")], "last")[0]
    profile = stage.profile
    yield replace(stage, label="0")
    for k in range(1, 5):
        profile = with_option(profile, tr("learn-filler", number=k), Place[where.upper()])
        yield replace(stage, label=str(k), profile=profile)


def _polarised(stage: Stage) -> Iterator[Stage]:
    if not has_steps(stage.decision, stage.verdict) or stage.profile.abstain:
        raise ConsentError(msg("course-not-blocked", name=stage.option))
    group, last = stage.verdict.strongest, len(STEP_NAMES) - 1
    profiles = from_polarised(stage.profile, group)
    for k in _stops(stage, Annotated[int, Meta(ge=0, le=last)], *range(last + 1)):
        title, text = step_text(stage.profile, group, k, stage.rule.value)
        caption = msg("learn-move", title=title, text=text)
        yield replace(stage, label=STEP_NAMES[k], profile=profiles[k], caption=caption)


def _options(stage: Stage) -> Iterator[Stage]:
    for name in _stops(stage, str, *stage.profile.options):
        option = stage.profile.options[stage.profile.index(name)]
        yield replace(stage, label=option, option=option)


def _rules(stage: Stage) -> Iterator[Stage]:
    for rule in map(rules.find_rule, _stops(stage, str, *rules.MAIN_RULES)):
        at_own_value = stage.rule if rule.id == stage.rule.id else rule
        yield replace(stage, label=rule.caption, rule=at_own_value)


def _values(stage: Stage) -> Iterator[Stage]:
    for rule in map(stage.rule.at, _stops(stage, _Number)):
        yield replace(stage, label=plain_text(rule.value), rule=rule)


def _versions(stage: Stage) -> Iterator[Stage]:
    for words, text in _stops(stage, tuple[str, str]):
        profile = stage.sources.ballots(text, stage.step.reading)
        option = profile.options[profile.index(stage.step.option) if stage.step.option else 0]
        yield replace(stage, label=words, profile=profile, option=option)


def _sizes(stage: Stage) -> Iterator[Stage]:
    return (replace(stage, label=str(k), size=k) for k in _counts(stage, stage.profile.voters))


def _payments(stage: Stage) -> Iterator[Stage]:
    has_game = stage.rule.price and stage.profile.turnout[stage.column]
    game = game_for(stage.decision, stage.verdict) if has_game else None
    count = len(pouring(game)) if game and game.ledger else 1
    return (replace(stage, label=str(k), size=k) for k in range(count))


def _paths(stage: Stage) -> Iterator[Stage]:
    count = len(flow_steps(stage.decision, stage.column))
    return (replace(stage, label=step_label(k, count), size=k) for k in range(count))


def _points(stage: Stage) -> Iterator[Stage]:
    coordinate = Annotated[float, Meta(ge=-1e12, le=1e12)]
    grid = [] if stage.step.stops else places_over(stage.scene, stage.point, _CELLS)
    for point in _stops(stage, tuple[coordinate, coordinate], *grid):
        yield replace(stage, label=point_text(point), point=stage.scene.inside(point))


DIALS: dict[str, Callable[[Stage], Iterator[Stage]]] = {
    "nothing": lambda stage: iter([stage]),
    "option": _options,
    "rule": _rules,
    "value": _values,
    "versions": _versions,
    "win-over": _win_over,
    "newcomers": _newcomers,
    "padding": _padding,
    "polarised": _polarised,
    "size": _sizes,
    "payments": _payments,
    "paths": _paths,
    "point": _points,
}
ON_A_SCENE = ("nothing", "rule", "value", "point")


def first_stage(step: Step, sources: Sources) -> Stage:
    """Return the step before its dial is set. A step without ballots gets the first example as a placeholder."""
    rule = read_rule(step.rule, step.omega, step.alpha)
    profile = sources.ballots(step.ballots or FIRST, step.reading)
    column = profile.index(step.option) if step.option and step.ballots else 0
    stage = Stage(step, sources, profile, rule, profile.options[column])
    if not step.scene:
        return stage
    story = presets()[step.scene].point if step.scene in presets() else middle_of(stage.scene)
    return replace(stage, point=stage.scene.inside(step.point or story))


def stops_of(step: Step, sources: Sources) -> list[Stage]:
    """Return the step at every stop of its dial."""
    stops = list(islice(DIALS[step.do](first_stage(step, sources)), MOST_STOPS + 1))
    if len(stops) > MOST_STOPS:
        raise ConsentError(msg("course-many-stops", most=MOST_STOPS))
    return stops


def facts(stage: Stage) -> dict[str, object]:
    """Return the values for the ``{placeholders}`` in a step's text."""
    if not stage.step.ballots and not stage.step.scene:
        return {}
    setting = {"rule": stage.rule.title, "value": plain_text(stage.rule.value)}
    if stage.step.scene:
        place = stage.place
        option = msg("learn-point", place=point_text(place.point))
        return {"option": option, "n": place.scene.n, "approvals": place.approvals, **setting}
    decision, profile, verdict = stage.decision, stage.profile, stage.verdict
    veto = stage.view.veto
    group = veto.coalition if veto else verdict.strongest
    return {
        "option": verdict.name,
        "n": profile.voters,
        "m": len(profile.options),
        "approvals": verdict.approvals,
        "consented": listed(decision.consented or [msg("learn-nothing")]),
        "weak": sum(v.consent and v.below_majority for v in decision.verdicts),
        "group": who(profile, group),
        "lower": option_list(profile, group.lower),
        "coins": group.coins,
        "price": plain_text(veto.price) if veto else "",
        "cost": plain_text(group.cost(veto.price)) if veto else "",
        "endowment": ratio_text(verdict.critical_endowment),
        **setting,
        "sure": exact_share(stage.rule.guaranteed_support),
        "size": stage.size,
    }


Asked = tuple[dict[str, Text], set[str]]
"""The choices by their ids, and the ids of those that are right."""


def _yes_or_no(truth: bool) -> Asked:
    return {"yes": msg("learn-yes"), "no": msg("learn-no")}, {"yes" if truth else "no"}


def _number(stage: Stage, right: int) -> Asked:
    return {str(count): str(count) for count in range(len(stage.profile.options) + 1)}, {str(right)}


def _ruled_out(stage: Stage) -> Asked:
    n, m = stage.profile.voters, len(stage.profile.options)
    return _number(stage, stage.rule.options_ruled_out(stage.size, n, m))


def _weakest(stage: Stage) -> Asked:
    verdicts = stage.decision.verdicts
    least = min(verdict.critical_endowment for verdict in verdicts)
    right = {str(each.column) for each in verdicts if each.critical_endowment == least}
    return {str(verdict.column): verdict.name for verdict in verdicts}, right


ASKS: dict[str, Callable[[Stage], Asked]] = {
    "verdict": lambda s: _yes_or_no((s.place if s.step.scene else s.verdict).consent),
    "count": lambda s: _number(s, len(s.decision.consented)),
    "weak": lambda s: _yes_or_no(any(v.consent and v.below_majority for v in s.decision.verdicts)),
    "ruled-out": _ruled_out,
    "weakest": _weakest,
    "nothing": lambda _: ({}, set()),
}


class Quiz:
    """A step's text as HTML, and its question. The right answer is always computed, never stored."""

    def __init__(self, stage: Stage) -> None:
        step, known = stage.step, facts(stage)
        self.choices, self.right = ASKS[step.ask](stage)
        self.text = markdown.block(step.text, known)
        self.explanation = markdown.block(step.explanation, known)
        self.task = markdown.inline(step.task, known)
        self.question = markdown.inline(step.question, known)
        if self.choices and not step.question:
            given = {key: str(value) for key, value in known.items()}
            self.question = Markup.escape(msg(f"learn-ask-{step.ask}", **given))

    def outcome(self, yours: str) -> Message:
        """Return a message with the right answer, compared with ``yours`` if that is a prediction."""
        right = listed((words for key, words in self.choices.items() if key in self.right), 6, "or")
        hit = "yes" if yours in self.right else "no" if yours in self.choices else "none"
        return msg("learn-outcome", right=right, hit=hit, yours=self.choices.get(yours, ""))
