"""The explorable of the first page: a town of twenty, in which the number of neighbours changes."""

from dataclasses import replace
from fractions import Fraction
from functools import cache

from consent_core import locales
from consent_core.answers.screen import Screen, digest
from consent_core.edits.hypothetical import rebuilt
from consent_core.formats.examples import FIRST, example_of, example_profile, in_our_language
from consent_core.model.message import msg
from consent_core.model.profile import Profile
from consent_core.render.controls import Dial, Stop, dial_html
from consent_core.render.figures import option_html
from consent_core.rules import DEFAULT_RULE, judge
from consent_core.views.option import option_view

NEIGHBOURS, MOST_NEIGHBOURS = 6, 9


def town(neighbours: int) -> Profile:
    """The first example with so many in its first group. Its last group makes up the twenty."""
    usual = example_profile(in_our_language(FIRST))
    counts = usual.counts.copy()
    counts[-1] += counts[0] - neighbours
    counts[0] = neighbours
    rows = [row for row, count in enumerate(counts) if count]
    ranks, accepts, blanks = usual.ranks[rows], usual.accepts[rows], usual.blanks[rows]
    return rebuilt(usual, rows, counts[rows], ranks, accepts, blanks, None)


@cache
def _frames(language: str) -> dict[str, str]:
    sizes = range(1, MOST_NEIGHBOURS + 1)
    decisions = [judge(town(size), DEFAULT_RULE) for size in sizes]
    option = example_of(in_our_language(FIRST)).option
    views = [option_view(each, each[option].column) for each in decisions]
    stops = tuple(
        Stop(f"place:neighbours:{size}", Fraction(size), (size - 1) / (len(sizes) - 1), str(size))
        for size in sizes
    )
    first = next(stop for stop, view in zip(stops, views, strict=True) if not view.consent)
    dial = Dial(msg("start-dial"), stops, first, note=msg("start-begins", count=int(first.value)))
    return {
        stop.action: option_html(view, each.profile.options, level=2, aftermath=False)
        + dial_html(replace(dial, now=stop))
        for stop, each, view in zip(stops, decisions, views, strict=True)
    }


def town_screen(neighbours: int) -> Screen:
    """The verdict on the night club, with a frame for every other number of neighbours."""
    frames = _frames(locales.language.get())
    html = frames[f"place:neighbours:{neighbours}"]
    return Screen(html, digest("town", locales.language.get()), ahead=[lambda: frames])
