"""Publish a decision or a scene as one page that needs no server. Every screen is rendered in advance."""

import time
from collections.abc import Iterator, Sequence

from markupsafe import Markup

from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import Text, msg, sentences, tr
from consent_core.engine.model.profile import clean_name
from consent_core.engine.model.scene import Point, Scene
from consent_core.engine.model.variants import with_names, without_names
from consent_core.engine.rules import DEFAULT_RULE, MAIN_RULES, RULES, Decision, Rule, judge
from consent_core.explanation.answer import answer, overview
from consent_core.explanation.choice import choice_view
from consent_core.explanation.decision import decision_html, finding
from consent_core.explanation.long_list import in_order
from consent_core.explanation.option import OptionView, option_html
from consent_core.explanation.terms import size, terms_of
from consent_core.explanation.warnings import ballot_warnings, hypothetical
from consent_core.export import player
from consent_core.screens.budget_game.screen import GameState
from consent_core.screens.map.still_map import StillMap, middle_of, on_a_map, places_over, unnamed
from consent_core.screens.results import plain_vote
from consent_core.screens.results.details import comparison, consent_chart, consent_chart_note
from consent_core.screens.veto_power.screen import PowerState, Sizes
from consent_core.screens.why import details
from consent_core.session.screen import Screen
from consent_core.session.screen import frames as next_frames
from consent_core.session.selection import Selection
from consent_core.ui.chart import chart_html
from consent_core.ui.style import short_names
from consent_core.ui.templates import fill, paragraphs

Frames = Iterator[tuple[tuple[object, ...], str]]

_IN_DEPTH = 20
"""Only this many options, from the top of the results, get "Check the sums" and a budget game."""
_SECONDS_FOR_OWN_RULE, _SECONDS_FOR_ANOTHER = 10, 3
"""The time limits for the search for nearest changes."""
_CELLS = 16


def _rules(chosen: Rule, settings: Sequence[Rule] = ()) -> list[Rule]:
    """Return the main rules at their ``settings``. ``chosen`` replaces the one with its id, or is appended."""
    known = RULES | {each.id: each for each in settings}
    return list(({key: known[key] for key in MAIN_RULES} | {chosen.id: chosen}).values())


def _text(*texts: Text, alert: str = "") -> Markup:
    """Render texts as small print, or as an alert if ``alert`` names a kind."""
    inner, kind = paragraphs(texts), f"cc-alert {alert}" if alert else "cc-small"
    return Markup(f'<div class="cc-text {kind}">{inner}</div>\n' if inner else "")


def _about(facts: Sequence[Text], warnings: Sequence[Text] = ()) -> Markup:
    return _text(" · ".join(map(str, facts))) + _text(*warnings, alert="warning")


def _results(decision: Decision, every: Sequence[Decision]) -> Markup:
    table = comparison(every, in_order(decision))
    chart = consent_chart(decision, [each.spec for each in every])
    drawn = chart_html(chart, consent_chart_note(decision))
    parts = [
        ("rules", msg("results-tab-compare-the-rules"), Markup(table.html(len(table.rows)))),
        ("chart", msg("results-tab-consent-chart"), drawn),
    ]
    return decision_html(overview(decision), asking=True) + fill("folded.html", parts=parts)


def _why(view: OptionView, deep: bool) -> Markup:
    decision, verdict, parts = view.decision, view.verdict, []
    if deep:
        body = _text(*view.terms.conventions) + details.sums(decision, verdict, False, None).html()
        ledger = view.veto and details.ledger(decision, view.veto, False)
        body += ledger.html() if ledger else ""
        parts.append(("sums", msg("why-tab-check-the-sums"), body))
    notation = details.in_notation(decision, verdict).html()
    parts.append(("notation", msg("why-tab-notation"), notation))
    return option_html(view) + fill("folded.html", parts=parts)


def _with_next_states(screen: Screen, above: Markup) -> Iterator[tuple[str, Markup]]:
    """Yield a screen's markup under the key "", and that of each next screen under its action's last part."""
    for action, html in {"": screen.draw(), **next_frames(screen)}.items():
        yield action.rpartition(":")[2], above + Markup(html)


def _budgets(view: OptionView, deep: bool) -> Iterator[tuple[str, Markup]]:
    decision, verdict = view.decision, view.verdict
    if not decision.spec.price:
        yield "", _text(msg("publish-no-coins", rule=decision.spec.caption), alert="info")
    elif not verdict.turnout:
        yield "", _text(msg("publish-unanswered", name=verdict.name), alert="info")
    elif not deep:
        yield "", _text(msg("publish-no-budgets", count=_IN_DEPTH), alert="info")
    else:
        conventions = _text(*view.terms.conventions)
        selection = Selection(decision.profile, decision.spec, verdict.name, shows_names=True)
        yield from _with_next_states(GameState(selection, still=True), conventions)


