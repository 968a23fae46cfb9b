"""What a lesson's step shows at each stop of its dial."""

from collections.abc import Callable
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
from consent_core.model.profile import Profile, Source
from consent_core.model.scene import Point, point_text
from consent_core.model.wording import listed
from consent_core.render.chart import Chart
from consent_core.render.coins import Payments
from consent_core.render.evidence import Picture, evidence_pictures
from consent_core.render.plane import consent_layer, plane_chart
from consent_core.render.power import exact_share, power_chart
from consent_core.render.results import consent_chart, falling_order
from consent_core.render.strip import Strip
from consent_core.rules import RULES, Decision, Rule, judge, veto_stage
from consent_core.search.steps import from_polarised
from consent_core.solve.coalition import take
from consent_core.spaces.field import Field, field_over
from consent_core.spaces.files import presets
from consent_core.spaces.point import PointVerdict, judge_point
from consent_core.views import reason
from consent_core.views.game import ledger_finding
from consent_core.views.groups import option_list, who
from consent_core.views.money import Money
from consent_core.views.overview import finding
from consent_core.views.plane import point_reason
from consent_core.views.veto import STEP_NAMES, step_text


@dataclass(frozen=True)
class Stage:
    """A step with its dial set."""

    step: Step
    profile: Profile
    rule: Rule
    option: str
    point: Point = (0, 0)
    size: int = 0
    """A group's size for veto power, or the payments that are made so far."""
    caption: str = ""

    @property
    def decision(self) -> Decision:
        """The verdicts."""
        return judge(self.profile, self.rule)

    @property
    def place(self) -> PointVerdict:
        """The verdict at the point, if the step has a scene."""
        return judge_point(presets()[self.step.scene].scene, self.point, self.rule)


Stops = dict[str, Stage]


@cache
def _ballots(text: str) -> Profile:
    if text in MODELS:
        return Recipe(text, 301, 100).draw(1)
    if text in examples():
        return example_profile(text)
    return relabelled(with_names(read_text(text)), source=Source("From a lesson"))


def _win_over(stage: Stage) -> Stops:
    group = stage.decision[stage.option].strongest
    return {
        str(k): replace(
            stage,
            profile=won_over(
                stage.profile,
                group.option,
                dict(zip(group.rows.tolist(), take(group.counts, k).tolist(), strict=True)),
            ),
        )
        for k in range(group.size + 1)
    }


def _newcomers(stage: Stage) -> Stops:
    c = stage.profile.index(stage.option)
    more = {
        str(k): replace(stage, profile=with_newcomers(stage.profile, c, k, True))
        for k in range(1, stage.profile.voters + 1)
    }
    return {"0": stage} | more


def _padding(stage: Stage) -> Stops:
    stops, profile = {"0": stage}, stage.profile
    for k in range(1, 5):
        profile = with_option(profile, f"Filler {k}", Place[stage.step.stops[0].upper()])
        stops[str(k)] = replace(stage, profile=profile)
    return stops


def _polarised(stage: Stage) -> Stops:
    group = stage.decision[stage.option].strongest
    profiles = from_polarised(stage.profile, group)
    return {
        STEP_NAMES[k]: replace(
            stage,
            profile=profiles[k],
            caption=". ".join(map(str, step_text(stage.profile, group, k, False))),
        )
        for k in stage.step.stops
    }


def _payments(stage: Stage) -> Payments:
    veto = veto_stage(stage.decision[stage.option].evidence)
    ledger = veto.ledger(stage.profile) if veto else None
    assert veto is not None and ledger is not None
    return Payments(stage.profile, ledger, Money(len(stage.profile.options), veto.price))


DIALS: dict[str, Callable[[Stage], Stops]] = {
    "win-over": _win_over,
    "newcomers": _newcomers,
    "padding": _padding,
    "polarised": _polarised,
    "option": lambda s: {name: replace(s, option=name) for name in s.profile.options},
    "rule": lambda s: {
        str(RULES[key].caption): replace(s, rule=RULES[key]) for key in s.step.stops
    },
    "value": lambda s: {
        plain_text(Fraction(text)): replace(s, rule=s.rule.at(text)) for text in s.step.stops
    },
    "versions": lambda s: {
        words: replace(s, profile=_ballots(text)) for words, text in s.step.stops
    },
    "size": lambda s: {str(k): replace(s, size=k) for k in range(s.profile.voters + 1)},
    "payments": lambda s: {str(k): replace(s, size=k) for k in range(len(_payments(s).steps) + 1)},
    "point": lambda s: {point_text(at): replace(s, point=(at[0], at[1])) for at in s.step.stops},
}


