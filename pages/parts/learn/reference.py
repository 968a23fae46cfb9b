"""Which rule suits us, and the glossary."""

import streamlit as st

from consent_core.learn.lessons import reference_table
from consent_core.model.wording import listed
from consent_core.search.axioms.table import axioms, counterexample, suitable
from pages.parts import draw, navigation
from pages.parts.state import remembered, session


def guide() -> None:
    """Tick what the group needs, and see the rules that give it."""
    draw.heading(
        "Which rule suits us?",
        small="Tick what your group needs, and agree on the rule before anyone votes.",
    )
    wishes = {key: axiom for key, axiom in axioms().items() if axiom.wish}
    left, right = st.columns(2, gap="medium")
    with left:
        ticked = [
            key
            for place, (key, axiom) in enumerate(wishes.items())
            if st.checkbox(axiom.wish, wrap=True, **remembered(f"wish-{key}", place < 2))
        ]
    rules = suitable(ticked)
    with right:
        if not rules:
            spare = [
                f"“{wishes[key].wish}”"
                for key in ticked
                if suitable([k for k in ticked if k != key])
            ]
            draw.alert(
                "No rule gives all of that. "
                + (f"Give up {listed(spare, 6, 'or')}." if spare else "Untick a few needs."),
                kind="warning",
            )
        for rule in [rule for rule in rules if not rule.research] or rules:
            lacks = [
                f"“{axiom.wish}”" for key, axiom in wishes.items() if counterexample(key, rule.id)
            ]
            draw.heading(
                rule.title,
                rule.summary,
                level=2,
                small=f"It does not promise {listed(lacks, 6, 'or')}.",
            )
            if st.button("Use this rule", key=f"use-{rule.id}"):
                session().use_rule(rule)
                navigation.go("results")


def glossary() -> None:
    """From our words to the paper's."""
    table = reference_table("glossary")
    draw.heading(table.title)
    draw.table(table, "glossary")
