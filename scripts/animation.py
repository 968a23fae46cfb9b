"""Make the README's moving picture of Why?: ``python -m scripts.animation``."""

import io
import tempfile
from typing import Any

from PIL import Image

from benchmarks.serving import DESKTOP, chromium, serving, settle
from consent_core.assets import APP_FOLDER

_HOLD, _STEP, _STEPS = 2600, 70, 4
"""Milliseconds that a verdict stays, and those between the frames of a glide; and their number."""
_PAUSE = "document.getAnimations().forEach((each) => each.pause())"
_SEEK = "(part) => document.getAnimations().forEach((each) => (each.currentTime = part * each.effect.getComputedTiming().endTime))"  # noqa: E501


def _still(page: Any) -> Image.Image:
    answer = page.locator(".cc-answer").bounding_box()
    clip = {
        "x": answer["x"] - 12,
        "y": answer["y"] - 6,
        "width": answer["width"] + 24,
        "height": 348,
    }
    return Image.open(io.BytesIO(page.screenshot(clip=clip))).convert("RGB")


def _frames(page: Any) -> list[tuple[Image.Image, int]]:
    """Two neighbours change their minds, one after the other, and the night club has consent."""
    frames = [(_still(page), _HOLD)]
    for _ in range(2):
        neighbour = page.locator(".cc-answer [data-tap][aria-label^=Neighbours]:visible").last
        neighbour.evaluate(f"(button) => {{ button.click(); {_PAUSE} }}")
        for step in range(1, _STEPS):
            page.evaluate(_SEEK, step / _STEPS)
            frames.append((_still(page), _STEP))
        page.evaluate("document.getAnimations().forEach((each) => each.finish())")
        settle(page)
        frames.append((_still(page), _HOLD))
    return frames


def main() -> None:
    """Write ``docs/why.gif``."""
    with (
        tempfile.TemporaryDirectory() as folder,
        serving(folder) as (url, _),
        chromium() as browser,
    ):
        page = browser.new_page(viewport=DESKTOP)
        page.goto(f"{url}/why")
        settle(page)
        stills, durations = zip(*_frames(page), strict=True)
    palette = stills[0].quantize(48)
    first, *rest = (still.quantize(palette=palette, dither=Image.Dither.NONE) for still in stills)
    target = APP_FOLDER / "docs" / "why.gif"
    first.save(
        target, save_all=True, append_images=rest, duration=list(durations), loop=0, optimize=True
    )


if __name__ == "__main__":
    main()
