"""The HTTP routes that phones use, and the rate limits for each IP address. A phone needs no session."""

import asyncio
import ipaddress
import json
import threading
import time
from collections.abc import Awaitable, Callable, Hashable
from concurrent.futures import Future, ThreadPoolExecutor
from contextvars import copy_context
from dataclasses import dataclass, field
from functools import partial, wraps

from anyio import to_thread
from cachetools import LRUCache
from starlette.requests import ClientDisconnect, Request
from starlette.responses import HTMLResponse, JSONResponse, PlainTextResponse, Response
from starlette.routing import Route

from consent_core import locales
from consent_core.assets import style_text
from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import msg, tr
from consent_core.rooms.codes import plain_code
from consent_core.rooms.documents import published_table
from consent_core.rooms.model import Closed, CodeRefused, Room, TooLate, Unavailable
from consent_core.rooms.on_map import phone_map
from consent_core.rooms.storage.store import store
from consent_core.rooms.voting.public_url import is_local
from consent_core.rooms.voting.replies import Reply, state_reply, voting_page
from consent_core.session.workspace import NoRoom
from consent_core.ui.templates import fill


@dataclass
class _Account:
    left: float
    at: float
    charged: set[Hashable] = field(default_factory=set)


class Allowance:
    """A token bucket that allows each address ``burst`` tries, and one more every ``seconds``. It is in memory."""

    def __init__(self, burst: int, seconds: float) -> None:
        self._burst, self._seconds = burst, seconds
        self._accounts = LRUCache[str, _Account](10_000)
        self._lock = threading.Lock()

    def _account(self, address: str) -> _Account:
        key, now = _network(address), time.monotonic()
        account = self._accounts.setdefault(key, _Account(self._burst, now))
        account.left = min(self._burst, account.left + (now - account.at) / self._seconds)
        account.at = now
        return account

    def spent(self, address: str) -> bool:
        """Say whether an address must wait."""
        with self._lock:
            return self._account(address).left < 1

    def charge(self, address: str, what: Hashable) -> None:
        """Count a try. Repeating the same one is free, because a whole hall may misread a code in the same way."""
        with self._lock:
            account = self._account(address)
            account.left -= what not in account.charged
            account.charged = {what} if len(account.charged) > 50 else account.charged | {what}


def _network(address: str) -> str:
    """Return the key under which an address is counted. One household holds a whole /64 of IPv6."""
    try:
        found = ipaddress.IPv6Address(address)
    except ValueError:
        return address
    return str(found.ipv4_mapped or ipaddress.IPv6Network((found, 64), strict=False))


wrong_codes = Allowance(300, 1)
new_rooms = Allowance(40, 60)


_MAX_BODY = 40_000
_HEADERS = {
    "Cache-Control": "no-store",
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
}


class _TooFast(ConsentError):
    """The address has tried too many wrong codes."""


_STATUS = {CodeRefused: 403, NoRoom: 404, Closed: 409, _TooFast: 429, Unavailable: 503}


def language_of(request: Request) -> str:
    """Return the language that the request asks for, or was switched to, or that the browser prefers."""
    asked = request.query_params.get("lang") or request.headers.get("x-lang")
    switched = request.cookies.get(locales.COOKIE)
    return locales.preferred(asked, switched, request.headers.get("accept-language"))


async def page(request: Request) -> Response:
    """Serve the voting page. It is the same for every code, so it tells nobody which rooms exist."""
    on_a_map = request.url.path.endswith("/map") and "code" in request.path_params
    text, policy = voting_page(language_of(request), on_a_map)
    return HTMLResponse(text, headers=_HEADERS | {"Content-Security-Policy": policy})


def _admitted(request: Request) -> Room:
    """Return the room that a request names. After too many wrong codes, an address needs the room's ticket."""
    code = plain_code(request.path_params["code"])
    address = request.client.host if request.client else ""
    waiting = wrong_codes.spent(address)
    try:
        if code != getattr(request.app.state, "only_room", code):  # On a listener for one room.
            raise NoRoom
        return store().room(code, request.headers.get("x-ticket", "") if waiting else None)
    except NoRoom:
        if waiting:
            raise _TooFast(msg("room-too-many-codes")) from None
        wrong_codes.charge(address, code)
        raise


