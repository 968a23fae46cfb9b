"""The ``consent`` command. Exit 0 for an answer, 1 for a failed certificate, 2 for bad input."""

import io
import sys

import typer

from consent_core import locales
from consent_core.cli import (
    compare,
    convert,
    decide,
    experiment,
    homework,
    publish,
    report,
    serve,
    verify,
)
from consent_core.cli.help import Command, Commands
from consent_core.model.errors import ConsentError

app = typer.Typer(
    name="consent",
    cls=Commands,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
app.callback(invoke_without_command=True)(serve.serve)
app.command("decide", cls=Command)(decide.decide_command)
app.command("explain", cls=Command)(decide.explain_command)
app.command("compare", cls=Command)(compare.compare_command)
app.command("verify", cls=Command)(verify.verify_command)
app.command("convert", cls=Command)(convert.convert_command)
app.command("report", cls=Command)(report.report_command)
app.command("publish", cls=Command)(publish.publish_command)
app.command("homework", cls=Command)(homework.homework_command)
app.command("mark", cls=Command)(homework.mark_command)
app.command("experiment", cls=Command)(experiment.experiment_command)


def main() -> None:
    """Run the command line."""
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
