"""The people that the app is for, from their first screen to their last."""

import pytest
from playwright.sync_api import expect

from consent_core.assets import ASSETS
from tests.browser.chromium import PHONE


def test_a_stakeholder_on_a_phone(visit, tmp_path):
    she = visit("/why?example=town-square&rule=dvc&option=Night+club", PHONE, has_touch=True)
    answer = she.page.get_by_text(
        "That is enough for a veto, which takes 5 voters here."
    ).bounding_box()
    assert answer["y"] + answer["height"] < PHONE["height"], "the answer is on the first screen"
    she.sees("It would no longer be blocked if any 2 of these 6 came to accept it")
    she.click("Show me")
    she.sees("“Night club” has consent")
    expect(she.page.get_by_role("heading", name="“Night club” has consent")).to_be_in_viewport()
    she.page.reload()
    she.sees("Hypothetical: 2 objectors come to accept Night club")
    she.section("Save a record")
    for name in ("Report", "Certificate"):
        assert "2 objectors come" in she.download(name, tmp_path).read_text(encoding="utf-8")
    she.click("Check the sums")
    picture = she.download("Save the picture as SVG", tmp_path)
    assert "2 objectors come" in picture.read_text(encoding="utf-8")
    she.click("Undo")
    she.sees("“Night club” is blocked")
    she.section("Save a record")
    report = visit(she.download("Report", tmp_path).as_uri(), PHONE, offline=True)
    report.sees("“Night club” is blocked, although 14 of 20 accept it")
    assert she.blemishes() == report.blemishes() == []


def test_a_teacher(visit, tmp_path):
    he = visit("/learn?lesson=2&step=3")
    he.click("Next")
    he.click("No")
    he.sees("as you predicted")
    assert "lesson=2&step=4" in he.page.url
    he.click("Open in the explorer")
    he.go("Ballots")
    he.click("Edit", "tab")
    he.page.get_by_role("button", name="Move the line down").press("ArrowDown")
    he.sees("edited")
    he.sees("20 of 20 accept")
    he.go("Results")
    for rule in ("Adjustable veto", "Veto with support", "Veto, then best", "Fair veto"):
        he.click(rule, "radio")
        he.sees(f"5 options · {rule}")
    for title, finding in (
        ("Veto power", "can veto 1 of 5"),
        ("Budget game", "make the jar of “Night club” overflow"),
        ("Map", "15 of 20 accept it"),
    ):
        he.go(title)
        he.sees(finding)
    he.page.go_back()
    he.sees("make the jar of “Night club” overflow")
    he.go("Learn")
    he.click("Exercises", "tab")
    sheet = visit(he.download("Sheet to print", tmp_path).as_uri())
    sheet.sees("Which options have consent?")
    assert sheet.page.pdf().startswith(b"%PDF")


@pytest.mark.parametrize(
    ("name", "answer", "finding"),
    [
        ("preflib/00002-00000005.soi", "what they ranked above", "306 of 482"),
        ("voter-autrement-2007.csv", None, "1,340 of 2,836"),
    ],
)
def test_real_ballots_by_upload(visit, public, name, answer, finding):
    visitor, other = visit("/ballots"), visit("/results")
    visitor.click("Upload", "tab")
    visitor.upload(public / name)
    if answer:
        visitor.page.get_by_text(answer).first.click()
    visitor.click("Use these ballots")
    visitor.sees(finding)
    other.click("Veto with support", "radio")
    other.sees("“Park” and “Library” have consent")


def test_a_facilitator_with_a_forms_export(visit, tmp_path):
    chair = visit("/ballots?view=upload")
    chair.upload(ASSETS / "samples/google-forms.csv")
    chair.click("Use these ballots")
    chair.click("Choose one")
    chair.page.get_by_label("How to choose").select_option("most-accepted")
    chair.page.reload()
    chair.wait()
    chosen = chair.page.locator(".cc-choice b").inner_text()
    chair.section("Save a record")
    chair.page.get_by_role("textbox", name="The question").fill("What shall we <build>?")
    for name in ("Minutes", "Web page to send round"):
        reader = visit(chair.download(name, tmp_path).as_uri(), PHONE, offline=True)
        reader.sees("What shall we <build>?")
        reader.sees(chosen)
        assert reader.blemishes() == []


def test_a_german_reader_passes_the_reason_on_from_a_phone(visit):
    she = visit("/why?choose=least-objection", PHONE, has_touch=True, locale="de")
    she.sees("Ausgewählt ist")
    she.page.locator("[data-do='share:']").tap()
    link = she.page.get_by_role("dialog").locator("code").inner_text()
    visit(link, PHONE, locale="fr").sees("Option choisie")
