"""Who spends what, and could anyone do better?"""

from collections.abc import Callable
from functools import partial

import streamlit as st

from consent_core.model.errors import ConsentError
from consent_core.model.message import tr
from consent_core.render.coins import Payments
from consent_core.rules import DEFAULT_RULE, RULES
from consent_core.views.game import game_for
from consent_core.workspace.playing import Players, Typed
from pages.parts import draw, frame, pickers
from pages.parts.state import bound, per_visit, remembered, session

MOST_BOXES = 6

state = session()
frame.in_use()
pickers.rule_picker([rule for rule in RULES.values() if rule.price], state.decision())
rule = state.rule if state.rule.price else DEFAULT_RULE
if rule != state.rule:
    draw.alert(tr("game-no-coins", chosen=state.rule.title, shown=rule.title))
decision = state.decision(rule)
game = game_for(decision, state.verdict(decision), state.notation)
options = game.profile.options


def flow(stable: bool = False) -> None:
    ledger, key = (game.sparing_play(), "stable") if stable else (game.ledger, "ledger")
    assert ledger is not None
    payments = Payments(game.profile, ledger, game.money)
    last, picture = len(payments.steps), st.container()
    step = remembered(f"{key}-{game.verdict.column}-{last}", last)
    chart = payments.chart(st.slider(tr("game-step-through"), 0, last, **step))
    with picture:
        draw.chart(chart, key, level=0, folded=False)
    draw.say(game.words("game-stable" if stable else "game-ledger-rules"))
    draw.table(chart.table, key)
    draw.small(tr("coins-illustrate"))


def play() -> None:
    players = Players(game)
    typed, names = per_visit(players.key, Typed), list(options[:MOST_BOXES])
    draw.say(tr("game-how", amount=game.money.amount(game.veto.price)))
    if len(options) > MOST_BOXES:
        picked = remembered(f"{players.key}-options", names)
        names = st.multiselect(
            tr("game-pick-options"), options, max_selections=MOST_BOXES, **picked
        )
    for payer in range(len(players.names)):
        draw.heading(players.heading(payer), level=3)
        row = st.container(horizontal=True, vertical_alignment="bottom")
        for d in map(game.profile.index, names):
            change = partial(typed.__setitem__, (payer, d))
            box = bound(f"{players.key}-{payer}-{d}", typed.get((payer, d), ""), change)
            row.text_input(draw.label(options[d]), placeholder="0", width=108, **box)
    with st.container(horizontal=True):
        asked = st.button(tr("game-ask"), type="primary")
        st.button(tr("game-fill"), on_click=players.fill, args=(typed,))
        st.button(tr("game-clear"), on_click=typed.clear)
    try:
        outcome, survivors = players.judge(typed)
    except ConsentError as error:
        draw.alert(str(error), kind="error")
        return
    if asked:
        draw.alert(*game.reply(outcome))
        draw.pictures("deviation", players.deviation(outcome))
    draw.table(survivors, most=12)


draw.heading(*game.headline)
if game.ledger is not None:
    payers = "the-voters-ledger" if rule.everyone else "the-objectors-ledger"
    views: dict[str, Callable[[], None]] = {payers: flow} if len(game.ledger.rows) else {}
    if game.has_stable_play:
        views["a-stable-play"] = partial(flow, stable=True)
    if game.playable:
        views["play-it-yourself"] = play
    if views:
        draw.sections("game-view", views, "game-tab")
    draw.small(game.scope)
