"""Reading a CSV of 100,000 rows, beside ``pandas.read_csv`` on the same bytes."""

import io
import re
import tempfile
from functools import partial
from importlib import import_module
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from benchmarks.command import consent
from benchmarks.measure import cpu_seconds, race, report
from consent_core import Profile, read_profile
from consent_core.screens.ballots.intake import Intake

ROWS, OPTIONS, BALLOTS = 100_000, 12, 80_000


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
    found = {name: frame.to_csv(index=False).encode() for name, frame in frames.items()}
    for name in ("three decimals", "six decimals"):
        found[f"{name} with commas"] = found[name].translate(bytes.maketrans(b",.", b";,"))
    short = gaps.mask(np.arange(OPTIONS) > rng.integers(6, OPTIONS + 3, (ROWS, 1)))
    short.insert(0, "threshold", 5)
    found["ragged rows"] = re.sub(rb",+\n", b"\n", short.to_csv(index=False).encode())
    return found


def cast_vote_records() -> bytes:
    """A city's ranked ballots, with undervotes, overvotes and names that are ranked twice."""
    rng = np.random.default_rng(1)
    cells = [f"Candidate {letter}" for letter in "ABCDEFGHIJKLMNOPQR"] + ["undervote"] * 5
    ranks = np.array([*cells, "overvote"])[rng.integers(0, len(cells) + 1, (BALLOTS, 6))]
    frame = pd.DataFrame(ranks, columns=[f"Mayor Choice {k} ({k + 11})" for k in range(1, 7)])
    frame.insert(0, "Precinct", [f"Ward {k % 13} P-{k % 9}" for k in range(BALLOTS)])
    return str(frame.to_csv(index_label="Cast Vote Record")).encode()


def ours(data: bytes, shape: tuple[int, int], **flags: Any) -> None:
    """Read a table, and insist that it is whole."""
    if read_profile(io.BytesIO(data), **flags).ranks.shape != shape:
        raise SystemExit("The table was misread")


def theirs(data: bytes) -> None:
    """Parse the same bytes."""
    pd.read_csv(io.BytesIO(data), **({"sep": ";", "decimal": ","} if b";" in data[:99] else {}))


def use_in_the_app(folder: Path) -> None:
    """Time "Use these ballots" at the limit of 357,142 × 14, beside the command on the same file."""
    scores = np.random.default_rng(1).integers(0, 6, (357_142, 14))
    lines = [
        ",".join(f"Score {k}" for k in range(14)),
        *(",".join(map(str, row)) for row in scores.tolist()),
    ]
    (file := folder / "large.csv").write_text("\n".join(lines), encoding="utf-8")
    command = cpu_seconds(
        partial(consent, "decide", file, "--values", "scores", "--approve-from", "3")
    )
    apptest, intake = import_module("tests.apptest"), Intake()
    intake.upload(file.read_bytes(), file.name)
    intake.type_in("values", "scores")
    intake.type_in("approve_from", "3")
    app, profile = apptest.open_page("results"), intake.result()
    assert isinstance(profile, Profile)

    def use() -> None:
        apptest.held(app).load(intake.for_use(profile), own=True)
        app.run()

    report("Use these ballots", cpu_seconds(use), command, "consent decide")


if __name__ == "__main__":
    for name, data in tables().items():
        read = partial(ours, data, (ROWS, OPTIONS), values="scores")
        report(name, *race(read, partial(theirs, data), 11), "pandas")
    data = cast_vote_records()
    # 24 of these ballots rank nobody, and are left out.
    read = partial(ours, data, (BALLOTS - 24, 18), approve="ranked")
    report("cast vote records", *race(read, partial(theirs, data), 11), "pandas")
    with tempfile.TemporaryDirectory() as scratch:
        use_in_the_app(Path(scratch))
