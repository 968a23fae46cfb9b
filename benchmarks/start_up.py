"""How long the command line takes to start, beside importing NumPy and Typer, in CPU time."""

import os
import resource
import subprocess
import sys
from statistics import median

from benchmarks.measure import report

_ENVIRONMENT = os.environ | {"PYTHONDONTWRITEBYTECODE": ""}
"""An installed package has its byte code."""
_MAIN = "from consent_core.cli import main; main()"


def cpu_time(code: str, *arguments: str) -> float:
    """Return the CPU time of one run in a new process."""
    before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    command = [sys.executable, "-c", code, *arguments]
    subprocess.run(command, check=True, capture_output=True, env=_ENVIRONMENT)
    return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before


if __name__ == "__main__":
    runs = ("import numpy, typer",), (_MAIN, "--help"), (_MAIN, "decide", "docs/town.ballots")
    # They take turns, so that all three meet the same noise.
    turns = [[cpu_time(*run) for run in runs] for _ in range(15)]
    imports, helping, deciding = map(median, zip(*turns, strict=True))
    report("consent --help", helping, imports, "the imports")
    report("consent decide", deciding, imports, "the imports")
