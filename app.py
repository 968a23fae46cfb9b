"""Collective Consent Explorer. Start it with ``consent``, or with ``streamlit run app.py``."""

import gc
import logging
import threading
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

import streamlit as st
from starlette.middleware import Middleware

from consent_core.assets import ASSETS
from consent_core.engine.model.message import tr
from consent_core.jobs import start_serving, stop
from consent_core.rooms.storage.store import keep_sweeping
from consent_core.rooms.voting.routes import ROUTES
from consent_core.screens.map.drag_preview import DRAFTS
from consent_core.screens.why.screen import preview_html
from consent_core.session.prefetch import PREFETCH_ROUTE
from consent_core.session.visits import keep_tidy
from consent_core.ui.server import HEADINGS_FONT, Shell, with_base
from pages.parts import draw, frame, navigation
from pages.parts.adapter import begin_visit, session, stop_address_lookups


def main() -> None:
    """Draw the page that a visitor has asked for. Streamlit calls this after every click."""
    with begin_visit().running():
        frame.adopt_language()
        draw_page()


def draw_page() -> None:
    """Draw the frame, and the current page in it."""
    # Set the icon first, or else Streamlit fetches the page's own icon from a font host.
    st.set_page_config(
        page_icon=str(ASSETS / "icon.svg"),
        layout="wide",
        initial_sidebar_state="collapsed" if frame.presenting() else 200,
    )
    page = navigation.current_page()
    frame.restore_link(page.url_path)
    session().refresh()
    session().begin(page.url_path)
    frame.apply_styles()
    slot = st.container(key="cc-hidden")
    with frame.watching_jobs():
        if session().awaited:
            draw.say(tr("frame-fetching"))
        else:
            page.run()
    session().mistake = None
    frame.sidebar(page.url_path)
    if session().presenting:
        frame.presenter(page.url_path)
    with slot:
        frame.publish_link(page.url_path)
        draw.offer_saving()
        for work in session().afterwards:
            work()


def apologise(error: Exception) -> bool:
    """Show a plain message in place of a traceback, which goes to the server's log."""
    logging.getLogger(__name__).error("A page failed", exc_info=error)
    st.error(tr("frame-fault"))
    return True


@asynccontextmanager
async def lifespan(_: object) -> AsyncIterator[None]:
    """Bring the rooms' database up to date at the start, and end all workers with the server."""
    # Each run makes many short-lived objects. At the default thresholds, GC takes a tenth of a click's time.
    gc.freeze()
    gc.set_threshold(20_000, 10, 10)
    stop_address_lookups()
    start_serving()
    ended = threading.Event()
    for chore in (keep_sweeping, keep_tidy):
        threading.Thread(target=chore, args=(ended,), daemon=True).start()
    yield
    ended.set()
    stop()


_ROUTES = [*ROUTES, PREFETCH_ROUTE, DRAFTS, *HEADINGS_FONT]
app = st.App(
    main,
    routes=with_base(st.get_option("server.baseUrlPath"), _ROUTES),
    lifespan=lifespan,
    middleware=[Middleware(Shell, navigation.PATHS, preview_html)],
    on_script_error=apologise,
)
