"""The sections under the first screen of Results: the rules side by side, and two charts."""

import math
from collections.abc import Sequence
from fractions import Fraction
from itertools import cycle

from consent_core.engine.model.exact import percent, plain_text, ratio_text, rough_text
from consent_core.engine.model.message import Message, msg, tr
from consent_core.engine.rules import RULES, Decision, Rule, Verdict
from consent_core.explanation.decision import finding
from consent_core.explanation.long_list import in_order, objection
from consent_core.ui import chart, style
from consent_core.ui.chart import Axis, Chart, Line, Marker, Plot, labels_apart
from consent_core.ui.style import BLOCKED, CONSENT, GREY, clipped, short_names, tinted, verdict_text
from consent_core.ui.table import Table


def comparison(decisions: Sequence[Decision], order: Sequence[Verdict]) -> Table:
    """Tabulate every option under every rule."""
    rows = []
    for verdict in order:
        verdicts = (verdict_text(each.verdicts[verdict.column].consent) for each in decisions)
        rows.append((verdict.name, percent(verdict.approvals, verdict.turnout or 1), *verdicts))
    head = (tr("chart-option"), tr("chart-accept"), *(str(each.title) for each in decisions))
    return Table(tr("chart-compared"), head, rows)


def _strengths(decision: Decision) -> Table:
    rows = []
    for verdict in in_order(decision):
        support = tr("chart-of", count=verdict.approvals, voters=verdict.turnout)
        measures = map(ratio_text, (objection(verdict), verdict.critical_endowment))
        rows.append((verdict.name, support, *measures))
    head = [tr(f"chart-{key}") for key in ("option", "accept", "objection", "spared-up-to")]
    return Table(tr("chart-support-and-objection"), head, rows)


def _ends(rule: Rule, n: int, top: float) -> tuple[list[float], list[float]] | None:
    """Return the ends of a rule's line in the consent chart, or None if it has no line."""
    if rule.price and not rule.everyone:
        heights = [float(rule.price(n, approvals) / n) for approvals in (0, n)]
        return ([0, 1], heights) if math.inf not in heights else None
    if not rule.price and rule.guaranteed_support:
        return [float(rule.guaranteed_support)] * 2, [0, top]
    return None


def consent_chart_note(decision: Decision) -> Message:
    """Say how to read the chart under the rule in use."""
    rule = decision.spec
    if rule.is_staged:
        return msg("chart-note", case="staged", rule=rule.name)
    has_line = rule.adjustable or _ends(rule, 1, 1)
    return msg("chart-note", case="line" if has_line else "none", rule=rule.name)


def consent_chart(
    decision: Decision, settings: Sequence[Rule] = (), notation: bool = False, wide: bool = False
) -> Chart:
    """Plot support against objection, with a boundary line for each main rule that depends on only those two.

    ``settings`` holds the other rules at their parameters.
    """
    n, verdicts = decision.profile.voters, decision.verdicts
    heights = [float(objection(verdict)) for verdict in verdicts]
    top = min(max(1.3, *heights), 4) * 1.12
    own, lines, dashes = _ends(decision.spec, n, top), [], cycle(chart.DASHES)
    for rule in {each.id: each for each in (*RULES.values(), *settings, decision.spec)}.values():
        ends, chosen = _ends(rule, n, top), rule == decision.spec
        if ends and not rule.is_staged and (chosen or not rule.research):
            width = 4.5 if chosen or (ends == own and decision.spec.is_staged) else 2
            colour = style.RULE_COLOURS.get(rule.id, GREY)
            lines.append(Line(str(rule.title), *ends, colour, width, next(dashes)))
    marks, names = [], short_names(decision.profile.options, 32 if wide else 16)
    for verdict, height, name in zip(verdicts, heights, names, strict=True):
        colour, symbol = chart.LOOK_OF_VERDICT[verdict.consent]
        place = verdict.approvals / (verdict.turnout or 1), min(height, top * 0.97)
        words = tr("chart-hover", verdict=verdict_text(verdict.consent), objection=f"{height:.2f}")
        tooltip = f"{clipped(verdict.name, 30)}\n{words}"
        symbol = "triangle-up" if place[1] < height else symbol
        marks.append(Marker(*place, colour, symbol, name, tooltip))
    x = Axis("s(c) / n" if notation else tr("chart-x"), (-0.03, 1.05), is_percent=True)
    y = Axis("1 / ω*" if notation else tr("chart-y"), (-0.04, top))
    plot = Plot(x, y, lines, labels_apart(marks, top, wide), mark_size=9 if marks[30:] else 14)
    title = tr("chart-title", finding=finding(decision), rule=decision.title)
    return Chart(title, plot, _strengths(decision))


def falling_order(decision: Decision, omega: Fraction) -> Chart:
    """Plot each option as a bar that reaches its critical endowment ω*, with a line at the chosen ω."""
    verdicts = sorted(decision.verdicts, key=lambda verdict: verdict.critical_endowment)
    finite = [verdict.critical_endowment for verdict in verdicts if verdict.strongest.size]
    end = max(min(10, max(3, math.floor(max(finite, default=0)) + 1)), float(omega))
    few, short, bars = len(verdicts) <= 20, short_names(decision.profile.options, 20), []
    for row, verdict in enumerate(verdicts):
        spared = (endowment := verdict.critical_endowment) >= omega
        label = f"{'✓' if spared else '✕'} {rough_text(endowment)}" if few else ""
        colour, name = tinted(CONSENT if spared else BLOCKED, 0.55), clipped(verdict.name, 30)
        bars.append(Marker(min(float(endowment), end), row, colour, label=label, tooltip=name))
    names = {float(row): short[verdict.column] for row, verdict in enumerate(verdicts) if few}
    x = Axis(tr("controls-dial-omega"), (0, end))
    y = Axis("" if few else tr("chart-options"), (-0.5, len(bars) - 0.5), names)
    plot = Plot(x, y, bars=bars, upright=float(omega), height=110 + 30 * len(bars) if few else 460)
    fallen = sum(verdict.critical_endowment < omega for verdict in verdicts)
    title = tr("chart-fallen", omega=plain_text(omega), fallen=fallen, options=len(bars))
    return Chart(title, plot, _strengths(decision))
