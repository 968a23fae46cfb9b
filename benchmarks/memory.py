"""The server's memory over 1,000 visits with uploads, and when 2,000 phones ask for a reveal."""

import asyncio
import random
import resource
import tempfile
from urllib.parse import urlsplit

import psutil

from benchmarks.protocol import SETTINGS, visiting
from benchmarks.serving import serving
from consent_core.engine.rules import RULES
from consent_core.rooms.storage.host import Host
from consent_core.rooms.storage.store import Store

VISITS, ROWS, PHONES = 1_000, 10_000, 2_000


def megabytes(server: psutil.Process) -> int:
    """What the server holds, without its workers."""
    return int(server.memory_info().rss >> 20)


async def visits(url: str, server: psutil.Process) -> None:
    """Each uploads a table of their own, looks at the results, and leaves."""
    draw = random.Random(1).choices
    rows = "".join(",".join(draw(["yes", "no"], k=8)) + "\n" for _ in range(ROWS))
    held = []
    for number in range(1, VISITS + 1):
        async with visiting(url) as tab:
            await tab.upload("x.csv", f"Plan {number},B,C,D,E,F,G,H\n{rows}".encode())
            await tab.click("ballots", "view=upload", tab.use())
            if f"{ROWS:,} voters".encode() not in tab.seen:
                raise SystemExit(f"Visitor {number} got no results")
        if number % 100 == 0:
            held.append(megabytes(server))
    print(
        "MB after every 100 visits:", *held, f"; the last is {held[-1] / held[1]:.2f} × the second"
    )


async def phone(port: int, path: str) -> None:
    """Ask once, as a browser does."""
    reader, writer = await asyncio.open_connection("localhost", port)
    head = "Host: localhost\r\nAccept-Encoding: gzip\r\nConnection: close"
    writer.write(f"GET {path} HTTP/1.1\r\n{head}\r\n\r\n".encode())
    if not (await reader.read()).startswith(b"HTTP/1.1 200"):
        raise SystemExit("A phone got no answer")
    writer.close()


async def reveal(url: str, server: psutil.Process, host: Host) -> None:
    """All ask at once, before anything has been worked out."""
    port, path = urlsplit(url).port or 80, f"/vote/{host.code}/state"
    await phone(port, path)
    host.reveal()
    before = peak = megabytes(server)
    asking = asyncio.gather(*(phone(port, path) for _ in range(PHONES)))
    while not asking.done():
        await asyncio.sleep(0.05)
        peak = max(peak, megabytes(server))
    await asking
    print(f"{PHONES:,} phones: from {before} to {peak} MB, {peak / before:.2f} ×", flush=True)


def main() -> None:
    """Each on a server of its own."""
    resource.setrlimit(resource.RLIMIT_NOFILE, (resource.getrlimit(resource.RLIMIT_NOFILE)[1],) * 2)
    with tempfile.TemporaryDirectory() as folder:
        store, letters, draw = (
            Store(f"sqlite:///{folder}/rooms.db"),
            "ABCDEFGHIJKL",
            random.Random(1),
        )
        host = Host(store, *store.create("Which?", [f"Plan {k}" for k in letters], RULES["dvc"]))
        orders = (draw.sample(letters, len(letters)) for _ in range(PHONES))
        host.enter("\n".join(f"{'>'.join(o[:6])}|{'>'.join(o[6:])}" for o in orders), "all")
        with serving(folder) as (url, process):
            asyncio.run(reveal(url, psutil.Process(process.pid), host))
        with serving(folder, **SETTINGS) as (url, process):
            asyncio.run(visits(url, psutil.Process(process.pid)))


if __name__ == "__main__":
    main()
