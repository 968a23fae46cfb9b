"""The bootstrap beside a plain loop over ``decide`` on the same draws."""

import numpy as np

from benchmarks.measure import race, report
from benchmarks.scale import linear
from consent_core import Profile, bootstrap, decide
from consent_core.engine.rules.bootstrap import drawn_counts, recounted

DRAWS = 250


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


def compare(voters: int, options: int, rule: str) -> None:
    """Time both ways. It fails if they disagree."""
    profile, found = linear(voters, options), []
    fast, slow = race(
        lambda: found.append(ours(profile, rule)), lambda: found.append(plain(profile, rule)), 1
    )
    assert found[0] == found[1]
    report(
        f"{DRAWS} draws of {voters:,} × {options} under {rule}", fast, slow, "a loop over decide"
    )


if __name__ == "__main__":
    ours(linear(30, 14), "dvc")
    for each in ("dvc", "omega-dvc", "awvc", "dss-awvc"):
        compare(1000, 12, each)
    for size in (13, 14, 30, 100):
        compare(300, size, "dvc")
