"""The one place where text meets the page. Nothing here reads users' text as markup."""

import mimetypes
import re
import secrets
from base64 import b64encode
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from html import escape
from typing import Any, Literal

import streamlit as st
from streamlit.components.v2 import component as register

from consent_core.assets import asset_text
from consent_core.model.message import Text, templates, tr
from consent_core.render.chart import Chart
from consent_core.render.evidence import Picture, figure_html
from consent_core.render.style import isolated
from consent_core.render.table import Table
from consent_core.views import warnings
from pages.parts.state import per_visit, remembered, session

# The first group is ordinary punctuation, which stays as it is for screen readers.
_SIGNS = re.compile(r"([,;?'%]|(?<=[^\W\d]|”)[.:](?= |$)|(?<=\w )>(?= \w))|[!-/:-@\[-`{-~]")


def label(text: Text) -> str:
    """Users' text for a widget's label, which Streamlit reads as Markdown.

    Backslashes stop Markdown itself. An invisible joiner stops arrows, emoji codes and links.
    """
    return _SIGNS.sub(lambda sign: sign[1] or f"\u2060\\{sign[0]}\u2060", str(text))


def _block(inner: str, kind: str = "", role: str = "") -> None:
    st.html(f'<div class="cc-text {kind}"{role and f" role={role}"}>{inner}</div>')


def _paragraphs(texts: Iterable[Text], attributes: str = "") -> str:
    return "".join(f"<p{attributes}>{escape(isolated(str(text)))}</p>" for text in texts if text)


def heading(text: Text, *paragraphs: Text, level: int = 1, small: Text = "") -> None:
    """A heading, the paragraphs under it, and a line of small print."""
    body = _paragraphs(paragraphs) + _paragraphs([small], ' class="cc-small"')
    _block(f"<h{level}>{escape(isolated(str(text)))}</h{level}>{body}")


def say(*paragraphs: Text) -> None:
    """Paragraphs."""
    if any(paragraphs):
        _block(_paragraphs(paragraphs))


def large(text: Text) -> None:
    """A few words for the back of the room."""
    _block(_paragraphs([text], ' class="cc-large"'))


def small(*paragraphs: Text) -> None:
    """Small print."""
    if any(paragraphs):
        _block(_paragraphs(paragraphs, ' class="cc-small"'))


def alert(*paragraphs: Text, kind: Literal["info", "warning", "error", "success"] = "info") -> None:
    """Paragraphs that must be noticed."""
    if any(paragraphs):
        _block(
            _paragraphs(paragraphs), f"cc-alert {kind}", "alert" if kind == "error" else "status"
        )


def component(name: str, *libraries: str) -> Callable[..., Any]:
    """One of our components in ``assets/components``, after the scripts that it builds on."""
    script = "\n".join(asset_text(file) for file in (*libraries, f"components/{name}.js"))
    return register(f"consent_{name}", html="<div></div>", js=script, isolate_styles=False)


def markup(html: str, key: str, act: Callable[[str], None] | None = None, **more: str) -> None:
    """Markup from ``consent_core.render``. Each action that a control in it names goes to ``act``."""
    answered = f"{key}-answered"

    def acted() -> None:
        for serial, action in st.session_state[key].get("actions") or ():
            if act and serial > st.session_state.get(answered, 0):
                st.session_state[answered] = serial
                act(str(action))

    data = {"html": str(html), "answered": st.session_state.get(answered), **more}
    libraries = (f"components/{name}.js" for name in ("morph", "gestures", "plotting"))
    component("markup", *libraries)(data=data, key=key, on_actions_change=acted)


def pictures(key: str, *shown: Picture | None) -> None:
    """Pictures in a wide and a narrow layout. The style sheet shows the one that fits."""
    if any(shown):
        markup(figure_html([picture for picture in shown if picture]), key)


def hypothetical() -> str:
    """The words that mark whatever is made from hypothetical ballots; "" for real ones."""
    return str((session().on_show and warnings.hypothetical(session().ballots)) or "")


