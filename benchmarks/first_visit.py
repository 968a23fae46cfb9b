"""A shared link on a phone with a slow connection: the bytes sent, and when the answer shows."""

import tempfile
import time
from importlib import import_module
from pathlib import Path
from typing import Any

from benchmarks.serving import serving

_browser = import_module("tests.browser.chromium")
FAST_3G = {
    "offline": False,
    "latency": 562.5,
    "downloadThroughput": 180_000,
    "uploadThroughput": 84_375,
}
LINK = "/why?example=town-square&option=Night+club"


def first_visit(browser: Any, url: str) -> None:
    """Open the link with an empty cache and a CPU that is slowed four times."""
    page = browser.new_context(viewport=_browser.PHONE).new_page()
    tools, names, sizes = page.context.new_cdp_session(page), {}, {}
    tools.send("Network.enable")
    tools.send("Network.emulateNetworkConditions", FAST_3G)
    tools.send("Emulation.setCPUThrottlingRate", {"rate": 4})
    tools.on(
        "Network.requestWillBeSent", lambda e: names.update({e["requestId"]: e["request"]["url"]})
    )
    tools.on(
        "Network.loadingFinished", lambda e: sizes.update({e["requestId"]: e["encodedDataLength"]})
    )
    frames: list[int] = []
    page.on(
        "websocket",
        lambda socket: socket.on("framereceived", lambda data: frames.append(len(data))),
    )
    start = time.perf_counter()
    page.goto(url + LINK, wait_until="commit")
    page.locator(".cc-headline").first.wait_for(timeout=120_000)
    answer = time.perf_counter() - start
    page.locator("#root .cc-headline").first.wait_for(timeout=120_000)
    whole = time.perf_counter() - start
    page.wait_for_load_state("networkidle")
    page.wait_for_timeout(3000)
    print(f"The answer shows after {answer:.1f} s, and the whole app after {whole:.1f} s.")
    print(
        f"{sum(sizes.values()) / 1e6:.2f} MB in files, and {sum(frames) / 1e6:.2f} MB over the WebSocket."
    )
    for key in sorted(sizes, key=sizes.__getitem__, reverse=True)[:8]:
        print(f"  {sizes[key] // 1000:>5} kB {Path(names[key]).name[:60]}")


def main() -> None:
    """Measure a second visitor, so that the server has warmed up."""
    with (
        tempfile.TemporaryDirectory() as folder,
        serving(folder) as (url, _),
        _browser.chromium() as browser,
    ):
        warming = browser.new_page()
        warming.goto(url + LINK)
        warming.locator("#root .cc-headline").first.wait_for(timeout=120_000)
        warming.close()
        first_visit(browser, url)


if __name__ == "__main__":
    main()
