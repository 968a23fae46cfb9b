"""Make the README's screenshot: ``python -m scripts.screenshot``."""

import tempfile

from benchmarks.serving import DESKTOP, chromium, serving, settle
from consent_core.assets import APP_FOLDER

if __name__ == "__main__":
    with (
        tempfile.TemporaryDirectory() as folder,
        serving(folder) as (url, _),
        chromium() as browser,
    ):
        page = browser.new_page(viewport=DESKTOP)
        page.goto(f"{url}/why")
        settle(page)
        page.screenshot(path=APP_FOLDER / "docs" / "screenshot.png")
