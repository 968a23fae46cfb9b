"""How long the command line takes to start, beside importing NumPy and Typer, in CPU time."""

import os
import resource
import subprocess
import sys

from benchmarks.measure import report

_ENVIRONMENT = os.environ | {"PYTHONDONTWRITEBYTECODE": ""}
"""An installed package has its byte code."""
_MAIN = "from consent_core.cli import main; main()"


def cpu_time(code: str, *arguments: str) -> float:
    """Return the least CPU time of some runs in a new process."""
    times = []
    for _ in range(5):
        before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
        subprocess.run(
            [sys.executable, "-c", code, *arguments],
            check=True,
            capture_output=True,
            env=_ENVIRONMENT,
        )
        times.append(sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before)
    return min(times)


if __name__ == "__main__":
    imports = cpu_time("import numpy, typer")
    report("consent --help", cpu_time(_MAIN, "--help"), imports, "the imports")
    report("consent decide", cpu_time(_MAIN, "decide", "docs/town.ballots"), imports, "the imports")
