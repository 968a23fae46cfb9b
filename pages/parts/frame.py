"""What stands around every page: the language, the address bar, styles, switches, jobs, and what is in use.

The address bar is read once when a visit starts, and rewritten after every change.
"""

import time
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from itertools import count
from typing import Any
from urllib.parse import urlencode, urlsplit

import streamlit as st

from consent_core import jobs, locales
from consent_core.assets import app_styles, style_text
from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import msg, tr
from consent_core.explanation.warnings import estimated, standing_warnings
from consent_core.rooms.storage.store import store
from consent_core.screens.why.argument import ARGUMENT, arguable
from consent_core.session.link import TOO_LARGE, as_json, what_it_holds
from consent_core.session.workspace import RoomRound
from consent_core.ui.server import Shell
from consent_core.ui.templates import fill
from pages.parts import acting, draw, navigation, widgets
from pages.parts.adapter import (
    Callback,
    bound_to,
    forget_stale_query,
    is_in_a_run,
    listening,
    per_visit,
    session,
    visit,
)
from pages.parts.map_forms import map_state
from pages.parts.room.shared import room_visit


def _language() -> dict[str, str]:
    """Return the visit's language state. It starts from the link, or else the cookie, or else the browser."""

    def first() -> dict[str, str]:
        asked, context = st.query_params.get("lang", ""), st.context
        wishes = (context.cookies.get(locales.COOKIE), context.headers.get("accept-language"))
        code = locales.preferred(asked, *(each for each in wishes if isinstance(each, str)))
        return {"code": code, "link": code if asked == code else "", "cookie": ""}

    return per_visit("language", first)


def _of_this_thread() -> str:
    """Look the language up for callbacks and fragments, which run without the top of the page."""
    return _language()["code"] if is_in_a_run() else locales.ENGLISH


def adopt_language() -> None:
    """Use the visitor's language for the rest of this run."""
    locales.language.otherwise = _of_this_thread
    locales.language.set(_language()["code"])


def _language_box() -> None:
    """Show a box that names each language in its own words."""
    chosen = _language()

    def change(code: str) -> None:
        chosen.update(code=code, cookie=code, link=chosen["link"] and code)

    label, names, code = tr("frame-language"), locales.names(), chosen["code"]
    widgets.select(label, names, code, change, "language-box", label_visibility="collapsed")


def presenting() -> bool:
    """Say whether the Presenting switch is on, even before the session has been restored."""
    if "session" in visit().values:
        return session().presenting
    return st.query_params.get("presenting") == "1"


def restore_link(path: str) -> None:
    """Set the session from the link that opened this visit, or from that of a dropped visit."""
    values = visit().values
    if "session" not in values:
        was_dropped = "link-of-dropped" in values
        session().restore(path, values.pop("link-of-dropped", None) or st.query_params.to_dict())
        if was_dropped:
            session().trouble = session().trouble or msg("job-dropped")


def publish_link(path: str) -> None:
    """Write the state into the address bar, so that a reload or a copied link keeps it."""
    state, spoken = session(), _language() | {"name": locales.COOKIE}
    query = state.query(path) | ({"lang": spoken["link"]} if spoken["link"] else {})
    forget_stale_query(query)
    data = {
        "query": urlencode(query),
        "page": path,
        "language": spoken,
        "tried": repr([state.to_undo, state.to_redo]) if path == "why" else state.top or None,
        "opened": str(state.opened),
        "visit": visit().note_link(query),
    }
    draw.component("address", "clicks")(data=data, key="address")
    if asked := state.for_browser(query):
        # A change of page can lose the answer, so each page asks again.
        asked["asker"] = f"{id(state)} {path}"
        draw.component("kept")(data=asked, **listening("kept", "answer", _answered))


def _answered(answer: tuple[object, object]) -> None:
    name, content = answer
    session().from_browser(str(name), content)


def apply_styles() -> None:
    """Load the styles that the page's shell lacks, and have them follow the theme."""
    with st.container(key="cc-hidden-theme"):
        draw.component("theme")(key="theme")
    presenting = session().presenting
    if not Shell.has_styled:
        st.html(f"<style>{app_styles(presenting)}</style>")
    elif presenting:
        st.html(f"<style>{style_text('presenting')}</style>")


def sidebar(path: str) -> None:
    """Show the sidebar, with the switches that apply to every page."""
    state = session()
    with st.sidebar:
        for switch in ("notation", "presenting", "names"):
            if switch != "names" or state.has_private_names:
                st.toggle(tr(f"frame-{switch}"), **bound_to(state, switch))
        pressed = not state.presenting and st.button(tr("frame-share"), icon=":material/link:")
        _language_box()
    if pressed or state.is_sharing:
        state.is_sharing = False
        st.dialog(tr("frame-share-title"))(_share)(path)


def _share(path: str) -> None:
    state, query = session(), session().query(path)
    query.pop("names", None)  # Only whoever loaded the names needs to hear that they were left out.
    url = str(st.context.url or "").partition("?")[0]
    if query.get("scene" if path == "map" else "ballots") == TOO_LARGE:
        draw.alert(msg("frame-share-too-much"), kind="warning")
    else:
        st.code(f"{url}?{urlencode(query)}", language=None)
        draw.say(*what_it_holds(state, query))
        if urlsplit(url).hostname in ("localhost", "127.0.0.1", "::1"):
            draw.alert(msg("frame-share-local"))
    if path == "map":
        scene = map_state().file_text
        draw.save(msg("frame-share-scene"), scene, "shared-scene.json", marked=False)
    else:
        ballots = partial(as_json, state.ballots)
        draw.save(msg("frame-share-ballots"), ballots, "shared-ballots.json")


