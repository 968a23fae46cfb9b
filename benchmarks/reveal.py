"""A ballot in one room while another reveals 2,000 × 20 to 30 phones, beside one on an idle server."""

import asyncio
import json
import random
import tempfile
import time
from collections.abc import Callable
from itertools import count
from statistics import quantiles
from urllib.parse import urlsplit

from benchmarks.measure import report
from benchmarks.rooms import request
from benchmarks.serving import serving
from consent_core.engine.rules import RULES
from consent_core.rooms.storage.host import Host
from consent_core.rooms.storage.store import Store

VOTERS, OPTIONS, PHONES = 2_000, 20, 30
LANGUAGES = ("en", "de", "es", "fr")
_serials = count(1)


def large_room(store: Store) -> Host:
    """Open a room, and fill it with random ballots."""
    letters, rng, lines = [chr(ord("A") + d) for d in range(OPTIONS)], random.Random(1), []
    host = Host(store, *store.create("Large?", [f"Option {x}" for x in letters], RULES["awvc"]))
    for _ in range(VOTERS):
        order, line = rng.sample(letters, OPTIONS), rng.randint(5, 15)
        lines.append(f"{' > '.join(order[:line])} | {' > '.join(order[line:])}")
    host.enter("\n".join(lines), "batch")
    return host


async def ballots(port: int, code: str, goes_on: Callable[[], bool]) -> list[float]:
    """Send a ballot every 20 ms for a while, and return the percentiles of their times."""
    times: list[float] = []
    while goes_on() or len(times) < 2:
        sent = {"token": "t" * 16, "serial": next(_serials), "round": 1}
        body = json.dumps(sent | {"places": [1, 2], "line": 1}).encode()
        times.append(await request(port, f"/vote/{code}/ballot", body))
        await asyncio.sleep(0.02)
    return quantiles(times, n=100, method="inclusive")


async def measure(port: int, small: str, large: Host) -> None:
    """Time ballots in the small room before the large one's reveal, and until its phones have it."""
    for language in LANGUAGES:
        await request(port, f"/vote/{large.code}/state?lang={language}")
    await asyncio.sleep(8)  # The server starts a worker as it comes up.
    end = time.monotonic() + 4
    idle = await ballots(port, small, lambda: time.monotonic() < end)
    large.reveal()
    paths = (f"/vote/{large.code}/state?lang={LANGUAGES[k % 4]}" for k in range(PHONES))
    phones = asyncio.gather(*(request(port, path) for path in paths))
    busy = await ballots(port, small, lambda: not phones.done())
    waits = await phones
    print(
        f"The first phone has the results after {min(waits):.1f} s, the last after {max(waits):.1f} s"
    )
    for name, place in (("median", 49), ("95th percentile", 94)):
        report(f"A ballot during the reveal, {name}", busy[place], idle[place], "idle")


def main() -> None:
    """Start a server with both rooms."""
    with tempfile.TemporaryDirectory() as folder, serving(folder) as (url, _):
        store = Store(f"sqlite:///{folder}/rooms.db")
        small = store.create("Small?", "ab", RULES["awvc"])[0]
        asyncio.run(measure(urlsplit(url).port, small, large_room(store)))


if __name__ == "__main__":
    main()
