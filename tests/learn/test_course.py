"""A teacher's course: what it may hold, and how a mistake in it is told."""

import itertools
import os
import re
import shutil
from pathlib import Path

import pytest

from consent_core.assets import ASSETS
from consent_core.engine.model.errors import ConsentError
from consent_core.engine.rules import RULES
from consent_core.learn import markdown
from consent_core.learn.course import SERVED, built_in, read_course, served
from consent_core.learn.screens import LessonState, StepScreen
from consent_core.learn.showing import PICTURES
from consent_core.learn.stage import ASKS, DIALS
from consent_core.session.session import Session
from tests.apptest import act, open_page, text
from tests.export.test_published import frames_of, words

SAMPLE = Path(__file__).parent.parent / "stored" / "course-1" / "course.toml"
HEAD = '[[lesson]]\ntitle = "L"\n[[lesson.step]]\ntitle = "One"\n\n[[lesson.step]]\ntitle = "Two"\n'
TOWN = 'ballots = "town-square"\n'


def course_of(folder, content):
    (folder / "c.toml").write_text(content, "utf-8")
    return read_course(folder / "c.toml")


def test_our_lessons_are_a_course_like_any_other():
    assert read_course(ASSETS / "lessons" / "lessons.toml").lessons == built_in().lessons


def test_a_stored_course_and_its_computed_answers():
    course = read_course(SAMPLE)
    assert course.lessons[1] == built_in().lessons[4]
    quizzes = [StepScreen(at).quiz for at in course.positions[:5]]
    answers = [[str(quiz.choices[key]) for key in quiz.right] for quiz in quizzes]
    assert answers == [[], ["No"], ["Coffee"], ["No"], ["Yes"]]
    assert "&lt;script&gt;" in quizzes[0].text and "costs $5 or $10" in quizzes[0].text
    assert "5 of 9 accept <em>Soup</em>" in quizzes[1].text


def test_a_published_course_asks_before_it_shows(consent, tmp_path, monkeypatch):
    monkeypatch.setattr("consent_core.learn.stage._CELLS", 5)
    assert consent("publish", SAMPLE, "-o", tmp_path).code == 0
    page = (tmp_path / "index.html").read_text("utf-8")
    frames = frames_of(page)
    assert "blocked" not in frames["words|1-2||"] + frames["before|1-2"]
    assert "No, as you predicted. It is blocked by 4 voters (Cooks)." in words(
        frames["words|1-2|no|"]
    )
    assert "“Soup” has consent" in words(frames["after|1-2|1"])
    assert "Zebedee" not in page and "explore:" not in "".join(frames.values())
    assert "does not apply" in consent("publish", SAMPLE, "-o", tmp_path, "--rule", "awvc").err


@pytest.mark.parametrize(
    ("lines", "line", "key", "told"),
    [
        ('balots = "town-square"', 8, "balots", "Did you mean “ballots”?"),
        ('ballots = "town-sqare"', 8, "ballots", "Did you mean “town-square”?"),
        ('ballots = "gone.csv"', 8, "ballots", "gone.csv"),
        ('ballots = """\noptions: a, b\nrule = | b\n"""', 8, "ballots", "Line 2"),
        (TOWN + 'option = "Nightclub"', 9, "option", "Did you mean “Night club”?"),
        (TOWN + 'rule = "awcv"', 9, "rule", "“awvc”"),
        (TOWN + "omega = 2", 9, "omega", "omega-dvc"),
        (TOWN + 'picture = "flwo"', 9, "picture", "Did you mean “flow”?"),
        (TOWN + 'picture = "map"', 9, "picture", "needs a map"),
        (TOWN + 'rule = "dss"\npicture = "budgets"', 10, "picture", "no meaning under"),
        (TOWN + 'answer = "yes"', 9, "answer", "computed, never typed"),
        (TOWN + 'text = "{aprovals} accept"', 9, "text", "Did you mean “approvals”?"),
        (TOWN + "text = '$\\omeag$'", 9, "text", "Did you mean “\\omega”?"),
        (TOWN + 'text = "$\\tau$"', 9, "text", "single quotes"),
        (TOWN + "text = '$x_{1$'", 9, "text", "lacks a brace"),
        ('text = "![a](https://example.org/a.png)"', 8, "text", "Images are not shown"),
        ('question = "Well?"', 8, "question", "Nothing computes an answer"),
        (TOWN + 'do = "rule"\nstops = [1]', 10, "stops", 'stops = ["dvc", "awvc"]'),
        (TOWN + 'do = "rule"\nstart = 4', 10, "start", "the last is 3"),
        (TOWN + 'start = "a"', 9, "start", "whole number"),
        (TOWN + 'option = "Park"\ndo = "polarised"', 10, "do", "Park has none"),
        ('scene = "two-camps"\npoint = [3, 3]', 9, "point", "outside"),
        ('scene = "two-camps"\nask = "count"', 9, "ask", "needs a list"),
        ('ballots = "a | b"\nreading = { aprove_top = 1 }', 8, "ballots", "approve_top"),
    ],
)
def test_a_mistake_in_a_step_is_told_with_its_place(tmp_path, lines, line, key, told):
    with pytest.raises(ConsentError) as raised:
        course_of(tmp_path, HEAD + lines)
    assert str(raised.value).startswith(f"c.toml, line {line}, lesson 1, step 2, “{key}”: ")
    assert told in str(raised.value)