def _power(decision: Decision, rules: Sequence[Rule]) -> Iterator[tuple[object, Markup]]:
    profile, rule = decision.profile, decision.spec
    if not rule.has_power:
        yield "", _text(msg("publish-no-power", rule=rule.caption), alert="info")
        return
    sizes = Sizes(max(1, 3 * profile.voters // 10), profile.voters, len(decision))
    selection = Selection(profile, rule, settings={each.id: each for each in rules})
    state = PowerState(selection, sizes, still=True)
    yield from _with_next_states(state, _text(*terms_of(profile).conventions))


def _screens(decision: Decision, every: Sequence[Decision], own: bool) -> Frames:
    deadline = time.monotonic() + (_SECONDS_FOR_OWN_RULE if own else _SECONDS_FOR_ANOTHER)
    # Blocked options are searched first, for as long as there is time.
    columns = [v.column for v in sorted(in_order(decision), key=lambda v: v.consent)]
    views = {c: answer(decision, c, time.monotonic() < deadline) for c in columns}
    key, facts = decision.rule, [size(decision.profile), decision.title]
    yield ("about", key), _about(facts, ballot_warnings(decision))
    yield ("results", key), _results(decision, every)
    for place, verdict in enumerate(in_order(decision)):
        deep, c = place < _IN_DEPTH, verdict.column
        yield ("why", key, c), _why(views[c], deep)
        for step, html in _budgets(views[c], deep):
            yield ("budgets", key, c, step), html
    for group, html in _power(decision, [each.spec for each in every]):
        yield ("power", key, group), html


def _summary(decision: Decision, facts: Sequence[Text], what_next: Sequence[Text]) -> Markup:
    """Draw what was decided, the objectors' reasons and what happens next, for someone who was absent."""
    noted = {name for name, _ in decision.profile.source.wishes}
    opposed = [v for v in decision.verdicts if not v.consent or v.name in noted]
    opposed.sort(key=lambda v: (v.name not in noted, -v.approvals))
    count = 1 if decision.chosen else len(decision.consented)
    return fill(
        "summary.html",
        finding=finding(decision),
        choice=choice_view(decision) if decision.consented else None,
        kept=[OptionView(decision, v.column) for v in in_order(decision) if v.consent][:_IN_DEPTH],
        facts=facts,
        warnings=ballot_warnings(decision),
        opposed=[OptionView(decision, v.column) for v in opposed[:_IN_DEPTH]],
        what_next=what_next or [msg("publish-next", count=count)],
        plain_vote=plain_vote.VoteView(decision).finding,
    )


def published_decision(
    decision: Decision,
    question: str = "",
    names: bool = False,
    settings: Sequence[Rule] = (),
    facts: Sequence[Text] = (),
    what_next: Sequence[Text] = (),
) -> str:
    """Write a summary, and under it Results, Why?, the budgets and veto power for the main rules.

    The page holds people's names only with ``names``. ``settings`` are the other rules at the values
    that the user has set. A room adds ``facts`` about the round, and what its group has agreed to do next.
    """
    profile = (with_names if names else without_names)(decision.profile)
    own = judge(profile, decision.spec, decision.choosing)
    rules = _rules(own.spec, settings)
    every = [own if rule == own.spec else judge(profile, rule) for rule in rules]
    frames = {key: html for each in every for key, html in _screens(each, every, each is own)}
    turnout = profile.source.notes if profile.source.agreed else ()  # Only a room has these.
    first = next((each for each in in_order(own) if not each.consent), own.verdicts[0])
    start = {"view": "results", "rule": own.rule, "option": str(first.column)}
    signs = ("".join("✓" if d.verdicts[c].consent else "✕" for d in every) for c in range(len(own)))
    return player(
        frames,
        start | {"step": "", "size": ""},
        "decision",
        hypothetical(profile) or "",
        title=clean_name(question) or profile.source.title or msg("report-untitled"),
        first=Markup(frames["about", own.rule] + frames["results", own.rule]),
        summary=_summary(own, facts, what_next),
        views=("results", "why", "budgets", "power"),
        rules=rules,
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
    """Return the map under the four rules, with a point that moves over a grid.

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
