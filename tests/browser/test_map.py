"""The map under a pointer, a finger and keys. What is drawn is held against the library."""

import json
import re
from dataclasses import replace
from urllib.parse import parse_qsl, urlsplit

import numpy as np
import pytest
import shapely
from playwright.sync_api import expect

from benchmarks.maps import random_scene
from consent_core.engine.geometry.core import core_of
from consent_core.engine.geometry.point import judge_point
from consent_core.engine.geometry.strength import group_at
from consent_core.engine.rules import RULES
from consent_core.formats.link import pack
from consent_core.formats.scenes import presets, read_scene, write_scene
from consent_core.screens.map.reason import point_reason
from consent_core.screens.map.scene_history import SceneWorkspace
from tests.browser.chromium import DESKTOP, PHONE

SCHOOL, DVC = presets()["far-minority"].scene, RULES["dvc"]
CROWD = f"/map?scene={pack(write_scene(random_scene(100, 1)))}"
NOTE_OUTLINES = """() => {
  const region = document.querySelector('[data-region=consent]');
  window.outlines = [];
  new MutationObserver(() => outlines.push(region.getAttribute('d'))).observe(region, {attributeFilter: ['d']});
}"""


def linked(visitor):
    """The scene and the point that the address bar holds."""
    here = SceneWorkspace.from_link(dict(parse_qsl(urlsplit(visitor.page.url).query)))
    return here.scene, here.point


def handle(visitor, name):
    return visitor.page.locator(f'[data-id="{name}"]').first


def centre(visitor, name):
    box = handle(visitor, name).locator(".grip").bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def place(visitor, name):
    """Where a handle tells a screen reader that it stands."""
    told = re.search(
        r", at (\S+), (\S+)\. Arrow", handle(visitor, name).get_attribute("aria-label")
    )
    return float(told[1]), float(told[2])


def hold(visitor, name, right, down):
    (x, y), mouse = centre(visitor, name), visitor.page.mouse
    mouse.move(x, y)
    mouse.down()
    mouse.move(x + right, y + down, steps=6)


def drop(visitor):
    visitor.page.mouse.up()
    rest(visitor)


def rest(visitor):
    expect(visitor.page.locator("figure").first).to_have_attribute(
        "data-state", "sharp", timeout=60_000
    )
    visitor.page.wait_for_timeout(500)  # A glide, or the pause after a key.
    visitor.wait()


def shape_of(rings):
    whole = shapely.Polygon()
    for ring in rings:
        whole ^= shapely.make_valid(shapely.Polygon(ring), method="structure")
    return whole


def rings_of(path):
    numbers = (re.findall(r"-?[\d.]+", ring) for ring in path.split("Z")[:-1])
    return [np.array(ring, float).reshape(-1, 2) for ring in numbers]


def drawn(visitor, region, scene, which=0, on_map=0):
    """A region in the scene's coordinates, by way of the outline that is drawn around it."""
    svg = visitor.page.locator(".cc-map svg").nth(on_map)
    (ground,) = rings_of(svg.locator(".ground").get_attribute("d"))
    scale, corner = scene.width / np.ptp(ground, axis=0).max(), np.array(scene.polygon[0])
    rings = rings_of(svg.locator(f"[data-region={region}]").nth(which).get_attribute("d"))
    return shape_of([(ring - ground[0]) * (scale, -scale) + corner for ring in rings])


def gap(visitor, scene, rule, on_map=0):
    """The share of the map on which the drawn region and the library's differ."""
    truth = core_of(scene, rule).shape
    return (drawn(visitor, "consent", scene, on_map=on_map) ^ truth).area / scene.area


def agrees(visitor, scene, point, rule=DVC):
    verdict = judge_point(scene, point, rule)
    expect(visitor.page.locator("h1")).to_have_text(str(point_reason(verdict).headline))
    expect(handle(visitor, "point")).to_have_class(
        re.compile("yes" if verdict.consent else "no($| )")
    )
    if visitor.page.locator("[data-region=better]").count():
        area = drawn(visitor, "better", scene).area / scene.area
        assert area == pytest.approx(verdict.group.area, abs=0.003)
    elif verdict.vetoed:
        assert drawn(visitor, "territory", scene).distance(shapely.Point(point)) < 0.01


