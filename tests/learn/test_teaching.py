"""The ten minutes of docs/teaching.md, from an empty folder; and what docs/courses.md lists."""

import os
import re
import shlex
from pathlib import Path

from consent_core.learn.course import SERVED, built_in, served
from consent_core.learn.homework import read_key
from consent_core.learn.lessons import Step
from consent_core.learn.screens import StepScreen
from consent_core.learn.showing import PICTURES
from consent_core.learn.stage import ASKS, DIALS, facts
from tests.browser.chromium import free_port
from tests.export.test_published import frames_of, words
from tests.learn.test_homework import hand_in, right_answers

DOCS = Path(__file__).resolve().parents[2] / "docs"


def test_from_nothing_to_a_published_lesson_and_marked_homework(consent, tmp_path, monkeypatch):
    page, started = (DOCS / "teaching.md").read_text("utf-8"), []
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv(SERVED, "")
    monkeypatch.setattr(os, "execv", lambda *_: started.append(served().title))
    for name, content in re.findall(r"(?s)```\w+ title=(\S+)\n(.*?)```", page):
        Path(name).write_text(content, "utf-8")
    for line in "".join(re.findall(r"(?s)```sh\n(.*?)```", page)).splitlines():
        program, *arguments = shlex.split(line)
        if program == "mkdir":
            sheet = read_key(Path("week3")).sheets[0]
            hand_in(Path(*arguments, "mine.json"), sheet, right_answers(sheet))
        else:
            ran = consent(*arguments, *(["--port", free_port()] if "--course" in arguments else []))
            assert ran.code == 0, ran.err
    assert started == ["Week 3: vetoes"]
    frames = frames_of(Path("site/index.html").read_text("utf-8"))
    assert "No, as you predicted. It is blocked by 4 voters" in words(frames["words|1-1|no|"])
    lines = Path("grades.csv").read_text("utf-8-sig").splitlines()
    assert [line[:22] for line in lines[1:]] == ["Student A,17,marked,4,", "Student B,18,missing,,"]


def test_the_reference_lists_all_that_a_course_may_hold():
    page = (DOCS / "courses.md").read_text("utf-8")
    known = (f"{{{name}}}" for name in facts(StepScreen(built_in().positions[0]).stops[0]))
    names = [*Step.__struct_fields__, *PICTURES, *ASKS, *DIALS, *known]
    assert [name for name in names if f"`{name}`" not in page] == []
