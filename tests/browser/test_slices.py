"""Polytopes on the Map page, and the bootstrap on Results, as people click."""

import json
from urllib.parse import parse_qs, urlsplit

import pytest

from consent_core.formats.scenes import polytope_presets, read_any_scene
from tests.browser.chromium import DESKTOP, PHONE


def at(visitor):
    return parse_qs(urlsplit(visitor.page.url).query)["at"][0]


def marker(visitor):
    return visitor.page.locator("[data-marker]")


def test_drag_slide_type_reload_and_undo(visit, tmp_path):
    she = visit("/map")
    she.page.get_by_role("combobox", name="Scene").select_option(label="A budget split four ways")
    she.sees("4 objectors (Drivers)")
    she.sees("Each verdict is of the whole space")
    box = marker(she).bounding_box()
    she.page.mouse.move(box["x"] + 20, box["y"] + 20)
    she.page.mouse.down()
    she.page.mouse.move(box["x"] + 140, box["y"] + 20, steps=4)
    assert marker(she).bounding_box()["x"] > box["x"] + 100
    she.page.mouse.up()
    she.sees("has consent")
    assert at(she).endswith(",0.2") and float(at(she).split(",")[1]) > 0.2
    she.page.get_by_role("slider", name="Clinics").press("Home")
    she.sees("Clinics 0% is blocked")
    before = at(she)
    marker(she).press("ArrowUp")
    she.page.wait_for_url(lambda _: at(she) != before)
    she.page.get_by_text("Draw other features").click()
    she.fill("The point", "0.3, 0.3, 0.3, 0.3")
    she.sees("add up to 1.2")
    she.fill("The point", "1/4 1/4 1/4 1/4")
    she.sees("Schools 25%, Roads 25%")
    she.page.get_by_role("combobox", name="Drawn feature 1").select_option(label="Clinics")
    she.page.get_by_role("slider", name="Schools").wait_for()
    she.wait()
    he = visit(she.page.url)
    he.sees("Schools 25%, Roads 25%")
    assert he.page.get_by_role("slider", name="Schools").count() == 1
    she.section("Save and load")
    saved = read_any_scene(she.download("Save the scene", tmp_path).read_text())
    assert saved == polytope_presets()["budget-four"].scene
    she.click("Undo")
    she.sees("Drag the point, or any voter")


def test_three_shares_are_a_triangle(visit, tmp_path):
    scene = {
        "format": 2,
        "features": ["<b>Tea</b>", "Milk", "Sugar"],
        "vertices": [[1, 0, 0], [0, 1, 0], [0, 0, 1]],
        "voters": [{"direction": [1, 0, 0], "threshold": 0.5}, {"ideal": [0, 1, 0], "radius": 1}],
    }
    (file := tmp_path / "s.json").write_text(json.dumps(scene))
    she = visit("/map?view=save-and-load")
    she.upload(file)
    she.sees("This is the whole space")
    assert she.page.get_by_role("slider").count() == 0 and "<b>Tea</b> 100%" in she.text
    she.section("Export")
    she.page.locator(".js-plotly-plot").wait_for()


@pytest.mark.parametrize("size", [DESKTOP, PHONE])
def test_the_screens_have_no_blemish(visit, size):
    for key in polytope_presets():
        assert visit(f"/map?preset={key}", size).blemishes() == []
    she = visit("/results", size)
    she.section("Another sample?")
    she.page.get_by_role("button", name="Redraw the voters").dblclick()
    she.sees("could turn the verdict on")
    assert "Stopped" not in she.text and she.blemishes() == []
