"""How much can a group of this size rule out?"""

import streamlit as st

from consent_core.answers.power import RANGES, Explorable, Sizes, power_screen
from consent_core.model.errors import ConsentError
from consent_core.model.message import tr
from consent_core.render.power import coalition_chart, power_table
from consent_core.rules import DEFAULT_RULE, RULES
from consent_core.views.power import showcase
from pages.parts import acting, draw, frame, navigation, pickers
from pages.parts.state import number_in, session

state = session()
frame.in_use()
rule, place = state.rule if state.rule.has_power else DEFAULT_RULE, state.place(state.page)
draw.alert(
    tr("power-unknown", chosen=state.rule.caption, shown=rule.title) if rule != state.rule else ""
)


def sizes() -> Sizes:
    """As the link has them now: a number that is typed comes in one run with the next click."""
    n = number_in(place, "voters", *RANGES["voters"], state.profile.voters)
    m = number_in(place, "options", *RANGES["options"], len(state.profile.options))
    return Sizes(number_in(place, "we", *RANGES["we"], (n + 3) // 4), n, m)


def resize(action: str) -> None:
    key, _, typed = action.partition(":")
    try:
        changed = sizes().with_typed(key, typed)
        place.update({"we": str(changed.we), key: str(vars(changed)[key])})
    except ConsentError as error:
        st.session_state["missized"] = key, typed, error.message


def load(_: str) -> None:
    state.try_ballots(*showcase(rule, *sizes().asked), rule)
    state.option = state.ballots.options[-1]
    navigation.go("results")


shown = Explorable(rule, tuple(state.settings), sizes(), place.get("more") == "1", state.notation)
rules = [each for each in RULES.values() if each.has_power]
screen = power_screen(shown, rules, st.session_state.pop("missized", None), acting.mistake())
acting.show(screen, "power", size=resize, load=load)
pickers.formula(rule)
views = {
    "every-rule": lambda: draw.table(power_table(state.settings, *sizes().asked), "power"),
    "strongest-groups": lambda: draw.chart(coalition_chart(state.decision(rule)), "coalitions"),
}
draw.sections("power-view", views, "power-tab", closed=True)
