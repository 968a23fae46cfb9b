"""The deciding and explaining pages, through AppTest."""

import pytest

from consent_core.engine.model.message import tr
from consent_core.engine.rules import RULES
from consent_core.engine.solve import strength
from consent_core.formats import read_text
from consent_core.screens.why.screen import SECTIONS
from consent_core.session.session import Session
from tests.apptest import held, open_page, press, rerun, text


def why(view, **settings):
    return open_page("why", Session(places={"why": {"view": view}}, **settings))


def test_start_follows_its_link():
    assert "Most of the town accepts a night club" in text(open_page("start"))
    app = open_page("start", Session(places={"": {"neighbours": "4"}}))
    assert "“Night club” has consent, and 16 of 20" in text(app)


@pytest.mark.parametrize(
    ("rule", "finding"),
    [
        (RULES["dvc"], "“Park”, “Library” and “Car park” have consent"),
        (RULES["omega-dvc"], "“Library” has consent"),
        (
            RULES["omega-dvc"].at("2/3"),
            "“Park”, “Library”, “Car park” and “Night club” have consent",
        ),
    ],
)
def test_results_lead_with_the_shortlist(rule, finding):
    assert finding in text(open_page("results", Session(rule=rule)))


def test_pasting_keeps_a_mistake_and_asks_for_the_line():
    tab = {"ballots_view": "Paste"}
    app = open_page("ballots", **tab)
    app.text_area[0].set_value("a > > b")
    assert "Line 1" in text(rerun(app, **tab))
    assert app.text_area[0].value == "a > > b"
    app.text_area[0].set_value("2: a > None of the above > b")
    rerun(app, **tab).radio[0].set_value(0)
    assert "accepts a. It rejects b." in text(rerun(app, **tab))
    assert "“a” has consent" in text(press(app, "Use these", **tab))


HEADLINES = {
    "Library": ("has consent, and 17 of 20 accept it.", "is blocked, although 17 of 20 accept it."),
    "Market hall": ("is blocked", "is not blocked, although only 9 of 20 accept it."),
}
UNUSUAL = {"Library": ["pvc"], "Market hall": ["aru", "dps"]}


@pytest.mark.slow
@pytest.mark.parametrize("rule", RULES)
@pytest.mark.parametrize("option", ["Library", "Market hall"])
def test_why_answers_under_every_rule(rule, option):
    headline = f"“{option}” {HEADLINES[option][rule in UNUSUAL[option]]}"
    for first, *_ in SECTIONS:
        app = why(first, rule=RULES[rule], option=option, notation=option == "Library")
        for tab in [tab.label for tab in app.tabs]:
            assert headline in text(rerun(app, why_view=tab))


@pytest.mark.parametrize("view", [slug for section in SECTIONS for slug in section])
def test_the_address_of_each_tab_opens_it(view):
    assert why(view).session_state["why-view"] == tr(f"why-tab-{view}")


def test_a_change_is_tried_marked_and_undone():
    app = why("what-would-change-it")
    assert (
        "It would no longer be blocked if 2 voters (Neighbours: 2 of 6) come to accept Night club"
        in text(app)
    )
    for place, hypothetical in enumerate((True, True, False, False)):
        shown = text([each for each in app.button if each.label == "Try it"][place].click().run())
        assert ("Hypothetical:" in shown) == hypothetical
        assert "“Night club” has consent" in shown
        assert "Hypothetical:" not in text(press(app, "Undo"))
        assert "“Night club” is blocked" in text(app)


@pytest.mark.parametrize(
    ("place", "words"),
    [
        ({"view": "what-would-change-it", "list": "clone"}, "“Night club” is no longer blocked."),
        ({"view": "veto-strength"}, "What if the list were different?"),
        ({"view": "tactics"}, "No other ballots of its supporters would have lifted the block"),
        ({"view": "step-by-step", "step": "5"}, "These are the real ballots"),
    ],
)
def test_the_audiences_questions_have_addresses(place, words):
    assert words in text(open_page("why", Session(places={"why": place})))


def test_the_smallest_group():
    app = why("check-the-sums")
    assert "Neighbours: 5 of 6" in text(app.toggle(key="least").set_value(True).run())


def test_building_a_coalition():
    tab = {"why_view": "Build a coalition"}
    app = why("build-a-coalition")
    assert "Students (3) cannot join" in text(app)
    app.checkbox[0].check()
    assert "This group blocks it" in text(rerun(app, **tab))
    app.slider[0].set_value(4)
    assert "Exactly enough does not block" in text(rerun(app, **tab))


def test_veto_power_follows_its_link():
    sizes = {"we": "15", "voters": "60", "options": "8"}
    shown = text(open_page("veto-power", Session(places={"veto-power": sizes})))
    assert "15 of 60 voters can veto 1 of 8 options" in shown
    assert "takes 16 voters." in shown


@pytest.mark.parametrize(
    ("view", "words"),
    [
        ("the-objectors-ledger", "Who pays what"),
        ("a-stable-play", "Who pays what"),
        ("play-it-yourself", "Every option is still in"),
    ],
)
def test_the_budget_games_links_open(view, words):
    session = Session(option="Car park", places={"budget-game": {"view": view}})
    assert words in text(open_page("budget-game", session))
    assert session.place("budget-game") == {"view": view}


def test_switching_recomputes_no_strength(monkeypatch):
    session = Session(read_text("3: a > b | c\n2: c > b | a"), "")
    app = open_page("results", session)
    monkeypatch.setattr(strength, "_by_subsets", None)
    for rule in ("awvc", "omega-dvc", "dss-awvc"):
        session.use_rule(RULES[rule])
        assert f"3 options · {RULES[rule].title}" in text(app.run())


def test_the_way_in_for_ones_own_ballots_leads_to_the_upload():
    app = press(open_page("start"), "My own ballots")
    assert held(app).place("ballots")["view"] == "upload"