def marked_name(name: str) -> str:
    """A download's file name, which says if the ballots in use are hypothetical."""
    return f"hypothetical-{name}" if hypothetical() else name


def offer_saving() -> None:
    """Give every figure its buttons. A saved picture of hypothetical ballots says that they are."""
    name = marked_name(session().page or "start")
    data = {"words": templates("saving"), "marks": [hypothetical()], "name": name}
    component("saving", "components/dom.js", "components/tracing.js")(data=data, key="saving")


def save(
    text: Text,
    content: Callable[[], str | bytes],
    name: str,
    quiet: bool = False,
    marked: bool = True,
    key: str = "",
) -> None:
    """A download button. Its ``key``, by default its message's id, must outlast a rerun.

    The file is made in the run that follows the click. Streamlit's own button would miss what has
    just been typed beside it.
    """
    key, waiting = (
        f"save-{key or getattr(text, 'id', text)}",
        st.session_state.setdefault("downloads", {}),
    )
    kind: Literal["tertiary", "secondary"] = "tertiary" if quiet else "secondary"
    if st.button(str(text), key=key, type=kind, icon=":material/download:"):
        with st.spinner(tr("frame-writing")):
            made = content()
        waiting[key] = {
            "id": secrets.token_hex(8),
            "name": marked_name(name) if marked else name,
            "type": mimetypes.guess_type(name)[0] or "application/octet-stream",
            "content": b64encode(made.encode() if isinstance(made, str) else made).decode(),
        }
    if key in waiting:
        with st.container(key=f"cc-hidden-{key}"):
            component("download")(
                data=waiting[key], key=f"{key}-file", on_done_change=lambda: waiting.pop(key, None)
            )


def table(shown: Table, key: str = "", most: int = 30) -> None:
    """A table; with a key, also its downloads, which hold every row."""
    st.html(shown.html(most))
    if key:
        downloads(shown, key)


def downloads(shown: Table, key: str) -> None:
    """A table as CSV and LaTeX. If the ballots are hypothetical, a last row says so."""
    if hypothetical():
        remark = (hypothetical(), *[""] * (len(shown.head) - 1))
        shown = replace(shown, rows=[*shown.rows, remark])
    with st.container(horizontal=True, key=f"backstage-{key}"):
        save("CSV", shown.csv, f"{key}.csv", quiet=True, key=f"{key}-csv")
        save("LaTeX", shown.latex, f"{key}.tex", quiet=True, key=f"{key}-tex")


def chart(shown: Chart, key: str, note: Text = "", level: int = 2, folded: bool = True) -> None:
    """A chart under its finding. A switch unfolds its table, unless the page shows that itself."""
    data = {
        "spec": shown.spec,
        "title": isolated(str(shown.title)),
        "note": str(note),
        "level": level,
    }
    component("plot", "components/dom.js", "components/plotting.js")(data=data, key=key)
    if folded and st.toggle(tr("frame-as-table"), **remembered(f"{key}-as-table", False)):
        table(shown.table, key)


def sections(
    key: str, views: Mapping[str, Callable[[], None]], ids: str, closed: bool = False
) -> None:
    """Tabs, of which only the open one is worked out. The page's link holds which.

    ``views`` goes by the slugs that links hold. A tab's label is the message ``{ids}-{slug}``.
    ``closed`` ones appear only once the link names one.
    """
    place = session().place(session().page)
    if closed and "view" not in place:
        return
    labels = {slug: tr(f"{ids}-{slug}") for slug in views}
    # Other tabs are a new widget, which must be told again which one is open.
    shown, now = per_visit("tabs", dict[str, object]), (labels, session().opened)
    if (key not in st.session_state or shown.get(key, now) != now) and place.get("view") in labels:
        st.session_state[key] = labels[place["view"]]
    shown[key] = now
    tabs = st.tabs(list(labels.values()), key=key, on_change="rerun")
    for (slug, view), tab in zip(views.items(), tabs, strict=True):
        if tab.open:
            place["view"] = slug
            with tab:
                view()
