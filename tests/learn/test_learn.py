"""Lessons, exercises and axioms."""

import re
from fractions import Fraction
from html import unescape

import pytest

from consent_core.engine.rules import RULES
from consent_core.engine.solve.ledger import ledger
from consent_core.learn.axioms import Cell
from consent_core.learn.course import built_in
from consent_core.learn.exercises import exercises, sheet_html, sheet_latex
from consent_core.learn.screens import LessonState, StepScreen
from consent_core.session.session import Session
from tests.apptest import act, component_data, held, open_page, press, rerun, text

COURSE = built_in()
# The answers that each step's words are written for.
ANSWERS = [
    "3 Yes Yes",
    "1 Yes Yes No",
    "No Yes Yes",
    "1 Yes 2",
    "Yes No 1",
    "Yes No No No",
    "0 Yes Yes No Yes",
    "Yes No Yes No",
]


def finding(shown, stop):
    """The heading of the picture at one stop of a step's dial."""
    heading = re.search(r"(?s)<(h\d)[^>]*>(.*?)</\1>", shown.after(stop))[2]
    return unescape(re.sub("<[^>]*>", "", heading))


@pytest.mark.parametrize("at", COURSE.positions, ids=lambda at: at.key)
def test_a_step_asks_first_and_then_comes_alive(at):
    step, shown, right = at.step, StepScreen(at), ANSWERS[at.lesson - 1].split()[at.number - 1]
    typed = " ".join([step.text, step.question, step.explanation])
    assert not re.search(r"\d", typed.replace("1 − 1/ω", ""))
    assert shown.quiz.right == {right.lower()}
    found = finding(shown, step.start)
    asking, answered = (
        unescape(re.sub("<[^>]*>", "", LessonState(shown, yours).draw()))
        for yours in ("", right.lower())
    )
    for words in (max(re.split(r"\{\w+\}", step.explanation), key=len), found, "as you predicted"):
        assert (words in asking, words in answered) == (False, True)
    assert len({str(each.label) for each in shown.stops}) == len(shown.stops) > 1


@pytest.mark.slow
@pytest.mark.parametrize("at", COURSE.positions, ids=lambda at: at.key)
def test_the_explorer_shows_what_a_step_has_shown(at):
    exact = StepScreen(at, notation=True)
    assert all(finding(exact, stop) for stop in range(len(exact.stops)))
    app = open_page("learn", Session(places={"learn": at.link}))
    assert at.step.title in text(app)
    found = finding(StepScreen(at), at.step.start).replace(" ", "")
    assert found in everything(act(app, "lesson", "explore:"))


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
    assert (COURSE.at(link).lesson, COURSE.at(link).number) == found


def test_steps_lead_from_lesson_to_lesson():
    steps = {at.key: at for at in COURSE.positions}
    assert (steps["1-3"].next, steps["2-1"].back) == (steps["2-1"], steps["1-3"])
    assert (steps["1-1"].back, steps["8-4"].next) == (None, None)


def test_the_glossarys_old_link_opens_it_typeset():
    app = open_page("learn", Session(places={"learn": {"view": "glossary"}}))
    assert "<var>B<sub>S</sub></var>(c)" in "".join(part.proto.body for part in app.get("html"))


@pytest.mark.parametrize(("side", "consent"), [(0, True), (1, False)])
def test_either_side_of_a_counterexample_opens(side, consent):
    app = open_page("learn", Session(places={"learn": {"view": "axioms"}}))
    state = held(press(app, f"Open the ballots {('before', 'after')[side]}", learn_view="Axioms"))
    assert (state.page, state.rule.id, state.decision()[state.option].consent) == (
        "why",
        "dss",
        consent,
    )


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
    rerun(app, learn_view="Exercises")
    assert "Not yet." in text(press(app, "Check", learn_view="Exercises"))


@pytest.mark.parametrize("seed", range(1, 13))
def test_exercises_take_right_answers_and_explain_wrong_ones(seed):
    sheet = exercises(seed)
    profile, blocked, spared = sheet.profile, sheet.blocked, sheet.spared
    assert sheet.mark_set(ticks := dict.fromkeys(sheet.decision.consented, True)).right
    assert f"“{blocked.name}” is blocked" in str(sheet.mark_set(ticks | {blocked.name: True}).words)
    assert sheet.mark_coalition(blocked.strongest.members).right
    assert not sheet.mark_coalition({int(blocked.strongest.rows[0]): 1}).right
    omega = spared.critical_endowment
    assert sheet.mark_endowment({"omega": f"{2 * omega.numerator} / {2 * omega.denominator}"}).right
    assert "too high" in str(sheet.mark_endowment({"omega": str(omega + 1)}).words)
    assert "too low" in str(sheet.mark_endowment({"omega": "0,5"}).words)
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
    session = held(app)
    session.use_rule(RULES["omega-dvc"].at(Fraction(0)))
    session.place("learn").update(query)
    assert any(v.consent and v.below_majority for v in session.decision().verdicts)
    rerun(app, learn_view="Axioms")
    shown = text(press(app, "Run this check", learn_view="Axioms"))
    assert "ω = 2) meets majority threshold" in shown
    assert "ω = 2): No breach on your ballots" in shown
