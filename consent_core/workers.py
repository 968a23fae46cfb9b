"""One small process pool for long work, so that a flow that holds the GIL stalls no visitor."""

import os
import threading
from collections.abc import Callable
from concurrent.futures import BrokenExecutor, Future
from functools import cache, partial
from typing import Any, ParamSpec, TypeVar

from consent_core import locales
from consent_core.model.errors import ConsentError
from consent_core.model.message import msg

P = ParamSpec("P")
T = TypeVar("T")

WORKERS = max(2, min(4, os.cpu_count() or 1))
_IDLE_SECONDS = 600
_places = threading.BoundedSemaphore(64)
_starting = threading.Lock()


@cache
def _pool() -> Any:
    # Loky, because multiprocessing would rerun Streamlit's stand-in for __main__ in each worker.
    from joblib.externals.loky import ProcessPoolExecutor

    return ProcessPoolExecutor(WORKERS, timeout=_IDLE_SECONDS)


def _in_language(code: str, work: Callable[[], T]) -> T:
    with locales.speaking(code):
        return work()


def submit(work: Callable[P, T], *args: P.args, **kwargs: P.kwargs) -> Future[T]:
    """Start ``work`` in another process, or refuse if too much is waiting already."""
    if not _places.acquire(blocking=False):
        raise ConsentError(msg("model-server-busy"))
    call = partial(_in_language, locales.language.get(), partial(work, *args, **kwargs))
    with _starting:
        try:
            future: Future[T] = _pool().submit(call)
        except BrokenExecutor:
            _pool.cache_clear()
            future = _pool().submit(call)
    future.add_done_callback(lambda _: _places.release())
    return future


def run(work: Callable[P, T], *args: P.args, **kwargs: P.kwargs) -> T:
    """Do ``work`` in another process, and wait for it."""
    return submit(work, *args, **kwargs).result()


def stop() -> None:
    """End the pool's processes, if any were started."""
    if _pool.cache_info().currsize:
        _pool().shutdown(kill_workers=True)
        _pool.cache_clear()
