"""Thirty visitors click at once, wave after wave. Each must get their own answer.

They speak Streamlit's protocol directly, since thirty browsers would measure the browsers.
"""

import asyncio
import tempfile
import time
from statistics import median

import psutil
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.asyncio.client import connect

from benchmarks.measure import report
from benchmarks.serving import serving
from consent_core.edits.options import renamed
from consent_core.formats.generate import Recipe
from consent_core.formats.link import pack_profile

VISITORS, WAVES = 30, 12
CLICKS = ("results", "why", "veto-power", "budget-game") * 2


async def visitor(url: str, number: int) -> list[float]:
    """Brings their own ballots, and goes from page to page."""
    own = f"Plan of visitor {number}."
    query = "rule=awvc&ballots=" + str(
        pack_profile(renamed(Recipe("impartial", 40, 8).draw(number), 0, own))
    )
    times = []
    async with connect(
        url.replace("http", "ws") + "/_stcore/stream", proxy=None, max_size=None, open_timeout=60
    ) as socket:
        for page in CLICKS:
            click, start, seen = BackMsg(), time.perf_counter(), b""
            click.rerun_script.query_string, click.rerun_script.page_name = query, page
            await socket.send(click.SerializeToString())
            while not ForwardMsg.FromString(message := await socket.recv(decode=False)).HasField(
                "script_finished"
            ):
                seen += message
            times.append(time.perf_counter() - start)
            mentions = seen.count(b"Plan of visitor")
            if (
                b"fault of ours" in seen
                or b"40 voters" not in seen
                or (page == "results" and not 0 < mentions == seen.count(own.encode()))
            ):
                raise SystemExit(f"Visitor {number} got no answer on {page}, or someone else's")
    return times


async def wave(url: str, first: int, count: int) -> list[float]:
    """The time of every click."""
    return [
        t
        for times in await asyncio.gather(*(visitor(url, first + k) for k in range(count)))
        for t in times
    ]


def main() -> None:
    """Compare with one visitor alone, and watch the server's memory."""
    with tempfile.TemporaryDirectory() as folder, serving(folder) as (url, process):
        alone = [asyncio.run(wave(url, k, 1)) for k in range(2)][1]
        times, memory = [], []
        for k in range(1, WAVES + 1):
            times += asyncio.run(wave(url, k * VISITORS, VISITORS))
            memory.append(psutil.Process(process.pid).memory_info().rss / 2**20)
    report(f"A click among {VISITORS}, median", median(times), median(alone), "alone")
    print(
        f"Slowest click: {max(times):.1f} s. MB after each wave:",
        *(f"{each:.0f}" for each in memory),
    )


if __name__ == "__main__":
    main()
