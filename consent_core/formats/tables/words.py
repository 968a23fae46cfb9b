"""The words that forms use for answers."""

import re
import unicodedata

from consent_core.formats.numbers import NUMBER

_BLANK = "|-|–|—|--|.|?|na|n/a|n.a.|#n/a|nan|null|none|\\n|blank|abstain|no opinion|no answer"
BLANK = frozenset([*_BLANK.split("|"), "don't know", "don’t know"])  # not shown
_YES = (  # not shown
    "yes y true x ✓ ✔ ✅ ☑ ☒ ok accept accepted acceptable approve approved ja oui sí si wahr vrai sì sim tak"
)
_NO = (  # not shown
    "no n false ✗ ✕ ✘ ✖ ❌ ❎ ☐ reject rejected unacceptable disapprove disapproved "
    "nein non falsch faux nee não nie"
)
YES = frozenset([*_YES.split(), "1"])
NO = frozenset([*_NO.split(), "0", "not acceptable", "not approved"])  # not shown

MARKS = YES | NO | BLANK

# Lower is better. Two words on one rung mean about the same, so both in one file get a question.
_OPPOSITES = (  # not shown
    "agree/disagree support/oppose support/object favour/oppose favor/oppose accept/reject "
    "in_favour/opposed in_favor/opposed supportive/against important/unimportant "
    "approve/disapprove satisfied/dissatisfied good/bad good/poor like/dislike "
    "acceptable/unacceptable happy/unhappy likely/unlikely comfortable/uncomfortable positive/negative for/against"
)
_DEGREES = {  # not shown
    **dict.fromkeys(("strongly ", "completely ", "extremely ", "totally ", "fully "), 4),
    "very ": 3,
    "": 2,
    **dict.fromkeys(
        (
            "somewhat ",
            "slightly ",
            "tend to ",
            "rather ",
            "mostly ",
            "fairly ",
            "mildly ",
            "partly ",
        ),
        1,
    ),
}
_OTHERS = {  # not shown
    -4: "excellent|love it|enthusiastic|++",
    -2: "consent|in favour|in favor|green|+|👍|🙂|😀|😊|" + _YES.replace(" ", "|"),
    -1: "can live with it|can live with|no objection",
    0: "neutral|neither|undecided|maybe|fair|average|unsure|not sure|if need be|😐|🤷|ifneedbe|(ok)|(yes)"
    "|under reserve|❔|❓|indifferent|vielleicht|wenn nötig|unter vorbehalt|si nécessaire"
    "|sous réserve|peut-être|quizás|tal vez|si es necesario",
    1: "concern|concerns|reservations|yellow|amber",
    1.5: "stand aside",
    2: "object|objection|red|not acceptable|👎|🙁|☹|😞|" + _NO.replace(" ", "|"),
    4: "terrible|block|veto|strong objection",
}
RUNGS: dict[str, float] = {
    word: rung for rung, words in _OTHERS.items() for word in words.split("|")
}
for _good, _bad in (pair.replace("_", " ").split("/") for pair in _OPPOSITES.split()):
    RUNGS |= {f"neither {_good} {joint} {_bad}": 0 for joint in ("nor", "or")}
    RUNGS |= {
        degree + word: sign * far
        for degree, far in _DEGREES.items()
        for word, sign in ((_good, -1), (_bad, 1))
    }
SIGN_RUNGS: dict[str, float] = {"0": 0, "o": 0, "-": 2, "--": 4}
"""What these mean on a scale that has a plus too."""

BRACKETED = re.compile(r"(?m)^(?:\((\d[\d.,]{0,40})\)|(\d[\d.,]{0,40})-)$")
"""A negative number as accountants write it: ``(2)`` or ``2-``."""
_HINT = re.compile(
    r"[-–—_=:*.]+|.*(\d ?(-|–|to|\.\.+|…) ?\d|\w ?/ ?\w|\bor\b|\be\.g\.|\d ?= ?\w).*|\(.*\w\w.*\)"
)
_DATE = re.compile(r".*(\d[-/.]\d+[-/.]\d|\d:\d\d).*")


def is_answer(cell: str) -> bool:
    """Whether a cell is a number, a blank, or a word of some scale."""
    cell = folded(cell[:200])
    return cell in BLANK or cell in RUNGS or bool(NUMBER.fullmatch(cell) and not _DATE.match(cell))


def is_hint(cell: str) -> bool:
    """Whether a cell tells how to fill in a column, as ``0–10``, ``yes/no`` and a dash do."""
    cell = folded(cell[:200])
    return (
        cell not in RUNGS
        and cell != "n/a"
        and bool(_HINT.fullmatch(cell))
        and not _DATE.match(cell)
    )


def folded(text: str) -> str:
    """Cells, one a line, as they are compared: ``Yes.`` is ``yes``, and ``1.0e+00`` is ``1``."""
    text = (text if text.isascii() else unicodedata.normalize("NFKC", text)).casefold()
    text = text.replace("\ufe0f", "")  # It only asks for an emoji in colour.
    if ")" in text or "-\n" in text or text.endswith("-"):
        text = BRACKETED.sub(lambda found: f"-{found[1] or found[2]}", text)
    return re.sub(
        r"(?m)^([01])(?:[.,]0{1,2}|(?:[.,]0+)?e\+0+|[.,]0{4,})$|(?<=[^\W\d])\.$", r"\1", text
    )


def split_order(text: str) -> list[str]:
    """The words of ``yes > maybe > no``, or of the same with commas."""
    return [word.strip() for word in re.split(">" if ">" in text else ",", text) if word.strip()]
