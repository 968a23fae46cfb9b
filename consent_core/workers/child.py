"""A worker's process: it reads pickled work from stdin, and answers on stdout."""

import os
import pickle
import signal
import sys
import threading
import time
import traceback
from importlib import import_module

from consent_core import locales
from consent_core.model.errors import ConsentError
from consent_core.workers.clock import listener


def _follow(parent: int) -> None:
    while os.getppid() == parent:
        time.sleep(1)
    os._exit(0)


def main(parent: int, *modules: str) -> None:
    """Work until stdin ends, or the parent does. The ``modules`` are loaded beforehand."""
    import cloudpickle

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # A solver that prints must not garble them.
    threading.Thread(target=_follow, args=(parent,), daemon=True).start()

    def tell(kind: str, value: object) -> None:
        answers.write(cloudpickle.dumps((kind, value)))
        answers.flush()

    listener.set(tell)
    for module in modules:
        import_module(module)
    while True:
        try:
            payload = pickle.load(sys.stdin.buffer)
        except (EOFError, pickle.UnpicklingError):
            return
        try:
            language, work = pickle.loads(payload)
            tell("started", None)
            with locales.speaking(language):
                tell("result", work())
        except ConsentError as error:
            tell("error", error)
        except Exception:
            tell("error", RuntimeError(traceback.format_exc()))
        payload = work = None
