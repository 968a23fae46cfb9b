"""What the front end needs of the server: where that is, and Plotly.

Left to guess, a deep link such as ``/why`` first tries ``/why/_stcore/health``, which fails and
leaves errors in the browser's console.
"""

from collections.abc import Sequence
from importlib.resources import files

from starlette.datastructures import Headers, MutableHeaders
from starlette.requests import Request
from starlette.responses import FileResponse
from starlette.routing import Route
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from consent_core.assets import app_styles

_HINT = (
    b'<head><script>window.__streamlit ??= {BACKEND_BASE_URL: new URL(".", location).href}</script>'
)


class ServerHint:
    """Middleware that adds that line to the app's HTML shell, and our styles, which no run then sends."""

    has_styled = False
    """Whether shells come through here. A host may serve its own."""

    def __init__(self, app: ASGIApp, paths: tuple[str, ...]) -> None:
        self.app, self.paths = app, paths

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        is_page = scope["type"] == "http" and scope["path"].rpartition("/")[2] in self.paths
        is_shell = scope["type"] == "http" and "text/html" in Headers(scope=scope).get("accept", "")
        if not (is_page or is_shell) or "vote" in scope["path"].split("/")[-4:]:
            await self.app(scope, receive, send)
            return
        # A shell that the browser has kept may hold the styles of another release.
        unwanted = (b"accept-encoding", b"if-none-match", b"if-modified-since")
        plain = [pair for pair in scope["headers"] if pair[0] not in unwanted]
        messages: list[Message] = []

        async def hold(message: Message) -> None:
            messages.append(message)

        await self.app({**scope, "headers": plain}, receive, hold)
        start, body = messages[0], b"".join(message.get("body", b"") for message in messages)
        if body and "html" in Headers(scope=start).get("content-type", ""):
            # First in the body: after Streamlit's own styles, and before those for presenting.
            styles = f"<body><style>{app_styles(presenting=False)}</style>".encode()
            body = body.replace(b"<head>", _HINT, is_page).replace(b"<body>", styles, 1)
            ServerHint.has_styled = True
            MutableHeaders(scope=start)["content-length"] = str(len(body))
        await send(start)
        await send({"type": "http.response.body", "body": body})


def with_base(base: str, routes: Sequence[Route]) -> list[Route]:
    """Our routes, and the same under ``server.baseUrlPath``, which Streamlit adds only to its own."""
    if not (base := base.strip("/")):
        return list(routes)
    moved = (Route(f"/{base}{each.path}", each.endpoint, methods=each.methods) for each in routes)
    return [*moved, *routes]


def _plotly(_: Request) -> FileResponse:
    script = files("plotly") / "package_data" / "plotly.min.js"
    return FileResponse(str(script), headers={"cache-control": "max-age=86400"})


PLOTLY = Route("/plotly.min.js", _plotly)
