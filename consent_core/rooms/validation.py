"""Check what hosts and voters enter, and put it in the form in which it is stored."""

import re
import secrets
from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from typing import Any, Literal

from consent_core.engine.model.errors import ConsentError, quoted
from consent_core.engine.model.exact import read_number
from consent_core.engine.model.message import msg
from consent_core.engine.model.profile import checked_options, clean_name
from consent_core.rooms.model import (
    MAX_BALLOTS,
    MAX_BALLOTS_ON_A_MAP,
    MAX_DESCRIPTION,
    MAX_LINK,
    MAX_NOTE,
    MAX_OPTION,
    MAX_OPTIONS,
    MAX_QUESTION,
    STATUS_QUO,
    Closed,
    Details,
    Room,
)


def read_quorum(text: str, members: int) -> str:
    """Return a quorum as it is stored, from ``7``, ``50%`` or ``2/3``."""
    typed, most = text.strip().replace(",", "."), members or MAX_BALLOTS
    if not typed:
        return ""
    if re.fullmatch(r"[0-9]{1,9}", typed):
        if not 0 < int(typed) <= most:
            raise ConsentError(msg("meeting-quorum-range", count=int(typed), most=most))
        return str(int(typed))
    try:
        part = read_number(typed.removesuffix("%"), "") / (100 if typed.endswith("%") else 1)
    except ConsentError:
        part = Fraction(0)
    if not 0 < part <= 1:
        raise ConsentError(msg("meeting-quorum-unread", text=quoted(text)))
    if not members:
        raise ConsentError(msg("meeting-quorum-no-roll"))
    return f"{part.numerator}/{part.denominator}"


def checked_round(
    text: str,
    options: Iterable[str],
    before: Sequence[str] = (),
    reworded: Mapping[str, str] | None = None,
    details: Details | None = None,
    on_a_map: bool = False,
) -> dict[str, Any]:
    """Validate a new round, and return it as it is stored, with a fresh seed for drawing lots.

    ``reworded`` maps options of the previous round, which are listed in ``before``, to their new wordings.
    """
    if not 0 < len(question := clean_name(text)) <= MAX_QUESTION:
        raise ConsentError(msg("room-bad-question", most=MAX_QUESTION))
    earlier = {clean_name(new): old for old, new in (reworded or {}).items() if old in before}
    names = () if on_a_map else checked_names(options, "options", 2, MAX_OPTIONS)
    stored = [
        {"name": name, "was": earlier[name]} if earlier.get(name, name) != name else name
        for name in names
    ]
    given = {clean_name(name): pair for name, pair in (details or {}).items()}
    described = {name: _checked_details(name, *given.get(name, ("", ""))) for name in names}
    return {
        "question": question,
        "options": stored,
        "shown_notes": [],
        "details": {name: pair for name, pair in described.items() if any(pair)},
        "seed": secrets.randbelow(10**6),
    }


def _checked_details(name: str, description: str, link: str) -> tuple[str, str]:
    description, link = clean_name(description), clean_name(link)
    if len(description) > MAX_DESCRIPTION:
        raise ConsentError(msg("meeting-description-long", name=quoted(name), most=MAX_DESCRIPTION))
    if re.match(r"[\w-]+(\.[\w-]+)+(/|$)", link):
        link = f"https://{link}"
    if link and not (re.fullmatch(r"(?i)https?://[^\s/]+\S*", link) and len(link) <= MAX_LINK):
        raise ConsentError(msg("meeting-bad-link", name=quoted(name), most=MAX_LINK))
    return description, link


def find_status_quo(options: Iterable[str]) -> str:
    """Return the option that leaves things as they are, or "" if it is not on the list."""
    wanted = str(STATUS_QUO).casefold()
    return next((name for name in map(clean_name, options) if name.casefold() == wanted), "")


def checked_names(
    lines: Iterable[str], what: Literal["options", "groups"], least: int, most: int
) -> tuple[str, ...]:
    """Return a room's options or groups, cleaned."""
    names = list(filter(None, map(clean_name, lines)))
    if not least <= len(names) <= most:
        key = "room-too-few-names" if len(names) < least else "room-too-many-names"
        raise ConsentError(msg(key, what=what, least=least, most=most, count=len(names)))
    seen = set()
    for name in names:
        if len(name) > MAX_OPTION:
            raise ConsentError(msg("room-name-too-long", name=quoted(name), most=MAX_OPTION))
        if name.casefold() in seen:
            raise ConsentError(msg("room-name-twice", name=quoted(name), what=what))
        seen.add(name.casefold())
    return checked_options(names)


def check_round_size(ballots: int, room: Room | None = None) -> None:
    """Refuse more ballots than a round takes."""
    most = MAX_BALLOTS_ON_A_MAP if room and room.procedure.scene else MAX_BALLOTS
    if ballots > most:
        raise Closed(msg("room-full", most=most))


def checked_ballot(room: Room, sent: Any, blanks: bool = False) -> dict[str, Any]:
    """Validate a ballot, and return it as it is stored: ranks from 1, the last accepted rank, a group and notes."""
    m = len(room.options)

    def whole(value: Any, least: int) -> bool:
        return type(value) is int and least <= value <= m

    places, line, notes = (sent.get(key) for key in ("places", "line", "notes"))
    placed = isinstance(places, list) and all(whole(p, 1) or (blanks and p is None) for p in places)
    if not placed or len(places) != m or not whole(line, 0):
        raise ConsentError(msg("room-ballot-incomplete"))
    if sent.get("group") not in (None, "", *room.groups):
        raise ConsentError(msg("room-ballot-other-group"))
    notes = [""] * m if room.procedure.is_sealed else notes or [""] * m
    has_each = isinstance(notes, list) and len(notes) == m
    if not has_each or not all(isinstance(n, str) and len(n) <= MAX_NOTE for n in notes):
        raise ConsentError(msg("room-note-too-long", most=MAX_NOTE))
    notes = [
        clean_name(note) if (place or m + 1) > line else ""
        for note, place in zip(notes, places, strict=True)
    ]
    return {"places": places, "line": line, "group": sent.get("group") or "", "notes": notes}
