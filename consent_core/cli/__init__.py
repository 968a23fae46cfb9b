"""The ``consent`` command, which starts the app or runs a subcommand.

It exits with 0 for an answer, 1 for a failed certificate and 2 for bad input. A subcommand is
imported only when it is run, and its help comes from the catalogue.
"""

import io
import os
import socket
import subprocess
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout
from importlib import import_module
from pathlib import Path
from typing import Annotated, Any, cast

import typer
from typer.core import TyperCommand, TyperGroup

from consent_core import locales
from consent_core.assets import APP_FOLDER
from consent_core.engine.model.errors import ConsentError, quoted
from consent_core.engine.model.message import msg, tr
from consent_core.engine.progress import listener

MODULES = {
    **dict.fromkeys(("decide", "explain", "compare"), "commands"),
    "verify": "verify",
    **dict.fromkeys(("convert", "report", "publish"), "commands"),
    **dict.fromkeys(("homework", "mark"), "homework"),
    "experiment": "experiment",
}
"""For each command, the module that has its function ``NAME_command``."""


class Command(TyperCommand):
    """One command, which shows its progress if it takes long."""

    def invoke(self, ctx: Any) -> Any:
        with showing_progress():
            return super().invoke(ctx)

    def format_help(self, ctx: Any, formatter: Any) -> None:
        from consent_core.engine.rules import RULES
        from consent_core.formats.writers import WRITERS
        from consent_core.lab.config import DATA_PRESETS, PRESETS

        presets = " ".join(PRESETS + DATA_PRESETS)
        _set_help(self, rules=" ".join(RULES), endings=" ".join(WRITERS), presets=presets)
        super().format_help(ctx, formatter)


class Commands(TyperGroup):
    """The top-level ``consent`` group. It holds a stub for each command until that command is run."""

    def __init__(self, **settings: Any) -> None:
        settings["commands"] = {name: TyperCommand(name) for name in MODULES}
        super().__init__(**settings)

    def resolve_command(self, ctx: Any, args: list[str]) -> Any:
        if args[0] in MODULES:
            self.commands[args[0]] = load(args[0])
        return super().resolve_command(ctx, args)

    def format_help(self, ctx: Any, formatter: Any) -> None:
        for command in (self, *self.commands.values()):
            _set_help(command)
        super().format_help(ctx, formatter)


def load(name: str) -> Any:
    """Import a command's module, and return the command."""
    single = typer.Typer(add_completion=False, rich_markup_mode=None)
    module = import_module(f"consent_core.cli.{MODULES[name]}")
    single.command(name, cls=Command)(getattr(module, f"{name}_command"))
    return typer.main.get_command(single)


def _set_help(command: Any, **choices: str) -> None:
    """Take the help of a command and its flags from the catalogue. The most specific id wins."""
    own = f"usage-{command.name}"
    command.help = tr(f"help-{command.name}" if locales.needs(own) is None else own)
    for parameter in command.params:
        name = parameter.name.replace("_", "-")
        for key in (f"help-flag-{name}", f"help-{command.name}-{name}", f"{own}-{name}"):
            if locales.needs(key) is not None:
                parameter.help = tr(key, **choices)


_QUIET_SECONDS = 1.0


@contextmanager
def showing_progress() -> Iterator[None]:
    """Show a progress bar on a terminal if the block is slow. Hold back stdout until the bar is gone."""
    if not sys.stderr.isatty():
        yield
        return
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TaskProgressColumn, TimeElapsedColumn

    columns = tr("command-working"), BarColumn(), TaskProgressColumn(), TimeElapsedColumn()
    console = Console(file=sys.stderr)
    bar = Progress(*columns, console=console, transient=True, redirect_stdout=False)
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


def _print_version(is_asked: bool) -> None:
    if is_asked:
        from importlib.metadata import version

        print("consent", version("collective-consent"))
        raise typer.Exit


_VERSION = typer.Option("--version", callback=_print_version, is_eager=True)


def serve(
    context: typer.Context,
    port: Annotated[int, typer.Option(metavar="N", min=1, max=65535)] = 8501,
    host: Annotated[str, typer.Option(metavar="H")] = "localhost",
    course: Annotated[Path | None, typer.Option(metavar="COURSE.toml")] = None,
    version: Annotated[bool, _VERSION] = False,
) -> None:
    """Which options can a group live with? Without a command, this starts the app."""
    if context.invoked_subcommand and course:
        raise ConsentError(msg("course-with-command"))
    if context.invoked_subcommand:
        return
    if course:
        from consent_core.learn.course import SERVED, read_course

        read_course(course)
        os.environ[SERVED] = str(course.resolve())
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        socket.create_server((host, port), family=family).close()
    except OSError as error:
        name, cause = quoted(host), str(error.strerror)
        fault = msg("command-cannot-listen", host=name, port=str(port), cause=cause)
        raise ConsentError(fault) from None
    shown = "localhost" if host in ("0.0.0.0", "::") else f"[{host}]" if ":" in host else host
    print(msg("command-serving", host=shown, port=str(port)), flush=True)
    # -P keeps the current folder off the import path. Streamlit finds .streamlit beside app.py.
    command = [sys.executable, "-P", "-m", "streamlit", "run", str(APP_FOLDER / "app.py")]
    command += [f"--server.address={host}", f"--server.port={port}"]
    command.append("--browser.gatherUsageStats=false")
    if os.name == "nt":
        raise typer.Exit(subprocess.call(command))
    os.execv(sys.executable, command)


app = typer.Typer(
    name="consent",
    cls=Commands,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
app.callback(invoke_without_command=True)(serve)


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
    before = locales.language.set(locales.language.get())  # Undo ``--lang`` when the command ends.
    try:
        app(prog_name="consent")
    except KeyboardInterrupt:
        sys.exit(130)
    except ConsentError as error:
        print(error, file=sys.stderr)
        sys.exit(2)
    finally:
        locales.language.reset(before)
