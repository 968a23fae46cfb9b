"""Every page, at both sizes and in both themes."""

import pytest

from consent_core.formats.generate import Recipe
from consent_core.formats.link import pack_profile
from pages.parts.navigation import PATHS
from tests.awkward import AWKWARD, NAMES
from tests.browser.chromium import DESKTOP, PHONE

OWN_SERVER = True

LOOKS = {"desktop, light": (DESKTOP, "light"), "phone, dark": (PHONE, "dark")}
LARGE = [
    "/results?example=city-budget",
    "/why?example=city-budget&option=Market",
    "/why?example=city-budget&option=Ferry&rule=awvc",
    "/why?example=town-square&option=Car+park&rule=awvc",
]


def address_of(path):
    return "/" if path == "start" else f"/{path}"


def every_tab(visitor):
    visitor.unfold()
    found = visitor.blemishes()
    links = visitor.page.locator(".cc-links [data-do^='view:']")
    # On Why? each link opens tabs of its own. Elsewhere all links open the same ones.
    for link in range(links.count() if "/why" in visitor.page.url else 1):
        if links.count():
            links.nth(link).click()
            visitor.wait()
            found += visitor.blemishes()
        for name in visitor.page.get_by_role("tab").all_inner_texts()[1:]:
            visitor.page.get_by_role("tab", name=name).first.press("Enter")
            visitor.wait()
            found += [f"{name}: {blemish}" for blemish in visitor.blemishes()]
    return found


@pytest.mark.parametrize("look", LOOKS)
@pytest.mark.parametrize("path", [*PATHS, "why?view=step-by-step"])
def test_every_page_by_a_deep_link(visit, path, look):
    size, scheme = LOOKS[look]
    visitor = visit(address_of(path), size, color_scheme=scheme)
    visitor.strict = True
    assert every_tab(visitor) == []


def main_figure(visitor):
    """Where a page's first figure stands. It must be labelled in words."""
    figure = visitor.page.locator("figure, .cc-figure").filter(visible=True).first
    assert len(figure.inner_text().split()) > 2
    return figure.bounding_box()


@pytest.mark.parametrize("address", [*map(address_of, PATHS), *LARGE])
def test_the_main_picture_is_on_the_first_screen(visit, address):
    phone = visit(address, PHONE)
    if address != "/room":  # It starts with a form.
        box = main_figure(visit(f"{address}{'&' if '?' in address else '?'}presenting=1"))
        assert box["y"] >= 0 and box["y"] + box["height"] <= DESKTOP["height"]
        assert main_figure(phone)["y"] < 500
    phone.page.set_viewport_size({"width": 320, "height": 700})
    phone.page.wait_for_timeout(400)
    assert phone.blemishes() == []


@pytest.mark.parametrize(
    "path", ["results", "why?rule=awvc", "why?rule=dss", "veto-power", "budget-game"]
)
@pytest.mark.parametrize(
    ("ballots", "look"), [("names", "phone, dark"), ("hundred", "desktop, light")]
)
def test_awkward_ballots(visit, path, look, ballots):
    profile = AWKWARD.get(ballots) or Recipe("impartial", 12, 100).draw(1)
    size, scheme = LOOKS[look]
    visitor = visit(
        f"/{path}{'&' if '?' in path else '?'}ballots={pack_profile(profile)}",
        size,
        color_scheme=scheme,
    )
    assert f"{len(profile.options)} options" in visitor.text
    assert (path, ballots) != ("results", "names") or all(name in visitor.text for name in NAMES)
    assert every_tab(visitor) == []


def test_presenting_enlarges_the_type_and_hides_downloads(visit):
    visitor = visit("/results?view=compare-the-rules")
    assert "LaTeX" in visitor.text
    heading = visitor.page.locator(".cc-text h1")
    small = heading.bounding_box()["height"]
    visitor.page.get_by_text("Presenting").click()
    visitor.wait()
    assert heading.bounding_box()["height"] > 1.2 * small
    assert "LaTeX" not in visitor.text


def test_the_checks_notice_a_bad_screen(visit):
    visitor = visit("/why?rule=dss&view=check-the-sums")
    visitor.page.evaluate(
        """() => {
          document.querySelector('.cc-reason').style.color = '#ddd';
          const text = document.querySelector('.cc-picture .wide text');
          text.after(text.cloneNode(true));
        }"""
    )
    assert [found.partition(":")[0] for found in visitor.blemishes()] == [
        "color-contrast",
        "overlap",
    ]


def test_the_controls_keep_their_values_from_page_to_page(visit):
    visitor = visit("/results?rule=omega-dvc&omega=3/2")
    visitor.go("Room")  # A room has a rule of its own, which leaves the visitor's as it is.
    for title in ("Why?", "Veto power", "Budget game", "Results"):
        visitor.go(title)
        assert visitor.page.get_by_role("radio", name="Adjustable veto").is_checked()
        assert visitor.page.get_by_role("textbox", name="Exactly").input_value() == "1.5"


def test_a_table_keeps_the_focus_from_edit_to_edit(visit):
    visitor = visit("/ballots?view=edit")
    visitor.click("Table", "radio")
    keys = visitor.page.keyboard
    visitor.page.locator(".dvn-scroller").click(position={"x": 70, "y": 52})
    keys.press("ArrowRight")
    for count, voters in (("7", 21), ("5", 23)):
        visitor.page.wait_for_timeout(300)
        keys.press(count)
        visitor.page.locator(".gdg-input").wait_for()
        visitor.page.wait_for_timeout(300)
        keys.press("Enter")
        visitor.sees(f"{voters} voters")
