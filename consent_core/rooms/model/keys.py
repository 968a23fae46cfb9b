"""Codes, secrets and their hashes."""

import hashlib
import hmac
import re

from consent_core.rooms.model.room import ALPHABET

MEMBER_CODE_LENGTH, MARK_LENGTH = 12, 10


def hashed(*parts: object) -> str:
    """Hash a secret or a token. They are random and long, so no slow hash is needed."""
    return hashlib.sha256("/".join(map(str, parts)).encode("utf-8", "replace")).hexdigest()


def same(given: str, known: str) -> bool:
    """Compare without telling by the time that it takes."""
    return hmac.compare_digest(hashed(given), hashed(known))


def pass_key(secret: str) -> str:
    """Return the key that marks a device as passed around by the host. It gives no other right."""
    return hashed("pass", secret)[:24]


def member_code(secret: str, number: int, issue: int) -> str:
    """``ABCD-EFGH-JKMN``. It follows from the host's secret, so the database need not hold it."""
    value = int.from_bytes(hmac.digest(secret.encode(), f"{number}/{issue}".encode(), "sha256"))
    base = len(ALPHABET)
    letters = "".join(ALPHABET[value // base**k % base] for k in range(MEMBER_CODE_LENGTH))
    return "-".join(re.findall("....", letters))


def member_hash(room: str, typed: str) -> str:
    """Return the hash under which a member's code is stored, however the code was typed."""
    return hashed("member", room, re.sub(r"[\W_]", "", typed[:60]).upper())
