"""The Learn, Lab and Why? pages, as people click them."""

import zipfile

from playwright.sync_api import expect


def pick(visitor, label, option):
    box = visitor.page.get_by_role("combobox", name=label).first
    box.evaluate("box => box.scrollIntoView({block: 'center'})")  # A scroll closes an open list.
    visitor.wait()
    box.click()
    visitor.page.get_by_role("option", name=option).first.click()
    visitor.wait()


def reload(visitor):
    visitor.page.reload()
    visitor.wait()


def test_a_lesson_keeps_its_answer_and_a_sheet_is_the_typed_one(visit, tmp_path):
    he = visit("/learn?lesson=6&step=1")
    he.page.get_by_role("button", name="Next").dblclick()
    he.sees("Step 2 of 4")
    he.page.get_by_role("button", name="No", exact=True).dblclick()
    he.sees("as you predicted")
    he.click("Moved down")
    reload(he)
    he.sees("as you predicted")
    he.sees("They move it down to its real place")
    he.click("Exercises", "tab")
    for number in ("7", "8", "9"):
        he.page.get_by_role("spinbutton", name="Sheet number").fill(number)
        path = he.download("Sheet to print", tmp_path)
        assert path.name == f"sheet-{number}.html"
        assert f"sheet {number}" in path.read_text(encoding="utf-8")
    he.click("The critical endowment", "radio")
    he.page.get_by_role("textbox", name="as a fraction").fill("99")
    he.click("Check")
    he.sees("That is too high")
    reload(he)
    expect(he.page.get_by_role("textbox", name="as a fraction")).to_have_value("99")


def test_the_falling_order_and_a_comparison_follow_the_choices(visit):
    she = visit("/why?rule=omega-dvc&omega=1/2&option=Park&view=veto-strength")
    she.sees("At strength 0.5, 1 of 5 options is blocked")
    reload(she)
    she.sees("At strength 0.5")
    she.click("This and not that", "tab")
    pick(she, "Compare it with", "Library")
    she.page.get_by_role("radio", name="Library").click()
    she.sees("“Library” has consent")
    expect(she.page.get_by_role("combobox", name="Compare it with")).to_have_value("Market hall")


def test_a_stopped_run_survives_a_reload_and_says_what_it_is(visit, tmp_path):
    he = visit("/lab")
    he.page.get_by_text("Change the experiment").click()
    toml = 'seed = 5\n[[model]]\nmodel = "urn"\nelections = 2000\noptions = 12'
    he.page.get_by_role("textbox", name="Its configuration").fill(toml)
    he.page.get_by_role("button", name="Run").dblclick()
    he.page.get_by_text("of 2,000 elections").wait_for()
    he.page.wait_for_timeout(600)  # Sooner, Stop would count as the rest of the double click.
    he.page.get_by_role("button", name="Stop").first.click()
    he.sees("Partial: stopped after")
    stopped = he.page.get_by_text("Partial: stopped after").inner_text()
    reload(he)
    he.sees(stopped)
    expect(he.page.get_by_role("textbox", name="Seed")).to_have_value("5")
    path = he.download("All tables and charts", tmp_path)
    with zipfile.ZipFile(path) as archive:
        assert path.name == "partial-experiment.zip"
        assert archive.read("partial-run.txt").decode()[:30] == stopped[:30]


def test_a_cell_of_the_axioms_opens_and_the_table_fits(visit):
    she = visit("/learn?view=axioms")
    she.page.locator('[data-do="place:cell:majority-threshold.dvc"]').click()
    she.sees("Fair veto (DVC) fails majority threshold")
    assert she.page.locator(".cc-axioms").evaluate("grid => grid.scrollWidth <= grid.clientWidth")
