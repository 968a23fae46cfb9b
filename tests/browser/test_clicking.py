"""Second edits, double clicks, typing and then clicking, and reloads."""

import pytest
from playwright.sync_api import expect

from consent_core.formats import read_text, stored
from consent_core.formats.generate import Recipe
from consent_core.formats.link import pack_profile
from consent_core.learn.paper import entries
from pages.parts.navigation import PATHS
from tests.browser.chromium import free_port, serving
from tests.browser.visitor import Visitor
from tests.browser.walk import Walk

SCORES = "Name,Score of Park,Score of Mall,Score of Zoo,threshold\nAda,6,4,9,5\nBob,1,7,3,2\n"


@pytest.mark.parametrize("path", PATHS)
def test_a_short_walk(visit, tmp_path, path):
    walk = Walk(visit("/" if path == "start" else f"/{path}"), PATHS.index(path), tmp_path)
    walk.take(10)
    assert len(walk.done) >= 10


def test_the_walk_notices_a_page_that_disagrees_with_its_download(visit, tmp_path):
    walk = Walk(visit("/results"), 0, tmp_path)
    walk.compare_the_record()
    walk.page.evaluate("document.querySelector('.cc-rows li.no').className = 'yes'")
    with pytest.raises(AssertionError):
        walk.compare_the_record()


def choose(visitor, label, option):
    visitor.page.get_by_role("combobox", name=label).first.click()
    visitor.page.get_by_role("option", name=option).click()
    visitor.wait()


def test_second_edits_in_the_editor(visit):
    he = visit("/ballots?view=edit")
    he.fill("Group", "Cooks")
    he.click("Delete")
    he.sees("14 voters")
    he.click("Undo: delete ballot 1")
    he.page.get_by_role("textbox", name="Group").fill("Bakers")
    he.page.get_by_role("button", name="Duplicate").dblclick(delay=150)
    he.sees("26 voters")
    assert he.page.get_by_role("textbox", name="Group").input_value() == "Bakers"
    he.click("Options", "radio")
    choose(he, "Option", "Library")
    he.fill("Rename it", "Books")
    he.click("Remove it")
    he.sees("4 options")
    assert "Park" in he.text and "Undo: remove “Books”" in he.text
    he.page.reload()
    he.click("Undo: remove")
    he.sees("Redo: remove “Books”")


def test_scores_and_names_outlast_edits_and_stay_out_of_links(visit, tmp_path):
    (tmp_path / "scores.csv").write_text(SCORES)
    she = visit("/ballots?view=upload")
    she.upload(tmp_path / "scores.csv")
    she.click("Use these ballots")
    she.go("Ballots")
    she.click("Paste", "tab")
    she.fill("Cells copied", "Chair: a | b")
    she.click("Use these ballots")
    she.sees("Chair")
    she.click("Back to your earlier ballots")
    assert "Ada" not in she.text and "Bob" not in she.text
    she.go("Ballots")
    she.click("Edit", "tab")
    she.click("Text", "radio")
    box = she.page.get_by_role("textbox", name="One ballot per line")
    box.fill(box.input_value().replace("Mall [4]", "Mall [4.5]"))
    she.click("Save", "tab")
    she.sees("names are hidden, so they are not saved")
    she.page.get_by_text("Show people's names", exact=True).click()
    she.wait()
    saved = she.download("Save the ballots", tmp_path).read_text(encoding="utf-8-sig")
    assert saved.splitlines()[1:] == ["Ada,1,6,4.5,9,1,0,1,5", "Bob,1,1,7,3,0,1,1,2"]
    other = visit(she.page.url.replace("/ballots", "/why"))
    assert "Zoo" in other.text and "Ada" not in other.text and "Bob" not in other.text


def test_edits_outlast_a_restart_of_the_server(browser, tmp_path):
    port = free_port()
    with serving(tmp_path, port) as (url, _):
        he = Visitor(browser, f"{url}/ballots?view=edit&example=town-square")
        entries = he.page.evaluate("history.length")
        he.click("Duplicate")
        he.sees("26 voters")
        assert he.page.evaluate("history.length") == entries
    with serving(tmp_path, port):
        he.page.locator("[data-test-connection-state=CONNECTED]").wait_for()
        he.click("Save", "tab")
        he.sees("26 voters")
        assert "Undo" not in he.text, "this is a new visit"
    he.page.context.close()


def test_a_double_click_tries_one_change(visit):
    he = visit("/why?view=what-would-change-it")
    for delay in (0, 150, 400):
        he.page.get_by_role("button", name="Try it").nth(1).dblclick(delay=delay)
        he.sees("“Night club” has consent")
        assert "everything but Night club." not in he.page.locator(".cc-alert").first.inner_text()
        he.click("Back to the real ballots")


def test_undoing_a_hypothetical_keeps_a_later_rule_and_the_real_ballots(visit):
    he = visit("/veto-power")
    he.click("Load ballots that show it")
    he.go("Ballots")
    he.click("Edit", "tab")
    he.click("Duplicate")
    he.go("Results")
    he.click("Veto with support", "radio")
    he.click("Undo: duplicate")
    he.click("Undo: in a made")
    he.sees("“Park” and “Library” have consent")


