"""Time and memory as profiles grow, up to the limits. Each size runs in a process of its own."""

import resource
import subprocess
import sys
from dataclasses import replace

import numpy as np

from benchmarks.measure import megabytes, report, seconds
from consent_core import Profile, decide
from consent_core.engine.model.profile import make_profile
from consent_core.export.report import report as html_report

SIZES = ((10_000, 12), (100_000, 12), (1_000, 300), (5_000, 1_000), (357_142, 14))


def linear(n: int, m: int) -> Profile:
    """Eight linear features with a common taste; voters accept what is above 0."""
    rng = np.random.default_rng(1)
    utilities = (rng.normal(size=8) + rng.normal(size=(n, 8))) @ rng.uniform(-1, 1, (8, m))
    return make_profile([f"Option {d}" for d in range(m)], -utilities, utilities > 0)


def work(profile: Profile) -> None:
    """Every ω*, and the four main rules, on a copy that remembers nothing."""
    fresh = replace(profile)
    for rule in ("dvc", "omega-dvc", "awvc", "dss-awvc"):
        decide(fresh, rule)


def measure(n: int, m: int) -> None:
    """Print seconds, the megabytes that deciding allocates, and those of the whole process."""
    profile, small = linear(n, m), n * m < 2_000_000
    work(linear(30, 20))
    time, allocated = (
        seconds(lambda: work(profile), 5 if small else 1),
        megabytes(lambda: work(profile)) if small else 0,
    )
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (
        2**20 if sys.platform == "darwin" else 2**10
    )
    print(time, allocated, peak)


def main() -> None:
    """Measure every size, and compare the first two."""
    found = []
    for n, m in SIZES:
        out = subprocess.check_output([sys.executable, "-m", "benchmarks.scale", str(n), str(m)])
        found.append([float(word) for word in out.split()])
        print(
            f"{n:,} × {m:,}: {found[-1][0]:.3f} s, {found[-1][2]:.0f} MB for the whole process",
            flush=True,
        )
    time, memory, _ = (large / small for small, large in zip(*found[:2], strict=True))
    print(
        f"Ten times the ballots: {time:.1f} × the time, {memory:.1f} × the memory that deciding allocates"
    )


def dense_report() -> None:
    """Time the report at the limit, beside its decision."""
    profile = linear(5_000, 1_000)
    deciding = seconds(lambda: decide(profile))
    report(
        "The report for 5,000 × 1,000",
        seconds(lambda: html_report(decide(profile))),
        deciding,
        "deciding",
    )


if __name__ == "__main__":
    if sys.argv[1:]:
        measure(*map(int, sys.argv[1:]))
    else:
        main()
        dense_report()
