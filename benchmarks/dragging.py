"""Dragging a voter on the map in Chromium, beside the same drag on a page that draws nothing."""

import math
import os
import tempfile
import time
from statistics import median, quantiles
from typing import Any

from benchmarks.maps import random_scene
from benchmarks.serving import DESKTOP, chromium, serving, settle
from consent_core.formats.link import pack
from consent_core.formats.scenes import write_scene

_SECONDS, _ROUNDS = 3, 3
# A frame counts only if it follows a move. Each move waits for the first frame after the answer
# to the first request for regions that held it.
_WATCH = """() => {
  const log = (window.log = {frames: [], waits: [], regions: []}), unasked = [], plain = fetch;
  const shown = (note) => requestAnimationFrame(() => note(performance.now()));
  let pending;
  addEventListener('pointermove', ({buttons, timeStamp}) => {
    if (!buttons) return;
    unasked.push(timeStamp);
    pending ||= shown((now) => { pending = 0; log.frames.push(now); });
  }, true);
  addEventListener('pointerdown', () => { unasked.length = 0; }, true);
  addEventListener('pointerup', () => { log.dropped = performance.now(); }, true);
  window.fetch = async (...given) => {
    const held = unasked.splice(0), reply = await plain(...given), read = reply.json.bind(reply);
    reply.json = async () => {
      const draft = await read();
      if (draft.regions) shown((now) => {
        log.waits.push(...held.map((moved) => now - moved));
        log.regions.push(now);
      });
      return draft;
    };
    return reply;
  };
  const figure = document.querySelector('.cc-map figure');
  const watch = new MutationObserver(() => { log.sharp = performance.now(); });
  if (figure) watch.observe(figure, {attributeFilter: ['data-state']});
}"""


def drag(page: Any, x: float, y: float) -> dict[str, Any]:
    """Go round a circle, with moves as fast as the page takes them."""
    page.bring_to_front()
    page.evaluate("log.frames = [], log.waits = [], log.regions = []")
    page.mouse.move(x, y)
    page.mouse.down()
    start = time.perf_counter()
    while (passed := time.perf_counter() - start) < _SECONDS:
        angle = 5.9 * passed / _SECONDS
        page.mouse.move(x + 90 * math.sin(angle), y + 90 * (1 - math.cos(angle)))
    page.mouse.up()
    log: dict[str, Any] = page.evaluate("log")
    return log


def _rate(times: list[float]) -> float:
    return 1000 * (len(times) - 1) / (times[-1] - times[0])


def compare(browser: Any, url: str, voters: int, rule: str) -> None:
    """Both drags in turn, so that they meet the same noise."""
    scene = random_scene(voters, 1)
    empty, page = (browser.new_page(viewport=DESKTOP) for _ in range(2))
    page.goto(f"{url}/map?rule={rule}&scene={pack(write_scene(scene))}")
    settle(page)
    for each in (empty, page):
        each.evaluate(_WATCH)
    middle = min(range(voters), key=lambda i: math.dist(scene.voters[i].vector, (0.5, 0.7)))
    ours, beside, sharp = [], [], []
    for _ in range(_ROUNDS):
        box = page.locator(f'[data-id="voter-{middle}"]').bounding_box()
        at = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
        beside.append(drag(empty, *at))
        ours.append(drag(page, *at))
        settle(page)
        page.wait_for_selector("figure[data-state=sharp]", timeout=90_000)
        sharp.append(page.evaluate("log.sharp - log.dropped") / 1000)
    rate, empty_rate = (median(_rate(log["frames"]) for log in logs) for logs in (ours, beside))
    waits = [wait for log in ours for wait in log["waits"]]
    print(f"{voters} voters, {rule}, at a load of {os.getloadavg()[0]:.1f}:")
    print(f"  {rate:.0f} frames a second; empty: {empty_rate:.0f}; ratio {rate / empty_rate:.2f}")
    print(
        f"  from a move to its coarse region {median(waits):.0f} ms "
        f"({median(waits) * empty_rate / 1000:.1f} empty frames), "
        f"95th percentile {quantiles(waits, n=20)[-1]:.0f} ms, "
        f"{median(_rate(log['regions']) for log in ours):.0f} regions a second"
    )
    print(f"  sharp {median(sharp):.1f} s after the drop", flush=True)
    empty.close()
    page.close()


def main() -> None:
    """Few voters and many, and many under the slowest of the four rules."""
    with (
        tempfile.TemporaryDirectory() as folder,
        chromium() as browser,
        serving(folder) as (url, _),
    ):
        for voters, rule in ((12, "dvc"), (100, "dvc"), (100, "dss-awvc")):
            compare(browser, url, voters, rule)


if __name__ == "__main__":
    main()
