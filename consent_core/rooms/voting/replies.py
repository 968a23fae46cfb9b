"""What a phone is sent: the voting page in one piece, and the replies about its room.

A whole hall asks the same, so each reply is worked out once. A reveal can take seconds. It is worked
out in a thread of this module, and requests wait for its future without holding a thread, so that
ballots in other rooms are not held up.
"""

import gzip
import hashlib
import json
import re
import threading
from collections.abc import Callable, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import nullcontext
from contextvars import copy_context
from dataclasses import dataclass
from functools import cache, partial
from typing import Any
from weakref import WeakValueDictionary

from cachetools import LRUCache
from markupsafe import Markup

from consent_core import locales
from consent_core.assets import script_text, style_text
from consent_core.engine.model.cache import cached
from consent_core.engine.model.message import sentences, templates, tr
from consent_core.engine.progress import SECONDS
from consent_core.engine.search.changes import is_quick
from consent_core.explanation.answer import answers, overview, searched
from consent_core.explanation.decision import DecisionView
from consent_core.explanation.option import OptionView, option_html
from consent_core.export import embedded_json, script_hash
from consent_core.rooms import model
from consent_core.rooms.model import MAX_NOTE, MAX_OPTIONS, SMALLEST_GROUP, Room
from consent_core.rooms.tally import Round
from consent_core.ui.style import verdict_text
from consent_core.ui.templates import fill

_LIST = ["ballot", "vote-results", "vote"]
_MAP = ["patch", "plane", "map-glide", "map-labels", "map-picture", "still-map", "vote-map"]
# The page must stay under 50 KB, so type comments and optional spaces are stripped.
_TYPE_COMMENTS = re.compile(r"/\*\* @(?:type|param) .*?\*/ ?")
_SPACES_IN_STYLES = re.compile(r"(?<=[{};,]) | (?=[{}])|(?<=\w:) (?!;)")


def _palette_and_rest() -> list[str]:
    """Split the shared style sheet after the colours. The rest comes only with the results."""
    return re.split(r"(?<=})", style_text("content"), maxsplit=1)


@cache
def voting_page(language: str, on_a_map: bool = False) -> tuple[str, str]:
    """Return the voting page, and the Content-Security-Policy that lets only its own script run."""
    if on_a_map:
        scripts, styles = _MAP, style_text("content", "vote", "map", "stills", "vote-map")
    else:
        scripts, styles = _LIST, _palette_and_rest()[0] + style_text("ballot", "vote")
    script = _TYPE_COMMENTS.sub("", script_text("dom", "vote-entry", *scripts))
    with locales.speaking(language):
        words = templates("pin" if on_a_map else "order") | templates("vote", least=SMALLEST_GROUP)
        # The script knows no plurals, so this message comes once for each count.
        unplaced = [tr("vote-unplaced", count=count) for count in range(MAX_OPTIONS + 1)]
        page = fill(
            "vote.html",
            words=embedded_json(words | {"vote-unplaced": unplaced}),
            styles=Markup(_SPACES_IN_STYLES.sub("", styles)),
            script=Markup(script),
            locales=locales,
        )
    policy = "default-src 'none'; connect-src 'self'; img-src data:; style-src 'unsafe-inline'"
    return str(page), f"{policy}; script-src 'sha256-{script_hash(script)}'"


_MOST_BYTES = 32 * 2**20
_AS_THEY_ARE = ("ticket", "round", "state", "question", "options", "groups", "amended", "expires")


@dataclass(frozen=True)
class Reply:
    """A JSON body, plain and compressed, with its ETag."""

    plain: bytes
    zipped: bytes
    tag: str


_replies = LRUCache[object, Reply](_MOST_BYTES, lambda reply: len(reply.plain) + len(reply.zipped))
_pending: dict[object, Future[Reply]] = {}
_lock = threading.RLock()
_threads = ThreadPoolExecutor(32, "reveal")
_room_locks: "WeakValueDictionary[str, threading.Lock]" = WeakValueDictionary()


