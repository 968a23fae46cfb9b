"""A seeded walk over every page, as a person clicks.

python -m tests.browser.walk FIRST_SEED LAST_SEED STEPS
"""

import csv
import json
import random
import re
import sys
import tempfile
from pathlib import Path

from playwright.sync_api import Error

from consent_core import read_profile
from consent_core.assets import ASSETS
from consent_core.cli.verify import verify
from pages.parts.navigation import PATHS
from tests.browser.chromium import chromium, serving
from tests.browser.visitor import Visitor

TEXTS = (
    "Cooks",
    "3/2",
    "7",
    "",
    "<b>*x*</b> :red[y]",
    "Tea\nCoffee",
    "2: A | B",
    "a > b | c\n3: c | a",
)
SAMPLES = ("scores.csv", "paired.csv", "google-forms.csv", "resistance.csv")
_MAIN = "[data-testid=stMain]"
_CLICKABLE = ", ".join(
    f"{_MAIN} {each}"
    for each in (
        "[data-testid=stButton] button:enabled",
        "[data-testid=stFormSubmitButton] button:enabled",
        "[data-testid=stCheckbox] label",
        "[data-testid=stRadio] [role=radiogroup] label",
        "[data-testid=stNumberInputStepUp]:enabled",
        "button[role=radio]",
        "[role=tab]",
        "summary",
        "[data-do]",
        ".cc-bar input",
        ".cc-control button:enabled",
    )
)
_BOXES = f"{_MAIN} :is([data-testid=stTextInput] input, .cc-dial [type=text], textarea)"
_VERDICTS = """() => [...document.querySelectorAll('.cc-verdicts li, .cc-rows li')]
  .map((row) => [row.querySelector('.cc-name bdi').textContent, row.matches('.yes, :has(.cc-verdict.yes)')])"""
_TABLES = """() => [...document.querySelectorAll('.cc-table table')].map((table) =>
  [...table.rows].map((row) => [...row.cells].map((cell) => cell.textContent)))"""


