"""The forms that edit a scene by typing: its voters, its outline, its sites and its file."""

from functools import partial
from typing import Any

import streamlit as st

from consent_core.engine.geometry.places import site_ballots
from consent_core.engine.model.message import tr
from consent_core.engine.model.scene import Scene, typed
from consent_core.screens.map import edits
from consent_core.screens.map.scene_history import SceneWorkspace
from consent_core.screens.map.screen import outline_html
from consent_core.screens.map.state import MapState
from pages.parts import acting, draw, navigation
from pages.parts.adapter import Callback, bound, per_visit, session, uploader
from pages.parts.widgets import Numbers, editable_rows


def map_state() -> SceneWorkspace:
    """Return this visitor's scene and point, which start as those of the page's link."""
    return per_visit("map_state", lambda: SceneWorkspace.from_link(session().place("map")))


def voters() -> None:
    """Show the voters as a table."""
    here, column = map_state(), st.column_config
    likes: dict[str, Any] = {"options": (edits.NEAR, edits.TOWARDS)}
    likes["format_func"] = lambda kind: tr(f"map-likes-{kind}")
    columns = {
        "name": column.TextColumn(tr("map-name")),
        "count": Numbers(tr("map-count")),
        "likes": column.SelectboxColumn(tr("map-likes"), **likes),
        "x": Numbers("x"),
        "y": Numbers("y"),
        "limit": Numbers(tr("map-limit")),
    }

    def take(base: Scene, rows: Any) -> None:
        here.change(lambda _: edits.with_rows(base, rows))

    editable_rows("voters", lambda: here.scene, edits.voter_rows, columns, take)
    draw.small(tr("map-voters-help"))


def outline() -> None:
    """Show the form that picks a shape for the outline, or takes typed corners."""
    here, shapes = map_state(), st.container(horizontal=True)
    for shape in edits.SHAPES:
        pick = partial(here.change, edits.with_shape, shape)
        shapes.button(tr(f"map-shape-{shape}"), key=f"shape-{shape}", on_click=Callback(pick))
    corners = "\n".join(map(typed, here.scene.polygon))
    key = f"corners-{hash(corners)}"
    st.text_area(tr("map-corners"), corners, key=key, height=150)
    use = Callback(lambda: here.change(edits.with_typed_outline, st.session_state[key]))
    st.button(tr("map-use-corners"), on_click=use)
    if len(here.scene.polygon) == 3:
        names = here.refused.get("shares", ", ".join(here.scene.shares))
        box = bound("shares", names, lambda text: here.change(edits.with_shares, text, shares=text))
        st.text_input(tr("map-shares"), **box)


def sites() -> None:
    """Show the form that pins the point as a named site, and sends the sites to Results."""
    here, scene = map_state(), map_state().scene
    with st.container(horizontal=True, vertical_alignment="bottom"):
        at = here.refused.get("at", typed(here.point))
        st.text_input(tr("scene-point"), width=160, **bound("at", at, here.move_point))
        default, can_vote = edits.next_site_name(scene), bool(scene.sites and scene.voters)
        st.text_input(tr("map-site"), key="site", placeholder=default, width=220)
        st.button(tr("map-pin"), on_click=Callback(lambda: here.pin(st.session_state["site"])))
        if st.button(tr("map-send-sites"), type="primary", disabled=not can_vote):
            session().load(site_ballots(scene))
            navigation.go("results")
    pinned = st.container(horizontal=True)
    for name, _ in scene.sites:
        unpin = Callback(partial(here.change, edits.without_site, name))
        pinned.button(draw.label(tr("map-unpin", name=name)), key=f"unpin-{name}", on_click=unpin)
    draw.small(tr("scene-sites-note"))


def files(visit: MapState) -> None:
    """Show the controls that save the scene, and load a scene or an outline."""

    def received(files: dict[str, bytes]) -> None:
        for content in files.values():
            map_state().load_file(content)

    draw.save(tr("map-save"), map_state().file_text, "scene.json", key="scene")
    if map_state().scene.origin and map_state().scene.voters and not map_state().slicing:
        draw.save(tr("map-save-region"), visit.region_file, "consent.geojson", key="region")
    uploader(tr("map-load"), "scene-file", received)
    if outline := visit.scenes.outline:
        shown = outline_html(outline, visit.scenes.is_hull_offered)
        acting.show(shown, "map-outline", **visit.actions)
