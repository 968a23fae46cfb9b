"""The sections under the first screen of Results: the rules side by side, and two charts."""

import math
from collections.abc import Sequence
from fractions import Fraction

from consent_core.engine.model.exact import percent, plain_text, ratio_text, rough_text
from consent_core.engine.model.message import Message, msg, tr
from consent_core.engine.rules import RULES, Decision, Rule, Verdict
from consent_core.explanation.decision import finding
from consent_core.explanation.long_list import in_order
from consent_core.ui.chart import Chart, Spec, axis, figure, line, plot_text, point_labels
from consent_core.ui.style import (
    BLOCKED,
    CONSENT,
    GREY,
    RULE_COLOURS,
    short_names,
    tinted,
    verdict_text,
)
from consent_core.ui.table import Table

_DASHES = ("solid", "dash", "dashdot", "dot", "longdash")


def comparison(decisions: Sequence[Decision], order: Sequence[Verdict]) -> Table:
    """Return every option under every rule."""
    rows = [
        (
            verdict.name,
            percent(verdict.approvals, verdict.turnout or 1),
            *(verdict_text(decision.verdicts[verdict.column].consent) for decision in decisions),
        )
        for verdict in order
    ]
    head = (tr("chart-option"), tr("chart-accept"), *(str(each.title) for each in decisions))
    return Table(tr("chart-compared"), head, rows)


def _strengths(decision: Decision) -> Table:
    rows = [
        (
            verdict.name,
            tr("chart-of", count=verdict.approvals, voters=verdict.turnout),
            ratio_text(verdict.strongest.strength / (verdict.turnout or 1)),
            ratio_text(verdict.critical_endowment),
        )
        for verdict in in_order(decision)
    ]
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
    """How to read the chart under the rule in use."""
    rule = decision.spec
    if rule.is_staged:
        return msg("chart-note", case="staged", rule=rule.name)
    has_line = rule.adjustable or _ends(rule, 1, 1)
    return msg("chart-note", case="line" if has_line else "none", rule=rule.name)


def consent_chart(
    decision: Decision, settings: Sequence[Rule] = (), notation: bool = False, wide: bool = False
) -> Chart:
    """Support against objection, with a line for each main rule that those two settle.

    ``settings`` holds the other rules at their parameters.
    """
    n, verdicts = decision.profile.voters, decision.verdicts
    heights = [float(verdict.strongest.strength / (verdict.turnout or 1)) for verdict in verdicts]
    top = min(max(1.3, *heights), 4) * 1.12
    shares = [verdict.approvals / (verdict.turnout or 1) for verdict in verdicts]
    shown = [min(height, top * 0.97) for height in heights]
    own, lines = _ends(decision.spec, n, top), list[Spec]()
    for rule in {each.id: each for each in (*RULES.values(), *settings, decision.spec)}.values():
        ends, chosen = _ends(rule, n, top), rule == decision.spec
        if ends and not rule.is_staged and (chosen or not rule.research):
            bold = chosen or (ends == own and decision.spec.is_staged)
            style: Spec = {"dash": _DASHES[len(lines) % len(_DASHES)], "width": 4.5 if bold else 2}
            lines.append(
                line(
                    str(rule.title),
                    ends[0],
                    ends[1],
                    colour=RULE_COLOURS.get(rule.id, GREY),
                    **style,
                )
            )
    points = {
        "type": "scatter",
        "mode": "markers+text",
        "x": shares,
        "y": shown,
        "showlegend": False,
        "hoverinfo": "text",
        "hovertext": [
            f"{plot_text(verdict.name, 30)}<br>"
            + tr("chart-hover", verdict=verdict_text(verdict.consent), objection=f"{height:.2f}")
            for verdict, height in zip(verdicts, heights, strict=True)
        ],
        "marker": {
            "size": 14 if len(verdicts) <= 30 else 9,
            "color": [CONSENT if verdict.consent else BLOCKED for verdict in verdicts],
            "symbol": [
                "triangle-up" if y < height else "circle" if verdict.consent else "x"
                for verdict, y, height in zip(verdicts, shown, heights, strict=True)
            ],
        },
        **point_labels(
            [(x, y / top) for x, y in zip(shares, shown, strict=True)],
            short_names(decision.profile.options, 32 if wide else 16),
            wide,
        ),
    }
    spec = figure(
        [*lines, points],
        440,
        xaxis=axis(
            "s(c) / n" if notation else tr("chart-x"), range=[-0.03, 1.05], tickformat=".0%"
        ),
        yaxis=axis("1 / ω*" if notation else tr("chart-y"), range=[-0.04, top]),
    )
    return Chart(
        tr("chart-title", finding=finding(decision), rule=decision.title),
        spec,
        _strengths(decision),
    )


def omega_range(decision: Decision) -> Fraction:
    """Return the highest strength worth charting, which is between 3 and 10."""
    finite = [v.critical_endowment for v in decision.verdicts if v.strongest.size]
    return Fraction(min(10, max(3, math.floor(max(finite, default=0)) + 1)))


def falling_order(decision: Decision, omega: Fraction) -> Chart:
    """Return each option as a bar that reaches its ω*, and a line at the chosen ω."""
    end = float(max(omega_range(decision), omega))
    verdicts = sorted(decision.verdicts, key=lambda verdict: verdict.critical_endowment)
    spared = [verdict.critical_endowment >= omega for verdict in verdicts]
    few = len(verdicts) <= 20
    bars = {
        "type": "bar",
        "orientation": "h",
        "x": [min(float(verdict.critical_endowment), end) for verdict in verdicts],
        "y": list(range(len(verdicts))),
        "marker": {"color": [tinted(CONSENT if kept else BLOCKED, 0.55) for kept in spared]},
        "text": [
            f"{'✓' if kept else '✕'} {rough_text(verdict.critical_endowment)}" if few else ""
            for verdict, kept in zip(verdicts, spared, strict=True)
        ],
        "textangle": 0,
        "insidetextanchor": "start",
        "hoverinfo": "text",
        "hovertext": [plot_text(verdict.name, 30) for verdict in verdicts],
    }
    short = short_names(decision.profile.options, 20)
    names = [plot_text(short[verdict.column]) for verdict in verdicts] if few else []
    marker = {
        "type": "line",
        "x0": float(omega),
        "x1": float(omega),
        "yref": "paper",
        "y0": 0,
        "y1": 1,
    }
    spec = figure(
        [bars],
        110 + 30 * len(verdicts) if few else 460,
        xaxis=axis(tr("controls-dial-omega"), range=[0, end]),
        yaxis=axis(
            "" if few else tr("chart-options"), tickvals=list(range(len(names))), ticktext=names
        ),
        shapes=[marker | {"line": {"color": GREY, "width": 3}, "layer": "below"}],
    )
    title = tr(
        "chart-fallen", omega=plain_text(omega), fallen=spared.count(False), options=len(spared)
    )
    return Chart(title, spec, _strengths(decision))
