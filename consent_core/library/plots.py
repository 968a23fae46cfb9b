"""The app's charts as Plotly figures."""

import textwrap
from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import TYPE_CHECKING

from consent_core.engine.model import limits
from consent_core.engine.model.errors import ConsentError, require, whole_number
from consent_core.engine.model.exact import Number
from consent_core.engine.model.message import listed, msg
from consent_core.engine.model.scene import Polytope
from consent_core.engine.rules import RULES, Decision, Rule, read_rule
from consent_core.explanation.warnings import ballot_warnings
from consent_core.formats import File, load
from consent_core.formats.text import decode
from consent_core.screens.results import details
from consent_core.screens.veto_power import curves
from consent_core.ui.chart import Chart, plot_text

if TYPE_CHECKING:
    from plotly.graph_objects import Figure


def _figure(chart: Chart, decision: Decision | None = None) -> "Figure":
    """Make a Plotly figure with the finding as its title, and any warning about the ballots under that."""
    from plotly.graph_objects import Figure

    texts = [chart.title, *map(str, ballot_warnings(decision) if decision else ())]
    lines = [plot_text(line) for text in texts for line in textwrap.wrap(text, 80)]
    figure, room = Figure(chart.spec), 24 * len(lines) + 20
    return figure.update_annotations(bgcolor="white").update_layout(
        template="plotly_white",
        title={"text": "<br>".join(lines), "font_size": 16, "x": 0.01, "yanchor": "top", "y": 0.96},
        height=figure.layout.height + room,
        margin_t=figure.layout.margin.t + room,
    )


def _with_power(rule: Rule) -> Rule:
    if not rule.has_power:
        others = listed((each.id for each in RULES.values() if each.has_power), 12, "or")
        raise ConsentError(msg("library-no-power", rule=rule.id, others=others))
    return rule


def plot_consent(decision: Decision) -> "Figure":
    """Return each option's support against its strongest objection 1/ω*, with a line for each main rule.

    >>> from io import StringIO
    >>> from consent_core import decide, read_profile
    >>> figure = plot_consent(decide(read_profile(StringIO("6: a | b\\n4: b | a"))))
    >>> figure.data[-1].x, figure.data[-1].y
    ((0.6, 0.4), (0.8, 1.2))
    """
    require(decision, Decision, "plot_consent")
    return _figure(details.consent_chart(decision, wide=True), decision)


def plot_endowments(decision: Decision) -> "Figure":
    """Return each option as a bar that reaches its ω*, and a line at the rule's ω, or else at 1.

    >>> from io import StringIO
    >>> from consent_core import decide, read_profile
    >>> figure = plot_endowments(decide(read_profile(StringIO("8: a | b\\n2: b | a"))))
    >>> figure.data[0].x
    (0.625, 2.5)
    """
    require(decision, Decision, "plot_endowments")
    omega = decision.parameters.get("omega", Fraction(1))
    return _figure(details.falling_order(decision, omega), decision)


def plot_coalitions(decision: Decision) -> "Figure":
    """Return the strongest coalition against each option, beside what a group of its size can rule out.

    >>> from io import StringIO
    >>> from consent_core import decide, read_profile
    >>> figure = plot_coalitions(decide(read_profile(StringIO("6: a | b\\n4: b | a"))))
    >>> figure.data[-1].x, figure.data[-1].y
    ((0.4, 0.6), (0.5, 0.5))
    """
    require(decision, Decision, "plot_coalitions")
    _with_power(decision.spec)
    return _figure(curves.coalition_chart(decision, wide=True), decision)


def plot_veto_power(
    rule: str = "dvc",
    *,
    group: int = 30,
    voters: int = 100,
    options: int = 10,
    omega: Number | None = None,
    alpha: Number | None = None,
) -> "Figure":
    """Return the share of the options that a ``group`` of the ``voters`` can rule out, whatever others do.

    The curves are the main rules' for a long list, and the steps are this rule's for ``options``.

    >>> figure = plot_veto_power("awvc", group=30, voters=100, options=10)
    >>> figure.data[-1].x, figure.data[-1].y
    ((0.3,), (0.4,))
    """
    n = whole_number(voters, "voters", 1, limits.MAX_VOTERS)
    m = whole_number(options, "options", 1, limits.MAX_OPTIONS)
    sizes = whole_number(group, "group", 0, n), n, m
    return _figure(curves.power_chart(_with_power(read_rule(rule, omega, alpha)), sizes))


def plot_scene(
    file: File,
    at: str | Sequence[Number],
    rule: str = "dvc",
    *,
    omega: Number | None = None,
    alpha: Number | None = None,
) -> "Figure":
    """Return where a scene has consent, and what the strongest group prefers to the point ``at``.

    A polytope shows as the slice through that point along its first two features, or three shares.
    A slice's region is estimated from a sample.

    >>> from io import StringIO
    >>> voters = '[{"direction": [1, 0, 0], "threshold": 0.5}]'
    >>> scene = StringIO('{"bounds": [[0, 1], [0, 1], [0, 1]], "voters": %s}' % voters)
    >>> figure = plot_scene(scene, [0.25, 0.5, 0.5])
    >>> figure.data[-1].x, round(min(filter(None, figure.data[1].x)), 1)
    ((0.25,), 0.5)
    """
    from consent_core.engine.geometry.core import core_of
    from consent_core.engine.geometry.point import judge_point
    from consent_core.engine.geometry.polytope.body import body_of
    from consent_core.engine.geometry.polytope.slices import Slice, axes_for
    from consent_core.formats.scenes import read_any_scene, read_place, read_point
    from consent_core.screens.map.export import plane_chart
    from consent_core.screens.map.slice import look_at, slice_chart

    scene, chosen = read_any_scene(decode(load(file)[0])), read_rule(rule, omega, alpha)
    is_list = isinstance(at, Iterable) and not isinstance(at, str)
    text = ",".join(map(str, at)) if is_list else str(at)
    if isinstance(scene, Polytope):
        cut = Slice(scene, read_place(text, scene, "at"), axes_for(body_of(scene)))
        return _figure(slice_chart(look_at(cut, chosen)))
    verdict = judge_point(scene, read_point(text, "at"), chosen)
    return _figure(plane_chart(verdict, core_of(scene, chosen)))
