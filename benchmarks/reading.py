"""Reading a CSV of 100,000 rows, beside ``pandas.read_csv`` on the same bytes."""

import io
from functools import partial

import numpy as np
import pandas as pd

from benchmarks.measure import race, report
from consent_core import read_profile

ROWS, OPTIONS = 100_000, 12


def tables() -> dict[str, bytes]:
    """The same number of answers in several shapes."""
    rng, names = np.random.default_rng(1), [f"Plan {d}" for d in range(OPTIONS)]
    scores = pd.DataFrame(rng.integers(0, 11, (ROWS, OPTIONS)), columns=names)
    gaps = scores.astype("Int64").mask(rng.random(scores.shape) < 0.1)
    words = np.array(["consent", "concern", "object"])[rng.integers(0, 3, scores.shape)]
    frames = {
        "scores with a threshold": scores.assign(threshold=5),
        "the same with names": scores.assign(
            threshold=5, voter=[f"Voter {i}" for i in range(ROWS)]
        ),
        "paired columns with blanks": pd.concat(
            [(scores > 4).astype(int).add_prefix("Approval of "), gaps.add_prefix("Score of ")],
            axis=1,
        ),
        "three decimals": pd.DataFrame(rng.random(scores.shape).round(3), columns=names).assign(
            threshold=0.5
        ),
        "six decimals": pd.DataFrame(rng.random(scores.shape).round(6), columns=names).assign(
            threshold=0.5
        ),
        "words": pd.DataFrame(words, columns=names).assign(threshold="concern"),
    }
    return {name: frame.to_csv(index=False).encode() for name, frame in frames.items()}


def ours(data: bytes) -> None:
    """Read a table, and insist that it is whole."""
    if read_profile(io.BytesIO(data), values="scores").ranks.shape != (ROWS, OPTIONS):
        raise SystemExit("The table was misread")


def theirs(data: bytes) -> None:
    """Parse the same bytes."""
    pd.read_csv(io.BytesIO(data))


if __name__ == "__main__":
    for name, data in tables().items():
        report(name, *race(partial(ours, data), partial(theirs, data), 11), "pandas")
