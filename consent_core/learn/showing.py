"""Draw a lesson's pictures before and after the prediction, and find the app's page that shows each."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any

from markupsafe import Markup

from consent_core.engine.model.message import sentences
from consent_core.engine.rules import Rule
from consent_core.explanation.answer import overview
from consent_core.explanation.ballot_strip import Strip
from consent_core.explanation.decision import decision_html, finding
from consent_core.explanation.long_list import SHORT_LIST
from consent_core.explanation.option import option_html
from consent_core.learn.paper import contests, flow_steps
from consent_core.learn.stage import Stage
from consent_core.screens.budget_game.game import game_for
from consent_core.screens.budget_game.jars import jars_html, pouring
from consent_core.screens.map.still_map import StillMap
from consent_core.screens.results.details import consent_chart, consent_chart_note, falling_order
from consent_core.screens.veto_power.screen import PowerChart, Sizes
from consent_core.screens.why.details import Passage, evidence_pictures
from consent_core.screens.why.screen import notation_of
from consent_core.ui.chart import chart_html


@dataclass(frozen=True)
class Surroundings:
    """What a picture may need besides its stage."""

    notation: bool
    stops: Sequence[Stage]
    verb: str
    """The prefix of the action that moves the dial to one of the stops."""


def _why(stage: Stage, around: Surroundings) -> Markup:
    exact = notation_of(stage.decision, stage.column) if around.notation else None
    return option_html(stage.view, level=2, notation=exact or "", depth="picture")


def _results(stage: Stage, around: Surroundings) -> Markup:
    view = overview(stage.decision, SHORT_LIST, wait=False)
    return decision_html(view, level=2, notation=around.notation)


def _under_verdict(stage: Stage, *pictures: Any) -> Markup:
    view = stage.view
    return Passage(view.headline, (sentences([stage.caption, view.line]),), pictures).html()


def _ballots(stage: Stage, _: Surroundings) -> Markup:
    if not stage.step.option and stage.step.do != "option":
        return Passage(finding(stage.decision), (), (Strip(stage.profile),)).html()
    group = veto.coalition if (veto := stage.view.veto) else None
    return _under_verdict(stage, Strip(stage.profile, stage.column, group))


def _coins(stage: Stage, around: Surroundings) -> Markup:
    return _under_verdict(stage, *evidence_pictures(stage.decision, stage.verdict, around.notation))


def _budgets(stage: Stage, around: Surroundings) -> Markup:
    if not stage.profile.turnout[stage.column]:
        return _why(stage, around)
    game = game_for(stage.decision, stage.verdict)
    words = Passage(game.headline, game.setting).html()
    if game.ledger is None:
        return words
    picture = pouring(game)[stage.size if stage.step.do == "payments" else -1]
    return words + jars_html(picture, stage.profile.options)


def _flow(stage: Stage, _: Surroundings) -> Markup:
    steps = flow_steps(stage.decision, stage.column)
    return steps[stage.size if stage.step.do == "paths" else -1].html()


def _contests(stage: Stage, _: Surroundings) -> Markup:
    return replace(contests(stage.decision, stage.column), table=None).html()


def _sizes(stage: Stage) -> Sizes:
    return Sizes(stage.size, stage.profile.voters, len(stage.profile.options))


def _power(stage: Stage, around: Surroundings) -> Markup:
    drags = tuple((f"{around.verb}:{k}", each.size) for k, each in enumerate(around.stops))
    chart = PowerChart(stage.rule, (), _sizes(stage), False, around.notation, True, drags)
    return chart.html(stage.size)


def _falling(stage: Stage, _: Surroundings) -> Markup:
    return chart_html(falling_order(stage.decision, stage.rule.value))


def _chart(stage: Stage, around: Surroundings) -> Markup:
    chart = consent_chart(stage.decision, (), around.notation)
    return chart_html(chart, consent_chart_note(stage.decision))


def _map(stage: Stage, around: Surroundings) -> Markup:
    points = [each.point for each in around.stops] if stage.step.do == "point" else [stage.point]
    return StillMap(stage.scene, stage.rule, points, around.verb, around.notation).html(stage.point)


@dataclass(frozen=True)
class PictureKind:
    """A kind of picture: how to draw it, which rules it suits, and which page and tab of the app show it."""

    draw: Callable[[Stage, Surroundings], Markup]
    page: str
    view: str = ""
    suits: Callable[[Rule], object] = lambda _: True
    do: str = "nothing"
    """Its dial, unless the step names another."""


PICTURES = {
    "why": PictureKind(_why, "why"),
    "results": PictureKind(_results, "results"),
    "ballots": PictureKind(_ballots, "why", "every-ballot"),
    "coins": PictureKind(_coins, "why", "check-the-sums"),
    "budgets": PictureKind(_budgets, "budget-game", suits=lambda rule: rule.price),
    "flow": PictureKind(_flow, "learn", "paper", lambda rule: rule.price, "paths"),
    "contests": PictureKind(_contests, "why", "check-the-sums"),
    "power": PictureKind(_power, "veto-power", suits=lambda rule: rule.has_power, do="size"),
    "falling": PictureKind(_falling, "why", "veto-strength", lambda rule: rule.adjustable),
    "chart": PictureKind(_chart, "results", "consent-chart"),
    "map": PictureKind(_map, "map", suits=lambda rule: not rule.needs_list, do="point"),
    "nothing": PictureKind(lambda *_: Markup(), ""),
}


def before(stage: Stage) -> Markup:
    """Draw what is shown before the prediction, which never includes a verdict."""
    if stage.step.scene:
        return StillMap(stage.scene, stage.rule, [], "").untold(stage.point)
    singled_out = stage.column if stage.step.ask == "verdict" else None
    return Passage("", (), (Strip(stage.profile, singled_out),)).html()


def page_for(stage: Stage) -> tuple[str, dict[str, str]]:
    """Return the path of the app's page that shows the same as a stage, and the parameters for its link."""
    picture, sizes = PICTURES[stage.step.picture], vars(_sizes(stage))
    more = {"power": sizes, "falling": {"strength": ""}, "flow": {"part": "flow"}}
    link = ({"view": picture.view} if picture.view else {}) | more.get(stage.step.picture, {})
    return picture.page, {key: str(value) for key, value in link.items()}
