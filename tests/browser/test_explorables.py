"""The Budget game, Veto power and saved pictures, against the library's answers."""

from xml.etree import ElementTree

import pytest
from PIL import Image
from playwright.sync_api import expect

from consent_core import decide
from consent_core.engine.rules import RULES
from consent_core.formats.examples import example_profile
from tests.browser.chromium import PHONE

# For each jar, its coins' height as a share of the price line's.
FILLED = """() => Object.fromEntries([...document.querySelectorAll('.cc-jar')].map((jar) => {
  const layers = [...jar.querySelectorAll('.cc-layer')].map((each) => each.getBoundingClientRect());
  const line = layers[0].bottom - jar.querySelector('.cc-price').getBoundingClientRect().bottom;
  const height = layers.reduce((sum, box) => sum + box.height, 0);
  return [jar.querySelector('.cc-jar-name bdi').textContent, height / line];
}))"""
STILL = {"reduced_motion": "reduce"}


def centre(locator):
    box = locator.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def drag(visitor, start, end, release=True):
    visitor.page.mouse.move(*start)
    visitor.page.mouse.down()
    visitor.page.mouse.move(*end, steps=8)
    if release:
        visitor.page.mouse.up()
        visitor.wait()


def caption(visitor):
    return visitor.page.locator("figcaption").first


def test_the_jars_pour_pause_and_end_at_the_librarys_ledger(visit):
    she = visit("/budget-game?example=team-day&rule=dvc&option=Museum", **STILL)
    profile = example_profile("team-day")
    totals = decide(profile)["Museum"].evidence.ledger(profile).totals
    ledger = {name: float(total / 13) for name, total in zip(profile.options, totals, strict=True)}
    expect(caption(she)).to_contain_text("At the start")
    assert not any(she.page.evaluate(FILLED).values())
    she.page.get_by_role("button", name="Pour").click()
    expect(caption(she)).to_contain_text("Athletes")
    she.page.get_by_role("button", name="Pause").click()
    paused = caption(she).inner_text()
    she.page.wait_for_timeout(2500)
    assert caption(she).inner_text() == paused and she.page.evaluate(FILLED)["Museum"] == 0
    she.click("Step")
    she.click("Back")
    assert caption(she).inner_text() == paused
    she.page.get_by_role("button", name="Pour").click()
    expect(caption(she)).to_contain_text("so no veto blocks it", timeout=20_000)
    expect(she.page.get_by_role("button", name="Pour")).to_be_visible()
    assert she.page.evaluate(FILLED) == pytest.approx(ledger, abs=0.02)


def test_coins_are_dragged_and_tapped_and_the_objectors_reply(visit):
    she = visit("/budget-game", **STILL)
    she.click("Play it yourself")
    jar = she.page.get_by_role("button", name="Library holds")
    drag(she, centre(she.page.get_by_role("button", name="Commuters")), centre(jar))
    jar.dblclick()
    she.page.get_by_role("button", name="Library holds 15,").wait_for()
    assert she.page.evaluate(FILLED)["Library"] == pytest.approx(0.75, abs=0.02)
    she.page.reload()
    she.click("Take coins out of Library")
    she.sees("30 left")
    she.click("Can anyone do better?")
    she.sees("Yes. 6 voters (Neighbours) hold 30 coins")
    filled = she.page.evaluate(FILLED)
    assert (filled["Night club"], filled["Library"]) == pytest.approx((1, 0), abs=0.02)
    she.click("Back to my play")
    she.page.get_by_role("button", name="Library holds 10,").wait_for()


def test_a_challenge_on_a_phone_says_when_it_is_solved(visit):
    she = visit("/budget-game?view=play-it-yourself", PHONE, has_touch=True)
    she.click("Keep Park alive")
    for group, jars in (
        ("Commuters", ("Library", "Market hall")),
        ("Neighbours", ("Market hall", "Car park", "Night club")),
        ("Students", ("Night club",)),
    ):
        assert "Solved" not in she.text
        she.page.get_by_role("button", name=group).tap()
        for jar in jars:
            she.page.get_by_role("button", name=f"{jar} holds").tap()
        she.wait()
    she.sees("Solved: Keep Park alive")


