"""Lessons, exercises and axioms."""

import re
from fractions import Fraction

import pytest

from consent_core.learn import showing, stage
from consent_core.learn.axioms import Cell
from consent_core.learn.exercises import exercises
from consent_core.learn.lessons import Position, lessons
from consent_core.report.sheet import sheet_html, sheet_latex
from consent_core.rules import RULES
from consent_core.solve.ledger import ledger
from consent_core.workspace.session import Session
from tests.apptest import component_data, open_page, press, rerun, text

STEPS = [(c, s) for c, lesson in enumerate(lessons(), 1) for s in range(1, len(lesson.steps) + 1)]
# The answers that each step's words are written for.
ANSWERS = [
    "3 Yes Yes",
    "1 Yes Yes No",
    "No Yes Yes",
    "1 Yes 2",
    "Yes No 1",
    "Yes No No No",
    "0 Yes Yes No Yes",
]


@pytest.mark.slow
@pytest.mark.parametrize(("chapter", "number"), STEPS)
def test_a_step_asks_first_and_then_comes_alive(chapter, number):
    step, right = lessons()[chapter - 1].steps[number - 1], ANSWERS[chapter - 1].split()[number - 1]
    assert not re.search(
        r"\d", " ".join([step.text, step.question, step.answer]).replace("1 − 1/ω", "")
    )
    app = open_page(
        "learn", Session(places={"learn": {"lesson": str(chapter), "step": str(number)}})
    )
    assert step.title in text(app)
    assert step.answer[-12:] not in text(app)
    assert "as you predicted" in text(press(app, right))
    stops = stage.stops_of(step)
    assert all(str(showing.after(each, True).finding) for each in stops)
    assert len({str(each.label) for each in stops}) == len(stops)
    found = str(showing.after(stops[step.start], False).finding).replace(" ", "")
    assert found in everything(app)
    assert found in everything(press(app, "Open in the explorer"))


def everything(app):
    """The page's text with the titles of its charts, and without the spaces that tags leave."""
    titles = (data.get("title", "") for data in component_data(app))
    return "".join([text(app), *titles]).replace(" ", "")


@pytest.mark.parametrize(
    ("link", "found"),
    [
        ({}, (1, 1)),
        ({"lesson": "2", "step": "4"}, (2, 4)),
        ({"lesson": "2", "step": "9"}, (2, 1)),
        ({"lesson": "x", "step": "2"}, (1, 2)),
    ],
)
def test_a_link_names_a_step(link, found):
    assert Position.from_link(link) == Position(*found)


def test_steps_lead_from_lesson_to_lesson():
    assert (Position(1, 3).next, Position(2, 1).back) == (Position(2, 1), Position(1, 3))
    assert (Position(1, 1).back, Position(*STEPS[-1]).next) == (None, None)


def test_a_check_reports_the_one_right_result():
    cell = Cell.from_link("approval-monotonicity.dss")
    breached, words = cell.check(cell.exhibits[0].decision.profile)
    assert breached and str(words).endswith("loses consent.")
    assert [each.decision.verdicts[each.option].consent for each in cell.exhibits] == [True, False]


@pytest.mark.slow
def test_the_other_sections():
    app = open_page("learn", learn_view="Axioms")
    assert "Head to head (DSS) fails approval monotonicity" in text(app)
    checked = text(press(app, "Run this check", learn_view="Axioms"))
    assert "Under Head to head (DSS): No breach on your ballots, in 1 trial." in checked
    assert "Veto with support (AWVC): " in text(press(app, "Search", learn_view="Axioms"))
    assert "It does not promise" in text(rerun(app, learn_view="Which rule?"))
    assert "B S (c)" in text(rerun(app, learn_view="Glossary"))
    rerun(app, learn_view="Exercises")
    assert "Not yet." in text(press(app, "Check", learn_view="Exercises"))


@pytest.mark.parametrize("seed", range(1, 13))
def test_exercises_take_right_answers_and_explain_wrong_ones(seed):
    sheet = exercises(seed)
    profile, blocked, spared = sheet.profile, sheet.blocked, sheet.spared
    assert sheet.mark_set(sheet.decision.consented).right
    assert f"{blocked.name} is blocked" in str(
        sheet.mark_set([*sheet.decision.consented, blocked.name]).words
    )
    assert sheet.mark_coalition(blocked.strongest.members).right
    assert not sheet.mark_coalition({int(blocked.strongest.rows[0]): 1}).right
    omega = spared.critical_endowment
    assert sheet.mark_endowment(f"{2 * omega.numerator} / {2 * omega.denominator}").right
    assert "too high" in str(sheet.mark_endowment(str(omega + 1)).words)
    assert "too low" in str(sheet.mark_endowment("0,5").words)
    for price in (spared.strongest.strength, spared.evidence.price):
        assert sheet.mark_coins(
            {(row, d): str(v) for row, d, v in ledger(profile, spared.column, price).payments()}
        ).right
    assert "have placed 0" in str(sheet.mark_coins({}).words)


def test_sheets_hold_solutions_only_if_asked():
    for write in (sheet_html, sheet_latex):
        assert ["is blocked" in write(exercises(1), solved) for solved in (False, True)] == [
            False,
            True,
        ]


def test_the_axiom_check_runs_at_the_strength_that_it_names():
    query = {"view": "axioms", "cell": "majority-threshold.omega-dvc"}
    app = open_page("learn")
    session = app.session_state["session"]
    session.use_rule(RULES["omega-dvc"].at(Fraction(0)))
    session.place("learn").update(query)
    assert any(v.consent and v.below_majority for v in session.decision().verdicts)
    rerun(app, learn_view="Axioms")
    shown = text(press(app, "Run this check", learn_view="Axioms"))
    assert "ω = 2) meets majority threshold" in shown
    assert "ω = 2): No breach on your ballots" in shown
