"""Teach me, and let me test myself."""

import streamlit as st

from consent_core.learn.axioms import advice, wishes
from consent_core.model.message import tr
from pages.parts import draw, navigation
from pages.parts.learn import axioms, exercises, leaving, lessons, paper
from pages.parts.state import remembered, session


def guide() -> None:
    draw.heading(tr("learn-guide"), small=tr("learn-guide-help"))
    left, right = st.columns(2, gap="medium")
    ticked = [
        key
        for place, (key, wish) in enumerate(wishes().items())
        if left.checkbox(wish, wrap=True, **remembered(f"wish-{key}", place < 2))
    ]
    rules, impasse = advice(ticked)
    with right:
        draw.alert(impasse, kind="warning")
        for rule, lacks in rules.items():
            draw.heading(rule.title, rule.summary, level=2, small=lacks)
            if st.button(tr("learn-use"), key=f"use-{rule.id}"):
                session().use_rule(rule)
                navigation.go("results")


leaving.follow()
place = session().place("learn")
if place.get("view") == "glossary":  # Links of release 1.
    place.update(view="paper", part="glossary")
draw.alert(session().trouble, kind="error")
views = {"lessons": lessons.show, "exercises": exercises.show, "axioms": axioms.show}
draw.sections("learn-view", views | {"which-rule": guide, "paper": paper.show}, "learn-tab")
