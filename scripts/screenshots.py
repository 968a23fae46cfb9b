"""Make the manual's screenshots: ``python -m scripts.screenshots``. Few colours keep them small."""

import io
import tempfile
from collections.abc import Iterator
from typing import Any

from PIL import Image

from benchmarks.serving import DESKTOP, chromium, serving, settle
from consent_core.assets import APP_FOLDER

PHONE = {"width": 390, "height": 844}
_DOCS = APP_FOLDER / "docs"


def _screens(browser: Any, url: str) -> Iterator[tuple[str, Any]]:
    """Yield each picture's name, with a page that shows it."""

    def opened(address: str, size: dict[str, int] = DESKTOP) -> Any:
        page = browser.new_page(viewport=size)
        page.goto(url + address)
        settle(page)
        return page

    yield "why-phone", opened("/why?example=town-square", PHONE)
    yield "map", opened("/map")
    yield "lesson", opened("/learn?lesson=2&step=2&presenting=1")
    page = opened("/ballots?view=upload")
    page.locator("input[type=file]").first.set_input_files(_DOCS / "outing.csv")
    page.get_by_text("“yes” or “maybe”").click()
    page.get_by_role("button", name="Use these ballots").wait_for()
    settle(page)
    yield "upload", page
    page.get_by_role("button", name="Use these ballots").click()
    page.wait_for_url("**/results*")
    settle(page)
    yield "results", page
    yield "room", opened("/room")


def main() -> None:
    """Write ``docs/images``."""
    (_DOCS / "images").mkdir(exist_ok=True)
    with (
        tempfile.TemporaryDirectory() as folder,
        serving(folder) as (url, _),
        chromium() as browser,
    ):
        for name, page in _screens(browser, url):
            page.wait_for_timeout(600)
            picture = Image.open(io.BytesIO(page.screenshot())).convert("RGB")
            small = picture.quantize(64, Image.Quantize.FASTOCTREE, dither=Image.Dither.NONE)
            small.save(_DOCS / "images" / f"{name}.png", optimize=True)


if __name__ == "__main__":
    main()
