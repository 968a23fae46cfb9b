"""A progress bar for any command that takes long. It shows only on a terminal."""

import io
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout
from typing import cast

from consent_core.engine.model.message import tr
from consent_core.engine.progress import listener

_QUIET_SECONDS = 1.0


@contextmanager
def showing_progress() -> Iterator[None]:
    """Show what the work reports to ``progress``. Its output waits until the bar has gone."""
    if not sys.stderr.isatty():
        yield
        return
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TaskProgressColumn, TimeElapsedColumn

    columns = tr("command-working"), BarColumn(), TaskProgressColumn(), TimeElapsedColumn()
    bar = Progress(
        *columns, console=Console(file=sys.stderr), transient=True, redirect_stdout=False
    )
    task, timer = bar.add_task("", total=None), threading.Timer(_QUIET_SECONDS, bar.start)

    def heard(kind: str, part: object) -> None:
        if kind == "progress":  # A bar that is full would stop its clock, although more may follow.
            bar.update(task, total=1.001, completed=cast(float, part))

    token = listener.set(heard)
    held = io.StringIO()
    vars(held)["isatty"] = sys.stdout.isatty
    timer.start()
    try:
        with redirect_stdout(held):
            yield
    finally:
        timer.cancel()
        timer.join()
        if bar.live.is_started:
            bar.stop()
        listener.reset(token)
        sys.stdout.write(held.getvalue())
