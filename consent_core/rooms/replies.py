"""What a phone is told about a room. A whole hall asks the same, so it is worked out once."""

import gzip
import hashlib
import json
import threading
from dataclasses import dataclass
from typing import Any

from cachetools import LRUCache

from consent_core import locales
from consent_core.model.message import sentences, tr
from consent_core.rooms import room as limits
from consent_core.rooms.dates import day_text, deletion_warning, moment_text
from consent_core.rooms.results import phone_results
from consent_core.rooms.room import Room
from consent_core.rooms.tally import Round

_MOST_BYTES = 32 * 2**20
_AS_THEY_ARE = ("ticket", "round", "state", "question", "options", "groups", "amended", "expires")


@dataclass(frozen=True)
class Reply:
    """JSON, ready for the wire."""

    plain: bytes
    zipped: bytes
    tag: str


_replies = LRUCache[object, Reply](_MOST_BYTES, lambda reply: len(reply.plain) + len(reply.zipped))
_looking, _working = threading.Lock(), [threading.Lock() for _ in range(64)]


def state_reply(room: Room, revealed: Round | None, serial: int, member: str) -> Reply:
    """The room, for a voter with a ballot of this ``serial`` and a code in this state."""
    warning, language = deletion_warning(room), locales.language.get()
    key = (repr(room), revealed and revealed.ticked, bool(warning), language, serial, member)
    with _working[hash((room.code, language)) % len(_working)]:
        with _looking:
            reply = _replies.get(key)
        if reply is None:
            own = {"serial": serial, "member": member, "warning": str(warning or "")}
            results = {"results": revealed and phone_results(revealed)}
            plain = json.dumps(_about(room) | own | results, ensure_ascii=False).encode()
            reply = Reply(
                plain, gzip.compress(plain), f'"{hashlib.sha256(plain).hexdigest()[:20]}"'
            )
            with _looking:
                _replies[key] = reply
    return reply


def forget() -> None:
    """Leave nothing of a deleted room in memory."""
    with _looking:
        _replies.clear()


def _about(room: Room) -> dict[str, Any]:
    rule, procedure = room.rule, room.procedure
    closes = room.closes and tr("meeting-closes", moment=moment_text(room.closes, procedure.zone))
    return {
        **{key: getattr(room, key) for key in _AS_THEY_ARE},
        "rule": sentences(
            [tr("room-rule", title=rule.title, summary=rule.summary), *room.agreement]
        ),
        "privacy": str(procedure.who_sees),
        "limits": {"note": limits.MAX_NOTE, "group": limits.SMALLEST_GROUP, "days": limits.DAYS},
        "details": [[name, *room.details[name]] for name in room.options if name in room.details],
        "roll": procedure.members > 0,
        "secrecy": procedure.secrecy,
        "closes": closes or "",
        "kept": day_text(room.expires, procedure.zone),
    }
