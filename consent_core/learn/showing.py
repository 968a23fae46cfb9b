"""What a lesson shows before and after the prediction, and which page shows the same."""

from dataclasses import dataclass, replace
from functools import cache

from consent_core.learn.stage import Stage
from consent_core.model.message import Text, sentences
from consent_core.render.chart import Chart
from consent_core.render.contests import contest_graph
from consent_core.render.evidence import Picture, evidence_pictures
from consent_core.render.figures import jars_html
from consent_core.render.plane import consent_layer, plane_chart
from consent_core.render.power import power_chart
from consent_core.render.results import consent_chart, falling_order
from consent_core.render.strip import Strip
from consent_core.rules import Decision
from consent_core.spaces.field import Field, field_over
from consent_core.spaces.files import presets
from consent_core.views.decision import finding
from consent_core.views.jars import pouring
from consent_core.views.option import option_view
from consent_core.views.plane import point_reason


@dataclass(frozen=True)
class Shown:
    """A picture under its finding, and perhaps a list of verdicts."""

    picture: list[Picture] | Chart | str
    finding: Text = ""
    """A chart has it as its title."""
    reason: Text = ""
    verdicts: Decision | None = None


def _charted(chart: Chart, title: Text = "", reason: Text = "") -> Shown:
    return Shown(replace(chart, title=str(title or chart.title)), title or chart.title, reason)


@cache
def _field(scene: str) -> Field:
    return field_over(presets()[scene].scene, 64)


def before(stage: Stage) -> Shown:
    """What there is to see before the prediction: no verdict."""
    if stage.step.scene:
        return _charted(plane_chart(stage.place, None))
    singled_out = stage.profile.index(stage.option) if stage.step.ask == "verdict" else None
    return Shown([Strip(stage.profile, singled_out)])


def after(stage: Stage, notation: bool) -> Shown:
    """The live finding, and its picture."""
    if stage.step.scene:
        place, told = stage.place, point_reason(stage.place, notation)
        chart = plane_chart(place, consent_layer(place.scene, _field(stage.step.scene), stage.rule))
        return _charted(chart, told.headline, sentences([*told.sentences, *told.notes]))
    decision, profile = stage.decision, stage.profile
    match stage.step.picture:
        case "verdicts":
            return Shown([Strip(profile)], finding(decision), verdicts=decision)
        case "ledger":
            steps = pouring(stage.game)
            shown = steps[stage.size if stage.step.do == "payments" else -1]
            return Shown(jars_html(shown, profile.options), stage.game.headline)
        case "power":
            return _charted(power_chart(stage.rule, _sizes(stage)))
        case "falling":
            return _charted(falling_order(decision, stage.rule.value))
        case "consent":
            return _charted(consent_chart(decision, (), notation), finding(decision))
    verdict = decision[stage.option]
    view, graph = option_view(decision, verdict.column), contest_graph(decision, verdict)
    pictures: list[Picture] = [graph] if graph else evidence_pictures(decision, verdict, notation)
    return Shown(pictures, view.headline, sentences([stage.caption, view.line]))


def _sizes(stage: Stage) -> tuple[int, int, int]:
    return stage.size, stage.profile.voters, len(stage.profile.options)


def page_for(stage: Stage) -> tuple[str, dict[str, str]]:
    """The page that shows what the stage shows, and what its link must hold for that."""
    match stage.step.picture:
        case "power":
            we, voters, options = map(str, _sizes(stage))
            return "veto-power", {"we": we, "voters": voters, "options": options}
        case "ledger":
            return "budget-game", {"view": ""}
        case "evidence":
            return "map" if stage.step.scene else "why", {}
        case "falling":
            return "why", {"view": "veto-strength", "strength": ""}
        case "consent":
            return "results", {"view": "consent-chart"}
    return "results", {}
