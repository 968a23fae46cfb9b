"""The three experiments, as a user runs them."""

import subprocess
import sys
import tempfile
from functools import partial

from benchmarks.measure import seconds
from consent_core.lab.config import PRESETS

if __name__ == "__main__":
    times = {}
    for name in PRESETS:
        with tempfile.TemporaryDirectory() as folder:
            command = [
                sys.executable,
                "-m",
                "consent_core",
                "experiment",
                name,
                "-o",
                folder,
                "--jobs",
                "2",
            ]
            times[name] = seconds(partial(subprocess.run, command, check=True))
    print(
        ", ".join(f"{name} {time:.0f} s" for name, time in times.items()),
        f"; all {sum(times.values()):.0f} s",
    )