class Walk:
    def __init__(self, visitor, seed, folder):
        self.visitor, self.page, self.folder = visitor, visitor.page, Path(folder)
        self.random, self.done, self.files = random.Random(seed), [], []
        self.page.on("download", self.files.append)
        self.page.on("popup", lambda popup: popup.close())

    def take(self, steps):
        moves = {
            self.click: 30,
            self.double_click: 8,
            self.type_then_click: 10,
            self.type_then_tab: 6,
            self.select: 8,
            self.choose: 4,
            self.slide: 5,
            self.upload: 2,
            self.edit: 4,
            self.go: 8,
            self.reload: 4,
            self.back: 3,
            self.compare_the_record: 3,
        }
        for _ in range(steps):
            move = self.random.choices(list(moves), list(moves.values()))[0]
            self.done.append(move.__name__)
            try:
                move()
            except Error as error:  # A control may go while it is aimed at.
                self.done.append(f"missed: {error.message[:60]}")
            self.visitor.wait()
            self.page.keyboard.press("Escape")
            self.check()

    def check(self):
        trail = f"at {self.page.url[:200]} after {self.done[-14:]}"
        assert "Something went wrong" not in self.visitor.text, trail
        assert self.visitor.faults == [], trail
        while self.files:
            self.compare_a_table(self.files.pop(), trail)

    def one_of(self, selector):
        found = self.page.locator(selector).filter(visible=True)
        if not (count := found.count()):
            raise Error("nothing of the kind is there")
        chosen = found.nth(self.random.randrange(count))
        self.done.append(
            chosen.evaluate("(e) => (e.ariaLabel || e.textContent).slice(0, 40)", timeout=3000)
        )
        return chosen

    def click(self):
        self.one_of(_CLICKABLE).click(timeout=3000)

    def double_click(self):
        self.one_of(_CLICKABLE).dblclick(delay=self.random.choice([0, 120]), timeout=3000)

    def type(self):
        self.one_of(_BOXES).fill(self.random.choice(TEXTS), timeout=3000)

    def type_then_click(self):
        self.type()
        self.click()

    def type_then_tab(self):
        self.type()
        self.page.keyboard.press("Tab")

    def select(self):
        self.one_of(f"{_MAIN} [role=combobox]").click(timeout=3000)
        self.page.get_by_role("option").first.wait_for(timeout=3000)
        self.one_of("[role=option]").click(timeout=3000)

    def choose(self):
        menu = self.one_of(f"{_MAIN} select")
        offered = menu.evaluate("(e) => [...e.options].map((each) => each.value).filter(Boolean)")
        menu.select_option(self.random.choice(offered), timeout=3000)

    def slide(self):
        slider = self.one_of(f"{_MAIN} :is([type=range], [role=slider])")
        slider.press(self.random.choice(["ArrowLeft", "ArrowRight", "End", "Home"]), timeout=3000)

    def upload(self):
        self.visitor.go("Ballots")
        self.visitor.click("Upload", "tab")
        self.visitor.upload(ASSETS / "samples" / self.random.choice(SAMPLES))
        self.page.wait_for_timeout(500)
        self.visitor.wait()
        self.page.get_by_role("button", name="Use these ballots").click(timeout=3000)

    def edit(self):
        self.visitor.go("Ballots")
        self.visitor.click("Edit", "tab")

    def go(self):
        self.one_of("[data-testid=stSidebarNavLink]").click(timeout=3000)

    def reload(self):
        before = self.page.url, self.page.evaluate(_VERDICTS)
        self.page.reload()
        self.visitor.wait()
        assert (self.page.url, self.page.evaluate(_VERDICTS)) == before, self.done[-14:]

    def back(self):
        if self.page.evaluate("navigation.canGoBack"):
            self.page.go_back()

    def compare_the_record(self):
        """The verdicts on the page are those of its certificate, its ballots and its report."""
        visitor, question = self.visitor, f"Question {len(self.done)}"
        visitor.go("Results")
        visitor.section("Save a record")
        self.page.get_by_role("textbox", name="The question").fill(question)
        report, decision, ballots = (
            visitor.download(name, self.folder) for name in ("Report", "Certificate", "Ballots")
        )
        certificate = json.loads(decision.read_text(encoding="utf-8"))
        verify(certificate, read_profile(ballots))
        stated = {option["name"]: option["consent"] for option in certificate["options"]}
        shown = dict(self.page.evaluate(_VERDICTS))
        assert shown and shown.items() <= stated.items(), self.done[-14:]
        page = report.read_text(encoding="utf-8")
        assert question in page, self.done[-14:]
        marks = {"Hypothetical:" in text for text in (page, visitor.text)}
        assert marks == {bool(certificate["hypothetical"])}, self.done[-14:]

    def compare_a_table(self, download, trail):
        """A table's file starts with the rows on the page."""
        tables = self.page.evaluate(_TABLES)
        if download.suggested_filename.endswith(".csv") and tables:
            with open(download.path(), encoding="utf-8-sig", newline="") as file:
                saved = [list(map(_bare, row)) for row in csv.reader(file)]
            same_head = [t for t in tables if list(map(_bare, t[0])) == saved[0]]
            assert not same_head or any(
                [list(map(_bare, row)) for row in table[:3]] == saved[:3] for table in same_head
            ), trail


def _bare(cell):
    return re.sub(r"\W", "", cell)


def main(first, last, steps):
    folder = tempfile.mkdtemp()
    with serving(folder) as (url, _), chromium("--no-proxy-server") as browser:
        for seed in range(first, last + 1):
            path = PATHS[seed % len(PATHS)]
            visitor = Visitor(browser, f"{url}/{'' if path == 'start' else path}")
            walk = Walk(visitor, seed, folder)
            try:
                walk.take(steps)
                print(f"Seed {seed}: nothing found in {steps} steps.", flush=True)
            except AssertionError as fault:
                print(f"Seed {seed}: {fault}", flush=True)
            visitor.page.context.close()
    print(Path(folder, "server.log").read_text())


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
