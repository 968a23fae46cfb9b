"""The bootstrap at 1,000 × 12, beside a plain loop over ``decide`` on the same draws, in CPU time."""

import time
from collections.abc import Callable
from functools import partial
from statistics import median

import numpy as np

from benchmarks.measure import report
from benchmarks.scale import linear
from consent_core import Profile, bootstrap, decide
from consent_core.rules.resampling import drawn_counts, recounted

DRAWS = 500


def ours(profile: Profile, rule: str) -> list[float]:
    """Each option's chance of consent."""
    found = bootstrap(decide(profile, rule), draws=DRAWS, seed=0).to_frame()
    return list(found["chance_of_consent"])


def plain(profile: Profile, rule: str) -> list[float]:
    """The same. Ballots that are drawn twice get a count of 2, and none is checked again."""
    consent, endowments = [], []
    for draw in range(DRAWS):
        verdicts = decide(recounted(profile, drawn_counts(profile, 0, draw)), rule).verdicts
        consent.append([each.consent for each in verdicts])
        endowments.append([each.critical_endowment for each in verdicts])
    return list(np.mean(consent, axis=0))


def timed(work: Callable[[], list[float]]) -> tuple[float, list[float]]:
    """CPU seconds, and the result."""
    start = time.process_time()
    found = work()
    return time.process_time() - start, found


def main() -> None:
    """Each main rule. It fails if the two disagree."""
    profile = linear(1000, 12)
    ours(profile, "dvc")
    for rule in ("dvc", "omega-dvc", "awvc", "dss-awvc"):
        runs = [[timed(partial(way, profile, rule)) for way in (ours, plain)] for _ in range(3)]
        assert all(first[1] == second[1] for first, second in runs)
        fast, slow = (median(run[k][0] for run in runs) for k in (0, 1))
        report(f"{DRAWS} draws under {rule}", fast, slow, "a loop over decide")


if __name__ == "__main__":
    main()
