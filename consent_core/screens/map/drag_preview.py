"""The HTTP route that serves previews while something on the map is being dragged.

It keeps no state and reruns no page: a request holds the whole scene, and gets rough regions, the
point's verdict, or both.
"""

from typing import Annotated, Any

from anyio import CapacityLimiter, to_thread
from msgspec import Meta, Struct
from starlette.requests import Request
from starlette.responses import JSONResponse, Response
from starlette.routing import Route

from consent_core import locales
from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import msg
from consent_core.engine.model.scene import MAX_ENTRIES
from consent_core.engine.rules import rule_from_text
from consent_core.formats.scenes import scene_from
from consent_core.formats.schema import read_json, validated
from consent_core.screens.map.core_cache import bare, rough_core
from consent_core.screens.map.screen import SHOWS, STEPS, MapQuestion, is_crowded, judged, surveyed

_MAX_BODY = 1_000_000
_AT_ONCE = CapacityLimiter(2)
"""This route has its own thread limit, so that a whole class dragging at once cannot delay anyone's ballot."""
_Number = Annotated[float, Meta(ge=-1e12, le=1e12)]


class _Asked(Struct):
    scene: dict[str, Any]
    point: tuple[_Number, _Number]
    rules: Annotated[list[Annotated[str, Meta(max_length=200)]], Meta(min_length=1, max_length=6)]
    show: str
    step: Annotated[int, Meta(ge=1, le=STEPS)]
    ticked: Annotated[tuple[int, ...], Meta(max_length=MAX_ENTRIES)]
    notation: bool
    shades: bool
    language: str
    regions: bool
    """Whether the regions are out of date. If so, a crowded scene's verdict is left to the next request."""


def draft(text: str) -> dict[str, Any]:
    """Answer one request. For a scene that is not valid, the answer holds the error message."""
    sent = validated(read_json(text), _Asked, lambda _: msg("map-bad-draft"))
    rules = tuple(rule for rule in map(rule_from_text, sent.rules) if rule and not rule.needs_list)
    languages = [folder.name for folder in locales.FOLDER.iterdir()]
    if len(rules) < len(sent.rules) or sent.show not in SHOWS or sent.language not in languages:
        raise ConsentError(msg("map-bad-draft"))
    with locales.speaking(sent.language):
        try:
            scene = scene_from(sent.scene | {"sites": []})
        except ConsentError as error:
            return {"mistake": str(error)}
        shown = sent.show, sent.step, tuple(dict.fromkeys(sent.ticked)), sent.notation, sent.shades
        asked = MapQuestion(scene, scene.nearest(sent.point), rules, *shown)
        answer = {}
        if sent.regions:
            answer["regions"] = surveyed(asked, lambda scene, rule: rough_core(bare(scene), rule))
        if not (sent.regions and is_crowded(scene)):
            answer["verdict"] = judged(asked)
        return answer


async def _endpoint(request: Request) -> Response:
    # Another site's page cannot send this content type without a CORS preflight.
    if request.headers.get("content-type") != "application/json":
        return JSONResponse({"mistake": str(msg("map-bad-draft"))}, 415)
    body = b""
    async for chunk in request.stream():
        if len(body := body + chunk) > _MAX_BODY:
            return JSONResponse({"mistake": str(msg("map-bad-draft"))}, 413)
    try:
        text = body.decode(errors="replace")
        return JSONResponse(await to_thread.run_sync(draft, text, limiter=_AT_ONCE))
    except ConsentError as error:
        return JSONResponse({"mistake": str(error)}, 400)


DRAFTS = Route("/map/draft", _endpoint, methods=["POST"])
