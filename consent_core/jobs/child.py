"""The code that runs inside a worker process."""

import os
import pickle
import threading
import traceback
from contextlib import suppress
from importlib import import_module
from multiprocessing.connection import Connection

import cloudpickle

from consent_core import locales
from consent_core.engine.model.errors import ConsentError
from consent_core.engine.progress import listener


def initialize(server: Connection, modules: tuple[str, ...]) -> None:
    """Connect a new worker to the process that started it, and import ``modules`` in advance."""
    os.dup2(2, 1)  # What a solver prints must not appear in the output of a command.
    threading.Thread(target=_exit_with, args=(server,), daemon=True).start()
    listener.set(lambda kind, value: server.send_bytes(cloudpickle.dumps((kind, value))))
    for module in modules:
        import_module(module)


def _exit_with(server: Connection) -> None:
    """End this process when the server's end of the pipe closes, even if the server was killed.

    Process ids cannot tell us that: in a Windows venv, a launcher stands between the two processes.
    """
    with suppress(EOFError, OSError):
        server.recv_bytes()
    os._exit(0)


def run(payload: bytes) -> bytes:
    """Run a pickled job in its visitor's language, and return the pickled result."""
    try:
        language, work = pickle.loads(payload)
        with locales.speaking(language):
            return bytes(cloudpickle.dumps(work()))
    except ConsentError:
        raise
    except Exception:  # Other exceptions may not survive pickling.
        raise RuntimeError(traceback.format_exc()) from None
