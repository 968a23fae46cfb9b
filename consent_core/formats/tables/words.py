"""The words that forms use for answers."""

import re
import unicodedata

_BLANK = "|-|–|—|--|.|?|na|n/a|n.a.|#n/a|nan|null|none|\\n|blank|abstain|no opinion|no answer"
BLANK = frozenset([*_BLANK.split("|"), "don't know", "don’t know"])  # not shown
_YES = (  # not shown
    "yes y true x ✓ ✔ ok accept accepted acceptable approve approved ja oui sí si wahr vrai"
)
_NO = (  # not shown
    "no n false ✗ ✕ reject rejected unacceptable disapprove disapproved nein non falsch faux"
)
YES = frozenset([*_YES.split(), "1"])
NO = frozenset([*_NO.split(), "0", "not acceptable", "not approved"])  # not shown

MARKS = YES | NO | BLANK

# Lower is better. Two words on one rung mean about the same, so both in one file get a question.
_OPPOSITES = (  # not shown
    "agree/disagree support/oppose approve/disapprove satisfied/dissatisfied good/bad good/poor like/dislike "
    "acceptable/unacceptable happy/unhappy likely/unlikely comfortable/uncomfortable positive/negative for/against"
)
_DEGREES = {  # not shown
    **dict.fromkeys(("strongly ", "completely ", "extremely ", "totally ", "fully "), 4),
    "very ": 3,
    "": 2,
    **dict.fromkeys(("somewhat ", "slightly ", "tend to ", "rather ", "mostly ", "fairly "), 1),
}
_OTHERS = {  # not shown
    -4: "excellent|love it|enthusiastic|++",
    -2: "consent|in favour|in favor|green|+|👍|🙂|😀|😊|" + _YES.replace(" ", "|"),
    -1: "can live with it|can live with",
    0: "neutral|neither|undecided|maybe|fair|average|unsure|not sure|if need be|😐|🤷",
    1: "concern|concerns|reservations|yellow|amber",
    1.5: "stand aside",
    2: "object|objection|red|not acceptable|👎|🙁|☹|😞|" + _NO.replace(" ", "|"),
    4: "terrible|block|veto",
}
RUNGS: dict[str, float] = {
    word: rung for rung, words in _OTHERS.items() for word in words.split("|")
}
for _good, _bad in (pair.split("/") for pair in _OPPOSITES.split()):
    RUNGS |= {f"neither {_good} {joint} {_bad}": 0 for joint in ("nor", "or")}
    RUNGS |= {
        degree + word: sign * far
        for degree, far in _DEGREES.items()
        for word, sign in ((_good, -1), (_bad, 1))
    }
SIGN_RUNGS: dict[str, float] = {"0": 0, "o": 0, "-": 2, "--": 4}
"""What these mean on a scale that has a plus too."""


def folded(text: str) -> str:
    """Cells, one a line, as they are compared: ``Yes.`` is ``yes``, and ``1.0e+00`` is ``1``."""
    text = (text if text.isascii() else unicodedata.normalize("NFKC", text)).casefold()
    return re.sub(
        r"(?m)^([01])(?:[.,]0{1,2}|(?:[.,]0+)?e\+0+|[.,]0{4,})$|(?<=[^\W\d])\.$", r"\1", text
    )


def split_order(text: str) -> list[str]:
    """The words of ``yes > maybe > no``, or of the same with commas."""
    return [word.strip() for word in re.split(">" if ">" in text else ",", text) if word.strip()]
