"""The veto-power curves."""

from collections.abc import Iterable
from fractions import Fraction

from consent_core.model.exact import percent, ratio_text
from consent_core.model.message import tr
from consent_core.render.chart import Chart, Spec, axis, figure, line, plot_text, point_labels
from consent_core.render.style import BLOCKED, CONSENT, GREY, RULE_COLOURS, tinted
from consent_core.render.table import Table
from consent_core.rules import Decision, Rule, power

_DASHES = ("solid", "dash", "dashdot", "dot", "longdash", "dot")
_SAMPLES = 400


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


def power_chart(
    rule: Rule,
    settings: Iterable[Rule],
    sizes: tuple[int, int, int],
    decision: Decision | None = None,
    notation: bool = False,
) -> Chart:
    """Every rule's curve, one rule's exact staircase, and a decision's strongest coalitions."""
    s, n, m = sizes
    rules = _charted([*settings, rule])
    grid = [k / _SAMPLES for k in range(_SAMPLES + 1)]
    data = [
        line(
            each.name,
            grid,
            [float(each.power(k, _SAMPLES)) for k in range(len(grid))],
            RULE_COLOURS.get(each.id, GREY),
            dash=dash,
            width=4 if each.id == rule.id else 2,
        )
        for each, dash in zip(rules, _DASHES, strict=True)
    ]
    steps = {0: 0} | power.first_sizes(rule, n, m)
    steps[n] = max(steps.values())
    stairs = line(
        tr("power-staircase", rule=rule.name, options=m),
        [size / n for size in steps],
        [height / m for height in steps.values()],
        GREY,
        shape="hv",
        width=1,
    )
    reach = rule.options_ruled_out(s, n, m)
    data += [
        stairs | {"fill": "tozeroy", "fillcolor": tinted(GREY, 0.18), "showlegend": False},
        _marks(tr("power-our-group"), [s / n], [reach / m], "star", "#e6a800", 20),
    ]
    if decision:
        verdicts = [verdict for verdict in decision.verdicts if verdict.strongest.size]
        marks = _marks(
            tr("power-strongest"),
            [verdict.strongest.size / decision.profile.voters for verdict in verdicts],
            [len(verdict.strongest.lower) / len(decision.verdicts) for verdict in verdicts],
            ["circle" if verdict.consent else "x" for verdict in verdicts],
            [CONSENT if verdict.consent else BLOCKED for verdict in verdicts],
            11,
        )
        marks |= point_labels(
            list(zip(marks["x"], marks["y"], strict=True)), [v.name for v in verdicts]
        )
        data.append(
            marks
            | {
                "mode": "markers+text",
                "showlegend": False,
                "hoverinfo": "text",
                "hovertext": [plot_text(v.name, 30) for v in verdicts],
            }
        )
    spec = figure(
        data,
        440,
        xaxis=axis(
            "s / n" if notation else tr("power-axis-voters"),
            range=[0, 1.02],
            tickformat=".0%",
        ),
        yaxis=axis(
            "v(s)" if notation else tr("power-axis-options"),
            range=[-0.02, 1.04],
            tickformat=".0%",
        ),
    )
    title = tr("power-finding", size=s, voters=n, count=reach, options=m)
    return Chart(title, spec, power_table(rules, s, n, m))


def _marks(
    name: str, x: list[float], y: list[float], symbol: object, colour: object, size: int
) -> Spec:
    marker = {"symbol": symbol, "color": colour, "size": size}
    return {
        "type": "scatter",
        "mode": "markers",
        "name": name,
        "x": x,
        "y": y,
        "marker": marker,
        "hoverinfo": "name",
    }


def coalition_table(decision: Decision) -> Table:
    """The points that a decision adds to the chart."""
    n, m = decision.profile.voters, len(decision.verdicts)
    rows = [
        (
            v.name,
            tr("power-of", part=v.strongest.size, all=n),
            tr("power-of", part=len(v.strongest.lower), all=m),
        )
        for v in decision.verdicts
    ]
    head = [tr(f"power-column-{key}") for key in ("against", "voters", "must-buy")]
    return Table(tr("power-groups"), head, rows)
