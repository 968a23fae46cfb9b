"""A certificate beside its decision, checking it beside parsing it, and one reason beside all verdicts."""

import json
import tempfile
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np

from benchmarks.command import consent
from benchmarks.measure import cpu_seconds, report
from consent_core import Profile, decide
from consent_core.engine.certificate import certificate_text
from consent_core.formats import stored
from consent_core.formats.generate import Recipe


def deciding(profile: Profile) -> Callable[[], object]:
    """Each time on a copy that remembers nothing."""
    return lambda: decide(replace(profile))


def writing(model: str) -> None:
    """What the certificate adds to the decision."""
    profile = Recipe(model, 300, 300).draw(1)
    decision = decide(profile)
    ours, beside = (
        cpu_seconds(lambda: certificate_text(decision), 3),
        cpu_seconds(deciding(profile), 3),
    )
    report(f"A certificate, 300 × 300, {model}", ours, beside, "the decision")


def checking(folder: Path, n: int, m: int, rule: str) -> None:
    """All of ``consent verify``, with the reading of both files."""
    profile, ballots, file = Recipe("linear", n, m).draw(1), folder / "x.json", folder / "d.json"
    ballots.write_text(stored.write(profile), encoding="utf-8")
    file.write_text(text := certificate_text(decide(profile, rule)), encoding="utf-8")
    ours, size = cpu_seconds(partial(consent, "verify", file, ballots)), len(text) / 2**20
    name = f"Verify, {n:,} × {m}, {rule}, {size:.1f} MB at {ours / size:.3f} s each"
    report(name, ours, cpu_seconds(partial(json.loads, text)), "json.loads")


def explaining(folder: Path) -> None:
    """Both commands read the file. Only ``explain`` searches for the nearest change."""
    profile, file = Recipe("linear", 1_000, 600).draw(1), folder / "x.json"
    file.write_text(stored.write(profile), encoding="utf-8")
    middling = sorted(profile.options, key=lambda name: profile.approvals[profile.index(name)])[300]
    ours = cpu_seconds(partial(consent, "explain", file, middling))
    report(
        "Explain one of 1,000 × 600", ours, cpu_seconds(partial(consent, "decide", file)), "decide"
    )


def city(folder: Path, rule: str) -> None:
    """Write and verify a certificate for 80,000 ballots that rank up to six of 36 candidates."""
    rng, file, saved = np.random.default_rng(1), folder / "city.csv", folder / "city.json"
    order = np.argsort(-(rng.gumbel(size=(80_000, 36)) - 1.5 * np.log(np.arange(1, 37))), axis=1)
    rows = (
        ",".join(f"Candidate {c}" if k < length else "" for k, c in enumerate(ranking[:6]))
        for ranking, length in zip(order.tolist(), rng.integers(1, 7, len(order)), strict=True)
    )
    file.write_text(
        "\n".join([",".join(f"Choice {k}" for k in range(1, 7)), *rows]), encoding="utf-8"
    )
    saved.write_text(
        text := consent("decide", file, "--rule", rule, "--approve", "ranked", "--json"),
        encoding="utf-8",
    )
    checked = cpu_seconds(partial(consent, "verify", saved, file))
    print(f"80,000 × 36, {rule}: {len(text) / 1e6:.1f} MB, verified in {checked:.0f} s")


def main() -> None:
    """Run all of them."""
    for model in ("impartial", "linear"):
        writing(model)
    with tempfile.TemporaryDirectory() as folder:
        for n, m in ((3_000, 30), (30_000, 30), (300, 300)):
            for rule in ("dvc", "dss-awvc"):
                checking(Path(folder), n, m, rule)
        explaining(Path(folder))
        for rule in ("dvc", "pvc"):
            city(Path(folder), rule)


if __name__ == "__main__":
    main()