def point_at(visitor, x, y):
    """Move the mouse to a place of the unit square, and return the voters who light up."""
    box = visitor.page.locator(".ground").bounding_box()
    visitor.page.mouse.move(box["x"] + x * box["width"], box["y"] + (1 - y) * box["height"])
    expect(visitor.page.locator("figcaption")).to_contain_text("This part is blocked")
    visitor.page.wait_for_timeout(100)
    return [int(each.get_attribute("data-id")[6:]) for each in visitor.page.locator(".lit").all()]


def with_voter(scene, index, **change):
    voters = list(scene.voters)
    voters[index] = replace(voters[index], **change)
    return replace(scene, voters=tuple(voters))


def test_the_first_screen_gives_the_reason_with_area(visit):
    she = visit("/map")
    rest(she)
    agrees(she, SCHOOL, (0.18, 0.2))
    assert gap(she, SCHOOL, DVC) < 0.001
    assert drawn(she, "territory", SCHOOL).area == pytest.approx(0.25, abs=0.001)
    for words in ("Where should the school go?", "A school here", "Hill farms"):
        assert words in she.text
    assert she.page.locator("[role=tab], svg .accepts, svg .prefers, .better").count() == 0
    assert point_at(she, 0.05, 0.05) == [3]
    for x, y in ((0.9, 0.5), (0.5, 0.95), (0.2, 0.85)):
        assert group_at(SCHOOL, (x, y), point_at(she, x, y)).blocks(20)
    she.click("Shade what the group prefers")
    she.sees("covers 92%. To block, it must cover more than 75%.")
    assert she.page.locator("svg .prefers").count() == 1
    agrees(she, SCHOOL, (0.18, 0.2))
    she.click("Who accepts what")
    assert she.page.locator("svg .accepts").count() == 4
    she.click("Take me to the nearest")
    rest(she)
    assert judge_point(*linked(she), DVC).consent
    agrees(she, *linked(she))


def test_every_handle_redraws_before_it_is_let_go(visit):
    he, point = visit("/map"), (0.18, 0.2)
    rest(he)
    figure = he.page.locator("figure").first

    def follows(scene):
        expect(figure).to_have_attribute("data-state", "rough")
        he.sees("Rough: sharpening")
        agrees(he, scene, point)
        assert gap(he, scene, DVC) < 0.03
        assert linked(he)[0] != scene
        drop(he)
        assert linked(he)[0] == scene and gap(he, scene, DVC) < 0.01
        return scene

    hold(he, "voter-3", -30, 300)
    he.page.wait_for_timeout(100)
    scene = follows(with_voter(SCHOOL, 3, vector=place(he, "voter-3")))
    assert gap(he, SCHOOL, DVC) > 0.1
    hold(he, "reach-3", -200, -170)
    he.page.wait_for_timeout(100)
    radius = np.hypot(*np.subtract(place(he, "reach-3"), place(he, "voter-3")))
    assert radius > 0.55
    expect(figure).to_have_attribute("data-state", "rough")
    assert gap(he, with_voter(scene, 3, limit=float(radius)), DVC) < 0.03 < gap(he, scene, DVC)
    drop(he)
    he.click("Undo: move the line")
    rest(he)
    assert linked(he)[0] == scene
    he.click("Reshape")
    hold(he, "corner-2", -120, 100)
    he.page.wait_for_timeout(100)
    scene = follows(replace(scene, polygon=((0, 0), (1, 0), place(he, "corner-2"), (0, 1))))
    hold(he, "point", 150, -110)
    he.sees("has consent")
    agrees(he, scene, place(he, "point"))
    expect(figure).to_have_attribute("data-state", "sharp")
    drop(he)
    hold(he, "corner-2", -260, 260)
    expect(he.page.get_by_role("alert")).to_contain_text("The polygon is not convex")
    expect(figure).to_have_attribute("data-state", "behind")
    drop(he)
    he.sees("The scene is kept as it was")
    assert linked(he)[0] == scene and place(he, "corner-2") == scene.polygon[2]


