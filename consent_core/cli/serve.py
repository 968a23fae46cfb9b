"""``consent`` on its own starts the app."""

import os
import socket
import subprocess
import sys
from typing import Annotated

import typer

from consent_core.assets import APP_FOLDER
from consent_core.model.errors import ConsentError, quoted


def serve(
    context: typer.Context,
    port: Annotated[int, typer.Option(metavar="N", min=1, max=65535)] = 8501,
    host: Annotated[
        str, typer.Option(metavar="H", help="0.0.0.0 lets phones on the network in.")
    ] = "localhost",
) -> None:
    """Which options can a group live with? Without a command, this starts the app."""
    if context.invoked_subcommand:
        return
    try:
        socket.create_server(
            (host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET
        ).close()
    except OSError as error:
        raise ConsentError(
            f"Cannot listen on {quoted(host)}, port {port}: {error.strerror}. "
            "Choose another with --port or --host."
        ) from None
    shown = {"0.0.0.0": "localhost", "::": "localhost"}.get(
        host, f"[{host}]" if ":" in host else host
    )
    print(f"Collective Consent Explorer: http://{shown}:{port}  (Ctrl+C stops it)", flush=True)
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
