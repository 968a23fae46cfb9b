"""Editing a scene by typing: voters, the outline, sites and files."""

from dataclasses import replace
from functools import partial

import streamlit as st

from consent_core.formats.text import decode
from consent_core.model.scene import Scene
from consent_core.spaces import edits
from consent_core.spaces.files import read_point, read_scene, scene_data, scene_from, write_scene
from consent_core.spaces.sites import NOTE, site_ballots
from pages.parts import draw, navigation
from pages.parts.grid import editable_rows
from pages.parts.map.map_state import map_state
from pages.parts.state import bound, session


def voters() -> None:
    """The voters as a table."""
    state, columns = map_state(), st.column_config
    editable_rows(
        "voters",
        lambda: state.scene,
        edits.voter_rows,
        {
            "name": columns.TextColumn("Name"),
            "count": columns.NumberColumn("Count", min_value=1, step=1),
            "likes": columns.SelectboxColumn("Likes options", options=(edits.NEAR, edits.TOWARDS)),
            "limit": columns.NumberColumn("Radius or threshold"),
        },
        lambda base, rows: state.change(partial(edits.with_rows, base, rows)),
    )
    draw.small(
        "A voter likes being near a point and accepts a radius around it, or likes going in a "
        "direction and accepts the points whose product with it reaches a threshold."
    )


def outline() -> None:
    """Pick a shape, or type corners."""
    state = map_state()
    with st.container(horizontal=True):
        for shape in edits.SHAPES:
            st.button(
                shape, on_click=state.change, args=(partial(edits.with_shape, state.scene, shape),)
            )
    corners = "\n".join(f"{x:.15g}, {y:.15g}" for x, y in state.scene.polygon)
    key = f"corners-{hash(corners)}"
    st.text_area("Corners of a convex polygon, in order, one a line", corners, key=key, height=150)
    st.button(
        "Use these corners",
        on_click=lambda: state.change(
            partial(edits.with_typed_outline, state.scene, st.session_state[key])
        ),
    )
    if len(state.scene.polygon) == 3:

        def name(text: str) -> None:
            names = [part for part in text.split(",") if part.strip()]
            state.change(
                lambda: scene_from(scene_data(state.scene) | {"shares": names}), shares=text
            )

        st.text_input(
            "The three budget shares, with commas between them",
            **bound("shares", state.refused.get("shares", ", ".join(state.scene.shares)), name),
        )


def sites() -> None:
    """Pin the point under a name, and send the pinned sites to Results."""
    state = map_state()
    pinned = state.scene.sites

    def pin() -> None:
        if "at" not in state.refused:  # Or the point before the mistake would be pinned.
            state.change(with_site)

    def with_site() -> Scene:
        data, name = scene_data(state.scene), st.session_state["site"] or f"Site {len(pinned) + 1}"
        return scene_from(data | {"sites": [*data["sites"], {"name": name, "at": state.point}]})

    def without(name: str) -> Scene:
        return replace(state.scene, sites=tuple(s for s in state.scene.sites if s[0] != name))

    def move(text: str) -> None:
        def moved() -> None:
            state.point = state.scene.inside(read_point(text, "The point"))

        state.attempt(moved, at=text)

    with st.container(horizontal=True, vertical_alignment="bottom"):
        at = state.refused.get("at", "{:.15g}, {:.15g}".format(*state.point))
        st.text_input("The point", width=160, **bound("at", at, move))
        st.text_input("Its name", key="site", placeholder=f"Site {len(pinned) + 1}", width=220)
        st.button("Pin it", on_click=pin)
        if st.button("Send the sites to Results", type="primary", disabled=not pinned):
            session().load(site_ballots(state.scene))
            navigation.go("results")
    with st.container(horizontal=True):
        for name, _ in pinned:
            rest = partial(without, name)
            st.button(
                draw.label(f"Unpin {name}"),
                key=f"unpin-{name}",
                on_click=state.change,
                args=(rest,),
            )
    draw.small(NOTE)


def files() -> None:
    """Save the scene, or load one."""
    state = map_state()

    def received() -> None:
        if file := st.session_state["scene-file"]:
            state.attempt(lambda: state.load(read_scene(decode(file.getvalue()))))

    draw.save("Save the scene", partial(write_scene, state.scene), "scene.json")
    st.file_uploader("Load a scene", key="scene-file", on_change=received)
