"""Who spends what, and could anyone do better?"""

from functools import partial

from consent_core.answers.game import play_screen, watch_screen
from consent_core.model.message import tr
from consent_core.render.coins import Payments
from consent_core.rules import RULES
from consent_core.views.game import game_for
from consent_core.workspace.playing import Playing
from pages.parts import acting, draw, frame, pickers
from pages.parts.state import per_visit, session

PLAY = "play-it-yourself"

state, rules = session(), [rule for rule in RULES.values() if rule.price]
frame.in_use()
rule, place = pickers.rule_among(rules, "game-no-coins"), state.place()
decision = state.decision(rule)
game = game_for(decision, state.verdict(decision), state.notation)
playing = per_visit("playing", partial(Playing, state, game))
playing.follow(game)


def switch(mode: str) -> None:
    place.pop("view", None)
    place.update({"view": PLAY} if mode == "play" else {})


def flow(stable: bool = False) -> None:
    ledger, key = (game.sparing_play(), "stable") if stable else (game.ledger, "ledger")
    assert ledger is not None
    chart = Payments(game.profile, ledger, game.money).chart()
    note = game.words("game-stable" if stable else "game-ledger-rules")
    draw.chart(chart, key, note, folded=False)
    draw.table(chart.table, key)
    draw.small(tr("coins-illustrate"), game.scope)


plays = game.playable and place.get("view") == PLAY
if plays:
    screen = play_screen(playing.turn, rules, state.mistake())
else:
    screen = watch_screen(game, rules, playing.step, state.mistake())
acting.show(screen, "game", step=playing.watch, play=playing.act, mode=switch)
pickers.formula(rule)
if place.get("view") != PLAY and game.ledger is not None:
    views = {game.ledger_slug: flow} if len(game.ledger.rows) else {}
    views |= {"a-stable-play": partial(flow, stable=True)} if game.has_stable_play else {}
    draw.sections("game-view", views, "game-tab", closed=True)
