"""500 participants vote within ten seconds, beside the same load on a route that does nothing."""

import asyncio
import json
import random
import tempfile
import time
from statistics import quantiles
from urllib.parse import urlsplit

from benchmarks.measure import report
from benchmarks.serving import serving
from consent_core.engine.rules import RULES
from consent_core.rooms.storage.host import Host
from consent_core.rooms.storage.store import Store

PARTICIPANTS, SECONDS, OPTIONS = 500, 10, 6


async def request(port: int, path: str, body: bytes = b"") -> float:
    """The seconds that one request on a new connection takes."""
    start = time.perf_counter()
    reader, writer = await asyncio.open_connection("localhost", port)
    head = (
        f"{'POST' if body else 'GET'} {path} HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n"
    )
    writer.write(f"{head}Content-Length: {len(body)}\r\n\r\n".encode() + body)
    reply = await reader.read()
    writer.close()
    if not reply.startswith(b"HTTP/1.1 200"):
        raise SystemExit(f"{path} answered {reply[:200]!r}")
    return time.perf_counter() - start


async def participant(port: int, code: str | None, number: int) -> float:
    """Loads the page and the room, votes, and sends the ballot again as if the reply were lost."""
    await asyncio.sleep(random.Random(number).uniform(0, SECONDS - 0.5))
    ballot = {
        "token": f"{number:016}",
        "serial": 1,
        "round": 1,
        "places": [*range(1, OPTIONS + 1)],
        "line": number % OPTIONS + 1,
    }
    steps = [("", b""), ("/state", b""), *[("/ballot", json.dumps(ballot).encode())] * 2]
    times = [
        await (
            request(port, f"/vote/{code}{path}", body) if code else request(port, "/_stcore/health")
        )
        for path, body in steps
    ]
    return times[2]


async def load(port: int, code: str | None) -> tuple[list[float], float]:
    """The percentiles of the time to a saved ballot, and the time for all."""
    start = time.perf_counter()
    times = await asyncio.gather(*(participant(port, code, k) for k in range(PARTICIPANTS)))
    return quantiles(times, n=100), time.perf_counter() - start


def main() -> None:
    """Run both loads, and count the ballots."""
    with tempfile.TemporaryDirectory() as folder, serving(folder) as (url, _):
        store, port = Store(f"sqlite:///{folder}/rooms.db"), urlsplit(url).port
        host = Host(store, *store.create("Lunch?", "abcdef", RULES["dvc"]))
        (idle, _), (ours, whole) = (asyncio.run(load(port, code)) for code in (None, host.code))
        host.reveal()
        expected = tuple(sum(k % OPTIONS >= d for k in range(PARTICIPANTS)) for d in range(OPTIONS))
        profile = store.revealed(host.code)[0].profile
        if (profile.voters, profile.approvals) != (PARTICIPANTS, expected):
            raise SystemExit(f"Ballots were lost or doubled: {profile.voters} of {PARTICIPANTS}")
    print(f"{PARTICIPANTS} ballots in {whole:.1f} s, none lost or doubled")
    for name, place in (("median", 49), ("95th percentile", 94)):
        report(f"Saving a ballot, {name}", ours[place], idle[place], "an idle route")


if __name__ == "__main__":
    main()
