"""The Budget game page: who spends what, and could anyone do better?"""

from functools import partial

from consent_core.engine.model.message import tr
from consent_core.screens.budget_game.jars import payment_chart, pooled
from consent_core.screens.budget_game.screen import GameState
from pages.parts import acting, draw, frame, pickers
from pages.parts.adapter import session

frame.in_use()
screen = GameState.of(session())
game, rule = screen.game, screen.game.decision.spec
pickers.warn_of_other_rule(rule, "game-no-coins")


def flow(stable: bool = False) -> None:
    ledger, key = (game.sparing_play(), "stable") if stable else (game.ledger, "ledger")
    assert ledger is not None
    chart = payment_chart(pooled(game.profile, ledger, game.money))
    note = game.words("game-stable" if stable else "game-ledger-rules")
    draw.chart(chart, key, note, folded=False)
    draw.table(chart.table, key)
    draw.small(tr("coins-illustrate"), game.scope)


acting.show(screen, "game")
pickers.formula(rule)
if not screen.is_playing and game.ledger is not None:
    views = {game.ledger_slug: flow} if len(game.ledger.rows) else {}
    views |= {"a-stable-play": partial(flow, stable=True)} if game.has_stable_play else {}
    draw.sections("game-view", views, "game-tab", closed=True)
