"""Collective Consent Explorer. Start it with ``consent``, or with ``streamlit run app.py``."""

import gc
import logging
import threading
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress

import streamlit as st
from starlette.middleware import Middleware

from consent_core import workers
from consent_core.assets import ASSETS
from consent_core.model.errors import ConsentError
from consent_core.model.message import tr
from consent_core.rooms.store import open_at_start
from consent_core.rooms.web import ROUTES
from consent_core.server import PLOTLY, ServerHint, with_base
from consent_core.workspace.ahead import AHEAD
from consent_core.workspace.drafts import DRAFTS
from consent_core.workspace.visits import keep_tidy
from pages.parts import address, draw, frame, jobs, language, navigation
from pages.parts.state import session, visit_values


def main() -> None:
    """One run of a visit."""
    with address.resume().running(visit_values):
        language.adopt()
        draw_page()


def draw_page() -> None:
    """The frame, and the current page in it."""
    # The icon comes first, or else the page's own is fetched from a font host.
    st.set_page_config(
        page_icon=str(ASSETS / "icon.svg"),
        layout="wide",
        initial_sidebar_state="collapsed" if address.presenting() else 200,
    )
    page = navigation.current_page()
    address.restore(page.url_path)
    session().refresh()
    session().begin(page.url_path)
    frame.apply_styles()
    slot = st.container(key="cc-hidden")
    with jobs.watched():
        if session().awaited:
            draw.say(tr("frame-fetching"))
        else:
            page.run()
    frame.sidebar(page.url_path)
    # The page stands without these jobs: a map stays rough, and says so.
    with slot, suppress(ConsentError):
        address.publish(page.url_path)
        draw.offer_saving()
        for work in session().afterwards:
            work()


def apologise(error: Exception) -> bool:
    """A room never sees a traceback. The server's log gets it."""
    logging.getLogger(__name__).error("A page failed", exc_info=error)
    st.error(tr("frame-fault"))
    return True


@asynccontextmanager
async def lifespan(_: object) -> AsyncIterator[None]:
    """The rooms' database is brought up to date, and no worker outlives the server."""
    # Each run makes many short-lived objects. At the default, collecting takes a tenth of a click.
    gc.freeze()
    gc.set_threshold(20_000, 10, 10)
    open_at_start()
    workers.start_serving()
    threading.Thread(target=keep_tidy, args=(ended := threading.Event(),), daemon=True).start()
    yield
    ended.set()
    workers.stop()


app = st.App(
    main,
    routes=with_base(st.get_option("server.baseUrlPath"), [*ROUTES, AHEAD, DRAFTS, PLOTLY]),
    lifespan=lifespan,
    middleware=[Middleware(ServerHint, navigation.PATHS)],
    on_script_error=apologise,
)
