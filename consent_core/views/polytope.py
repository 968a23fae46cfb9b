"""What to say about a point of a polytope."""

import math
from dataclasses import dataclass
from fractions import Fraction
from itertools import accumulate, pairwise

from consent_core.model.message import Message, Percent, Text, listed, msg, percents, sentences
from consent_core.model.polytope import Place, Polytope, typed
from consent_core.spaces.polytope.body import body_of
from consent_core.spaces.polytope.point import PlaceVerdict
from consent_core.spaces.polytope.volumes import CONFIDENCE
from consent_core.views.option import support, verdict_headline
from consent_core.views.reasons import labelled
from consent_core.views.veto_reason import strength_word

_MOST_SPELT = 5
"""Features. A point with more is not spelt out in a headline."""


@dataclass(frozen=True)
class Weighing:
    """What the strongest group must rule out, against what it can."""

    must_go: Fraction
    reach: Fraction
    takes: tuple[int, int]
    """The fewest and the most voters that the measured range allows."""


@dataclass(frozen=True)
class PlaceReason:
    """Why a point has consent, is blocked, or is left open. ``str()`` gives the paragraph."""

    headline: Message
    sentences: tuple[Message, ...]
    notes: tuple[Message, ...]
    weighing: Weighing | None = None

    def __str__(self) -> str:
        return sentences([self.headline, *self.sentences, *self.notes])


def place_words(scene: Polytope, point: Place) -> Text:
    """A point by its coordinates, or by its named shares in whole percents that add up."""
    if not _is_split(scene):
        return f"({typed(point, 10)})"
    ends = [0, *(round(100 * part / sum(point)) for part in accumulate(point))]
    shares = (
        msg("plane-share", name=scene.feature_name(j), share=Percent(Fraction(end - start, 100)))
        for j, (start, end) in enumerate(pairwise(ends))
    )
    return str(listed(shares, scene.size))


def _is_split(scene: Polytope) -> bool:
    return bool(scene.features) and body_of(scene).total is not None


def place_reason(verdict: PlaceVerdict, brief: bool = False, notation: bool = False) -> PlaceReason:
    """What settles it comes first. ``brief`` is for a screen that shows the point itself."""
    scene, consent = verdict.scene, verdict.consent
    name = msg("plane-name", split=_is_split(scene), place=place_words(scene, verdict.point))
    if brief and scene.size > _MOST_SPELT:
        name = msg("polytope-this-point")
    if consent is None:
        headline = msg("polytope-open", name=name, support=support(verdict.approvals, scene.n))
    else:
        headline = verdict_headline(name, consent, verdict.approvals, scene.n)
    told, weighing = _veto(verdict)
    if verdict.needed is not None:
        told.append(msg("plane-needs", count=verdict.needed))
    if verdict.contested:
        told.insert(0 if verdict.wins is False else len(told), _contest(verdict))
    return PlaceReason(headline, tuple(told), tuple(_notes(verdict, notation)), weighing)


def _veto(verdict: PlaceVerdict) -> tuple[list[Message], Weighing | None]:
    price, group, n = verdict.price, verdict.strength, verdict.scene.n
    if price is None:
        return [], None
    if not group.size:
        return [msg("reason-unopposed")], None
    if price == math.inf:
        return [msg("reason-no-veto")], None
    if n - verdict.approvals > price:
        return [_by_numbers(verdict), msg("reason-fewer-too")], None
    if verdict.contested and verdict.vetoed is False:
        return [msg("plane-spared-by-veto" if verdict.wins is False else "reason-no-group")], None
    weighing = _weighing(verdict, Fraction(price))
    reach, must_go = _shown(weighing)
    kind = "little" if weighing.must_go < 0.001 else "most" if weighing.must_go > 0.999 else "some"
    if group.agrees is False:
        kind = "whole"
    told = [
        msg(f"polytope-stance-{kind}", who=_who(verdict), count=group.size, share=must_go),
        _reach(verdict, weighing, reach),
    ]
    fewest, most = weighing.takes
    if verdict.vetoed is None:
        return [*told, msg("polytope-price-in-range")], weighing
    if not verdict.vetoed:
        told.insert(0, msg("reason-no-group"))
    if fewest > n:
        return [*told, msg("reason-takes-too-many")], weighing
    if fewest < most:
        return [*told, msg("polytope-takes", fewest=fewest, most=most, count=group.size)], weighing
    return [*told, msg("reason-takes", takes=fewest, count=group.size)], weighing


