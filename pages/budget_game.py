"""Who spends what, and could anyone do better?"""

from fractions import Fraction
from functools import partial

import streamlit as st

from consent_core.model.measures import cached
from consent_core.render.coins import Payments
from consent_core.rules import RULES, veto_stage
from consent_core.solve.game import stable_play
from consent_core.solve.ledger import Ledger
from consent_core.views.game import (
    after_the_veto,
    ledger_finding,
    ledger_rules,
    playable,
    scope,
    stable_words,
)
from consent_core.views.groups import member_word
from consent_core.views.money import Money
from consent_core.views.overview import COINS
from pages.parts import draw, frame, pickers
from pages.parts.playing import play_table
from pages.parts.state import remembered, session

state = session()
frame.in_use()
pickers.rule_picker([rule for rule in RULES.values() if rule.price], session().decision())
rule = state.rule if state.rule.price else RULES["dvc"]
if rule is not state.rule:
    draw.alert(f"{state.rule.title} uses no coins, so this is the game of the {rule.title}.")
decision = state.decision(rule)
verdict = session().verdict(decision)
profile, veto = decision.profile, veto_stage(verdict.evidence)
assert veto is not None
money = Money(len(profile.options), veto.price, state.notation)


def flow(ledger: Ledger, key: str) -> None:
    payments = Payments(profile, ledger, money)
    last = len(payments.steps)
    picture = st.container()
    done = st.slider(
        "Step through it", 0, last, **remembered(f"{key}-{verdict.column}-{last}", last)
    )
    draw.say(payments.narration(done))
    with picture:
        draw.chart(
            payments.chart("Coins flow from voters to options", done), key, level=0, open_table=True
        )


def objectors_spend() -> None:
    assert ledger is not None
    draw.small(ledger_rules(rule, verdict.name))
    flow(ledger, "ledger")
    draw.small(COINS)


def stable() -> None:
    assert veto is not None
    c, price = verdict.column, Fraction(veto.price)
    draw.say(stable_words(rule, verdict.name))
    flow(cached(profile, ("stable", c, price), lambda: stable_play(profile, c, price)), "stable")


ledger = veto.ledger(profile)
if ledger is None:
    draw.heading("At a veto strength of 0, coins buy nothing", "Raise the strength to see a game.")
else:
    draw.heading(ledger_finding(profile, ledger, money), after_the_veto(decision, verdict))
    views = {f"The {member_word(rule)}s' ledger": objectors_spend} if len(ledger.rows) else {}
    if playable(profile, veto):
        if veto.consent and len(profile.options) > 1:
            views["A stable play"] = stable
        views["Play it yourself"] = partial(play_table, profile, veto, money)
    if views:
        draw.sections("game-view", views)
    draw.small(scope(profile, veto))