def state_reply(
    room: Room, own: dict[str, object], version: object, revealed: Callable[[], Round] | None
) -> Future[Reply]:
    """Return a future of the reply about a room. ``own`` holds the fields for the one voter who asks.

    ``revealed`` loads the round whose results are wanted, and ``version`` changes when they do.
    """
    own = own | {"warning": str(model.deletion_warning(room) or "")}
    key, future = (repr(room), repr(own), version, locales.language.get()), Future[Reply]()
    with _lock:
        if known := _replies.get(key):
            future.set_result(known)
            return future
        if key in _pending:
            return _pending[key]
        _pending[key] = future
        # Phones with other languages or ballots wait for this, and then find the results cached.
        turn = _room_locks.setdefault(room.code, threading.Lock())

    def work() -> None:
        try:
            with turn if revealed else nullcontext():
                results = phone_results(revealed()) if revealed else None
            future.set_result(_encoded(_about(room) | own | {"results": results}))
        except Exception as error:
            future.set_exception(error)
        with _lock:
            if _pending.pop(key, None) is future and not future.exception():
                _replies[key] = future.result()

    future.set_running_or_notify_cancel()  # One phone that gives up must not cancel it for all.
    if revealed:
        _threads.submit(copy_context().run, work)
    else:
        work()
    return future


def _encoded(content: dict[str, Any]) -> Reply:
    plain = json.dumps(content, ensure_ascii=False).encode()
    return Reply(plain, gzip.compress(plain, 6), f'"{hashlib.sha256(plain).hexdigest()[:20]}"')


def forget() -> None:
    """Clear all cached and pending replies, so that nothing of a deleted room stays in memory."""
    with _lock:
        _replies.clear()
        _pending.clear()


def _about(room: Room) -> dict[str, Any]:
    rule, procedure = room.rule, room.procedure
    return {
        **{key: getattr(room, key) for key in _AS_THEY_ARE},
        "rule": sentences([model.rule_sentence(rule), *room.agreement]),
        "hasVeto": rule.price is not None,
        "listChange": sentences(room.list_change.announcement if room.list_change else ()),
        "privacy": str(procedure.who_sees),
        "limits": {"note": MAX_NOTE},
        "details": [[name, *room.details[name]] for name in room.options if name in room.details],
        "scene": json.loads(procedure.scene or "null"),
        "roll": procedure.members > 0,
        "secrecy": procedure.secrecy,
        "closes": str(room.closing),
        "kept": room.last_day,
    }


def phone_results(revealed: Round) -> dict[str, Any]:
    """Return the verdicts with every warning, and the notes that are ticked now."""
    common = {
        "round": revealed.number,
        "question": revealed.question,
        "warnings": [sentences(revealed.warnings)] if revealed.warnings else [],
        "turnout": sentences(revealed.turnout.so_far) if revealed.room.is_meeting else "",
        "next": sentences(revealed.what_next),
        "styles": _palette_and_rest()[1] + style_text("answer"),
        "published": not revealed.withheld,
    }
    if revealed.withheld:
        outcome = revealed.outcome
        return common | {
            "finding": str(outcome.finding),
            "choice": list(map(str, outcome.choice)),
            "after": [str(revealed.withheld)],
            "cautions": [],
            "notes": [],
            "options": [_verdict(name, consent) for name, consent in outcome.verdicts],
        }
    profile, language = revealed.profile, locales.language.get()
    # A large round runs as a job, which renders every language so that the search runs only once.
    languages = (language,) if is_quick(profile) else locales.available()
    work = partial(searched, profile, partial(_explained, revealed, languages), SECONDS)
    explained = cached(profile, ("phone", languages), work)[language]
    wishes = dict.fromkeys(profile.source.wishes)
    options = [
        each | {"wishes": [note for name, note in wishes if name == each["name"]]}
        for each in explained["options"]
    ]
    return common | explained | {"notes": list(map(str, profile.source.notes)), "options": options}


def _explained(revealed: Round, languages: Sequence[str]) -> dict[str, dict[str, Any]]:
    """Explain every verdict, and return the explanations by language."""
    decision, worded = revealed.decision, {}
    views = answers(decision, range(len(decision)))
    whole = overview(decision)
    for language in languages:
        with locales.speaking(language):
            worded[language] = _worded(whole, views)
    return worded


def _worded(whole: DecisionView, views: Sequence[OptionView]) -> dict[str, Any]:
    choice = whole.choice if whole.decision.consented else None
    return {
        "finding": str(whole.finding),
        "choice": list(map(str, (choice.headline, choice.reason, choice.ours) if choice else ())),
        "after": list(map(str, (*whole.lead, *whole.principle))),
        "cautions": list(map(str, whole.cautions)) if whole.decision.consented else [],
        "options": [
            {
                **_verdict(view.verdict.name, view.verdict.consent),
                "support": str(view.support),
                "reason": sentences([*view.reason.sentences, *view.changes]),
                "warnings": list(map(str, view.notes)),
                "html": option_html(view, level=0),
            }
            for view in views
        ],
    }


def _verdict(name: str, consent: bool) -> dict[str, object]:
    return {"name": name, "consent": consent, "verdict": verdict_text(consent)}