@pytest.mark.parametrize(
    ("content", "told"),
    [
        ("", "A course needs lessons"),
        ('title = "a\n', "line 1"),
        ('text = "$\\omega$"', "single quotes"),
        ("format = 2\n" + HEAD, "line 1, “format”: The course has format “2”"),
        ('[[lesson]]\ntitle = "L"\n', "line 1, lesson 1: A lesson needs steps"),
        ('[[lesson]]\ntitle = "L"\ntext = "x"', "line 3, lesson 1, “text”: This belongs to a step"),
        (
            '[[lesson]]\ntitle = "L"\n[[lesson.step]]\ntext = "x"',
            "line 3, lesson 1, step 1, “title”",
        ),
        ('[[lesson]]\ntitle = "L"\n[lesson.step]\ntitle = "x"', "[[lesson.step]]"),
        ("[[lesson]]\ninclude = 9", "1 to 8"),
        (HEAD * 151, "at most 300 steps"),
    ],
    ids=range(10),
)
def test_a_mistake_in_the_file_stops_both_commands(consent, tmp_path, content, told):
    (file := tmp_path / "c.toml").write_text(content)
    for ran in (consent("--course", file), consent("publish", file, "-o", tmp_path)):
        assert (ran.code, told in ran.err) == (2, True), ran.err


def combinations():
    odd = [
        "a | b",
        "only |",
        "# blanks: abstain\noptions: a, b, c\n2: b | c\nc | b",
        "3: a > b | c\n2: c | b > a",
    ]
    for ballots, rule, picture in itertools.product(odd, RULES, PICTURES):
        yield ballots, f'rule = "{rule}"\npicture = "{picture}"'
    for ballots, do, ask in itertools.product(odd, DIALS, ASKS):
        yield ballots, f'do = "{do}"\nask = "{ask}"'
    for ballots, picture in itertools.product(odd, PICTURES):
        yield ballots, f'rule = "omega-dvc"\nomega = 0\npicture = "{picture}"'


@pytest.mark.slow
def test_whatever_is_accepted_can_be_drawn(tmp_path):
    drawn = 0
    for ballots, lines in list(combinations())[::5]:
        try:
            course = course_of(tmp_path, f'{HEAD}ballots = """{ballots}"""\n{lines}')
        except ConsentError as error:
            assert "step 2" in str(error)
            continue
        shown = StepScreen(course.positions[1])
        assert all(LessonState(shown, "-", k).draw() for k in range(len(shown.stops)))
        drawn += "Two" in LessonState(shown, "", 0, True).draw()
    assert drawn > 100


def test_a_fact_is_text_and_never_markdown():
    facts = {"option": "*<i>_x_ $a$ B_S {n}", "n": 1}
    assert markdown.inline("{option} B_S {n} `{n}`", facts) == (
        "*&lt;i&gt;_x_ $a$ B_S {n} <var>B<sub>S</sub></var> 1 <code>{n}</code>"
    )
    assert "<a" not in markdown.block("[x](javascript:alert(1)) <a href='x'>", {})


def test_the_app_serves_a_course_and_follows_its_file(tmp_path, monkeypatch):
    file = shutil.copytree(SAMPLE.parent, tmp_path / "c") / "course.toml"
    monkeypatch.setenv(SERVED, str(file))
    app = open_page("learn", Session())
    assert "Before we start" in text(app) and served() is served()
    assert "A shortlist, not a winner" in text(act(app, "lesson", "course:"))
    file.write_text(file.read_text("utf-8").replace('"Soup"\nexpl', '"Sop"\nexpl'), "utf-8")
    os.utime(file, ns=(1, 1))
    assert re.search(r"line \d+, lesson 1, step 2, “option”", text(open_page("learn", Session())))


NIGHT_CLUB = TOWN + 'option = "Night club"\n'


@pytest.mark.parametrize(
    ("keys", "answer"),
    [
        (NIGHT_CLUB + 'rule = "threshold"\ndo = "rule"', "Yes"),
        (NIGHT_CLUB + 'rule = "omega-dvc"\nomega = 0.5\ndo = "value"\nstops = [1, 2]', "Yes"),
        (NIGHT_CLUB + 'do = "option"\nstops = ["Park", "Library"]', "No"),
        (NIGHT_CLUB + 'do = "versions"\nstops = [["All agree", "Night club | Park"]]', "No"),
        (
            'scene = "far-minority"\npoint = [0.45, 0.45]\nstops = [[0.18, 0.2], [0.45, 0.45]]',
            "Yes",
        ),
        ('scene = "far-minority"\npoint = [0.45, 0.45]\nstops = [[0.18, 0.2]]', "Yes"),
    ],
)
def test_the_question_is_asked_at_the_steps_own_setting(tmp_path, keys, answer):
    quiz = StepScreen(course_of(tmp_path, HEAD + keys).positions[1]).quiz
    assert [str(quiz.choices[key]) for key in quiz.right] == [answer]
