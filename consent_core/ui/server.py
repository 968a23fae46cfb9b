"""What the browser loads before the app runs: the HTML shell, compressed scripts, Plotly and fonts."""

import gzip
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from functools import cache
from importlib.resources import files
from pathlib import Path

from anyio import CapacityLimiter, move_on_after, to_thread
from starlette.datastructures import MutableHeaders
from starlette.requests import Request
from starlette.responses import FileResponse, Response
from starlette.routing import Route
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from consent_core import locales
from consent_core.assets import ASSETS, app_styles
from consent_core.engine.model.errors import ConsentError

_BACKEND = (
    b'<head><script>window.__streamlit ??= {BACKEND_BASE_URL: new URL(".", location).href}</script>'
)
"""Sets Streamlit's base URL. Without it, a link such as ``/why`` first tries ``/why/_stcore/health`` and fails."""
_PREVIEW_SECONDS, _PREVIEWING = 1.0, CapacityLimiter(2)
_FOR_A_YEAR = {"cache-control": "public, max-age=31536000, immutable"}
_FOR_A_DAY = {"cache-control": "max-age=86400"}
Preview = Callable[[str, Mapping[str, str]], str]


class Shell:
    """Middleware that adds our styles and a link's ``preview`` to Streamlit's HTML shell.

    It also compresses the scripts, and forbids the ``Referer`` header, since an address may hold
    ballots or a host's secret.
    """

    has_styled = False
    """Whether this middleware has served an HTML shell. A hosting platform may serve its own instead."""

    def __init__(self, app: ASGIApp, paths: tuple[str, ...], preview: Preview) -> None:
        self.app, self.paths, self.preview = app, paths, preview

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http" or "vote" in scope["path"].split("/")[-4:]:
            return await self.app(scope, receive, send)
        request, path = Request(scope), scope["path"].rpartition("/")[2]
        if path in _scripts():  # Streamlit allows no route of ours under /static.
            return await (await to_thread.run_sync(_script, request, path))(scope, receive, send)
        if path.startswith("MaterialSymbols"):  # Of this font's 375 kB, the icons in use take 10.
            return await _font("icons")(scope, receive, send)
        if path not in self.paths and "text/html" not in request.headers.get("accept", ""):
            return await self.app(scope, receive, send)
        # A shell that the browser has kept may hold the styles of another release.
        unwanted = (b"accept-encoding", b"if-none-match", b"if-modified-since")
        plain = [pair for pair in scope["headers"] if pair[0] not in unwanted]
        messages: list[Message] = []

        async def hold(message: Message) -> None:
            messages.append(message)

        await self.app({**scope, "headers": plain}, receive, hold)
        start, body = messages[0], b"".join(message.get("body", b"") for message in messages)
        headers = MutableHeaders(scope=start)
        if body and "html" in headers.get("content-type", ""):
            # First in the body: after Streamlit's own styles, and before those for presenting.
            added = f"<body><style>{app_styles(presenting=False)}</style>"
            if path in self.paths:
                body = body.replace(b"<head>", _BACKEND, 1)
                added += '<link rel="stylesheet" href="headings.css">'
            added += await self._preview(request, path)
            body = body.replace(b"<body>", added.encode(), 1)
            Shell.has_styled, headers["cache-control"] = True, "no-store"
            if _takes_gzip(request):
                body, headers["content-encoding"] = gzip.compress(body, 4), "gzip"
            headers["content-length"] = str(len(body))
        headers["referrer-policy"] = "no-referrer"
        await send(start)
        return await send({"type": "http.response.body", "body": body})

    async def _preview(self, request: Request, path: str) -> str:
        """Draw the preview, unless that would hold the app up."""
        query = dict(request.query_params)
        wishes = request.cookies.get(locales.COOKIE), request.headers.get("accept-language")
        with (
            locales.speaking(locales.preferred(query.get("lang"), *wishes)),
            move_on_after(_PREVIEW_SECONDS),
            suppress(ConsentError),
        ):
            return str(
                await to_thread.run_sync(
                    self.preview, path, query, abandon_on_cancel=True, limiter=_PREVIEWING
                )
            )
        return ""


def _takes_gzip(request: Request) -> bool:
    return "gzip" in request.headers.get("accept-encoding", "")


def with_base(base: str, routes: Sequence[Route]) -> list[Route]:
    """Return our routes, with copies under ``server.baseUrlPath``, which Streamlit adds only to its own."""
    if not (base := base.strip("/")):
        return list(routes)
    moved = (Route(f"/{base}{each.path}", each.endpoint, methods=each.methods) for each in routes)
    return [*moved, *routes]


@cache
def _scripts() -> dict[str, Path]:
    """Return Streamlit's scripts and Plotly's by name."""
    folder = Path(str(files("streamlit"))) / "static" / "static" / "js"
    plotly = Path(str(files("plotly"))) / "package_data" / "plotly.min.js"
    return {path.name: path for path in (*folder.glob("*.js"), plotly)}


@cache
def _compressed(path: Path) -> bytes:
    return gzip.compress(path.read_bytes())


def _script(request: Request, name: str) -> Response:
    """Send a script compressed, which Streamlit does not. Each is compressed only once."""
    # The names of Streamlit's scripts change with their contents.
    headers = {"vary": "accept-encoding"} | (_FOR_A_DAY if name == "plotly.min.js" else _FOR_A_YEAR)
    if not _takes_gzip(request):
        return FileResponse(_scripts()[name], headers=headers, media_type="text/javascript")
    return Response(
        _compressed(_scripts()[name]),
        200,
        headers | {"content-encoding": "gzip"},
        "text/javascript",
    )


def _font(name: str) -> Response:
    """Send one of the fonts that ``scripts/fonts.py`` makes."""
    file = ASSETS / "fonts" / f"{name}.woff2"
    return FileResponse(file, headers=_FOR_A_DAY, media_type="font/woff2")


_FACE = (
    '@font-face { font-display: swap; font-family: "Consent Headings"; font-weight: 400 900;'
    ' src: url("headings.woff2"); }'
)
HEADINGS_FONT = [
    Route("/headings.woff2", lambda _: _font("headings")),
    Route("/headings.css", lambda _: Response(_FACE, 200, _FOR_A_DAY, "text/css")),
]
"""The font has its own style sheet, because a request from an inline one would send our URL as ``Referer``."""
