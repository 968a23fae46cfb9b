"""A decision or a scene as one page that needs no server. Every screen is worked out here."""

import time
from collections.abc import Iterator, Sequence

from markupsafe import Markup

from consent_core.answers import answer, closer, overview
from consent_core.answers.game import watch_frames
from consent_core.answers.power import Explorable, Sizes
from consent_core.answers.still_map import StillMap, middle_of, on_a_map, places_over, unnamed
from consent_core.model.errors import ConsentError
from consent_core.model.labels import with_names, without_names
from consent_core.model.message import Text, msg, sentences, tr
from consent_core.model.profile import clean_name
from consent_core.model.scene import Point, Scene
from consent_core.render.figures import decision_html, option_html
from consent_core.render.names import short_names
from consent_core.render.results import comparison, consent_chart, consent_chart_note
from consent_core.render.still_chart import chart_html
from consent_core.render.templates import fill
from consent_core.render.text import paragraphs
from consent_core.report.standalone import player
from consent_core.rules import DEFAULT_RULE, RULES, Decision, Rule, Verdict, judge, veto_stage
from consent_core.views.decision import in_order
from consent_core.views.game import game_for
from consent_core.views.groups import size
from consent_core.views.option import OptionView
from consent_core.views.terms import terms_of
from consent_core.views.warnings import ballot_warnings, hypothetical

Frames = Iterator[tuple[tuple[object, ...], str]]

_MAIN_RULES = ("dvc", "omega-dvc", "awvc", "dss-awvc")
_IN_DEPTH = 20
"""The options, from the top of the results, that have sums and budgets."""
_SECONDS_FOR_OWN_RULE, _SECONDS_FOR_ANOTHER = 10, 3
"""How long nearest changes are searched for."""
_CELLS = 16


def _rules(chosen: Rule) -> list[Rule]:
    """The four rules; the chosen one takes its place among them, or follows them."""
    return list(({key: RULES[key] for key in _MAIN_RULES} | {chosen.id: chosen}).values())


def _text(*texts: Text, alert: str = "") -> Markup:
    """Small print, or else an alert of some kind."""
    inner, kind = paragraphs(texts), f"cc-alert {alert}" if alert else "cc-small"
    return Markup(f'<div class="cc-text {kind}">{inner}</div>\n' if inner else "")


def _about(facts: Sequence[Text], warnings: Sequence[Text] = ()) -> Markup:
    return _text(" · ".join(map(str, facts))) + _text(*warnings, alert="warning")


def _folded(parts: Sequence[tuple[str, Text, str]], fairness: Sequence[Text] = ()) -> Markup:
    return fill("parts/folded.html", parts=parts, fairness=fairness)


def _results(decision: Decision, every: Sequence[Decision]) -> Markup:
    table = comparison(every, in_order(decision))
    chart = consent_chart(decision, [each.spec for each in every])
    parts = [
        ("rules", msg("results-tab-compare-the-rules"), Markup(table.html(len(table.rows)))),
        (
            "chart",
            msg("results-tab-consent-chart"),
            chart_html(chart, consent_chart_note(decision)),
        ),
    ]
    return decision_html(overview(decision), asking=True) + _folded(parts)


def _views(decision: Decision, seconds: float) -> dict[int, OptionView]:
    """Each option's view. Blocked options are searched first, for as long as there is time."""
    deadline, blocked_first = (
        time.monotonic() + seconds,
        sorted(in_order(decision), key=lambda v: v.consent),
    )
    return {
        v.column: answer(decision, v.column, time.monotonic() < deadline) for v in blocked_first
    }


def _why(decision: Decision, view: OptionView, deep: bool) -> Markup:
    verdict, parts = decision.verdicts[view.column], []
    if deep:
        veto = veto_stage(verdict.evidence)
        sums = closer.sums(decision, verdict, False, None).html()
        ledger = veto and closer.ledger(decision, veto, False)
        conventions = _text(*terms_of(decision.profile, verdict.column).conventions)
        body = conventions + sums + (ledger.html() if ledger else "")
        parts.append(("sums", msg("why-tab-check-the-sums"), body))
    notation = closer.in_notation(decision, verdict).html()
    parts.append(("notation", msg("why-tab-notation"), notation))
    return option_html(view, decision.profile.options) + _folded(parts, view.fairness)


