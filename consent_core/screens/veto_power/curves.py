"""The veto-power curves: what a group of each size can rule out, whatever the ballots."""

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

import numpy as np

from consent_core.engine.model.exact import percent, ratio_text
from consent_core.engine.model.message import Message, listed, msg, percents, tr
from consent_core.engine.model.profile import Profile, Source, make_profile
from consent_core.engine.rules import Decision, Rule, first_sizes, size_beyond
from consent_core.engine.rules.baselines import THRESHOLD
from consent_core.engine.rules.contests import DSS, DSS_AWVC
from consent_core.engine.rules.cores import AWVC, DVC, OMEGA_DVC
from consent_core.explanation.pictures import unit_for
from consent_core.ui.chart import (
    Chart,
    Spec,
    axis,
    figure,
    line,
    line_labels,
    plot_text,
    point_labels,
)
from consent_core.ui.style import BLOCKED, CONSENT, GREY, RULE_COLOURS, tinted
from consent_core.ui.table import Table

CHARTED = (DVC, OMEGA_DVC, AWVC, DSS_AWVC, DSS, THRESHOLD)


_NAMED_PLANS = 12


@dataclass(frozen=True)
class PowerView:
    """A crowd with the group in it, and a row of options."""

    size: int
    voters: int
    options: int
    ruled_out: int
    headline: Message
    reason: tuple[Message, ...]
    caption: tuple[Message, ...]
    unit: int
    """The voters that a figure stands for."""


def power_view(rule: Rule, s: int, n: int, m: int) -> PowerView:
    """Return how many of m options s of n voters can rule out, and what one more would take."""
    count = rule.options_ruled_out(s, n, m)
    more = size_beyond(rule, count, n, m)
    share, reach = percents(Fraction(s, n), rule.power(s, n))
    reason = [msg("power-whatever")] if count else []
    if count < m:
        reason.append(msg("power-next", any=more <= n, count=count + 1, takes=more))
    unit = unit_for(n)
    caption = [msg("power-caption", share=share, reach=reach, rule=rule.name), msg("power-key")]
    caption += [msg("reason-unit", count=unit)] if unit > 1 else []
    headline = msg("power-finding", size=s, voters=n, count=count, options=m)
    return PowerView(s, n, m, count, headline, tuple(reason), tuple(caption), unit)


def showcase(rule: Rule, s: int, n: int, m: int) -> tuple[Profile, Message]:
    """Make up a town in which s neighbours object to one more plan than they can rule out, with its story."""
    reach = min(m, rule.options_ruled_out(s, n, m) + 1)
    order = np.arange(m)
    fought = order >= m - reach
    plans = [tr("power-plan", number=_NAMED_PLANS - m + d + 1) for d in range(m)]
    if m > _NAMED_PLANS:
        plans = [tr("power-site", number=d + 1) for d in range(m)]
    sides = [
        (tr("power-neighbours"), s, order, ~fought),
        (tr("power-rest"), n - s, (order + reach) % m, fought),
    ]
    labels, counts, ranks, accepts = zip(*(side for side in sides if side[1]), strict=True)
    title = msg("power-showcase", voters=n)
    story = msg("power-story", size=s, voters=n, plans=listed(plans[::-1][:reach], 3))
    return make_profile(plans, ranks, accepts, counts, labels=labels, source=Source(title)), story


_DASHES = ("solid", "dash", "dashdot", "dot", "longdash", "dot")
_SAMPLES = 400
MARGINS = {"l": 54, "r": 14, "t": 14, "b": 48}
"""In pixels, and fixed, so that a page can lay its own marks over the plot."""


def exact_share(share: Fraction) -> str:
    """Write a share exactly, as ``50%`` or ``2/3``. A guarantee that was rounded up would be false."""
    return percent(share) if (100 * share).denominator == 1 else ratio_text(share)


def _charted(settings: Iterable[Rule]) -> list[Rule]:
    chosen = {rule.id: rule for rule in settings}
    return [chosen.get(rule.id, rule) for rule in CHARTED]


def power_table(settings: Iterable[Rule], s: int, n: int, m: int) -> Table:
    """Return what s of n voters can rule out under each rule, and the support that each guarantees."""
    rows = []
    for rule in _charted(settings):
        sure, first = rule.guaranteed_support, min(first_sizes(rule, n, m), default=0)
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
    """Return the curves and their labels, which are the same for any numbers of voters and options."""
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
    """Return the four rules' curves, or with ``more`` every rule's, over one rule's exact staircase."""
    lines, labels = _limits(rule, tuple(settings), more)
    steps = {0: 0} | first_sizes(rule, n, m)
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
    """Return an axis of shares whose ticks are labelled with counts."""
    ticks = range(0, whole + 1, unit_for(whole, 6))
    words = [
        tr("common-text", text=k) if k < 10**5 else f"{k:.2g}".replace("e+0", "e") for k in ticks
    ]
    marks = {"tickvals": [k / whole for k in ticks], "ticktext": words, "tickangle": 0}
    return axis(title, range=[0, 1], **marks) | {"automargin": False}


def power_chart(rule: Rule, sizes: tuple[int, int, int]) -> Chart:
    """Return the curves as a still, with one group on them."""
    s, n, m = sizes
    view, spec = power_view(rule, s, n, m), curves(rule, (), n, m)
    spec["data"].append(_marks([s / n], [view.ruled_out / m], "circle", BLOCKED, 20))
    return Chart(str(view.headline), spec, power_table([rule], s, n, m))


def coalition_chart(decision: Decision, wide: bool = False) -> Chart:
    """Return the strongest group against each option, beside what a group of its size can rule out.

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
