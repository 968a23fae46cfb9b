"""The picture is the control: on Why?, Results and Start."""

import time
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

from consent_core import decide
from consent_core.formats import read_text
from consent_core.formats.link import pack_profile
from tests.browser.chromium import PHONE

# Acts, and reports the headline before the browser has drawn another frame.
AT_ONCE = """([selector, key]) => {
  const control = document.querySelector(selector);
  if (key) control.dispatchEvent(new KeyboardEvent('keydown', {key, bubbles: true, cancelable: true}));
  else control.click();
  return [document.querySelector('.cc-headline').textContent, !!document.querySelector('[aria-busy]')];
}"""
DIAL, GROUP = ".cc-dial [type=range]", "button.cc-segment.in"


def headline(visitor):
    return visitor.page.locator(".cc-headline").first


def verdicts(visitor):
    rows = visitor.page.locator(".cc-rows li").all()
    return {
        row.locator(".cc-name bdi").inner_text(): row.get_attribute("class") == "yes"
        for row in rows
    }


def test_taps_in_the_group_are_answered_at_once_and_stay_hypothetical(visit):
    she = visit("/why")
    assert she.page.evaluate(AT_ONCE, [GROUP]) == [
        "“Night club” is blocked, although 15 of 20 accept it.",
        False,
    ]
    assert she.page.evaluate(AT_ONCE, [GROUP]) == [
        "“Night club” has consent, and 16 of 20 accept it.",
        False,
    ]
    she.sees("Hypothetical: 2 objectors come to accept Night club")
    she.page.reload()
    she.sees("Only 4 voters (Neighbours) object, and a veto takes 5 voters")
    she.click("Back to the real ballots")
    expect(headline(she)).to_have_text("“Night club” is blocked, although 14 of 20 accept it.")
    she.click("Show me")
    she.click("Keep")
    assert "Hypothetical" not in she.text and "16 of 20 accept it" in she.text


def test_another_tap_moves_the_figure_and_the_verdict_waits(visit):
    she = visit("/why?option=Car+park")
    before = headline(she).inner_text()
    assert she.page.evaluate(AT_ONCE, ["button.cc-segment.yes i"]) == [before, True]
    she.sees("13 of 20 accept it")
    she.page.get_by_role("button", name="Commuters: 7 accept it").dblclick()
    she.sees("“Car park” is blocked, although 11 of 20 accept it")


def test_a_tile_asks_about_its_option_by_keyboard_too(visit):
    she = visit("/why")
    she.page.get_by_role("button", name="Neighbours: 6 object. Win 1 over").press("Enter")
    she.wait()
    she.page.keyboard.press("Space")
    she.sees("“Night club” has consent")
    she.page.get_by_role("button", name="Market hall").press("Enter")
    she.sees("“Market hall” is blocked, and only 9 of 20")
    assert "option=Market+hall" in she.page.url
    assert she.page.locator(".cc-words").first.get_attribute("aria-live") == "polite"


def test_the_dial_turns_the_verdict_where_it_should_and_sets_the_rule(visit, town):
    she = visit("/why")
    assert str(decide(town)["Night club"].critical_endowment) == "2/3"
    seen = [she.page.evaluate(AT_ONCE, [DIAL, "ArrowLeft"]) for _ in range(4)]  # .9, .8, .7, 2/3
    assert [("blocked" in text, waits) for text, waits in seen] == [(True, False)] * 3 + [
        (False, False)
    ]
    she.page.wait_for_url("**omega=2%2F3**")
    she.click("Fair veto", "radio")
    expect(headline(she)).to_contain_text("blocked")
    box = she.page.locator(DIAL).bounding_box()
    she.page.mouse.move(box["x"] + box["width"] * 0.48, box["y"] + box["height"] / 2)
    she.page.mouse.down()
    she.page.mouse.move(box["x"] + 1, box["y"] + box["height"] / 2, steps=10)
    expect(headline(she)).to_contain_text("has consent")
    she.page.mouse.move(box["x"] + box["width"], box["y"] + box["height"] / 2, steps=10)
    she.page.mouse.up()
    she.page.wait_for_url("**rule=omega-dvc&omega=3**")
    she.sees("Vetoes have a strength of 3")


def test_the_sections_never_disagree_with_the_dial(visit):
    she = visit("/why?option=Park&view=check-the-sums")
    section, box = she.page.get_by_role("tabpanel"), she.page.locator(DIAL).bounding_box()
    before = section.inner_text()
    she.page.mouse.move(box["x"] + box["width"] - 2, box["y"] + box["height"] / 2)
    she.page.mouse.down()
    expect(headline(she)).to_contain_text("“Park” is blocked")
    expect(section).to_be_hidden()
    she.page.mouse.up()
    she.page.wait_for_url("**rule=omega-dvc**")
    she.wait()
    assert section.inner_text() not in ("", before)
    assert section.inner_text() == visit(she.page.url).page.get_by_role("tabpanel").inner_text()


