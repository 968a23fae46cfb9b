"""Pictures of a whole decision: the verdict list, the rules side by side, and the two charts."""

import math
from collections.abc import Mapping, Sequence
from fractions import Fraction
from html import escape

from consent_core.model.exact import percent, plain_text, ratio_text, rough_text
from consent_core.model.wording import agree, counted
from consent_core.render.chart import Chart, Spec, axis, figure, line, plot_text, point_labels
from consent_core.render.style import (
    BLOCKED,
    CONSENT,
    GREY,
    RULE_COLOURS,
    isolated,
    option_colour,
    tinted,
    verdict_text,
)
from consent_core.render.table import Table
from consent_core.rules import Decision, Verdict, veto_stage
from consent_core.rules.base import MINORITY
from consent_core.rules.contests import DSS_AWVC
from consent_core.rules.cores import ALPHA_AWVC, OMEGA_DVC
from consent_core.rules.threshold import THRESHOLD
from consent_core.views import reason
from consent_core.views.overview import finding


def in_order(decision: Decision) -> list[Verdict]:
    """Short lists keep their order, so that rows stay put; long ones lead with consent."""
    if len(decision.verdicts) <= 12:
        return list(decision.verdicts)
    return sorted(decision.verdicts, key=lambda verdict: (not verdict.consent, -verdict.approvals))


def verdict_list(
    decision: Decision,
    verdicts: Sequence[Verdict],
    notation: bool = False,
    reasons: bool = True,
    buttons: bool = False,
) -> str:
    """HTML: each option with its verdict, its support and its one-line reason."""
    n, rows = decision.profile.voters, []
    for verdict in verdicts:
        name, kind = escape(verdict.name), "yes" if verdict.consent else "no"
        why = ""
        if reasons:
            tag = "" if verdict.consent else verdict.evidence.principle
            if (
                tag == MINORITY
                and (veto := veto_stage(verdict.evidence))
                and 2 * veto.coalition.size >= n
            ):
                tag = "A large group's veto"
            tag = "⚠ Below a majority" if verdict.consent and verdict.below_majority else tag
            why = f'<span class="cc-tag">{tag}</span> ' * bool(tag)
            why += escape(isolated(reason(decision, verdict, notation).short))
            why += f" ω* = {ratio_text(verdict.critical_endowment)}" * notation
        button = f'<button data-pick="{verdict.column}" aria-label="Why? {name}">Why?</button>'
        rows.append(
            f'<li class="{kind}"><b class="cc-name" style="--option:{option_colour(verdict.column)}">'
            f'<bdi>{name}</bdi></b><span class="cc-verdict {kind}">{verdict_text(verdict.consent)}'
            f'</span><span class="cc-support" style="--share:{verdict.approvals / n:.1%}">'
            f"{verdict.approvals:,} of {n:,} {agree(verdict.approvals, 'accepts', 'accept')}</span>"
            + f'<span class="cc-why">{why}</span>' * reasons
            + button * buttons
            + "</li>"
        )
    return f'<ul class="cc-verdicts{" brief" * (not reasons)}">{"".join(rows)}</ul>'


def comparison(decisions: Sequence[Decision], order: Sequence[Verdict]) -> Table:
    """Every option under every rule."""
    n = decisions[0].profile.voters
    rows = [
        (
            verdict.name,
            percent(verdict.approvals, n),
            *(verdict_text(decision.verdicts[verdict.column].consent) for decision in decisions),
        )
        for verdict in order
    ]
    return Table(
        "The rules compared", ("Option", "Accept", *(str(d.title) for d in decisions)), rows
    )


def _strengths(decision: Decision) -> Table:
    n = decision.profile.voters
    rows = [
        (
            verdict.name,
            f"{verdict.approvals:,} of {n:,}",
            ratio_text(verdict.strongest.strength / n),
            ratio_text(verdict.critical_endowment),
        )
        for verdict in in_order(decision)
    ]
    head = ("Option", "Accept", "Objection (1 = a fair veto)", "Spared up to strength (ω*)")
    return Table("Support and objection", head, rows)


def consent_chart_note(decision: Decision) -> str:
    """How to read the chart under the rule in use."""
    rule = decision.spec
    lines = (
        "A veto spares what lies on or below its line. The majority rule keeps what lies on or to "
        "the right of its line."
    )
    if rule == DSS_AWVC:
        lines += " The contests can then block an option that the veto with support spares."
    elif not rule.by_coins and rule.id != THRESHOLD.id:
        lines += f" {rule.name} has no line here: support and objection alone do not settle it."
    return f"{lines} ● has consent, ✕ is blocked, ▲ is off the top."


