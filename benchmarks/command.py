"""The command line in this process, so that its start-up is not measured."""

import io
from contextlib import redirect_stderr, redirect_stdout

from consent_core.cli import app


def consent(*arguments: object) -> str:
    """What a command prints. It must succeed."""
    with redirect_stdout(io.StringIO()) as out, redirect_stderr(io.StringIO()) as errors:
        code = app(list(map(str, arguments)), standalone_mode=False)
    if code:
        raise SystemExit(errors.getvalue())
    return out.getvalue()