@pytest.mark.parametrize("pause", [60, 200])
def test_a_double_tap_on_show_me_makes_only_that_change(visit, pause):
    she = visit("/why", PHONE, has_touch=True)
    button = she.page.get_by_role("button", name="Show me")
    button.scroll_into_view_if_needed()
    box, touch = button.bounding_box(), she.page.context.new_cdp_session(she.page)
    spot, start = {"x": box["x"] + box["width"] / 2, "y": box["y"] + box["height"] / 2}, time.time()
    for tap in (0, 1):
        # The taps carry their own times, so that a slow machine does not part them.
        for kind, points in (("touchStart", [spot]), ("touchEnd", [])):
            event = {"type": kind, "touchPoints": points, "timestamp": start + tap * pause / 1000}
            touch.send("Input.dispatchTouchEvent", event)
        she.wait()
        if not tap:  # Whatever the layout, a supporter now stands under the finger.
            she.page.locator("button.cc-segment.yes").first.evaluate(
                "node => node.style.cssText = 'position: fixed; inset: 0; z-index: 999999'"
            )
    expect(headline(she)).to_have_text("“Night club” has consent, and 16 of 20 accept it.")


def test_a_typed_strength_is_exact_and_a_mistake_stays_in_the_box(visit):
    she = visit("/results?rule=omega-dvc")
    she.page.get_by_role("textbox", name="Exactly").select_text()
    she.page.keyboard.type("much")
    she.page.keyboard.press("Tab")
    she.sees("which is no number")
    assert she.page.get_by_role("textbox", name="Exactly").input_value() == "much"
    she.page.get_by_role("textbox", name="Exactly").fill("2/3")
    she.click("Why? Night club")
    she.sees("“Night club” has consent")
    assert "omega=2%2F3" in she.page.url


def test_a_phone_draws_every_voter_and_a_tap_changes_a_mind(visit):
    she = visit("/why", PHONE, has_touch=True)
    assert she.page.locator(".cc-crowd i").filter(visible=True).count() == 20
    group = she.page.locator(GROUP)
    assert group.bounding_box()["height"] >= 44
    assert not she.page.get_by_text("Save the picture").is_visible()
    for accepting in (15, 16):
        group.tap()
        she.sees(f"{accepting} of 20 accept it")
    she.click("Neighbours: 2 accept it")
    she.sees("“Night club” is blocked, although 15 of 20")


def test_a_figure_of_a_large_crowd_stands_for_a_round_number(visit):
    she = visit("/why?example=city-budget&option=Ferry")
    she.sees("One figure stands for 20 voters")
    assert she.page.evaluate(AT_ONCE, [GROUP]) == [
        "“Ferry” is blocked, and only 664 of 2,400 accept it.",
        False,
    ]
    she.sees("Hypothetical: 20 objectors")
    she.click("Show me")
    expect(headline(she)).to_contain_text("“Ferry” has consent")


def test_switching_rules_moves_the_same_rows(visit, town):
    she = visit("/results")
    she.page.evaluate(
        "document.querySelectorAll('.cc-rows li').forEach((row, k) => { row.was = k; })"
    )
    for name, rule in (
        ("Adjustable", "omega-dvc"),
        ("Veto with", "awvc"),
        ("Veto, then", "dss-awvc"),
    ):
        she.click(name, "radio")
        assert verdicts(she) == {each.name: each.consent for each in decide(town, rule).verdicts}
    assert she.page.evaluate(
        "[...document.querySelectorAll('.cc-rows li')].map((row) => row.was)"
    ) == [0, 1, 2, 3, 4]


def test_start_teaches_in_four_steps_and_the_block_begins_at_five_neighbours(visit):
    she = visit("/")
    for tiles, cards in ((0, 0), (5, 0), (5, 1), (5, 2)):
        shown = (she.page.locator(each).filter(visible=True) for each in (".cc-tile", ".cc-card"))
        assert [each.count() for each in shown] == [tiles, cards]
        she.click("Next" if cards < 2 else "Back")
    seen = [she.page.evaluate(AT_ONCE, [DIAL, "ArrowLeft"])[0] for _ in range(2)]
    assert seen == [
        "“Night club” is blocked, although 15 of 20 accept it.",
        "“Night club” has consent, and 16 of 20 accept it.",
    ]
    she.wait()
    she.page.reload()
    she.sees("Only 4 voters (Neighbours) object, and a veto takes 5 voters.")
    she.click("Explore a city")
    she.sees("(simulated) · 2,400 voters")


def test_a_link_opens_the_second_depth_and_brings_it_into_view(visit):
    she = visit("/why")
    assert not she.page.get_by_role("tab").count()
    she.click("Check the sums")
    expect(she.page.get_by_text("The same test, counted in coins")).to_be_in_viewport()
    assert "view=check-the-sums" in she.page.url


def test_groups_see_four_rules_and_a_link_can_name_another(visit):
    for address, rules in (("/why", 4), ("/why?rule=pvc", 5)):
        menu = visit(address).page.locator(".cc-rule-menu option:not([hidden])")
        assert menu.count() == rules


@pytest.mark.parametrize("path", ["why", "results"])
def test_alike_names_and_equal_labels_are_told_apart(visit, path):
    names = [
        f"The long plan for the old market square, in its {side} part"
        for side in ("north", "south", "west")
    ]
    text = "\n".join(f"Team: {names[k]} > {names[k - 1]} | {names[k - 2]}" for k in (0, 0, 1, 2))
    she = visit(f"/{path}?{urlencode({'ballots': pack_profile(read_text(text.replace(',', '')))})}")
    shown = she.page.locator(".cc-figure :is(.cc-tile, .cc-name) bdi").all_inner_texts()
    assert sorted(name.split()[-2] for name in shown) == ["north", "south", "west"]


def test_a_first_visit_loads_less_than_1200_kilobytes(visit):
    page = visit("/why?example=town-square&option=Night+club").page
    sizes = page.evaluate("performance.getEntriesByType('resource').map((e) => e.transferSize)")
    assert 500_000 < sum(sizes) < 1_200_000
