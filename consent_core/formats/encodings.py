"""Which code page a text is in, if it is not Unicode.

A code page fits if every word with an accent could be one of some language. Windows-1252 is taken
if it fits. Where another one might, the user sees the words under each, and chooses.
"""

import re
from contextlib import suppress
from itertools import pairwise

from consent_core.model.errors import Choice, ConsentError, Question
from consent_core.model.message import listed, msg

WESTERN = "cp1252"
_WEST = (
    "àâæçèéêëîïôœùûüÿ",
    "äöüßé",
    "áéíñóúü",
    "àáâãçéêíóôõú",
    "àèéìíòóù",
    "åæøé",
    "åäöé",
    "àçèéíïòóúü",
    "áèéëíïóöúü",
)
_EAST = ("ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "áéíóöőúüű", "čćđšž", "ăâîşţ")
_BALTIC = ("ąčęėįšūųž", "āčēģīķļņšūž", "äõöüšž")
_TURKISH = "âçğıîöşûüİ"
_ICELANDIC = "áæðéíóöúýþ"
_CYRILLIC = "абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїєґўјљњћђџ"
_GREEK = "αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώϊϋΐΰ"
_ALPHABETS = {
    WESTERN: _WEST,
    "cp1250": _EAST,
    "cp1254": (_TURKISH,),
    "mac_roman": _WEST,
    "cp850": _WEST,
    "iso8859_2": _EAST,
    "cp1257": _BALTIC,
    "cp1251": (_CYRILLIC,),
    "cp1253": (_GREEK,),
    "koi8_r": (_CYRILLIC,),
}
_OTHER_SCRIPTS = ("cp1251", "cp1253", "koi8_r")
_WORD = re.compile(rb"[A-Za-z\x80-\xff]+")
_BETWEEN = re.compile("[’‘´–—…·×\xa0\xad]")
_NO_PUNCTUATION = re.compile(
    r"[a-z]{3}(?<![lq][lu])’(?!s$|t$|re$|ll$|ve$|d$|hui)\w|[a-z]–[a-z]{1,2}$"
)
"""Where a Mac has í and ñ, Windows has an apostrophe and a dash."""
_OPENING, _CLOSING = "“„«»‹¿¡•", "”“»«›®™©°ºª€"
_MOST_WORDS = 400


def code_page(data: bytes) -> str:
    """The encoding of bytes that are not UTF-8, or a question."""
    lines = (found[0] for found in re.finditer(rb"[^\r\n]+", data) if not found[0].isascii())
    odd: dict[bytes, None] = {}
    for line in lines:
        odd |= dict.fromkeys(w[:60] for w in _WORD.findall(line[:20_000]) if not w.isascii())
        if len(odd) >= _MOST_WORDS:
            break
    words = {page: found for page in _ALPHABETS if (found := _decoded(list(odd), page))}
    fitting = [page for page in words if _is_language(words[page], page, _ALPHABETS[page])]
    western = words.get(WESTERN)
    if western and (
        any(words[page] == western for page in fitting)
        or (not fitting and _is_western_mix(western))
    ):
        return WESTERN
    detected = _detected(data) if sum(map(_is_dense, odd)) * 2 > len(odd) else None
    capitals = any(word.istitle() for page in fitting for word in words[page])
    if detected and (detected in fitting or (detected not in _ALPHABETS and not capitals)):
        return detected
    pages = dict.fromkeys([*fitting, *filter(None, [detected]), *words])
    shown: dict[tuple[str, ...], str] = {}
    for page in pages:
        with suppress(UnicodeError):
            data.decode(page)
            shown.setdefault(tuple(word.decode(page, "ignore") for word in odd), page)
    if not shown:
        raise ConsentError(msg("read-bad-characters"))
    raise Question(
        msg("read-which-encoding"),
        [
            Choice(
                msg("common-text", text=listed(sample[:3])),
                {"encoding": page},
                page in fitting or place < (1 if fitting else 4),
            )
            for place, (sample, page) in enumerate(shown.items())
        ],
    )


def _decoded(words: list[bytes], page: str) -> list[str]:
    try:
        return [word.decode(page) for word in words]
    except UnicodeError:
        return []


def _is_dense(word: bytes) -> bool:
    """Whether a word is in another script than Latin."""
    return 2 * sum(byte > 127 for byte in word) > len(word)


def _detected(data: bytes) -> str | None:
    from charset_normalizer import from_bytes

    best = from_bytes(data[: data.rfind(b"\n", 0, 65536) + 1 or 65536]).best()
    return best.encoding if best else None


def _is_language(words: list[str], page: str, alphabets: tuple[str, ...]) -> bool:
    latin = page not in _OTHER_SCRIPTS
    return any(all(_is_word(word, each, latin) for word in words) for each in alphabets)


def _is_western_mix(words: list[str]) -> bool:
    """Names from several languages. Ð, Þ and Ý stand where Turkish has Ğ, Ş and İ."""
    alphabets = (*_WEST, *_EAST[1:], _BALTIC[-1], _ICELANDIC)
    return all(any(_is_word(word, each, True) for each in alphabets) for word in words)


def _is_word(word: str, alphabet: str, latin: bool) -> bool:
    if _NO_PUNCTUATION.search(word):
        return False
    for part in _BETWEEN.split(word):
        letters = part.lstrip(_OPENING).rstrip(_CLOSING)
        if letters.isascii() or re.fullmatch(r"[€£¥§°½¼¾±µ]|[kcm]?m[²³]|[°µ][A-Za-z]", letters):
            continue
        accents = [ch for ch in letters if not ch.isascii()]
        if not all(ch in alphabet or ch.lower() in alphabet for ch in accents):
            return False
        if len(accents) < len(letters) if not latin else len(accents) == len(letters) > 4:
            return False
        if any(a.islower() and b.isupper() and not b.isascii() for a, b in pairwise(letters)):
            return False
    return True
