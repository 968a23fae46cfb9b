"""A second HTTP listener that lets phones into one room, while the app stays on this computer alone."""

import asyncio
import os
import socket
import threading
from collections.abc import Mapping
from contextlib import suppress
from urllib.parse import urlsplit

import uvicorn
from starlette.applications import Starlette
from starlette.responses import RedirectResponse
from starlette.routing import Route

from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import msg
from consent_core.rooms.voting.public_url import http_url, is_local, own_address
from consent_core.rooms.voting.routes import ROUTES

_FORWARDING = ("forwarded", "via", "x-real-ip", "client-ip", "connecting-ip", "x-original")
"""A header whose name holds one of these has been added by a proxy or a tunnel."""
_PORTS_TRIED = 20


def is_own_browser(headers: Mapping[str, str], address: str | None, base_path: str) -> bool:
    """Tell whether a visitor sits at the server's computer, and so may open a port on it.

    ``address`` is the visitor's IP address. Any sign of a proxy or of hosting makes the answer False.
    """
    named = {name.lower(): value for name, value in headers.items()}
    if os.environ.get("CONSENT_PUBLIC_URL", "").strip() or base_path.strip("/"):
        return False
    if any(part in name for name in named for part in _FORWARDING):
        return False
    try:
        host = urlsplit(f"//{named.get('host', '')}").hostname
        origin = urlsplit(named["origin"]).hostname if "origin" in named else host
    except ValueError:
        return False
    return bool(host and origin) and all(map(is_local, (host, origin, address)))


class _Listener:
    """One room's voting routes on a socket of their own, served by a thread."""

    def __init__(self, code: str, listening: socket.socket) -> None:
        app = Starlette(routes=[*ROUTES, Route("/", lambda _: RedirectResponse("/vote"))])
        app.state.only_room = code
        config = uvicorn.Config(
            app,
            ws="none",
            lifespan="off",
            log_config=None,
            access_log=False,
            proxy_headers=False,
            timeout_graceful_shutdown=2,
        )
        self.url = http_url(*listening.getsockname()[:2])
        self._server = uvicorn.Server(config)
        serving = self._server.serve([listening])
        self._thread = threading.Thread(target=asyncio.run, args=(serving,), daemon=True)
        self._thread.start()

    def stop(self) -> None:
        self._server.should_exit = True
        self._thread.join()


_listeners: dict[str, _Listener] = {}
_lock = threading.Lock()


def start(code: str, app_port: int) -> None:
    """Start a listener for a room, unless it has one already."""
    with _lock:
        if code not in _listeners:
            _listeners[code] = _Listener(code, _open_socket(app_port))


def _open_socket(app_port: int) -> socket.socket:
    """Listen on the first free port after the app's, so that printed links outlast a restart."""
    address = os.environ.get("CONSENT_PHONE_ADDRESS", "").strip() or own_address()
    if not address:
        raise ConsentError(msg("phones-no-network"))
    family = socket.AF_INET6 if ":" in address else socket.AF_INET
    for port in range(app_port + 1, app_port + 1 + _PORTS_TRIED):
        with suppress(OSError, OverflowError):
            return socket.create_server((address, port), family=family, backlog=2048)
    raise ConsentError(msg("phones-no-port", address=address, port=str(app_port + 1)))


def stop(code: str) -> None:
    """Close a room's listener and its connections, if it has one."""
    with _lock:
        if listener := _listeners.pop(code, None):
            listener.stop()


def url_of(code: str) -> str | None:
    """Return the address of a room's listener, or None if it has none."""
    return listener.url if (listener := _listeners.get(code)) else None
