"""The words that forms use for answers."""

import re
import unicodedata
from collections.abc import Collection

from consent_core.formats.parsing import NUMBER

_ABSTAIN = (
    "abstain|abstains|abstained|abstention|no opinion|don't know|don’t know|enthaltung|enthalten"
    "|keine meinung|weiß nicht|abstención|me abstengo|sin opinión|no sabe|s'abstient|sans opinion"
    "|sans avis|ne se prononce pas"
)
ABSTAIN = frozenset(_ABSTAIN.casefold().split("|"))
"""Cells by which a voter says that they take no side."""
_EMPTY = "|-|–|—|--|.|?|na|n/a|n.a.|#n/a|nan|null|none|\\n|blank|no answer"
BLANK = ABSTAIN | frozenset(_EMPTY.split("|"))
_YES = "yes y true x ✓ ✔ ✅ ☑ ☒ ok accept accepted acceptable approve approved ja oui sí si wahr vrai sì sim tak"
_NO = (
    "no n false ✗ ✕ ✘ ✖ ❌ ❎ ☐ reject rejected unacceptable disapprove disapproved "
    "nein non falsch faux nee não nie"
)
YES = frozenset([*_YES.split(), "1"])
NO = frozenset([*_NO.split(), "0", "not acceptable", "not approved"])

MARKS = YES | NO | BLANK

# A word's "rung" is its position on a scale, and lower is better. A file with two words on one rung gets a
# question.
_OPPOSITES = (
    "agree/disagree support/oppose support/object favour/oppose favor/oppose accept/reject "
    "in_favour/opposed in_favor/opposed supportive/against important/unimportant "
    "approve/disapprove satisfied/dissatisfied good/bad good/poor like/dislike "
    "acceptable/unacceptable happy/unhappy likely/unlikely comfortable/uncomfortable positive/negative for/against"
)
_DEGREES = {
    4: "strongly |completely |extremely |totally |fully ",
    3: "very ",
    2: "",
    1: "somewhat |slightly |tend to |rather |mostly |fairly |mildly |partly ",
}
_OTHERS = {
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
        for far, degrees in _DEGREES.items()
        for degree in degrees.split("|")
        for word, sign in ((_good, -1), (_bad, 1))
    }
SIGN_RUNGS: dict[str, float] = {"0": 0, "o": 0, "-": 2, "--": 4}
"""The rungs of these signs on a scale that also has "+"."""

# These patterns only suggest an order, which the user then confirms. The first match counts.
_GRADES = {
    0.1: r"^(ni|weder|neither) ",
    4: r"reje[tc]|rechaz|ablehn|ungenügend|awful|never|nie$|jamais|nunca|pésimo",
    2: r"\b(not|nicht|pas|nada|no)\b|^(un|in[saud]|dis|dés|mal)|desac|schlecht|mauvais|mangel"
    r"|dagegen|contr[ae]|against|weak|low|oppos|bad|poor",
    1: r"\b(kaum|wenig|peu|poco|hardly|slightly|little|rarely|selten|ausreichend)\b",
    0: r"passable|moyen|regular|neutr|mittel|medium|teils|sometimes|manchmal|befriedigend",
    -4: r"great|excel|outstanding|essential|always|immer|toujours|siempre",
    -2: r"\b(gut|bien|bon|buen[oa]|dafür|pour|a favor|high|often|oft|d.accord|de acuerdo|zu)\b",
}
_STRONG = r"\b(very|extremely|at all|sehr|voll|gar|überhaupt|äußerst|très|tout|muy|totalmente)\b"
_MILD = r"\b(moderately|somewhat|quite|mässig|eher|ziemlich|assez|plutôt|bastante|algo)\b"

FIRST_NAME = re.compile(r"(first|given|fore) ?names?|vorname|prénom|nombre")
LAST_NAME = re.compile(
    r"(last|family|sur) ?names?|(nach|familien)name|nom( de famille)?|apellidos?"
)
PERSON = re.compile(
    r"\b(voter|judge|juror|rater|reviewer|taster|annotator|respondent|participant|member|user"
    r"|student|pupil|employee|owner|person|who|lead(er)?|manager|rep(resentative)?|delegate)s?\b"
)
"""Words in a header that suggest people."""
THING = re.compile(
    r"(option|candidate|alternative|item|proposal|plan|project|statement|choice|answer|motion"
    r"|entry|entrie)s?( name| id)?"
)
"""Headers that suggest a column of options."""

BRACKETED = re.compile(r"(?m)^(?:\((\d[\d.,]{0,40})\)|(\d[\d.,]{0,40})-)$")
"""A negative number as accountants write it: ``(2)`` or ``2-``."""
_HINT = re.compile(
    r"[-–—_=:*.]+|.*(\d ?(-|–|to|\.\.+|…) ?\d|\w ?/ ?\w|\bor\b|\be\.g\.|\d ?= ?\w).*|\(.*\w\w.*\)"
)
_DATE = re.compile(r".*(\d[-/.]\d+[-/.]\d|\d:\d\d).*")


def is_answer(cell: str) -> bool:
    """Tell whether a cell is a number, a blank, or a word of some scale."""
    cell = folded(cell[:200])
    return cell in BLANK or cell in RUNGS or bool(NUMBER.fullmatch(cell) and not _DATE.match(cell))


def is_hint(cell: str) -> bool:
    """Tell whether a cell tells how to fill in a column, as ``0–10``, ``yes/no`` and a dash do."""
    cell = folded(cell[:200])
    is_other = cell in RUNGS or cell == "n/a" or _DATE.match(cell)
    return not is_other and bool(_HINT.fullmatch(cell))


def guess_rung(word: str, scale: Collection[str] = ()) -> float | None:
    """Guess a word's position on a scale, where lower is better. Return None if there is no clue."""
    if word in RUNGS:
        return RUNGS[word]
    if marks := re.fullmatch(r"([★⭐*+♥❤])\1*", word.replace("☆", "")):
        return -len(marks[0])
    if re.fullmatch(r"[a-f][-+]?", word):  # School grades.
        return ord(word[0]) - ord("c") + {"+": -0.3, "-": 0.3}.get(word[1:], 0)
    strength = 1.5 if re.search(_STRONG, word) else 0.4 if re.search(_MILD, word) else 1
    strength *= 1.2 if word.startswith("extrem") else 1
    rung = next((rung for rung, words in _GRADES.items() if re.search(words, word)), None)
    is_stem = any(other.endswith(f" {word}") for other in scale)  # "wichtig" in "sehr wichtig"
    if rung is None and (strength != 1 or is_stem):
        rung = -2
    return None if rung is None else rung * strength


def folded(text: str) -> str:
    """Normalise cells, one per line, for comparison: ``Yes.`` becomes ``yes``, and ``1.0e+00`` ``1``."""
    text = (text if text.isascii() else unicodedata.normalize("NFKC", text)).casefold()
    text = text.replace("\ufe0f", "")  # This variation selector only asks for a colour emoji.
    if ")" in text or "-\n" in text or text.endswith("-"):
        text = BRACKETED.sub(lambda found: f"-{found[1] or found[2]}", text)
    return re.sub(
        r"(?m)^([01])(?:[.,]0{1,2}|(?:[.,]0+)?e\+0+|[.,]0{4,})$|(?<=[^\W\d])\.$", r"\1", text
    )


def split_order(text: str) -> list[str]:
    """Split an order such as ``yes > maybe > no``, which may use commas instead."""
    return [word.strip() for word in re.split(">" if ">" in text else ",", text) if word.strip()]
