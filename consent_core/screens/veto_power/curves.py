"""The veto-power curves: what a group of each size can rule out, whatever the ballots."""

from collections.abc import Iterable
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache
from itertools import cycle

import numpy as np

from consent_core.engine.model.exact import percent, ratio_text
from consent_core.engine.model.message import Message, listed, msg, tr
from consent_core.engine.model.profile import Profile, Source, make_profile
from consent_core.engine.rules import Decision, Rule, first_sizes
from consent_core.engine.rules.baselines import THRESHOLD
from consent_core.engine.rules.contests import DSS, DSS_AWVC
from consent_core.engine.rules.cores import AWVC, DVC, OMEGA_DVC
from consent_core.explanation.pictures import unit_for
from consent_core.ui import chart
from consent_core.ui.chart import Axis, Chart, Line, LineLabel, Marker, Plot
from consent_core.ui.style import BLOCKED, GREY, RULE_COLOURS, clipped, tinted
from consent_core.ui.table import Table

CHARTED = (DVC, OMEGA_DVC, AWVC, DSS_AWVC, DSS, THRESHOLD)
MARGINS = {"l": 54, "r": 14, "t": 14, "b": 48}
_NAMED_PLANS, _SAMPLES = 12, 400


def power_finding(rule: Rule, s: int, n: int, m: int) -> Message:
    """Say how many of m options s of n voters can rule out."""
    return msg("power-finding", size=s, voters=n, count=rule.options_ruled_out(s, n, m), options=m)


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
        count = tr("power-of", part=rule.options_ruled_out(s, n, m), all=m)
        support = tr("power-sure", any=sure > 0, share=exact_share(sure))
        share, takes = percent(rule.power(s, n)), tr("power-first-veto", size=first)
        rows.append((str(rule.title), count, share, takes, support))
    columns = ("rule", "options", "share", "first", "sure")
    head = [tr(f"power-column-{key}") for key in columns]
    return Table(tr("power-table", size=s, voters=n), head, rows)


@lru_cache(maxsize=32)
def _limits(rule: Rule, settings: tuple[Rule, ...], more: bool) -> list[LineLabel]:
    """Return the curves with their labels, which are the same for any numbers of voters and options."""
    grid, alike = [k / _SAMPLES for k in range(_SAMPLES + 1)], dict[tuple[float, ...], list[Rule]]()
    for each in _charted([*settings, rule]):
        if more or each.price or each.id == rule.id:
            heights = tuple(round(float(each.power(k, _SAMPLES)), 4) for k in range(len(grid)))
            alike.setdefault(heights, []).append(each)
    lines = []
    for (heights, rules), dash in zip(alike.items(), cycle(chart.DASHES)):
        name, colour = "\n".join(each.name for each in rules), RULE_COLOURS.get(rules[0].id, GREY)
        lines.append(Line(name, grid, heights, colour, 4 if rule in rules else 2, dash))
    return chart.line_labels(lines)


def _staircase(rule: Rule, n: int, m: int, notation: bool = False) -> Plot:
    """Plot exactly how many of m options each number of the n voters can rule out."""
    steps = {0: 0} | first_sizes(rule, n, m)
    steps[n] = max(steps.values())
    xs, ys = [size / n for size in steps], [height / m for height in steps.values()]
    stairs = Line("", xs, ys, GREY, 1, fill=tinted(GREY, 0.18), is_stairs=True)
    x = _counting("s" if notation else tr("power-axis-voters"), n)
    y = _counting("m · v(s)" if notation else tr("power-axis-options"), m)
    return Plot(x, y, [stairs], height=400, margins=MARGINS)


def curves(
    rule: Rule, settings: Iterable[Rule], n: int, m: int, more: bool = False, notation: bool = False
) -> Plot:
    """Plot the four rules' curves, or with ``more`` every rule's, over one rule's exact staircase."""
    stairs, labels = _staircase(rule, n, m, notation), _limits(rule, tuple(settings), more)
    lines = [*stairs.lines, *(label.line for label in labels)]
    return replace(stairs, lines=lines, line_labels=labels)


def _counting(title: str, whole: int) -> Axis:
    """Return an axis of shares whose ticks are labelled with counts."""
    labels = {
        k / whole: tr("common-text", text=k) if k < 10**5 else f"{k:.2g}".replace("e+0", "e")
        for k in range(0, whole + 1, unit_for(whole, 6))
    }
    return Axis(title, (0, 1), labels)


def power_chart(rule: Rule, sizes: tuple[int, int, int]) -> Chart:
    """Plot the curves with one group on them."""
    s, n, m = sizes
    marks = [Marker(s / n, rule.options_ruled_out(s, n, m) / m, BLOCKED)]
    plot = replace(curves(rule, (), n, m), marks=marks, mark_size=20)
    return Chart(str(power_finding(rule, s, n, m)), plot, power_table([rule], s, n, m))


def coalition_chart(decision: Decision, wide: bool = False) -> Chart:
    """Plot the strongest group against each option, beside what a group of its size can rule out.

    Where options have different turnouts, only shares can be compared, so the axis shows those.
    """
    n, m, marks, rows = decision.profile.voters, len(decision), [], []
    plot = _staircase(decision.spec, n, m)
    for verdict in decision.verdicts:
        name, size, lower = verdict.name, verdict.strongest.size, len(verdict.strongest.lower)
        voters = tr("power-of", part=size, all=verdict.turnout)
        rows.append((name, voters, tr("power-of", part=lower, all=m)))
        if size:
            look = chart.LOOK_OF_VERDICT[verdict.consent]
            marks.append(Marker(size / verdict.turnout, lower / m, *look, name, clipped(name, 30)))
    if any(verdict.strongest.size and verdict.turnout < n for verdict in decision.verdicts):
        shares = Axis(tr("power-axis-answered"), (0, 1), is_percent=True)
        plot = replace(_staircase(decision.spec, max(n, _SAMPLES), m), x=shares)
    head = [tr(f"power-column-{key}") for key in ("against", "voters", "must-buy")]
    plot = replace(plot, marks=chart.labels_apart(marks, 1, wide))
    return Chart(tr("power-groups-caption"), plot, Table(tr("power-groups"), head, rows))
