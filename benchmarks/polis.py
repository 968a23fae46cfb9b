"""All of ``consent decide`` on a large Polis conversation, beside a plain count of its contests.

Without arguments the conversations are simulated. Otherwise name a ``participants-votes.csv``.
"""

import sys
import tempfile
from functools import partial
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from benchmarks.command import consent
from benchmarks.measure import cpu_seconds, report
from consent_core import read_profile

RULES = ("dvc", "omega-dvc", "awvc", "dss-awvc")


def simulated(n: int, m: int, is_even: bool = False) -> str:
    """Three camps. A few vote on nearly everything, and early statements are seen most.

    If it ``is_even``, everyone sees a third of the statements, drawn at random.
    """
    rng = np.random.default_rng(1)
    camps = rng.choice(3, n, p=(0.5, 0.3, 0.2))
    liking = rng.normal(0.5, 1, m) + rng.normal(size=(3, m))[camps] + rng.normal(size=(n, m))
    seen = rng.lognormal(-3.2, 1.7, (n, 1)) * rng.lognormal(0, 1, m) / np.linspace(0.1, 2, m)
    shown = rng.random((n, m)) < (1 / 3 if is_even else seen / (1 + seen))
    votes = np.where(shown, np.where(abs(liking) < 0.3, "0", np.where(liking > 0, "1", "-1")), "")
    rows = (f"{k},{camps[k]},{','.join(row)}" for k, row in enumerate(votes.tolist()))
    return "\n".join([f"participant,group-id,{','.join(map(str, range(m)))}", *rows])


def count_contests(votes: NDArray[np.int8]) -> list[NDArray[np.int64]]:
    """For each pair of statements, the voters who put the first before the second."""
    return [(votes[:, [c]] < votes).sum(axis=0) for c in range(votes.shape[1])]


def compare(name: str, file: Path) -> None:
    """Each main rule, under both meanings of a blank."""
    profile = read_profile(file)
    count = cpu_seconds(partial(count_contests, profile.ranks.astype(np.int8)), 2)
    print(f"{name}: {profile!r}, {1 - profile.blanks.mean():.0%} answered")
    for blanks in ("object", "abstain"):
        for rule in RULES:
            ours = cpu_seconds(partial(consent, "decide", file, "--rule", rule, "--blanks", blanks))
            report(f"  {rule}, blanks {blanks}", ours, count, "the count")


def main() -> None:
    """A smaller conversation goes first, for the imports."""
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "participants-votes.csv")
        file.write_text(simulated(2_031, 200))
        consent("decide", file)
        for name in sys.argv[1:]:
            compare(name, Path(name))
        for name in () if sys.argv[1:] else ("Uneven", "Even"):
            file.write_text(simulated(2_031, 896, name == "Even"))
            compare(name, file)


if __name__ == "__main__":
    main()