def stops_of(step: Step) -> Stops:
    """The step at every stop of its dial, by the stop's label."""
    rule, profile = RULES[step.rule], _ballots(step.ballots or "town-square")
    return DIALS[step.do](Stage(step, profile, rule, step.option or profile.options[0]))


def facts(stage: Stage) -> dict[str, object]:
    """The numbers and names that a step's words may hold."""
    if stage.step.scene:
        place = stage.place
        return {
            "option": f"the point {point_text(place.point)}",
            "n": place.scene.n,
            "approvals": place.approvals,
        }
    decision, profile = stage.decision, stage.profile
    verdict, n = decision[stage.option], profile.voters
    group, veto = verdict.strongest, veto_stage(verdict.evidence)
    if veto:
        group = veto.coalition
    return {
        "option": verdict.name,
        "n": n,
        "m": len(profile.options),
        "approvals": verdict.approvals,
        "consented": listed(decision.consented) or "nothing",
        "weak": sum(v.consent and v.below_majority for v in decision.verdicts),
        "group": who(profile, group),
        "lower": option_list(profile, group.lower),
        "coins": group.coins,
        "price": plain_text(veto.price) if veto else "",
        "cost": plain_text(group.cost(veto.price)) if veto else "",
        "value": plain_text(stage.rule.value),
        "sure": exact_share(stage.rule.guaranteed_support),
        "size": stage.size,
    }


def choices(stage: Stage) -> tuple[list[str], str]:
    """The predictions to choose from, and the right one."""
    if stage.step.ask == "verdict":
        consent = (stage.place if stage.step.scene else stage.decision[stage.option]).consent
        return ["Yes", "No"], "Yes" if consent else "No"
    n, m = stage.profile.voters, len(stage.profile.options)
    if stage.step.ask == "weak":
        return ["Yes", "No"], "Yes" if facts(stage)["weak"] else "No"
    right = len(stage.decision.consented)
    if stage.step.ask == "ruled-out":
        right = stage.rule.options_ruled_out(stage.size, n, m)
    return list(map(str, range(m + 1))), str(right)


@cache
def _field(scene: str) -> Field:
    return field_over(presets()[scene].scene, 64)


def before(stage: Stage) -> Picture | Chart:
    """What there is to see before the prediction: no verdict."""
    if stage.step.scene:
        return plane_chart(stage.place, None)
    singled_out = stage.step.ask == "verdict"
    return Strip(stage.profile, stage.profile.index(stage.option) if singled_out else None)


def after(stage: Stage, notation: bool) -> tuple[str, list[Picture] | Chart | Decision]:
    """The live finding, and its picture."""
    if stage.step.scene:
        place = stage.place
        layer = consent_layer(place.scene, _field(stage.step.scene), stage.rule)
        return str(point_reason(place, notation)), plane_chart(place, layer)
    decision, profile, chart = stage.decision, stage.profile, None
    verdict = decision[stage.option]
    match stage.step.picture:
        case "verdicts":
            return f"{finding(decision)}.", decision
        case "ledger":
            payments = _payments(stage)
            done = stage.size if stage.step.do == "payments" else len(payments.steps)
            words = (
                f"{ledger_finding(profile, payments.ledger, payments.money)}."
                if done == len(payments.steps)
                else ""
            )
            return f"{payments.narration(done)} {words}", payments.chart(
                "Coins flow from voters to options", done
            )
        case "power":
            chart = power_chart(stage.rule, (), (stage.size, profile.voters, len(profile.options)))
        case "falling":
            chart = falling_order(decision, stage.rule.value)
        case "consent":
            return f"{finding(decision)}.", consent_chart(decision, (), notation)
    if chart:
        return f"{chart.title}.", chart
    told = reason(decision, verdict, notation)
    return f"{stage.caption} {told.headline} {told.short}".strip(), evidence_pictures(
        decision, verdict, notation
    )


def for_explorer(stage: Stage) -> Profile:
    """The stage's ballots, marked as hypothetical if its dial has changed them."""
    changed = (
        stage.step.do != "versions" and stage.profile.digest != _ballots(stage.step.ballots).digest
    )
    return (
        marked(stage.profile, "the ballots were changed in a lesson") if changed else stage.profile
    )


def page_for(stage: Stage) -> tuple[str, dict[str, str]]:
    """The page that shows what the stage shows, and what its link must hold for that."""
    match stage.step.picture:
        case "power":
            sizes = (stage.size, stage.profile.voters, len(stage.profile.options))
            return "veto-power", dict(
                zip(("we", "voters", "options"), map(str, sizes), strict=True)
            )
        case "ledger":
            return "budget-game", {"view": ""}
        case "evidence":
            return "map" if stage.step.scene else "why", {}
        case "falling":
            return "why", {"view": "veto-strength", "strength": ""}
        case "consent":
            return "results", {"view": "consent-chart"}
    return "results", {}
