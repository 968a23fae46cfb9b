"""The functions through which all text reaches the page. None of them reads users' text as markup."""

import mimetypes
import secrets
from base64 import b64encode
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from typing import Any, Literal

import streamlit as st
from streamlit.components.v2 import component as register

from consent_core.assets import LIBRARIES, script_text
from consent_core.engine.model.message import Text, templates, tr
from consent_core.screens.why.details import Drawing, figure_html
from consent_core.ui.chart import Chart
from consent_core.ui.style import isolated
from consent_core.ui.table import Table
from consent_core.ui.templates import label, paragraphs
from pages.parts.adapter import Callback, listening, per_visit, remembered, session, tabs

__all__ = ["label"]


def _block(inner: str, kind: str = "", role: str = "") -> None:
    if inner:
        st.html(f'<div class="cc-text {kind}"{role and f" role={role}"}>{inner}</div>')


def heading(text: Text, *texts: Text, level: int = 1, small: Text = "") -> None:
    """Show a heading, the paragraphs under it, and a line of small print."""
    title = paragraphs([text], tag=f"h{level}")
    _block(title + paragraphs(texts) + paragraphs([small], "cc-small"))


def say(*texts: Text, kind: str = "") -> None:
    """Show paragraphs."""
    _block(paragraphs(texts, kind))


small = partial(say, kind="cc-small")


def alert(*texts: Text, kind: Literal["info", "warning", "error", "success"] = "info") -> None:
    """Show paragraphs that must be noticed."""
    _block(paragraphs(texts), f"cc-alert {kind}", "alert" if kind == "error" else "status")


def component(name: str, *libraries: str) -> Callable[..., Any]:
    """Register one of our components, with the scripts that it builds on."""
    script = script_text(*libraries, name)
    return register(f"consent_{name}", html="<div></div>", js=script, isolate_styles=False)


def markup(
    html: str,
    key: str,
    act: Callable[[str], None] | None = None,
    script: str = "markup",
    **more: str,
) -> None:
    """Show markup, and pass each action that a control in it names to ``act``."""
    answered = f"{key}-answered"

    def acted(actions: list[tuple[int, object]]) -> None:
        for serial, action in actions:
            if act and serial > st.session_state.get(answered, 0):
                st.session_state[answered] = serial
                act(str(action))

    data = {"html": str(html), "answered": st.session_state.get(answered), **more}
    component(script, *LIBRARIES[script])(data=data, **listening(key, "actions", acted))


def pictures(key: str, *shown: Drawing | None) -> None:
    """Show pictures in a wide and a narrow layout, of which the style sheet picks the one that fits."""
    if any(shown):
        markup(figure_html([picture for picture in shown if picture]), key)


def offer_saving() -> None:
    """Add the save buttons to every picture. A saved picture of hypothetical ballots is labelled as such."""
    name = session().file_name(session().page or "start")
    data = {"words": templates("saving"), "marks": [session().mark], "name": name}
    component("saving", "dom", "tracing", "figures")(data=data, key="saving")


def save(
    text: Text,
    content: Callable[[], str | bytes],
    name: str,
    quiet: bool = False,
    marked: bool = True,
    key: str = "",
) -> None:
    """Show a download button. Its ``key``, by default its message's id, must outlast a rerun.

    The file is made in the run that follows the click. Streamlit's own button would miss what has
    just been typed beside it.
    """
    key = f"save-{key or getattr(text, 'id', text)}"
    waiting = per_visit("downloads", dict[str, dict[str, str]])
    kind: Literal["tertiary", "secondary"] = "tertiary" if quiet else "secondary"
    if st.button(str(text), key=key, type=kind, icon=":material/download:"):
        made = content()
        waiting[key] = {
            "id": secrets.token_hex(8),
            "name": session().file_name(name) if marked else name,
            "type": mimetypes.guess_type(name)[0] or "application/octet-stream",
            "content": b64encode(made.encode() if isinstance(made, str) else made).decode(),
        }
    if key in waiting:
        with st.container(key=f"cc-hidden-{key}"):
            done = Callback(waiting.pop, key, None)
            component("download")(data=waiting[key], key=f"{key}-file", on_done_change=done)


def table(shown: Table, key: str = "", most: int = 30) -> None:
    """Show a table; with a key, also its downloads, which hold every row."""
    st.html(shown.html(most))
    if key:
        downloads(shown, key)


def downloads(shown: Table, key: str) -> None:
    """Show CSV and LaTeX download buttons for a table. If the ballots are hypothetical, a last row says so."""
    if session().mark:
        remark = (session().mark, *[""] * (len(shown.head) - 1))
        shown = replace(shown, rows=[*shown.rows, remark])
    with st.container(horizontal=True, key=f"backstage-{key}"):
        save("CSV", shown.csv, f"{key}.csv", quiet=True, key=f"{key}-csv")
        save("LaTeX", shown.latex, f"{key}.tex", quiet=True, key=f"{key}-tex")


def chart(shown: Chart, key: str, note: Text = "", level: int = 2, folded: bool = True) -> None:
    """Show a chart under its title. With ``folded``, a toggle shows its data as a table."""
    title = isolated(str(shown.title))
    data = {"spec": shown.spec, "title": title, "note": str(note), "level": level}
    component("plot", "dom", "plotting")(data=data, key=key)
    if folded and st.toggle(tr("frame-as-table"), **remembered(f"{key}-as-table", False)):
        table(shown.table, key)


def sections(
    key: str, views: Mapping[str, Callable[[], None]], ids: str, closed: bool = False
) -> None:
    """Show tabs, and compute only the open one. The page's link records which that is.

    ``views`` maps each slug in a link to the function that draws its tab, whose label is the message
    ``{ids}-{slug}``. With ``closed``, nothing is shown until the link names a tab.
    """
    place = session().place()
    if closed and "view" not in place:
        return
    labels = {slug: tr(f"{ids}-{slug}") for slug in views}
    shown = tabs(key, labels, place.get("view", ""))
    for (slug, view), tab in zip(views.items(), shown, strict=True):
        if tab.open:
            place["view"] = slug
            with tab:
                view()
