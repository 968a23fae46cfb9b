"""The veto-power curves."""

from collections.abc import Iterable
from fractions import Fraction
from functools import lru_cache

from consent_core.model.exact import percent, ratio_text
from consent_core.model.message import tr
from consent_core.render.chart import (
    Chart,
    Spec,
    axis,
    figure,
    line,
    line_labels,
    plot_text,
    point_labels,
)
from consent_core.render.style import BLOCKED, CONSENT, GREY, RULE_COLOURS, tinted
from consent_core.render.table import Table
from consent_core.rules import Decision, Rule, power
from consent_core.views.people import round_unit
from consent_core.views.power import power_view

_DASHES = ("solid", "dash", "dashdot", "dot", "longdash", "dot")
_SAMPLES = 400
MARGINS = {"l": 54, "r": 14, "t": 14, "b": 48}
"""In pixels, and fixed, so that a page can lay its own marks over the plot."""


def exact_share(share: Fraction) -> str:
    """``50%``, or ``2/3``: rounded up to a whole percent, a guarantee would be false."""
    return percent(share) if (100 * share).denominator == 1 else ratio_text(share)


def _charted(settings: Iterable[Rule]) -> list[Rule]:
    chosen = {rule.id: rule for rule in settings}
    return [chosen.get(rule.id, rule) for rule in power.CHARTED]


def power_table(settings: Iterable[Rule], s: int, n: int, m: int) -> Table:
    """What s of n voters can rule out under each rule, and the support that each guarantees."""
    rows = []
    for rule in _charted(settings):
        sure, first = rule.guaranteed_support, min(power.first_sizes(rule, n, m), default=0)
        rows.append(
            (
                str(rule.title),
                tr("power-of", part=rule.options_ruled_out(s, n, m), all=m),
                percent(rule.power(s, n)),
                tr("power-first-veto", size=first),
                tr("power-sure", any=sure > 0, share=exact_share(sure)),
            )
        )
    columns = ("rule", "options", "share", "first", "sure")
    head = [tr(f"power-column-{key}") for key in columns]
    return Table(tr("power-table", size=s, voters=n), head, rows)


@lru_cache(maxsize=32)
def _limits(rule: Rule, settings: tuple[Rule, ...], more: bool) -> tuple[list[Spec], list[Spec]]:
    """The curves and their labels, which are the same for any numbers of voters and options."""
    grid, alike = [k / _SAMPLES for k in range(_SAMPLES + 1)], dict[tuple[float, ...], list[Rule]]()
    for each in _charted([*settings, rule]):
        if more or each.price or each.id == rule.id:
            heights = tuple(round(float(each.power(k, _SAMPLES)), 4) for k in range(len(grid)))
            alike.setdefault(heights, []).append(each)
    lines = [
        line(
            "<br>".join(each.name for each in rules),
            grid,
            heights,
            RULE_COLOURS.get(rules[0].id, GREY),
            dash=dash,
            width=4 if rule in rules else 2,
        )
        for (heights, rules), dash in zip(alike.items(), _DASHES, strict=False)
    ]
    return lines, line_labels(lines)


def curves(
    rule: Rule, settings: Iterable[Rule], n: int, m: int, more: bool = False, notation: bool = False
) -> Spec:
    """The four rules' curves, or with ``more`` every rule's, over one rule's exact staircase."""
    lines, labels = _limits(rule, tuple(settings), more)
    steps = {0: 0} | power.first_sizes(rule, n, m)
    steps[n] = max(steps.values())
    xs, ys = [size / n for size in steps], [height / m for height in steps.values()]
    stairs = line("", xs, ys, GREY, shape="hv", width=1)
    return figure(
        [stairs | {"fill": "tozeroy", "fillcolor": tinted(GREY, 0.18)}, *lines],
        400,
        margin=MARGINS,
        showlegend=False,
        hovermode=False,
        annotations=list(labels),
        xaxis=_counting("s" if notation else tr("power-axis-voters"), n),
        yaxis=_counting("m · v(s)" if notation else tr("power-axis-options"), m),
    )


def _counting(title: str, whole: int) -> Spec:
    """An axis of shares, whose ticks count."""
    ticks = range(0, whole + 1, round_unit(whole, 6))
    words = [
        tr("common-text", text=k) if k < 10**5 else f"{k:.2g}".replace("e+0", "e") for k in ticks
    ]
    marks = {"tickvals": [k / whole for k in ticks], "ticktext": words, "tickangle": 0}
    return axis(title, range=[0, 1], **marks) | {"automargin": False}


def power_chart(rule: Rule, sizes: tuple[int, int, int]) -> Chart:
    """The curves as a still, with one group on them."""
    s, n, m = sizes
    view, spec = power_view(rule, s, n, m), curves(rule, (), n, m)
    spec["data"].append(_marks([s / n], [view.ruled_out / m], "circle", BLOCKED, 20))
    return Chart(str(view.headline), spec, power_table([rule], s, n, m))


def coalition_chart(decision: Decision, wide: bool = False) -> Chart:
    """The strongest group against each option, beside what a group of its size can rule out.

    Where options have different turnouts, only shares can be compared, so the axis shows those.
    """
    n, m = decision.profile.voters, len(decision)
    verdicts = [verdict for verdict in decision.verdicts if verdict.strongest.size]
    marks = _marks(
        [verdict.strongest.size / verdict.turnout for verdict in verdicts],
        [len(verdict.strongest.lower) / m for verdict in verdicts],
        ["circle" if verdict.consent else "x" for verdict in verdicts],
        [CONSENT if verdict.consent else BLOCKED for verdict in verdicts],
        11,
    )
    names = [verdict.name for verdict in verdicts]
    marks |= point_labels(list(zip(marks["x"], marks["y"], strict=True)), names, wide)
    hover = {"hoverinfo": "text", "hovertext": [plot_text(name, 30) for name in names]}
    if all(verdict.turnout == n for verdict in verdicts):
        spec = curves(decision.spec, (), n, m)
    else:
        spec = curves(decision.spec, (), max(n, _SAMPLES), m)
        shares = axis(tr("power-axis-answered"), range=[0, 1], tickformat=".0%")
        spec["layout"]["xaxis"] = shares | {"automargin": False}
    spec["data"][1:] = [marks | hover | {"mode": "markers+text"}]
    spec["layout"] |= {"annotations": [], "hovermode": "closest"}
    return Chart(tr("power-groups-caption"), spec, _coalition_table(decision))


def _marks(x: list[float], y: list[float], symbol: object, colour: object, size: int) -> Spec:
    marker = {"symbol": symbol, "color": colour, "size": size}
    return {
        "type": "scatter",
        "mode": "markers",
        "x": x,
        "y": y,
        "marker": marker,
        "cliponaxis": False,
    }


def _coalition_table(decision: Decision) -> Table:
    m = len(decision.verdicts)
    rows = [
        (
            v.name,
            tr("power-of", part=v.strongest.size, all=v.turnout),
            tr("power-of", part=len(v.strongest.lower), all=m),
        )
        for v in decision.verdicts
    ]
    head = [tr(f"power-column-{key}") for key in ("against", "voters", "must-buy")]
    return Table(tr("power-groups"), head, rows)
