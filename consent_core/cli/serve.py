"""``consent`` on its own starts the app."""

import os
import socket
import subprocess
import sys
from pathlib import Path
from typing import Annotated

import typer

from consent_core.assets import APP_FOLDER
from consent_core.engine.model.errors import ConsentError, quoted
from consent_core.engine.model.message import msg


def _print_version(is_asked: bool) -> None:
    if is_asked:
        from importlib.metadata import version

        print("consent", version("collective-consent"))
        raise typer.Exit


def serve(
    context: typer.Context,
    port: Annotated[int, typer.Option(metavar="N", min=1, max=65535)] = 8501,
    host: Annotated[str, typer.Option(metavar="H")] = "localhost",
    course: Annotated[Path | None, typer.Option(metavar="COURSE.toml")] = None,
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True)
    ] = False,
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
    try:
        socket.create_server(
            (host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET
        ).close()
    except OSError as error:
        raise ConsentError(
            msg(
                "command-cannot-listen",
                host=quoted(host),
                port=str(port),
                cause=str(error.strerror),
            )
        ) from None
    shown = {"0.0.0.0": "localhost", "::": "localhost"}.get(
        host, f"[{host}]" if ":" in host else host
    )
    print(msg("command-serving", host=shown, port=str(port)), flush=True)
    # -P keeps the current folder off the import path. Streamlit finds .streamlit beside app.py.
    command = [sys.executable, "-P", "-m", "streamlit", "run", str(APP_FOLDER / "app.py")]
    command += [
        f"--server.address={host}",
        f"--server.port={port}",
        "--browser.gatherUsageStats=false",
    ]
    if os.name == "nt":
        raise typer.Exit(subprocess.call(command))
    os.execv(sys.executable, command)
