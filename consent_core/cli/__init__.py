"""The ``consent`` command. Exit 0 for an answer, 1 for a failed certificate, 2 for bad input."""

import io
import sys

import typer

from consent_core.cli import convert, decide, experiment, report, serve, verify
from consent_core.model.errors import ConsentError

app = typer.Typer(add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None)
app.callback(invoke_without_command=True)(serve.serve)
app.command("decide")(decide.decide_command)
app.command("explain")(decide.explain_command)
app.command("verify")(verify.verify_command)
app.command("convert")(convert.convert_command)
app.command("report")(report.report_command)
app.command("experiment")(experiment.experiment_command)


def main() -> None:
    """Run the command line."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        app(prog_name="consent")
    except KeyboardInterrupt:
        sys.exit(130)
    except ConsentError as error:
        print(error, file=sys.stderr)
        sys.exit(2)
