"""Teach me, and let me test myself."""

import streamlit as st

from consent_core.engine.model.message import tr
from consent_core.learn.axioms import advice, wishes
from consent_core.rooms.screens.setup import RECOMMENDED
from pages.parts import draw, navigation
from pages.parts.adapter import remembered, session
from pages.parts.learn import axioms, exercises, leaving, lessons, paper


def guide() -> None:
    advised = tr("setup-recommended", rule=RECOMMENDED.plain_name)
    draw.heading(tr("learn-guide"))
    draw.heading(advised, tr("setup-why-recommended"), tr("setup-may-be-empty"), level=2)
    navigation.link("room", tr("setup-go"))
    draw.small(tr("learn-guide-help"))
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
