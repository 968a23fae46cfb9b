"""Where is consent when the options form a plane?"""

import streamlit as st

from consent_core.figures import plane
from consent_core.reasons.groups import member_word
from consent_core.reasons.plane import budget_sentence, group_sentences, point_reason
from consent_core.rules import RULES
from consent_core.space.files import presets
from consent_core.space.point import PLANE_RULES, PointVerdict, group_at, judge_point
from consent_core.wording import counted
from pages.parts import draw, pickers
from pages.parts.map import canvas, forms
from pages.parts.map.board import board
from pages.parts.state import bound, desk

VIEWS = ("Consent", "Veto strength", "Budget", "Two rules")

state, here = desk(), board()
scene, preset = here.scene, here.preset
story = next((each.story for each in presets().values() if each.scene.title == scene.title), "")
title = (scene.title or "Your scene") + ", edited" * bool(story and not preset)
here.publish()
rule = state.rule if state.rule in PLANE_RULES else RULES["dvc"]
draw.alert(state.trouble, kind="error")
draw.small(f"{title} · {counted(scene.n, 'voter')} · {rule.title_at(state.value(rule))}")
pickers.rule_picker(PLANE_RULES)
if rule is not state.rule:
    draw.alert(f"{state.rule.title} needs a list of options, so this shows the {rule.title}.")

verdict = judge_point(scene, here.point, rule, state.value(rule))
ticked = [i for i in here.ticked if i in verdict.eligible]
group = group_at(scene, here.point, ticked) if ticked else verdict.group
view = st.session_state.get("map-view") or VIEWS[0]
judged = [verdict]


def consent(of: PointVerdict, filled: bool = True) -> plane.Layer:
    return plane.consent_layer(scene, canvas.field(of.rule.everyone), of.rule, of.value, filled)


def tell(of: PointVerdict, level: int) -> None:
    told = point_reason(of, state.notation)
    draw.heading(told.headline, " ".join(told.sentences), level=level, small=" ".join(told.notes))


def try_a_group() -> None:
    assert verdict.price is not None
    st.multiselect(
        f"Try any group of {member_word(rule)}s",
        verdict.eligible,
        format_func=scene.voter_name,
        placeholder="Tick voters",
        **bound("ticked", ticked, lambda members: setattr(here, "ticked", members)),
    )
    draw.alert(*group_sentences(scene, group, verdict.price) * bool(ticked))


left, right = st.columns(2, gap="medium")
with left:
    if view == "Two rules":
        draw.heading(rule.title_at(verdict.value), level=3)
    if view == "Veto strength":
        layers = [*plane.heat_layers(scene, canvas.field(False)), consent(verdict, filled=False)]
        canvas.show("map", verdict, group, layers, False)
    elif view == "Budget":
        canvas.show("map", verdict, group, plane.budget_layers(verdict), True)
    else:
        canvas.show(
            "map",
            verdict,
            group,
            [consent(verdict)],
            bool(rule.price) and view == "Consent",
        )
    draw.small(
        "Drag the point or a voter. Regions are measured on a grid; the point itself is not."
    )
    progress = st.container()
with right:
    if view == "Two rules":
        others = [each.id for each in PLANE_RULES if each is not rule]
        place = st.container()
        other = RULES[
            st.selectbox(
                "Beside it",
                others,
                others.index("dvc" if "dvc" in others else "awvc"),
                lambda key: RULES[key].title_at(state.value(RULES[key])),
            )
        ]
        judged.append(judge_point(scene, here.point, other, state.value(other)))
        with place:
            draw.heading(other.title_at(judged[1].value), level=3)
            canvas.show("beside", judged[1], judged[1].group, [consent(judged[1])], False)
        tell(judged[1], 3)
        with left:
            tell(verdict, 3)
    else:
        tell(verdict, 1)
        draw.pictures("areas", plane.area_bars(group, verdict.price))
    st.segmented_control(
        "Show", VIEWS, default=VIEWS[0], required=True, key="map-view", label_visibility="collapsed"
    )
    if view == "Budget":
        draw.say(budget_sentence(verdict))
    elif view == "Veto strength":
        draw.say(
            "Darker points survive a stronger veto. Under the adjustable veto, the outline follows the slider."
        )
    elif view == "Consent" and rule.price and verdict.eligible:
        try_a_group()
    with st.container(horizontal=True, vertical_alignment="bottom", key="backstage-scene"):
        st.selectbox(
            "Scene",
            presets(),
            index=None,
            format_func=lambda key: presets()[key].scene.title,
            placeholder="Your own",
            width=300,
            **bound("preset", preset or None, lambda key: here.load_preset(key) if key else None),
        )
        st.button("Undo", on_click=here.undo, disabled=not here.earlier, icon=":material/undo:")
    draw.small(story)
    draw.alert(here.mistake * (not here.typed), kind="error")

draw.sections(
    "map-section",
    {
        "In words": lambda: draw.table(plane.voter_table(verdict), "voters", 12),
        "Edit the voters": forms.voters,
        "Outline": forms.outline,
        "Pin sites": forms.sites,
        "Save and load": forms.files,
        "Export": lambda: draw.chart(plane.plane_chart(verdict, consent(verdict)), "plane"),
    },
)
draw.alert(here.mistake * here.typed, kind="error")
with progress:
    for each in judged:
        canvas.refine(each.rule.everyone)
