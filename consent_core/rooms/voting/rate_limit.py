"""Limits how fast one address may guess codes or open rooms. Addresses are kept in memory only."""

import ipaddress
import threading
import time
from collections.abc import Hashable
from dataclasses import dataclass, field

_ADDRESSES = 10_000


@dataclass
class _Account:
    left: float
    at: float
    charged: set[Hashable] = field(default_factory=set)


class Allowance:
    """``burst`` tries at once for each address, and one more every ``seconds``."""

    def __init__(self, burst: int, seconds: float) -> None:
        self._burst, self._seconds = burst, seconds
        self._accounts: dict[str, _Account] = {}
        self._lock = threading.Lock()

    def _account(self, address: str) -> _Account:
        key, now = _network(address), time.monotonic()
        account = self._accounts[key] = self._accounts.pop(key, _Account(self._burst, now))
        account.left = min(self._burst, account.left + (now - account.at) / self._seconds)
        account.at = now
        if len(self._accounts) > _ADDRESSES:
            del self._accounts[next(iter(self._accounts))]
        return account

    def spent(self, address: str) -> bool:
        """Say whether an address must wait."""
        with self._lock:
            return self._account(address).left < 1

    def charge(self, address: str, what: Hashable) -> None:
        """Count a try. The same one again, such as a whole hall's one misreading, is free."""
        with self._lock:
            account = self._account(address)
            account.left -= what not in account.charged
            account.charged = {what} if len(account.charged) > 50 else account.charged | {what}


def _network(address: str) -> str:
    """Return the key under which an address is counted. One household holds a whole /64 of IPv6."""
    try:
        found = ipaddress.IPv6Address(address)
    except ValueError:
        return address
    return str(found.ipv4_mapped or ipaddress.IPv6Network((found, 64), strict=False))


wrong_codes = Allowance(300, 1)
new_rooms = Allowance(40, 60)
