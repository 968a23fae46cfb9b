"""A course as one page that needs no server."""

from markupsafe import Markup

from consent_core.engine.model.message import msg
from consent_core.engine.model.profile import clean_name
from consent_core.export.standalone import player
from consent_core.learn.lessons import Course
from consent_core.learn.screens import REVEALED, StepScreen


def published_course(course: Course, title: str = "") -> str:
    """Write every step as it looks before a prediction, after each possible one, and at each stop
    of its dial.
    """
    frames: dict[tuple[object, ...], str] = {}
    for at in course.positions:
        shown = StepScreen(at)
        if shown.quiz.choices:
            frames["before", at.key] = shown.before()
        for yours in ("", REVEALED, *shown.quiz.choices):
            frames["words", at.key, yours, ""] = shown.words(yours, slides=False)
            frames["words", at.key, yours, "1"] = shown.words(yours, slides=True)
        frames |= {("after", at.key, k): shown.after(k) for k in range(len(shown.stops))}
        frames["after", at.key, ""] = frames["after", at.key, at.step.start]
    picture = frames.get(("before", "1-1"), frames["after", "1-1", ""])
    return player(
        frames,
        {"lesson": "1", "step": "1", "dial": ""},
        "course",
        title=clean_name(title) or course.title,
        first=Markup(frames["words", "1-1", "", ""] + picture),
        needs=msg("publish-needs-course"),
    )
