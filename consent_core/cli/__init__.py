"""The ``consent`` command. It exits with 0 for an answer, 1 for a failed certificate, 2 for bad input."""

import io
import os
import sys

import typer

from consent_core import locales
from consent_core.cli import serve
from consent_core.cli.commands import MODULES, Commands
from consent_core.engine.model.errors import ConsentError

app = typer.Typer(
    name="consent",
    cls=Commands,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
app.callback(invoke_without_command=True)(serve.serve)


def _reserve_stdout() -> None:
    """Keep standard output for what Python prints.

    Compiled solvers such as HiGHS print to descriptor 1 whatever they are told, which would spoil
    a command's JSON.
    """
    sys.stdout = open(os.dup(1), "w", buffering=1)  # noqa: SIM115
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)


def main() -> None:
    """Run the command line."""
    if sys.stdout is sys.__stdout__ and MODULES.keys() & sys.argv[1:2]:
        _reserve_stdout()
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    before = locales.language.set(locales.language.get())  # What ``--lang`` sets ends here.
    try:
        app(prog_name="consent")
    except KeyboardInterrupt:
        sys.exit(130)
    except ConsentError as error:
        print(error, file=sys.stderr)
        sys.exit(2)
    finally:
        locales.language.reset(before)