def _weighing(verdict: PlaceVerdict, price: Fraction) -> Weighing:
    group = verdict.strength
    low, estimate, high = map(Fraction, group.must_go)
    fewest, most = (math.floor(price * share) + 1 for share in (low, high))
    # The verdict is the sharper bound where it is known.
    if verdict.vetoed:
        fewest, most = min(fewest, group.size), min(most, group.size)
    elif verdict.vetoed is False:
        fewest, most = max(fewest, group.size + 1), max(most, group.size + 1)
    return Weighing(estimate, min(group.size / price, Fraction(1)), (fewest, most))


def _shown(weighing: Weighing) -> list[Percent]:
    """An estimate gets no more than one decimal."""
    return percents(*(round(share, 3) for share in (weighing.reach, weighing.must_go)))


def weighing_words(weighing: Weighing) -> tuple[Message, Message]:
    """The two labels of its bar."""
    reach, must_go = _shown(weighing)
    return msg("polytope-bar-reach", share=reach), msg("polytope-bar-must-go", share=must_go)


def _who(verdict: PlaceVerdict) -> Message:
    scene, group, everyone = verdict.scene, verdict.strength, verdict.rule.everyone
    which = "some" if verdict.vetoed else "strongest"
    if len(group.members) == len(scene.voters if everyone else verdict.objectors):
        which = "all"
    who = msg(
        "reason-who-voters" if everyone else "reason-who-objectors", which=which, count=group.size
    )
    return labelled(who, [scene.voters[i].name for i in group.members])


def _reach(verdict: PlaceVerdict, weighing: Weighing, reach: Percent) -> Message:
    n = verdict.scene.n
    if verdict.price == n:
        short = verdict.vetoed is False and weighing.reach < weighing.must_go
        return msg("reason-share-short" if short else "reason-share", share=reach)
    return msg(
        "polytope-weighing",
        weighing=verdict.rule.weighing,
        supporters=verdict.approvals,
        share=percents(Fraction(verdict.strength.size, n))[0],
        reach=reach,
    )


def _by_numbers(verdict: PlaceVerdict) -> Message:
    n, rule = verdict.scene.n, verdict.rule
    bar, objectors = rule.guaranteed_support, n - verdict.approvals
    share, needed = percents(Fraction(verdict.approvals, n), bar)
    if rule.weighing == "scaled":
        limit = percents(1 - bar, Fraction(objectors, n))[0]
        return msg("polytope-numbers", strength=strength_word(rule), limit=limit, object=objectors)
    counts = {"accept": verdict.approvals, "object": objectors}
    return msg(f"reason-numbers-{rule.weighing}", needed=needed, share=share, **counts)


def _contest(verdict: PlaceVerdict) -> Message:
    if not verdict.objectors:
        return msg("plane-wins")
    if verdict.unanimous is not None:
        example = typed(verdict.unanimous)
        return (
            msg("plane-loses-to", point=f"({example})") if len(example) < 40 else msg("plane-loses")
        )
    if verdict.wins is None:
        return msg("polytope-unanimity-open")
    return msg("polytope-wins" if verdict.wins else "polytope-loses")


def _outwards(value: float, up: bool, digits: int) -> str:
    """A bound, rounded so that it still holds."""
    if value in (0, math.inf):
        return "∞" if value else "0"
    unit = Fraction(10) ** (math.floor(math.log10(value)) - digits + 1)
    steps = Fraction(repr(value)) / unit
    return f"{float((math.ceil(steps) if up else math.floor(steps)) * unit):.{digits}g}"


def _notes(verdict: PlaceVerdict, notation: bool) -> list[Message]:
    (low, _, high), group, notes = verdict.endowments, verdict.strength, []
    if verdict.objectors:
        points = verdict.objection.points
        ends = {"low": _outwards(low, False, 3 if points else 6)}
        ends["high"] = _outwards(high, True, 3 if points else 6)
        confidence = Percent(Fraction(str(CONFIDENCE)))
        key = "polytope-range-sampled" if points else "polytope-range-qhull"
        notes.append(msg(key, points=points, confidence=confidence, **ends))
    if verdict.rule.everyone and group.points:
        notes.append(
            msg("polytope-everyone-sampled", confidence=Percent(Fraction(str(CONFIDENCE))))
        )
    if notation and group.size:
        least, most = (
            _outwards(1 - group.must_go[2], False, 4),
            _outwards(1 - group.must_go[0], True, 4),
        )
        notes.append(msg("polytope-notation", size=group.size, low=least, high=most))
    if verdict.rivals is not None:
        notes.append(msg("polytope-contests-sampled", count=verdict.rivals))
    return notes
