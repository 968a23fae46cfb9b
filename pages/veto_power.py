"""The Veto power page: how much can a group of this size rule out?"""

from consent_core.screens.veto_power.curves import coalition_chart, power_table
from consent_core.screens.veto_power.screen import PowerState, try_showcase
from pages.parts import acting, draw, frame, navigation, pickers
from pages.parts.adapter import session

state = session()
frame.in_use()
screen = PowerState.of(state)
rule, sizes = screen.rule, screen.sizes
pickers.warn_of_other_rule(rule, "power-unknown")


def load(_: str) -> None:
    try_showcase(state)
    navigation.go("results")


acting.show(screen, "power", load=load)
pickers.formula(rule)
views = {
    "every-rule": lambda: draw.table(power_table(state.settings, *sizes.asked), "power"),
    "strongest-groups": lambda: draw.chart(coalition_chart(state.decision(rule)), "coalitions"),
}
draw.sections("power-view", views, "power-tab", closed=True)
