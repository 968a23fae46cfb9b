"""Build your own coalition."""

from functools import partial

import numpy as np
import streamlit as st

from consent_core.render.bars import coin_bars
from consent_core.render.strip import Strip
from consent_core.rules import Decision, Verdict, veto_stage
from consent_core.solve.coalition import coalition_of
from consent_core.views.groups import ballot_kinds, kind_name
from consent_core.views.money import Money
from consent_core.views.veto import coalition_notation, trial
from pages.parts import draw
from pages.parts.state import bound, per_visit, session

_PAGE = 6


def show(decision: Decision, verdict: Verdict) -> None:
    """Tick ballots, and watch the group's coins against what it must buy."""
    profile, c, veto = decision.profile, verdict.column, veto_stage(verdict.evidence)
    assert veto is not None
    kinds = ballot_kinds(profile)
    key = f"build-{kinds.fingerprint(profile)}-{c}-{veto.everyone}"
    chosen = per_visit(key, dict[int, int])
    may_join = ~profile.accepts[kinds.first, c] | veto.everyone
    order = np.lexsort((-kinds.voters, ~may_join)).tolist()

    def take_strongest() -> None:
        voters = kinds.tally(veto.coalition.rows, veto.coalition.counts)
        chosen.clear()
        chosen.update({kind: int(voters[kind]) for kind in np.flatnonzero(voters).tolist()})

    def tick(kind: int, ticked: bool) -> None:
        chosen[kind] = int(kinds.voters[kind]) * ticked

    left, right = st.columns([2, 3], gap="medium")
    with left:
        pages = -(-len(order) // _PAGE)
        page = (
            st.number_input(f"Page of ballots, out of {pages:,}", 1, pages, key=f"{key}-page")
            if pages > 1
            else 1
        )
        for kind in order[(page - 1) * _PAGE :][:_PAGE]:
            name, voters = kind_name(profile, kinds, kind), int(kinds.voters[kind])
            if not may_join[kind]:
                draw.small(
                    f"{name} cannot join: nobody may help to block an option that they accept."
                )
                continue
            inside = chosen.get(kind, 0)
            st.checkbox(
                draw.label(name),
                wrap=True,
                **bound(f"{key}-{kind}", inside > 0, partial(tick, kind)),
            )
            if inside and voters > 1:
                part = bound(f"{key}-{kind}-part", inside, partial(chosen.__setitem__, kind))
                st.slider(
                    draw.label(f"How many of the {name}"),
                    1,
                    voters,
                    label_visibility="collapsed",
                    **part,
                )
        with st.container(horizontal=True):
            st.button(
                "Take the strongest group",
                on_click=take_strongest,
                disabled=not veto.coalition.size,
            )
            st.button("Clear", on_click=chosen.clear)
    group = coalition_of(profile, c, kinds.spread(profile, chosen))
    money = Money(len(profile.options), veto.price, session().notation)
    with right:
        exact = [coalition_notation(profile, group, money)] * (money.notation and group.size > 0)
        draw.heading(*trial(profile, veto, group, money), *exact, level=2)
        draw.pictures("built-bars", coin_bars(group, money))
    draw.pictures("built", Strip(profile, c, group, None, money))
