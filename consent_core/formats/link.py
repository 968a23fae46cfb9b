"""Text packed into a URL: a version, a dot, then zlib in URL-safe Base64."""

import base64
import zlib

from consent_core.formats import stored
from consent_core.model.errors import ConsentError
from consent_core.model.message import msg
from consent_core.model.profile import Profile

VERSION = "1"
MAX_LINK = 8_000
"""Characters in a whole link. Servers and proxies refuse URLs from about 16 KB."""
MAX_UNPACKED = 1_000_000
_HOPELESS_CELLS = 60_000


def pack(text: str) -> str | None:
    """Text as one URL-safe word, or None if no link can hold it."""
    data = text.encode()
    if len(data) > MAX_UNPACKED:
        return None
    word = f"{VERSION}.{base64.urlsafe_b64encode(zlib.compress(data, 9)).decode().rstrip('=')}"
    return word if len(word) <= MAX_LINK else None


def unpack(word: str) -> str:
    """The text that :func:`pack` was given."""
    version, _, body = word.partition(".")
    if version != VERSION and version.isdecimal() and body:
        raise ConsentError(msg("read-link-newer"))
    cut = ConsentError(msg("read-link-damaged"))
    unpacker = zlib.decompressobj()
    try:
        data = unpacker.decompress(base64.urlsafe_b64decode(body + "=="), MAX_UNPACKED + 1)
        if len(data) <= MAX_UNPACKED and unpacker.eof and version == VERSION:
            return data.decode()
    except (ValueError, zlib.error):
        raise cut from None
    if len(data) > MAX_UNPACKED:
        raise ConsentError(msg("read-link-too-large"))
    raise cut


def pack_profile(profile: Profile) -> str | None:
    """Ballots as a word for a link, without people's names; None if they are too many."""
    return None if profile.ranks.size > _HOPELESS_CELLS else pack(stored.write(profile))


def unpack_profile(word: str) -> Profile:
    """The ballots in a link."""
    return stored.read(unpack(word))