def test_the_second_stage_is_shown(visit):
    she = visit("/budget-game?rule=dss-awvc&option=Park")
    she.sees("Park is blocked all the same")
    she.click("Second stage")
    she.sees("No veto blocks Park and Library. They now meet head to head")
    she.sees("3 voters for Library")
    she.click("First stage")
    she.sees("At the start the jars are empty")


@pytest.mark.parametrize("rule", ["dvc", "awvc"])
def test_the_crowd_and_the_options_follow_a_drag_along_the_curve(visit, rule):
    she = visit(f"/veto-power?rule={rule}&we=15&voters=60&options=8")
    plot = she.page.locator(".nsewdrag").bounding_box()
    start = centre(she.page.locator(".cc-marker"))
    assert start[0] == pytest.approx(plot["x"] + plot["width"] / 4, abs=2)
    drag(she, start, start, release=False)
    for size in (16, 29, 7, 40):
        she.page.mouse.move(plot["x"] + plot["width"] * size / 60, start[1], steps=3)
        count = RULES[rule].options_ruled_out(size, 60, 8)
        assert (
            she.page.locator("h1").inner_text()
            == f"{size} of 60 voters can veto {count} of 8 options"
        )
        drawn = [she.page.locator(each).count() for each in (".cc-throng .no i", ".cc-plans .no")]
        assert drawn == [size, count]
    she.page.mouse.up()
    she.page.wait_for_url("**we=40**")


def test_the_total_changes_and_the_group_stays(visit):
    she = visit("/veto-power")
    voters = she.page.get_by_role("spinbutton", name="Of all voters")
    for typed, words in (
        ("60", "5 of 60 voters"),
        ("0", "needs a whole number from 1"),
        ("3", "3 of 3 voters"),
        ("40", "5 of 40 voters"),
    ):
        voters.fill(typed)
        voters.press("Tab")
        she.sees(words)
        assert voters.input_value() == typed
    she.page.get_by_role("spinbutton", name="We are").fill("9")
    she.click("Load ballots that show it")
    she.sees("in a made-up town of 40, 9 neighbours object to Landfill and Motorway")
    she.sees("9 objectors (Neighbours) put it last, and a veto takes 9 voters.")


@pytest.mark.parametrize(
    ("address", "words", "shapes"),
    [
        ("/why", "takes 5 voters", 20),
        ("/results", "17 of 20 accept", 100),
        ("/budget-game", "price 20", 30),
        ("/veto-power", "DSS∘AWVC", 20),
        ("/map", "Harbour", 5),
    ],
)
def test_a_picture_is_saved_as_plain_svg_and_png(visit, tmp_path, address, words, shapes):
    she = visit(address)
    svg = ElementTree.parse(she.download("Save the picture as SVG", tmp_path)).getroot()
    tags = [each.tag.rpartition("}")[2] for each in svg.iter()]
    assert words in "".join(svg.itertext()).replace("\u00a0", " ")
    assert (
        sum(tag in ("rect", "path", "circle", "use") for tag in tags) >= shapes
        and "foreignObject" not in tags
    )
    with Image.open(she.download("Save the picture as PNG", tmp_path)) as png:
        assert png.width >= 1900 and len(png.getcolors(2**24)) > 50
    assert she.page.locator("cc-part, .cc-tracing").count() == 0, "the page is left as it was"


def test_a_saved_picture_of_hypothetical_ballots_says_so(visit, tmp_path):
    she = visit("/why")
    she.click("Show me")
    saved = she.download("Save the picture as SVG", tmp_path)
    assert saved.name == "hypothetical-why.svg"
    assert "Hypothetical: 2 objectors" in saved.read_text(encoding="utf-8")


def test_nothing_glides_if_reduced_motion_is_asked_for(visit):
    moving = """() => [...document.querySelectorAll('.cc-screen *')].filter((node) => ['', '::before', '::after']
      .some((part) => parseFloat(getComputedStyle(node, part).transitionDuration))).length"""
    for address in ("/why", "/results", "/budget-game", "/veto-power"):
        assert visit(address).page.evaluate(moving) > 0
        assert visit(address, **STILL).page.evaluate(moving) == 0


def test_the_presenters_keys_work_after_a_drag(visit):
    she = visit("/veto-power?presenting=1")
    x, y = centre(she.page.locator(".cc-marker"))
    drag(she, (x, y), (x + 60, y))
    she.wait()
    she.page.keyboard.press("4")
    she.page.wait_for_url("**/budget-game*")
