"""A job that a page waits for: its progress, and Stop.

Streamlit ends a run when its visitor leaves or asks for something else, at the next touch of the
session. The watcher touches it, so the job ends then too.
"""

import time
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from itertools import count
from typing import Any

import streamlit as st

from consent_core import jobs
from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import msg, tr
from pages.parts import draw

_QUIET_SECONDS, _EVERY = 0.7, 0.25


class _Watcher:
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
        """Draw the box with its Stop button, and return the place for its bar."""
        key, stop = (
            f"cc-job-{next(self._numbers)}",
            partial(st.session_state.update, {"stop-jobs": True}),
        )
        with self.box.container(key=key, horizontal=True, vertical_alignment="center"):
            bar = st.empty()
            st.button(tr("job-stop"), f"stop-{key}", on_click=stop)
        return bar


@contextmanager
def watched() -> Iterator[None]:
    """Show the jobs of a part of the page, and what stops it."""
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
