"""The voting page and its two requests. A phone needs no Streamlit session."""

import json
from collections.abc import Awaitable, Callable
from functools import wraps
from typing import Any

from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect, Request
from starlette.responses import HTMLResponse, JSONResponse, Response
from starlette.routing import Route

from consent_core import locales
from consent_core.model.errors import ConsentError
from consent_core.model.message import msg, tr
from consent_core.rooms import room as limits
from consent_core.rooms.guard import wrong_codes
from consent_core.rooms.phone import voting_page
from consent_core.rooms.reach import is_local
from consent_core.rooms.results import phone_results
from consent_core.rooms.room import WHO_SEES, Closed, NoRoom, Room, TooLate, Unavailable, plain_code
from consent_core.rooms.store import store

_MAX_BODY = 40_000
_HEADERS = {
    "Cache-Control": "no-store",
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
}


class _TooFast(ConsentError):
    pass


_STATUS = {NoRoom: 404, Closed: 409, _TooFast: 429, Unavailable: 503}


async def page(request: Request) -> Response:
    """The same for every code, so it tells nobody which rooms exist."""
    text, policy = voting_page(locales.language.get())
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
    work: Callable[[Request, bytes], dict[str, Any]],
) -> Callable[[Request], Awaitable[Response]]:
    @wraps(work)
    async def endpoint(request: Request) -> Response:
        body = b""
        try:
            async for chunk in request.stream():
                if len(body := body + chunk) > _MAX_BODY:
                    return JSONResponse({"error": tr("room-ballot-too-large")}, 413, _HEADERS)
            return JSONResponse(await run_in_threadpool(work, request, body), headers=_HEADERS)
        except ClientDisconnect:
            return Response(status_code=400)
        except TooLate as error:
            return JSONResponse(
                {"error": str(error), "late": True, "counts": error.serial}, 409, _HEADERS
            )
        except ConsentError as error:
            return JSONResponse({"error": str(error)}, _STATUS.get(type(error), 400), _HEADERS)

    return endpoint


@_answering
def state(request: Request, _: bytes) -> dict[str, Any]:
    """The question, whether this browser's ballot is stored, and the results once revealed."""
    room = _admitted(request)
    if not is_local(request.url.hostname):
        store().mark_reached(room)
    rule, results = room.rule, None
    if room.state == "revealed":
        results = phone_results(store().round(room.code, room.ticket, room.round))
    return {
        **{
            key: getattr(room, key)
            for key in (
                "ticket",
                "round",
                "state",
                "question",
                "options",
                "groups",
                "amended",
                "expires",
            )
        },
        "rule": tr("room-rule", title=rule.title, summary=rule.summary),
        "privacy": str(WHO_SEES),
        "limits": {"note": limits.MAX_NOTE, "group": limits.SMALLEST_GROUP, "days": limits.DAYS},
        "serial": store().stored_serial(room, request.headers.get("x-token", "")),
        "results": results,
    }


@_answering
def ballot(request: Request, body: bytes) -> dict[str, Any]:
    """Answers only once the ballot is on the disk."""
    room = _admitted(request)
    try:
        sent = json.loads(body)
    except (ValueError, RecursionError):
        sent = None
    return {"serial": store().vote(room.code, sent)}


ROUTES = [
    Route("/vote", page),
    Route("/vote/", page),
    Route("/vote/{code}", page),
    Route("/vote/{code}/", page),
    Route("/vote/{code}/state", state),
    Route("/vote/{code}/ballot", ballot, methods=["POST"]),
]
