"""What a group of some size can rule out, whatever the others do."""

from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from consent_core.model.message import Message, listed, msg, percents, tr
from consent_core.model.profile import Profile, Source, make_profile
from consent_core.rules import Rule
from consent_core.rules.power import size_beyond
from consent_core.views.people import unit_for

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
    """How many of m options s of n voters can rule out, and what one more would take."""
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
    """A town, and its story: s neighbours object to one plan more than they can rule out."""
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