def in_use() -> None:
    """Show which ballots are in use and whether they are hypothetical, with Undo and Redo.

    This always takes one row, so that a picture does not move under the finger that has changed it.
    """
    state = session()
    profile, state.on_show = state.profile, True
    draw.alert(state.trouble, kind="error")
    with widgets.line(key="cc-in-use"):
        if state.mark:
            draw.alert(state.mark, kind="warning")
        else:
            draw.small(" · ".join(map(str, state.in_use)))
        for key, offered, action in (
            ("frame-keep", state.state.tried and not state.room, state.keep_hypothetical),
            ("frame-back-to-real", state.state.tried, state.drop_hypothetical),
            ("frame-unshelve", state.state.shelved, state.unshelve),
        ):
            if offered:
                st.button(tr(key), key, on_click=Callback(action), type="tertiary")
        if not state.presenting:
            widgets.undo_redo(state, "ballots")
        if state.room:
            _follow_room()
    with st.container():
        draw.small(*state.conventions, estimated(profile) or "")
        if profile.source.agreed or profile.source.warnings:
            draw.alert(*standing_warnings(state.decision()), kind="warning")


@st.fragment(run_every=3)
def _follow_room() -> None:
    """Redraw the page when a note is unticked or the room is deleted."""
    if session().refresh():
        st.rerun()


_QUIET_SECONDS, _EVERY = 0.7, 0.25


class _Watcher:
    """Shows the progress of a job that a page waits for, with a Stop button.

    Streamlit ends a run when its visitor leaves or asks for something else, at the next touch of the
    session. The watcher touches it, so the job ends then too.
    """

    def __init__(self) -> None:
        self.is_stopped = st.session_state.pop("stop-jobs", False)
        self.box, self._drawn = st.empty(), 0.0
        self._bar: Any = None
        self._numbers = count()

    def __call__(self, job: jobs.Job[Any]) -> None:
        if self.is_stopped or "stop-jobs" in st.session_state:
            raise jobs.Stopped(msg("job-stopped"))
        now = time.monotonic()
        if job.is_done and self._bar:
            self.box.empty()
            self._bar = None
        elif not job.is_done and now - job.born > _QUIET_SECONDS and now - self._drawn > _EVERY:
            self._drawn, self._bar = now, self._bar or self._draw_box()
            key = "job-waiting" if job.is_waiting else "job-working"
            self._bar.progress(job.part or 0.0, tr(key, seconds=int(now - job.born)))

    def _draw_box(self) -> Any:
        """Draw the box with its Stop button, and return the placeholder for its progress bar."""
        key = f"cc-job-{next(self._numbers)}"
        stop = partial(st.session_state.update, {"stop-jobs": True})
        with self.box.container(key=key, horizontal=True, vertical_alignment="center"):
            bar = st.empty()
            st.button(tr("job-stop"), f"stop-{key}", on_click=stop)
        return bar


@contextmanager
def watching_jobs() -> Iterator[None]:
    """Within the block, show the progress of jobs, and any error or Stop that interrupts the page."""
    with st.container(key="cc-jobs"):
        watcher = _Watcher()
    can_go_on = False
    try:
        with jobs.watched(watcher):
            yield
    except jobs.Stopped:  # The page itself needs that work, and no button of its own starts it.
        can_go_on = True
    except ConsentError as error:
        draw.alert(error.message, kind="error")
    if not watcher.is_stopped:
        watcher.box.empty()
        return
    with watcher.box.container(key="cc-job-stopped", horizontal=True, vertical_alignment="center"):
        draw.say(msg("job-stopped"))
        st.button(tr("job-again" if can_go_on else "job-seen"), "job-again")


_STOPS = ("room", "why", ARGUMENT, "budget-game", "veto-power", "map")


def _take_the_rooms_ballots() -> None:
    """Load the round that the Room page shows, unless it is on a map, not revealed or secret."""
    room, state = room_visit().room(), session()
    if room is None or room.procedure.scene:
        return
    number = room_visit().round_shown(room)
    which = room.code, room.ticket, number
    is_shown = number in room.revealed and not store().round(*which).withheld
    if is_shown and state.room != RoomRound(*which):
        state.open_room(*which)


def _go(here: str, stop: str) -> None:
    if here == "room":
        _take_the_rooms_ballots()
    session().move_to("why", {"view": ARGUMENT} if stop == ARGUMENT else {})
    navigation.go("why" if stop == ARGUMENT else stop)


def presenter(path: str) -> None:
    """Draw the presenter's navigation strip. Number keys jump to its stops, and a clicker goes to the next."""
    state = session()
    here = ARGUMENT if path == "why" and state.place().get("view") == ARGUMENT else path
    labels = {stop: f"frame-page-{stop}" for stop in _STOPS} | {ARGUMENT: "why-this-rule"}
    # The pages next to the argument have judged the ballots already, so this check costs nothing.
    is_neighbour = path in ("why", "budget-game") and state.on_show
    if is_neighbour and not arguable(state.selection.decision, state.selection.verdict):
        del labels[ARGUMENT]
    strip = fill("presenter.html", labels=labels, every=_STOPS, here=here)
    acting.show(strip, "presenter", stop=partial(_go, here))
