"""Bringing a file: what we read, its roles, blanks, a long list, and ballots too large for a link."""

import pytest

from tests.browser.chromium import DESKTOP, PHONE
from tests.explanation.test_long_list import conversation

MEETING = (
    "Our meeting\nName,Cars,Park,Library,Pool\nAda,4,No,Yes,Yes\nBo,2,Yes,Yes,No\n"
    "Cy,2,Yes,,Yes\nDi,2,Yes,No,Yes\nTotal,10,3,2,3\n"
)


@pytest.mark.parametrize("size", [DESKTOP, PHONE])
def test_a_role_is_changed_before_any_verdict(visit, tmp_path, size):
    (tmp_path / "meeting.csv").write_text(MEETING)
    she = visit("/ballots?view=upload", size)
    she.upload(tmp_path / "meeting.csv")
    she.sees("reads as 4 voters, 3 options")
    she.sees("1 row left out (7): a total")
    assert "Ada" not in she.text and "consent" not in she.text.lower()
    she.page.get_by_label("The role of Cars").select_option("weight")
    she.sees("4 people with 10 shares")
    assert she.blemishes() == []
    she.page.reload()
    she.sees("4 people with 10 shares")
    she.click("Use these ballots")
    she.sees("If blanks abstained, “Library” would gain consent")
    she.page.get_by_role("button", name="Let blanks abstain").dblclick()
    she.sees("“Library” and “Pool” have consent")
    visit(she.page.url, size).sees("“Library” and “Pool” have consent")
    she.click("Undo")
    she.sees("“Pool” has consent")


def test_statements_are_searched_and_outlast_the_visit(visit, tmp_path):
    for name, text in zip(("votes.csv", "comments.csv"), conversation(), strict=True):
        (tmp_path / name).write_text(text, encoding="utf-8")
    he = visit("/ballots?view=upload")
    he.upload(tmp_path / "votes.csv")
    he.sees("a Polis matrix")
    he.page.locator("input[type=file]").nth(1).set_input_files(tmp_path / "comments.csv")
    he.sees("comments.csv")
    he.click("Use these ballots")
    he.sees("a majority in all 3 groups")
    he.page.get_by_role("textbox", name="Search").fill("midnight")
    he.page.get_by_label("Sort").select_option("file")
    he.page.get_by_role("heading", level=1).click()
    he.sees("1 of 200 found")
    assert "until midnight" in he.text and he.blemishes() == []
    assert "ballots=large" in he.page.url
    he.page.reload()
    he.sees("1 of 200 found")
    link, he.page = he.page.url, he.page.context.new_page()
    he.page.goto(link)
    he.sees("1 of 200 found")
    visit(link).sees("this browser has not kept them")