@pytest.mark.parametrize(
    ("address", "label", "finding"),
    [("/ballots?view=generate", "Seed", "seed=77"), ("/veto-power", "Of all voters", "voters=77")],
)
def test_numbers_outlast_a_reload_and_travel_in_the_link(visit, address, label, finding):
    he = visit(address)
    he.page.get_by_role("spinbutton", name=label).fill("77")
    he.page.keyboard.press("Tab")
    he.page.wait_for_url(f"**{finding}**")
    he.page.reload()
    for visitor in (he, visit(he.page.url)):
        assert visitor.page.get_by_role("spinbutton", name=label).input_value() == "77"


def test_three_numbers_typed_from_left_to_right_all_count(visit):
    he = visit("/veto-power?voters=12")
    he.page.locator("[data-start='size:we:']").select_text()
    for number in ("15", "60", "8"):
        he.page.keyboard.type(number)
        he.page.keyboard.press("Tab")
        he.wait()
    boxes = he.page.get_by_role("spinbutton").all()
    assert [box.input_value() for box in boxes] == ["15", "60", "8"]
    assert all(part in he.page.url for part in ("we=15", "voters=60", "options=8"))
    assert not he.page.get_by_role("alert").count()


def test_every_tab_opens_at_the_first_click_after_generate(visit):
    he = visit("/ballots")
    he.click("Or generate")
    for tab, slug in (("Upload", "upload"), ("Save", "save"), ("Paste", "paste"), ("Save", "save")):
        he.click(tab, "tab")
        assert f"view={slug}" in he.page.url
    assert "Save the ballots" in he.page.get_by_role("tabpanel").inner_text()


def test_back_from_an_entry_of_the_paper_returns_to_the_index(visit):
    he = visit("/")
    he.go("Learn")
    he.click("The paper", "tab")
    index = he.page.url
    for page in ("learn", "why"):
        key = next(key for key, each in entries().items() if dict(each.opens).get("page") == page)
        he.page.locator(f"[data-do='open:{key}']").click()
        he.wait()
        opened = he.page.url
        assert opened != index
        for move, shows_index in (
            (he.page.go_back, 1),
            (he.page.go_forward, 0),
            (he.page.go_back, 1),
        ):
            move()
            expect(he.page.locator(f"[data-do='open:{key}']")).to_have_count(shows_index)
            he.wait()
            assert he.page.locator(f"[data-do='open:{key}']").count() == shows_index
    he.page.go_back()
    he.sees("Explore this example")


def type_in_cell(visitor, across, text):
    """Into the first row of the table, so many cells from the left."""
    page = visitor.page
    box = page.get_by_test_id("stDataFrame").bounding_box()
    page.mouse.click(box["x"] + 60, box["y"] + 52)
    for key in ("Home", *["ArrowRight"] * across, "Enter"):
        page.keyboard.press(key, delay=150)
    page.locator("#portal :is(textarea, input)").select_text()
    page.keyboard.type(text, delay=50)
    page.keyboard.press("Enter", delay=150)


def test_a_score_may_have_a_decimal_comma_and_a_word_is_refused(visit):
    he = visit(f"/ballots?view=edit&ballots={pack_profile(read_text(SCORES))}")
    type_in_cell(he, 1, "4,5")
    he.sees("Undo: change")
    type_in_cell(he, 1, "good")
    he.sees("“good”, which is no number")
    he.click("Text", "radio")
    assert "Park [4.5]" in he.page.get_by_role("textbox", name="One ballot per line").input_value()


@pytest.mark.parametrize(("system", "chosen"), [("light", "Dark"), ("dark", "Light")])
def test_our_colours_follow_the_theme(visit, system, chosen):
    reds = {"light": "rgb(185, 58, 21)", "dark": "rgb(255, 144, 104)"}
    he = visit("/why", color_scheme=system)
    objector = he.page.locator(".cc-segment.in i").first
    expect(objector).to_have_css("background-color", reds[system])
    he.page.get_by_test_id("stMainMenu").click()
    he.page.get_by_role("menuitemradio", name=chosen).click()
    expect(objector).to_have_css("background-color", reds[chosen.lower()])


HOLD_BACK = """(word) => {
  const send = WebSocket.prototype.send;
  WebSocket.prototype.send = function (data) {
    if (!new TextDecoder().decode(data).includes(word)) return send.call(this, data);
    WebSocket.prototype.send = send;
    window.release = () => send.call(this, data);
  };
}"""
"""Delay the first message to the server that contains a word, until ``release()`` is called."""


def test_a_click_that_arrives_after_its_page_has_gone(visit):
    he = visit("/why?example=town")
    he.page.evaluate(HOLD_BACK, "actions")
    he.page.get_by_role("radio", name="Veto with support").click()
    he.page.wait_for_function("'release' in window")
    he.go("Ballots")
    he.page.evaluate("release()")
    he.sees("is blocked")
    assert he.blemishes() == []


def test_large_ballots_come_back_although_the_page_changes_meanwhile(visit, tmp_path):
    (tmp_path / "large.json").write_text(stored.write(Recipe("linear", 2836, 12).draw(1)))
    he = visit("/ballots?view=upload")
    he.upload(tmp_path / "large.json")
    he.click("Use these ballots")
    he.sees("2,836 voters")
    he.page.wait_for_url("**kept=*")
    link, he.page = he.page.url, he.page.context.new_page()
    he.page.add_init_script(f"({HOLD_BACK})('answer')")
    he.page.goto(link)
    he.page.wait_for_function("'release' in window")
    he.go("Why?")
    he.sees("2,836 voters")
