"""The visitor's language: the link's, or what they once switched to, or their browser's."""

import streamlit as st
from streamlit.runtime.scriptrunner import get_script_run_ctx

from consent_core import locales
from consent_core.model.message import tr
from pages.parts import widgets
from pages.parts.state import per_visit


def _chosen() -> dict[str, str]:
    def first() -> dict[str, str]:
        asked, context = st.query_params.get("lang", ""), st.context
        wishes = (context.cookies.get(locales.COOKIE), context.headers.get("accept-language"))
        code = locales.preferred(asked, *(each for each in wishes if isinstance(each, str)))
        return {"code": code, "link": code if asked == code else "", "cookie": ""}

    return per_visit("language", first)


def _of_this_thread() -> str:
    """Callbacks and fragments run without the page's top, and so must look the language up."""
    return _chosen()["code"] if get_script_run_ctx(suppress_warning=True) else locales.ENGLISH


def adopt() -> None:
    """Speak it for the rest of this run."""
    locales.language.otherwise = _of_this_thread
    locales.language.set(_chosen()["code"])


def for_browser() -> dict[str, str]:
    """The ``code`` in use, and what the ``link`` and the ``cookie`` are to hold, if anything."""
    return _chosen() | {"name": locales.COOKIE}


def switch() -> None:
    """A box that names each language in its own words."""
    chosen = _chosen()

    def change(code: str) -> None:
        chosen.update(code=code, cookie=code, link=chosen["link"] and code)

    widgets.select(
        tr("frame-language"),
        locales.names(),
        chosen["code"],
        change,
        "language-box",
        label_visibility="collapsed",
    )
