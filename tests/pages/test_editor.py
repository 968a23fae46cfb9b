"""The editor, the generators and links."""

import base64
import zlib

import pytest

from consent_core import ConsentError
from consent_core.formats import link, read_text
from consent_core.formats.generate import MODELS, Recipe
from consent_core.session.session import Session
from pages.parts.navigation import page_file
from tests.apptest import component_data, open_page, press, rerun, text

EDIT = {"ballots_view": "Edit"}


def test_a_bad_edit_wipes_nothing_and_a_good_one_is_undone():
    session = Session(places={"ballots": {"edit": "text"}})
    app = open_page("ballots", session, **EDIT)
    app.text_area[0].set_value("Park > > x |")
    assert "kept as they were" in text(rerun(app, **EDIT))
    assert (app.text_area[0].value, session.ballots.voters) == ("Park > > x |", 20)
    app.text_area[0].set_value("3: x | y")
    assert "“x” has consent" in text(rerun(app, **EDIT))
    assert "“Park”, “Library” and “Car park” have consent" in text(press(app, "Undo", **EDIT))


def test_duplicating_and_deleting():
    app = open_page("ballots", **EDIT)
    assert "26 voters" in text(press(app, "Duplicate", **EDIT))
    assert "20 voters" in text(press(app, "Delete", **EDIT))
    assert "21 voters" in text(press(app, "Add a voter", **EDIT))


@pytest.mark.parametrize(
    ("model", "line"), [(key, line) for key in MODELS for line in MODELS[key].lines]
)
def test_generators_are_seeded_and_consistent(model, line):
    recipe = Recipe(model, 40, 6, line=line)
    profile = recipe.draw(1)
    assert profile == recipe.draw(1) != recipe.draw(2)
    assert profile.ranks.shape == (40, 6)
    assert 0 < sum(profile.approvals) < 240


def test_generating_and_saving_on_the_page():
    app = press(open_page("ballots"), "Or generate")
    assert "Impartial culture · 50 voters, 5 options" in text(
        press(app, "Use these", ballots_view="Generate")
    )
    app = open_page("ballots", ballots_view="Save")
    app.selectbox[0].set_value(".toc")
    assert "This format has no line" in text(rerun(app, ballots_view="Save"))


def test_a_link_restores_the_view_without_peoples_names():
    profile = read_text("Ada: a > b | c\n2 x Cooks: c | b")
    app = open_page("why", Session(profile, "", option="b"))
    query = dict(pair.split("=") for pair in component_data(app)[0]["query"].split("&"))
    assert "Ada" not in link.unpack(query["ballots"])
    assert "Cooks" in text(open_page("why", query=query | {"rule": "awvc"}))
    assert "cut off" in text(open_page("why", query=query | {"ballots": query["ballots"][:-9]}))


def test_a_link_that_unpacks_too_far():
    with pytest.raises(ConsentError, match="limit of 1 MB"):
        link.unpack("1." + base64.urlsafe_b64encode(zlib.compress(b" " * 5_000_000)).decode())


def test_too_many_ballots_for_a_link():
    assert "Too many ballots for a link" in text(
        open_page("results", Session(Recipe("square", 900, 9).draw(1), ""))
    )


def test_ones_own_ballots_outlast_an_example():
    session = Session()
    session.load(read_text("3: mine | yours"), own=True)
    app = press(open_page("start", session), "Explore this example")
    assert "“Park”, “Library” and “Car park”" in text(app)
    app.switch_page(page_file("results"))
    assert "“mine” has consent" in text(press(app, "Back to your earlier"))


def test_a_scene_stays_in_the_link_of_other_pages():
    session = Session(places={"map": {"scene": "1.abc", "at": "0,0"}})
    assert "scene=1.abc" in component_data(open_page("results", session))[0]["query"]
