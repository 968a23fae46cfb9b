"""The address at which phones can reach a room."""

import ipaddress
import os
import socket
from contextlib import suppress
from urllib.parse import urlsplit

from consent_core.engine.model.message import tr
from consent_core.rooms.codes import pass_key
from consent_core.rooms.model import Room


def is_local(host: str | None) -> bool:
    """Say whether a host name means this computer alone."""
    try:
        address = ipaddress.ip_address(host or "")
    except ValueError:
        return f".{host or 'localhost'}".endswith(".localhost")
    return address.is_loopback or address.is_unspecified


def public_base(browser_base: str, listening: str | None, port: int) -> str | None:
    """Return the app's address for phones, or None if they cannot reach it."""
    if setting := os.environ.get("CONSENT_PUBLIC_URL", "").strip().rstrip("/"):
        return setting if "://" in setting else f"http://{setting}"
    if not is_local(urlsplit(browser_base).hostname):
        return browser_base
    host = own_address() if listening in (None, "", "0.0.0.0", "::") else listening
    if host is None or is_local(host):
        return None
    return http_url(host, port) + urlsplit(browser_base).path


def http_url(host: str, port: int) -> str:
    """Join a host and a port, with the brackets that an IPv6 address needs."""
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"


def own_address() -> str | None:
    """Return this computer's address on its network, or None if it is on none."""
    # Connecting a datagram socket sends nothing: it only asks which interface the default route takes.
    with suppress(OSError), socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as probe:
        probe.connect(("192.0.2.1", 9))
        return str(probe.getsockname()[0])
    with suppress(OSError):  # A computer that is itself the hotspot may have no such route.
        addresses = socket.gethostbyname_ex(socket.gethostname())[2]
        return next((address for address in addresses if not is_local(address)), None)
    return None


def vote_url(base: str, room: Room) -> str:
    """Return the link in the QR code."""
    return f"{base}/vote/{room.code}{'/map' if room.procedure.scene else ''}?k={room.ticket}"


def member_url(base: str, room: Room, code: str) -> str:
    """Return the link on a member's slip. Browsers keep what follows ``#`` out of requests and logs."""
    return f"{vote_url(base, room)}#m={code.replace('-', '')}"


def shared_device_url(base: str, room: Room, secret: str) -> str:
    """Return the voting page for a device that people take turns at. Each gets an empty ballot."""
    return f"{vote_url(base, room)}#pass={pass_key(secret)}"


def qr_svg(url: str, mask: int | None = None) -> str:
    """Draw a QR code, black on white in any theme. Giving a ``mask`` saves the time of trying all."""
    import segno

    code = segno.make(url, error="m", micro=False, mask=mask)
    return str(code.svg_inline(omitsize=True, light="#fff", border=3, title=tr("room-qr-code")))
