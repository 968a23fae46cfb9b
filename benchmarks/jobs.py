"""A small visitor's click, on an idle server and with a large job in every worker."""

import asyncio
import tempfile
import time
from contextlib import AsyncExitStack
from statistics import median

import psutil

from benchmarks.measure import report, seconds
from benchmarks.protocol import SETTINGS, visiting
from benchmarks.serving import serving
from consent_core.engine.rules import RULES, judge
from consent_core.engine.search.changes import find_changes
from consent_core.engine.search.smallest import SECONDS
from consent_core.formats import stored
from consent_core.formats.generate import Recipe
from consent_core.jobs import WORKERS

CLICKS = ("results", "why", "budget-game") * 10


async def small(url: str) -> float:
    """The median click on the first example."""
    async with visiting(url) as tab:
        return median([await tab.click(page) for page in CLICKS])


def large_jobs(server: psutil.Process) -> int:
    """The workers that run at a low priority."""
    alive = (each for each in server.children() if each.status() != psutil.STATUS_ZOMBIE)
    return sum(each.nice() > server.nice() + 9 for each in alive)


async def stall(url: str, server: psutil.Process) -> None:
    """One visitor more than there are workers uploads 2,000 × 900. Then all leave."""
    data = stored.write(Recipe("impartial", 2000, 900).draw(1)).encode()
    await small(url)
    idle = await small(url)
    async with AsyncExitStack() as stack:
        tabs = [await stack.enter_async_context(visiting(url)) for _ in range(WORKERS + 1)]
        for tab in tabs:
            await tab.upload("large.json", data)
        for tab in tabs:
            await tab.ask("ballots", "view=upload", tab.use())
        await asyncio.sleep(3)
        busy = await small(url)
        if large_jobs(server) < WORKERS:
            raise SystemExit("The large jobs had ended before the clicks had")
    left = time.perf_counter()
    while large_jobs(server):
        await asyncio.sleep(0.02)
    report("A click beside large jobs", busy, idle, "idle")
    print(f"Their jobs ended {time.perf_counter() - left:.2f} s after the visitors had left.")


def search() -> None:
    """A search that cannot finish, beside its promise."""
    decision = judge(Recipe("impartial", 300, 300).draw(1), RULES["dss-awvc"])
    blocked = max((v for v in decision.verdicts if not v.consent), key=lambda v: v.approvals)
    taken = seconds(lambda: find_changes(decision, blocked.column))
    report("A search at 300 × 300 under DSS∘AWVC", taken, SECONDS, "promised")


def main() -> None:
    """Both."""
    with tempfile.TemporaryDirectory() as folder, serving(folder, **SETTINGS) as (url, process):
        asyncio.run(stall(url, psutil.Process(process.pid)))
    search()


if __name__ == "__main__":
    main()
