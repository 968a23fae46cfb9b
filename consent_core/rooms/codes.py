"""The codes of rooms and members, and the hashes under which secrets are stored."""

import hashlib
import hmac
import re

ALPHABET = "23456789ABCDEFGHJKMNPQRSTUVWXYZ"
CODE_LENGTH, MEMBER_CODE_LENGTH, MARK_LENGTH = 8, 12, 10


def plain_code(typed: str) -> str:
    """Return a room's code as it is stored, however it was typed, or "" if it cannot be one."""
    code = re.sub(r"[\W_]", "", typed[:40]).upper()
    return code if len(code) == CODE_LENGTH and set(code) <= set(ALPHABET) else ""


def hashed(*parts: object) -> str:
    """Hash a secret or a token. They are random and long, so no slow hash is needed."""
    return hashlib.sha256("/".join(map(str, parts)).encode("utf-8", "replace")).hexdigest()


def same(given: str, known: str) -> bool:
    """Compare two secrets in constant time."""
    return hmac.compare_digest(hashed(given), hashed(known))


def pass_key(secret: str) -> str:
    """Return the key that identifies a device that the host passes around. It grants no other right."""
    return hashed("pass", secret)[:24]


def member_code(secret: str, number: int, issue: int) -> str:
    """Derive a code such as ``ABCD-EFGH-JKMN`` from the host's secret, so that it need not be stored."""
    value = int.from_bytes(hmac.digest(secret.encode(), f"{number}/{issue}".encode(), "sha256"))
    base = len(ALPHABET)
    letters = "".join(ALPHABET[value // base**k % base] for k in range(MEMBER_CODE_LENGTH))
    return "-".join(re.findall("....", letters))


def member_hash(room: str, typed: str) -> str:
    """Return the hash under which a member's code is stored, however the code was typed."""
    return hashed("member", room, re.sub(r"[\W_]", "", typed[:60]).upper())