def _answering(
    work: Callable[[Request, bytes], Response | Future[Reply]],
    threads: ThreadPoolExecutor | None = None,
) -> Callable[[Request], Awaitable[Response]]:
    """Make an endpoint that does ``work`` in a thread, and turns our errors into JSON replies."""

    async def respond(request: Request) -> Response:
        body = b""
        async for chunk in request.stream():
            if len(body := body + chunk) > _MAX_BODY:
                return JSONResponse({"error": tr("room-ballot-too-large")}, 413, _HEADERS)
        if threads:
            submitted = threads.submit(copy_context().run, work, request, body)
            done = await asyncio.wrap_future(submitted)
        else:
            done = await to_thread.run_sync(work, request, body)
        if isinstance(done, Response):
            return done
        return _unless_known(request, await asyncio.wrap_future(done))

    @wraps(work)
    async def endpoint(request: Request) -> Response:
        with locales.speaking(language_of(request)):
            try:
                return await respond(request)
            except ClientDisconnect:
                return Response(status_code=400)
            except TooLate as error:
                late = {"error": str(error), "late": True, "counts": error.serial}
                return JSONResponse(late, 409, _HEADERS)
            except ConsentError as error:
                return JSONResponse({"error": str(error)}, _STATUS.get(type(error), 400), _HEADERS)

    return endpoint


def _unless_known(request: Request, reply: Reply) -> Response:
    """Send a reply, compressed if possible, or 304 if the phone has it already."""
    tagged = _HEADERS | {"ETag": reply.tag}
    if request.headers.get("if-none-match", "").removeprefix("W/") == reply.tag:
        return Response(status_code=304, headers=tagged)
    if "gzip" in request.headers.get("accept-encoding", ""):
        zipped = tagged | {"Content-Encoding": "gzip"}
        return Response(reply.zipped, 200, zipped, "application/json")
    return Response(reply.plain, 200, tagged, "application/json")


@_answering
def state(request: Request, _: bytes) -> Future[Reply]:
    """Return the question, whether this browser's ballot is stored, and the results once revealed.

    The ``x-round`` header can ask for an earlier round's results. A member's name is given only for an unused code.
    """
    room, headers = _admitted(request), request.headers
    if not is_local(request.url.hostname):
        store().mark_reached(room)
    asked, member, name = headers.get("x-round", str(room.round)), "", ""
    number = next((each for each in room.revealed if str(each) == asked), None)
    with store().reading(room) as rows:
        cast = rows.ballot(headers.get("x-token", ""), room.round)
        if room.procedure.members and "x-member" in headers and not cast:
            seat = rows.seat(headers["x-member"])
            member = "unknown" if seat is None else "free" if seat.use == "free" else "used"
            name = seat.member.name if seat and member == "free" and room.state == "open" else ""
        version = number and (number, rows.shown_notes(number))
    own = {"serial": cast.serial if cast else 0, "member": member, "name": name}
    if number is None or room.procedure.scene:
        return state_reply(room, own, None, None)
    return state_reply(room, own, version, partial(store().round, room.code, room.ticket, number))


@_answering
def ballot(request: Request, body: bytes) -> Response:
    """Store a ballot, and answer only once it is on the disk."""
    room = _admitted(request)
    try:
        sent = json.loads(body)
    except (ValueError, RecursionError):
        sent = None
    return JSONResponse({"serial": store().vote(room.code, sent)}, headers=_HEADERS)


@_answering
def receipt(request: Request, _: bytes) -> Response:
    """Return the ballot that belongs to a receipt. A member's code is not enough to look one up."""
    found = store().own_ballot(_admitted(request), request.headers.get("x-token", ""))
    return JSONResponse(found, headers=_HEADERS)


@_answering
def published(request: Request, _: bytes) -> Response:
    """Return a revealed round's ballots with their public ids, as a page that is the same for everyone."""
    try:
        room = _admitted(request)
        revealed = store().round(room.code, room.ticket, request.path_params["round"])
        table = published_table(revealed)
    except ConsentError as error:
        return PlainTextResponse(str(error), _STATUS.get(type(error), 403), _HEADERS)
    styles = style_text("content", "document")
    text = fill("ballot-list.html", title=table.title, table=table, styles=styles, round=revealed)
    return HTMLResponse(str(text), headers=_HEADERS)


def _place(request: Request, _: bytes) -> Response:
    """Return the latest revealed map, with the verdict on the point ``at``."""
    room = _admitted(request)
    scene = store().scene(room, max(room.revealed, default=0))
    html = phone_map(scene, room.rule, request.query_params.get("at", ""))
    return JSONResponse({"html": html}, headers=_HEADERS)


ROUTES = [
    *(Route(f"/vote{rest}", page) for rest in ("", "/", "/{code}", "/{code}/", "/{code}/map")),
    # Taps on the map have their own threads, so that they never hold up a ballot.
    Route("/vote/{code}/place", _answering(_place, ThreadPoolExecutor(2, "place"))),
    Route("/vote/{code}/state", state),
    Route("/vote/{code}/ballot", ballot, methods=["POST"]),
    Route("/vote/{code}/receipt", receipt),
    Route("/vote/{code}/published/{round:int}", published),
]
