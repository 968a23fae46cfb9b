"""The route from which a screen fetches what follows it: a search's result, and its frames.

That work is no part of a click. A browser that has moved on never asks for it, or hangs up.
"""

import gzip
import hmac
import json
import math
import secrets
import threading
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import partial
from weakref import WeakValueDictionary

from anyio import CapacityLimiter, from_thread, to_thread
from cachetools import LRUCache
from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route

from consent_core import locales, workers
from consent_core.answers.screen import Frames, Screen, packed
from consent_core.model.errors import ConsentError
from consent_core.model.message import msg

_MOST_BYTES, _SECONDS = 16 * 2**20, 60
_KEY, _AT_ONCE, _looking = secrets.token_bytes(32), CapacityLimiter(64), threading.Lock()
_drawing = threading.BoundedSemaphore(workers.WORKERS)
"""Frames queue here, so that work which somebody has asked for waits behind one at most."""
_drawn = LRUCache[str, bytes](_MOST_BYTES, len)
"""A class that looks at one example needs its frames drawn once."""


@dataclass(eq=False)
class Offer:
    """Frames that can be fetched for as long as a visit holds this."""

    name: str
    draw: Callable[[], Frames]
    is_search: bool
    """A search leaves its result with the visitor's ballots, and so is theirs alone."""
    language: str = field(default_factory=lambda: locales.language.get())
    turn: threading.Lock = field(default_factory=threading.Lock)


_offers = WeakValueDictionary[str, Offer]()


def offers(screen: Screen) -> Sequence[Offer]:
    """What the browser is to fetch after a screen, in order."""
    made = [Offer(secrets.token_hex(16), screen.search, True)] if screen.search else []
    for number, draw in enumerate(screen.ahead):
        named = f"{screen.id} {number} {locales.language.get()}".encode()
        made.append(Offer(hmac.digest(_KEY, named, "sha256").hex()[:32], draw, False))
    with _looking:
        return [_offers.setdefault(offer.name, offer) for offer in made]


def _zipped(draw: Callable[[], Frames]) -> bytes:
    return gzip.compress(json.dumps(packed(draw()), ensure_ascii=False).encode(), 4)


def _content(offer: Offer, request: Request) -> bytes:
    def watch(_: object) -> None:
        if from_thread.run(request.is_disconnected):
            raise workers.Stopped(msg("job-stopped"))

    with offer.turn, locales.speaking(offer.language), workers.watched(watch):
        watch(None)
        if offer.is_search:
            return _zipped(offer.draw)
        with _looking:
            content = _drawn.get(offer.name)
        if content is None:
            with _drawing:
                watch(None)
                content = workers.apart(math.inf, partial(_zipped, offer.draw), _SECONDS)
            if len(content) <= _MOST_BYTES:
                with _looking:
                    _drawn[offer.name] = content
        return content


async def _endpoint(request: Request) -> Response:
    headers = {"Cache-Control": "no-store"}
    try:
        offer = _offers[request.path_params["name"]]
    except KeyError:
        return Response(status_code=204, headers=headers)
    try:
        content = await to_thread.run_sync(_content, offer, request, limiter=_AT_ONCE)
    except ConsentError:  # The screen works without: each action then goes to the server.
        return Response(status_code=204, headers=headers)
    return Response(content, 200, headers | {"Content-Encoding": "gzip"}, "application/json")


AHEAD = Route("/ahead/{name}", _endpoint)