def test_without_python_the_geometry_follows_and_the_rest_is_marked(visit):
    she, waiting = visit("/map?prefers=1"), []
    rest(she)
    she.page.route("**/map/draft", lambda route: waiting.append(route))
    hold(she, "voter-3", -60, 150)
    expect(she.page.get_by_text("Behind: catching up")).to_be_visible()
    expect(she.page.locator(".words")).to_have_attribute("aria-busy", "true")
    expect(handle(she, "point")).to_have_class(re.compile("none"))
    scene = with_voter(SCHOOL, 3, vector=place(she, "voter-3"))
    area = group_at(scene, (0.18, 0.2), [3]).area
    assert drawn(she, "better", scene).area == pytest.approx(area, abs=0.002)
    assert f"what they prefer: {area:.0%}" in she.text
    assert gap(she, SCHOOL, DVC) < 0.01 and len(waiting) == 1
    she.page.unroute("**/map/draft")
    drop(she)
    assert gap(she, scene, DVC) < 0.01


def test_a_crowd_gets_its_region_and_its_verdict_during_the_drag(visit):
    he = visit(CROWD)
    rest(he)
    hold(he, "voter-99", 40, 40)
    expect(he.page.locator("figure").first).to_have_attribute("data-state", "rough")
    he.wait()
    agrees(he, with_voter(linked(he)[0], 99, vector=place(he, "voter-99")), linked(he)[1])
    drop(he)
    assert group_at(linked(he)[0], (0.03, 0.4), point_at(he, 0.03, 0.4)).blocks(100)
    assert he.blemishes() == []


def test_a_finger_drags_and_taps(visit):
    he = visit("/map?preset=budget&at=0.3,0.14", PHONE, has_touch=True)
    rest(he)
    (x, y), touch = centre(he, "voter-3"), he.page.context.new_cdp_session(he.page)
    top = he.page.locator("figure").first.bounding_box()["y"]
    for kind, points in (
        ("Start", [(x, y)]),
        ("Move", [(x + 20, y)]),
        ("Move", [(x + 40, y + 20)]),
        ("End", []),
    ):
        assert he.page.locator("figure").first.bounding_box()["y"] == top
        touches = [{"x": a, "y": b} for a, b in points]
        touch.send("Input.dispatchTouchEvent", {"type": f"touch{kind}", "touchPoints": touches})
    he.sees("Undo: move the line of Drivers")
    x, y = centre(he, "voter-1")
    he.page.touchscreen.tap(x, y - 45)
    rest(he)
    scene, point = linked(he)
    assert point[0] == pytest.approx(0.48, abs=0.005) and 0.65 < point[1] < 0.75
    agrees(he, scene, point)


@pytest.mark.parametrize("motion", ["no-preference", "reduce"])
def test_a_new_rule_morphs_the_region(visit, motion):
    she = visit("/map", reduced_motion=motion)
    rest(she)
    start = shape_of(rings_of(she.page.locator("[data-region=consent]").get_attribute("d"))).area
    she.page.evaluate(NOTE_OUTLINES)
    she.click("Veto with support", "radio")
    rest(she)
    *on_the_way, end = (shape_of(rings_of(path)).area for path in she.page.evaluate("outlines"))
    between = [area for area in on_the_way if 1.02 * end < area < 0.98 * start]
    assert (not on_the_way) if motion == "reduce" else len(between) >= 2
    assert gap(she, SCHOOL, RULES["awvc"]) < 0.01