def _budgets(decision: Decision, verdict: Verdict, deep: bool) -> Iterator[tuple[str, Markup]]:
    if not decision.spec.price:
        yield "", _text(msg("publish-no-coins", rule=decision.spec.caption), alert="info")
    elif not verdict.turnout:
        yield "", _text(msg("publish-unanswered", name=verdict.name), alert="info")
    elif not deep:
        yield "", _text(msg("publish-no-budgets", count=_IN_DEPTH), alert="info")
    else:
        conventions = _text(*terms_of(decision.profile, verdict.column).conventions)
        frames = watch_frames(game_for(decision, verdict), still=True)
        for action, frame in frames.items():
            yield action.partition(":")[2], conventions + frame()


def _power(decision: Decision, rules: Sequence[Rule]) -> Iterator[tuple[object, Markup]]:
    profile, rule = decision.profile, decision.spec
    if not rule.has_power:
        yield "", _text(msg("publish-no-power", rule=rule.caption), alert="info")
        return
    first = max(1, 3 * profile.voters // 10)
    shown = Explorable(rule, tuple(rules), Sizes(first, profile.voters, len(decision)), still=True)
    conventions = _text(*terms_of(profile).conventions)
    yield "", conventions + shown.html(first)
    for group in shown.stops:
        yield group, conventions + shown.html(group)


def _screens(decision: Decision, every: Sequence[Decision], own: bool) -> Frames:
    key = decision.rule
    views = _views(decision, _SECONDS_FOR_OWN_RULE if own else _SECONDS_FOR_ANOTHER)
    yield (
        ("about", key),
        _about([size(decision.profile), decision.title], ballot_warnings(decision)),
    )
    yield ("results", key), _results(decision, every)
    for place, verdict in enumerate(in_order(decision)):
        deep, c = place < _IN_DEPTH, verdict.column
        yield ("why", key, c), _why(decision, views[c], deep)
        for step, html in _budgets(decision, verdict, deep):
            yield ("budgets", key, c, step), html
    for group, html in _power(decision, [each.spec for each in every]):
        yield ("power", key, group), html


def published_decision(decision: Decision, question: str = "", names: bool = False) -> str:
    """Results, Why?, the budgets and veto power, under the decision's rule and the four main ones.

    The page holds people's names only with ``names``.
    """
    profile = (with_names if names else without_names)(decision.profile)
    own = judge(profile, decision.spec, decision.choosing)
    every = [own if rule == own.spec else judge(profile, rule) for rule in _rules(own.spec)]
    frames = {key: html for each in every for key, html in _screens(each, every, each is own)}
    turnout = profile.source.notes if profile.source.agreed else ()  # Those of a room.
    first = next((each for each in in_order(own) if not each.consent), own.verdicts[0])
    start = {"view": "results", "rule": own.rule, "option": str(first.column)}
    signs = (
        "".join("✓" if each.verdicts[c].consent else "✕" for each in every) for c in range(len(own))
    )
    return player(
        frames,
        start | {"step": "", "size": ""},
        "decision",
        hypothetical(profile) or "",
        title=clean_name(question) or profile.source.title or msg("report-untitled"),
        first=Markup(frames["about", own.rule] + frames["results", own.rule]),
        views=("results", "why", "budgets", "power"),
        rules=[each.spec for each in every],
        options=list(zip(short_names(profile.options, 60), signs, strict=True)),
        needs=sentences([*turnout, msg("publish-needs-decision")]),
    )


def published_scene(
    scene: Scene,
    rule: Rule = DEFAULT_RULE,
    question: str = "",
    names: bool = False,
    point: Point | None = None,
) -> str:
    """The map under the four rules, with a point that moves over a grid.

    Without ``names``, a voter who is one person loses their name. Groups keep theirs.
    """
    if rule.needs_list:
        raise ConsentError(msg("publish-needs-list", rule=rule.caption))
    scene = on_a_map(scene) if names else unnamed(on_a_map(scene))
    places = places_over(scene, point or middle_of(scene), _CELLS)
    frames: dict[tuple[object, ...], str] = {}
    for each in _rules(rule):
        shown = StillMap(scene, each, places, "at")
        frames["about", each.id] = _about([msg("common-voters", count=scene.n), each.title])
        frames |= {("map", each.id, k): shown.html(at) for k, at in enumerate(places)}
    return player(
        frames,
        {"view": "map", "rule": rule.id, "at": "0"},
        "decision",
        title=clean_name(question) or scene.title or tr("report-untitled"),
        first=Markup(frames["about", rule.id] + frames["map", rule.id, 0]),
        rules=_rules(rule),
        needs=msg("publish-needs-scene"),
    )
