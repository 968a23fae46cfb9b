"""The route from which a browser prefetches the screens ("frames") that may follow the one on show.

Drawing them never delays a click. A browser that has moved on never asks for them, or disconnects.
"""

import gzip
import hmac
import json
import math
import secrets
import threading
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from weakref import WeakValueDictionary

from anyio import CapacityLimiter, from_thread, to_thread
from cachetools import LRUCache
from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route

from consent_core import jobs, locales
from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import msg
from consent_core.engine.progress import offload
from consent_core.jobs import WORKERS
from consent_core.session.screen import Screen, frames, packed

_MOST_BYTES, _SECONDS = 16 * 2**20, 60
_KEY, _AT_ONCE, _looking = secrets.token_bytes(32), CapacityLimiter(64), threading.Lock()
_drawing = threading.BoundedSemaphore(WORKERS)
"""Limits how many prefetches are drawn at once, so that a requested job waits behind at most one."""
_drawn = LRUCache[str, bytes](_MOST_BYTES, len)
"""The drawn frames. All visitors share them, so a class that looks at one example has them drawn once."""


@dataclass(eq=False)
class Prefetch:
    """A set of frames that the browser can fetch for as long as a visit keeps a reference to this object."""

    name: str
    draw: Callable[[], Mapping[str, str]]
    is_search: bool
    """Whether it runs a search. The result is cached with the visitor's ballots, and so is not shared."""
    language: str = field(default_factory=lambda: locales.language.get())
    turn: threading.Lock = field(default_factory=threading.Lock)


_offers = WeakValueDictionary[str, Prefetch]()


def offers(screen: Screen) -> Sequence[Prefetch]:
    """Return what the browser is to fetch once it has shown a screen."""
    made = []
    if searched := screen.after_search():
        made.append(Prefetch(secrets.token_hex(16), lambda: {"now": searched.draw()}, True))
    if (identity := screen.identity) is not None:
        named = repr((type(screen), identity, locales.language.get())).encode()
        name = hmac.digest(_KEY, named, "sha256").hex()[:32]
        made.append(Prefetch(name, partial(frames, screen), False))
    with _looking:
        return [_offers.setdefault(offer.name, offer) for offer in made]


def _zipped(draw: Callable[[], Mapping[str, str]]) -> bytes:
    return gzip.compress(json.dumps(packed(draw()), ensure_ascii=False).encode(), 4)


def _content(offer: Prefetch, request: Request) -> bytes:
    def watch(_: object) -> None:
        if from_thread.run(request.is_disconnected):
            raise jobs.Stopped(msg("job-stopped"))

    with offer.turn, locales.speaking(offer.language), jobs.watched(watch):
        watch(None)
        if offer.is_search:
            return _zipped(offer.draw)
        with _looking:
            content = _drawn.get(offer.name)
        if content is None:
            with _drawing:
                watch(None)
                content = offload(math.inf, partial(_zipped, offer.draw), _SECONDS)
            if len(content) <= _MOST_BYTES:
                with _looking:
                    _drawn[offer.name] = content
        return content


async def _endpoint(request: Request) -> Response:
    headers = {"Cache-Control": "no-store"}
    if offer := _offers.get(request.path_params["name"]):
        with suppress(ConsentError):  # Without frames, each action goes to the server.
            body = await to_thread.run_sync(_content, offer, request, limiter=_AT_ONCE)
            return Response(body, 200, headers | {"Content-Encoding": "gzip"}, "application/json")
    return Response(status_code=204, headers=headers)


PREFETCH_ROUTE = Route("/ahead/{name}", _endpoint)
