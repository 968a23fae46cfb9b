"""What programs saw in release 1, they still see. The ``.jsonl`` files were recorded from it."""

import base64
import json
from pathlib import Path

import pytest

from consent_core.cli.verify import find_reading, verify
from consent_core.formats import read_bytes
from consent_core.formats.examples import example_profile, examples
from consent_core.formats.reading import ReadOptions

LINES = Path(__file__).with_name("stored").joinpath("decisions-1.jsonl").read_text().splitlines()
RECORDED = list(map(json.loads, LINES))


def within(new, old):
    """The new JSON without the keys that were added, and without what is free to differ."""
    if isinstance(old, dict):
        return {
            key: old[key] if key in ("notes", "payments") else within(new[key], old[key])
            for key in old
        }
    if isinstance(old, list):
        return [within(*pair) for pair in zip(new, old, strict=True)]
    return new


@pytest.mark.parametrize(
    "case", RECORDED, ids=lambda case: f"{case['example']}-{case['decision']['rule']}"
)
def test_every_example_under_every_rule(consent, tmp_path, case):
    old, file = case["decision"], tmp_path / "x.ballots"
    file.write_text(examples()[case["example"]].ballots, encoding="utf-8")
    new = consent("decide", file, "--rule", old["rule"], "--json", "--excess-budget").json
    assert within(new, old) == old
    for certificate in (old, new):
        verify(certificate, example_profile(case["example"]))


READINGS = Path(__file__).with_name("stored") / "readings-1.jsonl"


@pytest.mark.parametrize("line", READINGS.read_text("utf-8").split("\n")[:-1], ids=lambda _: "")
def test_what_it_read_right_reads_the_same_without_a_question(line):
    case = json.loads(line)
    data = case["text"].encode() if "text" in case else base64.b64decode(case["base64"])
    flags = case["flags"] | {"approvals_data": case["flags"].get("approvals_data", "").encode()}
    if changed := case.get("changed"):  # The changelog lists these, with their flags.
        certificate = {"ballots_sha256": case["digest"]}
        assert find_reading(data, case["name"], ReadOptions(**flags), certificate)
        flags |= changed
    profile = read_bytes(data, case["name"], ReadOptions(**flags))
    assert (profile.digest, list(profile.labels)) == (case["digest"], case["labels"])
