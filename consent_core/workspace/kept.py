"""Ballots that no link can hold are kept in the visitor's browser, and the link names them."""

import base64
import hashlib
import zlib
from functools import partial

from consent_core import workers
from consent_core.formats import stored
from consent_core.model import limits
from consent_core.model.errors import ConsentError
from consent_core.model.measures import cached
from consent_core.model.message import msg
from consent_core.model.profile import Profile


def name_of(ballots: Profile) -> str:
    """The name that some ballots are kept under."""
    held = repr((ballots.fingerprint, ballots.labels, ballots.source))
    return hashlib.sha256(held.encode()).hexdigest()[:16]


def packed(ballots: Profile) -> str:
    """What the browser keeps. As in a link, no private name is in it."""

    def pack() -> str:
        return base64.b64encode(zlib.compress(stored.write(ballots).encode(), 3)).decode()

    return cached(
        ballots, ("kept", name_of(ballots)), lambda: workers.apart(20 * ballots.ranks.size, pack)
    )


def unpacked(content: object) -> Profile:
    """The ballots that a browser has sent back."""
    try:
        data = zlib.decompressobj().decompress(base64.b64decode(str(content)), 4 * limits.MAX_BYTES)
        text = data.decode()
    except (ValueError, zlib.error):
        text = ""
    if not content or not text:
        raise ConsentError(msg("history-link-too-many"))
    return workers.apart(5 * len(text), partial(stored.read, text))