def test_four_rules_side_by_side(visit):
    she = visit("/map?at=0.3,0.6")
    she.click("Four rules side by side")
    rest(she)
    rules = [RULES[key] for key in ("dvc", "omega-dvc", "awvc", "dss-awvc")]
    hold(she, "voter-3", -40, 30)
    drop(she)
    scene, point = linked(she)
    blocked = [not judge_point(scene, point, rule).consent for rule in rules]
    assert scene != SCHOOL and 0 < sum(blocked) < 4
    expect(she.page.locator("h1")).to_contain_text(f"blocked under {sum(blocked)} of the 4 rules")
    assert [
        sign.startswith("✕") for sign in she.page.locator(".maps .cc-verdict").all_inner_texts()
    ] == blocked
    assert max(gap(she, scene, rule, k) for k, rule in enumerate(rules)) < 0.01


def test_the_build_up(visit):
    he = visit("/map")
    he.unfold()
    he.page.get_by_role("button", name="See it step by step").dblclick()
    he.sees("Step 1 of 4")
    rest(he)
    (scene, point), members = linked(he), he.page.locator(".voter.in")
    for step, count in ((1, 1), (2, 2), (3, 3), (4, 1)):
        he.sees(f"Step {step} of 4")
        shown = [drawn(he, "better", scene, k) for k in range(count)]
        assert he.page.locator("[data-region=better]").count() == count
        pair = [int(each.get_attribute("data-id")[6:]) for each in members.all()]
        area = group_at(scene, point, pair).area
        assert len(pair) == min(step, 2) and area > 0.05
        assert shapely.intersection_all(shown).area == pytest.approx(area, abs=0.003)
        assert step == 2 or f"{area:.0%}" in he.text
        assert he.blemishes() == []
        if step == 2:
            he.page.keyboard.press("ArrowRight")
        elif step < 4:
            he.page.get_by_role("button", name="Next").dblclick()
    size = sum(scene.voters[i].count for i in pair)
    he.sees(f"it must cover more than {1 - size / 20:.0%}")
    he.page.reload()
    he.sees("Step 4 of 4")
    he.click("Done")
    he.sees("Consent covers")


def test_a_blank_scene_is_named_and_filled_by_keyboard(visit, tmp_path):
    she = visit("/map")
    keys = she.page.keyboard
    she.page.get_by_role("combobox", name="Scene").select_option(label="Start from a blank scene")
    she.sees("Nobody is on the map yet")
    assert she.blemishes() == []
    she.page.get_by_role("textbox", name="Name of the scene").fill("<b>Our</b> valley")
    she.page.get_by_role("button", name="Add a voter").press("Enter")
    she.sees("<b>Our</b> valley · 1 voter")
    x, y = place(she, "voter-0")
    for key in ("Shift+ArrowRight", "ArrowUp", "+", "+"):
        keys.press(key)
    she.sees("3 voters")
    keys.press("Tab")
    expect(handle(she, "reach-0")).to_be_focused()
    keys.press("Shift+ArrowUp")
    she.page.get_by_role("textbox", name="The voter's name").fill("Mill lane")
    she.page.get_by_role("button", name="Add a voter").dblclick()
    she.sees("4 voters")
    she.page.reload()
    rest(she)
    scene, point = linked(she)
    first = scene.voters[0]
    assert (scene.title, first.name, first.count, len(scene.voters)) == (
        "<b>Our</b> valley",
        "Mill lane",
        3,
        2,
    )
    assert first.vector == pytest.approx((x + 0.05, y + 0.01)) and first.limit != 0.3
    agrees(she, scene, point)
    she.section("Save and load")
    assert read_scene(she.download("Save the scene", tmp_path).read_text()) == scene
    for left in ("1 voter", "Nobody is on the map yet"):
        handle(she, "voter-0").press("Delete")
        she.sees(left)


