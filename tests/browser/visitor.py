"""A person at a browser, and the checks that every screen must pass."""

import os
import re
from pathlib import Path
from urllib.parse import urlsplit

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.browser.chromium import DESKTOP, settle

WAIT = 1000 * int(os.environ.get("CONSENT_TEST_WAIT", "60"))
"""How long a screen may take, in milliseconds. Shorten it while mending a test."""
HALL = "hall.test"
"""A name for loopback that, like a laptop's address in a hall, gives no secure context."""
_OURS = ".cc-screen, .cc-map, .cc-text, .cc-table, .cc-verdicts, .cc-picture, .cc-control, .cc-qr, body > main, body > footer"
_FINISH_FADING = "document.getAnimations().filter((each) => each instanceof CSSTransition).forEach((each) => each.finish())"
"""Text that is still fading in has too little contrast."""
CROWDED = """() => {
  const faults = [], shown = (node) => node.checkVisibility() && node.textContent.trim();
  const main = document.querySelector('[data-testid=stMain]') ?? document.documentElement;
  if (main.scrollWidth > main.clientWidth + 1) faults.push('the page scrolls sideways');
  for (const svg of document.querySelectorAll('.cc-picture svg, .cc-map svg, .js-plotly-plot')) {
    const frame = svg.getBoundingClientRect();
    const boxes = [...svg.querySelectorAll('text:not(.tick)')].filter(shown).map((t) => [t.textContent, t.getBoundingClientRect()]);
    boxes.forEach(([text, a], k) => {
      if (a.left < frame.left - 2 || a.right > frame.right + 2) faults.push(`clipped: ${text}`);
      for (const [other, b] of boxes.slice(0, k)) {
        const across = Math.min(a.right, b.right) - Math.max(a.left, b.left), down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
        if (across > 3 && down > 0.5 * Math.min(a.height, b.height)) faults.push(`overlap: ${text} / ${other}`);
      }
    });
  }
  return faults;
}"""


class Visitor:
    strict = False

    def __init__(self, browser, url, size=DESKTOP, flaky=False, **settings):
        """On a ``flaky`` network, failed requests are no fault."""
        self.page, self.faults = browser.new_context(viewport=size, **settings).new_page(), []
        self.is_app = "/vote" not in url and not url.startswith("file:")
        own, page = urlsplit(url).netloc, self.page

        def heard(message):
            if message.type in ("error", "warning") and not (
                flaky and "Failed to load" in message.text
            ):
                self.faults.append(message.text)

        def asked(request):
            if request.url.startswith("http") and urlsplit(request.url).netloc != own:
                self.faults.append(f"a request to {request.url}")

        page.set_default_timeout(WAIT)
        page.on("console", heard)
        page.on("pageerror", lambda error: self.faults.append(str(error)))
        page.on("dialog", lambda dialog: self.faults.append("a script ran") or dialog.dismiss())
        page.on("request", asked)
        page.goto(url)
        self.wait()

    def wait(self):
        if self.is_app:
            settle(self.page)

    def click(self, name, role="button"):
        exact = re.compile(rf"(^|^\w+ ){re.escape(name)}")
        if not self.page.get_by_role(role, name=exact).count():
            self.unfold()
        self.page.get_by_role(role, name=exact).first.click()
        self.wait()

    def unfold(self):
        while (folded := self.page.locator(".cc-fold:not([open]) > summary")).count():
            folded.first.click()

    def section(self, name):
        """Open a section of Why? or Results, by its tab or by the link that brings the tabs."""
        page = self.page
        self.unfold()
        if not any(page.get_by_role(role, name=name).count() for role in ("tab", "button")):
            page.locator("[data-do^='view:']").last.click()
            self.wait()
        self.click(name, "tab" if page.get_by_role("tab").count() else "button")

    def go(self, title):
        self.page.get_by_test_id("stSidebarNav").get_by_text(title, exact=True).click()
        self.wait()

    def fill(self, label, text):
        box = self.page.get_by_role("textbox", name=label).first
        box.fill(text)
        box.blur()
        self.wait()

    def upload(self, path):
        self.page.locator("input[type=file]").first.set_input_files(path)

    def sees(self, text):
        expect(self.page.get_by_text(text).filter(visible=True).first).to_be_visible(timeout=WAIT)
        self.wait()

    @property
    def text(self):
        return self.page.locator("body").inner_text()

    def download(self, name, folder):
        with self.page.expect_download() as coming:
            self.click(name)
        path = Path(folder) / coming.value.suggested_filename
        coming.value.save_as(path)
        return path

    def blemishes(self):
        """Clipped or overlapping labels, and what axe-core finds serious in what we draw.

        For a ``strict`` visitor, that is anything that it finds, anywhere on the page.
        """
        self.page.evaluate(_FINISH_FADING)
        found = Axe().run(self.page, context=None if self.strict else _OURS).response["violations"]
        serious = [
            f"{v['id']}: {v['nodes'][0]['html'][:150]}"
            for v in found
            if self.strict or v["impact"] in ("serious", "critical")
        ]
        return (
            serious
            + self.page.evaluate(CROWDED)
            + ["an apology"] * ("Something went wrong" in self.text)
        )
