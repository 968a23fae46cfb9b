"""Text packed into a URL: a version, a dot, then zlib in URL-safe Base64."""

import base64
import zlib

from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import msg
from consent_core.engine.model.profile import Profile
from consent_core.formats import stored

VERSION = "1"
MAX_LINK = 8_000
"""The most characters in a whole link. Servers and proxies refuse URLs from about 16 KB."""
MAX_UNPACKED = 1_000_000
_HOPELESS_CELLS = 60_000


def pack(text: str) -> str | None:
    """Pack text into one URL-safe word. Return None if it is too long for a link."""
    data = text.encode()
    if len(data) > MAX_UNPACKED:
        return None
    word = f"{VERSION}.{base64.urlsafe_b64encode(zlib.compress(data, 9)).decode().rstrip('=')}"
    return word if len(word) <= MAX_LINK else None


def unpack(word: str) -> str:
    """Return the text that :func:`pack` was given."""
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
    """Pack ballots for a link, without people's names. Return None if they do not fit."""
    return None if profile.ranks.size > _HOPELESS_CELLS else pack(stored.write(profile))


def unpack_profile(word: str) -> Profile:
    """Return the ballots in a link."""
    return stored.read(unpack(word))
