"""What work can ask and tell while it runs. Outside a job and a deadline, none of it does anything."""

import math
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_deadline = ContextVar("deadline", default=math.inf)
listener = ContextVar[Callable[[str, object], None] | None]("listener", default=None)


class OutOfTime(Exception):
    """Whoever has set the deadline catches this, and shows what is proved."""


@contextmanager
def within(seconds: float) -> Iterator[None]:
    """Set a deadline. An earlier one that is set already holds."""
    token = _deadline.set(min(_deadline.get(), time.monotonic() + seconds))
    try:
        yield
    finally:
        _deadline.reset(token)


def time_left() -> float:
    """Seconds until the deadline."""
    return max(0.0, _deadline.get() - time.monotonic())


def check_time() -> None:
    """Raise :class:`OutOfTime` once the deadline has passed."""
    if not time_left():
        raise OutOfTime


def progress(part: float) -> None:
    """Say how much of the job is done, from 0 to 1."""
    if tell := listener.get():
        tell("progress", part)


def keep(result: object) -> None:
    """Say what the job's result is to be, should its deadline come before the next."""
    if tell := listener.get():
        tell("kept", result)
