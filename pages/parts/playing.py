"""Play the budget game: place everyone's coins, and ask whether anyone can do better."""

from fractions import Fraction
from functools import partial

import numpy as np
import streamlit as st

from consent_core.model.errors import ConsentError
from consent_core.model.exact import read_number
from consent_core.model.profile import Profile
from consent_core.render.strip import Strip
from consent_core.render.table import Table
from consent_core.rules.cores import Veto
from consent_core.solve.game import Play, judge_play, stable_play
from consent_core.views.game import outcome_sentences, overspent
from consent_core.views.groups import ballot_kinds, kind_name
from consent_core.views.money import Money
from pages.parts import draw
from pages.parts.state import bound, per_visit, remembered

_GROUPS, _OPTIONS = 5, 6


def play_table(profile: Profile, veto: Veto, money: Money) -> None:
    """A box for each group and option, what survives, and the objectors' reply."""
    c, price, m = veto.coalition.option, Fraction(veto.price), len(profile.options)
    kinds = ballot_kinds(profile)
    order = np.argsort(-kinds.voters, kind="stable").tolist()
    shown = sorted(order[: _GROUPS if len(order) <= _GROUPS else _GROUPS - 1])
    payers = [kind_name(profile, kinds, kind) for kind in shown]
    purses = [m * int(kinds.voters[kind]) for kind in shown]
    if rest := m * profile.voters - sum(purses):
        payers, purses = [*payers, "All the others"], [*purses, rest]
    key = f"play-{kinds.fingerprint(profile)}-{money.coin}"
    typed = per_visit(key, dict[tuple[int, int], str])

    def spare_only_this() -> None:
        each = stable_play(profile, c, price)
        typed.clear()
        for payer, kind in enumerate(shown):
            for d, amount in each.per_voter(int(kinds.first[kind])).items():
                typed[payer, d] = str(amount * int(kinds.voters[kind]) * money.coin)
        for d in range(m) if rest else ():
            paid = sum(Fraction(typed.get((payer, d), 0)) for payer in range(len(shown)))
            typed[len(shown), d] = str(each.totals[d] * money.coin - paid)

    draw.say(
        f"An option is out once it holds {money.amount(price)}. Every voter must keep something "
        "back, which is why exactly enough fails. Fractions such as 2.5 or 7/3 are fine."
    )
    columns = list(range(m))
    if m > _OPTIONS:
        names = st.multiselect(
            "Options to place coins on",
            profile.options,
            max_selections=_OPTIONS,
            **remembered(f"{key}-options", list(profile.options[:_OPTIONS])),
        )
        columns = [profile.index(name) for name in names]
    for payer, (name, purse) in enumerate(zip(payers, purses, strict=True)):
        draw.heading(f"{name}: {money.amount(purse)}", level=3)
        with st.container(horizontal=True, vertical_alignment="bottom"):
            for d in columns:
                box = bound(
                    f"{key}-{payer}-{d}",
                    typed.get((payer, d), ""),
                    partial(typed.__setitem__, (payer, d)),
                )
                st.text_input(draw.label(profile.options[d]), placeholder="0", width=108, **box)
    with st.container(horizontal=True):
        asked = st.button("Can anyone do better?", type="primary")
        st.button("Fill in a play that leaves only this option", on_click=spare_only_this)
        st.button("Clear", on_click=typed.clear)
    try:
        play = Play(purses, _amounts(typed, payers, profile, money))
    except ConsentError as error:
        draw.alert(str(error), kind="error")
        return
    if faults := overspent(play, payers, money):
        draw.alert(*faults, kind="error")
        return
    outcome = judge_play(profile, c, price, play.totals, veto.everyone)
    if asked:
        draw.alert(*outcome_sentences(profile, veto, outcome, money))
        if outcome.deviation:
            draw.pictures("deviation", Strip(profile, c, outcome.deviation, None, money))
    rows = [
        (
            name,
            money.number(play.totals.get(d, 0)),
            money.number(price),
            "✓ Survives" if d in outcome.survivors else "✕ Out",
        )
        for d, name in enumerate(profile.options)
    ]
    draw.table(
        Table("What survives", ("Option", money.unit, "Price", "In this play"), rows), most=12
    )


def _amounts(
    typed: dict[tuple[int, int], str], payers: list[str], profile: Profile, money: Money
) -> dict[tuple[int, int], Fraction]:
    amounts = {}
    for (payer, d), text in typed.items():
        place = f"The amount of {payers[payer]} on {profile.options[d]}"
        amounts[payer, d] = read_number(text.strip() or "0", place) / money.coin
        if amounts[payer, d] < 0:
            raise ConsentError(f"{place} is below 0. Coins cannot be taken off an option.")
    return amounts
