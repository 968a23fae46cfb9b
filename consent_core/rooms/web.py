"""The voting page and its two requests. A phone needs no Streamlit session."""

import json
from collections.abc import Awaitable, Callable
from functools import wraps

from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect, Request
from starlette.responses import HTMLResponse, JSONResponse, PlainTextResponse, Response
from starlette.routing import Route

from consent_core import locales
from consent_core.assets import style_text
from consent_core.model.errors import ConsentError
from consent_core.model.message import msg
from consent_core.render.templates import fill
from consent_core.rooms.export import published_table
from consent_core.rooms.guard import wrong_codes
from consent_core.rooms.phone import voting_page
from consent_core.rooms.reach import is_local
from consent_core.rooms.replies import state_reply
from consent_core.rooms.room import (
    Closed,
    CodeRefused,
    NoRoom,
    Room,
    TooLate,
    Unavailable,
    plain_code,
)
from consent_core.rooms.store import store

_MAX_BODY = 40_000
_HEADERS = {
    "Cache-Control": "no-store",
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
}


class _TooFast(ConsentError):
    pass


class _TooLarge(ConsentError):
    pass


_STATUS = {
    CodeRefused: 403,
    NoRoom: 404,
    Closed: 409,
    _TooLarge: 413,
    _TooFast: 429,
    Unavailable: 503,
}


def language_of(request: Request) -> str:
    """What the address asks for, or the reader has switched to, or the browser prefers."""
    asked = request.query_params.get("lang") or request.headers.get("x-lang")
    switched = request.cookies.get(locales.COOKIE)
    return locales.preferred(asked, switched, request.headers.get("accept-language"))


async def page(request: Request) -> Response:
    """The same for every code, so it tells nobody which rooms exist."""
    text, policy = voting_page(language_of(request))
    return HTMLResponse(text, headers=_HEADERS | {"Content-Security-Policy": policy})


def _admitted(request: Request) -> Room:
    """The room. A link's ticket always gets in; a bare code waits if its address guesses a lot."""
    code, address = (
        plain_code(request.path_params["code"]),
        request.client.host if request.client else "",
    )
    waiting = wrong_codes.spent(address)
    try:
        return store().room(code, request.headers.get("x-ticket", "") if waiting else None)
    except NoRoom:
        if waiting:
            raise _TooFast(msg("room-too-many-codes")) from None
        wrong_codes.charge(address, code)
        raise


def _answering(
    work: Callable[[Request, bytes], Response],
) -> Callable[[Request], Awaitable[Response]]:
    def respond(request: Request, body: bytes) -> Response:
        with locales.speaking(language_of(request)):
            try:
                if len(body) > _MAX_BODY:
                    raise _TooLarge(msg("room-ballot-too-large"))
                return work(request, body)
            except TooLate as error:
                late = {"error": str(error), "late": True, "counts": error.serial}
                return JSONResponse(late, 409, _HEADERS)
            except ConsentError as error:
                return JSONResponse({"error": str(error)}, _STATUS.get(type(error), 400), _HEADERS)

    @wraps(work)
    async def endpoint(request: Request) -> Response:
        body = b""
        try:
            async for chunk in request.stream():
                if len(body := body + chunk) > _MAX_BODY:
                    break
        except ClientDisconnect:
            return Response(status_code=400)
        return await run_in_threadpool(respond, request, body)

    return endpoint


@_answering
def state(request: Request, _: bytes) -> Response:
    """The question, whether this browser's ballot is stored, and the results once revealed."""
    room, headers = _admitted(request), request.headers
    if not is_local(request.url.hostname):
        store().mark_reached(room)
    serial, member = store().stored_serial(room, headers.get("x-token", "")), ""
    if room.procedure.members and "x-member" in headers and not serial:
        seat = store().seat(room, headers["x-member"])
        member = "unknown" if seat is None else "free" if seat.use == "free" else "used"
    revealed = (
        store().round(room.code, room.ticket, room.round) if room.state == "revealed" else None
    )
    reply = state_reply(room, revealed, serial, member)
    tagged = _HEADERS | {"ETag": reply.tag}
    if headers.get("if-none-match", "").removeprefix("W/") == reply.tag:
        return Response(status_code=304, headers=tagged)
    if "gzip" in headers.get("accept-encoding", ""):
        return Response(
            reply.zipped, 200, tagged | {"Content-Encoding": "gzip"}, "application/json"
        )
    return Response(reply.plain, 200, tagged, "application/json")


@_answering
def ballot(request: Request, body: bytes) -> Response:
    """Answers only once the ballot is on the disk."""
    room = _admitted(request)
    try:
        sent = json.loads(body)
    except (ValueError, RecursionError):
        sent = None
    return JSONResponse({"serial": store().vote(room.code, sent)}, headers=_HEADERS)


@_answering
def receipt(request: Request, _: bytes) -> Response:
    """The ballot that belongs to a receipt. A member's code gets nobody this."""
    found = store().own_ballot(_admitted(request), request.headers.get("x-token", ""))
    return JSONResponse(found, headers=_HEADERS)


@_answering
def published(request: Request, _: bytes) -> Response:
    """A revealed round's ballots under their marks, as a page that is the same for everyone."""
    try:
        room = _admitted(request)
        revealed = store().round(room.code, room.ticket, request.path_params["round"])
        table = published_table(revealed)
    except ConsentError as error:
        return PlainTextResponse(str(error), _STATUS.get(type(error), 403), _HEADERS)
    text = fill(
        "ballot-list.html",
        title=table.title,
        table=table,
        revealed=revealed,
        styles=style_text("content", "document"),
    )
    return HTMLResponse(str(text), headers=_HEADERS)


ROUTES = [
    Route("/vote", page),
    Route("/vote/", page),
    Route("/vote/{code}", page),
    Route("/vote/{code}/", page),
    Route("/vote/{code}/state", state),
    Route("/vote/{code}/ballot", ballot, methods=["POST"]),
    Route("/vote/{code}/receipt", receipt),
    Route("/vote/{code}/published/{round:int}", published),
]
