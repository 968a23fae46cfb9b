"""A room on the projector: ballots arrive, and a clicker goes through the options."""

import pytest
from playwright.sync_api import expect

from consent_core import decide
from consent_core.engine.rules import RULES
from consent_core.rooms.storage.host import Host
from consent_core.rooms.storage.store import Store
from tests.browser.chromium import DESKTOP, serving
from tests.browser.visitor import Visitor

# The texts on the projector that are under 20 px, and how far down its last picture or sentence goes.
LEGIBLE = """() => {
  const screen = document.querySelector('.st-key-cc-projector'), small = [];
  for (const texts = document.createTreeWalker(screen, NodeFilter.SHOW_TEXT); texts.nextNode();) {
    const { data, parentElement: node } = texts.currentNode;
    if (data.trim() && node.checkVisibility() && parseFloat(getComputedStyle(node).fontSize) < 20) small.push(data);
  }
  const ends = [...screen.querySelectorAll('.cc-slide, .cc-qr')].map((node) => node.getBoundingClientRect().bottom);
  return [small, Math.max(...ends)];
}"""
OPTIONS = ["Park", "Market hall", "Library", "Car park", "Night club"]
BALLOTS = """6 x: A > B > C | D > E
3 x: E > A > C > D | B
3 x: B > E > D | C > A
8 x: D > E > A > C | B"""


def assert_legible(visitor):
    small, end = visitor.page.evaluate(LEGIBLE)
    assert small == [] and end <= DESKTOP["height"]


@pytest.mark.parametrize(("rule", "more"), [("dvc", "&presenting=1"), ("awvc", "")])
def test_a_reveal(browser, tmp_path, town, rule, more):
    with serving(tmp_path) as (url, _):
        store = Store(f"sqlite:///{tmp_path}/rooms.db")
        host = Host(store, *store.create("What shall we build?", OPTIONS, RULES[rule]))
        screen = Visitor(browser, f"{url}/room?code={host.code}&k={host.room().ticket}{more}")
        host.enter(BALLOTS, "batch")
        expect(screen.page.locator(".cc-arrivals i")).to_have_count(20, timeout=20_000)
        assert not any(name in screen.text for name in OPTIONS)
        assert_legible(screen)
        host.reveal()
        screen.sees("Option 1 of 5")
        for verdict in decide(town, rule).verdicts:
            words = "has consent" if verdict.consent else "is blocked"
            expect(screen.page.locator(".cc-slide h2")).to_contain_text(f"“{verdict.name}” {words}")
            assert_legible(screen)
            screen.page.keyboard.press("PageDown" if verdict.column % 2 else "ArrowRight")
        screen.sees(
            "“Park” and “Library” have consent" if rule == "awvc" else "and “Car park” have consent"
        )
        assert_legible(screen)
        screen.page.keyboard.press("ArrowLeft")
        screen.wait()
        screen.page.reload()
        screen.sees("Option 5 of 5")
        assert screen.faults == []
        screen.page.context.close()


def test_a_clicker_leads_from_the_room_through_the_four_pictures(browser, tmp_path):
    with serving(tmp_path) as (url, _):
        store = Store(f"sqlite:///{tmp_path}/rooms.db")
        host = Host(store, *store.create("What shall we build?", OPTIONS, RULES["dvc"]))
        host.enter(BALLOTS, "batch")
        he = Visitor(browser, f"{url}/room?code={host.code}&k={host.room().ticket}&presenting=1")
        host.reveal()
        he.sees("Option 1 of 5")
        for key, words in [
            *(("PageDown", f"Option {number} of 5") for number in range(2, 6)),
            ("PageDown", "and “Car park” have consent"),
            ("PageDown", "What would change it"),
            ("PageDown", "Start where the block is plain"),
            ("PageDown", "They accept what they really accept"),
            ("PageDown", "These are the real ballots"),
            ("PageDown", "At the start the jars are empty"),
            ("PageDown", "The jar overflows"),
            ("PageDown", "voters can veto"),
            ("PageUp", "The jar overflows"),
            ("3", "Start where the block is plain"),
            ("2", "What would change it"),
            ("1", "What shall we build?"),
        ]:
            he.page.keyboard.press(key)
            he.sees(words)
            he.wait()
            assert "The town square" not in he.text, "the room's ballots come along"
        assert he.faults == []
        he.page.context.close()
