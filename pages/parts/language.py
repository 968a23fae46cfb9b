"""The visitor's language: the link's, or what they once switched to, or their browser's."""

import streamlit as st

from consent_core import locales
from consent_core.engine.model.message import tr
from pages.parts import widgets
from pages.parts.adapter import is_in_a_run, per_visit


def _chosen() -> dict[str, str]:
    def first() -> dict[str, str]:
        asked, context = st.query_params.get("lang", ""), st.context
        wishes = (context.cookies.get(locales.COOKIE), context.headers.get("accept-language"))
        code = locales.preferred(asked, *(each for each in wishes if isinstance(each, str)))
        return {"code": code, "link": code if asked == code else "", "cookie": ""}

    return per_visit("language", first)


def _of_this_thread() -> str:
    """Look the language up for callbacks and fragments, which run without the top of the page."""
    return _chosen()["code"] if is_in_a_run() else locales.ENGLISH


def adopt() -> None:
    """Use the visitor's language for the rest of this run."""
    locales.language.otherwise = _of_this_thread
    locales.language.set(_chosen()["code"])


def for_browser() -> dict[str, str]:
    """Return the ``code`` in use, and what the ``link`` and the ``cookie`` are to hold, if anything."""
    return _chosen() | {"name": locales.COOKIE}


def switch() -> None:
    """Show a box that names each language in its own words."""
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
