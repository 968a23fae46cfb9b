"""Teach me, and let me test myself."""

from pages.parts import draw
from pages.parts.learn import axioms, exercises, lessons, reference
from pages.parts.state import session

draw.alert(session().trouble, kind="error")
draw.sections(
    "learn-view",
    {
        "Lessons": lessons.show,
        "Exercises": exercises.show,
        "Axioms": axioms.show,
        "Which rule?": reference.guide,
        "Glossary": reference.glossary,
    },
)