def test_a_scene_is_edited_undone_and_left(visit):
    she = visit("/map?rule=dss-awvc&preset=far-minority&at=0.45,0.45")
    she.sees("A school here is blocked")
    she.sees("what everyone accepts, about 0.097%")
    assert "group can block" not in she.text
    she.unfold()
    she.page.get_by_text("Try any group").click()
    she.page.locator("[data-k=group]").get_by_role("button", name="Hill farms").click()
    she.sees("5 objectors (Hill farms) stand against")
    handle(she, "voter-1").press("Shift+ArrowUp")
    she.sees("Undo: move Harbour")
    she.page.get_by_role("combobox", name="Scene").select_option(label="Two camps")
    she.sees("Undo: load Two camps")
    assert "stand against" not in she.text
    she.page.get_by_role("button", name="Undo").dblclick()
    she.sees("Redo: load Two camps")
    assert linked(she)[1] == (0.45, 0.45)
    she.section("Pin sites")
    she.page.reload()
    she.sees("Undo: move Harbour")
    she.page.get_by_role("textbox", name="The point").fill("3, 3")
    she.click("Pin it")
    she.sees("lies outside the polygon")
    expect(she.page.get_by_role("textbox", name="The point")).to_have_value("3, 3")
    she.page.get_by_role("textbox", name="The point").fill("0.3, 0.3")
    she.page.get_by_role("textbox", name="Its name").fill("Mill")
    for name in ("Mill", "Mill (2)"):
        she.click("Pin it")
        expect(she.page.locator(".cc-map text").get_by_text(name, exact=True)).to_be_visible()
    assert she.blemishes() == []
    she.click("Send the sites to Results")
    she.sees("These ballots come from sites on a map")


def test_an_outline_that_is_not_convex_offers_its_hull(visit, tmp_path):
    ring = [[13, 52], [13.2, 52], [13.2, 52.1], [13.1, 52.1], [13.1, 52.2], [13, 52.2], [13, 52]]
    geometry = {"type": "Polygon", "coordinates": [ring]}
    file = tmp_path / "ward.geojson"
    file.write_text(
        json.dumps({"type": "Feature", "properties": {"name": "Ward 7"}, "geometry": geometry})
    )
    he = visit("/map?view=save-and-load")
    he.upload(file)
    he.sees("This outline is not convex")
    he.sees("14% of the hull lies outside")
    assert linked(he)[0] == SCHOOL and he.blemishes() == []
    he.page.get_by_role("button", name="Use its hull").dblclick()
    he.sees("The map now covers 267 km²")
    he.click("Add a voter")
    he.sees("Ward 7 · 1 voter")
    rest(he)
    scene, _ = linked(he)
    assert scene.area == pytest.approx(267, abs=0.5) and gap(he, scene, DVC) < 0.01


def test_the_saved_picture_is_the_drawn_one(visit, tmp_path):
    she = visit("/map")
    rest(she)
    with she.page.expect_download() as coming:
        she.page.get_by_role("button", name="SVG").first.click()
    saved = coming.value.path().read_text(encoding="utf-8")
    assert she.page.locator("[data-region=consent]").get_attribute("d") in saved
    assert "although 15 of 20 accept it" in saved and "Hill farms (5)" in saved


@pytest.mark.parametrize(
    "address",
    [
        "/map?preset=budget&rule=omega-dvc",
        "/map?show=four",
        "/map?show=build&step=4&at=0.07,0.5",
        "/map?preset=hexagon&show=budget&rule=dss-awvc",
        "/map?preset=two-camps&show=strength&notation=1",
    ],
)
def test_each_view_fits_the_first_screen(visit, address):
    large = visit(f"{address}&presenting=1")
    rest(large)
    box = large.page.locator("figure").first.bounding_box()
    assert box["y"] + box["height"] <= DESKTOP["height"] and large.blemishes() == []
    phone = visit(address, PHONE, color_scheme="dark")
    words, figure = (
        phone.page.locator(part).first.bounding_box() for part in (".cc-words", "figure")
    )
    assert words["y"] + words["height"] <= figure["y"] + 1 < 500
    phone.page.set_viewport_size({"width": 320, "height": 700})
    rest(phone)
    assert phone.blemishes() == []
