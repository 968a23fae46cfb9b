"""How much can a group of this size rule out?"""

from consent_core.answers.power import Explorable, power_screen
from consent_core.render.power import coalition_chart, power_table
from consent_core.rules import RULES
from consent_core.workspace.sizing import Sizing
from pages.parts import acting, draw, frame, navigation, pickers
from pages.parts.state import per_visit, session

state, rules = session(), [each for each in RULES.values() if each.has_power]
frame.in_use()
rule = pickers.rule_among(rules, "power-unknown")
sizing = per_visit("sizing", lambda: Sizing(state))


def load(_: str) -> None:
    sizing.show(rule)
    navigation.go("results")


sizes, more = sizing.sizes, state.place().get("more") == "1"
shown = Explorable(rule, tuple(state.settings), sizes, more, state.notation)
screen = power_screen(shown, rules, sizing.mistake(), state.mistake())
acting.show(screen, "power", size=sizing.resize, load=load)
pickers.formula(rule)
views = {
    "every-rule": lambda: draw.table(power_table(state.settings, *sizes.asked), "power"),
    "strongest-groups": lambda: draw.chart(coalition_chart(state.decision(rule)), "coalitions"),
}
draw.sections("power-view", views, "power-tab", closed=True)
