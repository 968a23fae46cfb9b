"""A lesson's pictures by name: before and after the prediction, and the page that shows the same."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from markupsafe import Markup

from consent_core.engine.model.message import Text, sentences
from consent_core.engine.rules import Rule, veto_stage
from consent_core.engine.rules.power import knows_power
from consent_core.explanation.answer import overview
from consent_core.explanation.ballot_strip import Strip
from consent_core.explanation.decision import finding
from consent_core.explanation.figures import decision_html, option_html
from consent_core.explanation.long_list import SHORT_LIST
from consent_core.explanation.option import OptionView
from consent_core.learn.paper import contests, flow_steps
from consent_core.learn.stage import Stage
from consent_core.screens.budget_game.jars import jars_html, pouring
from consent_core.screens.map.reason import point_reason
from consent_core.screens.map.still_map import StillMap
from consent_core.screens.results.details import consent_chart, consent_chart_note, falling_order
from consent_core.screens.veto_power.curves import power_view
from consent_core.screens.veto_power.screen import PowerChart, Sizes
from consent_core.screens.why.details import Passage
from consent_core.screens.why.evidence import evidence_pictures
from consent_core.screens.why.screen import notation_of
from consent_core.ui.still_chart import chart_html


@dataclass(frozen=True)
class Shown:
    """A picture, and the finding that it states."""

    html: Markup
    finding: Text = ""


@dataclass(frozen=True)
class Scenery:
    """What a picture may need besides its stage."""

    notation: bool = False
    stops: Sequence[Stage] = ()
    verb: str = "dial"
    """The start of the action that leads to one of the stops."""


def _passage(passage: Passage) -> Shown:
    return Shown(replace(passage, table=None).html(), passage.heading)


def _why(stage: Stage, scenery: Scenery) -> Shown:
    view = OptionView(stage.decision, stage.column)
    exact = notation_of(stage.decision, stage.column) if scenery.notation else None
    html = option_html(view, level=2, notation=exact or "", depth="picture")
    return Shown(html, view.headline)


def _results(stage: Stage, scenery: Scenery) -> Shown:
    view = overview(stage.decision, SHORT_LIST, wait=False)
    return Shown(decision_html(view, level=2, notation=scenery.notation), view.finding)


def _ballots(stage: Stage, scenery: Scenery) -> Shown:
    decision = stage.decision
    if not stage.step.option and stage.step.do != "option":
        return _passage(Passage(finding(decision), (), (Strip(stage.profile),)))
    view, veto = OptionView(decision, stage.column), veto_stage(decision[stage.option].evidence)
    strip = Strip(stage.profile, stage.column, veto.coalition if veto else None)
    return _passage(Passage(view.headline, (sentences([stage.caption, view.line]),), (strip,)))


def _coins(stage: Stage, scenery: Scenery) -> Shown:
    view = OptionView(stage.decision, stage.column)
    pictures = evidence_pictures(stage.decision, stage.decision[stage.option], scenery.notation)
    said = (sentences([stage.caption, view.line]),)
    return _passage(Passage(view.headline, said, tuple(pictures)))


def _budgets(stage: Stage, scenery: Scenery) -> Shown:
    if not stage.profile.turnout[stage.column]:
        return _why(stage, scenery)
    game = stage.game
    words = Passage(game.headline, game.setting).html()
    if game.ledger is None:
        return Shown(words, game.headline)
    picture = pouring(game)[stage.size if stage.step.do == "payments" else -1]
    return Shown(words + jars_html(picture, stage.profile.options), game.headline)


def _flow(stage: Stage, scenery: Scenery) -> Shown:
    steps = flow_steps(stage.decision, stage.column)
    return _passage(steps[stage.size if stage.step.do == "paths" else -1])


def _sizes(stage: Stage) -> Sizes:
    return Sizes(stage.size, stage.profile.voters, len(stage.profile.options))


def _power(stage: Stage, scenery: Scenery) -> Shown:
    drags = tuple((f"{scenery.verb}:{k}", each.size) for k, each in enumerate(scenery.stops))
    shown = PowerChart(stage.rule, (), _sizes(stage), False, scenery.notation, True, drags)
    return Shown(shown.html(stage.size), power_view(stage.rule, *shown.sizes.asked).headline)


def _falling(stage: Stage, scenery: Scenery) -> Shown:
    chart = falling_order(stage.decision, stage.rule.value)
    return Shown(chart_html(chart), chart.title)


def _chart(stage: Stage, scenery: Scenery) -> Shown:
    chart = consent_chart(stage.decision, (), scenery.notation)
    return Shown(chart_html(chart, consent_chart_note(stage.decision)), finding(stage.decision))


def _map(stage: Stage, scenery: Scenery) -> Shown:
    places = [each.point for each in scenery.stops] if stage.step.do == "point" else []
    shown = StillMap(
        stage.scene, stage.rule, places or [stage.point], scenery.verb, scenery.notation
    )
    return Shown(shown.html(stage.point), point_reason(stage.place).headline)


@dataclass(frozen=True)
class Picture:
    """How a picture is drawn, under which rules, and where the app has it."""

    draw: Callable[[Stage, Scenery], Shown]
    page: str
    view: str = ""
    suits: Callable[[Rule], object] = lambda _: True
    do: str = "nothing"
    """Its dial, unless the step names another."""


PICTURES = {
    "why": Picture(_why, "why"),
    "results": Picture(_results, "results"),
    "ballots": Picture(_ballots, "why", "every-ballot"),
    "coins": Picture(_coins, "why", "check-the-sums"),
    "budgets": Picture(_budgets, "budget-game", suits=lambda rule: rule.price),
    "flow": Picture(_flow, "learn", "paper", lambda rule: rule.price, "paths"),
    "contests": Picture(
        lambda stage, _: _passage(contests(stage.decision, stage.column)),
        "why",
        "check-the-sums",
    ),
    "power": Picture(_power, "veto-power", suits=knows_power, do="size"),
    "falling": Picture(
        _falling,
        "why",
        "veto-strength",
        lambda rule: rule.adjustable,
    ),
    "chart": Picture(_chart, "results", "consent-chart"),
    "map": Picture(_map, "map", suits=lambda rule: not rule.needs_list, do="point"),
    "nothing": Picture(lambda *_: Shown(Markup()), ""),
}


def before(stage: Stage) -> Markup:
    """Draw what is shown before the prediction, which never includes a verdict."""
    if stage.step.scene:
        return StillMap(stage.scene, stage.rule, [], "").untold(stage.point)
    singled_out = stage.column if stage.step.ask == "verdict" else None
    return Passage("", (), (Strip(stage.profile, singled_out),)).html()


def after(stage: Stage, scenery: Scenery | None = None) -> Shown:
    """Return the finding and its picture, which are shown after the prediction."""
    return PICTURES[stage.step.picture].draw(stage, scenery or Scenery())


def page_for(stage: Stage) -> tuple[str, dict[str, str]]:
    """Return the page that shows what the stage shows, and what its link must hold for that."""
    picture, sizes = PICTURES[stage.step.picture], vars(_sizes(stage))
    more = {
        "power": {key: str(value) for key, value in sizes.items()},
        "falling": {"strength": ""},
        "flow": {"part": "flow"},
    }
    view = {"view": picture.view} if picture.view else {}
    return picture.page, view | more.get(stage.step.picture, {})
