"""Pack the ballots in use for a file, or for the browser's storage when no link can hold them."""

import base64
import hashlib
import zlib
from functools import partial

from consent_core import locales
from consent_core.engine.model import limits
from consent_core.engine.model.cache import cached
from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.labels import without_names
from consent_core.engine.model.message import msg
from consent_core.engine.model.profile import Profile
from consent_core.engine.progress import offload
from consent_core.formats import stored
from consent_core.formats.registry import write_file
from consent_core.formats.writers import Written
from consent_core.session.workspace import Workspace


def name_of(ballots: Profile) -> str:
    """The name that some ballots are kept under."""
    held = repr((ballots.fingerprint, ballots.labels, ballots.source))
    return hashlib.sha256(held.encode()).hexdigest()[:16]


def packed(ballots: Profile) -> str:
    """Pack ballots for the browser to keep. As in a link, no private name is included."""

    def pack() -> str:
        return base64.b64encode(zlib.compress(stored.write(ballots).encode(), 1)).decode()

    return cached(
        ballots, ("kept", name_of(ballots)), lambda: offload(20 * ballots.ranks.size, pack)
    )


def unpacked(content: object) -> Profile:
    """Unpack the ballots that a browser has sent back."""
    try:
        data = zlib.decompressobj().decompress(base64.b64decode(str(content)), 4 * limits.MAX_BYTES)
        text = data.decode()
    except (ValueError, zlib.error):
        text = ""
    if not content or not text:
        raise ConsentError(msg("history-link-too-many"))
    return offload(5 * len(text), partial(stored.read, text))


OFFERED = {
    suffix: msg(f"ballots-format-{suffix[1:]}")
    for suffix in (".csv", ".xlsx", ".ballots", ".json", ".cat", ".toc")
}


def saved(workspace: Workspace, name: str) -> Written:
    """Return the file, in the format of its name. It holds people's names only if they are shown."""
    profile = workspace.ballots if workspace.names else without_names(workspace.ballots)
    key = (
        "file",
        locales.language.get(),
        name,
        profile.labels,
        profile.names,
        repr(profile.source),
    )
    cost = profile.ranks.size * (500 if name.endswith(".xlsx") else 50)
    written = cached(profile, key, lambda: offload(cost, partial(write_file, profile, name)))
    if workspace.names:
        return written
    return Written(written.data, (*written.warnings, msg("ballots-names-not-saved")))


def as_json(ballots: Profile) -> str:
    """Write ballots in our own format, without private names."""
    return offload(20 * ballots.ranks.size, partial(stored.write, ballots))