def consent_chart(
    decision: Decision, values: Mapping[str, Fraction], notation: bool = False
) -> Chart:
    """Support against objection, with a line for each rule that those two settle.

    ``values`` holds the parameters of the other rules, by their ids.
    """
    n, verdicts = decision.profile.voters, decision.verdicts
    heights = [float(verdict.strongest.strength / n) for verdict in verdicts]
    top = min(max(1.3, *heights), 4) * 1.12
    shares = [verdict.approvals / n for verdict in verdicts]
    shown = [min(height, top * 0.97) for height in heights]

    settings = {**values, decision.rule: decision.value}
    omega, alpha = (settings.get(each.id, each.value) for each in (OMEGA_DVC, THRESHOLD))

    def rule(key: str, name: str, x: list[float], y: list[float], dash: str) -> Spec:
        chosen = decision.rule in (key, f"dss-{key}")
        return line(name, x, y, RULE_COLOURS.get(key, GREY), dash=dash, width=4.5 if chosen else 2)

    lines = [
        rule("dvc", "Fair veto (DVC)", [0, 1], [1, 1], "solid"),
        rule("awvc", "Veto with support (AWVC)", [0, 1], [0, 1], "dashdot"),
        rule(
            "threshold", f"Majority (α = {ratio_text(alpha)})", [float(alpha)] * 2, [0, top], "dot"
        ),
    ]
    if omega:
        name = f"Adjustable veto (ω = {ratio_text(omega)})"
        lines.insert(1, rule("omega-dvc", name, [0, 1], [float(1 / omega)] * 2, "dash"))
    if decision.spec.id == ALPHA_AWVC.id:
        name = f"{ALPHA_AWVC.plain_name} (α = {ratio_text(decision.value)})"
        free = float(2 - 1 / decision.value)  # The support at which the price comes to nothing.
        lines.append(rule(decision.rule, name, [free, 1], [0, 1], "longdash"))
    points = {
        "type": "scatter",
        "mode": "markers+text",
        "x": shares,
        "y": shown,
        "showlegend": False,
        "hoverinfo": "text",
        "hovertext": [
            f"{plot_text(verdict.name, 30)}<br>{verdict_text(verdict.consent)}, objection {height:.2f}"
            for verdict, height in zip(verdicts, heights, strict=True)
        ],
        "marker": {
            "size": 14 if len(verdicts) <= 30 else 9,
            "color": [option_colour(verdict.column) for verdict in verdicts],
            "symbol": [
                "triangle-up" if y < height else "circle" if verdict.consent else "x"
                for verdict, y, height in zip(verdicts, shown, heights, strict=True)
            ],
        },
        **point_labels(
            [(x, y / top) for x, y in zip(shares, shown, strict=True)], decision.profile.options
        ),
    }
    spec = figure(
        [*lines, points],
        440,
        xaxis=axis(
            "s_c / n" if notation else "Voters who accept it", range=[-0.03, 1.05], tickformat=".0%"
        ),
        yaxis=axis("1 / ω*" if notation else "Strength of the objection", range=[-0.04, top]),
    )
    return Chart(f"{finding(decision)} under this rule", spec, _strengths(decision))


def omega_range(decision: Decision) -> Fraction:
    """How far a slider must reach for the options to fall, within reason."""
    finite = [v.critical_endowment for v in decision.verdicts if v.strongest.size]
    return Fraction(min(10, max(3, math.floor(max(finite, default=0)) + 1)))


def falling_order(decision: Decision, omega: Fraction) -> Chart:
    """Each option as a bar that reaches its ω*, and a line at the chosen ω."""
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
            f"{'✓' if kept else '✕'} {rough_text(verdict.critical_endowment)}" * few
            for verdict, kept in zip(verdicts, spared, strict=True)
        ],
        "textangle": 0,
        "insidetextanchor": "start",
        "hoverinfo": "text",
        "hovertext": [plot_text(verdict.name, 30) for verdict in verdicts],
    }
    names = [plot_text(verdict.name, 9) for verdict in verdicts] * few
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
        xaxis=axis("Veto strength (ω)", range=[0, end]),
        yaxis=axis("" if few else "Options", tickvals=list(range(len(names))), ticktext=names),
        shapes=[marker | {"line": {"color": GREY, "width": 3}, "layer": "below"}],
    )
    fallen = spared.count(False)
    title = f"At strength {plain_text(omega)}, {fallen:,} of {counted(len(spared), 'option')} "
    return Chart(title + agree(fallen, "has fallen", "have fallen"), spec, _strengths(decision))
