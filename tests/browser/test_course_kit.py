"""Published files, slides and homework sheets, as people use them."""

import csv
import json

import pytest
from playwright.sync_api import expect

from consent_core.learn.homework import read_key
from tests.browser.chromium import DESKTOP, PHONE, ROOT
from tests.learn.test_homework import right_answers, roster

COURSE = ROOT / "tests" / "stored" / "course-1" / "course.toml"
FITS = "screen => screen.scrollHeight <= screen.clientHeight + 1"


@pytest.fixture
def opened(consent, visit, tmp_path):
    """Publishes a file and opens it from disk. It may make no request at all."""
    asked = []

    def publish(file, *size):
        assert consent("publish", file, "-o", tmp_path).code == 0
        visitor = visit((tmp_path / "index.html").as_uri(), *size)
        visitor.page.on("request", lambda request: asked.append(request.url))
        return visitor

    yield publish
    assert [url for url in asked if not url.startswith(("file:", "blob:", "data:"))] == []


@pytest.mark.parametrize("size", [DESKTOP, PHONE])
def test_a_published_decision(opened, tmp_path, size):
    she = opened(ROOT / "docs" / "town.ballots", size)
    she.sees("“Park”, “Library” and “Car park” have consent")
    she.page.get_by_role("button", name="Car park", exact=True).dblclick()
    she.sees("“Car park” has consent")
    she.click("Veto with support")
    she.sees("“Car park” is blocked")
    she.page.get_by_text("Check the sums").click()
    assert she.blemishes() == []
    she.page.wait_for_url("**rule=awvc*")
    she.page.reload()
    she.click("Budgets")
    she.click("Step")
    she.sees("14 coins against Night club")
    she.click("Veto power")
    she.page.get_by_role("slider").press("End")
    she.sees("20 of 20 voters can veto 5 of 5")
    if size == DESKTOP:  # A phone is offered no saving.
        assert "<path" in she.download("Save the picture as SVG", tmp_path).read_text("utf-8")
    she.page.go_back()
    she.sees("14 coins against Night club")
    she.page.goto(she.page.url.split("#")[0] + "#view=why&rule=nonsense")
    she.sees("“Park”, “Library” and “Car park” have consent")


def test_one_picture_in_another_page(opened, visit, tmp_path):
    she = opened(ROOT / "docs" / "town.ballots")
    she.click("Night club")
    (tmp_path / "blog.html").write_text(she.page.locator("#embed").input_value(), "utf-8")
    frame = visit((tmp_path / "blog.html").as_uri()).page.frame_locator("iframe")
    expect(frame.get_by_role("heading", name="“Night club” is blocked")).to_be_visible()
    assert frame.get_by_role("button").count() == 0


def test_a_published_scene(opened, monkeypatch):
    monkeypatch.setattr("consent_core.export.published._CELLS", 8)
    he = opened(ROOT / "docs" / "scene.json")
    headline, box = he.page.locator(".cc-headline"), he.page.locator(".maps svg").bounding_box()
    he.page.mouse.move(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)
    he.page.mouse.down()
    he.page.mouse.move(box["x"] + 5, box["y"] + box["height"] - 5, steps=5)
    expect(headline).to_contain_text("This place is blocked, and nobody accepts it")
    he.page.mouse.up()
    point = he.page.get_by_role("button", name="The point that is judged")
    corner = point.bounding_box()["x"] - box["x"]
    point.press("ArrowRight")
    he.page.wait_for_timeout(500)
    moved = point.get_attribute("transform")
    assert corner + box["width"] / 16 < point.bounding_box()["x"] - box["x"] < box["width"] / 4
    region = he.page.locator("[data-region=consent]").get_attribute("d")
    he.click("Veto with support")
    expect(he.page.locator("[data-region=consent]")).not_to_have_attribute("d", region)
    assert moved and point.get_attribute("transform") == moved
    assert he.blemishes() == []


def test_a_published_course_as_slides(opened, monkeypatch):
    monkeypatch.setattr("consent_core.learn.stage._CELLS", 5)
    he = opened(COURSE)
    he.click("Slides")
    he.page.keyboard.press("Space")
    for key, words in (
        ("ArrowRight", "Predict: "),
        ("ArrowRight", "“Soup” is blocked"),
        ("ArrowUp", "“Soup” has consent"),
        ("PageDown", "which option falls first?"),
        ("ArrowLeft", "It is blocked by 4 voters"),
    ):
        he.page.keyboard.press(key)
        he.sees(words)
        assert he.page.locator(".cc-screen").first.evaluate(FITS)
    he.page.keyboard.press("Escape")
    expect(he.page.get_by_role("button", name="Slides", exact=True)).to_be_visible()


def test_the_apps_slides_and_its_button_to_publish(visit, tmp_path):
    he = visit("/learn?lesson=2&step=4&slides=1")
    he.page.keyboard.press("ArrowRight")
    he.sees("“Night club” is blocked")
    assert he.page.locator(".cc-screen").first.evaluate(FITS)
    he.page.keyboard.press("ArrowRight")
    he.sees("Paying for a veto")
    assert "lesson=3&step=1&slides=1" in he.page.url
    he = visit("/learn?lesson=2&step=1")
    he.click("1")
    he.page.locator(".cc-plot-area input").press("End")
    he.sees("20 of 20 voters can veto 4 of 5")
    she = visit("/results?view=save-a-record")
    she.page.get_by_role("textbox", name="The question").fill("What <now>?")
    visit(she.download("Web page to send round", tmp_path).as_uri()).sees("What <now>?")


def test_a_student_answers_and_is_marked(consent, visit, tmp_path):
    folder = tmp_path / "hw"
    consent("homework", roster(tmp_path, ["Zoë </script>"]), "--secret", "s", "-o", folder)
    (sheet,) = read_key(folder).sheets
    she = visit((folder / "sheets" / f"{sheet.file}.html").as_uri(), PHONE)
    she.page.locator('[name="3.1"]').fill("about 2")
    early = she.download("Save my answers", tmp_path)
    she.sees("Tasks without an answer: 1, 2, 4. Tasks with a box that holds no possible number: 3.")
    assert json.loads(early.read_text("utf-8"))["answers"] == {"3.1": "about 2"}
    for name, value in right_answers(sheet).items():
        box = she.page.locator(f'[name="{name}"]')
        box.check() if value is True else box.fill(value)
    she.page.reload()
    assert she.blemishes() == []
    she.download("Save my answers", tmp_path / "in")
    consent("mark", folder, tmp_path / "in", "-o", tmp_path / "grades.csv")
    (row,) = csv.DictReader((tmp_path / "grades.csv").read_text("utf-8-sig").splitlines())
    assert (row["name"], row["points"]) == ("Zoë </script>", "4")
