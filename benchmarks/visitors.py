"""Many visitors click at once. Each must get their own answer.

The yardstick is the same load on a page with one line, which is what Streamlit itself costs.
"""

import asyncio
import sys
import tempfile
from pathlib import Path
from statistics import median

import httpx

from benchmarks.measure import report
from benchmarks.protocol import visiting
from benchmarks.serving import free_port, serving
from consent_core.engine.edits import renamed
from consent_core.formats.generate import Recipe
from consent_core.formats.link import pack_profile

CROWDS = (1, 30, 100)
CLICKS = ("results", "why", "veto-power", "budget-game") * 2


async def visitor(url: str, number: int, is_ours: bool) -> list[float]:
    """Brings their own ballots, and goes from page to page."""
    own, times = f"Plan of visitor {number}.", []
    ballots = pack_profile(renamed(Recipe("impartial", 40, 8).draw(number), 0, own))
    async with visiting(url) as tab:
        for page in CLICKS:
            times.append(await tab.click(page if is_ours else "", f"rule=awvc&ballots={ballots}"))
            mentions = tab.seen.count(b"Plan of visitor")
            is_own = page != "results" or 0 < mentions == tab.seen.count(own.encode())
            if is_ours and not (b"40 voters" in tab.seen and is_own):
                raise SystemExit(f"Visitor {number} got no answer on {page}, or someone else's")
    return times


async def crowd(url: str, count: int, is_ours: bool) -> float:
    """The median click."""
    everyone = await asyncio.gather(*(visitor(url, count + k, is_ours) for k in range(count)))
    return median(each for times in everyone for each in times)


def main() -> None:
    """Both servers take turns."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "plain.py").write_text("import streamlit as st\nst.write('Hello')")
        port = free_port()
        command = [sys.executable, "-m", "streamlit", "run", "plain.py", f"--server.port={port}"]
        command += [
            "--server.address=localhost",
            "--server.headless=true",
            "--runner.postScriptGC=false",
        ]
        command += ["--browser.gatherUsageStats=false", "--server.fileWatcherType=none"]
        with serving(folder) as (ours, _), serving(folder, port, command) as (plain, _):
            # Like a browser, fetch the page's shell first. Without it, every click sends the styles.
            httpx.get(f"{ours}/why", trust_env=False).raise_for_status()
            for number, count in enumerate((2, *CROWDS)):
                times = [asyncio.run(crowd(url, count, url == ours)) for url in (ours, plain)]
                if number:
                    report(f"A click among {count}", times[0], times[1], "a page with one line")


if __name__ == "__main__":
    main()
