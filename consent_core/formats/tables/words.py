"""The words that forms use for answers."""

import re
import unicodedata

_BLANK = "|-|–|—|--|.|?|na|n/a|n.a.|#n/a|nan|null|none|\\n|blank|abstain|no opinion|no answer"
BLANK = frozenset([*_BLANK.split("|"), "don't know", "don’t know"])
_YES = "yes y true x ✓ ✔ ok accept accepted acceptable approve approved ja oui sí si wahr vrai"
_NO = "no n false ✗ ✕ reject rejected unacceptable disapprove disapproved nein non falsch faux"
YES = frozenset([*_YES.split(), "1"])
NO = frozenset([*_NO.split(), "0", "not acceptable", "not approved"])

# Best first. Words in one string mean about the same, so two of them in one file get a question.
_LADDER = (
    "strongly agree|strongly support|strongly approve|excellent|love it|very satisfied|enthusiastic",
    "very good",
    "agree|consent|support|good|like|satisfied|for|in favour|in favor|green|"
    + _YES.replace(" ", "|"),
    "somewhat agree|slightly agree|tend to agree|can live with it|can live with",
    "neutral|neither agree nor disagree|neither|undecided|maybe|fair|average|unsure|not sure|if need be",
    "concern|concerns|reservations|somewhat disagree|slightly disagree|tend to disagree|yellow|amber",
    "stand aside",
    "disagree|object|objection|oppose|poor|bad|dislike|dissatisfied|against|red|not acceptable|"
    + _NO.replace(" ", "|"),
    "strongly disagree|strongly oppose|strongly disapprove|very poor|very bad|terrible|block"
    "|veto|very dissatisfied",
)
RUNGS = {word: rung for rung, words in enumerate(_LADDER) for word in words.split("|")}


def folded(text: str) -> str:
    """Cells, one a line, as they are compared: ``Yes.`` is ``yes``, and ``1.0e+00`` is ``1``."""
    text = (text if text.isascii() else unicodedata.normalize("NFKC", text)).casefold()
    return re.sub(
        r"(?m)^([01])(?:[.,]0{1,2}|(?:[.,]0+)?e\+0+|[.,]0{4,})$|(?<=[^\W\d])\.$", r"\1", text
    )


def split_order(text: str) -> list[str]:
    """The words of ``yes > maybe > no``, or of the same with commas."""
    return [word.strip() for word in re.split(">" if ">" in text else ",", text) if word.strip()]
