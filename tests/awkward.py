"""Ballots whose names and sizes try a page."""

from consent_core.engine.model.profile import make_profile
from consent_core.formats import read_text
from consent_core.formats.reading import ReadOptions

NAMES = [
    "$5 *or* $10",
    ":red[x] ![x](y)",
    "<img src=x onerror=alert(1)>",
    "a -> b",
    "1. Park",
    "حديقة عامة",
    "図書館と公園",
    "A very long name that goes on " * 5 + "Donaudampfschifffahrtsgesellschaft",
]
AWKWARD = {
    "names": make_profile(
        NAMES,
        [[(d * step + step) % 8 for d in range(8)] for step in (1, 3, 5)],
        [[(d * step + step) % 8 < 5 for d in range(8)] for step in (1, 3, 5)],
        [4, 3, 2],
        labels=["<b>Bold</b>", "**שכנים**", NAMES[-1]],
    ),
    "one option": read_text("2: a |\n| a"),
    "one voter": read_text("a | b > c"),
    "nobody objects": read_text("3: a > b |"),
    "nobody accepts": read_text("2: | a > b\n| b = a"),
    "abstentions": read_text(
        "3: a > b | c\n2: c | a\nb |\n| c = b\n|", ReadOptions(blanks="abstain")
    ),
    "shares": read_text(
        "w,a,b,c\n2.5,yes,no,\n1/3,no,yes,no\n4,yes,,yes\n1,no,no,no",
        ReadOptions(weight="w", blanks="abstain"),
    ),
    "a billion": read_text("600000001: a > b | c\n399999999: c | b > a"),
}
